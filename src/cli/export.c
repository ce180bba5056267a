#include "cli/commands.h"

#include <glib/gstdio.h>
#include <signal.h>

#include "cli/call.h"
#include "cli/export-web.h"
#include "cli/range.h"
#include "cli/style-options.h"
#include "figures/export/export.h"
#include "figures/plot-settings.h"
#include "plot/text/markup.h"
#include "scene/comparisons.h"
#include "scene/key-names.h"
#include "scene/scene-physics.h"

#define MAX_FRAMES_A_SECOND 50

typedef struct {
    char *plot, *view, *line, *output, *fps;
    GStrv sweeps, sliders;
    gboolean bounce, no_scene;
} Options;

static void options_clear(Options *options)
{
    g_free(options->plot);
    g_free(options->view);
    g_free(options->line);
    g_free(options->output);
    g_strfreev(options->sweeps);
    g_strfreev(options->sliders);
    g_free(options->fps);
}
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(Options, options_clear)

static volatile sig_atomic_t interruption;

static void note_interruption(int signal_number)
{
    interruption = signal_number;
}

/* An interrupted sweep is cancelled between two pages, which leaves no file behind. */
static void on_progress(guint done, guint total, gpointer cancellable)
{
    if (interruption != 0)
        g_cancellable_cancel(cancellable);
    if (total > 1)
        breit_progress_show(done, total);
}

static gboolean choose_subject(const Options *options, const BreitScene *scene,
                               BreitExport *request, GError **error)
{
    if (options->plot != NULL && options->view != NULL)
        return breit_refuse_call(error, "Give either --plot or --view.");
    if (options->plot != NULL)
        return (request->plot = breit_scene_find_plot(scene, options->plot, error)) != NULL;
    return options->view == NULL || (request->view = breit_view_find(options->view, error)) != NULL;
}

static gboolean read_sweep(const Options *options, const BreitScene *scene, BreitCliRange *range,
                           BreitExport *request, GError **error)
{
    /* On a web page, a sweep is a slider. */
    gboolean is_web = request->output.format == BREIT_OUTPUT_HTML;
    if (options->sliders != NULL && !is_web)
        return breit_refuse_call(error,
                                 "Only a web page has sliders. End the file's name in .html.");
    if (is_web && (options->bounce || options->fps != NULL))
        return breit_refuse_call(error, "--bounce and --fps are for a GIF.");
    if (is_web)
        return breit_cli_read_sliders(options->sliders, scene, request, error) &&
               breit_cli_read_sliders(options->sweeps, scene, request, error);
    if (options->sweeps == NULL)
        return (!options->bounce && options->fps == NULL) ||
               breit_refuse_call(error, "--bounce and --fps need a --sweep.");

    if (options->sweeps[1] != NULL)
        return breit_refuse_call(error, "Give --sweep once: one key is varied at a time.");
    if (!breit_cli_range_parse(range, options->sweeps[0], scene, BREIT_SWEEP_MAX_STEPS, error)) {
        g_prefix_error(error, "--sweep: ");
        return FALSE;
    }
    if (range->variable.key == NULL)
        return breit_refuse_call(error, "--sweep varies a key of the scene, such as boson.width.");

    request->sweep = (BreitSweep){
        .key = range->variable.paths[0],
        .from = range->steps.from,
        .to = range->steps.to,
        .relative = range->variable.relative,
        .logarithmic = range->steps.logarithmic,
        .steps = range->steps.count,
        .bounce = options->bounce,
    };
    if (options->fps == NULL)
        return TRUE;

    guint fps = 1;
    gboolean parsed =
        breit_call_parse_count("--fps", options->fps, 1, MAX_FRAMES_A_SECOND, &fps, error);
    request->output.frame_seconds = 1.0 / fps;
    return parsed;
}

/* Data that cannot be read are always refused. A divergence is drawn as a lesson; any other problem
 * is refused where the file would hold nothing but an empty frame. */
static gboolean is_refused(const BreitExport *request, const GError *problem)
{
    if (problem->domain != BREIT_PHYSICS_ERROR && problem->domain != BREIT_SCENE_ERROR)
        return TRUE;
    return request->plot != NULL && request->sweep.key == NULL &&
           request->output.format != BREIT_OUTPUT_HTML &&
           !g_error_matches(problem, BREIT_PHYSICS_ERROR, BREIT_PHYSICS_ERROR_NOT_NORMALIZABLE);
}

static gboolean check_for_answer(const BreitExport *request, const BreitScene *scene,
                                 GError **error)
{
    g_autoptr(GPtrArray) plots = breit_export_list_plots(request, scene);

    for (guint i = 0; i < plots->len; i++) {
        const BreitPlot *plot = plots->pdata[i];
        g_autoptr(GError) problem = NULL;
        g_autoptr(BreitFigure) figure = breit_plot_build(plot, scene, NULL, NULL, &problem);
        if (problem != NULL && is_refused(request, problem)) {
            g_propagate_prefixed_error(error, g_steal_pointer(&problem), "%s: ", plot->name);
            return FALSE;
        }
        if (problem == NULL && figure->note != NULL && request->sweep.key == NULL) {
            g_autofree char *note = breit_markup_to_text(figure->note);
            breit_report("warning: %s: %s", plot->name, note);
        }
    }
    return TRUE;
}

/* The legend says that a comparison has no answer, but not why. */
static void explain_comparisons(const BreitScene *scene)
{
    g_auto(GStrv) names = breit_scene_list_names(scene, "compare");

    for (guint i = 0; names[i] != NULL; i++) {
        g_autoptr(BreitScene) resolved = breit_scene_resolve_comparison(scene, names[i]);
        g_autoptr(GError) error = NULL;
        BreitLine line;
        if (!breit_scene_get_line(resolved, breit_scene_get_string(scene, KEY_VIEW_LINE), &line,
                                  &error) ||
            !breit_line_check(&line, &error))
            breit_report("warning: compare.%s: %s", names[i], error->message);
    }
}

/* Shows the request's progress, and lets a signal cancel it. The caller unrefs the result. */
static GCancellable *watch(BreitExport *request)
{
    GCancellable *cancellable = g_cancellable_new();
    struct sigaction action = {.sa_handler = note_interruption, .sa_flags = SA_RESETHAND};

    sigaction(SIGINT, &action, NULL);
    sigaction(SIGTERM, &action, NULL);
    /* Under nohup it stays ignored. */
    if (signal(SIGHUP, SIG_IGN) != SIG_IGN)
        sigaction(SIGHUP, &action, NULL);
    request->progress = on_progress;
    request->progress_data = cancellable;
    return cancellable;
}

static gboolean write_files(BreitExport *request, const BreitScene *scene, const char *path,
                            GError **error)
{
    g_autoptr(GCancellable) cancellable = watch(request);
    g_autoptr(GError) problem = NULL;
    gboolean written = breit_export_to_file(request, scene, path, cancellable, &problem, error);

    breit_progress_clear();
    if (written)
        explain_comparisons(scene);
    if (written && problem != NULL)
        breit_report("warning: %s", problem->message);
    return written;
}

static gboolean export_site(const Options *options, const BreitStyleOptions *style,
                            const BreitSite *site, GError **error)
{
    if (options->plot != NULL || options->view != NULL || options->line != NULL ||
        options->sweeps != NULL || options->sliders != NULL || options->bounce ||
        options->fps != NULL)
        return breit_refuse_call(error, "Each of the linked pages has its scene's own plots and "
                                        "sliders. Export a single scene to choose others.");
    g_autoptr(BreitScene) styled = breit_scene_new();
    g_autofree char *path = breit_cli_contents_path(options->output, error);
    if (path == NULL || !breit_style_options_apply(style, styled, error))
        return FALSE;

    BreitExport request = {.output = breit_scene_get_output(styled, BREIT_OUTPUT_HTML),
                           .omit_scene = options->no_scene};
    g_autoptr(GCancellable) cancellable = watch(&request);
    g_autofree char *folder = g_path_get_dirname(path);
    gboolean made_folder = g_mkdir(folder, 0777) == 0;
    gboolean written = breit_site_export(site, &request, path, cancellable, error);
    breit_progress_clear();
    if (made_folder && !written)
        g_rmdir(folder);
    return written;
}

static gboolean export_scene(const Options *options, const BreitStyleOptions *style,
                             const BreitCall *call, GError **error)
{
    BreitExport request = {.omit_scene = options->no_scene};
    BreitOutputFormat format;
    if (call->operands[1] != NULL)
        return breit_refuse_call(error,
                                 "export takes one scene. Name the plot with --plot, and the "
                                 "file with -o.");
    if (options->output == NULL)
        return breit_refuse_call(error, "Name the file to write, as in -o figure.pdf.");
    BreitSite site;
    if (breit_cli_names_site(call, &site))
        return export_site(options, style, &site, error);
    if (!breit_output_format_from_path(options->output, &format, error))
        return FALSE;

    g_autoptr(BreitScene) scene = breit_call_open_scene(call, error);
    if (scene == NULL || !breit_scene_check_plot_names(scene, error) ||
        !choose_subject(options, scene, &request, error) ||
        !breit_style_options_apply(style, scene, error) ||
        (options->line != NULL &&
         !breit_scene_set_text(scene, KEY_VIEW_LINE, options->line, error)))
        return FALSE;

    g_auto(BreitCliRange) range = {0};
    request.output = breit_scene_get_output(scene, format);
    gboolean written = read_sweep(options, scene, &range, &request, error) &&
                       breit_export_check(&request, scene, error) &&
                       check_for_answer(&request, scene, error) &&
                       write_files(&request, scene, options->output, error);
    breit_report_data_notes(scene);
    return written;
}

int breit_command_export(int argc, char **argv)
{
    g_auto(BreitStyleOptions) style;
    breit_style_options_init(&style);

    g_auto(Options) options = {0};
    const GOptionEntry entries[] = {
        {"output", 'o', 0, G_OPTION_ARG_FILENAME, &options.output,
         "Ends in .pdf, .svg, .eps, .png, .gif, .csv or .html", "FILE"},
        {"plot", 0, 0, G_OPTION_ARG_FILENAME, &options.plot, "One plot; see: breit-cli list plots",
         "PLOT"},
        {"view", 0, 0, G_OPTION_ARG_FILENAME, &options.view,
         "A whole view; by default the scene's own", "VIEW"},
        {"line", 0, 0, G_OPTION_ARG_FILENAME, &options.line, "boson, fermion or goldstone", "LINE"},
        {"sweep", 0, 0, G_OPTION_ARG_FILENAME_ARRAY, &options.sweeps,
         "A page, frame or numbered file for each value", "KEY=FROM:TO:STEPS[:log]"},
        {"slider", 0, 0, G_OPTION_ARG_FILENAME_ARRAY, &options.sliders,
         "A slider of a web page; may be repeated", "KEY[=FROM:TO:STEPS[:log]]"},
        {"bounce", 0, 0, G_OPTION_ARG_NONE, &options.bounce, "Let a GIF run back to its start",
         NULL},
        {"fps", 0, 0, G_OPTION_ARG_FILENAME, &options.fps, "A GIF's frames a second", "N"},
        {"no-scene", 0, 0, G_OPTION_ARG_NONE, &options.no_scene,
         "Do not put the scene inside the figure", NULL},
        G_OPTION_ENTRY_NULL,
    };
    const BreitSyntax syntax = {
        .operands = "SCENE [--plot PLOT | --view VIEW] -o FILE [OPTION...]",
        .summary = "Writes a plot or a whole view. An existing file is replaced only on success.\n"
                   "With a folder of scenes, or “course”, as SCENE it writes linked web pages.",
        .example = "breit-cli export my.breit --plot spectral --size column -o rho.pdf",
        .takes_scene = TRUE,
        .options = entries,
        .more_options = style.options,
    };
    g_auto(BreitCall) call = {0};
    BreitExitStatus status;
    if (!breit_call_parse(&call, &syntax, argc, argv, &status))
        return status;

    g_autoptr(GError) error = NULL;
    if (export_scene(&options, &style, &call, &error))
        return BREIT_EXIT_SUCCESS;
    if (interruption == 0)
        return breit_report_error(error);

    breit_report("The export was interrupted. No file has changed.");
    raise(interruption);
    return BREIT_EXIT_FAILURE;
}
