#include "plot/sampler.h"

#include <float.h>
#include <math.h>

/* An interval shorter than this part of the axis is not split, unless a narrow peak lies near. */
#define FINEST 2e-5
/* On a log axis, what lies further below the top than this factor does not count as a bend. */
#define LOG_FLOOR 1e-30

typedef struct {
    double x, y;
    double bend; /* of the interval to the right */
} Sample;

typedef struct {
    BreitBatchFunc func;
    gpointer user_data;
    BreitSampling sampling;
    GArray *samples;
    double floor, height; /* of the curve, on its axis */
} Sampler;

static double to_axis(const Sampler *sampler, double x)
{
    return sampler->sampling.log_x ? log(x) : x;
}

static double between(const Sampler *sampler, double from, double to, double part)
{
    if (sampler->sampling.log_x)
        return part > 0 ? pow(from, 1 - part) * pow(to, part) : from;
    return from + (to - from) * part;
}

static double height_on_axis(const Sampler *sampler, double y)
{
    return sampler->sampling.log_y && isfinite(y) ? log(fmax(y, sampler->floor)) : y;
}

static void seed(Sampler *sampler, double x)
{
    Sample sample = {.x = x};
    if (x >= sampler->sampling.from && x <= sampler->sampling.to)
        g_array_append_val(sampler->samples, sample);
}

/* Steps away from a peak in growing multiples of its width, until the even points take over; or
 * closes in on an edge from both sides. */
static void seed_feature(Sampler *sampler, const BreitFeature *feature)
{
    const BreitSampling *sampling = &sampler->sampling;
    double reach = sampling->log_x ? feature->x * (log(sampling->to) - log(sampling->from))
                                   : sampling->to - sampling->from;
    double spacing = reach / (double)sampling->first_points;
    gboolean is_peak = feature->width > 0;
    double first =
        is_peak ? fmax(feature->width / 2, DBL_EPSILON * fabs(feature->x)) : FINEST * reach;
    seed(sampler, feature->x);
    for (int step = 0; step < 40; step++) {
        double distance =
            first * (is_peak ? pow(2, step <= 4 ? step : 2 * step - 4) : pow(12, step));
        if (!(distance < spacing))
            break;
        seed(sampler, feature->x - distance);
        seed(sampler, feature->x + distance);
    }
}

static int compare_x(gconstpointer a, gconstpointer b)
{
    double left = ((const Sample *)a)->x;
    double right = ((const Sample *)b)->x;
    return (left > right) - (left < right);
}

/* Gives the samples from `first` on their values. Returns whether another round may follow. */
static gboolean evaluate_from(Sampler *sampler, guint first)
{
    guint count = sampler->samples->len - first;
    if (count == 0)
        return FALSE;
    Sample *samples = &g_array_index(sampler->samples, Sample, first);
    g_autoptr(BreitCurve) batch = breit_curve_new(count);
    for (guint i = 0; i < count; i++)
        batch->x[i] = samples[i].x;
    gboolean goes_on = sampler->func(batch->x, count, batch->y, sampler->user_data);
    for (guint i = 0; i < count; i++)
        samples[i].y = batch->y[i];
    return goes_on;
}

static gboolean take_first_samples(Sampler *sampler)
{
    const BreitSampling *sampling = &sampler->sampling;
    size_t last = sampling->first_points - 1;
    for (size_t i = 0; i < last; i++)
        seed(sampler, between(sampler, sampling->from, sampling->to, (double)i / (double)last));
    seed(sampler, sampling->to);
    for (size_t i = 0; i < sampling->n_features; i++)
        seed_feature(sampler, &sampling->features[i]);
    g_array_sort(sampler->samples, compare_x);

    Sample *samples = (Sample *)(gpointer)sampler->samples->data;
    guint kept = 0;
    for (guint i = 0; i < sampler->samples->len; i++) {
        if (kept == 0 || samples[i].x > samples[kept - 1].x)
            samples[kept++] = samples[i];
    }
    /* Too many seeds are thinned evenly, which keeps both ends. */
    guint count = (guint)MIN(kept, sampling->max_points);
    for (guint i = 0; i < count; i++)
        samples[i] = samples[count > 1 ? (guint64)i * (kept - 1) / (count - 1) : 0];
    g_array_set_size(sampler->samples, count);
    return evaluate_from(sampler, 0);
}

static void measure_height(Sampler *sampler)
{
    double low = INFINITY;
    double high = -INFINITY;
    for (guint i = 0; i < sampler->samples->len; i++) {
        double y = g_array_index(sampler->samples, Sample, i).y;
        if (isfinite(y) && (!sampler->sampling.log_y || y > 0)) {
            low = fmin(low, y);
            high = fmax(high, y);
        }
    }
    if (sampler->sampling.log_y) {
        sampler->floor = fmax(high * LOG_FLOOR, DBL_MIN);
        sampler->height = CLAMP(log(high / low), 1e-6, 12 * G_LN10);
    } else {
        sampler->height = fmax(high - low, 1e-6 * fmax(fabs(high), fabs(low)));
    }
}

/* How far the middle one of three samples lies from the chord of the outer two, in heights of the
 * curve. The edge of a gap counts as a full bend. */
static double bend_of(const Sampler *sampler, const Sample *left, const Sample *middle,
                      const Sample *right)
{
    int n_finite = !!isfinite(left->y) + !!isfinite(middle->y) + !!isfinite(right->y);
    if (n_finite < 3)
        return n_finite > 0;
    double start = to_axis(sampler, left->x);
    double part = (to_axis(sampler, middle->x) - start) / (to_axis(sampler, right->x) - start);
    double chord =
        (1 - part) * height_on_axis(sampler, left->y) + part * height_on_axis(sampler, right->y);
    double bend = fabs(height_on_axis(sampler, middle->y) - chord) / sampler->height;
    return isfinite(bend) ? bend : 0;
}

static gboolean can_split(const Sampler *sampler, double left, double right)
{
    const BreitSampling *sampling = &sampler->sampling;
    double middle = between(sampler, left, right, 0.5);
    if (!(middle > left && middle < right))
        return FALSE;
    double whole = to_axis(sampler, sampling->to) - to_axis(sampler, sampling->from);
    if (to_axis(sampler, right) - to_axis(sampler, left) > FINEST * whole)
        return TRUE;
    for (size_t i = 0; i < sampling->n_features; i++) {
        const BreitFeature *peak = &sampling->features[i];
        if (peak->width > 0 && fabs(middle - peak->x) < 2 * peak->width &&
            right - left > peak->width / 8)
            return TRUE;
    }
    return FALSE;
}

/* For a parabola, the gap to a chord goes with the square of its length; so the bend that three
 * samples show is scaled down to each of their two intervals. */
static double interval_bend(const Sampler *sampler, guint index)
{
    const Sample *at = &g_array_index(sampler->samples, Sample, index);
    if (!can_split(sampler, at[0].x, at[1].x))
        return 0;
    if (!isfinite(at[0].y) || !isfinite(at[1].y))
        return isfinite(at[0].y) || isfinite(at[1].y);

    double length = to_axis(sampler, at[1].x) - to_axis(sampler, at[0].x);
    double bend = 0;
    if (index > 0 && isfinite(at[-1].y)) {
        double other = to_axis(sampler, at[0].x) - to_axis(sampler, at[-1].x);
        bend = bend_of(sampler, at - 1, at, at + 1) * length / (4 * other);
    }
    if (index + 2 < sampler->samples->len && isfinite(at[2].y)) {
        double other = to_axis(sampler, at[2].x) - to_axis(sampler, at[1].x);
        bend = fmax(bend, bend_of(sampler, at, at + 1, at + 2) * length / (4 * other));
    }
    return bend;
}

/* Halves the intervals that bend most. Returns whether another round may follow. */
static gboolean refine(Sampler *sampler)
{
    GArray *samples = sampler->samples;
    guint count = samples->len;
    double worst = 0;
    measure_height(sampler);
    for (guint i = 0; i + 1 < count; i++) {
        g_array_index(samples, Sample, i).bend = interval_bend(sampler, i);
        worst = fmax(worst, g_array_index(samples, Sample, i).bend);
    }
    double threshold = fmax(sampler->sampling.tolerance, fmin(worst, 0.1) / 8);
    for (guint i = 0; i + 1 < count && samples->len < sampler->sampling.max_points; i++) {
        const Sample *left = &g_array_index(samples, Sample, i);
        if (left->bend > threshold) {
            Sample middle = {.x = between(sampler, left[0].x, left[1].x, 0.5)};
            g_array_append_val(samples, middle);
        }
    }
    gboolean goes_on = evaluate_from(sampler, count);
    g_array_sort(samples, compare_x);
    return goes_on;
}

static BreitSampling with_defaults(BreitSampling sampling)
{
    sampling.log_x = sampling.log_x && sampling.from > 0;
    sampling.max_points = sampling.max_points > 0 ? MAX(sampling.max_points, 2) : 1200;
    sampling.first_points = sampling.first_points > 0 ? MAX(sampling.first_points, 2) : 33;
    sampling.first_points = MIN(sampling.first_points, sampling.max_points);
    sampling.tolerance = sampling.tolerance > 0 ? sampling.tolerance : 4e-4;
    return sampling;
}

BreitCurve *breit_curve_sample_batches(BreitBatchFunc func, gpointer user_data,
                                       const BreitSampling *sampling)
{
    if (!isfinite(sampling->to - sampling->from) || sampling->to < sampling->from)
        return breit_curve_new(0);

    g_autoptr(GArray) samples = g_array_new(FALSE, FALSE, sizeof(Sample));
    Sampler sampler = {func, user_data, with_defaults(*sampling), samples, 0, 0};
    gboolean goes_on = take_first_samples(&sampler);
    while (goes_on)
        goes_on = refine(&sampler);

    BreitCurve *curve = breit_curve_new(samples->len);
    for (guint i = 0; i < samples->len; i++) {
        curve->x[i] = g_array_index(samples, Sample, i).x;
        curve->y[i] = g_array_index(samples, Sample, i).y;
    }
    return curve;
}

typedef struct {
    BreitSampledFunc func;
    gpointer user_data;
} Call;

static gboolean call_for_each(const double *x, size_t count, double *y, gpointer data)
{
    const Call *call = data;
    for (size_t i = 0; i < count; i++)
        y[i] = call->func(x[i], call->user_data);
    return TRUE;
}

BreitCurve *breit_curve_sample(BreitSampledFunc func, gpointer user_data,
                               const BreitSampling *sampling)
{
    return breit_curve_sample_batches(call_for_each, &(Call){func, user_data}, sampling);
}
