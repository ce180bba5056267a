#include "formats/text.h"

#include "formats/prefix.h"

#include <glib/gi18n.h>
#include <string.h>

enum {
    SNIFFED_BYTES = 4096,
    EXCERPT_CHARACTERS = 60,
};

typedef struct {
    const char *bytes;
    gsize size;
    const char *name;
} Signature;

/* UTF-32LE comes before UTF-16LE, whose mark it begins with. */
static const Signature byte_order_marks[] = {
    {"\xEF\xBB\xBF", 3, "UTF-8"}, {"\xFF\xFE\0\0", 4, "UTF-32LE"}, {"\0\0\xFE\xFF", 4, "UTF-32BE"},
    {"\xFF\xFE", 2, "UTF-16LE"},  {"\xFE\xFF", 2, "UTF-16BE"},     {NULL, 0, NULL},
};

static const Signature binary_formats[] = {
    {"\x1F\x8B", 2, N_("This is a gzip archive, not text. Unpack it first.")},
    {"PK\3\4", 4,
     N_("This is a zip archive or a spreadsheet, not text. Unpack it, or save the sheet as CSV.")},
    {"\xD0\xCF\x11\xE0", 4, N_("This is a spreadsheet, not text. Save the sheet as CSV.")},
    {"root\0", 5, N_("This is a ROOT file, not text. Use the CSV, YAML or YODA form instead.")},
    {NULL, 0, NULL},
};

static const Signature *find_signature(const Signature *list, const char *bytes, gsize size)
{
    for (; list->bytes; list++)
        if (size >= list->size && memcmp(bytes, list->bytes, list->size) == 0)
            return list;
    return NULL;
}

/* Mostly Latin text in UTF-16 has zeros in every other byte, and hardly any in the rest. */
static const char *guess_encoding(const char *bytes, gsize size)
{
    gsize zeros[2] = {0, 0};
    for (gsize i = 0; i < MIN(size, SNIFFED_BYTES); i++)
        zeros[i % 2] += bytes[i] == 0;
    gsize units = MIN(size, SNIFFED_BYTES) / 2;
    if (4 * zeros[1] > units && zeros[1] > 8 * zeros[0])
        return "UTF-16LE";
    if (4 * zeros[0] > units && zeros[0] > 8 * zeros[1])
        return "UTF-16BE";
    return g_utf8_validate_len(bytes, size, NULL) ? "UTF-8" : "WINDOWS-1252";
}

/* CR LF and a lone CR end a line; so does CR CR LF, which Python's csv module writes on Windows.
 * A Ctrl-Z at the very end is the end-of-file mark of DOS. */
static void normalize_line_ends(char *text, gsize size)
{
    if (size > 0 && text[size - 1] == '\x1A')
        text[size - 1] = '\0';
    char *out = strchr(text, '\r');
    if (!out)
        return;
    for (const char *in = out; *in; in++) {
        if (*in != '\r')
            *out++ = *in;
        else if (in[1] != '\n' && !(in[1] == '\r' && in[2] == '\n'))
            *out++ = '\n';
    }
    *out = '\0';
}

static char *convert_to_utf8(const char *bytes, gsize size, const char *encoding, gsize *written)
{
    if (g_str_equal(encoding, "UTF-8")) {
        *written = size;
        return g_utf8_validate_len(bytes, size, NULL) ? g_strndup(bytes, size) : NULL;
    }
    char *text = g_convert(bytes, (gssize)size, "UTF-8", encoding, NULL, written, NULL);
    if (text && !g_utf8_validate_len(text, *written, NULL))
        g_clear_pointer(&text, g_free);
    return text;
}

char *breit_text_decode(const void *bytes, gsize size, GError **error)
{
    const char *start = size > 0 ? bytes : "";
    const Signature *binary = find_signature(binary_formats, start, size);
    if (binary) {
        g_set_error_literal(error, BREIT_FORMAT_ERROR, BREIT_FORMAT_ERROR_INVALID, _(binary->name));
        return NULL;
    }

    const Signature *mark = find_signature(byte_order_marks, start, size);
    gsize skipped = mark ? mark->size : 0;
    const char *encoding = mark ? mark->name : guess_encoding(start, size);
    gsize length = 0;
    char *text = convert_to_utf8(start + skipped, size - skipped, encoding, &length);
    if (!text) {
        g_set_error_literal(error, BREIT_FORMAT_ERROR, BREIT_FORMAT_ERROR_INVALID,
                            _("This is binary or damaged data, not text in UTF-8, UTF-16 or "
                              "Windows-1252. Save it as plain text in UTF-8."));
        return NULL;
    }
    normalize_line_ends(text, length);
    return text;
}

gboolean breit_text_is_space(const char *text)
{
    if ((guchar)*text < 0x80)
        return g_ascii_isspace(*text);
    gunichar c = g_utf8_get_char(text);
    return g_unichar_isspace(c) || g_unichar_type(c) == G_UNICODE_FORMAT;
}

const char *breit_text_skip_space(const char *text)
{
    while (breit_text_is_space(text))
        text = g_utf8_next_char(text);
    return text;
}

char *breit_text_strip(char *text)
{
    char *start = text + (breit_text_skip_space(text) - text);
    char *end = start + strlen(start);
    while (end > start && breit_text_is_space(g_utf8_prev_char(end)))
        end = g_utf8_prev_char(end);
    *end = '\0';
    return start;
}

char *breit_text_unquote(char *text)
{
    static const char *const pairs[][2] = {{"\"", "\""}, {"'", "'"}, {"“", "”"}, {"‘", "’"},
                                           {"„", "“"},   {"”", "”"}, {"«", "»"}, {"»", "«"}};
    text = breit_text_strip(text);
    gsize length = strlen(text);
    for (gsize i = 0; i < G_N_ELEMENTS(pairs); i++) {
        gsize opening = strlen(pairs[i][0]);
        gsize closing = strlen(pairs[i][1]);
        if (length >= opening + closing && breit_starts_with(text, pairs[i][0]) &&
            g_str_has_suffix(text, pairs[i][1])) {
            text[length - closing] = '\0';
            return text + opening;
        }
    }
    return text;
}

char *breit_text_excerpt(const char *text)
{
    gsize enough = strnlen(text, (gsize)4 * (EXCERPT_CHARACTERS + 1));
    g_autofree char *valid = g_utf8_make_valid(text, (gssize)enough);
    GString *excerpt = g_string_new(NULL);
    const char *p = valid;
    for (int n = 0; *p && n < EXCERPT_CHARACTERS; n++, p = g_utf8_next_char(p)) {
        gunichar c = g_utf8_get_char(p);
        if (g_unichar_iscntrl(c))
            c = g_unichar_isspace(c) ? ' ' : 0xFFFD;
        g_string_append_unichar(excerpt, c);
    }
    if (*p)
        g_string_append(excerpt, "…");
    return g_string_free(excerpt, FALSE);
}
