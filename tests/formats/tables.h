/* Shorthand for the tests of the table readers. */
#pragma once

#include "formats/tables/data-file.h"
#include "support/assert-close.h"
#include "support/assert-message.h"

static inline BreitDataFile *parse(const char *text)
{
    g_autoptr(GError) error = NULL;
    BreitDataFile *file = breit_data_file_parse(text, strlen(text), "data", NULL, &error);
    g_assert_no_error(error);
    return file;
}

static inline const BreitDataTable *table_at(const BreitDataFile *file, guint index)
{
    g_assert_cmpuint(index, <, file->tables->len);
    return file->tables->pdata[index];
}

static inline void append_number(GString *text, const char *before, double value)
{
    char digits[G_ASCII_DTOSTR_BUF_SIZE];
    if (!isnan(value))
        g_string_append_printf(text, "%s%s", before,
                               g_ascii_formatd(digits, sizeof digits, "%.9g", value));
}

static inline const char *header_at(const BreitDataFile *file, guint index, BreitRole role)
{
    return breit_reading_header(&table_at(file, index)->reading, role);
}

/* Rows as "x[low:high=y±error; …", without the parts that are missing. */
static inline char *describe_rows(const BreitDataTable *table)
{
    g_autoptr(GError) error = NULL;
    BreitDataPoints points;
    breit_reading_get_points(&table->reading, &points, &error);
    g_assert_no_error(error);
    g_autoptr(GArray) list = points.list;
    GString *text = g_string_new(NULL);
    for (guint i = 0; i < list->len; i++) {
        BreitDataPoint at = g_array_index(list, BreitDataPoint, i);
        g_string_append(text, i > 0 ? "; " : "");
        append_number(text, "", at.x);
        append_number(text, "[", at.low);
        append_number(text, ":", at.high);
        append_number(text, "=", at.y);
        append_number(text, "±", at.error);
    }
    return g_string_free(text, FALSE);
}

static inline void assert_rows(const BreitDataFile *file, guint index, const char *expected)
{
    g_autofree char *rows = describe_rows(table_at(file, index));
    g_assert_cmpstr(rows, ==, expected);
}

/* The text holds one table that need not be named, with these rows, and nothing speaks against it.
 */
static inline void assert_reads(const char *text, const char *expected)
{
    g_test_message("%s", text);
    g_autoptr(BreitDataFile) file = parse(text);
    for (guint i = 1; i < file->tables->len; i++)
        g_assert_true(table_at(file, i)->aside);
    assert_rows(file, 0, expected);
    g_assert_cmpstr(table_at(file, 0)->column_doubt, ==, NULL);
    g_assert_cmpstr(table_at(file, 0)->row_doubt, ==, NULL);
}

/* The text, or else its first table, is refused with a message that contains `part`. */
static inline void assert_refused(const char *text, const char *part)
{
    g_autoptr(GError) error = NULL;
    g_autoptr(BreitDataFile) file = breit_data_file_parse(text, strlen(text), "data", NULL, &error);
    BreitDataPoints points;
    g_assert_false(file && breit_reading_get_points(&table_at(file, 0)->reading, &points, &error));
    assert_message(error, part);
    g_assert_false(breit_error_is_io(error));
}
