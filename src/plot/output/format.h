/* A file format, as each of the files pdf.c, svg.c, … describes its own. */
#pragma once

#include "plot/output/request.h"
#include "plot/output/slice.h"

typedef enum {
    BREIT_MEDIUM_VECTORS, /* has a size in points */
    BREIT_MEDIUM_PIXELS,  /* has a resolution too */
    BREIT_MEDIUM_NUMBERS, /* has no size and no style */
    BREIT_MEDIUM_WEB,     /* has a style, but takes the size of the browser */
} BreitMedium;

/* Writes many sheets into one file. `output` outlives the file. */
typedef struct {
    gpointer (*open)(const BreitOutput *output);
    gboolean (*add)(gpointer file, const BreitOutput *output, const BreitSheet *sheet,
                    GError **error);
    GBytes *(*finish)(gpointer file, const BreitOutput *output, GError **error);
    void (*free)(gpointer file);
} BreitPageWriter;

typedef struct {
    const char *extension; /* "pdf" */
    const char *use;       /* what it is good for; untranslated */
    BreitMedium medium;
    gboolean animated; /* its pages are the frames of a film */

    /* One of the two, as a file holds one sheet or many. */
    GBytes *(*render)(const BreitOutput *output, const BreitSheet *sheet, GError **error);
    const BreitPageWriter *pages;

    /* Whether a file, which may be anything at all, is of this format; NULL for plain text. */
    gboolean (*recognize)(BreitSlice file);
    /* NULL if it carries no payload. Figures of all ages must stay readable. */
    BreitPayloadOutcome (*read_payload)(BreitSlice file, char **text);
} BreitFormat;

extern const BreitFormat breit_pdf_format, breit_svg_format, breit_eps_format, breit_png_format,
    breit_gif_format, breit_csv_format, breit_html_format;
