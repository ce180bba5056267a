#include "app/opening.h"

#include "app/course/course.h"
#include "app/data/import.h"
#include "app/drafts.h"
#include "app/file-chooser.h"
#include "app/notice.h"
#include "app/worker.h"
#include "figures/export/open.h"
#include "formats/error.h"
#include "scene/file/builtin.h"

#include <glib/gi18n.h>

struct BreitOpener {
    BreitWindow *window;
    BreitWorker *reader; /* of the file last asked for, or NULL */
};

typedef struct {
    char *path;
    BreitScene *scene;
    gboolean can_be_saved_to;
    GError *error;
} Opened;

static void opened_free(gpointer data)
{
    Opened *opened = data;
    g_free(opened->path);
    g_clear_pointer(&opened->scene, breit_scene_free);
    g_clear_error(&opened->error);
    g_free(opened);
}

static gpointer read_file(gpointer path, GCancellable *cancellable G_GNUC_UNUSED)
{
    Opened *opened = g_new0(Opened, 1);
    gboolean from_figure = FALSE;

    opened->path = g_strdup(path);
    opened->scene = breit_scene_open(path, NULL, &from_figure, &opened->error);
    opened->can_be_saved_to =
        !from_figure && g_file_test(path, G_FILE_TEST_IS_REGULAR) && !breit_drafts_contain(path);
    return opened;
}

/* A file that is no scene may be data, unless its name says that it was meant to be one. */
static gboolean may_be_data(const Opened *opened)
{
    static const char *const of_scenes[] = {".breit", ".png", ".svg", ".pdf", ".eps", ".gif", NULL};
    g_autofree char *name = g_ascii_strdown(opened->path, -1);
    const char *suffix = strrchr(name, '.');

    return !breit_error_is_io(opened->error) && !(suffix && g_strv_contains(of_scenes, suffix));
}

static void show_opened(gpointer result, gpointer data)
{
    const Opened *opened = result;
    const BreitOpener *opener = data;
    BreitDocument *document = breit_window_get_document(opener->window);

    if (opened->scene)
        breit_document_load(document, opened->scene,
                            (BreitOrigin){.path = opened->can_be_saved_to ? opened->path : NULL});
    else if (may_be_data(opened))
        breit_data_import(GTK_WIDGET(opener->window), document, NULL, opened->path);
    else if (breit_course_is_presenting(opener->window)) /* a dialog would stop the clicker */
        breit_toast(GTK_WIDGET(opener->window), opened->error->message);
    else
        breit_alert(GTK_WIDGET(opener->window), _("Cannot Open the File"), opened->error->message);
}

static const BreitJobType read_job = {
    .run = read_file,
    .done = show_opened,
    .free_request = g_free,
    .free_result = opened_free,
};

/* Each file gets a reader of its own, so that one on a stalled disk holds up no other. */
void breit_opener_open_file(BreitOpener *opener, const char *path)
{
    g_clear_pointer(&opener->reader, breit_worker_free);
    opener->reader = breit_worker_new(&read_job, opener);
    breit_worker_submit(opener->reader, g_canonicalize_filename(path, NULL));
}

void breit_opener_open_builtin(BreitOpener *opener, const char *name)
{
    g_autoptr(GError) error = NULL;
    g_autoptr(BreitScene) scene = breit_builtin_scene_load(name, NULL, &error);

    g_clear_pointer(&opener->reader, breit_worker_free);
    if (!scene) {
        breit_alert(GTK_WIDGET(opener->window), _("Cannot Open the Scene"), error->message);
        return;
    }
    breit_builtin_scene_translate(scene);
    breit_document_load(breit_window_get_document(opener->window), scene,
                        (BreitOrigin){.builtin = name});
}

static void open_location(GtkWidget *window, GFile *file)
{
    if (g_file_peek_path(file))
        breit_window_open_file(BREIT_WINDOW(window), g_file_peek_path(file));
    else
        breit_alert(window, _("Cannot Open the File"),
                    _("It is not on this computer. Download it first."));
}

static void file_chosen(GtkWidget *window, GListModel *files)
{
    g_autoptr(GFile) file = g_list_model_get_item(files, 0);
    open_location(window, file);
}

static gboolean is_folder(GFile *file)
{
    return g_file_peek_path(file) && g_file_test(g_file_peek_path(file), G_FILE_TEST_IS_DIR);
}

/* Several files, or a folder, become the slides, as on the command line. */
static gboolean file_dropped(GtkWidget *window, const GValue *value)
{
    const GSList *dropped = g_value_get_boxed(value);
    g_autoptr(GListStore) files = g_list_store_new(G_TYPE_FILE);

    if (!dropped)
        return FALSE;
    if (!dropped->next && !is_folder(dropped->data)) {
        open_location(window, dropped->data);
        return TRUE;
    }
    for (; dropped; dropped = dropped->next)
        g_list_store_append(files, dropped->data);
    return breit_course_open_files(BREIT_WINDOW(window), G_LIST_MODEL(files));
}

GFile *breit_document_get_folder(BreitDocument *document)
{
    const char *path = breit_document_get_origin(document).path;
    g_autofree char *folder = path ? g_path_get_dirname(path) : NULL;
    return folder ? g_file_new_for_path(folder) : NULL;
}

static void choose_file(GSimpleAction *action G_GNUC_UNUSED, GVariant *parameter G_GNUC_UNUSED,
                        gpointer window)
{
    static const char *const suffixes[] = {"breit", "png", "svg",  "pdf", "csv", "tsv",
                                           "yaml",  "yml", "yoda", "dat", "txt", NULL};
    g_autoptr(GFile) folder = breit_document_get_folder(breit_window_get_document(window));
    BreitChooser chooser = {.title = _("Open a Scene, a Figure or Data"),
                            .filter_name = _("Scenes, Figures and Data"),
                            .suffixes = suffixes,
                            .folder = folder};

    breit_choose_files(window, &chooser, file_chosen);
}

static void choose_draft(GSimpleAction *action G_GNUC_UNUSED, GVariant *parameter G_GNUC_UNUSED,
                         gpointer window)
{
    g_autofree char *path = breit_drafts_get_folder();
    g_autoptr(GFile) folder = g_file_new_for_path(path);
    BreitChooser chooser = {.title = _("Recover Unsaved Changes"), .folder = folder};

    if (g_file_test(path, G_FILE_TEST_IS_DIR))
        breit_choose_files(window, &chooser, file_chosen);
    else
        breit_toast(window, _("No unsaved changes have been set aside"));
}

/* A file that is still being read must not replace a scene that was asked for later. */
static void drop_reader(BreitOpener *opener)
{
    g_clear_pointer(&opener->reader, breit_worker_free);
}

BreitOpener *breit_opener_new(BreitWindow *window)
{
    static const GActionEntry actions[] = {
        {.name = "open", .activate = choose_file},
        {.name = "recover", .activate = choose_draft},
    };
    BreitOpener *opener = g_new0(BreitOpener, 1);
    GtkDropTarget *drop = gtk_drop_target_new(GDK_TYPE_FILE_LIST, GDK_ACTION_COPY);

    opener->window = window;
    g_action_map_add_action_entries(G_ACTION_MAP(window), actions, G_N_ELEMENTS(actions), window);
    g_signal_connect_swapped(drop, "drop", G_CALLBACK(file_dropped), window);
    gtk_widget_add_controller(GTK_WIDGET(window), GTK_EVENT_CONTROLLER(drop));
    g_signal_connect_swapped(breit_window_get_document(window), "replacing",
                             G_CALLBACK(drop_reader), opener);
    return opener;
}

void breit_opener_free(BreitOpener *opener)
{
    g_signal_handlers_disconnect_by_data(breit_window_get_document(opener->window), opener);
    g_clear_pointer(&opener->reader, breit_worker_free);
    g_free(opener);
}
