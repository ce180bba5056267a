#include "scene/setting.h"

#include "formats/energy.h"
#include "scene/channels.h"
#include "scene/key-names.h"
#include "scene/needs.h"
#include "scene/scene-physics.h"
#include "scene/width-source.h"

#include <glib/gi18n.h>
#include <math.h>

#define LINE_PREFIX BREIT_SELECTED_LINE "."
#define CHANNEL_PREFIX BREIT_SELECTED_CHANNEL "."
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
        const char *name = breit_path_key(pattern);
        g_autofree char *channel = breit_scene_selected_channel(scene, line, name);
        return channel ? g_strjoin(".", channel, name, NULL) : NULL;
    }
    if (g_str_has_prefix(pattern, LINE_PREFIX))
        return g_strjoin(".", line, pattern + strlen(LINE_PREFIX), NULL);
    return g_strdup(pattern);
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

static gboolean width_follows_couplings(const BreitScene *scene, const char *line)
{
    return breit_scene_is(scene, PATH_IN(line, KEY_LINE_WIDTH), "couplings");
}

static gboolean is_measured(const BreitScene *scene, const char *line)
{
    return breit_scene_get_string(scene, PATH_IN(line, KEY_LINE_SPECTRUM)) != NULL;
}

const char *breit_setting_why_fixed(const BreitScene *scene, const char *pattern)
{
    g_autofree char *path = breit_setting_resolve(scene, pattern);
    if (path)
        return breit_scene_why_unused(scene, path);
    return breit_needs_explain(is_measured(scene, breit_setting_line(scene))
                                   ? BREIT_NEEDS_MODEL
                                   : breit_setting_key(pattern)->needs);
}

static void add_group(GStrvBuilder *paths, const BreitScene *scene, BreitGroupKind kind,
                      const char *group, gboolean (*wanted)(const BreitKey *key))
{
    const BreitKey *key;

    for (guint i = 0; (key = breit_key_at(kind, i)); i++) {
        BreitPath path = breit_path_join(group, key->name);
        if (wanted(key) && !breit_scene_why_unused(scene, path.text))
            g_strv_builder_add(paths, path.text);
    }
}

GStrv breit_scene_list_settings(const BreitScene *scene, gboolean (*wanted)(const BreitKey *key))
{
    g_autoptr(GStrvBuilder) paths = g_strv_builder_new();

    for (BreitGroupKind kind = 0; kind < BREIT_N_GROUP_KINDS; kind++) {
        const char *group = breit_group_kind_pattern(kind);
        gboolean is_line = breit_group_kind_is_line(kind);
        if (!(BREIT_PHYSICS_GROUPS & 1U << kind) || kind == BREIT_GROUP_CHANNEL ||
            (is_line && !breit_scene_has_group(scene, group)))
            continue;
        add_group(paths, scene, kind, group, wanted);

        g_auto(GStrv) names = breit_scene_list_names(scene, group);
        for (char **name = names; is_line && *name; name++)
            add_group(paths, scene, BREIT_GROUP_CHANNEL, breit_group_join(group, *name).text,
                      wanted);
    }
    return g_strv_builder_end(paths);
}

gboolean breit_key_suits_slide(const BreitKey *key)
{
    return breit_key_has_slider(key) || (key->type == BREIT_KEY_CHOICE && key->fallback != NULL &&
                                         (key->groups & BREIT_PHYSICS_GROUPS) != 0);
}

char *breit_setting_describe(const BreitScene *scene, const char *path)
{
    const BreitKey *key = breit_key_for_path(path, NULL);
    const char *line = line_of(path);
    if (!key || !line)
        return g_strdup(key ? breit_key_label(key) : path);

    BreitPath group = breit_path_group(path);
    const char *channel = strchr(group.text, '.');
    g_auto(GStrv) channels = breit_scene_list_names(scene, line);
    const char *owners[3] = {NULL}, **next = owners;
    if (!g_str_equal(line, "boson"))
        *next++ = breit_line_label(line);
    if (channel && g_strv_length(channels) != 1)
        *next = channel + 1;
    g_autofree char *owner = g_strjoinv(", ", (GStrv)owners);
    return g_strdup_printf(*owner ? "%s (%s)" : "%s%s", breit_key_label(key), owner);
}

/* The length of the kind of group that `text` begins with, such as "plot"; or 0. */
static gsize measure_head(const char *text)
{
    for (BreitGroupKind kind = 0; kind < BREIT_N_GROUP_KINDS; kind++) {
        const char *pattern = breit_group_kind_pattern(kind);
        gsize length = strcspn(pattern, ".");
        if (strncmp(text, pattern, length) == 0 && (text[length] == '.' || text[length] == ']'))
            return length;
    }
    return 0;
}

/* A key without a label goes by its description. */
static char *name_setting(const BreitScene *scene, const char *path)
{
    const BreitKey *key = breit_key_for_path(path, NULL);
    if (!key)
        return NULL;
    return key->label ? breit_setting_describe(scene, path) : g_strdup(_(key->description));
}

static char *name_group(const char *group)
{
    if (strchr(group, '.'))
        return g_strdup(strchr(group, '.') + 1);
    return g_strdup(line_of(group)              ? breit_line_label(group)
                    : g_str_equal(group, "hvp") ? _("Hadrons")
                                                : group);
}

static gboolean ends_word(const char *at)
{
    return *at == '.' ? !g_ascii_isalnum(at[1]) : strchr(" ,:;)\n", *at) != NULL;
}

/* The words for the name that `text` begins with, which is `length` bytes long; or NULL. The ends
 * of a range, such as x-min, are the only keys that messages name without their group. */
static char *read_name(const BreitScene *scene, const char *text, gsize *length)
{
    *length = strcspn(text, "]") + 1;
    if (*text == '[' && measure_head(text + 1) > 0 && text[*length - 1] == ']') {
        g_autofree char *group = g_strndup(text + 1, *length - 2);
        return name_group(group);
    }

    *length = strspn(text, "abcdefghijklmnopqrstuvwxyz-");
    g_autofree char *word = g_strndup(text, *length);
    if (ends_word(text + *length) &&
        (g_str_has_suffix(word, "-min") || g_str_has_suffix(word, "-max")))
        return name_setting(
            scene, PATH_IN(breit_key_find(BREIT_GROUP_HVP, word) ? "hvp" : "plot.any", word));

    /* The shortest path, since a channel's name may have spaces in it. */
    for (*length = measure_head(text); *length > 0 && *length < sizeof(BreitPath); ++*length) {
        g_autofree char *path = ends_word(text + *length) ? g_strndup(text, *length) : NULL;
        char *name = path ? name_setting(scene, path) : NULL;
        if (name || text[*length] == '\0')
            return name;
    }
    return NULL;
}

char *breit_scene_reword(const BreitScene *scene, const char *message)
{
    GString *text = g_string_new(NULL);

    for (const char *at = message; *at;) {
        gsize length = 0;
        g_autofree char *name =
            at == message || strchr(" (\n", at[-1]) ? read_name(scene, at, &length) : NULL;
        if (name)
            /* Translators: quotes the name of a setting. */
            g_string_append_printf(text, _("“%s”"), name);
        else
            g_string_append_c(text, *at);
        at += name ? length : 1;
    }
    return g_string_free(text, FALSE);
}

/* Γ/M from the couplings, which is a closed formula. */
static double computed_width(const BreitScene *scene, const char *name)
{
    BreitLine line;

    if (is_measured(scene, name) || !breit_scene_get_line(scene, name, &line, NULL) ||
        !breit_line_check(&line, NULL))
        return NAN;
    return breit_line_total_width(&line) / line.mass;
}

static gboolean is_line_width(const char *path)
{
    return line_of(path) && breit_key_is(breit_key_for_path(path, NULL), KEY_LINE_WIDTH);
}

/* Whether `path` is the key `name` of a line or its channel, and the couplings decide its value. */
static gboolean is_computed(const BreitScene *scene, const char *path, const char *name)
{
    const char *line = line_of(path);
    return line && breit_key_is(breit_key_for_path(path, NULL), name) &&
           width_follows_couplings(scene, line) && !is_measured(scene, line);
}

static double computed_chirality(const BreitScene *scene, const char *path)
{
    BreitPath group = breit_path_group(path);
    BreitLine line;

    if (!breit_scene_get_line(scene, line_of(path), &line, NULL))
        return NAN;
    for (size_t i = 0; i < line.channel_count; i++)
        if (g_str_equal(line.channels[i].name, group.text))
            return breit_channel_chirality_from_couplings(&line.channels[i]);
    return NAN;
}

double breit_setting_get_number(const BreitScene *scene, const char *path)
{
    if (is_computed(scene, path, KEY_CHANNEL_XI))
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
    gboolean takes_over = is_computed(scene, path, KEY_CHANNEL_XI) ||
                          (is_computed(scene, path, KEY_LINE_WIDTH) &&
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

gboolean breit_setting_choose(BreitScene *scene, const char *path, const char *value,
                              GError **error)
{
    if (!g_str_equal(path, KEY_LOOP_LEPTON) && !g_str_equal(path, KEY_HVP_LEPTON))
        return breit_scene_set_text(scene, path, value, error);
    return breit_scene_set_text(scene, KEY_LOOP_LEPTON, value, error) &&
           breit_scene_set_text(scene, KEY_HVP_LEPTON, value, error);
}
