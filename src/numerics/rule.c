#include "numerics/rule.h"

#include <math.h>

#define NODES BREIT_PANEL_NODES
#define NODE_ARRAYS 6
#define MOST_HALVINGS 16

static BreitRule *rule_alloc(size_t panel_count)
{
    size_t count = panel_count * NODES;
    BreitRule *rule = g_new(BreitRule, 1);
    double *block = g_new(double, count *NODE_ARRAYS + panel_count + 1);
    *rule = (BreitRule){
        .panel_count = panel_count,
        .panels = g_new(BreitPanel, panel_count + 1),
        .least_error = BREIT_RULE_ROUNDING,
        .count = count,
        .x = block,
        .offset = block + count,
        .length = block + 2 * count,
        .density = block + 3 * count,
        .weight = block + 4 * count,
        .check = block + 5 * count,
        .density_error = block + NODE_ARRAYS * count,
    };
    return rule;
}

void breit_rule_free(BreitRule *rule)
{
    if (rule == NULL)
        return;
    g_free(rule->panels);
    g_free(rule->x);
    g_free(rule);
}

BreitNodes breit_rule_nodes(const BreitRule *rule, size_t panel)
{
    return (BreitNodes){NODES, rule->panels[panel].map.anchor, rule->offset + panel * NODES,
                        rule->x + panel * NODES};
}

static void fill_panel(BreitRule *rule, size_t index, BreitPanel panel, BreitDensity density,
                       gpointer data)
{
    const BreitKronrod *kronrod = breit_kronrod();
    size_t first = index * NODES;
    double error[NODES] = {0};

    rule->panels[index] = panel;
    breit_panel_nodes(&panel, rule->offset + first, rule->length + first);
    for (size_t i = first; i < first + NODES; i++) {
        rule->x[i] = panel.map.anchor + rule->offset[i];
        rule->density[i] = 1;
    }
    if (density != NULL) {
        BreitNodes nodes = breit_rule_nodes(rule, index);
        density(&nodes, rule->density + first, error, data);
    }
    double density_error = 0;
    for (size_t k = 0, i = first; k < NODES; k++, i++) {
        rule->weight[i] = rule->length[i] * rule->density[i];
        rule->check[i] = rule->weight[i] * kronrod->check[k];
        density_error += rule->length[i] * error[k];
    }
    rule->density_error[index] = density_error;
}

static void copy_panel(BreitRule *to, size_t to_index, const BreitRule *from, size_t from_index)
{
    to->panels[to_index] = from->panels[from_index];
    to->density_error[to_index] = from->density_error[from_index];
    for (size_t array = 0; array < NODE_ARRAYS; array++)
        memcpy(to->x + array * to->count + to_index * NODES,
               from->x + array * from->count + from_index * NODES, NODES * sizeof(double));
}

BreitRule *breit_rule_new_on_panels(size_t count, const BreitPanel *panels, BreitDensity density,
                                    gpointer data)
{
    BreitRule *rule = rule_alloc(count);
    for (size_t i = 0; i < count; i++)
        fill_panel(rule, i, panels[i], density, data);
    return rule;
}

/*
 * Two checks, since one can vanish by chance on a panel that is far from resolved. Halving cannot
 * help where the error is no more than that of the density's values.
 */
gboolean breit_rule_is_unresolved(const BreitRule *rule, size_t panel, double allowed)
{
    const double *odd_check = breit_kronrod()->odd_check;
    double even = 0, odd = 0;
    for (size_t k = 0, i = panel * NODES; k < NODES; k++, i++) {
        even += rule->check[i];
        odd += rule->weight[i] * odd_check[k];
    }
    return MAX(fabs(even), fabs(odd)) > allowed + rule->density_error[panel];
}

/* The rule with its unresolved panels halved, or NULL if it has none. */
static BreitRule *halve_unresolved(const BreitRule *rule, double tolerance, BreitDensity density,
                                   gpointer data)
{
    double allowed = 0;
    for (size_t i = 0; i < rule->count; i++)
        allowed += tolerance * fabs(rule->weight[i]);
    size_t unresolved = 0;
    for (size_t i = 0; i < rule->panel_count; i++)
        unresolved += breit_rule_is_unresolved(rule, i, allowed);
    if (unresolved == 0)
        return NULL;

    BreitRule *finer = rule_alloc(rule->panel_count + unresolved);
    for (size_t i = 0, next = 0; i < rule->panel_count; i++) {
        if (!breit_rule_is_unresolved(rule, i, allowed)) {
            copy_panel(finer, next++, rule, i);
            continue;
        }
        BreitPanel lower = rule->panels[i], upper = lower;
        lower.to = upper.from = (lower.from + lower.to) / 2;
        fill_panel(finer, next++, lower, density, data);
        fill_panel(finer, next++, upper, density, data);
    }
    return finer;
}

BreitRule *breit_rule_new(const BreitRuleLayout *layout, BreitDensity density, gpointer data)
{
    g_autoptr(GArray) panels = breit_rule_layout_panels(layout);
    BreitRule *rule =
        breit_rule_new_on_panels(panels->len, &g_array_index(panels, BreitPanel, 0), density, data);

    /* A density with kinks everywhere never settles. Its error estimate then says how far it got.
     */
    size_t most_panels = panels->len + (size_t)(16 / sqrt(sqrt(sqrt(layout->tolerance))));
    for (int pass = 0; density != NULL && pass < MOST_HALVINGS; pass++) {
        BreitRule *finer = rule->panel_count < most_panels
                               ? halve_unresolved(rule, layout->tolerance, density, data)
                               : NULL;
        if (finer == NULL)
            break;
        breit_rule_free(rule);
        rule = finer;
    }
    /* A panel with little in it passes the checks unresolved, and may be wrong by all they allow.
     */
    rule->least_error = fmax(BREIT_RULE_ROUNDING, layout->tolerance / (density != NULL ? 1 : 100));
    return rule;
}

BreitEstimate breit_rule_sum(const BreitRule *rule, const double *f)
{
    BreitEstimate total = {0, 0};
    for (size_t panel = 0; panel < rule->panel_count; panel++) {
        double sum = 0, difference = 0, modulus = 0, largest = 0;
        for (size_t i = panel * NODES; i < (panel + 1) * NODES; i++) {
            double factor = f != NULL ? f[i] : 1;
            sum += rule->weight[i] * factor;
            difference += rule->check[i] * factor;
            modulus += fabs(rule->weight[i] * factor);
            largest = MAX(largest, fabs(factor));
        }
        total.value += sum;
        total.error +=
            fabs(difference) + rule->least_error * modulus + largest * rule->density_error[panel];
    }
    return total;
}

void breit_rule_running_integral(const BreitRule *rule, BreitDensity density, gpointer data,
                                 size_t count, const double *ends, double *integrals)
{
    g_autoptr(BreitRule) part = rule_alloc(1);
    double passed = 0;
    size_t panel = 0;

    for (size_t i = 0; i < count; i++) {
        for (; panel < rule->panel_count && breit_panel_end(&rule->panels[panel]) <= ends[i];
             panel++)
            for (size_t k = 0; k < NODES; k++)
                passed += rule->weight[panel * NODES + k];
        integrals[i] = passed;
        if (panel == rule->panel_count)
            continue;

        BreitPanel begun = rule->panels[panel];
        double u = breit_map_inverse(&begun.map, ends[i] - begun.map.anchor);
        if ((u - begun.from) * (begun.to - begun.from) > 0) {
            begun.to = u;
            fill_panel(part, 0, begun, density, data);
            integrals[i] += breit_rule_sum(part, NULL).value;
        }
    }
}

BreitEstimate breit_integrate(const BreitRuleLayout *layout, BreitDensity density, gpointer data)
{
    g_autoptr(BreitRule) rule = breit_rule_new(layout, density, data);
    return breit_rule_sum(rule, NULL);
}
