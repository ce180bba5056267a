#include "scene/data/samples.h"

#include "scene/data/row-order.h"

#include <glib/gi18n.h>
#include <math.h>

/* Rounded edges may overlap or part by so much of the narrower bin, and still be one edge. */
#define OVERLAP_OF_ROUNDING 0.05
#define GAP_OF_ROUNDING 1e-3

/* Errors of x that cover less of their span than this, and never meet, are not bins. */
#define LEAST_COVERAGE 0.25

/* Centres are evenly spaced if no step differs from the mean by more than this part of it. */
#define UNEVENNESS 0.05

typedef struct {
    BreitSamples *samples;
    GPtrArray *notes;
    guint *line;
    GError **error;
} Job;

static BreitSample *sample_at(const GArray *list, guint index)
{
    return &g_array_index(list, BreitSample, index);
}

static gboolean refuse(const Job *job, guint line, const char *message)
{
    *job->line = line;
    g_set_error_literal(job->error, BREIT_MEASURED_ERROR, BREIT_MEASURED_ERROR_UNUSABLE, message);
    return FALSE;
}

static int compare_points(gconstpointer a, gconstpointer b)
{
    const BreitSample *p = a;
    const BreitSample *q = b;
    return (p->x > q->x) - (p->x < q->x);
}

static int compare_bins(gconstpointer a, gconstpointer b)
{
    const BreitSample *p = a;
    const BreitSample *q = b;
    return (p->low > q->low) - (p->low < q->low);
}

static void sort(GArray *list, GCompareFunc compare)
{
    for (guint i = 1; i < list->len; i++) {
        if (compare(sample_at(list, i - 1), sample_at(list, i)) > 0) {
            g_array_sort(list, compare);
            return;
        }
    }
}

static double narrower(const BreitSample *a, const BreitSample *b)
{
    return fmin(a->high - a->low, b->high - b->low);
}

static gboolean same_bin(const BreitSample *a, const BreitSample *b)
{
    return fabs(a->low - b->low) + fabs(a->high - b->high) <= GAP_OF_ROUNDING * narrower(a, b);
}

static gboolean same_point(const BreitSample *a, const BreitSample *b)
{
    return a->x == b->x;
}

/* The space between neighbouring bins, in units of the narrower. */
static double relative_gap(const BreitSample *before, const BreitSample *after)
{
    return (after->low - before->high) / narrower(before, after);
}

typedef struct {
    guint overlap; /* the index of a bin that overlaps the one before it, or 0 */
    gboolean meet;
    double coverage;
} Tiling;

static Tiling survey(const GArray *list)
{
    Tiling tiling = {0};
    double covered = sample_at(list, 0)->high - sample_at(list, 0)->low;
    for (guint i = 1; i < list->len && !tiling.overlap; i++) {
        const BreitSample *bin = sample_at(list, i);
        if (same_bin(bin - 1, bin))
            continue;
        double gap = relative_gap(bin - 1, bin);
        tiling.overlap = gap < -OVERLAP_OF_ROUNDING ? i : 0;
        tiling.meet |= gap <= GAP_OF_ROUNDING;
        covered += bin->high - bin->low;
    }
    tiling.coverage = covered / (sample_at(list, list->len - 1)->high - sample_at(list, 0)->low);
    return tiling;
}

/* Decides between bins and points, and sorts them. */
static gboolean arrange(const Job *job, gboolean edges)
{
    GArray *list = job->samples->list;
    guint wide = 0;
    for (guint i = 0; i < list->len; i++)
        wide += sample_at(list, i)->high > sample_at(list, i)->low;

    if (wide == list->len) {
        sort(list, compare_bins);
        Tiling tiling = survey(list);
        if (tiling.overlap && edges) {
            const BreitSample *bin = sample_at(list, tiling.overlap);
            g_autofree char *message = g_strdup_printf(
                _("This bin overlaps the one on line %u. Remove one of them."), bin[-1].line);
            return refuse(job, bin->line, message);
        }
        job->samples->bins = edges || (!tiling.overlap && sample_at(list, 0)->low >= 0 &&
                                       (tiling.meet || tiling.coverage >= LEAST_COVERAGE));
        if (job->samples->bins)
            return TRUE;
        g_ptr_array_add(job->notes, g_strdup(_("The errors of the energies do not form bins, so "
                                               "the rows are used as points.")));
    } else if (wide > 0) {
        g_ptr_array_add(job->notes,
                        g_strdup_printf(_("The energy has a range in only %u of %u rows, so all "
                                          "are used as points."),
                                        wide, list->len));
    }
    sort(list, compare_points);
    return TRUE;
}

/* The mean weighted by 1/error², or the plain mean if any error is not given. */
static BreitSample average(const BreitSample *group, guint count)
{
    double smallest = INFINITY;
    for (guint i = 0; i < count; i++)
        smallest = fmin(smallest, group[i].error);

    BreitSample mean = *group;
    double total = 0;
    mean.y = mean.error = 0;
    for (guint i = 0; i < count; i++) {
        double weight = smallest > 0 ? pow(smallest / group[i].error, 2) : 1;
        total += weight;
        mean.y += weight * group[i].y;
        mean.error = hypot(mean.error, weight * group[i].error);
    }
    mean.y /= total;
    mean.error /= total;
    return mean;
}

static void merge_repeats(const Job *job)
{
    GArray *list = job->samples->list;
    gboolean (*same)(const BreitSample *, const BreitSample *) =
        job->samples->bins ? same_bin : same_point;
    guint kept = 0;
    for (guint i = 0, count = 0; i < list->len; i += count) {
        const BreitSample *group = sample_at(list, i);
        for (count = 1; i + count < list->len && same(&group[count - 1], &group[count]);)
            count++;
        *sample_at(list, kept++) = count > 1 ? average(group, count) : *group;
    }
    guint merged = list->len - kept;
    job->samples->merged = merged;
    g_array_set_size(list, kept);
    if (merged > 0)
        g_ptr_array_add(
            job->notes,
            g_strdup_printf(ngettext("%u row repeats an energy, and is averaged with the other.",
                                     "%u rows repeat an energy, and are averaged with the others.",
                                     merged),
                            merged));
}

/* Makes rounded edges meet exactly, and keeps each x inside its bin. */
static void join_bins(const Job *job)
{
    GArray *list = job->samples->list;
    guint gaps = 0;
    for (guint i = 1; i < list->len; i++) {
        BreitSample *bin = sample_at(list, i);
        if (relative_gap(bin - 1, bin) > GAP_OF_ROUNDING)
            gaps++;
        else
            bin->low = bin[-1].high;
    }
    for (guint i = 0; i < list->len; i++) {
        BreitSample *bin = sample_at(list, i);
        if (!(bin->x > bin->low && bin->x < bin->high))
            bin->x = bin->low + (bin->high - bin->low) / 2;
    }
    if (gaps > 0)
        g_ptr_array_add(job->notes,
                        g_strdup_printf(ngettext("%u gap between bins counts as zero.",
                                                 "%u gaps between bins count as zero.", gaps),
                                        gaps));

    double coverage = survey(list).coverage;
    if (coverage < LEAST_COVERAGE)
        g_ptr_array_add(
            job->notes,
            g_strdup_printf(_("The bins cover only %.0f %% of their range. If they are points with "
                              "a spread in energy, remove their edges from the file."),
                            100 * coverage));
}

/* Counts without edges stand at the centres of bins, if those are evenly spaced. */
static gboolean make_even_bins(const Job *job)
{
    const GArray *list = job->samples->list;
    double first = sample_at(list, 0)->x;
    double step = (sample_at(list, list->len - 1)->x - first) / (list->len - 1);
    for (guint i = 0; i < list->len; i++) {
        BreitSample *bin = sample_at(list, i);
        if (i > 0 && fabs(bin->x - bin[-1].x - step) > UNEVENNESS * step)
            return refuse(
                job, bin->line,
                _("Counts need the edges of their bins, unless the energies are evenly spaced."));
        bin->low = fmax(first + (i - 0.5) * step, 0);
        bin->high = first + (i + 0.5) * step;
    }
    job->samples->bins = TRUE;
    join_bins(job);
    return TRUE;
}

/* Counts become a density in x. A mass spectrum is joined or binned in the mass. */
static gboolean make_density(const Job *job, const BreitTableMeaning *meaning)
{
    BreitSamples *samples = job->samples;
    if (meaning->counts && !samples->bins && samples->list->len > 1 && !make_even_bins(job))
        return FALSE;
    gboolean roots =
        meaning->y_kind == BREIT_TABLE_Y_PER_MASS && meaning->x_kind == BREIT_TABLE_X_S;
    samples->x_kind = roots ? BREIT_TABLE_X_SQRT_S : meaning->x_kind;
    for (guint i = 0; i < samples->list->len; i++) {
        BreitSample *at = sample_at(samples->list, i);
        if (roots)
            *at = (BreitSample){sqrt(at->x), sqrt(at->low), sqrt(at->high),
                                at->y,       at->error,     at->line};
        if (meaning->counts && samples->bins) {
            at->y /= at->high - at->low;
            at->error /= at->high - at->low;
        }
    }
    return TRUE;
}

static gboolean check_result(const Job *job, BreitTableY kind)
{
    const GArray *list = job->samples->list;
    gboolean positive = FALSE;
    for (guint i = 0; i < list->len; i++) {
        const BreitSample *sample = sample_at(list, i);
        positive |= sample->y > 0;
        if ((job->samples->bins && sample->low >= sample->high) ||
            (i > 0 && sample->x <= sample[-1].x) || !isfinite(sample->y + sample->error))
            return refuse(job, sample->line, _("This bin is too narrow to compute with."));
    }
    if (!job->samples->bins && list->len < 2)
        return refuse(job, 0,
                      _("The table has a value at only one energy. It takes two points, or a bin, "
                        "to integrate."));
    if (kind >= BREIT_TABLE_Y_RHO && !positive)
        return refuse(job, 0, _("All values are zero, so there is nothing to normalize."));
    return TRUE;
}

gboolean breit_samples_collect(const BreitDataPoints *points, const BreitTableMeaning *meaning,
                               BreitSamples *samples, GPtrArray *notes, guint *line, GError **error)
{
    *samples = (BreitSamples){0};
    *line = 0;
    Job job = {samples, notes, line, error};
    samples->list = breit_points_screen(points, meaning, &samples->left_out, notes, line, error);
    if (!samples->list)
        return FALSE;
    if (samples->list->len == 0)
        return refuse(&job, 0, _("The table has no row with both an energy and a value."));
    guint second_set = breit_samples_find_second_set(samples->list);
    if (second_set > 0)
        g_ptr_array_add(
            notes, g_strdup_printf(
                       _("The energies start over on line %u, but all rows are used as one table. "
                         "If another data set begins there, repeat the header above it."),
                       second_set));
    if (!arrange(&job, points->edges))
        return FALSE;
    merge_repeats(&job);
    if (samples->bins)
        join_bins(&job);
    return make_density(&job, meaning) && check_result(&job, meaning->y_kind);
}
