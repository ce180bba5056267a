/* A 100 × 100 map of the neutral Z′ over its mass and width, against single points of that map. */
#include "scene/file/builtin.h"
#include "scene/key-names.h"
#include "scene/scan.h"
#include "scene/scene-physics.h"

#include <stdio.h>

#include "benchmarks/timing.h"

#define SIDE 100

typedef struct {
    BreitScan scan;
    double values[SIDE * SIDE];
    BreitLoop diagonal[SIDE];
    double alone[SIDE];
} Work;

static void compute_map(gpointer data)
{
    Work *work = data;
    breit_scan_collect(&work->scan, (double *[]){work->values}, NULL);
}

/* The bare physics, without a scene. */
static void compute_diagonal(gpointer data)
{
    Work *work = data;
    for (size_t i = 0; i < SIDE; i++) {
        BreitLoopResult result = {0};
        breit_loop_amu(&work->diagonal[i], BREIT_TOLERANCE_DRAFT, &result, NULL);
        work->alone[i] = result.total.value;
    }
}

int main(void)
{
    g_autoptr(BreitScene) scene = breit_builtin_scene_load("z-prime", NULL, NULL);
    g_auto(BreitVariable) mass = breit_variable_of(KEY_BOSON_MASS, NULL, FALSE);
    g_auto(BreitVariable) width = breit_variable_of(KEY_BOSON_WIDTH, NULL, TRUE);
    const BreitQuantity *amu = breit_quantity_find("amu", NULL);
    g_autofree Work *work = g_new0(Work, 1);
    double on_map[SIDE];

    work->scan = (BreitScan){
        scene,        {.tolerance = BREIT_TOLERANCE_DRAFT},
        &amu,         1,
        .threads = 1, .axes = {{&mass, {0.1, 10, SIDE, TRUE}}, {&width, {0.01, 1, SIDE}}}};
    for (guint i = 0; i < SIDE; i++) {
        breit_variable_set(&mass, scene, breit_steps_value(&work->scan.axes[0].steps, i), NULL);
        breit_variable_set(&width, scene, breit_steps_value(&work->scan.axes[1].steps, i), NULL);
        breit_scene_get_loop(scene, &work->diagonal[i], NULL);
    }

    double map = best_seconds(compute_map, work);
    double point = best_seconds(compute_diagonal, work) / SIDE;
    for (size_t i = 0; i < SIDE; i++)
        on_map[i] = work->values[i * SIDE + i];
    double difference = largest_relative_difference(SIDE, on_map, work->alone);
    printf("map %.2f ms on one thread, single point %.4f ms: the map costs %.0f points\n",
           1e3 * map, 1e3 * point, map / point);
    printf("they agree to %.0e along the diagonal\n", difference);
    return difference < 1e-6 ? 0 : 1;
}
