#pragma once

#include <glib.h>

/*
 * Physics that has no answer. A message is translated, and names the cause and the cure in the
 * window's words. The error also carries both as data: what it is about, and settings that cure it.
 */
#define BREIT_PHYSICS_ERROR (breit_physics_error_quark())

typedef enum {
    BREIT_PHYSICS_ERROR_INVALID,          /* settings that do not go together */
    BREIT_PHYSICS_ERROR_CLOSED_CHANNEL,   /* a channel's threshold is not below the mass */
    BREIT_PHYSICS_ERROR_NOT_NORMALIZABLE, /* ∫ρ ds diverges; another n cures it */
    BREIT_PHYSICS_ERROR_DIVERGENT,        /* an integral over ρ or Im Σ diverges; n may cure it */
    BREIT_PHYSICS_ERROR_LEPTON_DECAYS,    /* the loop is not real */
    BREIT_PHYSICS_ERROR_SINGULAR,         /* a value asked for on a pole */
    BREIT_PHYSICS_ERROR_GHOST,            /* Z is not positive */
    BREIT_PHYSICS_ERROR_TACHYON,          /* the propagator has a pole at s ≤ 0 */
    BREIT_PHYSICS_ERROR_NO_POLE,          /* the pole asked for is not there, or is lost */
} BreitPhysicsError;

GQuark breit_physics_error_quark(void);

typedef enum {
    BREIT_FIX_MASS, /* of a line */
    BREIT_FIX_WIDTH,
    BREIT_FIX_INDEX,
    BREIT_FIX_SPIN,
    BREIT_FIX_M1, /* of a channel */
    BREIT_FIX_M2,
    BREIT_FIX_G,
    BREIT_FIX_G5,
    BREIT_FIX_POWER,
    BREIT_FIX_RADIUS,
} BreitFixTarget;

/* One value that cures an error. */
typedef struct {
    const char *subject; /* the name of a line or a channel: "boson", "boson.dark" */
    BreitFixTarget target;
    double value;
    gboolean relative; /* an energy in units of the line's mass, not in GeV */
} BreitFixValue;

/* Sets an error about the line or channel of this name, which may be NULL. Returns FALSE. */
gboolean breit_physics_refuse(GError **error, BreitPhysicsError code, const char *subject,
                              const char *format, ...) G_GNUC_PRINTF(4, 5);

/* Adds a cure to the error that has just been set; the best comes first. Returns FALSE. */
gboolean breit_physics_offer_fix(GError **error, BreitFixValue fix);

/* NULL for an error that is about no line or channel, or is of another domain. */
const char *breit_physics_error_subject(const GError *error);

/* NULL past the last. */
const BreitFixValue *breit_physics_error_fix(const GError *error, size_t index);
