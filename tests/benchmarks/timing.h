#pragma once

#include <glib.h>
#include <math.h>
#include <time.h>

static inline double thread_seconds(void)
{
    struct timespec now;
    clock_gettime(CLOCK_THREAD_CPUTIME_ID, &now);
    return (double)now.tv_sec + 1e-9 * (double)now.tv_nsec;
}

/* The calling thread's time for one call: the least of as many as fit in a second, or three. */
static inline double best_seconds(void (*work)(gpointer data), gpointer data)
{
    double best = INFINITY, start = thread_seconds();
    for (int round = 0; round < 3 || thread_seconds() - start < 1; round++) {
        double before = thread_seconds();
        work(data);
        best = fmin(best, thread_seconds() - before);
    }
    return best;
}

static inline double largest_relative_difference(size_t count, const double *got,
                                                 const double *exact)
{
    double largest = 0;
    for (size_t i = 0; i < count; i++) {
        double difference = fabs(got[i] / exact[i] - 1);
        largest = isnan(difference) ? INFINITY : fmax(largest, difference);
    }
    return largest;
}
