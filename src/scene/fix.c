/* Turns the cures that a physics error carries into settings of the scene. */
#include "scene/advice.h"

#include <glib/gi18n.h>

#include "formats/energy.h"
#include "formats/number-write.h"
#include "scene/key-names.h"
#include "scene/scene-physics.h"

/* A fix is rounded to a value that one would type. */
#define DIGITS 2

static const char *const keys[] = {
    [BREIT_FIX_MASS] = KEY_LINE_MASS,  [BREIT_FIX_WIDTH] = KEY_LINE_WIDTH,
    [BREIT_FIX_INDEX] = KEY_LINE_N,    [BREIT_FIX_SPIN] = KEY_BOSON_SPIN,
    [BREIT_FIX_M1] = KEY_CHANNEL_M1,   [BREIT_FIX_M2] = KEY_CHANNEL_M2,
    [BREIT_FIX_G] = KEY_CHANNEL_G,     [BREIT_FIX_G5] = KEY_CHANNEL_G5,
    [BREIT_FIX_POWER] = KEY_CHANNEL_R, [BREIT_FIX_RADIUS] = KEY_CHANNEL_RADIUS,
};

static BreitFix *fix_new(const BreitFixValue *offer, const char *line)
{
    BreitFix *fix = g_new(BreitFix, 1);
    fix->path = g_strdup(PATH_IN(offer->subject, keys[offer->target]));
    const BreitKey *key = breit_key_for_path(fix->path, NULL);
    fix->value = g_strdup(
        key->type == BREIT_KEY_ENERGY && offer->value != 0
            ? breit_energy_display((BreitEnergy){offer->value, offer->relative}, DIGITS).text
            : breit_number_display(offer->value, DIGITS).text);
    fix->symbol = key->symbol != NULL ? key->symbol : breit_key_label(key);

    if (g_str_equal(line, "fermion"))
        fix->label = g_strdup_printf(_("Set the fermion’s %s = %s"), fix->symbol, fix->value);
    else if (g_str_equal(line, "goldstone"))
        fix->label =
            g_strdup_printf(_("Set the Goldstone boson’s %s = %s"), fix->symbol, fix->value);
    else
        /* Translators: a button that changes one setting, "Set n = 1". */
        fix->label = g_strdup_printf(_("Set %s = %s"), fix->symbol, fix->value);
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

/* Physics does not know which masses follow M, nor the keys' ranges. */
static gboolean leaves_line_in_order(const BreitScene *scene, const char *name, const BreitFix *fix)
{
    g_autoptr(BreitScene) fixed = breit_scene_copy(scene);
    BreitLine line;
    return breit_scene_set_text(fixed, fix->path, fix->value, NULL) &&
           breit_scene_get_line(fixed, name, &line, NULL) && breit_line_check(&line, NULL);
}

BreitFix *breit_scene_find_fix(const BreitScene *scene, const GError *problem)
{
    const BreitFixValue *offer;
    for (gsize i = 0; (offer = breit_physics_error_fix(problem, i)) != NULL; i++) {
        g_autofree char *line = g_strndup(offer->subject, strcspn(offer->subject, "."));
        g_autoptr(BreitFix) fix = fix_new(offer, line);
        if (leaves_line_in_order(scene, line, fix))
            return g_steal_pointer(&fix);
    }
    return NULL;
}

char *breit_error_describe_keys(const GError *problem, const BreitScene *scene)
{
    g_autoptr(BreitFix) fix = scene != NULL ? breit_scene_find_fix(scene, problem) : NULL;
    const char *subject = breit_physics_error_subject(problem);
    if (fix != NULL) {
        g_autoptr(GString) value = g_string_new(fix->value);
        g_string_replace(value, " ", "", 0);
        return g_strdup_printf("%s [--set %s=%s]", problem->message, fix->path, value->str);
    }
    return subject != NULL ? g_strdup_printf("%s [%s]", problem->message, subject)
                           : g_strdup(problem->message);
}
