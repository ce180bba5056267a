#include "plot/output/surface.h"

#include "plot/text/markup.h"

#include <glib/gi18n.h>
#include <string.h>

#ifdef __SANITIZE_ADDRESS__
#include <sanitizer/lsan_interface.h>
#endif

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

gboolean breit_output_draw_page(const BreitOutput *output, const BreitSheet *sheet,
                                cairo_surface_t *surface, GError **error)
{
    cairo_t *cr = cairo_create(surface);
    breit_sheet_draw(sheet, &output->style, cr, output->width, output->height);
    cairo_show_page(cr);
    cairo_status_t status = cairo_status(cr);
    cairo_destroy(cr);
    return breit_output_check_status(status, error);
}

gboolean breit_output_finish_surface(cairo_surface_t *surface, GError **error)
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
    return breit_output_check_status(cairo_surface_status(surface), error);
}

char *breit_output_date(void)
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

char *breit_output_title(const BreitOutput *output)
{
    g_autofree char *markup = breit_markup_escape(output->title);
    return breit_markup_to_text(markup);
}

void breit_output_replace_after(GString *text, const char *before, const char *ends,
                                const char *with)
{
    const char *found = strstr(text->str, before);
    if (found == NULL)
        return;
    gssize start = found - text->str + (gssize)strlen(before);
    g_string_erase(text, start, (gssize)strcspn(text->str + start, ends));
    g_string_insert(text, start, with);
}
