#include "scene/data/samples.h"

#include "scene/data/row-order.h"

#include <glib/gi18n.h>
#include <math.h>
#include <stdlib.h>

/* Rounded edges may overlap or part by so much of the narrower bin, and still be one edge. */
#define OVERLAP_OF_ROUNDING 0.05
#define GAP_OF_ROUNDING 1e-3

/* Errors of x that cover less of their span than this, and never meet, are not bins. */
#define LEAST_COVERAGE 0.25

/* Beyond these, squares and sums of the entries could overflow. */
#define LARGEST_ENERGY 1e30
#define LARGEST_VALUE 1e100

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

/* Powers of ten up to 10²² are exact, so 800 MeV becomes the double nearest to 0.8. */
static double shifted(double value, int shift, double power)
{
    return shift < 0 ? value / power : value * power;
}

static const char *find_complaint(const BreitSample *sample, const BreitDataTable *table,
                                  BreitTableY kind)
{
    gboolean edges = table->extent == BREIT_DATA_EXTENT_EDGES;
    if (sample->low > sample->high)
        return _("The bin's lower edge lies above its upper edge.");
    if (sample->x < 0 || (edges && sample->low < 0))
        return _("The energy is negative.");
    if (sample->x > LARGEST_ENERGY || sample->high > LARGEST_ENERGY ||
        fabs(sample->y) > LARGEST_VALUE || sample->error > LARGEST_VALUE)
        return _("This row has a number that is too large to compute with.");
    if (kind == BREIT_TABLE_Y_RHO && sample->y < 0)
        return _("A spectral function cannot be negative. Set this value to 0 or leave it out.");
    return NULL;
}

static gboolean gather(const Job *job, const BreitDataTable *table,
                       const BreitTableMeaning *meaning)
{
    double x_power = pow(10, abs(meaning->x_shift));
    double y_power = pow(10, abs(meaning->y_shift));
    guint first_left_out = 0;
    for (guint i = 0; i < table->values->len; i++) {
        BreitDataPosition at = g_array_index(table->positions, BreitDataPosition, i);
        BreitDataValue value = g_array_index(table->values, BreitDataValue, i);
        BreitSample sample = {
            shifted(isnan(at.x) ? at.low / 2 + at.high / 2 : at.x, meaning->x_shift, x_power),
            shifted(at.low, meaning->x_shift, x_power),
            shifted(at.high, meaning->x_shift, x_power),
            shifted(value.y, meaning->y_shift, y_power),
            isnan(value.error) ? 0 : shifted(value.error, meaning->y_shift, y_power),
            at.line,
        };
        if (isnan(sample.x) && isnan(sample.y))
            continue; /* the blank end of a column beside a longer one */
        if (isnan(sample.x) || isnan(sample.y)) {
            if (job->samples->left_out++ == 0)
                first_left_out = at.line;
            continue;
        }
        const char *complaint = find_complaint(&sample, table, meaning->y_kind);
        if (complaint)
            return refuse(job, at.line, complaint);
        g_array_append_val(job->samples->list, sample);
    }

    guint count = (guint)job->samples->left_out;
    if (count > 0)
        g_ptr_array_add(
            job->notes,
            g_strdup_printf(ngettext("%u row of %u has a missing energy or value and is left out "
                                     "(line %u).",
                                     "%u rows of %u have a missing energy or value and are left "
                                     "out (the first on line %u).",
                                     count),
                            count, count + job->samples->list->len, first_left_out));
    return TRUE;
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
static gboolean arrange(const Job *job, BreitDataExtent extent)
{
    GArray *list = job->samples->list;
    guint wide = 0;
    for (guint i = 0; i < list->len; i++)
        wide += sample_at(list, i)->high > sample_at(list, i)->low;

    if (wide == list->len) {
        sort(list, compare_bins);
        Tiling tiling = survey(list);
        if (tiling.overlap && extent == BREIT_DATA_EXTENT_EDGES) {
            const BreitSample *bin = sample_at(list, tiling.overlap);
            g_autofree char *message = g_strdup_printf(
                _("This bin overlaps the one on line %u. Remove one of them."), bin[-1].line);
            return refuse(job, bin->line, message);
        }
        job->samples->bins = extent == BREIT_DATA_EXTENT_EDGES ||
                             (!tiling.overlap && sample_at(list, 0)->low >= 0 &&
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

static gboolean check_result(const Job *job, BreitTableY kind)
{
    const GArray *list = job->samples->list;
    gboolean positive = FALSE;
    for (guint i = 0; i < list->len; i++) {
        const BreitSample *sample = sample_at(list, i);
        positive |= sample->y > 0;
        if (job->samples->bins &&
            (sample->low >= sample->high || (i > 0 && sample->x <= sample[-1].x)))
            return refuse(job, sample->line, _("This bin is too narrow to compute with."));
    }
    if (!job->samples->bins && list->len < 2)
        return refuse(job, 0,
                      _("The table has a value at only one energy. It takes two points, or a bin, "
                        "to integrate."));
    if (kind == BREIT_TABLE_Y_RHO && !positive)
        return refuse(job, 0, _("All values are zero, so there is nothing to normalize."));
    return TRUE;
}

gboolean breit_samples_collect(const BreitDataTable *table, const BreitTableMeaning *meaning,
                               BreitSamples *samples, GPtrArray *notes, guint *line, GError **error)
{
    *samples = (BreitSamples){
        .list = g_array_sized_new(FALSE, FALSE, sizeof(BreitSample), table->values->len)};
    *line = 0;
    Job job = {samples, notes, line, error};
    if (!gather(&job, table, meaning))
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
    if (!arrange(&job, table->extent))
        return FALSE;
    merge_repeats(&job);
    if (samples->bins)
        join_bins(&job);
    return check_result(&job, meaning->y_kind);
}
