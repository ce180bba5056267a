/* Private to src/scene: values with the defaults that depend on other keys. */
#pragma once

#include "scene/store.h"

double breit_defaults_lepton_mass(const BreitScene *scene);

/* In GeV; NAN for a boson without a mass. */
double breit_defaults_line_mass(const BreitScene *scene, BreitGroupKind line);

/* 0 or 1; the Goldstone line has spin 0. */
int breit_defaults_boson_spin(const BreitScene *scene, BreitGroupKind line);

/* The value that `key` has in `group`, which is NULL if the scene lacks it. `head` is as in
 * BreitGroupName. The text is borrowed from the scene. */
BreitValue breit_defaults_value(const BreitScene *scene, const BreitGroup *group,
                                BreitGroupKind head, const BreitKey *key);
