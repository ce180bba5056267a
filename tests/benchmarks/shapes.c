/* A loop with a dispersive boson, in units of the same loop with a running width. */

#include "support/examples.h"
#include "timing.h"

#include <stdio.h>

#define ALLOWED 10

typedef struct {
    BreitLoop loop;
    double tolerance;
} Point;

static void compute(gpointer data)
{
    const Point *point = data;
    amu_of(&point->loop, point->tolerance);
}

static double compare(const char *name, BreitLoop loop, double tolerance)
{
    Point running = {loop, tolerance}, dispersive = running;
    dispersive.loop.boson.shape = BREIT_SHAPE_DISPERSIVE;
    double unit = best_seconds(compute, &running),
           ratio = best_seconds(compute, &dispersive) / unit;
    printf("  %-14s at %.0e: %4.1f times %7.3f ms\n", name, tolerance, ratio, 1e3 * unit);
    return ratio;
}

int main(void)
{
    BreitLine simple =
        broad_line(BREIT_SPIN_ONE, 1, 0.2, channel_of(BREIT_CHANNEL_FERMIONS, 0.4, 0.4, 1));
    BreitLine barrier =
        broad_line(BREIT_SPIN_ONE, 0.775, 0.147, channel_of(BREIT_CHANNEL_SCALARS, 0.14, 0.14, 1));
    barrier.channels[0].radius = 1;

    double worst = 0;
    for (int precise = 0; precise < 2; precise++) {
        double tolerance = precise ? PRECISE : DRAFT;
        worst = fmax(worst, compare("simple Z′", muon_loop(simple, 1, 0), tolerance));
        worst =
            fmax(worst, compare("two channels", muon_loop(two_channel_boson(), 1, 0), tolerance));
        worst = fmax(worst, compare("with a barrier", muon_loop(barrier, 1, 0), tolerance));
        worst = fmax(worst, compare("fully broad", fully_broad_loop(), tolerance));
    }
    printf("a dispersive loop costs at most %.1f running ones; the aim is %d\n", worst, ALLOWED);
    return 0;
}
