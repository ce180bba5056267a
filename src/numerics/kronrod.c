#include "numerics/kronrod.h"

#include "numerics/vectorize.h"

#include <glib.h>
#include <gsl/gsl_integration.h>
#include <gsl/gsl_sort.h>
#include <math.h>

#define EMBEDDED_GAUSS_NODES 10

typedef struct {
    BreitKronrod kronrod;
    BreitGauss gauss[3];
} Rules;

/* GSL does not export its Kronrod tables, so its rule is asked where it looks and what it weighs.
 */
static double record_node(double x, void *data)
{
    double **next = data;
    *(*next)++ = x;
    return 0;
}

static double indicator(double x, void *data)
{
    return x == *(const double *)data;
}

static double apply_gsl_kronrod(double (*function)(double, void *), void *data)
{
    gsl_function f = {function, data};
    double result, unused[3];
    gsl_integration_qk21(&f, -1, 1, &result, &unused[0], &unused[1], &unused[2]);
    return result;
}

/* The orders used here are among those that GSL has tabulated to full precision. */
static BreitGauss gauss_legendre(int count)
{
    BreitGauss rule = {.count = count};
    gsl_integration_glfixed_table *table = gsl_integration_glfixed_table_alloc(count);
    for (int i = 0; i < count; i++)
        gsl_integration_glfixed_point(-1, 1, i, &rule.node[i], &rule.weight[i], table);
    gsl_integration_glfixed_table_free(table);
    return rule;
}

/*
 * The divided difference over all nodes but the centre is zero up to degree 18. Its term is a
 * degree lower than the one that `check` sees, and so larger; the scale makes up for that.
 */
static void fill_odd_check(BreitKronrod *rule)
{
    double scale = 0.5 * rule->weight[0] / fabs(rule->barycentric[0]);
    for (int i = 0; i < BREIT_PANEL_NODES; i++)
        rule->odd_check[i] = scale * rule->barycentric[i] * rule->node[i] / rule->weight[i];
}

static gpointer make_rules(G_GNUC_UNUSED gpointer unused)
{
    static Rules rules;
    BreitKronrod *rule = &rules.kronrod;
    double *next = rule->node;
    apply_gsl_kronrod(record_node, (void *)&next);
    gsl_sort(rule->node, 1, BREIT_PANEL_NODES);

    BreitGauss embedded = gauss_legendre(EMBEDDED_GAUSS_NODES);
    for (int i = 0; i < BREIT_PANEL_NODES; i++) {
        rule->weight[i] = apply_gsl_kronrod(indicator, &rule->node[i]);
        rule->check[i] = i % 2 ? 1 - embedded.weight[i / 2] / rule->weight[i] : 1;
        rule->barycentric[i] = 1;
        for (int j = 0; j < BREIT_PANEL_NODES; j++)
            rule->barycentric[i] /= j == i ? 1 : rule->node[i] - rule->node[j];
    }
    fill_odd_check(rule);
    rules.gauss[0] = gauss_legendre(2);
    rules.gauss[1] = gauss_legendre(4);
    rules.gauss[2] = gauss_legendre(12);
    return &rules;
}

static const Rules *get_rules(void)
{
    static GOnce once = G_ONCE_INIT;
    return g_once(&once, make_rules, NULL);
}

const BreitKronrod *breit_kronrod(void)
{
    return &get_rules()->kronrod;
}

const BreitGauss *breit_gauss(int count)
{
    return &get_rules()->gauss[(count > 2) + (count > 4)];
}

BREIT_VECTORIZED
void breit_kronrod_lagrange(double x, double basis[BREIT_PANEL_NODES])
{
    /* Too small to change any difference but 0, where it makes that node's term outweigh all. */
    const double nudge = 1e-200;
    const BreitKronrod *rule = breit_kronrod();
    double sum = 0;
#pragma omp simd reduction(+ : sum)
    for (int i = 0; i < BREIT_PANEL_NODES; i++) {
        basis[i] = rule->barycentric[i] / (x - rule->node[i] + nudge);
        sum += basis[i];
    }
    double scale = 1 / sum;
#pragma omp simd
    for (int i = 0; i < BREIT_PANEL_NODES; i++)
        basis[i] *= scale;
}
