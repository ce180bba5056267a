#include "gallery.h"
#include "plot/output/output.h"
#include "plot/output/payload.h"

#include <glib/gstdio.h>
#include <string.h>

static const BreitOutputFormat carriers[] = {BREIT_OUTPUT_PNG, BREIT_OUTPUT_SVG, BREIT_OUTPUT_PDF};

/* Full of what marks the payload in each format. */
static const char scene[] =
    "[scene]\r\ntitle = Z′ ]]> </breit:scene> (\\) \nendstream\n/BreitScene 1 /Length 3\x01";

static GBytes *export_with(BreitOutputFormat format, const char *payload)
{
    g_autoptr(BreitFigure) figure = gallery_line((double[]){0, 1}, (double[]){0, 1}, 2);
    g_autoptr(BreitSheet) sheet = gallery_sheet(figure);
    BreitOutput output = {.format = format,
                          .width = 60,
                          .height = 40,
                          .payload = payload,
                          .title = payload != NULL ? "/BreitScene 1 <breit:scene>" : NULL};
    return breit_output_render(&output, sheet, NULL);
}

static void test_round_trip(void)
{
    g_autofree char *largest = g_strnfill(BREIT_PAYLOAD_MAX_BYTES, 'x');
    const char *const payloads[] = {scene, "", largest};
    for (size_t i = 0; i < G_N_ELEMENTS(carriers) * G_N_ELEMENTS(payloads); i++) {
        g_autoptr(GBytes) file = export_with(carriers[i % 3], payloads[i / 3]);
        g_autoptr(GError) error = NULL;
        g_autofree char *text = breit_payload_extract(file, &error);
        g_assert_no_error(error);
        g_assert_true(breit_payload_is_figure(file));
        g_assert_true(g_str_equal(text, payloads[i / 3]));
    }
    g_autofree char *too_large = g_strconcat(largest, "x", NULL);
    g_assert_null(export_with(BREIT_OUTPUT_PNG, too_large));
}

static void test_svg_saved_as_utf16(void)
{
    g_autoptr(GBytes) file = export_with(BREIT_OUTPUT_SVG, scene);
    gsize size = 0;
    const char *data = g_bytes_get_data(file, &size);
    char *wide = g_convert(data, (gssize)size, "UTF-16", "UTF-8", NULL, &size, NULL);
    g_autoptr(GBytes) saved = g_bytes_new_take(wide, size);
    g_autofree char *text = breit_payload_extract(saved, NULL);
    g_assert_cmpstr(text, ==, scene);
}

static void test_missing(void)
{
    for (BreitOutputFormat format = BREIT_OUTPUT_PDF; format <= BREIT_OUTPUT_GIF; format++) {
        g_autoptr(GBytes) file = export_with(format, NULL);
        g_autoptr(GError) error = NULL;
        g_assert_true(breit_payload_is_figure(file));
        g_assert_null(breit_payload_extract(file, &error));
        g_assert_error(error, BREIT_PAYLOAD_ERROR, BREIT_PAYLOAD_ERROR_MISSING);
    }
    g_autoptr(GBytes) text = g_bytes_new_static("[scene]\ntitle = <svg", 20);
    g_assert_false(breit_payload_is_figure(text));
}

static void test_cut_file_gives_all_or_nothing(void)
{
    for (size_t i = 0; i < G_N_ELEMENTS(carriers); i++) {
        g_autoptr(GBytes) file = export_with(carriers[i], scene);
        for (size_t size = 0; size < g_bytes_get_size(file); size++) {
            g_autoptr(GBytes) cut = g_bytes_new(g_bytes_get_data(file, NULL), size);
            g_autoptr(GError) error = NULL;
            g_autofree char *text = breit_payload_extract(cut, &error);
            g_assert_true(text != NULL ? g_str_equal(text, scene) : error != NULL);
        }
    }
}

static GBytes *read_released(const char *name)
{
    char *data = NULL;
    gsize size = 0;
    g_assert_true(g_file_get_contents(g_test_get_filename(G_TEST_DIST, "released", name, NULL),
                                      &data, &size, NULL));
    return g_bytes_new_take(data, size);
}

static void test_changed_byte_is_noticed(void)
{
    static const char *const starts[] = {"[scene]", "W3NjZW5l", "[scene]"};
    for (size_t i = 0; i < G_N_ELEMENTS(carriers); i++) {
        gsize size = 0;
        /* In this PDF the text is not deflated, so only Breit's own checksum guards it. */
        GBytes *sound = carriers[i] == BREIT_OUTPUT_PDF ? read_released("figure.pdf")
                                                        : export_with(carriers[i], scene);
        char *data = g_bytes_unref_to_data(sound, &size);
        char *found = memmem(data, size, starts[i], strlen(starts[i]));
        g_assert_nonnull(found);
        found[2] = '?';
        g_autoptr(GBytes) file = g_bytes_new_take(data, size);
        g_autoptr(GError) error = NULL;
        g_assert_null(breit_payload_extract(file, &error));
        g_assert_error(error, BREIT_PAYLOAD_ERROR, BREIT_PAYLOAD_ERROR_DAMAGED);
    }
}

/* The PDF after a shell command that turns in.pdf into out.pdf; NULL without the program. */
static GBytes *rewrite(GBytes *pdf, const char *program, const char *command)
{
    g_autofree char *path = g_find_program_in_path(program);
    if (path == NULL) {
        g_test_skip_printf("%s is not installed", program);
        return NULL;
    }
    g_autofree char *folder = g_dir_make_tmp("breit-payload-XXXXXX", NULL);
    g_autofree char *in = g_build_filename(folder, "in.pdf", NULL);
    g_autofree char *out = g_build_filename(folder, "out.pdf", NULL);
    g_autofree char *line = g_strconcat(program, " ", command, NULL);
    int status = 0;
    char *data = NULL;
    gsize size = 0;
    g_assert_true(
        g_file_set_contents(in, g_bytes_get_data(pdf, NULL), (gssize)g_bytes_get_size(pdf), NULL));
    g_assert_true(g_spawn_sync(folder, (char *[]){"sh", "-c", line, NULL}, NULL,
                               G_SPAWN_SEARCH_PATH, NULL, NULL, NULL, NULL, &status, NULL));
    g_assert_cmpint(status, ==, 0);
    g_assert_true(g_file_get_contents(out, &data, &size, NULL));
    g_remove(in);
    g_remove(out);
    g_rmdir(folder);
    return g_bytes_new_take(data, size);
}

static void test_rewritten_pdf(void)
{
    static const char *const commands[][2] = {
        {"gs", "-q -sDEVICE=pdfwrite -o out.pdf in.pdf"},
        {"gs", "-q -sDEVICE=pdfwrite -dPDFSETTINGS=/screen -dASCII85EncodePages -o out.pdf in.pdf"},
        {"qpdf", "--qdf in.pdf out.pdf"},
        {"qpdf", "--linearize --object-streams=generate in.pdf out.pdf"},
        {"qpdf", "--encrypt '' owner 256 -- in.pdf out.pdf"},
        {"qpdf", "in.pdf --add-attachment in.pdf --key=a -- out.pdf"},
    };
    g_autoptr(GBytes) pdf = export_with(BREIT_OUTPUT_PDF, scene);
    for (size_t i = 0; i < G_N_ELEMENTS(commands); i++) {
        g_autoptr(GBytes) file = rewrite(pdf, commands[i][0], commands[i][1]);
        if (file == NULL)
            return;
        g_test_message("%s %s", commands[i][0], commands[i][1]);
        g_autofree char *text = breit_payload_extract(file, NULL);
        g_assert_cmpstr(text, ==, scene);
    }
}

static void test_pdf_refusals(void)
{
    static const struct {
        const char *command;
        BreitPayloadError code;
    } cases[] = {
        {"--encrypt user owner 256 -- in.pdf out.pdf", BREIT_PAYLOAD_ERROR_LOCKED},
        {"--remove-attachment=scene.breit in.pdf out.pdf", BREIT_PAYLOAD_ERROR_MISSING},
        {"in.pdf --add-attachment in.pdf --key=scene.breit --filename=a.pdf --replace -- out.pdf",
         BREIT_PAYLOAD_ERROR_MISSING},
        /* Twice the limit, which deflates to 2 kB. */
        {"--check in.pdf >/dev/null && yes | head -c 2097152 >scene.breit && "
         "qpdf in.pdf --add-attachment scene.breit --replace -- out.pdf && rm scene.breit",
         BREIT_PAYLOAD_ERROR_DAMAGED},
    };
    g_autoptr(GBytes) pdf = export_with(BREIT_OUTPUT_PDF, scene);
    for (size_t i = 0; i < G_N_ELEMENTS(cases); i++) {
        g_autoptr(GBytes) file = rewrite(pdf, "qpdf", cases[i].command);
        if (file == NULL)
            return;
        g_autoptr(GError) error = NULL;
        g_assert_null(breit_payload_extract(file, &error));
        g_assert_error(error, BREIT_PAYLOAD_ERROR, (int)cases[i].code);
    }
}

static void assert_carries(GBytes *figure, GBytes *expected)
{
    g_autofree char *text = breit_payload_extract(figure, NULL);
    g_assert_cmpstr(text, ==, g_bytes_get_data(expected, NULL));
}

static void test_released_figures(void)
{
    static const char *const names[] = {"figure.pdf", "figure.png", "figure.svg", "sweep.pdf"};
    g_autoptr(GBytes) expected = read_released("figure.breit");
    for (size_t i = 0; i < G_N_ELEMENTS(names); i++) {
        g_autoptr(GBytes) file = read_released(names[i]);
        assert_carries(file, expected);
    }
    g_autoptr(GBytes) pdf = read_released("figure.pdf");
    g_autoptr(GBytes) distilled = rewrite(pdf, "gs", "-q -sDEVICE=pdfwrite -o out.pdf in.pdf");
    g_autoptr(GBytes) unpacked = rewrite(pdf, "qpdf", "--qdf in.pdf out.pdf");
    if (distilled != NULL && unpacked != NULL) {
        assert_carries(distilled, expected);
        assert_carries(unpacked, expected);
    }
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/payload/round-trip", test_round_trip);
    g_test_add_func("/payload/utf16", test_svg_saved_as_utf16);
    g_test_add_func("/payload/missing", test_missing);
    g_test_add_func("/payload/cut-file", test_cut_file_gives_all_or_nothing);
    g_test_add_func("/payload/changed-byte", test_changed_byte_is_noticed);
    g_test_add_func("/payload/rewritten-pdf", test_rewritten_pdf);
    g_test_add_func("/payload/pdf-refusals", test_pdf_refusals);
    g_test_add_func("/payload/released", test_released_figures);
    return g_test_run();
}
