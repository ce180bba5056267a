/* Plots are set in one family. With the argument "two", STIX Two takes the place of STIX: that of
 * TeX Live, or of the folder $BREIT_STIX_TWO. */
#include "figures/figure-checks.h"

#include "figures/export/export.h"
#include "figures/plot-settings.h"
#include "scene/file/builtin.h"
#include "support/scratch.h"

#define TEX_LIVE_STIX_TWO "/usr/share/texlive/texmf-dist/fonts/opentype/public/stix2-otf"

static gboolean with_stix_two;

static void hide_older_stix(const char *folder, const char *fonts)
{
    g_autofree char *path = g_build_filename(folder, "fonts.conf", NULL);
    g_autofree char *text = g_markup_printf_escaped(
        "<fontconfig><cachedir>%s</cachedir><dir>%s</dir><include>fonts.conf</include>"
        "<selectfont><rejectfont><glob>/*/STIX-*</glob><glob>/*/STIXGeneral*</glob>"
        "<glob>/*/STIXMath*</glob></rejectfont></selectfont></fontconfig>",
        folder, fonts);
    g_assert_true(g_file_set_contents(path, text, -1, NULL));
    g_setenv("FONTCONFIG_FILE", path, TRUE);
}

static void assert_one_family(const BreitScene *scene, const BreitPlot *plot, const char *path)
{
    BreitExport request = {.plot = plot, .output = breit_scene_get_output(scene, BREIT_OUTPUT_PDF)};
    g_assert_true(breit_export_to_file(&request, scene, path, NULL, NULL, NULL));

    const char *argv[] = {"pdffonts", path, NULL};
    g_autofree char *table = NULL;
    g_assert_true(g_spawn_sync(NULL, (char **)argv, NULL, G_SPAWN_SEARCH_PATH, NULL, NULL, &table,
                               NULL, NULL, NULL));
    if (plot && g_str_equal(plot->name, "spectral"))
        g_assert_nonnull(strstr(table, "-Italic"));
    g_auto(GStrv) rows = g_strsplit(g_strstrip(table), "\n", -1);
    g_assert_cmpuint(g_strv_length(rows), >, 2);
    for (GStrv row = rows + 2; *row; row++) {
        if (!strstr(*row, "+STIX") || (strstr(*row, "+STIXTwo") != NULL) != with_stix_two)
            g_test_fail_printf("“%s”, %s: %s", breit_scene_get_string(scene, "scene.title"),
                               plot ? plot->name : "its view", *row);
    }
}

static void test_one_family(void)
{
    g_autofree char *pdffonts = g_find_program_in_path("pdffonts");
    if (!pdffonts) {
        g_test_skip("pdffonts is not installed");
        return;
    }
    const char *fonts = g_getenv("BREIT_STIX_TWO") ? g_getenv("BREIT_STIX_TWO") : TEX_LIVE_STIX_TWO;
    if (with_stix_two && !g_file_test(fonts, G_FILE_TEST_IS_DIR)) {
        g_test_skip("STIX Two is missing: install texlive-fonts-extra, or set BREIT_STIX_TWO");
        return;
    }
    const char *folder = scratch_folder();
    g_autofree char *path = g_build_filename(folder, "plot.pdf", NULL);
    if (with_stix_two)
        hide_older_stix(folder, fonts);

    g_autoptr(BreitScene) scene = load_scene("z-prime", NULL);
    size_t count;
    const BreitPlot *plots = breit_plots(&count);
    for (size_t i = 0; i < count; i++)
        assert_one_family(scene, &plots[i], path);

    for (const char *const *name = breit_builtin_scene_names(); *name; name++) {
        g_autoptr(BreitScene) lesson = load_scene(*name, NULL);
        assert_one_family(lesson, NULL, path);
    }

    assign(scene, "scene.label=10⁻¹⁰ g′ᵘ ρ₁ $\\mathcal{O}(\\alpha) \\lesssim \\vec{p} \\otimes "
                  "\\langle\\slashed{E}_T\\rangle \\Rightarrow \\mathbb{R}$");
    assert_one_family(scene, breit_plot_find("spectral", NULL), path);
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    with_stix_two = argc > 1 && g_str_equal(argv[1], "two");
    g_test_add_func("/fonts/one-family", test_one_family);
    return g_test_run();
}
