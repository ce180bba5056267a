#include "gallery.h"
#include "plot/output/output.h"
#include "plot/output/payload.h"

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
                          .title = payload != NULL ? "/BreitScene 1 <breit:scene> trailer" : NULL};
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

static void test_changed_byte_is_noticed(void)
{
    static const char *const starts[] = {"[scene]", "W3NjZW5l", "[scene]"};
    for (size_t i = 0; i < G_N_ELEMENTS(carriers); i++) {
        gsize size = 0;
        char *data = g_bytes_unref_to_data(export_with(carriers[i], scene), &size);
        char *found = memmem(data, size, starts[i], strlen(starts[i]));
        g_assert_nonnull(found);
        found[2] = '?';
        g_autoptr(GBytes) file = g_bytes_new_take(data, size);
        g_autoptr(GError) error = NULL;
        g_assert_null(breit_payload_extract(file, &error));
        g_assert_error(error, BREIT_PAYLOAD_ERROR, BREIT_PAYLOAD_ERROR_DAMAGED);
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
    return g_test_run();
}
