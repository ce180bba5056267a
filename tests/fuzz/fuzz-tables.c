/* Any bytes give a refusal, or tables that keep every promise of BreitTable. */
#include "fuzz/fuzz.h"
#include "scene/data/measured.h"

#include <math.h>

static void check_table(const BreitTable *table)
{
    g_assert_cmpuint(table->count, >=, table->low ? 1 : 2);
    for (size_t i = 0; i < table->count; i++) {
        g_assert_true(isfinite(table->x[i]) && table->x[i] >= 0 && isfinite(table->y[i]));
        g_assert_true(i == 0 || table->x[i] > table->x[i - 1]);
        g_assert_true(!table->y_error || (isfinite(table->y_error[i]) && table->y_error[i] >= 0));
        if (!table->low)
            continue;
        g_assert_true(table->low[i] >= (i > 0 ? table->high[i - 1] : 0));
        g_assert_true(table->low[i] < table->high[i] && isfinite(table->high[i]));
    }
}

static void check_keys(const BreitDataFile *file, const BreitMeasuredKeys *keys)
{
    g_autoptr(GError) error = NULL;
    g_autoptr(BreitMeasured) measured = breit_measured_new(file, keys, &error);
    if (!measured) {
        check_refusal(error);
        return;
    }
    check_table(&measured->table);
    g_assert_cmpuint(measured->rows, ==,
                     measured->table.count + measured->left_out + measured->merged);
    for (GStrv note = measured->notes; *note; note++)
        g_assert_true(g_utf8_validate(*note, -1, NULL));
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    g_autoptr(GError) error = NULL;
    g_autoptr(BreitDataFile) file = breit_data_file_parse(data, size, "data", NULL, &error);
    if (!file) {
        check_refusal(error);
        return 0;
    }
    check_keys(file, &(BreitMeasuredKeys){.group = "boson"});
    for (guint i = 0; i < MIN(file->tables->len, 4); i++) {
        const BreitDataTable *table = file->tables->pdata[i];
        g_assert_true(breit_data_file_find(file, table->id) == table);
        g_assert_true(g_utf8_validate(table->name, -1, NULL));
        g_assert_true(g_utf8_validate(table->title, -1, NULL));
        check_keys(file, &(BreitMeasuredKeys){"hvp", table->id, "s", "MeV", .y = "sigma"});
        check_keys(file, &(BreitMeasuredKeys){"hvp", table->id, "sqrt-s", "GeV", .y = "R"});
        check_keys(file,
                   &(BreitMeasuredKeys){"boson", table->id, "s", "GeV", "dN/dm", .clip = TRUE});
        check_keys(file, &(BreitMeasuredKeys){"boson", table->id, "beam-energy", "MeV", "counts",
                                              .columns = "x,y,error-percent", .rows = "2-"});
    }
    return 0;
}
