/* Scenes with unsaved changes that had to make way, kept as ordinary scene files. */
#pragma once

#include "scene/scene.h"

G_BEGIN_DECLS

/* The caller frees it. */
char *breit_drafts_get_folder(void);

gboolean breit_drafts_contain(const char *path);

/* The file is named after `name`; keeping the same scene twice makes one file. Any thread may call
 * it. */
gboolean breit_drafts_keep(const BreitScene *scene, const char *name, GError **error);

typedef struct {
    char *path;
    char *title;       /* plain text */
    GDateTime *time;   /* when it was last set aside */
    BreitScene *scene; /* NULL if the file is damaged */
} BreitDraft;

/* Of BreitDraft, the newest first. The caller frees it. */
GPtrArray *breit_drafts_list(guint at_most);

/* `name` made fit to be a file's, without a suffix. The caller frees it. */
char *breit_file_stem_for(const char *name);

G_END_DECLS
