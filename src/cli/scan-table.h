/* A scan as CSV on standard output, with the causes of its empty cells on standard error. */
#pragma once

#include "cli/report.h"
#include "scene/scan.h"

/* With `with_errors`, each quantity's column is followed by its error's. */
BreitExitStatus breit_scan_print(const BreitScan *scan, gboolean with_errors);
