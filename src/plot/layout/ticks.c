#include "plot/layout/ticks.h"

#include "plot/text/markup.h"
#include "plot/text/text.h"

#include <math.h>
#include <string.h>

enum {
    MAX_DIGITS = 6, /* with more, the part that all labels share moves into the axis's label */
};

typedef struct {
    BreitSpan span;
    double ems;
    gboolean level;
    int preferred_exponent;
} Request;

/* mantissa × 10^decade */
typedef struct {
    int mantissa, decade;
} Step;

static double times_power(double value, int decade)
{
    return decade >= 0 ? value * pow(10, decade) : value / pow(10, -decade);
}

static int decade_of(double value)
{
    return (int)floor(log10(value) + 1e-12);
}

static Step next_step(Step step)
{
    return step.mantissa == 5 ? (Step){1, step.decade + 1}
                              : (Step){step.mantissa == 1 ? 2 : 5, step.decade};
}

static BreitTick *add_tick(BreitTicks *ticks, const Request *request, double value, gboolean major)
{
    double fraction = breit_span_fraction(request->span, value);
    if (!(fraction >= -1e-9 && fraction <= 1 + 1e-9))
        return NULL;
    BreitTick tick = {.value = value, .major = major};
    g_array_append_val(ticks->ticks, tick);
    return &g_array_index(ticks->ticks, BreitTick, ticks->ticks->len - 1);
}

static void write_fixed(BreitTick *tick, double value, int decimals)
{
    char format[16];
    g_snprintf(format, sizeof format, "%%.%df", MAX(decimals, 0));
    char number[32];
    g_ascii_formatd(number, sizeof number, format, value);
    g_snprintf(tick->label, sizeof tick->label, "$%s$", value == 0 ? "0" : number);
}

static gboolean labels_have_room(const BreitTicks *ticks, const Request *request)
{
    double free_from = -INFINITY;
    for (guint i = 0; i < ticks->ticks->len; i++) {
        const BreitTick *tick = &g_array_index(ticks->ticks, BreitTick, i);
        if (tick->label[0] == '\0')
            continue;
        g_autoptr(BreitText) text = breit_text_get(tick->label);
        double half = request->level ? breit_text_get_extents(text).width / 2 + 0.45 : 0.68;
        double at = request->ems * breit_span_fraction(request->span, tick->value);
        if (at - half < free_from)
            return FALSE;
        free_from = at + half;
    }
    return TRUE;
}

static int count_labels(const BreitTicks *ticks)
{
    int count = 0;
    for (guint i = 0; i < ticks->ticks->len; i++)
        count += g_array_index(ticks->ticks, BreitTick, i).label[0] != '\0';
    return count;
}

static int choose_exponent(double largest, int preferred)
{
    int decade = decade_of(largest);
    if (preferred != 0 && decade - preferred >= -1 && decade - preferred <= 4)
        return preferred;
    if (decade >= -2 && decade <= 4)
        return 0;
    return decade;
}

/* The roundest number in the range. */
static double choose_offset(BreitRange range)
{
    for (int decade = decade_of(fmax(fabs(range.min), fabs(range.max)));; decade--) {
        double offset = times_power(ceil(times_power(range.min, -decade)), decade);
        if (offset <= range.max || decade < decade_of(range.max - range.min))
            return offset;
    }
}

static void fill_linear(BreitTicks *ticks, const Request *request, Step step)
{
    BreitRange range = request->span.range;
    double largest = fmax(fabs(range.min), fabs(range.max));
    ticks->offset = decade_of(largest) - step.decade >= MAX_DIGITS ? choose_offset(range) : 0;
    range = (BreitRange){range.min - ticks->offset, range.max - ticks->offset};
    largest = fmax(fabs(range.min), fabs(range.max));
    ticks->exponent =
        choose_exponent(largest, ticks->offset == 0 ? request->preferred_exponent : 0);

    double size = times_power(step.mantissa, step.decade);
    int parts = step.mantissa == 2 ? 4 : 5;
    if (request->ems * size / (range.max - range.min) < 0.4 * parts)
        parts = step.mantissa == 5 ? 5 : 2;
    g_array_set_size(ticks->ticks, 0);
    gint64 last = (gint64)ceil(range.max / size * parts);
    for (gint64 i = (gint64)floor(range.min / size * parts); i <= last; i++) {
        double count = (double)(i * step.mantissa) / parts;
        BreitTick *tick = add_tick(ticks, request, ticks->offset + times_power(count, step.decade),
                                   i % parts == 0);
        if (tick != NULL && tick->major)
            write_fixed(tick, times_power(count, step.decade - ticks->exponent),
                        ticks->exponent - step.decade);
    }
}

static void choose_linear(BreitTicks *ticks, const Request *request)
{
    double width = request->span.range.max - request->span.range.min;
    double intervals = CLAMP(request->ems / (request->level ? 3.0 : 1.75), 1, 10.5);
    Step step = {1, decade_of(width / intervals) - 1};
    Step finer = step;
    while (times_power(step.mantissa, step.decade) < width / intervals) {
        finer = step;
        step = next_step(step);
    }
    /* One label alone gives no scale. */
    fill_linear(ticks, request, step);
    if (count_labels(ticks) < 3) {
        fill_linear(ticks, request, finer);
        if (labels_have_room(ticks, request))
            return;
        fill_linear(ticks, request, step);
    }
    while (!labels_have_room(ticks, request)) {
        step = next_step(step);
        fill_linear(ticks, request, step);
    }
}

static void write_power(BreitTick *tick, const Request *request, Step value)
{
    if (request->span.range.min > 0.005 && request->span.range.max < 2000)
        write_fixed(tick, times_power(value.mantissa, value.decade), -value.decade);
    else if (value.mantissa != 1)
        g_snprintf(tick->label, sizeof tick->label, "$%d{\\times}10^{%d}$", value.mantissa,
                   value.decade);
    else if (value.decade == 0 || value.decade == 1)
        write_fixed(tick, times_power(1, value.decade), 0);
    else
        g_snprintf(tick->label, sizeof tick->label, "$10^{%d}$", value.decade);
}

/* Labels every `stride` decades, and at 2 and 5 too if `between`. */
static void fill_log(BreitTicks *ticks, const Request *request, int stride, gboolean between)
{
    BreitRange range = request->span.range;
    double ems_per_decade = request->ems / (log10(range.max) - log10(range.min));
    int last_mantissa = ems_per_decade >= 1.7 && stride <= 2 ? 9 : 1;
    int minor_stride = ems_per_decade >= 0.35 ? 1 : stride % 5 == 0 ? stride / 5 : stride;

    g_array_set_size(ticks->ticks, 0);
    for (int decade = decade_of(range.min); decade <= decade_of(range.max); decade++) {
        for (int mantissa = 1; mantissa <= last_mantissa && decade % minor_stride == 0;
             mantissa++) {
            gboolean labelled =
                mantissa == 1 ? decade % stride == 0 : between && (mantissa == 2 || mantissa == 5);
            gboolean major = labelled || (mantissa == 1 && last_mantissa > 1);
            BreitTick *tick = add_tick(ticks, request, times_power(mantissa, decade), major);
            if (tick != NULL && labelled)
                write_power(tick, request, (Step){mantissa, decade});
        }
    }
}

/* Fails if the range is so short that evenly spaced values serve it better. */
static gboolean choose_log(BreitTicks *ticks, const Request *request)
{
    static const int strides[] = {1, 2, 3, 4, 5, 10, 20, 50, 100, 200, 500, 1000};
    double decades = log10(request->span.range.max) - log10(request->span.range.min);
    if (decades < 2.4) {
        fill_log(ticks, request, 1, TRUE);
        if (count_labels(ticks) < 3)
            return FALSE;
        if (labels_have_room(ticks, request))
            return TRUE;
    }
    for (size_t i = 0; i < G_N_ELEMENTS(strides); i++) {
        if (decades / strides[i] > 12)
            continue;
        fill_log(ticks, request, strides[i], FALSE);
        if (labels_have_room(ticks, request))
            break;
    }
    return TRUE;
}

BreitTicks breit_ticks_choose(BreitSpan span, double ems, gboolean level, int preferred_exponent)
{
    Request request = {span, ems, level, preferred_exponent};
    BreitTicks ticks = {.ticks = g_array_new(FALSE, FALSE, sizeof(BreitTick))};
    if (!span.log || !choose_log(&ticks, &request))
        choose_linear(&ticks, &request);
    return ticks;
}

void breit_ticks_clear(BreitTicks *ticks)
{
    g_clear_pointer(&ticks->ticks, g_array_unref);
}

/* Takes the " [unit]" off the end of a caption, so that a power of ten can join it. */
static char *split_off_unit(GString *caption)
{
    const char *bracket =
        g_str_has_suffix(caption->str, "]") ? g_strrstr(caption->str, " [") : NULL;
    gboolean in_math = FALSE;
    for (const char *at = bracket; at != NULL && *at != '\0'; at++)
        in_math = in_math != (*at == '$' && at[-1] != '\\');
    if (bracket == NULL || in_math)
        return NULL;
    char *unit = g_strndup(bracket + 2, strlen(bracket) - 3);
    g_string_truncate(caption, (gsize)(bracket - caption->str));
    return unit;
}

char *breit_ticks_axis_label(const BreitTicks *ticks, const BreitAxis *axis)
{
    GString *label = g_string_new(axis->caption != NULL ? axis->caption : axis->label);
    g_autofree char *unit = axis->caption != NULL ? split_off_unit(label) : g_strdup(axis->unit);
    gboolean has_unit = unit != NULL && *unit != '\0';
    if (ticks->offset != 0) {
        g_autofree char *offset = breit_markup_number(fabs(ticks->offset), 15);
        g_string_append_printf(label, " %s $%s$%s%s", ticks->offset > 0 ? "−" : "+", offset,
                               has_unit ? " " : "", has_unit ? unit : "");
    }
    if (ticks->exponent != 0 && has_unit)
        g_string_append_printf(label, " [$10^{%d}$ %s]", ticks->exponent, unit);
    else if (ticks->exponent != 0)
        g_string_append_printf(label, " [${\\times}10^{%d}$]", ticks->exponent);
    else if (has_unit)
        g_string_append_printf(label, " [%s]", unit);
    return g_string_free(label, FALSE);
}
