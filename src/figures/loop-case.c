#include "figures/loop-case.h"

#include "figures/labels.h"
#include "scene/key-names.h"

gboolean breit_loop_is_broad(const BreitLoop *loop)
{
    return !breit_line_is_narrow(&loop->boson) || !breit_line_is_narrow(&loop->fermion) ||
           (loop->has_goldstone && !breit_line_is_narrow(&loop->goldstone));
}

void breit_job_label_amu(BreitPlotJob *job, BreitAxis *axis)
{
    g_autofree char *label = g_strdup_printf("$%s$", breit_label_amu(job->scene));
    breit_axis_set_label(axis, label, NULL);
    axis->exponent = BREIT_AMU_EXPONENT;
}

char *breit_label_amu_difference(const BreitScene *scene)
{
    double value, sigma;
    breit_scene_get_amu_difference(scene, &value, &sigma);
    int exponent = (int)floor(log10(sigma) + 1e-9) - 1;
    if (exponent == BREIT_AMU_EXPONENT + 1)
        exponent = BREIT_AMU_EXPONENT;
    double unit = pow(10, exponent);
    return g_strdup_printf("%.0f(%.0f) \\times 10^{%d}", round(value / unit) + 0.0, sigma / unit,
                           exponent);
}

const char *breit_label_measurement(const BreitScene *scene)
{
    const char *year = breit_scene_get_string(scene, KEY_BOUNDS_MEASUREMENT);
    return g_str_equal(year, "own") ? _("own value") : year;
}

gboolean breit_scene_allows_no_loop(const BreitScene *scene, double deviations)
{
    double value, sigma;
    breit_scene_get_amu_difference(scene, &value, &sigma);
    return fabs(value) <= deviations * sigma;
}

void breit_job_mark_measurement(BreitPlotJob *job)
{
    if (!breit_scene_has_amu_difference(job->scene))
        return;
    double value, sigma;
    breit_scene_get_amu_difference(job->scene, &value, &sigma);
    g_autofree char *label =
        g_strdup_printf("%s (%s)", _("measured − SM"), breit_label_measurement(job->scene));
    BreitMark *strip =
        breit_figure_add_mark(job->figure, BREIT_MARK_HORIZONTAL, value - sigma, label);
    strip->to = value + sigma;
}

void breit_job_explain_zero_couplings(BreitPlotJob *job)
{
    if (breit_scene_get_number(job->scene, KEY_LOOP_G) == 0 &&
        breit_scene_get_number(job->scene, KEY_LOOP_G5) == 0)
        breit_job_explain(job, _("The loop vanishes, since its couplings are zero. Set loop.g or "
                                 "loop.g5."));
}

gboolean breit_scene_get_loop_at_mass(BreitScene *scene, double mass, gboolean narrow,
                                      BreitLoop *loop, GError **error)
{
    if (!breit_scene_set_number(scene, KEY_BOSON_MASS, mass, error))
        return FALSE;
    return narrow ? breit_scene_get_narrow_loop(scene, loop, error)
                  : breit_scene_get_loop(scene, loop, error);
}

BreitScene *breit_scene_copy_without_mass(const BreitScene *scene)
{
    BreitScene *copy = breit_scene_copy(scene);
    breit_scene_set_text(copy, KEY_BOSON_MASS, "1 GeV", NULL);
    return copy;
}

double breit_scene_get_mass_scale(const BreitScene *scene)
{
    BreitLoop loop;
    double mass = breit_scene_get_number(scene, KEY_BOSON_MASS);
    if (mass > 0)
        return mass;
    return breit_scene_get_narrow_loop(scene, &loop, NULL) ? loop.lepton_mass : 1;
}
