#pragma once

#include "physics/loop/loop-terms.h"

/* A loop whose integrals are known to exist, with a rule for each line. For use within physics/. */
typedef struct {
    BreitSpectrum *boson, *fermion;
    BreitSpectrum *goldstone; /* NULL unless it has a line of its own */
    BreitMeasure *owned[3];
    BreitLoopMeasures measures;
} BreitLoopSetup;

/* Borrows the loop. */
BreitLoopSetup *breit_loop_setup_new(const BreitLoop *loop, double tolerance, GError **error);
void breit_loop_setup_free(BreitLoopSetup *setup);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(BreitLoopSetup, breit_loop_setup_free)

/* Sets the error for a loop whose scales lie too far apart for a double, and returns FALSE. */
gboolean breit_loop_refuse_scales(GError **error);
