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

/* Each has a file in shapes/, and a row in shapes/shape.c. A fermion's is the running one. */
typedef enum {
    BREIT_SHAPE_RUNNING,
    BREIT_SHAPE_DISPERSIVE,
    BREIT_SHAPE_SILL,
    BREIT_SHAPE_CONSTANT,
} BreitShapeKind;

/* A propagator, as plain data in GeV. It is narrow if it has neither a width nor a table. */
typedef struct {
    const char *name; /* borrowed, for messages: "boson" */
    BreitSpin spin;
    BreitShapeKind shape;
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

/* What a message calls the line, translated: "the %s line". */
const char *breit_line_noun(const BreitLine *line);

/* Likewise for a channel: "dark" for boson.dark. */
const char *breit_channel_noun(const BreitChannel *channel);

/*
 * The total width: as given, or the sum of the perturbative partial widths. A dispersive line's
 * true width is Z times that sum; see breit_spectrum_width().
 */
double breit_line_width(const BreitLine *line);

/* The width into one channel. */
double breit_line_partial_width(const BreitLine *line, size_t channel);

/* Whether the channel has a fraction of the width, or a coupling. */
gboolean breit_line_uses_channel(const BreitLine *line, size_t index);

/* Whether channels that are closed at the mass shape the line too, through Re Σ. */
gboolean breit_line_keeps_closed_channels(const BreitLine *line);

gboolean breit_line_is_narrow(const BreitLine *line);

/* The same line without its width or table. */
BreitLine breit_line_narrowed(const BreitLine *line);

/* The same line with this total width, and the branching fractions and chiralities it has now. */
BreitLine breit_line_with_width(const BreitLine *line, double width);

/*
 * Refuses channels of the wrong kind, a width with nothing to decay into, and closed channels.
 * With the width from the couplings, a closed channel is left out so long as another is open.
 */
gboolean breit_line_check(const BreitLine *line, GError **error);
