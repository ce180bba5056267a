#include "formats/tables/grid/header.h"

#include <string.h>

#include "formats/prefix.h"

enum {
    LONGEST_HEADER = 400, /* bytes; of a longer one, both ends are kept */
};

/* The patterns see a header in lower case, with LaTeX and Greek spelled out and single spaces
 * between words: "sqrt(s)", "sigma pi+pi-", "|f pi|^2". */
typedef enum {
    PATTERN_SQRT_S,
    PATTERN_S,
    PATTERN_S_OVER_M2,
    PATTERN_ENERGY,
    PATTERN_BEAM_ENERGY,
    PATTERN_X,
    PATTERN_Y,
    PATTERN_SIGMA,
    PATTERN_R,
    PATTERN_FORM_FACTOR,
    PATTERN_RHO,
    PATTERN_PER_S,
    PATTERN_PER_MASS,
    PATTERN_COUNTS,
    PATTERN_PER_ENERGY_SQUARED,
    PATTERN_PER_ENERGY,
    PATTERN_INDEX,
    PATTERN_WIDTH,
    PATTERN_ERROR,
    PATTERN_DIFFERENCE,
    PATTERN_RELATIVE,
    PATTERN_UPPER,
    PATTERN_LOWER,
    PATTERN_DERIVED, /* a ratio, a multiple, a power or a logarithm */
    PATTERN_SIDE_LETTER,
    PATTERN_SPELLED_OUT, /* an error that is not abbreviated */
    PATTERN_STAT_OR_SYS,
    PATTERN_STAT_AND_SYS,
    PATTERN_TOTAL,
    PATTERN_NO_SOURCE, /* words that leave open where an error comes from */
    N_PATTERNS,
} Pattern;

#define MASS "(m|(inv(ariant|\\.)? ?)?mass|m ?\\(.*\\)|m ?(2 ?)?(pi|had|inv)[a-z +^-]*)"
#define CENTRE_OF_MASS "(c\\.? ?o?\\.? ?m\\.?s?\\.?|cent(er|re)[ -]of[ -]mass)"
#define ROOT_S "(sqrt|root|rt)[ -]?\\(? ?s'? ?\\)?'?"
#define BEAM                                                                                       \
    "(e ?\\(?b(eam)?\\)?|(single )?beam[ -]?(energy|e)|energy ?\\(?(of |per "                      \
    ")?beam\\)?|strahlenergie)"
#define DERIVATIVE "(^|[^a-z])d ?\\(? ?(n|sig(ma)?|gamma|br?|p|w)[a-z ]{0,6}\\)? ?/? ?d ?\\(? ?"
#define ERROR_WORD "(err(or)?|unc|stat|syst?)"
#define ARGUMENT "( ?\\(s\\))?"

static const char *const pattern_texts[N_PATTERNS] = {
    [PATTERN_SQRT_S] =
        "^((energy )?" ROOT_S "( energy)?|s\\^ ?\\(?(1/2|0\\.5)\\)?|w|2 ?e|2 ?(\\*|x|×)? ?" BEAM
        "|" MASS "|(e|energy) ?\\(?" CENTRE_OF_MASS "\\)?|" CENTRE_OF_MASS " ?energy)$",
    [PATTERN_S] = "^(s'?|s ?(pi ?)+|(" MASS "|w|e ?cm) ?\\^? ?2|m\\^2 ?(\\(.*\\)|pi.*))$",
    [PATTERN_S_OVER_M2] = "^s ?/ ?m\\^2$",
    [PATTERN_ENERGY] = "^(e|energy|energie)$",
    [PATTERN_BEAM_ENERGY] = "^(" BEAM "|" ROOT_S " ?/ ?2)$",
    [PATTERN_X] = "^(x|x ?val(ue)?|(bin )?cent(er|re))$",
    [PATTERN_Y] = "^(y|y ?val(ue)?|val(ue)?)$",
    [PATTERN_SIGMA] = "^((bare|born|dressed|total|visible) )?"
                      "(sig(ma)?|cross[ -]?sections?|x-?sec(t|tion)?|xs|wirkungsquerschnitt)"
                      "(\\b|0|tot|bare|born|had|pi)",
    [PATTERN_R] = "^r([ -]?(had(rons?|ronic)?|ratio|value|exp|uds))?" ARGUMENT "$",
    [PATTERN_FORM_FACTOR] = "^(abs ?)?[|(]? ?(f( ?\\^?v)?( ?pi)?( ?\\^?v)?|(pion )?form[ -]?factor)"
                            "( ?\\(([^()]*pi[^()]*|s'?|[qm] ?\\^?2)\\))? ?[|)]? ?(\\^ ?2|(?<=i|i "
                            "|\\|)2|sq|squared)" ARGUMENT "$",
    [PATTERN_RHO] = "^(m ?\\^2 ?)?(rho|spectral[ -]function|spectrum)(\\b|\\d)",
    [PATTERN_PER_S] = DERIVATIVE "(s\\b|[mqw]2|[mqw][^/]*\\^ ?2)",
    [PATTERN_PER_MASS] = DERIVATIVE "(m|w\\b|e\\b|e ?cm|sqrt)|mass (spectrum|distribution)",
    [PATTERN_COUNTS] = "^(n|n ?(ev(en)?ts?|ev|obs|sig(nal)?|data)|bin ?contents?|([a-z.#]+ ){0,2}"
                       "(events|evts|counts?|entries|candidates|yields?|ereignisse))"
                       "( ?(/|per\\b|in\\b) ?([(0-9.]|bin).*)?$",
    [PATTERN_PER_ENERGY_SQUARED] = "[kmgt]ev\\)? ?\\^? ?\\(?-?2",
    [PATTERN_PER_ENERGY] = "[kmgt]ev\\b",
    [PATTERN_INDEX] = "^(#|i|n|no\\.?|nr\\.?|id|idx|index|bin|row|point|run|unnamed: 0)$",
    [PATTERN_WIDTH] = "^(bin ?width|bin ?size)$",
    [PATTERN_ERROR] =
        "(\\b|(?<=^[xyde]))(err(ors?|s)?|stat(istical)?|syst?(ematics?)?|"
        "unc(ert)?(aint(y|ies))?|std "
        "?(dev|err)?|stdev|s\\.?d|sem|fehler|unsicherheit|(un)?correlated|uncorr?)(\\d?\\b)|"
        "(stat|syst?|tot|total|rel)err(or)?|(?<=[a-z0-9])err(or)?$|^err(or)?|"
        "^\\+/?-|^(total|tot|combined|statsyst?)$",
    [PATTERN_DIFFERENCE] = "^(delta ?|d ?|e ?(?=[xy]$|sig)|u ?(?=\\()|"
                           "sig(ma)? ?(?=\\(? ?([xyr]|sig(ma)?|\\|? ?f.*2) ?\\)?$))",
    [PATTERN_RELATIVE] = "\\b(rel(ative)?|frac(tional)?)(\\b|err)|"
                         "/ ?([ry]|sig(ma)?|\\|? ?f[^/]*2)$",
    [PATTERN_UPPER] = "(\\b|(?<=^[xyes]|^e[xy]|^ecm|err))(high|hi|up|upper|max|plus|pos(itive)?|"
                      "above|to|end)( edge)?$|"
                      "^(upper|high|max)\\b( edge)?|^(up|hi|high|plus|pos(itive)?)(?= ?" ERROR_WORD
                      ")|(?<=^e[xy])h$",
    [PATTERN_LOWER] =
        "(\\b|(?<=^[xyes]|^e[xy]|^ecm|err))(low|lo|down|dn|lower|min|minus|neg(ative)?|below|from|"
        "start)( edge)?$|"
        "^(lower|low|min)\\b( edge)?|^(down|dn|low?|minus|neg(ative)?)(?= ?" ERROR_WORD
        ")|(?<=^e[xy])l$",
    [PATTERN_DERIVED] = "/(?! ?psi)|(x|×|\\*|times|cdot) ?1(0|e)|\\b10\\^|"
                        "^(log|lg|ln|sqrt|[0-9])|^sig(ma)? ?\\*|\\^ ?2$",
    [PATTERN_SIDE_LETTER] =
        "(" ERROR_WORD "|^d ?[yr]) ?([phunmld]|up|down|dn|hi|high|lo|low|plus|minus)\\b",
    [PATTERN_SPELLED_OUT] =
        "(\\b|^[xy])(err(ors?|s)?|stat(istical)?|syst?(ematics?)?|unc(ert)?(aint(y|ies))?|"
        "std ?(dev|err)?|s\\.?d|fehler)\\d?\\b|(stat|syst?|tot|total|rel)err|^[+-]|[+-]$|^total$|"
        "(\\b|err)(high|hi|up|upper|max|plus|low|lo|down|dn|lower|min|minus)$|"
        "^e ?[xy][hl]?$|^sigma [xyr]$|^(delta|d) ?(?! |\\(|n$|stat|sys|[yr] ?[a-z]$)[^/]*$",
    [PATTERN_STAT_OR_SYS] = "stat|sys",
    [PATTERN_STAT_AND_SYS] = "stat[a-z]*\\.? ?(\\+|⊕|&|/|and|o?plus)? ?sys|"
                             "sys[a-z]*\\.? ?(\\+|⊕|&|and|o?plus) ?stat",
    [PATTERN_TOTAL] = "(\\b|err)(tot|sum\\b|comb)",
    [PATTERN_NO_SOURCE] =
        "^(?>[^a-z]|incl.*|full|overall|tot(al)?|sum|comb(ined)?|err(or)?s?|unc(ert(aint(y|ies))?)?"
        "|"
        "exp(erimental)?|in|quad(rature)?|rel(ative)?|abs(olute)?|delta|up(per)?|down|"
        "low(er)?|high|plus|minus|pct|percent|[npf]b|d?[yr]\\b|[dpnm]\\b|\\b[a-z](?=err))*$",
};

static const GRegex *regex_for(Pattern pattern)
{
    static GRegex *regexes[N_PATTERNS];
    if (g_once_init_enter(&regexes[pattern]))
        g_once_init_leave(&regexes[pattern],
                          g_regex_new(pattern_texts[pattern], G_REGEX_RAW, 0, NULL));
    return regexes[pattern];
}

static gboolean matches(Pattern pattern, const GString *text)
{
    return g_regex_match(regex_for(pattern), text->str, 0, NULL);
}

static void strip(GString *text)
{
    g_string_truncate(text, strlen(g_strstrip(text->str)));
}

/* Takes the first match out of the text. */
static gboolean remove_match(Pattern pattern, GString *text)
{
    g_autoptr(GMatchInfo) match = NULL;
    int start = 0;
    int end = 0;
    if (!g_regex_match(regex_for(pattern), text->str, 0, &match) ||
        !g_match_info_fetch_pos(match, 0, &start, &end))
        return FALSE;
    strip(g_string_erase(text, start, end - start));
    return TRUE;
}

static GString *normalize(const char *text)
{
    static const char *const spellings[][2] = {
        {"^\\prime", "'"}, {"^{\\prime}", "'"}, {"\\mathrm", ""}, {"\\frac", " "},  {"\\text", ""},
        {"\\rm", ""},      {"\\left", ""},      {"\\right", ""},  {"\\vert", "|"},  {"\\,", " "},
        {"\\pm", "+-"},    {"\\%", "%"},        {"\\", " "},      {"$", ""},        {"}{", "/"},
        {"{", ""},         {"}", ""},           {"_", " "},       {"**", "^"},      {"⁻²", "^-2"},
        {"²", "^2"},       {"Γ", "gamma"},      {"√", "sqrt "},   {"σ", " sigma "}, {"ρ", " rho "},
        {"π", " pi"},      {"δ", "delta "},     {"Δ", "delta "},  {"µ", "mu"},      {"μ", "mu"},
        {"±", "+-"},       {"(+)", "+"},        {"(-)", "-"},     {"−", "-"},       {"′", "'"},
        {"\t", " "},       {"\u00A0", " "},
    };
    GString *name = g_string_new(text);
    if (name->len > LONGEST_HEADER)
        g_string_erase(name, LONGEST_HEADER / 2, (gssize)name->len - LONGEST_HEADER);
    g_string_ascii_down(name);
    for (gsize i = 0; i < G_N_ELEMENTS(spellings); i++)
        g_string_replace(name, spellings[i][0], spellings[i][1], 0);
    while (g_string_replace(name, "  ", " ", 0) > 0)
        continue;
    strip(name);
    return name;
}

static BreitUnit look_up_name(const char *start, const char *end)
{
    static const struct {
        const char *name;
        BreitUnit unit;
    } units[] = {
        {"ev", {BREIT_UNIT_ENERGY, -9}},    {"kev", {BREIT_UNIT_ENERGY, -6}},
        {"mev", {BREIT_UNIT_ENERGY, -3}},   {"gev", {BREIT_UNIT_ENERGY, 0}},
        {"tev", {BREIT_UNIT_ENERGY, 3}},    {"fb", {BREIT_UNIT_AREA, -6}},
        {"pb", {BREIT_UNIT_AREA, -3}},      {"nb", {BREIT_UNIT_AREA, 0}},
        {"mub", {BREIT_UNIT_AREA, 3}},      {"ub", {BREIT_UNIT_AREA, 3}},
        {"mb", {BREIT_UNIT_AREA, 6}},       {"%", {BREIT_UNIT_RELATIVE, -2}},
        {"pct", {BREIT_UNIT_RELATIVE, -2}}, {"percent", {BREIT_UNIT_RELATIVE, -2}},
        {"‰", {BREIT_UNIT_RELATIVE, -3}},   {"permille", {BREIT_UNIT_RELATIVE, -3}},
    };
    g_autoptr(GString) bare = g_string_new(NULL);
    for (const char *p = start; p < end; p++)
        if (!strchr(" ^()[]", *p))
            g_string_append_c(bare, *p);
    g_string_replace(bare, "/c2", "", 1);
    g_string_replace(bare, "/c4", "", 1);
    g_string_replace(bare, "barn", "b", 1);

    for (gsize i = 0; i < G_N_ELEMENTS(units); i++) {
        if (!breit_starts_with(bare->str, units[i].name))
            continue;
        const char *power = bare->str + strlen(units[i].name);
        if (!*power)
            return units[i].unit;
        if (g_str_equal(power, "2") && units[i].unit.kind == BREIT_UNIT_ENERGY)
            return (BreitUnit){BREIT_UNIT_ENERGY_SQUARED, units[i].unit.shift};
    }
    return (BreitUnit){bare->len > 0 ? BREIT_UNIT_OTHER : BREIT_UNIT_NONE, 0};
}

/* A cross section may count in "(10^2 nb)", between fb and mb. Outside the brackets such a factor
 * is ambiguous. */
static BreitUnit look_up_unit(const char *start, const char *end)
{
    if (!breit_starts_with(start, "(10^") && !breit_starts_with(start, "[10^"))
        return look_up_name(start, end);
    char *rest = NULL;
    gint64 power = g_ascii_strtoll(start + strlen("(10^"), &rest, 10);
    BreitUnit unit = look_up_name(rest, end);
    if (unit.kind != BREIT_UNIT_AREA || power < -6 - unit.shift || power > 6 - unit.shift)
        return (BreitUnit){BREIT_UNIT_OTHER, 0};
    return (BreitUnit){unit.kind, unit.shift + (int)power};
}

BreitUnit breit_unit_parse(const char *text)
{
    g_autoptr(GString) name = normalize(text);
    return look_up_unit(name->str, name->str + name->len);
}

/* Takes the unit out of the name: anything in square brackets, or a known unit at the end. */
static BreitUnit remove_unit(GString *name)
{
    const char *opening = strrchr(name->str, '[');
    const char *closing = opening ? strchr(opening, ']') : NULL;
    if (closing) {
        BreitUnit unit = look_up_unit(opening, closing);
        strip(g_string_erase(name, opening - name->str, closing + 1 - opening));
        g_string_replace(name, "  ", " ", 0);
        return unit;
    }
    enum {
        LONGEST_UNIT = 16
    };
    for (gsize i = name->len - MIN(name->len, LONGEST_UNIT); i < name->len; i++) {
        if (!strchr(" (/,%", name->str[i]))
            continue;
        gsize start = i + (name->str[i] != '%');
        BreitUnit unit = look_up_unit(name->str + start, name->str + name->len);
        if (unit.kind == BREIT_UNIT_NONE || unit.kind == BREIT_UNIT_OTHER)
            continue;
        while (i > 0 && strchr(" (/,", name->str[i - 1]))
            i--;
        g_string_truncate(name, i);
        if (g_str_has_suffix(name->str, " in"))
            g_string_truncate(name, name->len - strlen(" in"));
        return unit;
    }
    return (BreitUnit){BREIT_UNIT_NONE, 0};
}

static BreitMeaning find_meaning(const GString *name)
{
    static const struct {
        Pattern pattern;
        BreitMeaning meaning;
    } meanings[] = {
        {PATTERN_S, BREIT_MEANING_S},
        {PATTERN_SQRT_S, BREIT_MEANING_SQRT_S},
        {PATTERN_ENERGY, BREIT_MEANING_ENERGY},
        {PATTERN_BEAM_ENERGY, BREIT_MEANING_BEAM_ENERGY},
        {PATTERN_X, BREIT_MEANING_X},
        {PATTERN_S_OVER_M2, BREIT_MEANING_S_OVER_M2},
        {PATTERN_Y, BREIT_MEANING_Y},
        {PATTERN_R, BREIT_MEANING_R},
        {PATTERN_FORM_FACTOR, BREIT_MEANING_FORM_FACTOR},
        {PATTERN_RHO, BREIT_MEANING_RHO},
        {PATTERN_PER_S, BREIT_MEANING_RHO},
        {PATTERN_PER_MASS, BREIT_MEANING_PER_MASS},
        {PATTERN_COUNTS, BREIT_MEANING_COUNTS},
    };
    for (gsize i = 0; i < G_N_ELEMENTS(meanings); i++)
        if (matches(meanings[i].pattern, name))
            return meanings[i].meaning;
    return matches(PATTERN_SIGMA, name) && !matches(PATTERN_DERIVED, name) ? BREIT_MEANING_SIGMA
                                                                           : BREIT_MEANING_UNKNOWN;
}

/* A sign at either end marks a side of an error: "stat +", "err-", "+stat"; but not in "pi+ pi-".
 */
static int remove_sign(GString *name)
{
    if (name->len == 0 || breit_starts_with(name->str, "+-") || breit_starts_with(name->str, "+/-"))
        return 0;
    gsize at = strchr("+-", *name->str) ? 0 : name->len - 1;
    char sign = name->str[at];
    if (!strchr("+-", sign))
        return 0;
    if (at > 0 && name->str[at - 1] != ' ' && !matches(PATTERN_ERROR, name) &&
        !matches(PATTERN_DIFFERENCE, name))
        return 0;
    strip(g_string_erase(name, (gssize)at, 1));
    return sign == '+' ? 1 : -1;
}

/* "errp", "err_n" or "statup": a side that is joined to the word for an error. */
static int remove_side_letter(GString *name)
{
    g_autoptr(GMatchInfo) match = NULL;
    int start = 0;
    int end = 0;
    if (!g_regex_match(regex_for(PATTERN_SIDE_LETTER), name->str, 0, &match) ||
        !g_match_info_fetch_pos(match, 4, &start, &end))
        return 0;
    int side = strchr("phu", name->str[start]) ? 1 : -1;
    strip(g_string_erase(name, start, end - start));
    return side;
}

static int remove_side(GString *name)
{
    int side = remove_side_letter(name);
    if (side == 0 && remove_match(PATTERN_UPPER, name))
        return 1;
    return side == 0 && remove_match(PATTERN_LOWER, name) ? -1 : side;
}

/* "dy", "delta R", "sigma(R)" and "dR/R" are errors of what follows the prefix; "dsig/dpt" and
 * "data" are not. */
static gboolean remove_difference(GString *name)
{
    g_autoptr(GString) rest = g_string_new(name->str);
    if (matches(PATTERN_PER_S, name) || matches(PATTERN_PER_MASS, name))
        return FALSE;
    remove_match(PATTERN_RELATIVE, rest);
    if (!remove_match(PATTERN_DIFFERENCE, rest))
        return FALSE;
    if (*rest->str == '(' && rest->str[rest->len - 1] == ')')
        strip(g_string_erase(g_string_truncate(rest, rest->len - 1), 0, 1));
    if (find_meaning(rest) == BREIT_MEANING_UNKNOWN && !g_str_equal(name->str, "delta"))
        return FALSE;
    g_string_assign(name, rest->str);
    return TRUE;
}

/* In "Energy +" and "sys energy" the energy is a source of error, and not what has the error. */
static BreitColumnRole remove_role(GString *name, int *side, gboolean *names_source)
{
    int sign = remove_sign(name);
    *side = sign != 0 ? sign : remove_side(name);
    *names_source = breit_starts_with(name->str, "sys");
    if (remove_match(PATTERN_ERROR, name) || remove_difference(name))
        return BREIT_COLUMN_ERROR;
    *names_source = sign != 0;
    if (*side != 0)
        return sign != 0 ? BREIT_COLUMN_ERROR : BREIT_COLUMN_EDGE;
    if (matches(PATTERN_WIDTH, name))
        return BREIT_COLUMN_WIDTH;
    return matches(PATTERN_INDEX, name) ? BREIT_COLUMN_INDEX : BREIT_COLUMN_PLAIN;
}

/* In Breit's own "ρ(s): n = 2", what follows the colon is a curve's label, and may be anything. */
static gboolean remove_label(GString *name)
{
    const char *colon = strstr(name->str, ": ");
    g_autoptr(GString) quantity = g_string_new_len(name->str, colon ? colon - name->str : 0);
    strip(quantity);
    if (find_meaning(quantity) < BREIT_MEANING_Y)
        return FALSE;
    g_string_assign(name, quantity->str);
    return TRUE;
}

BreitHeader breit_header_parse(const char *text)
{
    g_autoptr(GString) name = normalize(text);
    BreitMeaning of_counts = matches(PATTERN_PER_ENERGY_SQUARED, name) ? BREIT_MEANING_RHO
                             : matches(PATTERN_PER_ENERGY, name)       ? BREIT_MEANING_PER_MASS
                                                                       : BREIT_MEANING_COUNTS;
    BreitHeader header = {.unit = remove_unit(name)};
    gboolean names_source = FALSE;
    header.labelled = remove_label(name);
    gboolean relative = matches(PATTERN_RELATIVE, name);
    gboolean spelled_out = matches(PATTERN_SPELLED_OUT, name);
    header.role = remove_role(name, &header.side, &names_source);
    header.abbreviated = header.role == BREIT_COLUMN_ERROR && !spelled_out;
    if (header.unit.kind == BREIT_UNIT_NONE)
        header.unit = remove_unit(name);
    if (header.role == BREIT_COLUMN_ERROR && header.unit.kind == BREIT_UNIT_NONE && relative)
        header.unit.kind = BREIT_UNIT_RELATIVE;

    header.meaning = find_meaning(name);
    if (names_source && header.meaning >= BREIT_MEANING_ENERGY && header.meaning <= BREIT_MEANING_S)
        header.meaning = BREIT_MEANING_UNKNOWN;
    if (header.meaning == BREIT_MEANING_COUNTS && of_counts != BREIT_MEANING_COUNTS) {
        header.meaning = of_counts; /* "Events / 10 MeV" */
        header.unit = (BreitUnit){BREIT_UNIT_OTHER, 0};
        header.role = header.role == BREIT_COLUMN_INDEX ? BREIT_COLUMN_PLAIN : header.role;
    }
    /* The "(FB)" of "ASYM(FB)" is no unit. */
    if (header.meaning == BREIT_MEANING_UNKNOWN && header.role == BREIT_COLUMN_PLAIN &&
        header.unit.kind == BREIT_UNIT_AREA && name->len > 0 && !strchr(text, '[') &&
        !strstr(text, " ("))
        header.unit = (BreitUnit){BREIT_UNIT_NONE, 0};
    gboolean unnamed = header.meaning == BREIT_MEANING_UNKNOWN || header.meaning == BREIT_MEANING_Y;
    if (unnamed && header.unit.kind == BREIT_UNIT_AREA && !matches(PATTERN_DERIVED, name))
        header.meaning = BREIT_MEANING_SIGMA;
    return header;
}

BreitSourceKind breit_source_kind(const char *label)
{
    g_autoptr(GString) name = normalize(label);
    gboolean bare = matches(PATTERN_NO_SOURCE, name);
    if (matches(PATTERN_STAT_AND_SYS, name))
        return BREIT_SOURCE_STAT_AND_SYS;
    if (matches(PATTERN_TOTAL, name))
        return bare ? BREIT_SOURCE_TOTAL : BREIT_SOURCE_SUBTOTAL;
    if (matches(PATTERN_STAT_OR_SYS, name))
        return BREIT_SOURCE_STAT_OR_SYS;
    BreitHeader header = breit_header_parse(label);
    return bare || header.meaning >= BREIT_MEANING_Y ? BREIT_SOURCE_UNNAMED : BREIT_SOURCE_OTHER;
}

gboolean breit_meaning_is_abscissa(BreitMeaning meaning)
{
    return meaning >= BREIT_MEANING_X && meaning <= BREIT_MEANING_S;
}
