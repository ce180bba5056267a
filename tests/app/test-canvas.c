/* The canvas by itself. Its event controllers are given the signals that GTK would send them. */
#include "harness.h"

#include "app/canvas/canvas.h"
#include "support/assert-close.h"

#include <adwaita.h>

typedef struct {
    GtkWidget *window;
    BreitCanvas *canvas;
    GString *log; /* of its signals */
} Fixture;

/* A line from (0, 0) to (1, top), with the dot in its middle. */
static void show_line(Fixture *fixture, double top)
{
    g_autoptr(BreitFigure) figure = breit_figure_new();
    g_autoptr(BreitCurve) curve = breit_curve_new_from((double[]){0, 1}, (double[]){0, top}, 2);
    breit_figure_add_series(figure, BREIT_SERIES_LINE, "main", "a line", curve);
    breit_figure_set_dot(figure, 0.5, top / 2, "boson.width", " M");
    figure->abscissa = BREIT_ABSCISSA_ROOT;
    breit_canvas_set_figure(fixture->canvas, figure);
}

static void log_plain(GtkWidget *canvas, GString *log)
{
    g_string_append_printf(log, "%s;",
                           g_signal_name(g_signal_get_invocation_hint(canvas)->signal_id));
}

static void log_dot(GString *log, const char *key, const char *value)
{
    g_string_append_printf(log, "%s=%s;", key, value);
}

static void log_abscissa(GString *log, int abscissa)
{
    g_string_append(log, abscissa == BREIT_ABSCISSA_SQUARE ? "s;" : "sqrt-s;");
}

static void set_up(Fixture *fixture, gconstpointer data G_GNUC_UNUSED)
{
    static const char *const plain[] = {"viewport-changed", "gesture-begin", "gesture-end",
                                        "enlarge"};
    *fixture = (Fixture){gtk_window_new(), BREIT_CANVAS(breit_canvas_new()), g_string_new(NULL)};
    for (size_t i = 0; i < G_N_ELEMENTS(plain); i++)
        g_signal_connect(fixture->canvas, plain[i], G_CALLBACK(log_plain), fixture->log);
    g_signal_connect_swapped(fixture->canvas, "dot-moved", G_CALLBACK(log_dot), fixture->log);
    g_signal_connect_swapped(fixture->canvas, "abscissa-changed", G_CALLBACK(log_abscissa),
                             fixture->log);
    show_line(fixture, 1);
    gtk_window_set_default_size(GTK_WINDOW(fixture->window), 600, 400);
    gtk_window_set_child(GTK_WINDOW(fixture->window), GTK_WIDGET(fixture->canvas));
    gtk_window_present(GTK_WINDOW(fixture->window));
    harness_wait_until(breit_canvas_get_layout(fixture->canvas) != NULL);
}

static void tear_down(Fixture *fixture, gconstpointer data G_GNUC_UNUSED)
{
    g_object_add_weak_pointer(G_OBJECT(fixture->canvas), (gpointer *)&fixture->canvas);
    gtk_window_destroy(GTK_WINDOW(fixture->window));
    harness_wait_until(fixture->canvas == NULL);
    g_string_free(fixture->log, TRUE);
}

static void assert_log(Fixture *fixture, const char *expected)
{
    g_assert_cmpstr(fixture->log->str, ==, expected);
    g_string_truncate(fixture->log, 0);
}

static gpointer controller(Fixture *fixture, GType type)
{
    g_autoptr(GListModel) controllers = gtk_widget_observe_controllers(GTK_WIDGET(fixture->canvas));
    for (guint i = 0; i < g_list_model_get_n_items(controllers); i++) {
        g_autoptr(GObject) item = g_list_model_get_item(controllers, i);
        if (G_OBJECT_TYPE(item) == type)
            return item;
    }
    g_assert_not_reached();
}

static BreitXy place_of(Fixture *fixture, double x, double y)
{
    breit_layout_to_surface(breit_canvas_get_layout(fixture->canvas), x, y, &x, &y);
    return (BreitXy){x, y};
}

static void drag(Fixture *fixture, BreitXy from, BreitXy to)
{
    gpointer gesture = controller(fixture, GTK_TYPE_GESTURE_DRAG);
    g_signal_emit_by_name(gesture, "drag-begin", from.x, from.y);
    g_signal_emit_by_name(gesture, "drag-update", to.x - from.x, to.y - from.y);
    g_signal_emit_by_name(gesture, "drag-end", to.x - from.x, to.y - from.y);
}

static void step(Fixture *fixture, const char *action, int direction)
{
    g_assert_true(gtk_widget_activate_action(GTK_WIDGET(fixture->canvas), action, "i", direction));
}

static void activate(Fixture *fixture, const char *action)
{
    g_assert_true(gtk_widget_activate_action(GTK_WIDGET(fixture->canvas), action, NULL));
}

static BreitRange shown_x(Fixture *fixture)
{
    return breit_layout_get_x(breit_canvas_get_layout(fixture->canvas)).range;
}

static double shown_top(Fixture *fixture)
{
    return breit_layout_get_y(breit_canvas_get_layout(fixture->canvas)).range.max;
}

/* What the canvas paints at a point, as 0xRRGGBB. */
static guint32 painted(Fixture *fixture, BreitXy at)
{
    GtkSnapshot *snapshot = gtk_snapshot_new();
    GTK_WIDGET_GET_CLASS(fixture->canvas)->snapshot(GTK_WIDGET(fixture->canvas), snapshot);
    g_autoptr(GskRenderNode) node = gtk_snapshot_free_to_node(snapshot);
    guint32 pixel = 0;
    cairo_surface_t *image =
        cairo_image_surface_create_for_data((guchar *)&pixel, CAIRO_FORMAT_ARGB32, 1, 1, 4);
    cairo_t *cr = cairo_create(image);
    cairo_translate(cr, -floor(at.x), -floor(at.y));
    gsk_render_node_draw(node, cr);
    cairo_destroy(cr);
    cairo_surface_destroy(image);
    return pixel & 0xffffff;
}

static void test_axes_hold_then_refit(Fixture *fixture, gconstpointer data G_GNUC_UNUSED)
{
    double top = shown_top(fixture);
    breit_canvas_set_holding(fixture->canvas, TRUE);
    show_line(fixture, 0.5);
    g_assert_cmpfloat(shown_top(fixture), ==, top);
    show_line(fixture, 3);
    g_assert_cmpfloat(shown_top(fixture), >, 3);
    show_line(fixture, 2);

    g_object_set(gtk_settings_get_default(), "gtk-enable-animations", TRUE, NULL);
    breit_canvas_set_holding(fixture->canvas, FALSE);
    g_assert_cmpfloat(shown_top(fixture), >, 3);
    harness_wait_until(shown_top(fixture) == 2 * top);
    g_object_set(gtk_settings_get_default(), "gtk-enable-animations", FALSE, NULL);
}

static void drag_line_to(Fixture *fixture, double top)
{
    breit_canvas_set_holding(fixture->canvas, TRUE);
    show_line(fixture, top);
    shown_top(fixture);
    breit_canvas_set_holding(fixture->canvas, FALSE);
}

static void test_steady_axes(Fixture *fixture, gconstpointer data G_GNUC_UNUSED)
{
    breit_canvas_set_steady(fixture->canvas, TRUE);
    double top = shown_top(fixture);
    drag_line_to(fixture, 0.15);
    g_assert_cmpfloat(shown_top(fixture), ==, top);
    drag_line_to(fixture, 3);
    double grown = shown_top(fixture);
    g_assert_cmpfloat(grown, >, 3);
    drag_line_to(fixture, 2);
    g_assert_cmpfloat(shown_top(fixture), ==, grown);
    drag_line_to(fixture, 0.8);
    g_assert_cmpfloat(shown_top(fixture), ==, top);
    activate(fixture, "plot.reset-zoom");
    assert_close(shown_top(fixture), 0.8 * top, 1e-9, 0);
}

static void test_lock(Fixture *fixture, gconstpointer data G_GNUC_UNUSED)
{
    double top = shown_top(fixture);
    g_assert_null(harness_look_for(fixture->canvas, GTK_TYPE_BUTTON, "Unlock"));
    activate(fixture, "plot.lock");
    assert_log(fixture, "viewport-changed;");
    /* These figures lack the viewport that a scene would give them. */
    breit_canvas_set_stale(fixture->canvas, TRUE);
    drag_line_to(fixture, 3);
    assert_close(shown_top(fixture), top, 1e-3, 0);
    harness_click(fixture->canvas, "Unlock");
    assert_close(shown_top(fixture), 3 * top, 1e-9, 0);
}

static void test_afterimage(Fixture *fixture, gconstpointer data G_GNUC_UNUSED)
{
    BreitXy start = place_of(fixture, 0.8, 0.8);
    BreitXy midway = place_of(fixture, 0.8, 0.56);
    breit_canvas_set_steady(fixture->canvas, TRUE);
    guint32 red = painted(fixture, start) >> 16;

    breit_canvas_set_holding(fixture->canvas, TRUE);
    show_line(fixture, 0.7);
    g_assert_cmphex(painted(fixture, midway), !=, 0xffffff);
    show_line(fixture, 0.4);
    g_assert_cmphex(painted(fixture, midway), ==, 0xffffff);
    breit_canvas_set_holding(fixture->canvas, FALSE);
    g_assert_cmpuint(painted(fixture, start) >> 16, >, red);
    g_assert_cmpuint(painted(fixture, start) >> 16, <, 0xf0);
    harness_wait_until(painted(fixture, start) == 0xffffff);
}

static void test_stale_figure_fades(Fixture *fixture, gconstpointer data G_GNUC_UNUSED)
{
    BreitXy dot = place_of(fixture, 0.5, 0.5);
    g_assert_cmphex(painted(fixture, dot), ==, 0x0072b2);
    breit_canvas_set_stale(fixture->canvas, TRUE);
    g_assert_false(breit_canvas_is_faded(fixture->canvas));
    harness_wait_until(breit_canvas_is_faded(fixture->canvas));
    g_assert_cmpuint(painted(fixture, dot) >> 16, >, 0x80);
    show_line(fixture, 1);
    g_assert_true(breit_canvas_is_faded(fixture->canvas));
    breit_canvas_set_stale(fixture->canvas, FALSE);
    g_assert_cmphex(painted(fixture, dot), ==, 0x0072b2);
}

static void test_only_a_current_figure_sets_the_viewport(Fixture *fixture,
                                                         gconstpointer data G_GNUC_UNUSED)
{
    step(fixture, "plot.zoom", 1);
    assert_close(shown_x(fixture).min, 1.0 / 6, 0, 1e-4);
    breit_canvas_set_stale(fixture->canvas, TRUE);
    show_line(fixture, 1);
    assert_close(shown_x(fixture).min, 1.0 / 6, 0, 1e-4);
    breit_canvas_set_stale(fixture->canvas, FALSE);
    g_assert_cmpfloat(shown_x(fixture).min, ==, 0);
}

static void test_pan_and_zoom(Fixture *fixture, gconstpointer data G_GNUC_UNUSED)
{
    drag(fixture, place_of(fixture, 0.7, 0.1), place_of(fixture, 0.9, 0.1));
    assert_log(fixture, "gesture-begin;viewport-changed;gesture-end;");
    assert_close(breit_canvas_get_viewport(fixture->canvas)->x.range.min, -0.2, 0, 1e-4);
    assert_close(shown_x(fixture).max, 0.8, 0, 1e-4);

    BreitXy at = place_of(fixture, 0.6, 0.2);
    gboolean handled = FALSE;
    g_signal_emit_by_name(controller(fixture, GTK_TYPE_EVENT_CONTROLLER_MOTION), "motion", at.x,
                          at.y);
    for (int i = 0; i < 2; i++)
        g_signal_emit_by_name(controller(fixture, GTK_TYPE_EVENT_CONTROLLER_SCROLL), "scroll", 0.0,
                              -1.0, &handled);
    assert_close(shown_x(fixture).max - shown_x(fixture).min, 1 / 1.44, 1e-3, 0);
    assert_close(place_of(fixture, 0.6, 0.2).x, at.x, 0, 0.2);
    harness_wait_until(g_str_has_suffix(fixture->log->str, "gesture-end;"));
    assert_log(fixture, "gesture-begin;viewport-changed;viewport-changed;gesture-end;");

    activate(fixture, "plot.reset-zoom");
    g_assert_cmpfloat(shown_x(fixture).max, ==, 1);
}

static void test_zoom_has_its_ends(Fixture *fixture, gconstpointer data G_GNUC_UNUSED)
{
    for (int direction = -1; direction <= 1; direction += 2) {
        for (int i = 0; i < 60; i++) {
            step(fixture, "plot.zoom", 40 * direction);
            g_assert_true(breit_range_is_set(breit_canvas_get_viewport(fixture->canvas)->x.range));
            g_assert_true(breit_range_is_set(shown_x(fixture)));
        }
    }
}

static void test_dot_sets_round_values(Fixture *fixture, gconstpointer data G_GNUC_UNUSED)
{
    drag(fixture, place_of(fixture, 0.5, 0.5), place_of(fixture, 0.2011, 0.9));
    assert_log(fixture, "gesture-begin;boson.width=0.2 M;gesture-end;");
    drag(fixture, place_of(fixture, 0.5, 0.5), place_of(fixture, -3, 0.5));
    assert_log(fixture, "gesture-begin;boson.width=0 M;gesture-end;");
    step(fixture, "plot.move-dot", 1);
    assert_log(fixture, "boson.width=0.52 M;");
}

static void log_both(GString *log, const char *x_key, const char *x, const char *y_key,
                     const char *y)
{
    g_string_append_printf(log, "%s=%s,%s=%s;", x_key, x, y_key, y);
}

static void test_dot_of_a_map(Fixture *fixture, gconstpointer data G_GNUC_UNUSED)
{
    g_autoptr(BreitFigure) figure = breit_figure_new();
    g_autoptr(BreitMapGrid) grid = breit_map_grid_new((double[]){1, 2}, 2, (double[]){0, 1}, 2);
    for (int i = 0; i < 4; i++)
        grid->z[i] = i;
    breit_axis_set_label(&figure->x, "$M$", NULL);
    breit_figure_set_map(figure, "main", NULL, grid);
    breit_figure_set_dot(figure, 1.5, 0.5, "boson.mass", NULL);
    breit_figure_set_dot_y_key(figure, "boson.width", " M");
    breit_canvas_set_figure(fixture->canvas, figure);
    g_signal_connect_swapped(fixture->canvas, "dot-placed", G_CALLBACK(log_both), fixture->log);

    drag(fixture, place_of(fixture, 1.5, 0.5), place_of(fixture, 1.2011, 0.8992));
    assert_log(fixture, "gesture-begin;boson.mass=1.2,boson.width=0.9 M;gesture-end;");
    step(fixture, "plot.move-dot-y", -1);
    step(fixture, "plot.move-dot", 1);
    assert_log(fixture, "boson.width=0.48 M;boson.mass=1.52;");
    step(fixture, "plot.read-y", 1);
    step(fixture, "plot.read-y", 1);
    gtk_test_accessible_assert_property(fixture->canvas, GTK_ACCESSIBLE_PROPERTY_DESCRIPTION,
                                        "M = 1.5; y = 0.51; z = 1.51");
}

static void test_legend_hides_a_curve(Fixture *fixture, gconstpointer data G_GNUC_UNUSED)
{
    const BreitLayout *layout = breit_canvas_get_layout(fixture->canvas);
    BreitXy at = {0, 0};
    for (int i = 0; breit_layout_part_at(layout, at).kind != BREIT_PART_KEY; i++) {
        g_assert_cmpint(i, <, 2400);
        div_t cell = div(i, 60);
        at = (BreitXy){10 * cell.rem, 10 * cell.quot};
    }
    BreitXy dot = place_of(fixture, 0.5, 0.5);
    g_signal_emit_by_name(controller(fixture, GTK_TYPE_GESTURE_CLICK), "released", 1, at.x, at.y);
    assert_log(fixture, "viewport-changed;");
    g_assert_true(breit_viewport_hides(breit_canvas_get_viewport(fixture->canvas), "main"));
    g_assert_cmphex(painted(fixture, dot), ==, 0xffffff);
    step(fixture, "plot.toggle-curve", 0);
    g_assert_cmphex(painted(fixture, dot), ==, 0x0072b2);
}

static void test_commands(Fixture *fixture, gconstpointer data G_GNUC_UNUSED)
{
    activate(fixture, "plot.log-y");
    g_assert_true(breit_layout_get_y(breit_canvas_get_layout(fixture->canvas)).log);
    activate(fixture, "plot.log-y");
    g_assert_cmpint(breit_canvas_get_viewport(fixture->canvas)->y.scale, ==, BREIT_SCALE_DEFAULT);
    activate(fixture, "plot.enlarge");
    activate(fixture, "plot.square");
    assert_log(fixture, "viewport-changed;viewport-changed;enlarge;gesture-begin;s;gesture-end;");

    step(fixture, "plot.read", 1);
    step(fixture, "plot.read", 1);
    gtk_test_accessible_assert_property(fixture->canvas, GTK_ACCESSIBLE_PROPERTY_DESCRIPTION,
                                        "x = 0.51; a line: 0.51");
    activate(fixture, "plot.menu");
    g_assert_nonnull(harness_find(fixture->canvas, GTK_TYPE_POPOVER_MENU, NULL));
}

static void test_dark_style(Fixture *fixture, gconstpointer data G_GNUC_UNUSED)
{
    AdwStyleManager *manager = adw_style_manager_get_default();
    adw_style_manager_set_color_scheme(manager, ADW_COLOR_SCHEME_FORCE_DARK);
    g_assert_cmphex(painted(fixture, (BreitXy){1, 1}), ==, 0x1e1e1e);
    breit_canvas_set_style(fixture->canvas, &(BreitPlotStyle){0}, FALSE);
    g_assert_cmphex(painted(fixture, (BreitXy){1, 1}), ==, 0xffffff);
    adw_style_manager_set_color_scheme(manager, ADW_COLOR_SCHEME_DEFAULT);
}

static void add(const char *path, void (*test)(Fixture *, gconstpointer))
{
    g_test_add(path, Fixture, NULL, set_up, test, tear_down);
}

int main(int argc, char **argv)
{
    harness_init(&argc, &argv);
    add("/canvas/axes-hold-then-refit", test_axes_hold_then_refit);
    add("/canvas/steady-axes", test_steady_axes);
    add("/canvas/lock", test_lock);
    add("/canvas/afterimage", test_afterimage);
    add("/canvas/stale-figure-fades", test_stale_figure_fades);
    add("/canvas/viewport-of-current-figure", test_only_a_current_figure_sets_the_viewport);
    add("/canvas/pan-and-zoom", test_pan_and_zoom);
    add("/canvas/zoom-has-its-ends", test_zoom_has_its_ends);
    add("/canvas/dot", test_dot_sets_round_values);
    add("/canvas/dot-of-a-map", test_dot_of_a_map);
    add("/canvas/legend", test_legend_hides_a_curve);
    add("/canvas/commands", test_commands);
    add("/canvas/dark-style", test_dark_style);
    return harness_run();
}
