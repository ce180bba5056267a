/* The scene that a window shows, with its origin and its history. Main thread only.
 *
 * Signals:
 *
 *   "changed"      The scene is another one now.
 *   "replacing"    breit_document_load() is about to load a scene of this const BreitOrigin *.
 *   "replaced"     Another scene was loaded, or undo went back across a load. "changed" follows.
 *   "interrupted"  Undo, redo, reset or a load is about to happen: end any running gesture.
 *   "status"       The origin, modified, can-undo, can-redo or in-gesture may have changed.
 *   "sweep"        Play begins to run over this const BreitSweep *, or has ended if it is NULL.
 */
#pragma once

#include "figures/export/export.h"
#include "scene/scene.h"

#include <gio/gio.h>

G_BEGIN_DECLS

/* Where a scene came from. At most one member is set; none for a scene out of a figure. */
typedef struct {
    const char *path;    /* the scene file, which Save writes to */
    const char *builtin; /* the name of a built-in scene */
} BreitOrigin;

#define BREIT_TYPE_DOCUMENT (breit_document_get_type())
G_DECLARE_FINAL_TYPE(BreitDocument, breit_document, BREIT, DOCUMENT, GObject)

/* Copies `scene` and `origin`, as all functions here do. */
BreitDocument *breit_document_new(const BreitScene *scene, BreitOrigin origin);

/* Always valid. Owned by the document until its next change: copy it to keep it. */
const BreitScene *breit_document_get_scene(BreitDocument *self);

/* The scene as it was loaded or last saved. */
const BreitScene *breit_document_get_baseline(BreitDocument *self);
BreitOrigin breit_document_get_origin(BreitDocument *self);

/* The folder of its file, or NULL. The caller owns it. */
GFile *breit_document_get_folder(BreitDocument *self);

/* The title, else the file's name, else "Untitled Scene". Plain text; the caller frees it. */
char *breit_document_get_name(BreitDocument *self);
gboolean breit_document_is_modified(BreitDocument *self);

/* To change the scene, change a copy and apply it: that is one undo step. An invalid scene is
 * refused, and an equal one does nothing. */
gboolean breit_document_apply(BreitDocument *self, const BreitScene *scene, GError **error);

/* The same for one breit_scene_set_text(); a NULL `text` restores the key's default. */
gboolean breit_document_set_text(BreitDocument *self, const char *path, const char *text,
                                 GError **error);

/* For choosing what to look at, such as the view: no undo step, and nothing to save. */
void breit_document_navigate(BreitDocument *self, const BreitScene *scene);

/* All changes between these two are one undo step, and the axes hold still. They may nest. */
void breit_document_begin_gesture(BreitDocument *self);
void breit_document_end_gesture(BreitDocument *self);
gboolean breit_document_in_gesture(BreitDocument *self);

/* Whether a gesture with a clear end is going on: a drag or Play. Nothing should jump meanwhile. */
gboolean breit_document_in_motion(BreitDocument *self);

void breit_document_announce_sweep(BreitDocument *self, const BreitSweep *sweep);

/* For input without a clear end, such as typing or a held arrow key: call it before each change.
 * The gesture lasts while calls with the same `control` follow one another quickly. */
void breit_document_sustain_gesture(BreitDocument *self, gconstpointer control);

/* Puts another scene in this one's place. Callers need not ask about unsaved changes: undo brings
 * them back, and the window also keeps them in a file and says so. */
void breit_document_load(BreitDocument *self, const BreitScene *scene, BreitOrigin origin);

/* The scene was written to `path`, which is its origin from now on. */
void breit_document_mark_saved(BreitDocument *self, const char *path);

gboolean breit_document_can_undo(BreitDocument *self);
gboolean breit_document_can_redo(BreitDocument *self);
void breit_document_undo(BreitDocument *self);
void breit_document_redo(BreitDocument *self);

/* Back to the baseline, as one undo step. */
void breit_document_reset(BreitDocument *self);

G_END_DECLS
