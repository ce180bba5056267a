/* Sheets as files, made in memory so that the caller can write them atomically. With
 * SOURCE_DATE_EPOCH set, the same input gives the same bytes. Any thread may call these. */
#pragma once

#include "plot/paint/sheet.h"

#define BREIT_OUTPUT_MAX_PIXELS 16384

#define BREIT_OUTPUT_ERROR (breit_output_error_quark())
GQuark breit_output_error_quark(void);

typedef enum {
    BREIT_OUTPUT_ERROR_REFUSED, /* the request is wrong, or past a limit */
    BREIT_OUTPUT_ERROR_FAILED,  /* a library failed, as for want of memory */
} BreitOutputError;

typedef enum {
    BREIT_OUTPUT_PDF,
    BREIT_OUTPUT_SVG,
    BREIT_OUTPUT_EPS,
    BREIT_OUTPUT_PNG,
    BREIT_OUTPUT_GIF,
    BREIT_OUTPUT_CSV,
} BreitOutputFormat;

/* "pdf", "svg", … */
const char *breit_output_format_extension(BreitOutputFormat format);
/* By the file name's ending, in any letter case. The error lists the endings there are. */
gboolean breit_output_format_from_path(const char *path, BreitOutputFormat *format, GError **error);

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
    const char *title;    /* plain text for the file's properties; or NULL */
    const char *payload;  /* text that PNG, SVG and PDF carry (plot/output/payload.h); or NULL */
    double frame_seconds; /* how long a GIF shows each page; 0 means 0.08 */
} BreitOutput;

/* Refuses a size that cannot be made, before any work is done. The functions below do so too. */
gboolean breit_output_check(const BreitOutput *output, GError **error);
/* The size of a PNG or GIF. */
void breit_output_get_pixels(const BreitOutput *output, int *width, int *height);

/* The whole file, or NULL with `error` set. */
GBytes *breit_output_render(const BreitOutput *output, const BreitSheet *sheet, GError **error);

/* A PDF of many pages or an animated GIF, made page by page so that the caller can show progress.
 * Freeing it unfinished cancels it. */
typedef struct BreitPages BreitPages;

BreitPages *breit_pages_new(const BreitOutput *output, GError **error);
gboolean breit_pages_add(BreitPages *pages, const BreitSheet *sheet, GError **error);
/* The whole file. After this, `pages` can only be freed. */
GBytes *breit_pages_finish(BreitPages *pages, GError **error);
void breit_pages_free(BreitPages *pages);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(BreitPages, breit_pages_free)
