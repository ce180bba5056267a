/* Choices that are all in sight, since a list that drops down would close the editor around it. */
#pragma once

#include "app/document.h"
#include "plot/figure.h"

#include <gtk/gtk.h>

/* For a group with the keys color and dash. `colour` and `dash` hold while the keys are unset. A
 * new colour would bring its own dash, so it sets `dash` too, unless that is BREIT_DASH_OF_COLOUR.
 */
GtkWidget *breit_colour_picker_new(BreitDocument *document, const char *group, int colour,
                                   BreitDash dash);
GtkWidget *breit_dash_picker_new(BreitDocument *document, const char *group, BreitDash dash);

/* A radio button for each of a key's choices. */
GtkWidget *breit_choice_picker_new(BreitDocument *document, const char *path, int columns);
