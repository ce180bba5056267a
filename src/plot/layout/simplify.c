/* Douglas and Peucker's algorithm. */
#include "plot/layout/plane.h"

#include <math.h>

static void add_part(GArray *path, const BreitXy *points, guint n, double tolerance)
{
    g_autofree guint *ends = g_new(guint, n); /* of the stretches that are still to do */
    guint depth = 0;
    g_array_append_val(path, points[0]);
    if (n > 1)
        ends[depth++] = n - 1;
    for (guint start = 0; depth > 0;) {
        guint end = ends[depth - 1];
        guint farthest = end;
        double most = tolerance * tolerance;
        for (guint i = start + 1; i < end; i++) {
            double distance = breit_squared_distance_to_line(points[i], points[start], points[end]);
            if (distance > most) {
                most = distance;
                farthest = i;
            }
        }
        if (farthest != end) {
            ends[depth++] = farthest;
            continue;
        }
        g_array_append_val(path, points[end]);
        start = end;
        depth--;
    }
    breit_path_end(path);
}

void breit_path_add_simplified(GArray *path, const GArray *dense, double tolerance)
{
    const BreitXy *points = (const BreitXy *)(gpointer)dense->data;
    for (guint first = 0, i = 0; i < dense->len; i++) {
        if (!isnan(points[i].x))
            continue;
        if (i > first)
            add_part(path, points + first, i - first, tolerance);
        first = i + 1;
    }
}
