/* What to tell the user about a scene beside its numbers. */
#pragma once

#include "scene/scene.h"

G_BEGIN_DECLS

/* Sentences about settings that have no effect and data files that have gone; empty, never NULL.
 * Free with g_strfreev(). */
GStrv breit_scene_list_warnings(const BreitScene *scene);

/* Sentences about the rows of the data files that have been read so far, for the scene or its
 * comparisons; it reads none itself. Empty, never NULL. Free with g_strfreev(). */
GStrv breit_scene_list_data_notes(const BreitScene *scene);

/* Adds those of the warnings that are about a line's physics: closed channels that are left out,
 * and a running width that is strained. */
void breit_scene_add_line_notes(const BreitScene *scene, const char *name, GStrvBuilder *notes);

/* One setting that gives a refused scene an answer; apply it with breit_scene_set_text(). */
typedef struct {
    char *path;         /* "boson.n" */
    char *value;        /* "1" */
    const char *symbol; /* of the key: "n" */
    char *label;        /* for a button: "Set n = 1" */
} BreitFix;

void breit_fix_free(BreitFix *fix);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(BreitFix, breit_fix_free)

/* The first of the cures that the error carries which suits the scene, or NULL. */
BreitFix *breit_scene_find_fix(const BreitScene *scene, const GError *problem);

/* The message for the command line: it ends with the --set that cures, or else with the group that
 * it is about. `scene` may be NULL. The caller frees it. */
char *breit_error_describe_keys(const GError *problem, const BreitScene *scene);

G_END_DECLS
