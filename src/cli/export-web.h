/* What export does for web pages alone. */
#pragma once

#include "cli/call.h"
#include "figures/export/web-site.h"

/* Reads each "KEY" or "KEY=FROM:TO:STEPS[:log]" of `texts`, which may be NULL, into a further
 * slider of `request`. "none" leaves it without any. */
gboolean breit_cli_read_sliders(GStrv texts, const BreitScene *scene, BreitExport *request,
                                GError **error);

/* Whether the call's scene is a folder of scenes, or "course". `site` borrows from `call`. */
gboolean breit_cli_names_site(const BreitCall *call, BreitSite *site);

/* The table of contents for -o: the file itself, or index.html in a folder. NULL for a file of
 * another format. The caller frees it. */
char *breit_cli_contents_path(const char *output, GError **error);
