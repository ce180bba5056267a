#include "plot/output/output.h"

#include <glib/gi18n.h>
#include <math.h>
#include <string.h>

/* In points. PDF allows no larger page. */
#define SMALLEST_SIDE 16
#define LARGEST_SIDE 14400

static gboolean check_pixels(const BreitOutput *output, GError **error)
{
    int width = 0;
    int height = 0;
    breit_output_get_pixels(output, &width, &height);
    if (MIN(width, height) < 1) {
        g_set_error_literal(error, BREIT_OUTPUT_ERROR, BREIT_OUTPUT_ERROR_REFUSED,
                            _("The image would have no pixels. Choose a higher resolution."));
        return FALSE;
    }
    if (MAX(width, height) > BREIT_OUTPUT_MAX_PIXELS) {
        g_set_error(
            error, BREIT_OUTPUT_ERROR, BREIT_OUTPUT_ERROR_REFUSED,
            _("The image would be %d × %d pixels, but the limit is %d pixels a side. Choose "
              "a smaller size or a lower resolution."),
            width, height, BREIT_OUTPUT_MAX_PIXELS);
        return FALSE;
    }
    return TRUE;
}

static gboolean check_page(const BreitOutput *output, gboolean is_image, GError **error)
{
    double largest = is_image ? INFINITY : LARGEST_SIDE;
    if (output->width >= SMALLEST_SIDE && output->width <= largest &&
        output->height >= SMALLEST_SIDE && output->height <= largest)
        return TRUE;
    g_set_error(
        error, BREIT_OUTPUT_ERROR, BREIT_OUTPUT_ERROR_REFUSED,
        _("Each side of the page must be between %d and %d points long. Choose another size."),
        SMALLEST_SIDE, LARGEST_SIDE);
    return FALSE;
}

gboolean breit_output_check(const BreitOutput *output, GError **error)
{
    BreitMedium medium = breit_format_get(output->format)->medium;
    if (medium == BREIT_MEDIUM_NUMBERS)
        return TRUE;
    if (output->payload != NULL && strlen(output->payload) > BREIT_PAYLOAD_MAX_BYTES) {
        g_set_error_literal(error, BREIT_OUTPUT_ERROR, BREIT_OUTPUT_ERROR_REFUSED,
                            _("The scene is larger than the 1 MiB that a figure can carry. Shorten "
                              "its texts."));
        return FALSE;
    }
    if (medium == BREIT_MEDIUM_WEB)
        return TRUE;
    gboolean is_image = medium == BREIT_MEDIUM_PIXELS;
    return check_page(output, is_image, error) && (!is_image || check_pixels(output, error));
}

struct BreitPages {
    BreitOutput output;
    char *title, *payload;
    const BreitPageWriter *writer;
    gpointer file;
    guint count;
};

BreitPages *breit_pages_new(const BreitOutput *output, GError **error)
{
    const BreitPageWriter *writer = breit_format_get(output->format)->pages;
    if (writer == NULL) {
        g_set_error_literal(error, BREIT_OUTPUT_ERROR, BREIT_OUTPUT_ERROR_REFUSED,
                            _("This format holds only one page. Choose PDF or GIF."));
        return NULL;
    }
    if (!breit_output_check(output, error))
        return NULL;

    BreitPages *pages = g_new0(BreitPages, 1);
    pages->output = *output;
    pages->output.title = pages->title = g_strdup(output->title);
    pages->output.payload = pages->payload = g_strdup(output->payload);
    pages->writer = writer;
    pages->file = writer->open(&pages->output);
    return pages;
}

gboolean breit_pages_add(BreitPages *pages, const BreitSheet *sheet, GError **error)
{
    pages->count++;
    return pages->writer->add(pages->file, &pages->output, sheet, error);
}

GBytes *breit_pages_finish(BreitPages *pages, GError **error)
{
    if (pages->count == 0) {
        g_set_error_literal(error, BREIT_OUTPUT_ERROR, BREIT_OUTPUT_ERROR_REFUSED,
                            _("There is no page to write."));
        return NULL;
    }
    return pages->writer->finish(pages->file, &pages->output, error);
}

void breit_pages_free(BreitPages *pages)
{
    pages->writer->free(pages->file);
    g_free(pages->title);
    g_free(pages->payload);
    g_free(pages);
}

GBytes *breit_output_render(const BreitOutput *output, const BreitSheet *sheet, GError **error)
{
    const BreitFormat *format = breit_format_get(output->format);
    if (format->render != NULL)
        return breit_output_check(output, error) ? format->render(output, sheet, error) : NULL;

    g_autoptr(BreitPages) pages = breit_pages_new(output, error);
    if (pages == NULL || !breit_pages_add(pages, sheet, error))
        return NULL;
    return breit_pages_finish(pages, error);
}
