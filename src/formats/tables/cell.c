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

/* What follows the first of `signs` that `text` begins with, or NULL. */
static const char *after_any(const char *text, const char *const *signs)
{
    for (; *signs; signs++)
        if (g_ascii_strncasecmp(text, *signs, strlen(*signs)) == 0)
            return breit_text_skip_space(text + strlen(*signs));
    return NULL;
}

/* The power of ten of the last digit of a number without an exponent: −2 for 25.40. */
static int last_place(const char *start, const char *end)
{
    int decimals = 0;
    for (; end > start && g_ascii_isdigit(end[-1]); end--)
        decimals++;
    return end > start && strchr(".,", end[-1]) ? -decimals : 0;
}

/* "± 2.7", or "(27)" in units of the value's last place, or "(2.7)"; NaN for anything else. A
 * `place` above 0 stands for a value with an exponent, after which brackets are ambiguous. */
static double scan_error(const char **text, BreitDecimalMark mark, int place)
{
    static const char *const signs[] = {"±", "+-", "+/-", NULL};
    gboolean bracketed = **text == '(' && place <= 0;
    const char *digits = bracketed ? *text + 1 : after_any(*text, signs);
    if (!digits)
        return NAN;

    gboolean in_last_place = bracketed && digits[strspn(digits, "0123456789")] == ')';
    BreitNumber error = breit_number_scan(digits, mark, in_last_place ? place : 0);
    if (error.status != BREIT_NUMBER_OK || (bracketed && *error.end != ')'))
        return NAN;
    *text = breit_text_skip_space(error.end + bracketed);
    return error.value;
}

/* Reads what follows the first number of a cell, which stands from `text` to `end`. */
static BreitCellKind parse_rest(const char *text, const char *end, BreitDecimalMark mark,
                                BreitCell *cell)
{
    static const char *const dashes[] = {"to", "-", "–", NULL};
    const char *rest = breit_text_skip_space(end);
    const char *upper = after_any(rest, dashes);

    if (g_str_equal(rest, "%") || g_ascii_strcasecmp(rest, "pct") == 0)
        return BREIT_CELL_PERCENT;
    if (upper) {
        BreitNumber high = breit_number_scan(upper, mark, 0);
        cell->second = high.value;
        return high.status == BREIT_NUMBER_OK && !*high.end && high.value >= cell->value
                   ? BREIT_CELL_RANGE
                   : BREIT_CELL_TEXT;
    }

    gboolean has_exponent = text + strspn(text, "+-−0123456789.,") < end;
    int place = has_exponent ? 1 : last_place(text, end);
    while (*rest && !isnan(cell->second))
        cell->second = hypot(cell->second, scan_error(&rest, mark, place));
    return isnan(cell->second) ? BREIT_CELL_TEXT : BREIT_CELL_WITH_ERROR;
}

BreitCell breit_cell_parse(const char *text, BreitDecimalMark mark)
{
    if (!g_ascii_isdigit(*text) && is_missing(text))
        return (BreitCell){.kind = BREIT_CELL_MISSING, .value = NAN};

    BreitNumber number = breit_number_scan(text, mark, 0);
    BreitCell cell = {BREIT_CELL_NUMBER, number.status, number.shown, .value = number.value};
    if (number.end > text && is_spaced_thousands(text, number.end))
        return (BreitCell){BREIT_CELL_NUMBER, BREIT_NUMBER_MALFORMED, .value = NAN};
    if (*number.end)
        cell.kind = parse_rest(text, number.end, mark, &cell);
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
