#include "formats/tables.h"

static const char csv[] =
    "#: name: Table 2\n"
    "#: description: Measured in 3 runs, 2 of them long.\n"
    "It goes on, here\n"
    "\n"
    "#: RE,,,E+ E- --> PI+ PI-\n"
    "SQRT(S) [GEV],SQRT(S) [GEV] LOW,SQRT(S) [GEV] HIGH,SIG [NB],stat +,stat -,\"sys,lumi +\","
    "\"sys,lumi -\"\n"
    "0.35,0.3,0.4,100,4,-2,4.0%,-4.0%\n"
    "0.45,0.4,0.5,-,0,0,0,0\n"
    "0.55,0.5,0.6,200,6,,-,-\n"
    "\n"
    "#: RE,,,E+ E- --> K+ K-\n"
    "SQRT(S) [GEV],SIG [NB]\n"
    "1.02,2000\n";

static const char yaml[] = "name: Table 2\n"
                           "dependent_variables:\n"
                           "- header: {name: SIG, units: NB}\n"
                           "  qualifiers:\n"
                           "  - {name: RE, value: E+ E- --> PI+ PI-}\n"
                           "  values:\n"
                           "  - errors:\n"
                           "    - {asymerror: {plus: 4, minus: -2}, label: stat}\n"
                           "    - {symerror: 4.0%, label: 'sys,lumi'}\n"
                           "    value: 100\n"
                           "  - {value: '-', errors: [{symerror: 0}]}\n"
                           "  - {value: 200, errors: [{asymerror: {plus: 6, minus: ''}}]}\n"
                           "independent_variables:\n"
                           "- header: {name: SQRT(S), units: GEV}\n"
                           "  values:\n"
                           "  - {low: 0.3, high: 0.4, value: 0.35}\n"
                           "  - {low: 0.4, high: 0.5, value: 0.45}\n"
                           "  - {low: 0.5, high: 0.6, value: '0.55'}\n"
                           "---\n"
                           "name: Table 2\n"
                           "independent_variables:\n"
                           "- {header: {name: RUN}, values: [{value: first}]}\n"
                           "- {header: {name: SQRT(S), units: GEV}, values: [{value: 1.02}]}\n"
                           "dependent_variables:\n"
                           "- header: {name: SIG, units: NB}\n"
                           "  qualifiers: [{value: E+ E- --> K+ K-, name: RE}]\n"
                           "  values: [{value: 2000}]\n";

static const char json[] =
    "{\"name\": \"Table 2\", \"description\": \"\\ud835\\udf0e\\/nb\", \"x_count\": 1,\n"
    "\"headers\": [{\"name\": \"W [GEV]\", \"colspan\": 1}, {\"name\": \"R\", \"colspan\": 2}],\n"
    "\"qualifiers\": {\"RE\": [{\"value\": \"A\", \"colspan\": 1}, {\"value\": \"B\", \"colspan\": "
    "1}]},\n"
    "\"values\": [{\"x\": [{\"low\": 1, \"high\": \"2\"}], \"y\": [\n"
    "\t{\"value\": \"3\", \"group\": 0, \"errors\": [{\"symerror\": 0, \"hide\": true}]},\n"
    "\t{\"value\":10,\"group\":1,\"errors\":[{\"asymerror\":{\"plus\":\"20%\",\"minus\":-4}}]}]},\n"
    "{\"x\": [{\"low\": 2, \"high\": 4}], \"y\": [{\"value\": 20, \"group\": 1}]}]}";

static void test_json(void)
{
    g_autoptr(BreitDataFile) file = parse(json);
    g_assert_cmpstr(file->format, ==, "HEPData JSON");
    g_assert_true(breit_data_file_find(file, "B") == table_at(file, 1));
    g_assert_cmpstr(header_at(file, 1, BREIT_ROLE_Y), ==, "R");
    assert_rows(file, 1, "1.5[1:2=10±3; 3[2:4=20");
}

/* The errors are 3, 4 and 5 in every case; only their labels differ. */
static void test_csv_and_yaml_agree(void)
{
    static const struct {
        const char *labels[3], *rows;
    } cases[] = {
        {{"stat", "sys", "stat+sys"}, "1=100±5"},
        {{"stat", "sys", "Total uncertainty"}, "1=100±5"},
        {{"stat", "sys", "error"}, "1=100±5"},
        {{"sys,a", "sys,b", "total syst."}, "1=100±5"},
        {{"stat", "Total correlated", "lumi"}, "1=100±7.07106781"},
        {{"Energy", "sys,relative norm", "sys,about 3 %"}, "1=100±7.07106781"},
        {{"sys", "sys", "beam energy [MeV]"}, "1=100±7.07106781"},
        {{"x", "SQRT(S)", "bin width"}, "1=100±7.07106781"},
    };
    for (gsize i = 0; i < G_N_ELEMENTS(cases); i++) {
        g_autoptr(GString) as_csv = g_string_new("#: name: T\nSQRT(S) [GEV],SIG [NB]");
        g_autoptr(GString) as_yaml = g_string_new(
            "independent_variables: [{header: {name: SQRT(S), units: GEV}, values: [{value: 1}]}]\n"
            "dependent_variables: [{header: {name: SIG, units: NB}, values: [{value: 100, errors: "
            "[");
        for (int k = 0; k < 3; k++) {
            const char *label = cases[i].labels[k];
            g_string_append_printf(as_csv, ",\"%s +\",\"%s -\"", label, label);
            g_string_append_printf(as_yaml, "{label: '%s', symerror: %d},", label, 3 + k);
        }
        assert_reads(g_string_append(as_csv, "\n1,100,3,-3,4,-4,5,-5\n")->str, cases[i].rows);
        assert_reads(g_string_append(as_yaml, "]}]}]\n")->str, cases[i].rows);
    }
}

static void assert_is_the_sample(const char *text, const char *format)
{
    g_autoptr(BreitDataFile) file = parse(text);
    g_assert_cmpstr(file->format, ==, format);
    g_assert_cmpuint(file->tables->len, ==, 2);
    g_assert_cmpuint(file->notes->len, ==, 0);
    assert_rows(file, 0, "0.35[0.3:0.4=100±5; 0.45[0.4:0.5±0; 0.55[0.5:0.6=200±3");
    assert_rows(file, 1, "1.02=2000");

    const BreitDataTable *table = table_at(file, 0);
    g_assert_cmpstr(table->id, ==, "1");
    g_assert_cmpstr(header_at(file, 0, BREIT_ROLE_X), ==, "SQRT(S) [GEV]");
    g_assert_cmpstr(header_at(file, 0, BREIT_ROLE_Y), ==, "SIG [NB]");
    g_assert_cmpstr(table->title, ==, "Table 2, E+ E- --> PI+ PI-");
    g_assert_true(breit_data_file_find(file, "e+ e- --> k+ k-") == table_at(file, 1));
}

static void test_csv(void)
{
    assert_is_the_sample(csv, "HEPData CSV");
    assert_reads("\"#: data_file: a.yaml\",\nW,R\n1,2\n", "1=2");
}

static void test_csv_with_labels_for_energies(void)
{
    assert_refused("#: name: T\n,Events,stat +,stat -\ntop,0.5,0.1,-0.1\nW,0.7,0.1,-0.1\n",
                   "line 3: “top” is not a number");
}

static void test_yaml(void)
{
    assert_is_the_sample(yaml, "HEPData YAML");
}

#define AXIS "independent_variables: [{header: {name: S}, values: [{value: 1}, {value: 2 TO 3}]}]\n"
#define VALUES(list) "dependent_variables:\n- header: {name: R}\n  values: " list "\n"

static void test_yaml_total_error(void)
{
    assert_reads("independent_variables: [{header: {name: W}, values: [{value: 1}]}]\n"
                 "dependent_variables: [{header: {name: R}, values: [{value: 9, errors: [\n"
                 "  {symerror: 3, label: stat}, {label: Total, symerror: 5}, {symerror: 4}]}]}]\n",
                 "1=9±5");
}

static void test_yaml_aliases(void)
{
    assert_reads(
        AXIS VALUES("[{value: &v 5, errors: &e [{symerror: 10%}]}, {value: *v, errors: *e}]"),
        "1=5±0.5; [2:3=5±0.5");
    assert_reads(AXIS VALUES("[&r {value: 5, errors: [{symerror: 1}]}, {<<: *r, value: 6}]"),
                 "1=5±1; [2:3=6±1");
}

static void test_yaml_refusals(void)
{
    assert_refused(AXIS VALUES("[{value: 5}]"), "line 3: The numbers of values differ: 1");
    assert_refused(AXIS VALUES("[{value: 5}, {value: many}]"), "line 4: “many” is not a number");
    assert_refused(AXIS VALUES("[{value: 5}, {value: [6]}]"), "line 4: A single value");
    assert_refused(AXIS VALUES("[5, 6]"), "line 4: A mapping");
    assert_refused(AXIS VALUES("5"), "line 4: A list");
    assert_refused(AXIS VALUES("[{value: 5}"), "not valid YAML");
    assert_refused(AXIS VALUES("\x01"), "line 4: This is not valid YAML");
    assert_refused(AXIS VALUES("&a [*a]"), "no complete anchor");
    assert_refused("independent_variables: []\n" VALUES("[{value: 5}]"), "no independent variable");
    assert_refused("independent_variables: [{}, {}]\n" VALUES("[]"), "2 independent variables");
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/hepdata/csv", test_csv);
    g_test_add_func("/hepdata/csv-with-labels-for-energies", test_csv_with_labels_for_energies);
    g_test_add_func("/hepdata/json", test_json);
    g_test_add_func("/hepdata/csv-and-yaml-agree", test_csv_and_yaml_agree);
    g_test_add_func("/hepdata/yaml", test_yaml);
    g_test_add_func("/hepdata/yaml-total-error", test_yaml_total_error);
    g_test_add_func("/hepdata/yaml-aliases", test_yaml_aliases);
    g_test_add_func("/hepdata/yaml-refusals", test_yaml_refusals);
    return g_test_run();
}
