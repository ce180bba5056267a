#include "app/export/export.h"

#include "app/controls/follow.h"
#include "app/export/clipboard.h"
#include "app/export/dialog.h"
#include "app/export/settings.h"
#include "app/plot-view.h"

static const BreitPlot *get_plot(GtkWindow *window, GVariant *name)
{
    return name ? breit_scene_find_plot(breit_follower_get_scene(window),
                                        g_variant_get_string(name, NULL), NULL)
                : breit_plot_view_get_active_plot(breit_plot_view_in(window));
}

static void show_dialog(GSimpleAction *action G_GNUC_UNUSED, GVariant *name, gpointer window)
{
    gboolean is_meant = name || breit_plot_view_get_enlarged(breit_plot_view_in(window));
    gtk_window_present(breit_export_dialog_new(window, breit_follower_get_document(window),
                                               get_plot(window, name), is_meant));
}

static void copy(GSimpleAction *action G_GNUC_UNUSED, GVariant *name, gpointer window)
{
    BreitExportOrder order = {
        .scene = breit_scene_copy(breit_follower_get_scene(window)),
        .request = {.plot = get_plot(window, name)},
    };
    g_autoptr(BreitExportSettings) settings = breit_export_settings_load(order.scene);

    order.request.omit_scene = !settings->carry_scene;
    breit_export_copy(window, &order);
    breit_scene_free(order.scene);
}

void breit_export_install(GtkApplicationWindow *window)
{
    static const GActionEntry actions[] = {
        {.name = "export", .activate = show_dialog},
        {.name = "export-plot", .activate = show_dialog, .parameter_type = "s"},
        {.name = "copy", .activate = copy},
        {.name = "copy-plot", .activate = copy, .parameter_type = "s"},
    };
    g_action_map_add_action_entries(G_ACTION_MAP(window), actions, G_N_ELEMENTS(actions), window);
}
