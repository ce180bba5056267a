#include "physics/error.h"

G_DEFINE_QUARK(breit_physics_error, breit_physics_error)
