#include "app/controls/line-selector.h"

#include "app/controls/follow.h"
#include "scene/key-names.h"
#include "scene/setting.h"

struct _BreitLineSelector {
    GtkBox parent;
    GtkWidget *shared_note;
    GtkWidget *own_note;
};

G_DEFINE_FINAL_TYPE(BreitLineSelector, breit_line_selector, GTK_TYPE_BOX)

static void refresh(GtkWidget *widget, const BreitScene *scene)
{
    BreitLineSelector *self = BREIT_LINE_SELECTOR(widget);
    gboolean selected = breit_scene_is(scene, KEY_VIEW_LINE, "goldstone");
    gboolean own = breit_scene_has_group(scene, "goldstone");

    gtk_widget_set_visible(self->shared_note, selected && !own);
    gtk_widget_set_visible(self->own_note, selected && own);
}

/* It starts with the boson's mass and Γ/M. */
static void separate_goldstone(BreitLineSelector *self)
{
    g_autoptr(BreitScene) scene = breit_scene_copy(breit_follower_get_scene(self));
    g_autofree char *mass = breit_scene_get_text(scene, KEY_BOSON_MASS);
    double width = breit_setting_get_number(scene, KEY_BOSON_WIDTH);
    g_autoptr(GError) error = NULL;

    if (breit_scene_set_text(scene, KEY_GOLDSTONE_MASS, mass, &error) && width > 0)
        breit_setting_set_number(scene, KEY_GOLDSTONE_WIDTH, width, &error);
    breit_follower_apply(self, scene, error);
}

static void rejoin_goldstone(BreitLineSelector *self)
{
    g_autoptr(BreitScene) scene = breit_scene_copy(breit_follower_get_scene(self));

    breit_scene_remove_group(scene, "goldstone");
    breit_follower_apply(self, scene, NULL);
}

static void breit_line_selector_class_init(BreitLineSelectorClass *class)
{
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(class);

    gtk_widget_class_set_template_from_resource(widget_class, "/org/breit/Breit/line-selector.ui");
    gtk_widget_class_bind_template_child(widget_class, BreitLineSelector, shared_note);
    gtk_widget_class_bind_template_child(widget_class, BreitLineSelector, own_note);
    gtk_widget_class_bind_template_callback(widget_class, separate_goldstone);
    gtk_widget_class_bind_template_callback(widget_class, rejoin_goldstone);
}

static void breit_line_selector_init(BreitLineSelector *self)
{
    gtk_widget_init_template(GTK_WIDGET(self));
}

GtkWidget *breit_line_selector_new(BreitDocument *document)
{
    GtkWidget *self = g_object_new(BREIT_TYPE_LINE_SELECTOR, NULL);
    breit_follow(self, document, NULL, refresh);
    return self;
}
