/* Shorthands for the tests of src/figures. Each asserts that it succeeds. */
#pragma once

#include "figures/views.h"
#include "support/assert-close.h"

/* A built-in scene with assignments such as "boson.n=0", ended by NULL. */
BreitScene *load_scene(const char *name, ...) G_GNUC_NULL_TERMINATED;

void assign(BreitScene *scene, const char *assignment);

/* A figure that has no problem. */
BreitFigure *build_plot(const char *name, const BreitScene *scene);

/* The first series with this id. */
const BreitSeries *find_series(const BreitFigure *figure, const char *id);
const BreitCurve *find_curve(const BreitFigure *figure, const char *id);

/* A quantity of the scene's selected line, at full precision. */
double quantity_at(const BreitScene *scene, const char *name, double s);
double quantity(const BreitScene *scene, const char *name);

double curve_max(const BreitCurve *curve);

/* The trapezoid rule for ∫y dx, or ∫y d(x²) if `squared`. */
double curve_area(const BreitCurve *curve, gboolean squared);

/* The figure shows curves, a drawing or an explanation; no value is infinite, no text speaks of
 * "nan" or "inf", and it can be drawn. `context` goes into the failure's message. */
void assert_presentable(BreitFigure *figure, const char *context);
