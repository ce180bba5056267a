/* A table by string that forgets what has not been asked for lately. Private to plot/. */
#pragma once

#include <glib.h>

typedef struct BreitCache BreitCache;

/* It keeps between `capacity` and twice as many values. */
BreitCache *breit_cache_new(guint capacity, GDestroyNotify free_value);
void breit_cache_free(BreitCache *cache);

/* The value is the cache's, and lives until the next call. */
gpointer breit_cache_find(BreitCache *cache, const char *key);
/* Takes `value`. */
void breit_cache_add(BreitCache *cache, const char *key, gpointer value);
