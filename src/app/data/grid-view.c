#include "app/data/grid-view.h"

#include "app/data/row-model.h"
#include "formats/text.h"

#include <glib/gi18n.h>

enum {
    GUTTER_WIDTH = 58,
    COLUMN_WIDTH = 132,
    MOST_COLUMNS = 64,
};

/* The common ones first. */
static const BreitRole menu[BREIT_N_ROLES] = {
    BREIT_ROLE_NONE,
    BREIT_ROLE_X,
    BREIT_ROLE_Y,
    BREIT_ROLE_ERROR,
    BREIT_ROLE_ERROR_UP,
    BREIT_ROLE_ERROR_DOWN,
    BREIT_ROLE_X_LOW,
    BREIT_ROLE_X_HIGH,
    BREIT_ROLE_ERROR_PERCENT,
    BREIT_ROLE_ERROR_RELATIVE,
    BREIT_ROLE_X_WIDTH,
    BREIT_ROLE_X_ERROR,
    BREIT_ROLE_X_ERROR_UP,
    BREIT_ROLE_X_ERROR_DOWN,
    BREIT_ROLE_Y_LOW,
    BREIT_ROLE_Y_HIGH,
};

struct _BreitGridView {
    GtkBox parent;
    BreitReading reading;
    BreitRole *roles;
    GPtrArray *menus; /* of GtkDropDown, one a column that is shown */
    GPtrArray *bound; /* of GtkListItem */
    gboolean updating;

    GtkBox *head;
    GtkScrolledWindow *column_scroller, *body_scroller;
    GtkScrollbar *scrollbar; /* stays in sight while the columns scroll */
    GtkListView *body;
    GtkSpinButton *first_row, *last_row;
    GtkLabel *size;
};

G_DEFINE_FINAL_TYPE(BreitGridView, breit_grid_view, GTK_TYPE_BOX)

static void set_class(GtkWidget *widget, const char *name, gboolean wanted)
{
    (wanted ? gtk_widget_add_css_class : gtk_widget_remove_css_class)(widget, name);
}

static GtkWidget *cell_new(const char *text, int width)
{
    g_autofree char *shown = breit_text_excerpt(text);
    return g_object_new(GTK_TYPE_INSCRIPTION, "text", shown, "css-classes",
                        (const char *[]){"cell", NULL}, "xalign", 1.0F, "min-chars", 0,
                        "width-request", width, "text-overflow",
                        GTK_INSCRIPTION_OVERFLOW_ELLIPSIZE_END, NULL);
}

static void style_row(const BreitGridView *self, GtkListItem *item)
{
    guint row = gtk_list_item_get_position(item);
    gboolean used = row >= self->reading.rows.first && row < self->reading.rows.end;
    GtkWidget *cell = gtk_widget_get_first_child(gtk_list_item_get_child(item));
    for (guint column = 0; (cell = gtk_widget_get_next_sibling(cell)); column++)
        set_class(cell, "unused", !used || self->roles[column] == BREIT_ROLE_NONE);
}

static void bind_row(BreitGridView *self, GtkListItem *item)
{
    guint row = gtk_list_item_get_position(item);
    GtkWidget *box = gtk_box_new(GTK_ORIENTATION_HORIZONTAL, 0);
    g_autofree char *number = g_strdup_printf("%u", row + 1);
    g_autofree char *line =
        g_strdup_printf(_("Line %u of the file"), breit_grid_row(self->reading.grid, row).line);
    gtk_box_append(GTK_BOX(box), cell_new(number, GUTTER_WIDTH));
    gtk_widget_add_css_class(gtk_widget_get_first_child(box), "row-number");
    gtk_widget_set_tooltip_text(box, line);
    for (guint column = 0; column < self->menus->len; column++)
        gtk_box_append(GTK_BOX(box),
                       cell_new(breit_grid_text(self->reading.grid, column, row), COLUMN_WIDTH));
    gtk_list_item_set_child(item, box);
    gtk_list_item_set_activatable(item, FALSE);
    g_ptr_array_add(self->bound, item);
    style_row(self, item);
}

static void unbind_row(BreitGridView *self, GtkListItem *item)
{
    g_ptr_array_remove_fast(self->bound, item);
}

static void show_choices(BreitGridView *self)
{
    self->updating = TRUE;
    for (guint i = 0; i < self->menus->len; i++) {
        gtk_drop_down_set_selected(self->menus->pdata[i],
                                   breit_roles_find(menu, 0, BREIT_N_ROLES, self->roles[i]));
        set_class(self->menus->pdata[i], "unused", self->roles[i] == BREIT_ROLE_NONE);
    }
    for (guint i = 0; i < self->bound->len; i++)
        style_row(self, self->bound->pdata[i]);
    gtk_spin_button_set_value(self->first_row, self->reading.rows.first + 1);
    gtk_spin_button_set_value(self->last_row, self->reading.rows.end);
    self->updating = FALSE;
}

/* Whether two columns of one role can be those of two parts of a table that stand side by side. */
static gboolean are_side_by_side(const BreitGridView *self, guint from, guint to, BreitRole role)
{
    const BreitGrid *grid = self->reading.grid;
    if (!g_str_equal(breit_grid_column(grid, from)->header, breit_grid_column(grid, to)->header))
        return FALSE;
    if (role != BREIT_ROLE_Y)
        return breit_roles_find(self->roles, from + 1, to, BREIT_ROLE_Y) < to;
    return breit_roles_find(self->roles, from + 1, to, BREIT_ROLE_X) < to ||
           breit_roles_find(self->roles, from + 1, to, BREIT_ROLE_X_LOW) < to;
}

/* A role that only one column can have is taken from the one that had it. */
static void role_chosen(BreitGridView *self, G_GNUC_UNUSED GParamSpec *property,
                        GtkDropDown *drop_down)
{
    guint column = 0;
    if (self->updating || !g_ptr_array_find(self->menus, drop_down, &column))
        return;
    BreitRole role = menu[gtk_drop_down_get_selected(drop_down)];
    for (guint i = 0; role <= BREIT_ROLE_Y && i < self->reading.grid->columns->len; i++)
        if (self->roles[i] == role && !are_side_by_side(self, MIN(i, column), MAX(i, column), role))
            self->roles[i] = BREIT_ROLE_NONE;
    self->roles[column] = role;
    show_choices(self);
    g_signal_emit_by_name(self, "changed");
}

/* One end pushes the other along. */
static void rows_chosen(BreitGridView *self, GtkSpinButton *button)
{
    BreitRowRange *rows = &self->reading.rows;
    guint row = (guint)gtk_spin_button_get_value_as_int(button);
    if (self->updating || row == 0)
        return;
    *rows = button == self->first_row ? (BreitRowRange){row - 1, MAX(rows->end, row)}
                                      : (BreitRowRange){MIN(rows->first, row - 1), row};
    show_choices(self);
    gtk_widget_activate_action(GTK_WIDGET(self->body), "list.scroll-to-item", "u", row - 1);
    g_signal_emit_by_name(self, "changed");
}

static void bind_role(G_GNUC_UNUSED GtkListItemFactory *factory, GtkListItem *item,
                      gpointer shortened)
{
    const char *text = gtk_string_object_get_string(gtk_list_item_get_item(item));
    gtk_list_item_set_child(
        item, g_object_new(GTK_TYPE_LABEL, "label", text, "xalign", 0.0F, "ellipsize",
                           shortened ? PANGO_ELLIPSIZE_END : PANGO_ELLIPSIZE_NONE,
                           "max-width-chars", shortened ? 1 : -1, "hexpand", TRUE, NULL));
}

static GtkWidget *menu_new(BreitGridView *self, guint column)
{
    const char *labels[BREIT_N_ROLES + 1] = {NULL};
    for (int i = 0; i < BREIT_N_ROLES; i++)
        labels[i] = breit_role_label(menu[i]);
    g_autoptr(GObject) shortened = G_OBJECT(gtk_signal_list_item_factory_new());
    g_autoptr(GObject) whole = G_OBJECT(gtk_signal_list_item_factory_new());
    g_signal_connect(shortened, "bind", G_CALLBACK(bind_role), self);
    g_signal_connect(whole, "bind", G_CALLBACK(bind_role), NULL);

    GtkWidget *drop_down = gtk_drop_down_new_from_strings(labels);
    g_autofree char *name = g_strdup_printf(_("Role of column %u"), column + 1);
    g_object_set(drop_down, "factory", shortened, "list-factory", whole, NULL);
    gtk_accessible_update_property(GTK_ACCESSIBLE(drop_down), GTK_ACCESSIBLE_PROPERTY_LABEL, name,
                                   -1);
    g_signal_connect_swapped(drop_down, "notify::selected", G_CALLBACK(role_chosen), self);
    g_ptr_array_add(self->menus, drop_down);
    return drop_down;
}

static GtkWidget *column_head_new(BreitGridView *self, guint column)
{
    const char *header = breit_grid_column(self->reading.grid, column)->header;
    g_autofree char *name =
        *header ? breit_text_excerpt(header) : g_strdup_printf(_("Column %u"), column + 1);
    GtkWidget *label = cell_new(name, COLUMN_WIDTH);
    GtkWidget *box =
        g_object_new(GTK_TYPE_BOX, "orientation", GTK_ORIENTATION_VERTICAL, "hexpand", FALSE, NULL);
    g_object_set(label, "min-lines", self->reading.grid->headed ? 2 : 1, "wrap-mode",
                 PANGO_WRAP_WORD_CHAR, "yalign", 1.0F, NULL);
    gtk_widget_add_css_class(label, *header ? "caption-heading" : "dim-label");
    gtk_widget_set_tooltip_text(label, name);
    gtk_box_append(GTK_BOX(box), menu_new(self, column));
    gtk_box_append(GTK_BOX(box), label);
    return box;
}

static void show_size(const BreitGridView *self)
{
    const BreitGrid *grid = self->reading.grid;
    g_autofree char *text = grid->columns->len > MOST_COLUMNS
                                ? g_strdup_printf(_("of %u; %d of %u columns are shown"),
                                                  grid->rows->len, MOST_COLUMNS, grid->columns->len)
                                /* Translators: ends "Rows 1 to 20". */
                                : g_strdup_printf(_("of %u"), grid->rows->len);
    gtk_label_set_text(self->size, text);
    gtk_spin_button_set_range(self->first_row, MIN(1, grid->rows->len), grid->rows->len);
    gtk_spin_button_set_range(self->last_row, MIN(1, grid->rows->len), grid->rows->len);
}

void breit_grid_view_show(BreitGridView *self, const BreitReading *reading)
{
    gtk_list_view_set_model(self->body, NULL);
    g_ptr_array_set_size(self->menus, 0);
    while (gtk_widget_get_first_child(GTK_WIDGET(self->head)))
        gtk_box_remove(self->head, gtk_widget_get_first_child(GTK_WIDGET(self->head)));
    g_clear_pointer(&self->roles, g_free);
    if (!reading)
        return;

    const BreitGrid *grid = reading->grid;
    self->roles = g_memdup2(reading->roles, grid->columns->len * sizeof(BreitRole));
    self->reading = (BreitReading){grid, self->roles, reading->rows};
    self->updating = TRUE;
    gtk_box_append(self->head, cell_new("", GUTTER_WIDTH));
    for (guint column = 0; column < MIN(grid->columns->len, MOST_COLUMNS); column++)
        gtk_box_append(self->head, column_head_new(self, column));
    show_size(self);
    g_autoptr(GtkNoSelection) rows = gtk_no_selection_new(breit_row_model_new(grid->rows->len));
    gtk_list_view_set_model(self->body, GTK_SELECTION_MODEL(rows));
    show_choices(self);
}

const BreitReading *breit_grid_view_get_reading(BreitGridView *self)
{
    return &self->reading;
}

/* The rows' own scroller would swallow this. */
static gboolean scroll_sideways(BreitGridView *self, double steps)
{
    GtkAdjustment *place = gtk_scrolled_window_get_hadjustment(self->column_scroller);
    gtk_adjustment_set_value(place, gtk_adjustment_get_value(place) +
                                        CLAMP(steps, -1, 1) * COLUMN_WIDTH / 4);
    return FALSE;
}

static void show_scrollbar_if_needed(GtkAdjustment *rows, GtkWidget *scrollbar)
{
    gtk_widget_set_opacity(scrollbar,
                           gtk_adjustment_get_upper(rows) > gtk_adjustment_get_page_size(rows));
}

static void breit_grid_view_finalize(GObject *object)
{
    BreitGridView *self = BREIT_GRID_VIEW(object);
    g_free(self->roles);
    g_ptr_array_unref(self->menus);
    g_ptr_array_unref(self->bound);
    G_OBJECT_CLASS(breit_grid_view_parent_class)->finalize(object);
}

static void breit_grid_view_class_init(BreitGridViewClass *class)
{
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(class);

    G_OBJECT_CLASS(class)->finalize = breit_grid_view_finalize;
    g_signal_new("changed", G_TYPE_FROM_CLASS(class), G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL,
                 G_TYPE_NONE, 0);
    gtk_widget_class_set_template_from_resource(widget_class, "/org/breit/Breit/grid-view.ui");
    gtk_widget_class_bind_template_child(widget_class, BreitGridView, head);
    gtk_widget_class_bind_template_child(widget_class, BreitGridView, scrollbar);
    gtk_widget_class_bind_template_child(widget_class, BreitGridView, body_scroller);
    gtk_widget_class_bind_template_child(widget_class, BreitGridView, body);
    gtk_widget_class_bind_template_child(widget_class, BreitGridView, first_row);
    gtk_widget_class_bind_template_child(widget_class, BreitGridView, last_row);
    gtk_widget_class_bind_template_child(widget_class, BreitGridView, size);
    gtk_widget_class_bind_template_child(widget_class, BreitGridView, column_scroller);
    gtk_widget_class_bind_template_callback(widget_class, scroll_sideways);
    gtk_widget_class_bind_template_callback(widget_class, bind_row);
    gtk_widget_class_bind_template_callback(widget_class, unbind_row);
    gtk_widget_class_bind_template_callback(widget_class, rows_chosen);
}

static void breit_grid_view_init(BreitGridView *self)
{
    self->menus = g_ptr_array_new();
    self->bound = g_ptr_array_new();
    gtk_widget_init_template(GTK_WIDGET(self));
    GtkAdjustment *rows = gtk_scrolled_window_get_vadjustment(self->body_scroller);
    gtk_scrollbar_set_adjustment(self->scrollbar, rows);
    g_signal_connect_object(rows, "changed", G_CALLBACK(show_scrollbar_if_needed), self->scrollbar,
                            0);
}
