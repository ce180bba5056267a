/* The tables of a data file as the file has them: in its order and in its units. */
#pragma once

#include "formats/error.h"

#define BREIT_DATA_MAX_BYTES ((gsize)64 * 1024 * 1024)
#define BREIT_DATA_MAX_ROWS 1000000
#define BREIT_DATA_MAX_DEPTH 32
#define BREIT_DATA_MAX_COLUMNS 1024
#define BREIT_DATA_MAX_TABLES 10000

/* NaN stands for whatever the file leaves out. */
typedef struct {
    double x, low, high;
    guint line;
} BreitDataPosition;

typedef struct {
    double y;
    double error; /* each source symmetrized, and the sources added in quadrature */
} BreitDataValue;

/* What low and high are. */
typedef enum {
    BREIT_DATA_EXTENT_EDGES,  /* the file calls them the edges of bins */
    BREIT_DATA_EXTENT_ERRORS, /* they come from errors of x, which may or may not be half bins */
} BreitDataExtent;

typedef struct {
    char *id;                  /* unique in the file: its name, or else its number from 1 */
    char *name;                /* "d01-x01-y01", or a column's header; may be empty */
    char *title;               /* whatever else tells it from the others; may be empty */
    char *x_header, *y_header; /* such as "SQRT(S) [GEV]"; may be empty */
    BreitDataExtent extent;
    GArray *positions; /* of BreitDataPosition; tables may share it */
    GArray *values;    /* of BreitDataValue, as many */
    GError *fault;     /* why this table cannot be used, though others may; or NULL */
} BreitDataTable;

/* Immutable, so any thread may read it. */
typedef struct {
    char *name;         /* for messages */
    const char *format; /* for people, to be passed through gettext: "HEPData CSV" */
    GPtrArray *tables;  /* of BreitDataTable; at least one */
    GPtrArray *notes;   /* sentences on what was passed over or assumed */
} BreitDataFile;

/* Reads HEPData's CSV and YAML, YODA scatters, the PDG's table of R and plain columns, telling them
 * apart by content, in any encoding that breit_text_decode() knows. Errors name the file, and the
 * line where there is one. */
BreitDataFile *breit_data_file_read(const char *path, GCancellable *cancellable, GError **error);
BreitDataFile *breit_data_file_parse(const void *bytes, gsize size, const char *name,
                                     GCancellable *cancellable, GError **error);

/* NaN stands for whatever the file leaves out. */
typedef struct {
    double x, low, high;
    double y, error;
    guint line;
} BreitDataPoint;

/* The rows of a file's first table that have an x and a y, as an array of BreitDataPoint in the
 * file's order and units. A bin's x is its centre. */
GArray *breit_data_file_read_points(const char *path, GError **error);

BreitDataFile *breit_data_file_ref(BreitDataFile *file);
void breit_data_file_unref(BreitDataFile *file);

/* The table that `wanted` stands for, in any letter case: its id or number, or else, if just one
 * table has it, its name without the unit, its title or a part of that between commas. Or NULL. */
const BreitDataTable *breit_data_file_find(const BreitDataFile *file, const char *wanted);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(BreitDataFile, breit_data_file_unref)
