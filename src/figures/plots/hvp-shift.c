/* The Z′ boson's shift of the hadronic contribution against its daughters' mass: the paper's
 * Fig. 4. */
#include "figures/hadron-case.h"
#include "figures/line-case.h"
#include "figures/parameter-line.h"
#include "figures/plot-settings.h"
#include "figures/plots/draw.h"
#include "scene/channels.h"
#include "scene/key-names.h"

typedef struct {
    BreitHvp hvp;
    BreitLine boson;
    BreitChannel *channel; /* in `boson`; NULL if there is none to vary */
    gboolean equal;        /* both daughters follow x; else the first alone */
} Shift;

static gboolean shift_of(const BreitHvp *hvp, const BreitLine *boson, double *amu, GError **error)
{
    BreitHvpResult result;
    if (!breit_hvp_shift(hvp, boson, BREIT_PLOT_TOLERANCE, &result, error))
        return FALSE;
    *amu = result.amu.value;
    return TRUE;
}

static gboolean shift_at(double mass, gconstpointer data, double *amu, GError **error)
{
    const Shift *shift = data;
    BreitLine boson = shift->boson;
    BreitChannel *channel = &boson.channels[shift->channel - shift->boson.channels];
    channel->m1 = mass;
    if (shift->equal)
        channel->m2 = mass;
    return shift_of(&shift->hvp, &boson, amu, error);
}

/* The channel that the threshold power acts on, else the one that the chirality acts on. */
static gboolean prepare(Shift *shift, const BreitScene *scene, GError **error)
{
    *shift = (Shift){0};
    if (!breit_scene_get_hvp(scene, &shift->hvp, error) ||
        !breit_scene_get_zprime(scene, &shift->boson, error))
        return FALSE;
    g_autofree char *group = breit_scene_selected_channel(scene, "boson", "r");
    if (!group)
        group = breit_scene_selected_channel(scene, "boson", "xi");
    for (size_t i = 0; !shift->boson.measured && i < shift->boson.channel_count; i++) {
        if (i == 0 || g_strcmp0(shift->boson.channels[i].name, group) == 0)
            shift->channel = &shift->boson.channels[i];
    }
    shift->equal = !shift->channel || shift->channel->m1 == shift->channel->m2;
    return TRUE;
}

/* The daughter's mass at which the channel closes. */
static double closing_mass(const Shift *shift)
{
    return shift->equal ? shift->boson.mass / 2 : shift->boson.mass - shift->channel->m2;
}

static BreitCurve *get_curve(BreitPlotJob *job, const BreitCase *item, const Shift *shift,
                             BreitSampling sampling, GError **error)
{
    double end = BREIT_DAUGHTER_REACH * closing_mass(shift);
    if (shift->channel->m1 < closing_mass(shift))
        end = fmax(end, shift->channel->m1);
    sampling.from = fmax(sampling.from, 0);
    sampling.to = fmax(fmin(sampling.to, end), sampling.from);
    sampling.log_y = FALSE;
    sampling.first_points = 11;
    sampling.max_points = 64;
    sampling.tolerance = 1.5e-3;

    g_autoptr(BreitScene) any_mass = breit_scene_copy(item->scene);
    g_autofree char *first = g_strdup(PATH_IN(shift->channel->name, KEY_CHANNEL_M1));
    breit_scene_unset(any_mass, first);
    if (shift->equal)
        breit_scene_unset(any_mass, PATH_IN(shift->channel->name, KEY_CHANNEL_M2));
    g_autofree char *variant = g_strdup_printf("%s %d", first, shift->equal);

    BreitScan scan = {shift_at, shift, job->cancellable};
    BreitCurveRecipe recipe = {"shift",           any_mass, job->plot->groups, variant, &sampling,
                               breit_scan_sample, &scan};
    return breit_job_make_curve(job, item, &recipe, error);
}

static void draw_constant_width(BreitPlotJob *job, const Shift *shift,
                                const BreitSampling *sampling)
{
    BreitHvp hvp = shift->hvp;
    hvp.propagator = BREIT_PROPAGATOR_CONSTANT_WIDTH;
    double amu;
    if (!breit_job_wants_constant_width(job, &shift->hvp, &shift->boson) ||
        !shift_of(&hvp, &shift->boson, &amu, NULL))
        return;
    g_autoptr(BreitCurve) level = breit_curve_new_level(sampling, amu);
    breit_job_add_constant_width(job, level);
}

static gboolean draw_case(BreitPlotJob *job, const BreitCase *item, gconstpointer sampling,
                          GError **error)
{
    Shift shift;
    if (!prepare(&shift, item->scene, error))
        return FALSE;

    g_autoptr(GError) cause = NULL;
    double now = NAN;
    shift_of(&shift.hvp, &shift.boson, &now, &cause);
    g_autoptr(BreitCurve) curve = NULL;
    if (shift.channel)
        curve =
            get_curve(job, item, &shift, *(const BreitSampling *)sampling, cause ? NULL : &cause);
    else if (!cause)
        curve = breit_curve_new_level(sampling, now);
    if (curve)
        breit_job_add_case(job, item, BREIT_SERIES_LINE, curve,
                           breit_label_propagator(&shift.hvp, &shift.boson), NULL);
    if (cause) {
        g_propagate_error(error, g_steal_pointer(&cause));
        return FALSE;
    }

    if (shift.channel) {
        breit_job_mark_setting(job, item, shift.channel->m1, now,
                               PATH_IN(shift.channel->name, KEY_CHANNEL_M1), NULL);
    }
    return TRUE;
}

static double heaviest_daughter(const BreitPlotJob *job)
{
    double heaviest = 0;
    for (guint i = 0; i < job->cases->len; i++) {
        Shift shift;
        if (prepare(&shift, breit_job_case(job, i)->scene, NULL))
            heaviest = fmax(heaviest, closing_mass(&shift));
    }
    return breit_round_up(heaviest);
}

void breit_draw_hvp_shift(BreitPlotJob *job)
{
    breit_axis_set_label(&job->figure->x, "$M_1$", "GeV");
    breit_axis_set_label(&job->figure->y, "$\\Delta a_\\mu^{\\rm HVP}$", NULL);
    job->figure->y.exponent = BREIT_HVP_EXPONENT;
    BreitSampling sampling = breit_job_span(job, 0, heaviest_daughter(job), FALSE);

    breit_job_show_parameters(job, "boson", BREIT_SHOW_LINE | BREIT_SHOW_EPSILON);
    breit_job_explain_zero_epsilon(job);
    breit_job_draw_cases(job, draw_case, &sampling);
    Shift own;
    if (prepare(&own, job->scene, NULL))
        draw_constant_width(job, &own, &sampling);
}
