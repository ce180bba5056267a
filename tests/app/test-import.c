/* From opening a data file to the plots that use it. */
#include "app/data/import.h"
#include "app/data/trouble.h"
#include "app/harness.h"
#include "app/opening.h"
#include "app/worker.h"
#include "formats/file-write.h"
#include "scene/comparisons.h"
#include "scene/data-sets.h"
#include "scene/file/scene-file.h"
#include "scene/scene-physics.h"

#include <glib/gstdio.h>
#include <string.h>

#define SCATTER(name, rows) "BEGIN YODA_SCATTER2D /REF/OURS/" name "\n" rows "END YODA_SCATTER2D\n"

static const char two_scatters[] = SCATTER("d01", "1 0 0 x 0 0\n")
    SCATTER("d02", "650 50 50 400 9 9\n750 50 50 1100 9 9\n850 50 50 nan 0 0\n");

static char *save(const char *name, const char *text)
{
    char *path = harness_path(name);
    g_assert_true(breit_file_write(path, text, strlen(text), NULL));
    return path;
}

static gboolean shows(gpointer root, const char *part)
{
    g_autoptr(GPtrArray) labels = harness_find_all(root, GTK_TYPE_LABEL);
    for (guint i = 0; i < labels->len; i++)
        if (strstr(gtk_label_get_text(labels->pdata[i]), part))
            return TRUE;
    return FALSE;
}

static GtkWindow *open_data(BreitWindow *window, const char *path, const char *awaited)
{
    breit_window_open_file(window, path);
    harness_wait_until(harness_find_dialog(window, ADW_TYPE_WINDOW));
    GtkWindow *dialog = harness_find_dialog(window, ADW_TYPE_WINDOW);
    harness_wait_until(shows(dialog, awaited));
    return dialog;
}

static void answer(GtkWindow *dialog, const char *label)
{
    gtk_toggle_button_set_active(harness_find(dialog, GTK_TYPE_TOGGLE_BUTTON, label), TRUE);
}

static gboolean can_be_used(GtkWindow *dialog)
{
    return gtk_widget_get_sensitive(gtk_window_get_default_widget(dialog));
}

static void use(BreitWindow *window, GtkWindow *dialog)
{
    harness_wait_until(can_be_used(dialog));
    g_assert_true(gtk_window_get_focus(dialog) != harness_find(dialog, GTK_TYPE_BUTTON, "_Cancel"));
    g_signal_emit_by_name(gtk_window_get_default_widget(dialog), "clicked");
    harness_settle(window);
    g_assert_null(harness_find_dialog(window, ADW_TYPE_WINDOW));
}

static void assert_key(BreitWindow *window, const char *path, const char *expected)
{
    g_assert_cmpstr(breit_scene_get_string(harness_scene(window), path), ==, expected);
}

static void import_scatters(BreitWindow *window, const char *path)
{
    GtkWindow *dialog = open_data(window, path, "line 2: “x” is not a number");
    g_assert_false(can_be_used(dialog));
    g_autoptr(GPtrArray) lists = harness_find_all(dialog, ADW_TYPE_COMBO_ROW);
    adw_combo_row_set_selected(lists->pdata[1], 1);
    harness_wait_until(shows(dialog, "as the file has them"));

    answer(dialog, "√s");
    answer(dialog, "MeV");
    answer(dialog, "σ");
    breit_worker_drain_all();
    g_assert_false(can_be_used(dialog));
    answer(dialog, "nb");
    harness_wait_until(shows(dialog, "2 bins from √s = 0.6 GeV to 0.8 GeV"));
    g_assert_true(shows(dialog, "1 row of 3"));
    use(window, dialog);
}

static void test_asks_what_the_file_does_not_say(void)
{
    BreitWindow *window = harness_open_window();
    g_autofree char *path = save("scatters.yoda", two_scatters);
    import_scatters(window, path);

    assert_key(window, "hvp.data", path);
    assert_key(window, "hvp.table", "d02");
    assert_key(window, "hvp.x-unit", "MeV");
    assert_key(window, "view.name", "hadrons");
    g_assert_null(breit_plot_view_get_result(breit_window_get_plot_view(window))->problem);
    harness_assert_plots_fresh(window);

    harness_activate(window, "win.undo");
    assert_key(window, "hvp.data", NULL);
    assert_key(window, "hvp.x-unit", NULL);
    harness_close_window(window);
}

static void test_lost_file_is_reported_and_keeps_its_answers(void)
{
    BreitWindow *window = harness_open_window();
    g_autofree char *path = save("lost.yoda", two_scatters);
    import_scatters(window, path);
    g_autofree char *scene_path = harness_path("lost.breit");
    g_assert_true(breit_scene_save(harness_scene(window), scene_path, NULL));

    g_autofree char *folder = harness_path("moved");
    g_autofree char *moved = g_build_filename(folder, "lost.yoda", NULL);
    g_assert_cmpint(g_mkdir(folder, 0700), ==, 0);
    g_assert_cmpint(g_rename(path, moved), ==, 0);
    breit_window_open_file(window, scene_path);
    harness_wait_until(shows(window, path));

    g_assert_true(gtk_widget_get_visible(harness_find(window, GTK_TYPE_BUTTON, "Locate…")));
    breit_data_trouble_relocate(GTK_WIDGET(window), breit_window_get_document(window), moved);
    harness_settle(window);
    assert_key(window, "hvp.data", moved);
    assert_key(window, "hvp.table", "d02");
    g_assert_false(shows(window, path));

    harness_activate(window, "win.undo");
    use(window, open_data(window, moved, "2 bins from √s = 0.6 GeV"));
    assert_key(window, "hvp.data", moved);
    harness_close_window(window);
}

static void test_spectrum_with_headers(void)
{
    BreitWindow *window = harness_open_window();
    g_autofree char *path = save("a <b> & c.csv", "s [GeV^2],rho <i>\n1,0\n4,3\n9,0\n");
    use(window, open_data(window, path, "The peak is at 2 GeV"));

    BreitLine line;
    g_assert_true(breit_scene_get_line(harness_scene(window), "boson", &line, NULL));
    g_assert_cmpuint(line.measured->count, ==, 3);
    g_assert_cmpfloat(line.mass, ==, 2);
    assert_key(window, "boson.x", NULL);
    assert_key(window, "boson.table", NULL);
    harness_close_window(window);
}

static GtkDropDown *role_menu(GtkWindow *dialog, guint column)
{
    g_autoptr(GPtrArray) menus = harness_find_all(dialog, GTK_TYPE_DROP_DOWN);
    g_assert_cmpuint(column, <, menus->len);
    return menus->pdata[column];
}

static const char *role_of(GtkWindow *dialog, guint column)
{
    return gtk_string_object_get_string(gtk_drop_down_get_selected_item(role_menu(dialog, column)));
}

static void choose_role(GtkWindow *dialog, guint column, const char *label)
{
    GtkStringList *labels = GTK_STRING_LIST(gtk_drop_down_get_model(role_menu(dialog, column)));
    guint index = 0;
    while (!g_str_equal(gtk_string_list_get_string(labels, index), label))
        index++;
    gtk_drop_down_set_selected(role_menu(dialog, column), index);
}

static void test_roles_and_rows_are_chosen_in_the_grid(void)
{
    BreitWindow *window = harness_open_window();
    g_autofree char *path = save("numbered.dat", "1 0.6 9 3\n2 0.7 8 4\n3 0.8 7 5\n4 0.9 6 2\n");
    GtkWindow *dialog = open_data(window, path, "may just number the rows");
    g_assert_cmpstr(role_of(dialog, 0), ==, "Skip");
    g_assert_cmpstr(role_of(dialog, 2), ==, "Value");

    choose_role(dialog, 3, "Value");
    g_assert_cmpstr(role_of(dialog, 2), ==, "Skip");
    g_autoptr(GPtrArray) ends = harness_find_all(dialog, GTK_TYPE_SPIN_BUTTON);
    gtk_spin_button_set_value(ends->pdata[1], 3);
    answer(dialog, "√s");
    answer(dialog, "GeV");
    answer(dialog, "R");
    harness_wait_until(shows(dialog, "3 points from √s = 0.6 GeV to 0.8 GeV"));
    use(window, dialog);
    assert_key(window, "hvp.columns", "-,x,-,y");
    assert_key(window, "hvp.rows", "1-3");
    assert_key(window, "hvp.table", NULL);

    dialog = open_data(window, path, "3 points from");
    g_assert_cmpstr(role_of(dialog, 3), ==, "Value");
    g_assert_false(shows(dialog, "may just number the rows"));
    gtk_window_close(dialog);
    harness_close_window(window);
}

static void test_refused_spectrum_is_reviewed_and_clipped(void)
{
    BreitWindow *window = harness_open_window();
    g_autofree char *path =
        save("lattice.csv", "s [GeV^2],rho,err\n1,-0.1,0.2\n4,3,0.2\n9,0,0.2\n");
    g_assert_true(
        breit_document_set_text(breit_window_get_document(window), "boson.spectrum", path, NULL));
    harness_wait_until(shows(window, "dips below zero"));
    g_signal_emit_by_name(harness_find(window, GTK_TYPE_BUTTON, "Review…"), "clicked");
    GtkWindow *dialog = harness_find_dialog(window, ADW_TYPE_WINDOW);
    harness_wait_until(shows(dialog, "Clip it at zero"));
    g_assert_false(can_be_used(dialog));

    g_autoptr(GPtrArray) switches = harness_find_all(dialog, GTK_TYPE_SWITCH);
    gtk_switch_set_active(switches->pdata[0], TRUE);
    use(window, dialog);
    g_assert_true(breit_scene_get_flag(harness_scene(window), "boson.clip"));
    g_assert_null(breit_plot_view_get_result(breit_window_get_plot_view(window))->problem);
    harness_close_window(window);
}

static void test_unreadable_file_changes_nothing(void)
{
    BreitWindow *window = harness_open_window();
    g_autofree char *path = save("<letter>.txt", "Dear colleague,\n");
    GtkWindow *dialog = open_data(window, path, "<letter>.txt: The file has no rows");
    g_assert_false(can_be_used(dialog));
    gtk_window_close(dialog);
    g_assert_false(breit_document_is_modified(breit_window_get_document(window)));
    harness_close_window(window);
}

static void test_closing_while_reading(void)
{
    BreitWindow *window = harness_open_window();
    g_autoptr(GString) text = g_string_new(NULL);
    for (int i = 0; i < 500000; i++)
        g_string_append_printf(text, "%d 1\n", i);
    g_autofree char *path = save("long.dat", text->str);
    breit_data_import(GTK_WIDGET(window), breit_window_get_document(window), "hvp", path);

    gpointer dialog = harness_find_dialog(window, ADW_TYPE_WINDOW);
    g_object_add_weak_pointer(dialog, &dialog);
    gtk_window_close(dialog);
    harness_wait_until(dialog == NULL);
    breit_worker_drain_all();
    assert_key(window, "hvp.data", NULL);
    harness_close_window(window);
}

/* Uses the file that the dialog asks about, and returns the next dialog, if there is one. */
static GtkWindow *use_and_go_on(BreitWindow *window, GtkWindow *dialog)
{
    harness_wait_until(can_be_used(dialog));
    g_signal_emit_by_name(gtk_window_get_default_widget(dialog), "clicked");
    harness_settle(window);
    return harness_find_dialog(window, ADW_TYPE_WINDOW);
}

/* The last file states its units, and must not take the answers that the first one needed. */
static void test_several_files_stand_side_by_side(void)
{
    static const char *const contents[][2] = {
        {"first.dat", "600 300\n700 900\n800 700\n"},
        {"broken.csv", ""},
        {"last.csv", "s [GeV^2],sigma [pb]\n0.36,310000\n0.49,910000\n0.64,710000\n"},
    };
    BreitWindow *window = harness_open_window();
    g_autoptr(GListStore) files = g_list_store_new(G_TYPE_FILE);
    for (gsize i = 0; i < G_N_ELEMENTS(contents); i++) {
        g_autofree char *path = save(contents[i][0], contents[i][1]);
        g_autoptr(GFile) file = g_file_new_for_path(path);
        g_list_store_append(files, file);
    }
    g_assert_true(breit_window_open_data_files(window, G_LIST_MODEL(files)));

    GtkWindow *dialog = harness_find_dialog(window, ADW_TYPE_WINDOW);
    harness_wait_until(shows(dialog, "as the file has them"));
    answer(dialog, "√s");
    answer(dialog, "MeV");
    answer(dialog, "σ");
    answer(dialog, "nb");
    dialog = use_and_go_on(window, dialog);
    breit_worker_drain_all();
    gtk_window_close(dialog);
    harness_settle(window);
    g_assert_null(use_and_go_on(window, harness_find_dialog(window, ADW_TYPE_WINDOW)));

    g_assert_cmpuint(breit_scene_count_data_sets(harness_scene(window)), ==, 2);
    g_autoptr(BreitScene) last = breit_scene_resolve_comparison(harness_scene(window), "curve-1");
    BreitHvp hvp;
    g_assert_true(breit_scene_get_hvp(last, &hvp, NULL));
    g_assert_cmpfloat_with_epsilon(breit_hvp_cross_section(&hvp, 0.49), 910, 1e-9);

    g_autoptr(GFile) scene = g_file_new_for_path("slide.breit");
    g_list_store_append(files, scene);
    g_assert_false(breit_window_open_data_files(window, G_LIST_MODEL(files)));
    harness_close_window(window);
}

int main(int argc, char **argv)
{
    harness_init(&argc, &argv);
    g_test_add_func("/import/asks", test_asks_what_the_file_does_not_say);
    g_test_add_func("/import/lost-file", test_lost_file_is_reported_and_keeps_its_answers);
    g_test_add_func("/import/spectrum", test_spectrum_with_headers);
    g_test_add_func("/import/roles-and-rows", test_roles_and_rows_are_chosen_in_the_grid);
    g_test_add_func("/import/clipping", test_refused_spectrum_is_reviewed_and_clipped);
    g_test_add_func("/import/unreadable", test_unreadable_file_changes_nothing);
    g_test_add_func("/import/closing-while-reading", test_closing_while_reading);
    g_test_add_func("/import/side-by-side", test_several_files_stand_side_by_side);
    return harness_run();
}
