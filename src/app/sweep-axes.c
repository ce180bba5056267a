#include "app/sweep-axes.h"

#include "app/canvas-edits.h"
#include "app/controls/follow.h"
#include "app/export/order.h"
#include "app/worker.h"

#define WORKER_KEY "breit-sweep-axes"
#define SWEEP_KEY "breit-sweep"

typedef struct {
    GPtrArray *plots; /* of const BreitPlot */
    BreitAxes *axes;  /* for each */
} Survey;

static void survey_free(gpointer data)
{
    Survey *survey = data;
    g_ptr_array_unref(survey->plots);
    g_free(survey->axes);
    g_free(survey);
}

static gpointer run_survey(gpointer request, GCancellable *cancellable)
{
    const BreitExportOrder *order = request;
    g_autoptr(GPtrArray) sheets =
        breit_export_build_sheets(&order->request, order->scene, NULL, cancellable, NULL, NULL);
    if (!sheets)
        return NULL;

    Survey *survey = g_new(Survey, 1);
    survey->plots = breit_export_list_plots(&order->request, order->scene);
    survey->axes = g_new(BreitAxes, survey->plots->len);
    for (guint i = 0; i < survey->plots->len; i++) {
        BreitFit fit = breit_sheet_fit(sheets->pdata[0], i);
        survey->axes[i] = (BreitAxes){fit.x, fit.y};
    }
    return survey;
}

static void hold_axes(gpointer data, gpointer plots)
{
    const Survey *survey = data;
    guint index;

    for (GtkWidget *child = gtk_widget_get_first_child(plots); survey && child;
         child = gtk_widget_get_next_sibling(child))
        if (g_ptr_array_find(survey->plots, breit_canvas_get_plot(BREIT_CANVAS(child)), &index))
            breit_canvas_hold_on(BREIT_CANVAS(child), survey->axes[index]);
}

static const BreitJobType survey_job = {
    .run = run_survey,
    .done = hold_axes,
    .free_request = (GDestroyNotify)breit_export_order_free,
    .free_result = survey_free,
};

static void drop_survey(GtkWidget *plots)
{
    g_object_set_data(G_OBJECT(plots), WORKER_KEY, NULL);
}

void breit_sweep_axes_renew(GtkWidget *plots)
{
    const BreitSweep *sweep = g_object_get_data(G_OBJECT(plots), SWEEP_KEY);

    drop_survey(plots);
    if (!sweep || !gtk_widget_get_mapped(plots))
        return;

    g_autoptr(BreitScene) scene = breit_scene_copy(breit_follower_get_scene(plots));
    BreitWorker *worker = breit_worker_new(&survey_job, plots);
    g_object_set_data_full(G_OBJECT(plots), WORKER_KEY, worker, (GDestroyNotify)breit_worker_free);
    breit_worker_submit(worker, breit_export_order_copy(
                                    &(BreitExportOrder){.scene = scene, .request.sweep = *sweep}));
}

static void sweep_changed(GtkWidget *plots, const BreitSweep *sweep)
{
    g_object_set_data_full(G_OBJECT(plots), SWEEP_KEY, g_memdup2(sweep, sizeof *sweep), g_free);
    breit_sweep_axes_renew(plots);
}

void breit_sweep_axes_install(GtkWidget *plots, BreitDocument *document)
{
    breit_follow(plots, document, NULL, NULL);
    g_signal_connect_object(document, "sweep", G_CALLBACK(sweep_changed), plots, G_CONNECT_SWAPPED);
    g_signal_connect(plots, "unmap", G_CALLBACK(drop_survey), NULL);
}
