#pragma once

#include "formats/tables/data-file.h"

/* Adds sentences to `notes` that name the columns and the blocks which `reading` leaves unused. */
void breit_name_unused(const BreitDataFile *file, const BreitReading *reading, GPtrArray *notes);
