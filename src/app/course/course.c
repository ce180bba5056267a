#include "app/course/course.h"

#include "app/controls/follow.h"
#include "app/controls/key-slider.h"
#include "app/course/deck.h"
#include "app/course/presenter.h"
#include "app/course/trying.h"
#include "app/file-chooser.h"
#include "app/notice.h"
#include "app/opening.h"
#include "scene/file/builtin.h"
#include "scene/key-names.h"

#include <adwaita.h>
#include <glib/gi18n.h>

typedef struct {
    GtkWindow *window;
    GtkStack *pages;
    BreitDocument *document;
    BreitDeck *deck; /* NULL before the first presentation, and when the scene is none of its */
    /* The slide that the document holds. It lags behind the deck's position while a file is being
     * read, and stays behind if that fails, so that the talk can go on past it. */
    BreitSlide *shown;
    BreitPresenter *presenter; /* NULL unless presenting */
    gboolean was_fullscreen;
    AdwColorScheme color_scheme;
} Course;

static void course_free(gpointer data)
{
    Course *course = data;
    g_signal_handlers_disconnect_by_data(course->document, course);
    g_object_unref(course->document);
    g_clear_pointer(&course->deck, breit_deck_free);
    g_free(course);
}

static Course *course_of(gpointer window)
{
    return g_object_get_data(window, "breit-course");
}

static void enable_action(Course *course, const char *name, gboolean enabled)
{
    GAction *action = g_action_map_lookup_action(G_ACTION_MAP(course->window), name);
    g_simple_action_set_enabled(G_SIMPLE_ACTION(action), enabled);
}

static void show_position(Course *course)
{
    const BreitDeck *deck = course->deck;

    enable_action(course, "previous-scene", course->presenter && deck->position > 0);
    enable_action(course, "next-scene",
                  course->presenter && deck->position + 1 < deck->slides->len);
    if (course->presenter)
        breit_presenter_set_position(course->presenter, deck->position, deck->slides->len);
}

/* Takes `deck`, which may be NULL. */
static void set_deck(Course *course, BreitDeck *deck)
{
    g_clear_pointer(&course->deck, breit_deck_free);
    course->deck = deck;
    course->shown = NULL;
}

static void ensure_deck(Course *course)
{
    if (course->deck)
        return;
    set_deck(course, breit_deck_new_around(breit_document_get_origin(course->document)));
    course->shown = breit_deck_get_slide(course->deck);
}

/* A lesson that has been worked on is the user's own scene, and no slide of the course. Amid the
 * course it takes a new title to make it so. */
static void choose_deck(Course *course)
{
    BreitOrigin origin = breit_document_get_origin(course->document);
    const char *title =
        breit_scene_get_string(breit_document_get_scene(course->document), KEY_SCENE_TITLE);
    const char *opened_as =
        breit_scene_get_string(breit_document_get_baseline(course->document), KEY_SCENE_TITLE);

    if (course->deck && course->deck->is_alone)
        set_deck(course, NULL);
    if (origin.builtin && breit_document_holds_work(course->document) &&
        (!course->deck || g_strcmp0(title, opened_as) != 0)) {
        set_deck(course, breit_deck_new_alone(origin));
        course->shown = breit_deck_get_slide(course->deck);
    }
    ensure_deck(course);
}

static void keep_shown(Course *course)
{
    const BreitPlot *enlarged = breit_plot_view_get_enlarged(breit_plot_view_in(course->window));

    if (!course->shown)
        return;
    breit_slide_keep(course->shown, course->document);
    course->shown->enlarged = enlarged ? g_intern_string(enlarged->name) : NULL;
}

static void enlarge_as_left(Course *course)
{
    const BreitScene *scene = breit_document_get_scene(course->document);
    g_autoptr(GPtrArray) plots = breit_view_list_plots(breit_view_of_scene(scene), scene);

    for (guint i = 0; course->presenter && course->shown && i < plots->len; i++)
        if (g_strcmp0(((const BreitPlot *)plots->pdata[i])->name, course->shown->enlarged) == 0)
            breit_plot_view_set_enlarged(breit_plot_view_in(course->window), plots->pdata[i]);
}

/* Whatever put the scene there: a step, the list of scenes, a dropped file or undo. */
static void follow_scene(Course *course)
{
    if (!course->deck)
        return;

    BreitOrigin origin = breit_document_get_origin(course->document);
    BreitSlide *awaited = breit_deck_get_slide(course->deck);
    gboolean is_awaited_figure = awaited != course->shown && !origin.path && !origin.builtin;
    if (is_awaited_figure || breit_deck_seek(course->deck, origin))
        course->shown = breit_deck_get_slide(course->deck);
    else
        set_deck(course, NULL);
    if (course->presenter)
        ensure_deck(course);
    enlarge_as_left(course);
    show_position(course);
}

static void go_to(Course *course, guint position)
{
    /* An entry takes in what was typed, and the focus does not stray when its slider goes. */
    gtk_window_set_focus(course->window, NULL);
    keep_shown(course);
    course->deck->position = position;
    show_position(course);

    const BreitSlide *slide = breit_deck_get_slide(course->deck);
    if (breit_slide_restore(slide, course->document))
        enlarge_as_left(course);
    else if (slide->builtin)
        breit_window_open_builtin(course->window, slide->builtin);
    else
        breit_window_open_file(course->window, slide->path);
}

static void start(Course *course)
{
    GtkWindow *window = course->window;
    AdwStyleManager *style = adw_style_manager_get_default();
    const BreitPlot *enlarged = breit_plot_view_get_enlarged(breit_plot_view_in(window));

    if (course->presenter)
        return;
    breit_set_presenting(window, TRUE);
    course->was_fullscreen = gtk_window_is_fullscreen(window);
    course->color_scheme = adw_style_manager_get_color_scheme(style);
    adw_style_manager_set_color_scheme(style, ADW_COLOR_SCHEME_FORCE_LIGHT);

    course->presenter = BREIT_PRESENTER(breit_presenter_new(course->document));
    breit_plot_view_set_enlarged(breit_presenter_get_plot_view(course->presenter), enlarged);
    gtk_stack_add_named(course->pages, GTK_WIDGET(course->presenter), "presenter");
    gtk_stack_set_visible_child_name(course->pages, "presenter");
    gtk_window_set_focus(window, NULL);
    gtk_window_fullscreen(window);
    show_position(course);
}

static void report_kept_changes(Course *course)
{
    guint count = 0;

    for (guint i = 0; i < course->deck->slides->len; i++) {
        const BreitSlide *slide = course->deck->slides->pdata[i];
        count += slide != course->shown && slide->holds_work;
    }
    if (count == 0)
        return;
    g_autofree char *text =
        g_strdup_printf(ngettext("Your unsaved changes to %u scene were set aside",
                                 "Your unsaved changes to %u scenes were set aside", count),
                        count);
    breit_toast_with_action(GTK_WIDGET(course->window), text, _("_Recover…"), "win.recover");
}

static void stop(Course *course)
{
    const BreitPlot *enlarged = breit_plot_view_get_enlarged(breit_plot_view_in(course->window));

    gtk_window_set_focus(course->window, NULL);
    gtk_stack_set_visible_child_name(course->pages, "main");
    gtk_stack_remove(course->pages, GTK_WIDGET(g_steal_pointer(&course->presenter)));
    breit_plot_view_set_enlarged(breit_plot_view_in(course->window), enlarged);
    breit_set_presenting(course->window, FALSE);
    adw_style_manager_set_color_scheme(adw_style_manager_get_default(), course->color_scheme);
    if (!course->was_fullscreen)
        gtk_window_unfullscreen(course->window);
    show_position(course);
    report_kept_changes(course);
}

gboolean breit_course_open_files(gpointer window, GListModel *files)
{
    g_autoptr(GError) error = NULL;
    BreitDeck *deck = breit_deck_new_for_files(files, &error);

    if (!deck) {
        breit_alert(GTK_WIDGET(window), _("Nothing to Present"), error->message);
        return FALSE;
    }
    set_deck(course_of(window), deck);
    go_to(course_of(window), 0);
    return TRUE;
}

static void present_chosen(GtkWidget *window, GListModel *files)
{
    if (breit_course_open_files(window, files))
        start(course_of(window));
}

static void choose_slides(GSimpleAction *action, GVariant *parameter G_GNUC_UNUSED, gpointer data)
{
    static const char *const suffixes[] = {"breit", "pdf", "png", "svg", "html", NULL};
    BreitChooser files = {BREIT_CHOOSE_FILES, _("Present Files"), _("Scenes and Figures"),
                          .suffixes = suffixes};
    BreitChooser folder = {BREIT_CHOOSE_FOLDER, .title = _("Present Folder")};
    gboolean of_files = g_str_equal(g_action_get_name(G_ACTION(action)), "present-files");

    breit_choose_files(GTK_WIDGET(((Course *)data)->window), of_files ? &files : &folder,
                       present_chosen);
}

static void toggle_presenting(GSimpleAction *action G_GNUC_UNUSED,
                              GVariant *parameter G_GNUC_UNUSED, gpointer data)
{
    Course *course = data;

    if (course->presenter) {
        stop(course);
        return;
    }
    choose_deck(course);
    start(course);
}

/* From the open lesson, or else from the first. */
static void present_course(GSimpleAction *action G_GNUC_UNUSED, GVariant *parameter G_GNUC_UNUSED,
                           gpointer data)
{
    Course *course = data;

    if (!breit_document_get_origin(course->document).builtin)
        breit_window_open_builtin(course->window, breit_builtin_scene_names()[0]);
    if (course->deck && course->deck->is_alone)
        set_deck(course, NULL);
    ensure_deck(course);
    start(course);
    show_position(course);
}

static void turn_slide(GSimpleAction *action, GVariant *parameter G_GNUC_UNUSED, gpointer data)
{
    Course *course = data;
    gboolean forward = g_str_equal(g_action_get_name(G_ACTION(action)), "next-scene");

    go_to(course, forward ? course->deck->position + 1 : course->deck->position - 1);
}

/* Handled even at either end of the deck, so that the key never reaches a slider. */
static gboolean take_key(GtkWidget *window, GVariant *action, gpointer data G_GNUC_UNUSED)
{
    if (!course_of(window)->presenter)
        return FALSE;
    gtk_widget_activate_action(window, g_variant_get_string(action, NULL), NULL);
    return TRUE;
}

/* Sliders, popovers and dialogs keep the arrows and Space, and so does a button that Tab has
 * reached. */
static gboolean take_free_key(GtkWidget *window, GVariant *action, gpointer data)
{
    GtkWidget *focus = gtk_window_get_focus(GTK_WINDOW(window));

    if (focus && (gtk_widget_get_ancestor(focus, BREIT_TYPE_KEY_SLIDER) ||
                  gtk_widget_get_ancestor(focus, GTK_TYPE_POPOVER) ||
                  !gtk_widget_get_ancestor(focus, BREIT_TYPE_PRESENTER) ||
                  (GTK_IS_BUTTON(focus) && gtk_widget_has_visible_focus(focus))))
        return FALSE;
    return take_key(window, action, data);
}

static void add_keys(GtkWidget *window)
{
    static const struct {
        GtkPropagationPhase phase;
        GtkShortcutFunc take;
        const char *keys, *action;
    } keys[] = {
        {GTK_PHASE_CAPTURE, take_key, "Page_Down|KP_Page_Down", "win.next-scene"},
        {GTK_PHASE_CAPTURE, take_key, "Page_Up|KP_Page_Up", "win.previous-scene"},
        {GTK_PHASE_CAPTURE, take_free_key, "Right|KP_Right|space", "win.next-scene"},
        {GTK_PHASE_CAPTURE, take_free_key, "Left|KP_Left|<Shift>space", "win.previous-scene"},
        {GTK_PHASE_BUBBLE, take_key, "Escape", "win.present"},
    };

    for (gsize i = 0; i < G_N_ELEMENTS(keys); i++) {
        GtkEventController *controller = gtk_shortcut_controller_new();
        gtk_event_controller_set_propagation_phase(controller, keys[i].phase);
        gtk_shortcut_controller_add_shortcut(
            GTK_SHORTCUT_CONTROLLER(controller),
            gtk_shortcut_new_with_arguments(gtk_shortcut_trigger_parse_string(keys[i].keys),
                                            gtk_callback_action_new(keys[i].take, NULL, NULL), "s",
                                            keys[i].action));
        gtk_widget_add_controller(window, controller);
    }
}

void breit_course_install(GtkApplicationWindow *window, GtkStack *pages)
{
    static const GActionEntry actions[] = {
        {"present", .activate = toggle_presenting},
        {"present-course", .activate = present_course},
        {"present-files", .activate = choose_slides},
        {"present-folder", .activate = choose_slides},
        {"next-scene", .activate = turn_slide},
        {"previous-scene", .activate = turn_slide},
    };
    Course *course = g_new0(Course, 1);

    course->window = GTK_WINDOW(window);
    course->pages = pages;
    course->document = g_object_ref(breit_follower_get_document(window));
    g_object_set_data_full(G_OBJECT(window), "breit-course", course, course_free);
    g_action_map_add_action_entries(G_ACTION_MAP(window), actions, G_N_ELEMENTS(actions), course);
    g_signal_connect_swapped(course->document, "replacing", G_CALLBACK(keep_shown), course);
    /* After the plots, which forget what was enlarged. */
    g_signal_connect_data(course->document, "replaced", G_CALLBACK(follow_scene), course, NULL,
                          G_CONNECT_SWAPPED | G_CONNECT_AFTER);
    show_position(course);
    add_keys(GTK_WIDGET(window));
}
