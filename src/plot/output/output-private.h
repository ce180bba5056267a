/* What the writers of the file formats share. Private to plot/. */
#pragma once

#include "plot/output/output.h"

/* output.c */
double breit_output_dpi(const BreitOutput *output);
/* A new image of the sheet, or NULL with `error` set. */
cairo_surface_t *breit_output_rasterize(const BreitOutput *output, const BreitSheet *sheet,
                                        GError **error);
gboolean breit_output_check_status(cairo_status_t status, GError **error);
/* A cairo_write_func_t for a GString. */
cairo_status_t breit_output_append(void *string, const unsigned char *data, unsigned int length);

/* output-vector.c: PDF, SVG and EPS. */
typedef struct BreitVectorFile BreitVectorFile;

BreitVectorFile *breit_vector_file_new(const BreitOutput *output);
gboolean breit_vector_file_add(BreitVectorFile *file, const BreitOutput *output,
                               const BreitSheet *sheet, GError **error);
GBytes *breit_vector_file_finish(BreitVectorFile *file, const BreitOutput *output, GError **error);
void breit_vector_file_free(BreitVectorFile *file);

/* output-gif.c */
typedef struct BreitGifFile BreitGifFile;

BreitGifFile *breit_gif_file_new(void);
gboolean breit_gif_file_add(BreitGifFile *file, const BreitOutput *output, const BreitSheet *sheet,
                            GError **error);
GBytes *breit_gif_file_finish(BreitGifFile *file, GError **error);
void breit_gif_file_free(BreitGifFile *file);

/* output-png.c */
GBytes *breit_png_render(const BreitOutput *output, const BreitSheet *sheet, GError **error);
/* Adds a chunk after the header of a PNG file. */
void breit_png_insert_chunk(GString *png, const char *type, const void *data, size_t length);

/* output-csv.c */
GBytes *breit_csv_render(const BreitSheet *sheet, GError **error);

/* payload-embed.c: these add the text to a file as Cairo wrote it. */
void breit_payload_add_to_png(GString *png, const char *text);
void breit_payload_add_to_pdf(GString *pdf, const char *text);
/* An element for the SVG's root. Free the result. */
char *breit_payload_svg_element(const char *text);
