#include "formats/tables/read/header-line.h"

#include "formats/tables/grid/header.h"

#include <string.h>

enum {
    LONGEST_HEADER_LINE = 256 * BREIT_DATA_MAX_COLUMNS,
};

/* Cells as a list of their own, without the empty ones past `keep` at its end. */
static GStrv copy_cells(const GPtrArray *cells, guint keep)
{
    guint count = cells->len;
    while (count > keep && !*(const char *)cells->pdata[count - 1])
        count--;
    GStrv names = g_new0(char *, count + 1);
    for (guint i = 0; i < count; i++)
        names[i] = g_strdup(cells->pdata[i]);
    return names;
}

static int bracket_balance(const char *text)
{
    int balance = 0;
    for (; *text; text++)
        balance += (*text == '(' || *text == '[') - (*text == ')' || *text == ']');
    return balance;
}

/* Whether a word goes on with the name before it, as in "sigma [nb]" or "E in MeV". */
static gboolean continues_name(const char *word, const char *name)
{
    static const char *const links[] = {"in", "/", "+", "-", "low", "high", "section", NULL};
    static const char *const errors[] = {"err", "err.", "error", NULL};
    static const char *const sources[] = {"stat", "stat.", "sys",   "sys.",
                                          "syst", "syst.", "total", NULL};
    g_autofree char *lower = g_ascii_strdown(word, -1);
    g_autofree char *before = g_ascii_strdown(name, (gssize)strnlen(name, 8));
    return (g_strv_contains(errors, lower) && g_strv_contains(sources, before)) ||
           strchr("[(", *word) || g_strv_contains(links, lower) ||
           breit_unit_parse(word).kind > BREIT_UNIT_OTHER ||
           (strlen(name) < 200 && bracket_balance(name) > 0);
}

static GStrv split_at_words(const GPtrArray *words)
{
    GStrv names = g_new0(char *, words->len + 1);
    guint count = 0;
    for (guint i = 0; i < words->len; i++) {
        char *word = words->pdata[i];
        if (count > 0 && continues_name(word, names[count - 1])) {
            g_autofree char *before = names[count - 1];
            names[count - 1] = g_strconcat(before, " ", word, NULL);
        } else {
            names[count++] = g_strdup(word);
        }
    }
    return names;
}

/* Ways to cut a header besides those of the rows. */
enum {
    AT_WIDE_GAPS = 'g', /* tabs, or two spaces and more */
    AT_WORDS = 'w',     /* spaces, but a unit stays with its name */
};

static GStrv split_header(BreitCells *cells, const char *text, char way, guint width)
{
    if (way == AT_WIDE_GAPS) {
        g_autoptr(GString) tabbed = g_string_new(text);
        for (char *gap = tabbed->str; (gap = strstr(gap, "  ")); gap += 2)
            *gap = '\t';
        breit_cells_split(cells, tabbed->str, tabbed->str + tabbed->len, '\t');
        for (guint i = cells->cells->len; i-- > 0;)
            if (!*(const char *)cells->cells->pdata[i])
                g_ptr_array_remove_index(cells->cells, i);
    } else {
        breit_cells_split(cells, text, text + strlen(text), (char)(way == AT_WORDS ? ' ' : way));
    }
    return way == AT_WORDS ? split_at_words(cells->cells) : copy_cells(cells->cells, width);
}

static guint count_telling(GStrv names)
{
    guint count = 0;
    for (; *names; names++) {
        BreitHeader header = breit_header_parse(*names);
        count += header.meaning != BREIT_MEANING_UNKNOWN || header.role > BREIT_COLUMN_INDEX ||
                 header.unit.kind > BREIT_UNIT_OTHER;
    }
    return count;
}

static gboolean are_units(GStrv names)
{
    gboolean any = FALSE;
    for (; *names; names++) {
        gboolean known = breit_unit_parse(*names).kind > BREIT_UNIT_OTHER;
        if (!known && !strchr("[(-1", **names) && !strstr(*names, "eV"))
            return FALSE;
        any |= known;
    }
    return any;
}

/* Numbers are not names, so a row that is commented out is no header. */
static guint count_named(GStrv names)
{
    guint count = 0;
    for (; *names; names++)
        count += **names && breit_cell_parse(*names, BREIT_DECIMAL_UNKNOWN).kind <= BREIT_CELL_TEXT;
    return count;
}

/* A unit in brackets belongs to a name, so a cut that leaves one alone is wrong. */
static gboolean has_stray_unit(GStrv names)
{
    for (; *names; names++)
        if (**names == '[' && g_str_has_suffix(*names, "]"))
            return TRUE;
    return FALSE;
}

/* A line cut into `width` names that tell something, in whichever way that works. */
static GStrv split_to_width(BreitCells *cells, const char *text, char delimiter, guint width)
{
    const char ways[] = {(char)(delimiter == ' ' ? AT_WIDE_GAPS : delimiter),
                         ',',
                         ';',
                         '|',
                         AT_WIDE_GAPS,
                         AT_WORDS,
                         ' '};
    for (gsize i = 0; i < sizeof ways; i++) {
        g_auto(GStrv) names = split_header(cells, text, ways[i], width);
        if (g_strv_length(names) != width || count_named(names) < 2)
            continue;
        /* Among words, one that happens to be a name is not enough: "# R from BESIII". */
        guint needed = ways[i] == AT_WORDS || ways[i] == ' ' ? 2 : 1;
        if (are_units(names) || (count_telling(names) >= needed && !has_stray_unit(names)))
            return g_steal_pointer(&names);
    }
    return NULL;
}

/* The same for a header that has one name for "25.4 ± 2.7", which the row has as two cells. */
static GStrv split_around_signs(BreitCells *cells, const char *text, const BreitRow *row)
{
    const BreitCell *entries = (const BreitCell *)(gconstpointer)row->cells->data;
    guint width = row->cells->len;
    guint named = 0;
    for (guint i = 0; i < width; i++)
        named += !entries[i].follows_sign;

    g_auto(GStrv) given = named < width ? split_to_width(cells, text, ' ', named) : NULL;
    if (!given)
        return NULL;
    GStrv names = g_new0(char *, width + 1);
    const char *sign = are_units(given) ? "-" : "±";
    for (guint i = 0, next = 0; i < width; i++)
        names[i] = g_strdup(entries[i].follows_sign ? sign : given[next++]);
    return names;
}

/* A spreadsheet's header may say nothing that Breit knows, or be wider or narrower than the first
 * row; the rows are then held against it. */
static GStrv split_as_row(const BreitRow *row, char delimiter, guint width)
{
    if (row->comment || row->numbers > 0 || delimiter == ' ')
        return NULL;
    g_auto(GStrv) names = copy_cells(row->split.cells, width);
    guint named = count_named(names);
    gboolean fits = g_strv_length(names) == width && named + 1 >= MIN(width, 3);
    gboolean lone_title = named == 1 && **names;
    if ((fits && !lone_title) || (named >= 2 && count_telling(names) >= 2))
        return g_steal_pointer(&names);
    return NULL;
}

static void append_units(GStrv names, GStrv units)
{
    for (; *names && *units; names++, units++) {
        if (strchr("-1", **units) && strlen(*units) <= 1)
            continue;
        g_autofree char *name = *names;
        *names = g_strdup_printf(**units == '[' ? "%s %s" : "%s [%s]", name, *units);
    }
}

static char *header_text(const BreitTextLine *line, const BreitRow *row)
{
    const char *start = row->comment ? row->comment : line->start;
    char *text = g_strndup(start, line->end - start);
    char *label = row->comment ? strstr(text, "olumns:") : NULL;
    if (label)
        memset(text, ' ', label + strlen("olumns:") - text);
    return text;
}

BreitHeaderLine breit_header_line_find(const BreitTextLine *lines, guint count,
                                       const BreitDialect *dialect, const BreitRow *first_row)
{
    guint width = first_row->cells->len;
    g_auto(BreitRow) row = breit_row_new();
    g_auto(BreitCells) cells = breit_cells_new();
    BreitHeaderLine units = {0};
    for (guint i = count; i-- > 0;) {
        if (lines[i].end - lines[i].start > LONGEST_HEADER_LINE)
            continue;
        breit_row_parse(&row, &lines[i], dialect);
        if ((row.comment && *row.comment == ':') || (row.numbers > 0 && row.numbers >= row.texts))
            continue;
        g_autofree char *text = header_text(&lines[i], &row);
        GStrv names = split_as_row(&row, dialect->delimiter, width);
        if (!names)
            names = split_around_signs(&cells, text, first_row);
        if (!names)
            names = split_to_width(&cells, text, dialect->delimiter, width);
        if (!names)
            continue;
        if (!units.names && are_units(names)) {
            units = (BreitHeaderLine){names, lines[i], TRUE};
            continue;
        }
        BreitHeaderLine header = {names, units.names ? units.line : lines[i], FALSE};
        if (units.names)
            append_units(names, units.names);
        g_strfreev(units.names);
        header.telling = count_telling(names) > 0;
        return header;
    }
    for (guint i = 0; units.names && units.names[i]; i++) {
        g_autofree char *unit = units.names[i];
        units.names[i] = g_strdup_printf(*unit == '[' ? "%s" : "[%s]", unit);
    }
    return units;
}
