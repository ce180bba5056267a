#include "plot/output/formats.h"

#include <glib/gi18n.h>
#include <string.h>

/* clang-format off */
static const BreitFormat *const formats[BREIT_N_OUTPUT_FORMATS] = {
    [BREIT_OUTPUT_PDF] = &breit_pdf_format,
    [BREIT_OUTPUT_SVG] = &breit_svg_format,
    [BREIT_OUTPUT_EPS] = &breit_eps_format,
    [BREIT_OUTPUT_PNG] = &breit_png_format,
    [BREIT_OUTPUT_GIF] = &breit_gif_format,
    [BREIT_OUTPUT_CSV] = &breit_csv_format,
    [BREIT_OUTPUT_HTML] = &breit_html_format,
};
/* clang-format on */

const BreitFormat *breit_format_get(BreitOutputFormat format)
{
    g_assert(format < BREIT_N_OUTPUT_FORMATS);
    return formats[format];
}

const BreitFormat *breit_format_recognize(BreitSlice file)
{
    /* From the end, since a web page holds what looks like an SVG. */
    for (size_t i = G_N_ELEMENTS(formats); i-- > 0;) {
        if (formats[i]->recognize != NULL && formats[i]->recognize(file))
            return formats[i];
    }
    return NULL;
}

const char *breit_output_format_extension(BreitOutputFormat format)
{
    return breit_format_get(format)->extension;
}

gboolean breit_output_format_from_path(const char *path, BreitOutputFormat *format, GError **error)
{
    const char *dot = strrchr(path, '.');
    for (size_t i = 0; dot != NULL && i < G_N_ELEMENTS(formats); i++) {
        if (g_ascii_strcasecmp(dot + 1, formats[i]->extension) == 0) {
            *format = (BreitOutputFormat)i;
            return TRUE;
        }
    }

    size_t last = G_N_ELEMENTS(formats) - 1;
    g_autoptr(GString) others = g_string_new(NULL);
    for (size_t i = 0; i < last; i++)
        g_string_append_printf(others, "%s.%s", i > 0 ? ", " : "", formats[i]->extension);
    g_autofree char *name = g_filename_display_basename(path);
    g_set_error(error, BREIT_OUTPUT_ERROR, BREIT_OUTPUT_ERROR_REFUSED,
                /* Translators: the second %s is a list such as ".pdf, .svg". */
                _("The name “%s” does not tell the format. End it in %s or .%s."), name,
                others->str, formats[last]->extension);
    return FALSE;
}
