/* Finds the payload in a file that may have been through other programs, or be anything at all. */
#include "plot/output/payload.h"

#include "plot/output/payload-private.h"

#include <glib/gi18n.h>
#include <string.h>
#include <zlib.h>

#define PNG_SIGNATURE "\x89PNG\r\n\x1a\n"

typedef struct {
    const char *data;
    size_t size;
} Slice;

typedef enum {
    FOUND,
    MISSING,
    DAMAGED,
} Outcome;

GQuark breit_payload_error_quark(void)
{
    return g_quark_from_static_string("breit-payload-error");
}

static Slice slice_of(GBytes *bytes)
{
    Slice slice;
    slice.data = g_bytes_get_data(bytes, &slice.size);
    return slice.size > 0 ? slice : (Slice){"", 0};
}

static Slice head(Slice slice, size_t size)
{
    return (Slice){slice.data, MIN(slice.size, size)};
}

static Slice tail(Slice slice, size_t from)
{
    from = MIN(from, slice.size);
    return (Slice){slice.data + from, slice.size - from};
}

static gboolean skip_prefix(Slice *slice, const char *prefix, size_t length)
{
    if (slice->size < length || memcmp(slice->data, prefix, length) != 0)
        return FALSE;
    *slice = tail(*slice, length);
    return TRUE;
}

static gboolean starts_with(Slice slice, const char *prefix)
{
    return skip_prefix(&slice, prefix, strlen(prefix));
}

/* Moves to just after the next `length` bytes that equal `text`. */
static gboolean skip_bytes(Slice *slice, const char *text, size_t length)
{
    const char *found = memmem(slice->data, slice->size, text, length);
    if (found != NULL)
        *slice = tail(*slice, (size_t)(found - slice->data) + length);
    return found != NULL;
}

static gboolean skip_past(Slice *slice, const char *text)
{
    return skip_bytes(slice, text, strlen(text));
}

static guint32 checksum(Slice slice)
{
    return (guint32)crc32_z(0, (const Bytef *)slice.data, slice.size);
}

static Outcome take_text(Slice slice, char **text)
{
    if (slice.size > BREIT_PAYLOAD_MAX_BYTES || !g_utf8_validate_len(slice.data, slice.size, NULL))
        return DAMAGED;
    *text = g_strndup(slice.data, slice.size);
    return FOUND;
}

/* PNG optimizers and PDF tools compress what they find. */
static Outcome take_deflated_text(Slice slice, char **text)
{
    uLongf size = BREIT_PAYLOAD_MAX_BYTES;
    g_autofree char *inflated = g_malloc(size);
    if (uncompress((Bytef *)inflated, &size, (const Bytef *)slice.data, slice.size) != Z_OK)
        return DAMAGED;
    return take_text((Slice){inflated, size}, text);
}

static guint32 big_endian_at(const char *data)
{
    guint32 number = 0;
    memcpy(&number, data, sizeof number);
    return GUINT32_FROM_BE(number);
}

/* `chunk` is what follows the keyword in an iTXt chunk. */
static Outcome read_png_text(Slice chunk, char **text)
{
    gboolean compressed = starts_with(chunk, "\1");
    chunk = tail(chunk, 2);
    for (int field = 0; field < 2; field++) {
        if (!skip_bytes(&chunk, "", 1))
            return DAMAGED;
    }
    return (compressed ? take_deflated_text : take_text)(chunk, text);
}

static Outcome read_png(Slice file, char **text)
{
    static const char ours[] = "iTXt" BREIT_PAYLOAD_PNG_KEYWORD;
    for (Slice rest = tail(file, strlen(PNG_SIGNATURE)); rest.size >= 12;) {
        size_t length = big_endian_at(rest.data);
        if (length > rest.size - 12)
            return DAMAGED;
        Slice chunk = head(tail(rest, 4), length + 4);
        Slice content = chunk;
        if (starts_with(chunk, "IEND"))
            return MISSING;
        if (skip_prefix(&content, ours, sizeof ours))
            return checksum(chunk) == big_endian_at(chunk.data + chunk.size)
                       ? read_png_text(content, text)
                       : DAMAGED;
        rest = tail(rest, length + 12);
    }
    return DAMAGED;
}

static Outcome read_svg_element(Slice rest, char **text)
{
    if (!skip_past(&rest, "<" BREIT_PAYLOAD_SVG_ELEMENT))
        return MISSING;
    if (!skip_past(&rest, ">"))
        return DAMAGED;
    const char *end = memchr(rest.data, '<', MIN(rest.size, 2 * BREIT_PAYLOAD_MAX_BYTES));
    if (end == NULL)
        return DAMAGED;

    g_autoptr(GString) encoded = g_string_new(NULL);
    for (const char *at = rest.data; at < end; at++) {
        if (g_ascii_isalnum(*at) || *at == '+' || *at == '/' || *at == '=')
            g_string_append_c(encoded, *at);
        else if (!g_ascii_isspace(*at))
            return DAMAGED;
    }
    gsize size = 0;
    g_autofree char *decoded = (char *)g_base64_decode(encoded->str, &size);
    return encoded->len % 4 == 0 ? take_text((Slice){decoded, size}, text) : DAMAGED;
}

static guint64 leading_number(Slice slice)
{
    g_autofree char *digits = g_strndup(slice.data, MIN(slice.size, 24));
    return g_ascii_strtoull(digits, NULL, 10);
}

/* `rest` begins after the key. */
static Outcome read_pdf_stream(Slice rest, char **text)
{
    guint64 expected = leading_number(rest);
    Slice dictionary = rest;
    if (!skip_past(&rest, "stream") || !skip_past(&rest, "\n"))
        return DAMAGED;
    dictionary.size = (size_t)(rest.data - dictionary.data);
    Slice filter = dictionary;
    if (!skip_past(&dictionary, "/Length") || leading_number(dictionary) > rest.size)
        return DAMAGED;

    Slice stream = head(rest, leading_number(dictionary));
    if ((skip_past(&filter, "/FlateDecode") ? take_deflated_text : take_text)(stream, text) !=
        FOUND)
        return DAMAGED;
    if ((checksum((Slice){*text, strlen(*text)}) & 0x7fffffff) == expected)
        return FOUND;
    g_clear_pointer(text, g_free);
    return DAMAGED;
}

/* The key's letters may stand in the title too. */
static Outcome read_pdf(Slice rest, char **text)
{
    Outcome outcome = MISSING;
    for (int tries = 0; tries < 8 && outcome != FOUND && skip_past(&rest, BREIT_PAYLOAD_PDF_KEY);
         tries++)
        outcome = read_pdf_stream(rest, text);
    return outcome;
}

/* The start of a text file, one byte a character: an editor may have saved an SVG as UTF-16. Only
 * ASCII matters here. */
static GBytes *narrow_text(Slice file, size_t limit)
{
    gboolean little_endian = skip_prefix(&file, "\xff\xfe", 2);
    if (!little_endian && !skip_prefix(&file, "\xfe\xff", 2)) {
        skip_prefix(&file, "\xef\xbb\xbf", 3);
        return g_bytes_new_static(file.data, MIN(file.size, limit));
    }
    size_t size = MIN(file.size / 2, limit);
    char *text = g_malloc(size + 1);
    for (size_t i = 0; i < size; i++)
        text[i] = file.data[2 * i + little_endian] == 0 ? file.data[2 * i + !little_endian] : '?';
    return g_bytes_new_take(text, size);
}

static Outcome read_svg(Slice file, char **text)
{
    g_autoptr(GBytes) narrow = narrow_text(file, G_MAXSIZE);
    return read_svg_element(slice_of(narrow), text);
}

static gboolean is_svg(Slice file)
{
    g_autoptr(GBytes) narrow = narrow_text(file, 4096);
    Slice start = slice_of(narrow);
    while (start.size > 0 && g_ascii_isspace(*start.data))
        start = tail(start, 1);
    return starts_with(start, "<") && skip_past(&start, "<svg");
}

gboolean breit_payload_is_figure(GBytes *file)
{
    Slice slice = slice_of(file);
    return starts_with(slice, PNG_SIGNATURE) || starts_with(slice, "%PDF-") || is_svg(slice) ||
           starts_with(slice, "%!PS") || starts_with(slice, "GIF87a") ||
           starts_with(slice, "GIF89a");
}

char *breit_payload_extract(GBytes *file, GError **error)
{
    Slice slice = slice_of(file);
    char *text = NULL;
    Outcome outcome = MISSING;
    if (starts_with(slice, PNG_SIGNATURE))
        outcome = read_png(slice, &text);
    else if (starts_with(slice, "%PDF-"))
        outcome = read_pdf(slice, &text);
    else if (is_svg(slice))
        outcome = read_svg(slice, &text);

    if (outcome == MISSING)
        g_set_error_literal(error, BREIT_PAYLOAD_ERROR, BREIT_PAYLOAD_ERROR_MISSING,
                            _("This picture carries no scene. Open a PNG, SVG or PDF file as Breit "
                              "exported it; other programs may drop the scene when they save."));
    if (outcome == DAMAGED)
        g_set_error_literal(error, BREIT_PAYLOAD_ERROR, BREIT_PAYLOAD_ERROR_DAMAGED,
                            _("This picture is damaged or cut short, so its scene cannot be read. "
                              "Open another copy of it."));
    return text;
}
