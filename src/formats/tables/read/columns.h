/* Blocks of delimited rows, with titles, comments and headers between them. */
#pragma once

#include "formats/tables/read/lines.h"
#include "formats/tables/read/reader.h"

typedef struct {
    /* Sees each new grid once it has its headers. Or NULL. */
    void (*prepare)(BreitGrid *grid);
    /* Sees each comment in turn, and keeps in `title` what describes the next block. Or NULL. */
    void (*describe)(const BreitTextLine *comment, GString *title);
} BreitColumnsFlavour;

void breit_columns_read_as(BreitReader *reader, const BreitColumnsFlavour *flavour);
