#include "scene/advice.h"

#include "scene/comparisons.h"
#include "scene/store.h"

/* Comparisons mostly use the scene's own file, whose notes are wanted once. */
static void add_new_notes(GPtrArray *notes, const BreitMeasured *measured)
{
    for (guint i = 0; measured != NULL && measured->notes[i] != NULL; i++) {
        if (!g_ptr_array_find_with_equal_func(notes, measured->notes[i], g_str_equal, NULL))
            g_ptr_array_add(notes, g_strdup(measured->notes[i]));
    }
}

/* A comparison is resolved anew for each use, so only the cache knows what was read for it. */
static void add_notes_of_comparison(GPtrArray *notes, const BreitScene *scene, const char *name)
{
    g_autoptr(BreitScene) resolved = breit_scene_resolve_comparison(scene, name);

    for (guint i = 0; i < resolved->groups->len; i++) {
        const BreitGroup *group = breit_store_group_at(resolved, i);
        if (group->data == NULL)
            continue;
        BreitMeasuredKeys keys = breit_group_data_keys(group);
        g_autoptr(BreitMeasured) measured =
            breit_measured_recall(breit_group_data_file(group), &keys);
        add_new_notes(notes, measured);
    }
}

GStrv breit_scene_list_data_notes(const BreitScene *scene)
{
    GPtrArray *notes = g_ptr_array_new();

    for (guint i = 0; i < scene->groups->len; i++) {
        const BreitGroup *group = breit_store_group_at(scene, i);
        if (group->data != NULL)
            add_new_notes(notes, breit_data_slot_peek(group->data));
        if (group->kind == BREIT_GROUP_COMPARISON)
            add_notes_of_comparison(notes, scene, breit_group_own_name(group->name));
    }
    g_ptr_array_add(notes, NULL);
    return (GStrv)g_ptr_array_free(notes, FALSE);
}
