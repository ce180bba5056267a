#include "numerics/layout.h"

#include <math.h>

void breit_rule_layout_add(BreitRuleLayout *layout, BreitRuleFeature feature)
{
    size_t i = 0;
    while (i < layout->feature_count && layout->features[i].at < feature.at)
        i++;
    BreitRuleFeature *slot = &layout->features[i];
    if (i < layout->feature_count && slot->at == feature.at) {
        slot->scale = fmin(slot->scale, feature.scale);
        slot->root_below |= feature.root_below;
        slot->root_above |= feature.root_above;
        return;
    }
    g_return_if_fail(layout->feature_count < BREIT_MAX_FEATURES);
    memmove(slot + 1, slot, (layout->feature_count++ - i) * sizeof *slot);
    *slot = feature;
}

void breit_rule_layout_add_peak(BreitRuleLayout *layout, double at, double half_width)
{
    breit_rule_layout_add(layout, (BreitRuleFeature){.at = at, .scale = half_width});
}

void breit_rule_layout_add_threshold(BreitRuleLayout *layout, double at, double scale)
{
    breit_rule_layout_add(layout, (BreitRuleFeature){.at = at, .scale = scale, .root_above = TRUE});
}

void breit_rule_layout_add_singularity(BreitRuleLayout *layout, double at)
{
    breit_rule_layout_add(layout, (BreitRuleFeature){at, INFINITY, TRUE, TRUE});
}

/*
 * Under both hyperbolic maps the singularities lie at Im u = π/2. The Gauss rule's error on a
 * panel of length L is then b⁻²⁰, where (b − 1/b) L = 2π.
 */
static double longest_panel(double tolerance)
{
    double b = exp(-log(tolerance) / (BREIT_PANEL_NODES - 1));
    return 2 * G_PI / (b - 1 / b);
}

/* The map that leads away from a feature, up (+1) or down (−1), past all that lies behind it. */
static BreitMap map_from(const BreitRuleLayout *layout, const BreitRuleFeature *feature,
                         int direction)
{
    gboolean root = direction > 0 ? feature->root_above : feature->root_below;
    gboolean root_on_other_side_only = !root && (feature->root_above || feature->root_below);
    double scale = root_on_other_side_only ? INFINITY : feature->scale;

    for (size_t i = 0; i < layout->feature_count; i++) {
        const BreitRuleFeature *other = &layout->features[i];
        double behind = direction * (feature->at - other->at);
        gboolean on_axis = other->root_above || other->root_below;
        if (behind > 0)
            scale = fmin(scale, on_axis ? behind : fmax(behind, other->scale));
    }
    return (BreitMap){root ? BREIT_MAP_CUSP : BREIT_MAP_PEAK, feature->at,
                      direction * fmax(scale, BREIT_SMALLEST_SCALE)};
}

/* Covers the offsets from `from` up to `to`. */
static void cover(GArray *panels, BreitMap map, double from, double to, double longest)
{
    double extent = fmax(fabs(from), fabs(to));
    if (!(to > from))
        return;
    map.scale = copysign(fmin(fabs(map.scale), 4 * extent), map.scale);

    double u_from = breit_map_inverse(&map, from);
    double u_to = breit_map_inverse(&map, to);
    int count = (int)fmax(1, ceil(fabs(u_to - u_from) / longest));
    double previous = u_from;
    for (int i = 1; i <= count; i++) {
        double next = i == count ? u_to : u_from + (u_to - u_from) * i / count;
        BreitPanel panel = {map, previous, next};
        g_array_append_val(panels, panel);
        previous = next;
    }
}

/* Each of two neighbours gets half of the stretch between them, unless one has no need of it. */
static void cover_between(GArray *panels, const BreitRuleLayout *layout,
                          const BreitRuleFeature *lower, const BreitRuleFeature *upper,
                          double longest)
{
    BreitMap up = map_from(layout, lower, +1);
    BreitMap down = map_from(layout, upper, -1);
    double length = upper->at - lower->at;
    double split = length / 2;

    if (down.kind == BREIT_MAP_PEAK && -down.scale >= length)
        split = length;
    else if (up.kind == BREIT_MAP_PEAK && up.scale >= length)
        split = 0;
    cover(panels, up, 0, split, longest);
    cover(panels, down, split - length, 0, longest);
}

static void cover_to_infinity(GArray *panels, const BreitRuleLayout *layout,
                              const BreitRuleFeature *last, double longest)
{
    BreitMap map = map_from(layout, last, +1);
    double near =
        map.kind == BREIT_MAP_PEAK ? 8 * fmax(last->at, fmin(map.scale, layout->reach)) : 0;
    double far = fmax(layout->reach, near);

    cover(panels, map, 0, near, longest);
    /* Far from a peak, sinh²u climbs twice as fast for the same error. */
    if (near > 0)
        map = (BreitMap){BREIT_MAP_CUSP, last->at, near / 8};
    cover(panels, map, near, far, longest);

    BreitPanel tail = {{BREIT_MAP_TAIL, last->at, far}, 1, 0};
    g_array_append_val(panels, tail);
}

GArray *breit_rule_layout_panels(const BreitRuleLayout *layout)
{
    GArray *panels = g_array_sized_new(FALSE, FALSE, sizeof(BreitPanel), 24);
    double longest = longest_panel(layout->tolerance);
    BreitRuleLayout with_ends = *layout;
    breit_rule_layout_add_peak(&with_ends, layout->from, INFINITY);
    if (isfinite(layout->to))
        breit_rule_layout_add_peak(&with_ends, layout->to, INFINITY);

    for (size_t i = 0; i < with_ends.feature_count; i++) {
        const BreitRuleFeature *feature = &with_ends.features[i];
        if (feature->at < layout->from || feature->at >= layout->to)
            continue;
        if (i + 1 < with_ends.feature_count)
            cover_between(panels, &with_ends, feature, feature + 1, longest);
        else
            cover_to_infinity(panels, &with_ends, feature, longest);
    }
    return panels;
}
