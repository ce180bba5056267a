/* The list of scenes and presenter mode, in the real window. */
#include "app/controls/key-slider.h"
#include "app/course/course.h"
#include "app/course/presenter.h"
#include "app/course/scene-list.h"
#include "app/course/trying.h"
#include "app/drafts.h"
#include "app/harness.h"
#include "app/worker.h"
#include "plot/layout/parts.h"
#include "scene/file/builtin.h"

#include <glib/gstdio.h>

static BreitOrigin origin_of(BreitWindow *window)
{
    return breit_document_get_origin(breit_window_get_document(window));
}

static guint count_widgets(gpointer root, GType type)
{
    g_autoptr(GPtrArray) found = harness_find_all(root, type);
    return found->len;
}

static BreitPresenter *await_slide(BreitWindow *window)
{
    BreitPresenter *presenter = harness_find(window, BREIT_TYPE_PRESENTER, NULL);

    breit_worker_drain_all();
    harness_wait_until(breit_plot_view_is_current(breit_presenter_get_plot_view(presenter)));
    harness_await_frame(window);
    return presenter;
}

static BreitPresenter *activate(BreitWindow *window, const char *action)
{
    harness_activate(window, action);
    return await_slide(window);
}

static void assert_title(BreitWindow *window, const char *title)
{
    g_assert_cmpstr(breit_scene_get_string(harness_scene(window), "scene.title"), ==, title);
    harness_find(await_slide(window), GTK_TYPE_LABEL, title);
}

static void test_scene_list(void)
{
    const char *const *names = breit_builtin_scene_names();
    BreitWindow *window = harness_open_window();

    gtk_menu_button_popup(breit_window_get_scenes_button(window));
    GtkWidget *list = harness_find(window, BREIT_TYPE_SCENE_LIST, NULL);
    breit_worker_drain_all();
    g_autoptr(GPtrArray) pictures = harness_find_all(list, GTK_TYPE_PICTURE);
    g_assert_cmpuint(pictures->len, ==, g_strv_length((GStrv)names));
    for (guint i = 0; i < pictures->len; i++)
        g_assert_nonnull(gtk_picture_get_paintable(pictures->pdata[i]));

    harness_find(list, GTK_TYPE_LABEL, "Real particles");
    g_autoptr(GPtrArray) cards = harness_find_all(list, GTK_TYPE_FLOW_BOX_CHILD);
    g_assert_true(gtk_widget_has_css_class(cards->pdata[0], "open"));
    gtk_widget_activate(cards->pdata[3]);
    g_assert_cmpstr(origin_of(window).builtin, ==, names[3]);
    g_assert_false(gtk_widget_get_visible(list));
    harness_close_window(window);
}

static void test_close_while_drawing_thumbnails(void)
{
    BreitWindow *window = harness_open_window();

    gtk_menu_button_popup(breit_window_get_scenes_button(window));
    g_autoptr(GPtrArray) pictures =
        harness_find_all(harness_find(window, BREIT_TYPE_SCENE_LIST, NULL), GTK_TYPE_PICTURE);
    gtk_menu_button_popdown(breit_window_get_scenes_button(window));
    harness_close_window(window);
    breit_worker_drain_all();
    g_assert_null(gtk_picture_get_paintable(pictures->pdata[pictures->len - 1]));
}

static void test_whole_course(void)
{
    const char *const *names = breit_builtin_scene_names();
    BreitWindow *window = harness_open_window();
    BreitPresenter *presenter = activate(window, "win.present");

    g_assert_false(g_action_group_get_action_enabled(G_ACTION_GROUP(window), "previous-scene"));
    for (guint i = 0; names[i]; i++) {
        g_assert_cmpstr(origin_of(window).builtin, ==, names[i]);
        g_auto(GStrv) sliders = breit_scene_get_list(harness_scene(window), "view.sliders");
        g_assert_cmpuint(count_widgets(window, BREIT_TYPE_KEY_SLIDER) +
                             count_widgets(presenter, GTK_TYPE_DROP_DOWN),
                         ==, g_strv_length(sliders));
        g_assert_cmpuint(count_widgets(presenter, BREIT_TYPE_CANVAS), >, 0);
        harness_find(presenter, GTK_TYPE_LABEL,
                     breit_scene_get_string(harness_scene(window), "scene.caption"));
        activate(window, "win.next-scene");
    }
    g_assert_false(g_action_group_get_action_enabled(G_ACTION_GROUP(window), "next-scene"));
    harness_activate(window, "win.present");
    harness_assert_plots_fresh(window);
    harness_close_window(window);
}

static void test_light_while_presenting(void)
{
    AdwStyleManager *style = adw_style_manager_get_default();
    BreitWindow *window = harness_open_window();

    harness_activate(window, "win.color-scheme::dark");
    activate(window, "win.present");
    g_assert_false(adw_style_manager_get_dark(style));
    harness_activate(window, "win.present");
    g_assert_true(adw_style_manager_get_dark(style));
    harness_activate(window, "win.color-scheme::system");
    activate(window, "win.present");
    harness_close_window(window);
}

static void test_changes_are_kept(void)
{
    BreitWindow *window = harness_open_window();
    BreitPresenter *presenter = activate(window, "win.present");

    harness_move_scale(harness_find(presenter, GTK_TYPE_SCALE, "Width"), 0.6);
    g_autoptr(BreitScene) changed = breit_scene_copy(harness_scene(window));
    activate(window, "win.next-scene");
    activate(window, "win.previous-scene");
    g_assert_true(breit_scene_equal(changed, harness_scene(window)));
    g_assert_true(breit_document_is_modified(breit_window_get_document(window)));

    harness_close_window(window);
}

static guint count_drafts(void)
{
    g_autoptr(GPtrArray) drafts = breit_drafts_list(G_MAXUINT);
    return drafts->len;
}

static void test_trying_is_no_unsaved_work(void)
{
    guint drafts = count_drafts();
    BreitWindow *window = harness_open_window();
    BreitPresenter *presenter = activate(window, "win.present");

    while (g_action_group_get_action_enabled(G_ACTION_GROUP(window), "next-scene")) {
        g_autoptr(GPtrArray) scales = harness_find_all(presenter, GTK_TYPE_SCALE);
        for (guint i = 0; i < scales->len; i++)
            harness_move_scale(scales->pdata[i], 0.45);
        harness_activate(window, "win.lock-axes");
        g_assert_false(breit_document_holds_work(breit_window_get_document(window)));
        activate(window, "win.next-scene");
    }
    harness_activate(window, "win.present");
    g_assert_null(harness_look_for(window, GTK_TYPE_LABEL, "Your unsaved changes"));
    g_assert_cmpuint(count_drafts(), ==, drafts);

    activate(window, "win.present");
    harness_activate(window, "win.pin");
    activate(window, "win.previous-scene");
    harness_activate(window, "win.present");
    harness_find(window, GTK_TYPE_LABEL, "Your unsaved changes to 1 scene were set aside");
    g_assert_cmpuint(count_drafts(), ==, drafts + 1);
    harness_close_window(window);
}

static BreitCanvas *first_canvas(BreitWindow *window)
{
    return breit_plot_view_get_canvas(breit_plot_view_in(window), 0);
}

static BreitAxes shown_axes(BreitWindow *window)
{
    const BreitLayout *layout = breit_canvas_get_layout(first_canvas(window));
    return (BreitAxes){breit_layout_get_x(layout), breit_layout_get_y(layout)};
}

static void set_setting(BreitWindow *window, const char *path, const char *text)
{
    g_assert_true(breit_document_set_text(breit_window_get_document(window), path, text, NULL));
    breit_worker_drain_all();
    harness_await_frame(window);
}

static void test_axes_are_held(void)
{
    BreitWindow *window = harness_open_window();

    breit_window_open_builtin(window, "rho-meson");
    activate(window, "win.present");
    BreitAxes prepared = shown_axes(window);
    set_setting(window, "boson.width", "0.3 M");
    g_assert_true(breit_axes_equal(shown_axes(window), prepared));

    /* The plot's own range shrinks, but its curve must not end in mid-air. */
    set_setting(window, "boson.mass", "0.45");
    const BreitFigure *figure = breit_canvas_get_figure(first_canvas(window));
    g_assert_cmpfloat(figure->x.max, <, prepared.x.range.max);
    g_assert_cmpfloat(shown_axes(window).x.range.max, ==, prepared.x.range.max);
    for (guint i = 0; i < figure->series->len; i++) {
        const BreitCurve *curve = ((BreitSeries *)figure->series->pdata[i])->curve;
        g_assert_cmpfloat(curve->x[curve->n - 1], >=, prepared.x.range.max);
    }
    g_assert_false(breit_range_is_set(breit_canvas_get_viewport(first_canvas(window))->x.range));
    harness_close_window(window);
}

static void test_lock(void)
{
    BreitWindow *window = harness_open_window();
    g_autoptr(BreitScene) opened = breit_scene_copy(harness_scene(window));
    double top = shown_axes(window).y.range.max;

    harness_activate(window, "win.lock-axes");
    set_setting(window, "boson.width", "0.6 M");
    g_assert_cmpfloat_with_epsilon(shown_axes(window).y.range.max, top, 1e-3 * top);
    g_autoptr(GVariant) state =
        g_action_group_get_action_state(G_ACTION_GROUP(window), "lock-axes");
    g_assert_true(g_variant_get_boolean(state));

    harness_activate(window, "win.lock-axes");
    harness_settle(window);
    g_assert_cmpfloat(shown_axes(window).y.range.max, <, 0.8 * top);
    for (int step = 0; step < 3; step++)
        harness_activate(window, "win.undo");
    g_assert_true(breit_scene_equal(harness_scene(window), opened));
    harness_close_window(window);
}

static gboolean legend_names(BreitWindow *window, const char *id)
{
    GtkWidget *canvas = GTK_WIDGET(first_canvas(window));
    const BreitLayout *layout = breit_canvas_get_layout(first_canvas(window));

    for (int x = 0; x < gtk_widget_get_width(canvas); x += 8)
        for (int y = 0; y < gtk_widget_get_height(canvas); y += 8) {
            BreitPart part = breit_layout_part_at(layout, (BreitXy){x, y});
            if (part.kind == BREIT_PART_CURVE && g_str_equal(part.id, id))
                return TRUE;
        }
    return FALSE;
}

static void test_what_was_prepared(void)
{
    BreitWindow *window = harness_open_window();

    set_setting(window, "plot.spectral.hidden", "constant-width");
    harness_activate(window, "win.enlarge");
    harness_settle(window);
    g_assert_true(legend_names(window, "constant-width"));
    g_assert_cmpuint(count_widgets(activate(window, "win.present"), BREIT_TYPE_CANVAS), ==, 1);
    g_assert_false(legend_names(window, "constant-width"));
    g_assert_cmpuint(count_widgets(activate(window, "win.next-scene"), BREIT_TYPE_CANVAS), ==, 2);
    g_assert_cmpuint(count_widgets(activate(window, "win.previous-scene"), BREIT_TYPE_CANVAS), ==,
                     1);
    g_assert_cmpuint(count_widgets(activate(window, "win.enlarge"), BREIT_TYPE_CANVAS), ==, 3);
    harness_close_window(window);
}

static void test_choose_sliders(void)
{
    BreitWindow *window = harness_open_window();

    breit_document_set_text(breit_window_get_document(window), "view.sliders", NULL, NULL);
    BreitPresenter *presenter = activate(window, "win.present");
    g_assert_cmpuint(count_widgets(presenter, BREIT_TYPE_KEY_SLIDER), ==, 1);
    GtkMenuButton *chooser = harness_find(presenter, GTK_TYPE_MENU_BUTTON, "Choose Sliders");
    gtk_menu_button_popup(chooser);
    gtk_check_button_set_active(harness_find(presenter, GTK_TYPE_CHECK_BUTTON, "Mass"), TRUE);
    gtk_check_button_set_active(harness_find(presenter, GTK_TYPE_CHECK_BUTTON, "Width"), FALSE);
    gtk_menu_button_popdown(chooser);
    g_autofree char *sliders = breit_scene_get_text(harness_scene(window), "view.sliders");
    g_assert_cmpstr(sliders, ==, "boson.mass");
    g_assert_cmpuint(count_widgets(presenter, BREIT_TYPE_KEY_SLIDER), ==, 1);

    gtk_menu_button_popup(chooser);
    gtk_check_button_set_active(harness_find(presenter, GTK_TYPE_CHECK_BUTTON, "Lepton"), TRUE);
    gtk_menu_button_popdown(chooser);
    gtk_drop_down_set_selected(harness_find(presenter, GTK_TYPE_DROP_DOWN, "Lepton"), 2);
    g_assert_true(breit_scene_is(harness_scene(window), "loop.lepton", "tau"));
    harness_close_window(window);
}

/* Asks anew each time, since a slide can shrink only as far as its present type allows. */
static gboolean resize(BreitWindow *window, int width, int height)
{
    GdkSurface *surface = gtk_native_get_surface(GTK_NATIVE(window));

    gtk_window_set_default_size(GTK_WINDOW(window), width, height);
    harness_await_frame(window);
    return gdk_surface_get_width(surface) == width && gdk_surface_get_height(surface) == height;
}

/* Type follows the window, and the slide never needs more room than a small projector has. */
static void test_sizes(void)
{
    BreitWindow *window = harness_open_window();
    BreitPresenter *presenter = activate(window, "win.present");
    GtkWidget *title = harness_find(presenter, GTK_TYPE_LABEL, NULL);
    int usual = gtk_widget_get_height(title);

    gtk_window_unfullscreen(GTK_WINDOW(window));
    harness_wait_until(resize(window, 1900, 1070) && gtk_widget_get_height(title) > usual);
    harness_wait_until(resize(window, 1024, 600));
    harness_close_window(window);
}

/* In the order 1, 2, 10, of which 2 is broken. */
static char *make_talk(void)
{
    static const char *const files[][2] = {
        {"10 last.BREIT", "[scene]\ntitle = Last\n[boson]\nmass = 3"},
        {"2 broken.breit", "[boson]\nmas = 2"},
        {"1 first.breit", "[scene]\ntitle = <b>First & best\n[boson]\nmass = 1"},
        {"notes.txt", "not a scene"},
    };
    char *folder = g_mkdtemp(harness_path("talk-XXXXXX"));

    for (gsize i = 0; i < G_N_ELEMENTS(files); i++) {
        g_autofree char *path = g_build_filename(folder, files[i][0], NULL);
        g_assert_true(g_file_set_contents(path, files[i][1], -1, NULL));
    }
    return folder;
}

static gboolean open_files(BreitWindow *window, const char *folder, const char *const *names)
{
    g_autoptr(GListStore) files = g_list_store_new(G_TYPE_FILE);

    for (; *names; names++) {
        g_autoptr(GFile) file = g_file_new_build_filename(folder, *names, NULL);
        g_list_store_append(files, file);
    }
    gboolean opened = breit_course_open_files(window, G_LIST_MODEL(files));
    breit_worker_drain_all();
    return opened;
}

static void test_folder_of_open_file(void)
{
    g_autofree char *folder = make_talk();
    g_autofree char *last = g_build_filename(folder, "10 last.BREIT", NULL);
    BreitWindow *window = harness_open_window();

    breit_window_open_file(window, last);
    breit_worker_drain_all();
    harness_find(activate(window, "win.present"), GTK_TYPE_LABEL, "Scene 3 of 3");
    activate(window, "win.previous-scene");
    g_autofree char *broken = g_build_filename(folder, "2 broken.breit", NULL);
    harness_find(window, GTK_TYPE_LABEL, broken);
    activate(window, "win.previous-scene");
    assert_title(window, "<b>First & best");

    breit_window_open_builtin(window, breit_builtin_scene_names()[1]);
    harness_find(await_slide(window), GTK_TYPE_LABEL, "Scene 2 of");
    harness_close_window(window);
}

static void test_chosen_files(void)
{
    g_autofree char *folder = make_talk();
    BreitWindow *window = harness_open_window();

    g_assert_true(open_files(window, folder, (const char *[]){"10 last.BREIT", ".", NULL}));
    harness_find(activate(window, "win.present"), GTK_TYPE_LABEL, "Scene 1 of 4");
    assert_title(window, "Last");

    /* Back again before the next file is read: the later step wins. */
    harness_move_scale(harness_find(window, GTK_TYPE_SCALE, "Width"), 0.5);
    harness_activate(window, "win.next-scene");
    activate(window, "win.previous-scene");
    assert_title(window, "Last");
    g_assert_cmpfloat(breit_scene_get_relative(harness_scene(window), "boson.width"), ==, 0.5);
    harness_close_window(window);
}

static void test_empty_folder(void)
{
    g_autofree char *folder = g_mkdtemp(harness_path("empty-XXXXXX"));
    BreitWindow *window = harness_open_window();

    g_assert_false(open_files(window, folder, (const char *[]){".", NULL}));
    g_autofree char *complaint = harness_answer(window, "close");
    g_assert_nonnull(strstr(complaint, ".breit"));
    harness_close_window(window);
}

static void assert_presents_alone(BreitWindow *window, const char *title)
{
    g_assert_null(harness_look_for(activate(window, "win.present"), GTK_TYPE_LABEL, "Scene 1 of"));
    g_assert_false(g_action_group_get_action_enabled(G_ACTION_GROUP(window), "next-scene"));
    assert_title(window, title);
    harness_activate(window, "win.present");
}

static void test_own_scene_is_no_lesson(void)
{
    BreitWindow *window = harness_open_window();

    set_setting(window, "scene.title", "Mine");
    assert_presents_alone(window, "Mine");
    harness_activate(window, "win.reset");
    harness_find(activate(window, "win.present"), GTK_TYPE_LABEL, "Scene 1 of");
    harness_activate(window, "win.present");

    g_autoptr(BreitScene) scene = breit_scene_copy(harness_scene(window));
    breit_scene_set_text(scene, "scene.title", "From a figure", NULL);
    breit_document_load(breit_window_get_document(window), scene, (BreitOrigin){0});
    assert_presents_alone(window, "From a figure");
    harness_find(activate(window, "win.present-course"), GTK_TYPE_LABEL, "Scene 1 of");
    harness_close_window(window);
}

/* Real key events, which a focused slider would otherwise take for a large step. */
static void test_clicker(void)
{
    if (!harness_have("xdotool"))
        return;

    const char *const *names = breit_builtin_scene_names();
    BreitWindow *window = harness_open_window();
    BreitDocument *document = breit_window_get_document(window);

    harness_xdotool("search --onlyvisible --name Breit windowfocus");
    harness_wait_until(gtk_window_is_active(GTK_WINDOW(window)));
    harness_xdotool("key F5");
    harness_wait_until(harness_look_for(window, BREIT_TYPE_PRESENTER, NULL));
    gtk_widget_grab_focus(harness_find(await_slide(window), GTK_TYPE_SCALE, NULL));
    harness_xdotool("key Page_Up Page_Down");
    harness_wait_until(g_strcmp0(origin_of(window).builtin, names[1]) == 0);
    gtk_widget_grab_focus(harness_find(await_slide(window), GTK_TYPE_SCALE, NULL));
    harness_xdotool("key Page_Up");
    harness_wait_until(g_strcmp0(origin_of(window).builtin, names[0]) == 0);
    g_assert_false(breit_document_is_modified(document));

    harness_xdotool("key Right space Right Left");
    harness_wait_until(g_strcmp0(origin_of(window).builtin, names[2]) == 0);
    harness_xdotool("key Page_Up Page_Up");
    harness_wait_until(g_strcmp0(origin_of(window).builtin, names[0]) == 0);
    gtk_widget_grab_focus(harness_find(await_slide(window), GTK_TYPE_SCALE, NULL));
    harness_xdotool("key Right");
    harness_wait_until(breit_document_is_modified(document));
    g_assert_cmpstr(origin_of(window).builtin, ==, names[0]);
    gtk_widget_grab_focus(harness_find(await_slide(window), GTK_TYPE_SCALE, NULL));
    harness_xdotool("key Escape");
    harness_wait_until(!harness_look_for(window, BREIT_TYPE_PRESENTER, NULL));
    harness_close_window(window);
}

int main(int argc, char **argv)
{
    harness_init(&argc, &argv);
    g_test_add_func("/course/list/thumbnails-and-choice", test_scene_list);
    g_test_add_func("/course/list/close-while-drawing", test_close_while_drawing_thumbnails);
    g_test_add_func("/course/presenter/whole-course", test_whole_course);
    g_test_add_func("/course/presenter/light", test_light_while_presenting);
    g_test_add_func("/course/presenter/changes-are-kept", test_changes_are_kept);
    g_test_add_func("/course/presenter/choose-sliders", test_choose_sliders);
    g_test_add_func("/course/presenter/sizes", test_sizes);
    g_test_add_func("/course/presenter/folder-of-open-file", test_folder_of_open_file);
    g_test_add_func("/course/presenter/chosen-files", test_chosen_files);
    g_test_add_func("/course/presenter/empty-folder", test_empty_folder);
    g_test_add_func("/course/presenter/own-scene", test_own_scene_is_no_lesson);
    g_test_add_func("/course/presenter/trying", test_trying_is_no_unsaved_work);
    g_test_add_func("/course/presenter/axes-are-held", test_axes_are_held);
    g_test_add_func("/course/presenter/what-was-prepared", test_what_was_prepared);
    g_test_add_func("/course/lock", test_lock);
    g_test_add_func("/course/presenter/clicker", test_clicker);
    return harness_run();
}
