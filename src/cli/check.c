#include "cli/commands.h"

#include <stdio.h>

#include "cli/call.h"
#include "cli/columns.h"
#include "cli/paper-numbers.h"

typedef struct {
    BreitColumns *columns;
    GString *notes;
    guint note_count;
    guint moved;
} Findings;

static void check_number(Findings *findings, const BreitPaperNumber *number)
{
    double computed = number->compute() / number->scale;
    g_autofree char *shown = g_strdup_printf("%.6g", computed);
    BreitVerdict verdict = breit_paper_number_judge(number, computed);
    g_autoptr(GString) remark =
        g_string_new(verdict == BREIT_VERDICT_AGREES ? "agrees" : "differs");

    if (verdict == BREIT_VERDICT_MOVED) {
        g_string_printf(remark, "MOVED from %.6g", number->recorded);
        findings->moved++;
    } else if (number->explanation != NULL) {
        g_string_append_printf(remark, ", see [%u]", ++findings->note_count);
        g_string_append_printf(findings->notes, "[%u] %s\n", findings->note_count,
                               number->explanation);
    }
    breit_columns_add(findings->columns, number->name, number->printed, shown, remark->str, NULL);
}

int breit_command_check(int argc, char **argv)
{
    const BreitSyntax syntax = {
        .operands = "",
        .summary =
            "Recomputes the numbers that arXiv:2211.12516 prints, and fails if one has moved.",
    };
    g_auto(BreitCall) call = {0};
    BreitExitStatus status;
    if (!breit_call_parse(&call, &syntax, argc, argv, &status))
        return status;
    if (call.operands[0] != NULL) {
        breit_report("check takes no arguments.");
        return BREIT_EXIT_REFUSED;
    }

    g_autoptr(BreitColumns) columns = breit_columns_new();
    g_autoptr(GString) notes = g_string_new(NULL);
    Findings findings = {.columns = columns, .notes = notes};
    gsize count = 0;
    const BreitPaperNumber *numbers = breit_paper_numbers(&count);

    breit_columns_add(columns, "Crivellin and Hoferichter, arXiv:2211.12516", "paper", "Breit",
                      NULL);
    for (gsize i = 0; i < count; i++)
        check_number(&findings, &numbers[i]);
    breit_columns_print(columns);
    printf("\n%s", notes->str);

    if (findings.moved == 0)
        return BREIT_EXIT_SUCCESS;
    breit_report("%u of %zu numbers have moved. Do not trust this build.", findings.moved, count);
    return BREIT_EXIT_FAILURE;
}
