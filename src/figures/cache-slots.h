/* The cache from the inside: named slots, each holding the last thing made for it. */
#pragma once

#include "figures/cache.h"
#include "plot/figure.h"

typedef struct {
    const char *slot;    /* one plot, or one curve of a plot */
    const char *variant; /* what it depends on outside the scene's `groups` */
    const BreitScene *scene;
    unsigned groups; /* what was kept with further groups depends on those as well */
} BreitCacheKey;

typedef struct {
    BreitFigure *figure;
    BreitCurve *curve;
    BreitMapGrid *grid;
    GError *problem;
} BreitCached;

/* Fills `found` with references of its own. A NULL cache holds nothing. */
gboolean breit_figure_cache_find(BreitFigureCache *cache, const BreitCacheKey *key,
                                 BreitCached *found);

/* Copies the key and takes references of its own. */
void breit_figure_cache_keep(BreitFigureCache *cache, const BreitCacheKey *key,
                             const BreitCached *made);

void breit_cached_clear(BreitCached *cached);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(BreitCached, breit_cached_clear)
