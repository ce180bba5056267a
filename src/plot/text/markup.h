/* Label markup: a small part of TeX.
 *
 * Text is upright. Between dollar signs it is mathematics, with italic letters, a true minus and
 * TeX's spacing:
 *
 *     "$\\Delta a_\\mu$"      "$M^2 \\rho(s)$"        "$Z' \\to \\chi\\bar\\chi$, $n = 2$"
 *     "$\\sqrt{s}$"           "$\\rho_1^{\\rm R}$"    "$\\int_0^s \\rho\\, ds'$"
 *
 * Mathematics knows _ ^ { } and ', and the commands in markup-symbols.c; a symbol may also be typed
 * as Unicode. Unicode's raised and lowered characters are set as scripts, in text too. A backslash
 * before any of \ $ { } _ ^ gives that character. A newline starts a new line. No input is an
 * error: what cannot be understood is shown as it was typed. */
#pragma once

#include <glib.h>

/* Markup that shows `text` exactly as it is. Use it on all from outside, such as a file's name.
 * Free the result. */
char *breit_markup_escape(const char *text);

/* The first command that is not known, as "\foo"; or NULL. Free the result. */
char *breit_markup_find_unknown(const char *markup);

/* The label as plain Unicode ("Δa_μ", "√s", "M²"), for CSV and screen readers. Free the result. */
char *breit_markup_to_text(const char *markup);

/* `value` to at most `digits` significant digits, to stand between dollar signs: "0.25", "-3",
 * "2.1\times10^{-9}". It does not depend on the locale. Free the result. */
char *breit_markup_number(double value, int digits);
