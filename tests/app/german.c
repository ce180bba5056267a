#include "app/german.h"

#include "app/harness.h"
#include "app/worker.h"

#include <libintl.h>

static void compile_locale(void)
{
    g_autofree char *folder = harness_path("");
    g_autofree char *compiled = harness_path(GERMAN_LOCALE);

    if (g_file_test(compiled, G_FILE_TEST_EXISTS))
        return;
    g_autoptr(GSubprocess) localedef = g_subprocess_new(
        G_SUBPROCESS_FLAGS_NONE, NULL, "localedef", "-i", "de_DE", "-f", "UTF-8", compiled, NULL);
    harness_await_success(localedef);
    g_setenv("LOCPATH", folder, TRUE);
}

gboolean german_begin(int category)
{
    g_autofree char *catalogues = g_test_build_filename(G_TEST_BUILT, "..", "po", NULL);

    if (!g_file_test("/usr/share/i18n/locales/de_DE", G_FILE_TEST_EXISTS)) {
        g_test_skip("The locale sources are not installed");
        return FALSE;
    }
    breit_worker_drain_all();
    compile_locale();
    g_assert_nonnull(setlocale(category, GERMAN_LOCALE));
    g_assert_cmpstr(localeconv()->decimal_point, ==, ",");
    bindtextdomain(GETTEXT_PACKAGE, catalogues);
    textdomain(GETTEXT_PACKAGE);
    if (category == LC_ALL)
        g_assert_cmpstr(gettext("Loop"), ==, "Schleife");
    return TRUE;
}

void german_end(void)
{
    breit_worker_drain_all();
    g_assert_nonnull(setlocale(LC_ALL, ""));
}
