/* A table of HEPData, gathered from its YAML or JSON. Each dependent variable becomes a grid with
 * the columns that HEPData's CSV has, so that all three forms are understood by the same step. */
#pragma once

#include "formats/tables/read/yaml-stream.h"

typedef struct {
    GString *header, *reaction;
    guint line;
    GArray *rows;       /* of BreitGridRow */
    BreitGrid *cells;   /* the columns value, low and high, and then two for each source of error */
    GHashTable *places; /* a label → the first column of each source that has it */
} BreitHepVariable;

typedef struct {
    BreitReader *reader;
    char *name;
    GPtrArray *independent, *dependent; /* of BreitHepVariable */

    /* The value that was read last. */
    BreitEntry value, low, high;
    GArray *errors;
    guint line;
    guint group; /* the number of its variable, or G_MAXUINT */
} BreitHepTable;

BreitHepTable *breit_hep_table_new(BreitReader *reader, const char *name);
void breit_hep_table_free(BreitHepTable *table);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(BreitHepTable, breit_hep_table_free)

/* The variable of that number; for any number past the last, a new one. */
BreitHepVariable *breit_hep_table_variable(BreitHepTable *table, gboolean dependent, guint index,
                                           guint line);

/* Reads the mapping of value, low, high and errors at which the stream stands. */
void breit_hep_table_read_value(BreitHepTable *table, BreitYaml *yaml);
void breit_hep_table_put_value(BreitHepTable *table, BreitHepVariable *variable, guint row);

void breit_hep_table_add_grids(const BreitHepTable *table);
