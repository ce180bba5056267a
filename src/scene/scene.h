/* A scene: everything that the window shows, as settings addressed by a path, "group.key".
 *
 * A scene is a plain value. Copying takes microseconds, copies share nothing that can
 * change, and any number of threads may read one scene while none changes it.
 *
 * Paths ignore letter case. "compare.NAME.boson.n" addresses one change of a comparison.
 * Getters take a path that is known to be well-formed, and fall back on the key's default.
 * Setters check the one value and create its group; a refusal leaves the scene as it was. */
#pragma once

#include "scene/error.h"
#include "scene/keys.h"

G_BEGIN_DECLS

typedef struct BreitScene BreitScene;

/* An empty scene; it becomes valid with a boson.mass. */
BreitScene *breit_scene_new(void);
BreitScene *breit_scene_copy(const BreitScene *scene);
void breit_scene_free(BreitScene *scene);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(BreitScene, breit_scene_free)

/* Whether both would be saved as the same text. */
gboolean breit_scene_equal(const BreitScene *a, const BreitScene *b);

/* The same for the groups of the given kinds alone (bits 1 << BreitGroupKind), to tell what a
 * change has left untouched. */
gboolean breit_scene_equal_in(const BreitScene *a, const BreitScene *b, unsigned kinds);

#define BREIT_LINE_GROUPS                                                                          \
    (1U << BREIT_GROUP_BOSON | 1U << BREIT_GROUP_FERMION | 1U << BREIT_GROUP_GOLDSTONE |           \
     1U << BREIT_GROUP_CHANNEL)
#define BREIT_PHYSICS_GROUPS                                                                       \
    (BREIT_LINE_GROUPS | 1U << BREIT_GROUP_LOOP | 1U << BREIT_GROUP_OBSERVABLE |                   \
     1U << BREIT_GROUP_HVP | 1U << BREIT_GROUP_PI0GAMMA | 1U << BREIT_GROUP_BOUNDS)

/* Whether the scene and each of its comparisons is complete: required keys, channel types that
 * suit their line. Physics that has no answer (a closed channel, a divergence) is not a fault of
 * the scene; the quantities that it concerns refuse. */
gboolean breit_scene_validate(const BreitScene *scene, GError **error);

/* The key that a path such as "boson.dark.xi" or "compare.a.boson.n" ends in. The error suggests
 * the nearest name. */
const BreitKey *breit_key_for_path(const char *path, GError **error);

/* Whether the key is given, rather than left at its default. */
gboolean breit_scene_is_set(const BreitScene *scene, const char *path);
gboolean breit_scene_has_group(const BreitScene *scene, const char *group);

/* The value as a person would type it ("0.8 GeV", "0.25 M", "couplings"), or "" where there is
 * neither a value nor a default. The caller frees it. */
char *breit_scene_get_text(const BreitScene *scene, const char *path);

/* Energies in GeV, flags as 0 or 1. NAN without a value or default, and for a word such as
 * "couplings". */
double breit_scene_get_number(const BreitScene *scene, const char *path);

/* An energy of a line or a channel, divided by the line's mass. */
double breit_scene_get_relative(const BreitScene *scene, const char *path);

/* Whether an energy is given in multiples of M. */
gboolean breit_scene_is_relative(const BreitScene *scene, const char *path);

/* What M stands for in that energy, in GeV. */
double breit_scene_get_line_mass(const BreitScene *scene, const char *path);

gboolean breit_scene_get_flag(const BreitScene *scene, const char *path);

/* A text, a file name, a choice, or the word that stands for an energy; NULL if there is none.
 * Owned by the scene until the key changes. */
const char *breit_scene_get_string(const BreitScene *scene, const char *path);

/* Whether breit_scene_get_string() gives `word`. */
gboolean breit_scene_is(const BreitScene *scene, const char *path, const char *word);

/* The items of a list; empty, never NULL. Free with g_strfreev(). */
GStrv breit_scene_get_list(const BreitScene *scene, const char *path);

/* Reads `text` as the scene file does, but takes a text key's value literally. A file name is
 * relative to the working directory. */
gboolean breit_scene_set_text(BreitScene *scene, const char *path, const char *text,
                              GError **error);

/* An energy is given in GeV and stays a multiple of M if it is one now. */
gboolean breit_scene_set_number(BreitScene *scene, const char *path, double number, GError **error);

/* The same, but the energy no longer follows the line's mass. */
gboolean breit_scene_set_absolute(BreitScene *scene, const char *path, double number,
                                  GError **error);

/* Sets an energy in multiples of the line's mass, which it follows from then on. */
gboolean breit_scene_set_relative(BreitScene *scene, const char *path, double multiple,
                                  GError **error);

void breit_scene_set_flag(BreitScene *scene, const char *path, gboolean flag);
void breit_scene_set_list(BreitScene *scene, const char *path, const char *const *items);

/* "GROUP.KEY=VALUE", as --set gives it. */
gboolean breit_scene_assign(BreitScene *scene, const char *assignment, GError **error);

/* Back to the default. */
void breit_scene_unset(BreitScene *scene, const char *path);

/* Removes a group with its keys, and a line with its channels. What comparisons and [view] say
 * about a removed channel goes with it. */
void breit_scene_remove_group(BreitScene *scene, const char *group);

/* The NAMEs of the groups [PREFIX.NAME] in order: a line's channels for "boson", the comparisons
 * for "compare", the plots that have settings for "plot". Free with g_strfreev(). */
GStrv breit_scene_list_names(const BreitScene *scene, const char *prefix);

G_END_DECLS
