/* A scene as a web page with working sliders. Any thread may call these. */
#pragma once

#include "figures/export/export.h"
#include "plot/web/page.h"

/* Refuses sliders that cannot be made, as far as that takes no computing. */
gboolean breit_web_check(const BreitExport *request, const BreitScene *scene, GError **error);

/* "21 × 17 positions, about 2.3 MB", from a few of them. Refuses a page that would be too large.
 * The caller frees it. */
char *breit_web_describe_size(const BreitExport *request, const BreitScene *scene,
                              GCancellable *cancellable, GError **error);

/* The file. `frame` gives its payload and its links. `problem` is as for breit_plot_build(), for
 * the scene as it opens. A page that would be too large is refused before it is computed. */
GBytes *breit_web_render(const BreitExport *request, const BreitScene *scene,
                         const BreitWebPage *frame, GCancellable *cancellable, GError **problem,
                         GError **error);
