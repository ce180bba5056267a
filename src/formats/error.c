#include "formats/error.h"

#include <glib/gi18n.h>

GQuark breit_format_error_quark(void)
{
    return g_quark_from_static_string("breit-format-error");
}

gboolean breit_error_is_io(const GError *error)
{
    return error->domain == G_IO_ERROR || error->domain == G_FILE_ERROR;
}

void breit_error_prefix_place(GError **error, const char *name, guint line)
{
    if (line > 0)
        g_prefix_error(error, _("%s, line %u: "), name, line);
    else
        g_prefix_error(error, "%s: ", name);
}
