#include "app/application.h"

#include "app/course/course.h"
#include "app/primary-key.h"
#include "app/question.h"
#include "app/window.h"
#include "scene/file/builtin.h"

#include <glib-unix.h>
#include <glib/gi18n.h>

static const int stop_signals[] = {SIGINT, SIGTERM, SIGHUP};

struct _BreitApplication {
    AdwApplication parent;
    GStrv arguments;
    guint signal_sources[G_N_ELEMENTS(stop_signals)];
};

G_DEFINE_FINAL_TYPE(BreitApplication, breit_application, ADW_TYPE_APPLICATION)

static void set_accelerators(GtkApplication *application)
{
    static const struct {
        const char *action;
        const char *keys[3];
    } accelerators[] = {
        {"win.new", {BREIT_PRIMARY "n"}},
        {"win.open", {BREIT_PRIMARY "o"}},
        {"win.save", {BREIT_PRIMARY "s"}},
        {"win.save-as", {BREIT_PRIMARY "<Shift>s"}},
        {"win.export", {BREIT_PRIMARY "e"}},
        {"win.undo", {BREIT_PRIMARY "z"}},
        {"win.redo", {BREIT_PRIMARY "<Shift>z", BREIT_PRIMARY "y"}},
        {"win.reset", {BREIT_PRIMARY "r"}},
        {"win.pin", {BREIT_PRIMARY "p"}},
        {"win.enlarge", {BREIT_PRIMARY "Return"}},
        {"win.lock-axes", {BREIT_PRIMARY "l"}},
        {"win.help", {"F1"}},
        {"win.present", {"F5"}},
        {"win.close", {BREIT_PRIMARY "q", BREIT_PRIMARY "w"}},
    };

    for (gsize i = 0; i < G_N_ELEMENTS(accelerators); i++)
        gtk_application_set_accels_for_action(application, accelerators[i].action,
                                              accelerators[i].keys);
}

/* Left to itself, GTK 4.16 and later hints a glyph but crops it to its unhinted box. That can take
 * the whole of a thin one, such as the minus of 10⁻⁹ in an entry. */
static void follow_the_desktops_hinting(void)
{
    GtkSettings *settings = gtk_settings_get_default();
    GParamSpec *property =
        g_object_class_find_property(G_OBJECT_GET_CLASS(settings), "gtk-font-rendering");

    if (property)
        g_object_set(
            settings, property->name,
            g_enum_get_value_by_nick(G_PARAM_SPEC_ENUM(property)->enum_class, "manual")->value,
            NULL);
}

static void breit_application_startup(GApplication *application)
{
    G_APPLICATION_CLASS(breit_application_parent_class)->startup(application);
    gtk_window_set_default_icon_name(BREIT_APP_ID);
    follow_the_desktops_hinting();
    set_accelerators(GTK_APPLICATION(application));
}

/* Ends as if the window were closed, which records its state, but waits for no answer. */
static gboolean stop(gpointer application)
{
    g_autoptr(GList) windows = g_list_copy(gtk_application_get_windows(application));

    for (GList *window = windows; window; window = window->next) {
        breit_close_dialogs(window->data);
        gtk_window_close(window->data);
    }
    g_application_quit(application);
    return G_SOURCE_CONTINUE;
}

/* A file wins over a built-in scene of its name. */
static void open_argument(BreitWindow *window, const char *argument)
{
    g_autoptr(GFile) file = g_file_new_for_commandline_arg(argument);
    const char *path = g_file_peek_path(file) ? g_file_peek_path(file) : argument;
    gboolean is_file =
        g_file_test(path, G_FILE_TEST_EXISTS) && !g_file_test(path, G_FILE_TEST_IS_DIR);

    if (is_file || strpbrk(argument, "./"))
        breit_window_open_file(window, path);
    else
        breit_window_open_builtin(window, argument);
}

/* Several scenes, or a folder, are the slides of a talk. Several data files stand side by side. */
static void open_arguments(BreitWindow *window, char **arguments)
{
    if (!arguments[1] && (!g_file_test(arguments[0], G_FILE_TEST_IS_DIR) ||
                          g_strv_contains(breit_builtin_scene_names(), arguments[0]))) {
        open_argument(window, arguments[0]);
        return;
    }

    g_autoptr(GListStore) files = g_list_store_new(G_TYPE_FILE);
    for (; *arguments; arguments++) {
        g_autoptr(GFile) file = g_file_new_for_commandline_arg(*arguments);
        g_list_store_append(files, file);
    }
    if (!breit_window_open_data_files(window, G_LIST_MODEL(files)))
        breit_course_open_files(window, G_LIST_MODEL(files));
}

static void breit_application_activate(GApplication *application)
{
    BreitApplication *self = BREIT_APPLICATION(application);
    BreitWindow *window = breit_window_new(GTK_APPLICATION(self));

    for (gsize i = 0; i < G_N_ELEMENTS(stop_signals); i++)
        if (!self->signal_sources[i])
            self->signal_sources[i] = g_unix_signal_add(stop_signals[i], stop, self);
    gtk_window_present(GTK_WINDOW(window));
    if (self->arguments && self->arguments[0])
        open_arguments(window, self->arguments);
}

static int breit_application_handle_local_options(GApplication *application, GVariantDict *options)
{
    BreitApplication *self = BREIT_APPLICATION(application);

    if (g_variant_dict_contains(options, "version")) {
        g_print("breit %s\n", BREIT_VERSION);
        return EXIT_SUCCESS;
    }
    g_variant_dict_lookup(options, G_OPTION_REMAINING, "^aay", &self->arguments);
    if (!gtk_init_check()) {
        g_printerr("breit: %s\n",
                   _("There is no display to open a window on. breit-cli works without one."));
        return EXIT_FAILURE;
    }
    return -1;
}

static void breit_application_finalize(GObject *object)
{
    BreitApplication *self = BREIT_APPLICATION(object);

    for (gsize i = 0; i < G_N_ELEMENTS(stop_signals); i++)
        g_clear_handle_id(&self->signal_sources[i], g_source_remove);
    g_strfreev(self->arguments);
    G_OBJECT_CLASS(breit_application_parent_class)->finalize(object);
}

static void breit_application_class_init(BreitApplicationClass *class)
{
    GApplicationClass *application_class = G_APPLICATION_CLASS(class);

    G_OBJECT_CLASS(class)->finalize = breit_application_finalize;
    application_class->startup = breit_application_startup;
    application_class->activate = breit_application_activate;
    application_class->handle_local_options = breit_application_handle_local_options;
}

static void breit_application_init(BreitApplication *self)
{
    GApplication *application = G_APPLICATION(self);

    g_application_add_main_option(application, "version", 0, G_OPTION_FLAG_NONE, G_OPTION_ARG_NONE,
                                  _("Print the version and exit"), NULL);
    g_application_add_main_option(application, G_OPTION_REMAINING, 0, G_OPTION_FLAG_NONE,
                                  G_OPTION_ARG_FILENAME_ARRAY, "", _("[FILE… | FOLDER | SCENE]"));
    g_application_set_option_context_summary(
        application, _("Shows what a particle’s decay width does to loop observables.\n"
                       "FILE is a scene, an exported figure or measured data; SCENE is a name from "
                       "“breit-cli list scenes”.\n"
                       "Several files, or those of a FOLDER, become the slides that F5 presents."));
}

BreitApplication *breit_application_new(void)
{
    return g_object_new(BREIT_TYPE_APPLICATION, "application-id", BREIT_APP_ID, "flags",
                        G_APPLICATION_NON_UNIQUE, NULL);
}
