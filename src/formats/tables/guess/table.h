/* One way to read a grid, as its headers and numbers suggest it. */
#pragma once

#include "formats/tables/grid/points.h"

typedef struct {
    BreitReading reading; /* it owns the roles */
    char *id;             /* unique in the file: its name, or else its number from 1 */
    char *name;           /* "d01-x01-y01", a column's header or a layout; may be empty */
    char *title;          /* whatever else tells it from the others; may be empty */
    gboolean aside;       /* it is used only if it is named */
    gboolean late;        /* it is numbered after the others */

    /* Sentences, or NULL: what was assumed, and what speaks against the guess. */
    char *column_note, *row_note;
    char *column_doubt, *row_doubt;
    BreitRole *likelier; /* the roles that the doubt points to, or NULL */
} BreitDataTable;

/* A table of these rows of the grid, without roles yet. `tables` owns it. */
BreitDataTable *breit_data_table_add(GPtrArray *tables, const BreitGrid *grid, BreitRowRange rows,
                                     const char *name);
void breit_data_table_free(BreitDataTable *table);

static inline BreitRole *breit_data_table_roles(const BreitDataTable *table)
{
    return (BreitRole *)table->reading.roles;
}

/* Says what speaks against the roles. Returns a copy of them, to be made into the likelier ones. */
BreitRole *breit_data_table_doubt(BreitDataTable *table, const char *sentence);

/* Adds a sentence to a note, which may be NULL. */
void breit_note_append(char **note, const char *format, ...) G_GNUC_PRINTF(2, 3);
