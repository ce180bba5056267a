#include "formats/text.h"
#include "support/assert-message.h"

static void assert_decodes(const char *bytes, gsize size, const char *expected)
{
    g_autoptr(GError) error = NULL;
    g_autofree char *text = breit_text_decode(bytes, size, &error);
    g_assert_no_error(error);
    g_assert_cmpstr(text, ==, expected);
}

static void test_encodings(void)
{
    static const char *const encodings[] = {"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE",
                                            "UTF-32BE"};
    for (gsize i = 0; i < G_N_ELEMENTS(encodings); i++) {
        gsize size = 0;
        g_autofree char *marked =
            g_convert("\uFEFFρ = 1 – 𝜇\r\n", -1, encodings[i], "UTF-8", NULL, &size, NULL);
        assert_decodes(marked, size, "ρ = 1 – 𝜇\n");
        if (strstr(encodings[i], "16"))
            assert_decodes(marked + 2, size - 2, "ρ = 1 – 𝜇\n");
    }
    assert_decodes("\x96 5 \xB5m\xB2", 7, "– 5 µm²");
    assert_decodes(NULL, 0, "");
}

static void test_line_ends(void)
{
    const char *mixed = "a\r\nb\rc\r\r\nd\r\re\n\x1A";
    assert_decodes(mixed, strlen(mixed), "a\nb\nc\nd\n\ne\n");
}

static void test_binary_is_refused(void)
{
    static const struct {
        const char *bytes;
        gsize size;
        const char *cause;
    } cases[] = {
        {"\0\0\0\0\0\0", 6, "binary"},
        {"0.3 25\n0.4\0 30", 14, "binary"},
        {"\xFF\xFE"
         "a\0b",
         5, "damaged"},
        {"\xEF\xBB\xBF\xE9", 4, "damaged"},
        {"\x1F\x8B\x08", 3, "Unpack it first"},
        {"PK\3\4", 4, "save the sheet as CSV"},
    };
    for (gsize i = 0; i < G_N_ELEMENTS(cases); i++) {
        g_autoptr(GError) error = NULL;
        g_assert_null(breit_text_decode(cases[i].bytes, cases[i].size, &error));
        assert_message(error, cases[i].cause);
        g_assert_false(breit_error_is_io(error));
    }
}

static void test_trimming(void)
{
    char padded[] = "\u00A0\t„a b“ \uFEFF";
    char lone[] = "\"";
    g_assert_cmpstr(breit_text_unquote(padded), ==, "a b");
    g_assert_cmpstr(breit_text_unquote(lone), ==, "\"");
}

static void test_excerpt(void)
{
    g_autofree char *odd = breit_text_excerpt("a\x1B[2J\tb\xFF");
    g_assert_cmpstr(odd, ==, "a\uFFFD[2J b\uFFFD");
    g_autofree char *endless = g_strnfill(100000, 'x');
    g_autofree char *cut = breit_text_excerpt(endless);
    g_assert_cmpint(g_utf8_strlen(cut, -1), ==, 61);
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/text/encodings", test_encodings);
    g_test_add_func("/text/line-ends", test_line_ends);
    g_test_add_func("/text/binary-is-refused", test_binary_is_refused);
    g_test_add_func("/text/trimming", test_trimming);
    g_test_add_func("/text/excerpt", test_excerpt);
    return g_test_run();
}
