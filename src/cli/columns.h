/* Text in aligned columns, with two spaces or more between them. */
#pragma once

#include <glib.h>

typedef struct BreitColumns BreitColumns;

BreitColumns *breit_columns_new(void);
void breit_columns_free(BreitColumns *columns);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(BreitColumns, breit_columns_free)

/* Copies the cells of one row. */
void breit_columns_add(BreitColumns *columns, const char *first, ...) G_GNUC_NULL_TERMINATED;

void breit_columns_print(const BreitColumns *columns);
