#include "figures/export/export.h"

#include "figures/export/export-sweep.h"
#include "figures/export/web-page.h"
#include "figures/job.h"
#include "formats/file-write.h"
#include "scene/file/scene-file.h"
#include "scene/key-names.h"

#include <glib/gi18n.h>
#include <glib/gstdio.h>

static const BreitView *view_that_offers(const BreitPlot *plot)
{
    size_t count;
    const BreitView *views = breit_views(&count);
    size_t i = 0;
    while (i + 1 < count && !g_strv_contains(views[i].plots, plot->name))
        i++;
    return &views[i];
}

/* The scene's text, changed where needed so that opening the figure shows what was exported. */
static char *make_payload(const BreitExport *request, const BreitScene *scene)
{
    const BreitView *own = breit_view_of_scene(scene);
    g_autoptr(GPtrArray) shown = breit_view_list_plots(own, scene);
    const BreitView *view = request->view ? request->view : own;
    if (request->plot && g_ptr_array_find(shown, request->plot, NULL))
        view = NULL;
    else if (request->plot)
        view = view_that_offers(request->plot);
    if (!view || (view == own && !request->plot))
        return breit_scene_to_portable_text(scene);

    g_autoptr(BreitScene) turned = breit_scene_copy(scene);
    breit_scene_set_text(turned, KEY_VIEW_NAME, view->name, NULL);
    breit_scene_unset(turned, KEY_VIEW_PLOTS);
    g_autoptr(GPtrArray) usual = breit_view_list_plots(view, turned);
    if (request->plot && !g_ptr_array_find(usual, request->plot, NULL))
        breit_scene_set_text(turned, KEY_VIEW_PLOTS, request->plot->name, NULL);
    return breit_scene_to_portable_text(turned);
}

/* `payload` keeps the text that the result points to. */
static BreitOutput complete_output(const BreitExport *request, const BreitScene *scene,
                                   char **payload)
{
    BreitOutput output = request->output;
    output.payload = *payload = request->omit_scene ? NULL : make_payload(request, scene);
    if (!output.title)
        output.title = breit_scene_get_string(scene, KEY_SCENE_TITLE);
    return output;
}

static gboolean has_pages(const BreitExport *request)
{
    return breit_format_get(request->output.format)->pages != NULL;
}

static gboolean is_web_page(const BreitExport *request)
{
    return breit_format_get(request->output.format)->medium == BREIT_MEDIUM_WEB;
}

gboolean breit_export_check(const BreitExport *request, const BreitScene *scene, GError **error)
{
    if (!breit_output_check(&request->output, error))
        return FALSE;
    if (!request->sweep.key)
        return !is_web_page(request) || breit_web_check(request, scene, error);
    g_autoptr(GPtrArray) scenes = breit_sweep_list_scenes(&request->sweep, scene, error);
    return scenes != NULL;
}

static BreitSheet *build_sheet(const BreitExport *request, const BreitScene *scene,
                               BreitFigureCache *cache, GCancellable *cancellable, GError **problem)
{
    g_autoptr(GPtrArray) plots = breit_export_list_plots(request, scene);
    g_autoptr(GPtrArray) figures = breit_plots_build(plots, scene, cache, cancellable, problem);
    return figures ? breit_sheet_new_for_figures(figures) : NULL;
}

GPtrArray *breit_export_build_sheets(const BreitExport *request, const BreitScene *scene,
                                     BreitFigureCache *cache, GCancellable *cancellable,
                                     GError **problem, GError **error)
{
    g_autoptr(GPtrArray) sheets = NULL;
    if (request->sweep.key) {
        g_autoptr(GPtrArray) scenes = breit_sweep_list_scenes(&request->sweep, scene, error);
        if (!scenes)
            return NULL;
        g_autoptr(GPtrArray) plots = breit_export_list_plots(request, scene);
        BreitProgress progress = {request, 0, scenes->len};
        sheets = breit_sweep_build_sheets(plots, scenes, &progress, cancellable, problem);
    } else {
        BreitSheet *sheet = build_sheet(request, scene, cache, cancellable, problem);
        sheets = g_ptr_array_new_with_free_func((GDestroyNotify)breit_sheet_free);
        if (sheet)
            g_ptr_array_add(sheets, sheet);
    }
    if (g_cancellable_set_error_if_cancelled(cancellable, error))
        return NULL;
    return g_steal_pointer(&sheets);
}

static gboolean shows_own_curve(const BreitSheet *sheet)
{
    for (guint i = 0; i < breit_sheet_get_n_figures(sheet); i++) {
        if (breit_figure_find_curve(breit_sheet_get_figure(sheet, i), BREIT_OWN_CURVE))
            return TRUE;
    }
    return FALSE;
}

static GBytes *render(const BreitExport *request, const BreitScene *scene, const BreitSheet *sheet,
                      GError **error)
{
    g_autofree char *payload = NULL;
    BreitOutput output = complete_output(request, scene, &payload);
    return breit_output_render(&output, sheet, error);
}

static GBytes *render_web_page(const BreitExport *request, const BreitScene *scene,
                               GCancellable *cancellable, GError **problem, GError **error)
{
    g_autofree char *payload = NULL;
    BreitOutput output = complete_output(request, scene, &payload);
    BreitWebPage frame = {.title = output.title, .payload = payload};
    return breit_output_check(&output, error)
               ? breit_web_render(request, scene, &frame, cancellable, problem, error)
               : NULL;
}

static GBytes *render_scene(const BreitExport *request, const BreitScene *scene,
                            GCancellable *cancellable, GError **problem, GError **error)
{
    if (is_web_page(request))
        return render_web_page(request, scene, cancellable, problem, error);
    g_autoptr(GError) cause = NULL;
    g_autoptr(BreitSheet) sheet = build_sheet(request, scene, NULL, cancellable, &cause);
    if (g_cancellable_set_error_if_cancelled(cancellable, error))
        return NULL;

    /* A table has no room for the explanation that stands in for a missing curve. */
    if (cause && breit_format_get(request->output.format)->medium == BREIT_MEDIUM_NUMBERS &&
        !shows_own_curve(sheet)) {
        g_propagate_error(error, g_steal_pointer(&cause));
        return NULL;
    }
    if (cause)
        g_propagate_error(problem, g_steal_pointer(&cause));
    return render(request, scene, sheet, error);
}

GBytes *breit_export_to_bytes(const BreitExport *request, const BreitScene *scene,
                              GCancellable *cancellable, GError **error)
{
    return render_scene(request, scene, cancellable, NULL, error);
}

static GStrv list_numbered(const char *path, guint count)
{
    const char *dot = strrchr(path, '.');
    if (!dot || strchr(dot, G_DIR_SEPARATOR))
        dot = path + strlen(path);
    GStrv paths = g_new0(char *, count + 1);
    for (guint i = 0; i < count; i++)
        paths[i] = g_strdup_printf("%.*s-%0*u%s", (int)(dot - path), path, count > 999 ? 4 : 3,
                                   i + 1, dot);
    return paths;
}

GStrv breit_export_list_files(const BreitExport *request, const BreitScene *scene, const char *path)
{
    g_autoptr(GPtrArray) scenes = NULL;
    if (request->sweep.key && !has_pages(request))
        scenes = breit_sweep_list_scenes(&request->sweep, scene, NULL);
    return scenes ? list_numbered(path, scenes->len) : g_strdupv((char *[]){(char *)path, NULL});
}

/* Files that are complete, but not yet in their places. */
typedef struct {
    GPtrArray *writers;
    BreitProgress progress;
    GCancellable *cancellable;
} Batch;

static gboolean batch_add(Batch *batch, const char *path, GBytes *bytes, GError **error)
{
    BreitFileWriter *writer = breit_file_writer_new(path, error);
    if (!writer)
        return FALSE;
    g_ptr_array_add(batch->writers, writer);
    return breit_file_writer_append(writer, g_bytes_get_data(bytes, NULL), g_bytes_get_size(bytes),
                                    error) &&
           breit_file_writer_close(writer, error);
}

static gboolean batch_commit(Batch *batch, GError **error)
{
    if (g_cancellable_set_error_if_cancelled(batch->cancellable, error))
        return FALSE;
    for (guint i = 0; i < batch->writers->len; i++) {
        if (!breit_file_writer_commit(batch->writers->pdata[i], error))
            return FALSE;
    }
    return TRUE;
}

static guint count_pages(const BreitExport *request, guint steps)
{
    gboolean bounces = request->sweep.bounce && breit_format_get(request->output.format)->animated;
    return bounces && steps > 2 ? 2 * steps - 2 : steps;
}

static gboolean write_pages(Batch *batch, const BreitScene *scene, const GPtrArray *sheets,
                            const char *path, GError **error)
{
    const BreitExport *request = batch->progress.request;
    g_autofree char *payload = NULL;
    BreitOutput output = complete_output(request, scene, &payload);
    g_autoptr(BreitPages) pages = breit_pages_new(&output, error);
    if (!pages)
        return FALSE;
    guint count = count_pages(request, sheets->len);
    for (guint i = 0; i < count; i++) {
        if (g_cancellable_set_error_if_cancelled(batch->cancellable, error) ||
            !breit_pages_add(pages, sheets->pdata[i < sheets->len ? i : count - i], error))
            return FALSE;
        breit_progress_advance(&batch->progress);
    }
    g_autoptr(GBytes) bytes = breit_pages_finish(pages, error);
    return bytes && batch_add(batch, path, bytes, error);
}

static gboolean write_numbered(Batch *batch, const GPtrArray *scenes, const GPtrArray *sheets,
                               const char *path, GError **error)
{
    g_auto(GStrv) paths = list_numbered(path, sheets->len);
    for (guint i = 0; i < sheets->len; i++) {
        if (g_cancellable_set_error_if_cancelled(batch->cancellable, error))
            return FALSE;
        g_autoptr(GBytes) bytes =
            render(batch->progress.request, scenes->pdata[i], sheets->pdata[i], error);
        if (!bytes || !batch_add(batch, paths[i], bytes, error))
            return FALSE;
        breit_progress_advance(&batch->progress);
    }
    return TRUE;
}

static gboolean write_sweep(Batch *batch, const BreitScene *scene, const char *path,
                            GError **problem, GError **error)
{
    const BreitExport *request = batch->progress.request;
    g_autoptr(GPtrArray) scenes = breit_sweep_list_scenes(&request->sweep, scene, error);
    if (!scenes)
        return FALSE;
    batch->progress.total = scenes->len + count_pages(request, scenes->len);

    g_autoptr(GPtrArray) plots = breit_export_list_plots(request, scene);
    g_autoptr(GPtrArray) sheets =
        breit_sweep_build_sheets(plots, scenes, &batch->progress, batch->cancellable, problem);
    if (g_cancellable_set_error_if_cancelled(batch->cancellable, error))
        return FALSE;
    return has_pages(request) ? write_pages(batch, scene, sheets, path, error)
                              : write_numbered(batch, scenes, sheets, path, error);
}

static gboolean write_single(Batch *batch, const BreitScene *scene, const char *path,
                             GError **problem, GError **error)
{
    g_autoptr(GBytes) bytes =
        render_scene(batch->progress.request, scene, batch->cancellable, problem, error);
    if (!bytes || !batch_add(batch, path, bytes, error))
        return FALSE;
    if (!is_web_page(batch->progress.request))
        breit_progress_advance(&batch->progress);
    return TRUE;
}

static gboolean is_same_file(const char *first, const char *second)
{
    GStatBuf a, b;
    return g_stat(first, &a) == 0 && g_stat(second, &b) == 0 && a.st_dev == b.st_dev &&
           a.st_ino == b.st_ino;
}

static gboolean check_spares_data(const BreitExport *request, const BreitScene *scene,
                                  const char *path, GError **error)
{
    g_autoptr(GPtrArray) inputs = breit_scene_list_files(scene);
    g_auto(GStrv) outputs = breit_export_list_files(request, scene, path);

    for (GStrv output = outputs; *output; output++) {
        if (!g_ptr_array_find_with_equal_func(inputs, *output, (GEqualFunc)is_same_file, NULL))
            continue;
        g_autofree char *name = g_filename_display_name(*output);
        g_set_error(error, BREIT_SCENE_ERROR, BREIT_SCENE_ERROR_VALUE,
                    _("%s holds the scene’s measured data. Export to another name."), name);
        return FALSE;
    }
    return TRUE;
}

gboolean breit_export_to_file(const BreitExport *request, const BreitScene *scene, const char *path,
                              GCancellable *cancellable, GError **problem, GError **error)
{
    if (!breit_output_check(&request->output, error) ||
        !check_spares_data(request, scene, path, error))
        return FALSE;
    g_autoptr(GPtrArray) writers =
        g_ptr_array_new_with_free_func((GDestroyNotify)breit_file_writer_free);
    Batch batch = {writers, {request, 0, 1}, cancellable};
    gboolean written = request->sweep.key ? write_sweep(&batch, scene, path, problem, error)
                                          : write_single(&batch, scene, path, problem, error);
    return written && batch_commit(&batch, error);
}
