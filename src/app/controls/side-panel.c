#include "app/controls/side-panel.h"

#include "app/controls/channel-editor.h"
#include "app/controls/comparison-editor.h"
#include "app/controls/follow.h"
#include "app/controls/hadrons-editor.h"
#include "app/controls/key-row.h"
#include "app/controls/key-slider.h"
#include "app/controls/line-selector.h"
#include "app/widgets.h"
#include "figures/views.h"
#include "scene/key-names.h"
#include "scene/setting.h"

#include <glib/gi18n.h>

#define MAX_NAMED_SLIDERS 12

static GtkWidget *line_rows_new(BreitDocument *document, const char *line)
{
    static const char *const on_main_sliders[] = {KEY_LINE_MASS, KEY_LINE_WIDTH, KEY_LINE_N, NULL};
    BreitGroupKind kind = g_str_equal(line, "boson")     ? BREIT_GROUP_BOSON
                          : g_str_equal(line, "fermion") ? BREIT_GROUP_FERMION
                                                         : BREIT_GROUP_GOLDSTONE;
    return breit_key_rows_new(document, kind, line, on_main_sliders);
}

static void refresh_line_editor(GtkWidget *editor, const BreitScene *scene)
{
    breit_follower_sync_children(GTK_BOX(editor), (const char *[]){breit_setting_line(scene), NULL},
                                 line_rows_new);
}

static GtkWidget *line_editor_new(BreitDocument *document)
{
    GtkBox *editor = breit_column_new();
    breit_follow(editor, document, NULL, refresh_line_editor);
    return GTK_WIDGET(editor);
}

static GtkWidget *loop_editor_new(BreitDocument *document)
{
    const char *const under_bounds[] = {
        breit_path_key(KEY_BOUNDS_LEP_SQRT_S), breit_path_key(KEY_BOUNDS_LEP_TOLERANCE),
        breit_path_key(KEY_BOUNDS_LEP_FLAVOURS), breit_path_key(KEY_BOUNDS_PION_SHARE), NULL};
    GtkBox *editor = breit_column_new();
    gtk_box_append(editor, breit_key_rows_new(document, BREIT_GROUP_LOOP, "loop", NULL));
    gtk_box_append(editor,
                   breit_key_rows_new(document, BREIT_GROUP_BOUNDS, "bounds", under_bounds));
    gtk_box_append(editor, breit_key_row_new(document, KEY_OBSERVABLE_FORMULA));
    return GTK_WIDGET(editor);
}

static GtkWidget *bounds_editor_new(BreitDocument *document)
{
    const char *const under_loop[] = {breit_path_key(KEY_BOUNDS_MEASUREMENT),
                                      breit_path_key(KEY_BOUNDS_DIFFERENCE),
                                      breit_path_key(KEY_BOUNDS_DIFFERENCE_ERROR), NULL};
    return breit_key_rows_new(document, BREIT_GROUP_BOUNDS, "bounds", under_loop);
}

static GtkWidget *caption_editor_new(BreitDocument *document)
{
    static const char *const paths[] = {KEY_SCENE_TITLE, KEY_SCENE_CAPTION, KEY_SCENE_TRY,
                                        KEY_SCENE_LABEL};
    GtkBox *editor = breit_column_new();

    for (gsize i = 0; i < G_N_ELEMENTS(paths); i++)
        gtk_box_append(editor, breit_key_row_new(document, paths[i]));
    return GTK_WIDGET(editor);
}

typedef struct {
    const char *name; /* a section with a view's name unfolds with that view */
    const char *title;
    GtkWidget *(*make)(BreitDocument *document);
    unsigned groups; /* for such a section, the kinds of group that it edits */
} Section;

static const Section sections[] = {
    {"comparisons", N_("Comparisons"), breit_comparison_editor_new, 0},
    {"channels", N_("Decay Channels"), breit_channel_editor_new, 0},
    {"loop", N_("Loop and Observable"), loop_editor_new,
     1U << BREIT_GROUP_LOOP | 1U << BREIT_GROUP_OBSERVABLE},
    {"hadrons", N_("Hadrons"), breit_hadrons_editor_new, 1U << BREIT_GROUP_HVP},
    {"bounds", N_("Bounds"), bounds_editor_new, 1U << BREIT_GROUP_BOUNDS},
    {"line", N_("Line Shape and Spin"), line_editor_new, 0},
    {"caption", N_("Title and Caption"), caption_editor_new, 0},
};

static const char *const main_sliders[][2] = {
    {BREIT_SELECTED_LINE, KEY_LINE_MASS},     {BREIT_SELECTED_LINE, KEY_LINE_WIDTH},
    {BREIT_SELECTED_CHANNEL, KEY_CHANNEL_XI}, {BREIT_SELECTED_CHANNEL, KEY_CHANNEL_R},
    {BREIT_SELECTED_LINE, KEY_LINE_N},
};

static BreitPath main_pattern(gsize index)
{
    return breit_path_join(main_sliders[index][0], main_sliders[index][1]);
}

static gboolean is_main_slider(const BreitScene *scene, const char *path)
{
    for (gsize i = 0; i < G_N_ELEMENTS(main_sliders); i++) {
        g_autofree char *main_path = breit_setting_resolve(scene, main_pattern(i).text);
        if (main_path && g_ascii_strcasecmp(main_path, path) == 0)
            return TRUE;
    }
    return FALSE;
}

static gboolean unfolds_with_view(const BreitScene *scene, const BreitKey *key)
{
    for (gsize i = 0; i < G_N_ELEMENTS(sections); i++)
        if (breit_scene_is(scene, KEY_VIEW_NAME, sections[i].name))
            return (sections[i].groups & key->groups) != 0;
    return FALSE;
}

/* The sliders that a lesson names are at hand, unless they are in sight anyway, or were until
 * another line was selected. */
static void refresh_named_sliders(GtkWidget *box, const BreitScene *scene)
{
    const BreitScene *opened = breit_document_get_baseline(breit_follower_get_document(box));
    g_auto(GStrv) named = breit_scene_get_list(scene, KEY_VIEW_SLIDERS);
    g_autoptr(GPtrArray) paths = g_ptr_array_new();

    for (GStrv path = named; *path && paths->len < MAX_NAMED_SLIDERS; path++) {
        const BreitKey *key = breit_key_for_path(*path, NULL);
        if (key && breit_key_has_slider(key) && !is_main_slider(scene, *path) &&
            !is_main_slider(opened, *path) && !unfolds_with_view(scene, key))
            g_ptr_array_add(paths, *path);
    }
    g_ptr_array_add(paths, NULL);
    breit_follower_sync_children(GTK_BOX(box), (const char *const *)paths->pdata,
                                 breit_key_slider_new);
}

static GtkWidget *lesson_row_new(BreitDocument *document, const char *path)
{
    GtkWidget *row = breit_key_row_new(document, path);
    gtk_widget_add_css_class(row, "editor");
    return row;
}

/* A scene that opens with a line shape or a formula of its own has them at hand too. */
static void refresh_lesson_rows(GtkWidget *box, const BreitScene *scene)
{
    static const char *const paths[] = {KEY_BOSON_SHAPE, KEY_OBSERVABLE_FORMULA};
    const BreitScene *opened = breit_document_get_baseline(breit_follower_get_document(box));
    const char *shown[G_N_ELEMENTS(paths) + 1] = {NULL};

    for (gsize i = 0, count = 0; i < G_N_ELEMENTS(paths); i++)
        if (breit_scene_is_set(opened, paths[i]) &&
            !unfolds_with_view(scene, breit_key_for_path(paths[i], NULL)))
            shown[count++] = paths[i];
    breit_follower_sync_children(GTK_BOX(box), shown, lesson_row_new);
}

struct _BreitSidePanel {
    GtkBox parent;
    GtkWidget *sliders;
    GtkExpander *expanders[G_N_ELEMENTS(sections)];
    const BreitView *view;
};

G_DEFINE_FINAL_TYPE(BreitSidePanel, breit_side_panel, GTK_TYPE_BOX)

static void set_unfolded(BreitSidePanel *self, const char *name, gboolean unfolded)
{
    for (gsize i = 0; i < G_N_ELEMENTS(sections); i++)
        if (g_str_equal(sections[i].name, name)) {
            if (!unfolded && breit_release_focus(GTK_WIDGET(self->expanders[i])))
                gtk_widget_grab_focus(GTK_WIDGET(self->expanders[i]));
            gtk_expander_set_expanded(self->expanders[i], unfolded);
        }
}

/* An editor exists only while it is unfolded, so that it costs a drag nothing. */
static void fold_changed(GtkExpander *expander, GParamSpec *property G_GNUC_UNUSED,
                         const Section *section)
{
    GtkWidget *self = gtk_widget_get_parent(GTK_WIDGET(expander));
    GtkWidget *editor = NULL;

    if (gtk_expander_get_expanded(expander)) {
        editor = section->make(breit_follower_get_document(self));
        gtk_widget_add_css_class(editor, "editor");
    }
    gtk_expander_set_child(expander, editor);
}

static void refresh(GtkWidget *widget, const BreitScene *scene)
{
    BreitSidePanel *self = BREIT_SIDE_PANEL(widget);
    const BreitView *view = breit_view_of_scene(scene);
    const BreitView *before = self->view;

    if (view == before)
        return;
    self->view = view;
    if (before)
        set_unfolded(self, before->name, FALSE);
    set_unfolded(self, view->name, TRUE);
}

static gboolean breit_side_panel_grab_focus(GtkWidget *widget)
{
    return gtk_widget_grab_focus(gtk_widget_get_first_child(BREIT_SIDE_PANEL(widget)->sliders));
}

static void breit_side_panel_class_init(BreitSidePanelClass *class)
{
    GTK_WIDGET_CLASS(class)->grab_focus = breit_side_panel_grab_focus;
    gtk_widget_class_set_css_name(GTK_WIDGET_CLASS(class), "sidepanel");
}

static void breit_side_panel_init(BreitSidePanel *self)
{
    gtk_orientable_set_orientation(GTK_ORIENTABLE(self), GTK_ORIENTATION_VERTICAL);
    breit_set_accessible_name(self, _("Controls"));
}

static GtkWidget *sliders_new(BreitDocument *document)
{
    GtkWidget *sliders = gtk_box_new(GTK_ORIENTATION_VERTICAL, 0);
    GtkWidget *named = gtk_box_new(GTK_ORIENTATION_VERTICAL, 0);

    gtk_widget_add_css_class(sliders, "main-sliders");
    for (gsize i = 0; i < G_N_ELEMENTS(main_sliders); i++)
        gtk_box_append(GTK_BOX(sliders), breit_key_slider_new(document, main_pattern(i).text));
    breit_follow(named, document, NULL, refresh_named_sliders);
    gtk_box_append(GTK_BOX(sliders), named);

    GtkWidget *rows = gtk_box_new(GTK_ORIENTATION_VERTICAL, 0);
    breit_follow(rows, document, NULL, refresh_lesson_rows);
    gtk_box_append(GTK_BOX(sliders), rows);
    return sliders;
}

GtkWidget *breit_side_panel_new(BreitDocument *document)
{
    BreitSidePanel *self = g_object_new(BREIT_TYPE_SIDE_PANEL, NULL);

    gtk_box_append(GTK_BOX(self), breit_line_selector_new(document));
    self->sliders = sliders_new(document);
    gtk_box_append(GTK_BOX(self), self->sliders);
    for (gsize i = 0; i < G_N_ELEMENTS(sections); i++) {
        GtkWidget *expander = gtk_expander_new(_(sections[i].title));
        self->expanders[i] = GTK_EXPANDER(expander);
        breit_set_accessible_name(expander, _(sections[i].title));
        g_signal_connect(expander, "notify::expanded", G_CALLBACK(fold_changed),
                         (gpointer)&sections[i]);
        gtk_box_append(GTK_BOX(self), expander);
    }
    breit_follow(self, document, NULL, refresh);
    return GTK_WIDGET(self);
}

void breit_side_panel_unfold(BreitSidePanel *self, const char *section)
{
    set_unfolded(self, section, TRUE);
}
