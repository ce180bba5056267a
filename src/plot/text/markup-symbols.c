#include "plot/text/markup-symbols.h"

#include <string.h>

#define SPACE(width)                                                                               \
    {                                                                                              \
        BREIT_COMMAND_SPACE, .ems = (width)                                                        \
    }
#define CONSTRUCT(node)                                                                            \
    {                                                                                              \
        BREIT_COMMAND_CONSTRUCT, .kind = BREIT_NODE_##node                                         \
    }
#define ACCENT(glyph)                                                                              \
    {                                                                                              \
        BREIT_COMMAND_CONSTRUCT, (glyph), .kind = BREIT_NODE_ACCENT                                \
    }
#define IN(role, letters)                                                                          \
    {                                                                                              \
        BREIT_COMMAND_##role, .alphabet = BREIT_ALPHABET_##letters                                 \
    }
#define BIG(height)                                                                                \
    {                                                                                              \
        BREIT_COMMAND_BIG, .ems = (height)                                                         \
    }

/* clang-format off */
static const char *const symbols[][2] = {
    {"alpha", "α"}, {"beta", "β"}, {"gamma", "γ"}, {"delta", "δ"}, {"epsilon", "ϵ"},
    {"varepsilon", "ε"}, {"zeta", "ζ"}, {"eta", "η"}, {"theta", "θ"}, {"vartheta", "ϑ"},
    {"iota", "ι"}, {"kappa", "κ"}, {"varkappa", "ϰ"}, {"lambda", "λ"}, {"mu", "μ"}, {"nu", "ν"},
    {"xi", "ξ"}, {"pi", "π"}, {"varpi", "ϖ"}, {"rho", "ρ"}, {"varrho", "ϱ"}, {"sigma", "σ"},
    {"varsigma", "ς"}, {"tau", "τ"}, {"upsilon", "υ"}, {"phi", "ϕ"}, {"varphi", "φ"},
    {"chi", "χ"}, {"psi", "ψ"}, {"omega", "ω"},

    {"Gamma", "Γ"}, {"Delta", "Δ"}, {"Theta", "Θ"}, {"Lambda", "Λ"}, {"Xi", "Ξ"}, {"Pi", "Π"},
    {"Sigma", "Σ"}, {"Upsilon", "Υ"}, {"Phi", "Φ"}, {"Psi", "Ψ"}, {"Omega", "Ω"},

    {"ell", "ℓ"}, {"hbar", "ħ"}, {"infty", "∞"}, {"partial", "∂"}, {"nabla", "∇"}, {"Box", "□"},
    {"square", "□"}, {"emptyset", "∅"}, {"aleph", "ℵ"}, {"imath", "ı"}, {"forall", "∀"},
    {"exists", "∃"}, {"perp", "⊥"}, {"bot", "⊥"}, {"top", "⊤"}, {"angle", "∠"}, {"degree", "°"},
    {"prime", "′"}, {"dagger", "†"}, {"dag", "†"}, {"ddagger", "‡"}, {"checkmark", "✓"},
    {"ldots", "…"}, {"dots", "…"}, {"cdots", "⋯"}, {"backslash", "\\"}, {"AA", "Å"},

    {"int", "∫"}, {"iint", "∬"}, {"oint", "∮"}, {"sum", "∑"}, {"prod", "∏"},

    {"times", "×"}, {"cdot", "⋅"}, {"pm", "±"}, {"mp", "∓"}, {"div", "÷"}, {"ast", "∗"},
    {"star", "⋆"}, {"circ", "∘"}, {"bullet", "∙"}, {"otimes", "⊗"}, {"oplus", "⊕"}, {"odot", "⊙"},
    {"wedge", "∧"}, {"vee", "∨"}, {"cup", "∪"}, {"cap", "∩"},

    {"to", "→"}, {"rightarrow", "→"}, {"leftarrow", "←"}, {"gets", "←"}, {"leftrightarrow", "↔"},
    {"longrightarrow", "⟶"}, {"longleftarrow", "⟵"}, {"longleftrightarrow", "⟷"},
    {"Rightarrow", "⇒"}, {"Leftarrow", "⇐"}, {"Leftrightarrow", "⇔"}, {"Longrightarrow", "⟹"},
    {"implies", "⟹"}, {"mapsto", "↦"}, {"hookrightarrow", "↪"}, {"nrightarrow", "↛"},
    {"uparrow", "↑"}, {"downarrow", "↓"}, {"nearrow", "↗"}, {"searrow", "↘"},

    {"approx", "≈"}, {"sim", "∼"}, {"simeq", "≃"}, {"cong", "≅"}, {"propto", "∝"}, {"equiv", "≡"},
    {"le", "≤"}, {"leq", "≤"}, {"ge", "≥"}, {"geq", "≥"}, {"leqslant", "⩽"}, {"geqslant", "⩾"},
    {"ne", "≠"}, {"neq", "≠"}, {"lt", "<"}, {"gt", ">"}, {"ll", "≪"}, {"gg", "≫"},
    {"lesssim", "≲"}, {"gtrsim", "≳"}, {"in", "∈"}, {"notin", "∉"}, {"subset", "⊂"},
    {"supset", "⊃"}, {"parallel", "∥"}, {"mid", "∣"}, {"colon", ":"},

    {"langle", "⟨"}, {"rangle", "⟩"}, {"lbrace", "{"}, {"rbrace", "}"}, {"lbrack", "["},
    {"rbrack", "]"}, {"lfloor", "⌊"}, {"rfloor", "⌋"}, {"lceil", "⌈"}, {"rceil", "⌉"},
    {"vert", "|"}, {"lvert", "|"}, {"rvert", "|"}, {"Vert", "‖"}, {"lVert", "‖"}, {"rVert", "‖"},
    {"|", "‖"},
};

/* Each row names all the commands of one meaning. */
static const struct {
    const char *names;
    BreitCommand command;
} commands[] = {
    {"Re Im ln log lg exp min max sup inf lim det dim arg deg Tr tr sin cos tan cot sinh cosh tanh "
     "coth arcsin arccos arctan", {.role = BREIT_COMMAND_FUNCTION}},
    {"operatorname", {.role = BREIT_COMMAND_OPERATOR}},
    {"left", {.role = BREIT_COMMAND_LEFT}},
    {"big bigl bigr bigm middle right", BIG(1.05)},
    {"Big Bigl Bigr", BIG(1.3)},
    {"bigg biggl biggr Bigg Biggl Biggr", BIG(1.6)},

    {", thinspace", SPACE(0.17)},
    {": >", SPACE(0.22)},
    {";", SPACE(0.28)},
    {"!", SPACE(-0.12)},
    {"enspace", SPACE(0.5)},
    {"quad", SPACE(1)},
    {"qquad", SPACE(2)},
    {"/ displaystyle textstyle scriptstyle limits nolimits", SPACE(0)},

    {"sqrt", CONSTRUCT(RADICAL)},
    {"frac tfrac", CONSTRUCT(FRACTION)},
    {"dfrac", CONSTRUCT(DISPLAYED)},
    {"overset stackrel", CONSTRUCT(STACK)},
    {"bar overline", CONSTRUCT(BAR)},
    {"underline", CONSTRUCT(UNDERLINE)},
    {"slashed not cancel", CONSTRUCT(SLASHED)},
    {"hat widehat", ACCENT("ˆ")},
    {"tilde widetilde", ACCENT("˜")},
    {"vec overrightarrow", ACCENT("→")},
    {"dot", ACCENT("˙")},
    {"ddot", ACCENT("¨")},
    {"check", ACCENT("ˇ")},
    {"breve", ACCENT("˘")},

    {"mathrm mathup mathregular mathdefault", IN(ALPHABET, ROMAN)},
    {"mathit", IN(ALPHABET, ITALIC)},
    {"mathbf", IN(ALPHABET, BOLD)},
    {"boldsymbol bm mathbfit", IN(ALPHABET, BOLD_MATH)},
    {"mathnormal", IN(ALPHABET, MATH)},
    {"mathcal mathscr", IN(ALPHABET, SCRIPT)},
    {"mathbb", IN(ALPHABET, BLACKBOARD)},
    {"mathfrak", IN(ALPHABET, FRAKTUR)},
    {"mathsf", IN(ALPHABET, SANS)},
    {"mathtt", IN(ALPHABET, TYPEWRITER)},
    {"rm", IN(SWITCH, ROMAN)},
    {"it", IN(SWITCH, ITALIC)},
    {"bf", IN(SWITCH, BOLD)},
    {"cal", IN(SWITCH, SCRIPT)},
    {"sf", IN(SWITCH, SANS)},
    {"tt", IN(SWITCH, TYPEWRITER)},
    {"text textrm textnormal textup mbox", IN(TEXT, ROMAN)},
    {"textit emph", IN(TEXT, ITALIC)},
    {"textbf", IN(TEXT, BOLD)},
};
/* clang-format on */

static gboolean has_word(const char *words, const char *word)
{
    size_t length = strlen(word);
    for (const char *at = words; length > 0 && (at = strstr(at, word)) != NULL; at++) {
        if ((at == words || at[-1] == ' ') && (at[length] == ' ' || at[length] == '\0'))
            return TRUE;
    }
    return FALSE;
}

gboolean breit_command_find(const char *name, BreitCommand *command)
{
    for (size_t i = 0; i < G_N_ELEMENTS(symbols); i++) {
        if (g_str_equal(symbols[i][0], name)) {
            *command = (BreitCommand){.role = BREIT_COMMAND_SYMBOL, .text = symbols[i][1]};
            return TRUE;
        }
    }
    for (size_t i = 0; i < G_N_ELEMENTS(commands); i++) {
        if (has_word(commands[i].names, name)) {
            *command = commands[i].command;
            return TRUE;
        }
    }
    return FALSE;
}

BreitAtom breit_symbol_atom(gunichar character)
{
    static const char *const members[] = {
        [BREIT_ATOM_OPERATOR] = "∫∬∮∑∏",
        [BREIT_ATOM_BINARY] = "+−×⋅·±∓÷⊗⊕∧∨∪∩",
        [BREIT_ATOM_RELATION] = "=<>→←↔⟶⟵⟷⇒⇐⇔⟹↦↪↛≈∼≃≅∝≡≤≥⩽⩾≠≪≫≲≳∈∉⊂⊃∥∣",
        [BREIT_ATOM_OPENING] = "([⟨⌊⌈",
        [BREIT_ATOM_CLOSING] = ")]⟩⌋⌉",
        [BREIT_ATOM_PUNCTUATION] = ",;:",
    };
    for (size_t atom = BREIT_ATOM_OPERATOR; atom < G_N_ELEMENTS(members); atom++) {
        if (g_utf8_strchr(members[atom], -1, character) != NULL)
            return (BreitAtom)atom;
    }
    return BREIT_ATOM_ORDINARY;
}

/* Latin letters and small Greek ones. */
static gboolean is_variable(gunichar character)
{
    if (character < 0x80)
        return g_ascii_isalpha((char)character);
    return g_unichar_get_script(character) == G_UNICODE_SCRIPT_GREEK &&
           g_unichar_islower(character);
}

/* Unicode's mathematical alphabets run A–Z, a–z, but for the letters that it had before them. */
static gunichar mathematical_letter(char letter, BreitAlphabet alphabet)
{
    static const struct {
        gunichar first;
        const char *older, *older_forms;
    } alphabets[] = {
        [BREIT_ALPHABET_SCRIPT] = {0x1d49c, "BEFHILMRego", "ℬℰℱℋℐℒℳℛℯℊℴ"},
        [BREIT_ALPHABET_BLACKBOARD] = {0x1d538, "CHNPQRZ1", "ℂℍℕℙℚℝℤ𝟙"},
        [BREIT_ALPHABET_FRAKTUR] = {0x1d504, "CHIRZ", "ℭℌℑℜℨ"},
        [BREIT_ALPHABET_SANS] = {0x1d5a0, "", ""},
        [BREIT_ALPHABET_TYPEWRITER] = {0x1d670, "", ""},
    };
    g_return_val_if_fail(alphabets[alphabet].older != NULL, (gunichar)letter);
    const char *older = strchr(alphabets[alphabet].older, letter);
    if (older != NULL)
        return g_utf8_get_char(g_utf8_offset_to_pointer(alphabets[alphabet].older_forms,
                                                        older - alphabets[alphabet].older));
    if (!g_ascii_isalpha(letter))
        return (gunichar)letter;
    return alphabets[alphabet].first + (gunichar)(letter >= 'a' ? 26 + letter - 'a' : letter - 'A');
}

BreitFace breit_symbol_in_alphabet(gunichar *character, BreitAlphabet alphabet)
{
    if (alphabet > BREIT_ALPHABET_MATH && *character < 0x80)
        *character = mathematical_letter((char)*character, alphabet);
    if (alphabet >= BREIT_ALPHABET_MATH)
        return is_variable(*character) ? BREIT_FACE_ITALIC : BREIT_FACE_ROMAN;
    if (alphabet == BREIT_ALPHABET_BOLD_MATH && !is_variable(*character))
        return BREIT_FACE_BOLD;
    return (BreitFace)alphabet;
}

const char *breit_symbol_combining(const char *accent)
{
    static const char *const pairs[][2] = {{"ˆ", "\u0302"}, {"˜", "\u0303"}, {"˙", "\u0307"},
                                           {"¨", "\u0308"}, {"ˇ", "\u030c"}, {"˘", "\u0306"}};
    for (size_t i = 0; i < G_N_ELEMENTS(pairs); i++) {
        if (g_str_equal(pairs[i][0], accent))
            return pairs[i][1];
    }
    return "\u20d7";
}

static size_t span(const char *text, const char *members)
{
    const char *at = text;
    while ((guchar)*at >= 0x80 && g_utf8_strchr(members, -1, g_utf8_get_char(at)) != NULL)
        at = g_utf8_next_char(at);
    return (size_t)(at - text);
}

size_t breit_symbol_span_raised(const char *text)
{
    return span(text, "⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻⁼⁽⁾ᵃᵇᶜᵈᵉᶠᵍʰⁱʲᵏˡᵐⁿᵒᵖʳˢᵗᵘᵛʷˣʸᶻᴬᴮᴰᴱᴳᴴᴵᴶᴷᴸᴹᴺᴼᴾᴿᵀᵁⱽᵂᵝᵞᵟᶿᵠᵡ");
}

size_t breit_symbol_span_lowered(const char *text)
{
    return span(text, "₀₁₂₃₄₅₆₇₈₉₊₋₌₍₎ₐₑₕᵢⱼₖₗₘₙₒₚᵣₛₜᵤᵥₓᵦᵧᵨᵩᵪ");
}
