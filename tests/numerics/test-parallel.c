#include "numerics/parallel.h"

#define SIDE 40

static void count_visit(size_t index, gpointer visits)
{
    ((int *)visits)[index]++;
}

static void visit_row(size_t row, gpointer visits)
{
    breit_parallel_for(SIDE, 0, count_visit, (int *)visits + row * SIDE);
}

static void test_each_once(void)
{
    for (unsigned threads = 0; threads <= 5; threads++) {
        int visits[SIDE * SIDE] = {0};
        breit_parallel_for(0, threads, count_visit, visits);
        breit_parallel_for(SIDE, threads, visit_row, visits);
        for (size_t i = 0; i < G_N_ELEMENTS(visits); i++)
            g_assert_cmpint(visits[i], ==, 1);
    }
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/parallel/each-once", test_each_once);
    return g_test_run();
}
