/* Mathematics by the rules of The TeXbook's appendix G, with measures that suit a Times face. The
 * parser bounds the depth of the tree. */
// NOLINTBEGIN(misc-no-recursion)
#include "plot/text/box.h"

#include "plot/text/markup-symbols.h"

#include <math.h>

#define RULE 0.048
#define AXIS_HEIGHT 0.253
#define X_HEIGHT 0.45
#define ITALIC_SLANT 0.25

static BreitBox *typeset(const BreitNode *node, int level);
static void add_scripts(BreitBox *box, const BreitNode *node, int level);

/* Of a script against its base, which is itself `level` scripts deep. */
static double script_scale(int level)
{
    return level == 0 ? 0.72 : level == 1 ? 0.8 : 1;
}

static double full_width(const BreitBox *box)
{
    return box->width + box->overhang;
}

static gboolean is_italic(const BreitNode *node)
{
    if (node->kind == BREIT_NODE_LIST && node->children->len > 0)
        return is_italic(breit_node_child(node, node->children->len - 1));
    return node->kind == BREIT_NODE_GLYPHS &&
           (node->face == BREIT_FACE_ITALIC || node->face == BREIT_FACE_BOLD_ITALIC);
}

static double space_between(BreitAtom left, BreitAtom right)
{
    if (left == BREIT_ATOM_RELATION || right == BREIT_ATOM_RELATION)
        return left == right || left == BREIT_ATOM_OPENING ? 0 : 0.24;
    if (left == BREIT_ATOM_BINARY || right == BREIT_ATOM_BINARY)
        return 0.18;
    if (left == BREIT_ATOM_PUNCTUATION)
        return 0.2;
    if (left == BREIT_ATOM_OPERATOR)
        return right == BREIT_ATOM_ORDINARY || right == BREIT_ATOM_OPERATOR ? 0.16 : 0;
    return right == BREIT_ATOM_OPERATOR && left != BREIT_ATOM_OPENING ? 0.16 : 0;
}

static BreitBox *typeset_list(const BreitNode *list, int level)
{
    BreitBox *box = breit_box_new();
    BreitAtom previous = BREIT_ATOM_OPENING;
    gboolean within_bars = FALSE;
    for (guint i = 0; i < list->children->len; i++) {
        const BreitNode *child = breit_node_child(list, i);
        g_autoptr(BreitBox) part = typeset(child, level);
        double x = full_width(box);
        if (child->kind != BREIT_NODE_SPACE) {
            gboolean follows_operand =
                previous == BREIT_ATOM_ORDINARY || previous == BREIT_ATOM_CLOSING;
            gboolean is_sign = child->atom == BREIT_ATOM_BINARY &&
                               (!follows_operand || i + 1 == list->children->len);
            BreitAtom atom = is_sign ? BREIT_ATOM_ORDINARY : child->atom;
            if (g_strcmp0(child->text, "|") == 0) {
                within_bars = !within_bars && child->subscript == NULL;
                atom = within_bars ? BREIT_ATOM_OPENING : BREIT_ATOM_CLOSING;
                x += 0.04;
            }
            x += level == 0 ? space_between(previous, atom) : 0;
            previous = atom;
        }
        /* The tail of an italic p or f reaches back under its neighbour. */
        x -= is_italic(child) ? 0.8 * part->left : 0;
        breit_box_add(box, part, x, 0, 1);
        box->width = fmax(0, x + part->width);
        box->overhang = part->overhang;
    }
    return box;
}

static BreitBox *typeset_radical(const BreitNode *node, const BreitBox *body)
{
    g_autoptr(BreitBox) sign = breit_box_new_glyphs("√", BREIT_FACE_ROMAN);
    double top = fmax(body->ascent, 0.56) + 0.13 + RULE;
    double bottom = fmax(body->descent, 0.12) + 0.04;
    double scale = (top + bottom) / fmax(sign->ascent + sign->descent, 0.1);
    double x = 0.03 - scale * sign->foot;

    BreitBox *box = breit_box_new();
    if (node->children->len > 1) {
        g_autoptr(BreitBox) index = typeset(breit_node_child(node, 1), 2);
        breit_box_add(box, index, 0.05, -0.6 * top, 0.5);
        x += fmax(0, 0.5 * index->width - 0.25);
    }
    double tip = x + scale * sign->right;
    breit_box_add(box, sign, x, scale * sign->ascent - top, scale);
    breit_box_add(box, body, tip - 0.02, 0, 1);
    breit_box_add_rule(box, tip - 0.035, -top, full_width(body) + 0.07, 0.9 * RULE);
    box->width = tip + full_width(body) + 0.07;
    return box;
}

static BreitBox *typeset_accent(const BreitNode *node, const BreitBox *body)
{
    double bottom = fmax(body->ascent, X_HEIGHT) + 0.09;
    double centre = body->width / 2;
    if (is_italic(breit_node_child(node, 0)))
        centre += ITALIC_SLANT * (bottom - 0.25);

    BreitBox *box = breit_box_new();
    breit_box_add(box, body, 0, 0, 1);
    if (node->kind == BREIT_NODE_BAR) {
        double length = fmax(0.34, body->width - 0.16);
        breit_box_add_rule(box, centre - length / 2, -bottom - RULE, length, RULE);
    } else if (node->kind == BREIT_NODE_UNDERLINE) {
        breit_box_add_rule(box, 0, body->descent + 0.09, full_width(body), RULE);
    } else if (node->kind == BREIT_NODE_SLASHED) {
        g_autoptr(BreitBox) slash = breit_box_new_glyphs("/", BREIT_FACE_ITALIC);
        double scale =
            (body->ascent + body->descent + 0.25) / fmax(slash->ascent + slash->descent, 0.1);
        breit_box_add(box, slash, (full_width(body) - scale * (slash->foot + slash->right)) / 2,
                      scale * slash->ascent - body->ascent - 0.125, scale);
    } else {
        g_autoptr(BreitBox) accent = breit_box_new_glyphs(node->text, BREIT_FACE_ROMAN);
        /* An arrow is made for the line, and too long to stand on a letter. */
        double scale = fmin(1, 0.45 / fmax(accent->right - accent->foot, 0.1));
        breit_box_add(box, accent, centre - scale * (accent->foot + accent->right) / 2,
                      scale * accent->lift - bottom + 0.02, scale);
    }
    box->width = body->width;
    box->overhang = fmax(0, box->right - box->width);
    return box;
}

static BreitBox *typeset_fraction(const BreitNode *node, int level)
{
    gboolean displayed = node->kind == BREIT_NODE_DISPLAYED;
    g_autoptr(BreitBox) above = typeset(breit_node_child(node, 0), displayed ? level : level + 1);
    g_autoptr(BreitBox) below = typeset(breit_node_child(node, 1), displayed ? level : level + 1);
    double scale = displayed ? 1 : script_scale(level);
    double gap = displayed ? 0.17 : 0.1;

    BreitBox *box = breit_box_new();
    box->width = scale * fmax(full_width(above), full_width(below)) + 0.24;
    breit_box_add(box, above, (box->width - scale * full_width(above)) / 2,
                  -AXIS_HEIGHT - gap - scale * above->descent, scale);
    breit_box_add(box, below, (box->width - scale * full_width(below)) / 2,
                  -AXIS_HEIGHT + gap + scale * fmax(below->ascent, 0.66), scale);
    breit_box_add_rule(box, 0.08, -AXIS_HEIGHT - RULE / 2, box->width - 0.16, RULE);
    return box;
}

static BreitBox *typeset_stack(const BreitNode *node, int level)
{
    g_autoptr(BreitBox) above = typeset(breit_node_child(node, 0), level + 1);
    g_autoptr(BreitBox) base = typeset(breit_node_child(node, 1), level);
    double scale = script_scale(level);

    BreitBox *box = breit_box_new();
    box->width = fmax(scale * full_width(above), full_width(base));
    breit_box_add(box, base, (box->width - full_width(base)) / 2, 0, 1);
    breit_box_add(box, above, (box->width - scale * full_width(above)) / 2,
                  -base->ascent - 0.1 - scale * above->descent, scale);
    return box;
}

/* Appends `sign` at this height, centred on the height of a minus. */
static void append_centred(BreitBox *box, const BreitBox *sign, double height)
{
    double scale = height / fmax(sign->ascent + sign->descent, 0.1);
    breit_box_add(box, sign, box->width, scale * (sign->ascent - sign->descent) / 2 - AXIS_HEIGHT,
                  scale);
    box->width += scale * fmax(sign->width, sign->right);
}

static BreitBox *typeset_fence(const BreitNode *node, int level)
{
    g_autoptr(BreitBox) body = typeset(breit_node_child(node, 1), level);
    double reach = fmax(body->ascent - AXIS_HEIGHT, body->descent + AXIS_HEIGHT);
    BreitBox *box = breit_box_new();
    for (guint side = 0; side <= 2; side += 2) {
        g_autoptr(BreitBox) bracket = typeset(breit_node_child(node, side), level);
        double own = bracket->ascent + bracket->descent;
        double height = CLAMP(fmax(node->space, 1.8 * reach), own, 3 * own);
        if (g_strcmp0(breit_node_child(node, side)->text, "|") == 0) {
            breit_box_add_rule(box, box->width + 0.09, -AXIS_HEIGHT - height / 2, RULE, height);
            box->width += 0.18 + RULE;
        } else if (own > 0) {
            append_centred(box, bracket, height);
        }
        if (side == 0) {
            breit_box_add(box, body, box->width, 0, 1);
            box->width += full_width(body);
        }
    }
    return box;
}

static gboolean is_integral(const BreitNode *node)
{
    return node->kind == BREIT_NODE_GLYPHS && node->atom == BREIT_ATOM_OPERATOR &&
           g_strv_contains((const char *const[]){"∫", "∬", "∮", NULL}, node->text);
}

static BreitBox *typeset_integral(const BreitNode *node)
{
    g_autoptr(BreitBox) sign = breit_box_new_glyphs(node->text, BREIT_FACE_ROMAN);
    BreitBox *box = breit_box_new();
    append_centred(box, sign, 1.3);
    box->width = box->right;
    return box;
}

/* The full-sized characters for `length` bytes of raised or lowered ones; NULL for none. */
static char *enlarged(const char *small, size_t length)
{
    return length > 0 ? g_utf8_normalize(small, (gssize)length, G_NORMALIZE_NFKC) : NULL;
}

/* Unicode's raised and lowered characters become scripts: fonts have only some of them, and those
 * at different heights. */
static BreitBox *typeset_text(const char *text, BreitFace face, int level)
{
    BreitBox *box = breit_box_new();
    for (const char *at = text; *at != '\0';) {
        const char *start = at;
        while (*at != '\0' && breit_symbol_span_lowered(at) + breit_symbol_span_raised(at) == 0)
            at = g_utf8_next_char(at);
        g_autofree char *plain = g_strndup(start, (size_t)(at - start));
        g_autofree char *lowered = enlarged(at, breit_symbol_span_lowered(at));
        at += breit_symbol_span_lowered(at);
        g_autofree char *raised = enlarged(at, breit_symbol_span_raised(at));
        at += breit_symbol_span_raised(at);

        g_autoptr(BreitBox) part = breit_box_new_glyphs(plain, face);
        BreitNode sub = {.kind = BREIT_NODE_GLYPHS, .face = face, .text = lowered};
        BreitNode sup = {.kind = BREIT_NODE_GLYPHS, .face = face, .text = raised};
        BreitNode base = {.subscript = lowered ? &sub : NULL, .superscript = raised ? &sup : NULL};
        if (lowered != NULL || raised != NULL)
            add_scripts(part, &base, level);
        breit_box_add(box, part, box->width, 0, 1);
        box->width += part->width;
        box->overhang = part->overhang;
    }
    return box;
}

static BreitBox *typeset_nucleus(const BreitNode *node, int level)
{
    if (is_integral(node))
        return typeset_integral(node);
    if (node->kind == BREIT_NODE_GLYPHS || node->kind == BREIT_NODE_UNKNOWN)
        return typeset_text(node->text, node->face, level);
    if (node->kind == BREIT_NODE_LIST)
        return typeset_list(node, level);
    if (node->kind == BREIT_NODE_FRACTION || node->kind == BREIT_NODE_DISPLAYED)
        return typeset_fraction(node, level);
    if (node->kind == BREIT_NODE_STACK)
        return typeset_stack(node, level);
    if (node->kind == BREIT_NODE_FENCE)
        return typeset_fence(node, level);
    if (node->kind == BREIT_NODE_SPACE) {
        BreitBox *box = breit_box_new();
        box->width = node->space;
        return box;
    }
    g_autoptr(BreitBox) body = typeset(breit_node_child(node, 0), level);
    return (node->kind == BREIT_NODE_RADICAL ? typeset_radical : typeset_accent)(node, body);
}

/* Fonts disagree on how high and how large a prime is, so it is placed by its ink. Returns the x
 * after the last. */
static double add_primes(BreitBox *box, int count, double x)
{
    g_autoptr(BreitBox) prime = breit_box_new_glyphs("′", BREIT_FACE_ROMAN);
    double scale = 0.33 / fmax(prime->ascent - prime->lift, 0.1);
    for (int i = 0; i < count; i++) {
        breit_box_add(box, prime, x + 0.04 - scale * prime->foot, scale * prime->ascent - 0.76,
                      scale);
        x += scale * (prime->right - prime->foot) + 0.02;
    }
    return x + 0.03;
}

static void add_scripts(BreitBox *box, const BreitNode *node, int level)
{
    g_autoptr(BreitBox) sub = node->subscript ? typeset(node->subscript, level + 1) : NULL;
    g_autoptr(BreitBox) sup = node->superscript ? typeset(node->superscript, level + 1) : NULL;
    double scale = script_scale(level);
    gboolean tall = is_integral(node);
    double up = fmax(0.39, box->ascent - 0.32);
    double down = tall ? box->descent : sup != NULL ? 0.25 : 0.18;
    if (sub != NULL && sup != NULL) {
        double clearance = up - scale * sup->descent + down - scale * sub->ascent;
        up += fmax(0, 0.13 - clearance) / 2;
        down += fmax(0, 0.13 - clearance) / 2;
    }

    double sub_x = tall ? 0.62 * box->width : box->width;
    double end = full_width(box);
    if (node->primes > 0)
        end = add_primes(box, node->primes, end);
    if (sub != NULL)
        breit_box_add(box, sub, sub_x, down, scale);
    if (sup != NULL) {
        breit_box_add(box, sup, end + 0.03, -up, scale);
        end += scale * full_width(sup) + 0.06;
    }
    box->width = sub != NULL ? fmax(end, sub_x + scale * full_width(sub) + 0.04) : end;
    box->overhang = 0;
}

static BreitBox *typeset(const BreitNode *node, int level)
{
    BreitBox *box = typeset_nucleus(node, level);
    if (node->subscript != NULL || node->superscript != NULL || node->primes > 0)
        add_scripts(box, node, level);
    return box;
}

BreitBox *breit_box_new_typeset(const BreitNode *node)
{
    return typeset(node, 0);
}
// NOLINTEND(misc-no-recursion)
