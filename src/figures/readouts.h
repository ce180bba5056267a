/* The numbers that stand under a view's plots. */
#pragma once

#include "scene/scene.h"

typedef enum {
    BREIT_READOUT_PLAIN,
    BREIT_READOUT_PASSED, /* a check that holds; the text ends in ✓ */
    BREIT_READOUT_FAILED, /* a check that fails, or a number that does not exist */
} BreitReadoutState;

typedef struct {
    char *text;    /* plain: "Δa_μ = 251 × 10⁻¹¹" */
    char *markup;  /* the same in Pango's markup, with italics and subscripts */
    char *tooltip; /* what the number is, or why there is none */
    BreitReadoutState state;
} BreitReadout;

void breit_readout_free(BreitReadout *readout);

/* Each appends BreitReadouts to an array that owns them. */
void breit_readouts_resonance(const BreitScene *scene, GPtrArray *readouts);
void breit_readouts_normalization(const BreitScene *scene, GPtrArray *readouts);
void breit_readouts_loop(const BreitScene *scene, GPtrArray *readouts);
void breit_readouts_hadrons(const BreitScene *scene, GPtrArray *readouts);
void breit_readouts_bounds(const BreitScene *scene, GPtrArray *readouts);
