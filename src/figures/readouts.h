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

    /* Where it shows one number; else `number` is NULL. */
    char *number; /* as it stands in the markup, from the byte `number_at` on */
    size_t number_at;
    double value;
    int digits, exponent;
} BreitReadout;

void breit_readout_free(BreitReadout *readout);

/* Its markup with the number in units of 10^exponent; NULL if it has no number, or one that is
 * too far from that. The caller frees it. */
char *breit_readout_markup_in(const BreitReadout *readout, int exponent);

/* Each appends BreitReadouts to an array that owns them. */
void breit_readouts_resonance(const BreitScene *scene, GPtrArray *readouts);
void breit_readouts_normalization(const BreitScene *scene, GPtrArray *readouts);
void breit_readouts_loop(const BreitScene *scene, GPtrArray *readouts);
void breit_readouts_hadrons(const BreitScene *scene, GPtrArray *readouts);
void breit_readouts_bounds(const BreitScene *scene, GPtrArray *readouts);
