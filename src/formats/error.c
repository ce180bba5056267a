#include "formats/error.h"

GQuark breit_format_error_quark(void)
{
    return g_quark_from_static_string("breit-format-error");
}

gboolean breit_error_is_io(const GError *error)
{
    return error->domain == G_IO_ERROR || error->domain == G_FILE_ERROR;
}
