/* The Particle Data Group's compilation of R, as the COMPAS group distributes it. A point is
 *
 *     √s  √s_min  √s_max  R  +stat  −stat  norm(%)  'code'  'reference'  +sys(%)  −sys(%)  'remark'
 *
 * and each further systematic error has a line of its own, with only the last three fields. Lines
 * that begin with an asterisk are comments. The ranges of different experiments overlap, so every
 * row is a point. */
#include "formats/tables/grid/header.h"
#include "formats/tables/read/lines.h"
#include "formats/tables/read/reader.h"

#include <glib/gi18n.h>
#include <string.h>

enum {
    FIELD_ENERGY,
    FIELD_VALUE = 3,
    FIELD_STAT_UP,
    FIELD_STAT_DOWN,
    FIELD_NORMALIZATION,
    FIELDS_OF_A_POINT,
    FIELDS_OF_AN_ERROR = 2,
    COLUMN_NORMALIZATION = 4,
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

/* Puts a field into the last row. Its errors in percent are written without the sign. */
static void put(BreitReader *reader, BreitGrid *grid, guint column, const char *field, guint line)
{
    g_autofree char *percent =
        column >= COLUMN_NORMALIZATION &&
                breit_cell_parse(field, BREIT_DECIMAL_UNKNOWN).kind == BREIT_CELL_NUMBER
            ? g_strconcat(field, "%", NULL)
            : NULL;
    breit_reader_put(reader, breit_grid_column(grid, column)->entries, grid->rows->len - 1,
                     breit_reader_keep(reader, percent ? percent : field, line));
}

static void add_point(BreitReader *reader, BreitGrid *grid, char **fields, guint line)
{
    breit_reader_add_row(reader, grid, NULL, grid->width, line);
    put(reader, grid, 0, fields[FIELD_ENERGY], line);
    for (guint i = FIELD_VALUE; i < FIELDS_OF_A_POINT; i++)
        put(reader, grid, 1 + i - FIELD_VALUE, fields[i], line);
}

static void add_systematic_error(BreitReader *reader, BreitGrid *grid, guint index, char **fields,
                                 guint line)
{
    guint up = COLUMN_NORMALIZATION + 1 + FIELDS_OF_AN_ERROR * index;
    if (up == grid->columns->len) {
        breit_reader_add_column(reader, grid, "syst +", BREIT_ROLE_ERROR_UP, NULL);
        breit_reader_add_column(reader, grid, "syst -", BREIT_ROLE_ERROR_DOWN, NULL);
    }
    put(reader, grid, up, fields[0], line);
    put(reader, grid, up + 1, fields[1], line);
}

static BreitGrid *begin_grid(BreitReader *reader)
{
    BreitGrid *grid = breit_reader_add_grid(reader, "R", "");
    grid->short_rows = TRUE;
    breit_reader_add_column(reader, grid, "sqrt(s) [GeV]", BREIT_ROLE_X, NULL);
    breit_reader_add_column(reader, grid, "R", BREIT_ROLE_Y, NULL);
    breit_reader_add_column(reader, grid, "stat +", BREIT_ROLE_ERROR_UP, NULL);
    breit_reader_add_column(reader, grid, "stat -", BREIT_ROLE_ERROR_DOWN, NULL);
    breit_reader_add_column(reader, grid, "norm.", BREIT_ROLE_ERROR, NULL);
    return grid;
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
    BreitGrid *grid = begin_grid(reader);
    guint errors = 0; /* of the last point */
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
        gboolean further = leading == FIELDS_OF_AN_ERROR && grid->rows->len > 0 &&
                           strchr("+-", *(const char *)cells.cells->pdata[0]);
        char **fields = (char **)cells.cells->pdata;
        if (point) {
            add_point(reader, grid, fields, line.number);
            errors = 0;
        }
        if (further || (point && count > leading))
            add_systematic_error(reader, grid, errors++, fields + count - FIELDS_OF_AN_ERROR,
                                 line.number);
        gboolean title = grid->rows->len == 0 && g_ascii_isalpha(*breit_text_line_content(&line));
        if (!point && !further && !title)
            breit_reader_blame(reader, &reader->error, line.number,
                               _("This is neither a point of the PDG's table (seven numbers, two "
                                 "quoted names and two errors) nor a further error (two signed "
                                 "numbers)."));
    }
    if (other_quantity)
        *grid->name = *breit_grid_column(grid, 1)->header = '\0';
}
