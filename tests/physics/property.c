#include "property.h"

#include "support/environment.h"

static guint reference_count, sharp_count;

void note_reference(double error, double size)
{
    g_assert_cmpfloat(error, <, G_MAXDOUBLE);
    if (size == 0)
        return;
    reference_count++;
    sharp_count += error <= 1e-9 * size;
}

static void check_seed(const Property *property, guint32 seed)
{
    g_autoptr(GRand) rand = g_rand_new_with_seed(seed);
    if (g_test_verbose())
        g_test_message("seed %u", seed);
    property->check(rand);
}

static void run_property(gconstpointer data)
{
    const Property *property = data;
    guint32 first = number_from_environment("BREIT_PROPERTY_FIRST", 0);
    guint32 count = number_from_environment("BREIT_PROPERTY_SCENES", 400);
    reference_count = sharp_count = 0;
    for (size_t i = 0; i < property->hard_seed_count; i++)
        check_seed(property, property->hard_seeds[i]);
    for (guint32 seed = first; seed < first + count; seed++)
        if (seed % property->every == 0)
            check_seed(property, seed);

    if (reference_count > 0)
        g_test_message("%u of %u references are good to 1e-9", sharp_count, reference_count);
    g_assert_cmpfloat(sharp_count, >=, 0.9 * reference_count);
}

int run_properties(int argc, char **argv, size_t count, const Property *properties)
{
    g_test_init(&argc, &argv, NULL);
    for (size_t i = 0; i < count; i++)
        g_test_add_data_func(properties[i].path, &properties[i], run_property);
    return g_test_run();
}
