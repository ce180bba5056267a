#include "formats/tables/grid/cell.h"

#include "formats/prefix.h"
#include "formats/text.h"

#include <math.h>
#include <string.h>

static gboolean is_missing(const char *text)
{
    static const char *const marks[] = {
        "",         "-",    "--",   "---", "−",   "–",    "—",
        "nan",      "-nan", ".nan", "na",  "n/a", "n.a.", "#n/a",
        "#nv",      "null", "none", "~",   "?",   ".",    "indeterminate",
        "missing[]"};
    for (gsize i = 0; i < G_N_ELEMENTS(marks); i++)
        if (g_ascii_tolower(*text) == *marks[i] && g_ascii_strcasecmp(text, marks[i]) == 0)
            return TRUE;
    return FALSE;
}

/* "1 000" may be one number or two. It counts as a number that is refused, so that spaces are not
 * taken for the file's delimiter because of it. */
static gboolean is_spaced_thousands(const char *text)
{
    const char *rest = text + strspn(text, "0123456789");
    return *rest == ' ' && rest > text && rest - text <= 3 && *text != '0' &&
           strspn(rest + 1, "0123456789") == 3 && !rest[strspn(rest, "0123456789 ,.")];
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

static const char *const plus_minus[] = {"±", "+-", "+/-", NULL};

/* "+3 −2", "+3/−2" or "−2 +3" counts as the mean of its sides; NaN for anything else. */
static double scan_sides(const char **text, BreitDecimalMark mark)
{
    BreitNumber first = breit_number_scan(*text, mark, 0);
    const char *between = first.end + strspn(first.end, " /");
    if (first.status != BREIT_NUMBER_OK || g_ascii_isdigit(**text) || g_ascii_isdigit(*between) ||
        (**text == '+') == (*between == '+'))
        return NAN;
    BreitNumber second = breit_number_scan(between, mark, 0);
    if (second.status != BREIT_NUMBER_OK)
        return NAN;
    *text = breit_text_skip_space(second.end);
    return fabs(first.value) / 2 + fabs(second.value) / 2;
}

/* Steps over the "(stat)" or "syst." after an error. */
static const char *skip_source(const char *text)
{
    static const char *const sources[] = {"stat", "syst", "sys", NULL};
    const char *after = after_any(text + (*text == '('), sources);
    return after ? after + strspn(after, ".) ") : text;
}

/* "± 2.7", or "(27)" in units of the value's last place, or "(2.7)"; NaN for anything else. A
 * `place` above 0 stands for a value with an exponent, after which brackets are ambiguous. */
static double scan_error(const char **text, BreitDecimalMark mark, int place)
{
    gboolean bracketed = **text == '(' && place <= 0;
    const char *digits = bracketed ? *text + 1 : after_any(*text, plus_minus);
    if (!digits)
        return scan_sides(text, mark);

    gboolean in_last_place = bracketed && digits[strspn(digits, "0123456789")] == ')';
    BreitNumber error = breit_number_scan(digits, mark, in_last_place ? place : 0);
    if (error.status != BREIT_NUMBER_OK || (bracketed && *error.end != ')'))
        return NAN;
    *text = breit_text_skip_space(error.end + bracketed);
    return error.value;
}

/* The rest of a range, from its dash or comma up to the characters that may close it. */
static BreitCellKind parse_range(const char *upper, const char *closing, BreitDecimalMark mark,
                                 BreitCell *cell)
{
    BreitNumber high = breit_number_scan(upper, mark, 0);
    if (high.end[strspn(high.end, closing)])
        return BREIT_CELL_TEXT;
    if (high.status == BREIT_NUMBER_NOT_FINITE || cell->status == BREIT_NUMBER_NOT_FINITE) {
        *cell = (BreitCell){.value = NAN, .second = NAN};
        return BREIT_CELL_LIMIT;
    }
    cell->second = high.value;
    return high.status == BREIT_NUMBER_OK && high.value >= cell->value ? BREIT_CELL_RANGE
                                                                       : BREIT_CELL_TEXT;
}

/* Reads what follows the first number of a cell, which stands from `text` to `end`. */
static BreitCellKind parse_rest(const char *text, const char *end, BreitDecimalMark mark,
                                BreitCell *cell)
{
    static const char *const dashes[] = {"to", "--", "-", "–", "−", NULL};
    const char *rest = breit_text_skip_space(end);
    const char *upper = after_any(rest, dashes);
    if (g_str_equal(rest, "%") || g_ascii_strcasecmp(rest, "pct") == 0)
        return BREIT_CELL_PERCENT;

    const char *after = text;
    double sides = *text == '+' ? scan_sides(&after, mark) : NAN;
    if (!isnan(sides) && !*after) {
        cell->value = sides;
        return BREIT_CELL_NUMBER;
    }

    gboolean has_exponent = text + strspn(text, "+-−0123456789.,") < end;
    int place = has_exponent ? 1 : last_place(text, end);
    for (; *rest && !isnan(cell->second); rest = skip_source(rest))
        cell->second = hypot(cell->second, scan_error(&rest, mark, place));
    if (!isnan(cell->second))
        return BREIT_CELL_WITH_ERROR;
    return upper ? parse_range(upper, "", mark, cell) : BREIT_CELL_TEXT;
}

/* Fortran drops the E from an exponent of three digits: 0.120000-103. */
static gboolean is_fortran_exponent(const char *text, const char *end)
{
    text += strspn(text, "+-");
    text += g_ascii_isdigit(*text);
    return *text == '.' && end - text > 2 && text + 1 + strspn(text + 1, "0123456789") == end &&
           (*end == '+' || *end == '-') && strspn(end + 1, "0123456789") == 3 && end[1] != '0' &&
           !end[4];
}

/* "(2.54 ± 0.27)×10^2" or "(2.54+/-0.27)e+02". */
static BreitCell parse_scaled(const char *text, BreitDecimalMark mark)
{
    static const BreitCell unread = {BREIT_CELL_TEXT, .status = BREIT_NUMBER_MALFORMED};
    const char *closing = strrchr(text, ')');
    if (!closing)
        return unread;
    g_autofree char *inner = g_strstrip(g_strndup(text + 1, closing - text - 1));
    g_autofree char *one = g_strconcat("1", closing + 1, NULL);
    BreitNumber factor = breit_number_scan(one, BREIT_DECIMAL_POINT, 0);
    if (factor.status != BREIT_NUMBER_OK || *factor.end || !(factor.value > 0) ||
        log10(factor.value) != round(log10(factor.value)))
        return unread;

    int power = (int)round(log10(factor.value));
    BreitNumber number = breit_number_scan(inner, mark, power);
    BreitCell cell = {BREIT_CELL_TEXT, number.status, number.shown, .value = number.value};
    if (number.end == inner || !*number.end ||
        parse_rest(inner, number.end, mark, &cell) != BREIT_CELL_WITH_ERROR)
        return unread;
    cell.kind = BREIT_CELL_WITH_ERROR;
    cell.second *= factor.value;
    return cell;
}

/* A cell that begins with a sign other than + or −. */
static BreitCell parse_signed(const char *text, BreitDecimalMark mark)
{
    static const char *const limits[] = {"<=", ">=", "<", ">", "≤", "≥", "≲", "$<$", "$>$", NULL};
    const char *limit = after_any(text, limits);
    const char *error = after_any(text, plus_minus);
    gboolean interval = *text == '[' || *text == '(';
    const char *start = limit ? limit : error ? error : text + interval;
    BreitNumber number = breit_number_scan(start, mark, 0);
    BreitCell cell = {BREIT_CELL_TEXT, number.status, .value = number.value};

    if (limit && number.status == BREIT_NUMBER_OK)
        cell = (BreitCell){BREIT_CELL_LIMIT, .value = NAN, .second = number.value};
    else if (error && (!*number.end || g_str_equal(number.end, "%")))
        cell.kind = *number.end ? BREIT_CELL_PERCENT : BREIT_CELL_NUMBER;
    else if (interval && breit_starts_with(number.end, ", "))
        cell.kind = parse_range(number.end + 2, "])", mark, &cell);
    else if (*text == '(')
        cell = parse_scaled(text, mark);
    return cell;
}

static BreitCell parse_number(const char *text, BreitDecimalMark mark)
{
    BreitNumber number = breit_number_scan(text, mark, 0);
    if (number.end == text)
        return parse_signed(text, mark);
    if (*number.end && is_fortran_exponent(text, number.end)) {
        number = breit_number_scan(text, mark, (int)g_ascii_strtoll(number.end, NULL, 10));
        number.end = "";
    }
    /* The far tail of a computed curve may be too small for a double. */
    if (number.status == BREIT_NUMBER_OUT_OF_RANGE && number.value == 0)
        number.status = BREIT_NUMBER_OK;

    BreitCell cell = {BREIT_CELL_NUMBER, number.status, number.shown, .value = number.value};
    if (*number.end)
        cell.kind = parse_rest(text, number.end, mark, &cell);
    return cell;
}

BreitCell breit_cell_parse(const char *text, BreitDecimalMark mark)
{
    if (!g_ascii_isdigit(*text) && is_missing(text))
        return (BreitCell){.kind = BREIT_CELL_MISSING, .value = NAN};
    if (is_spaced_thousands(text))
        return (BreitCell){BREIT_CELL_NUMBER, BREIT_NUMBER_MALFORMED, .value = NAN};

    BreitCell cell = parse_number(text, mark);
    if (cell.kind == BREIT_CELL_TEXT || cell.status == BREIT_NUMBER_MALFORMED)
        cell = (BreitCell){.kind = BREIT_CELL_TEXT, .status = BREIT_NUMBER_MALFORMED};
    if (cell.status != BREIT_NUMBER_OK)
        cell.value = NAN;
    return cell;
}

gboolean breit_number_is_all_nines(double value)
{
    char digits[G_ASCII_DTOSTR_BUF_SIZE];
    double size = fabs(value);
    if (!(size >= 9.9))
        return FALSE;
    g_ascii_formatd(digits, sizeof digits, "%.7e", size);
    gsize nines = strspn(digits, "9.");
    return nines >= 3 && digits[nines + strspn(digits + nines, "0")] == 'e';
}
