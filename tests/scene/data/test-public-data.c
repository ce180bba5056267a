/* Published measurements, which are not ours to distribute. The tests look for them in the folder
 * that BREIT_PUBLIC_DATA names, or else in shared/data beside the checkout. */
#include "physics/hadrons/hvp.h"
#include "scene/data/measured.h"
#include "support/assert-close.h"
#include "support/assert-message.h"

/* NULL, with the test skipped, if the file is absent. */
static char *find(const char *folder, const char *name)
{
    const char *root = g_getenv("BREIT_PUBLIC_DATA");
    char *path = root ? g_build_filename(root, folder, name, NULL)
                      : g_test_build_filename(G_TEST_DIST, "../../shared/data", folder, name, NULL);
    if (!g_file_test(path, G_FILE_TEST_EXISTS)) {
        g_test_skip("The published data are absent; BREIT_PUBLIC_DATA can name their folder");
        g_clear_pointer(&path, g_free);
    }
    return path;
}

static void test_integrals(void)
{
    static const struct {
        const char *name;
        BreitMeasuredKeys keys;
        double sqrt_s_max, amu, allowed;
    } cases[] = {
        {"BABAR_2009_I829441.yoda",
         {"hvp", NULL, "sqrt-s", "GeV", "sigma", .y_unit = "nb"},
         1.8,
         513.53,
         0.006},
        {"KLOE2_2017_I1634981.yoda",
         {"hvp", NULL, "s", "GeV", "sigma", .y_unit = "nb"},
         INFINITY,
         489.92,
         0.006},
        {"SND_2016_I1418483.yoda",
         {"hvp", "d01-x01-y05", "sqrt-s", "MeV", "sigma", .y_unit = "nb"},
         INFINITY,
         4.57,
         0.01},
        {"cmd3_fpi_2302.08834v3.dat", {.group = "hvp"}, INFINITY, 525.53, 0.006},
        {"rpp2018-hadronicrpp_page1001.dat", {.group = "hvp"}, 1.8, 630, 3.15},
    };
    for (gsize i = 0; i < G_N_ELEMENTS(cases); i++) {
        g_autofree char *path = find("cross-sections", cases[i].name);
        if (!path)
            return;
        g_autoptr(GError) error = NULL;
        g_autoptr(BreitMeasured) measured = breit_measured_load(path, &cases[i].keys, NULL, &error);
        g_assert_no_error(error);
        BreitHvp hvp = {0.3, cases[i].sqrt_s_max, .data = &measured->table};
        BreitHvpResult result;
        g_assert_true(breit_hvp_standard(&hvp, 1e-8, &result, NULL));
        assert_close(result.amu.value * 1e10, cases[i].amu, 0, cases[i].allowed);
    }
}

/* None of these is an e⁺e⁻ cross section, so each is read and then refused for what it is. */
static void test_hepdata_downloads(void)
{
    static const struct {
        const char *name;
        guint tables, rows;
        const char *cause;
    } cases[] = {
        {"BCDMS_Table2_percent.csv", 1, 4, "“Q**2 [GEV**2]” and “F2(R=0)”"},
        {"NMC_hepdata32752_Table18.csv", 2, 5, "“SIG(L)/SIG(T)”"},
        {"STAR_Table1top_percent.csv", 2, 11, "“bin”"},
        {"converter_Table1.csv", 3, 1, "only one energy"},
        {"converter_table_5_noqual.csv", 3, 9, "line 8: “ttbarW/Z” is not a number"},
        {"converter_table_9_unpacked_comma.csv", 4, 12, "“ETMISS [GEV]” and “Data”"},
        {"ins2079374_t21.csv", 1, 18, "hvp.y (sigma"},
        {"ins1283183_Table1.yaml", 4, 1, "“ASYM(FB)”"},
        {"ins1397637_Table1.yaml", 1, 8, "“DSIG/DPT [FB/GEV]”"},
        {"ins699647_Table3.yaml", 1, 50, "“D(SIG)/DOMEGA [MB/SR]”"},
        {"submission_example_data1.yaml", 3, 1, "no independent variable"},
    };
    for (gsize i = 0; i < G_N_ELEMENTS(cases); i++) {
        g_autofree char *path = find("hepdata-formats", cases[i].name);
        if (!path)
            return;
        g_test_message("%s", cases[i].name);
        g_autoptr(GError) error = NULL;
        g_autoptr(BreitDataFile) file = breit_data_file_read(path, NULL, &error);
        g_assert_no_error(error);
        const BreitDataTable *first = file->tables->pdata[0];
        g_assert_cmpuint(file->tables->len, ==, cases[i].tables);
        g_assert_cmpuint(first->reading.rows.end, ==, cases[i].rows);
        g_assert_null(breit_measured_new(file, &(BreitMeasuredKeys){"hvp", .table = "1"}, &error));
        assert_message(error, cases[i].cause);
    }
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/public-data/integrals", test_integrals);
    g_test_add_func("/public-data/hepdata-downloads", test_hepdata_downloads);
    return g_test_run();
}
