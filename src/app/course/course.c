#include "app/course/course.h"

#include "app/course/deck.h"
#include "app/course/presenter.h"
#include "app/course/scene-list.h"
#include "app/file-chooser.h"
#include "app/notice.h"

#include <glib/gi18n.h>

typedef struct {
    BreitWindow *window;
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

static void keep_shown(Course *course)
{
    if (course->shown)
        breit_slide_keep(course->shown, course->document);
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
    show_position(course);
}

static void go_to(Course *course, guint position)
{
    /* An entry takes in what was typed, and the focus does not stray when its slider goes. */
    gtk_window_set_focus(GTK_WINDOW(course->window), NULL);
    keep_shown(course);
    course->deck->position = position;
    show_position(course);

    const BreitSlide *slide = breit_deck_get_slide(course->deck);
    if (breit_slide_restore(slide, course->document))
        return;
    if (slide->builtin)
        breit_window_open_builtin(course->window, slide->builtin);
    else
        breit_window_open_file(course->window, slide->path);
}

static void start(Course *course)
{
    GtkWindow *window = GTK_WINDOW(course->window);
    GtkStack *pages = breit_window_get_pages(course->window);
    AdwStyleManager *style = adw_style_manager_get_default();

    if (course->presenter)
        return;
    ensure_deck(course);
    course->was_fullscreen = gtk_window_is_fullscreen(window);
    course->color_scheme = adw_style_manager_get_color_scheme(style);
    adw_style_manager_set_color_scheme(style, ADW_COLOR_SCHEME_FORCE_LIGHT);

    course->presenter = BREIT_PRESENTER(breit_presenter_new(course->document));
    gtk_stack_add_named(pages, GTK_WIDGET(course->presenter), "presenter");
    gtk_stack_set_visible_child_name(pages, "presenter");
    gtk_window_set_focus(window, NULL);
    gtk_window_fullscreen(window);
    show_position(course);
}

static void report_kept_changes(Course *course)
{
    guint count = 0;

    for (guint i = 0; i < course->deck->slides->len; i++) {
        const BreitSlide *slide = course->deck->slides->pdata[i];
        count += slide != course->shown && slide->modified;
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
    GtkStack *pages = breit_window_get_pages(course->window);

    gtk_window_set_focus(GTK_WINDOW(course->window), NULL);
    gtk_stack_set_visible_child_name(pages, "main");
    gtk_stack_remove(pages, GTK_WIDGET(g_steal_pointer(&course->presenter)));
    adw_style_manager_set_color_scheme(adw_style_manager_get_default(), course->color_scheme);
    if (!course->was_fullscreen)
        gtk_window_unfullscreen(GTK_WINDOW(course->window));
    show_position(course);
    report_kept_changes(course);
}

gboolean breit_course_open_files(BreitWindow *window, GListModel *files)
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

gboolean breit_course_is_presenting(BreitWindow *window)
{
    return course_of(window)->presenter != NULL;
}

static void present_chosen(GtkWidget *window, GListModel *files)
{
    if (breit_course_open_files(BREIT_WINDOW(window), files))
        start(course_of(window));
}

static void activate(GSimpleAction *action, GVariant *parameter G_GNUC_UNUSED, gpointer data)
{
    static const char *const suffixes[] = {"breit", "pdf", "png", "svg", NULL};
    const char *name = g_action_get_name(G_ACTION(action));
    Course *course = data;
    BreitChooser files = {BREIT_CHOOSE_FILES, _("Present Files"), _("Scenes and Figures"),
                          .suffixes = suffixes};
    BreitChooser folder = {BREIT_CHOOSE_FOLDER, .title = _("Present Folder")};

    if (g_str_equal(name, "next-scene"))
        go_to(course, course->deck->position + 1);
    else if (g_str_equal(name, "previous-scene"))
        go_to(course, course->deck->position - 1);
    else if (g_str_equal(name, "present"))
        (course->presenter ? stop : start)(course);
    else
        breit_choose_files(GTK_WIDGET(course->window),
                           g_str_equal(name, "present-files") ? &files : &folder, present_chosen);
}

/* Handled even at either end of the deck, so that the key never reaches a slider. */
static gboolean step_by_key(GtkWidget *window, GVariant *action, gpointer data G_GNUC_UNUSED)
{
    if (!course_of(window)->presenter)
        return FALSE;
    gtk_widget_activate_action(window, g_variant_get_string(action, NULL), NULL);
    return TRUE;
}

static void add_key(GtkWidget *window, GtkPropagationPhase phase, const char *keys,
                    const char *action)
{
    GtkEventController *controller = gtk_shortcut_controller_new();

    gtk_event_controller_set_propagation_phase(controller, phase);
    gtk_shortcut_controller_add_shortcut(
        GTK_SHORTCUT_CONTROLLER(controller),
        gtk_shortcut_new_with_arguments(gtk_shortcut_trigger_parse_string(keys),
                                        gtk_callback_action_new(step_by_key, NULL, NULL), "s",
                                        action));
    gtk_widget_add_controller(window, controller);
}

void breit_course_install(BreitWindow *window)
{
    static const GActionEntry actions[] = {
        {"present", .activate = activate},        {"present-files", .activate = activate},
        {"present-folder", .activate = activate}, {"next-scene", .activate = activate},
        {"previous-scene", .activate = activate},
    };
    Course *course = g_new0(Course, 1);

    course->window = window;
    course->document = g_object_ref(breit_window_get_document(window));
    g_object_set_data_full(G_OBJECT(window), "breit-course", course, course_free);
    g_action_map_add_action_entries(G_ACTION_MAP(window), actions, G_N_ELEMENTS(actions), course);
    g_signal_connect_swapped(course->document, "replacing", G_CALLBACK(keep_shown), course);
    g_signal_connect_swapped(course->document, "replaced", G_CALLBACK(follow_scene), course);
    show_position(course);

    add_key(GTK_WIDGET(window), GTK_PHASE_CAPTURE, "Page_Down|KP_Page_Down", "win.next-scene");
    add_key(GTK_WIDGET(window), GTK_PHASE_CAPTURE, "Page_Up|KP_Page_Up", "win.previous-scene");
    add_key(GTK_WIDGET(window), GTK_PHASE_BUBBLE, "Escape", "win.present");
    gtk_menu_button_set_popover(breit_window_get_scenes_button(window), breit_scene_list_new());
}
