/* The commands and characters that label markup knows. Private to plot/. */
#pragma once

#include "plot/text/markup-tree.h"

/* How letters are set. The first four are the faces; Unicode has letters for the last five. */
typedef enum {
    BREIT_ALPHABET_ROMAN = BREIT_FACE_ROMAN,
    BREIT_ALPHABET_ITALIC = BREIT_FACE_ITALIC,
    BREIT_ALPHABET_BOLD = BREIT_FACE_BOLD,
    BREIT_ALPHABET_BOLD_MATH = BREIT_FACE_BOLD_ITALIC, /* bold, with variables in italics */
    BREIT_ALPHABET_MATH,                               /* variables in italics */
    BREIT_ALPHABET_SCRIPT,
    BREIT_ALPHABET_BLACKBOARD,
    BREIT_ALPHABET_FRAKTUR,
    BREIT_ALPHABET_SANS,
    BREIT_ALPHABET_TYPEWRITER,
} BreitAlphabet;

typedef enum {
    BREIT_COMMAND_SYMBOL,    /* stands for text */
    BREIT_COMMAND_FUNCTION,  /* its own name, upright */
    BREIT_COMMAND_OPERATOR,  /* its argument, set like a function's name */
    BREIT_COMMAND_SPACE,     /* of ems */
    BREIT_COMMAND_CONSTRUCT, /* a node of this kind and text, around its arguments */
    BREIT_COMMAND_ALPHABET,  /* for its argument */
    BREIT_COMMAND_SWITCH,    /* an alphabet for the rest of the group */
    BREIT_COMMAND_TEXT,      /* its argument is no mathematics */
    BREIT_COMMAND_BIG,       /* the next bracket is ems high */
    BREIT_COMMAND_LEFT,
} BreitCommandRole;

typedef struct {
    BreitCommandRole role;
    const char *text;
    BreitNodeKind kind;
    BreitAlphabet alphabet;
    double ems;
} BreitCommand;

/* `name` lacks the backslash: "alpha", ",". */
gboolean breit_command_find(const char *name, BreitCommand *command);

BreitAtom breit_symbol_atom(gunichar character);
/* The face of `character` in an alphabet, which may have another character for it. */
BreitFace breit_symbol_in_alphabet(gunichar *character, BreitAlphabet alphabet);
/* The combining character that stands for an accent's glyph in plain text. */
const char *breit_symbol_combining(const char *accent);

/* The bytes at the start of `text` that are Unicode's raised characters, or its lowered ones. */
size_t breit_symbol_span_raised(const char *text);
size_t breit_symbol_span_lowered(const char *text);
