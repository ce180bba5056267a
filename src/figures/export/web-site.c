#include "figures/export/web-site.h"

#include "figures/export/web-page.h"
#include "formats/file-write.h"
#include "physics/error.h"
#include "scene/file/builtin.h"
#include "scene/file/scene-file.h"
#include "scene/file/scene-folder.h"
#include "scene/key-names.h"

#include <glib/gi18n.h>

enum {
    STEPS_PER_PAGE = 100,
};

/* The built-in scenes' names, or the files' paths. */
static GStrv list_scenes(const BreitSite *site, GError **error)
{
    if (!site->folder)
        return g_strdupv((GStrv)breit_builtin_scene_names());
    g_auto(GStrv) paths = breit_scene_list_folder(site->folder, error);
    if (paths && !paths[0]) {
        g_autofree char *name = g_filename_display_name(site->folder);
        g_set_error(error, BREIT_SCENE_ERROR, BREIT_SCENE_ERROR_VALUE,
                    _("There is no scene in %s. Their names end in .breit."), name);
        return NULL;
    }
    return g_steal_pointer(&paths);
}

static char *stem_of(const char *path)
{
    char *name = g_path_get_basename(path);
    char *dot = strrchr(name, '.');
    if (dot)
        *dot = '\0';
    return name;
}

/* Some disks and servers ignore letter case. */
static gboolean claim_name(GHashTable *taken, const char *name)
{
    g_autofree char *shown = g_filename_display_name(name);
    return g_hash_table_add(taken, g_utf8_casefold(shown, -1));
}

/* The names of the contents and of each page, all different. */
static GStrv name_files(GStrv scenes, const char *path)
{
    g_autoptr(GHashTable) taken = g_hash_table_new_full(g_str_hash, g_str_equal, g_free, NULL);
    GStrv names = g_new0(char *, g_strv_length(scenes) + 2);
    names[0] = g_path_get_basename(path);
    claim_name(taken, names[0]);
    for (guint i = 0; scenes[i]; i++) {
        g_autofree char *stem = stem_of(scenes[i]);
        char *name = g_strconcat(stem, ".html", NULL);
        for (guint number = 2; !claim_name(taken, name); number++) {
            g_free(name);
            name = g_strdup_printf("%s-%u.html", stem, number);
        }
        names[i + 1] = name;
    }
    return names;
}

GStrv breit_site_list_files(const BreitSite *site, const char *path, GError **error)
{
    g_auto(GStrv) scenes = list_scenes(site, error);
    if (!scenes)
        return NULL;
    g_auto(GStrv) names = name_files(scenes, path);
    g_autofree char *folder = g_path_get_dirname(path);
    GStrv paths = g_new0(char *, g_strv_length(names) + 1);
    for (guint i = 0; names[i]; i++)
        paths[i] = i == 0 ? g_strdup(path) : g_build_filename(folder, names[i], NULL);
    return paths;
}

static BreitScene *load_scene(const BreitSite *site, const char *name, GError **error)
{
    if (g_strcmp0(name, site->changed_name) == 0)
        return breit_scene_copy(site->changed);
    if (site->folder)
        return breit_scene_load(name, site->assignments, error);
    BreitScene *scene = breit_builtin_scene_load(name, site->assignments, error);
    if (scene && site->translated)
        breit_builtin_scene_translate(scene);
    return scene;
}

typedef struct {
    const BreitExport *request;
    GPtrArray *scenes, *titles, *writers;
    GArray *links; /* of BreitWebLink */
    GStrv names;
    guint page; /* that is being made */
} Job;

static void job_clear(Job *job)
{
    g_ptr_array_unref(job->scenes);
    g_ptr_array_unref(job->titles);
    g_ptr_array_unref(job->writers);
    g_array_unref(job->links);
    g_strfreev(job->names);
}
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(Job, job_clear)

static gboolean load_scenes(Job *job, const BreitSite *site, GStrv sources, GError **error)
{
    for (guint i = 0; sources[i]; i++) {
        BreitScene *scene = load_scene(site, sources[i], error);
        if (!scene)
            return FALSE;
        g_ptr_array_add(job->scenes, scene);
        const char *title = breit_scene_get_string(scene, KEY_SCENE_TITLE);
        const char *chapter = site->folder ? NULL : breit_builtin_scene_chapters()[i];
        g_ptr_array_add(job->titles, title && *title ? g_strdup(title) : stem_of(sources[i]));
        BreitWebLink link = {job->names[i + 1], job->titles->pdata[i],
                             chapter && site->translated ? _(chapter) : chapter,
                             breit_scene_get_string(scene, KEY_SCENE_CAPTION)};
        g_array_append_val(job->links, link);
    }
    return TRUE;
}

static void pass_on_progress(guint done, guint total, gpointer data)
{
    const Job *job = data;
    job->request->progress(job->page * STEPS_PER_PAGE + done * STEPS_PER_PAGE / total,
                           job->scenes->len * STEPS_PER_PAGE, job->request->progress_data);
}

static GBytes *render_page(Job *job, GCancellable *cancellable, GError **error)
{
    const BreitScene *scene = job->scenes->pdata[job->page];
    const BreitWebLink *link = &g_array_index(job->links, BreitWebLink, job->page);
    BreitExport request = {.output = job->request->output,
                           .progress = job->request->progress ? pass_on_progress : NULL,
                           .progress_data = job};
    g_autofree char *payload =
        job->request->omit_scene ? NULL : breit_scene_to_portable_text(scene);
    BreitWebPage frame = {
        .title = link->title,
        .payload = payload,
        .previous = job->page > 0 ? link[-1] : (BreitWebLink){0},
        .contents = {.file = job->names[0], .title = _("Contents")},
        .next = job->page + 1 < job->links->len ? link[1] : (BreitWebLink){0},
    };
    request.output.payload = payload;
    g_autoptr(GError) problem = NULL;
    g_autoptr(GBytes) page =
        breit_output_check(&request.output, error)
            ? breit_web_render(&request, scene, &frame, cancellable, &problem, error)
            : NULL;
    /* A divergence is a lesson, but data that cannot be read would leave the class an empty page.
     */
    if (page && problem && problem->domain != BREIT_PHYSICS_ERROR &&
        problem->domain != BREIT_SCENE_ERROR) {
        g_propagate_error(error, g_steal_pointer(&problem));
        return NULL;
    }
    return g_steal_pointer(&page);
}

static gboolean stage(Job *job, const char *path, GBytes *bytes, GError **error)
{
    BreitFileWriter *writer = breit_file_writer_new(path, error);
    if (!writer)
        return FALSE;
    g_ptr_array_add(job->writers, writer);
    return breit_file_writer_append(writer, g_bytes_get_data(bytes, NULL), g_bytes_get_size(bytes),
                                    error) &&
           breit_file_writer_close(writer, error);
}

static char *title_of(const BreitSite *site)
{
    if (!site->folder)
        return g_strdup(_("A course on particles with a width"));
    g_autofree char *whole = g_canonicalize_filename(site->folder, NULL);
    return g_filename_display_basename(whole);
}

gboolean breit_site_export(const BreitSite *site, const BreitExport *request, const char *path,
                           GCancellable *cancellable, GError **error)
{
    g_auto(GStrv) sources = list_scenes(site, error);
    if (!sources)
        return FALSE;
    g_auto(Job) job = {
        .request = request,
        .scenes = g_ptr_array_new_with_free_func((GDestroyNotify)breit_scene_free),
        .titles = g_ptr_array_new_with_free_func(g_free),
        .writers = g_ptr_array_new_with_free_func((GDestroyNotify)breit_file_writer_free),
        .links = g_array_new(FALSE, FALSE, sizeof(BreitWebLink)),
        .names = name_files(sources, path),
    };
    if (!load_scenes(&job, site, sources, error))
        return FALSE;
    g_autofree char *title = title_of(site);
    g_autoptr(GBytes) contents = breit_web_contents_render(
        title, request->output.style.theme, (gconstpointer)job.links->data, job.links->len);
    if (!stage(&job, path, contents, error))
        return FALSE;

    g_autofree char *folder = g_path_get_dirname(path);
    for (; job.page < job.scenes->len; job.page++) {
        g_autofree char *file = g_build_filename(folder, job.names[job.page + 1], NULL);
        g_autoptr(GBytes) page = render_page(&job, cancellable, error);
        if (!page) {
            g_autofree char *name = g_filename_display_basename(sources[job.page]);
            g_prefix_error(error, "%s: ", name);
        }
        if (!page || !stage(&job, file, page, error))
            return FALSE;
    }
    if (g_cancellable_set_error_if_cancelled(cancellable, error))
        return FALSE;
    for (guint i = 0; i < job.writers->len; i++) {
        if (!breit_file_writer_commit(job.writers->pdata[i], error))
            return FALSE;
    }
    return TRUE;
}
