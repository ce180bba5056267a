#include "formats/tables/grid/points.h"

#include "formats/tables/grid/header.h"
#include "formats/tables/grid/parts.h"

#include <glib/gi18n.h>
#include <math.h>
#include <string.h>

/* The columns of one x and one y. */
typedef struct {
    const BreitGrid *grid;
    guint axis, y;
    gboolean axis_is_edge, edges;
    gboolean has_total; /* which contains any errors in the cell of the value */
    GArray *parts;      /* of BreitColumnPart, those of x */
    GArray *sources;    /* of BreitSource */
} Set;

void breit_tally_add(BreitTally *tally, guint line)
{
    if (tally->count++ == 0)
        tally->first_line = line;
}

static guint find_axis(const BreitRole *roles, guint from, guint to)
{
    guint x = breit_roles_find(roles, from, to, BREIT_ROLE_X);
    return x < to ? x : breit_roles_find(roles, from, to, BREIT_ROLE_X_LOW);
}

const char *breit_reading_header(const BreitReading *reading, BreitRole role)
{
    guint count = reading->grid->columns->len;
    guint column = role == BREIT_ROLE_X ? find_axis(reading->roles, 0, count)
                                        : breit_roles_find(reading->roles, 0, count, role);
    return column < count ? breit_grid_column(reading->grid, column)->header : "";
}

static guint end_of_set(const BreitRole *roles, guint from, guint count)
{
    guint seen[BREIT_N_ROLES] = {0};
    for (; from < count; from++)
        if (seen[roles[from]]++ && (roles[from] == BREIT_ROLE_X || roles[from] == BREIT_ROLE_X_LOW))
            break;
    return from;
}

static const char *find_complaint(const BreitRole *roles, guint from, guint to)
{
    guint seen[BREIT_N_ROLES] = {0};
    for (guint i = from; i < to; i++)
        seen[roles[i]]++;
    if (!seen[BREIT_ROLE_X] &&
        !(seen[BREIT_ROLE_X_LOW] && seen[BREIT_ROLE_X_HIGH] + seen[BREIT_ROLE_X_WIDTH] > 0))
        return _("No column holds the energies. Choose one, or the two edges of the bins.");
    return seen[BREIT_ROLE_Y] == 1 ? NULL
                                   : _("Exactly one column of values goes with each column of "
                                       "energies. Choose one, and skip any others.");
}

static Set make_set(const BreitReading *reading, guint from, guint to)
{
    const BreitRole *roles = reading->roles;
    Set set = {reading->grid, find_axis(roles, from, to),
               breit_roles_find(roles, from, to, BREIT_ROLE_Y),
               .parts = g_array_new(FALSE, FALSE, sizeof(BreitColumnPart))};
    set.axis_is_edge = roles[set.axis] == BREIT_ROLE_X_LOW;
    set.sources = breit_sources_list(set.grid, roles, from, to, set.y);
    for (guint i = from; i < to; i++) {
        if (roles[i] > BREIT_ROLE_Y)
            set.has_total |=
                breit_source_kind(breit_grid_column(set.grid, i)->header) == BREIT_SOURCE_TOTAL;
        if (i == set.axis || roles[i] == BREIT_ROLE_NONE || roles[i] >= BREIT_ROLE_Y)
            continue;
        BreitColumnPart part = breit_part_new(set.grid, roles, i, set.axis);
        g_array_append_val(set.parts, part);
        set.edges |= roles[i] <= BREIT_ROLE_X_WIDTH;
    }
    return set;
}

/* The first test spares parsing nearly every cell twice. */
static gboolean is_unbounded(const BreitGrid *grid, guint column, guint row)
{
    const char *text = breit_grid_text(grid, column, row);
    if (!text[strspn(text, "0123456789.,+-eE")])
        return FALSE;
    BreitCell cell = breit_grid_cell(grid, column, row);
    return cell.kind == BREIT_CELL_LIMIT || cell.status == BREIT_NUMBER_NOT_FINITE ||
           g_ascii_strcasecmp(text, "overflow") == 0 || g_ascii_strcasecmp(text, "underflow") == 0;
}

static gboolean is_open_bin(const Set *set, guint row)
{
    for (guint i = 0; i < set->parts->len; i++) {
        const BreitColumnPart *part = &g_array_index(set->parts, BreitColumnPart, i);
        if (part->role <= BREIT_ROLE_X_WIDTH && is_unbounded(set->grid, part->column, row))
            return TRUE;
    }
    return is_unbounded(set->grid, set->axis, row);
}

static BreitCell read_owner(const Set *set, guint column, guint row, GError **fault)
{
    BreitCell cell = breit_grid_read(set->grid, column, row, fault);
    if (*fault ||
        (cell.kind != BREIT_CELL_PERCENT && (cell.kind != BREIT_CELL_RANGE || column != set->y)))
        return cell;
    if (cell.kind == BREIT_CELL_PERCENT)
        breit_number_set_error(fault, BREIT_NUMBER_MALFORMED,
                               breit_grid_text(set->grid, column, row));
    else
        g_set_error_literal(fault, BREIT_FORMAT_ERROR, BREIT_FORMAT_ERROR_INVALID,
                            _("The value is a range. Give one number, and its error apart."));
    breit_error_prefix_place(fault, set->grid->source, breit_grid_line(set->grid, column, row));
    return cell;
}

static BreitDataPoint read_position(const Set *set, guint row, GError **fault)
{
    BreitCell cell = read_owner(set, set->axis, row, fault);
    if (cell.kind == BREIT_CELL_RANGE)
        return (BreitDataPoint){NAN, cell.value, .high = cell.second};
    BreitDataPoint at = {set->axis_is_edge ? NAN : cell.value, set->axis_is_edge ? cell.value : NAN,
                         .high = NAN};

    for (guint i = 0; i < set->parts->len; i++) {
        const BreitColumnPart *part = &g_array_index(set->parts, BreitColumnPart, i);
        double entry = breit_part_read(set->grid, part, row, cell.value, fault);
        if (part->role == BREIT_ROLE_X_LOW || part->role == BREIT_ROLE_X_HIGH) {
            *(part->role == BREIT_ROLE_X_LOW ? &at.low : &at.high) = entry;
        } else if (part->role == BREIT_ROLE_X_WIDTH) {
            at.low = set->axis_is_edge ? cell.value : cell.value - entry / 2;
            at.high = at.low + entry;
        } else if (!set->edges) {
            at.low = part->role != BREIT_ROLE_X_ERROR_UP ? cell.value - fabs(entry) : at.low;
            at.high = part->role != BREIT_ROLE_X_ERROR_DOWN ? cell.value + fabs(entry) : at.high;
        }
    }
    return at;
}

static void read_row(const Set *set, guint row, BreitDataPoints *points, GError **fault)
{
    BreitGridRow shape = breit_grid_row(set->grid, row);
    if (is_open_bin(set, row)) {
        breit_tally_add(&points->open_bins, shape.line);
        return;
    }
    BreitDataPoint point = read_position(set, row, fault);
    BreitCell value = read_owner(set, set->y, row, fault);
    if (value.kind == BREIT_CELL_LIMIT) {
        breit_tally_add(&points->limits, breit_grid_line(set->grid, set->y, row));
        return;
    }
    if (shape.length > set->grid->width)
        breit_grid_blame_length(set->grid, row, fault);

    point.y = value.value;
    point.error = NAN;
    point.line = shape.line;
    for (guint i = 0; i < set->sources->len; i++) {
        double error = breit_source_read(set->grid, &g_array_index(set->sources, BreitSource, i),
                                         row, point.y, fault);
        if (!isnan(error))
            point.error = isnan(point.error) ? error : hypot(point.error, error);
    }
    if (value.kind == BREIT_CELL_WITH_ERROR && (isnan(point.error) || !set->has_total))
        point.error = hypot(fmax(point.error, 0), value.second);
    g_array_append_val(points->list, point);
}

static void read_set(const BreitReading *reading, guint from, guint to, BreitDataPoints *points,
                     GError **fault)
{
    const char *complaint = find_complaint(reading->roles, from, to);
    if (complaint) {
        g_set_error_literal(fault, BREIT_FORMAT_ERROR, BREIT_FORMAT_ERROR_INVALID, complaint);
        breit_error_prefix_place(fault, reading->grid->source, 0);
        return;
    }
    Set set = make_set(reading, from, to);
    points->edges = set.edges || set.parts->len == 0;
    for (guint row = reading->rows.first; row < reading->rows.end && !*fault; row++)
        read_row(&set, row, points, fault);
    g_array_unref(set.parts);
    g_array_unref(set.sources);
}

gboolean breit_reading_get_points(const BreitReading *reading, BreitDataPoints *points,
                                  GError **error)
{
    guint count = reading->grid->columns->len;
    GError *fault = reading->grid->fault ? g_error_copy(reading->grid->fault) : NULL;
    *points = (BreitDataPoints){.list = g_array_new(FALSE, FALSE, sizeof(BreitDataPoint))};
    for (guint from = 0, to = 0; from < count && !fault; from = to) {
        to = end_of_set(reading->roles, from, count);
        read_set(reading, from, to, points, &fault);
    }
    if (!fault)
        return TRUE;
    g_clear_pointer(&points->list, g_array_unref);
    g_propagate_error(error, fault);
    return FALSE;
}
