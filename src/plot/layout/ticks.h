/* Round values along an axis, and their labels. Private to plot/. */
#pragma once

#include "plot/figure.h"
#include "plot/layout/geometry.h"

typedef struct {
    double value;
    gboolean major;
    char label[40]; /* markup; empty if it has none */
} BreitTick;

/* A label reads (value − offset) / 10^exponent. */
typedef struct {
    GArray *ticks; /* of BreitTick, ascending */
    int exponent;
    double offset;
} BreitTicks;

/* As many as an axis `ems` long has room for. Labels stand side by side on a `level` axis. */
BreitTicks breit_ticks_choose(BreitSpan span, double ems, gboolean level, int preferred_exponent);
void breit_ticks_clear(BreitTicks *ticks);

/* The axis's label with its unit, and whatever the ticks leave out. Free the result. */
char *breit_ticks_axis_label(const BreitTicks *ticks, const BreitAxis *axis);

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(BreitTicks, breit_ticks_clear)
