/* "Did you mean …?" for misspelt names. */
#pragma once

#include <glib.h>

G_BEGIN_DECLS

/* The name that is fewest edits from `typed`, ignoring letter case; NULL if none is close.
 * `names` is NULL-terminated. */
const char *breit_nearest_name(const char *typed, const char *const *names);

/* A sentence to follow a refusal: it suggests the nearest name, or else lists them all. The
 * caller frees it. */
char *breit_suggest_name(const char *typed, const char *const *names);

G_END_DECLS
