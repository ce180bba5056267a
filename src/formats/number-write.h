#pragma once

#include <glib.h>

/* Text that lives on the caller's stack: printf("%s", breit_number_exact(x).text) is safe, but a
 * pointer to .text of such a temporary must not outlive the statement. No locale is involved. */
typedef struct {
    char text[48];
} BreitNumberText;

/* For files: the shortest text that reads back as the same double, such as 0.8, 1500 or 2.1e-9.
 * A valid JSON number if the value is finite; else nan, inf or -inf. */
BreitNumberText breit_number_exact(double value);

/* For people: rounded to 1 to 17 significant digits, without trailing zeros, with a true minus,
 * and like 2.51×10⁻⁹ below 0.001 and from a million up. breit_number_parse() reads it back.
 * A value that is not finite shows as a dash. */
BreitNumberText breit_number_display(double value, int digits);

/* The same for value·10^shift, without the rounding error of that product. With 17 digits it is
 * the shortest text that identifies the value. */
BreitNumberText breit_number_display_shifted(double value, int digits, int shift);

/* The double that its first 1 to 17 digits are read as: 0.1 + 0.2 becomes the very 0.3. */
double breit_number_round(double value, int digits);
