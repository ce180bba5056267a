#include "scene/data/screening.h"

#include <glib/gi18n.h>
#include <math.h>
#include <stdlib.h>

/* Beyond these, squares and sums of the entries could overflow. */
#define LARGEST_ENERGY 1e30
#define LARGEST_VALUE 1e100

/* So many errors below zero, a value is still compatible with it. */
#define ERRORS_BELOW_ZERO 3

typedef struct {
    const BreitTableMeaning *meaning;
    gboolean spectrum, edges;
    double largest; /* of the values that are not like a mark */
    BreitTally missing, open_bins, placeholders, negative, zeros;
} Screen;

static gboolean is_below_zero(double y, double error)
{
    return y < -ERRORS_BELOW_ZERO * fmax(error, 0);
}

static gboolean is_like_a_mark(double y)
{
    return y >= 999 && (breit_number_is_all_nines(y) || (y >= 1e10 && log10(y) == round(log10(y))));
}

/* A number that stands for "none": −999, a 9999 or 1e30 far above the rest, or a cross section of
 * −1. */
static gboolean is_placeholder(const Screen *screen, const BreitDataPoint *point)
{
    if (point->y > 0)
        return point->y > 2 * screen->largest && screen->largest > 0 && is_like_a_mark(point->y);
    if (point->y <= -99 && breit_number_is_all_nines(point->y))
        return TRUE;
    return !screen->spectrum && is_below_zero(point->y, point->error) &&
           (point->y == round(point->y) || breit_number_is_all_nines(point->y));
}

/* An upper edge of 9999 or 1e30 stands for infinity. */
static gboolean is_open_bin(const BreitDataPoint *point)
{
    return is_like_a_mark(point->high) && point->low > 0 && point->high > 10 * point->low;
}

/* 0 ± 0 between two measurements is often a point that was not measured. */
static gboolean is_lone_zero(const GArray *points, guint index)
{
    const BreitDataPoint *point = &g_array_index(points, BreitDataPoint, index);
    return index > 0 && index + 1 < points->len && point->y == 0 && point->error == 0 &&
           point[-1].error > 0 && point[1].error > 0;
}

static double find_largest(const GArray *points)
{
    double largest = 0;
    for (guint i = 0; i < points->len; i++) {
        double y = g_array_index(points, BreitDataPoint, i).y;
        if (y > largest && !is_like_a_mark(y))
            largest = y;
    }
    return largest;
}

/* Powers of ten up to 10²² are exact, so 800 MeV becomes the double nearest to 0.8. */
static double shifted(double value, int shift)
{
    double power = shift == 0 ? 1 : pow(10, abs(shift));
    return shift < 0 ? value / power : value * power;
}

static BreitSample convert(const BreitDataPoint *point, const BreitTableMeaning *meaning)
{
    double beams = meaning->beam ? 2 : 1;
    return (BreitSample){
        shifted(beams * (isnan(point->x) ? point->low / 2 + point->high / 2 : point->x),
                meaning->x_shift),
        shifted(beams * point->low, meaning->x_shift),
        shifted(beams * point->high, meaning->x_shift),
        shifted(point->y, meaning->y_shift),
        isnan(point->error) ? 0 : shifted(point->error, meaning->y_shift),
        point->line,
    };
}

static const char *find_complaint(const Screen *screen, const BreitSample *sample)
{
    if (sample->low > sample->high)
        return _("The bin's lower edge lies above its upper edge.");
    if (sample->x < 0 || (screen->edges && sample->low < 0))
        return _("The energy is negative.");
    if (sample->x > LARGEST_ENERGY || sample->high > LARGEST_ENERGY ||
        fabs(sample->y) > LARGEST_VALUE || sample->error > LARGEST_VALUE)
        return _("This row has a number that is too large to compute with.");
    if (screen->spectrum && sample->error > 0 && is_below_zero(sample->y, sample->error))
        return _(
            "A spectral function cannot be negative, and this value lies more than three errors "
            "below zero. Check the columns, or leave the row out.");
    return NULL;
}

static gboolean admit(Screen *screen, BreitSample *sample, GError **error)
{
    const char *complaint = find_complaint(screen, sample);
    if (complaint) {
        g_set_error_literal(error, BREIT_MEASURED_ERROR, BREIT_MEASURED_ERROR_UNUSABLE, complaint);
        return FALSE;
    }
    if (screen->spectrum && sample->y < 0 && !screen->meaning->clip) {
        g_set_error_literal(error, BREIT_MEASURED_ERROR, BREIT_MEASURED_ERROR_NEGATIVE,
                            _("A spectral function cannot be negative."));
        return FALSE;
    }
    if (screen->spectrum ? sample->y < 0 : is_below_zero(sample->y, sample->error))
        breit_tally_add(&screen->negative, sample->line);
    if (screen->spectrum)
        sample->y = fmax(sample->y, 0);
    return TRUE;
}

/* `sentence` says what became of the rows, without their place. */
static guint report(GPtrArray *notes, BreitTally tally, const char *sentence)
{
    if (tally.count == 1)
        g_ptr_array_add(notes, g_strdup_printf(_("%s (line %u)."), sentence, tally.first_line));
    else if (tally.count > 1)
        g_ptr_array_add(notes, g_strdup_printf(_("%s (%u rows, the first on line %u)."), sentence,
                                               tally.count, tally.first_line));
    return tally.count;
}

static gsize report_all(const Screen *screen, const BreitDataPoints *points, guint kept,
                        GPtrArray *notes)
{
    guint missing = screen->missing.count;
    gsize others = report(notes, screen->open_bins, _("Open bins are left out"));
    others += report(notes, points->limits, _("Limits are no measured values, and are left out"));
    others += report(notes, screen->placeholders,
                     _("Values that only mark a gap, like −999, are left out"));
    report(notes, screen->negative,
           screen->spectrum
               ? _("Negative values are set to zero")
               : _("Values are negative beyond their errors, and are used as they are"));
    report(notes, screen->zeros,
           _("A value of 0 ± 0 may mark a gap, and is used as it is. If so, clear that cell"));
    if (missing > 0)
        g_ptr_array_add(
            notes,
            g_strdup_printf(ngettext("%u row of %u has a missing energy or value and is left out "
                                     "(line %u).",
                                     "%u rows of %u have a missing energy or value and are left "
                                     "out (the first on line %u).",
                                     missing),
                            missing, (guint)(missing + others + kept), screen->missing.first_line));
    return missing + others;
}

GArray *breit_points_screen(const BreitDataPoints *points, const BreitTableMeaning *meaning,
                            gsize *left_out, GPtrArray *notes, guint *line, GError **error)
{
    g_autoptr(GArray) samples =
        g_array_sized_new(FALSE, FALSE, sizeof(BreitSample), points->list->len);
    Screen screen = {meaning, meaning->y_kind >= BREIT_TABLE_Y_RHO, points->edges,
                     .largest = find_largest(points->list), .open_bins = points->open_bins};
    for (guint i = 0; i < points->list->len; i++) {
        const BreitDataPoint *point = &g_array_index(points->list, BreitDataPoint, i);
        BreitSample sample = convert(point, meaning);
        if (isnan(sample.x) && isnan(sample.y))
            continue; /* the blank end of a column beside a longer one */
        if (isnan(sample.x) || isnan(sample.y)) {
            breit_tally_add(&screen.missing, point->line);
        } else if (screen.edges && is_open_bin(point)) {
            breit_tally_add(&screen.open_bins, point->line);
        } else if (is_placeholder(&screen, point)) {
            breit_tally_add(&screen.placeholders, point->line);
        } else if (admit(&screen, &sample, error)) {
            g_array_append_val(samples, sample);
            if (!screen.spectrum && is_lone_zero(points->list, i))
                breit_tally_add(&screen.zeros, point->line);
        } else {
            *line = point->line;
            return NULL;
        }
    }
    *left_out = report_all(&screen, points, samples->len, notes);
    return g_steal_pointer(&samples);
}
