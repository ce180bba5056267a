/* The hadronic contribution and the Z′ boson's shift of it, as a bar for each Euclidean window. */
#include "figures/hadron-case.h"
#include "figures/parameter-line.h"
#include "figures/plots/draw.h"
#include "physics/hadrons/lattice-gap.h"

static const BreitTimeWindow rows[] = {BREIT_TIME_WINDOW_SHORT, BREIT_TIME_WINDOW_INTERMEDIATE,
                                       BREIT_TIME_WINDOW_LONG, BREIT_TIME_WINDOW_NONE};
#define ROWS G_N_ELEMENTS(rows)
#define TOTAL (ROWS - 1)

/* Of the longest bar. */
#define ROOM_FOR_VALUES 0.22

/* Of the shift through `boson`, or with NULL of the contribution itself. */
static BreitCurve *make_bars(BreitHvp hvp, const BreitLine *boson, GError **error)
{
    g_autoptr(BreitCurve) bars = breit_curve_new(ROWS);
    bars->x[TOTAL] = 0;
    bars->y[TOTAL] = TOTAL;
    for (size_t i = 0; i < TOTAL; i++) {
        BreitHvpResult result;
        hvp.window = rows[i];
        if (!(boson ? breit_hvp_shift(&hvp, boson, BREIT_PLOT_TOLERANCE, &result, error)
                    : breit_hvp_standard(&hvp, BREIT_PLOT_TOLERANCE, &result, error)))
            return NULL;
        bars->x[i] = result.amu.value;
        bars->y[i] = (double)i;
        bars->x[TOTAL] += result.amu.value;
    }
    return g_steal_pointer(&bars);
}

static gboolean draw_standard(BreitPlotJob *job, const BreitCase *item,
                              G_GNUC_UNUSED gconstpointer data, GError **error)
{
    BreitHvp hvp;
    if (!breit_job_case_has_own_cross_section(job, item))
        return TRUE;
    if (!breit_scene_get_hvp(item->scene, &hvp, error))
        return FALSE;
    g_autoptr(BreitCurve) bars = make_bars(hvp, NULL, error);
    if (bars)
        breit_job_add_cross_section_case(job, item, BREIT_SERIES_BARS, bars, NULL);
    return bars != NULL;
}

static gboolean draw_shift(BreitPlotJob *job, const BreitCase *item,
                           G_GNUC_UNUSED gconstpointer data, GError **error)
{
    BreitHvp hvp;
    BreitLine boson;
    if (!breit_scene_get_hvp(item->scene, &hvp, error) ||
        !breit_scene_get_zprime(item->scene, &boson, error))
        return FALSE;
    g_autoptr(BreitCurve) bars = make_bars(hvp, &boson, error);
    if (bars)
        breit_job_add_case(job, item, BREIT_SERIES_BARS, bars, _("shift through the $Z'$"), NULL)
            ->opacity = 0.6;
    return bars != NULL;
}

static void name_rows(BreitFigure *figure)
{
    const BreitCurve *own = breit_figure_find_curve(figure, BREIT_OWN_CURVE);
    for (size_t i = 0; i < TOTAL; i++) {
        const char *name = breit_label_time_window(rows[i]);
        double percent = own ? round(100 * own->x[i] / own->x[TOTAL]) : NAN;
        g_autofree char *label = fabs(percent) < 1e4
                                     ? g_strdup_printf("%s, $%d$%%", name, (int)percent)
                                     : g_strdup(name);
        breit_figure_add_category(figure, label);
    }
    breit_figure_add_category(figure, _("total"));
}

static void label_axis(BreitPlotJob *job, const char *before)
{
    BreitHvp hvp = breit_scene_get_hvp_kernel(job->scene);
    hvp.window = BREIT_TIME_WINDOW_NONE;
    breit_axis_label_hvp(&job->figure->x, &hvp, before, "", NULL);
    job->figure->x.include_zero = TRUE;
    job->figure->y.name = g_strdup("window");
}

void breit_draw_hvp_windows(BreitPlotJob *job)
{
    BreitHvp hvp;
    label_axis(job, "");
    if (breit_scene_get_hvp(job->scene, &hvp, NULL))
        breit_job_show_range(job, breit_hvp_used_range(&hvp));
    breit_job_draw_cases(job, draw_standard, NULL);
    name_rows(job->figure);
}

static void add_gap(BreitPlotJob *job)
{
    g_autoptr(BreitCurve) points = breit_curve_new(ROWS);
    breit_curve_add_x_limits(points);
    points->n = 0;
    for (size_t row = 0; row < ROWS; row++) {
        BreitMeasurement gap = breit_lattice_gap(rows[row]);
        if (isnan(gap.value))
            continue;
        size_t i = points->n++;
        points->x[i] = gap.value;
        points->y[i] = (double)row;
        points->x_low[i] = gap.value - gap.sigma;
        points->x_high[i] = gap.value + gap.sigma;
    }
    BreitSeries *series = breit_job_add_guide(job, "gap", _("$e^+e^-$ data $-$ lattice"), points,
                                              BREIT_COLOUR_INK, BREIT_DASH_SOLID);
    series->kind = BREIT_SERIES_POINTS;
    series->weight = 1.5;

    /* The points lie on top, and push the bars' values to the other side of zero. */
    GPtrArray *all = job->figure->series;
    g_ptr_array_insert(all, 0, g_ptr_array_steal_index(all, all->len - 1));
    breit_figure_add_mark(job->figure, BREIT_MARK_VERTICAL, 0, NULL);
    BreitBounds bounds = breit_bounds_empty();
    for (guint i = 0; i < all->len; i++)
        breit_bounds_merge(&bounds, breit_curve_x_bounds(((BreitSeries *)all->pdata[i])->curve));
    if (bounds.max < -ROOM_FOR_VALUES * bounds.min)
        job->figure->x.max = fmax(bounds.max, 0) - ROOM_FOR_VALUES * bounds.min;
}

void breit_draw_hvp_shift_windows(BreitPlotJob *job)
{
    label_axis(job, "\\Delta ");
    breit_job_show_parameters(job, "boson", BREIT_SHOW_LINE | BREIT_SHOW_EPSILON);
    breit_job_explain_zero_epsilon(job);
    breit_job_draw_cases(job, draw_shift, NULL);
    if (breit_scene_get_hvp_kernel(job->scene).lepton == BREIT_LEPTON_MUON)
        add_gap(job);
    name_rows(job->figure);
}
