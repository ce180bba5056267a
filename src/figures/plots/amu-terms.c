/* Each term's share of the loop, as bars. */
#include "figures/loop-case.h"
#include "figures/parameter-line.h"
#include "figures/plots/draw.h"
#include "scene/key-names.h"

/* The terms that have a row; the total comes after them. */
typedef struct {
    size_t count;
    BreitTerm terms[BREIT_TERM_COUNT];
} Rows;

static gboolean has_term(const BreitScene *scene, BreitTerm term)
{
    double fermion_charge = breit_scene_get_number(scene, KEY_LOOP_FERMION_CHARGE);
    gboolean on_fermion = term == BREIT_TERM_FERMION || term == BREIT_TERM_FERMION_GOLDSTONE;
    gboolean with_goldstone = term != BREIT_TERM_FERMION && term != BREIT_TERM_BOSON;
    if (with_goldstone && breit_scene_get_number(scene, KEY_BOSON_SPIN) == 0)
        return FALSE;
    return fermion_charge != (on_fermion ? 0 : -1);
}

/* A term is named by the three lines of its diagram; the photon joins the first two. */
static const char *name_term(BreitTerm term, gboolean vector)
{
    static const char *const names[BREIT_TERM_COUNT] = {
        [BREIT_TERM_FERMION] = "$FFX$",         [BREIT_TERM_FERMION_GOLDSTONE] = "$FFG$",
        [BREIT_TERM_BOSON] = "$XXF$",           [BREIT_TERM_BOSON_MIXED] = "$XGF$",
        [BREIT_TERM_BOSON_GOLDSTONE] = "$GGF$",
    };
    if (!vector && term == BREIT_TERM_FERMION)
        return "$FF\\phi$";
    return !vector && term == BREIT_TERM_BOSON ? "$\\phi\\phi F$" : names[term];
}

static Rows choose_rows(const BreitPlotJob *job)
{
    Rows rows = {0};
    for (BreitTerm term = 0; term < BREIT_TERM_COUNT; term++) {
        gboolean wanted = FALSE;
        for (guint i = 0; i < job->cases->len; i++)
            wanted |= has_term(breit_job_case(job, i)->scene, term);
        if (wanted)
            rows.terms[rows.count++] = term;
    }
    return rows;
}

static BreitCurve *make_bars(const BreitLoop *loop, const Rows *rows, GError **error)
{
    BreitLoopResult result;
    if (!breit_loop_amu(loop, BREIT_PLOT_TOLERANCE, &result, error))
        return NULL;
    BreitCurve *bars = breit_curve_new(rows->count + 1);
    for (size_t i = 0; i <= rows->count; i++) {
        bars->x[i] = i < rows->count ? result.terms[rows->terms[i]].value : result.total.value;
        bars->y[i] = (double)i;
    }
    return bars;
}

static gboolean draw_case(BreitPlotJob *job, const BreitCase *item, gconstpointer rows,
                          GError **error)
{
    BreitLoop loop;
    if (!breit_scene_get_loop(item->scene, &loop, error))
        return FALSE;
    g_autoptr(BreitCurve) bars = make_bars(&loop, rows, error);
    if (!bars)
        return FALSE;
    gboolean broad = breit_loop_is_broad(&loop);
    breit_job_add_case(job, item, BREIT_SERIES_BARS, bars, broad ? _("broad") : _("narrow"), NULL);

    loop = breit_loop_narrowed(&loop);
    g_autoptr(BreitCurve) narrow = item->own && broad ? make_bars(&loop, rows, NULL) : NULL;
    if (narrow)
        breit_job_add_guide(job, "narrow", _("narrow"), narrow, BREIT_COLOUR_GREY, BREIT_DASH_SOLID)
            ->kind = BREIT_SERIES_BARS;
    return TRUE;
}

static void name_rows(BreitPlotJob *job, const Rows *rows)
{
    BreitFigure *figure = job->figure;
    const BreitCurve *own = breit_figure_find_curve(figure, BREIT_OWN_CURVE);
    gboolean vector = breit_scene_get_number(job->scene, KEY_BOSON_SPIN) == 1;
    for (size_t i = 0; i < rows->count; i++) {
        const char *name = name_term(rows->terms[i], vector);
        double percent = own ? round(100 * own->x[i] / own->x[rows->count]) : NAN;
        g_autofree char *label = fabs(percent) < 1e6
                                     ? g_strdup_printf("%s, $%d$%%", name, (int)percent)
                                     : g_strdup(name);
        breit_figure_add_category(figure, label);
    }
    breit_figure_add_category(figure, _("total"));
}

void breit_draw_amu_terms(BreitPlotJob *job)
{
    Rows rows = choose_rows(job);
    breit_job_label_amu(job, &job->figure->x);
    breit_axis_set_label(&job->figure->y, _("lines in the loop"), NULL);
    job->figure->x.include_zero = TRUE;
    breit_job_show_parameters(job, "boson",
                              BREIT_SHOW_MASS | BREIT_SHOW_WIDTH | BREIT_SHOW_COUPLINGS);
    breit_job_explain_zero_couplings(job);
    breit_job_draw_cases(job, draw_case, &rows);
    name_rows(job, &rows);
}
