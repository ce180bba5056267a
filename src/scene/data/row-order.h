#pragma once

#include "scene/data/screening.h"

/* Of samples in the file's order: the line on which a second data set seems to begin, or 0. That
 * is where the energies, having risen or fallen steadily, start over and cover the same ground. */
guint breit_samples_find_second_set(const GArray *list);
