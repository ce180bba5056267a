/* What the import dialog offers and suggests for a file, and the keys that its answers become. */
#pragma once

#include "scene/data/data-keys.h"

/* The tables to choose from, borrowed. Columns without headers count as one table, and a
 * column that another table uses counts as none. */
GPtrArray *breit_offered_tables(const BreitDataFile *file);

/* Plain text; free it. */
char *breit_offered_table_label(const BreitDataTable *table);

/* Whether the headers name a spectrum rather than a cross section. */
gboolean breit_suggest_spectrum(const BreitDataFile *file);

/* The table that the keys name or mean, else the first that is likely to be data. */
const BreitDataTable *breit_suggest_table(const BreitDataFile *file, const BreitMeasuredKeys *keys);

/* The table as the keys read it, or else as is likeliest. Free *roles. */
BreitReading breit_suggest_reading(const BreitDataTable *table, const BreitMeasuredKeys *keys,
                                   BreitRole **roles);

/* What the user should look at before using the table, or NULL. Free it. */
char *breit_suggest_question(const BreitDataFile *file, const BreitDataTable *table,
                             const BreitMeasuredKeys *keys);

/* Sets keys->table, columns and rows as far as the file needs them to be read so. The strings are
 * put into `strings`. */
void breit_state_reading(const BreitDataFile *file, const BreitDataTable *table,
                         const BreitReading *reading, BreitMeasuredKeys *keys,
                         GStringChunk *strings);
