/* Plain columns, from a script, a spreadsheet or Breit's own export.
 *
 * A line that is clearly a row goes straight into the block. Other lines wait for the next such
 * row, since only then is it known whether they were a header with its titles, or rows gone wrong.
 */
#include "formats/tables/read/columns.h"

#include "formats/tables/grid/header.h"
#include "formats/tables/read/header-line.h"

#include <glib/gi18n.h>
#include <string.h>

enum {
    LINES_SEARCHED_FOR_A_HEADER = 24,
    LONGEST_TITLE = 400,
};

typedef struct {
    BreitReader *reader;
    const BreitColumnsFlavour *flavour;
    BreitDialect dialect;
    BreitGrid *grid;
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

static void begin_block(Blocks *blocks, GStrv headers, guint width)
{
    BreitGrid *grid = blocks->grid = breit_reader_add_grid(blocks->reader, "", blocks->title->str);
    grid->mark = blocks->dialect.mark;
    grid->width = width;
    for (GStrv header = headers; header && *header && !blocks->reader->error; header++)
        breit_reader_add_column(blocks->reader, grid, *header, BREIT_ROLE_UNKNOWN, NULL);
    if (blocks->flavour->prepare)
        blocks->flavour->prepare(grid);
}

static void add_row(const Blocks *blocks, const BreitRow *row, guint line)
{
    breit_reader_add_row(blocks->reader, blocks->grid, (const char *const *)row->split.cells->pdata,
                         row->cells->len, line);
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
            add_row(blocks, &row, line.number);
        else if (row.numbers > 0 && (row.texts == 0 || row.cells->len == blocks->grid->width))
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

static gboolean names_values(GStrv headers)
{
    for (; headers && *headers; headers++) {
        BreitHeader header = breit_header_parse(*headers);
        if (header.role == BREIT_COLUMN_PLAIN && header.meaning > BREIT_MEANING_Y &&
            !strcasestr(*headers, "cov"))
            return TRUE;
    }
    return FALSE;
}

/* A title announces a matrix, and the row does not go on with the table: it has another length, or
 * it is the first of a list of elements "i j value". */
static gboolean begins_matrix(const Blocks *blocks, const BreitRow *row)
{
    const BreitCell *cells = (const BreitCell *)(gconstpointer)row->cells->data;
    guint length = row->cells->len;
    while (length > 1 && cells[length - 1].kind == BREIT_CELL_MISSING)
        length--;
    if (!blocks->grid ||
        (length == blocks->grid->width && (length < 2 || cells[0].value != cells[1].value) &&
         cells[0].kind != BREIT_CELL_MISSING))
        return FALSE;
    for (guint i = 0; i < blocks->recent->len; i++) {
        const BreitTextLine *line = &g_array_index(blocks->recent, BreitTextLine, i);
        g_autofree char *title =
            g_ascii_strdown(line->start, MIN(line->end - line->start, LONGEST_TITLE));
        const char *cov = strstr(title, "cov");
        if (strstr(title, "ovarian") || strstr(title, "orrelation") || strstr(title, "matrix") ||
            (cov && !g_ascii_isalpha(cov[3])))
            return TRUE;
    }
    return FALSE;
}

static void settle_waiting(Blocks *blocks, const BreitRow *row, const BreitTextLine *line)
{
    BreitHeaderLine header = breit_header_line_find((BreitTextLine *)(gpointer)blocks->recent->data,
                                                    blocks->recent->len, &blocks->dialect, row);
    g_auto(GStrv) names = header.names;
    gboolean matrix = begins_matrix(blocks, row) && !names_values(names);
    if (!matrix && !(names && (!blocks->grid || header.telling || blocks->parted))) {
        Take take = blocks->grid ? TAKE_ALL : TAKE_LOOKALIKES;
        if (!blocks->grid)
            begin_block(blocks, NULL, row->cells->len);
        take_waiting(blocks, blocks->last_row, line->start, take);
        return;
    }
    if (blocks->grid)
        take_waiting(blocks, blocks->last_row,
                     end_of_paragraph(blocks, names ? header.line.start : line->start),
                     TAKE_LOOKALIKES);
    begin_block(blocks, names, row->cells->len);
    blocks->grid->aside = matrix;
    blocks->grid->late = matrix && !names;
    if (names)
        take_waiting(blocks, header.line, line->start, TAKE_WITH_NUMBERS);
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

/* A first line such as "5 3" is shorter than the rows after it, so a header above is theirs. */
static gboolean is_size_line(const Blocks *blocks, const BreitRow *row, BreitTextLine line)
{
    if (blocks->grid || blocks->recent->len == 0 || row->cells->len != 2 ||
        line.start + strspn(line.start, "0123456789 \t,;") < line.end)
        return FALSE;
    g_auto(BreitRow) next = breit_row_new();
    if (breit_text_line_next_record(&line))
        breit_row_parse(&next, &line, &blocks->dialect);
    return next.numbers > 2;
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
        if (!is_clearly_a_row(&blocks, &row) || is_size_line(&blocks, &row, line)) {
            hold_back(&blocks, &row, &line);
            continue;
        }
        if (recent->len > 0 || !blocks.grid)
            settle_waiting(&blocks, &row, &line);
        add_row(&blocks, &row, line.number);
        blocks.last_row = line;
        blocks.parted = FALSE;
        g_array_set_size(recent, 0);
    }
    settle_end(&blocks, line.next);
}

void breit_columns_read(BreitReader *reader)
{
    breit_columns_read_as(reader, &(BreitColumnsFlavour){0});
}
