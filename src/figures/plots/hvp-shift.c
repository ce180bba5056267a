/* The Z′ boson's shift of the hadronic contribution against its daughters' mass: the paper's
 * Fig. 4. */
#include "figures/hadron-case.h"
#include "figures/line-case.h"
#include "figures/parameter-line.h"
#include "figures/plot-settings.h"
#include "figures/plots/draw.h"
#include "figures/sampling.h"
#include "figures/scanned.h"
#include "scene/channels.h"
#include "scene/key-names.h"

typedef struct {
    BreitHvp hvp;
    BreitLine boson;
    BreitChannel *channel; /* in `boson`; NULL if there is none to vary */
    gboolean equal;        /* both daughters follow x; else the first alone */
} Shift;

/* The channel that the threshold power acts on, else the one that the chirality acts on. */
static gboolean prepare(Shift *shift, const BreitScene *scene, GError **error)
{
    *shift = (Shift){0};
    if (!breit_scene_get_hvp(scene, &shift->hvp, error) ||
        !breit_scene_get_zprime(scene, &shift->boson, error))
        return FALSE;
    g_autofree char *group = breit_scene_selected_channel(scene, "boson", KEY_CHANNEL_R);
    if (!group)
        group = breit_scene_selected_channel(scene, "boson", KEY_CHANNEL_XI);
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

static void draw_constant_width(BreitPlotJob *job, const Shift *shift, const BreitScanned *curve)
{
    if (!breit_job_wants_constant_width(job, &shift->hvp, &shift->boson))
        return;
    g_autoptr(BreitScene) scene = breit_scene_copy(job->scene);
    breit_scene_set_text(scene, KEY_HVP_PROPAGATOR, "constant-width", NULL);
    double amu = breit_job_evaluate(job, &(BreitCase){.scene = scene}, curve, NULL);
    g_autoptr(BreitCurve) level = breit_curve_new_level(&curve->sampling, amu);
    if (isfinite(amu))
        breit_job_add_constant_width(job, level);
}

static gboolean draw_case(BreitPlotJob *job, const BreitCase *item, gconstpointer data,
                          GError **error)
{
    BreitScanned curve = *(const BreitScanned *)data;
    g_auto(BreitVariable) daughters = {0};
    Shift shift;
    if (!prepare(&shift, item->scene, error))
        return FALSE;

    if (shift.channel) {
        BreitPath second = breit_path_join(shift.channel->name, KEY_CHANNEL_M2);
        daughters = breit_variable_of(PATH_IN(shift.channel->name, KEY_CHANNEL_M1),
                                      shift.equal ? second.text : NULL, FALSE);
        double end = BREIT_DAUGHTER_REACH * closing_mass(&shift);
        if (shift.channel->m1 < closing_mass(&shift))
            end = fmax(end, shift.channel->m1);
        curve.x = &daughters;
        curve.sampling.from = fmax(curve.sampling.from, 0);
        curve.sampling.to = fmax(fmin(curve.sampling.to, end), curve.sampling.from);
    }
    return breit_job_draw_scanned(job, item, &curve,
                                  breit_label_propagator(&shift.hvp, &shift.boson), NULL, error);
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
    BreitHvp kernel = breit_scene_get_hvp_kernel(job->scene);
    breit_axis_label_hvp(&job->figure->y, &kernel, "\\Delta ", "", NULL);
    BreitSampling sampling = breit_job_span(job, 0, heaviest_daughter(job), FALSE);
    sampling.log_y = FALSE;
    sampling.first_points = 11;
    sampling.max_points = 64;
    sampling.tolerance = 1.5e-3;
    BreitScanned curve = {breit_quantity_find("hvp-shift", NULL), .sampling = sampling};

    breit_job_show_parameters(job, "boson", BREIT_SHOW_LINE | BREIT_SHOW_EPSILON);
    breit_job_explain_zero_epsilon(job);
    breit_job_draw_cases(job, draw_case, &curve);
    Shift own;
    if (prepare(&own, job->scene, NULL))
        draw_constant_width(job, &own, &curve);
}
