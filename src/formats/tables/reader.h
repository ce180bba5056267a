/* What the readers of all formats share. Private to this folder. */
#pragma once

#include "formats/tables/data-file.h"

typedef struct {
    const char *text;
    BreitDataFile *file;
    GCancellable *cancellable;
    gsize rows;
    guint steps;
    GError *error; /* the first failure, which ends the reading */
} BreitReader;

/* Each format has a test of the text, and a reader that adds tables or sets reader->error. */
gboolean breit_yoda_recognize(const char *text);
void breit_yoda_read(BreitReader *reader);
gboolean breit_hepdata_yaml_recognize(const char *text);
void breit_hepdata_yaml_read(BreitReader *reader);
gboolean breit_hepdata_csv_recognize(const char *text);
void breit_hepdata_csv_read(BreitReader *reader);
gboolean breit_pdg_recognize(const char *text);
void breit_pdg_read(BreitReader *reader);
void breit_columns_read(BreitReader *reader);

/* Sets *fault, unless it is set already, to "FILE, line N: message"; line 0 is left out. */
void breit_reader_blame(const BreitReader *reader, GError **fault, guint line, const char *format,
                        ...) G_GNUC_PRINTF(4, 5);

/* Ends the reading because of a limit, which the message names. */
void breit_reader_exceed(BreitReader *reader, guint line, const char *format, ...)
    G_GNUC_PRINTF(3, 4);

void breit_reader_note(BreitReader *reader, const char *format, ...) G_GNUC_PRINTF(2, 3);

/* Whether to go on: FALSE after a failure or once cancelled. Cheap enough for every line. */
gboolean breit_reader_continue(BreitReader *reader);

/* Counts a row against the limit. */
gboolean breit_reader_count_row(BreitReader *reader, guint line);

/* A new table without rows, owned by the file. It shares `positions` if those are given. Past the
 * limit on tables it still returns one, and the reading ends. */
BreitDataTable *breit_reader_add_table(BreitReader *reader, const char *name, const char *x_header,
                                       const char *y_header, GArray *positions);

void breit_data_table_free(BreitDataTable *table);

/* Adds one source of error, of the given sizes upwards and downwards, to value->error. A NaN is a
 * side that is not given. */
void breit_data_value_add_error(BreitDataValue *value, double up, double down);
