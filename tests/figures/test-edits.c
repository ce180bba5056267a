/* What a scene says about a figure's looks, and what it draws on it. */
#include "figures/figure-checks.h"

#include "figures/drawings.h"
#include "figures/export/export.h"
#include "figures/plot-settings.h"
#include "plot/text/markup.h"
#include "support/assert-message.h"
#include "support/scratch.h"

static char *write_file(const char *name, const char *text)
{
    char *path = g_build_filename(scratch_folder(), name, NULL);
    g_assert_true(g_file_set_contents(path, text, -1, NULL));
    return path;
}

static void assert_reads(const char *markup, const char *expected)
{
    g_autofree char *text = breit_markup_to_text(markup);
    g_assert_cmpstr(text, ==, expected);
}

G_GNUC_PRINTF(2, 3) static void set(BreitScene *scene, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    g_autofree char *assignment = g_strdup_vprintf(format, arguments);
    va_end(arguments);
    assign(scene, assignment);
}

static char *export_svg(const BreitScene *scene, const BreitPlot *plot)
{
    BreitExport request = {.plot = plot,
                           .output = breit_scene_get_output(scene, BREIT_OUTPUT_SVG),
                           .omit_scene = TRUE};
    g_autoptr(GBytes) bytes = breit_export_to_bytes(&request, scene, NULL, NULL);
    return g_strndup(g_bytes_get_data(bytes, NULL), g_bytes_get_size(bytes));
}

static void test_every_plot(void)
{
    g_autofree char *file = write_file("limit.csv", "0.5,1\n1,2\n");
    size_t count;
    const BreitPlot *plots = breit_plots(&count);
    for (const BreitPlot *plot = plots; plot < plots + count; plot++) {
        g_autoptr(BreitScene) scene = load_scene("z-prime", "style.svg-text=true", NULL);
        g_autoptr(BreitFigure) plain = breit_plot_build(plot, scene, NULL, NULL, NULL);
        g_autoptr(BreitLayout) layout =
            breit_layout_new(plain, NULL, &(BreitPlotStyle){0}, 600, 400, NULL);
        BreitXy middle = {breit_span_value(breit_layout_get_x(layout), 0.5),
                          breit_span_value(breit_layout_get_y(layout), 0.5)};
        g_autofree char *group =
            breit_scene_add_annotation(scene, plot->name, plain, "text", middle, middle, NULL);
        set(scene, "%s.label=remark", group);
        set(scene, "plot.%s.title=$\\text{heading}$", plot->name);
        set(scene, "plot.%s.x-label=across", plot->name);
        set(scene, "plot.%s.y-label=upwards", plot->name);
        g_free(breit_scene_add_overlay(scene, plot->name, plain, file, NULL));

        g_autofree char *svg = export_svg(scene, plot);
        gboolean has_axes = breit_figure_has_axes(plain);
        g_assert_nonnull(strstr(svg, ">heading<"));
        g_assert_cmpint(strstr(svg, ">remark<") != NULL, ==, has_axes || plain->strokes->len > 0);
        g_assert_cmpint(strstr(svg, ">across") != NULL, ==, has_axes);
        g_assert_cmpint(strstr(svg, ">upwards") != NULL, ==, has_axes);
        g_assert_cmpint(strstr(svg, ">limit.csv") != NULL, ==, has_axes);
    }
}

static void test_curve_looks(void)
{
    g_autoptr(BreitScene) scene =
        load_scene("z-prime", "scene.color=black", "compare.a.boson.n=2",
                   "curve.spectral.constant-width.label=$\\Gamma$ fixed",
                   "curve.spectral.constant-width.color=3", "curve.spectral.constant-width.dash=4",
                   "plot.spectral.legend=lower-left", NULL);
    g_autoptr(BreitFigure) figure = build_plot("spectral", scene);
    const BreitSeries *guide = find_series(figure, "constant-width");
    assert_reads(guide->label, "Γ fixed");
    g_assert_cmpint(guide->colour, ==, 2);
    g_assert_cmpint(guide->dash, ==, BREIT_DASH_DOTTED);
    g_assert_cmpint(find_series(figure, "scene")->colour, ==, BREIT_COLOUR_INK);
    g_assert_cmpstr(find_series(figure, "compare.a")->group, ==, "compare.a");
    g_assert_true(figure->legend.side == BREIT_LEGEND_INSIDE && figure->legend.x == 0 &&
                  figure->legend.y == 0);

    g_autoptr(BreitFigure) other = build_plot("propagator-re", scene);
    assert_reads(find_series(other, "constant-width")->label, "constant width");
    g_assert_cmpstr(find_series(other, "constant-width")->group, ==,
                    "curve.propagator-re.constant-width");
}

/* An arrow whose head lies on the curve stays on it. */
static void test_energy_axes(void)
{
    static const char *const axes[] = {"sqrt-s", "s", "s-over-m2"};
    for (size_t i = 0; i < 9; i++) {
        g_autoptr(BreitScene) scene = load_scene("z-prime", NULL);
        set(scene, "view.energy-axis=%s", axes[i / 3]);
        g_autoptr(BreitFigure) before = build_plot("spectral", scene);
        BreitXy head = {0.9, breit_curve_value_at(find_curve(before, "scene"), 0.9)};
        g_free(breit_scene_add_annotation(scene, "spectral", before, "arrow", head, head, NULL));
        set(scene, "view.energy-axis=%s", axes[i % 3]);
        g_autoptr(BreitFigure) after = build_plot("spectral", scene);
        const BreitAnnotation *arrow = after->annotations->pdata[0];
        assert_close(arrow->y2, breit_curve_value_at(find_curve(after, "scene"), arrow->x2), 0.01,
                     0);
    }
}

static void test_overlay(void)
{
    g_autofree char *file = write_file("a$b$.dat", "900 1 0.1\n500 2 0.2\n700 4 0.4\n");
    g_autoptr(BreitScene) scene = load_scene("z-prime", NULL);
    g_autoptr(BreitFigure) plain = build_plot("spectral", scene);
    g_autofree char *group = breit_scene_add_overlay(scene, "spectral", plain, file, NULL);
    g_autoptr(BreitFigure) in_mev = build_plot("spectral", scene);
    assert_reads(find_series(in_mev, group)->label, "a$b$.dat (outside the x range)");
    set(scene, "%s.x-factor=0.001", group);
    set(scene, "%s.y-factor=-2", group);
    set(scene, "%s.type=points", group);
    g_autoptr(BreitFigure) points = build_plot("spectral", scene);
    const BreitCurve *curve = find_curve(points, group);
    assert_reads(find_series(points, group)->label, "a$b$.dat");
    assert_close(curve->x[1], 0.5, 1e-15, 0);
    assert_close(curve->y_low[1], -4.4, 1e-15, 0);

    set(scene, "%s.type=excluded-inside", group);
    assign(scene, "view.energy-axis=s");
    g_autoptr(BreitFigure) region = build_plot("spectral", scene);
    curve = find_curve(region, group);
    g_assert_cmpuint(curve->n, ==, 4);
    assert_close(curve->x[3], 0.81, 1e-15, 0);

    g_assert_cmpint(g_remove(file), ==, 0);
    g_autoptr(BreitFigure) lost = build_plot("spectral", scene);
    g_autofree char *note = breit_markup_to_text(lost->note);
    g_assert_nonnull(strstr(note, "a$b$.dat"));
    g_assert_null(strstr(note, "breit-test"));
    g_assert_nonnull(find_curve(lost, "scene"));
}

static void test_refusals(void)
{
    g_autofree char *file = write_file("prose.txt", "no numbers here\n");
    g_autoptr(BreitScene) scene = load_scene("z-prime", NULL);
    g_autoptr(BreitFigure) figure = build_plot("spectral", scene);
    g_autoptr(GError) error = NULL;
    g_assert_null(breit_scene_add_overlay(scene, "spectral", figure, file, &error));
    assert_message(error, "prose.txt");

    g_autoptr(GError) misspelt = NULL;
    assign(scene, "annotation.a.plot=spectrl");
    g_assert_false(breit_scene_check_plot_names(scene, &misspelt));
    assert_message(misspelt, "spectral");
    breit_scene_remove_group(scene, "plot.spectrl");
    g_assert_false(breit_scene_has_group(scene, "annotation.a"));
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/edits/every-plot", test_every_plot);
    g_test_add_func("/edits/curve-looks", test_curve_looks);
    g_test_add_func("/edits/energy-axes", test_energy_axes);
    g_test_add_func("/edits/overlay", test_overlay);
    g_test_add_func("/edits/refusals", test_refusals);
    return g_test_run();
}
