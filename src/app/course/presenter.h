/* A document as a slide: its title, caption and plots, and the sliders that it names, all sized for
 * the back row. Its buttons activate the actions of course.h. */
#pragma once

#include "app/plot-view.h"

G_BEGIN_DECLS

#define BREIT_TYPE_PRESENTER (breit_presenter_get_type())
G_DECLARE_FINAL_TYPE(BreitPresenter, breit_presenter, BREIT, PRESENTER, GtkBox)

/* Takes its own reference to `document`. */
GtkWidget *breit_presenter_new(BreitDocument *document);

/* `position` counts from 0. */
void breit_presenter_set_position(BreitPresenter *self, guint position, guint count);

/* Owned by the presenter. */
BreitPlotView *breit_presenter_get_plot_view(BreitPresenter *self);

G_END_DECLS
