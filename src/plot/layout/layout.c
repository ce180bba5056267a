#include "plot/layout/fit.h"
#include "plot/layout/layout-private.h"

#include <math.h>

enum {
    MAX_AVOIDED_COMPANIONS = 32,
};

double breit_style_type_size(const BreitPlotStyle *style, double width, double height)
{
    /* 9 pt in a journal's column and 20 pt on a slide. */
    double size = style->type_size > 0 ? style->type_size : 9 * pow(width * height / 45000, 0.33);
    size *= style->type_scale > 0 ? style->type_scale : 1;
    return fmin(size, fmin(width / 17, height / 12.5));
}

static gboolean has_text(const char *markup)
{
    return markup != NULL && *markup != '\0';
}

BreitLabel *breit_parameters_label(const char *markup, double em, double width, int max_lines)
{
    BreitLabelFormat format = {
        .size = 0.8 * em,
        .max_width = width,
        .max_lines = max_lines,
        .min_shrink = 0.85,
        .centred = TRUE,
        .as_list = TRUE,
    };
    BreitLabel *label = breit_label_new(markup, &format);
    label->colour = BREIT_COLOUR_FAINT_INK;
    return label;
}

static void add_heading(BreitLayout *layout, BreitLabel *label)
{
    BreitRect body = layout->body;
    breit_label_place(label, body.x + body.width / 2, body.y, 0.5, 0);
    layout->body =
        breit_rect_inset(body, (BreitMargins){.top = label->rect.height + 0.1 * layout->plane.em});
    g_ptr_array_add(layout->headings, label);
}

static void add_headings(BreitLayout *layout)
{
    const BreitFigure *figure = layout->figure;
    double em = layout->plane.em;
    double lines_high = layout->page.height / em;
    if (has_text(figure->title) && !layout->style.hide_title) {
        BreitLabelFormat format = {
            .size = 1.05 * em,
            .max_width = layout->body.width,
            .max_lines = lines_high > 15 ? 2 : 1,
            .min_shrink = 0.8,
            .centred = TRUE,
        };
        add_heading(layout, breit_label_new(figure->title, &format));
    }
    if (has_text(figure->parameters) && !layout->style.hide_parameters)
        add_heading(layout, breit_parameters_label(figure->parameters, em, layout->body.width,
                                                   lines_high > 19 ? 3 : 2));
}

/* Centres the headings on the frame. */
static void align_headings(BreitLayout *layout)
{
    double em = layout->plane.em;
    BreitRect frame = layout->plane.frame;
    BreitRect bounds = breit_rect_grown(layout->page, -BREIT_EDGE_GAP * em, 0);
    for (guint i = 0; i < layout->headings->len; i++) {
        BreitLabel *label = layout->headings->pdata[i];
        breit_label_place(label, frame.x + frame.width / 2, label->rect.y, 0.5, 0);
        label->rect = breit_rect_moved_into(label->rect, bounds);
    }
}

static GPtrArray *legend_series(const BreitLayout *layout, const BreitLayoutOptions *options)
{
    GPtrArray *entries = g_ptr_array_new();
    for (guint i = 0; i < layout->figure->series->len && !layout->style.hide_legend; i++) {
        BreitSeries *series = layout->figure->series->pdata[i];
        if (has_text(series->label) && !((options->omit_hidden || layout->style.omit_hidden) &&
                                         breit_viewport_hides(&layout->viewport, series->id)))
            g_ptr_array_add(entries, series);
    }
    if (layout->map != NULL && layout->map->field->has_gaps && !layout->style.hide_legend)
        g_ptr_array_add(entries, &layout->map->no_answer);
    return entries;
}

static void avoid_companions(const BreitLayout *layout, const GPtrArray *companions,
                             BreitOccupancy *occupancy)
{
    guint count = companions != NULL ? MIN(companions->len, MAX_AVOIDED_COMPANIONS) : 0;
    for (guint i = 0; i < count; i++) {
        const BreitFigure *figure =
            companions->pdata[i * (companions->len - 1) / MAX(count - 1, 1)];
        for (guint j = 0; j < figure->series->len; j++) {
            const BreitSeries *series = figure->series->pdata[j];
            /* Measurements are the same at each step. */
            if (series->kind == BREIT_SERIES_POINTS ||
                breit_viewport_hides(&layout->viewport, series->id))
                continue;
            g_autoptr(BreitTrace) trace = breit_trace_new(figure, series, &layout->plane);
            breit_occupancy_add_trace(occupancy, trace);
        }
    }
}

static void place_annotations(BreitLayout *layout, BreitOccupancy *occupancy)
{
    g_ptr_array_set_size(layout->annotations, 0);
    for (guint i = 0; i < layout->figure->annotations->len; i++) {
        BreitPlacedAnnotation *placed =
            breit_annotation_place(layout->figure->annotations->pdata[i], &layout->plane);
        g_ptr_array_add(layout->annotations, placed);
        breit_placed_annotation_occupy(placed, occupancy);
    }
}

/* Lays out the frame and all within it that comes before the legend, and maps that. */
static BreitOccupancy *fill_frame(BreitLayout *layout, const BreitLayoutOptions *options)
{
    const BreitFigure *figure = layout->figure;
    breit_layout_arrange_axes(layout, options->margins);
    BreitOccupancy *occupancy = breit_occupancy_new(layout->plane.frame);

    g_ptr_array_set_size(layout->traces, 0);
    for (guint i = 0; i < figure->series->len; i++) {
        const BreitSeries *series = figure->series->pdata[i];
        if (breit_viewport_hides(&layout->viewport, series->id))
            continue;
        BreitTrace *trace = breit_trace_new(figure, series, &layout->plane);
        breit_occupancy_add_trace(occupancy, trace);
        g_ptr_array_add(layout->traces, trace);
    }
    avoid_companions(layout, options->companions, occupancy);

    if (layout->map != NULL)
        breit_occupancy_add_shading(occupancy, layout->plane.frame);

    BreitRect rect;
    for (guint i = 0; i < figure->marks->len; i++) {
        if (breit_layout_mark_rect(layout, figure->marks->pdata[i], &rect))
            breit_occupancy_add_shading(occupancy, rect);
    }
    BreitXy dot;
    double radius = 0.45 * layout->plane.em;
    if (breit_layout_dot_position(layout, &dot))
        breit_occupancy_add_solid(
            occupancy, breit_rect_grown((BreitRect){dot.x, dot.y, 0, 0}, radius, radius));

    g_ptr_array_set_size(layout->remarks, 0);
    g_clear_pointer(&layout->note, breit_label_free);
    place_annotations(layout, occupancy);
    breit_layout_place_bar_values(layout, occupancy);
    breit_layout_place_note(layout, occupancy);
    return occupancy;
}

static void refill_frame(BreitLayout *layout, const BreitLayoutOptions *options,
                         BreitOccupancy **occupancy)
{
    breit_occupancy_free(*occupancy);
    *occupancy = fill_frame(layout, options);
}

static void put_legend_outside(BreitLayout *layout, const GPtrArray *series,
                               const BreitLayoutOptions *options, BreitOccupancy **occupancy)
{
    double em = layout->plane.em;
    BreitRect body = layout->body;
    BreitLegend *legend = breit_legend_new(
        series, breit_legend_find_outside(series, body, em, layout->figure->legend.side));
    gboolean beside = legend->place.side == BREIT_LEGEND_BESIDE;
    BreitRect strip =
        breit_rect_aligned(body, beside ? legend->rect.width : body.width,
                           beside ? body.height : legend->rect.height, (BreitXy){1, 1});
    layout->body =
        breit_rect_inset(body, beside ? (BreitMargins){.right = strip.width}
                                      : (BreitMargins){.bottom = strip.height + 0.1 * em});
    refill_frame(layout, options, occupancy);

    BreitRect frame = layout->plane.frame;
    BreitRect near_frame =
        beside ? (BreitRect){strip.x, frame.y, strip.width, legend->rect.height}
               : breit_rect_aligned((BreitRect){frame.x, strip.y, frame.width, strip.height},
                                    legend->rect.width, strip.height, (BreitXy){0.5, 0});
    breit_legend_move_into(legend, breit_rect_moved_into(near_frame, strip));
    layout->legend = legend;
}

/* Returns whether it lies within the frame and covers no curve. */
static gboolean put_legend_inside(BreitLayout *layout, const GPtrArray *series,
                                  BreitLegendPlace place, BreitOccupancy *occupancy)
{
    breit_legend_free(layout->legend);
    layout->legend = breit_legend_new(series, place);
    breit_legend_move_into(layout->legend, layout->plane.frame);
    BreitCover cover = breit_occupancy_cover(occupancy, layout->legend->rect);
    layout->legend->on_card = cover.curves > 0 || cover.shading > 0;
    return cover.curves == 0 && breit_rect_holds(layout->plane.frame, layout->legend->rect);
}

/* In an animation the frame must not jump, so a legend stays on its side of the frame. It moves
 * only when a curve reaches it, and covers that curve if there is no other place. */
static gboolean keep_legend(BreitLayout *layout, const GPtrArray *series,
                            const BreitLayoutOptions *options, BreitOccupancy **occupancy)
{
    const BreitLegend *before = options->previous != NULL ? options->previous->legend : NULL;
    if (before == NULL)
        return FALSE;
    if (before->place.side != BREIT_LEGEND_INSIDE) {
        put_legend_outside(layout, series, options, occupancy);
        return TRUE;
    }
    BreitLegendPlace place;
    if (!put_legend_inside(layout, series, before->place, *occupancy) &&
        breit_legend_find_inside(series, &layout->plane, *occupancy, NULL, &place))
        put_legend_inside(layout, series, place, *occupancy);
    return breit_rect_holds(layout->plane.frame, layout->legend->rect);
}

/* In the shape that suits an empty frame, whatever it covers. */
static gboolean grant_legend_wish(BreitLayout *layout, const GPtrArray *series,
                                  const BreitLayoutOptions *options, BreitOccupancy **occupancy)
{
    BreitLegendWish wish = layout->figure->legend;
    if (wish.side == BREIT_LEGEND_ANYWHERE)
        return FALSE;
    g_autoptr(BreitOccupancy) empty = breit_occupancy_new(layout->plane.frame);
    BreitLegendPlace place;
    if (wish.side == BREIT_LEGEND_INSIDE &&
        breit_legend_find_inside(series, &layout->plane, empty, NULL, &place)) {
        place.alignment = (BreitXy){wish.x, 1 - wish.y};
        put_legend_inside(layout, series, place, *occupancy);
    } else {
        put_legend_outside(layout, series, options, occupancy);
    }
    return TRUE;
}

static void place_legend(BreitLayout *layout, const GPtrArray *series, gboolean top_is_free,
                         const BreitLayoutOptions *options, BreitOccupancy **occupancy)
{
    if (grant_legend_wish(layout, series, options, occupancy) ||
        keep_legend(layout, series, options, occupancy))
        return;
    BreitSpan fitted = layout->plane.y;
    BreitLegendPlace place;
    double headroom = 0;
    /* A map has no corner to spare. */
    if (layout->map == NULL && breit_legend_find_inside(series, &layout->plane, *occupancy,
                                                        top_is_free ? &headroom : NULL, &place)) {
        if (headroom > 0) {
            layout->plane.y = breit_span_part(fitted, 0, 1 / (1 - headroom));
            refill_frame(layout, options, occupancy);
        }
        if (put_legend_inside(layout, series, place, *occupancy))
            return;
        /* The headroom has brought more of a curve into the frame. */
        if (breit_legend_find_inside(series, &layout->plane, *occupancy, NULL, &place) &&
            put_legend_inside(layout, series, place, *occupancy))
            return;
    }
    g_clear_pointer(&layout->legend, breit_legend_free);
    layout->plane.y = fitted;
    put_legend_outside(layout, series, options, occupancy);
}

static gboolean has_only_spikes(const BreitFigure *figure)
{
    for (guint i = 0; i < figure->series->len; i++)
        if (((const BreitSeries *)figure->series->pdata[i])->kind != BREIT_SERIES_SPIKES)
            return FALSE;
    return figure->series->len > 0;
}

static void arrange_plot(BreitLayout *layout, const BreitLayoutOptions *options)
{
    BreitFit fit = breit_fit(layout->figure, &layout->viewport, options->companions);
    layout->plane.x = fit.x;
    layout->plane.y = fit.y;
    layout->without_heights =
        has_only_spikes(layout->figure) && !(fit.y_data.max > 0) && fit.top_is_free;
    if (layout->figure->map.grid != NULL)
        layout->map =
            breit_map_layout_new(layout->figure, options->companions,
                                 options->previous != NULL ? options->previous->map : NULL);

    g_autoptr(BreitOccupancy) occupancy = fill_frame(layout, options);
    g_autoptr(GPtrArray) series = legend_series(layout, options);
    if (series->len > 0 && layout->figure->legend.side != BREIT_LEGEND_NOWHERE) {
        place_legend(layout, series, fit.top_is_free, options, &occupancy);
        breit_occupancy_add_solid(occupancy, layout->legend->rect);
    }
    breit_layout_remark_on_scales(layout, occupancy);
    breit_layout_place_mark_labels(layout, occupancy, options->previous);
    if (layout->map != NULL)
        breit_map_layout_trace(layout->map, &layout->viewport, &layout->plane, occupancy);
    align_headings(layout);
}

static GPtrArray *new_labels(void)
{
    return g_ptr_array_new_with_free_func((GDestroyNotify)breit_label_free);
}

BreitLayout *breit_layout_new_full(BreitFigure *figure, const BreitViewport *viewport,
                                   const BreitPlotStyle *style, BreitXy size,
                                   const BreitLayoutOptions *options)
{
    BreitRect page = {0, 0, fmax(size.x, 1), fmax(size.y, 1)};
    double em = breit_style_type_size(style, page.width, page.height);
    BreitSpan unit = {{0, 1}, FALSE};
    BreitLayout *layout = g_new(BreitLayout, 1);
    *layout = (BreitLayout){
        .figure = breit_figure_ref(figure),
        .style = *style,
        .page = page,
        .body = breit_rect_grown(page, -BREIT_EDGE_GAP * em, -BREIT_EDGE_GAP * em),
        .plane = {page, unit, unit, em},
        .headings = new_labels(),
        .axis_labels = new_labels(),
        .remarks = new_labels(),
        .annotations = g_ptr_array_new_with_free_func((GDestroyNotify)breit_placed_annotation_free),
        .mark_spots = g_array_new(FALSE, FALSE, sizeof(int)),
        .traces = g_ptr_array_new_with_free_func((GDestroyNotify)breit_trace_free),
    };
    breit_viewport_assign(&layout->viewport, viewport != NULL ? viewport : &figure->viewport);

    add_headings(layout);
    if (breit_figure_has_axes(figure)) {
        arrange_plot(layout, options);
    } else {
        breit_layout_arrange_diagram(layout);
        g_autoptr(BreitOccupancy) occupancy = breit_occupancy_new(layout->plane.frame);
        place_annotations(layout, occupancy);
        breit_layout_place_mark_labels(layout, occupancy, NULL);
    }
    return layout;
}

BreitLayout *breit_layout_new(BreitFigure *figure, const BreitViewport *viewport,
                              const BreitPlotStyle *style, double width, double height,
                              const BreitLayout *previous)
{
    BreitLayoutOptions options = {0};
    if (previous != NULL && breit_figure_has_axes(previous->figure) &&
        previous->page.width == width && previous->page.height == height &&
        previous->plane.em == breit_style_type_size(style, width, height))
        options = (BreitLayoutOptions){.previous = previous,
                                       .margins = breit_layout_get_margins(previous)};
    return breit_layout_new_full(figure, viewport, style, (BreitXy){width, height}, &options);
}

void breit_layout_free(BreitLayout *layout)
{
    breit_ticks_clear(&layout->x_ticks);
    breit_ticks_clear(&layout->y_ticks);
    g_ptr_array_unref(layout->headings);
    g_ptr_array_unref(layout->axis_labels);
    g_ptr_array_unref(layout->remarks);
    g_ptr_array_unref(layout->annotations);
    g_array_unref(layout->mark_spots);
    g_ptr_array_unref(layout->traces);
    breit_label_free(layout->note);
    breit_legend_free(layout->legend);
    g_clear_pointer(&layout->map, breit_map_layout_free);
    breit_viewport_clear(&layout->viewport);
    breit_figure_unref(layout->figure);
    g_free(layout);
}
