/* Private to src/scene: the rows behind keys.h. */
#pragma once

#include "scene/keys.h"

extern const BreitKey breit_key_table[];
extern const gsize breit_key_table_length;
