/* Every view, declared once: its plots, their arrangement and its read-outs. */
#pragma once

#include "figures/plots.h"
#include "figures/readouts.h"
#include "plot/paint/sheet.h"
#include "scene/advice.h"

typedef struct {
    const char *name;         /* "resonance", as in view.name */
    const char *title;        /* N_() */
    const char *const *plots; /* all that it offers, NULL-terminated */
    guint shown;              /* how many of them, from the first, show unless view.plots is set */
    /* Plots that suit this scene better than those, or NULL. The function may be NULL too. */
    const char *const *(*choose)(const BreitScene *scene);
    void (*read_out)(const BreitScene *scene, GPtrArray *readouts);
} BreitView;

/* The static table. */
const BreitView *breit_views(size_t *count);

/* In any letter case. The error suggests the nearest name. */
const BreitView *breit_view_find(const char *name, GError **error);

/* The one that view.name names. */
const BreitView *breit_view_of_scene(const BreitScene *scene);

/* The plots to show, of const BreitPlot; never empty. view.plots holds for the view that view.name
 * names, and may list any plot; names that are no plot's are passed over. The caller frees it. */
GPtrArray *breit_view_list_plots(const BreitView *view, const BreitScene *scene);

/* Those, the others that the view has for such a scene, and the scene's own; for a menu. */
GPtrArray *breit_view_list_offered(const BreitView *view, const BreitScene *scene);

/* A sentence on why the key changes nothing in the scene's view, translated; NULL if it may. */
const char *breit_view_why_unseen(const BreitScene *scene, const char *path);

/* Refuses a name in view.plots or [plot.NAME] that is no plot's, and suggests the nearest. */
gboolean breit_scene_check_plot_names(const BreitScene *scene, GError **error);

/* The figures on one page, arranged as in the window. The caller frees it. */
BreitSheet *breit_sheet_new_for_figures(const GPtrArray *figures);

/* All that a view shows of one scene. */
typedef struct {
    const BreitView *view;
    GPtrArray *plots;   /* of const BreitPlot */
    GPtrArray *figures; /* of BreitFigure, one for each plot */
    BreitArrangement arrangement;
    GPtrArray *readouts; /* of BreitReadout */
    char *problem;       /* plain text: why a curve of the scene itself has no answer; or NULL */
    BreitFix *fix;       /* the setting that cures the problem, for a button; or NULL */
    gboolean is_draft;   /* a map is coarser than it will be */
} BreitViewResult;

/* As breit_plot_build(), for each plot of the view. Returns NULL only if cancelled. */
BreitViewResult *breit_view_build(const BreitView *view, const BreitScene *scene,
                                  BreitFigureCache *cache, GCancellable *cancellable);

/* The same with some `microseconds` for all maps together; with 0 they take the time they need. */
BreitViewResult *breit_view_draft(const BreitView *view, const BreitScene *scene,
                                  BreitFigureCache *cache, gint64 microseconds,
                                  GCancellable *cancellable);

void breit_view_result_free(BreitViewResult *result);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(BreitViewResult, breit_view_result_free)
