#include "plot/output/output-private.h"
#include "plot/output/payload-private.h"

#include <string.h>
#include <zlib.h>

void breit_payload_add_to_png(GString *png, const char *text)
{
    /* After the keyword's end: not compressed, by no method, in no language, untranslated. */
    static const char head[] = BREIT_PAYLOAD_PNG_KEYWORD "\0\0\0\0";
    g_autoptr(GString) data = g_string_new_len(head, sizeof head);
    g_string_append(data, text);
    breit_png_insert_chunk(png, "iTXt", data->str, data->len);
}

char *breit_payload_svg_element(const char *text)
{
    g_autofree char *encoded = g_base64_encode((const guchar *)text, strlen(text));
    return g_strconcat("\n<metadata><" BREIT_PAYLOAD_SVG_ELEMENT
                       " xmlns:breit=\"urn:breit:scene\">",
                       encoded, "</" BREIT_PAYLOAD_SVG_ELEMENT "></metadata>", NULL);
}

/* The last occurrence, among binary streams. */
static const char *find_last(const GString *pdf, const char *text)
{
    size_t length = strlen(text);
    for (size_t end = pdf->len; end >= length; end--) {
        if (memcmp(pdf->str + end - length, text, length) == 0)
            return pdf->str + end - length;
    }
    return NULL;
}

static guint64 number_after(const char *trailer, const char *key)
{
    const char *found = strstr(trailer, key);
    return found != NULL ? g_ascii_strtoull(found + strlen(key), NULL, 10) : 0;
}

/* The catalog's entries, without the brackets that close them; or NULL. */
static char *open_catalog(const GString *pdf, guint root)
{
    g_autofree char *heading = g_strdup_printf("\n%u 0 obj\n", root);
    const char *start = find_last(pdf, heading);
    const char *end = start != NULL ? strstr(start, ">>\nendobj") : NULL;
    return end != NULL ? g_strndup(start + 1, (gsize)(end - start - 1)) : NULL;
}

/* Attaches the text as a file, in an incremental update (ISO 32000-1, 7.5.6 and 7.11.4): a new
 * catalog that names the file, the file's description, and its stream. */
void breit_payload_add_to_pdf(GString *pdf, const char *text)
{
    const char *trailer = find_last(pdf, "\ntrailer");
    g_return_if_fail(trailer != NULL);
    guint size = (guint)number_after(trailer, "/Size");
    guint root = (guint)number_after(trailer, "/Root");
    guint info = (guint)number_after(trailer, "/Info");
    size_t old_table = number_after(trailer, "startxref");
    g_autofree char *catalog = open_catalog(pdf, root);
    g_return_if_fail(catalog != NULL);

    size_t catalog_at = pdf->len;
    g_string_append_printf(pdf,
                           "%s   /Names << /EmbeddedFiles << /Names [(scene.breit) %u 0 R] >> >>\n"
                           ">>\nendobj\n",
                           catalog, size);
    size_t description_at = pdf->len;
    g_string_append_printf(pdf,
                           "%u 0 obj\n<< /Type /Filespec /F (scene.breit) /UF (scene.breit) "
                           "/EF << /F %u 0 R >> >>\nendobj\n",
                           size, size + 1);
    size_t stream_at = pdf->len;
    g_string_append_printf(pdf,
                           "%u 0 obj\n<< " BREIT_PAYLOAD_PDF_KEY " %lu /Type /EmbeddedFile "
                           "/Length %zu >>\nstream\n%s\nendstream\nendobj\n",
                           size + 1, crc32(0, (const Bytef *)text, (uInt)strlen(text)) & 0x7fffffff,
                           strlen(text), text);
    size_t table_at = pdf->len;
    g_string_append_printf(pdf,
                           "xref\n0 1\n0000000000 65535 f \n%u 1\n%010zu 00000 n \n"
                           "%u 2\n%010zu 00000 n \n%010zu 00000 n \n"
                           "trailer\n<< /Size %u /Root %u 0 R /Info %u 0 R /Prev %zu >>\n"
                           "startxref\n%zu\n%%%%EOF\n",
                           root, catalog_at, size, description_at, stream_at, size + 2, root, info,
                           old_table, table_at);
}
