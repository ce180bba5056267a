/* The measured cross sections of a scene and its comparisons, side by side.
 *
 * A data set goes by the group that brings it in, "scene" or "compare.NAME". Nothing here reads a
 * file. */
#pragma once

#include "scene/scene.h"

G_BEGIN_DECLS

/* Stands for the built-in cross section where a data set is chosen. */
#define BREIT_MODEL_DATA_SET "model"

/* Each file once for each way of reading it, in the scene's order. Free with g_strfreev(). */
GStrv breit_scene_list_data_sets(const BreitScene *scene);

guint breit_scene_count_data_sets(const BreitScene *scene);

/* Plain text: among several data sets its curve's label, if it has one; else its file's name. The
 * caller frees it. */
char *breit_scene_name_data_set(const BreitScene *scene, const char *id);

/* What the others are set against: view.reference, else the first of several, else the built-in
 * cross section. The caller frees it. */
char *breit_scene_get_reference(const BreitScene *scene);

/* Whether the group is a comparison with other data, and all else as the scene has it. */
gboolean breit_scene_compares_only_data(const BreitScene *scene, const char *id);

G_END_DECLS
