#include "app/export/dialog.h"

#include "app/drafts.h"
#include "app/export/clipboard.h"
#include "app/export/form.h"
#include "app/export/preview.h"
#include "app/export/writing.h"
#include "app/file-chooser.h"
#include "app/notice.h"
#include "app/primary-key.h"
#include "app/question.h"
#include "app/worker.h"

#include <glib/gi18n.h>

#define PROGRESS_INTERVAL_MS 100

struct _BreitExportDialog {
    AdwWindow parent;
    BreitExportPreview *preview;
    GtkViewport *form_viewport;
    GtkWidget *progress_row, *cancel_button, *export_button;
    GtkProgressBar *progress;

    BreitExportForm *form;
    char *stem; /* of the suggested file name */
    GFile *scene_folder;
    BreitWorker *worker;
    BreitWriting *writing; /* running, or waiting for the user's leave to replace files */
    guint progress_source;
};

G_DEFINE_FINAL_TYPE(BreitExportDialog, breit_export_dialog, ADW_TYPE_WINDOW)

static GtkWidget *get_main_window(BreitExportDialog *self)
{
    return GTK_WIDGET(gtk_window_get_transient_for(GTK_WINDOW(self)));
}

static void enable_actions(BreitExportDialog *self, gboolean enabled)
{
    gtk_widget_action_set_enabled(GTK_WIDGET(self), "export.save", enabled);
    gtk_widget_action_set_enabled(GTK_WIDGET(self), "export.copy", enabled);
}

static void form_changed(BreitExportDialog *self)
{
    g_autoptr(GError) error = NULL;
    g_autoptr(BreitExportOrder) order = breit_export_form_read(self->form, &error);

    if (order)
        breit_export_preview_show(self->preview, order);
    else
        breit_export_preview_refuse(self->preview, error->message);
    enable_actions(self, order && !self->progress_source);
}

static gboolean show_progress(gpointer data)
{
    BreitExportDialog *self = data;
    gtk_progress_bar_set_fraction(self->progress, breit_writing_get_fraction(self->writing));
    return G_SOURCE_CONTINUE;
}

static void set_running(BreitExportDialog *self, gboolean running)
{
    g_clear_handle_id(&self->progress_source, g_source_remove);
    if (running)
        self->progress_source = g_timeout_add(PROGRESS_INTERVAL_MS, show_progress, self);
    gtk_progress_bar_set_fraction(self->progress, 0);
    gtk_widget_set_visible(self->progress_row, running);
    enable_actions(self, !running);
    gtk_widget_grab_focus(running ? self->cancel_button : self->export_button);
    gtk_widget_set_sensitive(GTK_WIDGET(self->form), !running);
    gtk_window_set_modal(GTK_WINDOW(self), !running);
}

static char *describe_success(const BreitWriting *writing)
{
    g_auto(GStrv) files = breit_writing_list_files(writing);
    guint count = g_strv_length(files);
    g_autofree char *first = g_filename_display_basename(files[0]);
    g_autofree char *last = g_filename_display_basename(files[count - 1]);

    if (count == 1 || writing->order->linked)
        return g_strdup_printf(_("Exported “%s”"), first);
    /* Translators: the first and the last of several numbered files. */
    return g_strdup_printf(_("Exported “%s” to “%s”"), first, last);
}

static void finish_writing(gpointer result, gpointer user_data)
{
    const BreitWriting *writing = result;
    BreitExportDialog *self = user_data;

    set_running(self, FALSE);
    g_clear_pointer(&self->writing, breit_writing_unref);
    if (g_error_matches(writing->error, G_IO_ERROR, G_IO_ERROR_CANCELLED)) {
        breit_toast(GTK_WIDGET(self->preview), _("Export cancelled; no file was changed"));
    } else if (writing->error) {
        breit_alert(GTK_WIDGET(self), _("Cannot Export"), writing->error->message);
    } else {
        g_autofree char *text = describe_success(writing);
        breit_toast(get_main_window(self), text);
        gtk_window_close(GTK_WINDOW(self));
    }
}

static const BreitJobType write_job = {
    .run = breit_writing_run,
    .done = finish_writing,
    .free_request = breit_writing_unref,
    .free_result = breit_writing_unref,
};

static void start_writing(BreitExportDialog *self)
{
    BreitExportSettings *settings = breit_export_form_get_settings(self->form);

    g_free(settings->folder);
    settings->folder = g_path_get_dirname(self->writing->path);
    set_running(self, TRUE);
    breit_worker_submit(self->worker, breit_writing_ref(self->writing));
}

static void cancel_writing(BreitExportDialog *self)
{
    if (self->writing)
        g_cancellable_cancel(self->writing->cancellable);
}

static void replacing_answered(GtkWidget *self, const char *response)
{
    if (g_str_equal(response, "replace"))
        start_writing(BREIT_EXPORT_DIALOG(self));
}

static void ask_to_replace(BreitExportDialog *self, const char *first, guint count)
{
    g_autofree char *name = g_filename_display_basename(first);
    g_autofree char *body =
        count == 1 ? g_strdup_printf(_("“%s” exists already."), name)
                   : g_strdup_printf(ngettext("“%s” and %u more file exist already.",
                                              "“%s” and %u more files exist already.", count - 1),
                                     name, count - 1);
    BreitQuestion question = {
        .heading = ngettext("Replace the File?", "Replace the Files?", count),
        .body = body,
        .answers = {{"cancel", _("_Cancel"), FALSE}, {"replace", _("_Replace"), TRUE}},
        .default_id = "cancel",
    };

    breit_ask(GTK_WIDGET(self), &question, replacing_answered);
}

/* The chooser has asked about `chosen` alone, not about an added ending or numbered files. */
static void write_unless_replacing(BreitExportDialog *self, const char *chosen)
{
    g_auto(GStrv) files = breit_writing_list_files(self->writing);
    const char *first = NULL;
    guint count = 0;

    for (char **file = files; *file; file++) {
        if (!g_str_equal(*file, chosen) && g_file_test(*file, G_FILE_TEST_EXISTS) && count++ == 0)
            first = *file;
    }
    if (first)
        ask_to_replace(self, first, count);
    else
        start_writing(self);
}

void breit_export_dialog_write(BreitExportDialog *self, const char *path)
{
    g_return_if_fail(BREIT_IS_EXPORT_DIALOG(self) && !self->progress_source);

    BreitOutputFormat format;
    gboolean has_ending = breit_output_format_from_path(path, &format, NULL);
    if (has_ending)
        breit_export_form_set_format(self->form, format);

    g_autoptr(GError) error = NULL;
    g_autoptr(BreitExportOrder) order = breit_export_form_read(self->form, &error);
    if (!order) {
        breit_alert(GTK_WIDGET(self), _("Cannot Export"), error->message);
        return;
    }
    const char *ending = breit_output_format_extension(order->request.output.format);
    g_autofree char *whole = has_ending ? g_strdup(path) : g_strconcat(path, ".", ending, NULL);
    g_clear_pointer(&self->writing, breit_writing_unref);
    self->writing = breit_writing_new(order, whole);
    write_unless_replacing(self, path);
}

static void file_chosen(GtkWidget *dialog, GListModel *files)
{
    g_autoptr(GFile) file = g_list_model_get_item(files, 0);

    if (g_file_peek_path(file))
        breit_export_dialog_write(BREIT_EXPORT_DIALOG(dialog), g_file_peek_path(file));
    else
        breit_alert(dialog, _("Cannot Export"), _("Choose a folder on this computer."));
}

/* NULL where the form or the preview already says what is wrong. */
static BreitExportOrder *take_order(BreitExportDialog *self)
{
    return breit_export_form_finish_typing(self->form) ? breit_export_form_read(self->form, NULL)
                                                       : NULL;
}

static GFile *get_start_folder(BreitExportDialog *self)
{
    const char *last = breit_export_form_get_settings(self->form)->folder;

    if (last && g_file_test(last, G_FILE_TEST_IS_DIR))
        return g_file_new_for_path(last);
    return self->scene_folder ? g_object_ref(self->scene_folder) : NULL;
}

static void choose_file(GtkWidget *dialog, const char *action G_GNUC_UNUSED,
                        GVariant *parameter G_GNUC_UNUSED)
{
    BreitExportDialog *self = BREIT_EXPORT_DIALOG(dialog);
    g_autoptr(BreitExportOrder) order = take_order(self);
    if (!order)
        return;

    const char *ending = breit_output_format_extension(order->request.output.format);
    const char *subject =
        order->request.plot ? order->request.plot->name : breit_view_of_scene(order->scene)->name;
    g_autofree char *name = order->linked
                                ? g_strdup("index.html")
                                : g_strdup_printf("%s-%s.%s", self->stem, subject, ending);
    g_autofree char *filter = g_ascii_strup(ending, -1);
    g_autoptr(GFile) folder = get_start_folder(self);
    BreitChooser chooser = {.mode = BREIT_CHOOSE_SAVE,
                            .title = _("Export"),
                            .filter_name = filter,
                            .suffixes = (const char *[]){ending, NULL},
                            .folder = folder,
                            .name = name};
    breit_choose_files(dialog, &chooser, file_chosen);
}

static void copy(GtkWidget *dialog, const char *action G_GNUC_UNUSED,
                 GVariant *parameter G_GNUC_UNUSED)
{
    BreitExportDialog *self = BREIT_EXPORT_DIALOG(dialog);
    g_autoptr(BreitExportOrder) order = take_order(self);

    if (!order)
        return;
    breit_export_copy(get_main_window(self), order);
    gtk_window_close(GTK_WINDOW(self));
}

/* During the writing, closing is taken for Cancel, and the dialog stays to say how that went. */
static gboolean breit_export_dialog_close_request(GtkWindow *window)
{
    BreitExportDialog *self = BREIT_EXPORT_DIALOG(window);
    g_autoptr(GError) error = NULL;

    if (self->progress_source) {
        cancel_writing(self);
        return GDK_EVENT_STOP;
    }
    if (!breit_export_form_remember(self->form, &error))
        breit_alert(get_main_window(self), _("Cannot Remember the Export Settings"),
                    error->message);
    return GTK_WINDOW_CLASS(breit_export_dialog_parent_class)->close_request(window);
}

static void breit_export_dialog_dispose(GObject *object)
{
    BreitExportDialog *self = BREIT_EXPORT_DIALOG(object);

    if (self->form)
        g_signal_handlers_disconnect_by_data(g_steal_pointer(&self->form), self);
    cancel_writing(self);
    g_clear_handle_id(&self->progress_source, g_source_remove);
    g_clear_pointer(&self->worker, breit_worker_free);
    g_clear_pointer(&self->writing, breit_writing_unref);
    g_clear_pointer(&self->stem, g_free);
    g_clear_object(&self->scene_folder);
    G_OBJECT_CLASS(breit_export_dialog_parent_class)->dispose(object);
}

static void breit_export_dialog_class_init(BreitExportDialogClass *class)
{
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(class);

    G_OBJECT_CLASS(class)->dispose = breit_export_dialog_dispose;
    GTK_WINDOW_CLASS(class)->close_request = breit_export_dialog_close_request;
    g_type_ensure(BREIT_TYPE_EXPORT_PREVIEW);
    gtk_widget_class_set_template_from_resource(widget_class, "/org/breit/Breit/export-dialog.ui");
    gtk_widget_class_bind_template_child(widget_class, BreitExportDialog, preview);
    gtk_widget_class_bind_template_child(widget_class, BreitExportDialog, form_viewport);
    gtk_widget_class_bind_template_child(widget_class, BreitExportDialog, progress_row);
    gtk_widget_class_bind_template_child(widget_class, BreitExportDialog, progress);
    gtk_widget_class_bind_template_child(widget_class, BreitExportDialog, cancel_button);
    gtk_widget_class_bind_template_child(widget_class, BreitExportDialog, export_button);
    gtk_widget_class_bind_template_callback(widget_class, cancel_writing);
    gtk_widget_class_install_action(widget_class, "export.save", NULL, choose_file);
    gtk_widget_class_install_action(widget_class, "export.copy", NULL, copy);
    gtk_widget_class_add_binding_action(widget_class, GDK_KEY_Escape, 0, "window.close", NULL);
    gtk_widget_class_add_binding_action(widget_class, GDK_KEY_c, BREIT_PRIMARY_MASK, "export.copy",
                                        NULL);
}

static void breit_export_dialog_init(BreitExportDialog *self)
{
    gtk_widget_init_template(GTK_WIDGET(self));
    self->worker = breit_worker_new(&write_job, self);
}

/* Without spaces where possible, for the sake of \includegraphics. */
static char *suggest_stem(BreitDocument *document)
{
    BreitOrigin origin = breit_document_get_origin(document);
    g_autofree char *name = origin.path      ? g_filename_display_basename(origin.path)
                            : origin.builtin ? g_strdup(origin.builtin)
                                             : breit_document_get_name(document);
    return g_strdelimit(breit_file_stem_for(name), " ", '-');
}

GtkWindow *breit_export_dialog_new(GtkWindow *parent, BreitDocument *document,
                                   const BreitPlot *plot, gboolean singled_out)
{
    BreitExportDialog *self = g_object_new(BREIT_TYPE_EXPORT_DIALOG, "transient-for", parent, NULL);

    self->stem = suggest_stem(document);
    self->scene_folder = breit_document_get_folder(document);
    self->form = BREIT_EXPORT_FORM(breit_export_form_new(breit_document_get_scene(document),
                                                         breit_document_get_origin(document), plot,
                                                         singled_out));
    gtk_viewport_set_child(self->form_viewport, GTK_WIDGET(self->form));
    g_signal_connect_swapped(self->form, "changed", G_CALLBACK(form_changed), self);
    form_changed(self);

    gtk_window_set_default_size(GTK_WINDOW(self),
                                MIN(gtk_widget_get_width(GTK_WIDGET(parent)) - 40, 1240),
                                MIN(gtk_widget_get_height(GTK_WIDGET(parent)) - 40, 720));
    gtk_window_set_focus(GTK_WINDOW(self), self->export_button);
    return GTK_WINDOW(self);
}
