#include "figures/export/web-sliders.h"

#include "figures/views.h"
#include "formats/number-write.h"
#include "scene/key-names.h"
#include "scene/needs.h"
#include "scene/setting.h"
#include "scene/slider-range.h"

#include <glib/gi18n.h>
#include <math.h>

enum {
    USUAL_SLIDERS = 2,
    MIN_STOPS = 3,
    MAX_STOPS = 81,
};

static gboolean plots_follow_lines(const BreitScene *scene)
{
    g_autoptr(GPtrArray) plots = breit_view_list_plots(breit_view_of_scene(scene), scene);
    for (guint i = 0; i < plots->len; i++) {
        if (((const BreitPlot *)plots->pdata[i])->groups & 1U << BREIT_GROUP_BOSON)
            return TRUE;
    }
    return FALSE;
}

static gboolean can_move(const BreitScene *scene, const char *path)
{
    const BreitKey *key = breit_key_for_path(path, NULL);
    if (!key || !breit_key_has_slider(key) || breit_scene_why_unused(scene, path))
        return FALSE;
    g_auto(BreitVariable) variable = breit_variable_of(path, NULL, FALSE);
    return breit_variable_check(&variable, scene, NULL);
}

GStrv breit_web_usual_sliders(const BreitScene *scene)
{
    g_auto(GStrv) named = breit_scene_get_list(scene, KEY_VIEW_SLIDERS);
    if (!breit_scene_is_set(scene, KEY_VIEW_SLIDERS) && plots_follow_lines(scene)) {
        named = g_renew(char *, named, 3);
        named[0] = g_strdup(PATH_IN(breit_setting_line(scene), KEY_LINE_MASS));
        named[1] = g_strdup(PATH_IN(breit_setting_line(scene), KEY_LINE_WIDTH));
        named[2] = NULL;
    }
    GStrv usual = g_new0(char *, USUAL_SLIDERS + 1);
    guint count = 0;
    for (char **path = named; *path && count < USUAL_SLIDERS; path++) {
        if (can_move(scene, *path) && (count == 0 || g_ascii_strcasecmp(*path, usual[0]) != 0))
            usual[count++] = g_strdup(*path);
    }
    return usual;
}

static void add_value(GArray *values, double value)
{
    value = breit_number_round(value, 12) + 0.0;
    if (values->len == 0 || value > g_array_index(values, double, values->len - 1))
        g_array_append_val(values, value);
}

/* The ends, and between them the multiples of `step` that are not crowding those. */
static void fill_linear(GArray *values, const BreitSlider *slider, double step)
{
    g_array_set_size(values, 0);
    add_value(values, slider->from);
    double first = ceil(slider->from / step + 0.3);
    for (int i = 0; (first + i + 0.3) * step < slider->to; i++)
        add_value(values, (first + i) * step);
    add_value(values, slider->to);
}

static void choose_linear(GArray *values, const BreitSlider *slider, gboolean whole, guint most)
{
    static const double mantissas[] = {1, 2, 2.5, 5};
    double finest = fmax((slider->to - slider->from) / (most + 1), whole ? 1 : 0);
    for (guint i = 0; i == 0 || (values->len > MAX(most, MIN_STOPS)); i++) {
        div_t place = div((int)i, G_N_ELEMENTS(mantissas));
        double step = mantissas[place.rem] * pow(10, floor(log10(finest)) + place.quot);
        fill_linear(values, slider, whole ? floor(step) : step);
    }
    /* Zero is a multiple of every step. */
    if (values->len > most)
        g_array_remove_index(values, 1);
}

/* Renard's series, rounded further where they are coarse. */
static double rung(int index, int per_decade)
{
    static const double six[] = {1, 1.5, 2, 3, 5, 7};
    static const double ten[] = {1, 1.25, 1.6, 2, 2.5, 3, 4, 5, 6, 8};
    double decade = floor((double)index / per_decade);
    int within = index - per_decade * (int)decade;
    double mantissa = per_decade == 10 ? ten[within]
                      : 6 % per_decade == 0
                          ? six[within * 6 / per_decade]
                          : breit_number_round(pow(10, (double)within / per_decade), 2);
    return mantissa * pow(10, decade);
}

static void choose_logarithmic(GArray *values, const BreitSlider *slider, guint most)
{
    static const int densities[] = {24, 20, 16, 12, 10, 8, 6, 5, 4, 3, 2, 1};
    for (guint i = 0; i == 0 || values->len > most; i++) {
        int per_decade = densities[MIN(i, G_N_ELEMENTS(densities) - 1)];
        int stride = i < G_N_ELEMENTS(densities) ? 1 : 2 + (int)(i - G_N_ELEMENTS(densities));
        double clear = pow(10, 0.3 * stride / per_decade);
        g_array_set_size(values, 0);
        add_value(values, slider->from);
        for (int k = (int)floor(per_decade * log10(slider->from));
             rung(k, per_decade) * clear < slider->to; k += stride) {
            if (rung(k, per_decade) > slider->from * clear)
                add_value(values, rung(k, per_decade));
        }
        add_value(values, slider->to);
    }
}

static guint nearest_index(const GArray *values, double value)
{
    guint nearest = 0;
    for (guint i = 1; i < values->len; i++) {
        if (fabs(g_array_index(values, double, i) - value) <
            fabs(g_array_index(values, double, nearest) - value))
            nearest = i;
    }
    return nearest;
}

static gboolean is_same(double a, double b)
{
    return fabs(a - b) <= 1e-11 * fabs(b);
}

/* It takes the place of an inner stop that is close to it. */
static void include_value(GArray *values, double value)
{
    guint nearest = nearest_index(values, value);
    double *stop = &g_array_index(values, double, nearest);
    gboolean inner = nearest > 0 && nearest + 1 < values->len;
    if (is_same(*stop, value))
        return;
    if (inner && fabs(*stop - value) < (stop[1] - stop[-1]) / 10)
        *stop = value;
    else
        g_array_insert_val(values, nearest + (value > *stop), value);
}

static void choose_values(BreitStops *stops, const BreitScene *scene, guint most)
{
    const BreitKey *key = breit_key_for_path(stops->path, NULL);
    BreitSlider slider = breit_scene_get_slider(scene, stops->path);
    double own = breit_setting_get_number(scene, stops->path);
    GArray *values = stops->values;
    /* As in the window, a logarithmic slider keeps the sign, and that of a coupling starts at 0. */
    gboolean negated = slider.logarithmic && own < 0;
    gboolean from_zero = slider.logarithmic && key->type == BREIT_KEY_NUMBER && key->min <= 0;
    stops->relative = key->slider.in_m;
    /* The scene's own value may need one more stop. */
    for (guint room = most; room == most || (room + 1 == most && values->len > most); room--) {
        if (slider.logarithmic)
            choose_logarithmic(values, &slider, room);
        else
            choose_linear(values, &slider, key->type == BREIT_KEY_WHOLE, room);
        if (from_zero)
            g_array_index(values, double, 0) = 0;
        if (isfinite(own))
            include_value(values, negated ? -own : own);
    }
    for (guint i = 0; negated && i < values->len; i++)
        g_array_index(values, double, i) = 0 - g_array_index(values, double, i);
}

static void take_values(BreitStops *stops, const BreitSliderRequest *request, const BreitKey *key)
{
    GArray *values = stops->values;
    stops->relative = request->relative;
    for (guint i = 0; i < request->steps.count; i++) {
        double value = breit_steps_value(&request->steps, i);
        value = key->type == BREIT_KEY_WHOLE ? round(value) : value;
        if (i == 0 || value != g_array_index(values, double, values->len - 1))
            g_array_append_val(values, value);
    }
}

static gboolean set_stop(const BreitStops *stops, guint index, BreitScene *scene, GError **error)
{
    double value = g_array_index(stops->values, double, index);
    if (stops->relative == breit_key_for_path(stops->path, NULL)->slider.in_m)
        return breit_setting_set_number(scene, stops->path, value, error);
    return (stops->relative ? breit_scene_set_relative
                            : breit_scene_set_absolute)(scene, stops->path, value, error);
}

static gboolean settle(BreitStops *stops, const BreitScene *scene, GError **error)
{
    g_auto(BreitVariable) variable = breit_variable_of(stops->path, NULL, stops->relative);
    if (!breit_variable_check(&variable, scene, error))
        return FALSE;
    double own = breit_variable_get(&variable, scene);
    stops->start = nearest_index(stops->values, own);
    stops->exact = is_same(g_array_index(stops->values, double, stops->start), own);
    g_autoptr(BreitScene) trial = breit_scene_copy(scene);
    for (guint i = 0; i < stops->values->len; i++) {
        if (!set_stop(stops, i, trial, error))
            return FALSE;
    }
    return TRUE;
}

static gboolean has_ends(const BreitSliderRequest *request)
{
    return request->steps.from != request->steps.to;
}

static gboolean check_request(const BreitSliderRequest *requests, guint index, GError **error)
{
    const char *path = requests[index].key;
    const BreitKey *key = breit_key_for_path(path, error);
    if (!key)
        return FALSE;
    const char *fault = NULL;
    for (guint i = 0; i < index; i++) {
        if (g_ascii_strcasecmp(requests[i].key, path) == 0)
            fault = _("“%s” is chosen twice. Choose another setting for one of the sliders.");
    }
    if (!breit_key_is_numeric(key))
        fault = _("“%s” is not a number, so it cannot have a slider.");
    else if (has_ends(&requests[index]) && requests[index].steps.count < 2)
        fault = _("The slider for “%s” needs at least 2 steps.");
    if (!fault)
        return TRUE;
    g_autoptr(GString) message = g_string_new(fault);
    g_string_replace(message, "%s", breit_key_label(key), 1);
    g_set_error_literal(error, BREIT_SCENE_ERROR, BREIT_SCENE_ERROR_VALUE, message->str);
    return FALSE;
}

static void clear_stops(gpointer data)
{
    BreitStops *stops = data;
    g_free(stops->path);
    g_array_unref(stops->values);
}

/* Those with few values go first, and leave the rest of their share to the others. */
static int rank_of(const BreitSliderRequest *request)
{
    if (has_ends(request) || request->steps.count > 0)
        return 0;
    return breit_key_for_path(request->key, NULL)->type == BREIT_KEY_WHOLE ? 1 : 2;
}

GArray *breit_web_stops_new(const BreitSliderRequest *requests, const BreitScene *scene,
                            double positions, GError **error)
{
    g_autoptr(GArray) all = g_array_new(FALSE, FALSE, sizeof(BreitStops));
    g_array_set_clear_func(all, clear_stops);
    for (guint i = 0; i < BREIT_WEB_MAX_SLIDERS && requests[i].key; i++) {
        if (!check_request(requests, i, error))
            return NULL;
        BreitStops stops = {.path = g_strdup(requests[i].key),
                            .values = g_array_new(FALSE, FALSE, sizeof(double))};
        g_array_append_val(all, stops);
    }

    guint left = all->len;
    for (guint turn = 0; turn < 3 * all->len; turn++) {
        const BreitSliderRequest *request = &requests[turn % all->len];
        BreitStops *stops = &g_array_index(all, BreitStops, turn % all->len);
        if (rank_of(request) != (int)(turn / all->len))
            continue;
        double share = fmin(fmax(pow(positions, 1.0 / left--), MIN_STOPS), MAX_STOPS);
        if (has_ends(request))
            take_values(stops, request, breit_key_for_path(request->key, NULL));
        else
            choose_values(stops, scene,
                          request->steps.count > 0 ? MAX(request->steps.count, MIN_STOPS)
                                                   : (guint)round(share));
        if (!settle(stops, scene, error))
            return NULL;
        positions /= stops->values->len;
    }
    return g_steal_pointer(&all);
}

double breit_web_count_positions(const GArray *stops)
{
    double count = 1;
    for (guint i = 0; i < stops->len; i++)
        count *= g_array_index(stops, BreitStops, i).values->len;
    return count;
}

BreitScene *breit_web_scene_with(const GArray *stops, const BreitScene *scene, const guint *indices)
{
    BreitScene *moved = breit_scene_copy(scene);
    for (guint i = 0; i < stops->len; i++) {
        const BreitStops *slider = &g_array_index(stops, BreitStops, i);
        guint index = indices ? indices[i] : slider->start;
        /* A width that follows the couplings does so until its own slider moves. */
        if (index != slider->start || !slider->exact ||
            !isnan(breit_scene_get_number(scene, slider->path)))
            set_stop(slider, index, moved, NULL);
    }
    return moved;
}
