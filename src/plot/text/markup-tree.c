/* A recursive descent parser. MAX_DEPTH bounds the recursion, here and in all that walks a tree. */
// NOLINTBEGIN(misc-no-recursion)
#include "plot/text/markup-tree.h"

#include "plot/text/markup-symbols.h"

#include <string.h>

enum {
    MAX_DEPTH = 24,
    MAX_PRIMES = 4,
};

typedef struct {
    const char *at;
    int depth;
    int open_fences; /* the \left that wait for their \right */
    BreitAlphabet alphabet;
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

static BreitNode *new_glyphs(const char *text, size_t length, BreitFace face)
{
    BreitNode *node = g_new0(BreitNode, 1);
    node->kind = BREIT_NODE_GLYPHS;
    node->text = g_strndup(text, length);
    node->face = face;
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
    BreitFace face = breit_symbol_in_alphabet(&character, parser->alphabet);
    char bytes[6];
    BreitNode *node = new_glyphs(bytes, (size_t)g_unichar_to_utf8(character, bytes), face);
    node->atom = breit_symbol_atom(character);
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

/* Text up to a dollar sign, or to `end`. */
static BreitNode *parse_text(Parser *parser, char end, BreitFace face)
{
    g_autoptr(GString) text = g_string_new(NULL);
    while (*parser->at != '\0' && *parser->at != '$' && *parser->at != end) {
        if (skip(parser, "\\,")) {
            g_string_append(text, "\u2009");
            continue;
        }
        if (is_escape(parser->at))
            parser->at++;
        g_string_append_c(text, *parser->at++);
    }
    return new_glyphs(text->str, text->len, face);
}

static gboolean at_right(const Parser *parser)
{
    return parser->open_fences > 0 && strncmp(parser->at, "\\right", strlen("\\right")) == 0 &&
           !g_ascii_isalpha(parser->at[strlen("\\right")]);
}

static gboolean at_list_end(const Parser *parser)
{
    return *parser->at == '\0' || *parser->at == '$' || *parser->at == '}' || at_right(parser);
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

static BreitNode *parse_argument_in(Parser *parser, BreitAlphabet alphabet)
{
    BreitAlphabet outer = parser->alphabet;
    parser->alphabet = alphabet;
    BreitNode *node = parse_argument(parser);
    parser->alphabet = outer;
    return node;
}

static BreitNode *parse_text_argument(Parser *parser, BreitAlphabet alphabet)
{
    skip_spaces(parser);
    if (!skip(parser, "{"))
        return parse_argument_in(parser, alphabet);
    BreitNode *node = parse_text(parser, '}', (BreitFace)alphabet);
    skip(parser, "}");
    return node;
}

static BreitNode *parse_construct(Parser *parser, const BreitCommand *command)
{
    BreitNode *node = new_parent(command->kind);
    node->text = g_strdup(command->text);
    if (node->kind == BREIT_NODE_RADICAL && skip(parser, "[")) {
        g_ptr_array_add(node->children, parse_text(parser, ']', BREIT_FACE_ROMAN));
        skip(parser, "]");
    }
    BreitNode *argument = parse_argument(parser);
    g_ptr_array_insert(node->children, 0, argument);
    if (node->kind == BREIT_NODE_FRACTION || node->kind == BREIT_NODE_DISPLAYED ||
        node->kind == BREIT_NODE_STACK) {
        argument = parse_argument(parser);
        g_ptr_array_add(node->children, argument);
    }
    if (argument->kind == BREIT_NODE_LIST && argument->children->len == 1)
        argument = argument->children->pdata[0];
    if (node->kind == BREIT_NODE_SLASHED || node->kind == BREIT_NODE_STACK)
        node->atom = argument->atom;
    return node;
}

/* What follows \left, \right or \big; a full stop stands for none. */
static BreitNode *parse_bracket(Parser *parser)
{
    skip_spaces(parser);
    return skip(parser, ".") ? new_space(0) : parse_argument(parser);
}

static BreitNode *parse_fence(Parser *parser)
{
    BreitNode *node = new_parent(BREIT_NODE_FENCE);
    g_ptr_array_add(node->children, parse_bracket(parser));
    parser->open_fences++;
    g_ptr_array_add(node->children, parse_math(parser));
    gboolean closed = at_right(parser) && skip(parser, "\\right");
    parser->open_fences--;
    g_ptr_array_add(node->children, closed ? parse_bracket(parser) : new_space(0));
    return node;
}

static BreitNode *parse_big(Parser *parser, double height)
{
    BreitNode *node = new_parent(BREIT_NODE_FENCE);
    node->space = height;
    g_ptr_array_add(node->children, parse_bracket(parser));
    g_ptr_array_add(node->children, new_space(0));
    g_ptr_array_add(node->children, new_space(0));
    node->atom = breit_node_child(node, 0)->atom;
    return node;
}

/* With the braces after it, which may be its arguments. */
static BreitNode *parse_unknown(Parser *parser, const char *backslash)
{
    for (int open = 0; *parser->at != '\0' && *parser->at != '$'; parser->at++) {
        if (open == 0 && *parser->at != '{')
            break;
        if (is_escape(parser->at))
            parser->at++;
        else
            open += (*parser->at == '{') - (*parser->at == '}');
    }
    BreitNode *node = new_glyphs(backslash, (size_t)(parser->at - backslash), BREIT_FACE_ROMAN);
    node->kind = BREIT_NODE_UNKNOWN;
    return node;
}

static BreitNode *as_operator(BreitNode *node)
{
    node->atom = BREIT_ATOM_OPERATOR;
    return node;
}

static BreitNode *obey(Parser *parser, const char *name, const BreitCommand *command)
{
    switch (command->role) {
    case BREIT_COMMAND_SYMBOL:
        return new_symbol(parser, command->text);
    case BREIT_COMMAND_FUNCTION:
        return as_operator(new_glyphs(name, strlen(name), BREIT_FACE_ROMAN));
    case BREIT_COMMAND_OPERATOR:
        return as_operator(parse_argument_in(parser, BREIT_ALPHABET_ROMAN));
    case BREIT_COMMAND_CONSTRUCT:
        return parse_construct(parser, command);
    case BREIT_COMMAND_ALPHABET:
        return parse_argument_in(parser, command->alphabet);
    case BREIT_COMMAND_TEXT:
        return parse_text_argument(parser, command->alphabet);
    case BREIT_COMMAND_BIG:
        return parse_big(parser, command->ems);
    case BREIT_COMMAND_LEFT:
        return parse_fence(parser);
    case BREIT_COMMAND_SWITCH:
        parser->alphabet = command->alphabet;
        break;
    case BREIT_COMMAND_SPACE:
        break;
    }
    return new_space(command->ems);
}

static BreitNode *parse_command(Parser *parser)
{
    if (is_escape(parser->at)) {
        parser->at += 2;
        return new_glyphs(parser->at - 1, 1, BREIT_FACE_ROMAN);
    }
    if (skip(parser, "\\ "))
        return new_space(0.25);

    /* A name is a word, or one other character. */
    const char *backslash = parser->at++;
    while (g_ascii_isalpha(*parser->at))
        parser->at++;
    if (parser->at == backslash + 1 && *parser->at != '\0')
        parser->at = g_utf8_next_char(parser->at);
    g_autofree char *name = g_strndup(backslash + 1, (size_t)(parser->at - backslash - 1));
    BreitCommand command;
    return breit_command_find(name, &command) ? obey(parser, name, &command)
                                              : parse_unknown(parser, backslash);
}

static BreitNode *parse_character(Parser *parser)
{
    const char *start = parser->at;
    size_t digits = parser->alphabet <= BREIT_ALPHABET_MATH ? strspn(start, "0123456789.") : 0;
    size_t length = digits + breit_symbol_span_lowered(start + digits);
    length += breit_symbol_span_raised(start + length);
    if (length > 0) {
        gunichar digit = '0';
        parser->at += length;
        return new_glyphs(start, length, breit_symbol_in_alphabet(&digit, parser->alphabet));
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
    BreitAlphabet outer = parser->alphabet;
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
    parser->alphabet = outer;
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
    Parser parser = {.at = clean, .alphabet = BREIT_ALPHABET_MATH};
    BreitNode *list = new_parent(BREIT_NODE_LIST);
    while (*parser.at != '\0') {
        if (!skip(&parser, "$")) {
            g_ptr_array_add(list->children, parse_text(&parser, '$', BREIT_FACE_ROMAN));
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
