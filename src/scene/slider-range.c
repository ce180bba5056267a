#include "scene/slider-range.h"

#include "formats/energy.h"
#include "formats/text.h"
#include "scene/key-names.h"
#include "scene/setting.h"
#include "scene/value.h"

#include <glib/gi18n.h>
#include <math.h>

/* A slider of more decades than this is too coarse to drag, so a window of it is shown. */
#define MAX_DECADES 6
#define WINDOW_DECADES 3
/* A chosen range is linear if its ends are closer than this factor. */
#define LEAST_LOGARITHMIC_RATIO 10
#define LEAST_STEPS 20

static gboolean read_end(const BreitScene *scene, const char *path, const char *text, double *end,
                         GError **error)
{
    const BreitKey *key = breit_key_for_path(path, NULL);
    g_auto(BreitValue) value = {0};

    if (!breit_value_parse(&value, key, text, NULL, error) ||
        (value.word == NULL && !breit_value_check(&value, key, error)))
        return FALSE;
    *end = value.number;
    if (key->slider.in_m && !value.relative && *end != 0)
        *end /= breit_scene_get_line_mass(scene, path);
    return TRUE;
}

/* The key of "KEY=FROM:TO". The caller frees it. */
static char *path_of(const char *item)
{
    return g_strstrip(g_strndup(item, strcspn(item, "=")));
}

static gboolean is_about(const char *item, const char *path)
{
    g_autofree char *own = path_of(item);
    return g_ascii_strcasecmp(own, path) == 0;
}

static gboolean read_item(const BreitScene *scene, const char *item, double ends[2], GError **error)
{
    g_autofree char *path = path_of(item);
    const BreitKey *key = breit_key_for_path(path, error);
    g_auto(GStrv) texts = g_strsplit(strchr(item, '=') ? strchr(item, '=') + 1 : "", ":", -1);

    if (key == NULL)
        return FALSE;
    if (!breit_key_has_slider(key) || g_strv_length(texts) != 2) {
        g_autofree char *shown = breit_text_excerpt(item);
        g_set_error(error, BREIT_SCENE_ERROR, BREIT_SCENE_ERROR_SYNTAX,
                    _("“%s” is not a slider with its range. Write KEY=FROM:TO."), shown);
        return FALSE;
    }
    if (!read_end(scene, path, texts[0], &ends[0], error) ||
        !read_end(scene, path, texts[1], &ends[1], error))
        return FALSE;
    if (ends[1] - ends[0] > 1e-9 * (fabs(ends[0]) + fabs(ends[1])) + 1e-30 &&
        ends[1] - ends[0] < 1e300)
        return TRUE;
    g_set_error_literal(error, BREIT_SCENE_ERROR, BREIT_SCENE_ERROR_VALUE,
                        _("A slider must run from a smaller number to a larger one."));
    return FALSE;
}

gboolean breit_scene_check_slider_range(const BreitScene *scene, const char *item, GError **error)
{
    double ends[2];
    return read_item(scene, item, ends, error);
}

static gboolean find_ends(const BreitScene *scene, const char *path, double ends[2])
{
    g_auto(GStrv) items = breit_scene_get_list(scene, KEY_VIEW_SLIDER_RANGES);

    for (char **item = items; *item; item++)
        if (is_about(*item, path) && read_item(scene, *item, ends, NULL))
            return TRUE;
    return FALSE;
}

gboolean breit_scene_has_slider_range(const BreitScene *scene, const char *path)
{
    double ends[2];
    return find_ends(scene, path, ends);
}

static BreitSlider with_ends(const BreitKey *key, double from, double to)
{
    BreitSlider slider = key->slider;
    double round_step = pow(10, floor(log10((to - from) / LEAST_STEPS)));

    slider.from = from;
    slider.to = to;
    slider.logarithmic &= from > 0 && to >= LEAST_LOGARITHMIC_RATIO * from;
    if (!slider.logarithmic && key->type != BREIT_KEY_WHOLE)
        slider.step = key->slider.logarithmic ? round_step : fmin(slider.step, 5 * round_step);
    return slider;
}

static BreitSlider usual_slider(const BreitKey *key, double value)
{
    BreitSlider slider = key->slider;

    if (!breit_key_has_slider(key))
        return (BreitSlider){.from = fmax(key->min, 0), .to = fmin(key->max, 1), .step = 0.01};
    if (slider.logarithmic && log10(slider.to / slider.from) > MAX_DECADES) {
        double middle = log10(isfinite(value) && value != 0 ? fabs(value) : slider.from);
        double first = CLAMP(round(middle - WINDOW_DECADES / 2.0), log10(key->min),
                             log10(key->max) - WINDOW_DECADES);
        slider.from = pow(10, first);
        slider.to = pow(10, first + WINDOW_DECADES);
    }
    return slider;
}

static BreitSlider stretched(BreitSlider slider, const BreitKey *key, double value)
{
    if (!isfinite(value) || (slider.logarithmic && value == 0))
        return slider;
    if (!slider.logarithmic) {
        if (value < slider.from)
            slider.from = fmax(fmin(key->min, value), value > 0 ? value / 2 : 2 * value);
        if (value > slider.to)
            slider.to = fmin(fmax(value, fmin(key->max, value < 0 ? 0 : 2 * value)), 1e300);
        return slider;
    }

    /* The very start of a coupling's slider stands for zero. */
    double size = fabs(value);
    if (size < slider.from || (size == slider.from && key->min <= 0))
        slider.from = pow(10, ceil(log10(size)) - 1);
    if (size > slider.to)
        slider.to = pow(10, ceil(log10(size)));
    return slider;
}

BreitSlider breit_scene_get_slider_around(const BreitScene *scene, const char *path, double value)
{
    const BreitKey *key = breit_key_for_path(path, NULL);
    double ends[2];
    BreitSlider slider =
        find_ends(scene, path, ends) ? with_ends(key, ends[0], ends[1]) : usual_slider(key, value);

    return stretched(slider, key, value);
}

BreitSlider breit_scene_get_slider(const BreitScene *scene, const char *path)
{
    return breit_scene_get_slider_around(scene, path, breit_setting_get_number(scene, path));
}

static gboolean is_blank(const char *text)
{
    return text[strspn(text, " \t")] == '\0';
}

/* An end as the scene file spells it, which is without a decimal comma. */
static char *spell_end(const BreitKey *key, const char *typed, double present, GError **error)
{
    g_auto(BreitValue) value = {.number = present, .relative = key->slider.in_m};
    BreitEnergy energy;

    if (!is_blank(typed) && key->type == BREIT_KEY_ENERGY) {
        if (!breit_energy_parse_in(typed, key->slider.in_m ? "M" : "GeV", &energy, error))
            return NULL;
        value = (BreitValue){.number = energy.value, .relative = energy.relative};
    } else if (!is_blank(typed) && !breit_value_parse(&value, key, typed, NULL, error)) {
        return NULL;
    }
    return breit_value_to_text(&value, key);
}

static char *spell_item(const BreitScene *scene, const char *path, const char *from, const char *to,
                        GError **error)
{
    const BreitKey *key = breit_key_for_path(path, NULL);
    BreitSlider present = breit_scene_get_slider(scene, path);
    g_autofree char *start = spell_end(key, from, present.from, error);
    g_autofree char *end = start ? spell_end(key, to, present.to, error) : NULL;
    g_autofree char *item = end ? g_strdup_printf("%s=%s:%s", path, start, end) : NULL;

    return item && breit_scene_check_slider_range(scene, item, error) ? g_steal_pointer(&item)
                                                                      : NULL;
}

gboolean breit_scene_set_slider_range(BreitScene *scene, const char *path, const char *from,
                                      const char *to, GError **error)
{
    g_auto(GStrv) items = breit_scene_get_list(scene, KEY_VIEW_SLIDER_RANGES);
    g_autoptr(GStrvBuilder) kept = g_strv_builder_new();

    for (char **item = items; *item; item++)
        if (!is_about(*item, path))
            g_strv_builder_add(kept, *item);
    if (!is_blank(from) || !is_blank(to)) {
        g_autofree char *item = spell_item(scene, path, from, to, error);
        if (item == NULL)
            return FALSE;
        g_strv_builder_add(kept, item);
    }

    g_auto(GStrv) list = g_strv_builder_end(kept);
    if (list[0])
        breit_scene_set_list(scene, KEY_VIEW_SLIDER_RANGES, (const char *const *)list);
    else
        breit_scene_unset(scene, KEY_VIEW_SLIDER_RANGES);
    return TRUE;
}
