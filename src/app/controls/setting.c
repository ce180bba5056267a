#include "app/controls/setting.h"

#include "formats/energy.h"
#include "scene/channels.h"
#include "scene/quantities.h"
#include "scene/scene-physics.h"
#include "scene/width-source.h"

#include <glib/gi18n.h>
#include <math.h>

#define LINE_PREFIX "@line."
#define CHANNEL_PREFIX "@line.@channel."
#define SHOWN_DIGITS 6

const char *breit_setting_line(const BreitScene *scene)
{
    return breit_group_kind_pattern(breit_scene_selected_line(scene));
}

const BreitKey *breit_setting_key(const char *pattern)
{
    if (g_str_has_prefix(pattern, CHANNEL_PREFIX))
        return breit_key_find(BREIT_GROUP_CHANNEL, pattern + strlen(CHANNEL_PREFIX));
    if (g_str_has_prefix(pattern, LINE_PREFIX))
        return breit_key_find(BREIT_GROUP_BOSON, pattern + strlen(LINE_PREFIX));
    return breit_key_for_path(pattern, NULL);
}

char *breit_setting_resolve(const BreitScene *scene, const char *pattern)
{
    const char *line = breit_setting_line(scene);

    if (g_str_has_prefix(pattern, CHANNEL_PREFIX)) {
        const char *name = pattern + strlen(CHANNEL_PREFIX);
        g_autofree char *channel = breit_scene_selected_channel(scene, line, name);
        return channel ? g_strjoin(".", channel, name, NULL) : NULL;
    }
    if (g_str_has_prefix(pattern, LINE_PREFIX))
        return g_strjoin(".", line, pattern + strlen(LINE_PREFIX), NULL);
    return g_strdup(pattern);
}

static gboolean is_named(const BreitKey *key, const char *name)
{
    return g_str_equal(key->name, name);
}

static gboolean is_of_channel(const BreitKey *key)
{
    return (key->groups & 1U << BREIT_GROUP_CHANNEL) != 0;
}

/* The line whose own key, or whose channel's key, `path` names; or NULL. */
static const char *line_of(const char *path)
{
    static const char *const lines[] = {"boson", "fermion", "goldstone"};

    for (gsize i = 0; i < G_N_ELEMENTS(lines); i++)
        if (g_ascii_strncasecmp(path, lines[i], strlen(lines[i])) == 0)
            return lines[i];
    return NULL;
}

static char *group_of(const char *path)
{
    return g_strndup(path, strrchr(path, '.') - path);
}

/* The word or text of `group`.`name`, or NULL. */
static const char *string_in(const BreitScene *scene, const char *group, const char *name)
{
    g_autofree char *path = g_strjoin(".", group, name, NULL);
    return breit_scene_get_string(scene, path);
}

static gboolean width_follows_couplings(const BreitScene *scene, const char *line)
{
    return g_strcmp0(string_in(scene, line, "width"), "couplings") == 0;
}

const char *breit_setting_why_fixed(const BreitScene *scene, const char *pattern)
{
    const BreitKey *key = breit_setting_key(pattern);
    g_autofree char *path = breit_setting_resolve(scene, pattern);
    const char *line = path ? line_of(path) : breit_setting_line(scene);

    if (!line || is_named(key, "mass"))
        return NULL;
    if (string_in(scene, line, "spectrum"))
        return _("The measured spectrum takes its place.");
    if (!path)
        return is_named(key, "xi") ? _("Only a decay into fermions has one.")
                                   : _("Only a decay into two scalars has one.");

    g_autofree char *group = group_of(path);
    if (is_of_channel(key) && !breit_scene_has_group(scene, group))
        return _("The scene has no such channel.");
    if (width_follows_couplings(scene, line) &&
        (is_named(key, "width") || is_named(key, "xi") || is_named(key, "fraction")))
        return _("It follows from the decay couplings.");
    return NULL;
}

gboolean breit_setting_applies(const BreitScene *scene, const char *path)
{
    const BreitKey *key = breit_key_for_path(path, NULL);
    if (!key || !is_of_channel(key))
        return key != NULL;

    g_autofree char *group = group_of(path);
    gboolean scalars = g_strcmp0(string_in(scene, group, "type"), "scalars") == 0;
    gboolean couplings = width_follows_couplings(scene, line_of(path));

    if (is_named(key, "g") || is_named(key, "symmetry"))
        return couplings;
    if (is_named(key, "g5"))
        return couplings && !scalars;
    if (is_named(key, "fraction"))
        return !couplings;
    if (is_named(key, "xi"))
        return !scalars && !couplings;
    return !is_named(key, "r") || scalars;
}

/* Γ/M from the couplings, which is a closed formula. */
static double computed_width(const BreitScene *scene, const char *line)
{
    g_autofree char *mass = g_strconcat(line, ".mass", NULL);
    BreitQuery query = {.line = line, .tolerance = BREIT_TOLERANCE_DRAFT};
    BreitResult width;

    if (string_in(scene, line, "spectrum") ||
        !breit_quantity_evaluate(breit_quantity_find("width", NULL), scene, &query, &width, NULL))
        return NAN;
    return width.estimate.value / breit_scene_get_number(scene, mass);
}

static gboolean is_line_width(const char *path)
{
    return line_of(path) && is_named(breit_key_for_path(path, NULL), "width");
}

/* Whether `path` is the key `name` of a line or its channel, and the couplings decide its value. */
static gboolean is_computed(const BreitScene *scene, const char *path, const char *name)
{
    const char *line = line_of(path);
    return line && is_named(breit_key_for_path(path, NULL), name) &&
           width_follows_couplings(scene, line) && !string_in(scene, line, "spectrum");
}

static double computed_chirality(const BreitScene *scene, const char *path)
{
    g_autofree char *group = group_of(path);
    BreitLine line;

    if (!breit_scene_get_line(scene, line_of(path), &line, NULL))
        return NAN;
    for (size_t i = 0; i < line.channel_count; i++)
        if (g_str_equal(line.channels[i].name, group))
            return breit_channel_chirality_from_couplings(&line.channels[i]);
    return NAN;
}

double breit_setting_get_number(const BreitScene *scene, const char *path)
{
    if (is_computed(scene, path, "xi"))
        return computed_chirality(scene, path);
    if (is_line_width(path) && width_follows_couplings(scene, line_of(path)))
        return computed_width(scene, line_of(path));
    if (breit_key_for_path(path, NULL)->slider.in_m)
        return breit_scene_get_relative(scene, path);
    return breit_scene_get_number(scene, path);
}

gboolean breit_setting_provide_channel(BreitScene *scene, const char *line, GError **error)
{
    g_auto(GStrv) channels = breit_scene_list_names(scene, line);
    if (channels[0])
        return TRUE;

    const char *type = g_str_equal(line, "fermion") ? "fermion-scalar" : "fermions";
    g_autofree char *group = breit_scene_add_channel(scene, line, type, error);
    return group != NULL;
}

/* A line cannot be broad without a way to decay, so its first width brings a channel along. */
static gboolean provide_channel(BreitScene *scene, const char *path, GError **error)
{
    return !is_line_width(path) || breit_scene_get_number(scene, path) == 0 ||
           breit_setting_provide_channel(scene, line_of(path), error);
}

gboolean breit_setting_is_in_gev(const BreitScene *scene, const char *path)
{
    return breit_key_for_path(path, NULL)->slider.in_m && breit_scene_get_number(scene, path) > 0 &&
           !breit_scene_is_relative(scene, path);
}

gboolean breit_setting_set_number(BreitScene *scene, const char *path, double number,
                                  GError **error)
{
    gboolean set = breit_key_for_path(path, NULL)->slider.in_m
                       ? breit_scene_set_relative(scene, path, number, error)
                       : breit_scene_set_number(scene, path, number, error);
    return set && provide_channel(scene, path, error);
}

char *breit_setting_get_text(const BreitScene *scene, const char *path)
{
    const BreitKey *key = breit_key_for_path(path, NULL);
    g_autofree char *text = breit_scene_get_text(scene, path);
    BreitEnergy energy;

    if (*text && key->type == BREIT_KEY_NUMBER) {
        double number = breit_setting_get_number(scene, path);
        return g_strdup(isnan(number) ? "" : breit_number_display(number, SHOWN_DIGITS).text);
    }
    if (key->type != BREIT_KEY_ENERGY || !breit_energy_parse(text, &energy, NULL))
        return g_steal_pointer(&text);
    if (key->slider.in_m && (energy.relative || energy.value == 0))
        return g_strdup(breit_number_display(energy.value, SHOWN_DIGITS).text);
    return g_strdup(breit_energy_display(energy, SHOWN_DIGITS).text);
}

gboolean breit_setting_set_text(BreitScene *scene, const char *path, const char *text,
                                GError **error)
{
    const BreitKey *key = breit_key_for_path(path, NULL);
    gboolean is_blank = text[strspn(text, " \t")] == '\0';
    BreitEnergy energy;

    /* A typed width or chirality takes over from the couplings, and keeps the rest of the line. */
    gboolean takes_over =
        is_computed(scene, path, "xi") || (is_computed(scene, path, "width") &&
                                           (is_blank || breit_energy_parse(text, &energy, NULL)));
    if (takes_over && !breit_scene_width_as_given(scene, line_of(path), error))
        return FALSE;
    if (is_blank) {
        breit_scene_unset(scene, path);
        return TRUE;
    }
    if (key->slider.in_m && !breit_setting_is_in_gev(scene, path) &&
        breit_energy_parse_in(text, "M", &energy, NULL) && energy.relative)
        return breit_setting_set_number(scene, path, energy.value, error);
    return breit_scene_set_text(scene, path, text, error) && provide_channel(scene, path, error);
}
