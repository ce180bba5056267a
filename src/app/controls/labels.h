/* What the window calls a key or one of its values. All results are translated and static. */
#pragma once

#include "scene/keys.h"

G_BEGIN_DECLS

/* A key or a value without a label of its own goes by its name in the scene file. */
const char *breit_key_label(const BreitKey *key);
const char *breit_value_label(const char *key_name, const char *value);

G_END_DECLS
