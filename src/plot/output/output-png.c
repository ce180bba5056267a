#include "plot/output/output-private.h"

#include <math.h>
#include <zlib.h>

enum {
    AFTER_HEADER = 33, /* the signature and the IHDR chunk */
};

static void append_number(GString *bytes, guint32 number)
{
    guint32 big_endian = GUINT32_TO_BE(number);
    g_string_append_len(bytes, (const char *)&big_endian, sizeof big_endian);
}

void breit_png_insert_chunk(GString *png, const char *type, const void *data, size_t length)
{
    g_autoptr(GString) chunk = g_string_new(NULL);
    append_number(chunk, (guint32)length);
    g_string_append(chunk, type);
    g_string_append_len(chunk, data, (gssize)length);
    append_number(chunk, (guint32)crc32(0, (const Bytef *)chunk->str + 4, (uInt)chunk->len - 4));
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
    breit_png_insert_chunk(png, "pHYs", data->str, data->len);
}

GBytes *breit_png_render(const BreitOutput *output, const BreitSheet *sheet, GError **error)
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
        breit_payload_add_to_png(png, output->payload);
    add_resolution(png, breit_output_dpi(output));
    return g_string_free_to_bytes(g_steal_pointer(&png));
}
