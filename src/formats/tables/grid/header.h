/* What the header of a column says, in HEPData's capitals, in LaTeX, in Unicode or as a script's
 * variable name: "SQRT(S) [GEV]", "$\sqrt{s}$ (MeV)", "√s / GeV", "sigma_nb". */
#pragma once

#include <glib.h>

typedef enum {
    BREIT_MEANING_UNKNOWN,
    BREIT_MEANING_X, /* just "x" */
    BREIT_MEANING_S_OVER_M2,
    BREIT_MEANING_ENERGY, /* "E": some energy, which may or may not be √s */
    BREIT_MEANING_BEAM_ENERGY,
    BREIT_MEANING_SQRT_S,
    BREIT_MEANING_S,
    BREIT_MEANING_Y, /* just "y" or "value" */
    BREIT_MEANING_SIGMA,
    BREIT_MEANING_R,
    BREIT_MEANING_FORM_FACTOR, /* squared */
    BREIT_MEANING_RHO,         /* or anything else per unit s */
    BREIT_MEANING_PER_MASS,    /* dN/dm */
    BREIT_MEANING_COUNTS,
} BreitMeaning;

typedef enum {
    BREIT_UNIT_NONE,
    BREIT_UNIT_OTHER,
    BREIT_UNIT_ENERGY,         /* 10^shift GeV */
    BREIT_UNIT_ENERGY_SQUARED, /* (10^shift GeV)² */
    BREIT_UNIT_AREA,           /* 10^shift nb */
    BREIT_UNIT_RELATIVE,       /* 10^shift times the value */
} BreitUnitKind;

typedef struct {
    BreitUnitKind kind;
    int shift;
} BreitUnit;

typedef enum {
    BREIT_COLUMN_PLAIN,
    BREIT_COLUMN_INDEX, /* numbers the rows */
    BREIT_COLUMN_EDGE,  /* "… LOW" or "… HIGH" */
    BREIT_COLUMN_WIDTH, /* of a bin */
    BREIT_COLUMN_ERROR,
} BreitColumnRole;

typedef struct {
    BreitColumnRole role;
    BreitMeaning meaning; /* for an edge or an error, of what it belongs to */
    BreitUnit unit;
    int side;             /* of an edge or an error: +1 upper, −1 lower, 0 both */
    gboolean labelled;    /* "quantity: label", as Breit exports a curve */
    gboolean abbreviated; /* an error by a short form, like "errp" or "sigma(R)" */
} BreitHeader;

BreitHeader breit_header_parse(const char *text);

/* A unit on its own, with or without brackets. */
BreitUnit breit_unit_parse(const char *text);

/* What the label of an error says about its place among the others. */
typedef enum {
    BREIT_SOURCE_OTHER,
    BREIT_SOURCE_STAT_OR_SYS,
    BREIT_SOURCE_UNNAMED,      /* "error" */
    BREIT_SOURCE_SUBTOTAL,     /* "total syst.", "Total correlated" */
    BREIT_SOURCE_STAT_AND_SYS, /* "stat+sys" */
    BREIT_SOURCE_TOTAL,
} BreitSourceKind;

BreitSourceKind breit_source_kind(const char *label);

gboolean breit_meaning_is_abscissa(BreitMeaning meaning);
