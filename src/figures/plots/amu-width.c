/* The loop against the width of one of its lines: the paper's Fig. 3. */
#include "figures/labels.h"
#include "figures/line-case.h"
#include "figures/loop-case.h"
#include "figures/parameter-line.h"
#include "figures/plots/draw.h"
#include "figures/sampling.h"
#include "figures/scanned.h"
#include "scene/key-names.h"

#define POINTS 49
#define MAX_WIDTH 4

typedef struct {
    const char *line; /* whose width varies */
    gboolean ratio;
    BreitScanned curve;
} Setup;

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

static gboolean draw_case(BreitPlotJob *job, const BreitCase *item, gconstpointer data,
                          GError **error)
{
    const Setup *setup = data;
    BreitLoop loop;
    if (!breit_scene_get_loop(item->scene, &loop, error))
        return FALSE;

    /* A line that cannot be given another width is a level to compare with. */
    const BreitLine *line = varied_line(&loop, setup->line);
    g_auto(BreitVariable) width =
        breit_variable_of(PATH_IN(line->name, KEY_LINE_WIDTH), NULL, TRUE);
    BreitScanned curve = setup->curve;
    g_autoptr(GError) closed = NULL;
    curve.x = line->measured || line->channel_count == 0 ||
                      !breit_scene_can_vary(item->scene, &width, &closed)
                  ? NULL
                  : &width;
    if (!breit_job_draw_scanned(job, item, &curve, NULL,
                                line->measured ? _("measured spectrum") : NULL, error))
        return FALSE;
    if (item->own && closed)
        breit_job_explain(job, closed->message);
    else if (item->own && !curve.x && !line->measured)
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
            widest = fmax(widest, breit_line_total_width(&line) / line.mass);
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
    BreitSampling sampling = breit_job_span(job, 0, widest(job, setup.line), FALSE);
    sampling.from = CLAMP(sampling.from, 0, MAX_WIDTH);
    sampling.to = CLAMP(sampling.to, 0, MAX_WIDTH);
    setup.curve = (BreitScanned){
        .quantity = breit_quantity_find(setup.ratio ? "amu-ratio" : "amu", NULL),
        .sampling = sampling,
        .points = POINTS,
        .crowding = sampling.from == 0 ? 1.6 : 1,
    };
    label_axes(job, &setup);
    breit_job_show_parameters(job, setup.line,
                              BREIT_SHOW_MASS | BREIT_SHOW_SHAPE |
                                  (setup.ratio ? 0 : BREIT_SHOW_COUPLINGS));
    breit_job_draw_cases(job, draw_case, &setup);
}
