#include "app/session.h"

#include "app/course/trying.h"
#include "app/drafts.h"
#include "app/notice.h"
#include "app/question.h"
#include "app/state-file.h"
#include "app/worker.h"
#include "scene/file/builtin.h"
#include "scene/file/scene-file.h"

#include <glib/gi18n.h>

#define RECORD_DELAY_MS 300
#define RECORD_DELAY_IN_GESTURE_MS 3000
#define MAX_WINDOW_SIDE 16384

struct BreitSession {
    BreitState *last; /* of the run before, or NULL */
    GError *read_error;
    GtkWindow *window;
    BreitDocument *document;
    BreitWorker *recorder;
    guint record_source;
    gboolean in_gesture;
};

typedef struct {
    BreitState *state;
    guint serial;
} Record;

static Record *record_new(const BreitSession *session)
{
    static guint serial;
    BreitOrigin origin = breit_document_get_origin(session->document);
    g_autoptr(GVariant) scheme =
        g_action_group_get_action_state(G_ACTION_GROUP(session->window), "color-scheme");
    BreitState *state = g_new(BreitState, 1);
    Record *record = g_new(Record, 1);

    *state = (BreitState){
        .scene = breit_scene_copy(breit_document_get_scene(session->document)),
        .baseline = breit_scene_copy(breit_document_get_baseline(session->document)),
        .modified = breit_document_is_modified(session->document),
        .name = breit_document_get_name(session->document),
        .path = g_strdup(origin.path),
        .builtin = g_strdup(origin.builtin),
        .maximized = gtk_window_is_maximized(session->window),
        .color_scheme = g_variant_dup_string(scheme, NULL),
    };
    gtk_window_get_default_size(session->window, &state->width, &state->height);
    *record = (Record){state, ++serial};
    return record;
}

static void record_free(gpointer data)
{
    Record *record = data;
    breit_state_free(record->state);
    g_free(record);
}

/* A failure here is not reported: the last write, on closing, asks the user if it fails too. */
static gpointer write_record(gpointer data, GCancellable *cancellable G_GNUC_UNUSED)
{
    const Record *record = data;
    breit_state_write(record->state, record->serial, NULL);
    return NULL;
}

static const BreitJobType record_job = {.run = write_record, .free_request = record_free};

static gboolean record_now(gpointer data)
{
    BreitSession *session = data;
    session->record_source = 0;
    breit_worker_submit(session->recorder, record_new(session));
    return G_SOURCE_REMOVE;
}

static void record_soon(BreitSession *session)
{
    gboolean in_gesture = breit_document_in_gesture(session->document);

    if (session->in_gesture && !in_gesture)
        g_clear_handle_id(&session->record_source, g_source_remove);
    session->in_gesture = in_gesture;
    if (!session->record_source)
        session->record_source = g_timeout_add(
            in_gesture ? RECORD_DELAY_IN_GESTURE_MS : RECORD_DELAY_MS, record_now, session);
}

/* What was tried in one lesson is nothing to keep on the way to the next. */
static void keep_draft(BreitSession *session, const BreitOrigin *next)
{
    BreitDocument *document = session->document;
    gboolean in_course = next->builtin && breit_document_get_origin(document).builtin;

    if (!(in_course ? breit_document_holds_work : breit_document_is_modified)(document))
        return;

    GtkWidget *window = GTK_WIDGET(session->window);
    g_autofree char *name = breit_document_get_name(session->document);
    g_autoptr(GError) error = NULL;

    if (!breit_drafts_keep(breit_document_get_scene(session->document), name, &error)) {
        g_autofree char *body = g_strdup_printf(
            _("Undo brings back your changes to “%s” for as long as Breit runs.\n\n%s"), name,
            error->message);
        breit_alert(window, _("Unsaved Changes Could Not Be Kept"), body);
    } else if (!breit_is_presenting(session->window)) {
        breit_toast_with_action(window, _("Your unsaved changes were set aside"), _("_Recover…"),
                                "win.recover");
    }
}

static void close_answered(GtkWidget *window, const char *response)
{
    if (g_str_equal(response, "discard"))
        gtk_window_destroy(GTK_WINDOW(window));
    else if (g_str_equal(response, "save"))
        g_action_group_activate_action(G_ACTION_GROUP(window), "save", NULL);
}

/* Unsaved changes come back with the next start, so closing asks only if they cannot be kept. */
static gboolean close_requested(BreitSession *session)
{
    Record *record = record_new(session);
    g_autoptr(GError) error = NULL;
    gboolean safe =
        breit_state_write(record->state, record->serial, &error) || !record->state->modified;

    record_free(record);
    if (safe)
        return GDK_EVENT_PROPAGATE;

    g_autofree char *body =
        g_strdup_printf(_("They cannot be kept until the next start.\n\n%s"), error->message);
    BreitQuestion question = {
        .heading = _("Save Changes?"),
        .body = body,
        .answers = {{"cancel", _("_Cancel"), FALSE},
                    {"discard", _("_Discard"), TRUE},
                    {"save", _("_Save"), FALSE}},
        .default_id = "save",
    };
    breit_ask(GTK_WIDGET(session->window), &question, close_answered);
    return GDK_EVENT_STOP;
}

static void report_read_error(BreitSession *session)
{
    g_autoptr(GError) error = g_steal_pointer(&session->read_error);

    if (error)
        breit_alert(GTK_WIDGET(session->window), _("Cannot Restore the Last State"),
                    error->message);
}

BreitSession *breit_session_new(void)
{
    BreitSession *session = g_new0(BreitSession, 1);
    session->last = breit_state_read(&session->read_error);
    session->recorder = breit_worker_new(&record_job, NULL);
    return session;
}

void breit_session_free(BreitSession *session)
{
    if (session->window) {
        g_signal_handlers_disconnect_by_data(session->window, session);
        g_signal_handlers_disconnect_by_data(session->document, session);
    }
    g_clear_handle_id(&session->record_source, g_source_remove);
    breit_worker_free(session->recorder);
    g_clear_pointer(&session->last, breit_state_free);
    g_clear_error(&session->read_error);
    g_clear_object(&session->document);
    g_free(session);
}

/* The origin as it is now; NULL if it has gone. */
static BreitScene *reload(BreitOrigin origin)
{
    if (origin.path && g_file_test(origin.path, G_FILE_TEST_IS_REGULAR))
        return breit_scene_load(origin.path, NULL, NULL);

    BreitScene *scene =
        origin.builtin ? breit_builtin_scene_load(origin.builtin, NULL, NULL) : NULL;
    if (scene)
        breit_builtin_scene_translate(scene);
    return scene;
}

BreitDocument *breit_session_create_document(BreitSession *session)
{
    const BreitState *last = session->last;
    BreitOrigin origin = last ? (BreitOrigin){last->path, last->builtin}
                              : (BreitOrigin){.builtin = breit_builtin_scene_names()[0]};
    g_autoptr(BreitScene) fresh = last && last->modified ? NULL : reload(origin);

    if (!last || (fresh && !breit_scene_equal(fresh, last->baseline)))
        return breit_document_new(fresh, origin);

    BreitDocument *document = breit_document_new(last->baseline, origin);
    if (last->modified)
        breit_document_apply(document, last->scene, NULL);
    else
        breit_document_navigate(document, last->scene);
    return document;
}

static void restore_window(const BreitState *last, GtkWindow *window)
{
    if (last->width > 0 && last->height > 0)
        gtk_window_set_default_size(window, MIN(last->width, MAX_WINDOW_SIDE),
                                    MIN(last->height, MAX_WINDOW_SIDE));
    if (last->maximized)
        gtk_window_maximize(window);
    if (last->color_scheme)
        g_action_group_change_action_state(G_ACTION_GROUP(window), "color-scheme",
                                           g_variant_new_string(last->color_scheme));
}

void breit_session_attach(BreitSession *session, GtkWindow *window, BreitDocument *document)
{
    session->window = window;
    session->document = g_object_ref(document);
    if (session->last)
        restore_window(session->last, window);

    g_signal_connect_swapped(session->document, "status", G_CALLBACK(record_soon), session);
    g_signal_connect_swapped(session->document, "replacing", G_CALLBACK(keep_draft), session);
    g_signal_connect_swapped(window, "action-state-changed::color-scheme", G_CALLBACK(record_soon),
                             session);
    g_signal_connect_swapped(window, "close-request", G_CALLBACK(close_requested), session);
    g_signal_connect_swapped(window, "show", G_CALLBACK(report_read_error), session);
}
