/* PDF, with the payload as an attached file. */
#include "plot/output/format.h"
#include "plot/output/pdf-attachment.h"
#include "plot/output/surface.h"

#include <cairo-pdf.h>
#include <glib/gi18n.h>

typedef struct {
    cairo_surface_t *surface;
    GString *bytes;
} File;

static gpointer open_file(const BreitOutput *output)
{
    GString *bytes = g_string_new(NULL);
    cairo_surface_t *surface = cairo_pdf_surface_create_for_stream(breit_output_append, bytes,
                                                                   output->width, output->height);
    g_autofree char *date = breit_output_date();
    g_autofree char *title = breit_output_title(output);
    /* pdfTeX warns about a figure of a later version than its own 1.5. */
    cairo_pdf_surface_restrict_to_version(surface, CAIRO_PDF_VERSION_1_4);
    cairo_pdf_surface_set_metadata(surface, CAIRO_PDF_METADATA_CREATOR, "Breit " BREIT_VERSION);
    cairo_pdf_surface_set_metadata(surface, CAIRO_PDF_METADATA_CREATE_DATE, date);
    if (*title != '\0')
        cairo_pdf_surface_set_metadata(surface, CAIRO_PDF_METADATA_TITLE, title);
    return g_memdup2(&(File){surface, bytes}, sizeof(File));
}

static gboolean add_page(gpointer data, const BreitOutput *output, const BreitSheet *sheet,
                         GError **error)
{
    const File *file = data;
    return breit_output_draw_page(output, sheet, file->surface, error);
}

static GBytes *finish_file(gpointer data, const BreitOutput *output, GError **error)
{
    const File *file = data;
    if (!breit_output_finish_surface(file->surface, error))
        return NULL;
    if (output->payload == NULL)
        return g_bytes_new(file->bytes->str, file->bytes->len);
    return breit_pdf_attach((BreitSlice){file->bytes->str, file->bytes->len}, output->payload,
                            error);
}

static void free_file(gpointer data)
{
    File *file = data;
    cairo_surface_destroy(file->surface);
    g_string_free(file->bytes, TRUE);
    g_free(file);
}

static gboolean recognize(BreitSlice file)
{
    return breit_slice_starts_with(file, "%PDF-");
}

const BreitFormat breit_pdf_format = {
    .extension = "pdf",
    .use = N_("For LaTeX and Beamer, with selectable text"),
    .medium = BREIT_MEDIUM_VECTORS,
    .pages = &(const BreitPageWriter){open_file, add_page, finish_file, free_file},
    .recognize = recognize,
    .read_payload = breit_pdf_read_attachment,
};
