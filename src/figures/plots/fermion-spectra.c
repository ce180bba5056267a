/* A broad fermion's ρ_F beside the unsimplified ρ₁ and ρ₂/√s, and the chiral ρ₁^R and ρ₁^L. */
#include "physics/fermion-spectra.h"
#include "figures/line-case.h"
#include "figures/plots/draw.h"

typedef enum {
    RHO_1,
    RHO_2,
    RHO_RIGHT,
    RHO_LEFT,
    N_FUNCTIONS,
} Function;

typedef struct {
    const BreitFermionSpectra *spectra;
    Function function;
    double scale;
} Choice;

static double unsimplified(double s, gconstpointer data)
{
    const Choice *choice = data;
    BreitFermionRho rho = breit_fermion_spectra_at(choice->spectra, s);
    const double values[] = {rho.rho1, s > 0 ? rho.rho2 / sqrt(s) : 0, rho.rho1_right,
                             rho.rho1_left};
    return choice->scale * values[choice->function];
}

static BreitCurve *sample(const BreitLineCase *shown, const BreitFermionSpectra *spectra,
                          Function function)
{
    return breit_energy_axis_sample_line(&shown->axis, &shown->line, unsimplified,
                                         &(Choice){spectra, function, shown->axis.scale});
}

/* Shades the energies at which the positivity conditions fail. */
static void mark_violations(BreitPlotJob *job, const BreitLineCase *shown,
                            const BreitFermionSpectra *spectra)
{
    g_autoptr(BreitCurve) grid = breit_curve_new_grid(&shown->axis.sampling, 400, 1);
    const char *label = _("positivity fails");
    BreitMark *strip = NULL;
    for (size_t i = 0; i < grid->n; i++) {
        double s = breit_energy_axis_to_s(&shown->axis, grid->x[i]);
        BreitFermionRho rho = breit_fermion_spectra_at(spectra, fmax(s, 0));
        if (rho.positive && (shown->line.asymmetry == 0 || rho.chiral_positive)) {
            strip = NULL;
            continue;
        }
        if (!strip)
            strip = breit_figure_add_mark(job->figure, BREIT_MARK_VERTICAL, grid->x[i], label);
        strip->to = grid->x[i];
        label = NULL;
    }
}

static void draw_unsimplified(BreitPlotJob *job, const BreitLineCase *shown,
                              const BreitFermionSpectra *spectra)
{
    static const struct {
        const char *id, *label;
    } functions[N_FUNCTIONS] = {
        {"rho1", "$\\rho_1$"},
        {"rho2", "$\\rho_2/\\sqrt{s}$"},
        {"rho1-right", "$\\rho_1^R$"},
        {"rho1-left", "$\\rho_1^L$"},
    };
    guint count = shown->line.asymmetry != 0 ? N_FUNCTIONS : RHO_RIGHT;
    for (guint i = 0; i < count; i++) {
        g_autoptr(BreitCurve) curve = sample(shown, spectra, (Function)i);
        breit_job_add_guide(job, functions[i].id, functions[i].label, curve,
                            breit_job_spare_colour(job, i), BREIT_DASH_OF_COLOUR);
    }
    mark_violations(job, shown, spectra);
}

static gboolean draw_fermion(BreitPlotJob *job, const BreitLineCase *shown, GError **error)
{
    gboolean own = shown->item->own;
    if (breit_line_is_narrow(&shown->line)) {
        breit_job_add_delta(job, shown);
        if (own)
            breit_job_explain(job, _("The fermion is narrow, so all its spectral functions are "
                                     "one δ function. Give it a width and a decay channel."));
        return TRUE;
    }

    g_autoptr(BreitCurve) rho =
        breit_energy_axis_sample_line(&shown->axis, &shown->line, breit_line_case_rho, shown);
    breit_job_add_case(job, shown->item, own ? BREIT_SERIES_AREA : BREIT_SERIES_LINE, rho,
                       "$\\rho_F$", breit_line_case_remark(shown));
    if (!own || shown->line.measured)
        return TRUE;
    breit_job_mark_thresholds(job, &shown->axis, &shown->line);

    g_autoptr(BreitFermionSpectra) spectra =
        breit_fermion_spectra_new(&shown->line, BREIT_PLOT_TOLERANCE, error);
    if (spectra)
        draw_unsimplified(job, shown, spectra);
    return spectra != NULL;
}

void breit_draw_fermion_spectra(BreitPlotJob *job)
{
    job->figure->y.include_zero = TRUE;
    job->figure->y.log = breit_job_peak_is_needle(job, "fermion");
    job->figure->y.decades = breit_job_decades_of_peak(job, "fermion") + 2;
    breit_job_draw_lines(job, &(BreitLinePlot){.line = "fermion",
                                               .reach = breit_reach_peak,
                                               .shows_divergence = TRUE,
                                               .density = "\\rho(s)",
                                               .draw = draw_fermion});
}
