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

/* One setting that gives a refused scene an answer; apply it with breit_scene_set_text(). */
typedef struct {
    char *path;  /* "boson.n" */
    char *value; /* "1" */
    char *label; /* for a button: "Set n = 1" */
} BreitFix;

BreitFix *breit_fix_new(const char *group, const char *key, const char *value);
void breit_fix_free(BreitFix *fix);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(BreitFix, breit_fix_free)

/* The smallest change that cures a line that cannot be normalized, or a loop that diverges. NULL
 * if nothing diverges, or no single setting cures it. */
BreitFix *breit_scene_find_fix(const BreitScene *scene);

G_END_DECLS
