#include "scene/data/measuring.h"

#include "physics/measured/table-pieces.h"

static void test_units_from_headers(void)
{
    static const struct {
        const char *text;
        BreitTableX x_kind;
        BreitTableY y_kind;
    } cases[] = {
        {"SQRT(S) [MEV],SIG [PB]\n800,2500\n900,1\n", BREIT_TABLE_X_SQRT_S, BREIT_TABLE_Y_SIGMA},
        {"S [MEV**2],SIG [MUB]\n8e5,0.0025\n9e5,1\n", BREIT_TABLE_X_S, BREIT_TABLE_Y_SIGMA},
        {"W [GeV],$\\sigma$ ($10^{2}$ pb)\n0.8,25\n0.9,1\n", BREIT_TABLE_X_SQRT_S,
         BREIT_TABLE_Y_SIGMA},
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
        gboolean dressed = cases[i].y_kind == BREIT_TABLE_Y_FORM_FACTOR;
        g_assert_cmpuint(g_strv_length(measured->notes), ==, dressed);
        if (dressed)
            assert_contains(measured->notes[0], "vacuum polarization");
    }
}

static void test_nothing_is_guessed(void)
{
    assert_refused(
        "1 2\n2 3\n", &hvp,
        "Set hvp.x (sqrt-s, s or beam-energy), hvp.x-unit (GeV or MeV), hvp.y (sigma, R or "
        "form-factor), hvp.y-unit (nb or pb, for sigma).");
    assert_refused("1 2\n2 3\n", &(BreitMeasuredKeys){"boson", .x = "s"},
                   "Set boson.x-unit (GeV or MeV).");
    assert_refused("sqrt(s) [GeV],sigma\n1,2\n2,3\n", &hvp, "set hvp.y-unit (nb or pb).");
    assert_refused("S [GEV],R\n1,2\n2,3\n", &hvp, "set hvp.x (sqrt-s, s or beam-energy).");
    assert_refused("PT [GEV],DSIG/DPT [FB/GEV]\n1,2\n2,3\n", &hvp,
                   "“PT [GEV]” and “DSIG/DPT [FB/GEV]”");
}

static void test_keys_override_headers_with_a_note(void)
{
    g_autoptr(BreitMeasured) measured = measure(
        HEAD "800,2,1\n900,3,1\n", &(BreitMeasuredKeys){"hvp", .x_unit = "MeV", .y_unit = "nb"});
    g_assert_cmpfloat(measured->table.x[0], ==, 0.8);
    assert_contains(measured->notes[0], "“MeV” overrides");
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
    assert_contains(measured->notes[0], "“ρ(s): stat + [GeV⁻²]” are not used");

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

static void test_beam_energy_is_half_of_the_energy(void)
{
    g_autoptr(BreitMeasured) named =
        measure("E_beam low [MeV],E_beam high [MeV],R\n300,400,1\n", &hvp);
    g_assert_cmpfloat(named->table.low[0], ==, 0.6);
    g_assert_cmpfloat(named->table.high[0], ==, 0.8);
    g_autoptr(BreitMeasured) told =
        measure("E [GeV],R\n0.3,1\n0.4,2\n", &(BreitMeasuredKeys){"hvp", .x = "beam-energy"});
    g_assert_cmpfloat(told->table.x[1], ==, 0.8);
    g_autoptr(BreitMeasured) both = measure("Eb [MeV],sqrt(s) [GeV],R\n1,0.6,1\n2,0.8,2\n", &hvp);
    g_assert_cmpfloat(both->table.x[1], ==, 0.8);
}

static void test_what_is_no_measurement_is_left_out(void)
{
    static const char *const rows[] = {"2,-999,1", "2,-9999.0,-9999", "-999,-999,-999", "2,-99.9,",
                                       "2,-1,0",   "2,99999,1",       "2,1e30,1",       "2,-1e30,1",
                                       "2,<3,",    "inf,3,1"};
    for (gsize i = 0; i < G_N_ELEMENTS(rows); i++) {
        g_autofree char *text = g_strconcat(HEAD "1,800,1\n", rows[i], "\n3,999,1\n4,-1,1\n", NULL);
        g_autoptr(BreitMeasured) measured = measure(text, &hvp);
        g_assert_cmpuint(measured->table.count, ==, 3);
        g_assert_cmpuint(measured->left_out, ==, 1);
        assert_noted(measured, "left out (line 3)");
    }
    g_autoptr(BreitMeasured) negative = measure(HEAD "1,8,1\n2,-4.5,1\n", &hvp);
    assert_noted(negative, "negative beyond their errors");
    g_autoptr(BreitMeasured) zero = measure(HEAD "1,8,1\n2,0,0\n3,8,1\n", &hvp);
    assert_noted(zero, "may mark a gap");

    g_autoptr(BreitMeasured) open =
        measure("W low [GeV],W high [GeV],R\n1,2,3\n2,3,3\n3,9999,1\n", &hvp);
    g_assert_cmpuint(open->table.count, ==, 2);
    assert_noted(open, "Open bins are left out (line 4)");
}

/* Three of four events lie in the second bin, whichever way they are given. */
static void test_mass_spectra_and_counts(void)
{
    static const struct {
        const char *text, *y;
    } cases[] = {
        {"m low [GeV],m high [GeV],dN/dm\n1,2,2\n2,4,3\n", NULL},
        {"m low [MeV],m high [MeV],Events / 10 MeV\n1000,2000,2\n2000,4000,3\n", NULL},
        {"m low [GeV],m high [GeV],N\n1,2,10\n2,4,30\n", NULL},
        {"s low [GeV^2],s high [GeV^2],counts\n1,4,10\n4,16,30\n", NULL},
        {"s low [GeV^2],s high [GeV^2],dN/dm\n1,4,2\n4,16,3\n", NULL},
        {"m [GeV],Events\n1.5,10\n2.5,15\n3.5,15\n", NULL},
        {"m low [GeV],m high [GeV],data\n1,2,10\n2,4,30\n", "counts"},
        {"m low [GeV],m high [GeV],data\n1,2,2\n2,4,3\n", "dN/dm"},
    };
    for (gsize i = 0; i < G_N_ELEMENTS(cases); i++) {
        g_autoptr(BreitMeasured) measured =
            measure(cases[i].text, &(BreitMeasuredKeys){"boson", .y = cases[i].y});
        double areas[2];
        breit_table_running_area(&measured->table, 2, (double[]){4, 16}, areas);
        assert_close(areas[0] / areas[1], 0.25, 1e-14, 0);
        g_assert_null(measured->notes[0]);
    }
    g_autoptr(BreitMeasured) unsaid = measure("m [GeV],data\n1,2\n2,3\n", &boson);
    assert_noted(unsaid, "taken to be ρ(s)");
    assert_refused("m [GeV],Events\n1,1\n2,1\n4,1\n", &boson, "Counts need the edges");
}

static void test_clipping(void)
{
    static const BreitMeasuredKeys clip = {"boson", .clip = TRUE};
    const char *text = "s [GeV^2],rho,error\n1,2,1\n2,-0.5,0.3\n3,1,1\n";
    assert_refused(text, &boson, "Set boson.clip = true");
    g_autoptr(BreitMeasured) measured = measure(text, &clip);
    g_assert_cmpfloat(measured->table.y[1], ==, 0);
    assert_noted(measured, "set to zero (line 3)");
    assert_refused("s [GeV^2],rho,error\n1,2,1\n2,-0.5,0.1\n", &clip, "more than three errors");
}

static void test_refusals(void)
{
    assert_refused(HEAD "1,2,1\n1,3,1\n", &hvp, "only one energy");
    assert_refused(HEAD "1,-,1\n", &hvp, "no row with both");
    assert_refused(HEAD "1,2,1\n-2,3,1\n", &hvp, "data, line 3: The energy is negative");
    assert_refused(HEAD "1,2,1\n2,1.5e308,1\n", &hvp,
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
    g_test_add_func("/measured/beam-energy", test_beam_energy_is_half_of_the_energy);
    g_test_add_func("/measured/no-measurement", test_what_is_no_measurement_is_left_out);
    g_test_add_func("/measured/mass-spectra-and-counts", test_mass_spectra_and_counts);
    g_test_add_func("/measured/clipping", test_clipping);
    g_test_add_func("/measured/refusals", test_refusals);
    g_test_add_func("/measured/doubtful-tables", test_doubtful_tables_are_reported);
    return g_test_run();
}
