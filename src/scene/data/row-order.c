#include "scene/data/row-order.h"

#include <math.h>

/* Shorter runs come about by chance in rows that are not sorted. */
#define SHORTEST_RUN 3

static double energy_at(const GArray *list, guint index)
{
    return g_array_index(list, BreitSample, index).x;
}

/* The first index after `from` at which the energies go against `direction`. */
static guint end_of_run(const GArray *list, guint from, double direction)
{
    guint end = from + 1;
    while (end < list->len && direction * (energy_at(list, end) - energy_at(list, end - 1)) >= 0)
        end++;
    return end;
}

guint breit_samples_find_second_set(const GArray *list)
{
    if (list->len < 2 * SHORTEST_RUN)
        return 0;

    double direction = copysign(1, energy_at(list, SHORTEST_RUN - 1) - energy_at(list, 0));
    guint second = end_of_run(list, 0, direction);
    if (second < SHORTEST_RUN || second == list->len)
        return 0;

    guint third = end_of_run(list, second, direction);
    gboolean overlap = direction * (energy_at(list, third - 1) - energy_at(list, 0)) > 0;
    return overlap && third - second >= SHORTEST_RUN ? g_array_index(list, BreitSample, second).line
                                                     : 0;
}
