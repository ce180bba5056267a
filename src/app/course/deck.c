#include "app/course/deck.h"

#include "app/course/trying.h"
#include "scene/file/builtin.h"
#include "scene/file/scene-folder.h"

#include <glib/gi18n.h>

static void forget_scenes(BreitSlide *slide)
{
    g_clear_pointer(&slide->baseline, breit_scene_free);
    g_clear_pointer(&slide->left_as, breit_scene_free);
}

static void slide_free(gpointer data)
{
    BreitSlide *slide = data;
    forget_scenes(slide);
    g_free(slide->path);
    g_free(slide->builtin);
    g_free(slide);
}

static BreitDeck *deck_new(void)
{
    BreitDeck *deck = g_new0(BreitDeck, 1);
    deck->slides = g_ptr_array_new_with_free_func(slide_free);
    return deck;
}

void breit_deck_free(BreitDeck *deck)
{
    g_ptr_array_unref(deck->slides);
    g_free(deck);
}

static void insert(BreitDeck *deck, int index, BreitOrigin origin)
{
    BreitSlide *slide = g_new0(BreitSlide, 1);
    slide->path = g_strdup(origin.path);
    slide->builtin = g_strdup(origin.builtin);
    g_ptr_array_insert(deck->slides, index, slide);
}

static gboolean add_folder(BreitDeck *deck, const char *folder, GError **error)
{
    g_auto(GStrv) paths = breit_scene_list_folder(folder, error);

    for (char **path = paths; path && *path; path++)
        insert(deck, -1, (BreitOrigin){.path = *path});
    return paths != NULL;
}

BreitDeck *breit_deck_new_alone(BreitOrigin origin)
{
    BreitDeck *deck = deck_new();
    insert(deck, 0, origin);
    deck->is_alone = TRUE;
    return deck;
}

BreitDeck *breit_deck_new_around(BreitOrigin origin)
{
    if (!origin.path && !origin.builtin)
        return breit_deck_new_alone(origin);

    BreitDeck *deck = deck_new();
    if (origin.path) {
        g_autofree char *folder = g_path_get_dirname(origin.path);
        /* In a folder that cannot be listed, the scene is the only slide. */
        add_folder(deck, folder, NULL);
    } else {
        for (const char *const *name = breit_builtin_scene_names(); *name; name++)
            insert(deck, -1, (BreitOrigin){.builtin = *name});
    }
    if (!breit_deck_seek(deck, origin))
        insert(deck, 0, origin);
    return deck;
}

BreitDeck *breit_deck_new_for_files(GListModel *files, GError **error)
{
    g_autoptr(BreitDeck) deck = deck_new();

    for (guint i = 0; i < g_list_model_get_n_items(files); i++) {
        g_autoptr(GFile) file = g_list_model_get_item(files, i);
        const char *path = g_file_peek_path(file);
        if (!path)
            continue;
        if (!g_file_test(path, G_FILE_TEST_IS_DIR))
            insert(deck, -1, (BreitOrigin){.path = path});
        else if (!add_folder(deck, path, error))
            return NULL;
    }
    if (deck->slides->len == 0) {
        g_set_error_literal(error, G_IO_ERROR, G_IO_ERROR_NOT_FOUND,
                            _("There are no scene files here. Choose a folder on this computer "
                              "that holds files ending in “.breit”."));
        return NULL;
    }
    return g_steal_pointer(&deck);
}

BreitSlide *breit_deck_get_slide(const BreitDeck *deck)
{
    return deck->slides->pdata[deck->position];
}

static gboolean is_from(const BreitSlide *slide, BreitOrigin origin)
{
    return g_strcmp0(slide->path, origin.path) == 0 &&
           g_strcmp0(slide->builtin, origin.builtin) == 0;
}

gboolean breit_deck_seek(BreitDeck *deck, BreitOrigin origin)
{
    /* From the present slide on, since a file may be listed twice. */
    for (guint i = 0; i < deck->slides->len; i++) {
        guint position = (deck->position + i) % deck->slides->len;
        if (is_from(deck->slides->pdata[position], origin)) {
            deck->position = position;
            return TRUE;
        }
    }
    return FALSE;
}

void breit_slide_keep(BreitSlide *slide, BreitDocument *document)
{
    BreitOrigin origin = breit_document_get_origin(document);

    forget_scenes(slide);
    slide->holds_work = breit_document_holds_work(document);
    slide->has_origin = origin.path || origin.builtin;
    if (slide->has_origin && !is_from(slide, origin)) {
        /* It was saved under another name, which the slide goes by from now on. */
        g_free(slide->path);
        g_clear_pointer(&slide->builtin, g_free);
        slide->path = g_strdup(origin.path);
    }
    if (breit_document_is_modified(document) || !(slide->path || slide->builtin)) {
        slide->baseline = breit_scene_copy(breit_document_get_baseline(document));
        slide->left_as = breit_scene_copy(breit_document_get_scene(document));
    }
}

gboolean breit_slide_restore(const BreitSlide *slide, BreitDocument *document)
{
    if (!slide->baseline)
        return FALSE;

    /* Loading tells others, who may change the slide. */
    g_autoptr(BreitScene) baseline = breit_scene_copy(slide->baseline);
    g_autoptr(BreitScene) left_as = breit_scene_copy(slide->left_as);
    BreitOrigin origin = {slide->path, slide->builtin};
    breit_document_load(document, baseline, slide->has_origin ? origin : (BreitOrigin){0});
    return breit_document_apply(document, left_as, NULL);
}
