#include "gallery.h"

#include <math.h>

BreitMapGrid *gallery_grid(GallerySurface surface, double parameter, BreitSpan x, BreitSpan y,
                           size_t n)
{
    g_autofree double *xs = g_new(double, n);
    g_autofree double *ys = g_new(double, n);
    for (size_t i = 0; i < n; i++) {
        xs[i] = breit_span_value(x, (double)i / (double)(n - 1));
        ys[i] = breit_span_value(y, (double)i / (double)(n - 1));
    }
    BreitMapGrid *grid = breit_map_grid_new(xs, n, ys, n);
    for (size_t i = 0; i < n * n; i++)
        grid->z[i] = surface(xs[i / n], ys[i % n], parameter);
    return grid;
}

static double suppression(double mass, double width, double rate)
{
    if (width > 1.1 * sqrt(mass - 0.02) || mass < 0.02)
        return NAN;
    return 1 - 0.55 * (1 - exp(-rate * width * mass / (mass + 0.12)));
}

BreitFigure *gallery_plane(size_t n)
{
    BreitSpan masses = {{0.01, 10}, TRUE};
    BreitSpan widths = {{0, 0.6}, FALSE};
    g_autoptr(BreitMapGrid) own = gallery_grid(suppression, 3, masses, widths, n);
    g_autoptr(BreitMapGrid) other = gallery_grid(suppression, 2, masses, widths, n);
    BreitFigure *figure = breit_figure_new();
    breit_figure_set_title(figure, "The width effect");
    breit_figure_set_parameters(figure, "$\\xi = +1$, $n = 1$");
    breit_axis_set_label(&figure->x, "$M_{Z'}$", "GeV");
    breit_axis_set_label(&figure->y, "$\\Gamma/M$", NULL);
    breit_axis_set_label(&figure->z, "$\\Delta a_\\mu / \\Delta a_\\mu^{\\Gamma = 0}$", NULL);
    figure->x.log = TRUE;
    breit_figure_set_map(figure, "main", "$\\xi = +1$", own);
    breit_figure_add_contours(figure, "other", "$\\xi = -1$", other);
    breit_figure_set_dot(figure, 0.8, 0.25, "mass", NULL);
    breit_figure_set_dot_y_key(figure, "width", " M");
    return figure;
}

BreitFigure *gallery_map(void)
{
    return gallery_plane(100);
}

static double anomaly(double mass, double coupling, double size)
{
    return size * coupling * coupling / (1 + 130 * mass * mass);
}

BreitFigure *gallery_banded_map(void)
{
    g_autoptr(BreitMapGrid) grid = gallery_grid(anomaly, 0.012, (BreitSpan){{0.003, 3}, TRUE},
                                                (BreitSpan){{1e-4, 1e-2}, TRUE}, 40);
    BreitFigure *figure = breit_figure_new();
    breit_axis_set_label(&figure->x, "$M_{Z'}$", "GeV");
    breit_axis_set_label(&figure->y, "$g$", NULL);
    breit_axis_set_label(&figure->z, "$\\Delta a_\\mu$", NULL);
    figure->x.log = figure->y.log = figure->z.log = TRUE;
    breit_figure_set_map(figure, "main", NULL, grid);
    breit_figure_add_level_band(figure, "band", "$1\\sigma$", grid, 1.92e-9, 3.1e-9);
    BreitSeries *wide =
        breit_figure_add_level_band(figure, "band", "$2\\sigma$", grid, 1.33e-9, 3.69e-9);
    wide->colour = 1;
    wide->opacity = 0.5;
    g_autoptr(BreitCurve) limit =
        breit_curve_new_from((double[]){0.003, 0.1, 3}, (double[]){1.2e-3, 2e-3, 8e-3}, 3);
    breit_figure_add_series(figure, BREIT_SERIES_LINE, "limit", "a limit", limit);
    breit_figure_add_mark(figure, BREIT_MARK_VERTICAL, 0.211, "$2m_\\mu$");
    return figure;
}

static double interference(double mass, double width, double pole)
{
    return 2e-10 * (mass - pole) / (pow(mass - pole, 2) + width * width) * mass;
}

BreitFigure *gallery_diverging_map(void)
{
    g_autoptr(BreitMapGrid) grid = gallery_grid(interference, 0.775, (BreitSpan){{0.5, 1.1}, FALSE},
                                                (BreitSpan){{0.002, 0.3}, FALSE}, 200);
    BreitFigure *figure = breit_figure_new();
    breit_axis_set_label(&figure->x, "$M_{Z'}$", "GeV");
    breit_axis_set_label(&figure->y, "$\\Gamma$", "GeV");
    breit_axis_set_label(&figure->z, "$\\Delta a_\\mu^{\\rm HVP}$", NULL);
    breit_figure_set_map(figure, "main", NULL, grid);
    figure->map.centre = 0;
    breit_figure_set_dot(figure, 0.9, 0.2, NULL, NULL);
    return figure;
}
