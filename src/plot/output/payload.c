#include "plot/output/payload.h"

#include "plot/output/formats.h"

#include <glib/gi18n.h>

GQuark breit_payload_error_quark(void)
{
    return g_quark_from_static_string("breit-payload-error");
}

gboolean breit_payload_is_figure(GBytes *file)
{
    return breit_format_recognize(breit_slice_of(file)) != NULL;
}

char *breit_payload_extract(GBytes *file, GError **error)
{
    const BreitFormat *format = breit_format_recognize(breit_slice_of(file));
    char *text = NULL;
    BreitPayloadOutcome outcome = BREIT_PAYLOAD_MISSING;
    if (format != NULL && format->read_payload != NULL)
        outcome = format->read_payload(breit_slice_of(file), &text);

    if (outcome == BREIT_PAYLOAD_MISSING)
        g_set_error_literal(
            error, BREIT_PAYLOAD_ERROR, BREIT_PAYLOAD_ERROR_MISSING,
            _("This picture carries no scene. Open a PNG, SVG, PDF or HTML file as "
              "Breit exported it; other programs may drop the scene when they save."));
    if (outcome == BREIT_PAYLOAD_DAMAGED)
        g_set_error_literal(error, BREIT_PAYLOAD_ERROR, BREIT_PAYLOAD_ERROR_DAMAGED,
                            _("This picture is damaged or cut short, so its scene cannot be read. "
                              "Open another copy of it."));
    if (outcome == BREIT_PAYLOAD_LOCKED)
        g_set_error_literal(error, BREIT_PAYLOAD_ERROR, BREIT_PAYLOAD_ERROR_LOCKED,
                            _("This file is locked with a password, so its scene cannot be read. "
                              "Open a copy without one."));
    return text;
}
