#pragma once

#include <glib.h>

/* Physics that has no answer. The messages are translated, and name the cause and the cure. */
#define BREIT_PHYSICS_ERROR (breit_physics_error_quark())

typedef enum {
    BREIT_PHYSICS_ERROR_INVALID,          /* settings that do not go together */
    BREIT_PHYSICS_ERROR_CLOSED_CHANNEL,   /* a channel's threshold is not below the mass */
    BREIT_PHYSICS_ERROR_NOT_NORMALIZABLE, /* ∫ρ ds diverges; another n cures it */
    BREIT_PHYSICS_ERROR_DIVERGENT,        /* an observable's integral diverges; n may cure it */
    BREIT_PHYSICS_ERROR_LEPTON_DECAYS,    /* the loop is not real */
    BREIT_PHYSICS_ERROR_SINGULAR,         /* a value asked for on a pole */
} BreitPhysicsError;

GQuark breit_physics_error_quark(void);
