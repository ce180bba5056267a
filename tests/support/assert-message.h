#pragma once

#include <glib.h>
#include <string.h>

static inline void check_contains(const char *text, const char *part, const char *file, int line)
{
    if (text && strstr(text, part))
        return;
    g_autofree char *message = g_strdup_printf("“%s” does not contain “%s”", text, part);
    g_assertion_message(G_LOG_DOMAIN, file, line, "assert_contains", message);
}

#define assert_contains(text, part) check_contains((text), (part), __FILE__, __LINE__)

/* There is an error, and its message contains `part`. */
#define assert_message(error, part) assert_contains((error) ? (error)->message : NULL, (part))
