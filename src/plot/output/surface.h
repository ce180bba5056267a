/* What the formats share in drawing a sheet with Cairo, and in mending the file that it wrote. */
#pragma once

#include "plot/output/request.h"

gboolean breit_output_check_status(cairo_status_t status, GError **error);
/* A cairo_write_func_t for a GString. */
cairo_status_t breit_output_append(void *string, const unsigned char *data, unsigned int length);

/* A new image of the sheet, or NULL with `error` set. */
cairo_surface_t *breit_output_rasterize(const BreitOutput *output, const BreitSheet *sheet,
                                        GError **error);
/* Adds a page to a vector surface. */
gboolean breit_output_draw_page(const BreitOutput *output, const BreitSheet *sheet,
                                cairo_surface_t *surface, GError **error);
/* Makes a vector surface write the rest of its file. */
gboolean breit_output_finish_surface(cairo_surface_t *surface, GError **error);

/* SOURCE_DATE_EPOCH, which Cairo ignores, or else now, after ISO 8601. Free the result. */
char *breit_output_date(void);
/* The title without control characters, which neither XML nor PDF readers take well; "" for none.
 * Free the result. */
char *breit_output_title(const BreitOutput *output);
/* Replaces what stands between the first `before` and the next of the characters in `ends`. */
void breit_output_replace_after(GString *text, const char *before, const char *ends,
                                const char *with);
