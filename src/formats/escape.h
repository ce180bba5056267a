#pragma once

#include <glib.h>

/* Appends text as one CSV field (RFC 4180), quoted where needed. Text that a spreadsheet would run
 * as a formula gets an apostrophe in front, so this is for names and labels, not for numbers. */
void breit_csv_append_text(GString *out, const char *text);
