#pragma once

#include <gio/gio.h>

/* Input that was read and refused. A failure to read or write is a G_IO_ERROR instead. */
#define BREIT_FORMAT_ERROR (breit_format_error_quark())
GQuark breit_format_error_quark(void);

typedef enum {
    BREIT_FORMAT_ERROR_INVALID,   /* malformed */
    BREIT_FORMAT_ERROR_AMBIGUOUS, /* has two readings, like 1,000 */
    BREIT_FORMAT_ERROR_LIMIT,     /* too large or too deep */
} BreitFormatError;

/* TRUE for a failure to read or write (exit status 1), FALSE for refused input (exit status 2). */
gboolean breit_error_is_io(const GError *error);

/* Puts "NAME, line N: " before the message, or only "NAME: " for line 0. */
void breit_error_prefix_place(GError **error, const char *name, guint line);
