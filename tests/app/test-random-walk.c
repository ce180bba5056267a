/* Works whatever controls the window shows, at random. BREIT_WALK_SEED and BREIT_WALK_STEPS choose
 * another or a longer walk.
 *
 * It repeats exactly. Between two steps the main loop either does not run at all, so that jobs
 * pile up, or runs until nothing is left that time could change. */
#include "app/harness.h"

#include "scene/file/builtin.h"
#include "scene/file/scene-file.h"
#include "support/environment.h"

#define STEPS_BETWEEN_CHECKS 50

static GRand *dice;
static GString *trail; /* every step, and the scene after it */

static guint roll(guint sides)
{
    return (guint)g_rand_int_range(dice, 0, (int)sides);
}

#define PICK(array) ((array)[roll(G_N_ELEMENTS(array))])

static void move_scale(gpointer scale)
{
    static const GtkScrollType keys[] = {GTK_SCROLL_STEP_LEFT, GTK_SCROLL_STEP_RIGHT,
                                         GTK_SCROLL_PAGE_LEFT, GTK_SCROLL_PAGE_RIGHT,
                                         GTK_SCROLL_START,     GTK_SCROLL_END};
    if (roll(3) == 0)
        g_signal_emit_by_name(scale, "move-slider", PICK(keys));
    else
        harness_move_scale(scale, g_rand_double(dice));
}

static void type_text(gpointer entry)
{
    static const char *const texts[] = {
        "0",   "1",    "0,3",   "−1",     "2",         "1e-9",        "4",           "1e7",
        "nan", "",     "1,000", "3 TeV",  "0.4 M",     "10 keV",      "couplings",   "1e300",
        "a.b", "<b>&", "$x_",   "Z′ # ;", "boson.n=0", "loop.g5=0.1", "boson.spin=0"};

    gtk_widget_grab_focus(entry);
    if (roll(4) == 0)
        gtk_editable_set_text(entry, PICK(texts));
    else
        harness_type(entry, PICK(texts));
}

/* These open the file chooser or leave the main page, and have tests of their own. */
static gboolean leads_away(GtkButton *button)
{
    static const char *const names[] = {"Measured", "Export", "Present", "_Recover"};
    g_autofree char *name = harness_name_of(button);

    for (gsize i = 0; name && i < G_N_ELEMENTS(names); i++)
        if (g_str_has_prefix(name, names[i]))
            return TRUE;
    return gtk_widget_get_ancestor(GTK_WIDGET(button), GTK_TYPE_WINDOW_CONTROLS) != NULL;
}

/* GTK cannot place the popover of a button that is scrolled off the screen. */
static gboolean is_scrolled_away(GtkWidget *widget)
{
    GtkWidget *window = GTK_WIDGET(gtk_widget_get_root(widget));
    graphene_rect_t bounds;

    return !gtk_widget_compute_bounds(widget, window, &bounds) || bounds.origin.y < 0 ||
           bounds.origin.y + bounds.size.height > (float)gtk_widget_get_height(window);
}

static void click(gpointer button)
{
    GtkWidget *parent = gtk_widget_get_parent(button);

    if (leads_away(button) || GTK_IS_DROP_DOWN(parent) ||
        (GTK_IS_MENU_BUTTON(parent) && is_scrolled_away(parent)))
        return;
    /* A click may remove the button's card, and its parent with it. */
    g_autoptr(GtkMenuButton) menu =
        GTK_IS_MENU_BUTTON(parent) ? g_object_ref(GTK_MENU_BUTTON(parent)) : NULL;
    gtk_widget_grab_focus(button);
    if (gtk_widget_get_root(button))
        g_signal_emit_by_name(button, "clicked");
    if (menu)
        gtk_menu_button_popdown(menu);
}

static void choose(gpointer drop_down)
{
    gtk_drop_down_set_selected(drop_down,
                               roll(g_list_model_get_n_items(gtk_drop_down_get_model(drop_down))));
}

static void flip(gpointer toggle)
{
    gtk_switch_set_active(toggle, !gtk_switch_get_active(toggle));
}

static void fold(gpointer expander)
{
    gtk_expander_set_expanded(expander, roll(4) != 0);
}

static void work_canvas(gpointer canvas)
{
    const BreitFigure *figure = breit_canvas_get_figure(canvas);

    if (roll(3) == 0) {
        g_signal_emit_by_name(canvas, "enlarge");
    } else if (figure && figure->dot.key) {
        g_autofree char *value =
            g_strdup_printf("%ue-2%s", roll(60), figure->dot.suffix ? figure->dot.suffix : "");
        g_signal_emit_by_name(canvas, "dot-moved", figure->dot.key, value);
    } else {
        g_signal_emit_by_name(canvas, "abscissa-changed",
                              roll(2) ? BREIT_ABSCISSA_ROOT : BREIT_ABSCISSA_SQUARE);
    }
}

static void choose_plot(gpointer button)
{
    size_t count;
    const BreitPlot *plots = breit_plots(&count);
    g_autofree char *action = g_strconcat("plots.show-", plots[roll(count)].name, NULL);

    if (is_scrolled_away(button))
        return;
    gtk_menu_button_popup(button);
    gtk_widget_activate_action(button, action, NULL);
    gtk_menu_button_popdown(button);
}

static void open_lesson(gpointer window)
{
    const char *const *names = breit_builtin_scene_names();
    breit_window_open_builtin(window, names[roll(g_strv_length((GStrv)names))]);
}

/* A toast goes away by itself, so its buttons are there or not as time has it. */
static gboolean is_in_toast(GtkWidget *widget)
{
    while (widget && !g_str_equal(gtk_widget_get_css_name(widget), "toast"))
        widget = gtk_widget_get_parent(widget);
    return widget != NULL;
}

static GPtrArray *find_controls(BreitWindow *window, GType type)
{
    GPtrArray *widgets = harness_find_all(window, type);

    for (guint i = widgets->len; i > 0; i--)
        if (is_in_toast(widgets->pdata[i - 1]))
            g_ptr_array_remove_index(widgets, i - 1);
    return widgets;
}

static void take_step(BreitWindow *window)
{
    const struct {
        GType type;
        void (*work)(gpointer widget);
    } moves[] = {
        {GTK_TYPE_SCALE, move_scale},     {GTK_TYPE_SCALE, move_scale},
        {GTK_TYPE_SCALE, move_scale},     {GTK_TYPE_ENTRY, type_text},
        {GTK_TYPE_ENTRY, type_text},      {GTK_TYPE_BUTTON, click},
        {GTK_TYPE_BUTTON, click},         {GTK_TYPE_BUTTON, click},
        {GTK_TYPE_BUTTON, click},         {GTK_TYPE_DROP_DOWN, choose},
        {GTK_TYPE_SWITCH, flip},          {GTK_TYPE_EXPANDER, fold},
        {BREIT_TYPE_CANVAS, work_canvas}, {GTK_TYPE_MENU_BUTTON, choose_plot},
    };
    guint move = roll(G_N_ELEMENTS(moves));
    g_autoptr(GPtrArray) widgets = find_controls(window, moves[move].type);

    if (roll(40) == 0) {
        open_lesson(window);
    } else if (widgets->len > 0) {
        GtkWidget *widget = widgets->pdata[roll(widgets->len)];
        g_autofree char *name = harness_name_of(widget);
        g_test_message("%s: %s", G_OBJECT_TYPE_NAME(widget), name ? name : "");
        g_string_append_printf(trail, "%s, one of %u\n", name ? name : "", widgets->len);
        if (gtk_widget_is_sensitive(widget))
            moves[move].work(widget);
    }
    g_autofree char *scene = breit_scene_to_text(harness_scene(window), NULL);
    g_string_append(trail, scene);
}

static void stop_playing(BreitWindow *window)
{
    g_autoptr(GPtrArray) buttons = harness_find_all(window, GTK_TYPE_TOGGLE_BUTTON);

    for (guint i = 0; i < buttons->len; i++)
        if (gtk_widget_has_css_class(buttons->pdata[i], "play"))
            gtk_toggle_button_set_active(buttons->pdata[i], FALSE);
}

/* Ends what the clock would end or move on, and only then lets the main loop run. */
static void come_to_rest(BreitWindow *window)
{
    BreitDocument *document = breit_window_get_document(window);

    stop_playing(window);
    /* A new gesture ends the one that a key sustains. */
    breit_document_begin_gesture(document);
    breit_document_end_gesture(document);
    harness_settle(window);
    while (harness_is_asking(window)) {
        g_free(harness_answer(window, "close"));
        harness_settle(window);
    }
}

static void check(BreitWindow *window)
{
    come_to_rest(window);
    harness_assert_plots_fresh(window);

    g_autofree char *text = breit_scene_to_text(harness_scene(window), NULL);
    g_autoptr(GError) error = NULL;
    g_autoptr(BreitScene) read = breit_scene_parse(text, strlen(text), "walk", NULL, NULL, &error);
    g_assert_no_error(error);
    g_assert_true(breit_scene_equal(read, harness_scene(window)));
}

/* GTK 4.8 moves on from a vanished widget in the next frame, and leaks it if another vanishes
 * first, which no user is quick enough for. */
static gboolean focus_has_vanished(BreitWindow *window)
{
    GtkWidget *focus = gtk_window_get_focus(GTK_WINDOW(window));
    return focus && !gtk_widget_get_mapped(focus);
}

/* Returns the trail. At each rest, the main loop runs on for `pause` microseconds. */
static char *walk(guint steps, gint64 pause)
{
    BreitWindow *window = harness_open_window();

    trail = g_string_new(NULL);
    dice = g_rand_new_with_seed(number_from_environment("BREIT_WALK_SEED", 1));
    for (guint step = 1; step <= steps; step++) {
        take_step(window);
        if (roll(3) == 0 || focus_has_vanished(window) || harness_is_asking(window)) {
            come_to_rest(window);
            gint64 until = g_get_monotonic_time() + pause;
            harness_wait_until(g_get_monotonic_time() >= until);
        }
        if (step % STEPS_BETWEEN_CHECKS == 0)
            check(window);
    }
    check(window);
    g_rand_free(dice);
    harness_close_window(window);
    return g_string_free(trail, FALSE);
}

static void test_random_walk(void)
{
    g_autofree char *taken = walk(number_from_environment("BREIT_WALK_STEPS", 400), 0);
    g_autofree char *digest = g_compute_checksum_for_string(G_CHECKSUM_SHA1, taken, -1);
    g_test_message("The trail's checksum is %s", digest);
}

static void test_walk_repeats(void)
{
    g_autofree char *quick = walk(STEPS_BETWEEN_CHECKS, 0);
    g_autofree char *slow = walk(STEPS_BETWEEN_CHECKS, G_USEC_PER_SEC / 5);
    g_assert_cmpstr(slow, ==, quick);
}

int main(int argc, char **argv)
{
    harness_init(&argc, &argv);
    g_test_add_func("/window/random-walk", test_random_walk);
    g_test_add_func("/window/walk-repeats", test_walk_repeats);
    return harness_run();
}
