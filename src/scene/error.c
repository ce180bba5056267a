#include "scene/error.h"

G_DEFINE_QUARK(breit_scene_error, breit_scene_error)
