/* The time from a slider's input to the frame that shows its plots, and the memory that 10,000
 * steps take. Both in the real window at 1280×720. */
#include "app/harness.h"

#include <math.h>
#include <unistd.h>

#include "physics/hadrons/cross-section.h"
#include "scene/file/builtin.h"
#include "scene/key-names.h"
#include "scene/setting.h"
#include "scene/slider-range.h"

#define INPUTS 200
#define FRAME_MS (1000.0 / 60)
#define MEMORY_STEPS 10000

typedef struct {
    BreitWindow *window;
    const char *path;
    int sent, painted;
    double values[INPUTS];
    gint64 sent_at[INPUTS];
    double latency_ms[INPUTS];
} Drag;

/* Over a quarter of the slider, towards its middle. No two inputs are alike, so that no cache can
 * answer; a whole number goes to its neighbour and back. */
static void plan_inputs(Drag *drag)
{
    const BreitScene *scene = harness_scene(drag->window);
    BreitSlider slider = breit_scene_get_slider(scene, drag->path);
    gboolean whole = breit_key_for_path(drag->path, NULL)->type == BREIT_KEY_WHOLE;
    double now = breit_setting_get_number(scene, drag->path);

    for (int i = 0; i < INPUTS; i++) {
        double part = 0.25 * (i + 1) / INPUTS;
        if (whole)
            drag->values[i] = now + (i + 1) % 2 * (now < slider.to ? 1 : -1);
        else if (slider.logarithmic && now != 0)
            drag->values[i] = now * pow(slider.to / slider.from,
                                        now * now < slider.from * slider.to ? part : -part);
        else
            drag->values[i] = now + (2 * now < slider.from + slider.to ? part : -part) *
                                        (slider.to - slider.from);
    }
}

/* GTK hands on a dragging pointer's motion once a frame, just before it paints. */
static gboolean send_input(GtkWidget *widget G_GNUC_UNUSED, GdkFrameClock *clock G_GNUC_UNUSED,
                           gpointer data)
{
    Drag *drag = data;

    drag->sent_at[drag->sent] = g_get_monotonic_time();
    g_autoptr(BreitScene) scene = breit_scene_copy(harness_scene(drag->window));
    g_assert_true(breit_setting_set_number(scene, drag->path, drag->values[drag->sent++], NULL));
    breit_document_apply(breit_window_get_document(drag->window), scene, NULL);
    return drag->sent < INPUTS;
}

/* An input that was skipped counts until a later one is shown. */
static void frame_painted(Drag *drag)
{
    const BreitScene *scene =
        breit_plot_view_get_shown_scene(breit_window_get_plot_view(drag->window));
    double value = breit_setting_get_number(scene, drag->path);
    int shown = drag->sent;

    while (shown > drag->painted && fabs(drag->values[shown - 1] - value) > 1e-12 * fabs(value))
        shown--;
    for (; drag->painted < shown; drag->painted++)
        drag->latency_ms[drag->painted] =
            (double)(g_get_monotonic_time() - drag->sent_at[drag->painted]) / 1000;
}

static int compare(const void *a, const void *b)
{
    return (*(const double *)a > *(const double *)b) - (*(const double *)a < *(const double *)b);
}

static void measure_drag(BreitWindow *window, const char *subject, const char *path)
{
    BreitDocument *document = breit_window_get_document(window);
    GdkFrameClock *clock = gtk_widget_get_frame_clock(GTK_WIDGET(window));
    Drag drag = {.window = window, .path = path};

    harness_settle(window);
    plan_inputs(&drag);
    gulong handler =
        g_signal_connect_swapped(clock, "after-paint", G_CALLBACK(frame_painted), &drag);
    breit_document_begin_gesture(document);
    gtk_widget_add_tick_callback(GTK_WIDGET(window), send_input, &drag, NULL);
    while (drag.painted < INPUTS) {
        g_main_context_iteration(NULL, TRUE);
        if (drag.sent == INPUTS)
            gdk_frame_clock_request_phase(clock, GDK_FRAME_CLOCK_PHASE_AFTER_PAINT);
    }
    breit_document_end_gesture(document);
    g_signal_handler_disconnect(clock, handler);
    harness_activate(window, "win.undo");

    qsort(drag.latency_ms, INPUTS, sizeof(double), compare);
    g_print("%-18s %-24s median %5.1f ms, 99th percentile %5.1f ms (%.2f frames)\n", subject, path,
            drag.latency_ms[INPUTS / 2], drag.latency_ms[INPUTS * 99 / 100 - 1],
            drag.latency_ms[INPUTS * 99 / 100 - 1] / FRAME_MS);
}

static BreitWindow *open_animated(void)
{
    BreitWindow *window = harness_open_window();
    g_object_set(gtk_settings_get_default(), "gtk-enable-animations", TRUE, NULL);
    return window;
}

static void show(BreitWindow *window, const char *lesson, const char *const *assignments)
{
    g_autoptr(BreitScene) scene = breit_builtin_scene_load(lesson, NULL, NULL);
    for (; assignments && *assignments; assignments++)
        g_assert_true(breit_scene_assign(scene, *assignments, NULL));
    breit_document_load(breit_window_get_document(window), scene, (BreitOrigin){0});
}

static void bench_lesson(gconstpointer lesson)
{
    BreitWindow *window = open_animated();
    show(window, lesson, NULL);

    g_auto(GStrv) sliders = breit_scene_get_list(harness_scene(window), "view.sliders");
    for (char **path = sliders; *path; path++)
        if (breit_key_has_slider(breit_key_for_path(*path, NULL)))
            measure_drag(window, lesson, *path);
    harness_close_window(window);
}

/* Each drag changes a setting on neither axis, so that every frame needs a new map. */
static void bench_maps(void)
{
    static const char *const plane[] = {"plot.p.x=boson.mass", "plot.p.y=boson.width/M",
                                        "plot.p.z=amu-ratio", "view.plots=p, spectral", NULL};
    BreitWindow *window = open_animated();

    show(window, "z-prime", plane);
    measure_drag(window, "neutral map", "boson.fermions.xi");
    show(window, "general-loop", plane);
    measure_drag(window, "fully broad map", "fermion.width");
    harness_close_window(window);
}

static void bench_views(void)
{
    BreitWindow *window = open_animated();
    size_t count;
    const BreitView *views = breit_views(&count);

    for (size_t i = 0; i < count; i++) {
        g_autofree char *view = g_strconcat("view.name=", views[i].name, NULL);
        show(window, "z-prime", (const char *[]){view, NULL});
        measure_drag(window, views[i].name, "boson.width");
    }
    harness_close_window(window);
}

/* An assignment of a file like BaBar's, with errors and 350 bins, to the data of `group`. */
static char *assign_experiment(const char *group, double scale)
{
    g_autoptr(GString) text =
        g_string_new("sqrt(s) low [GeV],sqrt(s) high [GeV],sigma [nb],error\n");
    for (int mev = 300; mev < 1000; mev += 2) {
        double sigma =
            scale * (1 + 0.01 * sin(mev)) * breit_pion_cross_section(pow((mev + 1) / 1e3, 2));
        g_string_append_printf(text, "%de-3,%de-3,%d,%d\n", mev, mev + 2, (int)sigma,
                               1 + (int)sigma / 100);
    }
    g_autofree char *path = harness_path(PATH_IN(group, "csv"));
    g_assert_true(g_file_set_contents(path, text->str, -1, NULL));
    return g_strdup_printf("%s.data=%s", group, path);
}

static void bench_data_sets(void)
{
    BreitWindow *window = open_animated();
    g_autofree char *first = assign_experiment("hvp", 1);
    g_autofree char *second = assign_experiment("compare.low.hvp", 0.97);
    g_autofree char *third = assign_experiment("compare.high.hvp", 1.03);

    show(window, "z-prime",
         (const char *[]){"view.name=hadrons", "hvp.sqrt-s-min=0.35", first, second, third, NULL});
    measure_drag(window, "three data sets", "boson.width");
    measure_drag(window, "three data sets", "hvp.sqrt-s-min");
    harness_close_window(window);
}

static double resident_megabytes(void)
{
    g_autofree char *pages = NULL;

    g_assert_true(g_file_get_contents("/proc/self/statm", &pages, NULL, NULL));
    return g_ascii_strtod(strchr(pages, ' '), NULL) * (double)sysconf(_SC_PAGESIZE) / 1e6;
}

static void bench_memory(void)
{
    BreitWindow *window = harness_open_window();
    BreitPlotView *plots = breit_window_get_plot_view(window);
    GtkRange *scales[] = {harness_find(window, GTK_TYPE_SCALE, "Width"),
                          harness_find(window, GTK_TYPE_SCALE, "Chirality"),
                          harness_find(window, GTK_TYPE_SCALE, "Mass")};

    for (int step = 1; step <= MEMORY_STEPS; step++) {
        gtk_range_set_value(scales[step / 100 % 3], 0.3 + 0.25 * sin(step * 0.05));
        /* The main loop paints at its own pace, up to 60 of these steps a second. */
        while (!breit_plot_view_is_current(plots))
            g_main_context_iteration(NULL, TRUE);
        if (step == 1000 || step % 2500 == 0)
            g_print("after %5d steps: %.1f MB resident\n", step, resident_megabytes());
    }
    harness_close_window(window);
}

int main(int argc, char **argv)
{
    harness_init(&argc, &argv);
    g_test_add_func("/window/views", bench_views);
    g_test_add_func("/window/data-sets", bench_data_sets);
    g_test_add_func("/window/maps", bench_maps);
    for (const char *const *lesson = breit_builtin_scene_names(); *lesson; lesson++) {
        g_autofree char *name = g_strconcat("/window/lessons/", *lesson, NULL);
        g_test_add_data_func(name, *lesson, bench_lesson);
    }
    g_test_add_func("/window/memory", bench_memory);
    return harness_run();
}
