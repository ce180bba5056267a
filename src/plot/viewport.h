/* How a figure is looked at: zoom, scales and hidden curves. */
#pragma once

#include <glib.h>

typedef struct {
    double min, max;
} BreitRange;

typedef enum {
    BREIT_SCALE_DEFAULT, /* as the figure's axis says */
    BREIT_SCALE_LINEAR,
    BREIT_SCALE_LOG,
} BreitScale;

typedef struct {
    BreitRange range; /* counts only if min < max; else the figure's own range holds */
    BreitScale scale;
} BreitAxisViewport;

/* All zero changes nothing. */
typedef struct {
    BreitAxisViewport x, y;
    GStrv hidden; /* the ids of hidden series; owned; or NULL */
} BreitViewport;

/* Whether both ends are finite and min < max. */
gboolean breit_range_is_set(BreitRange range);

gboolean breit_viewport_equal(const BreitViewport *a, const BreitViewport *b);
/* Replaces `viewport` by a deep copy of `source`. */
void breit_viewport_assign(BreitViewport *viewport, const BreitViewport *source);
void breit_viewport_clear(BreitViewport *viewport);
gboolean breit_viewport_hides(const BreitViewport *viewport, const char *id);
/* Hides the series with this id, or shows them again. */
void breit_viewport_toggle(BreitViewport *viewport, const char *id);

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(BreitViewport, breit_viewport_clear)
