/* The dialog's answers as keys of a scene. */
#pragma once

#include "scene/data/measured.h"
#include "scene/scene.h"

/* The file of "hvp" or a line, or NULL, and how it is read. The strings are the scene's. */
const char *breit_scene_get_data_file(const BreitScene *scene, const char *group);
BreitMeasuredKeys breit_scene_get_data_keys(const BreitScene *scene, const char *group);

/* Sets the file and all keys about it; NULL unsets one. */
gboolean breit_scene_set_data(BreitScene *scene, const char *path, const BreitMeasuredKeys *keys,
                              GError **error);

/* The keys that `group` has for a file of the same name as `path`, wherever that lay; else none.
 * The strings are the scene's. */
BreitMeasuredKeys breit_scene_recall_data_keys(const BreitScene *scene, const char *group,
                                               const char *path);

/* Makes the scene use the file, and turns to the view that shows it. A line also gets `mass`, in
 * GeV, unless that is NAN. */
gboolean breit_scene_use_data(BreitScene *scene, const char *path, const BreitMeasuredKeys *keys,
                              double mass, GError **error);

/* Adds a comparison with this cross section, and turns to the view that shows it. `keys` must say
 * what the file's energies and values are, since the scene's own answers would count otherwise. */
gboolean breit_scene_compare_data(BreitScene *scene, const char *path,
                                  const BreitMeasuredKeys *keys, GError **error);
