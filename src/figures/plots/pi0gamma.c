/* σ(e⁺e⁻ → π⁰γ), whose integral the narrow ω dominates. */
#include "physics/hadrons/pi0gamma.h"
#include "figures/hadron-case.h"
#include "figures/labels.h"
#include "figures/plots/draw.h"
#include "physics/constants.h"

static double cross_section(double s, G_GNUC_UNUSED gconstpointer data)
{
    return breit_pi0gamma_cross_section(BREIT_PI0GAMMA_MEASURED, s);
}

void breit_draw_pi0gamma(BreitPlotJob *job)
{
    BreitFigure *figure = job->figure;
    breit_axis_set_label(&figure->y, "$\\sigma$", "nb");
    figure->y.log = TRUE;
    figure->y.decades = 5;
    figure->y.include_zero = TRUE;
    BreitEnergyAxis axis = breit_job_energy_axis(job, (BreitRange){0.1, 1.2}, FALSE);

    BreitLandmarks landmarks = {0};
    breit_landmarks_add_edge(&landmarks, &axis, BREIT_NEUTRAL_PION_MASS * BREIT_NEUTRAL_PION_MASS);
    breit_landmarks_add_peak(&landmarks, &axis, BREIT_OMEGA_MASS, BREIT_OMEGA_WIDTH);
    g_autoptr(BreitCurve) curve =
        breit_energy_axis_sample(&axis, &landmarks, NULL, cross_section, NULL);
    g_autofree char *total = breit_label_scaled(
        "a_\\mu", breit_pi0gamma_amu(BREIT_PI0GAMMA_MEASURED).value, BREIT_HVP_EXPONENT);
    breit_figure_add_series(figure, BREIT_SERIES_AREA, BREIT_OWN_CURVE, total, curve);

    g_autofree char *rho = breit_label_energy("\\Gamma_\\rho", BREIT_RHO_WIDTH);
    g_autofree char *omega = breit_label_energy("\\Gamma_\\omega", BREIT_OMEGA_WIDTH);
    g_autofree char *line = g_strjoin(",  ", _("vector-meson dominance"), rho, omega, NULL);
    breit_figure_set_parameters(figure, line);
}
