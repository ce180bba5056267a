/* The options of an export. It emits "changed" (). */
#pragma once

#include "app/document.h"
#include "app/export/order.h"
#include "app/export/settings.h"

#include <gtk/gtk.h>

G_BEGIN_DECLS

#define BREIT_TYPE_EXPORT_FORM (breit_export_form_get_type())
G_DECLARE_FINAL_TYPE(BreitExportForm, breit_export_form, BREIT, EXPORT_FORM, GtkBox)

/* Works on a copy of `scene`, with the remembered settings. It starts on `plot`, or on the whole
 * view if that is remembered and the user has not singled the plot out. */
GtkWidget *breit_export_form_new(const BreitScene *scene, BreitOrigin origin, const BreitPlot *plot,
                                 gboolean singled_out);

/* NULL, with the reason, if the options cannot be read or cannot be made. */
BreitExportOrder *breit_export_form_read(BreitExportForm *self, GError **error);

/* Takes in what is still being typed. If that is refused, its entry gets the focus and the result
 * is FALSE. */
gboolean breit_export_form_finish_typing(BreitExportForm *self);

void breit_export_form_set_format(BreitExportForm *self, BreitOutputFormat format);

/* Owned by the form. */
BreitExportSettings *breit_export_form_get_settings(BreitExportForm *self);

/* Saves the settings for the next time. */
gboolean breit_export_form_remember(BreitExportForm *self, GError **error);

G_END_DECLS
