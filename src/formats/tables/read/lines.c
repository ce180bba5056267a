#include "formats/tables/read/lines.h"

#include "formats/tables/grid/grid.h"
#include "formats/text.h"

#include <string.h>

enum {
    MOST_BREAKS_IN_A_CELL = 3,
};

gboolean breit_text_line_next(BreitTextLine *line)
{
    if (!*line->next)
        return FALSE;
    line->start = line->next;
    line->end = line->start + strcspn(line->start, "\n");
    line->next = *line->end ? line->end + 1 : line->end;
    line->number += 1 + line->extra;
    line->extra = 0;
    return TRUE;
}

/* The last quotation mark of a line that has an odd number of them, or NULL. */
static const char *unpaired_quote(const BreitTextLine *line)
{
    const char *unpaired = NULL;
    for (const char *p = line->start; (p = memchr(p, '"', line->end - p)); p++)
        unpaired = unpaired ? NULL : p;
    return unpaired;
}

gboolean breit_text_line_next_record(BreitTextLine *line)
{
    if (!breit_text_line_next(line))
        return FALSE;
    const char *opening = *line->start == '#' ? NULL : unpaired_quote(line);
    if (!opening || (opening > line->start && !strchr(",;\t", opening[-1])))
        return TRUE;

    BreitTextLine further = *line;
    for (guint i = 1; i <= MOST_BREAKS_IN_A_CELL && breit_text_line_next(&further); i++) {
        if (unpaired_quote(&further)) {
            *line = (BreitTextLine){line->start, further.end, further.next, line->number, i};
            break;
        }
    }
    return TRUE;
}

const char *breit_text_line_content(const BreitTextLine *line)
{
    const char *p = line->start;
    while (p < line->end && breit_text_is_space(p))
        p = g_utf8_next_char(p);
    return p;
}

char *breit_text_line_after(const BreitTextLine *line, const char *prefix)
{
    const char *start = breit_text_line_content(line);
    gsize length = strlen(prefix);
    if ((gsize)(line->end - start) < length || g_ascii_strncasecmp(start, prefix, length) != 0)
        return NULL;
    return g_strstrip(g_strndup(start + length, line->end - start - length));
}

BreitCells breit_cells_new(void)
{
    return (BreitCells){g_string_new(NULL), g_ptr_array_new()};
}

void breit_cells_clear(BreitCells *cells)
{
    g_string_free(cells->buffer, TRUE);
    g_ptr_array_unref(cells->cells);
}

/* Copies a quoted stretch down to *out without its quotes. Returns what follows it. */
static char *copy_quoted(char *in, char **out)
{
    for (in++; *in; in++) {
        if (*in == '"' && *++in != '"')
            break;
        *(*out)++ = (char)(*in == '\n' ? ' ' : *in);
    }
    return in;
}

static gboolean ends_cell(const char *p, char delimiter)
{
    return !*p || (delimiter == ' ' ? breit_text_is_space(p) : *p == delimiter);
}

void breit_cells_split(BreitCells *cells, const char *start, const char *end, char delimiter)
{
    g_string_append_len(g_string_truncate(cells->buffer, 0), start, end - start);
    g_ptr_array_set_size(cells->cells, 0);

    char *in = cells->buffer->str;
    for (gboolean more = TRUE; more && cells->cells->len <= BREIT_DATA_MAX_COLUMNS;) {
        in += delimiter == ' ' ? breit_text_skip_space(in) - in : (gssize)strspn(in, " ");
        if (delimiter == ' ' && !*in)
            break;
        char *cell = in;
        char *out = in;
        if (*in == '"')
            in = copy_quoted(in, &out);
        while (!ends_cell(in, delimiter))
            for (const char *next = g_utf8_next_char(in); in < next;)
                *out++ = *in++;
        more = *in != '\0';
        in = g_utf8_next_char(in);
        *out = '\0';
        g_ptr_array_add(cells->cells, breit_text_strip(cell));
    }
}
