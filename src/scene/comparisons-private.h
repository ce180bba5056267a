/* Private to src/scene: what pins share with other comparisons. */
#pragma once

#include "scene/store.h"

/* Adds [compare.STEM-1], or the next number that is free. `label` may be NULL. */
BreitGroup *breit_store_add_comparison(BreitScene *scene, const char *stem, const char *label,
                                       GError **error);

void breit_group_put_text(BreitGroup *group, const char *key_name, const char *text);
