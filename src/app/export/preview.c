#include "app/export/preview.h"

#include "app/export/page-job.h"
#include "app/export/paper.h"
#include "app/worker.h"

#include <glib/gi18n.h>

#define MM_PER_POINT (25.4 / 72)
#define LEAST_ROOM 64
#define SLOW_MS 200

struct _BreitExportPreview {
    GtkBox parent;
    GtkStack *stack;
    BreitPaper *paper;
    GtkTextBuffer *table;
    GtkLabel *reason, *problem, *summary;
    GtkSpinner *spinner;
    GtkWidget *pager;
    GtkAdjustment *page;

    BreitWorker *worker;
    BreitExportOrder *order; /* NULL while refusing */
    BreitPageJob *shown;
    int width, height;
    guint slow_source;
};

G_DEFINE_FINAL_TYPE(BreitExportPreview, breit_export_preview, GTK_TYPE_BOX)

/* A picture that has fallen behind the settings fades. */
static void set_slow(BreitExportPreview *self, gboolean slow)
{
    gtk_spinner_set_spinning(self->spinner, slow);
    gtk_widget_set_opacity(GTK_WIDGET(self->stack), slow ? 0.35 : 1);
}

static gboolean became_slow(gpointer data)
{
    BreitExportPreview *self = data;
    self->slow_source = 0;
    set_slow(self, TRUE);
    return G_SOURCE_REMOVE;
}

static void end_waiting(BreitExportPreview *self)
{
    g_clear_handle_id(&self->slow_source, g_source_remove);
    set_slow(self, FALSE);
}

static void redraw(BreitExportPreview *self)
{
    if (!self->order || !self->worker)
        return;

    BreitPageJob *job = breit_page_job_new(self->order, self->shown);
    job->page = (guint)gtk_adjustment_get_value(self->page) - 1;
    job->width = MAX(self->width, LEAST_ROOM);
    job->height = MAX(self->height, LEAST_ROOM);
    breit_worker_submit(self->worker, job);
    if (!self->slow_source)
        self->slow_source = g_timeout_add(SLOW_MS, became_slow, self);
}

static void paper_resized(BreitExportPreview *self, int width, int height)
{
    self->width = width;
    self->height = height;
    redraw(self);
}

static void append_size(GString *text, const BreitOutput *output)
{
    BreitMedium medium = breit_format_get(output->format)->medium;
    int width;
    int height;

    if (medium == BREIT_MEDIUM_PIXELS) {
        breit_output_get_pixels(output, &width, &height);
        g_string_append(text, " · ");
        g_string_append_printf(text, _("%d × %d pixels"), width, height);
    } else if (medium == BREIT_MEDIUM_VECTORS) {
        g_string_append(text, " · ");
        g_string_append_printf(text, _("%.0f × %.0f mm"), output->width * MM_PER_POINT,
                               output->height * MM_PER_POINT);
    }
}

static void append_page(GString *text, const BreitPageJob *job)
{
    const BreitFormat *format = breit_format_get(job->order->request.output.format);

    g_string_append(text, " · ");
    g_string_append_printf(text,
                           format->animated ? _("frame %u of %u")
                           : format->pages  ? _("page %u of %u")
                                            : _("file %u of %u"),
                           job->page + 1, job->sheets->len);
}

static void show_summary(BreitExportPreview *self, const BreitPageJob *job)
{
    const BreitExport *request = &job->order->request;
    g_autoptr(GString) text = g_string_new(breit_output_format_extension(request->output.format));

    g_string_ascii_up(text);
    append_size(text, &request->output);
    if (job->extent && breit_format_get(request->output.format)->medium == BREIT_MEDIUM_WEB)
        g_string_append_printf(text, " · %s", job->extent);
    if (request->sweep.key)
        append_page(text, job);
    gtk_label_set_text(self->summary, text->str);
}

static void show_reason(BreitExportPreview *self, const char *reason)
{
    gtk_label_set_text(self->reason, reason);
    gtk_label_set_text(self->summary, "");
    gtk_widget_set_visible(GTK_WIDGET(self->problem), FALSE);
    gtk_widget_set_visible(self->pager, FALSE);
    gtk_stack_set_visible_child_name(self->stack, "reason");
}

static void show_result(gpointer result, gpointer user_data)
{
    BreitPageJob *job = result;
    BreitExportPreview *self = user_data;

    if (!self->order)
        return;
    if (!breit_worker_is_busy(self->worker))
        end_waiting(self);
    if (job->error) {
        show_reason(self, job->error->message);
        return;
    }
    g_clear_pointer(&self->shown, breit_page_job_unref);
    self->shown = breit_page_job_ref(job);

    if (job->table)
        gtk_text_buffer_set_text(self->table, job->table, -1);
    else
        breit_paper_set_picture(self->paper, job->picture);
    gtk_stack_set_visible_child_name(self->stack, job->table ? "table" : "picture");
    gtk_label_set_text(self->problem, job->problem ? job->problem : "");
    gtk_widget_set_visible(GTK_WIDGET(self->problem), job->problem != NULL);
    gtk_widget_set_visible(self->pager, job->sheets->len > 1);
    show_summary(self, job);
    gtk_adjustment_set_upper(self->page, job->sheets->len);
    if (gtk_adjustment_get_value(self->page) > job->sheets->len)
        gtk_adjustment_set_value(self->page, job->sheets->len);
}

static const BreitJobType preview_job = {
    .run = breit_page_job_run,
    .done = show_result,
    .free_request = breit_page_job_unref,
    .free_result = breit_page_job_unref,
};

static void breit_export_preview_dispose(GObject *object)
{
    BreitExportPreview *self = BREIT_EXPORT_PREVIEW(object);

    g_clear_pointer(&self->worker, breit_worker_free);
    g_clear_pointer(&self->order, breit_export_order_free);
    g_clear_pointer(&self->shown, breit_page_job_unref);
    g_clear_handle_id(&self->slow_source, g_source_remove);
    G_OBJECT_CLASS(breit_export_preview_parent_class)->dispose(object);
}

static void breit_export_preview_class_init(BreitExportPreviewClass *class)
{
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(class);

    G_OBJECT_CLASS(class)->dispose = breit_export_preview_dispose;
    g_type_ensure(BREIT_TYPE_PAPER);
    gtk_widget_class_set_template_from_resource(widget_class, "/org/breit/Breit/export-preview.ui");
    gtk_widget_class_bind_template_child(widget_class, BreitExportPreview, stack);
    gtk_widget_class_bind_template_child(widget_class, BreitExportPreview, paper);
    gtk_widget_class_bind_template_child(widget_class, BreitExportPreview, table);
    gtk_widget_class_bind_template_child(widget_class, BreitExportPreview, reason);
    gtk_widget_class_bind_template_child(widget_class, BreitExportPreview, problem);
    gtk_widget_class_bind_template_child(widget_class, BreitExportPreview, summary);
    gtk_widget_class_bind_template_child(widget_class, BreitExportPreview, spinner);
    gtk_widget_class_bind_template_child(widget_class, BreitExportPreview, pager);
    gtk_widget_class_bind_template_child(widget_class, BreitExportPreview, page);
    gtk_widget_class_bind_template_callback(widget_class, paper_resized);
    gtk_widget_class_bind_template_callback(widget_class, redraw);
}

static void breit_export_preview_init(BreitExportPreview *self)
{
    gtk_widget_init_template(GTK_WIDGET(self));
    self->worker = breit_worker_new(&preview_job, self);
}

void breit_export_preview_show(BreitExportPreview *self, const BreitExportOrder *order)
{
    g_clear_pointer(&self->order, breit_export_order_free);
    self->order = breit_export_order_copy(order);
    redraw(self);
}

void breit_export_preview_refuse(BreitExportPreview *self, const char *reason)
{
    g_clear_pointer(&self->order, breit_export_order_free);
    end_waiting(self);
    show_reason(self, reason);
}

gboolean breit_export_preview_is_current(BreitExportPreview *self)
{
    return !self->order || !breit_worker_is_busy(self->worker);
}
