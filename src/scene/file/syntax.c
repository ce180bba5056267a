#include "scene/file/syntax.h"

#include <string.h>

#include "formats/text.h"

static gboolean is_comment_sign(char character)
{
    return character == '#' || character == ';';
}

gboolean breit_syntax_is_blank(const char *text)
{
    text = breit_text_skip_space(text);
    return *text == '\0' || is_comment_sign(*text);
}

static char *read_between(const char *inside, const char *closing)
{
    g_autoptr(GString) text = g_string_new(NULL);

    for (const char *end = strstr(inside, closing); end != NULL; end = strstr(inside, closing)) {
        g_string_append_len(text, inside, end - inside);
        inside = end + strlen(closing);
        if (breit_syntax_is_blank(inside))
            return g_strdup(text->str);
        if (!g_str_has_prefix(inside, closing))
            return NULL;
        g_string_append(text, closing);
        inside += strlen(closing);
    }
    return NULL;
}

char *breit_syntax_read_quoted(const char *typed)
{
    static const char *const pairs[][2] = {{"\"", "\""}, {"'", "'"}, {"“", "”"},
                                           {"‘", "’"},   {"„", "“"}, {"«", "»"}};

    typed = breit_text_skip_space(typed);
    for (gsize i = 0; i < G_N_ELEMENTS(pairs); i++) {
        if (g_str_has_prefix(typed, pairs[i][0]))
            return read_between(typed + strlen(pairs[i][0]), pairs[i][1]);
    }
    return NULL;
}

static gboolean starts_comment(const BreitKey *key, const char *typed, gsize at)
{
    if (!is_comment_sign(typed[at]))
        return FALSE;
    if (!breit_key_holds_text(key))
        return TRUE;
    if (at == 0 || !g_ascii_isspace(typed[at - 1]))
        return FALSE;
    if ((key->flags & BREIT_KEY_TRANSLATABLE) == 0)
        return !g_ascii_isdigit(typed[at + 1]);
    return typed[at - 1] == '\t' || (at > 1 && g_ascii_isspace(typed[at - 2]));
}

char *breit_syntax_read_value(const BreitKey *key, const char *typed)
{
    char *quoted = breit_syntax_read_quoted(typed);
    if (quoted != NULL)
        return quoted;

    gsize length = 0;
    while (typed[length] != '\0' && !starts_comment(key, typed, length))
        length++;
    g_autofree char *uncommented = g_strndup(typed, length);
    return g_strdup(breit_text_strip(uncommented));
}

void breit_syntax_append_value(GString *out, const BreitKey *key, const char *value)
{
    g_autofree char *bare = g_strconcat(" ", value, NULL);
    g_autofree char *read_back = breit_syntax_read_value(key, bare);

    if (*value != '\0' && g_str_equal(read_back, value)) {
        g_string_append(out, value);
        return;
    }

    g_autoptr(GString) doubled = g_string_new(value);
    g_string_replace(doubled, "\"", "\"\"", 0);
    g_string_append_printf(out, "\"%s\"", doubled->str);
}

static gboolean breaks_line(gunichar character)
{
    GUnicodeType type = g_unichar_type(character);
    return type == G_UNICODE_CONTROL || type == G_UNICODE_LINE_SEPARATOR ||
           type == G_UNICODE_PARAGRAPH_SEPARATOR;
}

gboolean breit_syntax_is_one_line(const char *text)
{
    for (; *text != '\0'; text = g_utf8_next_char(text)) {
        if (breaks_line(g_utf8_get_char(text)))
            return FALSE;
    }
    return TRUE;
}

char *breit_syntax_make_one_line(const char *text)
{
    g_autofree char *valid = g_utf8_make_valid(text, -1);
    GString *line = g_string_new(NULL);

    for (const char *at = valid; *at != '\0'; at = g_utf8_next_char(at)) {
        gunichar character = g_utf8_get_char(at);
        g_string_append_unichar(line, breaks_line(character) ? ' ' : character);
    }
    return g_string_free(line, FALSE);
}
