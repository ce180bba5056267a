#include "plot/cache.h"

struct BreitCache {
    guint capacity;
    GHashTable *young, *old;
};

BreitCache *breit_cache_new(guint capacity, GDestroyNotify free_value)
{
    BreitCache *cache = g_new(BreitCache, 1);
    cache->capacity = capacity;
    cache->young = g_hash_table_new_full(g_str_hash, g_str_equal, g_free, free_value);
    cache->old = g_hash_table_new_full(g_str_hash, g_str_equal, g_free, free_value);
    return cache;
}

void breit_cache_free(BreitCache *cache)
{
    g_hash_table_unref(cache->young);
    g_hash_table_unref(cache->old);
    g_free(cache);
}

void breit_cache_add(BreitCache *cache, const char *key, gpointer value)
{
    if (g_hash_table_size(cache->young) >= cache->capacity) {
        GHashTable *emptied = cache->old;
        g_hash_table_remove_all(emptied);
        cache->old = cache->young;
        cache->young = emptied;
    }
    g_hash_table_insert(cache->young, g_strdup(key), value);
}

gpointer breit_cache_find(BreitCache *cache, const char *key)
{
    gpointer value = g_hash_table_lookup(cache->young, key);
    gpointer old_key = NULL;
    if (value == NULL && g_hash_table_steal_extended(cache->old, key, &old_key, &value)) {
        breit_cache_add(cache, key, value);
        g_free(old_key);
    }
    return value;
}
