/* Adds a curve for each value that is typed for a chosen parameter. */
#pragma once

#include "app/document.h"

#include <gtk/gtk.h>

GtkWidget *breit_family_form_new(BreitDocument *document);
