/* Whatever is accepted is finite, and reads back from both of its written forms bit for bit. */
#include "formats/energy.h"
#include "formats/number.h"
#include "fuzz/fuzz.h"

#include <math.h>

static void check_reads_back(BreitNumberText written, BreitEnergy expected)
{
    BreitEnergy energy = {0};
    g_assert_true(breit_energy_parse(written.text, &energy, NULL));
    g_assert_cmpfloat(energy.value, ==, expected.value);
    g_assert_cmpint(energy.relative, ==, expected.relative);
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    g_autofree char *text = input_as_string(data, size);
    g_autoptr(GError) error = NULL;
    double number = 0;
    BreitEnergy energy;
    gboolean is_number = breit_number_parse(text, &number, NULL);
    if (!breit_energy_parse(text, &energy, &error)) {
        check_refusal(error);
        g_assert_false(is_number);
        return 0;
    }
    g_assert_true(isfinite(energy.value));
    g_assert_true(!is_number || number == energy.value);
    check_reads_back(breit_energy_exact(energy), energy);
    check_reads_back(breit_energy_display(energy, 17), energy);

    /* What the C library reads as a decimal number must mean the same here. */
    char *end = NULL;
    double reference = g_ascii_strtod(text, &end);
    g_assert_true(*end || reference == energy.value);
    return 0;
}
