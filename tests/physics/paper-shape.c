#include "paper-shape.h"

#include "quadrature.h"

#include <float.h>
#include <math.h>

#define HBAR_C 0.1973269804L
#define PI 3.14159265358979323846264338327950288L

/* The ray leaves its threshold at −30°, halfway to the nearest pole that a barrier can have. */
#define ANGLE (PI / 6)
#define STEP 0.075L
#define MARGIN 76

typedef struct {
    BreitChannel channel;
    long double gap, threshold; /* M² − threshold, and the threshold */
    long double width, strength;
    size_t count;
    Complex *x, *weight; /* along the ray; the weight holds Im Σ/π */
} Decay;

struct PaperShape {
    BreitLine line;
    long double mass_squared, threshold, width;
    long double size; /* 1/Z where a dispersive line's width is given */
    BreitEstimate z;
    size_t count;
    Decay decays[BREIT_MAX_CHANNELS];
};

static Complex gamma_of(const Decay *decay, BreitSpin spin, Complex above)
{
    const BreitChannel *channel = &decay->channel;
    long double product = (long double)channel->m1 * channel->m2, xi = channel->chirality;
    Complex s = decay->threshold + above, root = csqrtl(s);
    Complex kallen_root = csqrtl(above) * csqrtl(above + 4 * product);
    Complex gamma = kallen_root / (s * root), q = kallen_root / (2 * root);

    if (channel->type == BREIT_CHANNEL_FERMIONS && spin == BREIT_SPIN_ZERO)
        return gamma * (above + 2 * product * (1 - xi));
    if (channel->type == BREIT_CHANNEL_FERMIONS)
        return gamma * (3 * (above + 2 * product * (1 + xi)) - 4 * q * q);
    for (int r = 1; r < channel->threshold_power; r++)
        gamma *= 2 * q;
    Complex z = q * q * (channel->radius / HBAR_C) * (channel->radius / HBAR_C);
    if (channel->threshold_power == 3)
        return gamma / (1 + z);
    return channel->threshold_power == 5 ? gamma / (9 + 3 * z + z * z) : gamma;
}

static Complex damping_of(const PaperShape *shape, Complex s)
{
    Complex factor = 1, base = 2 * shape->line.mass * csqrtl(s) / (s + shape->mass_squared);
    for (int n = 0; n < shape->line.convergence_index; n++)
        factor *= base;
    return factor;
}

static gboolean damps_width(const BreitLine *line)
{
    return line->shape == BREIT_SHAPE_DISPERSIVE || line->damping == BREIT_DAMPING_WIDTH;
}

/* √s Γ(s), continued. */
static Complex absorption(const PaperShape *shape, const Decay *decay, Complex above)
{
    Complex s = decay->threshold + above;
    return decay->strength * csqrtl(s) * gamma_of(decay, shape->line.spin, above) *
           (damps_width(&shape->line) ? damping_of(shape, s) : 1);
}

static void lay_ray(const PaperShape *shape, Decay *decay)
{
    const BreitChannel *channel = &decay->channel;
    long double scales[] = {fabsl(decay->gap), decay->threshold, 4.0L * channel->m1 * channel->m2,
                            channel->radius > 0 ? powl(HBAR_C / channel->radius, 2) : 0};
    long double least = shape->mass_squared, most = 1e10L * least;
    for (size_t i = 0; i < G_N_ELEMENTS(scales); i++) {
        least = scales[i] > 0 ? fminl(least, scales[i]) : least;
        most = fmaxl(most, scales[i]);
    }
    long double from = logl(least) - MARGIN;
    decay->count = (size_t)((logl(most) + MARGIN - from) / STEP);
    decay->x = g_new(Complex, 2 * decay->count);
    decay->weight = decay->x + decay->count;
    Complex direction = cexpl(-I * ANGLE);
    for (size_t k = 0; k < decay->count; k++) {
        decay->x[k] = direction * expl(from + STEP * k);
        decay->weight[k] = STEP / PI * decay->x[k] * absorption(shape, decay, decay->x[k]);
    }
}

/* (Σ(a) − Σ(b))/(a − b) on the physical sheet, for points on or above the real axis. */
static Complex quotient(const Decay *decay, Complex a, Complex b)
{
    Complex sum = 0;
    for (size_t k = 0; k < decay->count; k++) {
        Complex divisor = (decay->x[k] - a) * (decay->x[k] - b);
        sum += decay->weight[k] * conjl(divisor) /
               (creall(divisor) * creall(divisor) + cimagl(divisor) * cimagl(divisor));
    }
    return sum;
}

static Complex dispersive_sigma(const PaperShape *shape, const Decay *decay, Complex detuning)
{
    gboolean below = cimagl(detuning)<0, open = decay->gap> 0;
    Complex mirrored = below ? conjl(detuning) : detuning;
    Complex sigma = mirrored * quotient(decay, decay->gap + mirrored, decay->gap) +
                    (open ? I * absorption(shape, decay, decay->gap) : 0);
    if (below)
        sigma = conjl(sigma) + (open ? 2 * I * absorption(shape, decay, decay->gap + detuning) : 0);
    return shape->size * sigma;
}

Complex paper_shape_inverse(const PaperShape *shape, Complex detuning)
{
    Complex inverse = detuning;
    for (size_t i = 0; i < shape->count; i++) {
        const Decay *decay = &shape->decays[i];
        Complex above = decay->gap + detuning;
        if (shape->line.shape == BREIT_SHAPE_DISPERSIVE)
            inverse += dispersive_sigma(shape, decay, detuning);
        else if (shape->line.shape == BREIT_SHAPE_SILL)
            inverse += I * shape->line.mass * decay->width * csqrtl(above / decay->gap);
        else if (shape->line.shape == BREIT_SHAPE_CONSTANT)
            inverse += I * shape->line.mass * decay->width;
        else
            inverse += I * absorption(shape, decay, above);
    }
    return inverse;
}

long double paper_shape_slope(const PaperShape *shape, long double s)
{
    long double slope = 1;
    for (size_t i = 0; i < shape->count; i++) {
        long double above = s - shape->decays[i].threshold;
        slope += shape->size * creall(quotient(&shape->decays[i], above, above));
    }
    return slope;
}

static gboolean is_analytic(const PaperShape *shape)
{
    return shape->line.shape == BREIT_SHAPE_DISPERSIVE || shape->line.shape == BREIT_SHAPE_SILL;
}

/* Without Z. On the real axis Im Σ is summed directly, where the ray would leave rounding in it. */
static long double density_at(const PaperShape *shape, Point at)
{
    const BreitLine *line = &shape->line;
    long double detuning = (at.origin - shape->mass_squared) + at.offset, im = 0;
    if ((at.origin - shape->threshold) + at.offset <= 0)
        return 0;
    for (size_t i = 0; i < shape->count; i++) {
        const Decay *decay = &shape->decays[i];
        long double above = (at.origin - decay->threshold) + at.offset;
        if (line->shape == BREIT_SHAPE_CONSTANT)
            im += line->mass * decay->width;
        else if (above > 0 && line->shape == BREIT_SHAPE_SILL)
            im += line->mass * decay->width * sqrtl(above / decay->gap);
        else if (above > 0)
            im += shape->size * creall(absorption(shape, decay, above));
    }
    long double re = is_analytic(shape) ? creall(paper_shape_inverse(shape, detuning)) : detuning;
    gboolean damps_rho = line->shape == BREIT_SHAPE_RUNNING && !damps_width(line);
    return im / (PI * (re * re + im * im)) *
           (damps_rho ? creall(damping_of(shape, at.origin + at.offset)) : 1);
}

typedef struct {
    const PaperShape *shape;
    long double q2; /* NAN for ρ alone */
} Weighed;

static Precise weighed_density(Point at, gconstpointer data)
{
    const Weighed *weighed = data;
    long double weight = isnan(weighed->q2) ? 1 : -1 / (at.origin + at.offset + weighed->q2);
    return (Precise){weight * density_at(weighed->shape, at), 0};
}

static BreitEstimate integrate(const PaperShape *shape, long double q2)
{
    Range range = {.from = shape->threshold, .to = INFINITY, .far = 1e70L * shape->mass_squared};
    range_mark(&range, (Point){shape->mass_squared, 0}, shape->line.mass * shape->width / 10);
    for (size_t i = 0; i < shape->count; i++) {
        long double threshold = shape->decays[i].threshold;
        range_mark(&range, (Point){threshold, 0},
                   1e-9L * (threshold > 0 ? threshold : shape->mass_squared));
    }
    return precise_rounded(
        quadrature_integrate(&range, weighed_density, &(Weighed){shape, q2}, 1e-14));
}

static void add_decay(PaperShape *shape, BreitChannel channel, long double fraction)
{
    const BreitLine *line = &shape->line;
    long double sum = (long double)channel.m1 + channel.m2;
    Decay decay = {channel, (line->mass - sum) * (line->mass + sum), sum * sum,
                   .width = fraction * line->width};
    gboolean open = sum < line->mass * (1 - 2 * DBL_EPSILON);
    if (!open && line->shape != BREIT_SHAPE_DISPERSIVE)
        return;

    if (line->width_from_couplings) {
        /* The paper's width at any mass that is open gives Γ/γ for its own vertex. */
        long double g2 = channel.g * channel.g, g52 = channel.g5 * channel.g5;
        double probe = 2 * (double)fmaxl(sum, line->mass);
        decay.channel.chirality = (double)((g2 - g52) / (g2 + g52));
        Decay plain = decay;
        plain.channel.threshold_power = line->spin == BREIT_SPIN_ONE ? 3 : 1;
        plain.channel.radius = 0;
        decay.strength = paper_partial_width(&channel, line->spin, probe) /
                         creall(gamma_of(&plain, line->spin, (probe - sum) * (probe + sum)));
        decay.width = open ? decay.strength * creall(gamma_of(&plain, line->spin, decay.gap)) : 0;
    }
    if (open)
        decay.strength = decay.width / creall(gamma_of(&decay, line->spin, decay.gap));
    shape->width += decay.width;
    shape->threshold = fminl(shape->threshold, decay.threshold);
    shape->decays[shape->count++] = decay;
}

PaperShape *paper_shape_new(const BreitLine *line)
{
    PaperShape *shape = g_new(PaperShape, 1);
    *shape =
        (PaperShape){*line, (long double)line->mass * line->mass, INFINITY, .size = 1, .z = {1, 0}};
    long double fractions = 0;
    for (size_t i = 0; i < line->channel_count; i++)
        fractions += line->channels[i].fraction;
    for (size_t i = 0; i < line->channel_count; i++)
        add_decay(shape, line->channels[i], line->channels[i].fraction / fractions);

    if (!is_analytic(shape))
        shape->z = breit_estimate_ratio((BreitEstimate){1, 0}, integrate(shape, NAN));
    if (line->shape != BREIT_SHAPE_DISPERSIVE)
        return shape;

    for (size_t i = 0; i < shape->count; i++)
        lay_ray(shape, &shape->decays[i]);
    long double slope = paper_shape_slope(shape, shape->mass_squared);
    long double z = line->width_from_couplings ? 1 / slope : 2 - slope;
    shape->z = (BreitEstimate){(double)z, 4 * DBL_EPSILON * fabs((double)z)};
    shape->size = line->width_from_couplings ? 1 : 1 / z;
    return shape;
}

void paper_shape_free(PaperShape *shape)
{
    for (size_t i = 0; i < shape->count; i++)
        g_free(shape->decays[i].x);
    g_free(shape);
}

long double paper_shape_threshold(const PaperShape *shape)
{
    return shape->threshold;
}

double paper_shape_growth(const PaperShape *shape)
{
    /* As far out as the powers of s in Im Σ stay finite. */
    long double far = powl(10, MIN(200, LDBL_MAX_10_EXP / 6)) * shape->mass_squared;
    long double sums[2] = {0, 0};
    for (size_t i = 0; i < 2 * shape->count; i++)
        sums[i % 2] += creall(absorption(shape, &shape->decays[i / 2], (i % 2 ? 10 : 1) * far));
    return (double)log10l(sums[1] / sums[0]);
}

BreitEstimate paper_shape_z(const PaperShape *shape)
{
    return shape->z;
}

static BreitEstimate normalized(const PaperShape *shape, BreitEstimate value)
{
    BreitEstimate z = is_analytic(shape) ? (BreitEstimate){1, 4 * DBL_EPSILON} : shape->z;
    return (BreitEstimate){z.value * value.value,
                           z.value * value.error + z.error * fabs(value.value)};
}

BreitEstimate paper_shape_rho(const PaperShape *shape, double s)
{
    return normalized(shape, (BreitEstimate){(double)density_at(shape, (Point){s, 0}), 0});
}

BreitEstimate paper_shape_spacelike(const PaperShape *shape, double q2)
{
    if (!is_analytic(shape))
        return normalized(shape, integrate(shape, q2));
    Complex inverse = paper_shape_inverse(shape, -q2 - shape->mass_squared);
    return normalized(shape, (BreitEstimate){(double)(1 / creall(inverse)), 0});
}
