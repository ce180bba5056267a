/* The sliders that a scene names in view.sliders, side by side, and the list that chooses them. */
#pragma once

#include "app/document.h"

#include <gtk/gtk.h>

G_BEGIN_DECLS

#define BREIT_TYPE_SLIDER_STRIP (breit_slider_strip_get_type())
G_DECLARE_FINAL_TYPE(BreitSliderStrip, breit_slider_strip, BREIT, SLIDER_STRIP, GtkBox)

/* Follows `document`, to which it takes its own reference. */
GtkWidget *breit_slider_strip_new(BreitDocument *document);

/* A check button for each slider that the present scene could show. */
GtkWidget *breit_slider_strip_new_chooser(BreitSliderStrip *self);

G_END_DECLS
