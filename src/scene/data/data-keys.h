/* What a scene says about its data file, and the ways in which that can fall short. */
#pragma once

#include "formats/tables/data-file.h"

#define BREIT_MEASURED_ERROR (breit_measured_error_quark())
GQuark breit_measured_error_quark(void);

typedef enum {
    BREIT_MEASURED_ERROR_UNSTATED, /* keys must say what the file does not; the message lists them
                                    */
    BREIT_MEASURED_ERROR_UNUSABLE, /* the rows make no cross section or spectral function */
    BREIT_MEASURED_ERROR_NEGATIVE, /* ρ dips below zero, and `clip` would cure it */
} BreitMeasuredError;

/* For a refusal whose message names keys, a translated sentence that does not; else NULL. */
const char *breit_measured_error_without_keys(const GError *error);

/* The keys as the scene holds them; NULL where one is not set. A key that is set overrides the
 * file's header, with a note if they disagree. */
typedef struct {
    const char *group; /* "hvp" for a cross section; a line's name for a spectral function */
    const char *table;
    const char *x, *x_unit;
    const char *y;
    const char *y_unit; /* hvp only */
    const char *columns, *rows;
    gboolean clip; /* lines only */
} BreitMeasuredKeys;

gboolean breit_measured_keys_want_spectrum(const BreitMeasuredKeys *keys);
