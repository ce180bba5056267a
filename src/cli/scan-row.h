/* One row of a scan, computed and formatted on any thread. */
#pragma once

#include "cli/grid.h"
#include "cli/request.h"

typedef struct {
    const BreitRequest *request;
    const BreitGrid *grid;
    gboolean with_errors; /* each quantity's column is followed by its error's */
} BreitScan;

/* Zeroed at first, and then used again for row after row. */
typedef struct {
    GString *csv;         /* with its line end */
    GPtrArray *causes;    /* a sentence for each different reason for an empty cell */
    guint kind_of_causes; /* alike for rows that are empty in the same cells for the same reasons */
    guint values;         /* cells that are not empty */
    BreitExitStatus status; /* that goes with the first cause */
} BreitScanRow;

void breit_scan_row_clear(BreitScanRow *row);

/* The caller frees it. */
char *breit_scan_header(const BreitScan *scan);

void breit_scan_compute_row(const BreitScan *scan, guint index, BreitScanRow *row);
