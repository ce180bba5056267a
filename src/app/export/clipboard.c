#include "app/export/clipboard.h"

#include "app/notice.h"
#include "app/worker.h"
#include "figures/plot-settings.h"

#include <glib/gi18n.h>

#define WORKER_KEY "breit-clipboard-worker"

typedef struct {
    GBytes *png, *svg;
    GError *error;
} Pictures;

static void pictures_free(gpointer data)
{
    Pictures *pictures = data;
    g_clear_pointer(&pictures->png, g_bytes_unref);
    g_clear_pointer(&pictures->svg, g_bytes_unref);
    g_clear_error(&pictures->error);
    g_free(pictures);
}

static GBytes *draw_as(const BreitExportOrder *order, BreitOutputFormat format,
                       GCancellable *cancellable, GError **error)
{
    BreitExport request = order->request;
    request.output = breit_scene_get_output(order->scene, format);
    return breit_export_to_bytes(&request, order->scene, cancellable, error);
}

static gpointer draw(gpointer order, GCancellable *cancellable)
{
    Pictures *pictures = g_new0(Pictures, 1);

    pictures->png = draw_as(order, BREIT_OUTPUT_PNG, cancellable, &pictures->error);
    if (pictures->png)
        pictures->svg = draw_as(order, BREIT_OUTPUT_SVG, cancellable, &pictures->error);
    return pictures;
}

static void offer(gpointer result, gpointer window)
{
    const Pictures *pictures = result;

    if (pictures->error) {
        breit_alert(window, _("Cannot Copy the Plot"), pictures->error->message);
        return;
    }
    GdkContentProvider *forms[] = {
        gdk_content_provider_new_for_bytes("image/png", pictures->png),
        gdk_content_provider_new_for_bytes("image/svg+xml", pictures->svg),
    };
    g_autoptr(GdkContentProvider) content =
        gdk_content_provider_new_union(forms, G_N_ELEMENTS(forms));
    if (gdk_clipboard_set_content(gtk_widget_get_clipboard(window), content))
        breit_toast(window, _("Copied as PNG and SVG"));
    else
        breit_alert(window, _("Cannot Copy the Plot"), _("The clipboard is not available."));
}

static const BreitJobType copy_job = {
    .run = draw,
    .done = offer,
    .free_request = (GDestroyNotify)breit_export_order_free,
    .free_result = pictures_free,
};

void breit_export_copy(GtkWidget *window, const BreitExportOrder *order)
{
    BreitWorker *worker = g_object_get_data(G_OBJECT(window), WORKER_KEY);

    if (!worker) {
        worker = breit_worker_new(&copy_job, window);
        g_object_set_data(G_OBJECT(window), WORKER_KEY, worker);
        g_signal_connect_swapped(window, "destroy", G_CALLBACK(breit_worker_free), worker);
    }
    breit_worker_submit(worker, breit_export_order_copy(order));
}
