/* The largest |ε| that LEP allows against its energy, for u and d quarks, with and without the Z.
 */
#include "figures/labels.h"
#include "figures/plots/draw.h"
#include "figures/sampling.h"
#include "physics/constants.h"
#include "scene/key-names.h"

typedef struct {
    BreitLep lep;
    double tolerance;
} Bound;

static gboolean bound_at(double sqrt_s, gconstpointer data, double *epsilon, GError **error)
{
    Bound bound = *(const Bound *)data;
    BreitEstimate result = {.value = NAN};
    bound.lep.sqrt_s = sqrt_s;
    gboolean found = sqrt_s <= 0 || breit_lep_bound(&bound.lep, bound.tolerance, &result, error);
    *epsilon = result.value;
    return found;
}

static BreitCurve *sample(const BreitScene *scene, BreitQuark quark, gboolean with_z,
                          const BreitSampling *sampling, GError **error)
{
    Bound bound = {{.quark = quark, .with_z = with_z},
                   breit_scene_get_number(scene, KEY_BOUNDS_LEP_TOLERANCE)};
    return breit_scan_sample(sampling, &(BreitScan){bound_at, &bound, NULL}, error);
}

static gboolean draw_quark(BreitPlotJob *job, BreitQuark quark, const BreitSampling *sampling,
                           GError **error)
{
    gboolean up = quark == BREIT_QUARK_UP;
    int colour = up ? breit_job_case(job, 0)->colour : breit_job_spare_colour(job, 0);
    g_autoptr(BreitCurve) full = sample(job->scene, quark, TRUE, sampling, error);
    g_autoptr(BreitCurve) photon = full ? sample(job->scene, quark, FALSE, sampling, error) : NULL;
    if (!photon)
        return FALSE;
    breit_job_add_guide(job, up ? BREIT_OWN_CURVE : "d",
                        up ? _("$u$ quarks, with the $Z$") : _("$d$ quarks, with the $Z$"), full,
                        colour, up ? BREIT_DASH_SOLID : BREIT_DASH_DASH_DOT)
        ->weight = 1;
    breit_job_add_guide(job, up ? "u-photon" : "d-photon",
                        up ? _("$u$ quarks, photon only") : _("$d$ quarks, photon only"), photon,
                        colour, up ? BREIT_DASH_DASHED : BREIT_DASH_DOTTED);
    return TRUE;
}

static gboolean draw_own(BreitPlotJob *job, const BreitCase *item, const BreitSampling *sampling,
                         GError **error)
{
    if (!draw_quark(job, BREIT_QUARK_UP, sampling, error) ||
        !draw_quark(job, BREIT_QUARK_DOWN, sampling, error))
        return FALSE;
    Bound bound = {breit_scene_get_lep(job->scene, BREIT_QUARK_UP),
                   breit_scene_get_number(job->scene, KEY_BOUNDS_LEP_TOLERANCE)};
    double now;
    if (!bound_at(bound.lep.sqrt_s, &bound, &now, error))
        return FALSE;
    breit_job_mark_setting(job, item, bound.lep.sqrt_s, now, KEY_BOUNDS_LEP_SQRT_S, NULL);
    return TRUE;
}

static gboolean draw_case(BreitPlotJob *job, const BreitCase *item, gconstpointer sampling,
                          GError **error)
{
    if (item->own)
        return draw_own(job, item, sampling, error);
    if (breit_scene_get_number(item->scene, KEY_BOUNDS_LEP_TOLERANCE) ==
        breit_scene_get_number(job->scene, KEY_BOUNDS_LEP_TOLERANCE))
        return TRUE;
    g_autoptr(BreitCurve) curve = sample(item->scene, BREIT_QUARK_UP, TRUE, sampling, error);
    if (curve)
        breit_job_add_case(job, item, BREIT_SERIES_LINE, curve, NULL, _("$u$ quarks"));
    return curve != NULL;
}

void breit_draw_lep_bound(BreitPlotJob *job)
{
    BreitFigure *figure = job->figure;
    double energy = breit_scene_get_number(job->scene, KEY_BOUNDS_LEP_SQRT_S);
    double tolerance = breit_scene_get_number(job->scene, KEY_BOUNDS_LEP_TOLERANCE);
    breit_axis_set_label(&figure->x, "$\\sqrt{s}$", "GeV");
    breit_axis_set_label(&figure->y, _("largest $|\\varepsilon|$"), NULL);

    /* The bound grows without limit towards the Z pole. */
    figure->y.log = TRUE;
    figure->y.min = breit_decade_below(tolerance / 10);
    figure->y.max = 1e3 * figure->y.min;
    BreitSampling sampling = breit_job_span(job, 0, breit_round_up(fmax(300, energy)), FALSE);
    sampling.features = &(BreitFeature){BREIT_Z_MASS, 1};
    sampling.n_features = 1;
    sampling.max_points = 300;

    g_autofree char *line = breit_label_number("|\\delta\\sigma/\\sigma|", tolerance);
    breit_figure_set_parameters(figure, line);
    double epsilon = fabs(breit_scene_get_number(job->scene, KEY_HVP_EPSILON));
    g_autofree char *label = breit_label_number("|\\varepsilon|", epsilon);
    if (epsilon > 0)
        breit_figure_add_mark(figure, BREIT_MARK_HORIZONTAL, epsilon, label);
    breit_job_draw_cases(job, draw_case, &sampling);
}
