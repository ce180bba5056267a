#include "scene/data/data-keys.h"

GQuark breit_measured_error_quark(void)
{
    return g_quark_from_static_string("breit-measured-error");
}

gboolean breit_measured_keys_want_spectrum(const BreitMeasuredKeys *keys)
{
    return !g_str_equal(keys->group, "hvp");
}
