#include "plot/text/markup.h"

#include "plot/text/markup-symbols.h"

#include <math.h>
#include <string.h>

char *breit_markup_escape(const char *text)
{
    GString *markup = g_string_new(NULL);
    for (const char *at = text; at != NULL && *at != '\0'; at++) {
        if (strchr("\\${}_^", *at) != NULL)
            g_string_append_c(markup, '\\');
        g_string_append_c(markup, *at);
    }
    return g_string_free(markup, FALSE);
}

char *breit_markup_number(double value, int digits)
{
    if (isnan(value))
        return g_strdup("\\text{–}");
    if (isinf(value))
        return g_strdup(value > 0 ? "\\infty" : "-\\infty");

    char format[8];
    char text[G_ASCII_DTOSTR_BUF_SIZE];
    digits = CLAMP(digits, 1, 17);
    g_snprintf(format, sizeof format, "%%.%dg", digits);
    g_ascii_formatd(text, sizeof text, format, value == 0 ? 0 : value);

    char *mark = strchr(text, 'e');
    if (mark == NULL)
        return g_strdup(text);
    int exponent = (int)g_ascii_strtoll(mark + 1, NULL, 10);
    if (exponent > 0 && exponent < 5)
        return g_strdup_printf("%ld", lround(g_ascii_strtod(text, NULL)));
    *mark = '\0';
    if (g_str_equal(text, "1") || g_str_equal(text, "-1"))
        return g_strdup_printf("%s10^{%d}", value < 0 ? "-" : "", exponent);
    return g_strdup_printf("%s\\times10^{%d}", text, exponent);
}

static const char raised_figures[] = "⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻";
static const char lowered_figures[] = "₀₁₂₃₄₅₆₇₈₉₊₋";

/* Appends `script` in Unicode's raised or lowered figures, if it has them all. */
static gboolean append_small_figures(GString *text, const char *script, const char *small)
{
    static const char figures[] = "0123456789+−";
    g_autoptr(GString) result = g_string_new(NULL);
    for (const char *at = script; *at != '\0'; at = g_utf8_next_char(at)) {
        const char *figure = g_utf8_strchr(figures, -1, g_utf8_get_char(at));
        if (figure == NULL)
            return FALSE;
        const char *same = g_utf8_offset_to_pointer(small, figure - figures);
        g_string_append_unichar(result, g_utf8_get_char(same));
    }
    g_string_append(text, result->str);
    return TRUE;
}

/* The parser bounds the depth of the tree. */
// NOLINTBEGIN(misc-no-recursion)
static void append_node(GString *text, const BreitNode *node, gboolean spaced);

static char *node_text(const BreitNode *node)
{
    GString *text = g_string_new(NULL);
    append_node(text, node, FALSE);
    return g_string_free(text, FALSE);
}

static void append_operand(GString *text, const char *operand)
{
    gboolean simple = TRUE;
    for (const char *at = operand; *at != '\0'; at = g_utf8_next_char(at)) {
        gunichar character = g_utf8_get_char(at);
        simple = simple && (g_unichar_isalnum(character) || character == 0x2032);
    }
    g_string_append_printf(text, simple ? "%s" : "(%s)", operand);
}

static void append_child(GString *text, const char *before, const BreitNode *node, guint index)
{
    g_autofree char *operand = node_text(breit_node_child(node, index));
    g_string_append(text, before);
    append_operand(text, operand);
}

static void append_script(GString *text, const BreitNode *script, char sign, const char *small)
{
    if (script == NULL)
        return;
    g_autofree char *operand = node_text(script);
    if (append_small_figures(text, operand, small))
        return;
    g_string_append_c(text, sign);
    append_operand(text, operand);
}

static void append_list(GString *text, const BreitNode *list, gboolean spaced)
{
    for (guint i = 0; i < list->children->len; i++) {
        const BreitNode *child = breit_node_child(list, i);
        gboolean relation = spaced && child->atom == BREIT_ATOM_RELATION;
        gboolean pause =
            child->atom == BREIT_ATOM_OPERATOR || child->atom == BREIT_ATOM_PUNCTUATION;
        if (relation && i > 0)
            g_string_append_c(text, ' ');
        append_node(text, child, spaced);
        if ((relation || (spaced && pause)) && i + 1 < list->children->len)
            g_string_append_c(text, ' ');
    }
}

static void append_node(GString *text, const BreitNode *node, gboolean spaced)
{
    switch (node->kind) {
    case BREIT_NODE_GLYPHS:
    case BREIT_NODE_UNKNOWN:
        g_string_append(text, node->text);
        break;
    case BREIT_NODE_SPACE:
        if (node->space > 0 && !g_str_has_suffix(text->str, " "))
            g_string_append_c(text, ' ');
        break;
    case BREIT_NODE_LIST:
    case BREIT_NODE_FENCE:
        append_list(text, node, spaced);
        break;
    case BREIT_NODE_RADICAL:
        if (node->children->len > 1)
            append_script(text, breit_node_child(node, 1), '^', raised_figures);
        append_child(text, "√", node, 0);
        break;
    case BREIT_NODE_UNDERLINE:
        append_node(text, breit_node_child(node, 0), spaced);
        break;
    case BREIT_NODE_SLASHED:
        append_node(text, breit_node_child(node, 0), spaced);
        g_string_append(text, "\u0338");
        break;
    case BREIT_NODE_STACK:
        append_node(text, breit_node_child(node, 1), spaced);
        append_script(text, breit_node_child(node, 0), '^', raised_figures);
        break;
    case BREIT_NODE_BAR:
        append_child(text, "", node, 0);
        g_string_append(text, "\u0304");
        break;
    case BREIT_NODE_ACCENT:
        append_child(text, "", node, 0);
        g_string_append(text, breit_symbol_combining(node->text));
        break;
    case BREIT_NODE_FRACTION:
    case BREIT_NODE_DISPLAYED:
        append_child(text, "", node, 0);
        append_child(text, "/", node, 1);
        break;
    }
    for (int i = 0; i < node->primes; i++)
        g_string_append(text, "′");
    append_script(text, node->subscript, '_', lowered_figures);
    append_script(text, node->superscript, '^', raised_figures);
}

static const BreitNode *find_unknown(const BreitNode *node)
{
    if (node == NULL || node->kind == BREIT_NODE_UNKNOWN)
        return node;
    const BreitNode *found = NULL;
    for (guint i = 0; found == NULL && node->children != NULL && i < node->children->len; i++)
        found = find_unknown(breit_node_child(node, i));
    found = found != NULL ? found : find_unknown(node->subscript);
    return found != NULL ? found : find_unknown(node->superscript);
}
// NOLINTEND(misc-no-recursion)

char *breit_markup_find_unknown(const char *markup)
{
    g_autoptr(BreitNode) tree = breit_markup_parse(markup);
    const BreitNode *unknown = find_unknown(tree);
    return unknown != NULL ? g_strndup(unknown->text, strcspn(unknown->text, "{")) : NULL;
}

char *breit_markup_to_text(const char *markup)
{
    g_autoptr(BreitNode) tree = breit_markup_parse(markup != NULL ? markup : "");
    GString *text = g_string_new(NULL);
    append_node(text, tree, TRUE);
    return g_string_free(text, FALSE);
}
