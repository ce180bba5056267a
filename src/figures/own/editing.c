#include "figures/own/editing.h"

#include "figures/own/definition.h"
#include "figures/views.h"
#include "formats/number-write.h"
#include "scene/channels.h"
#include "scene/key-names.h"
#include "scene/list.h"
#include "scene/scene-physics.h"
#include "scene/setting.h"
#include "scene/slider-range.h"
#include "scene/variable.h"

#include <math.h>

char *breit_axis_choice_for_slider(const char *path)
{
    g_autofree char *item =
        g_strconcat(path, breit_key_for_path(path, NULL)->slider.in_m ? BREIT_IN_M : "", NULL);
    return breit_list_join((const char *[]){item, NULL});
}

GStrv breit_scene_list_axis_choices(const BreitScene *scene)
{
    g_auto(GStrv) paths = breit_scene_list_settings(scene, breit_key_is_numeric);
    g_autoptr(GStrvBuilder) choices = g_strv_builder_new();

    for (char **path = paths; *path; path++) {
        const BreitKey *key = breit_key_for_path(*path, NULL);
        g_autofree char *choice = breit_axis_choice_for_slider(*path);
        if (breit_key_is(key, KEY_CHANNEL_M1)) {
            g_autofree char *second =
                breit_axis_choice_for_slider(PATH_IN(breit_path_group(*path).text, KEY_CHANNEL_M2));
            g_autofree char *both = g_strjoin(", ", choice, second, NULL);
            g_strv_builder_add(choices, both);
        }
        g_strv_builder_add(choices, choice);
        if (breit_key_is(key, KEY_LINE_WIDTH))
            g_strv_builder_add(choices, *path);
    }
    g_strv_builder_add(choices, "s");
    return g_strv_builder_end(choices);
}

static gboolean parse_choice(BreitVariable *variable, const char *choice)
{
    g_auto(GStrv) items = breit_list_split(choice);
    return items[0] && breit_variable_parse(variable, (const char *const *)items, NULL);
}

char *breit_axis_choice_describe(const BreitScene *scene, const char *choice)
{
    g_auto(BreitVariable) variable = {0};
    return parse_choice(&variable, choice) ? breit_variable_words(&variable, scene)
                                           : g_strdup(choice);
}

typedef struct {
    const char *shows, *min, *max, *scale, *label;
} AxisKeys;

/* A slider that shows only some decades around its value would take the axis along with it. */
static void fix_range(BreitScene *scene, const char *name, const AxisKeys *axis, const char *choice)
{
    g_auto(BreitVariable) variable = {0};
    if (!parse_choice(&variable, choice) || !variable.key ||
        !breit_key_is(variable.key, KEY_LINE_MASS))
        return;
    BreitSlider slider = breit_scene_get_slider(scene, variable.paths[0]);
    breit_scene_set_number(scene, PATH_IN_PLOT(name, axis->min), slider.from, NULL);
    breit_scene_set_number(scene, PATH_IN_PLOT(name, axis->max), slider.to, NULL);
}

/* `text` may be NULL. Returns whether the axis has changed. */
static gboolean set_axis(BreitScene *scene, const char *name, const AxisKeys *axis,
                         const char *text)
{
    const char *stale[] = {axis->shows, axis->min, axis->max, axis->scale, axis->label};
    if (g_strcmp0(breit_scene_get_string(scene, PATH_IN_PLOT(name, axis->shows)), text) == 0)
        return FALSE;
    for (size_t i = 0; i < G_N_ELEMENTS(stale); i++) {
        if (stale[i])
            breit_scene_unset(scene, PATH_IN_PLOT(name, stale[i]));
    }
    if (text) {
        breit_scene_set_text(scene, PATH_IN_PLOT(name, axis->shows), text, NULL);
        fix_range(scene, name, axis, text);
    }
    return TRUE;
}

/* A quantity that needs an s is taken on the peak, until another is typed. */
static void provide_s(BreitScene *scene, const char *name, const char *const *quantities,
                      gboolean on_axis)
{
    gboolean needed = FALSE;
    for (; *quantities && !on_axis; quantities++) {
        const BreitQuantity *quantity = breit_quantity_find(*quantities, NULL);
        needed |= quantity && (quantity->flags & BREIT_QUANTITY_AT_S);
    }
    double mass =
        breit_scene_get_line_mass(scene, PATH_IN(breit_setting_line(scene), KEY_LINE_MASS));
    if (!needed)
        breit_scene_unset(scene, PATH_IN_PLOT(name, KEY_PLOT_S));
    else if (!breit_scene_is_set(scene, PATH_IN_PLOT(name, KEY_PLOT_S)))
        breit_scene_set_number(scene, PATH_IN_PLOT(name, KEY_PLOT_S),
                               breit_number_round(mass * mass, 6), NULL);
}

void breit_scene_define_plot(BreitScene *scene, const char *name, const char *const *quantities,
                             const char *x, const char *y)
{
    static const AxisKeys x_keys = {KEY_PLOT_X, KEY_PLOT_X_MIN, KEY_PLOT_X_MAX, KEY_PLOT_X_SCALE,
                                    KEY_PLOT_X_LABEL};
    static const AxisKeys y_keys = {KEY_PLOT_Y, KEY_PLOT_Y_MIN, KEY_PLOT_Y_MAX, KEY_PLOT_Y_SCALE,
                                    KEY_PLOT_Y_LABEL};
    static const AxisKeys z_keys = {KEY_PLOT_Z, KEY_PLOT_LEVELS, NULL, KEY_PLOT_Z_SCALE,
                                    KEY_PLOT_Z_LABEL};
    g_autofree char *list = g_strjoinv(", ", (GStrv)quantities);

    /* A curve's values change with what it runs over. */
    if (set_axis(scene, name, &x_keys, x) && !y) {
        breit_scene_unset(scene, PATH_IN_PLOT(name, KEY_PLOT_Y_MIN));
        breit_scene_unset(scene, PATH_IN_PLOT(name, KEY_PLOT_Y_MAX));
    }
    set_axis(scene, name, &y_keys, y ? y : list);
    set_axis(scene, name, &z_keys, y ? quantities[0] : NULL);
    provide_s(scene, name, quantities, g_str_equal(x, "s") || g_strcmp0(y, "s") == 0);
}

/* A quantity that the setting changes. */
static const char *suggest_quantity(const BreitScene *scene, const char *choice)
{
    g_auto(BreitVariable) variable = {0};
    if (!parse_choice(&variable, choice) || !variable.key)
        return "rho";

    const char *path = variable.paths[0];
    static const struct {
        const char *path, *quantity;
    } special[] = {
        {KEY_HVP_EPSILON, "hvp-shift"},
        {KEY_BOUNDS_LEP_SQRT_S, "lep-bound-u"},
        {KEY_BOUNDS_LEP_TOLERANCE, "lep-bound-u"},
        {KEY_BOUNDS_PION_SHARE, "pion-mass-bound"},
    };
    for (size_t i = 0; i < G_N_ELEMENTS(special); i++) {
        if (g_ascii_strcasecmp(path, special[i].path) == 0)
            return special[i].quantity;
    }
    if (variable.key->groups & 1U << BREIT_GROUP_HVP)
        return "hvp-sm";
    if (variable.key->groups & 1U << BREIT_GROUP_PI0GAMMA)
        return "pi0gamma";
    if (variable.key->groups & 1U << BREIT_GROUP_LOOP)
        return "amu";
    if (breit_scene_is(scene, KEY_VIEW_NAME, "hadrons") && breit_scene_get_epsilon(scene) != 0)
        return "hvp-shift";
    return breit_scene_get_number(scene, KEY_LOOP_G) != 0 ||
                   breit_scene_get_number(scene, KEY_LOOP_G5) != 0
               ? "amu"
               : "amu-ratio";
}

static char *suggest_choice(const BreitScene *scene)
{
    const char *line = breit_setting_line(scene);
    g_autofree char *channel = breit_scene_selected_channel(scene, line, KEY_CHANNEL_XI);
    return breit_axis_choice_for_slider(
        channel && !breit_setting_why_fixed(scene, PATH_IN(channel, KEY_CHANNEL_XI))
            ? PATH_IN(channel, KEY_CHANNEL_XI)
            : PATH_IN(line, KEY_LINE_MASS));
}

const BreitPlot *breit_scene_add_plot(BreitScene *scene, const char *choice, GError **error)
{
    g_autofree char *x = choice ? g_strdup(choice) : suggest_choice(scene);
    char name[32];
    guint number = 1;
    do
        g_snprintf(name, sizeof name, "own-%u", number++);
    while (breit_scene_has_group(scene, breit_group_join("plot", name).text));

    /* This opens the group, unless there are too many. */
    if (!breit_scene_set_text(scene, PATH_IN_PLOT(name, KEY_PLOT_Y), "", error))
        return NULL;
    breit_scene_define_plot(scene, name, (const char *[]){suggest_quantity(scene, x), NULL}, x,
                            NULL);

    const BreitPlot *plot = breit_scene_find_plot(scene, name, error);
    breit_scene_place_plot(scene, plot, G_MAXINT);
    return plot;
}

void breit_scene_place_plot(BreitScene *scene, const BreitPlot *plot, int place)
{
    g_autoptr(GPtrArray) plots = breit_view_list_plots(breit_view_of_scene(scene), scene);

    g_ptr_array_remove(plots, (gpointer)plot);
    if (place >= 0)
        g_ptr_array_insert(plots, MIN(place, (int)plots->len), (gpointer)plot);
    g_autofree const char **names = g_new0(const char *, plots->len + 1);
    for (guint i = 0; i < plots->len; i++)
        names[i] = ((const BreitPlot *)plots->pdata[i])->name;
    breit_scene_set_list(scene, KEY_VIEW_PLOTS, names);
}

void breit_scene_remove_plot(BreitScene *scene, const BreitPlot *plot)
{
    breit_scene_place_plot(scene, plot, -1);
    if (plot->is_own)
        breit_scene_remove_group(scene, breit_group_join("plot", plot->name).text);
}
