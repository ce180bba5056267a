#include "numerics/panel.h"

#include "numerics/effort.h"

#include <math.h>

static _Thread_local uint64_t panels_so_far;

uint64_t breit_panels_so_far(void)
{
    return panels_so_far;
}

typedef struct {
    double sinh, cosh;
} Hyperbolic;

static Hyperbolic hyperbolic(double u)
{
    /* exp() is the faster, but sinh u would lose digits in it near 0. */
    double grown = fabs(u) < 0.25 ? expm1(fabs(u)) : exp(fabs(u)) - 1;
    double shrunk = 1 / (1 + grown);
    double sinh_u = 0.5 * grown * (1 + shrunk);
    return (Hyperbolic){copysign(sinh_u, u), sinh_u + shrunk};
}

static double hyperbolic_offset(const BreitMap *map, Hyperbolic at, double *slope)
{
    if (map->kind == BREIT_MAP_PEAK) {
        *slope = fabs(map->scale) * at.cosh;
        return map->scale * at.sinh;
    }
    *slope = 2 * fabs(map->scale) * at.sinh * at.cosh;
    return map->scale * at.sinh * at.sinh;
}

double breit_map_offset(const BreitMap *map, double u, double *slope)
{
    if (map->kind != BREIT_MAP_TAIL)
        return hyperbolic_offset(map, hyperbolic(u), slope);
    double offset = map->scale / (u * u);
    *slope = 2 * offset / u;
    return offset;
}

double breit_map_inverse(const BreitMap *map, double offset)
{
    double ratio = fmax(offset / map->scale, 0);
    if (map->kind == BREIT_MAP_TAIL)
        return 1 / sqrt(ratio);
    return asinh(map->kind == BREIT_MAP_PEAK ? ratio : sqrt(ratio));
}

double breit_panel_end(const BreitPanel *panel)
{
    double slope;
    return panel->map.anchor + breit_map_offset(&panel->map, panel->to, &slope);
}

void breit_panel_nodes(const BreitPanel *panel, double offset[BREIT_PANEL_NODES],
                       double length[BREIT_PANEL_NODES])
{
    const BreitKronrod *rule = breit_kronrod();
    double centre = (panel->from + panel->to) / 2;
    double half = (panel->to - panel->from) / 2;

    panels_so_far++;
    if (panel->map.kind == BREIT_MAP_TAIL) {
        for (int i = 0; i < BREIT_PANEL_NODES; i++)
            offset[i] = breit_map_offset(&panel->map, centre + half * rule->node[i], &length[i]);
    } else {
        /* The nodes lie in mirror pairs, so the addition theorems halve the exponentials. */
        Hyperbolic c = hyperbolic(centre);
        for (int i = 0, j = BREIT_PANEL_NODES - 1; i <= j; i++, j--) {
            Hyperbolic d = hyperbolic(half * rule->node[i]);
            double sc = c.sinh * d.cosh, cs = c.cosh * d.sinh;
            double cc = c.cosh * d.cosh, ss = c.sinh * d.sinh;
            offset[i] = hyperbolic_offset(&panel->map, (Hyperbolic){sc + cs, cc + ss}, &length[i]);
            offset[j] = hyperbolic_offset(&panel->map, (Hyperbolic){sc - cs, cc - ss}, &length[j]);
        }
    }
    for (int i = 0; i < BREIT_PANEL_NODES; i++)
        length[i] *= fabs(half) * rule->weight[i];
}
