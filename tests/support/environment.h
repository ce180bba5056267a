#pragma once

#include <glib.h>

/* A count or a seed, which an environment variable may override for a longer run. */
static inline guint number_from_environment(const char *variable, guint fallback)
{
    const char *text = g_getenv(variable);
    return text ? (guint)g_ascii_strtoull(text, NULL, 10) : fallback;
}
