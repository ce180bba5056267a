#include "app/worker.h"

/* A job that has run this long is given up when a newer request waits. */
#define LONG_JOB_MS 250

struct BreitWorker {
    const BreitJobType *type;
    gpointer user_data;
    GCancellable *running; /* NULL when idle */
    gboolean running_is_long;
    guint long_job_source;
    gpointer waiting;
    gboolean freed;
};

typedef struct {
    const BreitJobType *type;
    gpointer request;
} Job;

static guint jobs_on_threads;

static void start(BreitWorker *worker, gpointer request);

static void job_free(gpointer data)
{
    Job *job = data;
    job->type->free_request(job->request);
    g_free(job);
}

static void run_job(GTask *task, gpointer source G_GNUC_UNUSED, gpointer data,
                    GCancellable *cancellable)
{
    Job *job = data;
    gpointer result = job->type->run(job->request, cancellable);
    g_task_return_pointer(task, result, result ? job->type->free_result : NULL);
}

static void job_finished(GObject *source G_GNUC_UNUSED, GAsyncResult *task, gpointer data)
{
    BreitWorker *worker = data;
    const BreitJobType *type = worker->type;
    gboolean cancelled = g_cancellable_is_cancelled(worker->running);
    gpointer result = g_task_propagate_pointer(G_TASK(task), NULL);

    jobs_on_threads--;
    g_clear_object(&worker->running);
    g_clear_handle_id(&worker->long_job_source, g_source_remove);
    if (worker->waiting)
        start(worker, g_steal_pointer(&worker->waiting));
    if (!cancelled && !worker->freed && type->done)
        type->done(result, worker->user_data);
    if (result)
        type->free_result(result);
    g_rc_box_release(worker);
}

static gboolean job_became_long(gpointer data)
{
    BreitWorker *worker = data;
    worker->long_job_source = 0;
    worker->running_is_long = TRUE;
    if (worker->waiting)
        g_cancellable_cancel(worker->running);
    return G_SOURCE_REMOVE;
}

static void start(BreitWorker *worker, gpointer request)
{
    Job *job = g_new(Job, 1);
    *job = (Job){worker->type, request};
    worker->running = g_cancellable_new();
    worker->running_is_long = FALSE;
    /* At idle priority, so that a finished job which waits behind a slow frame is seen first. */
    worker->long_job_source =
        g_timeout_add_full(G_PRIORITY_HIGH_IDLE, LONG_JOB_MS, job_became_long, worker, NULL);
    jobs_on_threads++;

    g_autoptr(GTask) task =
        g_task_new(NULL, worker->running, job_finished, g_rc_box_acquire(worker));
    g_task_set_task_data(task, job, job_free);
    g_task_run_in_thread(task, run_job);
}

BreitWorker *breit_worker_new(const BreitJobType *type, gpointer user_data)
{
    BreitWorker *worker = g_rc_box_new0(BreitWorker);
    worker->type = type;
    worker->user_data = user_data;
    return worker;
}

void breit_worker_free(BreitWorker *worker)
{
    worker->freed = TRUE;
    g_clear_pointer(&worker->waiting, worker->type->free_request);
    g_clear_handle_id(&worker->long_job_source, g_source_remove);
    g_cancellable_cancel(worker->running);
    g_rc_box_release(worker);
}

void breit_worker_submit(BreitWorker *worker, gpointer request)
{
    g_return_if_fail(worker && request);
    if (!worker->running) {
        start(worker, request);
        return;
    }
    g_clear_pointer(&worker->waiting, worker->type->free_request);
    worker->waiting = request;
    if (worker->running_is_long)
        g_cancellable_cancel(worker->running);
}

gboolean breit_worker_is_busy(const BreitWorker *worker)
{
    return worker->running != NULL;
}

void breit_worker_drain_all(void)
{
    while (jobs_on_threads > 0)
        g_main_context_iteration(NULL, TRUE);
}
