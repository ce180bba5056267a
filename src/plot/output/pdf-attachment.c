#include "plot/output/pdf-attachment.h"

#include "plot/output/request.h"

#include <glib/gi18n.h>
#include <qpdf/qpdf-c.h>
#include <stdlib.h>

#define FILE_NAME "scene.breit"
/* In the dictionary of the file's stream: 31 bits of the text's CRC-32. Some programs drop it. */
#define CHECKSUM_KEY "/BreitScene"
/* A damaged tree of names may run in a circle. */
#define MAX_TREE_NODES 4096

static qpdf_data open_pdf(BreitSlice bytes)
{
    qpdf_data pdf = qpdf_init();
    qpdf_silence_errors(pdf);
    qpdf_set_suppress_warnings(pdf, QPDF_TRUE);
    qpdf_read_memory(pdf, "figure", bytes.data, bytes.size, NULL);
    return pdf;
}

static void close_pdf(qpdf_data pdf)
{
    /* libqpdf prints an error that nobody has fetched. */
    qpdf_get_error(pdf);
    qpdf_cleanup(&pdf);
}

static long long checksum_of(const char *text)
{
    return breit_slice_checksum((BreitSlice){text, strlen(text)}) & 0x7fffffff;
}

/* The dictionary under `key`, which is added if there is none. */
static qpdf_oh ensure_dictionary(qpdf_data pdf, qpdf_oh parent, const char *key)
{
    if (!qpdf_oh_has_key(pdf, parent, key))
        qpdf_oh_replace_key(pdf, parent, key, qpdf_oh_new_dictionary(pdf));
    return qpdf_oh_get_key(pdf, parent, key);
}

static void add_file(qpdf_data pdf, const char *text)
{
    qpdf_oh stream = qpdf_oh_new_stream(pdf);
    qpdf_oh none = qpdf_oh_new_null(pdf);
    qpdf_oh_replace_stream_data(pdf, stream, (const guchar *)text, strlen(text), none, none);
    qpdf_oh about = qpdf_oh_get_dict(pdf, stream);
    qpdf_oh_replace_key(pdf, about, "/Type", qpdf_oh_new_name(pdf, "/EmbeddedFile"));
    qpdf_oh_replace_key(pdf, about, CHECKSUM_KEY, qpdf_oh_new_integer(pdf, checksum_of(text)));

    qpdf_oh file =
        qpdf_oh_parse(pdf, "<< /Type /Filespec /F (" FILE_NAME ") /UF (" FILE_NAME ") >>");
    qpdf_oh_replace_key(pdf, ensure_dictionary(pdf, file, "/EF"), "/F", stream);

    qpdf_oh entries = qpdf_oh_parse(pdf, "[(" FILE_NAME ")]");
    qpdf_oh_append_item(pdf, entries, qpdf_make_indirect_object(pdf, file));
    qpdf_oh names = ensure_dictionary(pdf, qpdf_get_root(pdf), "/Names");
    qpdf_oh_replace_key(pdf, ensure_dictionary(pdf, names, "/EmbeddedFiles"), "/Names", entries);
}

static GBytes *write_pdf(qpdf_data pdf)
{
    if (qpdf_has_error(pdf) || qpdf_init_write_memory(pdf) & QPDF_ERRORS)
        return NULL;
    /* Only the text is still to be deflated. */
    qpdf_set_decode_level(pdf, qpdf_dl_none);
    qpdf_set_compress_streams(pdf, QPDF_TRUE);
    qpdf_set_newline_before_endstream(pdf, QPDF_TRUE);
    qpdf_set_deterministic_ID(pdf, QPDF_TRUE);
    if (qpdf_write(pdf) & QPDF_ERRORS)
        return NULL;
    return g_bytes_new(qpdf_get_buffer(pdf), qpdf_get_buffer_length(pdf));
}

GBytes *breit_pdf_attach(BreitSlice bytes, const char *text, GError **error)
{
    qpdf_data pdf = open_pdf(bytes);
    if (!qpdf_has_error(pdf))
        add_file(pdf, text);
    GBytes *written = write_pdf(pdf);
    if (written == NULL)
        g_set_error(error, BREIT_OUTPUT_ERROR, BREIT_OUTPUT_ERROR_FAILED,
                    _("The scene could not be put into the PDF: %s. Export the figure without it."),
                    qpdf_get_error_message_detail(pdf, qpdf_get_error(pdf)));
    close_pdf(pdf);
    return written;
}

/* libqpdf would inflate a stream without limit, so it is left only the filters that shrink one. */
static BreitPayloadOutcome read_stream(qpdf_data pdf, qpdf_oh stream, char **text)
{
    qpdf_oh about = qpdf_oh_get_dict(pdf, stream);
    qpdf_oh filters = qpdf_oh_new_array(pdf);
    gboolean deflated = FALSE;
    if (qpdf_oh_has_key(pdf, about, "/Filter")) {
        qpdf_oh all = qpdf_oh_wrap_in_array(pdf, qpdf_oh_get_key(pdf, about, "/Filter"));
        for (int i = 0, n = qpdf_oh_get_array_n_items(pdf, all); i < n; i++) {
            qpdf_oh filter = qpdf_oh_get_array_item(pdf, all, i);
            if (i == n - 1 && qpdf_oh_is_name_and_equals(pdf, filter, "/FlateDecode"))
                deflated = TRUE;
            else if (i == 0 && (qpdf_oh_is_name_and_equals(pdf, filter, "/ASCII85Decode") ||
                                qpdf_oh_is_name_and_equals(pdf, filter, "/ASCIIHexDecode")))
                qpdf_oh_append_item(pdf, filters, filter);
            else
                return BREIT_PAYLOAD_DAMAGED;
        }
    }
    qpdf_oh_replace_key(pdf, about, "/Filter", filters);
    qpdf_oh_remove_key(pdf, about, "/DecodeParms");

    unsigned char *data = NULL;
    size_t size = 0;
    BreitPayloadOutcome outcome = BREIT_PAYLOAD_DAMAGED;
    if (!(qpdf_oh_get_stream_data(pdf, stream, qpdf_dl_generalized, NULL, &data, &size) &
          QPDF_ERRORS))
        outcome = size > 0 ? breit_slice_take_text((BreitSlice){(char *)data, size}, deflated, text)
                           : breit_slice_take_text((BreitSlice){"", 0}, FALSE, text);
    free(data);

    long long expected = 0;
    if (outcome == BREIT_PAYLOAD_FOUND &&
        qpdf_oh_get_value_as_longlong(pdf, qpdf_oh_get_key(pdf, about, CHECKSUM_KEY), &expected) &&
        expected != checksum_of(*text)) {
        g_clear_pointer(text, g_free);
        return BREIT_PAYLOAD_DAMAGED;
    }
    return outcome;
}

static gboolean is_named_as_ours(qpdf_data pdf, qpdf_oh file, const char *key)
{
    qpdf_oh name = qpdf_oh_get_key_if_dict(pdf, file, key);
    return qpdf_oh_is_string(pdf, name) &&
           g_str_equal(qpdf_oh_get_utf8_value(pdf, name), FILE_NAME);
}

static BreitPayloadOutcome read_file(qpdf_data pdf, qpdf_oh file, char **text)
{
    qpdf_oh streams = qpdf_oh_get_key_if_dict(pdf, file, "/EF");
    qpdf_oh stream = qpdf_oh_get_key_if_dict(pdf, streams, "/F");
    gboolean named = is_named_as_ours(pdf, file, "/F") || is_named_as_ours(pdf, file, "/UF");
    if (!qpdf_oh_is_stream(pdf, stream))
        return named ? BREIT_PAYLOAD_DAMAGED : BREIT_PAYLOAD_MISSING;
    if (!named && !qpdf_oh_has_key(pdf, qpdf_oh_get_dict(pdf, stream), CHECKSUM_KEY))
        return BREIT_PAYLOAD_MISSING;
    return read_stream(pdf, stream, text);
}

static int count_items(qpdf_data pdf, qpdf_oh array)
{
    return qpdf_oh_is_array(pdf, array) ? qpdf_oh_get_array_n_items(pdf, array) : 0;
}

/* The files hang in a tree, whose leaves list a name and a file in turn (ISO 32000-1, 7.9.6). */
static BreitPayloadOutcome search_files(qpdf_data pdf, char **text)
{
    qpdf_oh names = qpdf_oh_get_key_if_dict(pdf, qpdf_get_root(pdf), "/Names");
    qpdf_oh nodes[MAX_TREE_NODES] = {qpdf_oh_get_key_if_dict(pdf, names, "/EmbeddedFiles")};
    size_t n_nodes = 1;
    for (size_t node = 0; node < n_nodes; node++) {
        qpdf_oh entries = qpdf_oh_get_key_if_dict(pdf, nodes[node], "/Names");
        for (int i = 1; i < count_items(pdf, entries); i += 2) {
            BreitPayloadOutcome outcome =
                read_file(pdf, qpdf_oh_get_array_item(pdf, entries, i), text);
            if (outcome != BREIT_PAYLOAD_MISSING)
                return outcome;
        }
        qpdf_oh kids = qpdf_oh_get_key_if_dict(pdf, nodes[node], "/Kids");
        for (int i = 0; i < count_items(pdf, kids) && n_nodes < MAX_TREE_NODES; i++)
            nodes[n_nodes++] = qpdf_oh_get_array_item(pdf, kids, i);
    }
    return qpdf_has_error(pdf) || qpdf_more_warnings(pdf) ? BREIT_PAYLOAD_DAMAGED
                                                          : BREIT_PAYLOAD_MISSING;
}

BreitPayloadOutcome breit_pdf_read_attachment(BreitSlice bytes, char **text)
{
    qpdf_data pdf = open_pdf(bytes);
    BreitPayloadOutcome outcome = BREIT_PAYLOAD_DAMAGED;
    if (!qpdf_has_error(pdf))
        outcome = search_files(pdf, text);
    else if (qpdf_get_error_code(pdf, qpdf_get_error(pdf)) == qpdf_e_password)
        outcome = BREIT_PAYLOAD_LOCKED;
    close_pdf(pdf);
    return outcome;
}
