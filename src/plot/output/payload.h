/* The text that an exported PNG, SVG, PDF or web page carries inside. */
#pragma once

#include "plot/output/slice.h"

#define BREIT_PAYLOAD_ERROR (breit_payload_error_quark())
GQuark breit_payload_error_quark(void);

typedef enum {
    BREIT_PAYLOAD_ERROR_MISSING,
    BREIT_PAYLOAD_ERROR_DAMAGED,
    BREIT_PAYLOAD_ERROR_LOCKED,
} BreitPayloadError;

/* Whether the file is, by its content, a picture (PNG, SVG, PDF, EPS, GIF or HTML) and not plain
 * text. */
gboolean breit_payload_is_figure(GBytes *file);

/* The text that was given as BreitOutput.payload, or NULL with `error` set. Free the result. */
char *breit_payload_extract(GBytes *file, GError **error);
