#include "scene/advice.h"

#include <glib/gi18n.h>

#include "scene/scene-physics.h"

static const char *const lines[] = {"boson", "fermion", "goldstone"};

typedef gboolean (*DivergenceTest)(const BreitScene *scene, const char *line);

BreitFix *breit_fix_new(const char *group, const char *key, const char *value)
{
    BreitFix *fix = g_new(BreitFix, 1);

    fix->path = g_strconcat(group, ".", key, NULL);
    fix->value = g_strdup(value);
    if (g_str_equal(group, "fermion"))
        fix->label = g_strdup_printf(_("Set the fermion’s %s = %s"), key, value);
    else if (g_str_equal(group, "goldstone"))
        fix->label = g_strdup_printf(_("Set the Goldstone boson’s %s = %s"), key, value);
    else
        /* Translators: a button that changes one setting, "Set n = 1". */
        fix->label = g_strdup_printf(_("Set %s = %s"), key, value);
    return fix;
}

void breit_fix_free(BreitFix *fix)
{
    if (fix == NULL)
        return;
    g_free(fix->path);
    g_free(fix->value);
    g_free(fix->label);
    g_free(fix);
}

static gboolean is_divergence(const GError *error)
{
    return g_error_matches(error, BREIT_PHYSICS_ERROR, BREIT_PHYSICS_ERROR_NOT_NORMALIZABLE) ||
           g_error_matches(error, BREIT_PHYSICS_ERROR, BREIT_PHYSICS_ERROR_DIVERGENT);
}

static gboolean line_diverges(const BreitScene *scene, const char *name)
{
    g_autoptr(GError) error = NULL;
    BreitLine line;

    if (breit_scene_get_line(scene, name, &line, &error))
        breit_spectrum_free(breit_spectrum_new(&line, BREIT_TOLERANCE_DRAFT, &error));
    return is_divergence(error);
}

static gboolean loop_diverges(const BreitScene *scene, G_GNUC_UNUSED const char *name)
{
    g_autoptr(GError) error = NULL;
    BreitLoop loop;
    BreitLoopResult result;

    if (breit_scene_get_loop(scene, &loop, &error))
        breit_loop_amu(&loop, BREIT_TOLERANCE_DRAFT, &result, &error);
    return is_divergence(error);
}

static BreitFix *new_index_fix(const char *line, int n)
{
    g_autofree char *value = g_strdup_printf("%d", n);
    return breit_fix_new(line, "n", value);
}

/* Tries n + 1, n − 1, n + 2, …: with damping = width, a lower n can be the cure too. */
static BreitFix *find_index(const BreitScene *scene, const char *line, DivergenceTest diverges)
{
    if (!breit_scene_has_group(scene, line))
        return NULL;

    g_autofree char *path = g_strconcat(line, ".n", NULL);
    g_autoptr(BreitScene) trial = breit_scene_copy(scene);
    int present = (int)breit_scene_get_number(scene, path);

    for (int attempt = 2; attempt <= 2 * BREIT_MAX_CONVERGENCE_INDEX + 1; attempt++) {
        int n = present + (attempt % 2 == 0 ? 1 : -1) * (attempt / 2);
        if (breit_scene_set_number(trial, path, n, NULL) && !diverges(trial, line))
            return new_index_fix(line, n);
    }
    return NULL;
}

BreitFix *breit_scene_find_fix(const BreitScene *scene)
{
    for (gsize i = 0; i < G_N_ELEMENTS(lines); i++) {
        if (line_diverges(scene, lines[i]))
            return find_index(scene, lines[i], line_diverges);
    }
    if (!loop_diverges(scene, NULL))
        return NULL;

    BreitFix *fix = NULL;
    for (gsize i = 0; i < G_N_ELEMENTS(lines) && fix == NULL; i++)
        fix = find_index(scene, lines[i], loop_diverges);
    return fix;
}
