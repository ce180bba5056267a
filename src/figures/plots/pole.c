/* The complex √s plane: |Δ| on the sheet that adjoins the real axis at M², with the pole. */
#include "physics/pole.h"
#include "figures/line-case.h"
#include "figures/parameter-line.h"
#include "figures/plots/draw.h"

#define COLUMNS 91
#define ROWS 56

/* The part of the height that lies above the real axis. */
#define SKY 0.25

/* Colours stop at this many times M²/(M Γ): the pole's own cell would take them all. */
#define BRIGHTEST 12

/* The pole's path goes on, dashed, to this many times the width that would fill the frame. */
#define ONWARDS 3

typedef struct {
    BreitSampling re, im;
} Plane;

/* The width by which the plane is framed. */
static double framing_width(const BreitLine *line)
{
    double width = fmin(breit_line_width(line), line->mass);
    if (width == 0 || breit_line_keeps_closed_channels(line))
        return 0.4 * (line->mass > 0 ? line->mass : 1);
    return fmax(width, 1e-6 * line->mass);
}

/* A strong coupling can take the pole far from M − iΓ/2. */
static BreitPole pole_of(const BreitLine *line)
{
    g_autoptr(BreitSpectrum) spectrum =
        breit_spectrum_new_lenient(line, BREIT_PLOT_TOLERANCE, NULL);
    BreitPole pole;
    return spectrum && breit_spectrum_pole(spectrum, &pole, NULL) ? pole
                                                                  : (BreitPole){{0, 0}, {0, 0}};
}

static Plane frame_plane(BreitPlotJob *job)
{
    BreitRange re = {INFINITY, 0};
    double depth = 0;
    for (guint i = 0; i < job->cases->len; i++) {
        BreitLine line;
        if (!breit_scene_get_line(breit_job_case(job, i)->scene, job->line, &line, NULL) ||
            line.measured)
            continue;
        BreitPole pole = pole_of(&line);
        double width = breit_round_up(fmax(framing_width(&line), 0.6 * pole.width.value));
        BreitRange around = {line.mass - 1.5 * width, line.mass + 1.5 * width};
        if (width > 0.1 * line.mass)
            around = (BreitRange){0, breit_round_up(fmax(breit_reach_peak(&line).max / 1.25,
                                                         1.15 * pole.mass.value))};
        re = (BreitRange){fmin(re.min, around.min), fmax(re.max, around.max)};
        depth = fmax(depth, width);
    }
    if (depth == 0) {
        re = (BreitRange){0, 1};
        depth = 1;
    }
    return (Plane){breit_job_span(job, re.min, re.max, FALSE),
                   breit_job_span_y(job, -depth, depth * SKY / (1 - SKY), FALSE)};
}

static BreitMapGrid *sample_modulus(const BreitPlotJob *job, const BreitSpectrum *spectrum,
                                    const Plane *plane)
{
    g_autoptr(BreitCurve) re = breit_curve_new_grid(&plane->re, COLUMNS, 1);
    g_autoptr(BreitCurve) im = breit_curve_new_grid(&plane->im, ROWS, 1);
    BreitMapGrid *grid = breit_map_grid_new(re->x, re->n, im->x, im->n);
    double mass = breit_spectrum_line(spectrum)->mass, unit = mass > 0 ? mass * mass : 1;
    double brightest = BRIGHTEST * sqrt(unit) / (plane->im.to - plane->im.from);

    for (size_t i = 0; i < grid->nx && !breit_job_is_cancelled(job); i++)
        for (size_t j = 0; j < grid->ny && grid->x[i] >= 0; j++) {
            /* The imaginary axis is a cut too, and is seen from its right. */
            double complex root = CMPLX(fmax(grid->x[i], 1e-3 * plane->re.to), grid->y[j]);
            double size = unit / cabs(breit_spectrum_inverse_continued(spectrum, root * root));
            grid->z[i * grid->ny + j] = isnan(size) ? NAN : CLAMP(size, 1e-2, brightest);
        }
    return grid;
}

/* On this sheet a cut runs from an open threshold to the left, and from a closed one to the right.
 */
static void draw_cuts(BreitPlotJob *job, const BreitLine *line, const Plane *plane)
{
    double open = -INFINITY, closed = INFINITY;
    for (size_t i = 0; i < line->channel_count && line->shape != BREIT_SHAPE_CONSTANT; i++) {
        double threshold = line->channels[i].m1 + line->channels[i].m2;
        if (breit_line_partial_width(line, i) > 0)
            open = fmax(open, threshold);
        else if (breit_line_keeps_closed_channels(line) && breit_line_uses_channel(line, i))
            closed = fmin(closed, threshold);
    }
    double left = open > plane->re.from ? 0 : NAN, right = closed < plane->re.to ? 0 : NAN;
    double x[] = {plane->re.from, open, NAN, closed, plane->re.to};
    double y[] = {left, left, NAN, right, right};
    if (isnan(left) && isnan(right))
        return;
    x[1] = x[2] = CLAMP(open, x[0], x[4]);
    x[3] = CLAMP(closed, x[0], x[4]);
    g_autoptr(BreitCurve) cuts = breit_curve_new_from(x, y, G_N_ELEMENTS(x));
    breit_job_add_guide(job, "cut", _("cut"), cuts, BREIT_COLOUR_INK, BREIT_DASH_SOLID)->weight = 2;
}

static BreitCurve *path_between(const GArray *path, double from, double to)
{
    BreitCurve *curve = breit_curve_new(path->len);
    curve->n = 0;
    for (guint i = 0; i < path->len; i++) {
        const BreitPoleStep *step = &g_array_index(path, BreitPoleStep, i);
        if (step->strength < from || step->strength > to)
            continue;
        curve->x[curve->n] = creal(step->root);
        curve->y[curve->n++] = cimag(step->root);
    }
    return curve;
}

static void draw_path(BreitPlotJob *job, const BreitCase *item, const BreitSpectrum *spectrum,
                      const Plane *plane)
{
    double width = breit_line_width(breit_spectrum_line(spectrum));
    if (width == 0)
        return;
    double strength = item->own ? fmax(ONWARDS * 2 * fabs(plane->im.from) / width, 1) : 1;
    g_autoptr(GArray) path = breit_spectrum_pole_path(spectrum, strength);
    g_autoptr(BreitCurve) so_far = path_between(path, 0, 1);
    g_autoptr(BreitCurve) onwards = path_between(path, 1, INFINITY);
    BreitSeries *series = breit_job_add_part(job, item, BREIT_SERIES_LINE, so_far);
    series->outside = TRUE;
    if (item->own && onwards->n > 1)
        breit_job_add_guide(job, "path", _("as the width grows"), onwards, item->colour,
                            BREIT_DASH_SHORT)
            ->outside = TRUE;
}

static void mark_point(BreitPlotJob *job, const char *id, const char *label, double x, int colour)
{
    g_autoptr(BreitCurve) point = breit_curve_new_from(&x, &(double){0}, 1);
    BreitSeries *series = breit_job_add_guide(job, id, label, point, colour, BREIT_DASH_OF_COLOUR);
    series->kind = BREIT_SERIES_POINTS;
    series->outside = TRUE;
}

static void draw_scenery(BreitPlotJob *job, const BreitSpectrum *spectrum, const Plane *plane)
{
    const BreitLine *line = breit_spectrum_line(spectrum);
    g_autoptr(BreitMapGrid) grid = sample_modulus(job, spectrum, plane);
    breit_figure_set_map(job->figure, "modulus", NULL, grid)->weight = 0.5;
    breit_figure_add_mark(job->figure, BREIT_MARK_HORIZONTAL, 0, NULL);
    if (line->shape != BREIT_SHAPE_CONSTANT)
        breit_job_mark_thresholds(job, &(BreitEnergyAxis){.root = TRUE, .scale = 1}, line);

    BreitDelta delta = breit_spectrum_delta(spectrum);
    BreitEstimate peak;
    gboolean decays = breit_line_width(line) > 0;
    if (decays && delta.weight.value > 0)
        mark_point(job, "bound", _("bound state"), delta.mass.value,
                   breit_job_spare_colour(job, 1));
    if (decays && breit_spectrum_peak(spectrum, &peak, NULL))
        mark_point(job, "peak", _("peak of $\\rho$"), peak.value, BREIT_COLOUR_INK);
    draw_cuts(job, line, plane);
}

static gboolean draw_case(BreitPlotJob *job, const BreitCase *item, gconstpointer data,
                          GError **error)
{
    BreitLine line;
    if (!breit_scene_get_line(item->scene, job->line, &line, error))
        return FALSE;
    if (line.measured) {
        if (item->own)
            breit_job_explain(job,
                              _("A measured spectral function cannot be continued to a pole."));
        return TRUE;
    }
    g_autoptr(BreitSpectrum) spectrum =
        breit_spectrum_new_lenient(&line, BREIT_PLOT_TOLERANCE, error);
    if (!spectrum)
        return FALSE;

    /* The first colour is lost on the map's blue. */
    BreitCase shown = *item;
    if (item->own && job->cases->len == 1) {
        shown.colour = 1;
        shown.dash = BREIT_DASH_SOLID;
    }

    g_autoptr(GError) lost = NULL;
    BreitPole pole;
    gboolean found = breit_spectrum_pole(spectrum, &pole, &lost);
    g_autoptr(BreitCurve) point =
        breit_curve_new_from(&pole.mass.value, &(double){-pole.width.value / 2}, found);
    breit_job_add_case(job, &shown, BREIT_SERIES_POINTS, point, _("pole"), found ? NULL : _("lost"))
        ->outside = TRUE;
    draw_path(job, &shown, spectrum, data);
    if (item->own) {
        draw_scenery(job, spectrum, data);
        if (lost)
            breit_job_explain(job, lost->message);
    }
    return TRUE;
}

void breit_draw_pole(BreitPlotJob *job)
{
    BreitFigure *figure = job->figure;
    breit_axis_set_label(&figure->x, "$\\Re\\sqrt{s}$", "GeV");
    breit_axis_set_label(&figure->y, "$\\Im\\sqrt{s}$", "GeV");
    breit_axis_set_label(&figure->z, "$M^2\\,|\\Delta(s)|$", NULL);
    figure->z.log = TRUE;

    Plane plane = frame_plane(job);
    breit_job_show_parameters(job, job->line, BREIT_SHOW_LINE);
    breit_job_draw_cases(job, draw_case, &plane);
}
