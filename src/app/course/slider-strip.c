#include "app/course/slider-strip.h"

#include "app/controls/key-row.h"
#include "app/controls/key-slider.h"
#include "figures/views.h"
#include "scene/key-names.h"
#include "scene/setting.h"

#define MAX_COLUMNS 3
/* More would leave no room for the plots. */
#define MAX_SLIDERS 12

/* Rows of boxes. A GtkGrid that is given no width reports its height at the least width, where the
 * sliders' words wrap, and GTK 4.18 then finds the window too small. */
struct _BreitSliderStrip {
    GtkBox parent;
    BreitDocument *document;
    GStrv shown;
    gboolean has_formula;
};

G_DEFINE_FINAL_TYPE(BreitSliderStrip, breit_slider_strip, GTK_TYPE_BOX)

static gboolean plots_follow_lines(const BreitScene *scene)
{
    g_autoptr(GPtrArray) plots = breit_view_list_plots(breit_view_of_scene(scene), scene);

    for (guint i = 0; i < plots->len; i++) {
        if (((const BreitPlot *)plots->pdata[i])->groups & 1U << BREIT_GROUP_CHANNEL)
            return TRUE;
    }
    return FALSE;
}

/* A scene that says nothing of sliders gets the width, if that can move its plots. */
static GStrv list_wanted(const BreitScene *scene)
{
    if (breit_scene_is_set(scene, KEY_VIEW_SLIDERS) || !plots_follow_lines(scene))
        return breit_scene_get_list(scene, KEY_VIEW_SLIDERS);

    GStrv paths = g_new0(char *, 2);
    paths[0] = g_strconcat(breit_scene_get_string(scene, KEY_VIEW_LINE), ".width", NULL);
    return paths;
}

/* NULL for a key that has neither. */
static GtkWidget *new_slider_or_menu(BreitDocument *document, const char *path)
{
    const BreitKey *key = breit_setting_key(path);
    if (!key || key->type != BREIT_KEY_CHOICE || !breit_key_suits_slide(key))
        return breit_key_slider_new(document, path);

    GtkWidget *row = breit_key_row_new(document, path);
    gtk_widget_add_css_class(row, "menu-row");
    gtk_orientable_set_orientation(GTK_ORIENTABLE(row), GTK_ORIENTATION_VERTICAL);
    gtk_box_set_spacing(GTK_BOX(row), 2);
    return row;
}

static void follow_scene(BreitSliderStrip *self)
{
    g_auto(GStrv) wanted = list_wanted(breit_document_get_scene(self->document));
    gboolean has_formula =
        breit_scene_is_set(breit_document_get_baseline(self->document), KEY_OBSERVABLE_FORMULA);
    if (self->shown && has_formula == self->has_formula &&
        g_strv_equal((const char *const *)wanted, (const char *const *)self->shown))
        return;

    for (GtkWidget *child; (child = gtk_widget_get_first_child(GTK_WIDGET(self)));)
        gtk_box_remove(GTK_BOX(self), child);
    int count = (int)g_strv_length(wanted) + has_formula;
    int columns = count == MAX_COLUMNS + 1 ? 2 : MAX_COLUMNS;
    int place = 0;
    GtkBox *row = NULL;
    for (int i = 0; i < count && place < MAX_SLIDERS; i++) {
        /* A slide's own formula comes last, to be typed in front of the class. */
        GtkWidget *slider = wanted[i] ? new_slider_or_menu(self->document, wanted[i])
                                      : breit_key_row_new(self->document, KEY_OBSERVABLE_FORMULA);
        if (!slider)
            continue;
        gtk_widget_set_hexpand(slider, TRUE);
        if (place++ % columns == 0) {
            row = g_object_new(GTK_TYPE_BOX, "homogeneous", TRUE, NULL);
            gtk_box_append(GTK_BOX(self), GTK_WIDGET(row));
        }
        gtk_box_append(row, slider);
    }
    /* Empty cells keep the last row in the columns of those above. */
    for (; place > columns && place % columns != 0; place++)
        gtk_box_append(row, gtk_box_new(GTK_ORIENTATION_HORIZONTAL, 0));
    self->has_formula = has_formula;
    g_strfreev(self->shown);
    self->shown = g_steal_pointer(&wanted);
}

static void toggle_slider(BreitSliderStrip *self, GtkCheckButton *button)
{
    const char *path = gtk_widget_get_name(GTK_WIDGET(button));
    g_autoptr(GStrvBuilder) builder = g_strv_builder_new();

    for (char **other = self->shown; *other; other++) {
        if (!g_str_equal(*other, path))
            g_strv_builder_add(builder, *other);
    }
    if (gtk_check_button_get_active(button))
        g_strv_builder_add(builder, path);

    g_auto(GStrv) paths = g_strv_builder_end(builder);
    g_autoptr(BreitScene) scene = breit_scene_copy(breit_document_get_scene(self->document));
    breit_scene_set_list(scene, KEY_VIEW_SLIDERS, (const char *const *)paths);
    breit_document_apply(self->document, scene, NULL);
}

GtkWidget *breit_slider_strip_new_chooser(BreitSliderStrip *self)
{
    g_auto(GStrv) paths =
        breit_scene_list_settings(breit_document_get_scene(self->document), breit_key_suits_slide);
    GtkWidget *box = gtk_box_new(GTK_ORIENTATION_VERTICAL, 0);

    for (char **path = paths; *path; path++) {
        g_autofree char *label =
            breit_setting_describe(breit_document_get_scene(self->document), *path);
        GtkWidget *button =
            g_object_new(GTK_TYPE_CHECK_BUTTON, "name", *path, "label", label, "active",
                         g_strv_contains((const char *const *)self->shown, *path), NULL);
        g_signal_connect_object(button, "toggled", G_CALLBACK(toggle_slider), self,
                                G_CONNECT_SWAPPED);
        gtk_box_append(GTK_BOX(box), button);
    }
    return box;
}

static void breit_slider_strip_finalize(GObject *object)
{
    BreitSliderStrip *self = BREIT_SLIDER_STRIP(object);

    g_strfreev(self->shown);
    g_object_unref(self->document);
    G_OBJECT_CLASS(breit_slider_strip_parent_class)->finalize(object);
}

static void breit_slider_strip_class_init(BreitSliderStripClass *class)
{
    G_OBJECT_CLASS(class)->finalize = breit_slider_strip_finalize;
    gtk_widget_class_set_css_name(GTK_WIDGET_CLASS(class), "sliderstrip");
}

static void breit_slider_strip_init(BreitSliderStrip *self)
{
    gtk_orientable_set_orientation(GTK_ORIENTABLE(self), GTK_ORIENTATION_VERTICAL);
}

GtkWidget *breit_slider_strip_new(BreitDocument *document)
{
    BreitSliderStrip *self = g_object_new(BREIT_TYPE_SLIDER_STRIP, NULL);

    self->document = g_object_ref(document);
    g_signal_connect_object(document, "changed", G_CALLBACK(follow_scene), self, G_CONNECT_SWAPPED);
    follow_scene(self);
    return GTK_WIDGET(self);
}
