/* What a user puts on a plot: the groups [annotation.NAME] and [overlay.NAME]. */
#pragma once

#include "figures/job.h"
#include "plot/layout/geometry.h"

/* Adds them to the job's finished figure. Each part's id is its group's name. */
void breit_job_add_drawings(BreitPlotJob *job);

/* The groups [HEAD.NAME] that lie on the plot, by their whole names. Free with g_strfreev(). */
GStrv breit_scene_list_drawings(const BreitScene *scene, const char *head, const char *plot);

/* These take the `figure` on which the user acts, since its axes give the coordinates a meaning.
 * The two that add return the new group's name, which the caller frees. */

/* Of `from` and `to` it takes the coordinates that its `type` has. */
char *breit_scene_add_annotation(BreitScene *scene, const char *plot, const BreitFigure *figure,
                                 const char *type, BreitXy from, BreitXy to, GError **error);
gboolean breit_scene_move_annotation(BreitScene *scene, const char *group,
                                     const BreitFigure *figure, BreitXy from, BreitXy to,
                                     GError **error);
/* The keys of the coordinates that it has, NULL-terminated and static. */
const char *const *breit_annotation_coordinates(const BreitScene *scene, const char *group);

typedef struct {
    int colour;
    BreitDash dash;
    gboolean has_line;
} BreitAnnotationLook;

/* With its type's defaults. */
BreitAnnotationLook breit_annotation_look(const BreitScene *scene, const char *group);

/* Refuses a file without two columns of numbers. */
char *breit_scene_add_overlay(BreitScene *scene, const char *plot, const BreitFigure *figure,
                              const char *file, GError **error);
