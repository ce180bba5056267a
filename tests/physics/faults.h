#pragma once

#include "physics/loop/loop.h"

/* Whether the printed formulas confirm the cause of a refusal with this BreitPhysicsError. */

gboolean line_has_fault(const BreitLine *line, int code);
gboolean loop_has_fault(const BreitLoop *loop, int code);
gboolean fermion_spectra_have_fault(const BreitLine *line, int code);
