/* The space-like integrand of π⁰γ from the dispersion relation, and from a model without widths. */
#include "figures/hadron-case.h"
#include "figures/labels.h"
#include "figures/plots/draw.h"
#include "physics/hadrons/pi0gamma.h"

#define POINTS 121

static char *describe(const char *name, double area)
{
    g_autofree char *total = breit_label_scaled("a_\\mu", area, BREIT_HVP_EXPONENT);
    return g_strdup_printf("%s: %s", name, total);
}

/* The integrands turn sharply near x = 1, and vanish at both ends. */
static BreitCurve *new_grid(void)
{
    BreitCurve *curve = breit_curve_new(POINTS);
    for (size_t i = 0; i < POINTS; i++) {
        curve->x[i] = 1 - pow(1 - (double)i / (POINTS - 1), 2.5);
        curve->y[i] = 0;
    }
    return curve;
}

static gboolean draw_case(BreitPlotJob *job, const BreitCase *item,
                          G_GNUC_UNUSED gconstpointer data, G_GNUC_UNUSED GError **error)
{
    if (!breit_job_case_has_own_mesons(job, item))
        return TRUE;
    BreitPi0Gamma widths = breit_scene_get_pi0gamma(item->scene);
    g_autoptr(BreitCurve) curve = new_grid();
    breit_pi0gamma_spacelike_integrands(widths, POINTS - 2, curve->x + 1, curve->y + 1, NULL);
    g_autofree char *omega = breit_label_energy("\\Gamma_\\omega", widths.omega_width);
    breit_job_add_part(job, item, item->own ? BREIT_SERIES_AREA : BREIT_SERIES_LINE, curve)->label =
        describe(item->own ? _("dispersive") : omega, breit_pi0gamma_amu(widths).value);
    return TRUE;
}

static gpointer make_zero_width(G_GNUC_UNUSED gpointer data)
{
    BreitCurve *curve = new_grid();
    breit_pi0gamma_spacelike_integrands(BREIT_PI0GAMMA_MEASURED, POINTS - 2, curve->x + 1, NULL,
                                        curve->y + 1);
    return curve;
}

/* It depends on no setting, and is a double integral. */
static void draw_zero_width(BreitPlotJob *job)
{
    static GOnce once = G_ONCE_INIT;
    const BreitCurve *kept = g_once(&once, make_zero_width, NULL);
    g_autoptr(BreitCurve) curve = breit_curve_new_from(kept->x, kept->y, kept->n);
    g_autofree char *label = describe(_("zero widths"), breit_pi0gamma_amu_spacelike().value);
    breit_figure_add_series(job->figure, BREIT_SERIES_AREA, "zero-width", label, curve)->colour =
        breit_job_spare_colour(job, 0);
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
    breit_job_draw_cases(job, draw_case, NULL);
    draw_zero_width(job);
}
