#include "cli/scan-table.h"

#include <stdio.h>

#include "cli/call.h"
#include "formats/escape.h"
#include "formats/number-write.h"

/* Of neighbouring points that are empty for the same reason. */
#define MAX_EXPLAINED_IN_A_ROW 20

/* In all, since the rows of a grid cross the same edge again and again. */
#define MAX_EXPLAINED 200

/* Formatted on any thread, and written in order. */
typedef struct {
    GString *csv;
    GPtrArray *causes;    /* a sentence for each different reason for an empty cell; or NULL */
    guint kind_of_causes; /* alike for rows that are empty in the same cells for the same reasons */
    guint values;         /* cells that are not empty */
    BreitExitStatus status; /* that goes with the first cause */
} Row;

typedef struct {
    const BreitScan *scan;
    gboolean with_errors;
    Row **rows; /* of the points that are computed and not yet written */
    size_t written;
    GError *failure;

    guint incomplete_rows, unexplained_rows, values;
    guint last_kind_of_causes, run_length;
    BreitExitStatus first_status;
} Table;

static void row_free(Row *row)
{
    g_string_free(row->csv, TRUE);
    g_clear_pointer(&row->causes, g_ptr_array_unref);
    g_free(row);
}

static guint count_axes(const BreitScan *scan)
{
    return scan->axes[1].variable != NULL ? 2 : 1;
}

static const char *name_of(const BreitScanAxis *axis)
{
    return axis->variable->key != NULL ? axis->variable->paths[0] : "s";
}

static void write_header(const Table *table)
{
    const BreitScan *scan = table->scan;
    g_autoptr(GString) header = g_string_new(NULL);

    for (guint i = 0; i < count_axes(scan); i++) {
        g_string_append(header, i > 0 ? "," : "");
        breit_csv_append_text(header, name_of(&scan->axes[i]));
    }
    for (guint i = 0; i < scan->quantity_count; i++) {
        g_string_append_printf(header, ",%s", scan->quantities[i]->name);
        if (table->with_errors)
            g_string_append_printf(header, ",%s-error", scan->quantities[i]->name);
    }
    puts(header->str);
}

/* An energy is printed in GeV, with the line's mass as it is at this point. */
static BreitNumberText position_on(const BreitScanPoint *point, guint axis)
{
    return breit_number_exact(point->at[axis] * point->unit[axis]);
}

static void note_cause(Row *row, const BreitScan *scan, const BreitScanPoint *point, guint column)
{
    const GError *error = point->cells[column].error;
    GString *cause = g_string_new(NULL);

    for (guint i = 0; i < count_axes(scan); i++)
        g_string_append_printf(cause, "%s%s = %s", i > 0 ? ", " : "", name_of(&scan->axes[i]),
                               position_on(point, i).text);
    g_string_append_printf(cause, ": %s", error->message);

    row->kind_of_causes = (row->kind_of_causes * 31 + column + 1) * 31 + error->domain * 16;
    row->kind_of_causes += (guint)error->code;
    if (row->causes == NULL) {
        row->causes = g_ptr_array_new_with_free_func(g_free);
        row->status = breit_exit_status_for(error);
    }
    if (g_ptr_array_find_with_equal_func(row->causes, cause->str, g_str_equal, NULL))
        g_string_free(cause, TRUE);
    else
        g_ptr_array_add(row->causes, g_string_free(cause, FALSE));
}

static void append_cell(GString *csv, const BreitScanCell *cell, double number)
{
    g_string_append_c(csv, ',');
    if (cell->error == NULL)
        g_string_append(csv, breit_number_exact(number + 0.0).text);
}

static void format_row(const BreitScanPoint *point, gpointer data)
{
    const Table *table = data;
    Row *row = g_new0(Row, 1);

    row->csv = g_string_new(position_on(point, 0).text);
    if (count_axes(table->scan) > 1)
        g_string_append_printf(row->csv, ",%s", position_on(point, 1).text);
    for (guint i = 0; i < table->scan->quantity_count; i++) {
        const BreitScanCell *cell = &point->cells[i];
        append_cell(row->csv, cell, cell->estimate.value);
        if (table->with_errors)
            append_cell(row->csv, cell, cell->estimate.error);
        if (cell->error != NULL)
            note_cause(row, table->scan, point, i);
        else
            row->values++;
    }
    g_string_append_c(row->csv, '\n');
    table->rows[point->index] = row;
}

static void write_row(Table *table, const Row *row)
{
    fwrite(row->csv->str, 1, row->csv->len, stdout);

    table->values += row->values;
    table->run_length =
        row->kind_of_causes == table->last_kind_of_causes ? table->run_length + 1 : 1;
    table->last_kind_of_causes = row->kind_of_causes;
    if (row->causes == NULL)
        return;

    if (table->incomplete_rows++ == 0)
        table->first_status = row->status;
    if (table->run_length > MAX_EXPLAINED_IN_A_ROW ||
        table->incomplete_rows - table->unexplained_rows > MAX_EXPLAINED) {
        table->unexplained_rows++;
        return;
    }
    for (guint i = 0; i < row->causes->len; i++)
        breit_report("%s", (const char *)g_ptr_array_index(row->causes, i));
}

static gboolean write_rows(size_t end, gpointer data)
{
    Table *table = data;

    breit_progress_clear();
    for (; table->written < end; table->written++) {
        write_row(table, table->rows[table->written]);
        g_clear_pointer(&table->rows[table->written], row_free);
    }
    breit_progress_show(end, breit_scan_count(table->scan));
    return breit_flush_output(&table->failure);
}

BreitExitStatus breit_scan_print(const BreitScan *scan, gboolean with_errors)
{
    size_t count = breit_scan_count(scan);
    g_autofree Row **rows = g_new0(Row *, count);
    Table table = {.scan = scan, .with_errors = with_errors, .rows = rows};

    write_header(&table);
    breit_scan_run(scan, &(BreitScanReader){format_row, write_rows, &table});
    breit_progress_clear();
    for (size_t i = table.written; i < count; i++)
        g_clear_pointer(&rows[i], row_free);
    g_autoptr(GError) failure = table.failure;
    if (failure != NULL)
        return breit_report_error(failure);

    breit_report_data_notes(scan->scene);
    if (table.unexplained_rows > 0)
        breit_report("%u of %zu points have an empty cell; %u of them are not listed, and have the "
                     "same cause as their neighbours.",
                     table.incomplete_rows, count, table.unexplained_rows);
    return table.values > 0 ? BREIT_EXIT_SUCCESS : table.first_status;
}
