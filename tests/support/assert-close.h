#pragma once

#include <glib.h>
#include <math.h>

static inline void check_close(double got, double expected, double relative, double absolute,
                               const char *expression, const char *file, int line)
{
    if (fabs(got - expected) <= absolute + relative * fabs(expected))
        return;
    g_autofree char *message =
        g_strdup_printf("%s is %.17g, expected %.17g: off by %.3g, allowed %.3g", expression, got,
                        expected, fabs(got - expected), absolute + relative * fabs(expected));
    g_assertion_message(G_LOG_DOMAIN, file, line, "assert_close", message);
}

/* |got − expected| ≤ absolute + relative·|expected|. A NaN fails. */
#define assert_close(got, expected, relative, absolute)                                            \
    check_close((got), (expected), (relative), (absolute), #got, __FILE__, __LINE__)
