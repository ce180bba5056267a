#include "app/export/page-job.h"

#include "figures/export/web-page.h"

#include <glib/gi18n.h>
#include <math.h>

#define POINTS_PER_INCH 72
#define MAX_TABLE_BYTES 16384

BreitPageJob *breit_page_job_new(const BreitExportOrder *order, const BreitPageJob *last)
{
    BreitPageJob *job = g_atomic_rc_box_new0(BreitPageJob);

    job->order = breit_export_order_copy(order);
    if (last && last->sheets && breit_export_order_same_pages(order, last->order)) {
        job->sheets = g_ptr_array_ref(last->sheets);
        job->problem = g_strdup(last->problem);
        job->extent = g_strdup(last->extent);
    }
    return job;
}

BreitPageJob *breit_page_job_ref(BreitPageJob *job)
{
    return g_atomic_rc_box_acquire(job);
}

static void job_clear(gpointer data)
{
    BreitPageJob *job = data;

    breit_export_order_free(job->order);
    g_clear_pointer(&job->sheets, g_ptr_array_unref);
    g_clear_object(&job->picture);
    g_clear_error(&job->error);
    g_free(job->problem);
    g_free(job->extent);
    g_free(job->table);
}

void breit_page_job_unref(gpointer job)
{
    g_atomic_rc_box_release_full(job, job_clear);
}

static gboolean ensure_sheets(BreitPageJob *job, GCancellable *cancellable)
{
    g_autoptr(GError) problem = NULL;

    if (job->sheets)
        return TRUE;
    job->sheets = breit_export_build_sheets(&job->order->request, job->order->scene, NULL,
                                            cancellable, &problem, &job->error);
    job->problem = problem ? g_strdup(problem->message) : NULL;
    return job->sheets != NULL;
}

/* Text is laid out alike at every resolution, so only the number of pixels differs from the file.
 * An image with fewer pixels than the room is not drawn any finer than it will be. */
static void draw_picture(BreitPageJob *job, const BreitSheet *sheet)
{
    BreitOutput output = job->order->request.output;
    gboolean has_pixels = breit_format_get(output.format)->medium == BREIT_MEDIUM_PIXELS;
    double fitting = POINTS_PER_INCH * fmin(job->width / output.width, job->height / output.height);

    output.dpi = has_pixels ? fmin(output.dpi, fitting) : fitting;
    output.format = BREIT_OUTPUT_PNG;
    g_autoptr(GBytes) png = breit_output_render(&output, sheet, &job->error);
    if (png)
        job->picture = gdk_texture_new_from_bytes(png, &job->error);
}

/* A lone table goes the whole way of its file, which refuses one that lacks the scene's curve. */
static void write_table(BreitPageJob *job, const BreitSheet *sheet, GCancellable *cancellable)
{
    const BreitExport *request = &job->order->request;
    g_autoptr(GBytes) csv =
        request->sweep.key
            ? breit_output_render(&request->output, sheet, &job->error)
            : breit_export_to_bytes(request, job->order->scene, cancellable, &job->error);
    if (!csv)
        return;

    gsize size;
    const char *text = g_bytes_get_data(csv, &size);
    const char *cut = size > MAX_TABLE_BYTES ? g_strrstr_len(text, MAX_TABLE_BYTES, "\n") : NULL;
    job->table =
        g_strdup_printf("%.*s%s", (int)(cut ? (gsize)(cut - text) : size), text, cut ? "\n…" : "");
}

/* FALSE for a web page that would be refused. */
static gboolean ensure_extent(BreitPageJob *job, GCancellable *cancellable)
{
    const BreitExportOrder *order = job->order;

    if (job->extent || breit_format_get(order->request.output.format)->medium != BREIT_MEDIUM_WEB)
        return TRUE;
    if (!order->linked) {
        job->extent =
            breit_web_describe_size(&order->request, order->scene, cancellable, &job->error);
        return job->extent != NULL;
    }
    g_auto(GStrv) files = breit_site_list_files(&order->site, "index.html", &job->error);
    if (files)
        job->extent = g_strdup_printf(_("%u linked pages"), g_strv_length(files));
    return files != NULL;
}

gpointer breit_page_job_run(gpointer data, GCancellable *cancellable)
{
    BreitPageJob *job = data;

    if (ensure_extent(job, cancellable) && ensure_sheets(job, cancellable)) {
        job->page = MIN(job->page, job->sheets->len - 1);
        if (breit_format_get(job->order->request.output.format)->medium == BREIT_MEDIUM_NUMBERS)
            write_table(job, job->sheets->pdata[job->page], cancellable);
        else
            draw_picture(job, job->sheets->pdata[job->page]);
    }
    return breit_page_job_ref(job);
}
