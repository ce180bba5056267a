#pragma once

#include "formats/error.h"

/* Numbers as people type them, alike in every locale: 0.2, 0,2, −3, .5, 1e-3, 1d-3, 2×10⁻³,
 * 2*10^-3, and with thousands marked where that has one reading (1,234.5 and 1.234,5). The result
 * is the correctly rounded, finite double. A fraction such as -2/3 is the quotient of two of them.
 */

/* The whole of text, apart from white space and quotes around it. Refuses 1,000, nan and inf.
 * The message quotes the text; the caller adds the file, the line and the key. */
gboolean breit_number_parse(const char *text, double *value, GError **error);

typedef enum {
    BREIT_DECIMAL_UNKNOWN, /* 0,2 and 0.2 are the same; 1.000 is 1, and 1,000 is ambiguous */
    BREIT_DECIMAL_POINT,   /* 1,000 is a thousand */
    BREIT_DECIMAL_COMMA,   /* 1.000 is a thousand */
} BreitDecimalMark;

typedef enum {
    BREIT_NUMBER_OK,
    BREIT_NUMBER_MALFORMED,
    BREIT_NUMBER_AMBIGUOUS,
    BREIT_NUMBER_NOT_FINITE,   /* nan or inf */
    BREIT_NUMBER_OUT_OF_RANGE, /* 1e999 or 1e-999 */
} BreitNumberStatus;

typedef struct {
    BreitNumberStatus status;
    double value;
    const char *end;        /* the first character after the number */
    BreitDecimalMark shown; /* the decimal mark that this number's spelling proves, if any */
} BreitNumber;

/* The number that text begins with, times 10^shift, rounded once. */
BreitNumber breit_number_scan(const char *text, BreitDecimalMark mark, int shift);

/* Explains a status other than BREIT_NUMBER_OK, quoting text. */
void breit_number_set_error(GError **error, BreitNumberStatus status, const char *text);
