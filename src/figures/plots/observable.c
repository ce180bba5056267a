/* The integrand of the user's observable, beside what it would be if f did not vary. */
#include "figures/labels.h"
#include "figures/line-case.h"
#include "figures/plots/draw.h"
#include "physics/convolution.h"
#include "scene/key-names.h"

typedef struct {
    const BreitLineCase *shown;
    BreitFormula *formula; /* NULL for a constant */
    double constant;
} Integrand;

static double integrand_at(double s, gconstpointer data)
{
    const Integrand *self = data;
    double rho = breit_line_case_rho(s, self->shown);
    if (rho == 0)
        return 0;
    return rho * (self->formula ? breit_formula_at(s, self->formula) : self->constant);
}

static gboolean draw_integrand(BreitPlotJob *job, const BreitLineCase *shown, GError **error)
{
    const BreitCase *item = shown->item;
    g_autoptr(GError) missing = NULL;
    g_autoptr(BreitFormula) formula = breit_scene_get_formula(item->scene, &shown->line, &missing);
    if (!formula && item->own)
        breit_job_explain(job, missing->message);
    /* Until one is typed, f = 1. */
    if (!formula)
        formula = breit_formula_new("1", 0, 0, NULL);

    gboolean narrow = breit_line_is_narrow(&shown->line);
    if (!narrow) {
        g_autoptr(BreitCurve) curve = breit_energy_axis_sample_line(
            &shown->axis, &shown->line, integrand_at, &(Integrand){shown, formula, 0});
        gboolean shaded = item->own && job->cases->len <= 3;
        breit_job_add_case(job, item, shaded ? BREIT_SERIES_AREA : BREIT_SERIES_LINE, curve,
                           "$\\rho(s)\\,f(s)$", NULL);
    }
    BreitDelta delta = breit_spectrum_delta(shown->spectrum);
    if (delta.weight.value > 0)
        breit_job_add_weighted_delta(
            job, shown, breit_formula_at(delta.mass.value * delta.mass.value, formula));

    BreitEstimate value;
    if (item->own && !narrow) {
        breit_job_mark_thresholds(job, &shown->axis, &shown->line);
        if (breit_line_narrow_value(&shown->line, breit_formula_at, formula, &value, NULL)) {
            g_autoptr(BreitCurve) level = breit_energy_axis_sample_line(
                &shown->axis, &shown->line, integrand_at, &(Integrand){shown, NULL, value.value});
            breit_job_add_guide(job, "narrow", "$\\rho(s)\\,f(M^2)$", level, BREIT_COLOUR_INK,
                                BREIT_DASH_DASHED);
        }
    }
    return !item->own ||
           breit_spectrum_convolve(shown->spectrum, breit_formula_at, formula, &value, error);
}

void breit_draw_observable(BreitPlotJob *job)
{
    BreitFigure *figure = job->figure;
    figure->y.include_zero = TRUE;
    breit_job_draw_lines(
        job,
        &(BreitLinePlot){.line = job->line, .reach = breit_reach_peak, .draw = draw_integrand});
    breit_axis_set_label(&figure->y,
                         figure->x.unit ? "$\\rho(s)\\,f(s)$" : "$M^2\\,\\rho(s)\\,f(s)$", NULL);

    const char *formula = breit_scene_get_string(job->scene, KEY_OBSERVABLE_FORMULA);
    if (!formula || !*formula || !figure->parameters)
        return;
    g_autofree char *typeset = breit_label_typeset(formula);
    g_autofree char *parameters = g_strdup_printf("$f(s) =$ %s,  %s", typeset, figure->parameters);
    breit_figure_set_parameters(figure, parameters);
}
