/* The one scan: some quantities of a scene, over one variable or a grid of two. The command line,
 * curves and maps all use it. It alone knows about threads, cancelling and shared rules, and its
 * values do not depend on the number of threads. */
#pragma once

#include "scene/quantities.h"
#include "scene/variable.h"

#include <gio/gio.h>

G_BEGIN_DECLS

typedef struct {
    const BreitVariable *variable; /* NULL for the second axis of a curve */
    BreitSteps steps;
    const double *values; /* steps.count of them in place of the even ones, or NULL */
} BreitScanAxis;

/* Points are numbered with the second axis running fastest. All of it is borrowed. */
typedef struct {
    const BreitScene *scene;
    BreitQuery query;
    const BreitQuantity *const *quantities;
    guint quantity_count;
    BreitScanAxis axes[2];
    guint threads;             /* 0 for one on each core */
    GCancellable *cancellable; /* or NULL */
} BreitScan;

typedef struct {
    BreitEstimate estimate;
    GError *error; /* why there is none, or NULL */
} BreitScanCell;

typedef struct {
    size_t index;
    double at[2];               /* on each axis */
    double unit[2];             /* the GeV that M stands for there, on an axis in M; else 1 */
    const BreitScanCell *cells; /* one for each quantity */
} BreitScanPoint;

typedef struct {
    /* Gets each point once, on any thread and in no fixed order. */
    void (*take)(const BreitScanPoint *point, gpointer data);
    /* Told on the calling thread, some ten times a second, that the points below `end` are all
     * taken. FALSE stops the scan. It may be NULL. */
    gboolean (*reached)(size_t end, gpointer data);
    gpointer data;
} BreitScanReader;

size_t breit_scan_count(const BreitScan *scan);

/* FALSE if it was stopped or cancelled. */
gboolean breit_scan_run(const BreitScan *scan, const BreitScanReader *reader);

/* Fills values[quantity][point], with NAN where there is no answer. `cause`, unless NULL, is set to
 * the reason for the first of those. */
void breit_scan_collect(const BreitScan *scan, double *const *values, GError **cause);

G_END_DECLS
