#include "physics/measured/table-rule.h"

#include "physics/measured/table-digest.h"
#include "physics/measured/table-pieces.h"

#include <math.h>

#define NODES BREIT_PANEL_NODES

/*
 * A panel's check sum measures the highest polynomial term of the kernel. Interpolation is wrong by
 * about the next term, which this covers even where the highest happens to be small.
 */
#define INTERPOLATION_SAFETY 10

/* A quadrature point inside both a panel and a piece, or a run of pieces. */
typedef struct {
    size_t panel, piece;
    double length; /* ds, or dm for a mass spectrum */
    double along;  /* from 0 to 1 over the piece */
    double y;
    double basis[NODES]; /* what each of the panel's nodes adds to an interpolated value here */
} Sample;

typedef void (*Visitor)(const Sample *sample, gpointer data);

/* −1 at the panel's start and 1 at its end. */
static double panel_position(const BreitPanel *panel, double s)
{
    double u = breit_map_inverse(&panel->map, s - panel->map.anchor);
    double position = (2 * u - panel->from - panel->to) / (panel->to - panel->from);
    return CLAMP(position, -1, 1);
}

static void visit_piece(const BreitTable *table, const BreitPanel *panel, Sample *sample,
                        double from, double to, Visitor visitor, gpointer data)
{
    BreitPiece piece = breit_table_piece(table, sample->piece);
    const BreitGauss *gauss = breit_gauss(to - from < 2e-4 ? 2 : to - from < 0.03 ? 4 : 12);
    double half = (panel->to - panel->from) / 2;

    for (int i = 0; i < gauss->count; i++) {
        double position = (from + to + (to - from) * gauss->node[i]) / 2, slope;
        double offset = breit_map_offset(&panel->map, panel->from + half * (position + 1), &slope);
        double x = breit_table_x(table, panel->map.anchor + offset);
        sample->length =
            slope * fabs(half) * (to - from) / 2 * gauss->weight[i] * breit_table_density(table, x);
        sample->along = CLAMP((x - piece.low) / (piece.high - piece.low), 0, 1);
        sample->y = piece.y_low + sample->along * (piece.y_high - piece.y_low);
        breit_kronrod_lagrange(position, sample->basis);
        visitor(sample, data);
    }
}

/*
 * Whether the panel's polynomials, as functions of the table's x, are polynomials over the run to
 * within rounding. For that it must be a small part of the panel, and two lengths of its own away
 * from the anchor, where the map is singular.
 */
static gboolean is_smooth_over(const BreitTable *table, const BreitPanel *panel,
                               const BreitRun *run, double first, double last)
{
    double low = breit_table_s(table, run->low), high = breit_table_s(table, run->high);
    if (fmax(low - panel->map.anchor, panel->map.anchor - high) < 2 * (high - low))
        return FALSE;

    double from = panel_position(panel, low), to = panel_position(panel, high);
    return from > first && to < last && to - from < 0.5;
}

/* The longest run from `piece` on that can stand for its pieces, or NULL. */
static const BreitRun *find_run(const BreitTable *table, const BreitPanel *panel, size_t piece,
                                double first, double last)
{
    const BreitRun *longest = NULL;

    for (guint level = 0;; level++) {
        const BreitRun *run = breit_table_digest_find(table->digest, piece, level);
        if (run == NULL || !is_smooth_over(table, panel, run, first, last))
            return longest;
        longest = run;
    }
}

static void visit_run(const BreitTable *table, const BreitPanel *panel, const BreitRun *run,
                      Sample *sample, Visitor visitor, gpointer data)
{
    for (size_t k = 0; k < NODES; k++) {
        double x = breit_run_point(run, k);
        sample->length =
            table->x_kind == BREIT_TABLE_X_S ? 1 : 2 * x * breit_table_density(table, x);
        sample->y = run->weight[k];
        breit_kronrod_lagrange(panel_position(panel, breit_table_s(table, x)), sample->basis);
        visitor(sample, data);
    }
}

/* Visits all that a panel and the table have in common between two values of s. */
static void visit_panel(const BreitTable *table, const BreitRule *rule, size_t index, double s_from,
                        double s_to, Visitor visitor, gpointer data)
{
    const BreitPanel *panel = &rule->panels[index];
    Sample sample = {.panel = index};
    double slope;
    double start =
        fmax(s_from, panel->map.anchor + breit_map_offset(&panel->map, panel->from, &slope));
    double first = panel_position(panel, s_from), last = panel_position(panel, s_to);

    /* One piece back, in case the rounding of `start` hides the end of one. */
    size_t found = breit_table_find_piece(table, breit_table_x(table, fmax(start, 0)));
    for (sample.piece = found - (found > 0); sample.piece < breit_table_piece_count(table);
         sample.piece++) {
        const BreitRun *run = find_run(table, panel, sample.piece, first, last);
        if (run != NULL) {
            visit_run(table, panel, run, &sample, visitor, data);
            sample.piece += run->pieces - 1;
            continue;
        }
        BreitPiece piece = breit_table_piece(table, sample.piece);
        double from = fmax(first, panel_position(panel, breit_table_s(table, piece.low)));
        double to = fmin(last, panel_position(panel, breit_table_s(table, piece.high)));
        if (to > from)
            visit_piece(table, panel, &sample, from, to, visitor, data);
        if (to >= last)
            break;
    }
}

typedef struct {
    double weight[NODES];
    double modulus;
} Moments;

static void add_moments(const Sample *sample, gpointer data)
{
    Moments *moments = data;
    for (size_t k = 0; k < NODES; k++)
        moments->weight[k] += sample->length * sample->y * sample->basis[k];
    moments->modulus += sample->length * fabs(sample->y);
}

void breit_table_weigh(const BreitTable *table, BreitRule *rule)
{
    const BreitKronrod *kronrod = breit_kronrod();
    for (size_t panel = 0; panel < rule->panel_count; panel++) {
        Moments moments = {{0}, 0};
        double length = 0;
        visit_panel(table, rule, panel, 0, INFINITY, add_moments, &moments);
        for (size_t k = 0, i = panel * NODES; k < NODES; k++, i++) {
            rule->weight[i] = moments.weight[k] * rule->density[i];
            rule->check[i] = INTERPOLATION_SAFETY * moments.modulus * kronrod->weight[k] / 2 *
                             kronrod->check[k] * rule->density[i];
            length += rule->length[i];
        }
        rule->density_error[panel] *= length > 0 ? moments.modulus / length : 0;
    }
}

static double kernel_share(const BreitRule *rule, const Sample *sample)
{
    double kernel = 0;
    for (size_t k = 0; k < NODES; k++)
        kernel += sample->basis[k] * rule->density[sample->panel * NODES + k];
    return sample->length * kernel;
}

typedef struct {
    const BreitTable *table;
    const BreitRule *rule;
    double *sums;
} Accumulator;

/* sums[row] = the integral's derivative with respect to that row's y. */
static void add_sensitivity(const Sample *sample, gpointer data)
{
    const Accumulator *to = data;
    double share = kernel_share(to->rule, sample);
    if (to->table->low != NULL) {
        to->sums[sample->piece] += share;
    } else {
        to->sums[sample->piece] += share * (1 - sample->along);
        to->sums[sample->piece + 1] += share * sample->along;
    }
}

void breit_table_errors(const BreitTable *table, const BreitRule *rule, double *uncorrelated,
                        double *correlated)
{
    *uncorrelated = *correlated = 0;
    if (table->y_error == NULL)
        return;
    g_autofree double *sensitivity = g_new0(double, table->count);
    Accumulator accumulator = {table, rule, sensitivity};
    BreitTable row_by_row = *table;
    row_by_row.digest = NULL;
    for (size_t panel = 0; panel < rule->panel_count; panel++)
        visit_panel(&row_by_row, rule, panel, 0, INFINITY, add_sensitivity, &accumulator);

    for (size_t row = 0; row < table->count; row++) {
        *uncorrelated = hypot(*uncorrelated, sensitivity[row] * table->y_error[row]);
        *correlated += sensitivity[row] * table->y_error[row];
    }
    *correlated = fabs(*correlated);
}

static void add_integral(const Sample *sample, gpointer data)
{
    const Accumulator *to = data;
    *to->sums += sample->y * kernel_share(to->rule, sample);
}

void breit_table_running_integral(const BreitTable *table, const BreitRule *rule, size_t count,
                                  const double *s, double *integrals)
{
    double sum = 0, reached = 0;
    Accumulator accumulator = {table, rule, &sum};
    size_t panel = 0;
    for (size_t i = 0; i < count; i++) {
        for (; panel < rule->panel_count; panel++) {
            visit_panel(table, rule, panel, reached, s[i], add_integral, &accumulator);
            if (breit_panel_end(&rule->panels[panel]) > s[i])
                break;
        }
        reached = s[i];
        integrals[i] = sum;
    }
}
