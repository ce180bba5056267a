/* The Particle Data Group's compilation of R, as the COMPAS group distributes it. A point is
 *
 *     √s  √s_min  √s_max  R  +stat  −stat  norm(%)  'code'  'reference'  +sys(%)  −sys(%)  'remark'
 *
 * and each further systematic error has a line of its own, with only the last three fields. Lines
 * that begin with an asterisk are comments. The ranges of different experiments overlap, so every
 * row is a point. */
#include "formats/tables/cell.h"
#include "formats/tables/header.h"
#include "formats/tables/lines.h"

#include <glib/gi18n.h>
#include <math.h>
#include <string.h>

enum {
    FIELD_ENERGY,
    FIELD_VALUE = 3,
    FIELD_STAT_UP,
    FIELD_STAT_DOWN,
    FIELD_NORMALIZATION,
    FIELDS_OF_A_POINT,
    FIELDS_OF_AN_ERROR = 2,
};

static gboolean is_comment(const BreitTextLine *line)
{
    const char *content = breit_text_line_content(line);
    return content == line->end || *content == '*' || *content == '#';
}

/* Cuts the line into the fields outside its quoted texts. Returns how many stand before those. */
static guint split_fields(BreitCells *cells, const BreitTextLine *line)
{
    g_autofree char *text = g_strndup(line->start, line->end - line->start);
    char *quote = strchr(text, '\'');
    breit_cells_split(cells, text, quote ? quote : text + strlen(text), ' ');
    guint leading = cells->cells->len;
    if (!quote || leading != FIELDS_OF_A_POINT)
        return leading;

    /* A name such as D'ALI has an apostrophe inside: a text ends at one that a space follows. */
    for (int i = 0; i < 2 && quote; i++) {
        char *closing = strchr(quote + 1, '\'');
        while (closing && closing[1] && !g_ascii_isspace(closing[1]))
            closing = strchr(closing + 1, '\'');
        memset(quote, ' ', closing ? (gsize)(closing + 1 - quote) : strlen(quote));
        quote = strchr(quote, '\'');
    }
    breit_cells_split(cells, text, quote ? quote : text + strlen(text), ' ');
    return leading;
}

gboolean breit_pdg_recognize(const char *text)
{
    enum {
        LINES_TRIED = 8
    };
    g_auto(BreitCells) cells = breit_cells_new();
    BreitTextLine line = {.next = text};
    for (int tried = 0; tried < LINES_TRIED && breit_text_line_next(&line);) {
        if (is_comment(&line))
            continue;
        tried++;
        if (memchr(line.start, '\'', line.end - line.start) &&
            split_fields(&cells, &line) == FIELDS_OF_A_POINT &&
            *(const char *)cells.cells->pdata[FIELD_STAT_UP] == '+')
            return TRUE;
    }
    return FALSE;
}

static double field(BreitReader *reader, const BreitCells *cells, guint index, guint line)
{
    return breit_cell_number(reader, &reader->error, line, cells->cells->pdata[index]);
}

static void add_point(BreitReader *reader, BreitDataTable *table, const BreitCells *cells,
                      guint line)
{
    BreitDataPosition position = {field(reader, cells, FIELD_ENERGY, line), NAN, NAN, line};
    BreitDataValue value = {field(reader, cells, FIELD_VALUE, line), NAN};
    double normalization = field(reader, cells, FIELD_NORMALIZATION, line) / 100 * value.y;
    breit_data_value_add_error(&value, field(reader, cells, FIELD_STAT_UP, line),
                               field(reader, cells, FIELD_STAT_DOWN, line));
    breit_data_value_add_error(&value, normalization, normalization);
    g_array_append_val(table->positions, position);
    g_array_append_val(table->values, value);
    breit_reader_count_row(reader, line);
}

static void add_systematic_error(BreitReader *reader, BreitDataTable *table,
                                 const BreitCells *cells, guint line)
{
    BreitDataValue *value = &g_array_index(table->values, BreitDataValue, table->values->len - 1);
    guint up = cells->cells->len - FIELDS_OF_AN_ERROR;
    breit_data_value_add_error(value, field(reader, cells, up, line) / 100 * value->y,
                               field(reader, cells, up + 1, line) / 100 * value->y);
}

/* The PDG gives the total cross section in the same layout, so R is taken only if the header in
 * the comments names it. */
static gboolean names_ratio(const BreitTextLine *comment, BreitCells *cells)
{
    breit_cells_split(cells, comment->start, comment->end, ' ');
    for (guint i = 1; i < cells->cells->len; i++)
        if (g_str_equal(cells->cells->pdata[i], "+stat"))
            return breit_header_parse(cells->cells->pdata[i - 1]).meaning == BREIT_MEANING_R;
    return FALSE;
}

void breit_pdg_read(BreitReader *reader)
{
    g_auto(BreitCells) cells = breit_cells_new();
    BreitDataTable *table = breit_reader_add_table(reader, "R", "sqrt(s) [GeV]", "R", NULL);
    gboolean other_quantity = FALSE;
    BreitTextLine line = {.next = reader->text};
    while (breit_reader_continue(reader) && breit_text_line_next(&line)) {
        if (is_comment(&line)) {
            if (g_strstr_len(line.start, line.end - line.start, " +stat "))
                other_quantity = !names_ratio(&line, &cells);
            continue;
        }
        guint leading = split_fields(&cells, &line);
        guint count = cells.cells->len;
        gboolean point = leading == FIELDS_OF_A_POINT &&
                         (count == leading || count == leading + FIELDS_OF_AN_ERROR);
        gboolean further = leading == FIELDS_OF_AN_ERROR && table->values->len > 0 &&
                           strchr("+-", *(const char *)cells.cells->pdata[0]);
        if (point)
            add_point(reader, table, &cells, line.number);
        if (further || (point && count > leading))
            add_systematic_error(reader, table, &cells, line.number);
        gboolean title =
            table->values->len == 0 && g_ascii_isalpha(*breit_text_line_content(&line));
        if (!point && !further && !title)
            breit_reader_blame(reader, &reader->error, line.number,
                               _("This is neither a point of the PDG's table (seven numbers, two "
                                 "quoted names and two errors) nor a further error (two signed "
                                 "numbers)."));
    }
    if (other_quantity)
        *table->name = *table->y_header = '\0';
}
