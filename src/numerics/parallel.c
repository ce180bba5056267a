#include "numerics/parallel.h"

#include <sched.h>
#include <stdatomic.h>

typedef struct {
    atomic_size_t next;
    size_t count;
    BreitParallelFunc func;
    gpointer data;
} Work;

static _Thread_local gboolean inside_parallel_for;

/* g_get_num_processors() counts the cores that taskset or a batch system has taken away, too. */
static unsigned usable_cores(void)
{
#ifdef CPU_COUNT
    cpu_set_t cores;
    if (sched_getaffinity(0, sizeof cores, &cores) == 0)
        return (unsigned)CPU_COUNT(&cores);
#endif
    return g_get_num_processors();
}

static gpointer take_work(gpointer data)
{
    Work *work = data;
    gboolean was_inside = inside_parallel_for;
    inside_parallel_for = TRUE;
    for (size_t index = work->next++; index < work->count; index = work->next++)
        work->func(index, work->data);
    inside_parallel_for = was_inside;
    return NULL;
}

void breit_parallel_for(size_t count, unsigned threads, BreitParallelFunc func, gpointer data)
{
    Work work = {.count = count, .func = func, .data = data};
    size_t wanted = threads > 0 || count < 2 ? threads : usable_cores();
    g_autoptr(GPtrArray) started = g_ptr_array_new();

    for (size_t i = 1; !inside_parallel_for && i < MIN(wanted, count); i++) {
        /* Where no thread can be had, the others do its share. */
        GThread *thread = g_thread_try_new("breit-parallel", take_work, &work, NULL);
        if (thread != NULL)
            g_ptr_array_add(started, thread);
    }
    take_work(&work);
    for (guint i = 0; i < started->len; i++)
        g_thread_join(started->pdata[i]);
}
