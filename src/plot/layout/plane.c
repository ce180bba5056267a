#include "plot/layout/plane.h"

#include <math.h>

/* In frames from the frame. A line from further out than FARTHEST would miss it by rounding. */
#define FARTHEST 1e13
#define LOG_OF_ZERO (-1e6)

static double bounded_fraction(BreitSpan span, double value)
{
    if (!isfinite(value))
        return NAN;
    double fraction = breit_span_fraction(span, value);
    return span.log && value <= 0 ? LOG_OF_ZERO : CLAMP(fraction, -FARTHEST, FARTHEST);
}

double breit_plane_x(const BreitPlane *plane, double x)
{
    return plane->frame.x + plane->frame.width * bounded_fraction(plane->x, x);
}

double breit_plane_y(const BreitPlane *plane, double y)
{
    return plane->frame.y + plane->frame.height * (1 - bounded_fraction(plane->y, y));
}

void breit_path_add(GArray *path, double x, double y)
{
    BreitXy point = {x, y};
    g_array_append_val(path, point);
}

void breit_path_end(GArray *path)
{
    breit_path_add(path, NAN, NAN);
}
