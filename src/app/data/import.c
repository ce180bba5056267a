#include "app/data/import.h"

#include "app/canvas/canvas.h"
#include "app/data/choice-row.h"
#include "app/data/grid-view.h"
#include "app/data/jobs.h"
#include "app/data/scene-keys.h"
#include "app/data/table-choice.h"
#include "app/notice.h"
#include "app/worker.h"
#include "formats/escape.h"
#include "formats/text.h"
#include "scene/data/meaning.h"

#include <glib/gi18n.h>
#include <math.h>

#define SUBSCRIPT(text) "<span size='75%' rise='-2pt'>" text "</span>"

/* In the order of the dialog's list. */
static const char *const groups[] = {"hvp", "boson", "fermion", "goldstone", "hvp"};

/* The last is a comparison. It is offered where the scene has data already. */
#define BESIDE (G_N_ELEMENTS(groups) - 1)

#define BREIT_TYPE_IMPORT_DIALOG (breit_import_dialog_get_type())
G_DECLARE_FINAL_TYPE(BreitImportDialog, breit_import_dialog, BREIT, IMPORT_DIALOG, AdwWindow)

struct _BreitImportDialog {
    AdwWindow parent;
    BreitDocument *document;
    char *path;
    GStrv later; /* the files to ask about next, or NULL */
    gboolean group_given;
    BreitDataFile *file; /* NULL until it is read and the questions are set up */
    GPtrArray *offered;  /* its tables, as the list has them */
    const BreitDataTable *table;
    GStringChunk *strings; /* of the keys */
    BreitWorker *reader, *previewer;
    double peak;

    AdwWindowTitle *title;
    GtkWidget *cancel_button;
    GtkWidget *use_button;
    GtkStack *pages, *preview_pages;
    AdwStatusPage *failure;
    AdwComboRow *group_row, *table_row;
    AdwPreferencesGroup *x_group, *y_group, *spectrum_group;
    BreitChoiceRow *x_row, *x_unit_row, *y_row, *y_unit_row, *spectrum_row;
    GtkWidget *mass_group, *clip_row;
    GtkSwitch *mass_switch, *clip_switch;
    GtkLabel *question;
    BreitGridView *grid;
    BreitCanvas *canvas;
    GtkLabel *summary, *remarks, *refusal;
};

G_DEFINE_FINAL_TYPE(BreitImportDialog, breit_import_dialog, ADW_TYPE_WINDOW)

static const char *chosen_group(BreitImportDialog *self)
{
    return groups[adw_combo_row_get_selected(self->group_row)];
}

static BreitMeasuredKeys gather_keys(BreitImportDialog *self)
{
    BreitMeasuredKeys keys = {
        .group = chosen_group(self),
        .x = breit_choice_row_get_key(self->x_row),
        .x_unit = breit_choice_row_get_key(self->x_unit_row),
    };
    breit_state_reading(self->file, self->table, breit_grid_view_get_reading(self->grid), &keys,
                        self->strings);
    if (breit_measured_keys_want_spectrum(&keys)) {
        keys.y = breit_choice_row_get_key(self->spectrum_row);
        keys.clip = gtk_switch_get_active(self->clip_switch);
    } else {
        keys.y = breit_choice_row_get_key(self->y_row);
        if (g_strcmp0(breit_choice_row_get_answer(self->y_row), "sigma") == 0)
            keys.y_unit = breit_choice_row_get_key(self->y_unit_row);
    }
    return keys;
}

static void answers_changed(BreitImportDialog *self)
{
    if (!self->table)
        return;
    BreitMeasuredKeys keys = gather_keys(self);
    gboolean spectrum = breit_measured_keys_want_spectrum(&keys);
    const char *y = breit_choice_row_get_answer(self->y_row);

    gtk_widget_set_visible(GTK_WIDGET(self->y_group), !spectrum);
    gtk_widget_set_visible(GTK_WIDGET(self->spectrum_group), spectrum);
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
    gtk_widget_set_visible(self->clip_row,
                           preview->negative || gtk_switch_get_active(self->clip_switch));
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

static void ask_about_columns(BreitImportDialog *self)
{
    static const char *const x[] = {
        "sqrt-s", "√s", "s", "s", "beam-energy", ("E" SUBSCRIPT("beam")), NULL};
    static const char *const x_unit[] = {"GeV", "GeV", "MeV", "MeV", NULL};
    static const char *const y[] = {
        "sigma", "σ", "R", "R", "form-factor", ("|F" SUBSCRIPT("π") "|²"), NULL};
    static const char *const y_unit[] = {"nb", "nb", "pb", "pb", NULL};
    const char *const spectrum[] = {"rho", "ρ(s)", "dN/dm", "dN/dm", "counts", _("Counts"), NULL};
    const BreitReading *reading = breit_grid_view_get_reading(self->grid);
    BreitMeasuredKeys stated = breit_reading_stated_keys(reading, FALSE);
    const char *x_header = breit_reading_header(reading, BREIT_ROLE_X);
    const char *y_header = breit_reading_header(reading, BREIT_ROLE_Y);

    show_header(self->x_group, x_header);
    show_header(self->y_group, y_header);
    show_header(self->spectrum_group, y_header);
    breit_choice_row_ask(self->x_row, x, stated.x);
    breit_choice_row_ask(self->x_unit_row, x_unit, stated.x_unit);
    breit_choice_row_ask(self->y_row, y, stated.y);
    breit_choice_row_ask(self->y_unit_row, y_unit, stated.y_unit);
    breit_choice_row_ask(self->spectrum_row, spectrum, breit_reading_stated_keys(reading, TRUE).y);
}

static void grid_changed(BreitImportDialog *self)
{
    ask_about_columns(self);
    answers_changed(self);
}

/* Another table may hold another quantity, but its energies are mostly of the same kind. */
static void show_table(BreitImportDialog *self, const BreitDataTable *table,
                       const BreitMeasuredKeys *known)
{
    g_autofree BreitRole *roles = NULL;
    BreitReading reading = breit_suggest_reading(table, known, &roles);
    g_autofree char *question = breit_suggest_question(self->file, table, known);
    g_autofree char *title = breit_text_excerpt(reading.grid->title);

    self->table = table;
    breit_grid_view_show(self->grid, &reading);
    gtk_label_set_text(self->question, question ? question : "");
    gtk_widget_set_visible(GTK_WIDGET(self->question), question != NULL);
    adw_action_row_set_subtitle(ADW_ACTION_ROW(self->table_row), *title == '/' ? "" : title);
    breit_choice_row_forget(self->y_row);
    breit_choice_row_forget(self->y_unit_row);
    breit_choice_row_forget(self->spectrum_row);
    ask_about_columns(self);
}

static void table_changed(BreitImportDialog *self)
{
    if (!self->table)
        return;
    show_table(self, self->offered->pdata[adw_combo_row_get_selected(self->table_row)],
               &(BreitMeasuredKeys){.group = chosen_group(self)});
    answers_changed(self);
}

static void list_tables(BreitImportDialog *self, const BreitDataTable *chosen)
{
    g_autoptr(GtkStringList) names = gtk_string_list_new(NULL);
    guint selected = 0;
    self->offered = breit_offered_tables(self->file);
    for (guint i = 0; i < self->offered->len; i++) {
        const BreitDataTable *table = self->offered->pdata[i];
        gtk_string_list_take(names, breit_offered_table_label(table));
        if (table == chosen ||
            (table->reading.grid == chosen->reading.grid && !chosen->reading.grid->headed))
            selected = i;
    }
    adw_combo_row_set_model(self->table_row, G_LIST_MODEL(names));
    adw_combo_row_set_selected(self->table_row, selected);
    gtk_widget_set_visible(GTK_WIDGET(self->table_row), self->offered->len > 1);
}

/* A file that the scene uses already, or has lost, comes up with the answers that it had. */
static void set_up_questions(BreitImportDialog *self, BreitDataFile *file)
{
    self->file = breit_data_file_ref(file);
    if (!self->group_given && breit_suggest_spectrum(file))
        adw_combo_row_set_selected(self->group_row, 1);
    BreitMeasuredKeys known = breit_scene_recall_data_keys(breit_document_get_scene(self->document),
                                                           chosen_group(self), self->path);
    const BreitDataTable *table = breit_suggest_table(file, &known);

    gtk_switch_set_active(self->clip_switch, known.clip);
    list_tables(self, table);
    show_table(self, table, &known);
    breit_choice_row_set_answer(self->x_row, known.x);
    breit_choice_row_set_answer(self->x_unit_row, known.x_unit);
    breit_choice_row_set_answer(self->y_row, known.y);
    breit_choice_row_set_answer(self->y_unit_row, known.y_unit);
    breit_choice_row_set_answer(self->spectrum_row, known.y);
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

static void ask_about_next_file(BreitImportDialog *self)
{
    g_auto(GStrv) later = g_steal_pointer(&self->later);
    GtkWindow *parent = gtk_window_get_transient_for(GTK_WINDOW(self));

    if (later && later[0] && parent)
        breit_data_import_side_by_side(GTK_WIDGET(parent), self->document,
                                       (const char *const *)later);
}

/* Cancel ends the round of files, but one that cannot be read is only passed over. */
static gboolean closing(BreitImportDialog *self)
{
    if (g_strcmp0(gtk_stack_get_visible_child_name(self->pages), "failure") == 0)
        ask_about_next_file(self);
    return FALSE;
}

static gboolean put_data(BreitImportDialog *self, BreitScene *scene, GError **error)
{
    BreitMeasuredKeys keys = gather_keys(self);
    double mass = gtk_switch_get_active(self->mass_switch) ? self->peak : NAN;

    if (adw_combo_row_get_selected(self->group_row) != BESIDE)
        return breit_scene_use_data(scene, self->path, &keys, mass, error);
    keys.x = breit_choice_row_get_answer(self->x_row);
    keys.x_unit = breit_choice_row_get_answer(self->x_unit_row);
    keys.y = breit_choice_row_get_answer(self->y_row);
    if (g_strcmp0(keys.y, "sigma") == 0)
        keys.y_unit = breit_choice_row_get_answer(self->y_unit_row);
    return breit_scene_compare_data(scene, self->path, &keys, error);
}

static void use_data(BreitImportDialog *self)
{
    g_autoptr(BreitScene) scene = breit_scene_copy(breit_document_get_scene(self->document));
    g_autoptr(GError) error = NULL;

    if (!put_data(self, scene, &error) || !breit_document_apply(self->document, scene, &error)) {
        breit_alert(GTK_WIDGET(self), _("Cannot Use the Data"), error->message);
        return;
    }
    ask_about_next_file(self);
    gtk_window_close(GTK_WINDOW(self));
}

static void breit_import_dialog_dispose(GObject *object)
{
    BreitImportDialog *self = BREIT_IMPORT_DIALOG(object);
    g_clear_pointer(&self->reader, breit_worker_free);
    g_clear_pointer(&self->previewer, breit_worker_free);
    if (self->table)
        breit_grid_view_show(self->grid, NULL);
    self->table = NULL;
    g_clear_pointer(&self->offered, g_ptr_array_unref);
    g_clear_pointer(&self->strings, g_string_chunk_free);
    g_clear_pointer(&self->file, breit_data_file_unref);
    g_clear_pointer(&self->path, g_free);
    g_clear_pointer(&self->later, g_strfreev);
    g_clear_object(&self->document);
    G_OBJECT_CLASS(breit_import_dialog_parent_class)->dispose(object);
}

static void breit_import_dialog_class_init(BreitImportDialogClass *class)
{
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(class);

    G_OBJECT_CLASS(class)->dispose = breit_import_dialog_dispose;
    g_autoptr(GtkCssProvider) provider = gtk_css_provider_new();
    gtk_css_provider_load_from_resource(provider, "/org/breit/Breit/import.css");
    gtk_style_context_add_provider_for_display(gdk_display_get_default(),
                                               GTK_STYLE_PROVIDER(provider),
                                               GTK_STYLE_PROVIDER_PRIORITY_APPLICATION);
    g_type_ensure(BREIT_TYPE_CANVAS);
    g_type_ensure(BREIT_TYPE_CHOICE_ROW);
    g_type_ensure(BREIT_TYPE_GRID_VIEW);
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
    gtk_widget_class_bind_template_child(widget_class, BreitImportDialog, spectrum_group);
    gtk_widget_class_bind_template_child(widget_class, BreitImportDialog, spectrum_row);
    gtk_widget_class_bind_template_child(widget_class, BreitImportDialog, clip_row);
    gtk_widget_class_bind_template_child(widget_class, BreitImportDialog, clip_switch);
    gtk_widget_class_bind_template_child(widget_class, BreitImportDialog, question);
    gtk_widget_class_bind_template_child(widget_class, BreitImportDialog, grid);
    gtk_widget_class_bind_template_child(widget_class, BreitImportDialog, canvas);
    gtk_widget_class_bind_template_child(widget_class, BreitImportDialog, summary);
    gtk_widget_class_bind_template_child(widget_class, BreitImportDialog, remarks);
    gtk_widget_class_bind_template_child(widget_class, BreitImportDialog, refusal);
    gtk_widget_class_bind_template_callback(widget_class, answers_changed);
    gtk_widget_class_bind_template_callback(widget_class, table_changed);
    gtk_widget_class_bind_template_callback(widget_class, grid_changed);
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
    self->strings = g_string_chunk_new(256);
    self->reader = breit_worker_new(&read_job, self);
    self->previewer = breit_worker_new(&preview_job, self);
}

static BreitImportDialog *show_dialog(GtkWidget *parent, BreitDocument *document, const char *group,
                                      const char *path)
{
    BreitImportDialog *self =
        g_object_new(BREIT_TYPE_IMPORT_DIALOG, "transient-for", gtk_widget_get_root(parent), NULL);
    g_autofree char *name = g_filename_display_basename(path);

    self->document = g_object_ref(document);
    self->path = g_canonicalize_filename(path, NULL);
    self->group_given = group != NULL;
    if (breit_scene_get_data_file(breit_document_get_scene(document), "hvp"))
        gtk_string_list_append(GTK_STRING_LIST(adw_combo_row_get_model(self->group_row)),
                               _("Further cross section"));
    for (guint i = 0; i < BESIDE; i++)
        if (g_strcmp0(groups[i], group) == 0)
            adw_combo_row_set_selected(self->group_row, i);
    adw_window_title_set_title(self->title, name);
    breit_worker_submit(self->reader, g_strdup(self->path));
    gtk_window_present(GTK_WINDOW(self));
    return self;
}

void breit_data_import(GtkWidget *parent, BreitDocument *document, const char *group,
                       const char *path)
{
    show_dialog(parent, document, group, path);
}

void breit_data_import_side_by_side(GtkWidget *parent, BreitDocument *document,
                                    const char *const *paths)
{
    BreitImportDialog *self = show_dialog(parent, document, "hvp", paths[0]);

    self->later = g_strdupv((GStrv)paths + 1);
    if (breit_scene_get_data_file(breit_document_get_scene(document), "hvp"))
        adw_combo_row_set_selected(self->group_row, BESIDE);
    g_signal_connect(self, "close-request", G_CALLBACK(closing), NULL);
}
