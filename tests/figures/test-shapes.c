/* The plots of δ functions, poles, self energies and observables, and their lessons' numbers. */
#include "figures/figure-checks.h"

static const BreitSeries *find_kind(const BreitFigure *figure, BreitSeriesKind kind)
{
    for (guint i = 0; i < figure->series->len; i++) {
        const BreitSeries *series = figure->series->pdata[i];
        if (series->kind == kind)
            return series;
    }
    return NULL;
}

static void test_delta(void)
{
    g_autoptr(BreitScene) scene = load_scene("bound-to-resonance", NULL);
    double weight = quantity(scene, "bound-weight");
    g_autoptr(BreitFigure) spectral = build_plot("spectral", scene);
    const BreitSeries *arrow = find_kind(spectral, BREIT_SERIES_SPIKES);
    assert_close(arrow->curve->x[0], 0.7, 1e-12, 0);
    assert_close(arrow->curve->y[0], weight / 0.49, 1e-7, 0);
    g_assert_nonnull(strstr(arrow->label, "0.739"));

    g_autoptr(BreitFigure) integral = build_plot("normalization", scene);
    g_assert_cmpfloat(breit_curve_value_at(find_curve(integral, "scene"), 0.6999), ==, 0);
    assert_close(breit_curve_value_at(find_curve(integral, "scene"), 0.7001), weight, 1e-7, 0);

    assign(scene, "boson.mass=0.85");
    g_autoptr(BreitFigure) melted = build_plot("spectral", scene);
    g_assert_null(find_kind(melted, BREIT_SERIES_SPIKES));
    assign(scene, "boson.pair.g=9");
    g_autoptr(BreitFigure) bound = build_plot("spectral", scene);
    g_assert_cmpfloat(find_kind(bound, BREIT_SERIES_SPIKES)->curve->x[0], <, 0.8);
}

/* The map is brightest at the marked pole, and a lost pole is not marked at all. */
static void test_pole(void)
{
    static const char *const shapes[] = {"boson.shape=running", "boson.shape=dispersive",
                                         "boson.shape=sill", "boson.shape=constant"};
    for (size_t k = 0; k < G_N_ELEMENTS(shapes); k++) {
        g_autoptr(BreitScene) scene = load_scene("rho-pole", shapes[k], NULL);
        g_autoptr(BreitFigure) figure = build_plot("pole", scene);
        const BreitCurve *pole = find_curve(figure, "scene");
        assert_close(pole->x[0], quantity(scene, "pole-mass"), 1e-6, 0);
        assert_close(pole->y[0], -quantity(scene, "pole-width") / 2, 1e-6, 0);

        const BreitMapGrid *grid = figure->map.grid;
        double brightest = breit_map_grid_z_bounds(grid).max;
        for (size_t i = 0; i < grid->nx * grid->ny; i++)
            if (grid->z[i] == brightest)
                g_assert_cmpfloat(
                    hypot(grid->x[i / grid->ny] - pole->x[0], grid->y[i % grid->ny] - pole->y[0]),
                    <, 0.025);
    }

    g_autoptr(BreitScene) scene = load_scene("why-z", "boson.shape=sill", "boson.width=3M", NULL);
    g_autoptr(BreitFigure) lost = build_plot("pole", scene);
    g_assert_cmpuint(find_curve(lost, "scene")->n, ==, 0);
    g_assert_nonnull(strstr(lost->note, "cannot be followed"));
}

static void test_self_energy_and_observable(void)
{
    g_autoptr(BreitScene) scene = load_scene("bound-to-resonance", NULL);
    g_autoptr(BreitFigure) sigma = build_plot("self-energy", scene);
    assert_close(breit_curve_value_at(find_curve(sigma, "real"), 1.1),
                 quantity_at(scene, "sigma-re", 1.21), 0, 1e-3);
    assert_close(breit_curve_value_at(find_curve(sigma, "scene"), 1.1),
                 quantity_at(scene, "sigma-im", 1.21), 0, 1e-3);

    g_autoptr(BreitScene) own = load_scene("own-observable", NULL);
    g_autoptr(BreitFigure) integrand = build_plot("observable", own);
    assert_close(curve_area(find_curve(integrand, "scene"), TRUE), quantity(own, "observable"),
                 3e-3, 0);
}

static void test_captions(void)
{
    static const struct {
        const char *scene, *assignment, *quantity;
        double value, within;
    } claims[] = {
        {"rho-pole", NULL, "pole-mass", 0.762, 5e-4},
        {"rho-pole", NULL, "pole-width", 2 * 0.071, 1e-3},
        {"rho-pole", "boson.width=0.4", "pole-mass", 0.77526 - 0.078, 5e-4},
        {"rho-pole", "boson.width=0.4", "peak-mass", 0.77526 - 0.049, 5e-4},
        {"z-pole", NULL, "pole-mass", 91.1876 - 0.026, 5e-4},
        {"z-pole", "boson.width=4.9904", "pole-mass", 91.1876 - 4 * 0.0256, 5e-4},
        {"why-z", "boson.width=1.9M", "z", 0.05, 1e-10},
    };
    for (size_t i = 0; i < G_N_ELEMENTS(claims); i++) {
        g_autoptr(BreitScene) scene = load_scene(claims[i].scene, claims[i].assignment, NULL);
        assert_close(quantity(scene, claims[i].quantity), claims[i].value, 0, claims[i].within);
    }
}

/* On, next to and far from a threshold; without a coupling; and where there is no answer. */
static void test_every_plot(void)
{
    static const char *const settings[][4] = {
        {"bound-to-resonance", "boson.mass=0.8", "loop.g=0.01"},
        {"bound-to-resonance", "boson.mass=0.8000000001", "view.constant-width=true"},
        {"bound-to-resonance", "boson.mass=0.85", "boson.pair.g=9", "view.constant-width=true"},
        {"bound-to-resonance", "boson.pair.g=0", "observable.formula=1/(s-0.49)"},
        {"bound-to-resonance", "boson.spin=1", "boson.n=1", "hvp.epsilon=0.02"},
        {"bound-to-resonance", "boson.mass=1e-6", "view.energy-axis=s-over-m2"},
        {"bound-to-resonance", "boson.pair.m1=0", "boson.pair.m2=0"},
        {"why-z", "boson.width=2.2M", "observable.formula=s"},
        {"why-z", "boson.width=1e-12M", "observable.formula=ln(1-s)"},
        {"z-prime", "boson.shape=constant", "plot.pole.x-min=-1", "plot.pole.y-scale=log"},
    };
    size_t count;
    const BreitPlot *plots = breit_plots(&count);
    for (size_t k = 0; k < G_N_ELEMENTS(settings); k++) {
        const char *const *row = settings[k];
        g_autoptr(BreitScene) scene = load_scene(row[0], row[1], row[2], row[3], NULL);
        for (size_t i = 0; i < count; i++) {
            if ((plots[i].groups & 1U << BREIT_GROUP_CHANNEL) == 0)
                continue;
            g_autoptr(BreitFigure) figure = breit_plot_build(&plots[i], scene, NULL, NULL, NULL);
            g_autofree char *context = g_strdup_printf("%s with %s", plots[i].name, row[1]);
            assert_presentable(figure, context);
        }
    }
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/shapes/delta", test_delta);
    g_test_add_func("/shapes/pole", test_pole);
    g_test_add_func("/shapes/self-energy-and-observable", test_self_energy_and_observable);
    g_test_add_func("/shapes/captions", test_captions);
    g_test_add_func("/shapes/every-plot", test_every_plot);
    return g_test_run();
}
