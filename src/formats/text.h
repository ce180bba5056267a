#pragma once

#include "formats/error.h"

/* Bytes as an editor or a spreadsheet saved them, as UTF-8 with "\n" line ends and no byte-order
 * mark. Knows UTF-8, UTF-16 with or without a mark, UTF-32 with one, and else Windows-1252.
 * Binary data is refused. The caller frees the result. */
char *breit_text_decode(const void *bytes, gsize size, GError **error);

/* The functions below take valid UTF-8. Their white space includes no-break and zero-width
 * spaces, which come with pasted text. */

/* Whether the first character of text is white space. */
gboolean breit_text_is_space(const char *text);

/* The first character of text that is not white space. */
const char *breit_text_skip_space(const char *text);

/* Cuts white space off both ends, in place. Returns a pointer into text. */
char *breit_text_strip(char *text);

/* Strips text, and then takes off one pair of straight or typographic quotes around it, in place.
 * Returns a pointer into text. */
char *breit_text_unquote(char *text);

/* Any bytes made fit to quote in a message: valid UTF-8 without control characters, cut short with
 * an ellipsis. The caller frees the result. */
char *breit_text_excerpt(const char *text);
