/* Remembers figures and curves by the settings that they depend on, so that a change recomputes
 * only what it touches. Its size is bounded, and any number of threads may share it. */
#pragma once

#include "scene/scene.h"

typedef struct BreitFigureCache BreitFigureCache;

BreitFigureCache *breit_figure_cache_new(void);
BreitFigureCache *breit_figure_cache_ref(BreitFigureCache *cache);
void breit_figure_cache_unref(BreitFigureCache *cache);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(BreitFigureCache, breit_figure_cache_unref)

/* Forgets everything, as when a data file has changed on disk. */
void breit_figure_cache_clear(BreitFigureCache *cache);
