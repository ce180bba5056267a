/* Runs one kind of job off the main thread: one job runs, and the newest request waits. */
#pragma once

#include <gio/gio.h>

G_BEGIN_DECLS

typedef struct {
    /* Runs on another thread, so it may touch only `request`. Returns the result, or NULL. */
    gpointer (*run)(gpointer request, GCancellable *cancellable);
    /* Runs on the main thread and borrows `result`; may be NULL. Cancelled jobs never get here. */
    void (*done)(gpointer result, gpointer user_data);
    /* Either may run on any thread: keep widgets out of requests and results. */
    GDestroyNotify free_request;
    GDestroyNotify free_result;
} BreitJobType;

typedef struct BreitWorker BreitWorker;

/* `type` must be static. `user_data` is borrowed until breit_worker_free(). */
BreitWorker *breit_worker_new(const BreitJobType *type, gpointer user_data);

/* Cancels the running job without waiting for it; `done` is not called again. */
void breit_worker_free(BreitWorker *worker);

/* Takes `request`, and drops an older one that still waits. A short job runs to its end and is
 * delivered, so that plots move during a drag; a long one is cancelled in favour of `request`. */
void breit_worker_submit(BreitWorker *worker, gpointer request);

/* For an idle worker: a job that any later request cancels at once. */
void breit_worker_submit_spare(BreitWorker *worker, gpointer request);

/* Delivers what has finished, without a turn of the main loop. If the last job took less than
 * `microseconds`, it waits that long for the rest. `done` must not free the worker meanwhile. */
void breit_worker_catch_up(BreitWorker *worker, gint64 microseconds);

/* TRUE while a job runs or waits. Inside `done`, FALSE means that the result is the newest. */
gboolean breit_worker_is_busy(const BreitWorker *worker);

/* Runs the main loop until no job of any worker, freed or not, is left on a thread. */
void breit_worker_drain_all(void);

G_END_DECLS
