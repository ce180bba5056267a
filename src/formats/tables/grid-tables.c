/* From the headers of a grid to what each column is, and from there to tables. */
#include "formats/tables/grid.h"
#include "formats/tables/header.h"
#include "formats/text.h"

#include <glib/gi18n.h>
#include <math.h>
#include <string.h>

typedef enum {
    USE_NONE,
    USE_AXIS,
    USE_AXIS_PART, /* an edge, a width or an error of x */
    USE_VALUE,
    USE_VALUE_PART, /* an error, or an end of an error bar */
} Use;

typedef struct Column {
    const BreitGridColumn *cells;
    const char *text;
    BreitHeader header;
    gboolean is_total; /* if it is an error, it stands for all others */
    Use use;
    struct Column *owner; /* the axis of a value or of its own parts; the value of an error */
    GArray *positions;    /* of an axis, once made */
} Column;

typedef struct {
    const BreitGrid *grid;
    BreitReader *reader;
    Column *columns, *end;
} Plan;

static gboolean is_plain(const Column *column)
{
    return column->header.role == BREIT_COLUMN_PLAIN;
}

static gboolean is_lower_edge(const Column *column)
{
    return column->header.role == BREIT_COLUMN_EDGE && column->header.side < 0;
}

static gboolean is_in_energy(const Column *column)
{
    return column->header.unit.kind == BREIT_UNIT_ENERGY ||
           column->header.unit.kind == BREIT_UNIT_ENERGY_SQUARED;
}

static gboolean is_of_abscissa(const Column *column)
{
    return breit_meaning_is_abscissa(column->header.meaning);
}

static gboolean is_of_ordinate(const Column *column)
{
    return column->header.meaning >= BREIT_MEANING_Y;
}

/* After the curve "σ: LABEL [nb]" may come "σ: LABEL low [nb]" and "σ: LABEL high [nb]". */
static void mark_error_bar(const Plan *plan, Column *curve)
{
    static const char *const ends[] = {" low", " high"};
    if (!curve->header.labelled || plan->end - curve < 3)
        return;
    const char *unit = g_strrstr(curve->text, " [");
    gsize length = unit ? (gsize)(unit - curve->text) : strlen(curve->text);
    for (int i = 0; i < 2; i++) {
        Column *end = &curve[1 + i];
        if (strncmp(end->text, curve->text, length) == 0 &&
            g_str_has_prefix(end->text + length, ends[i])) {
            end->header.role = BREIT_COLUMN_EDGE;
            end->header.side = 2 * i - 1;
        }
    }
}

/* How sure it is that the column holds the energies. */
static int axis_rank(const Column *column)
{
    if (!is_plain(column) && !is_lower_edge(column) && column->header.role != BREIT_COLUMN_INDEX)
        return 0;
    if (is_of_abscissa(column))
        return (column->header.meaning >= BREIT_MEANING_SQRT_S ? 8 : 6) + is_plain(column);
    if (is_of_ordinate(column) || (column->cells->numbers == 0 && !column->cells->fault))
        return 0;
    if (is_in_energy(column))
        return 4;
    return column->header.role == BREIT_COLUMN_INDEX || !*column->text ? 1 : 2;
}

static gboolean has_other_values(const Plan *plan, const Column *axis)
{
    for (const Column *column = plan->columns + 1; column < plan->end; column++)
        if (column != axis && is_plain(column) && column->cells->numbers > 0)
            return TRUE;
    return FALSE;
}

/* A first column of row numbers or labels is x only if that leaves a column for y.
 * A header that is repeated begins another pair of x and y. */
static Column *choose_axes(const Plan *plan)
{
    Column *best = plan->columns;
    for (Column *column = plan->columns; column < plan->end; column++)
        if (axis_rank(column) > axis_rank(best))
            best = column;
    if (!is_of_abscissa(best) && axis_rank(plan->columns) == 1 && !has_other_values(plan, best))
        best = plan->columns;
    for (Column *column = best; column < plan->end; column++)
        if (column == best || (*best->text && g_str_equal(column->text, best->text)))
            column->use = USE_AXIS;
    return best;
}

/* A column of remarks is passed over; one that is named like data is kept, to report its fault. */
static gboolean holds_values(const Column *column)
{
    if (column->use != USE_NONE || !is_plain(column) || is_of_abscissa(column))
        return FALSE;
    return *column->text && (column->cells->numbers > 0 || is_of_ordinate(column));
}

static Column *choose_values(const Plan *plan, Column *axis)
{
    Column *first = NULL;
    for (Column *column = plan->columns; column < plan->end; column++) {
        if (column->use == USE_AXIS)
            axis = column;
        if (holds_values(column)) {
            column->use = USE_VALUE;
            column->owner = axis;
            first = first ? first : column;
        }
    }
    /* Failing that, the column after x: "SIG (stat. errors only)", or one that is all text. */
    for (Column *column = axis + 1; !first && column < plan->end; column++) {
        if (column->header.role != BREIT_COLUMN_EDGE && !is_of_abscissa(column) &&
            (column->cells->numbers > 0 || column->cells->fault)) {
            first = column;
            first->use = USE_VALUE;
            first->owner = axis;
        }
    }
    return first;
}

/* An edge or an error belongs to what its name or unit says, and else to the column before it. */
static gboolean belongs_to_axis(const Column *column, const Column *previous,
                                const Column *first_value)
{
    if (is_of_abscissa(column) || column->header.role == BREIT_COLUMN_WIDTH)
        return TRUE;
    if (is_of_ordinate(column))
        return FALSE;
    if (column->header.role == BREIT_COLUMN_EDGE)
        return !previous || previous->use == USE_AXIS || is_in_energy(column);
    return is_in_energy(column) ||
           (previous && previous->use == USE_AXIS &&
            (column < first_value || previous > first_value) && first_value->owner < first_value);
}

/* An error in "[1e-3]" may be absolute or relative. */
static void drop_unless_unit_is_clear(const Plan *plan, Column *part)
{
    if (part->header.role != BREIT_COLUMN_ERROR || part->header.unit.kind != BREIT_UNIT_OTHER ||
        part->owner->header.unit.kind == BREIT_UNIT_OTHER)
        return;
    g_autofree char *name = breit_text_excerpt(part->text);
    breit_reader_note(plan->reader,
                      _("The errors “%s” are left out, since their unit is not known. Give them in "
                        "the unit of their values, or in percent."),
                      name);
    part->owner = NULL;
}

static void attach_parts(const Plan *plan, Column *axis, Column *first_value)
{
    Column *value = first_value;
    const Column *previous = NULL;
    for (Column *column = plan->columns; column < plan->end; column++) {
        if (column->use != USE_NONE) {
            previous = column;
            *(column->use == USE_AXIS ? &axis : &value) = column;
        } else if (!is_plain(column) && column->header.role != BREIT_COLUMN_INDEX) {
            gboolean of_axis = belongs_to_axis(column, previous, first_value);
            column->use = of_axis ? USE_AXIS_PART : USE_VALUE_PART;
            column->owner = of_axis ? axis : value;
            drop_unless_unit_is_clear(plan, column);
        }
    }
}

/* An entry of `part`, in the unit of its owner, whose own entry is `base`. */
static double part_value(const Column *part, guint row, double base)
{
    BreitCell cell = breit_grid_cell(part->cells, row);
    BreitUnit unit = part->header.unit;
    BreitUnit wanted = part->owner->header.unit;
    if (cell.kind == BREIT_CELL_PERCENT)
        return cell.value / 100 * base;
    if (unit.kind == BREIT_UNIT_RELATIVE && wanted.kind != BREIT_UNIT_RELATIVE)
        return cell.value * pow(10, unit.shift) * base;
    if (unit.kind != wanted.kind || unit.shift == wanted.shift)
        return cell.value;
    int power = unit.kind == BREIT_UNIT_ENERGY_SQUARED ? 2 : 1;
    return cell.value * pow(10, power * (unit.shift - wanted.shift));
}

static GPtrArray *list_parts(const Plan *plan, const Column *owner)
{
    GPtrArray *parts = g_ptr_array_new();
    for (Column *column = plan->columns; column < plan->end; column++)
        if (column->owner == owner && column->use != USE_VALUE)
            g_ptr_array_add(parts, column);
    return parts;
}

static gboolean has_edges(const GPtrArray *parts)
{
    for (guint i = 0; i < parts->len; i++)
        if (((const Column *)parts->pdata[i])->header.role != BREIT_COLUMN_ERROR)
            return TRUE;
    return FALSE;
}

static BreitDataPosition read_position(const Column *axis, const GPtrArray *parts, gboolean edges,
                                       guint row)
{
    BreitCell cell = breit_grid_cell(axis->cells, row);
    BreitDataPosition position = {cell.value, NAN, NAN, 0};
    if (cell.kind == BREIT_CELL_RANGE)
        return (BreitDataPosition){NAN, cell.value, cell.second, 0};
    if (is_lower_edge(axis))
        position = (BreitDataPosition){NAN, cell.value, NAN, 0};

    for (guint i = 0; i < parts->len; i++) {
        const Column *part = parts->pdata[i];
        double entry = part_value(part, row, cell.value);
        BreitColumnRole role = part->header.role;
        if (role == BREIT_COLUMN_EDGE) {
            *(part->header.side < 0 ? &position.low : &position.high) = entry;
        } else if (role == BREIT_COLUMN_WIDTH) {
            position.low = is_lower_edge(axis) ? cell.value : cell.value - entry / 2;
            position.high = position.low + entry;
        } else if (!edges) {
            position.low = part->header.side <= 0 ? cell.value - fabs(entry) : position.low;
            position.high = part->header.side >= 0 ? cell.value + fabs(entry) : position.high;
        }
    }
    return position;
}

static GArray *read_positions(const Plan *plan, const Column *axis, const GPtrArray *parts)
{
    const GArray *lines = plan->grid->lines;
    GArray *positions = g_array_sized_new(FALSE, FALSE, sizeof(BreitDataPosition), lines->len);
    gboolean edges = has_edges(parts);
    for (guint row = 0; row < lines->len; row++) {
        BreitDataPosition position = read_position(axis, parts, edges, row);
        position.line = g_array_index(lines, guint, row);
        g_array_append_val(positions, position);
    }
    return positions;
}

static double error_size(const Column *part, guint row, double y)
{
    double entry = part_value(part, row, y);
    return part->header.role == BREIT_COLUMN_EDGE ? entry - y : entry;
}

/* Neighbours of opposite sides are the two sides of one source. */
static BreitDataValue read_value(const Column *column, const GPtrArray *parts, guint row)
{
    BreitCell cell = breit_grid_cell(column->cells, row);
    BreitDataValue value = {cell.value, NAN};
    BreitDataValue total = value;
    if (cell.kind == BREIT_CELL_WITH_ERROR)
        breit_data_value_add_error(&value, cell.second, cell.second);
    for (guint i = 0; i < parts->len; i++) {
        const Column *part = parts->pdata[i];
        const Column *next = i + 1 < parts->len ? parts->pdata[i + 1] : part;
        gboolean paired = part->header.side * next->header.side < 0;
        breit_data_value_add_error(part->is_total ? &total : &value, error_size(part, row, value.y),
                                   error_size(paired ? next : part, row, value.y));
        i += paired;
    }
    return isnan(total.error) ? value : total;
}

static void inherit_fault(BreitDataTable *table, const GError *fault)
{
    if (fault && !table->fault)
        table->fault = g_error_copy(fault);
}

static void inherit_faults(BreitDataTable *table, const Column *column, const GPtrArray *parts)
{
    inherit_fault(table, column->cells->fault);
    inherit_fault(table, column->cells->percent);
    for (guint i = 0; i < parts->len; i++)
        inherit_fault(table, ((const Column *)parts->pdata[i])->cells->fault);
}

static void refuse_ranges(const Plan *plan, BreitDataTable *table, const Column *column)
{
    for (guint row = 0; row < column->cells->seconds->len; row++)
        if (breit_grid_cell(column->cells, row).kind == BREIT_CELL_RANGE && !table->fault)
            breit_reader_blame(plan->reader, &table->fault,
                               g_array_index(plan->grid->lines, guint, row),
                               _("The value is a range. Give one number, and its error apart."));
}

static void add_table(const Plan *plan, const Column *column)
{
    Column *axis = column->owner;
    g_autoptr(GPtrArray) axis_parts = list_parts(plan, axis);
    g_autoptr(GPtrArray) parts = list_parts(plan, column);
    if (!axis->positions)
        axis->positions = read_positions(plan, axis, axis_parts);

    BreitDataTable *table = breit_reader_add_table(plan->reader, column->text, axis->text,
                                                   column->text, axis->positions);
    if (axis_parts->len > 0 && !has_edges(axis_parts))
        table->extent = BREIT_DATA_EXTENT_ERRORS;
    for (guint row = 0; row < plan->grid->lines->len; row++) {
        BreitDataValue value = read_value(column, parts, row);
        g_array_append_val(table->values, value);
    }
    inherit_fault(table, plan->grid->fault);
    inherit_faults(table, axis, axis_parts);
    inherit_faults(table, column, parts);
    refuse_ranges(plan, table, column);
}

void breit_grid_add_tables(const BreitGrid *grid, BreitReader *reader, const char *const *headers)
{
    g_autofree Column *columns = g_new0(Column, grid->width);
    Plan plan = {grid, reader, columns, columns + grid->width};
    for (guint i = 0; i < grid->width; i++)
        columns[i] =
            (Column){&grid->columns[i], headers[i], .header = breit_header_parse(headers[i]),
                     .is_total = breit_label_is_total_error(headers[i])};

    for (Column *column = columns; column < plan.end; column++)
        mark_error_bar(&plan, column);

    Column *axis = choose_axes(&plan);
    Column *first_value = choose_values(&plan, axis);
    if (!first_value)
        return;
    attach_parts(&plan, axis, first_value);
    for (Column *column = columns; column < plan.end; column++)
        if (column->use == USE_VALUE && breit_reader_continue(reader))
            add_table(&plan, column);
    for (Column *column = columns; column < plan.end; column++)
        g_clear_pointer(&column->positions, g_array_unref);
}
