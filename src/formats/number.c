#include "formats/number.h"

#include "formats/prefix.h"
#include "formats/text.h"

#include <glib/gi18n.h>
#include <math.h>
#include <string.h>

enum {
    KEPT_DIGITS = 780, /* the midpoint of two doubles has at most 768 significant digits */
    EXPONENT_CAP = 100000000,
};

/* The digits and separators before the exponent. */
typedef struct {
    const char *start, *end;
    const char *last_mark; /* the last point or comma */
    gsize points, commas, other_separators;
} Mantissa;

/* Steps over the first of the NULL-terminated choices that *text begins with. */
static gboolean skip_one_of(const char **text, const char *const *choices)
{
    for (; *choices; choices++) {
        if (**text == **choices && breit_starts_with(*text, *choices)) {
            *text += strlen(*choices);
            return TRUE;
        }
    }
    return FALSE;
}

static int scan_sign(const char **text)
{
    static const char *const minus[] = {"-", "−", "–", "—", "‐", "‑", "‒", "⁻", NULL};
    static const char *const plus[] = {"+", "⁺", NULL};
    if (g_ascii_isdigit(**text))
        return 1;
    if (skip_one_of(text, minus))
        return -1;
    skip_one_of(text, plus);
    return 1;
}

/* Decimals may be set off in threes, as in 1.000 000 25. */
static gboolean may_end_group(const Mantissa *mantissa, const char *end)
{
    const char *start = end;
    while (start > mantissa->start && g_ascii_isdigit(start[-1]))
        start--;
    return mantissa->last_mark ? end - start == 3 : end > start;
}

static Mantissa scan_mantissa(const char *text)
{
    static const char *const separators[] = {"'", "’", "\u00A0", "\u2009", "\u202F", NULL};
    Mantissa mantissa = {.start = text};
    for (;;) {
        const char *next = text;
        if (g_ascii_isdigit(*text)) {
            text++;
        } else if (*text == '.' || (*text == ',' && g_ascii_isdigit(text[1]))) {
            *(*text == '.' ? &mantissa.points : &mantissa.commas) += 1;
            mantissa.last_mark = text++;
        } else if (may_end_group(&mantissa, text) && skip_one_of(&next, separators) &&
                   g_ascii_isdigit(*next)) {
            mantissa.other_separators++;
            text = next;
        } else {
            mantissa.end = text;
            return mantissa;
        }
    }
}

/* The value of the plain or superscript digit that *text begins with, or −1. */
static int scan_exponent_digit(const char **text)
{
    if (!*text[0])
        return -1;
    if (g_ascii_isdigit(**text))
        return *(*text)++ - '0';
    gunichar c = g_utf8_get_char(*text);
    if (g_unichar_type(c) != G_UNICODE_OTHER_NUMBER)
        return -1;
    gunichar plain = 0;
    if (g_unichar_fully_decompose(c, TRUE, &plain, 1) != 1 || plain < '0' || plain > '9')
        return -1;
    *text = g_utf8_next_char(*text);
    return (int)(plain - '0');
}

/* Steps over "×10^" and its kin. Before superscript digits the caret is not needed. */
static gboolean skip_times_ten(const char **text)
{
    static const char *const times[] = {"×", "·", "⋅", "*", "x", "X", NULL};
    static const char *const power[] = {"^", "**", NULL};
    *text = breit_text_skip_space(*text);
    if (!skip_one_of(text, times))
        return FALSE;
    if (skip_one_of(text, power))
        return TRUE; /* Mathematica's 2.5*^-3 */
    *text = breit_text_skip_space(*text);
    if (!breit_starts_with(*text, "10"))
        return FALSE;
    *text += 2;
    return skip_one_of(text, power) || (guchar)(*text)[0] >= 0x80;
}

/* Leaves *text alone if no exponent follows, as in "3eV". */
static gint64 scan_exponent(const char **text)
{
    const char *p = *text;
    if (*p && strchr("eEdD", *p))
        p++;
    else if (!*p || !skip_times_ten(&p))
        return 0;
    int sign = scan_sign(&p);
    gint64 exponent = 0;
    for (int digit = scan_exponent_digit(&p); digit >= 0; digit = scan_exponent_digit(&p)) {
        exponent = MIN(10 * exponent + digit, EXPONENT_CAP);
        *text = p;
    }
    return sign * exponent;
}

/* Whether start…end is like 12,345,678, with one kind of separator. */
static gboolean is_grouped(const char *start, const char *end)
{
    const char *p = start + strspn(start, "0123456789");
    if (p == start || p - start > 3 || *start == '0')
        return FALSE;
    gunichar separator = g_utf8_get_char(p);
    while (p < end && g_utf8_get_char(p) == separator) {
        p = g_utf8_next_char(p);
        if (strspn(p, "0123456789") != 3)
            return FALSE;
        p += 3;
    }
    return p == end;
}

/* Finds the decimal mark, or the mantissa's end if it has none. */
static BreitNumberStatus find_decimal_mark(const Mantissa *m, gboolean has_exponent,
                                           BreitDecimalMark mark, const char **position,
                                           BreitDecimalMark *shown)
{
    *position = m->end;
    if (!m->last_mark)
        return !m->other_separators || is_grouped(m->start, m->end) ? BREIT_NUMBER_OK
                                                                    : BREIT_NUMBER_MALFORMED;
    gboolean comma = *m->last_mark == ',';
    BreitDecimalMark own = comma ? BREIT_DECIMAL_COMMA : BREIT_DECIMAL_POINT;
    BreitDecimalMark other = comma ? BREIT_DECIMAL_POINT : BREIT_DECIMAL_COMMA;
    gboolean repeated = (comma ? m->commas : m->points) > 1;

    if (!has_exponent && is_grouped(m->start, m->end)) {
        if (repeated)
            *shown = other;
        if (repeated || mark == other)
            return BREIT_NUMBER_OK;
        *position = m->last_mark;
        return comma && mark == BREIT_DECIMAL_UNKNOWN ? BREIT_NUMBER_AMBIGUOUS : BREIT_NUMBER_OK;
    }
    gboolean plain = m->start + strspn(m->start, "0123456789") == m->last_mark;
    if (repeated || m->end - m->start < 2 || !(plain || is_grouped(m->start, m->last_mark)))
        return BREIT_NUMBER_MALFORMED;
    *position = m->last_mark;
    *shown = own;
    return BREIT_NUMBER_OK;
}

/* Whole digits times 10^exponent. Where both factors are exact doubles, one operation rounds
 * correctly (Clinger); that is nearly every number of a data file. */
static double round_digits(char *digits, gsize count, gsize capacity, gint64 exponent)
{
    static const double powers[] = {1e0,  1e1,  1e2,  1e3,  1e4,  1e5,  1e6,  1e7,
                                    1e8,  1e9,  1e10, 1e11, 1e12, 1e13, 1e14, 1e15,
                                    1e16, 1e17, 1e18, 1e19, 1e20, 1e21, 1e22};
    if (count <= 15 && ABS(exponent) < (gint64)G_N_ELEMENTS(powers)) {
        gint64 whole = 0;
        for (gsize i = 0; i < count; i++)
            whole = 10 * whole + (digits[i] - '0');
        return exponent < 0 ? (double)whole / powers[-exponent] : (double)whole * powers[exponent];
    }
    g_snprintf(digits + count, capacity - count, "e%" G_GINT64_FORMAT, exponent);
    return g_ascii_strtod(digits, NULL);
}

static BreitNumberStatus convert(const Mantissa *mantissa, const char *decimal_mark,
                                 gint64 exponent, double *value)
{
    char digits[KEPT_DIGITS + 32];
    gsize count = 0;
    for (const char *p = mantissa->start; p < mantissa->end; p++) {
        if (!g_ascii_isdigit(*p))
            continue;
        exponent -= p > decimal_mark;
        if (count == KEPT_DIGITS) {
            exponent++;
            if (*p != '0')
                digits[count - 1] = '1'; /* all that matters now is that the rest is not zero */
        } else if (count > 0 || *p != '0') {
            digits[count++] = *p;
        }
    }
    *value = count > 0 ? round_digits(digits, count, sizeof digits, exponent) : 0;
    return isinf(*value) || (count > 0 && *value == 0) ? BREIT_NUMBER_OUT_OF_RANGE
                                                       : BREIT_NUMBER_OK;
}

static gsize not_finite_length(const char *text)
{
    static const char *const words[] = {"infinity", "inf", "nan", ".inf", ".nan", "∞"};
    for (gsize i = 0; i < G_N_ELEMENTS(words); i++) {
        gsize length = strlen(words[i]);
        if (g_ascii_strncasecmp(text, words[i], length) == 0 && !g_ascii_isalpha(text[length]))
            return length;
    }
    return 0;
}

static BreitNumber scan_decimal(const char *text, BreitDecimalMark mark, int shift)
{
    BreitNumber number = {.status = BREIT_NUMBER_MALFORMED, .end = text};
    int sign = scan_sign(&text);
    gsize word = g_ascii_isdigit(*text) ? 0 : not_finite_length(text);
    if (word > 0)
        return (BreitNumber){.status = BREIT_NUMBER_NOT_FINITE, .end = text + word};

    Mantissa mantissa = scan_mantissa(text);
    if (mantissa.end == mantissa.start)
        return number;
    number.end = mantissa.end;
    gint64 exponent = scan_exponent(&number.end);
    const char *decimal_mark = NULL;
    number.status = find_decimal_mark(&mantissa, number.end != mantissa.end, mark, &decimal_mark,
                                      &number.shown);
    if (number.status == BREIT_NUMBER_OK)
        number.status = convert(&mantissa, decimal_mark, exponent + shift, &number.value);
    number.value *= sign;
    return number;
}

BreitNumber breit_number_scan(const char *text, BreitDecimalMark mark, int shift)
{
    static const char *const slashes[] = {"/", "⁄", "∕", NULL};
    BreitNumber number = scan_decimal(text, mark, shift);
    const char *rest = number.end + strspn(number.end, " ");
    if (number.status != BREIT_NUMBER_OK || !skip_one_of(&rest, slashes))
        return number;

    BreitNumber divisor = scan_decimal(rest + strspn(rest, " "), mark, 0);
    if (divisor.status == BREIT_NUMBER_MALFORMED)
        return number;
    BreitNumber fraction = {divisor.status, 0, divisor.end, number.shown};
    if (divisor.status == BREIT_NUMBER_OK && divisor.value == 0)
        fraction.status = BREIT_NUMBER_NOT_FINITE;
    if (fraction.status != BREIT_NUMBER_OK)
        return fraction;
    fraction.value = number.value / divisor.value;
    if (isinf(fraction.value) || (fraction.value == 0 && number.value != 0))
        fraction.status = BREIT_NUMBER_OUT_OF_RANGE;
    return fraction;
}

static char *describe_ambiguity(const char *quoted)
{
    g_autoptr(GString) decimal = g_string_new(quoted);
    g_autoptr(GString) whole = g_string_new(quoted);
    g_string_replace(decimal, ",", ".", 1);
    g_string_replace(whole, ",", "", 1);
    return g_strdup_printf(_("“%s” is ambiguous: the comma may mark decimals or thousands. "
                             "Write %s or %s."),
                           quoted, decimal->str, whole->str);
}

void breit_number_set_error(GError **error, BreitNumberStatus status, const char *text)
{
    g_autofree char *quoted = breit_text_excerpt(text);
    g_autofree char *message = NULL;
    if (status == BREIT_NUMBER_AMBIGUOUS)
        message = describe_ambiguity(quoted);
    else if (status == BREIT_NUMBER_NOT_FINITE)
        message = g_strdup_printf(_("“%s” is not a finite number."), quoted);
    else if (status == BREIT_NUMBER_OUT_OF_RANGE)
        message = g_strdup_printf(_("“%s” is too large or too small to compute with."), quoted);
    else if (*text)
        message = g_strdup_printf(_("“%s” is not a number. Write it like 0.25 or 1e-3."), quoted);
    else
        message = g_strdup(_("The value is empty. Write a number like 0.25 or 1e-3."));
    g_set_error_literal(error, BREIT_FORMAT_ERROR,
                        status == BREIT_NUMBER_AMBIGUOUS ? BREIT_FORMAT_ERROR_AMBIGUOUS
                                                         : BREIT_FORMAT_ERROR_INVALID,
                        message);
}

gboolean breit_number_parse(const char *text, double *value, GError **error)
{
    g_autofree char *copy = g_utf8_make_valid(text, -1);
    const char *bare = breit_text_strip(breit_text_unquote(copy));
    BreitNumber number = breit_number_scan(bare, BREIT_DECIMAL_UNKNOWN, 0);
    if (*number.end || number.status != BREIT_NUMBER_OK) {
        breit_number_set_error(error, *number.end ? BREIT_NUMBER_MALFORMED : number.status, bare);
        return FALSE;
    }
    *value = number.value;
    return TRUE;
}
