#include "scene/curve-names.h"

#include <glib/gi18n.h>
#include <math.h>

#include "formats/number-write.h"
#include "scene/comparisons.h"
#include "scene/key-names.h"
#include "scene/needs.h"
#include "scene/setting.h"
#include "scene/store.h"

enum {
    LEAST_DIGITS = 3,
    MOST_DIGITS = 12,
    MOST_SETTINGS = 3,
};

/* One setting across the curves. */
typedef struct {
    BreitPath path;
    const BreitKey *key;
    const char *symbol;
    gboolean in_m;
    gboolean varied;  /* a comparison that follows the scene sets it */
    GPtrArray *texts; /* its value for each curve; NULL where it has no effect */
} Column;

static void column_free(gpointer column)
{
    g_ptr_array_unref(((Column *)column)->texts);
    g_free(column);
}

static gboolean counts_in(const BreitScene *scene, const Column *column)
{
    /* A width that follows from the couplings is still a width. */
    if (breit_key_is(column->key, KEY_LINE_WIDTH))
        return !breit_group_data_file(
            breit_store_find(scene, breit_path_group(column->path.text).text));
    return breit_scene_why_unused(scene, column->path.text) == NULL;
}

/* Energies stay in GeV only if no curve gives them otherwise. */
static gboolean is_shown_in_m(const GPtrArray *curves, const Column *column)
{
    gboolean in_gev = FALSE;
    for (guint i = 0; column->key->slider.in_m && i < curves->len; i++) {
        if (breit_setting_is_in_gev(curves->pdata[i], column->path.text))
            in_gev = TRUE;
        else if (breit_scene_get_number(curves->pdata[i], column->path.text) != 0)
            return TRUE;
    }
    return column->key->slider.in_m && !in_gev;
}

static char *describe_word(const BreitScene *scene, const Column *column)
{
    g_autofree char *text = breit_scene_get_text(scene, column->path.text);
    if (*text == '\0')
        return g_strdup("—");
    if (column->key->type == BREIT_KEY_FILE)
        return g_filename_display_basename(text);
    return g_strdup(breit_key_value_label(column->key, text));
}

/* The fewest digits that tell different numbers apart. */
static int count_digits(const double *numbers, guint n)
{
    int digits = LEAST_DIGITS;
    for (guint i = 0; i < n; i++) {
        for (guint j = 0; j < i; j++) {
            gboolean differ = fabs(numbers[i] - numbers[j]) > 1e-11 * fabs(numbers[i]);
            while (differ && digits < MOST_DIGITS &&
                   breit_number_round(numbers[i], digits) == breit_number_round(numbers[j], digits))
                digits++;
        }
    }
    return digits;
}

static char *describe_number(double number, int digits, double largest_energy)
{
    static const struct {
        double from;
        int shift;
        const char *name;
    } units[] = {
        {1e3, -3, "TeV"}, {0.1, 0, "GeV"}, {1e-3, 3, "MeV"}, {1e-6, 6, "keV"}, {0, 9, "eV"}};

    if (number == 0 || !(largest_energy > 0))
        return g_strdup(breit_number_display(number, digits).text);
    gsize i = 0;
    while (largest_energy < units[i].from)
        i++;
    return g_strdup_printf("%s %s",
                           breit_number_display_shifted(number, digits + 1, units[i].shift).text,
                           units[i].name);
}

static Column *column_new(const GPtrArray *curves, const char *path)
{
    Column *column = g_new0(Column, 1);
    g_strlcpy(column->path.text, path, sizeof column->path.text);
    column->key = breit_key_for_path(path, NULL);
    column->symbol = column->key->symbol;
    column->in_m = is_shown_in_m(curves, column);
    column->texts = g_ptr_array_new_with_free_func(g_free);

    gboolean is_number = breit_key_is_numeric(column->key) && column->key->choice_labels == NULL;
    g_autofree double *numbers = g_new(double, curves->len);
    double largest_energy = 0;
    for (guint i = 0; i < curves->len; i++) {
        numbers[i] = !is_number     ? NAN
                     : column->in_m ? breit_setting_get_number(curves->pdata[i], path)
                                    : breit_scene_get_number(curves->pdata[i], path);
        if (column->key->type == BREIT_KEY_ENERGY && !column->in_m)
            largest_energy = fmax(largest_energy, numbers[i]);
    }
    int digits = count_digits(numbers, curves->len);
    for (guint i = 0; i < curves->len; i++)
        g_ptr_array_add(column->texts, !counts_in(curves->pdata[i], column) ? NULL
                                       : isnan(numbers[i])
                                           ? describe_word(curves->pdata[i], column)
                                           : describe_number(numbers[i], digits, largest_energy));
    return column;
}

static void append_setting(GString *name, const BreitScene *scene, const Column *column,
                           guint curve)
{
    const char *label = breit_key_label(column->key);
    g_autofree char *described = breit_setting_describe(scene, column->path.text);
    const char *owner = g_str_has_prefix(described, label) ? described + strlen(label) : "";
    const char *value = column->texts->pdata[curve];
    g_autoptr(GString) text = g_string_new(NULL);
    if (column->symbol != NULL)
        g_string_printf(text, "%s%s%s = %s", column->symbol, column->in_m ? "/M" : "", owner,
                        value);
    else
        g_string_printf(text, "%s: %s", described, value);
    g_string_replace(text, "$", "\\$", 0);
    g_string_append_printf(name, "%s%s", name->len > 0 ? ", " : "", text->str);
}

char *breit_scene_describe_setting(const BreitScene *scene, const char *path)
{
    g_autoptr(GPtrArray) curves = g_ptr_array_new();
    g_ptr_array_add(curves, (gpointer)scene);
    Column *column = column_new(curves, path);
    GString *name = g_string_new(NULL);
    if (column->texts->pdata[0] != NULL)
        append_setting(name, scene, column, 0);
    column_free(column);
    return g_string_free(name, FALSE);
}

static gboolean may_differ(const GPtrArray *curves, const BreitGroup *group,
                           const BreitSetting *setting)
{
    for (guint i = 0; i < curves->len; i++) {
        const BreitValue *other =
            breit_group_find(breit_store_find(curves->pdata[i], group->name), setting->key);
        if (other == NULL || !breit_value_equal(other, &setting->value))
            return TRUE;
    }
    return FALSE;
}

static void add_columns(GPtrArray *columns, const GPtrArray *curves, const BreitScene *layer,
                        gboolean varied)
{
    for (guint i = 0; i < layer->groups->len; i++) {
        const BreitGroup *group = breit_store_group_at(layer, i);
        for (guint j = 0; (BREIT_PHYSICS_GROUPS & 1U << group->kind) && j < group->settings->len;
             j++) {
            const BreitSetting *setting = breit_group_setting_at(group, j);
            BreitPath path = breit_path_join(group->name, setting->key->name);
            guint at = 0;
            while (at < columns->len &&
                   g_ascii_strcasecmp(((Column *)columns->pdata[at])->path.text, path.text) != 0)
                at++;
            if (at == columns->len && (varied || may_differ(curves, group, setting)))
                g_ptr_array_add(columns, column_new(curves, path.text));
            /* A channel that the scene lacks is described by what differs in it. */
            if (varied && (group->kind != BREIT_GROUP_CHANNEL ||
                           breit_store_find(curves->pdata[0], group->name)))
                ((Column *)columns->pdata[at])->varied = TRUE;
        }
    }
}

/* The table's order, but for n, which follows the decay's settings as it does under a plot's title.
 */
static const BreitKey *place_of(gconstpointer column)
{
    const BreitKey *key = (*(Column *const *)column)->key;
    return breit_key_is(key, KEY_LINE_N) ? breit_key_in(BREIT_GROUP_CHANNEL, KEY_CHANNEL_SYMMETRY)
                                         : key;
}

static int by_key(gconstpointer a, gconstpointer b)
{
    return (place_of(a) > place_of(b)) - (place_of(a) < place_of(b));
}

static gboolean has_same_texts(const Column *a, const Column *b)
{
    for (guint i = 0; i < a->texts->len; i++) {
        if (g_strcmp0(a->texts->pdata[i], b->texts->pdata[i]) != 0)
            return FALSE;
    }
    return TRUE;
}

/* Two daughters that are equal throughout are one mass m. */
static void merge_daughters(GPtrArray *columns)
{
    for (guint i = 0; i < columns->len; i++) {
        Column *first = columns->pdata[i];
        BreitPath other = breit_path_join(breit_path_group(first->path.text).text, KEY_CHANNEL_M2);
        for (guint j = i + 1; breit_key_is(first->key, KEY_CHANNEL_M1) && j < columns->len; j++) {
            const Column *second = columns->pdata[j];
            if (g_str_equal(second->path.text, other.text) && has_same_texts(first, second)) {
                first->symbol = "m";
                g_ptr_array_remove_index(columns, j);
            }
        }
    }
}

/* Among the curves whose bits are set, and on which it has an effect. */
static gboolean differs(const Column *column, guint64 among)
{
    const char *first = NULL;
    for (guint i = 0; i < column->texts->len; i++) {
        const char *text = column->texts->pdata[i];
        if (!(among >> i & 1) || text == NULL)
            continue;
        if (first != NULL && !g_str_equal(first, text))
            return TRUE;
        first = text;
    }
    return FALSE;
}

/* NULL if more settings differ than an entry can hold, unless it may be `cut` short. */
static char *name_among(const GPtrArray *curves, const GPtrArray *columns, guint curve,
                        guint64 among, gboolean cut)
{
    g_autoptr(GString) name = g_string_new(NULL);
    guint count = 0;
    for (guint i = 0; i < columns->len; i++) {
        const Column *column = columns->pdata[i];
        if (!differs(column, among) && (cut || !column->varied))
            continue;
        if (++count > MOST_SETTINGS)
            return cut ? g_strconcat(name->str, ", …", NULL) : NULL;
        if (column->texts->pdata[curve] != NULL)
            append_setting(name, curves->pdata[curve], column, curve);
    }
    return g_strdup(name->str);
}

static char *name_curve(const GPtrArray *curves, const GPtrArray *columns, guint curve,
                        guint64 unlabelled)
{
    char *name = name_among(curves, columns, curve, G_MAXUINT64, FALSE);
    if (name == NULL && unlabelled > 1)
        name = name_among(curves, columns, curve, unlabelled | 1, FALSE);
    return name != NULL ? name : name_among(curves, columns, curve, (guint64)1 << curve | 1, TRUE);
}

/* Numbers a comparison that reads like an earlier one. */
static void add_distinct(GPtrArray *names, const char *name)
{
    char *distinct = g_strdup(name);
    for (guint i = 1, number = 2; *name != '\0' && i < names->len; i++) {
        if (g_str_equal(names->pdata[i], distinct)) {
            g_free(distinct);
            distinct = g_strdup_printf("%s (%u)", name, number++);
        }
    }
    g_ptr_array_add(names, distinct);
}

G_STATIC_ASSERT(BREIT_SCENE_MAX_COMPARISONS < 64);

GStrv breit_scene_name_curves(const BreitScene *scene)
{
    g_autoptr(GPtrArray) curves = g_ptr_array_new_with_free_func((GDestroyNotify)breit_scene_free);
    g_autoptr(GPtrArray) groups = g_ptr_array_new();
    g_ptr_array_add(curves, breit_scene_copy(scene));
    g_ptr_array_add(groups, NULL);
    for (guint i = 0; i < scene->groups->len; i++) {
        BreitGroup *group = breit_store_group_at(scene, i);
        if (group->kind != BREIT_GROUP_COMPARISON)
            continue;
        g_ptr_array_add(curves,
                        breit_scene_resolve_comparison(scene, breit_group_own_name(group->name)));
        g_ptr_array_add(groups, group);
    }

    g_autoptr(GPtrArray) columns = g_ptr_array_new_with_free_func(column_free);
    guint64 unlabelled = 0;
    for (guint i = 0; i < curves->len; i++) {
        const BreitGroup *group = groups->pdata[i];
        gboolean has_label = breit_scene_is_set(curves->pdata[i], KEY_SCENE_LABEL);
        unlabelled |= (guint64)!has_label << i;
        add_columns(columns, curves, curves->pdata[i], FALSE);
        if (group != NULL && !has_label && !breit_group_is_frozen(group))
            add_columns(columns, curves, group->changes, TRUE);
    }
    g_ptr_array_sort(columns, by_key);
    merge_daughters(columns);

    GPtrArray *names = g_ptr_array_new();
    for (guint i = 0; i < curves->len; i++) {
        const char *label = breit_scene_get_string(curves->pdata[i], KEY_SCENE_LABEL);
        g_autofree char *name =
            label ? g_strdup(label) : name_curve(curves, columns, i, unlabelled);
        if (label == NULL && *name == '\0' && i > 0)
            add_distinct(names,
                         breit_group_is_frozen(groups->pdata[i]) ? _("pinned") : _("variation"));
        else
            add_distinct(names, name);
    }
    g_ptr_array_add(names, NULL);
    return (GStrv)g_ptr_array_free(names, FALSE);
}
