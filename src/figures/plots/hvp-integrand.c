/* The integrand of the Z′ boson's shift, whose signed area is the shift: whole, and term by term.
 */
#include "figures/hadron-case.h"
#include "figures/labels.h"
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

static gboolean draw_term(BreitPlotJob *job, const BreitCase *item, BreitZPrime *zprime,
                          BreitShiftPart part, GError **error)
{
    BreitHvpResult area;
    if (!breit_hvp_shift_part(&zprime->hvp, &zprime->boson, part, BREIT_PLOT_TOLERANCE, &area,
                              error))
        return FALSE;
    zprime->part = part;
    g_autoptr(BreitCurve) curve = breit_zprime_sample(zprime, integrand);
    gboolean linear = part == BREIT_SHIFT_INTERFERENCE;
    const char *name = linear ? _("interference") : "$|Z'|^2$";
    if (!item->own) {
        BreitSeries *series = breit_job_add_case(job, item, BREIT_SERIES_LINE, curve, NULL, name);
        series->weight = linear ? 1 : 0.6;
        return TRUE;
    }

    g_autofree char *total =
        breit_label_scaled("\\Delta a", area.amu.value, breit_hvp_exponent(&zprime->hvp));
    g_autofree char *label = g_strdup_printf("%s: %s", name, total);
    BreitSeries *series =
        breit_job_add_guide(job, linear ? item->id : "quadratic", label, curve,
                            linear ? item->colour : breit_job_spare_colour(job, 1),
                            linear ? item->dash : BREIT_DASH_DASHED);
    series->kind = linear ? BREIT_SERIES_SIGNED_AREA : BREIT_SERIES_AREA;
    series->weight = 1;
    return TRUE;
}

static gboolean draw_terms(BreitPlotJob *job, const BreitCase *item, gconstpointer axis,
                           GError **error)
{
    g_auto(BreitZPrime) zprime = {0};
    return breit_zprime_init(&zprime, item->scene, axis, error) &&
           draw_term(job, item, &zprime, BREIT_SHIFT_INTERFERENCE, error) &&
           draw_term(job, item, &zprime, BREIT_SHIFT_QUADRATIC, error);
}

static void draw_plot(BreitPlotJob *job, BreitCaseFunc draw)
{
    BreitAxis *y = &job->figure->y;
    BreitEnergyAxis axis = breit_job_hadron_axis(job, FALSE);
    BreitHvp hvp = breit_scene_get_hvp_kernel(job->scene);
    g_autofree char *label = g_strdup_printf("$d\\Delta %s/d%s$", breit_label_anomaly(hvp.lepton),
                                             axis.root ? "\\sqrt{s}" : "s");
    breit_axis_set_label(y, label, axis.root ? "GeV$^{-1}$" : "GeV$^{-2}$");
    y->exponent = breit_hvp_exponent(&hvp);
    y->include_zero = TRUE;

    breit_job_show_parameters(job, "boson", BREIT_SHOW_LINE | BREIT_SHOW_EPSILON);
    breit_job_show_window(job);
    breit_job_explain_zero_epsilon(job);
    breit_figure_add_mark(job->figure, BREIT_MARK_HORIZONTAL, 0, NULL);
    breit_job_draw_cases(job, draw, &axis);
}

void breit_draw_hvp_integrand(BreitPlotJob *job)
{
    draw_plot(job, draw_case);
}

void breit_draw_hvp_terms(BreitPlotJob *job)
{
    draw_plot(job, draw_terms);
}
