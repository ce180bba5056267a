#include "app/navigation.h"

#include <glib/gi18n.h>

#include "app/controls/follow.h"
#include "app/own/plot-actions.h"
#include "app/primary-key.h"
#include "scene/key-names.h"

/* A scene holds the choice of plots for its present view alone. This table, from a view's name to
 * its view.plots, keeps those of the others until another scene is opened. */
static GHashTable *chosen_plots(gpointer window)
{
    return g_object_get_data(window, "breit-chosen-plots");
}

static void forget_chosen_plots(GtkApplicationWindow *window)
{
    g_hash_table_remove_all(chosen_plots(window));
}

static void show_view(GSimpleAction *action G_GNUC_UNUSED, GVariant *name, gpointer window)
{
    BreitDocument *document = breit_follower_get_document(window);
    g_autoptr(BreitScene) scene = breit_scene_copy(breit_document_get_scene(document));
    const BreitView *before = breit_view_of_scene(scene);
    const BreitView *view = breit_view_find(g_variant_get_string(name, NULL), NULL);

    if (!view || view == before)
        return;
    g_hash_table_insert(chosen_plots(window), (gpointer)before->name,
                        breit_scene_get_list(scene, KEY_VIEW_PLOTS));

    const char *const *plots = g_hash_table_lookup(chosen_plots(window), view->name);
    if (plots && plots[0])
        breit_scene_set_list(scene, KEY_VIEW_PLOTS, plots);
    else
        breit_scene_unset(scene, KEY_VIEW_PLOTS);
    breit_scene_set_text(scene, KEY_VIEW_NAME, view->name, NULL);
    breit_document_navigate(document, scene);
}

static void show_line(GSimpleAction *action G_GNUC_UNUSED, GVariant *name, gpointer window)
{
    BreitDocument *document = breit_follower_get_document(window);
    g_autoptr(BreitScene) scene = breit_scene_copy(breit_document_get_scene(document));

    if (breit_scene_set_text(scene, KEY_VIEW_LINE, g_variant_get_string(name, NULL), NULL))
        breit_document_navigate(document, scene);
}

static void toggle_enlarged(GSimpleAction *action G_GNUC_UNUSED, GVariant *parameter G_GNUC_UNUSED,
                            gpointer window)
{
    BreitPlotView *plots = breit_plot_view_in(window);

    breit_plot_view_set_enlarged(
        plots, breit_plot_view_get_enlarged(plots) ? NULL : breit_plot_view_get_active_plot(plots));
}

static void plot_against(GSimpleAction *action G_GNUC_UNUSED, GVariant *path, gpointer window)
{
    breit_plot_against(window, g_variant_get_string(path, NULL));
}

/* Whether there are plots with axes, and each is locked. */
static gboolean all_are_locked(BreitPlotView *plots)
{
    const BreitViewResult *result = breit_plot_view_get_result(plots);
    gboolean any = FALSE;

    for (guint i = 0; result && i < result->plots->len; i++) {
        gboolean locked = breit_canvas_is_locked(breit_plot_view_get_canvas(plots, i));
        if (!locked && breit_figure_has_axes(result->figures->pdata[i]))
            return FALSE;
        any |= locked;
    }
    return any;
}

static void toggle_lock(GSimpleAction *action G_GNUC_UNUSED, GVariant *parameter G_GNUC_UNUSED,
                        gpointer window)
{
    BreitPlotView *plots = breit_plot_view_in(window);
    const BreitViewResult *result = breit_plot_view_get_result(plots);
    gboolean locked = !all_are_locked(plots);

    breit_document_begin_gesture(breit_follower_get_document(window));
    for (guint i = 0; result && i < result->plots->len; i++)
        breit_canvas_set_locked(breit_plot_view_get_canvas(plots, i), locked);
    breit_document_end_gesture(breit_follower_get_document(window));
}

static void mirror_lock(BreitPlotView *plots, GSimpleAction *action)
{
    g_simple_action_set_state(action, g_variant_new_boolean(all_are_locked(plots)));
}

static void mirror(GtkApplicationWindow *window, const char *action, const char *path)
{
    const BreitScene *scene = breit_follower_get_scene(window);

    g_simple_action_set_state(
        G_SIMPLE_ACTION(g_action_map_lookup_action(G_ACTION_MAP(window), action)),
        g_variant_new_string(breit_scene_get_string(scene, path)));
}

static void mirror_scene(GtkApplicationWindow *window)
{
    mirror(window, "view", KEY_VIEW_NAME);
    mirror(window, "line", KEY_VIEW_LINE);
}

void breit_navigation_fill_switcher(GtkBox *switcher)
{
    size_t count;
    const BreitView *views = breit_views(&count);

    for (size_t i = 0; i < count; i++) {
        GtkWidget *button = gtk_toggle_button_new_with_label(_(views[i].title));
        gtk_label_set_ellipsize(GTK_LABEL(gtk_button_get_child(GTK_BUTTON(button))),
                                PANGO_ELLIPSIZE_END);
        gtk_actionable_set_action_target(GTK_ACTIONABLE(button), "s", views[i].name);
        gtk_actionable_set_action_name(GTK_ACTIONABLE(button), "win.view");
        gtk_box_append(switcher, button);
    }
}

static void add_view_keys(GtkApplication *application, const BreitView *view, size_t number)
{
    g_autofree char *action = g_strconcat("win.view::", view->name, NULL);
    g_autofree char *with_control = g_strdup_printf(BREIT_PRIMARY "%zu", number);
    g_autofree char *with_alt = g_strdup_printf("<Alt>%zu", number);

    gtk_application_set_accels_for_action(application, action,
                                          (const char *[]){with_control, with_alt, NULL});
}

void breit_navigation_install(GtkApplicationWindow *window, BreitPlotView *plots)
{
    static const GActionEntry actions[] = {
        {.name = "view", .parameter_type = "s", .state = "''", .change_state = show_view},
        {.name = "line", .parameter_type = "s", .state = "''", .change_state = show_line},
        {.name = "enlarge", .activate = toggle_enlarged},
        {.name = "plot-against", .activate = plot_against, .parameter_type = "s"},
        {.name = "lock-axes", .activate = toggle_lock, .state = "false"},
    };
    BreitDocument *document = breit_follower_get_document(window);
    size_t count;
    const BreitView *views = breit_views(&count);

    g_object_set_data_full(
        G_OBJECT(window), "breit-chosen-plots",
        g_hash_table_new_full(g_str_hash, g_str_equal, NULL, (GDestroyNotify)g_strfreev),
        (GDestroyNotify)g_hash_table_unref);
    g_action_map_add_action_entries(G_ACTION_MAP(window), actions, G_N_ELEMENTS(actions), window);
    for (size_t i = 0; i < count; i++)
        add_view_keys(gtk_window_get_application(GTK_WINDOW(window)), &views[i], i + 1);
    g_signal_connect_object(plots, "computed", G_CALLBACK(mirror_lock),
                            g_action_map_lookup_action(G_ACTION_MAP(window), "lock-axes"), 0);
    g_signal_connect_object(document, "changed", G_CALLBACK(mirror_scene), window,
                            G_CONNECT_SWAPPED);
    g_signal_connect_object(document, "replaced", G_CALLBACK(forget_chosen_plots), window,
                            G_CONNECT_SWAPPED);
    mirror_scene(window);
}
