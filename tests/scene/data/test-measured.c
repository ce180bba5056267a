#include "scene/data/measured.h"
#include "support/assert-close.h"
#include "support/assert-message.h"

#define HEAD "sqrt(s) [GeV],sigma [nb],error\n"
#define BINS "sqrt(s) low [GeV],sqrt(s) high [GeV],sigma [nb],error\n"
#define X_ERRORS "sqrt(s) [GeV],dE,sigma [nb]\n"

static const BreitMeasuredKeys hvp = {.group = "hvp"};
static const BreitMeasuredKeys boson = {.group = "boson"};

static BreitMeasured *try_to_measure(const char *text, const BreitMeasuredKeys *keys,
                                     GError **error)
{
    g_autoptr(BreitDataFile) file = breit_data_file_parse(text, strlen(text), "data", NULL, NULL);
    g_assert_nonnull(file);
    return breit_measured_new(file, keys, error);
}

static BreitMeasured *measure(const char *text, const BreitMeasuredKeys *keys)
{
    g_autoptr(GError) error = NULL;
    BreitMeasured *measured = try_to_measure(text, keys, &error);
    g_assert_no_error(error);
    return measured;
}

static void assert_refused(const char *text, const BreitMeasuredKeys *keys, const char *part)
{
    g_autoptr(GError) error = NULL;
    g_assert_null(try_to_measure(text, keys, &error));
    assert_message(error, part);
}

static void test_units_from_headers(void)
{
    static const struct {
        const char *text;
        BreitTableX x_kind;
        BreitTableY y_kind;
    } cases[] = {
        {"SQRT(S) [MEV],SIG [PB]\n800,2500\n900,1\n", BREIT_TABLE_X_SQRT_S, BREIT_TABLE_Y_SIGMA},
        {"S [MEV**2],SIG [MUB]\n8e5,0.0025\n9e5,1\n", BREIT_TABLE_X_S, BREIT_TABLE_Y_SIGMA},
        {"S [GEV**2],R\n0.8,2.5\n0.9,1\n", BREIT_TABLE_X_S, BREIT_TABLE_Y_R},
        {"W [GeV],|F_π|²\n0.8,2.5\n0.9,1\n", BREIT_TABLE_X_SQRT_S, BREIT_TABLE_Y_FORM_FACTOR},
    };
    for (gsize i = 0; i < G_N_ELEMENTS(cases); i++) {
        g_autoptr(BreitMeasured) measured = measure(cases[i].text, &hvp);
        g_assert_cmpint(measured->table.x_kind, ==, cases[i].x_kind);
        g_assert_cmpint(measured->table.y_kind, ==, cases[i].y_kind);
        g_assert_cmpfloat(measured->table.x[0], ==, 0.8);
        g_assert_cmpfloat(measured->table.y[0], ==, 2.5);
        g_assert_null(measured->table.low);
        g_assert_null(measured->table.y_error);
        g_assert_null(measured->notes[0]);
    }
}

static void test_nothing_is_guessed(void)
{
    assert_refused("1 2\n2 3\n", &hvp,
                   "Set hvp.x (sqrt-s or s), hvp.x-unit (GeV or MeV), hvp.y (sigma, R or "
                   "form-factor), hvp.y-unit (nb or pb, for sigma).");
    assert_refused("1 2\n2 3\n", &(BreitMeasuredKeys){"boson", .x = "s"},
                   "Set boson.x-unit (GeV or MeV).");
    assert_refused("sqrt(s) [GeV],sigma\n1,2\n2,3\n", &hvp, "set hvp.y-unit (nb or pb).");
    assert_refused("S [GEV],R\n1,2\n2,3\n", &hvp, "set hvp.x (sqrt-s or s).");
    assert_refused("PT [GEV],DSIG/DPT [FB/GEV]\n1,2\n2,3\n", &hvp,
                   "“PT [GEV]” and “DSIG/DPT [FB/GEV]”");
}

static void test_keys_override_headers_with_a_note(void)
{
    g_autoptr(BreitMeasured) measured = measure(
        HEAD "800,2,1\n900,3,1\n", &(BreitMeasuredKeys){"hvp", .x_unit = "MeV", .y_unit = "nb"});
    g_assert_cmpfloat(measured->table.x[0], ==, 0.8);
    assert_contains(measured->notes[0], "hvp.x-unit = MeV overrides");
    g_assert_null(measured->notes[1]);
}

static void test_choice_of_table(void)
{
    const char *text = "W [GeV],R,sigma [nb]\n1,2,20\n2,3,30\n";
    assert_refused(text, &hvp, "Set hvp.table to one of: “R”, “sigma [nb]”.");
    assert_refused(text, &(BreitMeasuredKeys){"hvp", .table = "Q"}, "“Q” does not name one table");
    g_autoptr(BreitMeasured) measured = measure(text, &(BreitMeasuredKeys){"hvp", .table = "2"});
    g_assert_cmpfloat(measured->table.y[1], ==, 30);
}

static void test_own_export(void)
{
    g_autoptr(BreitMeasured) measured = measure(
        "√s [GeV],ρ(s): high [GeV⁻²],√s [GeV],ρ(s): stat + [GeV⁻²]\n1,2,1,5\n2,3,1.5,6\n,,2,7\n",
        &boson);
    g_assert_cmpuint(measured->table.count, ==, 2);
    g_assert_cmpuint(measured->left_out, ==, 0);
    g_assert_null(measured->table.y_error);
    assert_contains(measured->notes[0], "The first of 2 curves");

    assert_refused("s [GeV^2],rho 1,rho 2\n1,2,3\n2,3,4\n", &boson, "Set boson.table");
    assert_refused("s/M²,M²ρ(s)\n1,2\n2,3\n", &boson, "view.energy-axis = s");
}

static void test_sorting_averaging_and_counting(void)
{
    g_autoptr(BreitMeasured) measured =
        measure(HEAD "3,7,\n2,10,1\n1,5,1\n4,-,1\n2,20,2\n3,9,2\n,1,1\n", &hvp);
    const BreitTable *table = &measured->table;
    g_assert_cmpuint(table->count, ==, 3);
    g_assert_cmpfloat(table->x[0], ==, 1);
    assert_close(table->y[1], (10 + 20 / 4.0) / 1.25, 1e-15, 0);
    assert_close(table->y_error[1], 1 / sqrt(1.25), 1e-15, 0);
    assert_close(table->y[2], 8, 1e-15, 0);
    g_assert_cmpuint(measured->rows, ==, 7);
    g_assert_cmpuint(measured->left_out, ==, 2);
    g_assert_cmpuint(measured->merged, ==, 2);
    assert_contains(measured->notes[0], "data: 2 rows of 7");
    assert_contains(measured->notes[0], "line 5");
    assert_contains(measured->notes[1], "averaged");
}

static void test_bins(void)
{
    g_autoptr(BreitMeasured) measured =
        measure(BINS "0.6,0.7,4,1\n0.3,0.4001,1,1\n0.4,0.5,2,1\n0.4,0.5,4,1\n", &hvp);
    const BreitTable *table = &measured->table;
    g_assert_cmpuint(table->count, ==, 3);
    g_assert_cmpfloat(table->high[0], ==, table->low[1]);
    g_assert_cmpfloat(table->y[1], ==, 3);
    assert_close(table->x[2], 0.65, 1e-15, 0);
    assert_contains(measured->notes[1], "1 gap between bins");
}

static void test_doubtful_tables_are_reported(void)
{
    static const struct {
        const char *text, *note;
    } cases[] = {
        {HEAD "0.6,3,1\n0.7,8,1\n0.8,8,1\n\n\n0.61,1,1\n0.71,1,1\n0.81,1,1\n",
         "start over on line 7"},
        {HEAD "0.8,3,1\n0.7,8,1\n0.6,8,1\n0.75,1,1\n0.65,1,1\n0.55,1,1\n", "start over on line 5"},
        {HEAD "0.6,3,1\n0.7,8,1\n0.8,8,1\n0.3,1,1\n0.4,1,1\n0.5,1,1\n", NULL},
        {HEAD "0.6,3,1\n0.3,8,1\n0.8,8,1\n0.4,1,1\n0.7,1,1\n0.5,1,1\n", NULL},
        {BINS "0.599,0.601,3,1\n0.649,0.651,5,1\n", "cover only 8 %"},
    };
    for (gsize i = 0; i < G_N_ELEMENTS(cases); i++) {
        g_autoptr(BreitMeasured) measured = measure(cases[i].text, &hvp);
        g_autofree char *notes = g_strjoinv("\n", measured->notes);
        if (cases[i].note)
            assert_contains(notes, cases[i].note);
        else
            g_assert_cmpstr(notes, ==, "");
    }

    g_autoptr(BreitMeasured) width = measure("sqrt(s) [GeV],Γ(s) [GeV]\n1,1\n2,2\n", &boson);
    assert_contains(width->notes[0], "header says GeV");
}

static void test_errors_of_x_are_bins_only_if_they_tile(void)
{
    g_autoptr(BreitMeasured) tiling = measure(X_ERRORS "0.35,0.05,1\n0.45,0.05,2\n", &hvp);
    g_assert_nonnull(tiling->table.low);
    g_assert_null(tiling->notes[0]);

    static const char *const points[] = {X_ERRORS "0.35,0.001,1\n0.45,0.001,2\n",
                                         X_ERRORS "0.35,0.08,1\n0.45,0.08,2\n",
                                         X_ERRORS "0.35,0,1\n0.45,0.05,2\n"};
    for (gsize i = 0; i < G_N_ELEMENTS(points); i++) {
        g_autoptr(BreitMeasured) measured = measure(points[i], &hvp);
        g_assert_null(measured->table.low);
        assert_contains(measured->notes[0], "used as points");
    }
}

static void test_refusals(void)
{
    assert_refused(HEAD "1,2,1\n1,3,1\n", &hvp, "only one energy");
    assert_refused(HEAD "1,-,1\n", &hvp, "no row with both");
    assert_refused(HEAD "1,2,1\n-2,3,1\n", &hvp, "data, line 3: The energy is negative");
    assert_refused(HEAD "1,2,1\n2,1e308,1\n", &hvp,
                   "line 3: This row has a number that is too large");
    assert_refused(BINS "1,3,1,1\n2,4,1,1\n", &hvp, "line 3: This bin overlaps the one on line 2");
    assert_refused(BINS "2,1,1,1\n", &hvp, "line 2: The bin's lower edge");
    assert_refused("s [GeV^2],rho\n1,2\n2,-1\n", &boson, "line 3: A spectral function cannot");
    assert_refused("s [GeV^2],rho\n1,0\n2,0\n", &boson, "nothing to normalize");
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/measured/units-from-headers", test_units_from_headers);
    g_test_add_func("/measured/nothing-is-guessed", test_nothing_is_guessed);
    g_test_add_func("/measured/keys-override-headers-with-a-note",
                    test_keys_override_headers_with_a_note);
    g_test_add_func("/measured/choice-of-table", test_choice_of_table);
    g_test_add_func("/measured/sorting-averaging-and-counting",
                    test_sorting_averaging_and_counting);
    g_test_add_func("/measured/own-export", test_own_export);
    g_test_add_func("/measured/bins", test_bins);
    g_test_add_func("/measured/errors-of-x-are-bins-only-if-they-tile",
                    test_errors_of_x_are_bins_only_if_they_tile);
    g_test_add_func("/measured/refusals", test_refusals);
    g_test_add_func("/measured/doubtful-tables", test_doubtful_tables_are_reported);
    return g_test_run();
}
