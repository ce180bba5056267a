/* The largest |ε| that LEP allows against its energy, for u and d quarks, with and without the Z.
 */
#include "figures/labels.h"
#include "figures/plots/draw.h"
#include "figures/sampling.h"
#include "figures/scanned.h"
#include "physics/constants.h"
#include "scene/key-names.h"

static gboolean photon_only(const BreitScene *scene, BreitQuark quark, BreitResult *result,
                            GError **error)
{
    BreitLep lep = breit_scene_get_lep(scene, quark);
    lep.with_z = FALSE;
    return breit_lep_bound(&lep, breit_scene_get_number(scene, KEY_BOUNDS_LEP_TOLERANCE),
                           &result->estimate, error);
}

static gboolean photon_only_u(const BreitScene *scene, G_GNUC_UNUSED const BreitQuery *query,
                              BreitResult *result, GError **error)
{
    return photon_only(scene, BREIT_QUARK_UP, result, error);
}

static gboolean photon_only_d(const BreitScene *scene, G_GNUC_UNUSED const BreitQuery *query,
                              BreitResult *result, GError **error)
{
    return photon_only(scene, BREIT_QUARK_DOWN, result, error);
}

static gboolean draw_own(BreitPlotJob *job, const BreitCase *item, const BreitScanned *up,
                         GError **error)
{
    static const BreitQuantity u_photon = {"u-photon", .compute = photon_only_u};
    static const BreitQuantity d_photon = {"d-photon", .compute = photon_only_d};
    int spare = breit_job_spare_colour(job, 0);
    const struct {
        const BreitQuantity *quantity;
        const char *id, *label;
        int colour;
        BreitDash dash;
    } rows[] = {
        {up->quantity, BREIT_OWN_CURVE, _("$u$ quarks, with the $Z$"), item->colour,
         BREIT_DASH_SOLID},
        {&u_photon, "u-photon", _("$u$ quarks, photon only"), item->colour, BREIT_DASH_DASHED},
        {breit_quantity_find("lep-bound-d", NULL), "d", _("$d$ quarks, with the $Z$"), spare,
         BREIT_DASH_DASH_DOT},
        {&d_photon, "d-photon", _("$d$ quarks, photon only"), spare, BREIT_DASH_DOTTED},
    };
    for (size_t i = 0; i < G_N_ELEMENTS(rows); i++) {
        BreitScanned scanned = *up;
        scanned.quantity = rows[i].quantity;
        g_autoptr(BreitCurve) curve = breit_job_scan_curve(job, item, &scanned, error);
        if (!curve)
            return FALSE;
        BreitSeries *series = breit_job_add_guide(job, rows[i].id, rows[i].label, curve,
                                                  rows[i].colour, rows[i].dash);
        if (i % 2 == 0)
            series->weight = 1;
    }
    double now = breit_job_evaluate(job, item, up, error);
    breit_job_mark_variable(job, item, up->x, now);
    return isfinite(now);
}

static gboolean draw_case(BreitPlotJob *job, const BreitCase *item, gconstpointer up,
                          GError **error)
{
    if (item->own)
        return draw_own(job, item, up, error);
    if (breit_scene_get_number(item->scene, KEY_BOUNDS_LEP_TOLERANCE) ==
            breit_scene_get_number(job->scene, KEY_BOUNDS_LEP_TOLERANCE) &&
        breit_scene_get_lep(item->scene, BREIT_QUARK_UP).one_flavour ==
            breit_scene_get_lep(job->scene, BREIT_QUARK_UP).one_flavour)
        return TRUE;
    g_autoptr(BreitCurve) curve = breit_job_scan_curve(job, item, up, error);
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
    double epsilon = fabs(breit_scene_get_epsilon(job->scene));
    g_autofree char *label = breit_label_number("|\\varepsilon|", epsilon);
    if (epsilon > 0)
        breit_figure_add_mark(figure, BREIT_MARK_HORIZONTAL, epsilon, label);
    g_auto(BreitVariable) x = breit_variable_of(KEY_BOUNDS_LEP_SQRT_S, NULL, FALSE);
    breit_job_draw_cases(
        job, draw_case,
        &(BreitScanned){breit_quantity_find("lep-bound-u", NULL), &x, .sampling = sampling});
}
