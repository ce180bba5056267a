#include "cli/commands.h"

#include <math.h>
#include <stdio.h>

#include "cli/request.h"
#include "formats/number-write.h"

/* The error, rounded up to two digits, and the value with one more than that leaves certain. */
static void print_estimate(BreitEstimate estimate)
{
    if (estimate.error < 1e-300) {
        printf("%s ± %s", breit_number_exact(estimate.value).text,
               breit_number_exact(estimate.error).text);
        return;
    }

    double error_exponent = floor(log10(estimate.error));
    double last_place = pow(10, error_exponent - 1);
    double digits = floor(log10(MAX(fabs(estimate.value), estimate.error))) - error_exponent + 2;
    printf("%.*g ± %.2g", (int)MIN(digits, 17), estimate.value,
           ceil(estimate.error / last_place + 0.5) * last_place);
}
#include "scene/advice.h"

static void print_line(const BreitQuantity *quantity, const BreitResult *result)
{
    printf("%s = ", quantity->name);
    print_estimate(result->estimate);
    if (*quantity->unit != '\0')
        printf(" %s", quantity->unit);
    if (result->from_data)
        printf(" numerical; experimental ± %.3g uncorrelated, ± %.3g correlated; "
               "√s from %.6g to %.6g GeV; rows left out: %zu",
               result->uncorrelated_error, result->correlated_error, result->sqrt_s_min,
               result->sqrt_s_max, result->rows_left_out);
    printf("\n");
}

static void print_json_member(const BreitQuantity *quantity, const BreitResult *result)
{
    printf("\"%s\": {\"value\": %s, \"error\": %s", quantity->name,
           breit_number_exact(result->estimate.value).text,
           breit_number_exact(result->estimate.error).text);
    if (result->from_data)
        printf(", \"uncorrelated-error\": %s, \"correlated-error\": %s, \"sqrt-s-min\": %s, "
               "\"sqrt-s-max\": %s, \"rows-left-out\": %zu",
               breit_number_exact(result->uncorrelated_error).text,
               breit_number_exact(result->correlated_error).text,
               breit_number_exact(result->sqrt_s_min).text,
               breit_number_exact(result->sqrt_s_max).text, result->rows_left_out);
    printf("}");
}

static void print_results(const BreitRequest *request, const BreitResult *results, gboolean json)
{
    for (guint i = 0; i < request->quantities->len; i++) {
        if (json) {
            fputs(i == 0 ? "{" : ", ", stdout);
            print_json_member(breit_request_quantity(request, i), &results[i]);
        } else {
            print_line(breit_request_quantity(request, i), &results[i]);
        }
    }
    if (json)
        printf("}\n");
}

/* Names every quantity that has no value. A script gets all of its numbers or none. */
static BreitExitStatus evaluate_all(const BreitRequest *request, BreitResult *results)
{
    BreitExitStatus status = BREIT_EXIT_SUCCESS;
    BreitQuery query = request->query;

    query.with_data_errors = TRUE;
    for (guint i = 0; i < request->quantities->len; i++) {
        const BreitQuantity *quantity = breit_request_quantity(request, i);
        g_autoptr(GError) error = NULL;
        if (breit_quantity_evaluate(quantity, request->scene, &query, &results[i], &error))
            continue;

        g_autofree char *message = breit_error_describe_keys(error, request->scene);
        breit_report("%s: %s", quantity->name, message);
        if (status == BREIT_EXIT_SUCCESS)
            status = breit_exit_status_for(error);
    }
    return status;
}

int breit_command_eval(int argc, char **argv)
{
    g_auto(BreitRequest) request;
    breit_request_init(&request);

    gboolean json = FALSE;
    const GOptionEntry options[] = {
        {"json", 0, 0, G_OPTION_ARG_NONE, &json, "Print one JSON object, at full precision", NULL},
        G_OPTION_ENTRY_NULL,
    };
    const BreitSyntax syntax = {
        .operands = "SCENE QUANTITY... [OPTION...]",
        .summary = "Prints each quantity with its numerical error.",
        .example = "breit-cli eval my.breit z amu --set 'boson.width=0.1 M'",
        .takes_scene = TRUE,
        .options = request.options,
        .more_options = options,
    };
    g_auto(BreitCall) call = {0};
    BreitExitStatus status;
    if (!breit_call_parse(&call, &syntax, argc, argv, &status))
        return status;

    g_autoptr(GError) error = NULL;
    if (!breit_request_complete(&request, &call, FALSE, &error))
        return breit_report_error(error);

    g_autofree BreitResult *results = g_new0(BreitResult, request.quantities->len);
    status = evaluate_all(&request, results);
    breit_report_data_notes(request.scene);
    if (status == BREIT_EXIT_SUCCESS)
        print_results(&request, results, json);
    return status;
}
