#include "figures/cache-slots.h"

#include "scene/key-names.h"
#include "scene/scene-physics.h"

struct BreitFigureCache {
    GMutex lock;
    GHashTable *slots; /* name → Entry */
};

/* Reference-counted, so that it is compared outside the lock. */
typedef struct {
    char *variant;
    BreitScene *scene;
    unsigned groups;
    BreitCached cached;
} Entry;

void breit_cached_clear(BreitCached *cached)
{
    g_clear_pointer(&cached->figure, breit_figure_unref);
    g_clear_pointer(&cached->curve, breit_curve_unref);
    g_clear_pointer(&cached->grid, breit_map_grid_unref);
    g_clear_error(&cached->problem);
}

static BreitCached cached_copy(const BreitCached *cached)
{
    return (BreitCached){
        .figure = cached->figure ? breit_figure_ref(cached->figure) : NULL,
        .curve = cached->curve ? breit_curve_ref(cached->curve) : NULL,
        .grid = cached->grid ? breit_map_grid_ref(cached->grid) : NULL,
        .problem = cached->problem ? g_error_copy(cached->problem) : NULL,
    };
}

static void entry_clear(gpointer data)
{
    Entry *entry = data;
    g_free(entry->variant);
    breit_scene_free(entry->scene);
    breit_cached_clear(&entry->cached);
}

static void entry_release(gpointer entry)
{
    g_atomic_rc_box_release_full(entry, entry_clear);
}

BreitFigureCache *breit_figure_cache_new(void)
{
    BreitFigureCache *cache = g_atomic_rc_box_new0(BreitFigureCache);
    g_mutex_init(&cache->lock);
    cache->slots = g_hash_table_new_full(g_str_hash, g_str_equal, g_free, entry_release);
    return cache;
}

BreitFigureCache *breit_figure_cache_ref(BreitFigureCache *cache)
{
    return g_atomic_rc_box_acquire(cache);
}

static void cache_finalize(gpointer data)
{
    BreitFigureCache *cache = data;
    g_hash_table_unref(cache->slots);
    g_mutex_clear(&cache->lock);
}

void breit_figure_cache_unref(BreitFigureCache *cache)
{
    g_atomic_rc_box_release_full(cache, cache_finalize);
}

void breit_figure_cache_clear(BreitFigureCache *cache)
{
    g_mutex_lock(&cache->lock);
    g_hash_table_remove_all(cache->slots);
    g_mutex_unlock(&cache->lock);
}

/* Two scenes that name one file may have read it at different times. */
static gboolean share_their_data(const BreitScene *a, const BreitScene *b, unsigned groups)
{
    static const struct {
        BreitGroupKind kind;
        const char *name;
    } readers[] = {
        {BREIT_GROUP_BOSON, "boson"},
        {BREIT_GROUP_FERMION, "fermion"},
        {BREIT_GROUP_GOLDSTONE, "goldstone"},
        {BREIT_GROUP_HVP, "hvp"},
    };
    for (size_t i = 0; i < G_N_ELEMENTS(readers); i++) {
        if ((groups & 1U << readers[i].kind) &&
            breit_scene_get_measured(a, readers[i].name, NULL) !=
                breit_scene_get_measured(b, readers[i].name, NULL))
            return FALSE;
    }
    return TRUE;
}

static gboolean agree_in(const BreitScene *a, const BreitScene *b, unsigned groups)
{
    /* The fermion's mass defaults to the lepton's, in a comparison too. */
    if ((groups & 1U << BREIT_GROUP_FERMION) &&
        !breit_scene_is(a, KEY_LOOP_LEPTON, breit_scene_get_string(b, KEY_LOOP_LEPTON)))
        return FALSE;
    return breit_scene_equal_in(a, b, groups) && share_their_data(a, b, groups);
}

gboolean breit_figure_cache_find(BreitFigureCache *cache, const BreitCacheKey *key,
                                 BreitCached *found)
{
    if (!cache)
        return FALSE;
    g_mutex_lock(&cache->lock);
    Entry *entry = g_hash_table_lookup(cache->slots, key->slot);
    if (entry)
        g_atomic_rc_box_acquire(entry);
    g_mutex_unlock(&cache->lock);
    if (!entry)
        return FALSE;

    gboolean current = g_strcmp0(entry->variant, key->variant) == 0 &&
                       agree_in(entry->scene, key->scene, entry->groups | key->groups);
    if (current)
        *found = cached_copy(&entry->cached);
    entry_release(entry);
    return current;
}

void breit_figure_cache_keep(BreitFigureCache *cache, const BreitCacheKey *key,
                             const BreitCached *made)
{
    if (!cache)
        return;
    Entry *entry = g_atomic_rc_box_new(Entry);
    *entry = (Entry){g_strdup(key->variant), breit_scene_copy(key->scene), key->groups,
                     cached_copy(made)};
    g_mutex_lock(&cache->lock);
    g_hash_table_replace(cache->slots, g_strdup(key->slot), entry);
    g_mutex_unlock(&cache->lock);
}
