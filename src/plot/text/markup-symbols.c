#include "plot/text/markup-tree.h"

static const struct {
    const char *command;
    const char *text;
} symbols[] = {
    {"alpha", "α"},     {"beta", "β"},       {"gamma", "γ"},     {"delta", "δ"},
    {"epsilon", "ϵ"},   {"varepsilon", "ε"}, {"zeta", "ζ"},      {"eta", "η"},
    {"theta", "θ"},     {"vartheta", "ϑ"},   {"iota", "ι"},      {"kappa", "κ"},
    {"lambda", "λ"},    {"mu", "μ"},         {"nu", "ν"},        {"xi", "ξ"},
    {"pi", "π"},        {"rho", "ρ"},        {"varrho", "ϱ"},    {"sigma", "σ"},
    {"tau", "τ"},       {"upsilon", "υ"},    {"phi", "ϕ"},       {"varphi", "φ"},
    {"chi", "χ"},       {"psi", "ψ"},        {"omega", "ω"},     {"Gamma", "Γ"},
    {"Delta", "Δ"},     {"Theta", "Θ"},      {"Lambda", "Λ"},    {"Xi", "Ξ"},
    {"Pi", "Π"},        {"Sigma", "Σ"},      {"Upsilon", "Υ"},   {"Phi", "Φ"},
    {"Psi", "Ψ"},       {"Omega", "Ω"},      {"ell", "ℓ"},       {"hbar", "ħ"},
    {"infty", "∞"},     {"partial", "∂"},    {"int", "∫"},       {"sum", "∑"},
    {"times", "×"},     {"cdot", "⋅"},       {"pm", "±"},        {"mp", "∓"},
    {"to", "→"},        {"rightarrow", "→"}, {"leftarrow", "←"}, {"leftrightarrow", "↔"},
    {"approx", "≈"},    {"sim", "∼"},        {"simeq", "≃"},     {"propto", "∝"},
    {"equiv", "≡"},     {"le", "≤"},         {"leq", "≤"},       {"ge", "≥"},
    {"geq", "≥"},       {"ne", "≠"},         {"neq", "≠"},       {"ll", "≪"},
    {"gg", "≫"},        {"lesssim", "≲"},    {"gtrsim", "≳"},    {"in", "∈"},
    {"langle", "⟨"},    {"rangle", "⟩"},     {"vert", "|"},      {"lvert", "|"},
    {"rvert", "|"},     {"ldots", "…"},      {"dots", "…"},      {"cdots", "⋯"},
    {"prime", "′"},     {"dagger", "†"},     {"ast", "∗"},       {"circ", "∘"},
    {"checkmark", "✓"},
};

const char *breit_symbol_find(const char *command)
{
    for (size_t i = 0; i < G_N_ELEMENTS(symbols); i++) {
        if (g_str_equal(symbols[i].command, command))
            return symbols[i].text;
    }
    return NULL;
}

BreitAtom breit_symbol_atom(gunichar character)
{
    static const char *const members[] = {
        [BREIT_ATOM_OPERATOR] = "∫∑",
        [BREIT_ATOM_BINARY] = "+−×⋅·±∓",
        [BREIT_ATOM_RELATION] = "=<>→←↔≈∼≃∝≡≤≥≠≪≫≲≳∈",
        [BREIT_ATOM_OPENING] = "([⟨",
        [BREIT_ATOM_CLOSING] = ")]⟩",
        [BREIT_ATOM_PUNCTUATION] = ",;:",
    };
    for (size_t atom = BREIT_ATOM_OPERATOR; atom < G_N_ELEMENTS(members); atom++) {
        if (g_utf8_strchr(members[atom], -1, character) != NULL)
            return (BreitAtom)atom;
    }
    return BREIT_ATOM_ORDINARY;
}

gboolean breit_symbol_is_variable(gunichar character)
{
    if (character < 0x80)
        return g_ascii_isalpha((char)character);
    return g_unichar_get_script(character) == G_UNICODE_SCRIPT_GREEK &&
           g_unichar_islower(character);
}
