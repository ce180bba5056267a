/* What the readers of all formats share. A reader turns text into grids, and interprets nothing. */
#pragma once

#include "formats/tables/grid/grid.h"
#include "formats/tables/read/folder.h"

typedef struct {
    const char *text;
    const char *name;    /* of the text, for messages */
    BreitFolder *folder; /* where the files that it names lie; NULL if it may name none */
    GPtrArray *grids;    /* of BreitGrid */
    GString *texts;      /* of all their cells */
    GPtrArray *unread;   /* the names of what no grid can hold */
    GPtrArray *notes;
    GCancellable *cancellable;
    gsize rows, cells;
    guint steps;
    GError *error; /* the first failure, which ends the reading */
} BreitReader;

/* Each format has a test of the text, and a reader that adds grids or sets reader->error. */
gboolean breit_yoda_recognize(const char *text);
void breit_yoda_read(BreitReader *reader);
gboolean breit_hepdata_yaml_recognize(const char *text);
void breit_hepdata_yaml_read(BreitReader *reader);
gboolean breit_hepdata_json_recognize(const char *text);
void breit_hepdata_json_read(BreitReader *reader);
gboolean breit_hepdata_csv_recognize(const char *text);
void breit_hepdata_csv_read(BreitReader *reader);
gboolean breit_pdg_recognize(const char *text);
void breit_pdg_read(BreitReader *reader);
gboolean breit_lists_recognize(const char *text);
void breit_lists_read(BreitReader *reader);
gboolean breit_latex_recognize(const char *text);
void breit_latex_read(BreitReader *reader);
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

/* The functions below count against the limits. Past one, they still do their work or nothing at
 * all, and the reading ends. */

/* A new grid without columns, owned by the reader. */
BreitGrid *breit_reader_add_grid(BreitReader *reader, const char *name, const char *title);

#define BREIT_ROLE_UNKNOWN BREIT_N_ROLES

/* A column under a header, with the role that the format states or BREIT_ROLE_UNKNOWN. It shares
 * `entries` if those are given. */
BreitColumn *breit_reader_add_column(BreitReader *reader, BreitGrid *grid, const char *header,
                                     BreitRole role, GArray *entries);

/* Adds a row of these cells, and columns without headers as far as they need them. Without
 * `cells`, the row has `count` empty ones. */
void breit_reader_add_row(BreitReader *reader, BreitGrid *grid, const char *const *cells,
                          guint count, guint line);

/* Keeps a cell's text, to be put into one or more columns. */
BreitEntry breit_reader_keep(BreitReader *reader, const char *text, guint line);
void breit_reader_put(BreitReader *reader, GArray *entries, guint row, BreitEntry entry);
