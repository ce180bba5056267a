#include "formats/tables/cell.h"

#include "formats/text.h"

#include <math.h>
#include <string.h>

static gboolean is_missing(const char *text)
{
    static const char *const marks[] = {"",    "-",    "--",   "---", "−",   "–",    "—",
                                        "nan", "-nan", ".nan", "na",  "n/a", "n.a.", "#n/a",
                                        "#nv", "null", "none", "~",   "?",   "."};
    for (gsize i = 0; i < G_N_ELEMENTS(marks); i++)
        if (g_ascii_tolower(*text) == *marks[i] && g_ascii_strcasecmp(text, marks[i]) == 0)
            return TRUE;
    return FALSE;
}

/* "1 000" may be one number or two. It counts as a number that is refused, so that spaces are not
 * taken for the file's delimiter because of it. */
static gboolean is_spaced_thousands(const char *text, const char *rest)
{
    return rest - text <= 3 && *rest == ' ' && strspn(text, "0123456789") == (gsize)(rest - text) &&
           *text != '0' && strspn(rest + 1, "0123456789") == 3 &&
           !rest[strspn(rest, "0123456789 ,.")];
}

/* Reads what follows the first number of a cell. */
static BreitCellKind parse_rest(const char *rest, BreitDecimalMark mark, BreitCell *cell)
{
    static const struct {
        const char *text;
        BreitCellKind kind;
    } joints[] = {
        {"±", BREIT_CELL_WITH_ERROR}, {"+-", BREIT_CELL_WITH_ERROR}, {"+/-", BREIT_CELL_WITH_ERROR},
        {"to", BREIT_CELL_RANGE},     {"-", BREIT_CELL_RANGE},       {"–", BREIT_CELL_RANGE},
    };
    if (g_str_equal(rest, "%") || g_ascii_strcasecmp(rest, "pct") == 0)
        return BREIT_CELL_PERCENT;
    for (gsize i = 0; i < G_N_ELEMENTS(joints); i++) {
        gsize length = strlen(joints[i].text);
        if (g_ascii_strncasecmp(rest, joints[i].text, length) != 0)
            continue;
        BreitNumber second = breit_number_scan(breit_text_skip_space(rest + length), mark, 0);
        cell->second = second.value;
        if (second.status == BREIT_NUMBER_OK && !*second.end &&
            (joints[i].kind != BREIT_CELL_RANGE || second.value >= cell->value))
            return joints[i].kind;
    }
    return BREIT_CELL_TEXT;
}

BreitCell breit_cell_parse(const char *text, BreitDecimalMark mark)
{
    if (!g_ascii_isdigit(*text) && is_missing(text))
        return (BreitCell){.kind = BREIT_CELL_MISSING, .value = NAN};

    BreitNumber number = breit_number_scan(text, mark, 0);
    BreitCell cell = {BREIT_CELL_NUMBER, number.status, number.shown, number.value, 0};
    if (number.end > text && is_spaced_thousands(text, number.end))
        return (BreitCell){BREIT_CELL_NUMBER, BREIT_NUMBER_MALFORMED, .value = NAN};
    if (*number.end)
        cell.kind = parse_rest(breit_text_skip_space(number.end), mark, &cell);
    if (cell.kind == BREIT_CELL_TEXT || cell.status == BREIT_NUMBER_MALFORMED)
        cell = (BreitCell){.kind = BREIT_CELL_TEXT, .status = BREIT_NUMBER_MALFORMED};
    if (cell.status != BREIT_NUMBER_OK)
        cell.value = NAN;
    return cell;
}

void breit_cell_blame(const BreitReader *reader, GError **fault, guint line, const char *text,
                      BreitNumberStatus status)
{
    if (*fault)
        return;
    g_autoptr(GError) cause = NULL;
    breit_number_set_error(&cause, status, text);
    breit_reader_blame(reader, fault, line, "%s", cause->message);
}

double breit_cell_number(const BreitReader *reader, GError **fault, guint line, const char *text)
{
    BreitCell cell = breit_cell_parse(text, BREIT_DECIMAL_UNKNOWN);
    if (cell.kind == BREIT_CELL_MISSING ||
        (cell.kind == BREIT_CELL_NUMBER && cell.status == BREIT_NUMBER_OK))
        return cell.value;
    breit_cell_blame(reader, fault, line, text, cell.status);
    return NAN;
}
