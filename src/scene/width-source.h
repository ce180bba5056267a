/* Switching a line between a given width and `width = couplings`, so that its physics stays. */
#pragma once

#include "scene/scene.h"

G_BEGIN_DECLS

/* Gives each channel the couplings of its present partial width and chirality; g = 1 where there is
 * no such width, as in a narrow line, unless it has couplings already. */
gboolean breit_scene_width_from_couplings(BreitScene *scene, const char *name, GError **error);

/* Turns the couplings into a width in M, held to its range, with fractions and chiralities. */
gboolean breit_scene_width_as_given(BreitScene *scene, const char *name, GError **error);

G_END_DECLS
