#include "app/application.h"

#include <glib/gi18n.h>
#include <locale.h>
#include <signal.h>

/* Relative to the executable, so that Breit runs from any prefix and from its build folder. */
static char *find_locale_folder(const char *called_as)
{
    g_autofree char *program = g_file_read_link("/proc/self/exe", NULL);
    if (!program && called_as)
        program = g_find_program_in_path(called_as);
    if (!program)
        return g_strdup(BREIT_LOCALEDIR);

    g_autofree char *folder = g_path_get_dirname(program);
    g_autofree char *build_marker = g_build_filename(folder, "..", "..", "meson-info", NULL);
    gboolean installed = !g_file_test(build_marker, G_FILE_TEST_IS_DIR);
    g_autofree char *nearby =
        g_canonicalize_filename(installed ? BREIT_LOCALEDIR_FROM_BINDIR : "../../po", folder);
    return g_strdup(g_file_test(nearby, G_FILE_TEST_IS_DIR) ? nearby : BREIT_LOCALEDIR);
}

int main(int argc, char **argv)
{
    g_autofree char *locale_folder = find_locale_folder(argv[0]);

    setlocale(LC_ALL, "");
    bindtextdomain(GETTEXT_PACKAGE, locale_folder);
    bind_textdomain_codeset(GETTEXT_PACKAGE, "UTF-8");
    textdomain(GETTEXT_PACKAGE);
    g_set_application_name("Breit");

    /* A file past the size limit is then a failure to write like any other. */
    signal(SIGXFSZ, SIG_IGN);

    g_autoptr(BreitApplication) application = breit_application_new();
    return g_application_run(G_APPLICATION(application), argc, argv);
}
