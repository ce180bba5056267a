#pragma once

#include <glib.h>

typedef enum {
    BREIT_SPIN_ZERO,
    BREIT_SPIN_ONE,
    BREIT_SPIN_HALF,
} BreitSpin;

typedef enum {
    BREIT_CHANNEL_SCALARS,        /* φ, X → φ₁φ₂ */
    BREIT_CHANNEL_FERMIONS,       /* φ, X → F₁F₂ */
    BREIT_CHANNEL_FERMION_SCALAR, /* F → F′φ′; m1 is the fermion's mass */
    BREIT_CHANNEL_FERMION_VECTOR, /* F → F′X′ */
} BreitChannelType;

/* A two-body decay. Masses are in GeV. */
typedef struct {
    const char *name; /* borrowed, for messages: "boson.dark" */
    BreitChannelType type;
    double m1, m2;
    int threshold_power; /* r, for scalars */
    double radius;       /* in fm; of the barrier factor, for scalars with r = 3 or 5 */

    /* Used when the line's width is given. */
    double fraction;
    double chirality; /* ξ */

    /* Used when the line's width follows from the couplings. */
    double g, g5, symmetry;
} BreitChannel;

/* (m1 + m2)². */
double breit_channel_threshold(const BreitChannel *channel);

/* Whether a parent of this mass cannot decay into it. */
gboolean breit_channel_is_closed(const BreitChannel *channel, double mass);

/* The r that the paper's vertex gives two scalars. */
int breit_channel_natural_power(BreitSpin spin);

/* ξ = (g² − g5²)/(g² + g5²). */
double breit_channel_chirality_from_couplings(const BreitChannel *channel);

/* Eq. (Gamma_pert), times the symmetry factor, for a parent of this spin and mass; 0 if closed. */
double breit_channel_perturbative_width(const BreitChannel *channel, BreitSpin spin, double mass);
