/*
 * Eq. (amu_rho_F) as the four-fold integral that it is, with ρ₁ = ρ₂/√t = ρ_F and with the sign of
 * √t flipped in Δ_t too. It is worked out twice, on different nodes, to get its error.
 */

#include "pair-sums.h"
#include "paper-line.h"

#include <float.h>
#include <math.h>

/* How far the rules go beyond the loop's scales, where its logarithms spoil their end panels. */
#define MARGIN 1e18L

static const double TABLE_STEP[ORDER_COUNT] = {0.2, 0.15};
static const double X_STEPS_PER_STRIP[ORDER_COUNT] = {5.5, 6.5};

enum {
    BOSON,
    GOLDSTONE,
    FERMION,
    LINE_COUNT
};

/* A node of the line that the photon couples to, whose two copies may have different ρ. */
typedef struct {
    long double s, root, first, second;
} Doubled;

typedef struct {
    const BreitLoop *loop;
    BreitTerm term;
    Order order;
    long double m, squares[2]; /* the couplings that go with +√t and with −√t */
    const Doubled *doubled;
} Term;

static gboolean on_fermion(const Term *term)
{
    return term->term == BREIT_TERM_FERMION || term->term == BREIT_TERM_FERMION_GOLDSTONE;
}

static gboolean is_transverse(const Term *term)
{
    return term->term == BREIT_TERM_FERMION && term->loop->boson.spin == BREIT_SPIN_ONE;
}

static void boson_pair(size_t i, size_t j, long double weights[PAIR_SUM_COUNT], gconstpointer data)
{
    const Term *term = data;
    const Doubled *s = &term->doubled[i], *t = &term->doubled[j];
    weights[PAIR_PLAIN] = (s->first * t->second + s->second * t->first) / 2;
    if (term->term == BREIT_TERM_BOSON_GOLDSTONE)
        weights[PAIR_PLAIN] /= s->root * t->root;
    weights[PAIR_MASS] = weights[PAIR_DELTA] = 0;
}

/* ρ₁ρ₁, ρ̄_tu and Δρ_tu, with Δ_tΔ_u for the Goldstone boson. For a vector, ρ̄_tu − mρ₁ρ₁. */
static void fermion_pair(size_t i, size_t j, long double weights[PAIR_SUM_COUNT],
                         gconstpointer data)
{
    const Term *term = data;
    const Doubled *t = &term->doubled[i], *u = &term->doubled[j];
    long double plain = 0, mass = 0, delta = 0, m = term->m, both = t->first * u->second;
    for (int k = 0, sign = 1; k < 2; k++, sign = -1) {
        long double root_t = sign * t->root, root_u = sign * u->root, weight = term->squares[k];
        if (term->term == BREIT_TERM_FERMION_GOLDSTONE)
            weight *= (root_t - m) * (root_u - m);
        plain += weight;
        mass += weight * ((root_t + root_u) / 2 - (is_transverse(term) ? m : 0));
        delta -= sign * weight;
    }
    weights[PAIR_PLAIN] = both * plain;
    weights[PAIR_MASS] = both * mass;
    weights[PAIR_DELTA] = i == j || is_transverse(term) ? 0 : both * delta / (t->root + u->root);
}

/* What multiplies each of the pair sums, where the other line has the squared mass v. */
static void braces(const Term *term, long double x, long double rest, long double v,
                   long double factors[PAIR_SUM_COUNT])
{
    long double m = term->m;
    factors[PAIR_PLAIN] = factors[PAIR_MASS] = factors[PAIR_DELTA] = 0;
    if (is_transverse(term)) {
        factors[PAIR_PLAIN] = rest * m * x;
        factors[PAIR_MASS] = rest * 2;
    } else if (on_fermion(term)) {
        long double common = term->term == BREIT_TERM_FERMION ? x / 2 : x / (2 * v);
        factors[PAIR_PLAIN] = common * m * rest;
        factors[PAIR_MASS] = factors[PAIR_DELTA] = common;
    }
    for (int k = 0, sign = 1; !on_fermion(term) && k < 2; k++, sign = -1) {
        long double root = sign * sqrtl(v), delta = root - m, part;
        long double chirality_flip = x < 0.5 ? m * x + root : (m + root) - m * rest;
        if (term->loop->boson.spin == BREIT_SPIN_ZERO)
            part = rest * chirality_flip / 2;
        else if (term->term == BREIT_TERM_BOSON)
            part = x * (1.5L * delta + m * rest);
        else if (term->term == BREIT_TERM_BOSON_MIXED)
            part = x * delta / 2;
        else if (term->squares[0] == term->squares[1])
            /* The odd powers of √v cancel, and in a slow tail they would take the digits along. */
            part = rest * m * ((v + m * m) * x - 2 * v) / 2;
        else
            part = rest * delta * delta / 2 * chirality_flip;
        factors[PAIR_PLAIN] += term->squares[k] * part;
    }
}

/* How far from the real axis of ln(x/(1 − x)) the zeros of Δ stay, for all masses from t up. */
static double strip(long double m, long double t, long double v)
{
    if (v >= m * m)
        return G_PI - (double)asinl(m / sqrtl(v));
    long double cosine = (m * m - t - v) / (2 * sqrtl(t * v));
    return cosine > -1 ? fmax((double)acosl(fminl(cosine, 1)), 0.01) : G_PI;
}

typedef struct {
    long double value, modulus;
} Sum;

/* By the trapezoid rule in ln(x/(1 − x)). */
static void add_x_integral(const Term *term, PairSums *sums, Node other, Sum *sum)
{
    long double m = term->m, t = term->doubled[0].s, v = other.x;
    double step = strip(m, t, v) / X_STEPS_PER_STRIP[term->order];
    double from = -32 + (v > 0 ? fmin(0, (double)logl(v / (m * m)) / 2) : 0);
    /* A massless pair leaves 1/(v − m²x), which peaks at x = 1 where the lepton nearly decays. */
    double to =
        32 + fmax(0, (double)logl(t > 0 ? fmaxl(v, m * m) / t : v / fmaxl(v - m * m, 1e-9L * v)));

    for (int i = (int)(from / step); i * step < to; i++) {
        long double odds = exp(i * step), rest = 1 / (1 + odds), x = odds * rest;
        long double shift =
            x < 0.5 ? m * m * x + (t - m * m) + v / odds : t + ((v - m * m) + m * m * rest) / odds;
        long double factors[PAIR_SUM_COUNT];
        double values[PAIR_SUM_COUNT];
        braces(term, x, rest, v, factors);
        pair_sums_at(sums, (double)shift, values);
        for (size_t k = 0; k < PAIR_SUM_COUNT; k++) {
            long double part = other.weight * step * x * rest * factors[k] * values[k];
            sum->value += part;
            sum->modulus += fabsl(part);
        }
    }
}

static int compare_masses(gconstpointer a, gconstpointer b)
{
    long double x = ((const Doubled *)a)->s, y = ((const Doubled *)b)->s;
    return (x > y) - (x < y);
}

/* The nodes of both, in ascending order, and each mass once. */
static GArray *merge(const GArray *first, const GArray *second)
{
    GArray *merged = g_array_new(FALSE, FALSE, sizeof(Doubled));
    for (int copy = 0; copy < 2; copy++) {
        const GArray *nodes = copy == 0 ? first : second;
        for (size_t i = 0; i < nodes->len; i++) {
            Node node = g_array_index(nodes, Node, i);
            Doubled doubled = {node.x, sqrtl(node.x), copy == 0 ? node.weight : 0,
                               copy == 1 ? node.weight : 0};
            g_array_append_val(merged, doubled);
        }
    }
    g_array_sort(merged, compare_masses);
    Doubled *all = &g_array_index(merged, Doubled, 0);
    guint kept = 1;
    for (size_t i = 1; i < merged->len; i++) {
        if (all[i].s > all[kept - 1].s) {
            all[kept++] = all[i];
            continue;
        }
        all[kept - 1].first += all[i].first;
        all[kept - 1].second += all[i].second;
    }
    return g_array_set_size(merged, kept);
}

static Sum term_sum(Term term, Quadrature *const lines[LINE_COUNT])
{
    /* The two copies, and the other line. */
    static const int roles[BREIT_TERM_COUNT][3] = {
        [BREIT_TERM_FERMION] = {FERMION, FERMION, BOSON},
        [BREIT_TERM_FERMION_GOLDSTONE] = {FERMION, FERMION, GOLDSTONE},
        [BREIT_TERM_BOSON] = {BOSON, BOSON, FERMION},
        [BREIT_TERM_BOSON_MIXED] = {BOSON, GOLDSTONE, FERMION},
        [BREIT_TERM_BOSON_GOLDSTONE] = {GOLDSTONE, GOLDSTONE, FERMION},
    };
    const int *role = roles[term.term];
    const GArray *other = lines[role[2]]->nodes[term.order];
    g_autoptr(GArray) doubled =
        merge(lines[role[0]]->nodes[term.order], lines[role[1]]->nodes[term.order]);
    g_autofree long double *t = g_new(long double, doubled->len);
    term.doubled = &g_array_index(doubled, Doubled, 0);
    for (size_t i = 0; i < doubled->len; i++)
        t[i] = term.doubled[i].s;

    g_autoptr(PairSums) sums =
        pair_sums_new(doubled->len, t, on_fermion(&term) ? fermion_pair : boson_pair, &term,
                      TABLE_STEP[term.order]);
    Sum sum = {0, 0};
    for (size_t i = 0; i < other->len; i++)
        add_x_integral(&term, sums, g_array_index(other, Node, i), &sum);
    long double areas = lines[role[0]]->integral.value * lines[role[1]]->integral.value *
                        lines[role[2]]->integral.value;
    return (Sum){sum.value / areas, sum.modulus / areas};
}

static BreitEstimate term_value(const BreitLoop *loop, BreitTerm which,
                                Quadrature *const lines[LINE_COUNT])
{
    long double g = loop->g, g5 = loop->g5;
    Term term = {.loop = loop, .term = which, .m = loop->lepton_mass, .squares = {g * g, g5 * g5}};
    double charge = on_fermion(&term) ? -loop->fermion_charge : -1 - loop->fermion_charge;
    gboolean of_goldstone = which != BREIT_TERM_FERMION && which != BREIT_TERM_BOSON;
    if (charge == 0 || (of_goldstone && loop->boson.spin == BREIT_SPIN_ZERO))
        return (BreitEstimate){0, 0};

    Sum sums[ORDER_COUNT];
    for (term.order = 0; term.order < ORDER_COUNT; term.order++)
        sums[term.order] = term_sum(term, lines);
    /* With g² = g5², terms m_F/m times the result cancel between the two signs. */
    long double rounding =
        1e-13L + (g * g == g5 * g5 ? 16 * LDBL_EPSILON * loop->fermion.mass / term.m : 0);
    Precise sum = {sums[FINE].value,
                   fabsl(sums[FINE].value - sums[COARSE].value) + rounding * sums[FINE].modulus};
    return breit_estimate_scaled(precise_rounded(sum),
                                 charge * loop->lepton_mass / (4 * G_PI * G_PI));
}

static Quadrature *delta_function(long double mass)
{
    Quadrature *quadrature = g_new(Quadrature, 1);
    Node node = {mass * mass, 1};
    quadrature->integral = (Precise){1, 0};
    for (Order order = 0; order < ORDER_COUNT; order++)
        quadrature->nodes[order] =
            g_array_append_vals(g_array_new(FALSE, FALSE, sizeof node), &node, 1);
    return quadrature;
}

/* Widens [lowest, highest] to the squared masses at which this line has structure. */
static void add_scales(const BreitLine *line, long double *lowest, long double *highest)
{
    Range range = {.far = (long double)line->mass * line->mass};
    if (breit_line_width(line) > 0) {
        PaperLine prepared = paper_line(line);
        range = paper_line_range(&prepared);
    }
    range_mark(&range, (Point){(long double)line->mass * line->mass, 0}, INFINITY);
    for (size_t i = 0; i < range.mark_count; i++)
        if (range.marks[i].at.origin > 0)
            *lowest = fminl(*lowest, range.marks[i].at.origin);
    *highest = fmaxl(*highest, range.far);
}

static Quadrature *line_nodes(const BreitLine *line, long double lowest, long double highest)
{
    if (breit_line_width(line) == 0)
        return delta_function(line->mass);
    PaperLine prepared = paper_line(line);
    Range range = paper_line_range(&prepared);
    range.far = MARGIN * highest;
    /* Where the lepton can nearly decay, the loop is singular just below the threshold. */
    range_mark(&range, (Point){range.from, 0},
               range.from > 0 ? 1e-4L * range.from : lowest / MARGIN);
    return paper_line_quadrature(&prepared, &range);
}

BreitLoopResult paper_amu_broad(const BreitLoop *loop)
{
    const BreitLine *given[LINE_COUNT] = {
        &loop->boson, loop->has_goldstone ? &loop->goldstone : &loop->boson, &loop->fermion};
    long double lowest = loop->lepton_mass * loop->lepton_mass, highest = lowest;
    Quadrature *lines[LINE_COUNT];
    for (size_t i = 0; i < LINE_COUNT; i++)
        add_scales(given[i], &lowest, &highest);
    for (size_t i = 0; i < LINE_COUNT; i++)
        lines[i] = line_nodes(given[i], lowest, highest);

    BreitLoopResult result = {0};
    for (BreitTerm term = 0; term < BREIT_TERM_COUNT; term++) {
        result.terms[term] = term_value(loop, term, lines);
        result.total = breit_estimate_sum(result.total, result.terms[term]);
    }
    for (size_t i = 0; i < LINE_COUNT; i++)
        quadrature_free(lines[i]);
    return result;
}
