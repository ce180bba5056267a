#include "plot/paint/sheet.h"

#include "plot/layout/layout-private.h"

#include <math.h>

#define BEST_ASPECT 1.4

struct BreitSheet {
    BreitArrangement arrangement;
    GPtrArray *figures;
    GPtrArray *companions; /* for each figure, an array of those in its place on all sheets */
};

static GPtrArray *new_figures(void)
{
    return g_ptr_array_new_with_free_func((GDestroyNotify)breit_figure_unref);
}

BreitSheet *breit_sheet_new(BreitArrangement arrangement)
{
    BreitSheet *sheet = g_new(BreitSheet, 1);
    *sheet = (BreitSheet){arrangement, new_figures(), NULL};
    return sheet;
}

void breit_sheet_free(BreitSheet *sheet)
{
    g_ptr_array_unref(sheet->figures);
    g_clear_pointer(&sheet->companions, g_ptr_array_unref);
    g_free(sheet);
}

void breit_sheet_add(BreitSheet *sheet, BreitFigure *figure)
{
    g_ptr_array_add(sheet->figures, breit_figure_ref(figure));
}

guint breit_sheet_get_n_figures(const BreitSheet *sheet)
{
    return sheet->figures->len;
}

BreitFigure *breit_sheet_get_figure(const BreitSheet *sheet, guint index)
{
    g_return_val_if_fail(index < sheet->figures->len, NULL);
    return sheet->figures->pdata[index];
}

void breit_sheets_share_axes(BreitSheet *const *sheets, size_t n_sheets)
{
    g_autoptr(GPtrArray) places = g_ptr_array_new_with_free_func((GDestroyNotify)g_ptr_array_unref);
    for (size_t i = 0; i < n_sheets; i++) {
        for (guint place = 0; place < sheets[i]->figures->len; place++) {
            if (place == places->len)
                g_ptr_array_add(places, new_figures());
            g_ptr_array_add(places->pdata[place],
                            breit_figure_ref(sheets[i]->figures->pdata[place]));
        }
        g_clear_pointer(&sheets[i]->companions, g_ptr_array_unref);
        sheets[i]->companions = g_ptr_array_ref(places);
    }
}

static GPtrArray *companions_of(const BreitSheet *sheet, guint index)
{
    gboolean shares = sheet->companions != NULL && index < sheet->companions->len;
    return shares ? sheet->companions->pdata[index] : NULL;
}

BreitFit breit_sheet_fit(const BreitSheet *sheet, guint index)
{
    const BreitFigure *figure = sheet->figures->pdata[index];
    return breit_fit(figure, &figure->viewport, companions_of(sheet, index));
}

/* A shorter last row shares the whole width. */
static BreitRect grid_cell(BreitRect area, guint count, guint columns, guint index)
{
    guint rows = (count + columns - 1) / columns;
    guint row = index / columns;
    double width = area.width / MIN(columns, count - row * columns);
    double height = area.height / rows;
    return (BreitRect){area.x + (index % columns) * width, area.y + row * height, width, height};
}

static guint best_columns(BreitRect area, guint count)
{
    guint best = 1;
    double least = INFINITY;
    for (guint columns = 1; columns <= count; columns++) {
        double misfit = 0;
        for (guint index = 0; index < count; index++) {
            BreitRect cell = grid_cell(area, count, columns, index);
            misfit += pow(log(cell.width / cell.height / BEST_ASPECT), 2);
        }
        if (misfit < least) {
            least = misfit;
            best = columns;
        }
    }
    return best;
}

BreitRect breit_arrangement_cell(BreitArrangement arrangement, guint count, guint index,
                                 double width, double height)
{
    BreitRect area = {0, 0, width, height};
    g_return_val_if_fail(index < count, area);

    if (arrangement == BREIT_ARRANGE_GRID || count == 1)
        return grid_cell(area, count, best_columns(area, count), index);

    BreitRect rest = {0, height / 2, width, height / 2};
    guint columns = best_columns(rest, count - 1);
    guint rows = 1 + (count - 2 + columns) / columns;
    rest = (BreitRect){0, height / rows, width, height - height / rows};
    return index == 0 ? (BreitRect){0, 0, width, rest.y}
                      : grid_cell(rest, count - 1, columns, index - 1);
}

typedef struct {
    BreitRect cell;
    BreitLayout *layout;
} Panel;

static BreitLayout *lay_out(const BreitSheet *sheet, guint index, const BreitPlotStyle *style,
                            BreitRect cell, BreitMargins margins)
{
    BreitLayoutOptions options = {
        .margins = margins, .omit_hidden = TRUE, .companions = companions_of(sheet, index)};
    return breit_layout_new_full(sheet->figures->pdata[index], NULL, style,
                                 (BreitXy){cell.width, cell.height}, &options);
}

/* Margins that line a frame up with its neighbours', as far as that costs it little. */
static BreitMargins common_margins(const Panel *panels, guint count, guint index)
{
    BreitRect cell = panels[index].cell;
    BreitMargins own = breit_layout_get_margins(panels[index].layout);
    BreitMargins common = own;
    double most = 2.5 * panels[index].layout->plane.em;
    for (guint i = 0; i < count; i++) {
        if (!breit_figure_has_axes(panels[i].layout->figure))
            continue;
        BreitMargins other = breit_layout_get_margins(panels[i].layout);
        if (panels[i].cell.y == cell.y && other.top < own.top + most)
            common.top = fmax(common.top, other.top);
        if (panels[i].cell.y == cell.y && other.bottom < own.bottom + most)
            common.bottom = fmax(common.bottom, other.bottom);
        if (panels[i].cell.x == cell.x && other.left < own.left + most)
            common.left = fmax(common.left, other.left);
        if (fabs(breit_rect_right(panels[i].cell) - breit_rect_right(cell)) < 1e-6 &&
            other.right < own.right + most)
            common.right = fmax(common.right, other.right);
    }
    return common;
}

/* The parameter line, if there are several figures and all have the same. */
static const char *common_parameters(const BreitSheet *sheet)
{
    const char *first = breit_sheet_get_figure(sheet, 0)->parameters;
    for (guint i = 1; i < sheet->figures->len; i++) {
        if (g_strcmp0(first, breit_sheet_get_figure(sheet, i)->parameters) != 0)
            return NULL;
    }
    return sheet->figures->len > 1 ? first : NULL;
}

static BreitPlotStyle common_style(const BreitSheet *sheet, BreitPlotStyle style, double width,
                                   double height)
{
    guint count = sheet->figures->len;
    double size = INFINITY;
    for (guint i = 0; i < count; i++) {
        BreitRect cell = breit_arrangement_cell(sheet->arrangement, count, i, width, height);
        size = fmin(size, breit_style_type_size(&style, cell.width, cell.height));
        /* A size chosen for a whole page would crowd a part of it. */
        if (count > 1)
            size = fmin(size, fmin(cell.width / 22, cell.height / 16));
    }
    style.type_size = size;
    style.type_scale = 1;
    return style;
}

static void paint_panels(const BreitSheet *sheet, const BreitPlotStyle *style,
                         const BreitPainter *painter, double width, double height)
{
    guint count = sheet->figures->len;
    g_autofree Panel *panels = g_new(Panel, count);
    for (guint i = 0; i < count; i++) {
        panels[i].cell = breit_arrangement_cell(sheet->arrangement, count, i, width, height);
        panels[i].layout = lay_out(sheet, i, style, panels[i].cell, (BreitMargins){0});
    }
    for (guint i = 0; i < count; i++) {
        g_autoptr(BreitLayout) aligned =
            count > 1 ? lay_out(sheet, i, style, panels[i].cell, common_margins(panels, count, i))
                      : NULL;
        cairo_save(painter->cr);
        cairo_translate(painter->cr, panels[i].cell.x, panels[i].cell.y);
        breit_layout_paint(aligned != NULL ? aligned : panels[i].layout, painter);
        cairo_restore(painter->cr);
    }
    for (guint i = 0; i < count; i++)
        breit_layout_free(panels[i].layout);
}

void breit_sheet_draw(const BreitSheet *sheet, const BreitPlotStyle *style, cairo_t *cr,
                      double width, double height)
{
    BreitPainter painter = breit_painter_new(cr, style->theme);
    breit_painter_fill_background(&painter, (BreitRect){0, 0, width, height});
    if (sheet->figures->len == 0 || !(width > 0 && height > 0))
        return;

    BreitPlotStyle common = common_style(sheet, *style, width, height);
    const char *parameters = style->hide_parameters ? NULL : common_parameters(sheet);
    if (parameters != NULL) {
        double em = common.type_size;
        g_autoptr(BreitLabel) footer = breit_parameters_label(parameters, 1.1 * em, width - em, 2);
        breit_label_place(footer, width / 2, height - BREIT_EDGE_GAP * em, 0.5, 1);
        breit_label_draw(footer, &painter);
        height = footer->rect.y;
        common.hide_parameters = TRUE;
    }
    paint_panels(sheet, &common, &painter, width, height);
}
