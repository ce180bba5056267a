/* From a grid and the roles of its columns to measured points, in the file's order and units. */
#pragma once

#include "formats/tables/grid/grid.h"

/* NaN stands for whatever the file leaves out. */
typedef struct {
    double x, low, high;
    double y;
    double error; /* each source symmetrized, and the sources added in quadrature */
    guint line;
} BreitDataPoint;

/* The rows of a grid that are read, and what for. */
typedef struct {
    const BreitGrid *grid;
    const BreitRole *roles; /* one a column */
    BreitRowRange rows;
} BreitReading;

/* Rows that were left out for one reason. */
typedef struct {
    guint count, first_line;
} BreitTally;

void breit_tally_add(BreitTally *tally, guint line);

typedef struct {
    GArray *list; /* of BreitDataPoint; the caller frees it */
    gboolean
        edges; /* low and high are edges, and not errors of x that may or may not be half bins */
    BreitTally limits, open_bins; /* these are not in the list */
} BreitDataPoints;

/* Each further x begins another set of columns, whose rows follow those of the set before.
 * An error names the file, and the line if there is one. */
gboolean breit_reading_get_points(const BreitReading *reading, BreitDataPoints *points,
                                  GError **error);

/* The header of the energies (BREIT_ROLE_X) or the values (BREIT_ROLE_Y); may be empty. */
const char *breit_reading_header(const BreitReading *reading, BreitRole role);
