#include "figures/line-case.h"

#include "figures/parameter-line.h"
#include "plot/text/markup.h"
#include "scene/key-names.h"

typedef struct {
    const BreitLinePlot *plot;
    BreitEnergyAxis axis;
} Drawing;

static gboolean draw_line(BreitPlotJob *job, const BreitCase *item, gconstpointer data,
                          GError **error)
{
    const Drawing *drawing = data;
    const BreitLinePlot *plot = drawing->plot;
    BreitLineCase shown = {.item = item};
    if (!breit_scene_get_line(item->scene, plot->line, &shown.line, error))
        return FALSE;
    shown.axis = breit_energy_axis_for(&drawing->axis, &shown.line);

    g_autoptr(GError) cause = NULL;
    g_autoptr(BreitSpectrum) spectrum =
        breit_spectrum_new(&shown.line, BREIT_PLOT_TOLERANCE, &cause);
    if (!spectrum && plot->shows_divergence)
        spectrum = breit_spectrum_new_lenient(&shown.line, BREIT_PLOT_TOLERANCE, NULL);
    shown.spectrum = spectrum;
    BreitEstimate width;
    if (spectrum && breit_spectrum_width(spectrum, &width, NULL))
        shown.width = width.value;
    if (spectrum && !plot->draw(job, &shown, error))
        return FALSE;
    if (!cause)
        return TRUE;
    g_propagate_error(error, g_steal_pointer(&cause));
    return FALSE;
}

void breit_job_draw_lines(BreitPlotJob *job, const BreitLinePlot *plot)
{
    Drawing drawing = {plot, breit_job_line_axis(job, plot->line, plot->reach, plot->logarithmic)};
    if (plot->density)
        breit_job_label_density(job, &drawing.axis, plot->density);
    breit_job_show_parameters(job, plot->line, BREIT_SHOW_LINE);
    breit_job_draw_cases(job, draw_line, &drawing);
}

double breit_line_case_rho(double s, gconstpointer shown)
{
    const BreitLineCase *self = shown;
    return self->axis.scale * breit_spectrum_rho(self->spectrum, s);
}

const char *breit_line_case_remark(const BreitLineCase *shown)
{
    return breit_spectrum_is_normalized(shown->spectrum) ? NULL : _("not normalized");
}

gboolean breit_line_case_has_constant_width(const BreitPlotJob *job, const BreitLineCase *shown)
{
    return shown->item->own && shown->width > 0 &&
           breit_scene_get_flag(job->scene, KEY_VIEW_CONSTANT_WIDTH);
}

double breit_line_case_peak(const BreitLineCase *shown)
{
    return breit_energy_axis_to_x(&shown->axis, shown->line.mass * shown->line.mass);
}

void breit_job_add_weighted_delta(BreitPlotJob *job, const BreitLineCase *shown, double factor)
{
    BreitDelta delta = breit_spectrum_delta(shown->spectrum);
    double weight = factor * delta.weight.value, mass = shown->line.mass;
    if (delta.weight.value == 0 || !isfinite(weight))
        return;
    double x = breit_energy_axis_to_x(&shown->axis, delta.mass.value * delta.mass.value);
    double height = weight * shown->axis.scale / (mass > 0 ? mass * mass : 1);
    g_autoptr(BreitCurve) curve = breit_curve_new_from(&x, &height, 1);
    g_autofree char *number = breit_markup_number(weight, 3);
    /* Translators: a legend's entry; %s is a number. */
    g_autofree char *text = g_strdup_printf(_("$\\delta$ function of weight $%s$"), number);
    if (breit_line_is_narrow(&shown->line))
        breit_job_add_case(job, shown->item, BREIT_SERIES_SPIKES, curve, NULL, text);
    else
        breit_job_add_part(job, shown->item, BREIT_SERIES_SPIKES, curve)->label =
            g_steal_pointer(&text);
}

void breit_job_add_delta(BreitPlotJob *job, const BreitLineCase *shown)
{
    if (!breit_line_is_narrow(&shown->line)) {
        breit_job_add_weighted_delta(job, shown, 1);
        return;
    }
    g_autoptr(BreitCurve) curve =
        breit_curve_new_from(&(double){breit_line_case_peak(shown)}, &(double){NAN}, 1);
    breit_job_add_case(job, shown->item, BREIT_SERIES_SPIKES, curve, "$\\delta(s - M^2)$", NULL);
}

BreitSeries *breit_job_add_constant_width(BreitPlotJob *job, BreitCurve *curve)
{
    return breit_job_add_guide(job, "constant-width", _("constant width"), curve, BREIT_COLOUR_INK,
                               BREIT_DASH_DASHED);
}

gboolean breit_job_peak_is_needle(const BreitPlotJob *job, const char *name)
{
    const double needle_width = 2e-3;
    BreitLine line;

    /* A peak that is only just melting out of a δ function keeps the δ function's axis. */
    if (!breit_scene_get_line(job->scene, name, &line, NULL) || breit_line_width(&line) == 0)
        return FALSE;
    double gap = line.mass;
    for (size_t i = 0; breit_line_keeps_closed_channels(&line) && i < line.channel_count; i++)
        if (breit_line_partial_width(&line, i) > 0)
            gap = fmin(gap, 10 * (line.mass - line.channels[i].m1 - line.channels[i].m2));
    return breit_line_width(&line) < needle_width * line.mass && gap == line.mass;
}

double breit_job_decades_of_peak(const BreitPlotJob *job, const char *name)
{
    BreitLine line;
    if (!breit_scene_get_line(job->scene, name, &line, NULL) || breit_line_width(&line) == 0)
        return 2;
    return fmax(2, 2 * log10(line.mass / breit_line_width(&line)));
}

gboolean breit_scene_line_is_measured(const BreitScene *scene, const char *name)
{
    return breit_scene_is_set(scene, PATH_IN(name, KEY_LINE_SPECTRUM));
}
