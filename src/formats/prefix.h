#pragma once

#include <glib.h>
#include <string.h>

/* From GLib 2.76 on, g_str_has_prefix() measures the whole text first, which makes a scan through a
 * file quadratic. */
static inline gboolean breit_starts_with(const char *text, const char *prefix)
{
    return strncmp(text, prefix, strlen(prefix)) == 0;
}
