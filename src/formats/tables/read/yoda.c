/* Rivet's YODA files. An object stands between "BEGIN YODA_TYPE path" and "END", annotations first.
 *
 * A scatter has a row for each point: x, its errors down and up, y, and its errors down and up.
 * Further columns split that error by source.
 *
 * An estimate of YODA 2 lists its edges, and has a row for each bin: the value, and then each
 * source's error down and up. A continuous axis has an underflow and an overflow bin; a discrete
 * one has one bin for all else, which comes first. */
#include "formats/prefix.h"
#include "formats/tables/read/lines.h"
#include "formats/tables/read/reader.h"
#include "formats/text.h"

#include <glib/gi18n.h>
#include <string.h>

enum {
    FIELDS_OF_A_POINT = 6,
};

typedef struct {
    BreitReader *reader;
    BreitGrid *grid;
    gboolean scatter, discrete;
    char *x_label, *y_label;
    GPtrArray *edges, *sources;
    GHashTable *masked; /* the numbers of the bins that are gaps */
    guint bins;         /* read so far */
} Object;

/* What follows `keyword` on the line, or NULL. Old files put a comment mark before it. */
static const char *after_keyword(const BreitTextLine *line, const char *keyword)
{
    const char *content = breit_text_line_content(line);
    content += strspn(content, "# ");
    if (content >= line->end || !breit_starts_with(content, keyword))
        return NULL;
    content += strlen(keyword);
    content += strspn(content, " \t");
    return breit_starts_with(content, "YODA_") ? content + strlen("YODA_") : NULL;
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
           breit_starts_with(content, "- ");
}

/* Adds the items of `KEY: [a, "b, c"]` to `list`. */
static void read_list(const BreitTextLine *line, const char *key, GPtrArray *list)
{
    g_autofree char *text = breit_text_line_after(line, key);
    const char *p = text ? strchr(text, '[') : NULL;
    while (p && *p && *p != ']' && list->len <= BREIT_DATA_MAX_ROWS) {
        p += 1 + strspn(p + 1, " \t");
        gboolean quoted = *p == '"';
        const char *start = p + quoted;
        for (p = start; *p && !strchr(quoted ? "\"" : ",]", *p);)
            p += 1 + (*p == '\\' && p[1]);
        if (quoted || p > start)
            g_ptr_array_add(list, g_strstrip(g_strndup(start, p - start)));
        p += strcspn(p, ",]");
    }
}

static void read_annotation(Object *object, const BreitTextLine *line)
{
    g_autoptr(GPtrArray) masked = g_ptr_array_new_with_free_func(g_free);
    read_label(line, "XLabel", &object->x_label);
    read_label(line, "YLabel", &object->y_label);
    read_list(line, "Edges(A1):", object->edges);
    read_list(line, "ErrorLabels:", object->sources);
    read_list(line, "MaskedBins:", masked);
    for (guint i = 0; i < masked->len; i++)
        g_hash_table_add(object->masked,
                         GUINT_TO_POINTER(g_ascii_strtoull(masked->pdata[i], NULL, 10)));
}

static void add_column(const Object *object, const char *label, const char *suffix, BreitRole role)
{
    g_autofree char *header = g_strconcat(label ? label : "", suffix, NULL);
    breit_reader_add_column(object->reader, object->grid, header, role, NULL);
}

static void add_columns(const Object *object)
{
    gboolean bins = !object->scatter && !object->discrete;
    add_column(object, object->x_label, "", bins ? BREIT_ROLE_X_LOW : BREIT_ROLE_X);
    if (bins)
        add_column(object, object->x_label, "", BREIT_ROLE_X_HIGH);
    if (object->scatter) {
        add_column(object, "xerr", "-", BREIT_ROLE_X_ERROR_DOWN);
        add_column(object, "xerr", "+", BREIT_ROLE_X_ERROR_UP);
        g_ptr_array_set_size(object->sources, 0);
        g_ptr_array_add(object->sources, g_strdup("yerr"));
    }
    add_column(object, object->y_label, "", BREIT_ROLE_Y);
    for (guint i = 0; i < object->sources->len && !object->reader->error; i++) {
        const char *source = object->sources->pdata[i];
        add_column(object, *source ? source : "total", " -", BREIT_ROLE_ERROR_DOWN);
        add_column(object, *source ? source : "total", " +", BREIT_ROLE_ERROR_UP);
    }
}

static void read_point(const Object *object, const GPtrArray *cells, guint line)
{
    if (cells->len < FIELDS_OF_A_POINT || cells->len % 2 != 0)
        breit_reader_blame(object->reader, &object->grid->fault, line,
                           _("A point of a scatter has six numbers (x, its two errors, y and its "
                             "two errors), but this row has %u."),
                           cells->len);
    breit_reader_add_row(object->reader, object->grid, (const char *const *)cells->pdata,
                         MIN(cells->len, FIELDS_OF_A_POINT), line);
}

static void read_bin(Object *object, GPtrArray *cells, guint line)
{
    const GPtrArray *edges = object->edges;
    guint bin = object->bins++;
    gboolean outside = bin == 0 || (bin == edges->len && !object->discrete);
    double value = breit_cell_parse(cells->pdata[0], BREIT_DECIMAL_UNKNOWN).value;
    if (bin > edges->len || g_hash_table_contains(object->masked, GUINT_TO_POINTER(bin)) ||
        (outside && !(value > 0 || value < 0)))
        return;
    if (!object->discrete)
        g_ptr_array_insert(cells, 0, bin < edges->len ? edges->pdata[bin] : (gpointer) "inf");
    g_ptr_array_insert(cells, 0, bin > 0 ? edges->pdata[bin - 1] : (gpointer) "-inf");
    breit_reader_add_row(object->reader, object->grid, (const char *const *)cells->pdata,
                         MIN(cells->len, object->grid->width), line);
    if (cells->len > object->grid->width)
        breit_reader_blame(object->reader, &object->grid->fault, line,
                           _("This row has more errors than the estimate has labels for."));
}

/* Reads up to the END line; FALSE if there is none. */
static gboolean read_body(Object *object, BreitTextLine *line)
{
    g_auto(BreitCells) cells = breit_cells_new();
    while (breit_reader_continue(object->reader) && breit_text_line_next(line) &&
           !after_keyword(line, "BEGIN")) {
        const char *content = breit_text_line_content(line);
        gboolean begun = object->grid->columns->len > 0;
        gboolean ended = after_keyword(line, "END") != NULL;
        if (!ended && (content == line->end || *content == '#' ||
                       (!begun && breit_starts_with(content, "---"))))
            continue;
        if (!ended && !begun && is_annotation(line)) {
            read_annotation(object, line);
            continue;
        }
        if (!begun)
            add_columns(object);
        if (ended)
            return TRUE;
        const char *comment = memchr(line->start, '#', line->end - line->start);
        breit_cells_split(&cells, line->start, comment ? comment : line->end, ' ');
        if (object->scatter)
            read_point(object, cells.cells, line->number);
        else
            read_bin(object, cells.cells, line->number);
    }
    return FALSE;
}

static void read_object(Object object, BreitTextLine *line, const char *path)
{
    BreitReader *reader = object.reader;
    const char *slash = strrchr(path, '/');
    guint first_line = line->number;
    g_autoptr(GPtrArray) edges = object.edges = g_ptr_array_new_with_free_func(g_free);
    g_autoptr(GPtrArray) sources = g_ptr_array_new_with_free_func(g_free);
    g_autoptr(GHashTable) masked = g_hash_table_new(NULL, NULL);
    object.sources = sources;
    object.masked = masked;
    object.grid = breit_reader_add_grid(reader, slash ? slash + 1 : path, path);
    object.grid->short_rows = object.grid->late = !object.scatter;

    if (!read_body(&object, line))
        breit_reader_blame(reader, &reader->error, first_line,
                           _("The table that begins here has no END line. The file may have been "
                             "cut short."));
    if (!object.scatter && object.bins != edges->len + 1)
        breit_reader_blame(reader, &object.grid->fault, first_line,
                           _("This estimate has %u rows, but its edges call for %u."), object.bins,
                           edges->len + 1);
    g_free(object.x_label);
    g_free(object.y_label);
}

static gboolean is_type(const char *type, const char *name)
{
    return g_ascii_strncasecmp(type, name, strlen(name)) == 0;
}

void breit_yoda_read(BreitReader *reader)
{
    guint grids = reader->grids->len;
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
        path = breit_text_strip(path);
        Object object = {reader, .scatter = is_type(type, "SCATTER2D"),
                         .discrete = is_type(type, "BINNEDESTIMATE<S>") ||
                                     is_type(type, "BINNEDESTIMATE<I>")};
        if (object.scatter || object.discrete || is_type(type, "ESTIMATE1D") ||
            is_type(type, "BINNEDESTIMATE<D>")) {
            read_object(object, &line, path);
            continue;
        }
        g_autofree char *shown = breit_text_excerpt(type);
        g_ptr_array_add(reader->unread,
                        breit_text_excerpt(strrchr(path, '/') ? strrchr(path, '/') + 1 : path));
        breit_reader_blame(
            reader, &other_object, line.number,
            _("This is a YODA_%s, and the file has neither a scatter nor an estimate "
              "with one axis. Use HEPData's CSV or YAML download instead."),
            shown);
    }
    if (reader->grids->len == grids && !reader->error)
        reader->error = g_steal_pointer(&other_object);
}
