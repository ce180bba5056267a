/* The file that an order will give, page by page, or the reason why it will give none. */
#pragma once

#include "app/export/order.h"

#include <gtk/gtk.h>

G_BEGIN_DECLS

#define BREIT_TYPE_EXPORT_PREVIEW (breit_export_preview_get_type())
G_DECLARE_FINAL_TYPE(BreitExportPreview, breit_export_preview, BREIT, EXPORT_PREVIEW, GtkBox)

/* Copies `order`, and draws it off the main thread. */
void breit_export_preview_show(BreitExportPreview *self, const BreitExportOrder *order);

void breit_export_preview_refuse(BreitExportPreview *self, const char *reason);

/* Whether what it shows belongs to the last of those calls. */
gboolean breit_export_preview_is_current(BreitExportPreview *self);

G_END_DECLS
