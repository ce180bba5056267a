/* Whether an export is a sweep, of what, and from where to where. It emits "changed" (). */
#pragma once

#include "app/export/order.h"
#include "app/export/settings.h"

#include <gtk/gtk.h>

G_BEGIN_DECLS

#define BREIT_TYPE_SWEEP_FORM (breit_sweep_form_get_type())
G_DECLARE_FINAL_TYPE(BreitSweepForm, breit_sweep_form, BREIT, SWEEP_FORM, GtkBox)

/* Offers the sliders of `scene`, which it copies. */
GtkWidget *breit_sweep_form_new(const BreitScene *scene, const BreitExportSettings *settings);

/* Says what a sweep in this format gives. A GIF turns the sweep on. */
void breit_sweep_form_set_format(BreitSweepForm *self, BreitOutputFormat format);

/* Sets the sweep and the frame time of `request`, and notes in `settings` what is worth
 * remembering. The error names the field that cannot be read. */
gboolean breit_sweep_form_read(BreitSweepForm *self, BreitExport *request,
                               BreitExportSettings *settings, GError **error);

G_END_DECLS
