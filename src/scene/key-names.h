/* The constants by which code names keys, so that the compiler knows each one.
 *
 * Where a key has one place, its constant is its path: KEY_BOSON_MASS is "boson.mass". Where the
 * group varies, it is the name alone, for PATH_IN(): KEY_CHANNEL_XI is "xi". */
#pragma once

#include "scene/keys.h"

#define KEY_OF_SCENE(id, name) KEY_CONSTANT(SCENE_##id, "scene." name)
#define KEY_OF_COMPARISON(id, name) KEY_CONSTANT(COMPARISON_##id, name)
#define KEY_OF_CURVE(id, name) KEY_CONSTANT(CURVE_##id, name) KEY_OF_SCENE(id, name)
#define KEY_OF_BOSON(id, name) KEY_CONSTANT(BOSON_##id, "boson." name)
#define KEY_OF_FERMION(id, name) KEY_CONSTANT(FERMION_##id, "fermion." name)
#define KEY_OF_BOSONS(id, name)                                                                    \
    KEY_CONSTANT(LINE_##id, name)                                                                  \
    KEY_CONSTANT(GOLDSTONE_##id, "goldstone." name) KEY_OF_BOSON(id, name)
#define KEY_OF_LINE(id, name) KEY_OF_BOSONS(id, name) KEY_OF_FERMION(id, name)
#define KEY_OF_CHANNEL(id, name) KEY_CONSTANT(CHANNEL_##id, name)
#define KEY_OF_LOOP(id, name) KEY_CONSTANT(LOOP_##id, "loop." name)
#define KEY_OF_OBSERVABLE(id, name) KEY_CONSTANT(OBSERVABLE_##id, "observable." name)
#define KEY_OF_HVP(id, name) KEY_CONSTANT(HVP_##id, "hvp." name)
#define KEY_OF_DATA(id, name) KEY_CONSTANT(DATA_##id, name)
#define KEY_OF_PI0GAMMA(id, name) KEY_CONSTANT(PI0GAMMA_##id, "pi0gamma." name)
#define KEY_OF_BOUNDS(id, name) KEY_CONSTANT(BOUNDS_##id, "bounds." name)
#define KEY_OF_VIEW(id, name) KEY_CONSTANT(VIEW_##id, "view." name)
#define KEY_OF_PLOT(id, name) KEY_CONSTANT(PLOT_##id, name)
#define KEY_OF_STYLE(id, name) KEY_CONSTANT(STYLE_##id, "style." name)
#define KEY_OF_DRAWING(id, name) KEY_CONSTANT(DRAWING_##id, name)
#define KEY_OF_ANNOTATION(id, name) KEY_CONSTANT(ANNOTATION_##id, name)
#define KEY_OF_OVERLAY(id, name) KEY_CONSTANT(OVERLAY_##id, name)

#define KEY_CONSTANT(id, text) extern const char KEY_##id[];
#define KEY(owner, id, name, ...) KEY_OF_##owner(id, name)
#include "scene/key-rows.h"
#undef KEY
#undef KEY_CONSTANT

/* The path of a key in a group such as "boson.dark", to the end of the statement. */
#define PATH_IN(group, key) (breit_path_join(group, key).text)

/* The same in [plot.NAME]. */
#define PATH_IN_PLOT(name, key) (breit_path_join(breit_group_join("plot", name).text, key).text)
