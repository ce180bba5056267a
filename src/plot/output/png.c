/* PNG, with the payload in an iTXt chunk. */
#include "plot/output/format.h"
#include "plot/output/surface.h"

#include <glib/gi18n.h>
#include <math.h>
#include <string.h>

#define SIGNATURE "\x89PNG\r\n\x1a\n"
#define PAYLOAD_KEYWORD "breit-scene"

enum {
    AFTER_HEADER = 33, /* the signature and the IHDR chunk */
};

static void append_number(GString *bytes, guint32 number)
{
    guint32 big_endian = GUINT32_TO_BE(number);
    g_string_append_len(bytes, (const char *)&big_endian, sizeof big_endian);
}

static void insert_chunk(GString *png, const char *type, const void *data, size_t length)
{
    g_autoptr(GString) chunk = g_string_new(NULL);
    append_number(chunk, (guint32)length);
    g_string_append(chunk, type);
    g_string_append_len(chunk, data, (gssize)length);
    append_number(chunk, breit_slice_checksum((BreitSlice){chunk->str + 4, chunk->len - 4}));
    g_string_insert_len(png, AFTER_HEADER, chunk->str, (gssize)chunk->len);
}

/* So that a slide program places the image at its size in points. */
static void add_resolution(GString *png, double dpi)
{
    g_autoptr(GString) data = g_string_new(NULL);
    guint32 per_metre = (guint32)lround(dpi / 0.0254);
    append_number(data, per_metre);
    append_number(data, per_metre);
    g_string_append_c(data, 1);
    insert_chunk(png, "pHYs", data->str, data->len);
}

static void add_payload(GString *png, const char *text)
{
    /* After the keyword's end: not compressed, by no method, in no language, untranslated. */
    static const char head[] = PAYLOAD_KEYWORD "\0\0\0\0";
    g_autoptr(GString) data = g_string_new_len(head, sizeof head);
    g_string_append(data, text);
    insert_chunk(png, "iTXt", data->str, data->len);
}

static GBytes *render(const BreitOutput *output, const BreitSheet *sheet, GError **error)
{
    cairo_surface_t *image = breit_output_rasterize(output, sheet, error);
    if (image == NULL)
        return NULL;
    g_autoptr(GString) png = g_string_new(NULL);
    cairo_status_t status = cairo_surface_write_to_png_stream(image, breit_output_append, png);
    cairo_surface_destroy(image);
    if (!breit_output_check_status(status, error))
        return NULL;
    if (output->payload != NULL)
        add_payload(png, output->payload);
    add_resolution(png, breit_output_dpi(output));
    return g_string_free_to_bytes(g_steal_pointer(&png));
}

static guint32 big_endian_at(const char *data)
{
    guint32 number = 0;
    memcpy(&number, data, sizeof number);
    return GUINT32_FROM_BE(number);
}

/* `chunk` is what follows the keyword in an iTXt chunk. */
static BreitPayloadOutcome read_text(BreitSlice chunk, char **text)
{
    gboolean compressed = breit_slice_starts_with(chunk, "\1");
    chunk = breit_slice_tail(chunk, 2);
    for (int field = 0; field < 2; field++) {
        if (!breit_slice_skip_bytes(&chunk, "", 1))
            return BREIT_PAYLOAD_DAMAGED;
    }
    return breit_slice_take_text(chunk, compressed, text);
}

static BreitPayloadOutcome read_payload(BreitSlice file, char **text)
{
    static const char ours[] = "iTXt" PAYLOAD_KEYWORD;
    for (BreitSlice rest = breit_slice_tail(file, strlen(SIGNATURE)); rest.size >= 12;) {
        size_t length = big_endian_at(rest.data);
        if (length > rest.size - 12)
            return BREIT_PAYLOAD_DAMAGED;
        BreitSlice chunk = breit_slice_head(breit_slice_tail(rest, 4), length + 4);
        BreitSlice content = chunk;
        if (breit_slice_starts_with(chunk, "IEND"))
            return BREIT_PAYLOAD_MISSING;
        if (breit_slice_skip_prefix(&content, ours, sizeof ours))
            return breit_slice_checksum(chunk) == big_endian_at(chunk.data + chunk.size)
                       ? read_text(content, text)
                       : BREIT_PAYLOAD_DAMAGED;
        rest = breit_slice_tail(rest, length + 12);
    }
    return BREIT_PAYLOAD_DAMAGED;
}

static gboolean recognize(BreitSlice file)
{
    return breit_slice_starts_with(file, SIGNATURE);
}

const BreitFormat breit_png_format = {
    .extension = "png",
    .use = N_("An image for any slide program"),
    .medium = BREIT_MEDIUM_PIXELS,
    .render = render,
    .recognize = recognize,
    .read_payload = read_payload,
};
