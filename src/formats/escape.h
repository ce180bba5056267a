#pragma once

#include <glib.h>

/* Appends text as one CSV field (RFC 4180), quoted where needed. Text that a spreadsheet would run
 * as a formula gets an apostrophe in front, so this is for names and labels, not for numbers. */
void breit_csv_append_text(GString *out, const char *text);

/* Pango markup with its raised characters set as superscripts: 10⁻¹¹ becomes 10<sup>−11</sup>. Few
 * fonts have all of the former, or at one height. Free the result. */
char *breit_pango_raise_exponents(const char *markup);
