#include "cli/commands.h"

#include "cli/range.h"
#include "cli/request.h"
#include "cli/scan-table.h"

#define MAX_POINTS 1000000
#define MAX_THREADS 1024

static gboolean check_count(GStrv over, GError **error)
{
    if (over == NULL)
        return breit_refuse_call(error, "Say what to vary, as in --over boson.mass=0.1:10:50:log.");
    return g_strv_length(over) <= 2 ||
           breit_refuse_call(error, "Give --over once or twice. For a third key, run a scan for "
                                    "each of its values with --set.");
}

static gboolean read_axes(BreitScan *scan, BreitCliRange *ranges[2], GStrv over, GError **error)
{
    for (guint i = 0; i < 2 && over[i] != NULL; i++) {
        if (!breit_cli_range_parse(ranges[i], over[i], scan->scene, MAX_POINTS, error) ||
            !breit_variable_check(&ranges[i]->variable, scan->scene, error)) {
            g_prefix_error(error, "--over: ");
            return FALSE;
        }
        scan->axes[i] = (BreitScanAxis){&ranges[i]->variable, ranges[i]->steps, NULL};
    }
    if (over[1] != NULL && breit_variables_overlap(&ranges[0]->variable, &ranges[1]->variable))
        return breit_refuse_call(error,
                                 "--over names the same key twice. Choose two different ones.");
    return breit_scan_count(scan) <= MAX_POINTS ||
           breit_refuse_call(error, "The grid has %zu points, past the limit of %d. Take fewer.",
                             breit_scan_count(scan), MAX_POINTS);
}

int breit_command_scan(int argc, char **argv)
{
    g_auto(BreitRequest) request;
    breit_request_init(&request);

    gboolean with_errors = FALSE;
    g_auto(GStrv) over = NULL;
    g_autofree char *threads_option = NULL;
    const GOptionEntry options[] = {
        {"over", 0, 0, G_OPTION_ARG_FILENAME_ARRAY, &over,
         "The key to vary, or s; give it twice for a grid", "KEY=FROM:TO:POINTS[:log]"},
        {"errors", 0, 0, G_OPTION_ARG_NONE, &with_errors, "Add a column for each numerical error",
         NULL},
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
    BreitScan scan = {0};
    if ((threads_option != NULL && !breit_call_parse_count("--threads", threads_option, 1,
                                                           MAX_THREADS, &scan.threads, &error)) ||
        !check_count(over, &error))
        return breit_report_error(error);

    gboolean s_varies =
        breit_cli_range_is_of_s(over[0]) || (over[1] != NULL && breit_cli_range_is_of_s(over[1]));
    if (!breit_request_complete(&request, &call, s_varies, &error))
        return breit_report_error(error);

    g_auto(BreitCliRange) slow = {0};
    g_auto(BreitCliRange) fast = {0};
    scan.scene = request.scene;
    scan.query = request.query;
    scan.quantities = (const BreitQuantity *const *)request.quantities->pdata;
    scan.quantity_count = request.quantities->len;
    if (!read_axes(&scan, (BreitCliRange *[]){&slow, &fast}, over, &error))
        return breit_report_error(error);
    return breit_scan_print(&scan, with_errors);
}
