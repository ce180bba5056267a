/* Label markup, parsed. Private to plot/. */
#pragma once

#include <glib.h>

typedef enum {
    BREIT_FACE_ROMAN,
    BREIT_FACE_ITALIC,
    BREIT_FACE_BOLD,
    BREIT_FACE_BOLD_ITALIC,
    BREIT_N_FACES,
} BreitFace;

/* TeX's classes, which decide the space around an atom. */
typedef enum {
    BREIT_ATOM_ORDINARY,
    BREIT_ATOM_OPERATOR,
    BREIT_ATOM_BINARY,
    BREIT_ATOM_RELATION,
    BREIT_ATOM_OPENING,
    BREIT_ATOM_CLOSING,
    BREIT_ATOM_PUNCTUATION,
} BreitAtom;

typedef enum {
    BREIT_NODE_GLYPHS,    /* text */
    BREIT_NODE_UNKNOWN,   /* text: a command that is not known, as it was typed */
    BREIT_NODE_SPACE,     /* space */
    BREIT_NODE_LIST,      /* children */
    BREIT_NODE_RADICAL,   /* one child, and perhaps the index as a second */
    BREIT_NODE_BAR,       /* one child */
    BREIT_NODE_UNDERLINE, /* one child */
    BREIT_NODE_SLASHED,   /* one child */
    BREIT_NODE_ACCENT,    /* one child, under the glyph in text */
    BREIT_NODE_FRACTION,  /* two children */
    BREIT_NODE_DISPLAYED, /* a fraction whose two children keep their size */
    BREIT_NODE_STACK,     /* two children: the first stands small above the second */
    BREIT_NODE_FENCE,     /* three children: the outer two grow to the middle one, or to space */
} BreitNodeKind;

typedef struct BreitNode BreitNode;

struct BreitNode {
    BreitNodeKind kind;
    BreitAtom atom;
    BreitFace face;
    char *text;
    double space; /* in ems */
    GPtrArray *children;
    BreitNode *subscript, *superscript;
    int primes;
};

/* Never fails. Bytes that are not UTF-8 become U+FFFD, and control characters spaces. */
BreitNode *breit_markup_parse(const char *markup);
void breit_node_free(BreitNode *node);

static inline const BreitNode *breit_node_child(const BreitNode *node, guint index)
{
    return g_ptr_array_index(node->children, index);
}

G_DEFINE_AUTOPTR_CLEANUP_FUNC(BreitNode, breit_node_free)
