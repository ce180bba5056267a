#include "app/harness.h"

#include "app/drafts.h"
#include "app/saving.h"
#include "app/state-file.h"
#include "app/worker.h"
#include "scene/file/scene-file.h"

#include <glib/gstdio.h>

static char *write_file(const char *name, const char *text)
{
    char *path = harness_path(name);
    g_assert_true(g_file_set_contents(path, text, -1, NULL));
    return path;
}

static double mass_of(BreitWindow *window)
{
    return breit_scene_get_number(harness_scene(window), "boson.mass");
}

static void type_mass(BreitWindow *window, const char *text)
{
    harness_type(harness_find(window, GTK_TYPE_ENTRY, "Exact value of Mass"), text);
}

static void open_file(BreitWindow *window, const char *path)
{
    breit_window_open_file(window, path);
    harness_settle(window);
}

static double mass_in_file(const char *path)
{
    g_autoptr(BreitScene) scene = breit_scene_load(path, NULL, NULL);
    g_assert_nonnull(scene);
    return breit_scene_get_number(scene, "boson.mass");
}

static gboolean drafts_have_mass(double mass)
{
    g_autofree char *folder = breit_drafts_get_folder();
    g_autoptr(GDir) drafts = g_dir_open(folder, 0, NULL);

    for (const char *name; drafts && (name = g_dir_read_name(drafts));) {
        g_autofree char *path = g_build_filename(folder, name, NULL);
        if (mass_in_file(path) == mass)
            return TRUE;
    }
    return FALSE;
}

static void test_open_edit_save(void)
{
    BreitWindow *window = harness_open_window();
    g_autofree char *path = write_file("mine & <yours>.breit", "[boson]\nmass = 3\n");

    open_file(window, path);
    g_assert_cmpstr(gtk_window_get_title(GTK_WINDOW(window)), ==, "mine & <yours>.breit – Breit");
    harness_assert_plots_fresh(window);
    type_mass(window, "4");
    harness_activate(window, "win.save");
    g_assert_cmpfloat(mass_in_file(path), ==, 4);
    g_assert_false(breit_document_is_modified(breit_window_get_document(window)));

    type_mass(window, "5");
    g_free(write_file("mine & <yours>.breit", "[boson]\nmass = 6\n"));
    harness_activate(window, "win.save");
    g_free(harness_answer(window, "cancel"));
    g_assert_cmpfloat(mass_in_file(path), ==, 6);
    harness_activate(window, "win.save");
    g_free(harness_answer(window, "overwrite"));
    g_assert_cmpfloat(mass_in_file(path), ==, 5);
    harness_close_window(window);
}

static void test_failures_change_nothing(void)
{
    BreitWindow *window = harness_open_window();
    g_autofree char *bad = write_file("bad.breit", "[boson]\nmas = <3\n");
    g_autofree char *missing = harness_path("no-folder/scene.breit");

    type_mass(window, "4");
    breit_window_open_file(window, bad);
    g_autofree char *refusal = harness_answer(window, "close");
    g_assert_nonnull(strstr(refusal, "bad.breit:2"));
    breit_window_open_file(window, missing);
    g_free(harness_answer(window, "close"));
    breit_window_open_builtin(window, "fig");
    g_free(harness_answer(window, "close"));
    breit_window_save_to(window, missing);
    g_free(harness_answer(window, "close"));

    g_assert_cmpfloat(mass_of(window), ==, 4);
    g_assert_true(breit_document_is_modified(breit_window_get_document(window)));
    harness_close_window(window);
}

static void test_last_opened_wins(void)
{
    BreitWindow *window = harness_open_window();
    g_autofree char *first = write_file("first.breit", "[boson]\nmass = 1\n");
    g_autofree char *second = write_file("second.breit", "[boson]\nmass = 2\n");

    breit_window_open_file(window, first);
    open_file(window, second);
    g_assert_cmpfloat(mass_of(window), ==, 2);
    breit_window_open_file(window, first);
    breit_window_open_builtin(window, "z-prime");
    harness_settle(window);
    g_assert_cmpfloat(mass_of(window), ==, 0.8);
    breit_window_open_file(window, first);
    harness_close_window(window);
}

static void drop(BreitWindow *window, GFile **files, gsize count)
{
    g_autoptr(GListModel) controllers = gtk_widget_observe_controllers(GTK_WIDGET(window));
    g_auto(GValue) list = G_VALUE_INIT;
    gboolean accepted = FALSE;

    g_value_take_boxed(g_value_init(&list, GDK_TYPE_FILE_LIST),
                       gdk_file_list_new_from_array(files, count));
    for (guint i = 0; i < g_list_model_get_n_items(controllers); i++) {
        g_autoptr(GtkEventController) controller = g_list_model_get_item(controllers, i);
        if (GTK_IS_DROP_TARGET(controller))
            g_signal_emit_by_name(controller, "drop", &list, 0.0, 0.0, &accepted);
    }
    g_assert_true(accepted);
    harness_settle(window);
}

static void test_drop(void)
{
    BreitWindow *window = harness_open_window();
    g_autofree char *first_path = write_file("dropped.breit", "[boson]\nmass = 9\n");
    g_autofree char *second_path = write_file("also dropped.breit", "[boson]\nmass = 7\n");
    g_autoptr(GFile) first = g_file_new_for_path(first_path);
    g_autoptr(GFile) second = g_file_new_for_path(second_path);

    drop(window, &first, 1);
    g_assert_cmpfloat(mass_of(window), ==, 9);

    drop(window, (GFile *[]){second, second}, 2);
    g_assert_cmpfloat(mass_of(window), ==, 7);
    harness_activate(window, "win.present");
    harness_settle(window);
    harness_find(window, GTK_TYPE_LABEL, "Scene 1 of 2");
    harness_close_window(window);
}

static void test_replaced_changes_are_kept(void)
{
    BreitWindow *window = harness_open_window();

    type_mass(window, "11");
    breit_window_open_builtin(window, "fig2");
    g_assert_true(drafts_have_mass(11));
    harness_settle(window);
    g_assert_nonnull(harness_look_for(window, GTK_TYPE_LABEL, "Your unsaved changes"));
    harness_activate(window, "win.undo");
    g_assert_cmpfloat(mass_of(window), ==, 11);
    harness_close_window(window);
}

static void test_recovery_lists_titles_and_times(void)
{
    BreitWindow *window = harness_open_window();

    breit_document_set_text(breit_window_get_document(window), "scene.title", "<i>A/B & c", NULL);
    type_mass(window, "7");
    breit_window_open_builtin(window, "fig2");
    harness_activate(window, "win.recover");
    GtkWidget *list = harness_find_dialog(window, ADW_TYPE_WINDOW);
    harness_await_frame(list);

    GtkWidget *row = gtk_widget_get_ancestor(harness_find(list, GTK_TYPE_LABEL, "<i>A/B & c"),
                                             ADW_TYPE_ACTION_ROW);
    harness_find(row, GTK_TYPE_LABEL, "M = 7 GeV, Γ/M = 0.25");
    g_autoptr(GPtrArray) drafts = breit_drafts_list(1);
    g_autoptr(GDateTime) time = g_date_time_to_local(((BreitDraft *)drafts->pdata[0])->time);
    g_autofree char *clock = g_date_time_format(time, "%R");
    harness_find(list, GTK_TYPE_LABEL, clock);
    adw_action_row_activate(ADW_ACTION_ROW(row));
    harness_settle(window);
    g_assert_cmpfloat(mass_of(window), ==, 7);
    g_assert_null(harness_find_dialog(window, ADW_TYPE_WINDOW));
    harness_close_window(window);
}

static void test_new_scene(void)
{
    static const char *const particles[][3] = {
        {"scalar", "0", "boson"}, {"vector", "1", "boson"}, {"fermion", "0", "fermion"}};
    BreitWindow *window = harness_open_window();

    for (gsize i = 0; i < G_N_ELEMENTS(particles); i++) {
        harness_activate(window, "win.new");
        g_free(harness_answer(window, particles[i][0]));
        harness_assert_plots_fresh(window);

        const BreitScene *scene = harness_scene(window);
        g_autofree char *spin = breit_scene_get_text(scene, "boson.spin");
        g_assert_cmpstr(spin, ==, particles[i][1]);
        g_assert_cmpstr(breit_scene_get_string(scene, "view.line"), ==, particles[i][2]);
        g_assert_false(breit_scene_is_set(scene, "scene.caption"));
        g_assert_cmpstr(gtk_window_get_title(GTK_WINDOW(window)), ==, "Untitled Scene – Breit");
        g_assert_null(breit_plot_view_get_result(breit_window_get_plot_view(window))->problem);
        g_assert_null(breit_plot_view_get_warnings(breit_window_get_plot_view(window))[0]);
    }
    harness_close_window(window);
}

static void test_state_returns(void)
{
    BreitWindow *window = harness_open_window();
    g_autofree char *path = write_file("kept.breit", "[boson]\nmass = 3\n");

    open_file(window, path);
    type_mass(window, "0.1234567890123");
    harness_activate(window, "win.view::bounds");
    harness_activate(window, "win.color-scheme::dark");
    g_autoptr(BreitScene) left = breit_scene_copy(harness_scene(window));
    harness_close_window(window);
    adw_style_manager_set_color_scheme(adw_style_manager_get_default(), ADW_COLOR_SCHEME_DEFAULT);

    window = harness_reopen_window();
    BreitDocument *document = breit_window_get_document(window);
    g_assert_true(breit_scene_equal(harness_scene(window), left));
    g_assert_true(breit_document_is_modified(document));
    g_assert_cmpstr(breit_document_get_origin(document).path, ==, path);
    g_assert_true(adw_style_manager_get_dark(adw_style_manager_get_default()));
    harness_activate(window, "win.color-scheme::system");
    harness_activate(window, "win.reset");
    g_assert_cmpfloat(mass_of(window), ==, 3);
    harness_close_window(window);

    /* Without unsaved changes, the file counts as it is now. */
    g_free(write_file("kept.breit", "[boson]\nmass = 8\n"));
    window = harness_reopen_window();
    g_assert_cmpfloat(mass_of(window), ==, 8);
    harness_close_window(window);
}

static void test_damaged_state_is_put_aside(void)
{
    static const char *const damaged[] = {"", "\xff\xfe[[[", "[state]\nversion=2\n",
                                          "[state]\nversion=1\n[document]\nscene=[boson\n"};
    g_autofree char *path = breit_state_get_path();

    harness_close_window(harness_open_window());
    for (gsize i = 0; i < G_N_ELEMENTS(damaged); i++) {
        breit_worker_drain_all();
        g_assert_true(g_file_set_contents(path, damaged[i], -1, NULL));
        BreitWindow *window = harness_reopen_window();
        g_autofree char *message = harness_answer(window, "close");
        g_assert_nonnull(strstr(message, "state.ini."));
        g_assert_cmpfloat(mass_of(window), ==, 0.8);
        harness_close_window(window);
    }
}

static void test_changes_of_another_process_are_kept(void)
{
    g_autofree char *path = breit_state_get_path();
    g_autofree char *other = NULL;
    BreitWindow *window = harness_open_window();

    type_mass(window, "13");
    harness_close_window(window);
    g_assert_true(g_file_get_contents(path, &other, NULL, NULL));

    window = harness_open_window();
    harness_close_window(window);
    window = harness_reopen_window();
    g_assert_true(g_file_set_contents(path, other, -1, NULL));
    g_assert_false(drafts_have_mass(13));
    harness_close_window(window);
    g_assert_true(drafts_have_mass(13));
}

static void test_closing_asks_if_state_cannot_be_written(void)
{
    BreitWindow *window = harness_open_window();
    g_autofree char *path = breit_state_get_path();

    g_assert_cmpint(g_mkdir_with_parents(path, 0700), ==, 0);
    type_mass(window, "17");
    gtk_window_close(GTK_WINDOW(window));
    g_free(harness_answer(window, "cancel"));
    g_assert_cmpfloat(mass_of(window), ==, 17);
    g_rmdir(path);
    harness_close_window(window);
}

int main(int argc, char **argv)
{
    harness_init(&argc, &argv);
    g_test_add_func("/files/recovery", test_recovery_lists_titles_and_times);
    g_test_add_func("/files/new-scene", test_new_scene);
    g_test_add_func("/files/open-edit-save", test_open_edit_save);
    g_test_add_func("/files/failures-change-nothing", test_failures_change_nothing);
    g_test_add_func("/files/last-opened-wins", test_last_opened_wins);
    g_test_add_func("/files/drop", test_drop);
    g_test_add_func("/files/replaced-changes-are-kept", test_replaced_changes_are_kept);
    g_test_add_func("/files/state-returns", test_state_returns);
    g_test_add_func("/files/damaged-state", test_damaged_state_is_put_aside);
    g_test_add_func("/files/another-process", test_changes_of_another_process_are_kept);
    g_test_add_func("/files/closing-asks", test_closing_asks_if_state_cannot_be_written);
    return harness_run();
}
