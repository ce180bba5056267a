#include "scene/key-names.h"

#define KEY_CONSTANT(id, text) const char KEY_##id[] = text;
#define KEY(owner, id, name, ...) KEY_OF_##owner(id, name)
#include "scene/key-rows.h"
