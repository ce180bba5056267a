/* One comparison: its name in the legend and, unfolded, the settings in which it differs. */
#pragma once

#include "app/document.h"

#include <gtk/gtk.h>

G_BEGIN_DECLS

#define BREIT_TYPE_COMPARISON_CARD (breit_comparison_card_get_type())
G_DECLARE_FINAL_TYPE(BreitComparisonCard, breit_comparison_card, BREIT, COMPARISON_CARD, GtkBox)

/* `name` is the NAME of [compare.NAME]. */
GtkWidget *breit_comparison_card_new(BreitDocument *document, const char *name);

/* What the legend calls it, to be shown while it has no label. */
void breit_comparison_card_set_name(BreitComparisonCard *self, const char *label);

G_END_DECLS
