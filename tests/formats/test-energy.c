#include "formats/energy.h"
#include "support/assert-message.h"

static void assert_energy(const char *text, double value, gboolean relative)
{
    g_autoptr(GError) error = NULL;
    BreitEnergy energy = {0};
    breit_energy_parse(text, &energy, &error);
    g_assert_no_error(error);
    g_assert_cmpfloat(energy.value, ==, value);
    g_assert_cmpint(energy.relative, ==, relative);
}

static void test_units(void)
{
    static const char *const same[] = {"0.8",        "800 MeV",      "800MeV",         "800 mev",
                                       "0,8 GEV",    "8e8eV",        "8d5 keV",        "4/5 GeV",
                                       "1600/2 MeV", "'0.0008 TeV'", "800\u00A0MeV/c²"};
    for (gsize i = 0; i < G_N_ELEMENTS(same); i++)
        assert_energy(same[i], 0.8, FALSE);
    assert_energy("3eV", 3e-9, FALSE);
    assert_energy("0.25 M", 0.25, TRUE);
    assert_energy("0.25m", 0.25, TRUE);
    assert_energy("0.25 * M", 0.25, TRUE);

    BreitEnergy energy;
    g_assert_true(breit_energy_parse_in("0.5", "M", &energy, NULL));
    g_assert_true(energy.relative);
}

/* Parsing 775.26 and then dividing by 1000 would round twice. */
static void test_rounds_once(void)
{
    for (int i = 0; i < 100000; i += 7) {
        g_autofree char *mev = g_strdup_printf("%d.%02d MeV", i / 100, i % 100);
        g_autofree char *gev = g_strdup_printf("0.%05d", i);
        assert_energy(mev, g_ascii_strtod(gev, NULL), FALSE);
    }
}

static void test_refusals(void)
{
    static const char *const cases[][2] = {
        {"3 kg", "not an energy"},
        {"MeV", "not an energy"},
        {"1 GeV 2", "not an energy"},
        {"2 *", "not an energy"},
        {"1,000 MeV", "ambiguous"},
        {"inf GeV", "not a finite"},
        {"", "empty"},
        {"1e308 TeV", "too large"},
    };
    for (gsize i = 0; i < G_N_ELEMENTS(cases); i++) {
        g_autoptr(GError) error = NULL;
        BreitEnergy energy;
        g_assert_false(breit_energy_parse(cases[i][0], &energy, &error));
        assert_message(error, cases[i][1]);
    }
}

static void test_writing(void)
{
    static const struct {
        BreitEnergy energy;
        const char *text;
    } cases[] = {
        {{0.8, FALSE}, "0.8 GeV"},     {{0.00868, FALSE}, "8.68 MeV"}, {{999.96, FALSE}, "1 TeV"},
        {{1e-6, FALSE}, "1 keV"},      {{0, FALSE}, "0 GeV"},          {{1e-12, TRUE}, "1×10⁻¹² M"},
        {{2e-13, FALSE}, "2×10⁻⁴ eV"},
    };
    for (gsize i = 0; i < G_N_ELEMENTS(cases); i++) {
        BreitEnergy energy = cases[i].energy;
        BreitNumberText shown = breit_energy_display(energy, 4);
        g_assert_cmpstr(shown.text, ==, cases[i].text);
        assert_energy(breit_energy_exact(energy).text, energy.value, energy.relative);
        assert_energy(breit_energy_display(energy, 17).text, energy.value, energy.relative);
    }
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/energy/units", test_units);
    g_test_add_func("/energy/rounds-once", test_rounds_once);
    g_test_add_func("/energy/refusals", test_refusals);
    g_test_add_func("/energy/writing", test_writing);
    return g_test_run();
}
