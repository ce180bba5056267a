#include "formats/escape.h"

static void assert_appends(void (*append)(GString *, const char *), const char *text,
                           const char *expected)
{
    g_autoptr(GString) out = g_string_new(NULL);
    append(out, text);
    g_assert_cmpstr(out->str, ==, expected);
}

static void test_json(void)
{
    assert_appends(breit_json_append_string, "Z′ \"a\\b\"\n\t\x01\xFF",
                   "\"Z′ \\\"a\\\\b\\\"\\n\\u0009\\u0001\uFFFD\"");
}

static void test_csv(void)
{
    assert_appends(breit_csv_append_text, "rho [GeV^-2]", "rho [GeV^-2]");
    assert_appends(breit_csv_append_text, "", "");
    assert_appends(breit_csv_append_text, "a,\"b\"\n", "\"a,\"\"b\"\"\n\"");
    assert_appends(breit_csv_append_text, "=1+2", "'=1+2");
    assert_appends(breit_csv_append_text, "# 1", "\"# 1\"");
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/escape/json", test_json);
    g_test_add_func("/escape/csv", test_csv);
    return g_test_run();
}
