#include "app/course/scene-list.h"

#include "app/controls/follow.h"
#include "app/course/thumbnail.h"
#include "app/widgets.h"
#include "app/worker.h"
#include "scene/file/builtin.h"
#include "scene/key-names.h"

#include <adwaita.h>
#include <glib/gi18n.h>

#define MAX_COLUMNS 5
#define CARD_MARGINS 24
/* The header bar above the popover, and its own buttons and margins. */
#define ROOM_AROUND_GRID 150

struct _BreitSceneList {
    GtkPopover parent;
    GtkScrolledWindow *scroller;
    GtkBox *chapters;    /* for each, a heading and a GtkFlowBox of cards */
    GPtrArray *pictures; /* one for each scene, owned by its card */
    BreitWorker *worker;
    BreitThumbnail look; /* the theme and scale of the pictures; a scale of 0 before the first */
};

G_DEFINE_FINAL_TYPE(BreitSceneList, breit_scene_list, GTK_TYPE_POPOVER)

static GtkWidget *get_window(BreitSceneList *self)
{
    return GTK_WIDGET(gtk_widget_get_root(GTK_WIDGET(self)));
}

static void request_thumbnail(BreitSceneList *self, guint index)
{
    if (index >= self->pictures->len)
        return;
    self->look.index = index;
    breit_worker_submit(self->worker, g_memdup2(&self->look, sizeof self->look));
}

static void show_thumbnail(gpointer result, gpointer user_data)
{
    const BreitThumbnail *thumbnail = result;
    BreitSceneList *self = user_data;

    gtk_picture_set_paintable(self->pictures->pdata[thumbnail->index],
                              GDK_PAINTABLE(thumbnail->texture));
    if (!breit_worker_is_busy(self->worker))
        request_thumbnail(self, thumbnail->index + 1);
}

static const BreitJobType thumbnail_job = {
    .run = breit_thumbnail_draw,
    .done = show_thumbnail,
    .free_request = breit_thumbnail_free,
    .free_result = breit_thumbnail_free,
};

/* An overlay takes no notice of its picture's size, which doubles at scale 2. */
static GtkWidget *new_frame(GtkWidget *picture)
{
    GtkWidget *frame = gtk_overlay_new();
    gtk_widget_set_size_request(frame, BREIT_THUMBNAIL_WIDTH, BREIT_THUMBNAIL_HEIGHT);
    gtk_widget_set_halign(frame, GTK_ALIGN_CENTER);
    gtk_widget_set_overflow(frame, GTK_OVERFLOW_HIDDEN);
    gtk_widget_add_css_class(frame, "card");
    gtk_overlay_add_overlay(GTK_OVERLAY(frame), picture);
    return frame;
}

static void add_card(BreitSceneList *self, GtkFlowBox *grid, const char *name)
{
    g_autoptr(BreitScene) scene = breit_builtin_scene_load(name, NULL, NULL);
    g_return_if_fail(scene);
    breit_builtin_scene_translate(scene);
    g_autofree char *title = breit_scene_get_text(scene, KEY_SCENE_TITLE);
    g_autofree char *caption = breit_scene_get_text(scene, KEY_SCENE_CAPTION);
    g_autofree char *numbered = g_strdup_printf("%u. %s", self->pictures->len + 1, title);

    GtkWidget *picture =
        g_object_new(GTK_TYPE_PICTURE, "accessible-role", GTK_ACCESSIBLE_ROLE_PRESENTATION, NULL);
    GtkWidget *label = g_object_new(GTK_TYPE_LABEL, "label", numbered, "wrap", TRUE, "justify",
                                    GTK_JUSTIFY_CENTER, "max-width-chars", 1, NULL);
    GtkWidget *box = gtk_box_new(GTK_ORIENTATION_VERTICAL, 6);
    gtk_box_append(GTK_BOX(box), new_frame(picture));
    gtk_box_append(GTK_BOX(box), label);

    GtkWidget *card = g_object_new(GTK_TYPE_FLOW_BOX_CHILD, "name", name, "child", box,
                                   "tooltip-text", caption, NULL);
    gtk_accessible_update_property(GTK_ACCESSIBLE(card), GTK_ACCESSIBLE_PROPERTY_LABEL, title,
                                   GTK_ACCESSIBLE_PROPERTY_DESCRIPTION, caption, -1);
    gtk_flow_box_append(grid, card);
    g_ptr_array_add(self->pictures, picture);
}

static void refresh_thumbnails(BreitSceneList *self)
{
    gboolean dark = adw_style_manager_get_dark(adw_style_manager_get_default());
    int scale = gtk_widget_get_scale_factor(get_window(self));

    if (dark == self->look.dark && scale == self->look.scale)
        return;
    self->look = (BreitThumbnail){.dark = dark, .scale = scale};
    request_thumbnail(self, 0);
}

static void open_scene(BreitSceneList *self, GtkWidget *card)
{
    gtk_popover_popdown(GTK_POPOVER(self));
    gtk_widget_activate_action(get_window(self), "win.open-lesson", "s", gtk_widget_get_name(card));
}

/* The arrow keys lead on from one chapter to the next. */
static gboolean leave_chapter(GtkWidget *grid, GtkDirectionType direction)
{
    gboolean forward = direction == GTK_DIR_DOWN || direction == GTK_DIR_RIGHT;
    GtkWidget *next = grid;

    do
        next = (forward ? gtk_widget_get_next_sibling : gtk_widget_get_prev_sibling)(next);
    while (next && !GTK_IS_FLOW_BOX(next));
    return next && gtk_widget_grab_focus(
                       (forward ? gtk_widget_get_first_child : gtk_widget_get_last_child)(next));
}

static GtkFlowBox *add_chapter(BreitSceneList *self, const char *title)
{
    GtkWidget *grid = g_object_new(GTK_TYPE_FLOW_BOX, "homogeneous", TRUE, "selection-mode",
                                   GTK_SELECTION_NONE, NULL);

    breit_set_accessible_name(grid, title);
    g_signal_connect_swapped(grid, "child-activated", G_CALLBACK(open_scene), self);
    g_signal_connect(grid, "keynav-failed", G_CALLBACK(leave_chapter), NULL);
    gtk_box_append(self->chapters,
                   g_object_new(GTK_TYPE_LABEL, "label", title, "xalign", 0.0, "css-classes",
                                (const char *[]){"heading", NULL}, NULL));
    gtk_box_append(self->chapters, grid);
    return GTK_FLOW_BOX(grid);
}

static void add_course(BreitSceneList *self)
{
    const char *const *names = breit_builtin_scene_names();
    const char *const *chapters = breit_builtin_scene_chapters();
    GtkFlowBox *grid = NULL;

    for (guint i = 0; names[i]; i++) {
        if (i == 0 || !g_str_equal(chapters[i], chapters[i - 1]))
            grid = add_chapter(self, _(chapters[i]));
        add_card(self, grid, names[i]);
    }
}

static void fit_window(BreitSceneList *self)
{
    int room = gtk_widget_get_height(get_window(self)) - ROOM_AROUND_GRID;
    int columns = gtk_widget_get_width(get_window(self)) / (BREIT_THUMBNAIL_WIDTH + CARD_MARGINS);

    columns = CLAMP(columns, 2, MAX_COLUMNS);
    for (GtkWidget *child = gtk_widget_get_first_child(GTK_WIDGET(self->chapters)); child;
         child = gtk_widget_get_next_sibling(child))
        if (GTK_IS_FLOW_BOX(child))
            g_object_set(child, "min-children-per-line", columns, "max-children-per-line", columns,
                         NULL);
    gtk_scrolled_window_set_max_content_height(self->scroller,
                                               MAX(room, 2 * BREIT_THUMBNAIL_HEIGHT));
}

static void mark_open_scene(BreitSceneList *self)
{
    const char *open = breit_document_get_origin(breit_follower_get_document(self)).builtin;

    for (guint i = 0; i < self->pictures->len; i++) {
        GtkWidget *card =
            gtk_widget_get_ancestor(self->pictures->pdata[i], GTK_TYPE_FLOW_BOX_CHILD);
        gboolean is_open = g_strcmp0(gtk_widget_get_name(card), open) == 0;
        (is_open ? gtk_widget_add_css_class : gtk_widget_remove_css_class)(card, "open");
        if (is_open)
            gtk_widget_grab_focus(card);
    }
}

/* Nothing is read or drawn before the list is first wanted. */
static void breit_scene_list_show(GtkWidget *widget)
{
    BreitSceneList *self = BREIT_SCENE_LIST(widget);

    if (self->pictures->len == 0)
        add_course(self);
    refresh_thumbnails(self);
    fit_window(self);
    GTK_WIDGET_CLASS(breit_scene_list_parent_class)->show(widget);
    mark_open_scene(self);
}

static void breit_scene_list_root(GtkWidget *widget)
{
    GTK_WIDGET_CLASS(breit_scene_list_parent_class)->root(widget);
    BREIT_SCENE_LIST(widget)->worker = breit_worker_new(&thumbnail_job, widget);
}

/* Not left to dispose: GTK holds on to a popover that was open when its window closed. */
static void breit_scene_list_unroot(GtkWidget *widget)
{
    g_clear_pointer(&BREIT_SCENE_LIST(widget)->worker, breit_worker_free);
    GTK_WIDGET_CLASS(breit_scene_list_parent_class)->unroot(widget);
}

static void breit_scene_list_finalize(GObject *object)
{
    g_ptr_array_unref(BREIT_SCENE_LIST(object)->pictures);
    G_OBJECT_CLASS(breit_scene_list_parent_class)->finalize(object);
}

static void breit_scene_list_class_init(BreitSceneListClass *class)
{
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(class);

    G_OBJECT_CLASS(class)->finalize = breit_scene_list_finalize;
    widget_class->root = breit_scene_list_root;
    widget_class->unroot = breit_scene_list_unroot;
    widget_class->show = breit_scene_list_show;
    gtk_widget_class_set_template_from_resource(widget_class, "/org/breit/Breit/scene-list.ui");
    gtk_widget_class_bind_template_child(widget_class, BreitSceneList, scroller);
    gtk_widget_class_bind_template_child(widget_class, BreitSceneList, chapters);
    gtk_widget_class_bind_template_callback(widget_class, gtk_popover_popdown);
}

static void breit_scene_list_init(BreitSceneList *self)
{
    gtk_widget_init_template(GTK_WIDGET(self));
    self->pictures = g_ptr_array_new();
}

GtkWidget *breit_scene_list_new(BreitDocument *document)
{
    GtkWidget *self = g_object_new(BREIT_TYPE_SCENE_LIST, NULL);
    breit_follow(self, document, NULL, NULL);
    return self;
}
