#include "app/worker.h"

/* A job is a number. It stays on its thread until it is let through the gate, or cancelled. */
static int gate;
static int started;
static int live_requests;

static gpointer run(gpointer request, GCancellable *cancellable)
{
    int number = *(int *)request;

    g_atomic_int_inc(&started);
    while (g_atomic_int_get(&gate) < number && !g_cancellable_is_cancelled(cancellable))
        g_usleep(200);
    return g_strdup_printf("%d ", number);
}

static void done(gpointer result, gpointer log)
{
    g_string_append(log, result);
}

static void free_request(gpointer request)
{
    g_atomic_int_add(&live_requests, -1);
    g_free(request);
}

static const BreitJobType job = {run, done, free_request, g_free};

static void submit(BreitWorker *worker, int number)
{
    g_atomic_int_inc(&live_requests);
    breit_worker_submit(worker, g_memdup2(&number, sizeof number));
}

static BreitWorker *worker_new(GString *log)
{
    g_atomic_int_set(&gate, 0);
    g_atomic_int_set(&started, 0);
    return breit_worker_new(&job, log);
}

static void assert_all_freed(void)
{
    breit_worker_drain_all();
    /* The thread may let go of its task a moment after the main loop has. */
    for (int i = 0; i < 10000 && g_atomic_int_get(&live_requests) > 0; i++)
        g_usleep(1000);
    g_assert_cmpint(g_atomic_int_get(&live_requests), ==, 0);
}

static void test_running_and_last_are_delivered(void)
{
    g_autoptr(GString) log = g_string_new(NULL);
    BreitWorker *worker = worker_new(log);

    g_atomic_int_set(&gate, 100);
    for (int number = 1; number <= 100; number++)
        submit(worker, number);
    g_assert_true(breit_worker_is_busy(worker));
    breit_worker_drain_all();
    g_assert_cmpstr(log->str, ==, "1 100 ");
    g_assert_cmpint(g_atomic_int_get(&started), ==, 2);
    g_assert_false(breit_worker_is_busy(worker));
    breit_worker_free(worker);
    assert_all_freed();
}

static void test_long_job_gives_way(void)
{
    g_autoptr(GString) log = g_string_new(NULL);
    BreitWorker *worker = worker_new(log);

    submit(worker, 5);
    submit(worker, 0);
    breit_worker_drain_all();
    g_assert_cmpstr(log->str, ==, "0 ");
    breit_worker_free(worker);
    assert_all_freed();
}

static gboolean open_gate(gpointer data G_GNUC_UNUSED)
{
    g_atomic_int_set(&gate, 100);
    return G_SOURCE_REMOVE;
}

static void test_long_job_alone_finishes(void)
{
    g_autoptr(GString) log = g_string_new(NULL);
    BreitWorker *worker = worker_new(log);

    submit(worker, 5);
    g_timeout_add(600, open_gate, NULL);
    breit_worker_drain_all();
    g_assert_cmpstr(log->str, ==, "5 ");
    breit_worker_free(worker);
    assert_all_freed();
}

static void test_catching_up(void)
{
    g_autoptr(GString) log = g_string_new(NULL);
    BreitWorker *worker = worker_new(log);

    submit(worker, 1);
    submit(worker, 2);
    breit_worker_catch_up(worker, 1000);
    g_assert_cmpstr(log->str, ==, "");
    g_atomic_int_set(&gate, 100);
    breit_worker_catch_up(worker, 60 * G_TIME_SPAN_SECOND);
    g_assert_cmpstr(log->str, ==, "1 2 ");
    assert_all_freed();
    g_assert_cmpstr(log->str, ==, "1 2 ");
    breit_worker_free(worker);
}

static void test_free_while_running(void)
{
    g_autoptr(GString) log = g_string_new(NULL);
    BreitWorker *worker = worker_new(log);

    submit(worker, 5);
    submit(worker, 6);
    breit_worker_free(worker);
    assert_all_freed();
    g_assert_cmpstr(log->str, ==, "");
    g_assert_cmpint(g_atomic_int_get(&started), ==, 1);
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/worker/running-and-last-are-delivered", test_running_and_last_are_delivered);
    g_test_add_func("/worker/long-job-gives-way", test_long_job_gives_way);
    g_test_add_func("/worker/long-job-alone-finishes", test_long_job_alone_finishes);
    g_test_add_func("/worker/catching-up", test_catching_up);
    g_test_add_func("/worker/free-while-running", test_free_while_running);
    return g_test_run();
}
