#include "app/data/import.h"

#include "app/canvas/canvas.h"
#include "app/data/choice-row.h"
#include "app/data/jobs.h"
#include "app/data/scene-keys.h"
#include "app/notice.h"
#include "app/worker.h"
#include "formats/escape.h"
#include "formats/text.h"
#include "scene/data/meaning.h"

#include <glib/gi18n.h>
#include <math.h>

/* In the order of the dialog's list. */
static const char *const groups[] = {"hvp", "boson", "fermion", "goldstone"};

#define BREIT_TYPE_IMPORT_DIALOG (breit_import_dialog_get_type())
G_DECLARE_FINAL_TYPE(BreitImportDialog, breit_import_dialog, BREIT, IMPORT_DIALOG, AdwWindow)

struct _BreitImportDialog {
    AdwWindow parent;
    BreitDocument *document;
    char *path;
    gboolean group_given;
    BreitDataFile *file; /* NULL until it is read and the questions are set up */
    BreitWorker *reader, *previewer;
    double peak;

    AdwWindowTitle *title;
    GtkWidget *cancel_button;
    GtkWidget *use_button;
    GtkStack *pages, *preview_pages;
    AdwStatusPage *failure;
    AdwComboRow *group_row, *table_row;
    AdwPreferencesGroup *x_group, *y_group;
    BreitChoiceRow *x_row, *x_unit_row, *y_row, *y_unit_row;
    GtkWidget *mass_group;
    GtkSwitch *mass_switch;
    BreitCanvas *canvas;
    GtkLabel *summary, *remarks, *refusal;
};

G_DEFINE_FINAL_TYPE(BreitImportDialog, breit_import_dialog, ADW_TYPE_WINDOW)

static const BreitDataTable *chosen_table(BreitImportDialog *self)
{
    return self->file->tables->pdata[adw_combo_row_get_selected(self->table_row)];
}

static BreitMeasuredKeys gather_keys(BreitImportDialog *self)
{
    gboolean sigma = g_strcmp0(breit_choice_row_get_answer(self->y_row), "sigma") == 0;
    return (BreitMeasuredKeys){
        .group = groups[adw_combo_row_get_selected(self->group_row)],
        .table = chosen_table(self)->id,
        .x = breit_choice_row_get_key(self->x_row),
        .x_unit = breit_choice_row_get_key(self->x_unit_row),
        .y = adw_combo_row_get_selected(self->group_row) == 0
                 ? breit_choice_row_get_key(self->y_row)
                 : NULL,
        .y_unit = sigma ? breit_choice_row_get_key(self->y_unit_row) : NULL,
    };
}

static void answers_changed(BreitImportDialog *self)
{
    if (!self->file)
        return;
    BreitMeasuredKeys keys = gather_keys(self);
    gboolean spectrum = breit_measured_keys_want_spectrum(&keys);
    const char *y = breit_choice_row_get_answer(self->y_row);

    gtk_widget_set_visible(GTK_WIDGET(self->y_group), !spectrum);
    gtk_widget_set_visible(self->mass_group, spectrum);
    gtk_widget_set_visible(GTK_WIDGET(self->y_unit_row), !y || g_str_equal(y, "sigma"));
    breit_choice_row_set_squared(self->x_unit_row,
                                 g_strcmp0(breit_choice_row_get_answer(self->x_row), "s") == 0);
    gtk_widget_set_sensitive(self->use_button, FALSE);
    breit_canvas_set_stale(self->canvas, TRUE);
    breit_worker_submit(self->previewer, breit_preview_request_new(self->file, &keys));
}

static void show_preview(gpointer result, gpointer data)
{
    const BreitPreview *preview = result;
    BreitImportDialog *self = data;
    if (breit_worker_is_busy(self->previewer))
        return;

    self->peak = preview->peak;
    breit_canvas_set_figure(self->canvas, NULL);
    breit_canvas_set_stale(self->canvas, FALSE);
    breit_canvas_set_figure(self->canvas, preview->figure);
    g_autofree char *escaped = g_markup_escape_text(preview->summary, -1);
    g_autofree char *summary = breit_pango_raise_exponents(escaped);
    gtk_label_set_markup(self->summary, summary);
    gtk_label_set_text(preview->refused ? self->refusal : self->remarks, preview->remarks);
    gtk_widget_set_visible(GTK_WIDGET(self->remarks), *preview->remarks);
    gtk_stack_set_visible_child_name(self->preview_pages, preview->refused ? "refusal" : "plot");
    gtk_widget_set_sensitive(self->use_button, preview->usable);
    /* While the file is read, only Cancel can hold the focus. Enter should not throw it away. */
    if (preview->usable && gtk_window_get_focus(GTK_WINDOW(self)) == self->cancel_button)
        gtk_widget_grab_focus(self->use_button);
}

static void show_header(AdwPreferencesGroup *group, const char *header)
{
    g_autofree char *shortened = breit_text_excerpt(header);
    g_autofree char *markup = g_markup_escape_text(shortened, -1);
    adw_preferences_group_set_description(group, markup);
}

/* Where the new table's header is silent, the user's answer for the last one stays. */
static void ask(BreitChoiceRow *row, const char *const *choices, const char *stated)
{
    const char *own = breit_choice_row_get_key(row);
    breit_choice_row_ask(row, choices, stated);
    if (!stated)
        breit_choice_row_set_answer(row, own);
}

static void ask_about(BreitImportDialog *self, const BreitDataTable *table)
{
    static const char *const x[] = {"sqrt-s", "√s", "s", "s", NULL};
    static const char *const x_unit[] = {"GeV", "GeV", "MeV", "MeV", NULL};
    static const char *const y[] = {
        "sigma", "σ", "R", "R", "form-factor", "|F<span size='75%' rise='-2pt'>π</span>|²", NULL};
    static const char *const y_unit[] = {"nb", "nb", "pb", "pb", NULL};
    BreitMeasuredKeys stated = breit_reading_stated_keys(&table->reading, FALSE);

    show_header(self->x_group, breit_reading_header(&table->reading, BREIT_ROLE_X));
    show_header(self->y_group, breit_reading_header(&table->reading, BREIT_ROLE_Y));
    ask(self->x_row, x, stated.x);
    ask(self->x_unit_row, x_unit, stated.x_unit);
    breit_choice_row_ask(self->y_row, y, stated.y);
    breit_choice_row_ask(self->y_unit_row, y_unit, stated.y_unit);

    g_autofree char *title = breit_text_excerpt(*table->title == '/' ? "" : table->title);
    adw_action_row_set_subtitle(ADW_ACTION_ROW(self->table_row), title);
}

static void table_changed(BreitImportDialog *self)
{
    if (!self->file)
        return;
    ask_about(self, chosen_table(self));
    answers_changed(self);
}

static void list_tables(BreitImportDialog *self, const BreitDataFile *file)
{
    g_autoptr(GtkStringList) names = gtk_string_list_new(NULL);
    for (guint i = 0; i < file->tables->len; i++) {
        const BreitDataTable *table = file->tables->pdata[i];
        g_autofree char *name = breit_text_excerpt(table->name);
        gtk_string_list_take(names, g_str_equal(table->id, name)
                                        ? g_strdup(name)
                                        : g_strdup_printf("%s: %s", table->id, name));
    }
    adw_combo_row_set_model(self->table_row, G_LIST_MODEL(names));
    gtk_widget_set_visible(GTK_WIDGET(self->table_row), file->tables->len > 1);
}

/* A file that the scene uses already, or has lost, comes up with the answers that it had. */
static void set_up_questions(BreitImportDialog *self, BreitDataFile *file)
{
    const BreitDataTable *first = file->tables->pdata[0];
    if (!self->group_given && breit_reading_stated_keys(&first->reading, TRUE).y)
        adw_combo_row_set_selected(self->group_row, 1);
    BreitMeasuredKeys known = breit_scene_recall_data_keys(
        breit_document_get_scene(self->document),
        groups[adw_combo_row_get_selected(self->group_row)], self->path);

    guint index = 0;
    list_tables(self, file);
    if (known.table &&
        g_ptr_array_find(file->tables, breit_data_file_find(file, known.table), &index))
        adw_combo_row_set_selected(self->table_row, index);
    self->file = breit_data_file_ref(file);
    ask_about(self, chosen_table(self));
    breit_choice_row_set_answer(self->x_row, known.x);
    breit_choice_row_set_answer(self->x_unit_row, known.x_unit);
    breit_choice_row_set_answer(self->y_row, known.y);
    breit_choice_row_set_answer(self->y_unit_row, known.y_unit);
    answers_changed(self);
}

static void show_file(gpointer result, gpointer data)
{
    const BreitFileResult *read = result;
    BreitImportDialog *self = data;
    if (read->file) {
        adw_window_title_set_subtitle(self->title, _(read->file->format));
        set_up_questions(self, read->file);
    } else {
        g_autofree char *markup = g_markup_escape_text(read->error->message, -1);
        adw_status_page_set_description(self->failure, markup);
    }
    gtk_stack_set_visible_child_name(self->pages, read->file ? "questions" : "failure");
}

static void use_data(BreitImportDialog *self)
{
    g_autoptr(BreitScene) scene = breit_scene_copy(breit_document_get_scene(self->document));
    g_autoptr(GError) error = NULL;
    BreitMeasuredKeys keys = gather_keys(self);
    if (self->file->tables->len == 1)
        keys.table = NULL;
    double mass = gtk_switch_get_active(self->mass_switch) ? self->peak : NAN;

    if (breit_scene_use_data(scene, self->path, &keys, mass, &error) &&
        breit_document_apply(self->document, scene, &error))
        gtk_window_close(GTK_WINDOW(self));
    else
        breit_alert(GTK_WIDGET(self), _("Cannot Use the Data"), error->message);
}

static void breit_import_dialog_dispose(GObject *object)
{
    BreitImportDialog *self = BREIT_IMPORT_DIALOG(object);
    g_clear_pointer(&self->reader, breit_worker_free);
    g_clear_pointer(&self->previewer, breit_worker_free);
    g_clear_pointer(&self->file, breit_data_file_unref);
    g_clear_pointer(&self->path, g_free);
    g_clear_object(&self->document);
    G_OBJECT_CLASS(breit_import_dialog_parent_class)->dispose(object);
}

static void breit_import_dialog_class_init(BreitImportDialogClass *class)
{
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(class);

    G_OBJECT_CLASS(class)->dispose = breit_import_dialog_dispose;
    g_type_ensure(BREIT_TYPE_CANVAS);
    g_type_ensure(BREIT_TYPE_CHOICE_ROW);
    gtk_widget_class_set_template_from_resource(widget_class, "/org/breit/Breit/import.ui");
    gtk_widget_class_bind_template_child(widget_class, BreitImportDialog, title);
    gtk_widget_class_bind_template_child(widget_class, BreitImportDialog, cancel_button);
    gtk_widget_class_bind_template_child(widget_class, BreitImportDialog, use_button);
    gtk_widget_class_bind_template_child(widget_class, BreitImportDialog, pages);
    gtk_widget_class_bind_template_child(widget_class, BreitImportDialog, preview_pages);
    gtk_widget_class_bind_template_child(widget_class, BreitImportDialog, failure);
    gtk_widget_class_bind_template_child(widget_class, BreitImportDialog, group_row);
    gtk_widget_class_bind_template_child(widget_class, BreitImportDialog, table_row);
    gtk_widget_class_bind_template_child(widget_class, BreitImportDialog, x_group);
    gtk_widget_class_bind_template_child(widget_class, BreitImportDialog, y_group);
    gtk_widget_class_bind_template_child(widget_class, BreitImportDialog, x_row);
    gtk_widget_class_bind_template_child(widget_class, BreitImportDialog, x_unit_row);
    gtk_widget_class_bind_template_child(widget_class, BreitImportDialog, y_row);
    gtk_widget_class_bind_template_child(widget_class, BreitImportDialog, y_unit_row);
    gtk_widget_class_bind_template_child(widget_class, BreitImportDialog, mass_group);
    gtk_widget_class_bind_template_child(widget_class, BreitImportDialog, mass_switch);
    gtk_widget_class_bind_template_child(widget_class, BreitImportDialog, canvas);
    gtk_widget_class_bind_template_child(widget_class, BreitImportDialog, summary);
    gtk_widget_class_bind_template_child(widget_class, BreitImportDialog, remarks);
    gtk_widget_class_bind_template_child(widget_class, BreitImportDialog, refusal);
    gtk_widget_class_bind_template_callback(widget_class, answers_changed);
    gtk_widget_class_bind_template_callback(widget_class, table_changed);
    gtk_widget_class_bind_template_callback(widget_class, use_data);
    gtk_widget_class_add_binding_action(widget_class, GDK_KEY_Escape, 0, "window.close", NULL);
}

static void breit_import_dialog_init(BreitImportDialog *self)
{
    static const BreitJobType read_job = {breit_file_job_run, show_file, g_free,
                                          breit_file_result_free};
    static const BreitJobType preview_job = {breit_preview_job_run, show_preview,
                                             breit_preview_request_free,
                                             (GDestroyNotify)breit_preview_free};
    gtk_widget_init_template(GTK_WIDGET(self));
    self->reader = breit_worker_new(&read_job, self);
    self->previewer = breit_worker_new(&preview_job, self);
}

void breit_data_import(GtkWidget *parent, BreitDocument *document, const char *group,
                       const char *path)
{
    BreitImportDialog *self =
        g_object_new(BREIT_TYPE_IMPORT_DIALOG, "transient-for", gtk_widget_get_root(parent), NULL);
    g_autofree char *name = g_filename_display_basename(path);

    self->document = g_object_ref(document);
    self->path = g_canonicalize_filename(path, NULL);
    self->group_given = group != NULL;
    for (guint i = 0; i < G_N_ELEMENTS(groups); i++)
        if (g_strcmp0(groups[i], group) == 0)
            adw_combo_row_set_selected(self->group_row, i);
    adw_window_title_set_title(self->title, name);
    breit_worker_submit(self->reader, g_strdup(self->path));
    gtk_window_present(GTK_WINDOW(self));
}
