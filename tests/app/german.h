/* Puts a test into the German locale, which need not be installed. */
#pragma once

#include <glib.h>
#include <locale.h>

#define GERMAN_LOCALE "de_DE.UTF-8"

/* Sets `category` to German: LC_ALL for the text and the decimal comma, LC_NUMERIC for the comma
 * alone. Programs started later find the locale too. Where it cannot be made, this skips the test
 * and returns FALSE. */
gboolean german_begin(int category);

/* Goes back to the locale of the environment. */
void german_end(void);
