/* Finding the row of headers among the titles and comments above a block of numbers. */
#pragma once

#include "formats/tables/read/dialect.h"

typedef struct {
    GStrv names;        /* NULL if no line is a header; the caller frees it */
    BreitTextLine line; /* the header's last line, which may be one of units */
    gboolean telling;   /* one of the names means something to Breit */
} BreitHeaderLine;

/* Looks at `count` lines, from the last upwards, for the header of rows such as `first_row`. */
BreitHeaderLine breit_header_line_find(const BreitTextLine *lines, guint count,
                                       const BreitDialect *dialect, const BreitRow *first_row);
