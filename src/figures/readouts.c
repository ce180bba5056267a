#include "figures/readouts.h"

#include "figures/hadron-case.h"
#include "figures/line-case.h"
#include "figures/loop-case.h"
#include "formats/escape.h"
#include "formats/number-write.h"
#include "formats/text.h"
#include "plot/text/markup.h"
#include "scene/data-sets.h"
#include "scene/key-names.h"
#include "scene/quantities.h"
#include "scene/scene-physics.h"
#include "scene/setting.h"

#include <glib/gi18n.h>
#include <math.h>

#define NORM_DIGITS 8
#define THIN_SPACE "\u202f"

/* How one quantity is shown. */
typedef struct {
    const char *quantity;
    const char *symbol; /* Pango markup, up to the sign before the number */
    int digits;
    int exponent;     /* the power of ten that it is usually quoted in; or 0 */
    const char *unit; /* or NULL */
} Row;

void breit_readout_free(BreitReadout *readout)
{
    g_free(readout->text);
    g_free(readout->markup);
    g_free(readout->tooltip);
    g_free(readout->number);
    g_free(readout);
}

static char *without_markup(const char *markup)
{
    GString *text = g_string_new(markup);
    g_string_replace(text, "<sub>", "_", 0);
    for (char *open; (open = strchr(text->str, '<'));)
        g_string_erase(text, open - text->str, strchr(open, '>') - open + 1);
    return g_string_free(text, FALSE);
}

static void add(GPtrArray *readouts, const char *symbol, const char *value, const char *tooltip,
                BreitReadoutState state)
{
    BreitReadout *readout = g_new0(BreitReadout, 1);
    g_autofree char *markup = g_strconcat(symbol, " ", value, NULL);
    readout->markup = breit_pango_raise_exponents(markup);
    readout->text = without_markup(markup);
    readout->tooltip = g_strdup(tooltip);
    readout->state = state;
    g_ptr_array_add(readouts, readout);
}

/* The usual power of ten while it suits the value, else the one that any number is shown with. */
static int choose_exponent(double value, int digits, int usual)
{
    double size = fabs(breit_number_round(value, digits));
    double scaled = size / pow(10, usual);
    if (usual != 0 && scaled >= 0.1 && scaled < 1e4)
        return usual;
    return size == 0 || (size >= 1e-3 && size < 1e6) ? 0 : (int)floor(log10(size) + 1e-12);
}

static char *format_in(double value, int digits, int exponent)
{
    static const char *const raised[] = {"⁰", "¹", "²", "³", "⁴", "⁵", "⁶", "⁷", "⁸", "⁹"};
    GString *text = g_string_new(breit_number_display_shifted(value, digits, -exponent).text);
    g_autofree char *power = g_strdup_printf("%d", exponent);

    g_string_append(text, exponent != 0 ? "×10" : "");
    for (const char *at = power; exponent != 0 && *at; at++)
        g_string_append(text, *at == '-' ? "⁻" : raised[*at - '0']);
    return g_string_free(text, FALSE);
}

static char *format_value(double value, int digits, int usual_exponent)
{
    return format_in(value, digits, choose_exponent(value, digits, usual_exponent));
}

char *breit_readout_markup_in(const BreitReadout *readout, int exponent)
{
    if (!readout->number)
        return NULL;

    /* Beyond these sizes the number in front would need a power of ten of its own. */
    double scaled = fabs(breit_number_round(readout->value, readout->digits)) / pow(10, exponent);
    if (scaled != 0 && !(scaled > 1.0001e-3 && scaled < 0.9999e6))
        return NULL;

    g_autofree char *plain = format_in(readout->value, readout->digits, exponent);
    g_autofree char *number = breit_pango_raise_exponents(plain);
    GString *markup = g_string_new(readout->markup);
    gssize start = (gssize)readout->number_at;
    g_string_erase(markup, start, (gssize)strlen(readout->number));
    return g_string_free(g_string_insert(markup, start, number), FALSE);
}

/* On a refusal, adds a read-out that says why there is no number. */
static gboolean evaluate(const BreitScene *scene, const Row *row, double tolerance,
                         BreitResult *result, GPtrArray *readouts)
{
    BreitQuery query = {.line = breit_scene_get_string(scene, KEY_VIEW_LINE),
                        .s = BREIT_Z_MASS * BREIT_Z_MASS,
                        .tolerance = tolerance,
                        .with_data_errors = g_str_equal(row->quantity, "hvp-sm")};
    g_autoptr(GError) error = NULL;
    if (breit_quantity_evaluate(breit_quantity_find(row->quantity, NULL), scene, &query, result,
                                &error))
        return TRUE;
    gboolean infinite =
        g_str_equal(row->quantity, "norm") &&
        g_error_matches(error, BREIT_PHYSICS_ERROR, BREIT_PHYSICS_ERROR_NOT_NORMALIZABLE);
    g_autofree char *cause = breit_scene_reword(scene, error->message);
    add(readouts, row->symbol, infinite ? "∞" : "—", cause, BREIT_READOUT_FAILED);
    return FALSE;
}

static const char *describe(const Row *row)
{
    return _(breit_quantity_find(row->quantity, NULL)->description);
}

static void add_result(const Row *row, const BreitResult *result, GPtrArray *readouts)
{
    g_autofree char *number = format_value(result->estimate.value, row->digits, row->exponent);
    g_autofree char *value = g_strjoin(" ", number, row->unit, NULL);
    add(readouts, row->symbol, value, describe(row), BREIT_READOUT_PLAIN);

    BreitReadout *readout = readouts->pdata[readouts->len - 1];
    g_autofree char *tail = breit_pango_raise_exponents(value);
    readout->number_at = strlen(readout->markup) - strlen(tail);
    readout->number = breit_pango_raise_exponents(number);
    readout->value = result->estimate.value;
    readout->digits = row->digits;
    readout->exponent = choose_exponent(readout->value, row->digits, row->exponent);
}

static void add_row(const BreitScene *scene, const Row *row, GPtrArray *readouts)
{
    BreitResult result;
    if (evaluate(scene, row, BREIT_TOLERANCE_DRAFT, &result, readouts))
        add_result(row, &result, readouts);
}

static void add_z_and_norm(const BreitScene *scene, GPtrArray *readouts)
{
    static const Row z = {.quantity = "z", .symbol = "<i>Z</i> =", .digits = 4};
    static const Row norm = {.quantity = "norm", .symbol = "∫<i>ρ</i> d<i>s</i> ="};
    BreitResult result;
    add_row(scene, &z, readouts);
    if (!evaluate(scene, &norm, BREIT_TOLERANCE_PRECISE, &result, readouts))
        return;

    char digits[G_ASCII_DTOSTR_BUF_SIZE];
    g_ascii_formatd(digits, sizeof digits, "%." G_STRINGIFY(NORM_DIGITS) "f",
                    result.estimate.value);
    g_autoptr(GString) text = g_string_new(digits);
    g_string_insert(text, (gssize)text->len - 2, THIN_SPACE);
    g_string_insert(text, (gssize)(text->len - strlen(THIN_SPACE)) - 5, THIN_SPACE);
    gboolean holds = fabs(result.estimate.value - 1) < pow(10, 1 - NORM_DIGITS);
    g_string_append(text, holds ? " ✓" : " ✗");
    add(readouts, norm.symbol, text->str, describe(&norm),
        holds ? BREIT_READOUT_PASSED : BREIT_READOUT_FAILED);
}

static const char *name_lepton(const BreitScene *scene, const char *key)
{
    if (breit_scene_is(scene, key, "muon"))
        return "μ";
    return breit_scene_is(scene, key, "tau") ? "τ" : "e";
}

/* `after` follows the symbol Δa_μ. */
static void add_loop_row(const BreitScene *scene, const char *quantity, const char *after,
                         GPtrArray *readouts)
{
    g_autofree char *symbol = g_strdup_printf(
        "Δ<i>a</i><sub><i>%s</i></sub>%s =", name_lepton(scene, KEY_LOOP_LEPTON), after);
    add_row(scene, &(Row){quantity, symbol, 4, -11, NULL}, readouts);
}

static void add_ratio(const BreitScene *scene, GPtrArray *readouts)
{
    g_autofree char *symbol = g_markup_printf_escaped("%s =", _("broad/narrow"));
    add_row(scene, &(Row){"amu-ratio", symbol, 4, 0, NULL}, readouts);
}

/* "a_μ(HVP) =", with the scene's lepton and window. The caller frees it. */
static char *name_hvp(const BreitScene *scene, const char *before)
{
    BreitTimeWindow window = breit_scene_get_hvp_kernel(scene).window;
    gboolean whole = window == BREIT_TIME_WINDOW_NONE;
    return g_markup_printf_escaped("%s<i>a</i><sub><i>%s</i></sub>(HVP%s%s) =", before,
                                   name_lepton(scene, KEY_HVP_LEPTON), whole ? "" : ", ",
                                   whole ? "" : breit_label_time_window(window));
}

static int hvp_exponent(const BreitScene *scene)
{
    BreitHvp kernel = breit_scene_get_hvp_kernel(scene);
    return breit_hvp_exponent(&kernel);
}

static void add_shift(const BreitScene *scene, GPtrArray *readouts)
{
    g_autofree char *symbol = name_hvp(scene, "Δ");
    if (breit_scene_get_epsilon(scene) != 0)
        add_row(scene, &(Row){"hvp-shift", symbol, 4, hvp_exponent(scene), NULL}, readouts);
}

static gboolean evaluate_quietly(const BreitScene *scene, const char *quantity, double *value)
{
    BreitQuery query = {.line = breit_scene_get_string(scene, KEY_VIEW_LINE),
                        .tolerance = BREIT_TOLERANCE_DRAFT};
    BreitResult result;
    gboolean found =
        breit_quantity_evaluate(breit_quantity_find(quantity, NULL), scene, &query, &result, NULL);
    *value = result.estimate.value;
    return found;
}

/* A δ function beside a continuum: the two weights that make up the norm. */
static void add_budget(const BreitScene *scene, GPtrArray *readouts)
{
    static const Row mass = {"bound-mass", "<i>M</i><sub><i>δ</i></sub> =", 4, 0, "GeV"};
    BreitLine line;
    if (!breit_scene_get_line(scene, breit_scene_get_string(scene, KEY_VIEW_LINE), &line, NULL) ||
        line.shape != BREIT_SHAPE_DISPERSIVE || breit_line_is_narrow(&line))
        return;
    g_autoptr(BreitSpectrum) spectrum = breit_spectrum_new(&line, BREIT_TOLERANCE_DRAFT, NULL);
    double weight = spectrum ? breit_spectrum_delta(spectrum).weight.value : 0;
    if (weight == 0)
        return;
    g_autofree char *symbol = g_markup_printf_escaped("<i>δ</i> + %s =", _("continuum"));
    g_autofree char *sum = g_strdup_printf(
        "%s + %s", breit_number_display(weight, 4).text,
        breit_number_display(breit_spectrum_continuum_weight(spectrum).value, 4).text);
    add(readouts, symbol, sum,
        _("The weights of the δ function and of the continuum, which add up to 1 by analyticity"),
        BREIT_READOUT_PLAIN);
    add_row(scene, &mass, readouts);
}

/* With digits enough to tell a narrow line's pole and peak from its mass. */
static void add_pole(const BreitScene *scene, GPtrArray *readouts)
{
    Row pole = {"pole-mass", "√<i>s</i><sub><i>p</i></sub> =", 4, 0, "GeV"};
    Row peak = {"peak-mass", "<i>M</i><sub>peak</sub> =", 4, 0, "GeV"};
    BreitResult mass;
    double width;
    if (!evaluate(scene, &pole, BREIT_TOLERANCE_DRAFT, &mass, readouts) ||
        !evaluate_quietly(scene, "pole-width", &width))
        return;
    peak.digits = width < 0.1 * mass.estimate.value ? 5 : 4;
    g_autofree char *text = g_strdup_printf(
        "(%s − %s<i>i</i>) GeV", breit_number_display(mass.estimate.value, peak.digits).text,
        breit_number_display(width / 2, peak.digits - 1).text);
    add(readouts, pole.symbol, text, _("The pole on the sheet that adjoins the real axis at M²"),
        BREIT_READOUT_PLAIN);
    add_row(scene, &peak, readouts);
}

static void add_observable(const BreitScene *scene, GPtrArray *readouts)
{
    static const Row rows[] = {
        {"observable", "∫<i>ρ f</i> d<i>s</i> =", 4, 0, NULL},
        {"observable-ratio", "∫<i>ρ f</i> d<i>s</i>/<i>f</i>(<i>M</i>²) =", 4, 0, NULL},
    };
    const char *formula = breit_scene_get_string(scene, KEY_OBSERVABLE_FORMULA);
    for (size_t i = 0; formula && *formula && i < G_N_ELEMENTS(rows); i++)
        add_row(scene, &rows[i], readouts);
}

void breit_readouts_resonance(const BreitScene *scene, GPtrArray *readouts)
{
    g_auto(GStrv) plots = breit_scene_get_list(scene, KEY_VIEW_PLOTS);
    add_z_and_norm(scene, readouts);
    add_budget(scene, readouts);
    if (g_strv_contains((const char *const *)plots, "pole"))
        add_pole(scene, readouts);
    add_observable(scene, readouts);
    if (breit_scene_get_number(scene, KEY_LOOP_G) != 0 ||
        breit_scene_get_number(scene, KEY_LOOP_G5) != 0)
        add_loop_row(scene, "amu", "", readouts);
    add_shift(scene, readouts);
}

void breit_readouts_normalization(const BreitScene *scene, GPtrArray *readouts)
{
    static const Row width = {"width", "Γ =", 4, 0, "GeV"};
    add_z_and_norm(scene, readouts);
    add_budget(scene, readouts);
    if (!breit_scene_line_is_measured(scene, breit_scene_get_string(scene, KEY_VIEW_LINE)))
        add_row(scene, &width, readouts);
}

void breit_readouts_loop(const BreitScene *scene, GPtrArray *readouts)
{
    add_loop_row(scene, "amu", "", readouts);
    add_loop_row(scene, "amu-narrow", "(Γ = 0)", readouts);
    add_ratio(scene, readouts);
    add_observable(scene, readouts);
    if (!breit_scene_has_amu_difference(scene))
        return;

    g_autofree char *symbol =
        g_markup_printf_escaped("%s (%s) =", _("measured − SM"), breit_label_measurement(scene));
    g_autofree char *difference = breit_label_amu_difference(scene);
    g_autofree char *math = g_strdup_printf("$%s$", difference);
    g_autofree char *text = breit_markup_to_text(math);
    add(readouts, symbol, text,
        _("The measured anomalous magnetic moment less the Standard Model's, with one standard "
          "deviation"),
        BREIT_READOUT_PLAIN);

    gboolean axial = fabs(breit_scene_get_number(scene, KEY_LOOP_G5)) >
                     fabs(breit_scene_get_number(scene, KEY_LOOP_G));
    if (breit_scene_allows_no_loop(scene, 2))
        add_row(
            scene,
            &(Row){"coupling-limit", axial ? "|<i>g</i>₅| ≤" : "|<i>g</i>| ≤", 3, 0, "(2<i>σ</i>)"},
            readouts);
}

static void add_data_error(GPtrArray *readouts, double error, int exponent, const char *kind,
                           const char *tooltip)
{
    g_autofree char *number = format_value(error, 2, exponent);
    g_autofree char *text = g_markup_printf_escaped("%s %s", number, kind);
    if (error > 0)
        add(readouts, "±", text, tooltip, BREIT_READOUT_PLAIN);
}

/* Among several data sets, the read-outs say whose they are. The caller frees it. */
static char *name_own_data_set(const BreitScene *scene)
{
    if (breit_scene_count_data_sets(scene) < 2)
        return g_strdup("");
    g_autofree char *name = breit_scene_name_data_set(
        scene, breit_scene_is_set(scene, KEY_HVP_DATA) ? "scene" : BREIT_MODEL_DATA_SET);
    g_autofree char *excerpt = breit_text_excerpt(name);
    return g_strconcat(excerpt, ": ", NULL);
}

static void add_master_integral(const BreitScene *scene, GPtrArray *readouts)
{
    g_autofree char *before = name_own_data_set(scene);
    g_autofree char *symbol = name_hvp(scene, before);
    const Row standard = {"hvp-sm", symbol, 5, hvp_exponent(scene), NULL};
    BreitResult result;
    if (!evaluate(scene, &standard, BREIT_TOLERANCE_DRAFT, &result, readouts))
        return;
    add_result(&standard, &result, readouts);
    if (result.from_data) {
        add_data_error(readouts, result.uncorrelated_error, standard.exponent, _("uncorrelated"),
                       _("The experimental error, if the data's errors are independent"));
        add_data_error(readouts, result.correlated_error, standard.exponent, _("correlated"),
                       _("The experimental error, if all the data's errors move together"));
        g_autofree char *range =
            g_strdup_printf("%s–%s GeV", breit_number_display(result.sqrt_s_min, 4).text,
                            breit_number_display(result.sqrt_s_max, 4).text);
        add(readouts, "√<i>s</i> =", range, _("The range of the data that was integrated"),
            BREIT_READOUT_PLAIN);
    }
    add_shift(scene, readouts);
}

static void add_delta_alpha(const BreitScene *scene, GPtrArray *readouts)
{
    static const Row standard = {"delta-alpha", "Δ<i>α</i>(<i>M</i><sub><i>Z</i></sub>²) =", 4, -4,
                                 NULL};
    static const Row shift = {"delta-alpha-shift",
                              "<i>δ</i>Δ<i>α</i>(<i>M</i><sub><i>Z</i></sub>²) =", 3, -4, NULL};
    add_row(scene, &standard, readouts);
    if (breit_scene_get_epsilon(scene) != 0)
        add_row(scene, &shift, readouts);
}

void breit_readouts_hadrons(const BreitScene *scene, GPtrArray *readouts)
{
    static const Row rows[] = {
        {"pi0gamma", "<i>a</i><sub><i>μ</i></sub>(<i>π</i>⁰<i>γ</i>) =", 3, -10, NULL},
        {"pi0gamma-spacelike", "<i>a</i><sub><i>μ</i></sub>(<i>π</i>⁰<i>γ</i>, Γ = 0) =", 2, -10,
         NULL},
    };
    g_auto(GStrv) plots = breit_scene_get_list(scene, KEY_VIEW_PLOTS);
    if (!plots[0] || !g_str_has_prefix(plots[0], "pi0gamma")) {
        add_master_integral(scene, readouts);
        if (g_strv_contains((const char *const *)plots, "delta-alpha") ||
            g_strv_contains((const char *const *)plots, "delta-alpha-shift"))
            add_delta_alpha(scene, readouts);
        return;
    }
    for (size_t i = 0; i < G_N_ELEMENTS(rows); i++)
        add_row(scene, &rows[i], readouts);
}

void breit_readouts_bounds(const BreitScene *scene, GPtrArray *readouts)
{
    static const Row rows[] = {
        {"pion-mass-qed", "Δ<i>M</i><sub><i>π</i></sub>²(QED) =", 3, -3, "GeV²"},
        {"pion-mass-bound", "|<i>g</i>′ᵘ − <i>g</i>′ᵈ| ≤", 2, 0, NULL},
        {"lep-bound-u", "|<i>ε</i><sub><i>u</i></sub>| ≤", 3, -3, NULL},
        {"lep-bound-d", "|<i>ε</i><sub><i>d</i></sub>| ≤", 3, -3, NULL},
    };
    if (!breit_scene_has_vector(scene)) {
        breit_readouts_loop(scene, readouts);
        return;
    }
    for (size_t i = 0; i < G_N_ELEMENTS(rows); i++)
        add_row(scene, &rows[i], readouts);
}
