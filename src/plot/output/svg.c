/* SVG, with the payload as Base64 in <metadata>. */
#include "plot/output/format.h"
#include "plot/output/surface.h"
#include "plot/text/svg-text.h"

#include <cairo-svg.h>
#include <glib/gi18n.h>
#include <string.h>

#define PAYLOAD_ELEMENT "breit:scene"

/* The root's first children. Free the result. */
static char *describe(const BreitOutput *output)
{
    GString *elements = g_string_new(NULL);
    g_autofree char *title = breit_output_title(output);
    if (*title != '\0') {
        g_autofree char *escaped = g_markup_escape_text(title, -1);
        g_string_append_printf(elements, "\n<title>%s</title>", escaped);
    }
    if (output->payload != NULL) {
        g_autofree char *encoded =
            g_base64_encode((const guchar *)output->payload, strlen(output->payload));
        g_string_append_printf(elements,
                               "\n<metadata><" PAYLOAD_ELEMENT " xmlns:breit=\"urn:breit:scene\">"
                               "%s</" PAYLOAD_ELEMENT "></metadata>",
                               encoded);
    }
    return g_string_free(elements, FALSE);
}

static GBytes *render(const BreitOutput *output, const BreitSheet *sheet, GError **error)
{
    g_autoptr(GString) svg = g_string_new(NULL);
    cairo_surface_t *surface = cairo_svg_surface_create_for_stream(breit_output_append, svg,
                                                                   output->width, output->height);
    cairo_svg_surface_set_document_unit(surface, CAIRO_SVG_UNIT_PT);
    g_autoptr(GString) texts = g_string_new(NULL);
    if (output->svg_text)
        breit_svg_text_divert(surface, texts);
    gboolean drawn = breit_output_draw_page(output, sheet, surface, error) &&
                     breit_output_finish_surface(surface, error);
    cairo_surface_destroy(surface);
    if (!drawn)
        return NULL;

    const char *end = g_strrstr(svg->str, "</svg>");
    if (end != NULL)
        g_string_insert(svg, end - svg->str, texts->str);
    /* Cairo numbers its surfaces through the life of the process. */
    breit_output_replace_after(svg, "<g id=\"surface", "\"", "");
    g_autofree char *description = describe(output);
    const char *root = strstr(svg->str, "<svg");
    if (root != NULL)
        g_string_insert(svg, root - svg->str + (gssize)strcspn(root, ">") + 1, description);
    return g_string_free_to_bytes(g_steal_pointer(&svg));
}

static BreitPayloadOutcome read_element(BreitSlice rest, char **text)
{
    if (!breit_slice_skip_past(&rest, "<" PAYLOAD_ELEMENT))
        return BREIT_PAYLOAD_MISSING;
    if (!breit_slice_skip_past(&rest, ">"))
        return BREIT_PAYLOAD_DAMAGED;
    const char *end = memchr(rest.data, '<', MIN(rest.size, 2 * BREIT_PAYLOAD_MAX_BYTES));
    if (end == NULL)
        return BREIT_PAYLOAD_DAMAGED;

    g_autoptr(GString) encoded = g_string_new(NULL);
    for (const char *at = rest.data; at < end; at++) {
        if (g_ascii_isalnum(*at) || *at == '+' || *at == '/' || *at == '=')
            g_string_append_c(encoded, *at);
        else if (!g_ascii_isspace(*at))
            return BREIT_PAYLOAD_DAMAGED;
    }
    gsize size = 0;
    g_autofree char *decoded = (char *)g_base64_decode(encoded->str, &size);
    return encoded->len % 4 == 0 ? breit_slice_take_text((BreitSlice){decoded, size}, FALSE, text)
                                 : BREIT_PAYLOAD_DAMAGED;
}

/* The start of a text file, one byte a character: an editor may have saved an SVG as UTF-16. Only
 * ASCII matters here. */
static GBytes *narrow_text(BreitSlice file, size_t limit)
{
    gboolean little_endian = breit_slice_skip_prefix(&file, "\xff\xfe", 2);
    if (!little_endian && !breit_slice_skip_prefix(&file, "\xfe\xff", 2)) {
        breit_slice_skip_prefix(&file, "\xef\xbb\xbf", 3);
        return g_bytes_new_static(file.data, MIN(file.size, limit));
    }
    size_t size = MIN(file.size / 2, limit);
    char *text = g_malloc(size + 1);
    for (size_t i = 0; i < size; i++)
        text[i] = file.data[2 * i + little_endian] == 0 ? file.data[2 * i + !little_endian] : '?';
    return g_bytes_new_take(text, size);
}

static BreitPayloadOutcome read_payload(BreitSlice file, char **text)
{
    g_autoptr(GBytes) narrow = narrow_text(file, G_MAXSIZE);
    return read_element(breit_slice_of(narrow), text);
}

static gboolean recognize(BreitSlice file)
{
    g_autoptr(GBytes) narrow = narrow_text(file, 4096);
    BreitSlice start = breit_slice_of(narrow);
    while (start.size > 0 && g_ascii_isspace(*start.data))
        start = breit_slice_tail(start, 1);
    return breit_slice_starts_with(start, "<") && breit_slice_skip_past(&start, "<svg");
}

const BreitFormat breit_svg_format = {
    .extension = "svg",
    .use = N_("For the web and for drawing programs"),
    .medium = BREIT_MEDIUM_VECTORS,
    .render = render,
    .recognize = recognize,
    .read_payload = read_payload,
};
