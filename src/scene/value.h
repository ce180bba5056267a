/* Private to src/scene: one key's value, from and to text. */
#pragma once

#include "scene/keys.h"

typedef struct {
    double number;     /* NAN for a word or a text */
    gboolean relative; /* an energy in multiples of its line's mass */
    const char *word;  /* one of the key's choices, or NULL */
    char *text;        /* owned; for texts, lists and files, else NULL */
} BreitValue;

void breit_value_clear(BreitValue *value);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(BreitValue, breit_value_clear)

BreitValue breit_value_copy(const BreitValue *value);
gboolean breit_value_equal(const BreitValue *a, const BreitValue *b);

/* `text` has no comment, and a text no quotes. A file name is relative to `folder`, or to the
 * working directory if that is NULL. Messages leave it to the caller to name the key. */
gboolean breit_value_parse(BreitValue *value, const BreitKey *key, const char *text,
                           const char *folder, GError **error);

/* Holds a number against the key's range. */
gboolean breit_value_check(const BreitValue *value, const BreitKey *key, GError **error);

/* The default that the key table states; NAN and NULL where it states none. Never freed. */
const BreitValue *breit_value_default(const BreitKey *key);

/* Text that parses to the very same value, or "" for none. The caller frees it. */
char *breit_value_to_text(const BreitValue *value, const BreitKey *key);
