#pragma once

#include <glib.h>

/* A number for an error message, in no locale. Use it as breit_digits(x).text. */
typedef struct {
    char text[G_ASCII_DTOSTR_BUF_SIZE];
} BreitDigits;

static inline BreitDigits breit_digits(double value)
{
    BreitDigits digits;
    g_ascii_formatd(digits.text, sizeof digits.text, "%.6g", value);
    return digits;
}
