/* Which table, columns and rows of a file the keys stand for. */
#pragma once

#include "scene/data/data-keys.h"

typedef struct {
    const BreitDataTable *table;
    BreitReading reading;
    BreitRole *own_roles; /* those that the keys state, or NULL */
} BreitChoice;

void breit_choice_clear(BreitChoice *choice);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(BreitChoice, breit_choice_clear)

/* The table that is meant where the keys name none; NULL if several could be. */
const BreitDataTable *breit_choice_find_default(const BreitDataFile *file,
                                                const BreitMeasuredKeys *keys);

/* Refuses a guess that something speaks against, with the keys that would settle it. Adds sentences
 * to `notes` on what is assumed. An error names the file. */
gboolean breit_choice_make(const BreitDataFile *file, const BreitMeasuredKeys *keys,
                           BreitChoice *choice, GPtrArray *notes, GError **error);
