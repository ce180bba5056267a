/* The loop against the width of one of its lines: the paper's Fig. 3. */
#include "figures/labels.h"
#include "figures/line-case.h"
#include "figures/loop-case.h"
#include "figures/parameter-line.h"
#include "figures/plots/draw.h"
#include "figures/sampling.h"
#include "scene/key-names.h"

#define POINTS 49
#define MAX_WIDTH 4

typedef struct {
    const char *line; /* whose width varies */
    gboolean ratio;
    BreitSampling sampling;
} Setup;

typedef struct {
    const Setup *setup;
    GCancellable *cancellable;
    BreitLoop loop;
    double unit; /* of y: the narrow value, or 1 */
} Curve;

static BreitLine *varied_line(BreitLoop *loop, const char *name)
{
    if (g_str_equal(name, "fermion"))
        return &loop->fermion;
    return g_str_equal(name, "goldstone") && loop->has_goldstone ? &loop->goldstone : &loop->boson;
}

static gboolean can_decay(const BreitScene *scene, const char *line)
{
    g_auto(GStrv) channels = breit_scene_list_names(scene, line);
    return channels[0] || breit_scene_line_is_measured(scene, line);
}

/* The selected line; or, if that cannot have a width, one that can. */
static const char *choose_line(const BreitPlotJob *job)
{
    if (can_decay(job->scene, job->line))
        return job->line;
    return can_decay(job->scene, "boson") || !can_decay(job->scene, "fermion") ? "boson"
                                                                               : "fermion";
}

static void fill_for_boson(const Curve *self, BreitCurve *curve, GError **cause)
{
    double widths[POINTS];
    BreitEstimate amu[POINTS];
    for (size_t i = 0; i < POINTS; i++)
        widths[i] = curve->x[i] * self->loop.boson.mass;
    breit_loop_width_curve(&self->loop, BREIT_PLOT_TOLERANCE, POINTS, widths, amu, cause);
    for (size_t i = 0; i < POINTS; i++)
        curve->y[i] = amu[i].value / self->unit;
}

static void fill_point_by_point(const Curve *self, BreitCurve *curve, GError **cause)
{
    BreitLoop loop = self->loop;
    BreitLine *line = varied_line(&loop, self->setup->line);
    const BreitLine original = *line;
    for (size_t i = 0; i < curve->n && !g_cancellable_is_cancelled(self->cancellable); i++) {
        double amu;
        *line = breit_line_with_width(&original, curve->x[i] * original.mass);
        if (breit_loop_total(&loop, &amu, *cause ? NULL : cause))
            curve->y[i] = amu / self->unit;
    }
}

static BreitCurve *make_curve(const BreitSampling *sampling, gpointer data, GError **error)
{
    Curve *self = data;
    BreitSampling range = *sampling;
    range.from = CLAMP(range.from, 0, MAX_WIDTH);
    range.to = CLAMP(range.to, 0, MAX_WIDTH);
    BreitCurve *curve = breit_curve_new_grid(&range, POINTS, range.from == 0 ? 1.6 : 1);

    GError *cause = NULL;
    if (varied_line(&self->loop, self->setup->line) == &self->loop.boson)
        fill_for_boson(self, curve, &cause);
    else
        fill_point_by_point(self, curve, &cause);
    return breit_curve_or_cause(curve, cause, error);
}

/* The ratio does not depend on the couplings' size, so it has a meaning even where they are 0. */
static gboolean prepare(Curve *self, const BreitScene *scene, GError **error)
{
    if (!breit_scene_get_loop(scene, &self->loop, error))
        return FALSE;
    if (!self->setup->ratio)
        return TRUE;
    if (self->loop.g == 0 && self->loop.g5 == 0)
        self->loop.g = 1;
    BreitLoop narrow = breit_loop_narrowed(&self->loop);
    BreitEstimate one;
    return breit_loop_ratio(&narrow, BREIT_PLOT_TOLERANCE, &one, error) &&
           breit_loop_total(&narrow, &self->unit, error);
}

static BreitCurve *get_curve(BreitPlotJob *job, const BreitCase *item, Curve *self,
                             const char *width_key, GError **error)
{
    g_autoptr(BreitScene) any_width = breit_scene_copy(item->scene);
    if (!breit_scene_is(any_width, width_key, "couplings"))
        breit_scene_unset(any_width, width_key);
    g_autofree char *variant = g_strdup_printf("%s %d", width_key, self->setup->ratio);
    BreitCurveRecipe recipe = {
        "width", any_width, BREIT_LOOP_GROUPS, variant, &self->setup->sampling, make_curve, self};
    return breit_job_make_curve(job, item, &recipe, error);
}

static gboolean draw_case(BreitPlotJob *job, const BreitCase *item, gconstpointer data,
                          GError **error)
{
    Curve self = {.setup = data, .cancellable = job->cancellable, .unit = 1};
    if (!prepare(&self, item->scene, error))
        return FALSE;
    const BreitLine *line = varied_line(&self.loop, self.setup->line);
    g_autofree char *width_key = g_strdup(PATH_IN(line->name, KEY_LINE_WIDTH));

    g_autoptr(GError) cause = NULL;
    double now = NAN;
    breit_loop_total(&self.loop, &now, &cause);
    now /= self.unit;

    /* A line that cannot be given another width is a level to compare with. */
    gboolean fixed = line->measured || line->channel_count == 0;
    g_autoptr(BreitCurve) curve = NULL;
    if (!fixed)
        curve = get_curve(job, item, &self, width_key, cause ? NULL : &cause);
    else if (!cause)
        curve = breit_curve_new_level(&self.setup->sampling, now);
    if (curve)
        breit_job_add_case(job, item, BREIT_SERIES_LINE, curve, NULL,
                           line->measured ? _("measured spectrum") : NULL);
    if (cause) {
        g_propagate_error(error, g_steal_pointer(&cause));
        return FALSE;
    }

    if (!fixed)
        breit_job_mark_setting(job, item, breit_line_width(line) / line->mass, now,
                               line->width_from_couplings ? NULL : width_key, " M");
    else if (item->own && !line->measured)
        breit_job_explain(job, _("A width needs something to decay into. Add a decay channel."));
    return TRUE;
}

static double widest(const BreitPlotJob *job, const char *name)
{
    double widest = 1;
    for (guint i = 0; i < job->cases->len; i++) {
        BreitLine line;
        if (breit_scene_get_line(breit_job_case(job, i)->scene, name, &line, NULL) &&
            !line.measured && line.mass > 0)
            widest = fmax(widest, breit_line_width(&line) / line.mass);
    }
    return fmin(breit_round_up(widest), MAX_WIDTH);
}

static gboolean has_other_broad_line(const BreitScene *scene, const char *name)
{
    BreitLoop loop;
    if (!breit_scene_get_loop(scene, &loop, NULL))
        return FALSE;
    BreitLine *line = varied_line(&loop, name);
    *line = breit_line_narrowed(line);
    return breit_loop_is_broad(&loop);
}

static void label_axes(BreitPlotJob *job, const Setup *setup)
{
    const char *width = "$\\Gamma/M$";
    if (!g_str_equal(setup->line, "boson"))
        width = g_str_equal(setup->line, "fermion") ? "$\\Gamma_F/m_F$" : "$\\Gamma_G/M_G$";
    breit_axis_set_label(&job->figure->x, width, NULL);
    if (setup->ratio) {
        const char *amu = breit_label_amu(job->scene);
        g_autofree char *label = has_other_broad_line(job->scene, setup->line)
                                     ? g_strdup_printf("$%s\\,/\\,%s$(%s)", amu, amu, _("narrow"))
                                     : g_strdup_printf("$%s(\\Gamma)\\,/\\,%s(0)$", amu, amu);
        breit_axis_set_label(&job->figure->y, label, NULL);
    } else {
        breit_job_label_amu(job, &job->figure->y);
        breit_job_mark_measurement(job);
        breit_job_explain_zero_couplings(job);
    }
}

void breit_draw_amu_width(BreitPlotJob *job)
{
    Setup setup = {.line = choose_line(job),
                   .ratio = breit_scene_is(job->scene, KEY_VIEW_AMU, "ratio")};
    setup.sampling = breit_job_span(job, 0, widest(job, setup.line), FALSE);
    label_axes(job, &setup);
    breit_job_show_parameters(job, setup.line,
                              BREIT_SHOW_MASS | BREIT_SHOW_SHAPE |
                                  (setup.ratio ? 0 : BREIT_SHOW_COUPLINGS));
    breit_job_draw_cases(job, draw_case, &setup);
}
