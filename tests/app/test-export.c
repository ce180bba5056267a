/* The export dialog and the clipboard, in the real window. */
#include "app/export/dialog.h"
#include "app/export/paper.h"
#include "app/export/preview.h"
#include "app/harness.h"
#include "app/worker.h"
#include "figures/export/open.h"
#include "plot/output/payload.h"

#include <glib/gstdio.h>

typedef struct {
    BreitWindow *window;
    BreitExportDialog *dialog; /* NULL once it has closed */
    char *folder;
    char *settings;
} Fixture;

static void settle(Fixture *f)
{
    harness_await_frame(f->dialog);
    harness_wait_until(
        breit_export_preview_is_current(harness_find(f->dialog, BREIT_TYPE_EXPORT_PREVIEW, NULL)));
    harness_await_frame(f->dialog);
}

static void open_dialog(Fixture *f, const char *action)
{
    harness_activate(f->window, action);
    f->dialog = harness_find_dialog(f->window, BREIT_TYPE_EXPORT_DIALOG);
    g_object_add_weak_pointer(G_OBJECT(f->dialog), (gpointer *)&f->dialog);
    harness_wait_until(harness_look_for(f->dialog, BREIT_TYPE_EXPORT_PREVIEW, NULL));
    settle(f);
}

static void close_dialog(Fixture *f)
{
    gtk_window_close(GTK_WINDOW(f->dialog));
    harness_wait_until(!f->dialog);
}

static void set_up(Fixture *f, gconstpointer data G_GNUC_UNUSED)
{
    f->folder = g_mkdtemp(harness_path("export-XXXXXX"));
    f->settings = g_build_filename(g_get_user_config_dir(), "breit", "export.ini", NULL);
    g_remove(f->settings);
    f->window = harness_open_window();
    open_dialog(f, "win.export");
}

static void tear_down(Fixture *f, gconstpointer data G_GNUC_UNUSED)
{
    if (f->dialog)
        close_dialog(f);
    if (f->window)
        harness_close_window(f->window);
    g_free(f->folder);
    g_free(f->settings);
}

static void type(Fixture *f, const char *entry, const char *text)
{
    harness_type(harness_find(f->dialog, GTK_TYPE_ENTRY, entry), text);
}

static void choose(Fixture *f, const char *list, guint index)
{
    gtk_drop_down_set_selected(harness_find(f->dialog, GTK_TYPE_DROP_DOWN, list), index);
}

static void turn_sweep_on(Fixture *f, const char *steps)
{
    gtk_switch_set_active(harness_find(f->dialog, GTK_TYPE_SWITCH, "Sweep"), TRUE);
    type(f, "From", "0,1");
    type(f, "To", "0.3 M");
    type(f, "Steps", steps);
}

static void write_to(Fixture *f, const char *name)
{
    g_autofree char *path = g_build_filename(f->folder, name, NULL);
    breit_export_dialog_write(f->dialog, path);
}

static void export_to(Fixture *f, const char *name)
{
    write_to(f, name);
    harness_wait_until(!f->dialog);
}

static void put_file(Fixture *f, const char *name, const char *text)
{
    g_autofree char *path = g_build_filename(f->folder, name, NULL);
    g_assert_true(g_file_set_contents(path, text, -1, NULL));
}

static void assert_file_begins(Fixture *f, const char *name, const char *beginning)
{
    g_autofree char *path = g_build_filename(f->folder, name, NULL);
    g_autofree char *contents = NULL;

    g_assert_true(g_file_get_contents(path, &contents, NULL, NULL));
    g_assert_true(g_str_has_prefix(contents, beginning));
}

static guint count_files(Fixture *f)
{
    g_autoptr(GDir) dir = g_dir_open(f->folder, 0, NULL);
    guint count = 0;

    while (g_dir_read_name(dir))
        count++;
    return count;
}

static GBytes *pixels_of(GdkTexture *texture)
{
    gsize stride = (gsize)4 * gdk_texture_get_width(texture);
    gsize size = stride * gdk_texture_get_height(texture);
    guchar *pixels = g_malloc(size);

    gdk_texture_download(texture, pixels, stride);
    return g_bytes_new_take(pixels, size);
}

static GBytes *preview_pixels(Fixture *f)
{
    settle(f);
    return pixels_of(breit_paper_get_picture(harness_find(f->dialog, BREIT_TYPE_PAPER, NULL)));
}

static void assert_file_has_pixels(Fixture *f, const char *name, GBytes *expected)
{
    g_autofree char *path = g_build_filename(f->folder, name, NULL);
    g_autoptr(GdkTexture) file = gdk_texture_new_from_filename(path, NULL);
    g_autoptr(GBytes) pixels = pixels_of(file);

    g_assert_true(g_bytes_equal(pixels, expected));
}

static gboolean can_export(Fixture *f)
{
    return gtk_widget_is_sensitive(harness_find(f->dialog, GTK_TYPE_BUTTON, "_Export"));
}

/* Small enough for the preview to show every pixel. */
static void choose_small_png(Fixture *f)
{
    harness_click(f->dialog, "PNG");
    type(f, "Resolution", "40");
}

static void test_preview_is_the_file(Fixture *f, gconstpointer data G_GNUC_UNUSED)
{
    choose_small_png(f);
    g_autoptr(GBytes) before = preview_pixels(f);
    choose(f, "What to export", 0);
    choose(f, "Background", 2);
    type(f, "Type size", "12,5");
    gtk_check_button_set_active(harness_find(f->dialog, GTK_TYPE_CHECK_BUTTON, "Legend"), FALSE);
    g_autoptr(GBytes) preview = preview_pixels(f);
    g_assert_false(g_bytes_equal(before, preview));

    export_to(f, "view.png");
    assert_file_has_pixels(f, "view.png", preview);
    g_assert_false(breit_document_is_modified(breit_window_get_document(f->window)));
}

static void test_sweep_preview_is_the_file(Fixture *f, gconstpointer data G_GNUC_UNUSED)
{
    choose_small_png(f);
    turn_sweep_on(f, "3");
    g_autoptr(GBytes) first = preview_pixels(f);
    harness_move_scale(harness_find(f->dialog, GTK_TYPE_SCALE, "Step"), 1);
    g_autoptr(GBytes) last = preview_pixels(f);
    g_assert_false(g_bytes_equal(first, last));

    export_to(f, "step.png");
    g_assert_cmpuint(count_files(f), ==, 3);
    assert_file_has_pixels(f, "step-001.png", first);
    assert_file_has_pixels(f, "step-003.png", last);
}

static void test_formats(Fixture *f, gconstpointer data G_GNUC_UNUSED)
{
    static const char *const files[][2] = {
        {"a.svg", "<?xml"}, {"a.EPS", "%!PS"}, {"a.gif", "GIF89a"}, {"a.pdf", "%PDF"}};

    for (gsize i = 0; i < G_N_ELEMENTS(files); i++) {
        turn_sweep_on(f, "2");
        gtk_switch_set_active(harness_find(f->dialog, GTK_TYPE_SWITCH, "Sweep"), FALSE);
        export_to(f, files[i][0]);
        assert_file_begins(f, files[i][0], files[i][1]);
        open_dialog(f, "win.export");
    }
    export_to(f, "width 0.25");
    assert_file_begins(f, "width 0.25.pdf", "%PDF");
}

static void test_table_preview(Fixture *f, gconstpointer data G_GNUC_UNUSED)
{
    g_autofree char *text = NULL;

    harness_click(f->dialog, "CSV");
    settle(f);
    g_object_get(gtk_text_view_get_buffer(harness_find(f->dialog, GTK_TYPE_TEXT_VIEW, NULL)),
                 "text", &text, NULL);
    g_assert_nonnull(strstr(text, "GeV"));
    *strrchr(text, '\n') = '\0';
    export_to(f, "curve");
    assert_file_begins(f, "curve.csv", text);
}

static void test_table_without_answer(Fixture *f, gconstpointer data G_GNUC_UNUSED)
{
    close_dialog(f);
    breit_document_set_text(breit_window_get_document(f->window), "boson.n", "0", NULL);
    open_dialog(f, "win.export-plot::amu-width");
    harness_click(f->dialog, "CSV");
    settle(f);
    harness_find(f->dialog, GTK_TYPE_LABEL, "This Cannot Be Exported");
}

static const char *entry_text(Fixture *f, const char *name)
{
    return gtk_editable_get_text(harness_find(f->dialog, GTK_TYPE_ENTRY, name));
}

static void test_remembers(Fixture *f, gconstpointer data G_GNUC_UNUSED)
{
    harness_click(f->dialog, "PNG");
    choose(f, "Size", 3);
    type(f, "Width", "120,5");
    choose(f, "What to export", 0);
    close_dialog(f);

    open_dialog(f, "win.export");
    g_assert_cmpstr(entry_text(f, "Width"), ==, "120.5");
    g_assert_true(gtk_toggle_button_get_active(harness_find(f->dialog, GTK_TYPE_BUTTON, "PNG")));
    g_assert_cmpuint(
        gtk_drop_down_get_selected(harness_find(f->dialog, GTK_TYPE_DROP_DOWN, "What")), ==, 0);
    close_dialog(f);

    open_dialog(f, "win.export-plot::amu-width");
    g_assert_cmpuint(
        gtk_drop_down_get_selected(harness_find(f->dialog, GTK_TYPE_DROP_DOWN, "What")), ==, 2);
}

static void test_own_style_wins_until_overruled(Fixture *f, gconstpointer data G_GNUC_UNUSED)
{
    type(f, "Type size", "30");
    close_dialog(f);
    breit_document_set_text(breit_window_get_document(f->window), "style.type-size", "9", NULL);
    open_dialog(f, "win.export");
    g_assert_cmpstr(entry_text(f, "Type size"), ==, "9");
    type(f, "Type size", "11");
    close_dialog(f);
    open_dialog(f, "win.export");
    g_assert_cmpstr(entry_text(f, "Type size"), ==, "11");
}

static void test_damaged_settings(Fixture *f, gconstpointer data G_GNUC_UNUSED)
{
    static const char *const texts[] = {"\xff\xfe no key file",
                                        "[export]\nformat=doc\nfolder=?\n[sweep]\nsteps=nan\nframe-"
                                        "rate=0\n[style]\nsize=A0\ndpi=-1"};

    for (gsize i = 0; i < G_N_ELEMENTS(texts); i++) {
        close_dialog(f);
        g_assert_true(g_file_set_contents(f->settings, texts[i], -1, NULL));
        open_dialog(f, "win.export");
        g_assert_true(can_export(f));
        harness_find(f->dialog, GTK_TYPE_LABEL, "PDF · ");
    }
}

static void test_refusals(Fixture *f, gconstpointer data G_GNUC_UNUSED)
{
    harness_click(f->dialog, "PNG");
    type(f, "Resolution", "9600");
    g_assert_false(can_export(f));
    type(f, "Resolution", "");
    g_assert_true(can_export(f));

    turn_sweep_on(f, "1001");
    harness_find(f->dialog, GTK_TYPE_LABEL, "Steps: Give a number from 2 to 1000.");
    type(f, "Steps", "2");
    type(f, "To", "<wide>");
    harness_find(f->dialog, GTK_TYPE_LABEL, "To: ");
    type(f, "To", "300 MeV");
    harness_find(f->dialog, GTK_TYPE_LABEL, "Give both ends");
    g_assert_false(can_export(f));
    type(f, "From", "100 MeV");
    g_assert_true(can_export(f));

    gtk_editable_set_text(harness_find(f->dialog, GTK_TYPE_ENTRY, "Type size"), "huge");
    harness_click(f->dialog, "_Export");
    g_assert_null(harness_find_dialog(f->dialog, GTK_TYPE_WINDOW));
}

static void test_asks_before_replacing(Fixture *f, gconstpointer data G_GNUC_UNUSED)
{
    put_file(f, "step-002.png", "precious");
    choose_small_png(f);
    turn_sweep_on(f, "2");

    write_to(f, "step.png");
    g_autofree char *question = harness_answer(f->dialog, "cancel");
    g_assert_nonnull(strstr(question, "step-002.png"));
    breit_worker_drain_all();
    assert_file_begins(f, "step-002.png", "precious");
    g_assert_cmpuint(count_files(f), ==, 1);

    write_to(f, "step");
    g_free(harness_answer(f->dialog, "replace"));
    harness_wait_until(!f->dialog);
    assert_file_begins(f, "step-002.png", "\x89PNG");
}

static void test_missing_folder(Fixture *f, gconstpointer data G_GNUC_UNUSED)
{
    write_to(f, "gone/plot.pdf");
    g_autofree char *message = harness_answer(f->dialog, "close");
    g_assert_nonnull(strstr(message, "gone"));
    g_assert_true(can_export(f));
    g_assert_cmpuint(count_files(f), ==, 0);
}

static void start_long_export(Fixture *f)
{
    put_file(f, "talk.pdf", "precious");
    choose(f, "What to export", 0);
    turn_sweep_on(f, "1000");
    write_to(f, "talk.pdf");
    g_assert_false(gtk_window_get_modal(GTK_WINDOW(f->dialog)));
    harness_wait_until(
        gtk_progress_bar_get_fraction(harness_find(f->dialog, GTK_TYPE_PROGRESS_BAR, NULL)) > 0);
}

static void test_cancel(Fixture *f, gconstpointer data G_GNUC_UNUSED)
{
    start_long_export(f);
    harness_click(f->dialog, "_Cancel");
    harness_wait_until(harness_look_for(f->dialog, GTK_TYPE_LABEL, "Export cancelled"));
    g_assert_true(can_export(f));
    assert_file_begins(f, "talk.pdf", "precious");
    g_assert_cmpuint(count_files(f), ==, 1);
}

static void test_window_closes_meanwhile(Fixture *f, gconstpointer data G_GNUC_UNUSED)
{
    start_long_export(f);
    harness_close_window(g_steal_pointer(&f->window));
    harness_wait_until(!f->dialog);
    breit_worker_drain_all();
    assert_file_begins(f, "talk.pdf", "precious");
    g_assert_cmpuint(count_files(f), ==, 1);
}

static void keep_result(GObject *source G_GNUC_UNUSED, GAsyncResult *result, gpointer kept)
{
    *(GAsyncResult **)kept = g_object_ref(result);
}

static GBytes *paste(GdkClipboard *clipboard, const char *mime_type)
{
    GdkContentProvider *content = gdk_clipboard_get_content(clipboard);
    g_autoptr(GOutputStream) stream = g_memory_output_stream_new_resizable();
    g_autoptr(GAsyncResult) result = NULL;

    gdk_content_provider_write_mime_type_async(content, mime_type, stream, G_PRIORITY_DEFAULT, NULL,
                                               keep_result, &result);
    harness_wait_until(result);
    g_assert_true(gdk_content_provider_write_mime_type_finish(content, result, NULL));
    g_output_stream_close(stream, NULL, NULL);
    return g_memory_output_stream_steal_as_bytes(G_MEMORY_OUTPUT_STREAM(stream));
}

static void test_copy(Fixture *f, gconstpointer data G_GNUC_UNUSED)
{
    GdkClipboard *clipboard = gtk_widget_get_clipboard(GTK_WIDGET(f->window));

    choose_small_png(f);
    g_autoptr(GBytes) preview = preview_pixels(f);
    close_dialog(f);
    harness_activate(f->window, "win.copy");
    harness_wait_until(harness_look_for(f->window, GTK_TYPE_LABEL, "Copied"));

    g_autoptr(GBytes) png = paste(clipboard, "image/png");
    g_autoptr(GdkTexture) texture = gdk_texture_new_from_bytes(png, NULL);
    g_autoptr(GBytes) pixels = pixels_of(texture);
    g_assert_true(g_bytes_equal(pixels, preview));
    g_autoptr(GBytes) svg = paste(clipboard, "image/svg+xml");
    g_autofree char *scene = breit_payload_extract(svg, NULL);
    g_assert_nonnull(strstr(scene, "[boson]"));
    gdk_clipboard_set_content(clipboard, NULL);
}

/* Open a lesson, drag, pin, undo, export, and get the sliders back from the figure. */
static void test_lecture(Fixture *f, gconstpointer data G_GNUC_UNUSED)
{
    close_dialog(f);
    breit_window_open_builtin(f->window, "chirality");
    GtkScale *width = harness_find(f->window, GTK_TYPE_SCALE, "Width");
    harness_move_scale(width, 0.4);
    harness_activate(f->window, "win.pin");
    g_autoptr(BreitScene) pinned = breit_scene_copy(harness_scene(f->window));
    harness_move_scale(width, 0.7);
    g_assert_false(breit_scene_equal(pinned, harness_scene(f->window)));
    harness_activate(f->window, "win.undo");

    open_dialog(f, "win.export");
    export_to(f, "slide.pdf");
    breit_window_open_builtin(f->window, "bounds");
    g_autofree char *path = g_build_filename(f->folder, "slide.pdf", NULL);
    breit_window_open_file(f->window, path);
    harness_wait_until(breit_scene_equal(pinned, harness_scene(f->window)));
    g_assert_cmpfloat(breit_scene_get_relative(pinned, "boson.width"), ==, 0.4);
    harness_assert_plots_fresh(f->window);
}

static void test_web_page(Fixture *f, gconstpointer data G_GNUC_UNUSED)
{
    harness_click(f->dialog, "HTML");
    choose(f, "Slider 2", 0);
    type(f, "Steps of slider 1", "2");
    settle(f);
    harness_find(f->dialog, GTK_TYPE_LABEL, "Give a slider from 3 to 1000 steps");

    choose(f, "Slider 2", 2);
    type(f, "Steps of slider 1", "4");
    type(f, "Steps of slider 2", "3");
    settle(f);
    harness_find(f->dialog, GTK_TYPE_LABEL, "HTML · 4 × 3 steps, about 0.");
    export_to(f, "lesson");

    g_autofree char *path = g_build_filename(f->folder, "lesson.html", NULL);
    g_autoptr(BreitScene) reopened = breit_scene_open(path, NULL, NULL, NULL);
    g_assert_true(breit_scene_equal_in(reopened, harness_scene(f->window), BREIT_PHYSICS_GROUPS));
    g_autofree char *html = NULL;
    g_assert_true(g_file_get_contents(path, &html, NULL, NULL));
    g_assert_nonnull(strstr(html, "--columns: 3"));
    g_assert_nonnull(strstr(html, "id=\"slider1\" min=\"0\" max=\"2\""));
}

static void test_course_asks_before_replacing(Fixture *f, gconstpointer data G_GNUC_UNUSED)
{
    harness_click(f->dialog, "HTML");
    choose(f, "Scenes to export", 1);
    settle(f);
    harness_find(f->dialog, GTK_TYPE_LABEL, "A table of contents");
    put_file(f, "fig3.html", "mine");
    write_to(f, "index.html");
    g_autofree char *question = harness_answer(f->dialog, "cancel");
    g_assert_nonnull(strstr(question, "fig3.html"));
    assert_file_begins(f, "fig3.html", "mine");
    g_assert_cmpuint(count_files(f), ==, 1);
}

int main(int argc, char **argv)
{
    static const struct {
        const char *path;
        void (*test)(Fixture *, gconstpointer);
    } tests[] = {
        {"/export/preview-is-the-file", test_preview_is_the_file},
        {"/export/sweep-preview-is-the-file", test_sweep_preview_is_the_file},
        {"/export/formats", test_formats},
        {"/export/table-preview", test_table_preview},
        {"/export/table-without-answer", test_table_without_answer},
        {"/export/remembers", test_remembers},
        {"/export/own-style-wins-until-overruled", test_own_style_wins_until_overruled},
        {"/export/damaged-settings", test_damaged_settings},
        {"/export/refusals", test_refusals},
        {"/export/asks-before-replacing", test_asks_before_replacing},
        {"/export/missing-folder", test_missing_folder},
        {"/export/cancel", test_cancel},
        {"/export/window-closes-meanwhile", test_window_closes_meanwhile},
        {"/export/web-page", test_web_page},
        {"/export/course-asks-before-replacing", test_course_asks_before_replacing},
        {"/export/copy", test_copy},
        {"/export/lecture", test_lecture},
    };

    harness_init(&argc, &argv);
    for (gsize i = 0; i < G_N_ELEMENTS(tests); i++)
        g_test_add(tests[i].path, Fixture, NULL, set_up, tests[i].test, tear_down);
    return harness_run();
}
