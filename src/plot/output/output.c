#include "plot/output/output-private.h"
#include "plot/output/payload.h"

#include <glib/gi18n.h>
#include <math.h>
#include <string.h>

/* In points. PDF allows no larger page. */
#define SMALLEST_SIDE 16
#define LARGEST_SIDE 14400

GQuark breit_output_error_quark(void)
{
    return g_quark_from_static_string("breit-output-error");
}

static const char *const extensions[] = {"pdf", "svg", "eps", "png", "gif", "csv"};

const char *breit_output_format_extension(BreitOutputFormat format)
{
    g_return_val_if_fail(format < G_N_ELEMENTS(extensions), NULL);
    return extensions[format];
}

gboolean breit_output_format_from_path(const char *path, BreitOutputFormat *format, GError **error)
{
    const char *dot = strrchr(path, '.');
    for (size_t i = 0; dot != NULL && i < G_N_ELEMENTS(extensions); i++) {
        if (g_ascii_strcasecmp(dot + 1, extensions[i]) == 0) {
            *format = (BreitOutputFormat)i;
            return TRUE;
        }
    }
    g_autofree char *name = g_filename_display_basename(path);
    g_set_error(error, BREIT_OUTPUT_ERROR, BREIT_OUTPUT_ERROR_REFUSED,
                _("The name “%s” does not tell the format. End it in .pdf, .svg, .eps, .png, .gif "
                  "or .csv."),
                name);
    return FALSE;
}

const BreitPageSize *breit_page_size_find(const char *name)
{
    /* The slides are 1920 × 1080 and 1440 × 1080 pixels; the column is Physical Review's 8.6 cm. */
    static const BreitPageSize sizes[] = {
        {"16:9", 960, 540, 24, 144},
        {"4:3", 720, 540, 22, 144},
        {"column", 243, 189, 9, 600},
    };
    for (size_t i = 0; i < G_N_ELEMENTS(sizes); i++) {
        if (g_ascii_strcasecmp(sizes[i].name, name) == 0)
            return &sizes[i];
    }
    return NULL;
}

double breit_output_dpi(const BreitOutput *output)
{
    return output->dpi != 0 ? output->dpi : 144;
}

static double pixels_of(const BreitOutput *output, double points)
{
    return round(points * breit_output_dpi(output) / 72);
}

void breit_output_get_pixels(const BreitOutput *output, int *width, int *height)
{
    *width = (int)fmin(fmax(pixels_of(output, output->width), 0), G_MAXINT);
    *height = (int)fmin(fmax(pixels_of(output, output->height), 0), G_MAXINT);
}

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
    if (output->format == BREIT_OUTPUT_CSV)
        return TRUE;
    if (output->payload != NULL && strlen(output->payload) > BREIT_PAYLOAD_MAX_BYTES) {
        g_set_error_literal(error, BREIT_OUTPUT_ERROR, BREIT_OUTPUT_ERROR_REFUSED,
                            _("The scene is larger than the 1 MiB that a figure can carry. Shorten "
                              "its texts."));
        return FALSE;
    }
    gboolean is_image = output->format == BREIT_OUTPUT_PNG || output->format == BREIT_OUTPUT_GIF;
    return check_page(output, is_image, error) && (!is_image || check_pixels(output, error));
}

gboolean breit_output_check_status(cairo_status_t status, GError **error)
{
    if (status != CAIRO_STATUS_SUCCESS)
        g_set_error(error, BREIT_OUTPUT_ERROR, BREIT_OUTPUT_ERROR_FAILED,
                    _("The figure could not be drawn: %s."), cairo_status_to_string(status));
    return status == CAIRO_STATUS_SUCCESS;
}

cairo_status_t breit_output_append(void *string, const unsigned char *data, unsigned int length)
{
    g_string_append_len(string, (const char *)data, length);
    return CAIRO_STATUS_SUCCESS;
}

cairo_surface_t *breit_output_rasterize(const BreitOutput *output, const BreitSheet *sheet,
                                        GError **error)
{
    int width = 0;
    int height = 0;
    breit_output_get_pixels(output, &width, &height);
    gboolean transparent = output->style.theme == BREIT_THEME_TRANSPARENT;
    cairo_surface_t *image = cairo_image_surface_create(
        transparent ? CAIRO_FORMAT_ARGB32 : CAIRO_FORMAT_RGB24, width, height);

    double scale = breit_output_dpi(output) / 72;
    cairo_t *cr = cairo_create(image);
    cairo_scale(cr, scale, scale);
    breit_sheet_draw(sheet, &output->style, cr, width / scale, height / scale);
    cairo_status_t status = cairo_status(cr);
    cairo_destroy(cr);
    cairo_surface_flush(image);
    if (!breit_output_check_status(status, error))
        g_clear_pointer(&image, cairo_surface_destroy);
    return image;
}

struct BreitPages {
    BreitOutput output;
    char *title, *payload;
    BreitVectorFile *vector;
    BreitGifFile *gif;
    guint count;
};

static BreitPages *new_pages(const BreitOutput *output)
{
    BreitPages *pages = g_new0(BreitPages, 1);
    pages->output = *output;
    pages->output.title = pages->title = g_strdup(output->title);
    pages->output.payload = pages->payload = g_strdup(output->payload);
    if (output->format == BREIT_OUTPUT_GIF)
        pages->gif = breit_gif_file_new();
    else
        pages->vector = breit_vector_file_new(&pages->output);
    return pages;
}

BreitPages *breit_pages_new(const BreitOutput *output, GError **error)
{
    if (output->format != BREIT_OUTPUT_PDF && output->format != BREIT_OUTPUT_GIF) {
        g_set_error_literal(error, BREIT_OUTPUT_ERROR, BREIT_OUTPUT_ERROR_REFUSED,
                            _("This format holds only one page. Choose PDF or GIF."));
        return NULL;
    }
    return breit_output_check(output, error) ? new_pages(output) : NULL;
}

gboolean breit_pages_add(BreitPages *pages, const BreitSheet *sheet, GError **error)
{
    pages->count++;
    if (pages->gif != NULL)
        return breit_gif_file_add(pages->gif, &pages->output, sheet, error);
    return breit_vector_file_add(pages->vector, &pages->output, sheet, error);
}

GBytes *breit_pages_finish(BreitPages *pages, GError **error)
{
    if (pages->count == 0) {
        g_set_error_literal(error, BREIT_OUTPUT_ERROR, BREIT_OUTPUT_ERROR_REFUSED,
                            _("There is no page to write."));
        return NULL;
    }
    if (pages->gif != NULL)
        return breit_gif_file_finish(pages->gif, error);
    return breit_vector_file_finish(pages->vector, &pages->output, error);
}

void breit_pages_free(BreitPages *pages)
{
    g_clear_pointer(&pages->vector, breit_vector_file_free);
    g_clear_pointer(&pages->gif, breit_gif_file_free);
    g_free(pages->title);
    g_free(pages->payload);
    g_free(pages);
}

GBytes *breit_output_render(const BreitOutput *output, const BreitSheet *sheet, GError **error)
{
    if (!breit_output_check(output, error))
        return NULL;
    if (output->format == BREIT_OUTPUT_CSV)
        return breit_csv_render(sheet, error);
    if (output->format == BREIT_OUTPUT_PNG)
        return breit_png_render(output, sheet, error);
    g_autoptr(BreitPages) pages = new_pages(output);
    return breit_pages_add(pages, sheet, error) ? breit_pages_finish(pages, error) : NULL;
}
