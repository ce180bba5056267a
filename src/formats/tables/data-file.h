/* The tables of a data file. Its format yields grids of cells (read/), one step guesses the role of
 * each column (guess/), and a grid with roles gives points (grid/). */
#pragma once

#include "formats/tables/guess/table.h"

/* Immutable, so any thread may read it. */
typedef struct {
    char *name;         /* for messages */
    const char *format; /* for people, to be passed through gettext: "HEPData CSV" */
    GPtrArray *grids;   /* of BreitGrid, in the file's order */
    GPtrArray *tables;  /* of BreitDataTable; at least one */
    GPtrArray *unread;  /* the names of its parts that make no grid */
    GPtrArray *notes;   /* sentences on what was passed over */
    GString *texts;     /* of the grids */
} BreitDataFile;

/* Tells the formats apart by content, in any encoding that breit_text_decode() knows, and packed or
 * not. Errors name the file, and the line where there is one. `others`, unless it is NULL, gains
 * the paths of the further files that were wanted, as new strings. */
BreitDataFile *breit_data_file_read_all(const char *path, GPtrArray *others,
                                        GCancellable *cancellable, GError **error);
BreitDataFile *breit_data_file_read(const char *path, GCancellable *cancellable, GError **error);
BreitDataFile *breit_data_file_parse(const void *bytes, gsize size, const char *name,
                                     GCancellable *cancellable, GError **error);

/* The rows of a file's first table that have an x and a y, as an array of BreitDataPoint in the
 * file's order and units. A bin's x is its centre. A guess that is in doubt is refused. */
GArray *breit_data_file_read_points(const char *path, GError **error);

BreitDataFile *breit_data_file_ref(BreitDataFile *file);
void breit_data_file_unref(BreitDataFile *file);

/* The table that `wanted` stands for, in any letter case: its id or number, or else, if just one
 * table has it, its name without the unit, its title or a part of that between commas. Or NULL. */
const BreitDataTable *breit_data_file_find(const BreitDataFile *file, const char *wanted);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(BreitDataFile, breit_data_file_unref)
