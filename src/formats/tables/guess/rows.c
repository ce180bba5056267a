/* Rows of numbers that are no data, and a column that only counts the rows. */
#include "formats/tables/guess/steps.h"

#include <glib/gi18n.h>
#include <math.h>
#include <string.h>

enum {
    SMALLEST_MATRIX = 3,
    SHORTEST_RUN = 3, /* fewer rows are in order by chance */
};

/* Without the empty cells with which a spreadsheet fills it. */
static guint filled_length(const BreitGrid *grid, guint row)
{
    guint length = MIN(breit_grid_row(grid, row).length, grid->columns->len);
    while (length > 0 && !*breit_grid_text(grid, length - 1, row))
        length--;
    return length;
}

/* Symmetric, or with one triangle left empty, and with no correlation above 1. */
static gboolean is_covariance(const BreitGrid *grid, guint first, guint size)
{
    g_autofree double *roots = g_new(double, size);
    for (guint i = 0; i < size; i++) {
        roots[i] = sqrt(breit_grid_number(grid, i, first + i));
        if (isnan(roots[i]) || filled_length(grid, first + i) > size)
            return FALSE;
        for (guint j = 0; j < i; j++) {
            double lower = breit_grid_number(grid, j, first + i);
            double upper = breit_grid_number(grid, i, first + j);
            double scale = roots[i] * roots[j];
            if (fabs(lower - upper) > 0.01 * scale || fmax(fabs(lower), fabs(upper)) > 1.05 * scale)
                return FALSE;
        }
    }
    return TRUE;
}

/* The number of rows "i j value" that list a matrix, whole or one triangle of it, for all the rows
 * before them; or 0. */
static guint element_count(const BreitGrid *grid, guint end)
{
    for (guint size = SMALLEST_MATRIX; size * (size + 1) / 2 + size <= end; size++) {
        guint count = end - size;
        if ((count == size * size || count == size * (size + 1) / 2) &&
            filled_length(grid, size) == 3 &&
            breit_grid_number(grid, 0, size) == breit_grid_number(grid, 1, size) &&
            breit_grid_number(grid, 0, end - 1) == breit_grid_number(grid, 1, end - 1) &&
            breit_grid_number(grid, 0, size - 1) != breit_grid_number(grid, 1, size - 1))
            return count;
    }
    return 0;
}

/* The number of rows of a matrix that ends before `end`, or 0. */
static guint matrix_size(const BreitGrid *grid, guint end)
{
    guint size = filled_length(grid, end - 1);
    gboolean upper_triangle = size == 1;
    while (upper_triangle && size < end && filled_length(grid, end - 1 - size) == size + 1)
        size++;
    if (size < SMALLEST_MATRIX || 2 * size > end)
        return 0;
    return upper_triangle || is_covariance(grid, end - size, size) ? size : 0;
}

static void leave_out_matrices(const BreitGrid *grid, BreitRowGuess *guess)
{
    guint end = guess->range.end - element_count(grid, guess->range.end);
    for (guint size = 0; end > 0 && (size = matrix_size(grid, end)) > 0;)
        for (end -= size; end > 0 && breit_grid_cell(grid, 0, end - 1).kind == BREIT_CELL_TEXT &&
                          isnan(breit_grid_number(grid, 1, end - 1));)
            end--;
    if (end == guess->range.end || end == 0)
        return;
    breit_note_append(
        &guess->note, _("Lines %u to %u look like a covariance matrix, and are left out."),
        breit_grid_row(grid, end).line, breit_grid_row(grid, guess->range.end - 1).line);
    guess->range.end = end;
}

static gboolean is_whole(const char *text)
{
    return *text && !text[strspn(text, "0123456789")];
}

/* Whether the column strictly rises or strictly falls. */
static gboolean is_in_order(const BreitGrid *grid, guint column, BreitRowRange rows)
{
    double last = NAN;
    guint rises = 0;
    guint falls = 0;
    for (guint row = rows.first; row < rows.end && rises + falls + 1 >= row - rows.first; row++) {
        double value = breit_grid_number(grid, column, row);
        rises += value > last;
        falls += value < last;
        last = value;
    }
    return MAX(rises, falls) + 1 == rows.end - rows.first;
}

/* Whether the first row could not be the first point of those that follow. */
static gboolean is_out_of_step(const BreitGrid *grid)
{
    double first_step = breit_grid_number(grid, 0, 1) - breit_grid_number(grid, 0, 0);
    double second_step = breit_grid_number(grid, 0, 2) - breit_grid_number(grid, 0, 1);
    return first_step * second_step <= 0 || fabs(first_step) > 2.5 * fabs(second_step);
}

static void check_first_row(const BreitGrid *grid, BreitRowGuess *guess)
{
    guint end = guess->range.end;
    guint length = filled_length(grid, 0);
    guint blank = !*breit_grid_text(grid, 0, 0);
    double start = breit_grid_number(grid, blank, 0);
    gboolean counts_columns = length >= blank + 2 && start <= 1;
    gboolean counts_rows = FALSE;
    gboolean all_digits = TRUE;
    for (guint i = blank; i < length; i++) {
        all_digits &= is_whole(breit_grid_text(grid, i, 0));
        counts_columns &= breit_grid_number(grid, i, 0) == start + (i - blank);
        counts_rows |= breit_grid_number(grid, i, 0) == end - 1;
    }
    gboolean other_length = length != filled_length(grid, 1);
    gboolean breaks_order = end > SHORTEST_RUN && is_in_order(grid, 0, (BreitRowRange){1, end}) &&
                            !is_in_order(grid, 0, guess->range);
    double second = breit_grid_number(grid, 1, 0);
    gboolean is_size = start == end - 1 || (second == end - 1 && start == length);
    gboolean from_pandas = start == 0 && (length >= 3 || is_out_of_step(grid));
    guint line = breit_grid_row(grid, 0).line;

    if (!all_digits) {
        if (breaks_order && is_size)
            guess->doubt = g_strdup_printf(
                _("Line %u is out of order, and may give the size of the table."), line);
    } else if (counts_columns && !grid->headed &&
               (blank || from_pandas || other_length || breaks_order)) {
        breit_note_append(&guess->note, _("Line %u numbers the columns, and is left out."), line);
        guess->indexed = blank;
        guess->range.first = 1;
    } else if (counts_rows && (other_length || breaks_order || (is_size && is_out_of_step(grid)))) {
        breit_note_append(&guess->note, _("Line %u gives the size of the table, and is left out."),
                          line);
        guess->range.first = 1;
    } else if (!grid->headed && ((counts_columns && end > SHORTEST_RUN && is_out_of_step(grid) &&
                                  is_in_order(grid, 0, guess->range)) ||
                                 (breaks_order && !is_whole(breit_grid_text(grid, 0, 1)) &&
                                  !is_whole(breit_grid_text(grid, 0, 2))))) {
        guess->doubt = g_strdup_printf(
            _("Line %u has only whole numbers and is out of order, so it may be no data."), line);
    }
}

/* Programs close a table with a row such as "0 0" or "999 999". */
static void check_last_row(const BreitGrid *grid, BreitRowGuess *guess)
{
    BreitRowRange before = {0, guess->range.end - 1};
    guint length = filled_length(grid, before.end);
    double mark = breit_grid_number(grid, 0, before.end);
    for (guint i = 1; i < length; i++)
        if (breit_grid_number(grid, i, before.end) != mark)
            return;
    if (length < 2 || !(mark == 0 || (mark >= 99 && breit_number_is_all_nines(mark))) ||
        !is_in_order(grid, 0, before))
        return;
    if (mark == 0 ? is_in_order(grid, 0, guess->range)
                  : mark < 2 * breit_grid_number(grid, 0, before.end - 1))
        return;
    breit_note_append(&guess->note, _("Line %u marks the end of the table, and is left out."),
                      breit_grid_row(grid, before.end).line);
    guess->range = before;
}

BreitRowGuess breit_guess_rows(const BreitGrid *grid)
{
    BreitRowGuess guess = {.range = {0, grid->rows->len}};
    if (!grid->aside)
        leave_out_matrices(grid, &guess);
    if (guess.range.end > SHORTEST_RUN)
        check_last_row(grid, &guess);
    if (guess.range.end >= SHORTEST_RUN)
        check_first_row(grid, &guess);
    return guess;
}

gboolean breit_guess_numbers_rows(const BreitGrid *grid, BreitRowRange rows, guint column,
                                  guint next)
{
    guint count = rows.end - rows.first;
    double first = breit_grid_number(grid, column, rows.first);
    if (count < SHORTEST_RUN || !(first == 0 || first == 1))
        return FALSE;

    gboolean steps_of_one = TRUE;
    gboolean all_digits = TRUE;
    guint no_errors = 0; /* rows in which the column after the next cannot be its error */
    for (guint row = rows.first; row < rows.end; row++) {
        steps_of_one &= breit_grid_number(grid, column, row) == first + (row - rows.first);
        no_errors +=
            breit_grid_number(grid, next + 1, row) > breit_grid_number(grid, next, row) / 2;
        all_digits &= is_whole(breit_grid_text(grid, column, row));
    }
    if (steps_of_one && all_digits && (count > 4 * SHORTEST_RUN || 2 * no_errors > count))
        return TRUE;
    return (steps_of_one || (all_digits && is_in_order(grid, column, rows))) &&
           is_in_order(grid, next, rows);
}
