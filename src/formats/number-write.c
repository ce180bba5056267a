#include "formats/number-write.h"

#include <float.h>
#include <math.h>
#include <stdlib.h>
#include <string.h>

/* d.ddd × 10^exponent, without trailing zeros. */
typedef struct {
    char digits[DBL_DECIMAL_DIG + 1];
    int count;
    int exponent;
} Decimal;

static BreitNumberText print_scientific(double value, int digits)
{
    char format[8];
    BreitNumberText printed;
    g_snprintf(format, sizeof format, "%%.%de", digits - 1);
    g_ascii_formatd(printed.text, sizeof printed.text, format, value);
    return printed;
}

double breit_number_round(double value, int digits)
{
    return g_ascii_strtod(print_scientific(value, digits).text, NULL);
}

/* Every decimal of DBL_DIG digits survives the trip through a normal double, so a shorter form
 * shows up there as trailing zeros. */
static Decimal round_to_decimal(double magnitude, int most_digits)
{
    int digits = MIN(most_digits, isnormal(magnitude) ? DBL_DIG : 1);
    BreitNumberText printed = print_scientific(magnitude, digits);
    while (digits < most_digits && g_ascii_strtod(printed.text, NULL) != magnitude)
        printed = print_scientific(magnitude, ++digits);

    Decimal decimal = {0};
    const char *p = printed.text;
    for (; *p != 'e'; p++)
        if (*p != '.')
            decimal.digits[decimal.count++] = *p;
    decimal.exponent = atoi(p + 1);
    while (decimal.count > 1 && decimal.digits[decimal.count - 1] == '0')
        decimal.count--;
    return decimal;
}

/* The digits, with the first one standing for 10^exponent. */
static char *put_positional(char *out, const Decimal *decimal, int exponent)
{
    int last = MIN(0, exponent - decimal->count + 1);
    for (int power = MAX(exponent, 0); power >= last; power--) {
        int index = exponent - power;
        if (power == -1)
            *out++ = '.';
        *out++ = (char)(index >= 0 && index < decimal->count ? decimal->digits[index] : '0');
    }
    return out;
}

BreitNumberText breit_number_exact(double value)
{
    if (isnan(value))
        return (BreitNumberText){"nan"};
    if (isinf(value))
        return value > 0 ? (BreitNumberText){"inf"} : (BreitNumberText){"-inf"};

    BreitNumberText result = {""};
    Decimal decimal = round_to_decimal(fabs(value), DBL_DECIMAL_DIG);
    char *out = g_stpcpy(result.text, signbit(value) ? "-" : "");
    if (decimal.exponent >= -4 && decimal.exponent < DBL_DIG)
        put_positional(out, &decimal, decimal.exponent);
    else
        g_snprintf(put_positional(out, &decimal, 0), 8, "e%d", decimal.exponent);
    return result;
}

static void put_power_of_ten(char *out, int exponent)
{
    static const char *const raised[] = {"⁰", "¹", "²", "³", "⁴", "⁵", "⁶", "⁷", "⁸", "⁹"};
    char plain[16];
    g_snprintf(plain, sizeof plain, "%d", exponent);
    out = g_stpcpy(out, "×10");
    for (const char *p = plain; *p; p++)
        out = g_stpcpy(out, *p == '-' ? "⁻" : raised[*p - '0']);
}

BreitNumberText breit_number_display_shifted(double value, int digits, int shift)
{
    if (!isfinite(value))
        return (BreitNumberText){"—"};
    if (value == 0)
        return (BreitNumberText){"0"};

    BreitNumberText result = {""};
    Decimal decimal = round_to_decimal(fabs(value), CLAMP(digits, 1, DBL_DECIMAL_DIG));
    int exponent = decimal.exponent + shift;
    char *out = g_stpcpy(result.text, value < 0 ? "−" : "");
    if (exponent >= -3 && exponent < 6)
        put_positional(out, &decimal, exponent);
    else
        put_power_of_ten(put_positional(out, &decimal, 0), exponent);
    return result;
}

BreitNumberText breit_number_display(double value, int digits)
{
    return breit_number_display_shifted(value, digits, 0);
}
