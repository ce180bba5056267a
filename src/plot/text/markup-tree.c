/* A recursive descent parser. MAX_DEPTH bounds the recursion, here and in all that walks a tree. */
// NOLINTBEGIN(misc-no-recursion)
#include "plot/text/markup-tree.h"

#include <string.h>

enum {
    MAX_DEPTH = 24,
    MAX_PRIMES = 4,
    FACE_BY_CHARACTER = -1,
};

typedef struct {
    const char *at;
    int depth;
    int face; /* a BreitFace, or FACE_BY_CHARACTER */
} Parser;

static BreitNode *parse_atom(Parser *parser);
static BreitNode *parse_math(Parser *parser);

void breit_node_free(BreitNode *node)
{
    if (node == NULL)
        return;
    g_free(node->text);
    g_clear_pointer(&node->children, g_ptr_array_unref);
    breit_node_free(node->subscript);
    breit_node_free(node->superscript);
    g_free(node);
}

static BreitNode *new_parent(BreitNodeKind kind)
{
    BreitNode *node = g_new0(BreitNode, 1);
    node->kind = kind;
    node->children = g_ptr_array_new_with_free_func((GDestroyNotify)breit_node_free);
    return node;
}

static BreitNode *new_glyphs(const char *text, size_t length, int face)
{
    BreitNode *node = g_new0(BreitNode, 1);
    node->kind = BREIT_NODE_GLYPHS;
    node->text = g_strndup(text, length);
    node->face = face == FACE_BY_CHARACTER ? BREIT_FACE_ROMAN : (BreitFace)face;
    return node;
}

static BreitNode *new_space(double ems)
{
    BreitNode *node = g_new0(BreitNode, 1);
    node->kind = BREIT_NODE_SPACE;
    node->space = ems;
    return node;
}

static BreitNode *new_symbol(const Parser *parser, const char *text)
{
    gunichar character = g_utf8_get_char(text);
    BreitNode *node = new_glyphs(text, (size_t)(g_utf8_next_char(text) - text), parser->face);
    node->atom = breit_symbol_atom(character);
    if (parser->face == FACE_BY_CHARACTER && breit_symbol_is_variable(character))
        node->face = BREIT_FACE_ITALIC;
    return node;
}

static gboolean is_escape(const char *at)
{
    return at[0] == '\\' && at[1] != '\0' && strchr("\\${}_^%&#", at[1]) != NULL;
}

static gboolean skip(Parser *parser, const char *text)
{
    if (strncmp(parser->at, text, strlen(text)) != 0)
        return FALSE;
    parser->at += strlen(text);
    return TRUE;
}

static void skip_spaces(Parser *parser)
{
    while (*parser->at == ' ')
        parser->at++;
}

/* Upright text, up to the character `end`. */
static BreitNode *parse_text(Parser *parser, char end)
{
    g_autoptr(GString) text = g_string_new(NULL);
    while (*parser->at != '\0' && *parser->at != end) {
        if (skip(parser, "\\,")) {
            g_string_append(text, "\u2009");
            continue;
        }
        if (is_escape(parser->at))
            parser->at++;
        g_string_append_c(text, *parser->at++);
    }
    return new_glyphs(text->str, text->len, BREIT_FACE_ROMAN);
}

static gboolean at_list_end(const Parser *parser)
{
    return *parser->at == '\0' || *parser->at == '$' || *parser->at == '}';
}

/* As in TeX, an argument without braces is one character: x^23 is x²3. */
static BreitNode *parse_argument(Parser *parser)
{
    skip_spaces(parser);
    if (at_list_end(parser))
        return new_parent(BREIT_NODE_LIST);
    if (g_ascii_isdigit(*parser->at))
        return new_symbol(parser, parser->at++);
    return parse_atom(parser);
}

static BreitNode *parse_argument_in(Parser *parser, BreitFace face)
{
    int outer = parser->face;
    parser->face = (int)face;
    BreitNode *node = parse_argument(parser);
    parser->face = outer;
    return node;
}

static BreitNode *parse_construct(Parser *parser, BreitNodeKind kind, const char *accent)
{
    BreitNode *node = new_parent(kind);
    node->text = g_strdup(accent);
    g_ptr_array_add(node->children, parse_argument(parser));
    if (kind == BREIT_NODE_FRACTION)
        g_ptr_array_add(node->children, parse_argument(parser));
    return node;
}

static gboolean is_one_of(const char *name, const char *const *names)
{
    return g_strv_contains(names, name);
}

/* The commands that take arguments or change the face; NULL for any other. */
static BreitNode *parse_structure(Parser *parser, const char *name)
{
    if (g_str_equal(name, "sqrt"))
        return parse_construct(parser, BREIT_NODE_RADICAL, NULL);
    if (g_str_equal(name, "frac"))
        return parse_construct(parser, BREIT_NODE_FRACTION, NULL);
    if (g_str_equal(name, "bar") || g_str_equal(name, "overline"))
        return parse_construct(parser, BREIT_NODE_BAR, NULL);
    if (g_str_equal(name, "hat"))
        return parse_construct(parser, BREIT_NODE_ACCENT, "ˆ");
    if (g_str_equal(name, "tilde"))
        return parse_construct(parser, BREIT_NODE_ACCENT, "˜");
    if (g_str_equal(name, "mathrm"))
        return parse_argument_in(parser, BREIT_FACE_ROMAN);
    if (g_str_equal(name, "mathit"))
        return parse_argument_in(parser, BREIT_FACE_ITALIC);
    if (g_str_equal(name, "mathbf"))
        return parse_argument_in(parser, BREIT_FACE_BOLD);
    if (g_str_equal(name, "rm")) {
        parser->face = BREIT_FACE_ROMAN;
        return new_space(0);
    }
    if (g_str_equal(name, "text") && skip(parser, "{")) {
        BreitNode *node = parse_text(parser, '}');
        skip(parser, "}");
        return node;
    }
    return NULL;
}

static BreitNode *parse_word_command(Parser *parser)
{
    static const char *const functions[] = {"Re",  "Im",  "ln",  "log", "exp",
                                            "min", "max", "sin", "cos", NULL};
    static const char *const sizes[] = {"left", "right", "big", NULL};

    const char *backslash = parser->at++;
    while (g_ascii_isalpha(*parser->at))
        parser->at++;
    size_t length = (size_t)(parser->at - backslash);
    g_autofree char *name = g_strndup(backslash + 1, length - 1);

    const char *symbol = breit_symbol_find(name);
    if (symbol != NULL)
        return new_symbol(parser, symbol);
    if (g_str_equal(name, "quad"))
        return new_space(1);
    if (is_one_of(name, sizes))
        return new_space(0);
    if (is_one_of(name, functions)) {
        BreitNode *node = new_glyphs(name, length - 1, BREIT_FACE_ROMAN);
        node->atom = BREIT_ATOM_OPERATOR;
        return node;
    }
    BreitNode *node = parse_structure(parser, name);
    return node != NULL ? node : new_glyphs(backslash, length, BREIT_FACE_ROMAN);
}

static BreitNode *parse_command(Parser *parser)
{
    static const struct {
        const char *command;
        double ems;
    } spaces[] = {{"\\,", 0.17}, {"\\:", 0.22}, {"\\;", 0.28}, {"\\ ", 0.25}, {"\\!", -0.12}};

    if (is_escape(parser->at)) {
        parser->at += 2;
        return new_glyphs(parser->at - 1, 1, BREIT_FACE_ROMAN);
    }
    for (size_t i = 0; i < G_N_ELEMENTS(spaces); i++) {
        if (skip(parser, spaces[i].command))
            return new_space(spaces[i].ems);
    }
    return parse_word_command(parser);
}

static BreitNode *parse_character(Parser *parser)
{
    const char *start = parser->at;
    size_t digits = strspn(start, "0123456789.");
    if (digits > 0) {
        parser->at += digits;
        return new_glyphs(start, digits, parser->face);
    }
    parser->at = g_utf8_next_char(start);
    if (*start == '~')
        return new_space(0.25);
    return new_symbol(parser, *start == '-' ? "−" : *start == '*' ? "∗" : start);
}

static BreitNode *parse_atom(Parser *parser)
{
    if (parser->depth >= MAX_DEPTH)
        return parse_character(parser);

    BreitNode *node = NULL;
    parser->depth++;
    if (skip(parser, "{")) {
        node = parse_math(parser);
        skip(parser, "}");
    } else {
        node = *parser->at == '\\' ? parse_command(parser) : parse_character(parser);
    }
    parser->depth--;
    return node;
}

/* The node that the next script goes on: the last, unless that has such a script already. */
static BreitNode *script_base(BreitNode *list, char script)
{
    BreitNode *last =
        list->children->len > 0 ? list->children->pdata[list->children->len - 1] : NULL;
    if (last == NULL || (script == '_' && last->subscript != NULL) ||
        (script == '^' && last->superscript != NULL) ||
        (script == '\'' && last->primes == MAX_PRIMES)) {
        last = new_parent(BREIT_NODE_LIST);
        g_ptr_array_add(list->children, last);
    }
    return last;
}

static BreitNode *parse_math(Parser *parser)
{
    BreitNode *list = new_parent(BREIT_NODE_LIST);
    int outer_face = parser->face;
    for (skip_spaces(parser); !at_list_end(parser); skip_spaces(parser)) {
        if (skip(parser, "_"))
            script_base(list, '_')->subscript = parse_argument(parser);
        else if (skip(parser, "'") || skip(parser, "′") || skip(parser, "^\\prime") ||
                 skip(parser, "^{\\prime}"))
            script_base(list, '\'')->primes++;
        else if (skip(parser, "^"))
            script_base(list, '^')->superscript = parse_argument(parser);
        else
            g_ptr_array_add(list->children, parse_atom(parser));
    }
    parser->face = outer_face;
    return list;
}

static char *clean_copy(const char *markup)
{
    g_autofree char *valid = g_utf8_make_valid(markup, -1);
    GString *clean = g_string_sized_new(strlen(valid));
    for (const char *at = valid; *at != '\0'; at = g_utf8_next_char(at)) {
        gunichar character = g_utf8_get_char(at);
        gboolean separates = character == 0x2028 || character == 0x2029;
        gboolean noncharacter = (character & 0xfffe) == 0xfffe;
        g_string_append_unichar(
            clean, g_unichar_iscntrl(character) || separates || noncharacter ? ' ' : character);
    }
    return g_string_free(clean, FALSE);
}

BreitNode *breit_markup_parse(const char *markup)
{
    g_autofree char *clean = clean_copy(markup);
    Parser parser = {.at = clean, .face = FACE_BY_CHARACTER};
    BreitNode *list = new_parent(BREIT_NODE_LIST);
    while (*parser.at != '\0') {
        if (!skip(&parser, "$")) {
            g_ptr_array_add(list->children, parse_text(&parser, '$'));
            continue;
        }
        g_ptr_array_add(list->children, parse_math(&parser));
        while (skip(&parser, "}")) {
            g_ptr_array_add(list->children, new_glyphs("}", 1, BREIT_FACE_ROMAN));
            g_ptr_array_add(list->children, parse_math(&parser));
        }
        skip(&parser, "$");
    }
    return list;
}
// NOLINTEND(misc-no-recursion)
