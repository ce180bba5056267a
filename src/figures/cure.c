#include "figures/cure.h"

#include "formats/energy.h"
#include "scene/scene-physics.h"

#include <glib/gi18n.h>
#include <math.h>

/* A channel that is opened gets its threshold at this part of the mass. */
#define OPEN_THRESHOLD 0.8

/* Takes `fix`, and returns it if it leaves the line in order. */
static BreitFix *if_it_helps(const BreitScene *scene, const char *name, BreitFix *fix)
{
    g_autoptr(BreitScene) cured = breit_scene_copy(scene);
    BreitLine line;
    if (breit_scene_set_text(cured, fix->path, fix->value, NULL) &&
        breit_scene_get_line(cured, name, &line, NULL) && breit_line_check(&line, NULL))
        return fix;
    breit_fix_free(fix);
    return NULL;
}

static const BreitChannel *heaviest_channel(const BreitLine *line)
{
    const BreitChannel *heaviest = NULL;
    for (size_t i = 0; i < line->channel_count; i++) {
        const BreitChannel *channel = &line->channels[i];
        if (!heaviest || breit_channel_threshold(channel) > breit_channel_threshold(heaviest))
            heaviest = channel;
    }
    return heaviest;
}

/* Raises the mass; or, where the daughters follow it, lowers the heavier of them. */
static BreitFix *open_channel(const BreitScene *scene, const char *name)
{
    BreitLine line;
    if (!breit_scene_get_line(scene, name, &line, NULL) || breit_line_check(&line, NULL))
        return NULL;
    const BreitChannel *closed = heaviest_channel(&line);
    if (!closed)
        return NULL;

    BreitEnergy mass = {(closed->m1 + closed->m2) / OPEN_THRESHOLD, FALSE};
    BreitFix *fix =
        if_it_helps(scene, name, breit_fix_new(name, "mass", breit_energy_display(mass, 2).text));
    if (fix)
        return fix;
    BreitEnergy daughter = {fmax(OPEN_THRESHOLD - fmin(closed->m1, closed->m2) / line.mass, 0),
                            TRUE};
    return if_it_helps(scene, name,
                       breit_fix_new(closed->name, closed->m1 >= closed->m2 ? "m1" : "m2",
                                     breit_energy_display(daughter, 2).text));
}

static BreitFix *open_any_channel(const BreitScene *scene)
{
    static const char *const lines[] = {"boson", "fermion", "goldstone"};
    BreitFix *fix = NULL;
    for (size_t i = 0; !fix && i < G_N_ELEMENTS(lines); i++)
        fix = open_channel(scene, lines[i]);
    return fix;
}

/* Whether the problem is that the shift's integral runs over the pole of a narrow Z′. */
static gboolean is_pole_in_shift(const BreitScene *scene, const GError *problem)
{
    BreitHvp hvp;
    BreitLine line;
    BreitHvpResult shift;
    g_autoptr(GError) error = NULL;

    return breit_scene_get_line(scene, "boson", &line, NULL) && breit_line_is_narrow(&line) &&
           breit_scene_get_hvp(scene, &hvp, NULL) &&
           !breit_hvp_shift(&hvp, &line, BREIT_TOLERANCE_DRAFT, &shift, &error) &&
           g_str_equal(error->message, problem->message);
}

BreitFix *breit_find_cure(const BreitScene *scene, const GError *problem)
{
    if (problem->domain != BREIT_PHYSICS_ERROR)
        return NULL;
    BreitFix *fix = NULL;
    switch (problem->code) {
    case BREIT_PHYSICS_ERROR_CLOSED_CHANNEL:
        return open_any_channel(scene);
    case BREIT_PHYSICS_ERROR_NOT_NORMALIZABLE:
        /* If every line is in order, the problem is that of a fermion's unsimplified ρ₁. */
        fix = breit_scene_find_fix(scene);
        if (!fix && breit_scene_has_group(scene, "fermion") &&
            breit_scene_get_number(scene, "fermion.n") == 0)
            fix = breit_fix_new("fermion", "n", "1");
        return fix;
    case BREIT_PHYSICS_ERROR_DIVERGENT:
        return breit_scene_find_fix(scene);
    case BREIT_PHYSICS_ERROR_SINGULAR:
        if (!is_pole_in_shift(scene, problem))
            return NULL;
        return if_it_helps(scene, "boson", breit_fix_new("boson", "width", "0.1 M"));
    default:
        return NULL;
    }
}
