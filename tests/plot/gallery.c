#include "gallery.h"

#include "plot/sampler.h"
#include "plot/text/markup.h"

#include <math.h>

static BreitSeries *add_sampled(BreitFigure *figure, BreitSeriesKind kind, const char *label,
                                BreitSampledFunc func, double parameter, double from, double to)
{
    BreitSampling sampling = {
        .from = from, .to = to, .log_x = figure->x.log, .log_y = figure->y.log};
    g_autoptr(BreitCurve) curve = breit_curve_sample(func, &parameter, &sampling);
    g_autofree char *id = g_strdup_printf("curve%u", figure->series->len);
    return breit_figure_add_series(figure, kind, id, label, curve);
}

static double peak(double x, gpointer power)
{
    double s = x * x;
    double width = s > 0.32 ? 0.16 * pow((1 - 0.32 / s) / 0.5, *(double *)power) : 0;
    return width / G_PI / (pow(s - 0.64, 2) + width * width);
}

static double fall(double x, gpointer rate)
{
    return 0.55 + 0.45 * exp(-*(double *)rate * x);
}

static double wiggle(double x, gpointer size)
{
    return *(double *)size * (0.8 - x) / (pow(x - 0.8, 2) + 0.004) * exp(-2 * x);
}

static BreitFigure *new_figure(const char *title, const char *x, const char *x_unit, const char *y,
                               const char *y_unit)
{
    BreitFigure *figure = breit_figure_new();
    breit_figure_set_title(figure, title);
    breit_figure_set_parameters(figure,
                                "$M_{Z'} = 0.8$ GeV, $\\Gamma/M = 0.25$, $\\xi = +1$, $n = 1$");
    breit_axis_set_label(&figure->x, x, x_unit);
    breit_axis_set_label(&figure->y, y, y_unit);
    return figure;
}

static BreitFigure *build_spectral(void)
{
    BreitFigure *figure = new_figure("Spectral function of the $Z'$", "$\\sqrt{s}$", "GeV",
                                     "$\\rho(s)$", "GeV$^{-2}$");
    figure->y.include_zero = TRUE;
    figure->abscissa = BREIT_ABSCISSA_ROOT;
    add_sampled(figure, BREIT_SERIES_AREA, "$Z' \\to \\chi\\bar\\chi$, $n = 1$", peak, 0.5, 0.2,
                1.6);
    add_sampled(figure, BREIT_SERIES_LINE, "$\\phi \\to F\\bar F$, $\\xi = -1$", peak, 1.5, 0.2,
                1.6);
    add_sampled(figure, BREIT_SERIES_LINE, "$X \\to \\phi_1\\phi_2$, $\\rho_1^{\\rm R}$", peak, 2.5,
                0.2, 1.6);
    breit_figure_add_mark(figure, BREIT_MARK_VERTICAL, sqrt(0.32), "$2m_\\chi$");
    breit_figure_add_mark(figure, BREIT_MARK_VERTICAL, 0.6, "$m_1 + m_2$");
    return figure;
}

static BreitFigure *new_falls(int count)
{
    BreitFigure *figure = new_figure("Loop against width", "$\\Gamma/M$", NULL,
                                     "$\\Delta a_\\mu(\\Gamma)/\\Delta a_\\mu(0)$", NULL);
    for (int i = 0; i < count; i++) {
        g_autofree char *label = g_strdup_printf("$m/M = 0.%d$, $n = %d$", i / 2, 1 + i % 2);
        add_sampled(figure, BREIT_SERIES_LINE, label, fall, 0.6 + 4.0 * i / count, 0, 0.5);
    }
    breit_figure_set_dot(figure, 0.25, fall(0.25, &(double){0.6}), "boson.width", " M");
    return figure;
}

static BreitFigure *build_six(void)
{
    return new_falls(6);
}

static BreitFigure *build_crowd(void)
{
    return new_falls(33);
}

static BreitFigure *build_signed(void)
{
    BreitFigure *figure = new_figure("Integrand of the shift", "$\\sqrt{s}$", "GeV",
                                     "$d\\Delta a_\\mu^{\\rm HVP}/d\\sqrt{s}$", "GeV$^{-1}$");
    figure->y.exponent = -10;
    add_sampled(figure, BREIT_SERIES_SIGNED_AREA, "spectral", wiggle, 3e-9, 0.3, 1.8);
    BreitMark *strip =
        breit_figure_add_mark(figure, BREIT_MARK_HORIZONTAL, 2e-9, "measured, $1\\sigma$");
    strip->to = 3e-9;
    strip->colour = 2;
    breit_figure_add_mark(figure, BREIT_MARK_VERTICAL, 1.2,
                          "$\\int_0^s \\rho\\,ds = \\frac{1}{2}$");
    return figure;
}

static BreitFigure *build_tail(void)
{
    BreitFigure *figure = new_figure("Tail", "$s$", "GeV$^2$", "$|\\Im\\Delta(p^2)|$", NULL);
    figure->x.log = figure->y.log = TRUE;
    add_sampled(figure, BREIT_SERIES_LINE, "$\\propto s^{-3/2}$", peak, 0.5, 0.6, 2e4);
    breit_figure_set_note(figure,
                          "At $n = 0$ the integral of $\\rho$ grows without bound, so there "
                          "is no normalization. Set $n \\ge 1$.");
    return figure;
}

static BreitFigure *new_measurement(size_t n)
{
    BreitFigure *figure = new_figure("$e^+e^- \\to \\pi^+\\pi^-$", "$\\sqrt{s}$", "GeV",
                                     "$\\sigma_{\\pi\\pi}$", "nb");
    g_autoptr(GRand) random = g_rand_new_with_seed(1);
    g_autoptr(BreitCurve) curve = breit_curve_new(n);
    breit_curve_add_y_limits(curve);
    for (size_t i = 0; i < n; i++) {
        curve->x[i] = 0.58 + 0.6 * (double)i / (double)n;
        curve->y[i] = peak(curve->x[i], &(double){0.5}) + g_rand_double_range(random, -0.08, 0.08);
        curve->y_low[i] = curve->y[i] - 0.1;
        curve->y_high[i] = curve->y[i] + 0.1;
    }
    add_sampled(figure, BREIT_SERIES_LINE, "model", peak, 0.5, 0.55, 1.2);
    g_autofree char *label = breit_markup_escape("my_file $1 {a}^2 <b>&.csv");
    breit_figure_add_series(figure, BREIT_SERIES_POINTS, "data", label, curve)->colour =
        BREIT_COLOUR_INK;
    return figure;
}

static BreitFigure *build_points(void)
{
    return new_measurement(50);
}

static BreitFigure *build_cloud(void)
{
    return new_measurement(6000);
}

static BreitFigure *build_bands(void)
{
    BreitFigure *figure = new_figure("What explains $\\Delta a_\\mu$", "$M$", "GeV", "$g$", NULL);
    figure->x.log = figure->y.log = TRUE;
    for (int band = 0; band < 2; band++) {
        g_autoptr(BreitCurve) curve = breit_curve_new(40);
        breit_curve_add_y_limits(curve);
        for (size_t i = 0; i < curve->n; i++) {
            curve->x[i] = 1e-3 * pow(1e4, (double)i / 39);
            curve->y_low[i] = (4e-4 + 4e-3 * curve->x[i]) * (1 + band);
            curve->y_high[i] = 1.6 * curve->y_low[i];
        }
        breit_figure_add_series(figure, BREIT_SERIES_BAND, NULL, band ? "narrow" : "broad", curve);
    }
    return figure;
}

static BreitFigure *build_spike(void)
{
    BreitFigure *figure =
        new_figure(NULL, "$\\sqrt{s}$", "GeV", "$\\hat\\rho(s)\\,\\tilde{M}^2$", NULL);
    figure->x.min = 0.8 - 3e-9;
    figure->x.max = 0.8 + 3e-9;
    g_autoptr(BreitCurve) curve = breit_curve_new_from(&(double){0.8}, &(double){NAN}, 1);
    breit_figure_add_series(figure, BREIT_SERIES_SPIKES, "main", "$\\delta(s - M^2)$", curve);
    return figure;
}

static BreitFigure *build_bars(void)
{
    static const double rows[] = {0, 1, 2, 3};
    static const double values[2][4] = {{2.1e-9, -3.3e-9, 4e-12, -1.2e-9},
                                        {2.5e-9, -3.9e-9, 0, -1.4e-9}};
    static const char *const names[] = {"vector, $C_V^2$", "axial, $C_A^2$", "Goldstone", "total"};
    BreitFigure *figure = new_figure("Each term's share", "$\\Delta a_\\mu$", NULL, NULL, NULL);
    figure->x.exponent = -11;
    for (size_t i = 0; i < G_N_ELEMENTS(names); i++)
        breit_figure_add_category(figure, names[i]);
    for (int i = 0; i < 2; i++) {
        g_autoptr(BreitCurve) curve = breit_curve_new_from(values[i], rows, 4);
        breit_figure_add_series(figure, BREIT_SERIES_BARS, NULL, i ? "narrow" : "broad", curve);
    }
    return figure;
}

static BreitFigure *build_diagram(void)
{
    BreitFigure *figure = new_figure("The loop", NULL, NULL, NULL, NULL);
    breit_figure_add_stroke(figure, BREIT_STROKE_FERMION, 0, 0.3, 0.28, 0.3, "$\\mu$");
    breit_figure_add_stroke(figure, BREIT_STROKE_FERMION, 0.28, 0.3, 0.5, 0.68, "$F$");
    breit_figure_add_stroke(figure, BREIT_STROKE_DASHED, 0.5, 0.68, 0.72, 0.3, "$\\phi$");
    breit_figure_add_stroke(figure, BREIT_STROKE_FERMION, 0.72, 0.3, 1, 0.3, "$\\mu$");
    breit_figure_add_stroke(figure, BREIT_STROKE_WAVY, 0.5, 0.68, 0.5, 1, "$\\gamma$");
    BreitStroke *boson =
        breit_figure_add_stroke(figure, BREIT_STROKE_WAVY, 0.28, 0.3, 0.72, 0.3, "$Z'$");
    boson->bend = -0.7;
    boson->broad = TRUE;
    boson->colour = 0;
    breit_figure_add_stroke(figure, BREIT_STROKE_VERTEX, 0.28, 0.3, 0, 0, NULL);
    breit_figure_add_stroke(figure, BREIT_STROKE_VERTEX, 0.72, 0.3, 0, 0, NULL);
    return figure;
}

static BreitFigure *build_wordy(void)
{
    g_autoptr(GString) words = g_string_new(NULL);
    for (int i = 0; i < 40; i++)
        g_string_append(words, "Schwellenverhalten $\\rho_1$, ");
    g_autofree char *unbroken = g_strnfill(300, 'W');
    BreitFigure *figure = new_figure(words->str, words->str, "GeV", words->str, NULL);
    breit_figure_set_parameters(figure, words->str);
    add_sampled(figure, BREIT_SERIES_LINE, words->str, fall, 1, 0, 1);
    add_sampled(figure, BREIT_SERIES_LINE, unbroken, fall, 2, 0, 1);
    breit_figure_add_mark(figure, BREIT_MARK_VERTICAL, 0.5, unbroken);
    return figure;
}

static BreitFigure *build_note(void)
{
    BreitFigure *figure = new_figure("No answer", NULL, NULL, NULL, NULL);
    breit_figure_set_note(
        figure, "The lepton can decay into the loop: $\\sqrt{s_0} + \\sqrt{t_0} < m_\\mu$."
                "\nRaise a mass, or choose a lighter lepton.");
    return figure;
}

const GalleryEntry gallery[] = {
    {"spectral", build_spectral},
    {"six", build_six},
    {"signed", build_signed},
    {"tail", build_tail},
    {"points", build_points},
    {"cloud", build_cloud},
    {"bands", build_bands},
    {"spike", build_spike},
    {"bars", build_bars},
    {"diagram", build_diagram},
    {"crowd", build_crowd},
    {"wordy", build_wordy},
    {"note", build_note},
    {"map", gallery_map},
    {"banded-map", gallery_banded_map},
    {"diverging-map", gallery_diverging_map},
    {NULL, NULL},
};

BreitFigure *gallery_build(const char *name)
{
    const GalleryEntry *entry = gallery;
    while (!g_str_equal(entry->name, name))
        entry++;
    return entry->build();
}

BreitFigure *gallery_line(const double *x, const double *y, size_t n)
{
    BreitFigure *figure = breit_figure_new();
    g_autoptr(BreitCurve) curve = breit_curve_new_from(x, y, n);
    breit_figure_add_series(figure, BREIT_SERIES_LINE, "main", NULL, curve);
    return figure;
}

BreitSheet *gallery_sheet(BreitFigure *figure)
{
    BreitSheet *sheet = breit_sheet_new(BREIT_ARRANGE_GRID);
    breit_sheet_add(sheet, figure);
    return sheet;
}
