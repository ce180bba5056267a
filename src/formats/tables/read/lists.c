/* Lists as Mathematica, Python and JSON print them: {{0.6, 330.}, …}, array([[0.6 330.] …]),
 * [{"x": 0.6, "y": 330}, …] or x = […] and y = […]. The innermost lists are the rows, or else, if
 * they have names or are few and long, the columns. */
#include "formats/prefix.h"
#include "formats/tables/read/reader.h"
#include "formats/text.h"

#include <glib/gi18n.h>
#include <string.h>

typedef enum {
    TOKEN_END,
    TOKEN_OPEN,
    TOKEN_CALL, /* a function's name and its opening bracket */
    TOKEN_CLOSE,
    TOKEN_ROW_END, /* a semicolon */
    TOKEN_KEY,     /* a word before "=", ":" or "->" */
    TOKEN_WORD,
} Token;

typedef struct {
    const char *next;
    guint line;
    const char *word_ends; /* spaces part the items only in a text without commas */
    GString *word;
} Scanner;

static Scanner scanner_new(const char *text, GString *word)
{
    return (Scanner){text, 1, strchr(text, ',') ? ",;:=[]{}()#\n" : ",;:=[]{}()#\n \t", word};
}

static void skip_to(Scanner *scanner, const char *end)
{
    for (; scanner->next < end; scanner->next++)
        scanner->line += *scanner->next == '\n';
}

static void skip_gaps(Scanner *scanner)
{
    for (const char *p = NULL; p != scanner->next;) {
        p = scanner->next;
        const char *end = breit_text_skip_space(p + strspn(p, ",:=\\"));
        if (*end == '#' || *end == '%' || breit_starts_with(end, "//"))
            end += strcspn(end, "\n");
        else if (breit_starts_with(end, "(*"))
            end = strstr(end, "*)") ? strstr(end, "*)") + 2 : end + strlen(end);
        skip_to(scanner, end);
    }
}

/* Without Mathematica's line continuations and marks of precision, as in 0.6`15.9*^-3. */
static const char *scan_word(const Scanner *scanner, const char *p)
{
    if (*p == '"' || *p == '\'') {
        gsize length = strcspn(p + 1, *p == '"' ? "\"\n" : "'\n");
        g_string_append_len(scanner->word, p + 1, (gssize)length);
        return p + 1 + length + (p[1 + length] == *p);
    }
    while (*p && !strchr(scanner->word_ends, *p) && !breit_starts_with(p, "->")) {
        if (*p == '`')
            p += strspn(p, "`0123456789.");
        else if (p[0] == '\\' && p[1] == '\n')
            p += 2;
        else
            g_string_append_c(scanner->word, *p++);
    }
    g_string_truncate(scanner->word, strlen(g_strchomp(scanner->word->str)));
    return p;
}

static Token next_token(Scanner *scanner)
{
    skip_gaps(scanner);
    const char *p = scanner->next;
    if (!*p)
        return TOKEN_END;
    if (strchr("[{(]});", *p)) {
        scanner->next++;
        return *p == ';' ? TOKEN_ROW_END : strchr("[{(", *p) ? TOKEN_OPEN : TOKEN_CLOSE;
    }
    g_string_truncate(scanner->word, 0);
    const char *end = scan_word(scanner, p);
    const char *after = end + strspn(end, " \t");
    Token token = TOKEN_WORD;
    if (*after == '=' || *after == ':' || breit_starts_with(after, "->")) {
        token = TOKEN_KEY;
        end = after + 1 + (*after == '-');
    } else if (g_ascii_isalpha(*p) && (*end == '(' || *end == '[')) {
        token = TOKEN_CALL;
        end++;
    }
    skip_to(scanner, end);
    return token;
}

/* All numbers stand in brackets. These must be closed, unless two open at once as in no title. */
gboolean breit_lists_recognize(const char *text)
{
    g_autoptr(GString) word = g_string_new(NULL);
    Scanner scanner = scanner_new(text, word);
    int depth = 0;
    gboolean nested = FALSE;
    gboolean numbers = FALSE;
    for (Token token, last = TOKEN_END; (token = next_token(&scanner)) != TOKEN_END; last = token) {
        depth += (token == TOKEN_OPEN || token == TOKEN_CALL) - (token == TOKEN_CLOSE);
        nested |= token == TOKEN_OPEN && last == TOKEN_OPEN;
        gboolean numeric = token == TOKEN_WORD && !g_ascii_isalpha(*word->str) &&
                           strpbrk(word->str, "0123456789+");
        if (depth < 0 || (numeric && depth == 0))
            return FALSE;
        numbers |= numeric;
    }
    return numbers && (depth == 0 || nested);
}

typedef struct {
    BreitEntry entry;
    const char *key; /* interned, or NULL */
} Item;

typedef struct {
    guint start, length; /* among the items */
    const char *name;
} List;

typedef struct {
    gboolean is_call, has_lists;
    List list;
} Frame;

typedef struct {
    BreitReader *reader;
    Scanner scanner;
    GArray *items, *lists; /* of the table that is being read */
    GStringChunk *keys;
    const char *key; /* of what comes next */
    Frame frames[BREIT_DATA_MAX_DEPTH + 1];
    int depth;
} Parser;

static const Item *item_at(const Parser *parser, guint list, guint index)
{
    return &g_array_index(parser->items, Item,
                          g_array_index(parser->lists, List, list).start + index);
}

static BreitCell cell_at(const Parser *parser, guint list, guint index)
{
    return breit_cell_parse(parser->reader->texts->str + item_at(parser, list, index)->entry.text,
                            BREIT_DECIMAL_POINT);
}

/* No row of energy, value and errors is in order; a column of energies is. */
static gboolean are_columns(const Parser *parser)
{
    const List *first = &g_array_index(parser->lists, List, 0);
    if (first->name || first->length <= MAX(parser->lists->len, 3))
        return first->name != NULL;
    guint rises = 0;
    for (guint i = 1; i < first->length; i++)
        rises += cell_at(parser, 0, i).value > cell_at(parser, 0, i - 1).value;
    return rises + 1 == first->length ||
           (rises == 0 && first->length > 4 && cell_at(parser, 0, 0).kind > BREIT_CELL_TEXT);
}

static void add_columns(const Parser *parser, BreitGrid *grid)
{
    BreitReader *reader = parser->reader;
    guint length = g_array_index(parser->lists, List, 0).length;
    for (guint i = 0; i < parser->lists->len && !reader->error; i++) {
        const List *list = &g_array_index(parser->lists, List, i);
        BreitColumn *column = breit_reader_add_column(reader, grid, list->name ? list->name : "",
                                                      BREIT_ROLE_UNKNOWN, NULL);
        for (guint row = 0; row < list->length; row++)
            breit_reader_put(reader, column->entries, row, item_at(parser, i, row)->entry);
        if (list->length != length)
            breit_reader_blame(reader, &grid->fault, item_at(parser, i, 0)->entry.line,
                               _("This list has %u entries, but the first has %u."), list->length,
                               length);
    }
    grid->headed = g_array_index(parser->lists, List, 0).name != NULL;
    for (guint row = 0; row < length && !reader->error; row++)
        breit_reader_add_row(reader, grid, NULL, grid->width, item_at(parser, 0, row)->entry.line);
}

/* The headers are the keys of the first row, or else that row itself if it is all text. */
static void add_rows(const Parser *parser, BreitGrid *grid)
{
    BreitReader *reader = parser->reader;
    guint width = g_array_index(parser->lists, List, 0).length;
    gboolean titles = !item_at(parser, 0, 0)->key;
    for (guint i = 0; i < width; i++)
        titles &= cell_at(parser, 0, i).kind <= BREIT_CELL_TEXT;
    for (guint i = 0; i < width && !reader->error; i++) {
        const Item *item = item_at(parser, 0, i);
        breit_reader_add_column(reader, grid,
                                titles      ? reader->texts->str + item->entry.text
                                : item->key ? item->key
                                            : "",
                                BREIT_ROLE_UNKNOWN, NULL);
    }
    grid->headed = titles || item_at(parser, 0, 0)->key;

    for (guint list = titles; list < parser->lists->len && !reader->error; list++) {
        guint length = g_array_index(parser->lists, List, list).length;
        guint line = item_at(parser, list, 0)->entry.line;
        for (guint i = 0; i < MIN(length, width); i++) {
            const Item *item = item_at(parser, list, i);
            breit_reader_put(reader, breit_grid_column(grid, i)->entries, grid->rows->len,
                             item->entry);
            if (item->key != item_at(parser, 0, i)->key)
                breit_reader_blame(reader, &grid->fault, line,
                                   _("This row has other keys than the first."));
        }
        breit_reader_add_row(reader, grid, NULL, length, line);
    }
}

static void finish_table(Parser *parser, const char *name)
{
    if (parser->lists->len > 0 && !parser->reader->error) {
        BreitGrid *grid = breit_reader_add_grid(parser->reader, "", name ? name : "");
        grid->mark = BREIT_DECIMAL_POINT;
        (are_columns(parser) ? add_columns : add_rows)(parser, grid);
    }
    g_array_set_size(parser->lists, 0);
    g_array_set_size(parser->items, 0);
}

/* The innermost list, or the outermost frame, which stands for the text around all lists. */
static Frame *current_list(Parser *parser)
{
    Frame *frame = &parser->frames[parser->depth];
    while (frame > parser->frames && frame->is_call)
        frame--;
    return frame;
}

static void refuse_mixture(Parser *parser)
{
    breit_reader_blame(
        parser->reader, &parser->reader->error, parser->scanner.line,
        _("This list holds both numbers and lists. Flatten each row to a list of numbers."));
}

/* Within a list, only a function that wraps its numbers may be passed over. */
static gboolean only_wraps(const char *name)
{
    static const char *const wrappers[] = {"array", "float", "float32", "float64",
                                           "int32", "int64", "Around",  NULL};
    const char *dot = strrchr(name, '.');
    return g_strv_contains(wrappers, dot ? dot + 1 : name);
}

static void open_frame(Parser *parser, gboolean is_call)
{
    Frame *outer = current_list(parser);
    if (parser->depth == BREIT_DATA_MAX_DEPTH) {
        breit_reader_exceed(parser->reader, parser->scanner.line,
                            _("The nesting is deeper than the limit of %d."), BREIT_DATA_MAX_DEPTH);
        return;
    }
    if (is_call && outer > parser->frames && !only_wraps(parser->scanner.word->str)) {
        g_autofree char *shown = breit_text_excerpt(parser->scanner.word->str);
        breit_reader_blame(parser->reader, &parser->reader->error, parser->scanner.line,
                           _("“%s” is not a number. Write it like 0.25 or 1e-3."), shown);
    }
    if (!is_call && outer->list.length > 0 && !parser->key)
        refuse_mixture(parser);
    outer->has_lists |= !is_call;
    parser->frames[++parser->depth] = (Frame){is_call, FALSE, {parser->items->len, 0, parser->key}};
    parser->key = is_call ? parser->key : NULL;
}

static void close_frame(Parser *parser)
{
    if (parser->depth == 0)
        return;
    const Frame *frame = &parser->frames[parser->depth--];
    if (frame->has_lists)
        finish_table(parser, frame->list.name);
    else if (frame->list.length > 0)
        g_array_append_val(parser->lists, frame->list);
    parser->key = NULL;
}

/* In [1 2; 3 4] a semicolon ends a row. */
static void end_row(Parser *parser)
{
    Frame *frame = &parser->frames[parser->depth];
    if (frame->list.length == 0 || frame->has_lists)
        return;
    frame->list.name = NULL;
    g_array_append_val(parser->lists, frame->list);
    frame->list = (List){parser->items->len, 0, NULL};
}

/* A word with a key beside lists is a remark, like dtype=float64. */
static void add_word(Parser *parser)
{
    Frame *frame = current_list(parser);
    Item item = {.key = g_steal_pointer(&parser->key)};
    if (frame->has_lists && frame > parser->frames && !item.key)
        refuse_mixture(parser);
    if (frame->has_lists || frame == parser->frames)
        return;
    item.entry = breit_reader_keep(parser->reader, parser->scanner.word->str, parser->scanner.line);
    g_array_append_val(parser->items, item);
    frame->list.length++;
}

void breit_lists_read(BreitReader *reader)
{
    g_autoptr(GString) word = g_string_new(NULL);
    g_autoptr(GArray) items = g_array_new(FALSE, FALSE, sizeof(Item));
    g_autoptr(GArray) lists = g_array_new(FALSE, FALSE, sizeof(List));
    g_autoptr(GStringChunk) keys = g_string_chunk_new(256);
    Parser parser = {reader, scanner_new(reader->text, word), items, lists, .keys = keys};
    for (Token token;
         breit_reader_continue(reader) && (token = next_token(&parser.scanner)) != TOKEN_END;) {
        if (token == TOKEN_KEY)
            parser.key = g_string_chunk_insert_const(keys, word->str);
        else if (token == TOKEN_WORD)
            add_word(&parser);
        else if (token == TOKEN_CLOSE)
            close_frame(&parser);
        else if (token == TOKEN_ROW_END)
            end_row(&parser);
        else
            open_frame(&parser, token == TOKEN_CALL);
    }
    if (parser.depth > 0)
        breit_reader_blame(reader, &reader->error, parser.scanner.line,
                           _("A list is not closed. The file may have been cut short."));
    finish_table(&parser, NULL);
}
