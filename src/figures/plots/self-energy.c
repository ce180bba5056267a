/* Re Σ and Im Σ of the line shape. Re 1/Δ vanishes where Re Σ meets M² − s. */
#include "figures/line-case.h"
#include "figures/plots/draw.h"

typedef struct {
    const BreitSpectrum *spectrum;
    double scale;
    gboolean real;
} Part;

static double part_at(double s, gconstpointer data)
{
    const Part *part = data;
    BreitEstimate re, im;
    if (!breit_spectrum_sigma(part->spectrum, s, &re, &im, NULL))
        return NAN;
    return (part->real ? re.value : im.value) / part->scale;
}

static double free_line(double s, gconstpointer data)
{
    const BreitLineCase *shown = data;
    return (shown->line.mass * shown->line.mass - s) / shown->axis.scale;
}

/* Σ has no peak, however narrow the line is. */
static BreitCurve *sample(const BreitLineCase *shown, BreitEnergyFunc func, gconstpointer data)
{
    BreitLandmarks landmarks = {0};
    breit_landmarks_add_thresholds(&landmarks, &shown->axis, &shown->line);
    return breit_energy_axis_sample(&shown->axis, &landmarks, NULL, func, data);
}

/* Z Re Σ of the dispersive line with the same width, to stand beside a shape's Z Im Σ. */
static void draw_dropped_part(BreitPlotJob *job, const BreitLineCase *shown)
{
    BreitLine line = breit_line_with_width(&shown->line, breit_line_width(&shown->line));
    line.shape = BREIT_SHAPE_DISPERSIVE;
    g_autoptr(BreitSpectrum) kept = breit_spectrum_new(&line, BREIT_PLOT_TOLERANCE, NULL);
    if (!kept)
        return;
    Part part = {kept, shown->axis.scale / breit_spectrum_z(kept).value, TRUE};
    g_autoptr(BreitCurve) curve = sample(shown, part_at, &part);
    breit_job_add_guide(job, "dropped", _("$\\Re\\Sigma$, dropped by this shape"), curve,
                        BREIT_COLOUR_GREY, BREIT_DASH_DASHED);
}

static gboolean draw_sigma(BreitPlotJob *job, const BreitLineCase *shown,
                           G_GNUC_UNUSED GError **error)
{
    const BreitCase *item = shown->item;
    const BreitLine *line = &shown->line;
    if (line->measured || breit_line_is_narrow(line)) {
        if (item->own)
            breit_job_explain(job, _("Only a line with a width and decay channels has a self "
                                     "energy."));
        return TRUE;
    }

    g_autoptr(BreitCurve) im =
        sample(shown, part_at, &(Part){shown->spectrum, shown->axis.scale, FALSE});
    g_autoptr(BreitCurve) re =
        sample(shown, part_at, &(Part){shown->spectrum, shown->axis.scale, TRUE});
    gboolean alone = job->cases->len == 1 && !item->label;
    gboolean has_real_part = breit_spectrum_is_analytic(shown->spectrum);
    breit_job_add_case(job, item, alone ? BREIT_SERIES_AREA : BREIT_SERIES_LINE, im,
                       alone ? "$\\Im\\Sigma$" : NULL, alone ? NULL : "$\\Im\\Sigma$");
    if (has_real_part && alone)
        breit_job_add_guide(job, "real", "$\\Re\\Sigma$", re, breit_job_spare_colour(job, 0),
                            BREIT_DASH_SOLID)
            ->weight = 1;
    else if (has_real_part)
        breit_job_add_case(job, item, BREIT_SERIES_LINE, re, NULL, "$\\Re\\Sigma$")->dash =
            BREIT_DASH_DOTTED;
    if (!item->own)
        return TRUE;

    breit_job_mark_thresholds(job, &shown->axis, line);
    if (line->shape == BREIT_SHAPE_RUNNING && line->spin != BREIT_SPIN_HALF)
        draw_dropped_part(job, shown);
    if (has_real_part) {
        g_autoptr(BreitCurve) curve = sample(shown, free_line, shown);
        breit_job_add_guide(job, "free", "$M^2 - s$", curve, BREIT_COLOUR_INK, BREIT_DASH_DASHED)
            ->outside = TRUE;
    }
    return TRUE;
}

void breit_draw_self_energy(BreitPlotJob *job)
{
    BreitFigure *figure = job->figure;
    figure->y.include_zero = TRUE;
    breit_figure_add_mark(figure, BREIT_MARK_HORIZONTAL, 0, NULL);
    breit_job_draw_lines(job, &(BreitLinePlot){.line = job->line,
                                               .reach = breit_reach_peak,
                                               .shows_divergence = TRUE,
                                               .draw = draw_sigma});
    gboolean relative = figure->x.unit == NULL;
    breit_axis_set_label(&figure->y, relative ? "$\\Sigma(s)/M^2$" : "$\\Sigma(s)$",
                         relative ? NULL : "GeV$^2$");
}
