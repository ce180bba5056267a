#include "plot/viewport.h"

#include <math.h>

gboolean breit_range_is_set(BreitRange range)
{
    return isfinite(range.min) && isfinite(range.max) && range.min < range.max;
}

static gboolean axes_equal(BreitAxisViewport a, BreitAxisViewport b)
{
    if (a.scale != b.scale || breit_range_is_set(a.range) != breit_range_is_set(b.range))
        return FALSE;
    return !breit_range_is_set(a.range) ||
           (a.range.min == b.range.min && a.range.max == b.range.max);
}

static gboolean hides_all_of(const BreitViewport *viewport, const BreitViewport *other)
{
    for (GStrv id = other->hidden; id != NULL && *id != NULL; id++) {
        if (!breit_viewport_hides(viewport, *id))
            return FALSE;
    }
    return TRUE;
}

gboolean breit_viewport_equal(const BreitViewport *a, const BreitViewport *b)
{
    return axes_equal(a->x, b->x) && axes_equal(a->y, b->y) && hides_all_of(a, b) &&
           hides_all_of(b, a);
}

void breit_viewport_assign(BreitViewport *viewport, const BreitViewport *source)
{
    GStrv hidden = g_strdupv(source->hidden);
    g_strfreev(viewport->hidden);
    *viewport = *source;
    viewport->hidden = hidden;
}

void breit_viewport_clear(BreitViewport *viewport)
{
    g_strfreev(viewport->hidden);
    *viewport = (BreitViewport){0};
}

gboolean breit_viewport_hides(const BreitViewport *viewport, const char *id)
{
    return id != NULL && viewport->hidden != NULL &&
           g_strv_contains((const char *const *)viewport->hidden, id);
}

void breit_viewport_toggle(BreitViewport *viewport, const char *id)
{
    g_return_if_fail(id != NULL);

    g_autoptr(GStrvBuilder) builder = g_strv_builder_new();
    for (GStrv other = viewport->hidden; other != NULL && *other != NULL; other++) {
        if (!g_str_equal(*other, id))
            g_strv_builder_add(builder, *other);
    }
    if (!breit_viewport_hides(viewport, id))
        g_strv_builder_add(builder, id);
    g_strfreev(viewport->hidden);
    viewport->hidden = g_strv_builder_end(builder);
}
