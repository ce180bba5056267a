/* The integrand of the Z′ boson's shift, whose signed area is the shift. */
#include "figures/hadron-case.h"
#include "figures/line-case.h"
#include "figures/parameter-line.h"
#include "figures/plots/draw.h"

static double integrand(double s, gconstpointer data)
{
    const BreitZPrime *zprime = data;
    double jacobian =
        breit_energy_axis_jacobian(zprime->axis, breit_energy_axis_to_x(zprime->axis, s));
    return jacobian * breit_hvp_weight(&zprime->hvp, s) * breit_hvp_cross_section(&zprime->hvp, s) *
           breit_zprime_change(zprime, s);
}

static gboolean draw_case(BreitPlotJob *job, const BreitCase *item, gconstpointer axis,
                          GError **error)
{
    g_auto(BreitZPrime) zprime = {0};
    if (!breit_zprime_init(&zprime, item->scene, axis, error))
        return FALSE;

    /* Where the shift does not exist, as over a narrow pole, its integrand would mislead. */
    BreitHvpResult shift;
    if (!breit_hvp_shift(&zprime.hvp, &zprime.boson, BREIT_PLOT_TOLERANCE, &shift, error))
        return FALSE;

    g_autoptr(BreitCurve) curve = breit_zprime_sample(&zprime, integrand);
    breit_job_add_case(job, item, item->own ? BREIT_SERIES_SIGNED_AREA : BREIT_SERIES_LINE, curve,
                       breit_label_propagator(&zprime.hvp, &zprime.boson), NULL);
    if (item->own && breit_job_wants_constant_width(job, &zprime.hvp, &zprime.boson)) {
        BreitZPrime simple = breit_zprime_with_constant_width(&zprime);
        g_autoptr(BreitCurve) constant = breit_zprime_sample(&simple, integrand);
        breit_job_add_constant_width(job, constant);
    }
    return TRUE;
}

void breit_draw_hvp_integrand(BreitPlotJob *job)
{
    BreitAxis *y = &job->figure->y;
    BreitEnergyAxis axis = breit_job_hadron_axis(job, FALSE);
    if (axis.root)
        breit_axis_set_label(y, "$d\\Delta a_\\mu/d\\sqrt{s}$", "GeV$^{-1}$");
    else
        breit_axis_set_label(y, "$d\\Delta a_\\mu/ds$", "GeV$^{-2}$");
    y->exponent = BREIT_HVP_EXPONENT;
    y->include_zero = TRUE;

    breit_job_show_parameters(job, "boson", BREIT_SHOW_LINE | BREIT_SHOW_EPSILON);
    breit_job_explain_zero_epsilon(job);
    breit_figure_add_mark(job->figure, BREIT_MARK_HORIZONTAL, 0, NULL);
    breit_job_draw_cases(job, draw_case, &axis);
}
