/*
 * The text is cut into tokens here, and only known ones are passed on. So muParser never sees its
 * own assignments, comparisons and strings, and each of its positions leads back to what was typed.
 */

#include "scene/formula.h"

#include <glib/gi18n.h>
#include <gsl/gsl_sf_dilog.h>
#include <math.h>
#include <muParserDLL.h>

#include "formats/text.h"
#include "numerics/adaptive.h"
#include "scene/nearest.h"

#define MAX_LENGTH 2000

/* How many characters a message shows on each side of a mistake. */
#define CONTEXT 24

/* Of muParser's EErrorCodes, which its C interface does not declare. */
enum {
    PARSER_TOO_MANY_ARGUMENTS = 14,
    PARSER_TOO_FEW_ARGUMENTS = 15,
};

typedef struct {
    guint start, end;
} BreitFormulaErrorPrivate;

static void breit_formula_error_private_init(BreitFormulaErrorPrivate *place)
{
    *place = (BreitFormulaErrorPrivate){0};
}

static void breit_formula_error_private_copy(const BreitFormulaErrorPrivate *from,
                                             BreitFormulaErrorPrivate *to)
{
    *to = *from;
}

static void breit_formula_error_private_clear(G_GNUC_UNUSED BreitFormulaErrorPrivate *place)
{
}

GQuark breit_formula_error_quark(void);
/* GLib aligns the private part, but its macro does not tell Clang so. */
#pragma GCC diagnostic push
#pragma GCC diagnostic ignored "-Wcast-align"
G_DEFINE_EXTENDED_ERROR(BreitFormulaError, breit_formula_error)
#pragma GCC diagnostic pop

struct BreitFormula {
    muParserHandle_t parser;
    double s;
};

static double step(double x)
{
    return isnan(x) ? x : x > 0;
}

static double dilog(double x)
{
    breit_silence_gsl();
    return isfinite(x) ? gsl_sf_dilog(x) : NAN;
}

/* Unlike fmin() and fmax(), these do not hide an argument that has no value. */
static double smaller(double a, double b)
{
    return isnan(a) || a < b ? a : b;
}

static double larger(double a, double b)
{
    return isnan(a) || a > b ? a : b;
}

static const struct {
    const char *name;
    muFun1_t of_one;
    muFun2_t of_two;
} functions[] = {
    {"sqrt", sqrt, NULL},   {"exp", exp, NULL},     {"ln", log, NULL},     {"log", log, NULL},
    {"log10", log10, NULL}, {"log2", log2, NULL},   {"sin", sin, NULL},    {"cos", cos, NULL},
    {"tan", tan, NULL},     {"asin", asin, NULL},   {"acos", acos, NULL},  {"atan", atan, NULL},
    {"sinh", sinh, NULL},   {"cosh", cosh, NULL},   {"tanh", tanh, NULL},  {"asinh", asinh, NULL},
    {"acosh", acosh, NULL}, {"atanh", atanh, NULL}, {"abs", fabs, NULL},   {"step", step, NULL},
    {"dilog", dilog, NULL}, {"min", NULL, smaller}, {"max", NULL, larger}, {"pow", NULL, pow},
};

static const char *const symbols[] = {"s", "M", "m", "pi", NULL};

/* What is typed or pasted in place of a token. */
static const char *const spellings[][2] = {
    {"**", "^"}, {"−", "-"},   {"–", "-"},  {"·", "*"},  {"⋅", "*"},
    {"×", "*"},  {"π", "pi "}, {"²", "^2"}, {"³", "^3"}, {"√(", "sqrt("},
};

typedef struct {
    guint start, end; /* in the text */
    guint passed;     /* where it starts in what muParser gets */
} Token;

typedef struct {
    const char *text;
    GString *passed;
    GArray *tokens;
    GArray *open; /* of Token: the brackets that are not closed yet */
} Reader;

static const char *characters_before(const char *text, const char *at)
{
    for (int i = 0; i < CONTEXT && at > text; i++)
        at = g_utf8_prev_char(at);
    return at;
}

static const char *characters_after(const char *at)
{
    for (int i = 0; i < CONTEXT && *at != '\0'; i++)
        at = g_utf8_next_char(at);
    return at;
}

static gboolean refuse(const Reader *reader, Token at, const char *reason, GError **error)
{
    const char *start = reader->text + at.start, *end = reader->text + at.end;
    const char *from = characters_before(reader->text, start), *to = characters_after(end);
    g_autofree char *marked = g_strdup_printf(
        "%s%.*s▸%.*s◂%.*s%s", from > reader->text ? "…" : "", (int)(start - from), from,
        MIN((int)(end - start), 2 * CONTEXT), start, (int)(to - end), end, *to != '\0' ? "…" : "");

    GError *mistake =
        g_error_new(breit_formula_error_quark(), 0,
                    /* Translators: a formula with a mark in it, and a sentence. */
                    _("The formula has a mistake at character %d: %s. %s"),
                    (int)g_utf8_pointer_to_offset(reader->text, start) + 1, marked, reason);
    *breit_formula_error_get_private(mistake) = (BreitFormulaErrorPrivate){at.start, at.end};
    g_propagate_error(error, mistake);
    return FALSE;
}

static gboolean check_name(const Reader *reader, Token token, GError **error)
{
    g_autofree char *name = g_strndup(reader->text + token.start, token.end - token.start);
    const char *known[G_N_ELEMENTS(functions) + G_N_ELEMENTS(symbols)] = {NULL};
    if (g_strv_contains(symbols, name))
        return TRUE;
    for (gsize i = 0; i < G_N_ELEMENTS(functions); i++) {
        known[i] = functions[i].name;
        if (g_str_equal(name, known[i]))
            return *breit_text_skip_space(reader->text + token.end) == '(' ||
                   refuse(reader, token, _("A function takes its argument in round brackets."),
                          error);
    }

    memcpy(known + G_N_ELEMENTS(functions), symbols, sizeof symbols);
    const char *nearest = strlen(name) > 2 ? breit_nearest_name(name, known) : NULL;
    g_autofree char *reason =
        nearest != NULL
            ? g_strdup_printf(_("This name is unknown. Did you mean “%s”?"), nearest)
            : g_strdup(_("This name is unknown. Use s, the mass M, the lepton’s mass m, "
                         "pi, and functions such as sqrt, ln and exp."));
    return refuse(reader, token, reason, error);
}

static gboolean check_sign(Reader *reader, Token token, char sign, GError **error)
{
    if (sign == '(')
        g_array_append_val(reader->open, token);
    if (sign == ',' && reader->open->len == 0)
        return refuse(reader, token, _("Write decimals with a point."), error);
    if (sign != ')')
        return TRUE;
    if (reader->open->len == 0)
        return refuse(reader, token, _("This bracket was never opened."), error);
    g_array_set_size(reader->open, reader->open->len - 1);
    return TRUE;
}

static gboolean read_token(Reader *reader, Token *token, GError **error)
{
    const char *at = reader->text + token->start, *end = at;
    for (gsize i = 0; i < G_N_ELEMENTS(spellings); i++) {
        if (!g_str_has_prefix(at, spellings[i][0]))
            continue;
        token->end = token->start + (guint)strlen(spellings[i][0]);
        g_string_append(reader->passed, spellings[i][1]);
        return check_sign(reader, *token, reader->passed->str[reader->passed->len - 1], error);
    }

    gboolean is_number = g_ascii_isdigit(at[*at == '.']), is_name = g_ascii_isalpha(*at);
    double number = is_number ? g_ascii_strtod(at, (char **)&end) : 0;
    while (is_name && (g_ascii_isalnum(*end) || *end == '_'))
        end++;
    if (end == at)
        end = g_utf8_next_char(at);
    token->end = (guint)(end - reader->text);

    if (is_number) {
        char digits[G_ASCII_DTOSTR_BUF_SIZE];
        number = fabs(number) < DBL_MIN ? 0 : number;
        g_string_append_printf(reader->passed, "%s ",
                               g_ascii_dtostr(digits, sizeof digits, number));
        return isfinite(number) || refuse(reader, *token, _("This number is too large."), error);
    }
    g_string_append_len(reader->passed, at, end - at);
    if (is_name) {
        /* muParser wants a function's bracket right after its name. */
        if (*breit_text_skip_space(end) != '(')
            g_string_append_c(reader->passed, ' ');
        return check_name(reader, *token, error);
    }
    if (strchr("+-*/^(),", *at) == NULL)
        return refuse(reader, *token,
                      _("A formula is only arithmetic, with + − * / ^ and round brackets."), error);
    return check_sign(reader, *token, *at, error);
}

static gboolean read_tokens(Reader *reader, GError **error)
{
    for (const char *at = breit_text_skip_space(reader->text); *at != '\0';) {
        Token token = {.start = (guint)(at - reader->text), .passed = (guint)reader->passed->len};
        if (token.start > MAX_LENGTH) {
            token.end = token.start;
            return refuse(reader, token, _("The formula is too long."), error);
        }
        if (!read_token(reader, &token, error))
            return FALSE;
        g_array_append_val(reader->tokens, token);
        at = breit_text_skip_space(reader->text + token.end);
    }
    return reader->open->len == 0 ||
           refuse(reader, g_array_index(reader->open, Token, reader->open->len - 1),
                  _("This bracket is never closed."), error);
}

/* muParser's position for a token out of place is not always that token's, so it is looked for. */
static gboolean check_order(const Reader *reader, GError **error)
{
    gboolean wants_value = TRUE, after_sign = FALSE;
    for (guint i = 0; i < reader->tokens->len; i++) {
        Token token = g_array_index(reader->tokens, Token, i);
        char first = reader->passed->str[token.passed];
        gboolean starts_value = g_ascii_isalnum(first) || first == '(';
        gboolean is_sign = wants_value && !after_sign && (first == '-' || first == '+');
        if (wants_value && !starts_value && !is_sign)
            return refuse(reader, token, _("A number or a name is missing here."), error);
        if (!wants_value && starts_value)
            return refuse(reader, token, _("An operator is missing here; write a product with *."),
                          error);

        guint next = i + 1 < reader->tokens->len
                         ? g_array_index(reader->tokens, Token, i + 1).passed
                         : (guint)reader->passed->len;
        g_autofree char *word = g_strndup(reader->passed->str + token.passed, next - token.passed);
        char last = word[strlen(g_strchomp(word)) - 1];
        wants_value = !(g_ascii_isalpha(first) ? g_strv_contains(symbols, word)
                                               : g_ascii_isdigit(last) || last == ')');
        after_sign = is_sign;
    }
    guint end = (guint)strlen(reader->text);
    return !wants_value ||
           refuse(reader, (Token){end, end, 0}, _("A number or a name is missing here."), error);
}

static gboolean refuse_for_parser(const Reader *reader, muParserHandle_t parser, GError **error)
{
    int code = mupGetErrorCode(parser), position = mupGetErrorPos(parser);
    Token token = g_array_index(reader->tokens, Token, 0);
    for (guint i = 0; i < reader->tokens->len; i++)
        if ((int)g_array_index(reader->tokens, Token, i).passed <= position)
            token = g_array_index(reader->tokens, Token, i);
    gboolean miscounts = code == PARSER_TOO_MANY_ARGUMENTS || code == PARSER_TOO_FEW_ARGUMENTS;
    return refuse(reader, token,
                  miscounts ? _("The function has the wrong number of arguments. Write decimals "
                                "with a point.")
                            : _("This does not belong here. Write decimals with a point."),
                  error);
}

static void define_names(BreitFormula *formula, double mass, double lepton_mass)
{
    muParserHandle_t parser = formula->parser;
    mupClearFun(parser);
    mupClearConst(parser);
    for (gsize i = 0; i < G_N_ELEMENTS(functions); i++) {
        if (functions[i].of_one != NULL)
            mupDefineFun1(parser, functions[i].name, functions[i].of_one, TRUE);
        else
            mupDefineFun2(parser, functions[i].name, functions[i].of_two, TRUE);
    }
    mupDefineVar(parser, "s", &formula->s);
    mupDefineConst(parser, "M", mass);
    mupDefineConst(parser, "m", lepton_mass);
    mupDefineConst(parser, "pi", G_PI);
}

BreitFormula *breit_formula_new(const char *text, double mass, double lepton_mass, GError **error)
{
    g_autoptr(GString) passed = g_string_new(NULL);
    g_autoptr(GArray) tokens = g_array_new(FALSE, FALSE, sizeof(Token));
    g_autoptr(GArray) open = g_array_new(FALSE, FALSE, sizeof(Token));
    Reader reader = {text, passed, tokens, open};
    if (!read_tokens(&reader, error) || !check_order(&reader, error))
        return NULL;

    g_autoptr(BreitFormula) formula = g_new0(BreitFormula, 1);
    formula->parser = mupCreate(muBASETYPE_FLOAT);
    define_names(formula, mass, lepton_mass);
    mupSetExpr(formula->parser, passed->str);
    mupEval(formula->parser);
    if (!mupError(formula->parser))
        return g_steal_pointer(&formula);
    refuse_for_parser(&reader, formula->parser, error);
    return NULL;
}

void breit_formula_free(BreitFormula *formula)
{
    if (formula != NULL)
        mupRelease(formula->parser);
    g_free(formula);
}

double breit_formula_at(double s, gpointer data)
{
    BreitFormula *formula = data;
    formula->s = s;
    return mupEval(formula->parser);
}

gboolean breit_formula_check(const char *text, GError **error)
{
    g_autoptr(BreitFormula) formula = breit_formula_new(text, 1, 1, error);
    return formula != NULL;
}

gboolean breit_formula_error_place(const GError *error, guint *start, guint *end)
{
    if (error == NULL || error->domain != breit_formula_error_quark())
        return FALSE;
    *start = breit_formula_error_get_private(error)->start;
    *end = breit_formula_error_get_private(error)->end;
    return TRUE;
}
