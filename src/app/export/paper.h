/* Shows a picture as a sheet of paper, as large as fits, with a chequered pattern where it is
 * transparent. It emits "resized" (width, height) when the pixels that it has to fill change. */
#pragma once

#include <gtk/gtk.h>

G_BEGIN_DECLS

#define BREIT_TYPE_PAPER (breit_paper_get_type())
G_DECLARE_FINAL_TYPE(BreitPaper, breit_paper, BREIT, PAPER, GtkWidget)

/* Takes its own reference. */
void breit_paper_set_picture(BreitPaper *self, GdkTexture *picture);

/* Owned by the widget; NULL before the first. */
GdkTexture *breit_paper_get_picture(BreitPaper *self);

G_END_DECLS
