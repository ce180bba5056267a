/* The range of a setting's slider, which a scene may choose in view.slider-ranges. Plots against a
 * setting and exported pages take their default range from it. */
#pragma once

#include "scene/scene.h"

G_BEGIN_DECLS

/* The slider of the numeric key at `path`, stretched to hold its present value. Its ends count as
 * breit_setting_get_number() does, and from < to; a logarithmic one ignores the value's sign. */
BreitSlider breit_scene_get_slider(const BreitScene *scene, const char *path);

/* The same for another value of that key. */
BreitSlider breit_scene_get_slider_around(const BreitScene *scene, const char *path, double value);

/* Whether the scene chooses that range. */
gboolean breit_scene_has_slider_range(const BreitScene *scene, const char *path);

/* Takes the ends as they are typed beside the slider, where a bare number counts as the slider
 * does. A blank end stays where it is, and two restore the usual range. */
gboolean breit_scene_set_slider_range(BreitScene *scene, const char *path, const char *from,
                                      const char *to, GError **error);

/* Whether an item of view.slider-ranges, "KEY=FROM:TO", can be used. */
gboolean breit_scene_check_slider_range(const BreitScene *scene, const char *item, GError **error);

G_END_DECLS
