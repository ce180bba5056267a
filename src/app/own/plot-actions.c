#include "app/own/plot-actions.h"

#include "app/controls/follow.h"
#include "app/own/axis-chooser.h"
#include "app/own/plot-dialog.h"
#include "figures/own/editing.h"
#include "figures/views.h"
#include "plot/layout/parts.h"
#include "scene/key-names.h"

typedef struct {
    GtkWidget *canvas;
    BreitDocument *document;
    const BreitPlot *plot;
    GSimpleActionGroup *actions;
} Arranging;

static void arranging_free(gpointer data)
{
    Arranging *self = data;
    g_object_unref(self->actions);
    g_object_unref(self->document);
    g_free(self);
}

/* The plot's place among the `count` that are shown; `count` if it is not. */
static guint find_place(const Arranging *self, guint *count)
{
    const BreitScene *scene = breit_document_get_scene(self->document);
    g_autoptr(GPtrArray) plots = breit_view_list_plots(breit_view_of_scene(scene), scene);
    guint place = *count = plots->len;

    g_ptr_array_find(plots, self->plot, &place);
    return place;
}

static void arrange(GSimpleAction *action, GVariant *parameter G_GNUC_UNUSED, gpointer data)
{
    const Arranging *self = data;
    const char *name = g_action_get_name(G_ACTION(action));
    g_autoptr(BreitScene) scene = breit_scene_copy(breit_document_get_scene(self->document));
    guint count;
    int place = (int)find_place(self, &count);

    if (g_str_equal(name, "remove"))
        breit_scene_remove_plot(scene, self->plot);
    else
        breit_scene_place_plot(scene, self->plot,
                               g_str_equal(name, "later") ? place + 1 : place - 1);
    breit_document_apply(self->document, scene, NULL);
}

static void define(GSimpleAction *action G_GNUC_UNUSED, GVariant *parameter G_GNUC_UNUSED,
                   gpointer data)
{
    const Arranging *self = data;
    breit_plot_dialog_show(self->canvas, self->document, self->plot);
}

static void offer_axis(const Arranging *self, const BreitPart *part, GtkBox *editor)
{
    const char *name = self->plot->name;
    const char *z = breit_scene_get_string(breit_document_get_scene(self->document),
                                           PATH_IN_PLOT(name, KEY_PLOT_Z));
    BreitChoosing choosing = BREIT_CHOOSE_QUANTITY;

    if (part->grip != BREIT_GRIP_WHOLE || part->kind < BREIT_PART_X_AXIS ||
        part->kind > BREIT_PART_Z_AXIS)
        return;
    if (part->kind == BREIT_PART_X_AXIS)
        choosing = BREIT_CHOOSE_X;
    else if (part->kind == BREIT_PART_Y_AXIS && z && *z)
        choosing = BREIT_CHOOSE_Y;
    gtk_box_prepend(editor, breit_axis_chooser_new(self->document, name, choosing));
}

static void enable(const Arranging *self, const char *name, gboolean enabled)
{
    g_simple_action_set_enabled(
        G_SIMPLE_ACTION(g_action_map_lookup_action(G_ACTION_MAP(self->actions), name)), enabled);
}

/* A drag changes no plot's place, and is spared the look. */
static void update(GObject *canvas)
{
    const Arranging *self = g_object_get_data(canvas, "breit-arranging");
    if (breit_document_in_gesture(self->document))
        return;

    guint count, place = find_place(self, &count);
    enable(self, "earlier", place > 0 && place < count);
    enable(self, "later", place + 1 < count);
    enable(self, "remove", place < count && count > 1);
    enable(self, "define", place < count && self->plot->is_own);
}

void breit_plot_actions_install(BreitCanvas *canvas, BreitDocument *document, const BreitPlot *plot)
{
    static const GActionEntry entries[] = {
        {.name = "earlier", .activate = arrange},
        {.name = "later", .activate = arrange},
        {.name = "remove", .activate = arrange},
        {.name = "define", .activate = define},
    };
    Arranging *self = g_new(Arranging, 1);

    *self =
        (Arranging){GTK_WIDGET(canvas), g_object_ref(document), plot, g_simple_action_group_new()};
    g_object_set_data_full(G_OBJECT(canvas), "breit-arranging", self, arranging_free);
    g_action_map_add_action_entries(G_ACTION_MAP(self->actions), entries, G_N_ELEMENTS(entries),
                                    self);
    gtk_widget_insert_action_group(self->canvas, "arrange", G_ACTION_GROUP(self->actions));
    g_signal_connect_object(document, "changed", G_CALLBACK(update), canvas, G_CONNECT_SWAPPED);
    g_signal_connect_object(document, "status", G_CALLBACK(update), canvas, G_CONNECT_SWAPPED);
    if (plot->is_own)
        g_signal_connect_swapped(canvas, "edit", G_CALLBACK(offer_axis), self);
    update(G_OBJECT(canvas));
}

void breit_plot_against(GtkWidget *widget, const char *path)
{
    g_autoptr(BreitScene) scene = breit_scene_copy(breit_follower_get_scene(widget));
    g_autofree char *choice = breit_axis_choice_for_slider(path);
    g_autoptr(GError) error = NULL;

    breit_scene_add_plot(scene, choice, &error);
    breit_follower_apply(widget, scene, error);
}
