#include "app/data/trouble.h"

#include "app/data/import.h"
#include "app/data/scene-keys.h"
#include "app/file-chooser.h"
#include "app/notice.h"
#include "scene/key-names.h"

#include <glib/gi18n.h>
#include <string.h>

static const char *const file_keys[] = {KEY_HVP_DATA, KEY_BOSON_SPECTRUM, KEY_FERMION_SPECTRUM,
                                        KEY_GOLDSTONE_SPECTRUM};

static void add_lost(GPtrArray *lost, const BreitScene *scene, const char *prefix)
{
    for (gsize i = 0; i < G_N_ELEMENTS(file_keys); i++) {
        g_autofree char *key = g_strconcat(prefix, file_keys[i], NULL);
        const char *path =
            breit_scene_is_set(scene, key) ? breit_scene_get_string(scene, key) : NULL;
        if (path && *path && !g_file_test(path, G_FILE_TEST_EXISTS))
            g_ptr_array_add(lost, g_steal_pointer(&key));
    }
}

/* The keys of the scene and its comparisons whose files have gone. */
static GPtrArray *list_lost(const BreitScene *scene)
{
    GPtrArray *lost = g_ptr_array_new_with_free_func(g_free);
    g_auto(GStrv) names = breit_scene_list_names(scene, "compare");
    add_lost(lost, scene, "");
    for (GStrv name = names; *name; name++) {
        g_autofree char *prefix = g_strdup_printf("compare.%s.", *name);
        add_lost(lost, scene, prefix);
    }
    return lost;
}

static char *group_of(const char *key)
{
    return g_strndup(key, strrchr(key, '.') - key);
}

/* The first group whose file was refused when it was last read, or NULL. */
static char *find_refused(const BreitScene *scene, GError **refusal)
{
    for (gsize i = 0; i < G_N_ELEMENTS(file_keys); i++) {
        g_autofree char *group = group_of(file_keys[i]);
        const char *path = breit_scene_get_data_file(scene, group);
        BreitMeasuredKeys keys = breit_scene_get_data_keys(scene, group);
        if (path && (*refusal = breit_measured_recall_refusal(path, &keys)))
            return g_steal_pointer(&group);
    }
    return NULL;
}

char *breit_data_trouble_describe(const BreitScene *scene, const char **button)
{
    g_autoptr(GPtrArray) lost = list_lost(scene);
    if (lost->len > 0) {
        g_autofree char *path =
            g_filename_display_name(breit_scene_get_string(scene, lost->pdata[0]));
        *button = _("Locate…");
        return g_strdup_printf(_("The data file “%s” is missing."), path);
    }
    g_autoptr(GError) refusal = NULL;
    g_autofree char *group = find_refused(scene, &refusal);
    if (!group)
        return NULL;

    g_autofree char *name = g_filename_display_basename(breit_scene_get_data_file(scene, group));
    *button = _("Review…");
    const char *sentence = breit_measured_error_without_keys(refusal);
    return sentence ? g_strdup_printf("%s: %s", name, sentence) : g_strdup(refusal->message);
}

void breit_data_trouble_relocate(GtkWidget *owner, BreitDocument *document, const char *path)
{
    g_autoptr(BreitScene) scene = breit_scene_copy(breit_document_get_scene(document));
    g_autoptr(GPtrArray) lost = list_lost(scene);
    if (lost->len == 0)
        return;
    g_autofree char *folder = g_path_get_dirname(path);
    g_autofree char *name = g_path_get_basename(path);
    g_autofree char *old_name = g_path_get_basename(breit_scene_get_string(scene, lost->pdata[0]));
    g_autofree char *group = group_of(lost->pdata[0]);

    /* The old answers may not suit a file of another name. */
    if (!g_str_equal(name, old_name) && !strchr(group, '.')) {
        breit_data_import(owner, document, group, path);
        return;
    }
    g_autoptr(GError) error = NULL;
    for (guint i = 0; i < lost->len && !error; i++) {
        g_autofree char *other = g_path_get_basename(breit_scene_get_string(scene, lost->pdata[i]));
        g_autofree char *found = i == 0 ? g_strdup(path) : g_build_filename(folder, other, NULL);
        if (g_file_test(found, G_FILE_TEST_EXISTS))
            breit_scene_set_text(scene, lost->pdata[i], found, &error);
    }
    if (error || !breit_document_apply(document, scene, &error))
        breit_alert(owner, _("Cannot Use the Data"), error->message);
}

static void file_chosen(GtkWidget *owner, GListModel *files)
{
    g_autoptr(GFile) file = g_list_model_get_item(files, 0);
    if (g_file_peek_path(file))
        breit_data_trouble_relocate(owner, g_object_get_data(G_OBJECT(owner), "breit-locating"),
                                    g_file_peek_path(file));
}

void breit_data_trouble_mend(GtkWidget *owner, BreitDocument *document)
{
    const BreitScene *scene = breit_document_get_scene(document);
    g_autoptr(GPtrArray) lost = list_lost(scene);
    g_autoptr(GError) refusal = NULL;
    g_autofree char *group = find_refused(scene, &refusal);
    if (lost->len > 0) {
        g_autofree char *name =
            g_filename_display_basename(breit_scene_get_string(scene, lost->pdata[0]));
        g_autofree char *title = g_strdup_printf(_("Locate “%s”"), name);
        g_object_set_data_full(G_OBJECT(owner), "breit-locating", g_object_ref(document),
                               g_object_unref);
        breit_choose_files(owner, &(BreitChooser){.title = title}, file_chosen);
    } else if (group) {
        breit_data_import(owner, document, group, breit_scene_get_data_file(scene, group));
    }
}
