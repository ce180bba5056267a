#include "cli/report.h"

#include <errno.h>
#include <stdio.h>
#include <unistd.h>

#include "formats/error.h"
#include "plot/output/output.h"
#include "scene/advice.h"

#define BAR_WIDTH 30

static gboolean progress_is_shown;

void breit_report(const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    g_autofree char *message = g_strdup_vprintf(format, arguments);
    va_end(arguments);

    breit_progress_clear();
    fprintf(stderr, "breit-cli: %s\n", message);
}

BreitExitStatus breit_exit_status_for(const GError *error)
{
    gboolean failed = breit_error_is_io(error) ||
                      g_error_matches(error, BREIT_OUTPUT_ERROR, BREIT_OUTPUT_ERROR_FAILED);
    return failed ? BREIT_EXIT_FAILURE : BREIT_EXIT_REFUSED;
}

BreitExitStatus breit_report_error(const GError *error)
{
    g_autofree char *message = breit_error_describe_keys(error, NULL);
    breit_report("%s", message);
    return breit_exit_status_for(error);
}

gboolean breit_refuse_call(GError **error, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    g_propagate_error(error,
                      g_error_new_valist(G_OPTION_ERROR, G_OPTION_ERROR_FAILED, format, arguments));
    va_end(arguments);
    return FALSE;
}

gboolean breit_flush_output(GError **error)
{
    if (fflush(stdout) == 0 && !ferror(stdout))
        return TRUE;

    int cause = errno != 0 ? errno : EIO;
    g_set_error(error, G_IO_ERROR, g_io_error_from_errno(cause),
                "Cannot write to standard output: %s.", g_strerror(cause));
    return FALSE;
}

void breit_progress_show(gsize done, gsize total)
{
    if (!isatty(STDERR_FILENO) || total == 0)
        return;

    char bar[BAR_WIDTH + 1] = {0};
    for (gsize i = 0; i < BAR_WIDTH; i++)
        bar[i] = i < BAR_WIDTH * done / total ? '#' : '.';
    fprintf(stderr, "\r[%s] %3zu%%  %zu of %zu", bar, 100 * done / total, done, total);
    progress_is_shown = TRUE;
}

void breit_progress_clear(void)
{
    if (progress_is_shown)
        fputs("\r\033[K", stderr);
    progress_is_shown = FALSE;
}
