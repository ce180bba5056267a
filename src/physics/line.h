#pragma once

#include "physics/channel.h"
#include "physics/error.h"
#include "physics/measured/table.h"

#define BREIT_MAX_CHANNELS 16
#define BREIT_MAX_CONVERGENCE_INDEX 6

typedef enum {
    BREIT_DAMPING_RHO,   /* (2M√s/(s + M²))ⁿ multiplies ρ */
    BREIT_DAMPING_WIDTH, /* it multiplies Γ(s) */
} BreitDamping;

/* A propagator, as plain data in GeV. It is narrow if it has neither a width nor a table. */
typedef struct {
    const char *name; /* borrowed, for messages: "boson" */
    BreitSpin spin;
    double mass;
    double width;
    gboolean width_from_couplings; /* `width`, fractions and chiralities are then ignored */
    int convergence_index;         /* n */
    BreitDamping damping;
    double asymmetry; /* ΔΓ₁/Γ̄₁, for a fermion */
    size_t channel_count;
    BreitChannel channels[BREIT_MAX_CHANNELS];
    const BreitTable *measured; /* borrowed; in place of the width and the channels, or NULL */
} BreitLine;

/* The total width: as given, or the sum of the perturbative partial widths. */
double breit_line_width(const BreitLine *line);

/* The width into one channel. */
double breit_line_partial_width(const BreitLine *line, size_t channel);

gboolean breit_line_is_narrow(const BreitLine *line);

/* The same line without its width or table. */
BreitLine breit_line_narrowed(const BreitLine *line);

/* The same line with this total width, and the branching fractions and chiralities it has now. */
BreitLine breit_line_with_width(const BreitLine *line, double width);

/* Refuses closed channels, channels of the wrong kind, and a width with nothing to decay into. */
gboolean breit_line_check(const BreitLine *line, GError **error);
