#include "physics/loop/loop.h"

#include "physics/loop/loop-kernel.h"
#include "physics/loop/loop-setup.h"

#include <glib/gi18n.h>
#include <math.h>

BreitLoop breit_loop_narrowed(const BreitLoop *loop)
{
    BreitLoop narrow = *loop;
    narrow.boson = breit_line_narrowed(&loop->boson);
    narrow.fermion = breit_line_narrowed(&loop->fermion);
    narrow.goldstone = breit_line_narrowed(&loop->goldstone);
    return narrow;
}

gboolean breit_loop_amu(const BreitLoop *loop, double tolerance, BreitLoopResult *result,
                        GError **error)
{
    g_autoptr(BreitLoopSetup) setup = breit_loop_setup_new(loop, tolerance, error);
    if (setup == NULL)
        return FALSE;

    *result = (BreitLoopResult){0};
    for (BreitTerm term = 0; term < BREIT_TERM_COUNT; term++) {
        if (!breit_term_exists(loop, term))
            continue;
        result->terms[term] = breit_term_value(&setup->measures, term);
        result->total = breit_estimate_sum(result->total, result->terms[term]);
    }
    if (isfinite(result->total.value) && isfinite(result->total.error))
        return TRUE;
    return breit_loop_refuse_scales(error);
}

/* With couplings of order 1; a power of two keeps g² = g5² exact. */
static BreitLoop rescaled(const BreitLoop *loop)
{
    BreitLoop scaled = *loop;
    double size = fmax(fabs(loop->g), fabs(loop->g5));
    scaled.g = size > 0 ? ldexp(loop->g, -ilogb(size)) : 1;
    scaled.g5 = size > 0 ? ldexp(loop->g5, -ilogb(size)) : 0;
    return scaled;
}

static gboolean find_denominator(const BreitLoop *loop, double tolerance,
                                 BreitEstimate *denominator, GError **error)
{
    BreitLoop narrow = breit_loop_narrowed(loop);
    BreitLoopResult without;
    if (!breit_loop_amu(&narrow, tolerance, &without, error))
        return FALSE;
    *denominator = without.total;
    if (fabs(without.total.value) > without.total.error)
        return TRUE;
    g_set_error_literal(error, BREIT_PHYSICS_ERROR, BREIT_PHYSICS_ERROR_SINGULAR,
                        _("Without widths the loop’s terms cancel to zero, so there is no ratio. "
                          "Use the value itself, or change g or g₅."));
    return FALSE;
}

gboolean breit_loop_ratio(const BreitLoop *loop, double tolerance, BreitEstimate *ratio,
                          GError **error)
{
    BreitLoop broad = rescaled(loop);
    BreitLoopResult with;
    BreitEstimate without;
    if (!breit_loop_amu(&broad, tolerance, &with, error) ||
        !find_denominator(&broad, tolerance, &without, error))
        return FALSE;
    *ratio = breit_estimate_ratio(with.total, without);
    return TRUE;
}

void breit_loop_ratio_over_widths(const BreitLoop *loop, double tolerance, size_t count,
                                  const double *widths, BreitEstimate *ratios)
{
    BreitLoop broad = rescaled(loop);
    BreitEstimate without;
    gboolean exists = find_denominator(&broad, tolerance, &without, NULL);

    breit_loop_amu_over_widths(&broad, tolerance, count, widths, ratios);
    for (size_t i = 0; i < count; i++)
        ratios[i] = exists ? breit_estimate_ratio(ratios[i], without) : (BreitEstimate){NAN, NAN};
}
