/* breit-cli scan on two cores against one, beside what the machine allows: two independent
 * processes with half the points each. The argument is the path of breit-cli. */
#include <gio/gio.h>
#include <math.h>
#include <stdio.h>

#define POINTS 20000
#define ROUNDS 5

static GSubprocess *start_scan(const char *program, guint points, const char *threads)
{
    g_autofree char *range = g_strdup_printf("boson.width=0.01M:1M:%u", points);
    g_autoptr(GError) error = NULL;
    GSubprocess *scan = g_subprocess_new(
        G_SUBPROCESS_FLAGS_STDOUT_SILENCE | G_SUBPROCESS_FLAGS_STDERR_SILENCE, &error, program,
        "scan", "z-prime", "z", "amu", "--over", range, "--threads", threads, NULL);
    g_assert_no_error(error);
    return scan;
}

static void finish_scan(GSubprocess *scan)
{
    g_autoptr(GError) error = NULL;
    g_subprocess_wait_check(scan, NULL, &error);
    g_assert_no_error(error);
}

static double time_scans(const char *program, guint processes, const char *threads)
{
    gint64 start = g_get_monotonic_time();
    g_autoptr(GPtrArray) scans = g_ptr_array_new_with_free_func(g_object_unref);

    for (guint i = 0; i < processes; i++)
        g_ptr_array_add(scans, start_scan(program, POINTS / processes, threads));
    for (guint i = 0; i < processes; i++)
        finish_scan(g_ptr_array_index(scans, i));
    return (double)(g_get_monotonic_time() - start) / G_USEC_PER_SEC;
}

int main(int argc, char **argv)
{
    g_assert_cmpint(argc, ==, 2);

    double one_thread = INFINITY;
    double two_threads = INFINITY;
    double two_processes = INFINITY;
    for (guint i = 0; i < ROUNDS; i++) {
        one_thread = fmin(one_thread, time_scans(argv[1], 1, "1"));
        two_threads = fmin(two_threads, time_scans(argv[1], 1, "2"));
        two_processes = fmin(two_processes, time_scans(argv[1], 2, "1"));
    }

    printf("scan of z and amu, %d points, best of %d\n", POINTS, ROUNDS);
    printf("  one thread     %.3f s\n", one_thread);
    printf("  two threads    %.3f s  %.2f times faster\n", two_threads, one_thread / two_threads);
    printf("  two processes  %.3f s  %.2f times faster\n", two_processes,
           one_thread / two_processes);
    return 0;
}
