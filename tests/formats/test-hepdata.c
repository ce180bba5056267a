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
    g_assert_cmpstr(table->x_header, ==, "SQRT(S) [GEV]");
    g_assert_cmpstr(table->y_header, ==, "SIG [NB]");
    g_assert_cmpstr(table->title, ==, "Table 2, E+ E- --> PI+ PI-");
    g_assert_true(breit_data_file_find(file, "e+ e- --> k+ k-") == table_at(file, 1));
}

static void test_csv(void)
{
    assert_is_the_sample(csv, "HEPData CSV");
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
    assert_refused(AXIS VALUES("[{value: 5}, {value: <0.3}]"), "line 4: “<0.3” is not a number");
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
    g_test_add_func("/hepdata/yaml", test_yaml);
    g_test_add_func("/hepdata/yaml-total-error", test_yaml_total_error);
    g_test_add_func("/hepdata/yaml-aliases", test_yaml_aliases);
    g_test_add_func("/hepdata/yaml-refusals", test_yaml_refusals);
    return g_test_run();
}
