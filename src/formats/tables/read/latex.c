/* The rows of a LaTeX table. They are written again with tabs, each on its own line's number, and
 * read as plain columns. */
#include "formats/prefix.h"
#include "formats/tables/read/lines.h"
#include "formats/tables/read/reader.h"
#include "formats/text.h"

#include <string.h>

enum {
    LINES_TRIED = 200,
};

typedef struct {
    const char *name;
    int dropped;         /* arguments */
    const char *meaning; /* in a number; NULL for a command that only shapes the table */
} Command;

static const Command commands[] = {
    {"begin", 2, NULL},
    {"end", 1, NULL},
    {"hline", 0, NULL},
    {"cline", 1, NULL},
    {"toprule", 0, NULL},
    {"midrule", 0, NULL},
    {"bottomrule", 0, NULL},
    {"cmidrule", 1, NULL},
    {"colrule", 0, NULL},
    {"botrule", 0, NULL},
    {"noalign", 1, NULL},
    {"rule", 2, NULL},
    {"phantom", 1, NULL},
    {"hphantom", 1, NULL},
    {"hspace", 1, NULL},
    {"footnote", 1, NULL},
    {"multirow", 2, NULL},
    {"multicolumn", 2, NULL},
    {"rowcolor", 1, NULL},
    {"bf", 0, NULL},
    {"textbf", 0, NULL},
    {"pm", 0, "±"},
    {"times", 0, "×"},
    {"cdot", 0, "×"},
    {"lt", 0, "<"},
    {"le", 0, "<"},
    {"leq", 0, "<"},
    {"lesssim", 0, "<"},
    {"textless", 0, "<"},
    {"gt", 0, ">"},
    {"geq", 0, ">"},
    {"infty", 0, "inf"},
    {"div", 0, "-"},
    {"ldots", 0, "-"},
    {"cdots", 0, "-"},
    {"dots", 0, "-"},
    {"%", 0, "%"},
    {"frac", 0, ""},
    {"num", 0, ""},
    {"mathbf", 0, ""},
    {"mathrm", 0, ""},
    {"text", 0, ""},
    {"rm", 0, ""},
    {"quad", 0, ""},
    {",", 0, ""},
    {";", 0, ""},
    {":", 0, ""},
    {"!", 0, ""},
    {" ", 0, ""},
};

static const Command *find_command(const char *name, gsize length)
{
    for (gsize i = 0; i < G_N_ELEMENTS(commands); i++)
        if (strncmp(commands[i].name, name, length) == 0 && !commands[i].name[length])
            return &commands[i];
    return NULL;
}

/* Steps over so many arguments in braces, and optional ones before them. */
static const char *skip_arguments(const char *p, const char *end, int count)
{
    for (int depth = 0; p < end && count > 0 && (depth > 0 || strchr("{[(", *p)); p++) {
        depth += (strchr("{[(", *p) != NULL) - (strchr("}])", *p) != NULL);
        count -= depth == 0 && *p == '}';
    }
    return p;
}

/* Copies the command at `p` as a header or a number needs it. Returns what follows it. */
static const char *copy_command(GString *out, const char *p, const char *end, gboolean number)
{
    const char *after = p + 1;
    while (after < end && g_ascii_isalpha(*after))
        after++;
    if (after == p + 1 && after < end)
        after = g_utf8_next_char(after);
    const Command *command = find_command(p + 1, after - p - 1);
    if (!command || (command->meaning && !number)) {
        g_string_append_len(out, p, after - p);
        return after;
    }
    g_string_append(out, command->meaning ? command->meaning : "");
    return skip_arguments(after, end, command->dropped);
}

/* As a number, "$25.4^{+3}_{-2}$" becomes "25.4 +3 -2", and "\frac{3}{5}" becomes "3/5". */
static void copy_cell(GString *out, const char *p, const char *end, gboolean number)
{
    while (p < end) {
        if (*p == '\\') {
            p = copy_command(out, p, end, number);
            continue;
        }
        gboolean script =
            *p == '_' ||
            (*p == '^' && !g_str_has_suffix(out->str + out->len - MIN(out->len, 5), "×10") &&
             !g_str_has_suffix(out->str + out->len - MIN(out->len, 5), "× 10"));
        if (*p == '\t' || *p == '~' || (number && script))
            g_string_append_c(out, ' ');
        else if (number && *p == '}' && p + 1 < end && p[1] == '{')
            g_string_append_c(out, '/');
        else if (!number || !strchr("${}", *p))
            g_string_append_c(out, *p);
        p++;
    }
}

/* Appends the cell as a number if it is one, and else as it stands. */
static BreitCellKind append_cell(GString *out, const char *start, const char *end)
{
    g_autoptr(GString) cell = g_string_new(NULL);
    copy_cell(cell, start, end, TRUE);
    BreitCellKind kind = breit_cell_parse(breit_text_strip(cell->str), BREIT_DECIMAL_UNKNOWN).kind;
    if (kind == BREIT_CELL_TEXT && !g_str_equal(breit_text_strip(cell->str), "±"))
        copy_cell(g_string_truncate(cell, 0), start, end, FALSE);
    g_string_append(out, breit_text_strip(cell->str));
    return kind;
}

/* The next "&" or "\\" that is not escaped, or else the start of a comment or the line's end. */
static const char *find_separator(const char *p, const char *end)
{
    for (; p < end && *p != '&' && *p != '%'; p++) {
        if (*p != '\\')
            continue;
        if (p[1] == '\\' || breit_starts_with(p, "\\tabularnewline"))
            break;
        p += p + 1 < end;
    }
    return p;
}

gboolean breit_latex_recognize(const char *text)
{
    g_autoptr(GString) cell = g_string_new(NULL);
    BreitTextLine line = {.next = strchr(text, '&') ? text : ""};
    for (int tried = 0; tried < LINES_TRIED && breit_text_line_next(&line);) {
        const char *separator = find_separator(line.start, line.end);
        if (*separator != '&' || strchr("#*!", *breit_text_line_content(&line)))
            continue;
        if (g_strstr_len(separator, line.end - separator, "\\\\") ||
            append_cell(cell, line.start, separator) > BREIT_CELL_TEXT)
            return TRUE;
        tried++;
    }
    return FALSE;
}

typedef struct {
    GString *out;
    guint lines; /* finished in `out` */
    GString *row;
    guint row_line;           /* 0 until the row has had an "&" */
    GByteArray *spans;        /* the columns that each cell of the row covers */
    GByteArray *header_spans; /* the same of the last row that had a \multicolumn */
    gboolean signs_between;   /* the preamble puts a ± between columns, as "r@{$\pm$}l" does */
} Rewriting;

static guint8 count_columns(const char *start, const char *end)
{
    static const char command[] = "\\multicolumn{";
    const char *found = g_strstr_len(start, end - start, command);
    guint64 count = found ? g_ascii_strtoull(found + strlen(command), NULL, 10) : 1;
    return (guint8)CLAMP(count, 1, G_MAXUINT8);
}

static guint sum_of(const GByteArray *spans)
{
    guint sum = 0;
    for (guint i = 0; i < spans->len; i++)
        sum += spans->data[i];
    return sum;
}

/* Appends the cells as one, if together they are a number. */
static gboolean append_joined(GString *row, char **cells, guint count, const char *between)
{
    gsize start = row->len;
    for (guint i = 0; i < count; i++)
        g_string_append_printf(row, "%s%s", row->len > start && *cells[i] ? between : "", cells[i]);
    BreitCell cell = breit_cell_parse(row->str + start, BREIT_DECIMAL_UNKNOWN);
    if (count == 1 || cell.status == BREIT_NUMBER_OK)
        return TRUE;
    g_string_truncate(row, start);
    return FALSE;
}

/* Papers align a value and its errors in columns of their own, under one header. */
static void join_under_header(Rewriting *job)
{
    g_auto(GStrv) cells = g_strsplit(job->row->str, "\t", -1);
    g_autoptr(GString) joined = g_string_new(NULL);
    if (g_strv_length(cells) != sum_of(job->header_spans))
        return;
    for (guint i = 0, first = 0; i < job->header_spans->len;
         first += job->header_spans->data[i++]) {
        guint count = job->header_spans->data[i];
        g_string_append(joined, i > 0 ? "\t" : "");
        if (!append_joined(joined, cells + first, count, " ") &&
            !(job->signs_between && append_joined(joined, cells + first, count, " ± "))) {
            g_byte_array_set_size(job->header_spans, 0); /* the columns have headers of their own */
            return;
        }
    }
    g_string_assign(job->row, joined->str);
}

/* Text without an "&" is no row. */
static void end_row(Rewriting *job)
{
    for (; job->lines + 1 < job->row_line; job->lines++)
        g_string_append_c(job->out, '\n');
    if (job->row_line > 0) {
        if (sum_of(job->spans) > job->spans->len)
            g_byte_array_append(g_byte_array_set_size(job->header_spans, 0), job->spans->data,
                                job->spans->len);
        else if (job->header_spans->len > 0)
            join_under_header(job);
        g_string_append_printf(job->out, "%s\n", job->row->str);
        job->lines++;
    }
    g_string_truncate(job->row, 0);
    g_byte_array_set_size(job->spans, 0);
    job->row_line = 0;
}

static void rewrite_line(Rewriting *job, const BreitTextLine *line)
{
    const char *p = line->start;
    for (;;) {
        const char *separator = find_separator(p, line->end);
        guint8 span = count_columns(p, separator);
        append_cell(job->row, p, separator);
        if (*separator == '&' || *separator == '\\' || span > 1)
            g_byte_array_append(job->spans, &span, 1);
        if (*separator == '&') {
            g_string_append_c(job->row, '\t');
            job->row_line = job->row_line ? job->row_line : line->number;
            p = separator + 1;
        } else if (*separator == '\\') {
            end_row(job);
            p = separator + (separator[1] == '\\' ? 2 : strlen("\\tabularnewline"));
            p += *p == '[' ? strcspn(p, "]\n") : 0;
            p += *p == ']';
        } else {
            break;
        }
    }
    gboolean goes_on = (job->row->len > 0 && job->row->str[job->row->len - 1] == '\t') ||
                       line->next[strspn(line->next, " \t")] == '&';
    if (!goes_on)
        end_row(job);
}

void breit_latex_read(BreitReader *reader)
{
    g_autoptr(GString) out = g_string_new(NULL);
    g_autoptr(GString) row = g_string_new(NULL);
    g_autoptr(GByteArray) spans = g_byte_array_new();
    g_autoptr(GByteArray) header_spans = g_byte_array_new();
    Rewriting job = {out, .row = row, .spans = spans, .header_spans = header_spans,
                     .signs_between = g_regex_match_simple("@\\{[^{}]{0,12}\\\\pm", reader->text,
                                                           G_REGEX_RAW, 0)};
    BreitTextLine line = {.next = reader->text};
    while (breit_reader_continue(reader) && breit_text_line_next(&line))
        rewrite_line(&job, &line);
    end_row(&job);

    const char *given = reader->text;
    reader->text = out->str;
    breit_columns_read(reader);
    reader->text = given;
}
