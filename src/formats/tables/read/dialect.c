#include "formats/tables/read/dialect.h"

#include <string.h>

#include "formats/prefix.h"

enum {
    SAMPLED_ROWS = 200,
    LINES_SEARCHED_FOR_A_MARK = 50000,
};

BreitRow breit_row_new(void)
{
    return (BreitRow){breit_cells_new(), g_array_new(FALSE, FALSE, sizeof(BreitCell)), NULL, 0, 0};
}

void breit_row_clear(BreitRow *row)
{
    breit_cells_clear(&row->split);
    g_array_unref(row->cells);
}

/* Such as #N/A, #DIV/0! or #WERT!, which must not be taken for a comment. */
static gboolean is_spreadsheet_error(const char *text)
{
    if (*text != '#')
        return FALSE;
    const char *end = text + 1 + strspn(text + 1, "ABCDEFGHIJKLMNOPQRSTUVWXYZ/0");
    return (end > text + 1 && (*end == '!' || *end == '?')) || breit_starts_with(text, "#N/A") ||
           breit_starts_with(text, "#NV");
}

/* A spreadsheet puts quotes around a comment that has a comma. */
static const char *find_comment(const char *content, char delimiter)
{
    const char *p = content + (*content == '"');
    if (is_spreadsheet_error(p) || *p == delimiter)
        return NULL;
    gsize marks = breit_starts_with(p, "//") ? 2 : strspn(p, "#%*!;");
    return marks > 0 ? p + marks : NULL;
}

/* Where a comment after the numbers of a row begins, or else the line's end. */
static const char *end_of_cells(const char *content, const char *end)
{
    const char *hash = memchr(content, '#', end - content);
    gboolean numeric = g_ascii_isdigit(*content) || strchr("+-.", *content);
    if (!hash || !numeric || !g_ascii_isspace(hash[-1]) || memchr(content, '"', hash - content))
        return end;
    return is_spreadsheet_error(hash) ? end : hash - 1;
}

static gboolean is_plus_minus(const char *text)
{
    return g_str_equal(text, "±") || g_str_equal(text, "+-") || g_str_equal(text, "+/-");
}

/* "< 0.3" is one cell. Both lie in the row's buffer, the sign first. */
static void join_limit(GPtrArray *texts, guint index)
{
    static const char *const signs[] = {"<", ">", "<=", "≤", NULL};
    char *sign = texts->pdata[index];
    if (g_ascii_isdigit(*sign) || index + 1 == texts->len || !g_strv_contains(signs, sign))
        return;
    const char *number = g_ptr_array_steal_index(texts, index + 1);
    memmove(sign + strlen(sign), number, strlen(number) + 1);
}

void breit_row_parse(BreitRow *row, const BreitTextLine *line, const BreitDialect *dialect)
{
    const char *content = breit_text_line_content(line);
    row->numbers = row->texts = 0;
    row->comment = find_comment(content, dialect->delimiter);
    g_array_set_size(row->cells, 0);
    if (row->comment || content + strspn(content, " \t,;|-=_+:`\"") >= line->end)
        return;

    breit_cells_split(&row->split, line->start, end_of_cells(content, line->end),
                      dialect->delimiter);
    GPtrArray *texts = row->split.cells;
    gboolean after_sign = FALSE;
    for (guint i = 0; i < texts->len; i++) {
        if (dialect->delimiter == ' ' && texts->len <= BREIT_DATA_MAX_COLUMNS)
            join_limit(texts, i);
        BreitCell cell = breit_cell_parse(texts->pdata[i], dialect->mark);
        if (cell.kind == BREIT_CELL_TEXT && dialect->delimiter == ' ' &&
            texts->len <= BREIT_DATA_MAX_COLUMNS && is_plus_minus(texts->pdata[i])) {
            g_ptr_array_remove_index(texts, i--);
            after_sign = TRUE;
            continue;
        }
        cell.follows_sign =
            after_sign || (dialect->delimiter == ' ' && breit_starts_with(texts->pdata[i], "±"));
        after_sign = FALSE;
        row->texts += cell.kind == BREIT_CELL_TEXT;
        row->numbers += cell.kind > BREIT_CELL_TEXT;
        g_array_append_val(row->cells, cell);
    }
}

/* The first lines that have a digit and are mostly not letters, so that no title counts. */
static GArray *sample_lines(BreitReader *reader)
{
    GArray *sample = g_array_new(FALSE, FALSE, sizeof(BreitTextLine));
    BreitTextLine line = {.next = reader->text};
    while (sample->len < SAMPLED_ROWS && breit_text_line_next_record(&line) &&
           breit_reader_continue(reader)) {
        const char *content = breit_text_line_content(&line);
        if (content + strcspn(content, "0123456789\n") < line.end && !find_comment(content, ';'))
            g_array_append_val(sample, line);
    }
    return sample;
}

/* Rows of two or more numbers count, most of all if nothing else is in them, and twice if they
 * have the usual width. */
static guint score_delimiter(const GArray *sample, BreitRow *row, BreitDialect *dialect)
{
    guint scores[BREIT_DATA_MAX_COLUMNS + 2] = {0};
    guint total = 0;
    for (guint i = 0; i < sample->len; i++) {
        breit_row_parse(row, &g_array_index(sample, BreitTextLine, i), dialect);
        guint score = row->numbers < 2 ? row->numbers : row->texts > 0 ? 4 : 8;
        if (row->cells->len < 2)
            continue;
        total += score;
        scores[row->cells->len] += score;
        if (scores[row->cells->len] > scores[dialect->width])
            dialect->width = row->cells->len;
    }
    return total + scores[dialect->width];
}

/* 1,250 is read with a decimal comma if other numbers prove that mark and none proves a point.
 * It is 1250 only between commas, where a spreadsheet has quoted it. */
static BreitDecimalMark find_decimal_mark(BreitReader *reader, BreitRow *row,
                                          const BreitDialect *dialect)
{
    guint proofs[3] = {0};
    BreitTextLine line = {.next = strchr(reader->text, ',') ? reader->text : ""};
    while (proofs[BREIT_DECIMAL_POINT] + proofs[BREIT_DECIMAL_COMMA] < SAMPLED_ROWS &&
           line.number < LINES_SEARCHED_FOR_A_MARK && breit_text_line_next_record(&line) &&
           breit_reader_continue(reader)) {
        breit_row_parse(row, &line, dialect);
        for (guint i = 0; row->numbers > row->texts && i < row->cells->len; i++)
            proofs[g_array_index(row->cells, BreitCell, i).shown]++;
    }
    if (proofs[BREIT_DECIMAL_COMMA] > 0)
        return proofs[BREIT_DECIMAL_POINT] > 0 ? BREIT_DECIMAL_UNKNOWN : BREIT_DECIMAL_COMMA;
    return proofs[BREIT_DECIMAL_POINT] > 0 && dialect->delimiter == ',' ? BREIT_DECIMAL_POINT
                                                                        : BREIT_DECIMAL_UNKNOWN;
}

BreitDialect breit_dialect_detect(BreitReader *reader)
{
    g_autoptr(GArray) sample = sample_lines(reader);
    g_auto(BreitRow) row = breit_row_new();
    BreitDialect best = {.delimiter = ','};
    guint best_score = 0;
    for (const char *delimiter = "\t;| ,"; *delimiter; delimiter++) {
        BreitDialect dialect = {.delimiter = *delimiter};
        guint score = score_delimiter(sample, &row, &dialect);
        if (score > best_score) {
            best = dialect;
            best_score = score;
        }
    }
    best.mark = find_decimal_mark(reader, &row, &best);
    return best;
}
