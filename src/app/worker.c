#include "app/worker.h"

/* A job that has run this long is given up when a newer request waits. */
#define LONG_JOB_MS 250

/* Shared by a worker and the job's thread. */
typedef struct {
    const BreitJobType *type;
    gpointer request;
    GCancellable *cancellable;
    BreitWorker *worker; /* main thread only; NULL once the worker no longer waits for it */

    GMutex lock; /* guards the rest */
    GCond finished_changed;
    gboolean finished;
    gpointer result;
    gint64 duration;
} Job;

struct BreitWorker {
    const BreitJobType *type;
    gpointer user_data;
    Job *running; /* NULL when idle */
    gboolean running_is_long;
    gboolean running_is_spare;
    guint long_job_source;
    gpointer waiting;
    gint64 last_duration;
};

static guint jobs_on_threads;

static void start(BreitWorker *worker, gpointer request);

static void job_clear(gpointer data)
{
    Job *job = data;

    job->type->free_request(job->request);
    if (job->result)
        job->type->free_result(job->result);
    g_object_unref(job->cancellable);
    g_mutex_clear(&job->lock);
    g_cond_clear(&job->finished_changed);
}

static void job_unref(gpointer job)
{
    g_atomic_rc_box_release_full(job, job_clear);
}

static void run_job(GTask *task, gpointer source G_GNUC_UNUSED, gpointer data,
                    GCancellable *cancellable)
{
    Job *job = data;
    gint64 began = g_get_monotonic_time();
    gpointer result = job->type->run(job->request, cancellable);

    g_mutex_lock(&job->lock);
    job->result = result;
    job->duration = g_get_monotonic_time() - began;
    job->finished = TRUE;
    g_cond_signal(&job->finished_changed);
    g_mutex_unlock(&job->lock);
    g_task_return_boolean(task, TRUE);
}

/* The running job has finished. `done` comes last, since it may free the worker. */
static void deliver(BreitWorker *worker)
{
    Job *job = g_steal_pointer(&worker->running);

    job->worker = NULL;
    if (!worker->running_is_spare)
        worker->last_duration = job->duration;
    g_clear_handle_id(&worker->long_job_source, g_source_remove);
    if (worker->waiting)
        start(worker, g_steal_pointer(&worker->waiting));
    if (job->type->done && !g_cancellable_is_cancelled(job->cancellable))
        job->type->done(job->result, worker->user_data);
    job_unref(job);
}

static void task_returned(GObject *source G_GNUC_UNUSED, GAsyncResult *task,
                          gpointer data G_GNUC_UNUSED)
{
    const Job *job = g_task_get_task_data(G_TASK(task));

    jobs_on_threads--;
    if (job->worker)
        deliver(job->worker);
}

/* Whether the job has finished by `deadline`. */
static gboolean await_job(Job *job, gint64 deadline)
{
    g_mutex_lock(&job->lock);
    while (!job->finished && g_cond_wait_until(&job->finished_changed, &job->lock, deadline))
        ;
    gboolean finished = job->finished;
    g_mutex_unlock(&job->lock);
    return finished;
}

static void cancel_if_outdated(BreitWorker *worker)
{
    if (worker->waiting && worker->running_is_long && !await_job(worker->running, 0))
        g_cancellable_cancel(worker->running->cancellable);
}

static gboolean job_became_long(gpointer data)
{
    BreitWorker *worker = data;

    worker->long_job_source = 0;
    worker->running_is_long = TRUE;
    cancel_if_outdated(worker);
    return G_SOURCE_REMOVE;
}

static void start(BreitWorker *worker, gpointer request)
{
    Job *job = g_atomic_rc_box_new(Job);

    *job = (Job){.type = worker->type,
                 .request = request,
                 .cancellable = g_cancellable_new(),
                 .worker = worker};
    g_mutex_init(&job->lock);
    g_cond_init(&job->finished_changed);
    worker->running = job;
    worker->running_is_long = worker->running_is_spare = FALSE;
    worker->long_job_source = g_timeout_add(LONG_JOB_MS, job_became_long, worker);
    jobs_on_threads++;

    g_autoptr(GTask) task = g_task_new(NULL, job->cancellable, task_returned, NULL);
    g_task_set_task_data(task, g_atomic_rc_box_acquire(job), job_unref);
    g_task_run_in_thread(task, run_job);
}

BreitWorker *breit_worker_new(const BreitJobType *type, gpointer user_data)
{
    BreitWorker *worker = g_new0(BreitWorker, 1);
    worker->type = type;
    worker->user_data = user_data;
    return worker;
}

void breit_worker_free(BreitWorker *worker)
{
    if (worker->running) {
        worker->running->worker = NULL;
        g_cancellable_cancel(worker->running->cancellable);
        job_unref(worker->running);
    }
    g_clear_pointer(&worker->waiting, worker->type->free_request);
    g_clear_handle_id(&worker->long_job_source, g_source_remove);
    g_free(worker);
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
    cancel_if_outdated(worker);
}

void breit_worker_submit_spare(BreitWorker *worker, gpointer request)
{
    g_return_if_fail(worker && request && !worker->running);

    start(worker, request);
    worker->running_is_long = worker->running_is_spare = TRUE;
}

/* A spare job is waited for only to make room. */
static gboolean is_worth_awaiting(const BreitWorker *worker, gint64 microseconds)
{
    return worker->last_duration < microseconds && (!worker->running_is_spare || worker->waiting);
}

void breit_worker_catch_up(BreitWorker *worker, gint64 microseconds)
{
    gint64 deadline = g_get_monotonic_time() + microseconds;

    while (worker->running &&
           await_job(worker->running, is_worth_awaiting(worker, microseconds) ? deadline : 0))
        deliver(worker);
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
