#include "app/controls/plot-menu.h"

#include "app/controls/follow.h"
#include "app/own/plot-dialog.h"
#include "app/widgets.h"
#include "figures/own/editing.h"
#include "figures/plot-settings.h"
#include "figures/views.h"
#include "scene/key-names.h"

#include <glib/gi18n.h>

#define SHOW_PREFIX "show-"

static const char *const options[] = {KEY_VIEW_ENERGY_AXIS, KEY_VIEW_AMU, KEY_VIEW_CONSTANT_WIDTH};

static GActionMap *actions_of(gpointer button)
{
    return g_object_get_data(button, "breit-actions");
}

static const BreitKey *option_key(gsize index)
{
    return breit_key_for_path(options[index], NULL);
}

static void toggle_plot(GSimpleAction *action, GVariant *wanted, gpointer button)
{
    g_autoptr(BreitScene) scene = breit_scene_copy(breit_follower_get_scene(button));
    breit_scene_place_plot(scene, g_object_get_data(G_OBJECT(action), "breit-plot"),
                           g_variant_get_boolean(wanted) ? G_MAXINT : -1);
    breit_follower_apply(button, scene, NULL);
}

static void add_plot(GtkWidget *button)
{
    breit_plot_dialog_show(button, breit_follower_get_document(button), NULL);
}

static void set_option(GSimpleAction *action, GVariant *value, gpointer button)
{
    g_autofree char *path = g_strconcat("view.", g_action_get_name(G_ACTION(action)), NULL);
    g_autoptr(BreitScene) scene = breit_scene_copy(breit_follower_get_scene(button));
    g_autoptr(GError) error = NULL;

    if (g_variant_is_of_type(value, G_VARIANT_TYPE_BOOLEAN))
        breit_scene_set_flag(scene, path, g_variant_get_boolean(value));
    else if (g_str_equal(path, KEY_VIEW_ENERGY_AXIS))
        breit_scene_set_energy_axis(scene, g_variant_get_string(value, NULL), &error);
    else
        breit_scene_set_text(scene, path, g_variant_get_string(value, NULL), &error);
    breit_follower_apply(button, scene, error);
}

/* An action that is there already stays, so that an open menu keeps working. */
static GSimpleAction *put_action(gpointer button, const char *name, GVariant *state,
                                 GCallback changed)
{
    GAction *known = g_action_map_lookup_action(actions_of(button), name);
    if (known) {
        g_simple_action_set_state(G_SIMPLE_ACTION(known), state);
        return G_SIMPLE_ACTION(known);
    }

    gboolean is_flag = g_variant_is_of_type(state, G_VARIANT_TYPE_BOOLEAN);
    g_autoptr(GSimpleAction) action =
        g_simple_action_new_stateful(name, is_flag ? NULL : G_VARIANT_TYPE_STRING, state);
    g_signal_connect_object(action, "change-state", changed, button, 0);
    g_action_map_add_action(actions_of(button), G_ACTION(action));
    return action;
}

static void append_plot(GMenu *menu, gpointer button, const BreitPlot *plot, GPtrArray *shown)
{
    /* A user's name for a plot need not be one that an action may have. */
    g_autofree char *name = plot->is_own ? g_strdup_printf(SHOW_PREFIX "%p", (gconstpointer)plot)
                                         : g_strconcat(SHOW_PREFIX, plot->name, NULL);
    g_autofree char *words = breit_plot_describe(plot, breit_follower_get_scene(button));
    g_autofree char *detailed = g_strconcat("plots.", name, NULL);
    gboolean is_shown = g_ptr_array_find(shown, plot, NULL);
    GSimpleAction *action =
        put_action(button, name, g_variant_new_boolean(is_shown), G_CALLBACK(toggle_plot));
    /* In a menu, a single underscore would mark a mnemonic. */
    g_autoptr(GString) title = g_string_new(words);

    g_string_replace(title, "_", "__", 0);
    g_object_set_data(G_OBJECT(action), "breit-plot", (gpointer)plot);
    g_simple_action_set_enabled(action, !is_shown || shown->len > 1);
    g_menu_append(menu, title->str, detailed);
}

static void append_plots(GMenu *menu, gpointer button, const BreitScene *scene)
{
    const BreitView *view = breit_view_of_scene(scene);
    g_autoptr(GPtrArray) shown = breit_view_list_plots(view, scene);
    g_autoptr(GPtrArray) offered = breit_view_list_offered(view, scene);
    g_autoptr(GMenu) section = g_menu_new();

    for (guint i = 0; i < offered->len; i++)
        append_plot(section, button, offered->pdata[i], shown);
    g_menu_append_section(menu, NULL, G_MENU_MODEL(section));
}

static void append_option(GMenu *menu, gpointer button, const BreitScene *scene, gsize index)
{
    const BreitKey *key = option_key(index);
    g_autofree char *detailed = g_strconcat("plots.", key->name, NULL);
    GVariant *state = key->choices
                          ? g_variant_new_string(breit_scene_get_string(scene, options[index]))
                          : g_variant_new_boolean(breit_scene_get_flag(scene, options[index]));

    put_action(button, key->name, state, G_CALLBACK(set_option));
    if (!key->choices) {
        g_menu_append(menu, breit_key_label(key), detailed);
        return;
    }

    g_autoptr(GMenu) choices = g_menu_new();
    for (const char *const *choice = key->choices; *choice; choice++) {
        g_autofree char *targeted = g_strconcat(detailed, "::", *choice, NULL);
        g_menu_append(choices, breit_key_value_label(key, *choice), targeted);
    }
    g_menu_append_submenu(menu, breit_key_label(key), G_MENU_MODEL(choices));
}

/* Runs each time that the menu is about to open. */
static void fill_menu(GtkMenuButton *button, gpointer data G_GNUC_UNUSED)
{
    const BreitScene *scene = breit_follower_get_scene(button);
    g_autoptr(GMenu) menu = g_menu_new();
    g_autoptr(GMenu) section = g_menu_new();

    g_menu_append(menu, _("_Add Plot…"), "plots.add");
    append_plots(menu, button, scene);
    for (gsize i = 0; i < G_N_ELEMENTS(options); i++)
        append_option(section, button, scene, i);
    g_menu_append(section, _("_Lock Axes"), "win.lock-axes");
    g_menu_append_section(menu, NULL, G_MENU_MODEL(section));
    gtk_menu_button_set_menu_model(button, G_MENU_MODEL(menu));

    /* Flush with the window's edge, where the button sits. */
    GtkPopover *popover = gtk_menu_button_get_popover(button);
    gtk_popover_set_has_arrow(popover, FALSE);
    gtk_widget_set_halign(GTK_WIDGET(popover), GTK_ALIGN_END);
}

GtkWidget *breit_plot_menu_new(BreitDocument *document)
{
    GtkWidget *button = g_object_new(GTK_TYPE_MENU_BUTTON, "label", _("Plots"), "has-frame", FALSE,
                                     "valign", GTK_ALIGN_START, NULL);
    GSimpleActionGroup *actions = g_simple_action_group_new();
    g_autoptr(GSimpleAction) adding = g_simple_action_new("add", NULL);

    g_signal_connect_object(adding, "activate", G_CALLBACK(add_plot), button, G_CONNECT_SWAPPED);
    g_action_map_add_action(G_ACTION_MAP(actions), G_ACTION(adding));
    g_object_set_data_full(G_OBJECT(button), "breit-actions", actions, g_object_unref);
    gtk_widget_insert_action_group(button, "plots", G_ACTION_GROUP(actions));
    gtk_menu_button_set_create_popup_func(GTK_MENU_BUTTON(button), fill_menu, NULL, NULL);
    breit_set_accessible_name(button, _("Plots"));
    breit_follow(button, document, NULL, NULL);
    return button;
}
