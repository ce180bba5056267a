/* What the window remembers from one run to the next, and the file that holds it. */
#pragma once

#include "scene/scene.h"

G_BEGIN_DECLS

/* Owns all its members. */
typedef struct {
    BreitScene *scene;
    BreitScene *baseline;
    gboolean modified;
    char *name;           /* of the document */
    char *path, *builtin; /* its origin; either may be NULL */
    int width, height;
    gboolean maximized;
    char *color_scheme;
} BreitState;

void breit_state_free(BreitState *state);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(BreitState, breit_state_free)

/* The caller frees it. */
char *breit_state_get_path(void);

/* NULL without an error if there is no file yet. A file that is damaged, or from a newer version,
 * is refused and kept under another name, which the error tells. */
BreitState *breit_state_read(GError **error);

/* Writes atomically, from any thread, unless a state with a higher `serial` is written already.
 * Unsaved changes that another running Breit has left in the file go to the drafts first. */
gboolean breit_state_write(const BreitState *state, guint serial, GError **error);

G_END_DECLS
