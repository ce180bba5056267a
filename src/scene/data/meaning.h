/* What a table's two columns are, from its headers and the scene's keys. */
#pragma once

#include "scene/data/measured.h"

/* What the headers alone say, as the values of the keys x, x-unit, y and y-unit; NULL where they
 * say nothing. The strings are static. A unit may be one that no key can name, such as "fb". */
BreitMeasuredKeys breit_table_stated_keys(const BreitDataTable *table);

/* Whether the header of the values names a spectral function. */
gboolean breit_table_states_spectrum(const BreitDataTable *table);

typedef struct {
    BreitTableX x_kind;
    BreitTableY y_kind;
    int x_shift, y_shift; /* the file's numbers times 10^shift are in GeV or GeV², and nb */
} BreitTableMeaning;

/* Refuses with the keys that are still needed and their choices. Adds sentences to `notes`. */
gboolean breit_table_meaning(const BreitDataTable *table, const BreitMeasuredKeys *keys,
                             BreitTableMeaning *meaning, GPtrArray *notes, GError **error);

gboolean breit_measured_keys_want_spectrum(const BreitMeasuredKeys *keys);
