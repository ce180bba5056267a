#include "app/data/preview.h"

#include "formats/energy.h"
#include "formats/text.h"
#include "physics/hadrons/cross-section.h"
#include "physics/hadrons/hvp.h"
#include "plot/sampler.h"
#include "plot/text/markup.h"
#include "scene/data/choice.h"
#include "scene/data/meaning.h"

#include <glib/gi18n.h>
#include <math.h>
#include <string.h>

/* The energies in GeV between which the built-in π⁺π⁻ cross section is drawn for comparison. */
#define MODEL_FROM 0.28
#define MODEL_TO 2.0

/* Axes are logarithmic if a quarter of the rows lie this many times below the last. */
#define WIDE_SPAN 30

static BreitCurve *make_points(const BreitTable *table)
{
    BreitCurve *curve = breit_curve_new_from(table->x, table->y, table->count);
    if (table->low) {
        breit_curve_add_x_limits(curve);
        memcpy(curve->x_low, table->low, table->count * sizeof(double));
        memcpy(curve->x_high, table->high, table->count * sizeof(double));
    }
    if (table->y_error)
        breit_curve_add_y_limits(curve);
    for (size_t i = 0; table->y_error && i < table->count; i++) {
        curve->y_low[i] = table->y[i] - table->y_error[i];
        curve->y_high[i] = table->y[i] + table->y_error[i];
    }
    return curve;
}

static void draw_points(BreitFigure *figure, const BreitTable *table, const char *label)
{
    g_autoptr(BreitCurve) points = make_points(table);
    breit_figure_add_series(figure, BREIT_SERIES_POINTS, "data", label, points);
    figure->y.include_zero = TRUE;
    figure->y.decades = 7;
    double lower_quartile = table->x[table->count / 4];
    figure->x.log = figure->y.log =
        lower_quartile > 0 && table->x[table->count - 1] > WIDE_SPAN * lower_quartile;
}

static double model(double x, gpointer data)
{
    const BreitTable *table = data;
    double s = breit_table_s(table, x);
    return breit_pion_cross_section(s) / breit_cross_section_unit(table->y_kind, s);
}

/* A wrong answer shows at once beside a known curve. */
static void draw_model(BreitFigure *figure, const BreitTable *table)
{
    double power = table->x_kind == BREIT_TABLE_X_S ? 2 : 1;
    BreitSampling sampling = {
        .from = pow(MODEL_FROM, power), .to = pow(MODEL_TO, power), .first_points = 200};
    g_autoptr(BreitCurve) curve = breit_curve_sample(model, (gpointer)table, &sampling);
    BreitSeries *series = breit_figure_add_series(figure, BREIT_SERIES_AREA, "model",
                                                  _("Standard Model, $\\pi^+\\pi^-$ fit"), curve);
    series->colour = BREIT_COLOUR_GREY;
    series->outside = TRUE;
}

static void label_axes(BreitFigure *figure, const BreitTable *table)
{
    static const char *const values[] = {
        [BREIT_TABLE_Y_SIGMA] = "$\\sigma$",          [BREIT_TABLE_Y_R] = "$R$",
        [BREIT_TABLE_Y_FORM_FACTOR] = "$|F_\\pi|^2$", [BREIT_TABLE_Y_RHO] = "$\\rho(s)$",
        [BREIT_TABLE_Y_PER_MASS] = "$dN/dm$",
    };
    gboolean squared = table->x_kind == BREIT_TABLE_X_S;
    breit_axis_set_label(&figure->x, squared ? "$s$" : "$\\sqrt{s}$", squared ? "GeV$^2$" : "GeV");
    breit_axis_set_label(&figure->y, values[table->y_kind],
                         table->y_kind == BREIT_TABLE_Y_SIGMA ? "nb" : NULL);
}

static void label_as_in_file(BreitAxis *axis, const char *header, const char *fallback)
{
    g_autofree char *shortened = breit_text_excerpt(*header ? header : fallback);
    g_autofree char *label = breit_markup_escape(shortened);
    breit_axis_set_label(axis, label, NULL);
}

static BreitNumberText energy_at(double s)
{
    return breit_energy_display((BreitEnergy){sqrt(s), FALSE}, 4);
}

static char *summarize(const BreitTable *table, double peak)
{
    double s_min = 0;
    double s_max = 0;
    breit_table_range(table, &s_min, &s_max);
    guint count = (guint)table->count;
    GString *text = g_string_new(NULL);
    g_string_printf(
        text,
        table->low
            ? ngettext("%u bin from √s = %s to %s.", "%u bins from √s = %s to %s.", count)
            : ngettext("%u point from √s = %s to %s.", "%u points from √s = %s to %s.", count),
        count, energy_at(s_min).text, energy_at(s_max).text);

    BreitHvpResult result;
    BreitHvp hvp = {.sqrt_s_max = INFINITY, .data = table};
    g_string_append_c(text, ' ');
    if (table->y_kind >= BREIT_TABLE_Y_RHO)
        g_string_append_printf(text, _("The peak is at %s."), energy_at(peak * peak).text);
    else if (breit_hvp_standard(&hvp, 1e-6, &result, NULL))
        g_string_append_printf(text, _("They add %s×10⁻¹⁰ to the muon's anomaly."),
                               breit_number_display_shifted(result.amu.value, 5, 10).text);
    return g_string_free(text, FALSE);
}

static double find_peak(const BreitTable *table)
{
    size_t highest = 0;
    for (size_t i = 1; i < table->count; i++)
        highest = table->y[i] > table->y[highest] ? i : highest;
    return sqrt(breit_table_s(table, table->x[highest]));
}

/* The dialog's title has the file's name already. */
static char *join_notes(const BreitMeasured *measured)
{
    GString *text = g_string_new(NULL);
    for (GStrv note = measured->notes; *note; note++)
        g_string_append_printf(text, "%s%s", text->len > 0 ? " " : "",
                               *note + strlen(measured->name) + strlen(": "));
    return g_string_free(text, FALSE);
}

static void show_measured(BreitPreview *preview, const BreitMeasured *measured)
{
    const BreitTable *table = &measured->table;
    gboolean spectrum = table->y_kind >= BREIT_TABLE_Y_RHO;
    draw_points(preview->figure, table, spectrum ? NULL : _("data"));
    if (!spectrum)
        draw_model(preview->figure, table);
    label_axes(preview->figure, table);
    preview->usable = TRUE;
    preview->peak = find_peak(table);
    preview->summary = summarize(table, preview->peak);
    preview->remarks = join_notes(measured);
}

/* R against √s in GeV is read without any conversion. */
static gboolean show_bare_numbers(BreitPreview *preview, const BreitDataFile *file,
                                  const BreitMeasuredKeys *keys, const BreitReading *reading,
                                  GError **error)
{
    BreitMeasuredKeys as_they_are = {
        "hvp", keys->table, "sqrt-s", "GeV", "R", .columns = keys->columns, .rows = keys->rows};
    g_autoptr(BreitMeasured) bare = breit_measured_new(file, &as_they_are, error);
    if (!bare)
        return FALSE;
    draw_points(preview->figure, &bare->table, NULL);
    label_as_in_file(&preview->figure->x, breit_reading_header(reading, BREIT_ROLE_X),
                     _("energies"));
    label_as_in_file(&preview->figure->y, breit_reading_header(reading, BREIT_ROLE_Y), _("values"));
    preview->summary =
        g_strdup(preview->negative
                     ? _("A spectral function cannot be negative. Clip it at zero to use it.")
                     : _("These are the numbers as the file has them. Choose what they mean."));
    preview->remarks = g_strdup("");
    return TRUE;
}

/* A scene may leave open what a spectrum's values are, but the dialog asks. */
static gboolean fill_in(BreitPreview *preview, const BreitDataFile *file,
                        const BreitMeasuredKeys *keys, GError **error)
{
    g_autoptr(GPtrArray) notes = g_ptr_array_new_with_free_func(g_free);
    g_auto(BreitChoice) choice = {0};
    if (!breit_choice_make(file, keys, &choice, notes, error))
        return FALSE;
    if (breit_measured_keys_want_spectrum(keys) && !keys->y &&
        !breit_reading_stated_keys(&choice.reading, TRUE).y)
        return show_bare_numbers(preview, file, keys, &choice.reading, error);

    g_autoptr(BreitMeasured) measured = breit_measured_new(file, keys, error);
    if (measured) {
        show_measured(preview, measured);
        return TRUE;
    }
    preview->negative =
        g_error_matches(*error, BREIT_MEASURED_ERROR, BREIT_MEASURED_ERROR_NEGATIVE);
    if (!preview->negative &&
        !g_error_matches(*error, BREIT_MEASURED_ERROR, BREIT_MEASURED_ERROR_UNSTATED))
        return FALSE;
    g_clear_error(error);
    return show_bare_numbers(preview, file, keys, &choice.reading, error);
}

BreitPreview *breit_preview_new(const BreitDataFile *file, const BreitMeasuredKeys *keys)
{
    BreitPreview *preview = g_new0(BreitPreview, 1);
    preview->figure = breit_figure_new();
    g_autoptr(GError) error = NULL;
    preview->refused = !fill_in(preview, file, keys, &error);
    if (preview->refused) {
        preview->summary = g_strdup("");
        preview->remarks = g_strdup(error->message);
    }
    return preview;
}

void breit_preview_free(BreitPreview *preview)
{
    breit_figure_unref(preview->figure);
    g_free(preview->summary);
    g_free(preview->remarks);
    g_free(preview);
}
