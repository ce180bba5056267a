/* A list of what one axis of a plot of one's own can show. A choice takes effect at once. */
#pragma once

#include "app/document.h"

#include <gtk/gtk.h>

G_BEGIN_DECLS

typedef enum {
    BREIT_CHOOSE_QUANTITY,
    BREIT_CHOOSE_X,
    BREIT_CHOOSE_Y, /* the second setting, which makes the plot a map */
} BreitChoosing;

#define BREIT_TYPE_AXIS_CHOOSER (breit_axis_chooser_get_type())
G_DECLARE_FINAL_TYPE(BreitAxisChooser, breit_axis_chooser, BREIT, AXIS_CHOOSER, GtkBox)

GtkWidget *breit_axis_chooser_new(BreitDocument *document, const char *plot,
                                  BreitChoosing choosing);

G_END_DECLS
