#include "cli/columns.h"

#include <stdio.h>

#define MAX_COLUMNS 4

struct BreitColumns {
    GPtrArray *rows; /* GStrv */
    long widths[MAX_COLUMNS];
};

BreitColumns *breit_columns_new(void)
{
    BreitColumns *columns = g_new0(BreitColumns, 1);
    columns->rows = g_ptr_array_new_with_free_func((GDestroyNotify)g_strfreev);
    return columns;
}

void breit_columns_free(BreitColumns *columns)
{
    g_ptr_array_unref(columns->rows);
    g_free(columns);
}

void breit_columns_add(BreitColumns *columns, const char *first, ...)
{
    GStrv row = g_new0(char *, MAX_COLUMNS + 1);
    const char *cell = first;
    va_list cells;

    va_start(cells, first);
    for (guint i = 0; cell != NULL && i < MAX_COLUMNS; i++) {
        row[i] = g_strdup(cell);
        columns->widths[i] = MAX(columns->widths[i], g_utf8_strlen(cell, -1));
        cell = va_arg(cells, const char *);
    }
    va_end(cells);
    g_ptr_array_add(columns->rows, row);
}

void breit_columns_print(const BreitColumns *columns)
{
    for (guint i = 0; i < columns->rows->len; i++) {
        GStrv row = g_ptr_array_index(columns->rows, i);
        for (guint j = 0; row[j] != NULL; j++) {
            long padding = columns->widths[j] + 2 - g_utf8_strlen(row[j], -1);
            printf("%s%*s", row[j], row[j + 1] != NULL ? (int)padding : 0, "");
        }
        printf("\n");
    }
}
