/* One decay channel: its name, its keys, and whether the main ξ or r slider acts on it. */
#pragma once

#include "app/document.h"

#include <gtk/gtk.h>

G_BEGIN_DECLS

#define BREIT_TYPE_CHANNEL_CARD (breit_channel_card_get_type())
G_DECLARE_FINAL_TYPE(BreitChannelCard, breit_channel_card, BREIT, CHANNEL_CARD, GtkBox)

/* `group` is such as "boson.dark". */
GtkWidget *breit_channel_card_new(BreitDocument *document, const char *group);

G_END_DECLS
