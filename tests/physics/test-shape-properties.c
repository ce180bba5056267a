/* Random bosons of every shape, with barriers, and with widths that follow from couplings. */

#include "paper-shape.h"
#include "physics/convolution.h"
#include "physics/pole.h"
#include "property.h"
#include "random-scene.h"
#include "support/examples.h"

static const char *const channel_names[] = {"boson.a", "boson.b", "boson.c", "boson.d"};

/* Couplings that would give about this width far above the threshold, which may now be closed. */
static void couple(GRand *rand, const BreitLine *line, BreitChannel *channel)
{
    double sum = channel->m1 + channel->m2;
    if (sum > 0 && one_in(rand, 3)) {
        double closing = one_in(rand, 10) ? 0 : log_uniform(rand, one_in(rand, 3) ? 1e-9 : 1e-2, 3);
        channel->m1 *= line->mass * (1 + closing) / sum;
        channel->m2 *= line->mass * (1 + closing) / sum;
    }
    if (!one_in(rand, 6)) {
        channel->threshold_power = breit_channel_natural_power(line->spin);
        channel->radius = 0;
    }
    gboolean scalars = channel->type == BREIT_CHANNEL_SCALARS;
    double ratio = one_in(rand, 2) ? log_uniform(rand, 0.05, one_in(rand, 4) ? 3e3 : 3)
                                   : line->width / line->mass;
    double size = sqrt(25 * ratio) * (scalars && line->spin == BREIT_SPIN_ZERO ? line->mass : 1);
    channel->g = size * (scalars ? 1 : sqrt((1 + channel->chirality) / 2));
    channel->g5 = scalars ? 0 : size * sqrt((1 - channel->chirality) / 2);
}

static BreitLine random_shaped_line(GRand *rand, BreitSpin spin)
{
    BreitLine line = random_line(rand, spin, TRUE);
    line.shape = one_in(rand, 2) ? BREIT_SHAPE_DISPERSIVE : g_rand_int_range(rand, 0, 4);
    line.width_from_couplings = one_in(rand, 2);
    line.channel_count = MIN(line.channel_count, G_N_ELEMENTS(channel_names));
    for (size_t i = 0; i < line.channel_count; i++) {
        BreitChannel *channel = &line.channels[i];
        channel->name = channel_names[i];
        if (one_in(rand, 3)) {
            channel->threshold_power = one_in(rand, 2) ? 3 : 5;
            channel->radius = log_uniform(rand, 0.01, 30) / line.mass;
        }
        if (line.width_from_couplings)
            couple(rand, &line, channel);
    }
    return line;
}

/* Within rounding of a threshold, it is not even known on which side the mass lies. */
static gboolean is_on_threshold(const BreitLine *line)
{
    for (size_t i = 0; i < line->channel_count; i++)
        if (fabs(line->channels[i].m1 + line->channels[i].m2 - line->mass) < 1e-14 * line->mass)
            return TRUE;
    return FALSE;
}

static gboolean has_closed_fault(const BreitLine *line)
{
    size_t closed = 0, odd = 0;
    for (size_t i = 0; i < line->channel_count; i++) {
        const BreitChannel *channel = &line->channels[i];
        int natural = line->spin == BREIT_SPIN_ONE ? 3 : 1;
        if (channel->m1 + channel->m2 < line->mass * (1 - 1e-15))
            continue;
        closed++;
        odd += channel->type == BREIT_CHANNEL_SCALARS &&
               (channel->threshold_power != natural || (natural == 3 && channel->radius > 0));
    }
    if (!line->width_from_couplings)
        return closed > 0;
    return line->shape == BREIT_SHAPE_DISPERSIVE ? odd > 0 : closed == line->channel_count;
}

static gboolean has_fault(const BreitLine *line, int code)
{
    if (code == BREIT_PHYSICS_ERROR_CLOSED_CHANNEL)
        return has_closed_fault(line);
    double width = breit_line_width(line) / line->mass;
    double largest = line->shape == BREIT_SHAPE_DISPERSIVE ? 1e4 : 4;
    if (code == BREIT_PHYSICS_ERROR_INVALID && (width > largest || (width > 0 && width < 1e-30)))
        return TRUE;

    g_autoptr(PaperShape) paper = paper_shape_new(line);
    long double mass_squared = (long double)line->mass * line->mass;
    switch (code) {
    case BREIT_PHYSICS_ERROR_NOT_NORMALIZABLE:
        return line->shape == BREIT_SHAPE_RUNNING && fabs(paper_shape_growth(paper) - 1) < 1e-6;
    case BREIT_PHYSICS_ERROR_DIVERGENT:
        return line->shape == BREIT_SHAPE_DISPERSIVE && paper_shape_growth(paper) > 1 - 1e-6;
    case BREIT_PHYSICS_ERROR_GHOST:
        return !line->width_from_couplings && paper_shape_z(paper).value < 1e-6;
    case BREIT_PHYSICS_ERROR_TACHYON:
        /* A massless S wave's pole may lie closer to s = 0 than any number. */
        return paper_shape_rho(paper, 1e-80 * (double)mass_squared).value >
                   0.1 * paper_shape_rho(paper, 1e-60 * (double)mass_squared).value ||
               creall(paper_shape_inverse(paper, -mass_squared)) > -1e-6 * mass_squared;
    default: {
        /* A tail that has not settled at 1e64 M² is refused as too far out. */
        double rho[4], at[] = {1e60, 1e61, 1e80, 1e81};
        for (size_t i = 0; i < G_N_ELEMENTS(at); i++)
            rho[i] = paper_shape_rho(paper, at[i] * (double)mass_squared).value;
        return !(fabs(log(rho[1] / rho[0]) - log(rho[3] / rho[2])) < 1e-9);
    }
    }
}

/* Each cure on offer must take its own fault away. */
static void assert_cures_work(const BreitLine *line, const GError *error)
{
    const BreitFixValue *fix;
    gboolean by_trial = error->code != BREIT_PHYSICS_ERROR_CLOSED_CHANNEL;
    for (size_t i = 0; by_trial && (fix = breit_physics_error_fix(error, i)) != NULL; i++) {
        BreitLine cured = *line;
        BreitChannel *channel = &cured.channels[0];
        for (size_t k = 0; k < line->channel_count; k++)
            channel = g_str_equal(fix->subject, channel_names[k]) ? &cured.channels[k] : channel;
        if (fix->target == BREIT_FIX_INDEX)
            cured.convergence_index = (int)fix->value;
        else if (fix->target == BREIT_FIX_WIDTH)
            cured.width = fix->value * line->mass;
        else if (fix->target == BREIT_FIX_RADIUS)
            channel->radius = fix->value;
        else
            *(fix->target == BREIT_FIX_G ? &channel->g : &channel->g5) = fix->value;
        g_autoptr(GError) left = NULL;
        breit_spectrum_free(breit_spectrum_new(&cured, PRECISE, &left));
        g_assert_true(left == NULL || left->code != error->code);
    }
}

static double spacelike_kernel(double s, gpointer q2)
{
    return -1 / (s + *(double *)q2);
}

static void check_delta(const BreitSpectrum *spectrum, const PaperShape *paper)
{
    const BreitLine *line = breit_spectrum_line(spectrum);
    BreitDelta delta = breit_spectrum_delta(spectrum);
    long double mass_squared = (long double)line->mass * line->mass;
    long double threshold = paper_shape_threshold(paper);
    if (line->shape != BREIT_SHAPE_DISPERSIVE || delta.weight.value == 0) {
        g_assert_cmpfloat(delta.weight.value, ==, 0);
        if (line->shape == BREIT_SHAPE_DISPERSIVE)
            g_assert_cmpfloat(creall(paper_shape_inverse(paper, threshold - mass_squared)), <,
                              1e-7 * mass_squared);
        return;
    }

    long double s = (long double)delta.mass.value * delta.mass.value;
    if (threshold - s < 1e-13 * threshold)
        return;
    for (int i = 0; i < 4; i++)
        s -= creall(paper_shape_inverse(paper, s - mass_squared)) / paper_shape_slope(paper, s);
    assert_covers(delta.mass, ((BreitEstimate){(double)sqrtl(s), DBL_EPSILON * delta.mass.value}));
    assert_covers(delta.weight,
                  ((BreitEstimate){(double)(1 / paper_shape_slope(paper, s)), DBL_EPSILON}));
}

static void check_values(const BreitSpectrum *spectrum, const PaperShape *paper, double s,
                         double q2)
{
    const BreitLine *line = breit_spectrum_line(spectrum);
    if (!is_on_threshold(line) || line->shape != BREIT_SHAPE_DISPERSIVE) {
        if (breit_spectrum_check_z(spectrum, NULL))
            assert_covers(breit_spectrum_z(spectrum), paper_shape_z(paper));
        else
            g_assert_cmpfloat(1 / paper_shape_z(paper).value, <, 1e-6);
        check_delta(spectrum, paper);
    }

    BreitEstimate rho, integral, spacelike = paper_shape_spacelike(paper, q2);
    if (breit_spectrum_rho_estimate(spectrum, s, &rho, NULL))
        assert_covers(rho, paper_shape_rho(paper, s));

    g_autoptr(BreitPropagator) propagator = breit_propagator_new(spectrum, q2);
    g_autoptr(GError) error = NULL;
    BreitPropagatorValue value;
    g_assert_true(breit_propagator_at(propagator, -q2, &value, NULL));
    breit_spectrum_convolve(spectrum, spacelike_kernel, &q2, &integral, &error);
    g_assert_no_error(error);
    note_reference(spacelike.error, fabs(spacelike.value));
    assert_covers(value.re, spacelike);
    assert_covers(integral, spacelike);
}

static void check_line(GRand *rand)
{
    BreitLine line = random_shaped_line(rand, g_rand_int_range(rand, 0, 2));
    g_autoptr(GError) error = NULL;
    g_autoptr(BreitSpectrum) precise = breit_spectrum_new(&line, PRECISE, &error);
    if (precise == NULL) {
        g_assert_true(has_fault(&line, error->code));
        assert_cures_work(&line, error);
        return;
    }

    BreitEstimate norm;
    g_assert_true(breit_spectrum_norm(precise, &norm, NULL));
    assert_close(norm.value, 1, 0, fmin(1e-9, norm.error));
    assert_close(breit_spectrum_continuum_weight(precise).value +
                     breit_spectrum_delta(precise).weight.value,
                 1, 0, 1e-9);

    double mass_squared = line.mass * line.mass, q2 = mass_squared * log_uniform(rand, 1e-3, 1e6);
    double origin = one_in(rand, 2) ? mass_squared : breit_channel_threshold(&line.channels[0]);
    double s = origin + random_sign(rand) * mass_squared * log_uniform(rand, 1e-12, 1e4);
    g_autoptr(PaperShape) paper = paper_shape_new(&line);
    g_autoptr(BreitSpectrum) draft = breit_spectrum_new(&line, DRAFT, NULL);
    g_assert_nonnull(draft);
    check_values(precise, paper, s, q2);
    check_values(draft, paper, s, q2);
}

/*
 * Follows the pole in small fixed steps by the secant method. FALSE where it comes to the real
 * axis, where a step is too long to be sure of the root, or where it turns a corner, as it does on
 * meeting another root.
 */
static gboolean track_pole(const BreitSpectrum *spectrum, double complex *detuning)
{
    const int steps = 1500;
    double mass = breit_spectrum_line(spectrum)->mass, mass_squared = mass * mass;
    double complex at = 0, last_move = 0;
    for (int i = 0; i <= steps; i++) {
        double lambda = pow(1e-9, pow(1 - (double)i / steps, 2));
        double complex before = at, previous = at, at_previous = 0;
        for (int k = 0; k < 30; k++) {
            double complex sigma =
                breit_spectrum_inverse_continued(spectrum, mass_squared + at) - at;
            double complex value = at + lambda * sigma;
            double complex step =
                k == 0 ? value / 8 : value * (at - previous) / (value - at_previous);
            previous = at;
            at_previous = value;
            if (!(cabs(step) > 1e-9 * cabs(at)))
                break;
            at -= step;
        }
        gboolean leaps =
            cabs(at - before) > 0.05 * cabs(at) || fabs(cimag(at - before)) > 0.1 * fabs(cimag(at));
        gboolean turns =
            cabs(at - before) > 1e-4 * cabs(at) && fabs(carg((at - before) / last_move)) > G_PI / 6;
        if (!(cimag(at) < -1e-7 * cabs(at)) || (i > 0 && (leaps || turns)))
            return FALSE;
        last_move = at - before;
    }
    *detuning = at;
    return TRUE;
}

static void check_pole(GRand *rand)
{
    BreitLine line = random_shaped_line(rand, g_rand_int_range(rand, 0, 2));
    g_autoptr(BreitSpectrum) spectrum = breit_spectrum_new(&line, PRECISE, NULL);
    if (spectrum == NULL || breit_line_width(&line) == 0 || is_on_threshold(&line))
        return;
    BreitPole pole, draft_pole;
    double complex tracked;
    gboolean found = breit_spectrum_pole(spectrum, &pole, NULL);
    if (breit_line_width(&line) > 1e-3 * line.mass && track_pole(spectrum, &tracked)) {
        g_assert_true(found);
        double complex root = pole.mass.value - I * pole.width.value / 2;
        assert_close(cabs(root * root - line.mass * line.mass - tracked), 0, 0,
                     1e-4 * cabs(tracked));
    }
    if (!found)
        return;

    /* The secant method on the independent Σ, from the pole as found. */
    g_autoptr(PaperShape) paper = paper_shape_new(&line);
    Complex root = pole.mass.value - I * (long double)pole.width.value / 2;
    Complex at = (root - line.mass) * (root + line.mass);
    for (int i = 0; i < 3; i++) {
        long double nudge = 1e-7L * cabsl(at);
        Complex value = paper_shape_inverse(paper, at);
        at -= value * nudge / (paper_shape_inverse(paper, at + nudge) - value);
    }
    root = csqrtl((long double)line.mass * line.mass + at);
    BreitEstimate mass = {(double)creall(root), DBL_EPSILON * line.mass};
    BreitEstimate width = {(double)(-2 * cimagl(root)), 4 * DBL_EPSILON * pole.width.value};
    assert_covers(pole.mass, mass);
    assert_covers(pole.width, width);

    g_autoptr(BreitSpectrum) draft = breit_spectrum_new(&line, DRAFT, NULL);
    if (breit_spectrum_pole(draft, &draft_pole, NULL)) {
        assert_covers(draft_pole.mass, mass);
        assert_covers(draft_pole.width, width);
    }
}

static double narrow_amu(double s, gpointer loop)
{
    return paper_amu_narrow(loop, s).value;
}

static void check_loop(GRand *rand)
{
    BreitLoop loop = random_loop(rand);
    loop.boson = random_shaped_line(rand, loop.boson.spin);
    gboolean neutral = one_in(rand, 8);
    if (neutral)
        loop = muon_loop(loop.boson, loop.g, loop.g5);
    BreitLoopResult precise, finer;
    if (!breit_loop_amu(&loop, PRECISE, &precise, NULL))
        return;
    assert_covers(amu_of(&loop, DRAFT), precise.total);
    g_assert_true(breit_loop_amu(&loop, PRECISE / 30, &finer, NULL));
    assert_covers(finer.total, precise.total);

    /* Eq. (amu_rho), with the narrow result as printed. */
    g_autoptr(BreitSpectrum) spectrum = breit_spectrum_new(&loop.boson, 1e-7, NULL);
    BreitEstimate convolved;
    if (neutral && breit_spectrum_convolve(spectrum, narrow_amu, &loop, &convolved, NULL))
        assert_covers(precise.total, convolved);
}

static void check_shift(GRand *rand)
{
    BreitLine line = random_shaped_line(rand, BREIT_SPIN_ONE);
    double factor = g_rand_double_range(rand, 0.2, 2.5) / line.mass;
    line.mass *= factor;
    line.width *= factor;
    for (size_t i = 0; i < line.channel_count; i++) {
        line.channels[i].m1 *= factor;
        line.channels[i].m2 *= factor;
        line.channels[i].radius /= factor;
    }
    BreitHvp hvp = {.sqrt_s_max = 1.8, .epsilon = random_sign(rand) * log_uniform(rand, 1e-4, 0.1)};
    BreitHvpResult precise, draft;
    if (!breit_hvp_shift(&hvp, &line, PRECISE, &precise, NULL))
        return;
    g_assert_true(breit_hvp_shift(&hvp, &line, DRAFT, &draft, NULL));
    assert_covers(draft.amu, precise.amu);
}

/* A high n, a bare particle far out in the tail, a cure on the brink, and a zero of Re 1/Δ within
 * rounding of a threshold. */
static const guint32 line_seeds[] = {844, 1174, 2148, 3704, 4604};

/* A closed channel just above the mass, a pole that crosses a cut, and one that meets another. */
static const guint32 pole_seeds[] = {991, 2331, 3011, 11760};

int main(int argc, char **argv)
{
    static const Property properties[] = {
        {"/properties/shapes/line", check_line, 1, line_seeds, G_N_ELEMENTS(line_seeds)},
        {"/properties/shapes/pole", check_pole, 2, pole_seeds, G_N_ELEMENTS(pole_seeds)},
        {"/properties/shapes/loop", check_loop, 2, NULL, 0},
        {"/properties/shapes/shift", check_shift, 2, NULL, 0},
    };
    return run_properties(argc, argv, G_N_ELEMENTS(properties), properties);
}
