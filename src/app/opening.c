#include "app/opening.h"

#include "app/controls/follow.h"
#include "app/data/import.h"
#include "app/drafts.h"
#include "app/file-chooser.h"
#include "app/notice.h"
#include "app/worker.h"
#include "figures/export/open.h"
#include "formats/error.h"
#include "scene/file/builtin.h"

#include <glib/gi18n.h>

#define READER_KEY "breit-reader"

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

static gboolean is_named_as_scene(const char *path)
{
    static const char *const of_scenes[] = {".breit", ".png",  ".svg", ".pdf", ".eps",
                                            ".gif",   ".html", ".htm", NULL};
    g_autofree char *name = g_ascii_strdown(path, -1);
    const char *suffix = strrchr(name, '.');

    return suffix && g_strv_contains(of_scenes, suffix);
}

/* A file that is no scene may be data, unless its name says that it was meant to be one. */
static gboolean may_be_data(const Opened *opened)
{
    return !breit_error_is_io(opened->error) && !is_named_as_scene(opened->path);
}

static void show_opened(gpointer result, gpointer window)
{
    const Opened *opened = result;
    BreitDocument *document = breit_follower_get_document(window);

    if (opened->scene)
        breit_document_load(document, opened->scene,
                            (BreitOrigin){.path = opened->can_be_saved_to ? opened->path : NULL});
    else if (may_be_data(opened))
        breit_data_import(window, document, NULL, opened->path);
    else if (breit_is_presenting(window))
        breit_toast(window, opened->error->message);
    else
        breit_alert(window, _("Cannot Open the File"), opened->error->message);
}

static const BreitJobType read_job = {
    .run = read_file,
    .done = show_opened,
    .free_request = g_free,
    .free_result = opened_free,
};

/* Each file gets a reader of its own, so that one on a stalled disk holds up no other. */
void breit_window_open_file(gpointer window, const char *path)
{
    BreitWorker *reader = breit_worker_new(&read_job, window);

    g_object_set_data_full(window, READER_KEY, reader, (GDestroyNotify)breit_worker_free);
    breit_worker_submit(reader, g_canonicalize_filename(path, NULL));
}

/* A file that is still being read must not replace a scene that was asked for later. */
static void drop_reader(gpointer window)
{
    g_object_set_data(window, READER_KEY, NULL);
}

void breit_window_open_builtin(gpointer window, const char *name)
{
    g_autoptr(GError) error = NULL;
    g_autoptr(BreitScene) scene = breit_builtin_scene_load(name, NULL, &error);

    drop_reader(window);
    if (!scene) {
        breit_alert(window, _("Cannot Open the Scene"), error->message);
        return;
    }
    breit_builtin_scene_translate(scene);
    breit_document_load(breit_follower_get_document(window), scene, (BreitOrigin){.builtin = name});
}

void breit_window_open_location(gpointer window, GFile *file)
{
    if (g_file_peek_path(file))
        breit_window_open_file(window, g_file_peek_path(file));
    else
        breit_alert(window, _("Cannot Open the File"),
                    _("It is not on this computer. Download it first."));
}

gboolean breit_window_open_data_files(gpointer window, GListModel *files)
{
    g_autoptr(GStrvBuilder) builder = g_strv_builder_new();

    for (guint i = 0; i < g_list_model_get_n_items(files); i++) {
        g_autoptr(GFile) file = g_list_model_get_item(files, i);
        const char *path = g_file_peek_path(file);
        if (!path || is_named_as_scene(path) || !g_file_test(path, G_FILE_TEST_IS_REGULAR))
            return FALSE;
        g_strv_builder_add(builder, path);
    }
    g_auto(GStrv) paths = g_strv_builder_end(builder);
    if (paths[0])
        breit_data_import_side_by_side(window, breit_follower_get_document(window),
                                       (const char *const *)paths);
    return paths[0] != NULL;
}

static void file_chosen(GtkWidget *window, GListModel *files)
{
    g_autoptr(GFile) file = g_list_model_get_item(files, 0);
    breit_window_open_location(window, file);
}

static void choose_file(GSimpleAction *action G_GNUC_UNUSED, GVariant *parameter G_GNUC_UNUSED,
                        gpointer window)
{
    static const char *const suffixes[] = {"breit", "png", "svg",  "pdf", "html", "csv",  "tsv",
                                           "yaml",  "yml", "yoda", "dat", "txt",  "json", "zip",
                                           "gz",    "tgz", "tex",  "m",   NULL};
    g_autoptr(GFile) folder = breit_document_get_folder(breit_follower_get_document(window));
    BreitChooser chooser = {.title = _("Open a Scene, a Figure or Data"),
                            .filter_name = _("Scenes, Figures and Data"),
                            .suffixes = suffixes,
                            .folder = folder};

    breit_choose_files(window, &chooser, file_chosen);
}

static void open_lesson(GSimpleAction *action G_GNUC_UNUSED, GVariant *name, gpointer window)
{
    breit_window_open_builtin(window, g_variant_get_string(name, NULL));
}

void breit_opening_install(GtkApplicationWindow *window)
{
    static const GActionEntry actions[] = {
        {.name = "open", .activate = choose_file},
        {.name = "open-lesson", .activate = open_lesson, .parameter_type = "s"},
    };

    g_action_map_add_action_entries(G_ACTION_MAP(window), actions, G_N_ELEMENTS(actions), window);
    g_signal_connect_object(breit_follower_get_document(window), "replacing",
                            G_CALLBACK(drop_reader), window, G_CONNECT_SWAPPED);
    g_signal_connect(window, "destroy", G_CALLBACK(drop_reader), NULL);
}
