#include "plot/output/output-private.h"
#include "plot/text/markup.h"

#include <cairo-pdf.h>
#include <cairo-ps.h>
#include <cairo-svg.h>
#include <string.h>

#ifdef __SANITIZE_ADDRESS__
#include <sanitizer/lsan_interface.h>
#endif

#define CREATOR "Breit " BREIT_VERSION

struct BreitVectorFile {
    cairo_surface_t *surface;
    GString *bytes;
};

/* SOURCE_DATE_EPOCH, which Cairo ignores, or else now. Free the result. */
static char *creation_date(void)
{
    const char *epoch = g_getenv("SOURCE_DATE_EPOCH");
    gint64 seconds = 0;
    g_autoptr(GDateTime) date = NULL;
    if (epoch != NULL && g_ascii_string_to_signed(epoch, 10, 0, G_MAXINT64, &seconds, NULL))
        date = g_date_time_new_from_unix_utc(seconds);
    if (date == NULL)
        date = g_date_time_new_now_utc();
    return g_date_time_format(date, "%Y-%m-%dT%H:%M:%SZ");
}

/* Valid UTF-8 without control characters, which neither XML nor PDF readers take well. */
static char *clean_title(const char *title)
{
    g_autofree char *markup = breit_markup_escape(title);
    return breit_markup_to_text(markup);
}

static cairo_surface_t *new_pdf(const BreitOutput *output, GString *bytes)
{
    cairo_surface_t *surface = cairo_pdf_surface_create_for_stream(breit_output_append, bytes,
                                                                   output->width, output->height);
    g_autofree char *date = creation_date();
    g_autofree char *title = clean_title(output->title);
    /* A plain cross-reference table, to which the payload can be added. */
    cairo_pdf_surface_restrict_to_version(surface, CAIRO_PDF_VERSION_1_4);
    cairo_pdf_surface_set_metadata(surface, CAIRO_PDF_METADATA_CREATOR, CREATOR);
    cairo_pdf_surface_set_metadata(surface, CAIRO_PDF_METADATA_CREATE_DATE, date);
    if (*title != '\0')
        cairo_pdf_surface_set_metadata(surface, CAIRO_PDF_METADATA_TITLE, title);
    return surface;
}

BreitVectorFile *breit_vector_file_new(const BreitOutput *output)
{
    BreitVectorFile *file = g_new(BreitVectorFile, 1);
    file->bytes = g_string_new(NULL);
    if (output->format == BREIT_OUTPUT_PDF) {
        file->surface = new_pdf(output, file->bytes);
    } else if (output->format == BREIT_OUTPUT_SVG) {
        file->surface = cairo_svg_surface_create_for_stream(breit_output_append, file->bytes,
                                                            output->width, output->height);
        cairo_svg_surface_set_document_unit(file->surface, CAIRO_SVG_UNIT_PT);
    } else {
        file->surface = cairo_ps_surface_create_for_stream(breit_output_append, file->bytes,
                                                           output->width, output->height);
        cairo_ps_surface_set_eps(file->surface, TRUE);
    }
    return file;
}

gboolean breit_vector_file_add(BreitVectorFile *file, const BreitOutput *output,
                               const BreitSheet *sheet, GError **error)
{
    cairo_t *cr = cairo_create(file->surface);
    breit_sheet_draw(sheet, &output->style, cr, output->width, output->height);
    cairo_show_page(cr);
    cairo_status_t status = cairo_status(cr);
    cairo_destroy(cr);
    return breit_output_check_status(status, error);
}

/* Replaces what stands between the first `before` and the next of the characters in `ends`. */
static void replace_after(GString *text, const char *before, const char *ends, const char *with)
{
    const char *found = strstr(text->str, before);
    if (found == NULL)
        return;
    gssize start = found - text->str + (gssize)strlen(before);
    g_string_erase(text, start, (gssize)strcspn(text->str + start, ends));
    g_string_insert(text, start, with);
}

static void finish_svg(GString *svg, const BreitOutput *output)
{
    /* Cairo numbers its surfaces through the life of the process. */
    replace_after(svg, "<g id=\"surface", "\"", "");

    g_autofree char *title = clean_title(output->title);
    g_autofree char *element = g_markup_printf_escaped("\n<title>%s</title>", title);
    g_autofree char *payload = output->payload ? breit_payload_svg_element(output->payload) : NULL;
    g_autofree char *head = g_strconcat(*title != '\0' ? element : "", payload, NULL);
    const char *root = strstr(svg->str, "<svg");
    if (root != NULL)
        g_string_insert(svg, root - svg->str + (gssize)strcspn(root, ">") + 1, head);
}

static void finish_eps(GString *eps)
{
    g_autofree char *date = creation_date();
    replace_after(eps, "%%CreationDate: ", "\n", date);
}

static void finish_surface(cairo_surface_t *surface)
{
#ifdef __SANITIZE_ADDRESS__
    /* Cairo 1.16 loses about 5 kB for each font that it puts into PostScript. */
    if (cairo_surface_get_type(surface) == CAIRO_SURFACE_TYPE_PS) {
        __lsan_disable();
        cairo_surface_finish(surface);
        __lsan_enable();
    }
#endif
    cairo_surface_finish(surface);
}

GBytes *breit_vector_file_finish(BreitVectorFile *file, const BreitOutput *output, GError **error)
{
    finish_surface(file->surface);
    if (!breit_output_check_status(cairo_surface_status(file->surface), error))
        return NULL;
    if (output->format == BREIT_OUTPUT_SVG)
        finish_svg(file->bytes, output);
    else if (output->format == BREIT_OUTPUT_EPS)
        finish_eps(file->bytes);
    else if (output->payload != NULL)
        breit_payload_add_to_pdf(file->bytes, output->payload);
    return g_bytes_new(file->bytes->str, file->bytes->len);
}

void breit_vector_file_free(BreitVectorFile *file)
{
    cairo_surface_destroy(file->surface);
    g_string_free(file->bytes, TRUE);
    g_free(file);
}
