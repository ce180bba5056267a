/* An error that sums others must not be added to them. Its label says so, or the numbers do. */
#include "formats/tables/grid/header.h"
#include "formats/tables/grid/parts.h"
#include "formats/tables/guess/steps.h"
#include "formats/text.h"

#include <glib/gi18n.h>
#include <math.h>

enum {
    SAMPLED_ROWS = 32,
    MOST_SUMS = 8,
};

/* By how much a sum may miss its parts, on average, since all are printed with few digits. */
#define ROUNDING 0.04

typedef struct {
    BreitSource source;
    BreitSourceKind kind;
    double sizes[SAMPLED_ROWS]; /* 0 where it is not given */
    gboolean is_part;           /* of the sum that is being looked at */
} Error;

typedef struct {
    BreitDataTable *table;
    guint y;
    Error *errors;
    int count;
} Errors;

static double size_at(const Errors *all, const Error *error, guint row)
{
    const BreitGrid *grid = all->table->reading.grid;
    g_autoptr(GError) fault = NULL;
    return breit_source_read(grid, &error->source, row, breit_grid_number(grid, all->y, row),
                             &fault);
}

static gboolean is_used(const Errors *all, const Error *error)
{
    return all->table->reading.roles[error->source.up.column] != BREIT_ROLE_NONE;
}

static void skip(const Errors *all, const Error *error)
{
    BreitRole *roles = breit_data_table_roles(all->table);
    roles[error->source.up.column] = roles[error->source.down.column] = BREIT_ROLE_NONE;
}

/* The mean relative distance of an error from the root of `squares`, where both are given. */
static double misfit(const Error *sum, const double *squares)
{
    double total = 0;
    int rows = 0;
    for (int i = 0; i < SAMPLED_ROWS; i++) {
        if (sum->sizes[i] > 0 && squares[i] > 0) {
            total += fabs(sqrt(squares[i]) / sum->sizes[i] - 1);
            rows++;
        }
    }
    return rows > 0 ? total / rows : INFINITY;
}

static double misfit_of_one(const Error *sum, const Error *part)
{
    double squares[SAMPLED_ROWS];
    for (int i = 0; i < SAMPLED_ROWS; i++)
        squares[i] = part->sizes[i] * part->sizes[i];
    return misfit(sum, squares);
}

/* Marks the run of neighbours, on either side, that adds up to the sum in quadrature. A single
 * neighbour does only if it is the same error again, once in percent. */
static gboolean mark_by_numbers(const Errors *all, int sum)
{
    const Error *total = &all->errors[sum];
    double best = ROUNDING;
    int far_end = sum;
    for (int step = -1; step <= 1; step += 2) {
        double squares[SAMPLED_ROWS] = {0};
        gboolean one_would_do = FALSE;
        for (int i = sum + step, parts = 0; i >= 0 && i < all->count; i += step) {
            const Error *part = &all->errors[i];
            if (!is_used(all, part))
                continue;
            for (int row = 0; row < SAMPLED_ROWS; row++)
                squares[row] += part->sizes[row] * part->sizes[row];
            one_would_do |= misfit_of_one(total, part) < ROUNDING;
            gboolean telling = ++parts == 1
                                   ? part->kind == total->kind &&
                                         part->source.up.relative != total->source.up.relative
                                   : total->kind > BREIT_SOURCE_UNNAMED ||
                                         (total->kind == BREIT_SOURCE_UNNAMED && !one_would_do);
            if (telling && misfit(total, squares) < best) {
                best = misfit(total, squares);
                far_end = i;
            }
        }
    }
    for (int i = 0; i < all->count; i++)
        all->errors[i].is_part = i != sum && i >= MIN(sum, far_end) && i <= MAX(sum, far_end);
    return far_end != sum;
}

/* A sum cannot be clearly smaller than one of its parts. */
static gboolean mark_by_label(const Errors *all, int sum)
{
    const Error *total = &all->errors[sum];
    gboolean any = FALSE;
    for (int i = 0; i < all->count; i++) {
        Error *part = &all->errors[i];
        part->is_part = i != sum && is_used(all, part) &&
                        (total->kind == BREIT_SOURCE_TOTAL || part->kind != BREIT_SOURCE_OTHER);
        int excess = 0;
        for (int row = 0; part->is_part && row < SAMPLED_ROWS; row++)
            if (total->sizes[row] > 0)
                excess += 0.8 * part->sizes[row] > total->sizes[row] ? 1 : -1;
        if (excess > 0)
            return FALSE;
        any |= part->is_part;
    }
    return any;
}

/* Uses the sum or its parts, whichever leaves no row without its error. */
static void settle(const Errors *all, const Error *sum)
{
    const BreitReading *reading = &all->table->reading;
    gboolean sum_lacks = FALSE;
    gboolean parts_lack = FALSE;
    for (guint row = reading->rows.first; row < reading->rows.end; row++) {
        gboolean any_part = FALSE;
        for (int i = 0; i < all->count && !any_part; i++)
            any_part = all->errors[i].is_part && size_at(all, &all->errors[i], row) > 0;
        gboolean given = size_at(all, sum, row) > 0;
        sum_lacks |= any_part && !given;
        parts_lack |= given && !any_part;
    }
    if (sum_lacks && parts_lack)
        breit_note_append(&all->table->column_doubt, "%s",
                          _("Some rows have only a total error, and others only its parts."));
    g_autofree char *name =
        breit_text_excerpt(breit_grid_column(reading->grid, sum->source.up.column)->header);
    breit_note_append(&all->table->column_note,
                      _("The error “%s” contains others, which count only once."), name);
    for (int i = 0; i < all->count; i++)
        if (sum_lacks ? &all->errors[i] == sum : all->errors[i].is_part)
            skip(all, &all->errors[i]);
}

static void describe(const Errors *all, Error *error)
{
    const BreitReading *reading = &all->table->reading;
    guint64 rows = reading->rows.end - reading->rows.first;
    guint64 sampled = MIN(rows, SAMPLED_ROWS);
    error->kind =
        breit_source_kind(breit_grid_column(reading->grid, error->source.up.column)->header);
    for (guint i = 0; i < sampled; i++)
        error->sizes[i] =
            fmax(size_at(all, error, reading->rows.first + (guint)(i * rows / sampled)), 0);
}

void breit_guess_totals(BreitDataTable *table)
{
    const BreitReading *reading = &table->reading;
    guint width = reading->grid->columns->len;
    guint y = breit_roles_find(reading->roles, 0, width, BREIT_ROLE_Y);
    g_autoptr(GArray) sources =
        breit_sources_list(reading->grid, reading->roles, 0, y < width ? width : 0, y);
    if (sources->len < 2)
        return;

    g_autofree Error *errors = g_new0(Error, sources->len);
    Errors all = {table, y, errors, (int)sources->len};
    for (int i = 0; i < all.count; i++) {
        errors[i].source = g_array_index(sources, BreitSource, i);
        describe(&all, &errors[i]);
    }
    int settled = 0;
    for (BreitSourceKind kind = BREIT_SOURCE_STAT_OR_SYS; kind <= BREIT_SOURCE_TOTAL; kind++) {
        for (int i = 0; i < all.count && settled < MOST_SUMS; i++) {
            if (errors[i].kind != kind || !is_used(&all, &errors[i]))
                continue;
            if ((kind != BREIT_SOURCE_TOTAL && mark_by_numbers(&all, i)) ||
                (kind >= BREIT_SOURCE_STAT_AND_SYS && mark_by_label(&all, i))) {
                settle(&all, &errors[i]);
                settled++;
            }
        }
    }
}
