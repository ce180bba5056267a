#include "app/window.h"

#include "app/about.h"
#include "app/controls/follow.h"
#include "app/controls/side-panel.h"
#include "app/course/course.h"
#include "app/course/scene-list.h"
#include "app/export/export.h"
#include "app/help.h"
#include "app/lesson.h"
#include "app/navigation.h"
#include "app/new-scene.h"
#include "app/notice.h"
#include "app/primary-key.h"
#include "app/problem-bar.h"
#include "app/readout-bar.h"
#include "app/recovery.h"
#include "app/saving.h"
#include "app/session.h"
#include "scene/pins.h"

#include <glib/gi18n.h>

/* Below this width, an upright window has its sliders under its plots. */
#define STACKED_WIDTH 760
#define STACKED_PANEL_HEIGHT 200

struct _BreitWindow {
    AdwApplicationWindow parent;
    GtkStack *pages;
    GtkMenuButton *scenes_button;
    GtkStack *title;
    GtkBox *view_switcher, *bottom_switcher;
    GtkWidget *bottom_bar;
    GtkBox *body;
    GtkWidget *divider;
    GtkScrolledWindow *panel_scroller;
    GtkBox *stage;

    BreitDocument *document;
    BreitSidePanel *panel;
    BreitPlotView *plots;
    BreitSession *session;
    guint adapt_source;
};

G_DEFINE_FINAL_TYPE(BreitWindow, breit_window, ADW_TYPE_APPLICATION_WINDOW)

static void undo(BreitWindow *self)
{
    breit_document_undo(self->document);
}

static void redo(BreitWindow *self)
{
    breit_document_redo(self->document);
}

static void reset(BreitWindow *self)
{
    breit_document_reset(self->document);
}

static void pin(BreitWindow *self)
{
    g_autoptr(BreitScene) scene = breit_scene_copy(breit_document_get_scene(self->document));
    g_autoptr(GError) error = NULL;
    g_autofree char *name = breit_scene_pin(scene, NULL, &error);

    if (name && breit_document_apply(self->document, scene, &error))
        breit_side_panel_unfold(self->panel, "comparisons");
    else
        breit_alert(GTK_WIDGET(self), _("Cannot Pin the Curve"), error->message);
}

static void set_color_scheme(GSimpleAction *action, GVariant *state, gpointer data G_GNUC_UNUSED)
{
    const char *name = g_variant_get_string(state, NULL);
    AdwColorScheme scheme = g_str_equal(name, "light")  ? ADW_COLOR_SCHEME_FORCE_LIGHT
                            : g_str_equal(name, "dark") ? ADW_COLOR_SCHEME_FORCE_DARK
                                                        : ADW_COLOR_SCHEME_DEFAULT;

    adw_style_manager_set_color_scheme(adw_style_manager_get_default(), scheme);
    g_simple_action_set_state(action, state);
}

static void add_actions(BreitWindow *self)
{
    static const struct {
        const char *name;
        GCallback activate;
    } commands[] = {
        {"undo", G_CALLBACK(undo)},
        {"redo", G_CALLBACK(redo)},
        {"reset", G_CALLBACK(reset)},
        {"pin", G_CALLBACK(pin)},
        {"new", G_CALLBACK(breit_ask_for_new_scene)},
        {"recover", G_CALLBACK(breit_show_recovery)},
        {"help", G_CALLBACK(breit_show_help)},
        {"about", G_CALLBACK(breit_show_about)},
        {"close", G_CALLBACK(gtk_window_close)},
    };
    static const GActionEntry style = {.name = "color-scheme",
                                       .parameter_type = "s",
                                       .state = "'system'",
                                       .change_state = set_color_scheme};

    for (gsize i = 0; i < G_N_ELEMENTS(commands); i++) {
        g_autoptr(GSimpleAction) action = g_simple_action_new(commands[i].name, NULL);
        g_signal_connect_swapped(action, "activate", commands[i].activate, self);
        g_action_map_add_action(G_ACTION_MAP(self), G_ACTION(action));
    }
    g_action_map_add_action_entries(G_ACTION_MAP(self), &style, 1, self);
}

static void enable_action(BreitWindow *self, const char *name, gboolean enabled)
{
    g_simple_action_set_enabled(
        G_SIMPLE_ACTION(g_action_map_lookup_action(G_ACTION_MAP(self), name)), enabled);
}

static void show_status(BreitWindow *self)
{
    g_autofree char *name = breit_document_get_name(self->document);
    g_autofree char *title = g_strdup_printf(
        "%s%s – Breit", breit_document_is_modified(self->document) ? "• " : "", name);

    if (g_strcmp0(gtk_window_get_title(GTK_WINDOW(self)), title) != 0)
        gtk_window_set_title(GTK_WINDOW(self), title);
    enable_action(self, "reset", breit_document_is_modified(self->document));
    enable_action(self, "undo", breit_document_can_undo(self->document));
    enable_action(self, "redo", breit_document_can_redo(self->document));
}

static void set_stacked(BreitWindow *self, gboolean stacked)
{
    GtkOrientation orientation = stacked ? GTK_ORIENTATION_VERTICAL : GTK_ORIENTATION_HORIZONTAL;
    GtkWidget *panel = GTK_WIDGET(self->panel_scroller);

    if (gtk_orientable_get_orientation(GTK_ORIENTABLE(self->body)) == orientation)
        return;
    gtk_orientable_set_orientation(GTK_ORIENTABLE(self->body), orientation);
    gtk_box_reorder_child_after(self->body, stacked ? GTK_WIDGET(self->stage) : panel, NULL);
    gtk_box_reorder_child_after(self->body, stacked ? panel : GTK_WIDGET(self->stage),
                                self->divider);
    g_object_set(panel, "height-request", stacked ? STACKED_PANEL_HEIGHT : -1, NULL);
}

/* Views whose names do not fit into the header bar move to the bottom. AdwBreakpoint would do this
 * from libadwaita 1.4 on. */
static gboolean adapt(gpointer data)
{
    BreitWindow *self = data;
    int width = gtk_widget_get_width(GTK_WIDGET(self));
    int needed;

    self->adapt_source = 0;
    if (breit_is_presenting(GTK_WINDOW(self)))
        return G_SOURCE_REMOVE;
    gtk_widget_measure(GTK_WIDGET(self->view_switcher), GTK_ORIENTATION_HORIZONTAL, -1, NULL,
                       &needed, NULL, NULL);
    gboolean narrow = gtk_widget_get_width(GTK_WIDGET(self->title)) < needed;
    gtk_stack_set_visible_child_name(self->title, narrow ? "name" : "views");
    gtk_widget_set_visible(self->bottom_bar, narrow);
    set_stacked(self, width < STACKED_WIDTH && gtk_widget_get_height(GTK_WIDGET(self)) > width);
    return G_SOURCE_REMOVE;
}

static void breit_window_size_allocate(GtkWidget *widget, int width, int height, int baseline)
{
    BreitWindow *self = BREIT_WINDOW(widget);

    GTK_WIDGET_CLASS(breit_window_parent_class)->size_allocate(widget, width, height, baseline);
    if (!self->adapt_source)
        self->adapt_source = g_idle_add_full(G_PRIORITY_HIGH_IDLE, adapt, self, NULL);
}

static void breit_window_dispose(GObject *object)
{
    BreitWindow *self = BREIT_WINDOW(object);

    g_clear_pointer(&self->session, breit_session_free);
    g_clear_handle_id(&self->adapt_source, g_source_remove);
    g_signal_handlers_disconnect_by_data(self->document, self);
    G_OBJECT_CLASS(breit_window_parent_class)->dispose(object);
}

static void breit_window_finalize(GObject *object)
{
    g_object_unref(BREIT_WINDOW(object)->document);
    G_OBJECT_CLASS(breit_window_parent_class)->finalize(object);
}

static void breit_window_class_init(BreitWindowClass *class)
{
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(class);

    G_OBJECT_CLASS(class)->dispose = breit_window_dispose;
    G_OBJECT_CLASS(class)->finalize = breit_window_finalize;
    widget_class->size_allocate = breit_window_size_allocate;
    gtk_widget_class_set_template_from_resource(widget_class, "/org/breit/Breit/window.ui");
    gtk_widget_class_bind_template_child(widget_class, BreitWindow, pages);
    gtk_widget_class_bind_template_child(widget_class, BreitWindow, scenes_button);
    gtk_widget_class_bind_template_child(widget_class, BreitWindow, view_switcher);
    gtk_widget_class_bind_template_child(widget_class, BreitWindow, title);
    gtk_widget_class_bind_template_child(widget_class, BreitWindow, bottom_switcher);
    gtk_widget_class_bind_template_child(widget_class, BreitWindow, bottom_bar);
    gtk_widget_class_bind_template_child(widget_class, BreitWindow, body);
    gtk_widget_class_bind_template_child(widget_class, BreitWindow, divider);
    gtk_widget_class_bind_template_child(widget_class, BreitWindow, panel_scroller);
    gtk_widget_class_bind_template_child(widget_class, BreitWindow, stage);
    /* Not an accelerator, which would take Ctrl+C away from entries. */
    gtk_widget_class_add_binding_action(widget_class, GDK_KEY_c, BREIT_PRIMARY_MASK, "win.copy",
                                        NULL);
}

static void breit_window_init(BreitWindow *self)
{
    gtk_widget_init_template(GTK_WIDGET(self));
    self->session = breit_session_new();
    self->document = breit_session_create_document(self->session);
    self->panel = BREIT_SIDE_PANEL(breit_side_panel_new(self->document));
    self->plots = BREIT_PLOT_VIEW(breit_plot_view_new(self->document));

    /* The sliders stand beside the plots, so these need not repeat their values. */
    breit_plot_view_set_style(self->plots, &(BreitPlotStyle){.hide_parameters = TRUE}, TRUE);
    gtk_scrolled_window_set_child(self->panel_scroller, GTK_WIDGET(self->panel));
    gtk_viewport_set_scroll_to_focus(
        GTK_VIEWPORT(gtk_scrolled_window_get_child(self->panel_scroller)), TRUE);
    gtk_box_append(self->stage, breit_lesson_new(self->document));
    gtk_box_append(self->stage, GTK_WIDGET(self->plots));
    gtk_box_append(self->stage, breit_problem_bar_new(self->plots));
    gtk_box_append(self->stage, breit_readout_bar_new(self->plots));
}

static gboolean is_folder(GFile *file)
{
    return g_file_peek_path(file) && g_file_test(g_file_peek_path(file), G_FILE_TEST_IS_DIR);
}

/* Several data files stand side by side; scenes, or a folder, become the slides, as on the command
 * line. */
static gboolean file_dropped(BreitWindow *self, const GValue *value)
{
    const GSList *dropped = g_value_get_boxed(value);
    g_autoptr(GListStore) files = g_list_store_new(G_TYPE_FILE);

    if (!dropped)
        return FALSE;
    if (!dropped->next && !is_folder(dropped->data)) {
        breit_window_open_location(self, dropped->data);
        return TRUE;
    }
    for (; dropped; dropped = dropped->next)
        g_list_store_append(files, dropped->data);
    return breit_window_open_data_files(self, G_LIST_MODEL(files)) ||
           breit_course_open_files(self, G_LIST_MODEL(files));
}

static void add_parts(BreitWindow *self)
{
    GtkApplicationWindow *window = GTK_APPLICATION_WINDOW(self);
    GtkDropTarget *drop = gtk_drop_target_new(GDK_TYPE_FILE_LIST, GDK_ACTION_COPY);

    breit_follow(self, self->document, NULL, NULL);
    breit_opening_install(window);
    breit_saving_install(window);
    breit_export_install(window);
    breit_course_install(window, self->pages);
    breit_navigation_install(window, self->plots);
    breit_navigation_fill_switcher(self->view_switcher);
    breit_navigation_fill_switcher(self->bottom_switcher);
    gtk_menu_button_set_popover(self->scenes_button, breit_scene_list_new(self->document));
    g_signal_connect_swapped(drop, "drop", G_CALLBACK(file_dropped), self);
    gtk_widget_add_controller(GTK_WIDGET(self), GTK_EVENT_CONTROLLER(drop));
}

BreitWindow *breit_window_new(GtkApplication *application)
{
    BreitWindow *self = g_object_new(BREIT_TYPE_WINDOW, "application", application, NULL);

    add_actions(self);
    add_parts(self);
    breit_session_attach(self->session, GTK_WINDOW(self), self->document);
    g_signal_connect_swapped(self->document, "status", G_CALLBACK(show_status), self);
    show_status(self);
    gtk_widget_grab_focus(GTK_WIDGET(self->panel));
    return self;
}

BreitDocument *breit_window_get_document(BreitWindow *self)
{
    return self->document;
}

BreitPlotView *breit_window_get_plot_view(BreitWindow *self)
{
    return self->plots;
}

GtkMenuButton *breit_window_get_scenes_button(BreitWindow *self)
{
    return self->scenes_button;
}
