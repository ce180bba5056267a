#include "app/own/axis-chooser.h"

#include "app/controls/follow.h"
#include "app/controls/key-row.h"
#include "app/widgets.h"
#include "figures/own/definition.h"
#include "figures/own/editing.h"
#include "scene/key-names.h"

#include <glib/gi18n.h>

struct _BreitAxisChooser {
    GtkBox parent;
    GtkLabel *heading;
    GtkEditable *search;
    GtkScrolledWindow *scroller;
    GtkListBox *list;
    BreitChoosing choosing;
};

G_DEFINE_FINAL_TYPE(BreitAxisChooser, breit_axis_chooser, GTK_TYPE_BOX)

/* The plot's definition as text, which may be a wrong one. */
typedef struct {
    GStrv quantities;
    char *x, *y; /* y is NULL for a curve */
} Chosen;

static void chosen_clear(Chosen *chosen)
{
    g_strfreev(chosen->quantities);
    g_free(chosen->x);
    g_free(chosen->y);
}
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(Chosen, chosen_clear)

static Chosen get_chosen(BreitAxisChooser *self, const BreitScene *scene)
{
    const char *plot = breit_follower_get_subject(self);
    const char *z = breit_scene_get_string(scene, PATH_IN_PLOT(plot, KEY_PLOT_Z));
    gboolean is_map = z && *z;

    return (Chosen){
        breit_scene_get_list(scene, PATH_IN_PLOT(plot, is_map ? KEY_PLOT_Z : KEY_PLOT_Y)),
        breit_scene_get_text(scene, PATH_IN_PLOT(plot, KEY_PLOT_X)),
        is_map ? breit_scene_get_text(scene, PATH_IN_PLOT(plot, KEY_PLOT_Y)) : NULL,
    };
}

static void apply(BreitAxisChooser *self, const char *const *quantities, const char *x,
                  const char *y)
{
    static const char *const usual[] = {"amu-ratio", NULL};

    /* An editor beside it holds the old axis's label and range, and stores them as it closes. */
    GtkNative *around = gtk_widget_get_native(GTK_WIDGET(self));
    if (GTK_IS_POPOVER(around))
        gtk_popover_popdown(GTK_POPOVER(around));

    g_autoptr(BreitScene) scene = breit_scene_copy(breit_follower_get_scene(self));

    breit_scene_define_plot(scene, breit_follower_get_subject(self),
                            quantities[0] ? quantities : usual, x, y);
    breit_follower_apply(self, scene, NULL);
}

/* A quantity's name or a setting as [plot.NAME] spells it; "" for no second setting. */
static const char *value_of(gpointer row)
{
    return g_object_get_data(row, "breit-value");
}

static gboolean is_same(const char *a, const char *b)
{
    return g_ascii_strcasecmp(a ? a : "", b ? b : "") == 0;
}

/* Choosing what the other axis has swaps the two. */
static void row_activated(BreitAxisChooser *self, GtkListBoxRow *row)
{
    g_auto(Chosen) now = get_chosen(self, breit_follower_get_scene(self));
    const char *const *quantities = (const char *const *)now.quantities;
    const char *value = value_of(row);

    if (self->choosing == BREIT_CHOOSE_QUANTITY)
        apply(self, (const char *[]){value, NULL}, now.x, now.y);
    else if (self->choosing == BREIT_CHOOSE_X)
        apply(self, quantities, value, is_same(value, now.y) ? now.x : now.y);
    else if (is_same(value, now.x))
        apply(self, quantities, now.y, value);
    else
        apply(self, quantities, now.x, *value ? value : NULL);
}

static void toggle_alongside(GtkWidget *button, BreitAxisChooser *self)
{
    const char *name = value_of(gtk_widget_get_ancestor(button, GTK_TYPE_LIST_BOX_ROW));
    g_auto(Chosen) now = get_chosen(self, breit_follower_get_scene(self));
    g_autoptr(GPtrArray) names = g_ptr_array_new_null_terminated(1, NULL, TRUE);

    for (char **shown = now.quantities; *shown; shown++) {
        if (!is_same(*shown, name))
            g_ptr_array_add(names, *shown);
    }
    if (names->len == g_strv_length(now.quantities))
        g_ptr_array_add(names, (gpointer)name);
    apply(self, (const char *const *)names->pdata, now.x, now.y);
}

/* Returns whether the quantity is shown. */
static gboolean refresh_quantity(GtkWidget *row, const Chosen *now)
{
    GtkWidget *button = gtk_widget_get_last_child(gtk_widget_get_first_child(row));
    const BreitQuantity *first =
        now->quantities[0] ? breit_quantity_find(now->quantities[0], NULL) : NULL;
    guint count = g_strv_length(now->quantities);
    gboolean shown = FALSE;

    for (char **name = now->quantities; *name; name++)
        shown |= is_same(*name, value_of(row));
    gboolean fits = first && !now->y && count < BREIT_MAX_PLOTTED &&
                    g_str_equal(first->unit, breit_quantity_find(value_of(row), NULL)->unit);
    const char *use = shown ? _("Take this curve away") : _("Add this curve to the plot");

    if (!(shown ? count > 1 : fits) && breit_release_focus(button))
        gtk_widget_grab_focus(row);
    gtk_widget_set_visible(button, shown ? count > 1 : fits);
    gtk_button_set_icon_name(GTK_BUTTON(button),
                             shown ? "list-remove-symbolic" : "list-add-symbolic");
    gtk_widget_set_tooltip_text(button, use);
    breit_set_accessible_name(button, use);
    return shown;
}

static void refresh(GtkWidget *widget, const BreitScene *scene)
{
    BreitAxisChooser *self = BREIT_AXIS_CHOOSER(widget);
    g_auto(Chosen) now = get_chosen(self, scene);
    GtkWidget *row;

    for (int i = 0; (row = GTK_WIDGET(gtk_list_box_get_row_at_index(self->list, i))); i++) {
        gboolean chosen =
            self->choosing == BREIT_CHOOSE_QUANTITY
                ? refresh_quantity(row, &now)
                : is_same(value_of(row), self->choosing == BREIT_CHOOSE_X ? now.x : now.y);
        (chosen ? gtk_widget_add_css_class : gtk_widget_remove_css_class)(row, "chosen");
        gtk_accessible_update_state(GTK_ACCESSIBLE(row), GTK_ACCESSIBLE_STATE_SELECTED, chosen, -1);
        if (self->choosing == BREIT_CHOOSE_Y)
            gtk_widget_set_sensitive(row, now.y || !is_same(value_of(row), now.x));
    }
}

static GtkWidget *label_new(const char *text)
{
    return g_object_new(GTK_TYPE_LABEL, "label", text, "xalign", 0.0, "wrap", TRUE, "wrap-mode",
                        PANGO_WRAP_WORD_CHAR, "max-width-chars", 1, "hexpand", TRUE, NULL);
}

/* `detail` may be NULL. Returns the box in the row. */
static GtkBox *add_row(BreitAxisChooser *self, const char *value, const char *name,
                       const char *detail)
{
    GtkWidget *row = gtk_list_box_row_new();
    GtkWidget *box = gtk_box_new(GTK_ORIENTATION_HORIZONTAL, 6);
    GtkWidget *texts = g_object_new(GTK_TYPE_BOX, "orientation", GTK_ORIENTATION_VERTICAL, "valign",
                                    GTK_ALIGN_CENTER, NULL);
    g_autofree char *words = g_strjoin(" ", name, detail, NULL);

    gtk_box_append(GTK_BOX(texts), label_new(name));
    if (detail) {
        GtkWidget *label = label_new(detail);
        gtk_widget_set_css_classes(label, (const char *[]){"caption", "dim-label", NULL});
        gtk_box_append(GTK_BOX(texts), label);
    }
    gtk_box_append(GTK_BOX(box), texts);
    gtk_list_box_row_set_child(GTK_LIST_BOX_ROW(row), box);
    breit_set_accessible_name(row, words);
    g_object_set_data_full(G_OBJECT(row), "breit-value", g_strdup(value), g_free);
    g_object_set_data_full(G_OBJECT(row), "breit-words", g_strjoin(" ", words, value, NULL),
                           g_free);
    gtk_list_box_append(self->list, row);
    return GTK_BOX(box);
}

static void add_quantities(BreitAxisChooser *self)
{
    const BreitQuantity *quantity;

    for (guint i = 0; (quantity = breit_quantity_at(i)); i++) {
        GtkWidget *button = breit_icon_button_new("list-add-symbolic", "");
        g_signal_connect(button, "clicked", G_CALLBACK(toggle_alongside), self);
        gtk_box_append(add_row(self, quantity->name, quantity->symbol, _(quantity->description)),
                       button);
    }
}

static void add_settings(BreitAxisChooser *self, const BreitScene *scene)
{
    g_auto(GStrv) choices = breit_scene_list_axis_choices(scene);

    if (self->choosing == BREIT_CHOOSE_Y)
        add_row(self, "", _("Nothing: draw a curve"), NULL);
    for (char **choice = choices; *choice; choice++) {
        g_autofree char *words = breit_axis_choice_describe(scene, *choice);
        add_row(self, *choice, words, NULL);
    }
}

static gboolean matches(GtkListBoxRow *row, gpointer search)
{
    g_autofree char *words = g_utf8_casefold(g_object_get_data(G_OBJECT(row), "breit-words"), -1);
    g_autofree char *typed = g_utf8_casefold(gtk_editable_get_text(search), -1);
    g_auto(GStrv) parts = g_strsplit(typed, " ", -1);

    for (char **part = parts; *part; part++) {
        if (!strstr(words, *part))
            return FALSE;
    }
    return TRUE;
}

static void search_changed(BreitAxisChooser *self)
{
    gtk_list_box_invalidate_filter(self->list);
}

static void take_first(BreitAxisChooser *self)
{
    GtkListBoxRow *row;
    for (int i = 0; (row = gtk_list_box_get_row_at_index(self->list, i)); i++) {
        if (matches(row, self->search) && gtk_widget_get_sensitive(GTK_WIDGET(row))) {
            row_activated(self, row);
            return;
        }
    }
}

/* The entry would keep Escape to itself. */
static void stop_search(BreitAxisChooser *self)
{
    GtkNative *around = gtk_widget_get_native(GTK_WIDGET(self));

    if (*gtk_editable_get_text(self->search))
        gtk_editable_set_text(self->search, "");
    else if (GTK_IS_POPOVER(around))
        gtk_popover_popdown(GTK_POPOVER(around));
    else
        gtk_window_close(GTK_WINDOW(around));
}

/* Once the rows have their places, brings the first chosen one into the middle. */
static gboolean scroll_to_chosen(GtkWidget *widget, GdkFrameClock *clock G_GNUC_UNUSED,
                                 gpointer data G_GNUC_UNUSED)
{
    BreitAxisChooser *self = BREIT_AXIS_CHOOSER(widget);
    GtkAdjustment *position = gtk_scrolled_window_get_vadjustment(self->scroller);
    double page = gtk_adjustment_get_page_size(position);
    graphene_rect_t place;
    GtkWidget *row;

    for (int i = 0; page > 0 && (row = GTK_WIDGET(gtk_list_box_get_row_at_index(self->list, i)));
         i++) {
        if (gtk_widget_has_css_class(row, "chosen") &&
            gtk_widget_compute_bounds(row, GTK_WIDGET(self->list), &place)) {
            gtk_adjustment_set_value(position, place.origin.y + (place.size.height - page) / 2);
            break;
        }
    }
    return page <= 0;
}

static void breit_axis_chooser_class_init(BreitAxisChooserClass *class)
{
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(class);

    gtk_widget_class_set_template_from_resource(widget_class, "/org/breit/Breit/axis-chooser.ui");
    gtk_widget_class_bind_template_child(widget_class, BreitAxisChooser, heading);
    gtk_widget_class_bind_template_child(widget_class, BreitAxisChooser, search);
    gtk_widget_class_bind_template_child(widget_class, BreitAxisChooser, scroller);
    gtk_widget_class_bind_template_child(widget_class, BreitAxisChooser, list);
    gtk_widget_class_bind_template_callback(widget_class, search_changed);
    gtk_widget_class_bind_template_callback(widget_class, take_first);
    gtk_widget_class_bind_template_callback(widget_class, stop_search);
    gtk_widget_class_bind_template_callback(widget_class, row_activated);
}

static void breit_axis_chooser_init(BreitAxisChooser *self)
{
    gtk_widget_init_template(GTK_WIDGET(self));
    gtk_widget_add_tick_callback(GTK_WIDGET(self), scroll_to_chosen, NULL, NULL);
}

GtkWidget *breit_axis_chooser_new(BreitDocument *document, const char *plot, BreitChoosing choosing)
{
    static const char *const headings[] = {
        [BREIT_CHOOSE_QUANTITY] = N_("Show"),
        [BREIT_CHOOSE_X] = N_("Against"),
        [BREIT_CHOOSE_Y] = N_("And, as a map, against"),
    };
    BreitAxisChooser *self = g_object_new(BREIT_TYPE_AXIS_CHOOSER, "hexpand", TRUE, "width-request",
                                          choosing == BREIT_CHOOSE_QUANTITY ? 280 : 200, NULL);

    self->choosing = choosing;
    gtk_label_set_text(self->heading, _(headings[choosing]));
    breit_set_accessible_name(self, _(headings[choosing]));
    breit_set_accessible_name(self->list, _(headings[choosing]));
    if (choosing == BREIT_CHOOSE_QUANTITY)
        add_quantities(self);
    else
        add_settings(self, breit_document_get_scene(document));
    gtk_list_box_set_filter_func(self->list, matches, self->search, NULL);
    breit_follow(self, document, plot, refresh);
    return GTK_WIDGET(self);
}
