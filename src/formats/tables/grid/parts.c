#include "formats/tables/grid/parts.h"

#include "formats/tables/grid/header.h"

#include <math.h>

BreitColumnPart breit_part_new(const BreitGrid *grid, const BreitRole *roles, guint column,
                               guint owner)
{
    BreitColumnPart part = {column, roles[column], 1, FALSE};
    if (part.role == BREIT_ROLE_ERROR_RELATIVE || part.role == BREIT_ROLE_ERROR_PERCENT)
        return (BreitColumnPart){column, part.role,
                                 part.role == BREIT_ROLE_ERROR_PERCENT ? 0.01 : 1, TRUE};
    if (breit_grid_column(grid, column)->stated)
        return part;

    BreitUnit unit = breit_header_parse(breit_grid_column(grid, column)->header).unit;
    BreitUnit wanted = breit_header_parse(breit_grid_column(grid, owner)->header).unit;
    int power = unit.kind == BREIT_UNIT_ENERGY_SQUARED ? 2 : 1;
    part.relative = unit.kind == BREIT_UNIT_RELATIVE && wanted.kind != BREIT_UNIT_RELATIVE;
    if (part.relative)
        part.factor = pow(10, unit.shift);
    else if (unit.kind == wanted.kind)
        part.factor = pow(10, power * (unit.shift - wanted.shift));
    return part;
}

double breit_part_read(const BreitGrid *grid, const BreitColumnPart *part, guint row, double base,
                       GError **fault)
{
    BreitCell cell = breit_grid_read(grid, part->column, row, fault);
    double entry = cell.kind == BREIT_CELL_LIMIT ? cell.second : cell.value;
    if (entry <= -99 && part->role != BREIT_ROLE_ERROR_DOWN && breit_number_is_all_nines(entry))
        return NAN;
    if (cell.kind == BREIT_CELL_PERCENT)
        return entry / 100 * base;
    return entry * part->factor * (part->relative ? base : 1);
}

static BreitRole other_side(BreitRole role)
{
    if (role == BREIT_ROLE_ERROR_UP || role == BREIT_ROLE_ERROR_DOWN)
        return role == BREIT_ROLE_ERROR_UP ? BREIT_ROLE_ERROR_DOWN : BREIT_ROLE_ERROR_UP;
    if (role == BREIT_ROLE_Y_LOW || role == BREIT_ROLE_Y_HIGH)
        return role == BREIT_ROLE_Y_LOW ? BREIT_ROLE_Y_HIGH : BREIT_ROLE_Y_LOW;
    return BREIT_N_ROLES;
}

GArray *breit_sources_list(const BreitGrid *grid, const BreitRole *roles, guint from, guint to,
                           guint y)
{
    GArray *sources = g_array_new(FALSE, FALSE, sizeof(BreitSource));
    g_autofree BreitRole *open = g_memdup2(roles, to * sizeof *roles);
    for (guint column = from; column < to; column++) {
        if (open[column] <= BREIT_ROLE_Y)
            continue;
        BreitColumnPart part = breit_part_new(grid, roles, column, y);
        BreitSource source = {part, part};
        guint partner = breit_roles_find(open, column, to, other_side(part.role));
        if (partner < to) {
            source.down = breit_part_new(grid, roles, partner, y);
            open[partner] = BREIT_ROLE_NONE;
        }
        g_array_append_val(sources, source);
    }
    return sources;
}

static double read_side(const BreitGrid *grid, const BreitColumnPart *part, guint row, double y,
                        GError **fault)
{
    double entry = breit_part_read(grid, part, row, y, fault);
    return fabs(part->role >= BREIT_ROLE_Y_LOW ? entry - y : entry);
}

double breit_source_read(const BreitGrid *grid, const BreitSource *source, guint row, double y,
                         GError **fault)
{
    double up = read_side(grid, &source->up, row, y, fault);
    if (source->up.column == source->down.column)
        return up;
    double down = read_side(grid, &source->down, row, y, fault);
    return isnan(up) || isnan(down) ? fmax(up, down) / 2 : up / 2 + down / 2;
}
