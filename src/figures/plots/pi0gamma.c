/* σ(e⁺e⁻ → π⁰γ), whose integral the narrow ω dominates. */
#include "physics/hadrons/pi0gamma.h"
#include "figures/hadron-case.h"
#include "figures/labels.h"
#include "figures/plots/draw.h"
#include "physics/constants.h"

static double cross_section(double s, gconstpointer widths)
{
    return breit_pi0gamma_cross_section(*(const BreitPi0Gamma *)widths, s);
}

static gboolean draw_case(BreitPlotJob *job, const BreitCase *item, gconstpointer axis,
                          G_GNUC_UNUSED GError **error)
{
    if (!breit_job_case_has_own_mesons(job, item))
        return TRUE;
    BreitPi0Gamma widths = breit_scene_get_pi0gamma(item->scene);
    BreitLandmarks landmarks = {0};
    breit_landmarks_add_edge(&landmarks, axis, BREIT_NEUTRAL_PION_MASS * BREIT_NEUTRAL_PION_MASS);
    breit_landmarks_add_peak(&landmarks, axis, BREIT_OMEGA_MASS, widths.omega_width);
    breit_landmarks_add_peak(&landmarks, axis, BREIT_RHO_MASS, widths.rho_width);
    g_autoptr(BreitCurve) curve =
        breit_energy_axis_sample(axis, &landmarks, NULL, cross_section, &widths);

    g_autofree char *total =
        breit_label_scaled("a_\\mu", breit_pi0gamma_amu(widths).value, BREIT_HVP_EXPONENT);
    g_autofree char *omega = breit_label_energy("\\Gamma_\\omega", widths.omega_width);
    g_autofree char *label = item->own ? g_strdup(total) : g_strdup_printf("%s (%s)", total, omega);
    breit_job_add_part(job, item, item->own ? BREIT_SERIES_AREA : BREIT_SERIES_LINE, curve)->label =
        g_steal_pointer(&label);
    return TRUE;
}

void breit_draw_pi0gamma(BreitPlotJob *job)
{
    BreitFigure *figure = job->figure;
    breit_axis_set_label(&figure->y, "$\\sigma$", "nb");
    figure->y.log = TRUE;
    figure->y.decades = 5;
    figure->y.include_zero = TRUE;
    BreitEnergyAxis axis = breit_job_energy_axis(job, (BreitRange){0.1, 1.2}, FALSE);

    BreitPi0Gamma widths = breit_scene_get_pi0gamma(job->scene);
    g_autofree char *rho = breit_label_energy("\\Gamma_\\rho", widths.rho_width);
    g_autofree char *omega = breit_label_energy("\\Gamma_\\omega", widths.omega_width);
    g_autofree char *line = g_strjoin(",  ", _("vector-meson dominance"), rho, omega, NULL);
    breit_figure_set_parameters(figure, line);
    breit_job_draw_cases(job, draw_case, &axis);
}
