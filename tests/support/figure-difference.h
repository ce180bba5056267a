/* Compares two figures in everything that can be drawn or exported. */
#pragma once

#include "plot/figure.h"

#include <math.h>

static inline gboolean same_number(double a, double b)
{
    return a == b || (isnan(a) && isnan(b));
}

static inline gboolean same_text(const char *a, const char *b)
{
    return g_strcmp0(a, b) == 0;
}

static inline gboolean same_numbers(const double *a, const double *b, size_t count)
{
    for (size_t i = 0; a && b && i < count; i++)
        if (!same_number(a[i], b[i]))
            return FALSE;
    return !a == !b;
}

static inline gboolean same_grid(const BreitMapGrid *a, const BreitMapGrid *b)
{
    if (!a || !b)
        return a == b;
    return a->nx == b->nx && a->ny == b->ny && same_numbers(a->x, b->x, a->nx) &&
           same_numbers(a->y, b->y, a->ny) && same_numbers(a->z, b->z, a->nx * a->ny);
}

static inline gboolean same_axis(const BreitAxis *a, const BreitAxis *b)
{
    return same_text(a->label, b->label) && same_text(a->unit, b->unit) && a->log == b->log &&
           same_number(a->min, b->min) && same_number(a->max, b->max) && a->decades == b->decades &&
           a->exponent == b->exponent;
}

static inline gboolean same_dot(const BreitDot *a, const BreitDot *b)
{
    return a->shown == b->shown && same_number(a->x, b->x) && same_number(a->y, b->y) &&
           same_text(a->key, b->key);
}

static inline gboolean same_legend_entry(gconstpointer first, gconstpointer second)
{
    const BreitSeries *a = first;
    const BreitSeries *b = second;
    return a->kind == b->kind && same_text(a->id, b->id) && same_text(a->label, b->label) &&
           a->colour == b->colour && a->dash == b->dash;
}

static inline gboolean same_points(gconstpointer a, gconstpointer b)
{
    return breit_curve_equal(((const BreitSeries *)a)->curve, ((const BreitSeries *)b)->curve) &&
           same_grid(((const BreitSeries *)a)->grid, ((const BreitSeries *)b)->grid);
}

static inline gboolean same_mark(gconstpointer first, gconstpointer second)
{
    const BreitMark *a = first;
    const BreitMark *b = second;
    return same_number(a->from, b->from) && same_number(a->to, b->to) &&
           same_text(a->label, b->label);
}

static inline gboolean same_stroke(gconstpointer first, gconstpointer second)
{
    const BreitStroke *a = first;
    const BreitStroke *b = second;
    return a->kind == b->kind && a->broad == b->broad && same_text(a->label, b->label);
}

static inline gboolean same_items(const GPtrArray *a, const GPtrArray *b, GEqualFunc same)
{
    for (guint i = 0; a->len == b->len && i < a->len; i++)
        if (!same(a->pdata[i], b->pdata[i]))
            return FALSE;
    return a->len == b->len;
}

/* The first part in which they differ, or NULL. */
static inline const char *figure_difference(const BreitFigure *a, const BreitFigure *b)
{
    const struct {
        const char *name;
        gboolean same;
    } parts[] = {
        {"title", same_text(a->title, b->title)},
        {"parameters", same_text(a->parameters, b->parameters)},
        {"note", same_text(a->note, b->note)},
        {"axes", same_axis(&a->x, &b->x) && same_axis(&a->y, &b->y) && same_axis(&a->z, &b->z)},
        {"viewport", breit_viewport_equal(&a->viewport, &b->viewport)},
        {"legend", same_items(a->series, b->series, same_legend_entry)},
        {"curves", same_items(a->series, b->series, same_points)},
        {"dot", same_dot(&a->dot, &b->dot)},
        {"marks", same_items(a->marks, b->marks, same_mark)},
        {"rows", same_items(a->categories, b->categories, g_str_equal)},
        {"drawing", same_items(a->strokes, b->strokes, same_stroke)},
    };
    for (size_t i = 0; i < G_N_ELEMENTS(parts); i++)
        if (!parts[i].same)
            return parts[i].name;
    return NULL;
}
