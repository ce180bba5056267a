/* A formula and its sentence, typeset as the plots are. */
#pragma once

#include "figures/formulas.h"

#include <gtk/gtk.h>

G_BEGIN_DECLS

/* A box to put into a popover of `owner`, whose type size it follows. More may be appended. */
GtkBox *breit_formula_view_new(BreitExplanation formula, GtkWidget *owner);

/* Shows it in a popover over the upper part of `owner`, which must have a layout manager. */
void breit_show_formula(GtkWidget *owner, BreitExplanation formula);

G_END_DECLS
