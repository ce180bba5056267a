/* The course, or a folder of scenes, as linked web pages beside a table of contents. */
#pragma once

#include "figures/export/export.h"

/* Where the scenes come from. */
typedef struct {
    const char *folder;             /* NULL for the course */
    const char *const *assignments; /* for each scene, as for breit_scene_parse(); or NULL */
    gboolean translated;            /* the course is in the user's language */
    /* The scene of this name, or of this path, as it stands now; or NULL. */
    const char *changed_name;
    const BreitScene *changed;
} BreitSite;

/* `path`, the table of contents, and then the pages beside it. Free with g_strfreev(). */
GStrv breit_site_list_files(const BreitSite *site, const char *path, GError **error);

/* Each page has its scene's own plots and sliders; `request` gives the style, whether the scenes
 * are carried, and the progress. Errors are as for breit_export_to_file(), and name the scene. */
gboolean breit_site_export(const BreitSite *site, const BreitExport *request, const char *path,
                           GCancellable *cancellable, GError **error);
