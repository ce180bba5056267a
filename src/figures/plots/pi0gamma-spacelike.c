/* The space-like integrand of π⁰γ from the dispersion relation, and from a model without widths. */
#include "figures/hadron-case.h"
#include "figures/labels.h"
#include "figures/plots/draw.h"
#include "physics/hadrons/pi0gamma.h"

#define POINTS 121

static void add_area(BreitFigure *figure, const char *id, const char *name, BreitCurve *curve,
                     double area)
{
    g_autofree char *total = breit_label_scaled("a_\\mu", area, BREIT_HVP_EXPONENT);
    g_autofree char *label = g_strdup_printf("%s: %s", name, total);
    breit_figure_add_series(figure, BREIT_SERIES_AREA, id, label, curve);
}

void breit_draw_pi0gamma_spacelike(BreitPlotJob *job)
{
    BreitFigure *figure = job->figure;
    breit_axis_set_label(&figure->x, _("Feynman parameter $x$"), NULL);
    breit_axis_set_label(&figure->y, "$da_\\mu/dx$", NULL);
    figure->y.exponent = BREIT_HVP_EXPONENT;
    figure->y.include_zero = TRUE;
    figure->y.decades = 4;
    breit_job_span(job, 0, 1, FALSE);

    /* The integrands turn sharply near x = 1, and vanish at both ends. */
    g_autoptr(BreitCurve) dispersive = breit_curve_new(POINTS);
    for (size_t i = 0; i < POINTS; i++) {
        dispersive->x[i] = 1 - pow(1 - (double)i / (POINTS - 1), 2.5);
        dispersive->y[i] = 0;
    }
    g_autoptr(BreitCurve) model = breit_curve_new_from(dispersive->x, dispersive->y, POINTS);
    breit_pi0gamma_spacelike_integrands(BREIT_PI0GAMMA_MEASURED, POINTS - 2, model->x + 1,
                                        dispersive->y + 1, model->y + 1);

    add_area(figure, BREIT_OWN_CURVE, _("dispersive"), dispersive,
             breit_pi0gamma_amu(BREIT_PI0GAMMA_MEASURED).value);
    add_area(figure, "zero-width", _("zero widths"), model, breit_pi0gamma_amu_spacelike().value);
}
