/* A key of the scene as a control shows and changes it.
 *
 * A pattern is a path that may begin with "@line", the line that the sliders are about, or with
 * "@line.@channel", that line's selected channel for ξ or r. */
#pragma once

#include "scene/scene.h"

G_BEGIN_DECLS

#define BREIT_SELECTED_LINE "@line"
#define BREIT_SELECTED_CHANNEL "@line.@channel"

/* The name of breit_scene_selected_line(). A static string. */
const char *breit_setting_line(const BreitScene *scene);

/* NULL if the pattern names no key. */
const BreitKey *breit_setting_key(const char *pattern);

/* NULL if the line has no such channel. The caller frees it. */
char *breit_setting_resolve(const BreitScene *scene, const char *pattern);

/* Why the pattern's slider cannot be moved, translated; NULL if it can. */
const char *breit_setting_why_fixed(const BreitScene *scene, const char *pattern);

/* The paths of the physics keys that count as the scene stands and are `wanted`, as by
 * breit_key_has_slider() or breit_key_is_numeric(). Free with g_strfreev(). */
GStrv breit_scene_list_settings(const BreitScene *scene, gboolean (*wanted)(const BreitKey *key));

/* The window's words for a path: "Chirality ξ", with its line and channel where the scene has
 * others. The caller frees it. */
char *breit_setting_describe(const BreitScene *scene, const char *path);

/* A message with the window's words in place of the paths and [groups] that it names. The caller
 * frees it. */
char *breit_scene_reword(const BreitScene *scene, const char *message);

/* The number that the key's slider shows, which may count in the line's mass; or NAN. */
double breit_setting_get_number(const BreitScene *scene, const char *path);
gboolean breit_setting_set_number(BreitScene *scene, const char *path, double number,
                                  GError **error);

/* The text for an entry, rounded for the eye. The caller frees it. */
char *breit_setting_get_text(const BreitScene *scene, const char *path);

/* A bare number counts as the slider does, and no text at all restores the default. */
gboolean breit_setting_set_text(BreitScene *scene, const char *path, const char *text,
                                GError **error);

/* A value from a menu. The lepton is chosen for the loop and the hadronic contribution alike. */
gboolean breit_setting_choose(BreitScene *scene, const char *path, const char *value,
                              GError **error);

/* Whether a value that its slider counts in M is given with a unit. A bare number is then GeV. */
gboolean breit_setting_is_in_gev(const BreitScene *scene, const char *path);

/* Adds a decay channel if the line has none. */
gboolean breit_setting_provide_channel(BreitScene *scene, const char *line, GError **error);

G_END_DECLS

/* Whether view.sliders may name it: it has a slider, or is a choice in the physics. */
gboolean breit_key_suits_slide(const BreitKey *key);
