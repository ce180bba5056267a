/*
 * With x = s′ − threshold and G = Im Σ, the integrand is analytic in u = ln x up to the negative
 * axis, |Im u| < π, but for its pole at x = a. So the trapezoidal rule of step h converges like
 * exp(−2π²/h), once the pole's own part is added in closed form:
 *
 *   Σ(a) = (h/π) Σ_k x_k G(x_k)/(x_k − a) + G(a) [cot(π ln(a/x_0)/h) + i].
 *
 * One table thus serves every s, real or complex, at all scales. Next to a node the two terms
 * would cancel, so there are three grids, a third of a step apart. One of them keeps a sixth of a
 * step from both points of a difference.
 */

#include "physics/shapes/dispersion.h"

#include "numerics/vectorize.h"
#include "physics/shapes/barrier.h"

#include <math.h>

#define GRIDS 3

/* In units of M². Squares of the distances must stay normal numbers. */
#define LOWEST_NODE 1e-135
#define HIGHEST_NODE 1e95

struct BreitDispersion {
    const BreitShape *shape;
    const BreitShapeChannel *channel;
    double accuracy; /* relative to the sum of the terms' moduli */
    double strip;    /* the |Im u| up to which G is analytic */
    double step;
    double beyond; /* bounds what the table's end cuts from a difference quotient */
    size_t count;  /* of each grid */
    double *x, *weight;
};

/* A real point, with its place among the nodes in steps. */
typedef struct {
    double above, im, phase;
} Point;

static void fill_im(const BreitDispersion *self, const BreitNodes *nodes, double *im)
{
    double root[BREIT_PANEL_NODES];
    for (size_t i = 0; i < nodes->count; i++) {
        root[i] = sqrt(fabs(nodes->x[i]));
        im[i] = 0;
    }
    breit_running_width_add(self->shape, self->channel, nodes, root, im);
    for (size_t i = 0; i < nodes->count; i++)
        im[i] = nodes->x[i] > 0 ? im[i] * root[i] : 0;
}

double breit_dispersion_im(const BreitDispersion *self, double above)
{
    double s = self->channel->threshold + above, im;
    fill_im(self, &(BreitNodes){1, self->channel->threshold, &above, &s}, &im);
    return im;
}

static double complex im_continued(const BreitDispersion *self, double complex above)
{
    return csqrt(self->channel->threshold + above) *
           breit_running_width_continued(self->shape, self->channel, above);
}

static void fill_grid(BreitDispersion *self, size_t grid, double first)
{
    double threshold = self->channel->threshold;
    double *x = self->x + grid * self->count, *weight = self->weight + grid * self->count;
    for (size_t start = 0; start < self->count; start += BREIT_PANEL_NODES) {
        size_t count = MIN(BREIT_PANEL_NODES, self->count - start);
        double s[BREIT_PANEL_NODES];
        for (size_t i = 0; i < count; i++) {
            double place = first + (double)(start + i) + (double)grid / GRIDS;
            x[start + i] = self->shape->mass_squared * exp(self->step * place);
            s[i] = threshold + x[start + i];
        }
        fill_im(self, &(BreitNodes){count, threshold, x + start, s}, weight + start);
    }
    for (size_t k = 0; k < self->count; k++)
        weight[k] *= self->step / G_PI * x[k];
}

BreitDispersion *breit_dispersion_new(const BreitShape *shape, const BreitShapeChannel *channel)
{
    BreitDispersion *self = g_new(BreitDispersion, 1);
    int wave = breit_channel_barrier_wave(&channel->channel);
    double accuracy = fmax(1e-3 * shape->tolerance, 1e-14);

    /* A barrier's poles leave the negative axis. Those on it are of an order that grows with n. */
    double strip = G_PI / (1 + wave);
    double step = 2 * G_PI * strip / (9 + 2 * shape->convergence_index - log(accuracy));

    /* At both ends the terms fall at least like a square root. */
    double unit = shape->mass_squared, threshold = channel->threshold;
    double least = fmin(fmin(unit, fabs(unit - threshold)), breit_shape_channel_scale(channel));
    double most =
        fmax(fmax(unit, threshold), wave > 0 ? breit_channel_barrier_scale(&channel->channel) : 0);
    double margin = 0.01 * accuracy * accuracy;
    least = fmax(margin * (threshold > 0 ? fmin(least, threshold) : least) / unit, LOWEST_NODE);
    most = fmin(most / margin / unit, HIGHEST_NODE);

    double first = floor(log(least) / step);
    size_t count = (size_t)(ceil(log(most) / step) - first);
    *self = (BreitDispersion){shape, channel, accuracy, strip, step, .count = count};
    self->x = g_new(double, count *GRIDS * 2);
    self->weight = self->x + count * GRIDS;
    for (size_t grid = 0; grid < GRIDS; grid++)
        fill_grid(self, grid, first);
    self->beyond = 2 * breit_dispersion_im(self, most * unit) / (most * unit);
    return self;
}

void breit_dispersion_free(BreitDispersion *self)
{
    if (self != NULL)
        g_free(self->x);
    g_free(self);
}

static Point point_at(const BreitDispersion *self, double above, double im)
{
    return (Point){above, im, above > 0 ? log(above / self->shape->mass_squared) / self->step : 0};
}

/* From the nearest node of a grid, in steps. A point below the threshold is far from all. */
static double displacement(Point point, size_t grid)
{
    double phase = point.phase - (double)grid / GRIDS;
    return point.above > 0 ? phase - rint(phase) : 0.5;
}

static size_t choose_grid(Point a, Point b)
{
    size_t best = 0;
    double widest = 0;
    for (size_t grid = 0; grid < GRIDS; grid++) {
        double room = MIN(fabs(displacement(a, grid)), fabs(displacement(b, grid)));
        if (room > widest) {
            widest = room;
            best = grid;
        }
    }
    return best;
}

static double pole_part(Point point, size_t grid)
{
    return point.above > 0 ? point.im / tan(G_PI * displacement(point, grid)) : 0;
}

/* Σ weight/((x − a)(x − b)), and the sum of the moduli. */
BREIT_VECTORIZED
static double quotient_sum(const BreitDispersion *self, size_t grid, double a, double b,
                           double *modulus)
{
    const double *x = self->x + grid * self->count, *weight = self->weight + grid * self->count;
    size_t count = self->count;
    double sum = 0, moduli = 0;
#pragma omp simd reduction(+ : sum, moduli)
    for (size_t k = 0; k < count; k++) {
        double term = weight[k] / ((x[k] - a) * (x[k] - b));
        sum += term;
        moduli += fabs(term);
    }
    *modulus = moduli;
    return sum;
}

void breit_dispersion_add(const BreitDispersion *self, const BreitNodes *nodes, double origin,
                          double size, BreitShapeTerms *terms)
{
    double threshold = self->channel->threshold, im[BREIT_PANEL_NODES];
    Point b = point_at(self, origin - threshold, breit_dispersion_im(self, origin - threshold));
    double at_origin[GRIDS];
    for (size_t grid = 0; grid < GRIDS; grid++)
        at_origin[grid] = pole_part(b, grid);
    fill_im(self, nodes, im);

    for (size_t i = 0; i < nodes->count; i++) {
        Point a = point_at(self, (nodes->anchor - threshold) + nodes->offset[i], im[i]);
        size_t grid = choose_grid(a, b);
        double distance = (nodes->anchor - origin) + nodes->offset[i], modulus;
        double quotient = quotient_sum(self, grid, a.above, b.above, &modulus);
        double phase_rounding = 16 * DBL_EPSILON * (1 + fabs(a.phase) + fabs(b.phase));

        terms->re[i] += size * (distance * quotient + (pole_part(a, grid) - at_origin[grid]));
        terms->im[i] += size * a.im;
        terms->error[i] += size * (fabs(distance) * (self->accuracy * modulus + self->beyond) +
                                   (self->accuracy + phase_rounding) * (a.im + b.im));
    }
}

BreitEstimate breit_dispersion_slope(const BreitDispersion *self, double above)
{
    Point point = point_at(self, above, breit_dispersion_im(self, above));
    size_t grid = choose_grid(point, point);
    double modulus, slope = quotient_sum(self, grid, above, above, &modulus);
    if (above > 0) {
        /* A step along the imaginary axis gives G′ without a difference. */
        double nudge = 1e-10 * fmin(above, self->shape->mass_squared);
        double derivative = cimag(im_continued(self, CMPLX(above, nudge))) / nudge;
        double cot = 1 / tan(G_PI * displacement(point, grid));
        slope += derivative * cot - point.im * (1 + cot * cot) * G_PI / (self->step * above);
    }
    double rounding = 16 * DBL_EPSILON * (1 + fabs(point.phase));
    return (BreitEstimate){slope, (self->accuracy + rounding) * modulus + self->beyond};
}

double complex breit_dispersion_continued(const BreitDispersion *self, double complex detuning)
{
    /* The physical sheet is worked out above the axis, and mirrored. */
    gboolean below = cimag(detuning) < 0;
    double complex distance = below ? conj(detuning) : detuning;
    double gap = self->shape->mass_squared - self->channel->threshold;
    double complex above = gap + distance, im = im_continued(self, above);
    double complex phase = clog(above / self->shape->mass_squared) / self->step;

    Point b = point_at(self, gap, breit_dispersion_im(self, gap));
    size_t grid = choose_grid((Point){.above = cabs(above), .phase = creal(phase)}, b);
    const double *x = self->x + grid * self->count, *weight = self->weight + grid * self->count;
    double re_sum = 0, im_sum = 0, height = cimag(above);
    for (size_t k = 0; k < self->count; k++) {
        double along = x[k] - creal(above);
        double term = weight[k] / (x[k] - gap) / (along * along + height * height);
        re_sum += term * along;
        im_sum += term;
    }

    double complex sigma = distance * CMPLX(re_sum, im_sum * height) - pole_part(b, grid);
    /* Nearer to the strip's edge the pole's part is below the accuracy, and G may be singular. */
    if (carg(above) < 0.9 * self->strip) {
        double complex turn = cexp(2 * G_PI * I * (phase - (double)grid / GRIDS));
        sigma += im * 2 * I * turn / (turn - 1); /* cot + i */
    }
    if (!below)
        return sigma;
    return conj(sigma) + (gap > 0 ? 2 * I * conj(im) : 0);
}
