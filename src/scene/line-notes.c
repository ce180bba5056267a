/* Where a line has an answer, but one to be taken with care. */
#include "scene/advice.h"

#include <glib/gi18n.h>

#include "formats/number-write.h"
#include "scene/comparisons.h"
#include "scene/curve-names.h"
#include "scene/key-names.h"
#include "scene/scene-physics.h"

/* Beyond this factor, Z does more to ρ than the width does. */
#define STRAINED_Z 2.0

static void note_closed_channels(GStrvBuilder *notes, const BreitLine *line)
{
    for (gsize i = 0; i < line->channel_count; i++) {
        if (!breit_line_uses_channel(line, i) ||
            !breit_channel_is_closed(&line->channels[i], line->mass))
            continue;
        g_autofree char *note = g_strdup_printf(
            line->spin == BREIT_SPIN_HALF
                ? _("The decay “%s” is closed at this mass, and is left out.")
                : _("The decay “%s” is closed at this mass, and is left out. The dispersive line "
                    "shape would keep it."),
            breit_channel_noun(&line->channels[i]));
        g_strv_builder_add(notes, note);
    }
}

/* NULL unless the line has the running shape, and its Z is far from 1. */
static char *describe_strain(const BreitLine *line)
{
    if (line->shape != BREIT_SHAPE_RUNNING || breit_line_is_narrow(line))
        return NULL;
    g_autoptr(BreitSpectrum) spectrum = breit_spectrum_new(line, BREIT_TOLERANCE_DRAFT, NULL);
    double z = spectrum != NULL ? breit_spectrum_z(spectrum).value : 1;
    if (z < STRAINED_Z && z > 1 / STRAINED_Z)
        return NULL;
    return g_strdup_printf(
        line->spin == BREIT_SPIN_HALF
            ? _("The running width is strained: the %s line needs Z = %s, so results depend "
                "strongly on the recipe. Compare another damping.")
            : _("The running width is strained: the %s line needs Z = %s, so results depend "
                "strongly on the recipe. Compare another line shape."),
        breit_line_noun(line), breit_number_display(z, 3).text);
}

static gboolean get_modelled_line(const BreitScene *scene, const char *name, BreitLine *line)
{
    return breit_scene_has_group(scene, name) &&
           !breit_scene_is_set(scene, PATH_IN(name, KEY_LINE_SPECTRUM)) &&
           breit_scene_get_line(scene, name, line, NULL) && breit_line_check(line, NULL);
}

static void note_strain_in_comparisons(GStrvBuilder *notes, const BreitScene *scene,
                                       const char *line_name)
{
    g_auto(GStrv) names = breit_scene_list_names(scene, "compare");
    for (char **name = names; *name != NULL; name++) {
        g_autoptr(BreitScene) resolved = breit_scene_resolve_comparison(scene, *name);
        BreitLine line;
        g_autofree char *strain =
            get_modelled_line(resolved, line_name, &line) ? describe_strain(&line) : NULL;
        if (strain == NULL)
            continue;
        g_auto(GStrv) labels = breit_scene_name_curves(scene);
        /* Translators: a comparison's label, and a sentence about it. */
        g_autofree char *note = g_strdup_printf(_("“%s”: %s"), labels[1 + (name - names)], strain);
        g_strv_builder_add(notes, note);
        return;
    }
}

void breit_scene_add_line_notes(const BreitScene *scene, const char *name, GStrvBuilder *notes)
{
    BreitLine line;
    g_autofree char *strain = NULL;
    if (get_modelled_line(scene, name, &line)) {
        if (!breit_line_keeps_closed_channels(&line))
            note_closed_channels(notes, &line);
        strain = describe_strain(&line);
    }
    if (strain != NULL)
        g_strv_builder_add(notes, strain);
    else
        note_strain_in_comparisons(notes, scene, name);
}
