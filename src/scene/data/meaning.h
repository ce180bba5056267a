/* What the energies and the values of a table are, from its headers and the scene's keys. */
#pragma once

#include "physics/measured/table.h"
#include "scene/data/data-keys.h"

/* What the headers alone say, as the values of the keys x, x-unit, y and y-unit of a line or of
 * hvp; NULL where they say nothing. The strings are static. A unit may be one that no key can name,
 * such as "fb". */
BreitMeasuredKeys breit_reading_stated_keys(const BreitReading *reading, gboolean spectrum);

typedef struct {
    BreitTableX x_kind;
    BreitTableY y_kind;
    int x_shift, y_shift; /* the file's numbers times 10^shift are in GeV or GeV², and nb */
    gboolean beam;        /* x is half of √s */
    gboolean counts;      /* y is still to be divided by the width of its bin */
    gboolean clip;
} BreitTableMeaning;

/* Refuses with the keys that are still needed and their choices. Adds sentences to `notes`. */
gboolean breit_table_meaning(const BreitReading *reading, const BreitMeasuredKeys *keys,
                             BreitTableMeaning *meaning, GPtrArray *notes, GError **error);
