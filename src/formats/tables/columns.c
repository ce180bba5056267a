/* Plain columns, from a script, a spreadsheet or Breit's own export.
 *
 * A line that is clearly a row goes straight into the block. Other lines wait for the next such
 * row, since only then is it known whether they were a header with its titles, or rows gone wrong.
 */
#include "formats/tables/columns.h"

#include "formats/tables/grid.h"
#include "formats/tables/header-line.h"

#include <glib/gi18n.h>
#include <string.h>

enum {
    LINES_SEARCHED_FOR_A_HEADER = 24,
};

typedef struct {
    BreitReader *reader;
    const BreitColumnsFlavour *flavour;
    BreitDialect dialect;
    BreitGrid *grid;
    char *grid_title;
    GString *title;
    BreitTextLine last_row; /* the waiting lines follow it */
    GArray *recent;         /* the last of the waiting lines that are not blank */
    gboolean parted;        /* a blank line or a comment is among the waiting lines */
} Blocks;

static gboolean is_clearly_a_row(const Blocks *blocks, const BreitRow *row)
{
    guint count = row->cells->len;
    if (row->numbers == 0)
        return FALSE;
    if (row->texts == 0)
        return count >= 2 || blocks->grid;
    guint width = blocks->grid ? blocks->grid->width : blocks->dialect.width;
    return row->numbers >= 2 && (count == width || row->numbers > 2 * row->texts);
}

/* The header that pandas writes for columns without names. */
static gboolean counts_columns(const BreitRow *row)
{
    for (guint i = 0; i < row->cells->len; i++)
        if (g_array_index(row->cells, BreitCell, i).value != i ||
            strpbrk(row->split.cells->pdata[i], ".,"))
            return FALSE;
    return row->cells->len >= 3;
}

static void finish_block(Blocks *blocks)
{
    g_autoptr(BreitGrid) grid = g_steal_pointer(&blocks->grid);
    g_autofree char *title = g_steal_pointer(&blocks->grid_title);
    if (!grid || blocks->reader->error)
        return;
    GPtrArray *tables = blocks->reader->file->tables;
    guint first = tables->len;
    if (grid->headers)
        breit_grid_add_tables(grid, blocks->reader, (const char *const *)grid->headers);
    else
        breit_grid_add_layouts(grid, blocks->reader);
    for (guint i = first; *title && i < tables->len; i++) {
        BreitDataTable *table = tables->pdata[i];
        g_free(table->title);
        table->title = g_strdup(title);
    }
}

static void begin_block(Blocks *blocks, GStrv headers, guint width, guint line)
{
    finish_block(blocks);
    width = headers ? g_strv_length(headers) : width;
    if (width > BREIT_DATA_MAX_COLUMNS)
        breit_reader_exceed(blocks->reader, line,
                            _("The file has more than the limit of %d columns."),
                            BREIT_DATA_MAX_COLUMNS);
    blocks->grid = breit_grid_new(headers, width);
    blocks->grid->short_rows = blocks->flavour->short_rows;
    blocks->grid_title = g_strdup(blocks->title->str);
}

/* Which of the waiting lines are rows, to be refused for whatever is wrong with them. */
typedef enum {
    TAKE_ALL,
    TAKE_WITH_NUMBERS,
    TAKE_LOOKALIKES, /* as wide as the block, and with a digit in the first cell */
} Take;

static gboolean is_taken(const Blocks *blocks, const BreitRow *row, Take take)
{
    if (row->cells->len == 0 || (take != TAKE_ALL && row->numbers == 0))
        return FALSE;
    return take != TAKE_LOOKALIKES || (row->cells->len == blocks->grid->width &&
                                       strpbrk(row->split.cells->pdata[0], "0123456789"));
}

/* Goes through the lines after `line` and before `stop`. */
static void take_waiting(Blocks *blocks, BreitTextLine line, const char *stop, Take take)
{
    g_auto(BreitRow) row = breit_row_new();
    while (line.next < stop && breit_text_line_next_record(&line) &&
           breit_reader_continue(blocks->reader)) {
        breit_row_parse(&row, &line, &blocks->dialect);
        if (is_taken(blocks, &row, take))
            breit_grid_add_row(blocks->grid, blocks->reader, &row, line.number);
        else if (row.numbers > 0 && row.cells->len == blocks->grid->width)
            breit_reader_note(blocks->reader, _("Line %u is passed over as a title."), line.number);
    }
}

/* The waiting lines that follow the last row without a break belong to it. */
static const char *end_of_paragraph(const Blocks *blocks, const char *stop)
{
    g_auto(BreitRow) row = breit_row_new();
    BreitTextLine line = blocks->last_row;
    while (line.next < stop && breit_text_line_next_record(&line)) {
        breit_row_parse(&row, &line, &blocks->dialect);
        if (row.cells->len == 0)
            return line.start;
    }
    return stop;
}

static void settle_waiting(Blocks *blocks, const BreitRow *row, const BreitTextLine *line)
{
    BreitHeaderLine header = breit_header_line_find((BreitTextLine *)(gpointer)blocks->recent->data,
                                                    blocks->recent->len, &blocks->dialect, row);
    if (header.names && (!blocks->grid || header.telling || blocks->parted)) {
        if (blocks->grid)
            take_waiting(blocks, blocks->last_row, end_of_paragraph(blocks, header.line.start),
                         TAKE_LOOKALIKES);
        begin_block(blocks, header.names, 0, header.line.number);
        take_waiting(blocks, header.line, line->start, TAKE_WITH_NUMBERS);
        return;
    }
    g_strfreev(header.names);
    Take take = blocks->grid ? TAKE_ALL : TAKE_LOOKALIKES;
    if (!blocks->grid)
        begin_block(blocks, NULL, row->cells->len, line->number);
    take_waiting(blocks, blocks->last_row, line->start, take);
}

/* What follows the last row after a break is a footnote, unless it looks like a row. */
static void settle_end(Blocks *blocks, const char *end)
{
    if (!blocks->grid || blocks->recent->len == 0)
        return;
    const char *stop = end_of_paragraph(blocks, end);
    take_waiting(blocks, blocks->last_row, stop, TAKE_ALL);
    BreitTextLine line = blocks->last_row;
    while (line.next < stop)
        breit_text_line_next_record(&line);
    take_waiting(blocks, line, end, TAKE_LOOKALIKES);
}

static void hold_back(Blocks *blocks, const BreitRow *row, const BreitTextLine *line)
{
    blocks->parted |= row->cells->len == 0;
    if (row->comment && blocks->flavour->describe)
        blocks->flavour->describe(line, blocks->title);
    if (!row->comment && row->cells->len == 0)
        return;
    if (blocks->recent->len == LINES_SEARCHED_FOR_A_HEADER)
        g_array_remove_index(blocks->recent, 0);
    g_array_append_val(blocks->recent, *line);
}

void breit_columns_read_as(BreitReader *reader, const BreitColumnsFlavour *flavour)
{
    g_autoptr(GString) title = g_string_new(NULL);
    g_autoptr(GArray) recent = g_array_new(FALSE, FALSE, sizeof(BreitTextLine));
    g_auto(BreitRow) row = breit_row_new();
    BreitTextLine line = {.next = reader->text};
    Blocks blocks = {reader,         flavour,          breit_dialect_detect(reader),
                     .title = title, .last_row = line, .recent = recent};

    while (breit_reader_continue(reader) && breit_text_line_next_record(&line)) {
        breit_row_parse(&row, &line, &blocks.dialect);
        if (!is_clearly_a_row(&blocks, &row)) {
            hold_back(&blocks, &row, &line);
            continue;
        }
        if (line.start == reader->text && counts_columns(&row)) {
            breit_reader_note(reader, _("Line %u is passed over as a title."), line.number);
            blocks.last_row = line;
            continue;
        }
        if (recent->len > 0 || !blocks.grid)
            settle_waiting(&blocks, &row, &line);
        breit_grid_add_row(blocks.grid, reader, &row, line.number);
        blocks.last_row = line;
        blocks.parted = FALSE;
        g_array_set_size(recent, 0);
    }
    settle_end(&blocks, line.next);
    finish_block(&blocks);
}

void breit_columns_read(BreitReader *reader)
{
    breit_columns_read_as(reader, &(BreitColumnsFlavour){0});
}
