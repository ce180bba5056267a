#include "app/document.h"

#include <glib/gi18n.h>

#include "scene/key-names.h"

#define MAX_UNDO_STEPS 1000
#define SUSTAIN_MS 600

/* What all states since one load have in common. */
typedef struct {
    char *path;
    char *builtin;
    BreitScene *baseline;
    guint baseline_revision;
} Source;

typedef struct {
    BreitScene *scene;
    Source *source;
    guint revision; /* an edit makes a new one; navigating does not */
} State;

struct _BreitDocument {
    GObject parent;
    State *now;
    GQueue past, future; /* of State, the nearest first */
    guint last_revision;
    guint gestures;
    gboolean step_is_open; /* further changes join the newest undo step */
    gconstpointer sustained_control;
    gboolean sustained_change_is_due; /* the next change is that control's */
    guint sustain_source;
};

G_DEFINE_FINAL_TYPE(BreitDocument, breit_document, G_TYPE_OBJECT)

enum {
    CHANGED,
    REPLACED,
    INTERRUPTED,
    STATUS,
    N_SIGNALS
};
static guint signals[N_SIGNALS];

static void source_clear(gpointer data)
{
    Source *source = data;
    g_free(source->path);
    g_free(source->builtin);
    breit_scene_free(source->baseline);
}

static void state_free(gpointer data)
{
    State *state = data;
    breit_scene_free(state->scene);
    g_rc_box_release_full(state->source, source_clear);
    g_free(state);
}

static State *state_new(const BreitScene *scene, Source *source, guint revision)
{
    State *state = g_new(State, 1);
    *state = (State){breit_scene_copy(scene), source, revision};
    return state;
}

static State *loaded_state_new(BreitDocument *self, const BreitScene *scene, BreitOrigin origin)
{
    Source *source = g_rc_box_new(Source);
    *source = (Source){g_strdup(origin.path), g_strdup(origin.builtin), breit_scene_copy(scene),
                       ++self->last_revision};
    return state_new(scene, source, source->baseline_revision);
}

static void emit(BreitDocument *self, int signal)
{
    g_signal_emit(self, signals[signal], 0);
}

static void announce(BreitDocument *self, gboolean replaced)
{
    if (replaced)
        emit(self, REPLACED);
    emit(self, CHANGED);
    emit(self, STATUS);
}

/* Takes `next`. */
static void advance(BreitDocument *self, State *next)
{
    gboolean replaced = next->source != self->now->source;

    if (self->step_is_open)
        state_free(self->now);
    else
        g_queue_push_head(&self->past, self->now);
    if (self->past.length > MAX_UNDO_STEPS)
        state_free(g_queue_pop_tail(&self->past));
    g_queue_clear_full(&self->future, state_free);
    self->now = next;
    self->step_is_open = self->gestures > 0;
    announce(self, replaced);
}

/* A gesture that ends where it began leaves no undo step. */
static void close_step(BreitDocument *self)
{
    State *before = g_queue_peek_head(&self->past);

    if (self->step_is_open && before && before->source == self->now->source &&
        breit_scene_equal(before->scene, self->now->scene)) {
        self->now->revision = before->revision;
        state_free(g_queue_pop_head(&self->past));
    }
    self->step_is_open = FALSE;
}

static void end_sustained_gesture(BreitDocument *self)
{
    if (!self->sustained_control)
        return;
    self->sustained_control = NULL;
    g_clear_handle_id(&self->sustain_source, g_source_remove);
    breit_document_end_gesture(self);
}

static void interrupt(BreitDocument *self)
{
    emit(self, INTERRUPTED);
    end_sustained_gesture(self);
    close_step(self);
}

static void breit_document_finalize(GObject *object)
{
    BreitDocument *self = BREIT_DOCUMENT(object);

    g_clear_handle_id(&self->sustain_source, g_source_remove);
    g_queue_clear_full(&self->past, state_free);
    g_queue_clear_full(&self->future, state_free);
    state_free(self->now);
    G_OBJECT_CLASS(breit_document_parent_class)->finalize(object);
}

static void breit_document_class_init(BreitDocumentClass *class)
{
    static const char *const names[] = {"changed", "replaced", "interrupted", "status"};

    G_OBJECT_CLASS(class)->finalize = breit_document_finalize;
    for (int i = 0; i < N_SIGNALS; i++)
        signals[i] = g_signal_new(names[i], BREIT_TYPE_DOCUMENT, G_SIGNAL_RUN_LAST, 0, NULL, NULL,
                                  NULL, G_TYPE_NONE, 0);
    g_signal_new("replacing", BREIT_TYPE_DOCUMENT, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL,
                 G_TYPE_NONE, 1, G_TYPE_POINTER);
    g_signal_new("sweep", BREIT_TYPE_DOCUMENT, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL, G_TYPE_NONE,
                 1, G_TYPE_POINTER);
}

static void breit_document_init(BreitDocument *self G_GNUC_UNUSED)
{
}

BreitDocument *breit_document_new(const BreitScene *scene, BreitOrigin origin)
{
    BreitDocument *self = g_object_new(BREIT_TYPE_DOCUMENT, NULL);
    self->now = loaded_state_new(self, scene, origin);
    return self;
}

const BreitScene *breit_document_get_scene(BreitDocument *self)
{
    return self->now->scene;
}

const BreitScene *breit_document_get_baseline(BreitDocument *self)
{
    return self->now->source->baseline;
}

BreitOrigin breit_document_get_origin(BreitDocument *self)
{
    return (BreitOrigin){self->now->source->path, self->now->source->builtin};
}

GFile *breit_document_get_folder(BreitDocument *self)
{
    const char *path = breit_document_get_origin(self).path;
    g_autofree char *folder = path ? g_path_get_dirname(path) : NULL;
    return folder ? g_file_new_for_path(folder) : NULL;
}

char *breit_document_get_name(BreitDocument *self)
{
    const char *title = breit_scene_get_string(self->now->scene, KEY_SCENE_TITLE);

    if (title && *title)
        return g_strdelimit(g_strdup(title), "\n", ' ');
    if (self->now->source->path)
        return g_filename_display_basename(self->now->source->path);
    return g_strdup(_("Untitled Scene"));
}

gboolean breit_document_is_modified(BreitDocument *self)
{
    const State *now = self->now;
    return now->revision != now->source->baseline_revision &&
           !breit_scene_equal(now->scene, now->source->baseline);
}

gboolean breit_document_apply(BreitDocument *self, const BreitScene *scene, GError **error)
{
    g_return_val_if_fail(BREIT_IS_DOCUMENT(self) && scene, FALSE);

    gboolean sustained = self->sustained_change_is_due;
    self->sustained_change_is_due = FALSE;
    if (breit_scene_equal(scene, self->now->scene))
        return TRUE;
    if (!breit_scene_validate(scene, error))
        return FALSE;
    if (!sustained)
        end_sustained_gesture(self);
    advance(self, state_new(scene, g_rc_box_acquire(self->now->source), ++self->last_revision));
    return TRUE;
}

gboolean breit_document_set_text(BreitDocument *self, const char *path, const char *text,
                                 GError **error)
{
    g_autoptr(BreitScene) scene = breit_scene_copy(self->now->scene);

    if (!text)
        breit_scene_unset(scene, path);
    else if (!breit_scene_set_text(scene, path, text, error))
        return FALSE;
    return breit_document_apply(self, scene, error);
}

void breit_document_navigate(BreitDocument *self, const BreitScene *scene)
{
    if (breit_scene_equal(scene, self->now->scene))
        return;
    breit_scene_free(self->now->scene);
    self->now->scene = breit_scene_copy(scene);
    announce(self, FALSE);
}

void breit_document_begin_gesture(BreitDocument *self)
{
    self->gestures++;
    end_sustained_gesture(self);
    close_step(self);
    emit(self, STATUS);
}

void breit_document_end_gesture(BreitDocument *self)
{
    g_return_if_fail(self->gestures > 0);
    self->gestures--;
    close_step(self);
    emit(self, STATUS);
}

gboolean breit_document_in_gesture(BreitDocument *self)
{
    return self->gestures > 0;
}

gboolean breit_document_in_motion(BreitDocument *self)
{
    return self->gestures > (self->sustained_control ? 1U : 0U);
}

void breit_document_announce_sweep(BreitDocument *self, const BreitSweep *sweep)
{
    g_signal_emit_by_name(self, "sweep", sweep);
}

static gboolean sustain_expired(gpointer data)
{
    BreitDocument *self = data;
    self->sustain_source = 0;
    end_sustained_gesture(self);
    return G_SOURCE_REMOVE;
}

void breit_document_sustain_gesture(BreitDocument *self, gconstpointer control)
{
    g_return_if_fail(control);

    if (self->sustained_control != control) {
        self->gestures += self->sustained_control ? 0 : 1;
        self->sustained_control = control;
        close_step(self);
        emit(self, STATUS);
    }
    self->sustained_change_is_due = TRUE;
    g_clear_handle_id(&self->sustain_source, g_source_remove);
    self->sustain_source = g_timeout_add(SUSTAIN_MS, sustain_expired, self);
}

void breit_document_load(BreitDocument *self, const BreitScene *scene, BreitOrigin origin)
{
    g_return_if_fail(BREIT_IS_DOCUMENT(self) && scene);

    interrupt(self);
    State *next = loaded_state_new(self, scene, origin);
    g_signal_emit_by_name(self, "replacing",
                          &(BreitOrigin){next->source->path, next->source->builtin});
    /* A scene that was only looked at leaves nothing to undo. */
    self->step_is_open = self->past.length == 0 && !breit_document_is_modified(self);
    advance(self, next);
    self->step_is_open = FALSE;
}

void breit_document_mark_saved(BreitDocument *self, const char *path)
{
    Source *source = self->now->source;
    Source saved = {g_strdup(path), NULL, breit_scene_copy(self->now->scene), self->now->revision};

    source_clear(source);
    *source = saved;
    emit(self, STATUS);
}

gboolean breit_document_can_undo(BreitDocument *self)
{
    return self->past.length > 0;
}

gboolean breit_document_can_redo(BreitDocument *self)
{
    return self->future.length > 0;
}

static void travel(BreitDocument *self, GQueue *from, GQueue *to)
{
    interrupt(self);
    if (from->length == 0)
        return;

    const Source *source = self->now->source;
    g_queue_push_head(to, self->now);
    self->now = g_queue_pop_head(from);
    announce(self, self->now->source != source);
}

void breit_document_undo(BreitDocument *self)
{
    travel(self, &self->past, &self->future);
}

void breit_document_redo(BreitDocument *self)
{
    travel(self, &self->future, &self->past);
}

void breit_document_reset(BreitDocument *self)
{
    interrupt(self);

    Source *source = self->now->source;
    if (!breit_scene_equal(self->now->scene, source->baseline))
        advance(self,
                state_new(source->baseline, g_rc_box_acquire(source), source->baseline_revision));
    self->step_is_open = FALSE;
}
