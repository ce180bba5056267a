/* Curves that are a quantity against a variable. A plot declares them, and the scan does the rest.
 */
#pragma once

#include "figures/job.h"
#include "scene/scan.h"

typedef struct {
    const BreitQuantity *quantity;
    const BreitVariable *x; /* NULL for a level across the range, where there is nothing to vary */
    double s;               /* GeV², for a quantity that needs one while x is a key */
    BreitSampling sampling;

    /* Where it is evaluated: at the x of `like`; else at so many `points`, as by
     * breit_curve_new_grid(); else wherever it bends. */
    const BreitCurve *like;
    size_t points;
    double crowding;

    /* If not 0, and all the x of `like` would take longer, a job in haste gets a draft at some. */
    gint64 microseconds;
} BreitScanned;

/* The scan of a scene at the plots' tolerance, without its axes. */
BreitScan breit_job_prepare_scan(const BreitPlotJob *job, const BreitScene *scene,
                                 const BreitQuantity *const *quantity, double s);

/* Refuses a width that, once it is given, could not keep the closed channels that shape its line.
 */
gboolean breit_scene_can_vary(const BreitScene *scene, const BreitVariable *variable,
                              GError **error);

/* Readies a scene for a scan, so that it no longer depends on the variable's present value. A width
 * that follows the couplings keeps their fractions and chiralities. */
void breit_scene_leave_open(BreitScene *scene, const BreitVariable *variable);

/* All that tells one variable from another, as text for a key of the cache. */
char *breit_variable_to_text(const BreitVariable *variable);

/* With gaps where it has no answer; from the cache, if only x has changed. NULL if it has none
 * anywhere. */
BreitCurve *breit_job_scan_curve(BreitPlotJob *job, const BreitCase *item,
                                 const BreitScanned *scanned, GError **error);

/* The quantity as the case stands; NAN if it has no answer. */
double breit_job_evaluate(const BreitPlotJob *job, const BreitCase *item,
                          const BreitScanned *scanned, GError **error);

/* What dragging the dot sets, for a BreitDot; NULL where that cannot be set. The caller frees it.
 */
char *breit_variable_to_dot_key(const BreitVariable *variable, const BreitScene *scene);
const char *breit_variable_dot_suffix(const BreitVariable *variable);

/* As breit_job_mark_setting(), at the variable's present value. */
void breit_job_mark_variable(BreitPlotJob *job, const BreitCase *item, const BreitVariable *x,
                             double y);

/* The case's curve, with `name` and `remark` as for breit_job_add_case(), and its dot. Fails if the
 * present setting has no answer, after drawing what has one. */
gboolean breit_job_draw_scanned(BreitPlotJob *job, const BreitCase *item,
                                const BreitScanned *scanned, const char *name, const char *remark,
                                GError **error);
