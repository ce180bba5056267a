#include "cli/style-options.h"

#include <math.h>

#include "cli/report.h"
#include "formats/number.h"
#include "formats/text.h"
#include "plot/output/output.h"
#include "scene/key-names.h"

#define MM_PER_INCH 25.4

/* A size in pixels alone gives a page as wide as this, so that its type looks like a slide's. */
#define PIXEL_PAGE_WIDTH_MM 160.0

void breit_style_options_init(BreitStyleOptions *style)
{
    *style = (BreitStyleOptions){
        .options = {
            {"size", 0, 0, G_OPTION_ARG_FILENAME, &style->size,
             "16:9, 4:3, column, or as 120x80mm (cm, in, pt, px)", "SIZE"},
            {"theme", 0, 0, G_OPTION_ARG_FILENAME, &style->theme, "light, dark or transparent",
             "THEME"},
            {"type-size", 0, 0, G_OPTION_ARG_FILENAME, &style->type_size, "The size of the type",
             "POINTS"},
            {"dpi", 0, 0, G_OPTION_ARG_FILENAME, &style->dpi, "The resolution of PNG and GIF",
             "DPI"},
            {"no-title", 0, 0, G_OPTION_ARG_NONE, &style->no_title, "Leave out the title", NULL},
            {"no-legend", 0, 0, G_OPTION_ARG_NONE, &style->no_legend, "Leave out the legend", NULL},
            {"no-parameters", 0, 0, G_OPTION_ARG_NONE, &style->no_parameters,
             "Leave out the line of parameters", NULL},
        }};
}

void breit_style_options_clear(BreitStyleOptions *style)
{
    g_free(style->size);
    g_free(style->theme);
    g_free(style->type_size);
    g_free(style->dpi);
}

static gboolean set_if_given(BreitScene *scene, const char *path, const char *text, GError **error)
{
    return text == NULL || breit_scene_set_text(scene, path, text, error);
}

static gboolean set_page(BreitScene *scene, double width, double height, GError **error)
{
    return breit_scene_set_text(scene, KEY_STYLE_SIZE, "custom", error) &&
           breit_scene_set_number(scene, KEY_STYLE_WIDTH, width, error) &&
           breit_scene_set_number(scene, KEY_STYLE_HEIGHT, height, error);
}

/* A flat or a tiny image gets whichever resolution keeps the page within the keys' ranges. */
static double dpi_for_pixels(double width, double height)
{
    double least_side = breit_key_in(BREIT_GROUP_STYLE, KEY_STYLE_HEIGHT)->min;
    double usual = MAX(width, height) * MM_PER_INCH / PIXEL_PAGE_WIDTH_MM;
    double most = ceil(MIN(width, height) * MM_PER_INCH / least_side) - 1;
    return fmax(fmin(usual, most), breit_key_in(BREIT_GROUP_STYLE, KEY_STYLE_DPI)->min);
}

static gboolean set_page_in_pixels(BreitScene *scene, double width, double height,
                                   gboolean dpi_given, GError **error)
{
    if (MAX(width, height) > BREIT_OUTPUT_MAX_PIXELS)
        return breit_refuse_call(error, "The image is past the limit of %d pixels a side.",
                                 BREIT_OUTPUT_MAX_PIXELS);

    double dpi =
        dpi_given ? breit_scene_get_number(scene, KEY_STYLE_DPI) : dpi_for_pixels(width, height);
    return breit_scene_set_number(scene, KEY_STYLE_DPI, dpi, error) &&
           set_page(scene, width * MM_PER_INCH / dpi, height * MM_PER_INCH / dpi, error);
}

/* NAN for anything but a unit of length. */
static double millimetres_in(const char *unit)
{
    static const struct {
        const char *name;
        double millimetres;
    } units[] = {{"mm", 1}, {"cm", 10}, {"in", MM_PER_INCH}, {"pt", MM_PER_INCH / 72}};

    for (gsize i = 0; i < G_N_ELEMENTS(units); i++) {
        if (g_str_equal(units[i].name, unit))
            return units[i].millimetres;
    }
    return NAN;
}

static gboolean apply_size(const BreitStyleOptions *style, BreitScene *scene, GError **error)
{
    if (breit_scene_set_text(scene, KEY_STYLE_SIZE, style->size, NULL))
        return TRUE;

    g_autofree char *lower_case = g_ascii_strdown(style->size, -1);
    g_autofree char *text = g_utf8_make_valid(lower_case, -1);
    g_auto(GStrv) parts = g_regex_split_simple(
        "^\\s*([0-9.,]+)\\s*(?:x|×)\\s*([0-9.,]+)\\s*(mm|cm|in|pt|px)\\s*$", text, 0, 0);
    if (g_strv_length(parts) < 4) {
        g_autofree char *shown = breit_text_excerpt(style->size);
        return breit_refuse_call(error,
                                 "Cannot read “%s”. Use 16:9, 4:3, column, or a width and a height "
                                 "with a unit (mm, cm, in, pt, px), as in 120x80mm.",
                                 shown);
    }

    double width = 0;
    double height = 0;
    if (!breit_number_parse(parts[1], &width, error) ||
        !breit_number_parse(parts[2], &height, error))
        return FALSE;

    double unit = millimetres_in(parts[3]);
    return isnan(unit) ? set_page_in_pixels(scene, width, height, style->dpi != NULL, error)
                       : set_page(scene, width * unit, height * unit, error);
}

gboolean breit_style_options_apply(const BreitStyleOptions *style, BreitScene *scene,
                                   GError **error)
{
    if (style->no_title)
        breit_scene_set_flag(scene, KEY_STYLE_TITLE, FALSE);
    if (style->no_legend)
        breit_scene_set_flag(scene, KEY_STYLE_LEGEND, FALSE);
    if (style->no_parameters)
        breit_scene_set_flag(scene, KEY_STYLE_PARAMETERS, FALSE);

    if (!set_if_given(scene, KEY_STYLE_THEME, style->theme, error) ||
        !set_if_given(scene, KEY_STYLE_TYPE_SIZE, style->type_size, error) ||
        !set_if_given(scene, KEY_STYLE_DPI, style->dpi, error))
        return FALSE;
    if (style->size == NULL || apply_size(style, scene, error))
        return TRUE;

    g_prefix_error(error, "--size: ");
    return FALSE;
}
