/* Exports to files, sweeps, and scenes opened from figures. */
#include "figures/figure-checks.h"

#include "figures/export/export.h"
#include "figures/export/open.h"
#include "figures/plot-settings.h"
#include "plot/output/payload.h"

#include <glib/gstdio.h>

typedef struct {
    char *folder;
    BreitScene *scene;
} Fixture;

static void set_up(Fixture *fixture, G_GNUC_UNUSED gconstpointer data)
{
    fixture->folder = g_dir_make_tmp("breit-export-XXXXXX", NULL);
    fixture->scene = load_scene("z-prime", "style.dpi=30", NULL);
}

static void tear_down(Fixture *fixture, G_GNUC_UNUSED gconstpointer data)
{
    g_autoptr(GDir) dir = g_dir_open(fixture->folder, 0, NULL);
    for (const char *name; (name = g_dir_read_name(dir));) {
        g_autofree char *path = g_build_filename(fixture->folder, name, NULL);
        g_remove(path);
    }
    g_rmdir(fixture->folder);
    g_free(fixture->folder);
    breit_scene_free(fixture->scene);
}

static guint count_files(const Fixture *fixture)
{
    g_autoptr(GDir) dir = g_dir_open(fixture->folder, 0, NULL);
    guint count = 0;
    while (g_dir_read_name(dir))
        count++;
    return count;
}

static char *path_of(const Fixture *fixture, const char *name)
{
    return g_build_filename(fixture->folder, name, NULL);
}

static char *write_file(const Fixture *fixture, const char *name, const char *text)
{
    char *path = path_of(fixture, name);
    g_assert_true(g_file_set_contents(path, text, -1, NULL));
    return path;
}

static void assert_contents(const char *path, const char *expected)
{
    g_autofree char *text = NULL;
    g_assert_true(g_file_get_contents(path, &text, NULL, NULL));
    g_assert_cmpstr(text, ==, expected);
}

static BreitExport request_for(const Fixture *fixture, const char *plot, BreitOutputFormat format)
{
    return (BreitExport){.plot = plot ? breit_plot_find(plot, NULL) : NULL,
                         .output = breit_scene_get_output(fixture->scene, format)};
}

static char *export(const Fixture *fixture, const BreitExport *request, const char *name)
{
    g_autoptr(GError) error = NULL;
    char *path = path_of(fixture, name);
    breit_export_to_file(request, fixture->scene, path, NULL, NULL, &error);
    g_assert_no_error(error);
    return path;
}

static BreitScene *open_figure(const char *path)
{
    g_autoptr(GError) error = NULL;
    gboolean from_figure = FALSE;
    BreitScene *scene = breit_scene_open(path, NULL, &from_figure, &error);
    g_assert_no_error(error);
    g_assert_true(from_figure);
    return scene;
}

static void test_figure_remembers_scene(Fixture *fixture, G_GNUC_UNUSED gconstpointer data)
{
    static const BreitOutputFormat formats[] = {BREIT_OUTPUT_PDF, BREIT_OUTPUT_SVG,
                                                BREIT_OUTPUT_PNG};
    assign(fixture->scene, "compare.a.label=<b> & \"$x\" -- ]]>");
    for (size_t i = 0; i < G_N_ELEMENTS(formats); i++) {
        BreitExport request = request_for(fixture, i ? "spectral" : NULL, formats[i]);
        g_autofree char *path = export(fixture, &request, "figure");
        g_autoptr(BreitScene) opened = open_figure(path);
        g_assert_true(breit_scene_equal(opened, fixture->scene));
    }
}

static void test_figure_opens_on_its_plot(Fixture *fixture, G_GNUC_UNUSED gconstpointer data)
{
    static const char *const names[] = {"tail", "running-width"};
    for (size_t i = 0; i < G_N_ELEMENTS(names); i++) {
        BreitExport request = request_for(fixture, names[i], BREIT_OUTPUT_SVG);
        g_autofree char *path = export(fixture, &request, "figure.svg");
        g_autoptr(BreitScene) opened = open_figure(path);
        g_autoptr(GPtrArray) shown = breit_view_list_plots(breit_view_of_scene(opened), opened);
        g_assert_true(g_ptr_array_find(shown, request.plot, NULL));
    }
}

static void test_without_scene(Fixture *fixture, G_GNUC_UNUSED gconstpointer data)
{
    BreitExport request = request_for(fixture, "spectral", BREIT_OUTPUT_PNG);
    request.omit_scene = TRUE;
    g_autofree char *path = export(fixture, &request, "plain.png");
    g_autoptr(GError) error = NULL;
    g_assert_null(breit_scene_open(path, NULL, NULL, &error));
    g_assert_error(error, BREIT_PAYLOAD_ERROR, BREIT_PAYLOAD_ERROR_MISSING);
    g_assert_nonnull(strstr(error->message, "plain.png"));
}

static void test_data(Fixture *fixture, G_GNUC_UNUSED gconstpointer data)
{
    g_autofree char *table = write_file(fixture, "pions.csv",
                                        "SQRT(S) [GEV],SIG [NB],error\n"
                                        "0.6,300,10\n0.7,800,20\n0.8,700,20\n0.9,200,10\n");
    g_assert_true(breit_scene_set_text(fixture->scene, "hvp.data", table, NULL));
    assign(fixture->scene, "hvp.sqrt-s-max=0.8");
    g_autoptr(BreitFigure) figure = build_plot("cross-section", fixture->scene);
    const BreitCurve *points = find_curve(figure, "data.scene");
    g_assert_cmpuint(points->n, ==, 4);
    assert_close(points->y_high[1], 820, 1e-12, 0);
    const BreitMark *unused = figure->marks->pdata[figure->marks->len - 1];
    assert_close(unused->from, 0.8, 1e-12, 0);
    g_autoptr(BreitFigure) running = build_plot("hvp-running", fixture->scene);
    assert_close(curve_max(find_curve(running, "scene")), quantity(fixture->scene, "hvp-sm"), 1e-6,
                 0);

    /* The figure names the file without its folder, and finds it again beside itself. */
    BreitExport request = request_for(fixture, "cross-section", BREIT_OUTPUT_PNG);
    g_autoptr(GBytes) bytes = breit_export_to_bytes(&request, fixture->scene, NULL, NULL);
    g_autofree char *payload = breit_payload_extract(bytes, NULL);
    g_assert_null(strstr(payload, "breit-export-"));
    g_autofree char *path = export(fixture, &request, "pions.png");
    g_autoptr(BreitScene) opened = open_figure(path);
    g_assert_cmpstr(breit_scene_get_string(opened, "hvp.data"), ==, table);

    g_assert_cmpint(g_remove(table), ==, 0);
    g_autoptr(BreitFigure) gone = breit_plot_build(request.plot, opened, NULL, NULL, NULL);
    g_assert_nonnull(strstr(gone->note, "pions.csv"));
    g_assert_null(strstr(gone->note, "breit-export-"));
}

static void test_csv_as_spectrum(Fixture *fixture, G_GNUC_UNUSED gconstpointer data)
{
    BreitExport request = request_for(fixture, "spectral", BREIT_OUTPUT_CSV);
    g_autofree char *path = export(fixture, &request, "rho.csv");
    double amu = quantity(fixture->scene, "amu");
    g_assert_true(breit_scene_set_text(fixture->scene, "boson.spectrum", path, NULL));
    assert_close(quantity(fixture->scene, "amu"), amu, 0.01, 0);
    g_autoptr(BreitFigure) peak = build_plot("spectral", fixture->scene);
    g_assert_cmpfloat(peak->x.max, <=, 4);

    size_t count;
    const BreitPlot *plots = breit_plots(&count);
    for (size_t i = 0; i < count; i++) {
        g_autoptr(BreitFigure) figure = build_plot(plots[i].name, fixture->scene);
        assert_presentable(figure, plots[i].name);
    }
}

static void test_csv_without_answer(Fixture *fixture, G_GNUC_UNUSED gconstpointer data)
{
    assign(fixture->scene, "boson.n=0");
    g_autofree char *path = path_of(fixture, "curve.csv");
    g_autoptr(GError) problem = NULL;
    g_autoptr(GError) error = NULL;
    BreitExport request = request_for(fixture, "amu-width", BREIT_OUTPUT_CSV);
    g_assert_false(breit_export_to_file(&request, fixture->scene, path, NULL, NULL, &error));
    g_assert_nonnull(strstr(error->message, "normaliz"));
    g_assert_cmpuint(count_files(fixture), ==, 0);

    request = request_for(fixture, "normalization", BREIT_OUTPUT_CSV);
    g_assert_true(breit_export_to_file(&request, fixture->scene, path, NULL, &problem, NULL));
    g_assert_nonnull(problem);
}

static void test_numbered_sweep(Fixture *fixture, G_GNUC_UNUSED gconstpointer data)
{
    BreitExport request = request_for(fixture, "spectral", BREIT_OUTPUT_PNG);
    request.sweep = (BreitSweep){"boson.width", 0.1, 0.5, .relative = TRUE, .steps = 5};
    g_autofree char *path = export(fixture, &request, "peak.png");
    g_auto(GStrv) files = breit_export_list_files(&request, fixture->scene, path);
    g_assert_cmpuint(count_files(fixture), ==, 5);
    g_assert_true(g_str_has_suffix(files[2], "peak-003.png"));
    g_autoptr(BreitScene) third = open_figure(files[2]);
    g_assert_cmpfloat(breit_scene_get_relative(third, "boson.width"), ==, 0.3);
}

/* The pixels of the left and the lower margin, which hold the tick labels and no curve. */
static GBytes *draw_margins(const BreitSheet *sheet)
{
    cairo_surface_t *surface = cairo_image_surface_create(CAIRO_FORMAT_RGB24, 640, 360);
    cairo_t *cr = cairo_create(surface);
    cairo_rectangle(cr, 0, 60, 40, 300);
    cairo_rectangle(cr, 0, 325, 640, 35);
    cairo_clip(cr);
    breit_sheet_draw(sheet, &(BreitPlotStyle){.type_size = 16}, cr, 640, 360);
    cairo_destroy(cr);
    cairo_surface_flush(surface);
    GBytes *pixels = g_bytes_new(cairo_image_surface_get_data(surface), (gsize)4 * 640 * 360);
    cairo_surface_destroy(surface);
    return pixels;
}

static void test_sweep_holds_axes(Fixture *fixture, G_GNUC_UNUSED gconstpointer data)
{
    BreitExport request = request_for(fixture, "propagator-re", BREIT_OUTPUT_PDF);
    request.sweep = (BreitSweep){"boson.mass", 0.5, 2, .logarithmic = TRUE, .steps = 3};
    g_autoptr(GPtrArray) sheets =
        breit_export_build_sheets(&request, fixture->scene, NULL, NULL, NULL, NULL);
    g_assert_cmpuint(sheets->len, ==, 3);
    g_autoptr(GBytes) first = draw_margins(sheets->pdata[0]);
    for (guint i = 0; i < 3; i++) {
        g_autoptr(GBytes) margins = draw_margins(sheets->pdata[i]);
        g_assert_true(g_bytes_equal(margins, first));
        const BreitCurve *curve = find_curve(breit_sheet_get_figure(sheets->pdata[i], 0), "scene");
        g_assert_cmpfloat(curve->x[curve->n - 1], >=, 3);
    }
}

static void test_whole_numbers_once(Fixture *fixture, G_GNUC_UNUSED gconstpointer data)
{
    BreitExport request = request_for(fixture, NULL, BREIT_OUTPUT_GIF);
    request.sweep = (BreitSweep){"boson.n", 0, 2, .steps = 40, .bounce = TRUE};
    g_autoptr(GError) problem = NULL;
    g_autoptr(GPtrArray) sheets =
        breit_export_build_sheets(&request, fixture->scene, NULL, NULL, &problem, NULL);
    g_assert_cmpuint(sheets->len, ==, 3);
    g_assert_nonnull(problem);
    g_autofree char *path = export(fixture, &request, "n.gif");
    g_assert_cmpuint(count_files(fixture), ==, 1);
}

static void test_refused_sweeps(Fixture *fixture, G_GNUC_UNUSED gconstpointer data)
{
    static const struct {
        BreitSweep sweep;
        const char *cause;
    } cases[] = {
        {{"boson.widht", 0, 1, .steps = 3}, "width"},
        {{"boson.damping", 0, 1, .steps = 3}, "number"},
        {{"boson.mass", 1, 2, .steps = BREIT_SWEEP_MAX_STEPS + 1}, "1000"},
        {{"boson.mass", 1, 1, .steps = 3}, "different"},
        {{"boson.mass", 1, 2, .relative = TRUE, .steps = 3}, "multiples"},
        {{"loop.g", 0, 1, .logarithmic = TRUE, .steps = 3}, "logarithmic"},
        {{"boson.fermions.xi", 0, 2, .steps = 3}, "xi"},
    };
    for (size_t i = 0; i < G_N_ELEMENTS(cases); i++) {
        BreitExport request = request_for(fixture, "spectral", BREIT_OUTPUT_PDF);
        request.sweep = cases[i].sweep;
        g_autoptr(GError) error = NULL;
        g_assert_false(breit_export_check(&request, fixture->scene, &error));
        g_assert_nonnull(strstr(error->message, cases[i].cause));
    }
}

typedef struct {
    GCancellable *cancellable;
    guint last;
} Canceller;

static void cancel_near_the_end(guint done, guint total, gpointer data)
{
    Canceller *canceller = data;
    g_assert_cmpuint(done, ==, ++canceller->last);
    if (done == total - 1)
        g_cancellable_cancel(canceller->cancellable);
}

static void test_cancel_keeps_files(Fixture *fixture, G_GNUC_UNUSED gconstpointer data)
{
    g_autofree char *pdf = write_file(fixture, "talk.pdf", "old");
    g_autofree char *first = write_file(fixture, "talk-001.png", "old");
    g_autofree char *png = path_of(fixture, "talk.png");
    for (int i = 0; i < 2; i++) {
        g_autoptr(GCancellable) cancellable = g_cancellable_new();
        BreitExport request =
            request_for(fixture, "spectral", i ? BREIT_OUTPUT_PNG : BREIT_OUTPUT_PDF);
        request.sweep = (BreitSweep){"boson.mass", 0.5, 1, .steps = 4};
        request.progress = cancel_near_the_end;
        request.progress_data = &(Canceller){cancellable, 0};
        g_autoptr(GError) error = NULL;
        g_assert_false(breit_export_to_file(&request, fixture->scene, i ? png : pdf, cancellable,
                                            NULL, &error));
        g_assert_error(error, G_IO_ERROR, G_IO_ERROR_CANCELLED);
    }
    assert_contents(pdf, "old");
    assert_contents(first, "old");
    g_assert_cmpuint(count_files(fixture), ==, 2);
}

static void test_failure_keeps_files(Fixture *fixture, G_GNUC_UNUSED gconstpointer data)
{
    g_autofree char *first = write_file(fixture, "talk-001.png", "old");
    g_autofree char *obstacle = path_of(fixture, "talk-003.png");
    g_assert_cmpint(g_mkdir(obstacle, 0700), ==, 0);
    BreitExport request = request_for(fixture, "spectral", BREIT_OUTPUT_PNG);
    request.sweep = (BreitSweep){"boson.mass", 0.5, 1, .steps = 4};
    g_autofree char *path = path_of(fixture, "talk.png");
    g_autoptr(GError) error = NULL;
    g_assert_false(breit_export_to_file(&request, fixture->scene, path, NULL, NULL, &error));
    g_assert_true(error->domain == G_IO_ERROR);
    assert_contents(first, "old");
    g_assert_cmpuint(count_files(fixture), ==, 2);
}

int main(int argc, char **argv)
{
    static const struct {
        const char *path;
        void (*test)(Fixture *fixture, gconstpointer data);
    } tests[] = {
        {"/export/figure-remembers-scene", test_figure_remembers_scene},
        {"/export/figure-opens-on-its-plot", test_figure_opens_on_its_plot},
        {"/export/without-scene", test_without_scene},
        {"/export/data", test_data},
        {"/export/csv-as-spectrum", test_csv_as_spectrum},
        {"/export/csv-without-answer", test_csv_without_answer},
        {"/export/numbered-sweep", test_numbered_sweep},
        {"/export/sweep-holds-axes", test_sweep_holds_axes},
        {"/export/whole-numbers-once", test_whole_numbers_once},
        {"/export/refused-sweeps", test_refused_sweeps},
        {"/export/cancel-keeps-files", test_cancel_keeps_files},
        {"/export/failure-keeps-files", test_failure_keeps_files},
    };
    g_test_init(&argc, &argv, NULL);
    for (size_t i = 0; i < G_N_ELEMENTS(tests); i++)
        g_test_add(tests[i].path, Fixture, NULL, set_up, tests[i].test, tear_down);
    return g_test_run();
}
