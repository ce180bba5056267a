#include "figures/labels.h"

#include "plot/text/markup.h"
#include "scene/key-names.h"

#include <math.h>

#define COMBINING_MACRON 0x0304
#define SUBSCRIPT_ZERO 0x2080

static gboolean is_greek(gunichar c)
{
    return g_unichar_get_script(c) == G_UNICODE_SCRIPT_GREEK;
}

static gboolean is_in_word(gunichar c)
{
    return (g_unichar_isalpha(c) && !is_greek(c)) || c == '\'' || c == 0x2019 || c == '.' ||
           c == '-' || c == '\\' || c == '&';
}

/* Whether the letter at `at`, which follows `before`, is a symbol and not part of a word. */
static gboolean is_symbol(gunichar before, const char *at)
{
    gunichar c = g_utf8_get_char(at);
    const char *next = g_utf8_next_char(at);
    gunichar after = g_utf8_get_char(next);
    if (is_greek(c))
        return g_unichar_islower(c);
    if (c > 127 || !g_ascii_isalpha((char)c))
        return FALSE;
    if (after == COMBINING_MACRON)
        return before == c || !is_in_word(before);
    if (is_in_word(before) || g_unichar_isdigit(before))
        return FALSE;
    if (after == c)
        return g_utf8_get_char(g_utf8_next_char(next)) == COMBINING_MACRON;
    if (after == '.')
        return !g_ascii_isalnum(next[1]);
    gboolean is_word = strchr("aAI", (int)c) && after == ' ' &&
                       g_unichar_isalnum(g_utf8_get_char(g_utf8_next_char(next)));
    return !is_in_word(after) && !is_word;
}

static void append_escaped(GString *markup, const char *from, const char *to)
{
    g_autofree char *text = g_strndup(from, (gsize)(to - from));
    g_autofree char *escaped = breit_markup_escape(text);
    g_string_append(markup, escaped);
}

/* The letter at `at` with its bar and its subscript digit. Returns what follows them. */
static const char *append_symbol(GString *markup, const char *at)
{
    const char *next = g_utf8_next_char(at);
    gboolean barred = g_utf8_get_char(next) == COMBINING_MACRON;
    g_string_append_printf(markup, barred ? "$\\bar{%.*s}" : "$%.*s", (int)(next - at), at);
    if (barred)
        next = g_utf8_next_char(next);
    gunichar digit = g_utf8_get_char(next) - SUBSCRIPT_ZERO;
    if (digit <= 9) {
        g_string_append_printf(markup, "_%u", digit);
        next = g_utf8_next_char(next);
    }
    g_string_append_c(markup, '$');
    return next;
}

char *breit_label_typeset(const char *text)
{
    g_autofree char *valid = g_utf8_make_valid(text, -1);
    GString *markup = g_string_new(NULL);
    const char *pending = valid;
    gunichar before = ' ';
    for (const char *at = valid; *at; at = g_utf8_next_char(at)) {
        if (g_str_has_prefix(at, "√s") && !is_in_word(g_utf8_get_char(at + strlen("√s")))) {
            append_escaped(markup, pending, at);
            g_string_append(markup, "$\\sqrt{s}$");
            pending = at + strlen("√s");
        } else if (at >= pending && is_symbol(before, at)) {
            append_escaped(markup, pending, at);
            pending = append_symbol(markup, at);
        }
        before = g_utf8_get_char(at);
    }
    append_escaped(markup, pending, pending + strlen(pending));
    return g_string_free(markup, FALSE);
}

/* The dollar sign that ends the mathematics which begins after `opening`, or NULL. */
static const char *find_closing_dollar(const char *opening)
{
    for (const char *at = opening + 1; *at; at++) {
        if (*at == '$')
            return at;
        if (*at == '\\' && at[1])
            at++;
    }
    return NULL;
}

static void flush_plain(GString *markup, GString *plain)
{
    g_autofree char *typeset = breit_label_typeset(plain->str);
    g_string_append(markup, typeset);
    g_string_truncate(plain, 0);
}

char *breit_label_from_user(const char *text)
{
    g_autofree char *valid = g_utf8_make_valid(text, -1);
    g_autoptr(GString) plain = g_string_new(NULL);
    GString *markup = g_string_new(NULL);
    for (const char *at = valid; *at; at++) {
        const char *closing = *at == '$' ? find_closing_dollar(at) : NULL;
        if (closing == at + 1) {
            g_string_append_len(plain, at++, 2);
        } else if (closing) {
            flush_plain(markup, plain);
            g_string_append_len(markup, at, closing + 1 - at);
            at = closing;
        } else {
            at += at[0] == '\\' && at[1] == '$';
            g_string_append_c(plain, *at);
        }
    }
    flush_plain(markup, plain);
    return g_string_free(markup, FALSE);
}

char *breit_label_number(const char *symbol, double value)
{
    g_autofree char *number = breit_markup_number(value, 3);
    return g_strdup_printf("$%s = %s$", symbol, number);
}

char *breit_label_energy(const char *symbol, double gev)
{
    static const struct {
        double from, size;
        const char *name;
    } units[] = {{1e3, 1e3, "TeV"}, {0.1, 1, "GeV"}, {1e-3, 1e-3, "MeV"}, {1e-7, 1e-6, "keV"}};

    size_t i = 0;
    while (i < G_N_ELEMENTS(units) && gev < units[i].from)
        i++;
    if (i == G_N_ELEMENTS(units))
        i = 1;
    g_autofree char *number = breit_markup_number(gev / units[i].size, 4);
    return g_strdup_printf("$%s = %s\\;\\mathrm{%s}$", symbol, number, units[i].name);
}

char *breit_label_scaled(const char *symbol, double value, int exponent)
{
    double scaled = value / pow(10, exponent);
    if (fabs(scaled) < 0.01 || fabs(scaled) >= 1e4)
        return breit_label_number(symbol, value);
    char number[G_ASCII_DTOSTR_BUF_SIZE];
    g_ascii_formatd(number, sizeof number, fabs(scaled) < 10 ? "%.2f" : "%.1f", scaled);
    return g_strdup_printf("$%s = %s \\times 10^{%d}$", symbol, number, exponent);
}

static const char *for_lepton(const BreitScene *scene, const char *electron, const char *muon,
                              const char *tau)
{
    if (breit_scene_is(scene, KEY_LOOP_LEPTON, "electron"))
        return electron;
    return breit_scene_is(scene, KEY_LOOP_LEPTON, "tau") ? tau : muon;
}

const char *breit_label_lepton(const BreitScene *scene)
{
    return for_lepton(scene, "e", "\\mu", "\\tau");
}

const char *breit_label_amu(const BreitScene *scene)
{
    return for_lepton(scene, "\\Delta a_e", "\\Delta a_\\mu", "\\Delta a_\\tau");
}

char *breit_label_channel(const BreitChannel *channel)
{
    const char *dot = strchr(channel->name, '.');
    return breit_label_typeset(dot ? dot + 1 : channel->name);
}
