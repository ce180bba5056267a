/* Draws a layout over a faint copy of an earlier figure's curves. */
#include "plot/layout/layout-private.h"

static gboolean has_curve(const BreitFigure *figure, const BreitCurve *curve)
{
    for (guint i = 0; i < figure->series->len; i++) {
        if (breit_curve_equal(((const BreitSeries *)figure->series->pdata[i])->curve, curve))
            return TRUE;
    }
    return FALSE;
}

static GPtrArray *trace_changed_series(const BreitLayout *layout, const BreitFigure *earlier)
{
    GPtrArray *traces = g_ptr_array_new_with_free_func((GDestroyNotify)breit_trace_free);
    for (guint i = 0; i < earlier->series->len; i++) {
        const BreitSeries *series = earlier->series->pdata[i];
        if (has_curve(layout->figure, series->curve) ||
            breit_viewport_hides(&layout->viewport, series->id))
            continue;
        BreitTrace *trace = breit_trace_new(earlier, series, &layout->plane);
        /* Two layers of shading would read as a third quantity. */
        g_array_set_size(trace->shading, 0);
        g_ptr_array_add(traces, trace);
    }
    return traces;
}

void breit_layout_draw_over(const BreitLayout *layout, const BreitFigure *earlier, double opacity,
                            cairo_t *cr)
{
    BreitPainter painter = breit_painter_new(cr, layout->style.theme);
    g_autoptr(GPtrArray) traces = trace_changed_series(layout, earlier);
    BreitLayout copy = *layout;

    copy.traces = traces;
    breit_painter_fill_background(&painter, layout->page);
    if (traces->len > 0) {
        /* Under the veil, coarser smoothing does not show. */
        cairo_save(cr);
        cairo_set_antialias(cr, CAIRO_ANTIALIAS_FAST);
        breit_layout_paint_series(&copy, &painter);
        cairo_restore(cr);
        breit_layout_draw_veil(layout, cr, 1 - opacity);
    }
    breit_layout_paint(layout, &painter);
}
