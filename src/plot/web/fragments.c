#include "plot/web/fragments.h"

#include <string.h>

struct BreitFragments {
    GPtrArray *texts;
    GHashTable *numbers; /* text → its number plus one */
    gsize size;
};

/* Also of what means something in a fragment or in JSON. */
static void append_character(GString *html, char character)
{
    if (strchr("<>&\"'\\{}", character) != NULL)
        g_string_append_printf(html, "&#%d;", character);
    else
        g_string_append_c(html, g_ascii_iscntrl(character) ? ' ' : character);
}

void breit_html_append_text(GString *html, const char *text)
{
    g_autofree char *valid = g_utf8_make_valid(text != NULL ? text : "", -1);
    for (const char *at = valid; *at != '\0'; at++)
        append_character(html, *at);
}

void breit_html_append_markup(GString *html, const char *markup)
{
    static const char *const kept[] = {"i", "/i", "b", "/b", "sub", "/sub", "sup", "/sup", NULL};
    g_autofree char *valid = g_utf8_make_valid(markup, -1);
    for (const char *at = valid; *at != '\0'; at++) {
        const char *end = *at == '<' ? strchr(at, '>') : NULL;
        if (end != NULL) {
            g_autofree char *tag = g_strndup(at + 1, end - at - 1);
            if (g_strv_contains(kept, tag))
                g_string_append_printf(html, "<%s>", tag);
            at = end;
        } else if (*at == '&') {
            g_string_append_c(html, '&');
        } else {
            append_character(html, *at);
        }
    }
}

void breit_html_append_name(GString *html, guint64 value)
{
    char digits[16];
    size_t first = sizeof digits;
    do
        digits[--first] = "0123456789abcdefghijklmnopqrstuvwxyz"[value % 36];
    while ((value /= 36) > 0);
    g_string_append_len(html, digits + first, (gssize)(sizeof digits - first));
}

BreitFragments *breit_fragments_new(void)
{
    BreitFragments *fragments = g_new0(BreitFragments, 1);
    fragments->texts = g_ptr_array_new_with_free_func(g_free);
    fragments->numbers = g_hash_table_new(g_str_hash, g_str_equal);
    return fragments;
}

void breit_fragments_free(BreitFragments *fragments)
{
    g_hash_table_unref(fragments->numbers);
    g_ptr_array_unref(fragments->texts);
    g_free(fragments);
}

static guint number_of(BreitFragments *fragments, const char *text)
{
    guint found = GPOINTER_TO_UINT(g_hash_table_lookup(fragments->numbers, text));
    if (found > 0)
        return found - 1;
    char *copy = g_strdup(text);
    g_ptr_array_add(fragments->texts, copy);
    g_hash_table_insert(fragments->numbers, copy, GUINT_TO_POINTER(fragments->texts->len));
    fragments->size += strlen(text) + strlen("\"\",");
    return fragments->texts->len - 1;
}

guint breit_fragments_add(BreitFragments *fragments, const char *marked)
{
    g_autoptr(GString) text = g_string_new(NULL);
    g_autoptr(GArray) starts = g_array_new(FALSE, FALSE, sizeof(gsize));
    for (const char *at = marked; *at != '\0'; at++) {
        size_t plain = strcspn(at, BREIT_SHARE BREIT_END);
        g_string_append_len(text, at, (gssize)plain);
        at += plain;
        if (*at == '\0')
            break;
        if (*at == *BREIT_SHARE) {
            g_array_append_val(starts, text->len);
            continue;
        }
        g_assert(starts->len > 0);
        gsize start = g_array_index(starts, gsize, starts->len - 1);
        g_array_set_size(starts, starts->len - 1);
        guint number = number_of(fragments, text->str + start);
        g_string_truncate(text, start);
        g_string_append_c(text, '{');
        breit_html_append_name(text, number);
        g_string_append_c(text, '}');
    }
    return number_of(fragments, text->str);
}

// NOLINTNEXTLINE(misc-no-recursion): a fragment names only earlier ones.
void breit_fragments_expand(const BreitFragments *fragments, guint index, GString *html)
{
    for (const char *at = fragments->texts->pdata[index]; *at != '\0'; at++) {
        if (*at != '{') {
            g_string_append_c(html, *at);
            continue;
        }
        breit_fragments_expand(fragments, (guint)g_ascii_strtoull(at + 1, NULL, 36), html);
        at += strcspn(at, "}");
    }
}

/* No fragment holds a double quote, a backslash or a <script>: text is escaped, and attributes
 * have single quotes. */
void breit_fragments_write(const BreitFragments *fragments, GString *json)
{
    g_string_append_c(json, '[');
    for (guint i = 0; i < fragments->texts->len; i++) {
        g_string_append(json, i > 0 ? ",\"" : "\"");
        g_string_append(json, fragments->texts->pdata[i]);
        g_string_append_c(json, '"');
    }
    g_string_append_c(json, ']');
}

gsize breit_fragments_get_size(const BreitFragments *fragments)
{
    return fragments->size;
}
