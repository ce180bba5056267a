/* One number of the scene: its name, a scale, an entry for the exact value, and Play. */
#pragma once

#include "app/document.h"

#include <gtk/gtk.h>

G_BEGIN_DECLS

#define BREIT_TYPE_KEY_SLIDER (breit_key_slider_get_type())
G_DECLARE_FINAL_TYPE(BreitKeySlider, breit_key_slider, BREIT, KEY_SLIDER, GtkBox)

/* `path` is that of a key with a slider, such as "boson.width" or "boson.dark.xi". It may also
 * begin with "@line" for the line that view.line selects, and "@line.@channel.xi" and
 * "@line.@channel.r" follow the selected channels. Returns NULL for any other path.
 * Takes its own reference to `document`. */
GtkWidget *breit_key_slider_new(BreitDocument *document, const char *path);

/* Leaves out the name of its channel or line, for a place where that is plain to see. */
void breit_key_slider_hide_owner(BreitKeySlider *self);

G_END_DECLS
