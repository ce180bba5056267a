/* Sheets as files, made in memory so that the caller can write them atomically. With
 * SOURCE_DATE_EPOCH set, the same input gives the same bytes. Any thread may call these. */
#pragma once

#include "plot/output/formats.h"

/* Refuses a size that cannot be made, before any work is done. The functions below do so too. */
gboolean breit_output_check(const BreitOutput *output, GError **error);

/* The whole file, or NULL with `error` set. */
GBytes *breit_output_render(const BreitOutput *output, const BreitSheet *sheet, GError **error);

/* A PDF of many pages or an animated GIF, made page by page so that the caller can show progress.
 * Freeing it unfinished cancels it. */
typedef struct BreitPages BreitPages;

BreitPages *breit_pages_new(const BreitOutput *output, GError **error);
gboolean breit_pages_add(BreitPages *pages, const BreitSheet *sheet, GError **error);
/* The whole file. After this, `pages` can only be freed. */
GBytes *breit_pages_finish(BreitPages *pages, GError **error);
void breit_pages_free(BreitPages *pages);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(BreitPages, breit_pages_free)
