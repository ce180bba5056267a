/* Computing what a view shows, as a job for a worker. */
#pragma once

#include "figures/views.h"

#include <gio/gio.h>

G_BEGIN_DECLS

typedef struct {
    BreitScene *scene;
    BreitViewResult *result;
    GStrv warnings;
    guint tag; /* the request's */
} BreitViewOutcome;

/* Copies `scene`, and takes a reference to `cache`. Unless `only` is NULL, no other plot is made.
 */
gpointer breit_view_request_new(const BreitScene *scene, const BreitPlot *only,
                                BreitFigureCache *cache, guint tag);
void breit_view_request_free(gpointer data);

/* Asks for the plot's curves over `x` too, if that is set and near the plot's own range. */
void breit_view_request_cover(gpointer data, const BreitPlot *plot, BreitRange x);

/* Gives its maps about this long; see breit_view_draft(). */
void breit_view_request_hurry(gpointer request, gint64 microseconds);

/* Gives a BreitViewOutcome, or NULL if cancelled. */
gpointer breit_view_request_run(gpointer data, GCancellable *cancellable);
BreitViewOutcome *breit_view_outcome_ref(BreitViewOutcome *outcome);
void breit_view_outcome_unref(gpointer data);

G_END_DECLS
