/* Blocks of delimited rows, with titles, comments and headers between them. */
#pragma once

#include "formats/tables/lines.h"
#include "formats/tables/reader.h"

typedef struct {
    gboolean short_rows; /* a row may end before its last errors */
    /* Sees each comment in turn, and keeps in `title` what describes the next block. Or NULL. */
    void (*describe)(const BreitTextLine *comment, GString *title);
} BreitColumnsFlavour;

void breit_columns_read_as(BreitReader *reader, const BreitColumnsFlavour *flavour);
