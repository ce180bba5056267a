/* Times a step of each slider on the opening view, computed and drawn at 1280×720, and prints the
 * times and the view's curves as JSON for slider-step.py. */
#include "figures/views.h"
#include "formats/number-write.h"
#include "scene/file/builtin.h"

#include <stdio.h>

#include "benchmarks/timing.h"

#define WIDTH 1280
#define HEIGHT 720
#define STEPS 61

typedef struct {
    const char *name, *key;
    double from, step;
    int positions; /* before it starts again */
} Slider;

static int compare_doubles(gconstpointer a, gconstpointer b)
{
    return (*(const double *)a > *(const double *)b) - (*(const double *)a < *(const double *)b);
}

static double median(double *values)
{
    qsort(values, STEPS, sizeof *values, compare_doubles);
    return values[STEPS / 2];
}

static void time_slider(const Slider *slider, const BreitScene *opening, cairo_t *cr)
{
    g_autoptr(BreitFigureCache) cache = breit_figure_cache_new();
    g_autoptr(BreitScene) scene = breit_scene_copy(opening);
    double computing[STEPS], total[STEPS];
    for (int i = 0; i < STEPS; i++) {
        double start = thread_seconds();
        breit_scene_set_number(scene, slider->key,
                               slider->from + slider->step * (i % slider->positions), NULL);
        g_autoptr(BreitViewResult) view =
            breit_view_build(breit_view_of_scene(scene), scene, cache, NULL);
        computing[i] = thread_seconds() - start;
        g_autoptr(BreitSheet) sheet = breit_sheet_new_for_figures(view->figures);
        breit_sheet_draw(sheet, &(BreitPlotStyle){0}, cr, WIDTH, HEIGHT);
        cairo_surface_flush(cairo_get_target(cr));
        total[i] = thread_seconds() - start;
    }
    printf("\"%s\": {\"computing\": %s, \"total\": %s}", slider->name,
           breit_number_exact(median(computing)).text, breit_number_exact(median(total)).text);
}

static void print_values(const double *values, size_t count)
{
    for (size_t i = 0; i < count; i++)
        printf("%s%s", i ? ", " : "[", breit_number_exact(values[i]).text);
    printf("]");
}

static void print_curves(const BreitScene *scene)
{
    g_autoptr(BreitViewResult) view =
        breit_view_build(breit_view_of_scene(scene), scene, NULL, NULL);
    for (guint i = 0; i < view->figures->len; i++) {
        const BreitFigure *figure = view->figures->pdata[i];
        const BreitCurve *curve = ((const BreitSeries *)figure->series->pdata[0])->curve;
        printf("%s\"%s\": [", i ? ", " : "", ((const BreitPlot *)view->plots->pdata[i])->name);
        print_values(curve->x, curve->n);
        printf(", ");
        print_values(curve->y, curve->n);
        printf("]");
    }
}

int main(void)
{
    static const Slider sliders[] = {
        {"mass", "boson.mass", 0.7, 0.004, STEPS},
        {"width", "boson.width", 0.1, 0.004, STEPS},
        {"chirality", "boson.fermions.xi", -0.9, 0.03, STEPS},
        {"threshold power", "boson.scalars.r", 1, 1, 3},
        {"convergence index", "boson.n", 1, 1, 3},
    };
    g_autoptr(BreitScene) scene = breit_builtin_scene_load("z-prime", NULL, NULL);
    cairo_surface_t *surface = cairo_image_surface_create(CAIRO_FORMAT_RGB24, WIDTH, HEIGHT);
    cairo_t *cr = cairo_create(surface);

    printf("{\"sliders\": {");
    for (size_t i = 0; i < G_N_ELEMENTS(sliders); i++) {
        printf("%s", i ? ", " : "");
        time_slider(&sliders[i], scene, cr);
    }
    printf("}, \"curves\": {");
    print_curves(scene);
    printf("}}\n");

    cairo_destroy(cr);
    cairo_surface_destroy(surface);
    return 0;
}
