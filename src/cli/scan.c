#include "cli/commands.h"

#include <stdio.h>

#include "cli/scan-row.h"
#include "numerics/parallel.h"

#define MAX_POINTS 1000000
#define MAX_THREADS 1024

/* Rows are computed in batches and written in order. A batch grows until it takes about this long,
 * which keeps the cores busy and the output and the progress moving. */
#define BATCH_MICROSECONDS 100000
#define MAX_BATCH 8192

/* Of neighbouring points that are empty for the same reason. */
#define MAX_EXPLAINED_IN_A_ROW 20

typedef struct {
    const BreitScan *scan;
    guint first;
    BreitScanRow *rows; /* MAX_BATCH of them */
} Batch;

typedef struct {
    guint incomplete_rows, unexplained_rows, values;
    guint last_kind_of_causes, run_length;
    BreitExitStatus first_status;
} Tally;

static void compute_row(size_t index, gpointer data)
{
    const Batch *batch = data;
    breit_scan_compute_row(batch->scan, batch->first + (guint)index, &batch->rows[index]);
}

static void write_row(const BreitScanRow *row, Tally *tally)
{
    fwrite(row->csv->str, 1, row->csv->len, stdout);

    tally->values += row->values;
    tally->run_length =
        row->kind_of_causes == tally->last_kind_of_causes ? tally->run_length + 1 : 1;
    tally->last_kind_of_causes = row->kind_of_causes;
    if (row->causes->len == 0)
        return;

    if (tally->incomplete_rows++ == 0)
        tally->first_status = row->status;
    if (tally->run_length > MAX_EXPLAINED_IN_A_ROW) {
        tally->unexplained_rows++;
        return;
    }
    for (guint i = 0; i < row->causes->len; i++)
        breit_report("%s", (const char *)g_ptr_array_index(row->causes, i));
}

static gboolean write_rows(const BreitScan *scan, guint threads, Tally *tally, GError **error)
{
    g_autofree BreitScanRow *rows = g_new0(BreitScanRow, MAX_BATCH);
    Batch batch = {.scan = scan, .rows = rows};
    guint total = scan->grid->points;
    guint size = MIN(4 * g_get_num_processors(), MAX_BATCH);
    gboolean written = TRUE;

    while (batch.first < total && written) {
        guint count = MIN(size, total - batch.first);
        gint64 start = g_get_monotonic_time();
        breit_parallel_for(count, threads, compute_row, &batch);
        if (g_get_monotonic_time() - start < BATCH_MICROSECONDS)
            size = MIN(2 * size, MAX_BATCH);

        breit_progress_clear();
        for (guint i = 0; i < count; i++)
            write_row(&rows[i], tally);
        written = breit_flush_output(error);
        batch.first += count;
        breit_progress_show(batch.first, total);
    }

    breit_progress_clear();
    for (guint i = 0; i < MAX_BATCH; i++)
        breit_scan_row_clear(&rows[i]);
    return written;
}

static BreitExitStatus run_scan(const BreitScan *scan, guint threads)
{
    g_autofree char *header = breit_scan_header(scan);
    g_autoptr(GError) error = NULL;
    Tally tally = {0};

    fputs(header, stdout);
    if (!write_rows(scan, threads, &tally, &error))
        return breit_report_error(error);

    breit_report_data_notes(scan->request->scene);
    if (tally.unexplained_rows > 0)
        breit_report("%u of %u points have an empty cell; %u of them are not listed, and have the "
                     "same cause as their neighbours.",
                     tally.incomplete_rows, scan->grid->points, tally.unexplained_rows);
    return tally.values > 0 ? BREIT_EXIT_SUCCESS : tally.first_status;
}

static gboolean read_grid(BreitGrid *grid, GStrv over, GError **error)
{
    if (over == NULL)
        return breit_refuse_call(error, "Say what to vary, as in --over boson.mass=0.1:10:50:log.");
    if (over[1] != NULL)
        return breit_refuse_call(
            error,
            "Give --over once. For a second key, run a scan for each of its values with --set.");
    if (!breit_grid_parse(grid, over[0], MAX_POINTS, error)) {
        g_prefix_error(error, "--over: ");
        return FALSE;
    }

    gboolean of_comparison = g_ascii_strncasecmp(grid->path, "compare.", sizeof "compare") == 0;
    if (grid->key != NULL && (of_comparison || (grid->key->groups & BREIT_PHYSICS_GROUPS) == 0))
        return breit_refuse_call(error, "--over: No quantity depends on %s.", grid->path);
    return TRUE;
}

int breit_command_scan(int argc, char **argv)
{
    g_auto(BreitRequest) request;
    breit_request_init(&request);

    g_auto(BreitGrid) grid = {0};
    BreitScan scan = {.request = &request, .grid = &grid};
    g_auto(GStrv) over = NULL;
    g_autofree char *threads_option = NULL;
    const GOptionEntry options[] = {
        {"over", 0, 0, G_OPTION_ARG_FILENAME_ARRAY, &over, "The key to vary, or s",
         "KEY=FROM:TO:POINTS[:log]"},
        {"errors", 0, 0, G_OPTION_ARG_NONE, &scan.with_errors,
         "Add a column for each numerical error", NULL},
        {"threads", 0, 0, G_OPTION_ARG_FILENAME, &threads_option,
         "Use N threads instead of every core", "N"},
        G_OPTION_ENTRY_NULL,
    };
    const BreitSyntax syntax = {
        .operands = "SCENE QUANTITY... --over KEY=FROM:TO:POINTS[:log] [OPTION...]",
        .summary =
            "Prints quantities as CSV, one row for each value of a key. Energies are in GeV.",
        .example = "breit-cli scan my.breit amu-ratio --over boson.width=0.01M:0.5M:50",
        .takes_scene = TRUE,
        .options = options,
        .more_options = request.options,
    };
    g_auto(BreitCall) call = {0};
    BreitExitStatus status;
    if (!breit_call_parse(&call, &syntax, argc, argv, &status))
        return status;

    g_autoptr(GError) error = NULL;
    guint threads = 0;
    if ((threads_option != NULL &&
         !breit_call_parse_count("--threads", threads_option, 1, MAX_THREADS, &threads, &error)) ||
        !read_grid(&grid, over, &error) ||
        !breit_request_complete(&request, &call, grid.key == NULL, &error) ||
        !breit_grid_fit_to_scene(&grid, request.scene, &error))
        return breit_report_error(error);
    return run_scan(&scan, threads);
}
