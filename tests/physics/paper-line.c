#include "paper-line.h"

#include "stretches.h"

#include <math.h>

static double kallen(double a, double b, double c)
{
    return a * a + b * b + c * c - 2 * (a * b + a * c + b * c);
}

/* At s = origin + offset. λ is written as a product, or it would have no digits at threshold. */
static long double gamma_of(const BreitChannel *channel, BreitSpin spin, long double origin,
                            long double offset)
{
    long double m1 = channel->m1, m2 = channel->m2, xi = channel->chirality;
    long double s = origin + offset, root = sqrtl(s),
                above = (origin - (m1 + m2) * (m1 + m2)) + offset;
    long double lambda = above * (above + 4 * m1 * m2);
    if (above <= 0)
        return 0;
    long double common = sqrtl(lambda) / (s * root);

    switch (channel->type) {
    case BREIT_CHANNEL_SCALARS:
        for (int r = 1; r < channel->threshold_power; r++)
            common *= sqrtl(lambda / s);
        return common;
    case BREIT_CHANNEL_FERMIONS:
        if (spin == BREIT_SPIN_ZERO)
            return common * (s - m1 * m1 - m2 * m2 - 2 * xi * m1 * m2);
        return common / s * (-lambda + 3 * s * (s - m1 * m1 - m2 * m2 + 2 * m1 * m2 * xi));
    case BREIT_CHANNEL_FERMION_SCALAR:
        return common * (s + m1 * m1 - m2 * m2 + 2 * xi * m1 * root);
    default:
        return common * (lambda + 3 * m2 * m2 * (s + m1 * m1 - m2 * m2 - 2 * xi * m1 * root));
    }
}

double paper_partial_width(const BreitChannel *channel, BreitSpin spin, double mass)
{
    double m1 = channel->m1, m2 = channel->m2, s = mass * mass;
    double g2 = channel->g * channel->g, g52 = channel->g5 * channel->g5;
    double lambda = kallen(s, m1 * m1, m2 * m2);
    double sum = (m1 + m2) * (m1 + m2), difference = (m1 - m2) * (m1 - m2);
    double plus = (mass + m1) * (mass + m1) - m2 * m2, minus = (mass - m1) * (mass - m1) - m2 * m2;
    double common = channel->symmetry * sqrt(lambda) / (G_PI * s * mass);

    switch (channel->type) {
    case BREIT_CHANNEL_SCALARS:
        return spin == BREIT_SPIN_ZERO ? common * g2 / 8 : common * lambda * g2 / (24 * s);
    case BREIT_CHANNEL_FERMIONS:
        if (spin == BREIT_SPIN_ZERO)
            return common / 4 * (g2 * (s - sum) + g52 * (s - difference));
        return common / (12 * s) *
               (g2 * (2 * s + sum) * (s - difference) + g52 * (2 * s + difference) * (s - sum));
    case BREIT_CHANNEL_FERMION_SCALAR:
        return common / 16 * (g2 * plus + g52 * minus);
    default:
        return common / (16 * m2 * m2) *
               (g2 * (lambda + 3 * m2 * m2 * minus) + g52 * (lambda + 3 * m2 * m2 * plus));
    }
}

PaperLine paper_line(const BreitLine *line)
{
    PaperLine prepared = {.line = breit_line_with_width(line, breit_line_width(line))};
    for (size_t i = 0; i < line->channel_count; i++) {
        double width = breit_line_partial_width(line, i);
        if (width > 0)
            prepared.strength[i] = width / gamma_of(&prepared.line.channels[i], line->spin,
                                                    (long double)line->mass * line->mass, 0);
    }
    return prepared;
}

long double paper_line_rho(const PaperLine *prepared, Point at)
{
    long double origin = at.origin, offset = at.offset;
    const BreitLine *line = &prepared->line;
    long double m = line->mass, s = origin + offset, root = sqrtl(s), width = 0, damping = 1;
    long double detuning = (origin - m * m) + offset;
    for (size_t i = 0; i < line->channel_count; i++)
        if (prepared->strength[i] > 0)
            width +=
                prepared->strength[i] * gamma_of(&line->channels[i], line->spin, origin, offset);
    for (int n = 0; n < line->convergence_index; n++)
        damping *= 2 * m * root / (s + m * m);
    if (line->damping == BREIT_DAMPING_WIDTH) {
        width *= damping;
        damping = 1;
    }
    if (!(width > 0))
        return 0;
    long double energy = line->spin == BREIT_SPIN_HALF ? m : root;
    return damping / G_PI * energy * width / (detuning * detuning + energy * root * width * width);
}

double paper_rho(const BreitLine *line, double origin, double offset)
{
    PaperLine prepared = paper_line(line);
    return (double)paper_line_rho(&prepared, (Point){origin, offset});
}

typedef struct {
    PaperLine prepared;
    long double origin;
    double direction;
    PaperFunction f;
    gconstpointer data;
} Side;

static double side_integrand(double log_distance, void *data)
{
    const Side *side = data;
    double distance = exp(log_distance), offset = side->direction * distance;
    double weight =
        distance * (double)paper_line_rho(&side->prepared, (Point){side->origin, offset});
    if (weight == 0 || side->f == NULL)
        return weight;
    return weight * side->f((double)(side->origin + offset), side->data);
}

static void add_side(Side side, double direction, double length, double *scale, BreitEstimate *sum)
{
    /* From 1e-40 M² to 1e100 M², in steps that widen where the integrand has died out. */
    static const double decades[] = {-40, -26, -20, -16, -13, -10, -7, -4, -2, 0,  2,
                                     4,   8,   13,  20,  28,  36,  46, 56, 66, 100};
    double points[G_N_ELEMENTS(decades) + 1];
    size_t count = 0;
    for (; count < G_N_ELEMENTS(decades); count++) {
        points[count] = 2 * log(side.prepared.line.mass) + decades[count] * G_LN10;
        if (points[count] >= log(length)) {
            points[count++] = log(length);
            break;
        }
    }
    side.direction = direction;
    *sum =
        breit_estimate_sum(*sum, stretches_integrate(side_integrand, &side, count, points, scale));
}

static int compare_long_doubles(const void *a, const void *b)
{
    long double x = *(const long double *)a, y = *(const long double *)b;
    return (x > y) - (x < y);
}

BreitEstimate paper_convolve(const BreitLine *line, PaperFunction f, gconstpointer data)
{
    Side side = {.prepared = paper_line(line), .f = f, .data = data};
    long double origins[BREIT_MAX_CHANNELS + 1] = {(long double)line->mass * line->mass};
    size_t count = 1;
    for (size_t i = 0; i < line->channel_count; i++) {
        long double sum = (long double)line->channels[i].m1 + line->channels[i].m2;
        if (side.prepared.strength[i] > 0)
            origins[count++] = sum * sum;
    }
    qsort(origins, count, sizeof *origins, compare_long_doubles);

    BreitEstimate sum = {0, 0};
    double scale = 0;
    for (size_t i = count; i-- > 0;) {
        side.origin = origins[i];
        double above = i + 1 < count ? (double)(origins[i + 1] - origins[i]) / 2 : INFINITY;
        if (above > 0)
            add_side(side, +1, above, &scale, &sum);
        if (i > 0 && origins[i] > origins[i - 1])
            add_side(side, -1, (double)(origins[i] - origins[i - 1]) / 2, &scale, &sum);
    }
    return sum;
}

/* The power of s in ρ, between s and ten times s. */
static long double power_at(const PaperLine *line, long double s)
{
    return log10l(paper_line_rho(line, (Point){10 * s, 0}) / paper_line_rho(line, (Point){s, 0}));
}

Range paper_line_range(const PaperLine *prepared)
{
    const BreitLine *line = &prepared->line;
    long double mass_squared = (long double)line->mass * line->mass;
    Range range = {.from = mass_squared, .to = INFINITY, .far = 1e100L * mass_squared};
    range_mark(&range, (Point){mass_squared, 0}, line->mass * line->width / 10);
    for (size_t i = 0; i < line->channel_count; i++) {
        long double sum = (long double)line->channels[i].m1 + line->channels[i].m2;
        if (!(prepared->strength[i] > 0))
            continue;
        range.from = fminl(range.from, sum * sum);
        range_mark(&range, (Point){sum * sum, 0}, 1e-3L * (sum > 0 ? sum * sum : mass_squared));
    }

    long double last_power = power_at(prepared, range.far);
    while (range.far > 1e3L * mass_squared &&
           fabsl(power_at(prepared, range.far / 100) - last_power) < 0.01L)
        range.far /= 100;
    return range;
}

static Precise density(Point at, gconstpointer line)
{
    return (Precise){paper_line_rho(line, at), 0};
}

Quadrature *paper_line_quadrature(const PaperLine *line, const Range *range)
{
    return quadrature_new(range, density, line, 1e-13, 1e-12);
}

BreitEstimate paper_line_area(const PaperLine *line)
{
    Range range = paper_line_range(line);
    return precise_rounded(quadrature_integrate(&range, density, line, 1e-14));
}
