/* From the headers of a grid to what each column is. */
#include "formats/prefix.h"
#include "formats/tables/grid/header.h"
#include "formats/tables/guess/steps.h"
#include "formats/text.h"

#include <glib/gi18n.h>
#include <math.h>
#include <string.h>

enum {
    SAMPLED_ROWS = 32,
};

typedef enum {
    USE_NONE,
    USE_AXIS,
    USE_AXIS_PART, /* an edge, a width or an error of x */
    USE_VALUE,
    USE_VALUE_PART, /* an error, or an end of an error bar */
} Use;

typedef struct Column {
    const char *text;
    BreitHeader header;
    gboolean has_numbers, has_entries;
    Use use;
    struct Column *owner; /* the axis of a value or of its own parts; the value of an error */
} Column;

typedef struct {
    const BreitGrid *grid;
    BreitRowRange rows;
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
            breit_starts_with(end->text + length, ends[i])) {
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
    if (!column->has_entries ||
        (is_of_ordinate(column) && column->header.role != BREIT_COLUMN_INDEX))
        return 0;
    if (is_in_energy(column))
        return 4;
    return column->header.role == BREIT_COLUMN_INDEX || !*column->text ? 1 : 2;
}

static gboolean has_other_values(const Plan *plan, const Column *axis)
{
    for (const Column *column = plan->columns + 1; column < plan->end; column++)
        if (column != axis && is_plain(column) && column->has_numbers)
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
    if (column->use != USE_NONE || !is_plain(column) ||
        (is_of_abscissa(column) && column->header.meaning != BREIT_MEANING_BEAM_ENERGY))
        return FALSE;
    return *column->text && (column->has_numbers || is_of_ordinate(column));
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
            column->has_entries) {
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

/* Whether, in most of the first rows, one column is below another. */
static gboolean is_below(const Plan *plan, const Column *column, const Column *other)
{
    int votes = 0;
    for (guint row = plan->rows.first; row < MIN(plan->rows.end, plan->rows.first + SAMPLED_ROWS);
         row++) {
        double size = breit_grid_number(plan->grid, (guint)(column - plan->columns), row);
        double bound = breit_grid_number(plan->grid, (guint)(other - plan->columns), row);
        votes += (size < bound) - (size >= bound);
    }
    return votes > 0;
}

/* Whether an edge of the axis lies on the wrong side of it. */
static gboolean has_misplaced_edge(const Plan *plan, const Column *axis)
{
    for (const Column *edge = plan->columns; edge < plan->end; edge++)
        if (edge->owner == axis && edge->use == USE_AXIS_PART &&
            edge->header.role == BREIT_COLUMN_EDGE && edge->header.unit.kind == BREIT_UNIT_NONE &&
            (edge->header.side < 0 ? is_below(plan, axis, edge) : is_below(plan, edge, axis)))
            return TRUE;
    return FALSE;
}

/* After the values, "elow" and "ehigh" are their errors unless they enclose the energy. */
static void check_edges(const Plan *plan)
{
    Column *value = NULL;
    gboolean misplaced = FALSE;
    for (Column *column = plan->columns; column < plan->end; column++) {
        if (column->use == USE_AXIS)
            misplaced = is_plain(column) && has_misplaced_edge(plan, column);
        value = column->use == USE_VALUE ? column : column->use == USE_AXIS ? NULL : value;
        if (misplaced && value && column->use == USE_AXIS_PART &&
            column->header.role == BREIT_COLUMN_EDGE &&
            column->header.meaning == BREIT_MEANING_ENERGY) {
            column->use = USE_VALUE_PART;
            column->header.role = BREIT_COLUMN_ERROR;
            column->owner = value;
        }
    }
}

/* The numbers overrule a name: "energy error" after the values is none of the energies if it is
 * larger than they are, and "up" is no end of an error bar if it is below the values. */
static void check_parts(const Plan *plan)
{
    Column *value = NULL;
    for (Column *column = plan->columns; column < plan->end; column++) {
        value = column->use == USE_VALUE ? column : column->use == USE_AXIS ? NULL : value;
        if (column->use == USE_AXIS_PART && value && column->header.role == BREIT_COLUMN_ERROR &&
            column->header.unit.kind == BREIT_UNIT_NONE && is_below(plan, column->owner, column)) {
            column->use = USE_VALUE_PART;
            column->owner = value;
        }
        if (column->use != USE_VALUE_PART || column->header.role != BREIT_COLUMN_EDGE ||
            column->header.side < 0 || !is_below(plan, column, column->owner) ||
            column->header.labelled)
            continue;
        for (Column *end = plan->columns; end < plan->end; end++)
            if (end->owner == column->owner && end->header.role == BREIT_COLUMN_EDGE)
                end->header.role = BREIT_COLUMN_ERROR;
    }
}

/* Negative errors are the lower side of those before them. */
static void check_signs(const Plan *plan)
{
    for (Column *down = plan->columns + 1; down < plan->end; down++) {
        Column *up = down - 1;
        guint index = (guint)(down - plan->columns);
        if (down->use == USE_VALUE_PART && up->owner == down->owner &&
            up->header.role == BREIT_COLUMN_ERROR && down->header.role == BREIT_COLUMN_ERROR &&
            up->header.side >= 0 && down->header.side == 0 &&
            breit_grid_number(plan->grid, index, plan->rows.first) < 0 &&
            breit_grid_number(plan->grid, index, plan->rows.end - 1) < 0) {
            up->header.side = 1;
            down->header.side = -1;
        }
    }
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
        }
    }
}

static BreitRole role_of_part(const Column *part)
{
    /* By use, and then by side: lower, both, upper. */
    static const BreitRole edges[][3] = {{BREIT_ROLE_X_LOW, BREIT_ROLE_X_WIDTH, BREIT_ROLE_X_HIGH},
                                         {BREIT_ROLE_Y_LOW, BREIT_ROLE_NONE, BREIT_ROLE_Y_HIGH}};
    static const BreitRole errors[][3] = {
        {BREIT_ROLE_X_ERROR_DOWN, BREIT_ROLE_X_ERROR, BREIT_ROLE_X_ERROR_UP},
        {BREIT_ROLE_ERROR_DOWN, BREIT_ROLE_ERROR, BREIT_ROLE_ERROR_UP}};
    return (part->header.role == BREIT_COLUMN_ERROR
                ? errors
                : edges)[part->use == USE_VALUE_PART][part->header.side + 1];
}

/* An error in "[1e-3]" may be absolute or relative. */
static gboolean has_unclear_unit(const Column *part)
{
    return part->header.role == BREIT_COLUMN_ERROR && part->header.unit.kind == BREIT_UNIT_OTHER &&
           part->owner->header.unit.kind != BREIT_UNIT_OTHER;
}

/* In "x, y, sigma" the last is a standard deviation, and no cross section. */
static gboolean is_deviation(const Column *column)
{
    const Column *before = column - 1;
    return (g_ascii_strcasecmp(column->text, "sigma") == 0 || g_str_equal(column->text, "σ")) &&
           column > column->owner && before->use == USE_VALUE &&
           (before->header.meaning == BREIT_MEANING_Y ||
            before->header.meaning >= BREIT_MEANING_RHO) &&
           before->header.meaning != BREIT_MEANING_COUNTS;
}

/* An axis that is not named as one may just number the rows. */
static void check_axis(const Plan *plan, BreitDataTable *table, const Column *axis,
                       const Column *value)
{
    guint index = (guint)(axis - plan->columns);
    if (is_of_abscissa(axis) || is_in_energy(axis) || value <= axis + 1 ||
        axis[1].use != USE_VALUE ||
        !breit_guess_numbers_rows(plan->grid, plan->rows, index, index + 1))
        return;
    BreitRole *likelier =
        breit_data_table_doubt(table, _("The first column may just number the rows."));
    likelier[index] = BREIT_ROLE_NONE;
    likelier[index + 1] = BREIT_ROLE_X;
}

static void add_table(const Plan *plan, const Column *value, GPtrArray *tables)
{
    const Column *axis = value->use == USE_VALUE ? value->owner : value->owner->owner;
    BreitDataTable *table = breit_data_table_add(tables, plan->grid, plan->rows, value->text);
    table->aside |= value->use != USE_VALUE || is_deviation(value);
    for (const Column *column = plan->columns; column < plan->end; column++) {
        BreitRole *role = &breit_data_table_roles(table)[column - plan->columns];
        if (column == axis) {
            *role = is_lower_edge(axis) ? BREIT_ROLE_X_LOW : BREIT_ROLE_X;
        } else if (column == value) {
            *role = BREIT_ROLE_Y;
        } else if (column->use == USE_VALUE) {
            *role =
                column == value + 1 && is_deviation(column) ? BREIT_ROLE_ERROR : BREIT_ROLE_NONE;
        } else if (column->owner == axis || column->owner == value) {
            *role = has_unclear_unit(column) ? BREIT_ROLE_NONE : role_of_part(column);
            g_autofree char *name =
                has_unclear_unit(column) ? breit_text_excerpt(column->text) : NULL;
            if (name && !table->column_note)
                breit_note_append(
                    &table->column_note,
                    _("The errors “%s” are left out, since their unit is not known. Give them in "
                      "the unit of their values, or in percent."),
                    name);
        }
    }
    breit_guess_totals(table);
    check_axis(plan, table, axis, value);
    breit_guess_sides(table);
}

/* Whether each table lies wholly above the one before it, and has the same name. */
static gboolean continue_each_other(BreitDataTable *const *tables, guint count)
{
    double last = -1;
    for (guint i = 0; i < count; i++) {
        const BreitReading *reading = &tables[i]->reading;
        guint x = 0;
        while (reading->roles[x] != BREIT_ROLE_X && reading->roles[x] != BREIT_ROLE_X_LOW)
            x++;
        if (!g_str_equal(tables[i]->name, tables[0]->name) ||
            !(breit_grid_number(reading->grid, x, reading->rows.first) > last))
            return FALSE;
        for (guint row = reading->rows.first; row < reading->rows.end; row++)
            last = fmax(last, breit_grid_number(reading->grid, x, row));
    }
    return count > 1;
}

/* A paper sets a long table in several parts side by side. */
static void join_side_by_side(const Plan *plan, GPtrArray *tables, guint first)
{
    g_autoptr(GPtrArray) parts = g_ptr_array_new();
    for (guint i = first; i < tables->len; i++)
        if (!((BreitDataTable *)tables->pdata[i])->aside)
            g_ptr_array_add(parts, tables->pdata[i]);
    if (!continue_each_other((BreitDataTable **)parts->pdata, parts->len))
        return;
    BreitDataTable *whole = breit_data_table_add(tables, plan->grid, plan->rows, "side-by-side");
    whole->late = TRUE;
    for (guint i = 0; i < parts->len; i++) {
        BreitDataTable *part = parts->pdata[i];
        part->aside = TRUE;
        for (guint column = 0; column < plan->grid->columns->len; column++)
            if (part->reading.roles[column] != BREIT_ROLE_NONE)
                breit_data_table_roles(whole)[column] = part->reading.roles[column];
    }
}

static Column describe(const BreitGrid *grid, BreitRowRange rows, guint index)
{
    const BreitColumn *column = breit_grid_column(grid, index);
    BreitHeader stated = {BREIT_COLUMN_ERROR, BREIT_MEANING_Y,
                          .side = column->role == BREIT_ROLE_ERROR_UP ? 1 : -1};
    return (Column){column->header, column->stated ? stated : breit_header_parse(column->header),
                    breit_grid_holds(grid, index, rows, BREIT_CELL_NUMBER),
                    .has_entries = breit_grid_holds(grid, index, rows, BREIT_CELL_TEXT)};
}

void breit_guess_named_columns(const BreitGrid *grid, BreitRowRange rows, GPtrArray *tables)
{
    g_autofree Column *columns = g_new0(Column, grid->width);
    Plan plan = {grid, rows, columns, columns + grid->width};
    for (guint i = 0; i < grid->width; i++)
        columns[i] = describe(grid, rows, i);
    for (Column *column = columns; column < plan.end; column++)
        mark_error_bar(&plan, column);

    Column *axis = choose_axes(&plan);
    Column *first_value = choose_values(&plan, axis);
    if (!first_value)
        return;
    attach_parts(&plan, axis, first_value);
    check_edges(&plan);
    check_parts(&plan);
    check_signs(&plan);
    guint first = tables->len;
    /* An abbreviated error may be a value after all. It has a table, which counts in the numbers by
     * which scenes name the others. */
    for (Column *column = columns; column < plan.end; column++)
        if (column->use == USE_VALUE ||
            (column->use == USE_VALUE_PART && column->header.abbreviated && column->has_numbers))
            add_table(&plan, column, tables);
    join_side_by_side(&plan, tables, first);
}
