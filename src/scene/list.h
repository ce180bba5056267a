/* The text of a list key: items with commas between, in which %2C is a comma and %25 a per cent. */
#pragma once

#include <glib.h>

/* `text` may be NULL. Empty items are dropped. Free with g_strfreev(). */
GStrv breit_list_split(const char *text);

/* `items` may be NULL. The caller frees it. */
char *breit_list_join(const char *const *items);
