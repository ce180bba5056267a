#include "scene/data/data-keys.h"

#include <glib/gi18n.h>

GQuark breit_measured_error_quark(void)
{
    return g_quark_from_static_string("breit-measured-error");
}

const char *breit_measured_error_without_keys(const GError *error)
{
    if (g_error_matches(error, BREIT_MEASURED_ERROR, BREIT_MEASURED_ERROR_UNSTATED))
        return _("The data file leaves open what its numbers mean.");
    if (g_error_matches(error, BREIT_MEASURED_ERROR, BREIT_MEASURED_ERROR_NEGATIVE))
        return _("The measured spectrum dips below zero, which a spectral function cannot.");
    return NULL;
}

gboolean breit_measured_keys_want_spectrum(const BreitMeasuredKeys *keys)
{
    return !g_str_equal(keys->group, "hvp");
}
