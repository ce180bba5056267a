/* Tables as cross sections and as spectral functions. */

#include "paper.h"
#include "physics/hadrons/cross-section.h"
#include "physics/hadrons/hvp.h"
#include "physics/measured/table-digest.h"
#include "support/examples.h"

#include <gsl/gsl_errno.h>
#include <gsl/gsl_integration.h>

static const double X[] = {0.3, 0.45, 0.7, 0.78, 1.2};
static const double LOW[] = {0.29, 0.4, 0.6, 0.75, 1.0};
static const double HIGH[] = {0.4, 0.5, 0.75, 0.8, 1.4};
static const double Y[] = {2, 10, 40, 25, 1};
static const double Y_ERROR[] = {0.2, 1, 4, 2.5, 0.1};

/* kind runs through points and bins, in √s and in s. */
static BreitTable small_table(int kind, BreitTableY y_kind)
{
    gboolean bins = kind / 2 % 2;
    return (BreitTable){kind % 2,           y_kind, G_N_ELEMENTS(X),   X, bins ? LOW : NULL,
                        bins ? HIGH : NULL, .y = Y, .y_error = Y_ERROR};
}

typedef struct {
    const BreitTable *table;
    PaperFunction f;
    gconstpointer data;
} Product;

static double product(double s, void *data)
{
    const Product *p = data;
    return breit_table_value(p->table, s) * (p->f != NULL ? p->f(s, p->data) : 1);
}

/* ∫y f ds piece by piece; with a pole, P∫y/(s − pole) ds. */
static double by_gsl(const BreitTable *table, PaperFunction f, gconstpointer data,
                     const double *pole)
{
    gsl_set_error_handler_off();
    gsl_integration_workspace *workspace = gsl_integration_workspace_alloc(200);
    gsl_function function = {product, &(Product){table, f, data}};
    double sum = 0;
    for (size_t i = 0; i < table->count - (table->low == NULL); i++) {
        double from = breit_table_s(table, table->low != NULL ? table->low[i] : table->x[i]);
        double to = breit_table_s(table, table->low != NULL ? table->high[i] : table->x[i + 1]);
        double part, error, inside = 1e-15;
        if (pole != NULL)
            gsl_integration_qawc(&function, from + inside, to - inside, *pole, 0, 1e-11, 200,
                                 workspace, &part, &error);
        else
            gsl_integration_qag(&function, from, to, 0, 1e-12, 200, GSL_INTEG_GAUSS31, workspace,
                                &part, &error);
        sum += part;
    }
    gsl_integration_workspace_free(workspace);
    return sum;
}

static double master_kernel(double s, gconstpointer data)
{
    const BreitHvp *hvp = data;
    double change = breit_hvp_relative_change(
        hvp->epsilon, s, breit_constant_width_propagator(0.8, 0.01, s), BREIT_SHIFT_WHOLE);
    return breit_hvp_weight(hvp, s) * breit_cross_section_unit(hvp->data->y_kind, s) *
           (hvp->epsilon != 0 ? change : 1);
}

static void test_master_integral(void)
{
    for (int kind = 0; kind < 12; kind++) {
        BreitTable table = small_table(kind, kind / 4);
        BreitHvp hvp = {.sqrt_s_max = INFINITY,
                        .data = &table,
                        .propagator = BREIT_PROPAGATOR_CONSTANT_WIDTH,
                        .with_data_errors = TRUE};
        BreitHvpResult result;
        BreitEstimate spacelike;
        g_assert_true(breit_hvp_standard(&hvp, PRECISE, &result, NULL));
        g_assert_true(breit_hvp_spacelike(&hvp, PRECISE, &spacelike, NULL));
        assert_close(result.amu.value, by_gsl(&table, master_kernel, &hvp, NULL), 0,
                     result.amu.error);
        g_assert_cmpfloat(result.amu.error, <, 1e-9 * result.amu.value);
        assert_covers(spacelike, result.amu);
        assert_close(result.correlated_error, result.amu.value / 10, 1e-12, 0);

        double running[2];
        BreitHvpResult part;
        breit_hvp_running_integral(&hvp, 2, (double[]){0.77, 5}, running);
        g_assert_true(breit_hvp_standard(&(BreitHvp){.sqrt_s_max = 0.77, .data = &table}, PRECISE,
                                         &part, NULL));
        assert_close(running[0], part.amu.value, 1e-6, 0);
        assert_close(running[1], result.amu.value, 1e-6, 0);

        hvp.epsilon = 0.02;
        BreitLine boson = two_channel_boson();
        boson.width = 0.01;
        for (int draft = 0; draft < 2; draft++) {
            g_assert_true(breit_hvp_shift(&hvp, &boson, draft ? DRAFT : PRECISE, &result, NULL));
            assert_close(result.amu.value, by_gsl(&table, master_kernel, &hvp, NULL), 1e-12,
                         result.amu.error);
        }
    }
}

/* The integral is linear in the rows, so moving one by its error gives that row's share. */
static void test_uncorrelated_error(void)
{
    for (int kind = 0; kind < 4; kind++) {
        BreitTable table = small_table(kind, BREIT_TABLE_Y_SIGMA);
        BreitHvp hvp = {
            .sqrt_s_min = 0.42, .sqrt_s_max = 1.05, .data = &table, .with_data_errors = TRUE};
        BreitHvpResult central, moved;
        g_assert_true(breit_hvp_standard(&hvp, PRECISE, &central, NULL));
        double expected = 0;
        for (size_t row = 0; row < table.count; row++) {
            double y[G_N_ELEMENTS(Y)];
            memcpy(y, Y, sizeof y);
            y[row] += Y_ERROR[row];
            table.y = y;
            g_assert_true(breit_hvp_standard(&hvp, PRECISE, &moved, NULL));
            expected = hypot(expected, moved.amu.value - central.amu.value);
            table.y = Y;
        }
        assert_close(central.uncorrelated_error, expected, 1e-10, 0);
    }
}

static double narrow_amu(double s, gconstpointer loop)
{
    return paper_amu_narrow(loop, s).value;
}

static void test_spectrum(void)
{
    for (int kind = 0; kind < 6; kind++) {
        BreitTable table = kind < 4 ? small_table(kind, BREIT_TABLE_Y_RHO)
                                    : small_table(2 * kind, BREIT_TABLE_Y_PER_MASS);
        BreitLoop loop = muon_loop(narrow_line(BREIT_SPIN_ONE, 0.7), 1, 0.5);
        loop.boson.measured = &table;
        double area = by_gsl(&table, NULL, NULL, NULL);
        g_autoptr(BreitSpectrum) spectrum = breit_spectrum_new(&loop.boson, PRECISE, NULL);
        g_autoptr(BreitPropagator) propagator = breit_propagator_new(spectrum, 100);
        BreitEstimate norm;
        assert_close(breit_spectrum_z(spectrum).value, 1 / area, 1e-13, 0);
        g_assert_true(breit_spectrum_norm(spectrum, &norm, NULL));
        assert_close(norm.value, 1, 1e-12, 0);
        assert_close(amu_of(&loop, PRECISE).value, by_gsl(&table, narrow_amu, &loop, NULL) / area,
                     1e-10, 0);

        const double points[] = {-50, -0.01, 0, 1e-12, 0.05, 0.33, 0.55, 0.61, 0.9, 100};
        BreitPropagatorValue value;
        for (size_t i = 0; i < G_N_ELEMENTS(points); i++) {
            g_assert_true(breit_propagator_at(propagator, points[i], &value, NULL));
            assert_close(value.re.value, -by_gsl(&table, NULL, NULL, &points[i]) / area, 1e-10, 0);
        }
        double start = breit_spectrum_threshold(spectrum);
        g_assert_false(breit_propagator_at(propagator, start, &value, NULL));
    }
}

/* A model sampled finely gives the model's own results, in every loop and in the shift. */
static void test_sampled_model(void)
{
    BreitLoop model = fully_broad_loop();
    BreitLine z_prime = two_channel_boson();
    BreitLine *lines[] = {&model.boson, &model.fermion, &z_prime}, sampled[3];
    const size_t rows = 6000;
    g_autofree double *x = g_new(double, 3 * rows), *y = g_new(double, 3 * rows);
    BreitTable tables[3];

    for (size_t k = 0; k < 3; k++) {
        lines[k]->convergence_index = 6;
        g_autoptr(BreitSpectrum) spectrum = breit_spectrum_new(lines[k], PRECISE, NULL);
        for (size_t i = k * rows; i < (k + 1) * rows; i++) {
            x[i] = sqrt(breit_spectrum_threshold(spectrum)) *
                   pow(400, (double)(i % rows) / (double)rows);
            y[i] = 7 * breit_spectrum_rho(spectrum, x[i] * x[i]);
        }
        tables[k] = (BreitTable){BREIT_TABLE_X_SQRT_S, BREIT_TABLE_Y_RHO, rows, x + k * rows,
                                 .y = y + k * rows};
        sampled[k] = *lines[k];
        sampled[k].measured = &tables[k];
    }
    BreitLoop measured = model;
    measured.boson = sampled[0];
    measured.fermion = sampled[1];
    assert_close(amu_of(&measured, PRECISE).value, amu_of(&model, PRECISE).value, 2e-5, 0);
    assert_covers(amu_of(&measured, DRAFT), amu_of(&measured, PRECISE));

    BreitHvp hvp = {.sqrt_s_max = 1.8, .epsilon = 0.02};
    BreitHvpResult from_model, from_table;
    g_assert_true(breit_hvp_shift(&hvp, &z_prime, PRECISE, &from_model, NULL));
    g_assert_true(breit_hvp_shift(&hvp, &sampled[2], DRAFT, &from_table, NULL));
    assert_close(from_table.amu.value, from_model.amu.value, 1e-4, 0);
}

enum {
    ROUGH_ROWS = 5000,
};

/* Noise on uneven rows from s = 0 on, with gaps between the bins. `columns` has room for four. */
static BreitTable rough_table(GRand *rand, int kind, double *columns)
{
    double *x = columns, *low = x + ROUGH_ROWS, *high = low + ROUGH_ROWS, *y = high + ROUGH_ROWS;
    gboolean bins = kind / 2 % 2;
    double end = 0;

    for (size_t i = 0; i < ROUGH_ROWS; i++) {
        double step = 4e-4 * exp(g_rand_double_range(rand, -6, i % 700 < 350 ? 2 : -1));
        x[i] = low[i] = end;
        high[i] = end + (i % 5 ? step : step / 2);
        y[i] = i > 0 ? g_rand_double_range(rand, 0, 100) : 0;
        end += step;
    }
    return (BreitTable){kind % 2,          BREIT_TABLE_Y_SIGMA, ROUGH_ROWS, x,
                        bins ? low : NULL, bins ? high : NULL,  .y = y};
}

static void assert_same_integrals(const BreitTable *rows, const BreitTable *digested, GRand *rand)
{
    const BreitTable *tables[] = {rows, digested};
    BreitLine boson = two_channel_boson();
    boson.width = boson.mass * pow(10, g_rand_double_range(rand, -9, 0));
    double from = g_rand_double_range(rand, 0, 0.5), running[2][3];
    BreitHvpResult standard[2], shift[2];
    BreitEstimate amu[2];

    for (size_t i = 0; i < 2; i++) {
        BreitHvp hvp = {from, INFINITY, tables[i], .epsilon = 0.02};
        g_assert_true(breit_hvp_standard(&hvp, PRECISE, &standard[i], NULL));
        g_assert_true(breit_hvp_shift(&hvp, &boson, PRECISE, &shift[i], NULL));
        breit_hvp_running_integral(&hvp, 3, (double[]){0.55, 0.77, 9}, running[i]);

        BreitLoop loop = muon_loop(narrow_line(BREIT_SPIN_ONE, 0.7), 1, 0);
        loop.boson.measured = tables[i];
        amu[i] = amu_of(&loop, PRECISE);
    }
    assert_close(standard[1].amu.value, standard[0].amu.value, 1e-13, 0);
    assert_close(shift[1].amu.value, shift[0].amu.value, 0, shift[1].amu.error / 10);
    assert_close(amu[1].value, amu[0].value, 1e-13, 0);
    for (size_t k = 0; k < 3; k++)
        assert_close(running[1][k], running[0][k], 1e-11, 0);
}

static void test_digest(void)
{
    g_autoptr(GRand) rand = g_rand_new_with_seed(1);
    g_autofree double *columns = g_new(double, (size_t)4 * ROUGH_ROWS);

    for (int kind = 0; kind < 24; kind++) {
        BreitTable rows = rough_table(rand, kind, columns), digested = rows;
        g_autoptr(BreitTableDigest) digest = breit_table_digest_new(&rows);
        digested.digest = digest;
        assert_same_integrals(&rows, &digested, rand);
    }
}

static void test_digest_of_a_mass_spectrum(void)
{
    g_autoptr(GRand) rand = g_rand_new_with_seed(1);
    g_autofree double *columns = g_new(double, (size_t)4 * ROUGH_ROWS);
    BreitTable table = rough_table(rand, 0, columns);
    table.y_kind = BREIT_TABLE_Y_PER_MASS;
    g_autoptr(BreitTableDigest) digest = breit_table_digest_new(&table);

    /* A vector's Goldstone term would diverge, since the table starts at m = 0. */
    BreitLoop loop = muon_loop(narrow_line(BREIT_SPIN_ZERO, 0.7), 1, 0.5);
    loop.boson.measured = &table;

    double from_rows = amu_of(&loop, PRECISE).value;
    table.digest = digest;
    assert_close(amu_of(&loop, PRECISE).value, from_rows, 1e-10, 0);
}

/* With a digest of other values, the integral follows the digest: most rows are never read. */
static void test_digest_stands_for_the_rows(void)
{
    g_autoptr(GRand) rand = g_rand_new_with_seed(1);
    g_autofree double *columns = g_new(double, (size_t)4 * ROUGH_ROWS);
    g_autofree double *zeros = g_new0(double, ROUGH_ROWS);
    BreitTable table = rough_table(rand, 0, columns);
    g_autoptr(BreitTableDigest) digest = breit_table_digest_new(&table);
    BreitHvp hvp = {.sqrt_s_min = 0.3, .sqrt_s_max = INFINITY, .data = &table};
    BreitHvpResult whole, from_digest;

    g_assert_true(breit_hvp_standard(&hvp, DRAFT, &whole, NULL));
    table.y = zeros;
    table.digest = digest;
    g_assert_true(breit_hvp_standard(&hvp, DRAFT, &from_digest, NULL));
    g_assert_cmpfloat(from_digest.amu.value, >, 0.8 * whole.amu.value);
}

static void test_negative_spectrum(void)
{
    BreitTable table = small_table(0, BREIT_TABLE_Y_RHO);
    table.y = (double[]){1, 2, -1, 2, 1};
    BreitLine line = narrow_line(BREIT_SPIN_ONE, 1);
    line.measured = &table;
    g_autoptr(GError) error = NULL;
    g_assert_null(breit_spectrum_new(&line, PRECISE, &error));
    g_assert_nonnull(strstr(error->message, "negative at √s = 0.7 GeV"));
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/measured/master-integral", test_master_integral);
    g_test_add_func("/measured/uncorrelated-error", test_uncorrelated_error);
    g_test_add_func("/measured/spectrum", test_spectrum);
    g_test_add_func("/measured/sampled-model", test_sampled_model);
    g_test_add_func("/measured/digest", test_digest);
    g_test_add_func("/measured/digest-of-a-mass-spectrum", test_digest_of_a_mass_spectrum);
    g_test_add_func("/measured/digest-stands-for-the-rows", test_digest_stands_for_the_rows);
    g_test_add_func("/measured/negative-spectrum", test_negative_spectrum);
    return g_test_run();
}
