/* Rivet's YODA files. A scatter stands between "BEGIN YODA_SCATTER2D… path" and "END", with
 * annotations first and then a row for each point: x, its errors down and up, y, and its errors
 * down and up. Further columns split that error by source. */
#include "formats/tables/cell.h"
#include "formats/tables/lines.h"
#include "formats/text.h"

#include <glib/gi18n.h>
#include <math.h>
#include <string.h>

enum {
    FIELDS = 6,
};

/* What follows `keyword` on the line, or NULL. Old files put a comment mark before it. */
static const char *after_keyword(const BreitTextLine *line, const char *keyword)
{
    const char *content = breit_text_line_content(line);
    content += strspn(content, "# ");
    if (content >= line->end || !g_str_has_prefix(content, keyword))
        return NULL;
    content += strlen(keyword);
    content += strspn(content, " \t");
    return g_str_has_prefix(content, "YODA_") ? content + strlen("YODA_") : NULL;
}

gboolean breit_yoda_recognize(const char *text)
{
    BreitTextLine line = {.next = strstr(text, "YODA_") ? text : ""};
    while (breit_text_line_next(&line))
        if (after_keyword(&line, "BEGIN"))
            return TRUE;
    return FALSE;
}

static void read_label(const BreitTextLine *line, const char *key, char **label)
{
    g_autofree char *rest = breit_text_line_after(line, key);
    if (rest && (*rest == ':' || *rest == '=')) {
        g_free(*label);
        *label = g_strdup(breit_text_unquote(rest + 1));
    }
}

/* "Key: value" or "Key=value", or the indented rest of a long value. */
static gboolean is_annotation(const BreitTextLine *line)
{
    const char *content = breit_text_line_content(line);
    return content + strcspn(content, ":=\n") < line->end ||
           (content > line->start && !strchr("0123456789+-.", *content)) ||
           g_str_has_prefix(content, "- ");
}

static void read_point(BreitReader *reader, BreitDataTable *table, BreitCells *cells,
                       const BreitTextLine *line)
{
    const char *comment = memchr(line->start, '#', line->end - line->start);
    breit_cells_split(cells, line->start, comment ? comment : line->end, ' ');
    guint count = cells->cells->len;
    if (!breit_reader_count_row(reader, line->number))
        return;
    if (count < FIELDS || count % 2 != 0) {
        breit_reader_blame(reader, &table->fault, line->number,
                           _("A point of a scatter has six numbers (x, its two errors, y and its "
                             "two errors), but this row has %u."),
                           count);
        return;
    }
    double f[FIELDS];
    for (int i = 0; i < FIELDS; i++)
        f[i] = breit_cell_number(reader, &table->fault, line->number, cells->cells->pdata[i]);

    BreitDataPosition position = {f[0], f[0] - fabs(f[1]), f[0] + fabs(f[2]), line->number};
    BreitDataValue value = {f[3], NAN};
    breit_data_value_add_error(&value, f[5], f[4]);
    g_array_append_val(table->positions, position);
    g_array_append_val(table->values, value);
}

static void read_scatter(BreitReader *reader, BreitTextLine *line, const char *path)
{
    const char *slash = strrchr(path, '/');
    BreitDataTable *table = breit_reader_add_table(reader, slash ? slash + 1 : path, "", "", NULL);
    table->extent = BREIT_DATA_EXTENT_ERRORS;
    g_free(table->title);
    table->title = g_strdup(path);

    g_auto(BreitCells) cells = breit_cells_new();
    guint first_line = line->number;
    gboolean annotations = TRUE;
    while (breit_reader_continue(reader) && breit_text_line_next(line) &&
           !after_keyword(line, "BEGIN")) {
        const char *content = breit_text_line_content(line);
        if (after_keyword(line, "END"))
            return;
        if (content == line->end || *content == '#')
            continue;
        if (annotations && is_annotation(line)) {
            read_label(line, "XLabel", &table->x_header);
            read_label(line, "YLabel", &table->y_header);
            continue;
        }
        if (!annotations || !g_str_has_prefix(content, "---"))
            read_point(reader, table, &cells, line);
        annotations = FALSE;
    }
    breit_reader_blame(reader, &reader->error, first_line,
                       _("The scatter that begins here has no END line. The file may have been "
                         "cut short."));
}

void breit_yoda_read(BreitReader *reader)
{
    g_autoptr(GError) other_object = NULL;
    BreitTextLine line = {.next = reader->text};
    while (breit_reader_continue(reader) && breit_text_line_next(&line)) {
        const char *rest = after_keyword(&line, "BEGIN");
        if (!rest)
            continue;
        g_autofree char *type = g_strndup(rest, line.end - rest);
        char *path = type + strcspn(type, " \t");
        if (*path)
            *path++ = '\0';
        if (g_str_has_prefix(type, "SCATTER2D")) {
            read_scatter(reader, &line, breit_text_strip(path));
        } else if (!other_object) {
            g_autofree char *shown = breit_text_excerpt(type);
            breit_reader_blame(reader, &other_object, line.number,
                               _("This is a YODA_%s, and the file has no YODA_SCATTER2D. Use "
                                 "HEPData's YODA1, CSV or YAML download instead."),
                               shown);
        }
    }
    if (reader->file->tables->len == 0 && !reader->error)
        reader->error = g_steal_pointer(&other_object);
}
