/* The time from a slider's input to the frame that shows its plots, and the memory that 10,000
 * steps take. Both in the real window at 1280×720, on the opening scene. */
#include "app/harness.h"

#include <math.h>
#include <unistd.h>

#define INPUTS 600
#define FRAME_MS (1000.0 / 60)
#define MEMORY_STEPS 10000

typedef struct {
    BreitWindow *window;
    GtkRange *scale;
    int sent, painted;
    gint64 sent_at[INPUTS];
    double latency_ms[INPUTS];
} Drag;

/* No two are alike, so that no cache can answer and each frame tells which input it shows. */
static double width_of_input(int index)
{
    return 0.1 + 0.001 * index;
}

/* GTK hands on a dragging pointer's motion once a frame, just before it paints. */
static gboolean send_input(GtkWidget *widget G_GNUC_UNUSED, GdkFrameClock *clock G_GNUC_UNUSED,
                           gpointer data)
{
    Drag *drag = data;

    drag->sent_at[drag->sent] = g_get_monotonic_time();
    gtk_range_set_value(drag->scale, width_of_input(drag->sent++));
    return drag->sent < INPUTS;
}

/* An input that was skipped counts until a later one is shown. */
static void frame_painted(Drag *drag)
{
    const BreitScene *shown =
        breit_plot_view_get_shown_scene(breit_window_get_plot_view(drag->window));
    double width = breit_scene_get_relative(shown, "boson.width");

    for (; drag->painted < drag->sent && width_of_input(drag->painted) < width + 1e-6;
         drag->painted++)
        drag->latency_ms[drag->painted] =
            (double)(g_get_monotonic_time() - drag->sent_at[drag->painted]) / 1000;
}

static int compare(const void *a, const void *b)
{
    return (*(const double *)a > *(const double *)b) - (*(const double *)a < *(const double *)b);
}

static void measure_drag(BreitWindow *window, const BreitView *view)
{
    g_autofree char *action = g_strconcat("win.view::", view->name, NULL);
    Drag drag = {.window = window, .scale = harness_find(window, GTK_TYPE_SCALE, "Width")};
    GdkFrameClock *clock = gtk_widget_get_frame_clock(GTK_WIDGET(window));

    harness_activate(window, action);
    gtk_range_set_value(drag.scale, width_of_input(-1));
    harness_settle(window);

    gulong handler =
        g_signal_connect_swapped(clock, "after-paint", G_CALLBACK(frame_painted), &drag);
    gtk_widget_add_tick_callback(GTK_WIDGET(window), send_input, &drag, NULL);
    while (drag.painted < INPUTS) {
        g_main_context_iteration(NULL, TRUE);
        if (drag.sent == INPUTS)
            gdk_frame_clock_request_phase(clock, GDK_FRAME_CLOCK_PHASE_AFTER_PAINT);
    }
    g_signal_handler_disconnect(clock, handler);

    double rate = (INPUTS - 1) * 1e6 / (double)(drag.sent_at[INPUTS - 1] - drag.sent_at[0]);
    qsort(drag.latency_ms, INPUTS, sizeof(double), compare);
    g_print("%-14s median %5.1f ms (%.2f frames), 99th percentile %5.1f ms (%.2f frames), "
            "%.0f frames/s\n",
            view->name, drag.latency_ms[INPUTS / 2], drag.latency_ms[INPUTS / 2] / FRAME_MS,
            drag.latency_ms[INPUTS * 99 / 100], drag.latency_ms[INPUTS * 99 / 100] / FRAME_MS,
            rate);
}

static void bench_latency(void)
{
    BreitWindow *window = harness_open_window();
    size_t count;
    const BreitView *views = breit_views(&count);

    g_object_set(gtk_settings_get_default(), "gtk-enable-animations", TRUE, NULL);
    for (size_t i = 0; i < count; i++)
        measure_drag(window, &views[i]);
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
    g_test_add_func("/window/latency", bench_latency);
    g_test_add_func("/window/memory", bench_memory);
    return harness_run();
}
