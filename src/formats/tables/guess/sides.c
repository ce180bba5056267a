/* Two errors whose headers name no source may be the two sides of one. */
#include "formats/tables/grid/header.h"
#include "formats/tables/guess/steps.h"

#include <glib/gi18n.h>
#include <math.h>

/* Separate sources differ by more than this factor in some row. */
#define ALIKE 1.3

static gboolean is_unnamed_error(const BreitReading *reading, guint column)
{
    return reading->roles[column] == BREIT_ROLE_ERROR &&
           breit_source_kind(breit_grid_column(reading->grid, column)->header) ==
               BREIT_SOURCE_UNNAMED;
}

static gboolean are_alike(const BreitReading *reading, guint first, guint second)
{
    gboolean any = FALSE;
    for (guint row = reading->rows.first; row < reading->rows.end; row++) {
        double a = breit_grid_number(reading->grid, first, row);
        double b = breit_grid_number(reading->grid, second, row);
        if (fmax(a, b) > ALIKE * fmin(a, b))
            return FALSE;
        any |= a > 0 && b > 0;
    }
    return any;
}

void breit_guess_sides(BreitDataTable *table)
{
    const BreitReading *reading = &table->reading;
    guint count = reading->grid->columns->len;
    for (guint column = 0, before = count; column < count && !table->column_doubt; column++) {
        if (reading->roles[column] == BREIT_ROLE_NONE)
            continue;
        gboolean unnamed = is_unnamed_error(reading, column);
        if (unnamed && before < count && are_alike(reading, before, column)) {
            BreitRole *sides = breit_data_table_doubt(
                table, _("Two columns of errors are so alike that they may be the upper and the "
                         "lower side of one."));
            sides[before] = BREIT_ROLE_ERROR_UP;
            sides[column] = BREIT_ROLE_ERROR_DOWN;
        }
        before = unnamed ? column : count;
    }
}
