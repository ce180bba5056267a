/* Γ(s), in all and by channel. */
#include "figures/labels.h"
#include "figures/line-case.h"
#include "figures/plots/draw.h"

typedef struct {
    const BreitSpectrum *spectrum;
    size_t channel;
} Channel;

static double total_width(double s, gconstpointer spectrum)
{
    return breit_spectrum_running_width(spectrum, s);
}

static double channel_width(double s, gconstpointer data)
{
    const Channel *channel = data;
    return breit_spectrum_channel_width(channel->spectrum, channel->channel, s);
}

/* Γ(s) has no peak, however narrow the line is. */
static BreitCurve *sample(const BreitLineCase *shown, BreitEnergyFunc func, gconstpointer data)
{
    BreitLandmarks landmarks = {0};
    breit_landmarks_add_thresholds(&landmarks, &shown->axis, &shown->line);
    return breit_energy_axis_sample(&shown->axis, &landmarks, NULL, func, data);
}

static void draw_channels(BreitPlotJob *job, const BreitLineCase *shown)
{
    for (size_t i = 0; i < shown->line.channel_count; i++) {
        const BreitChannel *channel = &shown->line.channels[i];
        g_autoptr(BreitCurve) curve = sample(shown, channel_width, &(Channel){shown->spectrum, i});
        g_autofree char *label = breit_label_channel(channel);
        breit_job_add_guide(job, channel->name, label, curve, breit_job_spare_colour(job, (guint)i),
                            BREIT_DASH_OF_COLOUR);
    }
}

static gboolean draw_width(BreitPlotJob *job, const BreitLineCase *shown,
                           G_GNUC_UNUSED GError **error)
{
    const BreitLine *line = &shown->line;
    gboolean own = shown->item->own;
    if (line->measured) {
        if (own)
            breit_job_explain(job, _("A measured spectral function has no running width."));
        return TRUE;
    }

    g_autoptr(BreitCurve) total = sample(shown, total_width, shown->spectrum);
    breit_job_add_case(job, shown->item, BREIT_SERIES_LINE, total,
                       line->channel_count > 1 ? _("total") : "$\\Gamma(s)$", NULL);
    if (!own)
        return TRUE;
    if (breit_line_is_narrow(line)) {
        breit_job_explain(job, _("This line is narrow: its width is zero at every energy."));
        return TRUE;
    }

    if (line->channel_count > 1)
        draw_channels(job, shown);
    else
        breit_job_mark_thresholds(job, &shown->axis, line);
    if (breit_line_case_has_constant_width(job, shown)) {
        g_autoptr(BreitCurve) level =
            breit_curve_new_level(&shown->axis.sampling, breit_line_width(line));
        breit_job_add_constant_width(job, level);
    }
    breit_job_mark_setting(job, shown->item, breit_line_case_peak(shown), breit_line_width(line),
                           NULL, NULL);
    return TRUE;
}

void breit_draw_running_width(BreitPlotJob *job)
{
    breit_axis_set_label(&job->figure->y, "$\\Gamma(s)$", "GeV");
    job->figure->y.include_zero = TRUE;
    job->figure->y.decades = 4;
    breit_job_draw_lines(job, &(BreitLinePlot){.line = job->line,
                                               .reach = breit_reach_peak,
                                               .shows_divergence = TRUE,
                                               .draw = draw_width});
}
