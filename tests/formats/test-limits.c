#include "formats/tables.h"

static GString *repeat(const char *head, const char *part, guint count)
{
    GString *text = g_string_new(head);
    for (guint i = 0; i < count; i++)
        g_string_append(text, part);
    return text;
}

static void test_rows(void)
{
    g_autoptr(GString) text = repeat("", "1 2\n", BREIT_DATA_MAX_ROWS);
    g_autoptr(BreitDataFile) file = parse(text->str);
    g_assert_cmpuint(table_at(file, 0)->reading.rows.end, ==, BREIT_DATA_MAX_ROWS);
    assert_refused(g_string_append(text, "1 2\n")->str, "line 1000001: The file has more than the "
                                                        "limit of 1000000 rows");
}

static void test_columns_and_tables(void)
{
    g_autoptr(GString) wide = repeat("", "1,", 5000);
    assert_refused(wide->str, "limit of 1024 columns");
    g_autoptr(GString) many =
        repeat("", "BEGIN YODA_SCATTER2D /a\nEND YODA_SCATTER2D\n", BREIT_DATA_MAX_TABLES + 1);
    assert_refused(many->str, "limit of 10000 tables");
}

/* Work that grew with the square of a line's length would not end. */
static void test_long_lines(void)
{
    static const char *const fillers[] = {" ", "(a ", "\"\"", "$_", "9"};
    for (gsize i = 0; i < G_N_ELEMENTS(fillers); i++) {
        g_autoptr(GString) text = repeat("title", fillers[i], 2000000);
        g_autoptr(BreitDataFile) file = parse(g_string_append(text, "\n1 2\n2 3\n")->str);
        assert_rows(file, 0, "1=2; 2=3");
    }
}

static void test_nesting(void)
{
    const char *table = "independent_variables: [{values: [{value: 1}]}]\n"
                        "dependent_variables: [{values: [{value: 2}]}]\nextra: ";
    g_autoptr(GString) opening = repeat(table, "[", BREIT_DATA_MAX_DEPTH - 1);
    g_autoptr(GString) deepest = repeat(opening->str, "]", BREIT_DATA_MAX_DEPTH - 1);
    assert_reads(deepest->str, "1=2");
    assert_refused(g_string_append(opening, "[]")->str, "deeper than the limit of 32");
    g_autoptr(GString) endless = repeat(table, "[", 1000000);
    assert_refused(endless->str, "line 3: The nesting is deeper");
}

static void test_alias_bomb(void)
{
    g_autoptr(GString) text = g_string_new("dependent_variables: []\na0: &a0 [1, 1]\n");
    for (int i = 1; i < 25; i++)
        g_string_append_printf(text, "a%d: &a%d [*a%d, *a%d, *a%d]\n", i, i, i - 1, i - 1, i - 1);
    assert_refused(text->str, "aliases expand past the limit");
}

static void test_cancelling(void)
{
    static const char *const texts[] = {"1 2\n", "dependent_variables: []\n",
                                        "BEGIN YODA_SCATTER2D /a\n", "1 1 1 1 +1 -1 0 'a' 'b'\n"};
    g_autoptr(GCancellable) cancellable = g_cancellable_new();
    g_cancellable_cancel(cancellable);
    for (gsize i = 0; i < G_N_ELEMENTS(texts); i++) {
        g_autoptr(GError) error = NULL;
        g_assert_null(breit_data_file_parse(texts[i], strlen(texts[i]), "", cancellable, &error));
        g_assert_error(error, G_IO_ERROR, G_IO_ERROR_CANCELLED);
    }
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/limits/rows", test_rows);
    g_test_add_func("/limits/columns-and-tables", test_columns_and_tables);
    g_test_add_func("/limits/long-lines", test_long_lines);
    g_test_add_func("/limits/nesting", test_nesting);
    g_test_add_func("/limits/alias-bomb", test_alias_bomb);
    g_test_add_func("/limits/cancelling", test_cancelling);
    return g_test_run();
}
