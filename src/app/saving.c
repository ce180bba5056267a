#include "app/saving.h"

#include "app/controls/follow.h"
#include "app/drafts.h"
#include "app/file-chooser.h"
#include "app/notice.h"
#include "app/question.h"
#include "scene/file/scene-file.h"

#include <glib/gi18n.h>

void breit_window_save_to(gpointer window, const char *path)
{
    BreitDocument *document = breit_follower_get_document(window);
    g_autofree char *name = g_filename_display_basename(path);
    g_autoptr(GError) error = NULL;

    if (!breit_scene_save(breit_document_get_scene(document), path, &error)) {
        breit_alert(window, _("Cannot Save the Scene"), error->message);
        return;
    }
    breit_document_mark_saved(document, path);

    g_autofree char *message = g_strdup_printf(_("Saved “%s”"), name);
    breit_toast(window, message);
}

static void target_chosen(GtkWidget *window, GListModel *files)
{
    g_autoptr(GFile) file = g_list_model_get_item(files, 0);
    const char *path = g_file_peek_path(file);

    if (!path) {
        breit_alert(window, _("Cannot Save the Scene"), _("Choose a folder on this computer."));
        return;
    }

    /* The chooser has asked about overwriting the name as typed, but not one with a suffix. */
    g_autofree char *suffixed = g_strconcat(path, ".breit", NULL);
    gboolean as_typed = g_str_has_suffix(path, ".breit") || g_file_test(path, G_FILE_TEST_EXISTS) ||
                        g_file_test(suffixed, G_FILE_TEST_EXISTS);
    breit_window_save_to(window, as_typed ? path : suffixed);
}

static char *suggest_name(BreitDocument *document)
{
    BreitOrigin origin = breit_document_get_origin(document);
    if (origin.path)
        return g_filename_display_basename(origin.path);

    g_autofree char *name = breit_document_get_name(document);
    g_autofree char *stem = breit_file_stem_for(name);
    return g_strconcat(stem, ".breit", NULL);
}

static void choose_target(GtkWidget *window)
{
    BreitDocument *document = breit_follower_get_document(window);
    g_autoptr(GFile) folder = breit_document_get_folder(document);
    g_autofree char *name = suggest_name(document);
    BreitChooser chooser = {.mode = BREIT_CHOOSE_SAVE,
                            .title = _("Save the Scene"),
                            .filter_name = _("Scenes"),
                            .suffixes = (const char *[]){"breit", NULL},
                            .folder = folder,
                            .name = name};

    breit_choose_files(window, &chooser, target_chosen);
}

static gboolean changed_on_disk(BreitDocument *document, const char *path)
{
    if (!g_file_test(path, G_FILE_TEST_IS_REGULAR))
        return FALSE;

    g_autoptr(BreitScene) on_disk = breit_scene_load(path, NULL, NULL);
    return !on_disk || !breit_scene_equal(on_disk, breit_document_get_baseline(document));
}

static void conflict_answered(GtkWidget *window, const char *response)
{
    const char *path = breit_document_get_origin(breit_follower_get_document(window)).path;

    if (g_str_equal(response, "overwrite") && path)
        breit_window_save_to(window, path);
    else if (g_str_equal(response, "save-as"))
        choose_target(window);
}

static void ask_about_conflict(GtkWidget *window, const char *path)
{
    g_autofree char *name = g_filename_display_basename(path);
    g_autofree char *body =
        g_strdup_printf(_("Another program has changed “%s” since Breit read it."), name);
    BreitQuestion question = {
        .heading = _("Overwrite the Changed File?"),
        .body = body,
        .answers = {{"cancel", _("_Cancel"), FALSE},
                    {"save-as", _("Save _As…"), FALSE},
                    {"overwrite", _("_Overwrite"), TRUE}},
    };

    breit_ask(window, &question, conflict_answered);
}

static void save(GSimpleAction *action G_GNUC_UNUSED, GVariant *parameter G_GNUC_UNUSED,
                 gpointer window)
{
    BreitDocument *document = breit_follower_get_document(window);
    const char *path = breit_document_get_origin(document).path;

    if (!path)
        choose_target(window);
    else if (changed_on_disk(document, path))
        ask_about_conflict(window, path);
    else
        breit_window_save_to(window, path);
}

static void save_as(GSimpleAction *action G_GNUC_UNUSED, GVariant *parameter G_GNUC_UNUSED,
                    gpointer window)
{
    choose_target(window);
}

void breit_saving_install(GtkApplicationWindow *window)
{
    static const GActionEntry actions[] = {
        {.name = "save", .activate = save},
        {.name = "save-as", .activate = save_as},
    };
    g_action_map_add_action_entries(G_ACTION_MAP(window), actions, G_N_ELEMENTS(actions), window);
}
