#include "cli/grid.h"

#include <float.h>
#include <math.h>
#include <string.h>

#include "cli/call.h"
#include "formats/number-write.h"
#include "formats/number.h"
#include "formats/text.h"

void breit_grid_clear(BreitGrid *grid)
{
    g_free(grid->path);
}

static gboolean find_key(BreitGrid *grid, GError **error)
{
    if (g_ascii_strcasecmp(grid->path, "s") == 0)
        return TRUE;

    grid->key = breit_key_for_path(grid->path, error);
    if (grid->key == NULL)
        return FALSE;

    BreitKeyType type = grid->key->type;
    return type == BREIT_KEY_NUMBER || type == BREIT_KEY_WHOLE || type == BREIT_KEY_ENERGY ||
           breit_refuse_call(error, "%s is not a number, and cannot be varied.", grid->path);
}

static gboolean parse_end(const BreitGrid *grid, const char *text, BreitEnergy *end, GError **error)
{
    if (grid->key == NULL || grid->key->type != BREIT_KEY_ENERGY)
        return breit_number_parse(text, &end->value, error);
    if (!breit_energy_parse(text, end, error))
        return FALSE;
    return !end->relative || (grid->key->flags & BREIT_KEY_ALLOWS_M) != 0 ||
           breit_refuse_call(error, "%s cannot be a multiple of M. Use eV, keV, MeV, GeV or TeV.",
                             grid->path);
}

static gboolean check_ends(const BreitGrid *grid, GError **error)
{
    double from = grid->from.value;
    double to = grid->to.value;
    return !grid->logarithmic || (from > 0 && to > 0) || (from < 0 && to < 0) ||
           breit_refuse_call(error, "The ends of a logarithmic range must have the same sign, and "
                                    "neither may be 0.");
}

static gboolean parse_scale(BreitGrid *grid, char *text, GError **error)
{
    if (text == NULL)
        return TRUE;
    if (g_ascii_strcasecmp(breit_text_strip(text), "log") != 0)
        return breit_refuse_call(error, "Only “log” may follow the number of points.");

    grid->logarithmic = TRUE;
    return check_ends(grid, error);
}

gboolean breit_grid_parse(BreitGrid *grid, const char *text, guint max_points, GError **error)
{
    g_autofree char *valid = g_utf8_make_valid(text, -1);
    g_auto(GStrv) sides = g_strsplit(valid, "=", 2);
    g_auto(GStrv) parts = g_strsplit(g_strv_length(sides) == 2 ? sides[1] : "", ":", -1);

    if (g_strv_length(parts) != 3 && g_strv_length(parts) != 4) {
        g_autofree char *shown = breit_text_excerpt(text);
        return breit_refuse_call(error,
                                 "Cannot read “%s”. Write KEY=FROM:TO:POINTS[:log], as in "
                                 "boson.mass=0.1:10:50:log.",
                                 shown);
    }

    grid->path = g_strdup(breit_text_strip(sides[0]));
    return find_key(grid, error) && parse_end(grid, parts[0], &grid->from, error) &&
           parse_end(grid, parts[1], &grid->to, error) &&
           breit_call_parse_count("The number of points", parts[2], 1, max_points, &grid->points,
                                  error) &&
           parse_scale(grid, parts[3], error);
}

static void match_units(BreitGrid *grid, const BreitScene *scene)
{
    BreitEnergy *relative = grid->from.relative ? &grid->from : &grid->to;
    BreitEnergy *other = grid->from.relative ? &grid->to : &grid->from;

    if (!relative->relative || other->relative)
        return;
    if (other->value == 0)
        other->relative = TRUE;
    else
        *relative =
            (BreitEnergy){relative->value * breit_scene_get_line_mass(scene, grid->path), FALSE};
}

gboolean breit_grid_fit_to_scene(BreitGrid *grid, const BreitScene *scene, GError **error)
{
    if (grid->key == NULL)
        return TRUE;

    /* Any allowed value shows whether the key's group is complete. */
    g_autoptr(BreitScene) trial = breit_scene_copy(scene);
    if (!breit_scene_set_text(trial, grid->path, breit_number_exact(grid->key->min).text, error) ||
        !breit_scene_validate(trial, error))
        return FALSE;

    match_units(grid, scene);
    return check_ends(grid, error);
}

/* 0.3 for 0.30000000000000004. */
static double tidy(double value, double rounding)
{
    double short_value = breit_number_round(value, 11);

    if (fabs(value) <= rounding)
        return 0;
    return fabs(short_value - value) <= rounding ? short_value : value;
}

double breit_grid_value(const BreitGrid *grid, guint index)
{
    double from = grid->from.value;
    double to = grid->to.value;
    if (index == 0 || index + 1 == grid->points)
        return index == 0 ? from : to;

    double steps = grid->points - 1;
    double behind = index / steps;
    double ahead = (steps - index) / steps;
    if (!grid->logarithmic)
        return tidy(from * ahead + to * behind,
                    2 * DBL_EPSILON * (fabs(from) * ahead + fabs(to) * behind));

    double log_from = log(fabs(from));
    double log_to = log(fabs(to));
    double size = exp(log_from * ahead + log_to * behind);
    return copysign(tidy(size, 2 * DBL_EPSILON * (1 + fabs(log_from) + fabs(log_to)) * size), from);
}
