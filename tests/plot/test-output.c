/* Other programs read the files back: Poppler, librsvg and Ghostscript, where they are installed.
 */
#include "gallery.h"
#include "plot/output/output.h"
#include "support/assert-close.h"

#include <gif_lib.h>
#include <glib/gstdio.h>

static BreitOutput output_of(BreitOutputFormat format)
{
    return (BreitOutput){.format = format,
                         .width = 400,
                         .height = 300,
                         .title = "<a> & \"b\"\x01 ü",
                         .payload = "[scene]\n"};
}

static BreitSheet *sheet_of(const char *name)
{
    g_autoptr(BreitFigure) figure = gallery_build(name);
    return gallery_sheet(figure);
}

static GBytes *render(const BreitOutput *output, const BreitSheet *sheet)
{
    g_autoptr(GError) error = NULL;
    GBytes *bytes = breit_output_render(output, sheet, &error);
    g_assert_no_error(error);
    return bytes;
}

/* Takes `bytes`. */
static void save(const char *name, GBytes *bytes)
{

    g_assert_true(g_file_set_contents(name, g_bytes_get_data(bytes, NULL),
                                      (gssize)g_bytes_get_size(bytes), NULL));
    g_bytes_unref(bytes);
}

static gboolean skip_without(const char *program)
{
    g_autofree char *path = g_find_program_in_path(program);
    if (path == NULL)
        g_test_skip_printf("%s is not installed", program);
    return path == NULL;
}

/* What it prints; it must have no complaint. */
static char *run(const char *command)
{
    char *printed = NULL;
    g_autofree char *complaint = NULL;
    int status = 0;
    g_assert_true(g_spawn_command_line_sync(command, &printed, &complaint, &status, NULL));
    g_assert_cmpint(status, ==, 0);
    g_assert_null(strstr(complaint, "Syntax"));
    return printed;
}

/* The ink in a square of 8 × 8 pixels, from 0 to 1. */
static double ink_in(cairo_surface_t *image, int left, int top)
{
    const guint32 *pixels = (gconstpointer)cairo_image_surface_get_data(image);
    double sum = 0;
    for (int i = 0; i < 64; i++)
        sum += 255 -
               (pixels[(top + i / 8) * cairo_image_surface_get_width(image) + left + i % 8] >> 16 &
                0xff);
    return sum / (64 * 255);
}

static double worst_difference(const char *path, const char *other_path)
{
    cairo_surface_t *image = cairo_image_surface_create_from_png(path);
    cairo_surface_t *other = cairo_image_surface_create_from_png(other_path);
    g_assert_cmpint(cairo_image_surface_get_width(other), ==, 800);
    g_assert_cmpint(cairo_image_surface_get_height(other), ==, 600);
    double worst = 0;
    for (int i = 0; i < 100 * 75; i++)
        worst = fmax(worst, fabs(ink_in(image, i % 100 * 8, i / 100 * 8) -
                                 ink_in(other, i % 100 * 8, i / 100 * 8)));
    cairo_surface_destroy(image);
    cairo_surface_destroy(other);
    return worst;
}

typedef struct {
    BreitOutputFormat format;
    gboolean svg_text;
    const char *program, *arguments;
} Reader;

static void test_looks_like_the_png(gconstpointer data)
{
    const Reader *reader = data;
    if (skip_without(reader->program))
        return;
    g_autoptr(BreitSheet) sheet = sheet_of("spectral");
    BreitOutput output = output_of(BREIT_OUTPUT_PNG);
    save("direct.png", render(&output, sheet));
    output.style.type_scale = 1.04;
    save("larger-type.png", render(&output, sheet));
    output = output_of(reader->format);
    output.svg_text = reader->svg_text;
    save("figure", render(&output, sheet));
    g_autofree char *command = g_strjoin(" ", reader->program, reader->arguments, NULL);
    g_free(run(command));
    g_assert_cmpfloat(worst_difference("direct.png", "read.png"), <, 0.27);
    g_assert_cmpfloat(worst_difference("larger-type.png", "read.png"), >, 0.4);
}

static GBytes *render_pages(BreitOutputFormat format)
{
    BreitOutput output = output_of(format);
    output.frame_seconds = 0.2;
    g_autoptr(BreitPages) pages = breit_pages_new(&output, NULL);
    for (int i = 0; i < 3; i++) {
        g_autoptr(BreitSheet) sheet = sheet_of(i == 1 ? "points" : "spectral");
        g_assert_true(breit_pages_add(pages, sheet, NULL));
    }
    return breit_pages_finish(pages, NULL);
}

static void test_pdf(void)
{
    if (skip_without("pdftotext"))
        return;
    save("pages.pdf", render_pages(BREIT_OUTPUT_PDF));
    g_autofree char *info = run("pdfinfo pages.pdf");
    g_assert_true(g_regex_match_simple("Pages: +3\n", info, 0, 0));
    g_assert_nonnull(strstr(info, "400 x 300 pts"));
    g_autofree char *text = run("pdftotext pages.pdf -");
    g_assert_nonnull(strstr(text, "Spectral function of the Z′"));
    g_assert_nonnull(strstr(text, "my_file $1 {a}^2 <b>&.csv"));
    g_autofree char *fonts = run("pdffonts pages.pdf");
    g_assert_true(g_regex_match_simple(" yes +yes +yes ", fonts, 0, 0));
    g_assert_null(strstr(fonts, " no "));
    g_autofree char *attached = run("pdfdetach -list pages.pdf");
    g_assert_nonnull(strstr(attached, "scene.breit"));
}

static void test_svg_keeps_text(void)
{
    g_autoptr(BreitFigure) figure = gallery_line((double[]){0, 1}, (double[]){0, 1}, 2);
    breit_figure_set_title(figure, "<b> & $x^2$");
    g_autoptr(BreitSheet) sheet = gallery_sheet(figure);
    BreitOutput output = output_of(BREIT_OUTPUT_SVG);
    output.svg_text = TRUE;
    g_autoptr(GBytes) bytes = render(&output, sheet);
    g_autofree char *svg = g_strndup(g_bytes_get_data(bytes, NULL), g_bytes_get_size(bytes));
    g_assert_nonnull(strstr(svg, ">&lt;b&gt; &amp; </tspan>"));
    g_assert_nonnull(strstr(svg, "font-style=\"italic\">x</tspan>"));
    g_assert_null(strstr(svg, "glyph"));
}

static void test_gif(void)
{
    save("sweep.gif", render_pages(BREIT_OUTPUT_GIF));
    GifFileType *gif = DGifOpenFileName("sweep.gif", NULL);
    g_assert_cmpint(DGifSlurp(gif), ==, GIF_OK);
    g_assert_cmpint(gif->ImageCount, ==, 3);
    g_assert_cmpint(gif->SWidth, ==, 800);
    GraphicsControlBlock control;
    g_assert_cmpint(DGifSavedExtensionToGCB(gif, 1, &control), ==, GIF_OK);
    g_assert_cmpint(control.DelayTime, ==, 20);

    const SavedImage *frames = gif->SavedImages;
    GifColorType corner = frames[0].ImageDesc.ColorMap->Colors[frames[0].RasterBits[0]];
    g_assert_cmpint(corner.Red + corner.Green + corner.Blue, ==, 765);
    size_t size = (size_t)gif->SWidth * gif->SHeight;
    g_assert_cmpint(memcmp(frames[0].RasterBits, frames[1].RasterBits, size), !=, 0);
    g_assert_cmpint(memcmp(frames[0].RasterBits, frames[2].RasterBits, size), ==, 0);
    DGifCloseFile(gif, NULL);
}

static gboolean contains(GBytes *bytes, const char *text)
{
    return memmem(g_bytes_get_data(bytes, NULL), g_bytes_get_size(bytes), text, strlen(text)) !=
           NULL;
}

static void test_same_bytes(void)
{
    static const char *const marks[] = {"20010909014640Z",
                                        "<title>&lt;a&gt; &amp; &quot;b&quot;  ü</title>",
                                        "%%CreationDate: 2001-09-09T01:46:40Z\n",
                                        "pHYs",
                                        "NETSCAPE2.0",
                                        "ρ(s)"};
    g_autoptr(BreitSheet) sheet = sheet_of("spectral");
    for (BreitOutputFormat format = BREIT_OUTPUT_PDF; format <= BREIT_OUTPUT_CSV; format++) {
        BreitOutput output = output_of(format);
        g_autoptr(GBytes) first = render(&output, sheet);
        g_autoptr(GBytes) second = render(&output, sheet);
        g_assert_true(g_bytes_equal(first, second));
        g_assert_true(contains(first, marks[format]));
    }
}

static void test_eps_has_no_picture_in_it(void)
{
    BreitOutput output = output_of(BREIT_OUTPUT_EPS);
    for (const GalleryEntry *entry = gallery; entry->name != NULL; entry++) {
        g_autoptr(BreitSheet) sheet = sheet_of(entry->name);
        g_autoptr(GBytes) eps = render(&output, sheet);
        g_assert_false(contains(eps, "Fallback Image"));
    }
}

static void assert_csv(BreitFigure *figure, const char *expected)
{
    g_autoptr(BreitSheet) sheet = gallery_sheet(figure);
    g_autoptr(GBytes) csv = render(&(BreitOutput){.format = BREIT_OUTPUT_CSV}, sheet);
    g_autofree char *text = g_strndup(g_bytes_get_data(csv, NULL), g_bytes_get_size(csv));
    g_assert_cmpstr(text, ==, expected);
}

static void test_csv(void)
{
    g_autoptr(BreitFigure) figure = gallery_line((double[]){0.1, 2}, (double[]){1.0 / 3, NAN}, 2);
    breit_axis_set_label(&figure->x, "$\\sqrt{s}$", "GeV");
    breit_axis_set_label(&figure->y, "$\\rho$", "GeV$^{-2}$");
    g_autoptr(BreitCurve) same =
        breit_curve_new_from((double[]){0.1, 2}, (double[]){-1e-300, 4}, 2);
    g_autoptr(BreitCurve) other = breit_curve_new_from((double[]){5}, (double[]){6}, 1);
    breit_figure_add_series(figure, BREIT_SERIES_LINE, NULL, "a, \"b\"", same);
    breit_figure_add_series(figure, BREIT_SERIES_LINE, "hidden", "c", same);
    breit_figure_add_series(figure, BREIT_SERIES_POINTS, NULL, NULL, other)->name =
        g_strdup("=1+1");
    breit_viewport_toggle(&figure->viewport, "hidden");
    assert_csv(figure, "√s [GeV],ρ [GeV⁻²],\"ρ: a, \"\"b\"\" [GeV⁻²]\",√s [GeV],'=1+1 [GeV⁻²]\n"
                       "0.1,0.33333333333333331,-1e-300,5,6\n"
                       "2,,4,,\n");

    g_autoptr(BreitFigure) bars = gallery_build("bars");
    assert_csv(bars,
               "name,Δa_μ: broad,Δa_μ: narrow\n\"vector, C_V²\",2.1e-09,2.5e-09\n"
               "\"axial, C_A²\",-3.3e-09,-3.9e-09\nGoldstone,4e-12,0\ntotal,-1.2e-09,-1.4e-09\n");
}

static void test_refusals(void)
{
    static const struct {
        BreitOutput output;
        const char *cause;
    } cases[] = {
        {{.format = BREIT_OUTPUT_PNG, .width = 16385, .height = 100, .dpi = 72}, "16384"},
        {{.format = BREIT_OUTPUT_GIF, .width = 100, .height = 100, .dpi = 1e300}, "16384"},
        {{.format = BREIT_OUTPUT_PNG, .width = 100, .height = 100, .dpi = NAN}, "resolution"},
        {{.format = BREIT_OUTPUT_PDF, .width = NAN, .height = 100}, "size"},
        {{.format = BREIT_OUTPUT_SVG, .width = 100, .height = -1}, "size"},
        {{.format = BREIT_OUTPUT_CSV}, "no curves"},
    };
    g_autoptr(BreitSheet) sheet = sheet_of("diagram");
    for (size_t i = 0; i < G_N_ELEMENTS(cases); i++) {
        g_autoptr(GError) error = NULL;
        g_assert_null(breit_output_render(&cases[i].output, sheet, &error));
        g_assert_error(error, BREIT_OUTPUT_ERROR, BREIT_OUTPUT_ERROR_REFUSED);
        g_assert_nonnull(strstr(error->message, cases[i].cause));
    }
    BreitOutput widest = {.format = BREIT_OUTPUT_PNG, .width = 16384, .height = 100, .dpi = 72};
    g_bytes_unref(render(&widest, sheet));

    BreitOutputFormat format = BREIT_OUTPUT_CSV;
    g_assert_false(breit_output_format_from_path("a.png/b", &format, NULL));
    g_assert_true(breit_output_format_from_path("a.b.Svg", &format, NULL));
    g_assert_cmpint(format, ==, BREIT_OUTPUT_SVG);
}

static int run_in_a_folder(void)
{
    g_autofree char *folder = g_dir_make_tmp("breit-output-XXXXXX", NULL);
    g_assert_cmpint(g_chdir(folder), ==, 0);
    int status = g_test_run();
    g_autoptr(GDir) files = g_dir_open(folder, 0, NULL);
    for (const char *name; (name = g_dir_read_name(files)) != NULL;)
        g_remove(name);
    g_rmdir(folder);
    return status;
}

int main(int argc, char **argv)
{
    static const Reader readers[] = {
        {BREIT_OUTPUT_PDF, FALSE, "pdftocairo", "-png -r 144 -singlefile figure read"},
        {BREIT_OUTPUT_SVG, FALSE, "rsvg-convert", "-d 144 -p 144 -o read.png figure"},
        {BREIT_OUTPUT_SVG, TRUE, "rsvg-convert", "-d 144 -p 144 -o read.png figure"},
        {BREIT_OUTPUT_EPS, FALSE, "gs",
         "-q -dEPSCrop -r576 -dDownScaleFactor=4 -sDEVICE=png16m -o read.png figure"},
    };
    g_setenv("SOURCE_DATE_EPOCH", "1000000000", TRUE);
    g_test_init(&argc, &argv, NULL);
    for (size_t i = 0; i < G_N_ELEMENTS(readers); i++) {
        g_autofree char *path = g_strconcat("/output/looks-like-the-png/",
                                            breit_output_format_extension(readers[i].format),
                                            readers[i].svg_text ? "-text" : "", NULL);
        g_test_add_data_func(path, &readers[i], test_looks_like_the_png);
    }
    g_test_add_func("/output/pdf", test_pdf);
    g_test_add_func("/output/svg-keeps-text", test_svg_keeps_text);
    g_test_add_func("/output/gif", test_gif);
    g_test_add_func("/output/same-bytes", test_same_bytes);
    g_test_add_func("/output/eps-has-no-picture", test_eps_has_no_picture_in_it);
    g_test_add_func("/output/csv", test_csv);
    g_test_add_func("/output/refusals", test_refusals);
    return run_in_a_folder();
}
