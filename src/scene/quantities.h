/* The numbers that Breit computes from a scene, declared once for eval, scan and the window. */
#pragma once

#include "numerics/estimate.h"
#include "scene/scene.h"

G_BEGIN_DECLS

/* What a quantity needs beside the scene. */
typedef struct {
    const char *line;          /* "boson", "fermion" or "goldstone"; NULL for the boson */
    double s;                  /* GeV², for the quantities that need it */
    double tolerance;          /* BREIT_TOLERANCE_DRAFT or BREIT_TOLERANCE_PRECISE */
    gboolean with_data_errors; /* else the experimental errors stay 0 */
} BreitQuery;

typedef struct {
    BreitEstimate estimate; /* always finite */

    /* The rest is set where the quantity is an integral over measured cross sections. */
    gboolean from_data;
    double uncorrelated_error, correlated_error;
    double sqrt_s_min, sqrt_s_max;
    gsize rows_left_out;
} BreitResult;

typedef gboolean BreitQuantityFunc(const BreitScene *scene, const BreitQuery *query,
                                   BreitResult *result, GError **error);

/* estimates[i] at the boson's width widths[i] in GeV, from one rule. It leaves alone the points
 * that this rule does not serve, and those of width 0. */
typedef void BreitOverWidthsFunc(const BreitScene *scene, const BreitQuery *query, size_t count,
                                 const double *widths, BreitEstimate *estimates);

typedef enum {
    BREIT_QUANTITY_OF_LINE = 1 << 0,   /* it depends on the query's line */
    BREIT_QUANTITY_AT_S = 1 << 1,      /* it depends on the query's s */
    BREIT_QUANTITY_MOMENT = 1 << 2,    /* it is a Δa, to be held against the measured difference */
    BREIT_QUANTITY_RATIO = 1 << 3,     /* 1 means no effect */
    BREIT_QUANTITY_OF_ZPRIME = 1 << 4, /* it depends on ε */
} BreitQuantityFlags;

typedef struct {
    const char *name;        /* "amu-ratio" */
    const char *symbol;      /* plain text: "Z", "∫ρ ds" */
    const char *unit;        /* "GeV^-2"; "" for a pure number */
    const char *description; /* N_() */
    BreitQuantityFlags flags;
    int exponent; /* the power of ten in which it is usually quoted, or 0 */

    /* One of the two is set; call it through breit_quantity_evaluate(). */
    BreitQuantityFunc *compute;
    BreitEstimate (*constant)(void);
    BreitOverWidthsFunc *over_widths; /* a quicker way for a scan, or NULL */

    /* For an axis: LaTeX, in which \ell stands for the lepton. Without it, the symbol is typeset.
     */
    const char *math;
} BreitQuantity;

/* NULL past the last. */
const BreitQuantity *breit_quantity_at(guint index);

/* In any letter case. The error suggests the nearest name. */
const BreitQuantity *breit_quantity_find(const char *name, GError **error);

/* Safe on any thread. A quantity refuses only for causes that concern it. */
gboolean breit_quantity_evaluate(const BreitQuantity *quantity, const BreitScene *scene,
                                 const BreitQuery *query, BreitResult *result, GError **error);

G_END_DECLS
