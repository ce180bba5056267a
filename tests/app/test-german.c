/* The window in German, where a comma marks the decimals. */
#include "app/german.h"
#include "app/harness.h"

#include "app/export/dialog.h"
#include "app/saving.h"

static void test_labels(void)
{
    if (!german_begin(LC_ALL))
        return;

    BreitWindow *window = harness_open_window();
    BreitCanvas *canvas = breit_plot_view_get_canvas(breit_window_get_plot_view(window), 0);
    g_assert_cmpstr(breit_canvas_get_figure(canvas)->title, ==, "Spektralfunktion");
    harness_find(window, GTK_TYPE_SCALE, "Chiralität");
    harness_find(window, GTK_TYPE_BUTTON, "Anheften");
    harness_find(window, GTK_TYPE_LABEL, "Ein breites Z′");

    g_autofree char *about = harness_read_about(window, "translator-credits");
    g_assert_nonnull(strstr(about, "model-translated"));
    harness_close_window(window);
    german_end();
}

static BreitScene *scene_with_width(const char *typed)
{
    BreitWindow *window = harness_open_window();
    GtkEditable *entry = harness_find(window, GTK_TYPE_ENTRY, "Genauer Wert für Breite");

    harness_type(entry, typed);
    g_assert_cmpstr(gtk_editable_get_text(entry), ==, "0.3");
    BreitScene *scene = breit_scene_copy(harness_scene(window));
    harness_close_window(window);
    return scene;
}

static void test_comma_or_point(void)
{
    if (!german_begin(LC_ALL))
        return;

    g_autoptr(BreitScene) comma = scene_with_width("0,3");
    g_autoptr(BreitScene) point = scene_with_width("0.3");
    g_assert_cmpfloat(breit_scene_get_relative(comma, "boson.width"), ==, 0.3);
    g_assert_true(breit_scene_equal(comma, point));
    german_end();
}

static void test_state_outlives_the_locale(void)
{
    if (!german_begin(LC_ALL))
        return;

    BreitWindow *window = harness_open_window();
    harness_type(harness_find(window, GTK_TYPE_ENTRY, "Genauer Wert für Masse"), "1,25");
    harness_move_scale(harness_find(window, GTK_TYPE_SCALE, "Breite"), 0.37);
    harness_settle(window);
    harness_close_window(window);
    german_end();

    window = harness_reopen_window();
    g_assert_cmpfloat(breit_scene_get_number(harness_scene(window), "boson.mass"), ==, 1.25);
    g_assert_cmpfloat(breit_scene_get_relative(harness_scene(window), "boson.width"), ==, 0.37);
    harness_close_window(window);
}

static void export_to(BreitWindow *window, const char *path)
{
    harness_activate(window, "win.export-plot::spectral");

    BreitExportDialog *dialog = harness_find_dialog(window, BREIT_TYPE_EXPORT_DIALOG);
    harness_await_frame(dialog);
    breit_export_dialog_write(dialog, path);
    harness_wait_until(!harness_find_dialog(window, BREIT_TYPE_EXPORT_DIALOG));
}

/* The contents of what the window saves or exports as `name`, from a scene without words. */
static char *write_file(const char *name)
{
    g_autofree char *source = harness_path("source.breit");
    g_autofree char *path = harness_path(name);
    BreitWindow *window = harness_open_window();
    char *contents = NULL;

    g_assert_true(g_file_set_contents(source,
                                      "[boson]\nmass = 1.25\nwidth = 0.3 M\n"
                                      "[boson.pair]\ntype = fermions\nm1 = 0.125\n",
                                      -1, NULL));
    breit_window_open_file(window, source);
    harness_settle(window);
    if (g_str_has_suffix(name, ".breit"))
        breit_window_save_to(window, path);
    else
        export_to(window, path);
    harness_close_window(window);
    g_assert_true(g_file_get_contents(path, &contents, NULL, NULL));
    g_assert_no_errno(remove(path));
    g_assert_nonnull(strstr(contents, "0."));
    return contents;
}

static void assert_same_file(const char *name, int category, gboolean but_for_header)
{
    g_autofree char *english = write_file(name);

    if (!german_begin(category))
        return;
    g_autofree char *german = write_file(name);
    german_end();
    if (but_for_header)
        g_assert_cmpstr(strchr(german, '\n'), ==, strchr(english, '\n'));
    else
        g_assert_cmpstr(german, ==, english);
}

static void test_saved_scene(void)
{
    assert_same_file("saved.breit", LC_ALL, FALSE);
}

/* The header names the curves as the legend does. */
static void test_csv(void)
{
    assert_same_file("curves.csv", LC_ALL, TRUE);
}

/* The words of a figure are translated, so only the comma is German here. */
static void test_svg(void)
{
    assert_same_file("figure.svg", LC_NUMERIC, FALSE);
}

static void assert_speaks_german(const char *program)
{
    g_autoptr(GSubprocessLauncher) launcher =
        g_subprocess_launcher_new(G_SUBPROCESS_FLAGS_STDOUT_PIPE);
    g_autofree char *help = NULL;

    g_subprocess_launcher_setenv(launcher, "LC_ALL", GERMAN_LOCALE, TRUE);
    g_autoptr(GSubprocess) process =
        g_subprocess_launcher_spawn(launcher, NULL, program, "--help", NULL);
    g_assert_true(g_subprocess_communicate_utf8(process, NULL, NULL, &help, NULL, NULL));
    g_assert_nonnull(strstr(help, "Zerfallsbreite"));
}

/* Copies `built` to `name` in the `folder` of a prefix that the build never heard of. */
static char *install(const char *built, const char *folder, const char *name)
{
    g_autofree char *prefix = harness_path("prefix");
    char *path = g_build_filename(prefix, folder, name, NULL);
    g_autoptr(GSubprocess) process =
        g_subprocess_new(G_SUBPROCESS_FLAGS_NONE, NULL, "install", "-D", built, path, NULL);

    harness_await_success(process);
    return path;
}

static void test_program_finds_the_catalogue(void)
{
    g_autofree char *program = g_test_build_filename(G_TEST_BUILT, "../src/app/breit", NULL);
    g_autofree char *catalogue =
        g_test_build_filename(G_TEST_BUILT, "../po/de/LC_MESSAGES/breit.mo", NULL);

    if (!german_begin(LC_ALL))
        return;
    assert_speaks_german(program);

    g_autofree char *moved = install(program, g_getenv("BREIT_TEST_BINDIR"), "breit");
    g_free(install(catalogue, g_getenv("BREIT_TEST_LOCALEDIR"), "de/LC_MESSAGES/breit.mo"));
    assert_speaks_german(moved);
    german_end();
}

int main(int argc, char **argv)
{
    g_setenv("SOURCE_DATE_EPOCH", "0", TRUE);
    harness_init(&argc, &argv);
    g_test_add_func("/german/labels", test_labels);
    g_test_add_func("/german/comma-or-point", test_comma_or_point);
    g_test_add_func("/german/state-outlives-the-locale", test_state_outlives_the_locale);
    g_test_add_func("/german/same-saved-scene", test_saved_scene);
    g_test_add_func("/german/same-csv", test_csv);
    g_test_add_func("/german/same-svg", test_svg);
    g_test_add_func("/german/program-finds-the-catalogue", test_program_finds_the_catalogue);
    return harness_run();
}
