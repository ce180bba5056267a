/* The export dialog: the options beside a preview, and then the progress of the writing, during
 * which the main window can be used. It closes itself after a successful export. */
#pragma once

#include "app/document.h"
#include "figures/plots.h"

#include <adwaita.h>

G_BEGIN_DECLS

#define BREIT_TYPE_EXPORT_DIALOG (breit_export_dialog_get_type())
G_DECLARE_FINAL_TYPE(BreitExportDialog, breit_export_dialog, BREIT, EXPORT_DIALOG, AdwWindow)

/* For the scene that `document` has now. For `plot` and `singled_out`, see form.h. */
GtkWindow *breit_export_dialog_new(GtkWindow *parent, BreitDocument *document,
                                   const BreitPlot *plot, gboolean singled_out);

/* Goes on as when the user has picked `path` in the file chooser, which has asked about replacing
 * that very file. A known ending chooses the format; any other name gets the format's ending. */
void breit_export_dialog_write(BreitExportDialog *self, const char *path);

G_END_DECLS
