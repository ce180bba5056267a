/* What breit-cli says on standard error, and the exit status that goes with it. */
#pragma once

#include <glib.h>

typedef enum {
    BREIT_EXIT_SUCCESS = 0,
    BREIT_EXIT_FAILURE = 1, /* reading or writing failed */
    BREIT_EXIT_REFUSED = 2, /* a wrong call, or refused input */
} BreitExitStatus;

/* One line on standard error, in UTF-8 whatever the locale. */
void breit_report(const char *format, ...) G_GNUC_PRINTF(1, 2);

BreitExitStatus breit_exit_status_for(const GError *error);

/* Prints the message and returns the status for it. */
BreitExitStatus breit_report_error(const GError *error);

/* Sets the error of a wrong call, and returns FALSE. */
gboolean breit_refuse_call(GError **error, const char *format, ...) G_GNUC_PRINTF(2, 3);

/* Sends what is buffered for standard output, and notices any write to it that has failed. */
gboolean breit_flush_output(GError **error);

/* Shows how far the work is, if standard error is a terminal. */
void breit_progress_show(gsize done, gsize total);

/* Takes that line off the terminal again. */
void breit_progress_clear(void);
