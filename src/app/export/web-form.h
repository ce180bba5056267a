/* The sliders of a web page, or which scenes become linked pages. It emits "changed" (). */
#pragma once

#include "app/document.h"
#include "app/export/order.h"

#include <gtk/gtk.h>

G_BEGIN_DECLS

#define BREIT_TYPE_WEB_FORM (breit_web_form_get_type())
G_DECLARE_FINAL_TYPE(BreitWebForm, breit_web_form, BREIT, WEB_FORM, GtkBox)

/* Offers the sliders of `scene`, and the folder that it comes from. */
GtkWidget *breit_web_form_new(const BreitScene *scene, BreitOrigin origin);

gboolean breit_web_form_is_linked(BreitWebForm *self);

/* Sets the sliders of `order`, or its linked pages. The error names the field that cannot be read.
 */
gboolean breit_web_form_read(BreitWebForm *self, BreitExportOrder *order, GError **error);

G_END_DECLS
