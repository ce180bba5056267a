/* What a file is to be like. */
#pragma once

#include "plot/paint/sheet.h"

#define BREIT_OUTPUT_MAX_PIXELS 16384

#define BREIT_OUTPUT_ERROR (breit_output_error_quark())
GQuark breit_output_error_quark(void);

typedef enum {
    BREIT_OUTPUT_ERROR_REFUSED, /* the request is wrong, or past a limit */
    BREIT_OUTPUT_ERROR_FAILED,  /* a library failed, as for want of memory */
} BreitOutputError;

/* The rows of the table in formats.c. */
typedef enum {
    BREIT_OUTPUT_PDF,
    BREIT_OUTPUT_SVG,
    BREIT_OUTPUT_EPS,
    BREIT_OUTPUT_PNG,
    BREIT_OUTPUT_GIF,
    BREIT_OUTPUT_CSV,
    BREIT_OUTPUT_HTML,
    BREIT_N_OUTPUT_FORMATS,
} BreitOutputFormat;

typedef struct {
    const char *name;     /* "16:9", "4:3", "column" */
    double width, height; /* in points */
    double type_size;     /* in points: what suits one figure of this size */
    double dpi;           /* what suits a PNG */
} BreitPageSize;

/* A static preset, or NULL if there is none of this name. */
const BreitPageSize *breit_page_size_find(const char *name);

typedef struct {
    BreitOutputFormat format;
    double width, height; /* in points, 72 to the inch */
    double dpi;           /* of PNG and GIF; 0 means 144 */
    BreitPlotStyle style;
    gboolean svg_text;    /* an SVG keeps its text as text, and not as outlines */
    const char *title;    /* plain text for the file's properties; or NULL */
    const char *payload;  /* text that PNG, SVG and PDF carry (plot/output/payload.h); or NULL */
    double frame_seconds; /* how long a GIF shows each page; 0 means 0.08 */
} BreitOutput;

/* The resolution and the size of a PNG or GIF. */
double breit_output_dpi(const BreitOutput *output);
void breit_output_get_pixels(const BreitOutput *output, int *width, int *height);
