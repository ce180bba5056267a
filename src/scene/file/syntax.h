/* Private to src/scene: the comments and quotes around a value. All text is valid UTF-8 unless
 * said otherwise. */
#pragma once

#include "scene/keys.h"

/* Whether nothing but white space and a comment is left. */
gboolean breit_syntax_is_blank(const char *text);

/* The value in what follows a key's "=", without comment and quotes. The caller frees it.
 *
 * After a number or a word, any # or ; starts a comment. A name may be "run #3.csv" and prose may
 * be "Fig. 3; n = 1", so in a name a comment needs a space before it and no digit after its sign,
 * and in prose it needs two spaces or a tab before it. */
char *breit_syntax_read_value(const BreitKey *key, const char *typed);

/* What stands in quotes, where doubling the closing quote makes it part of the text. NULL unless
 * the quotes enclose everything but a comment. The caller frees it. */
char *breit_syntax_read_quoted(const char *typed);

/* Appends `value` so that breit_syntax_read_value() gives it back. */
void breit_syntax_append_value(GString *out, const BreitKey *key, const char *value);

gboolean breit_syntax_is_one_line(const char *text);

/* Any bytes as valid text, with spaces for control characters. The caller frees it. */
char *breit_syntax_make_one_line(const char *text);
