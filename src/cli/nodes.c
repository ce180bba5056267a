/* breit-cli nodes: a line's ρ as a quadrature rule, for an observable that is no short formula. */
#include "cli/commands.h"

#include <stdio.h>

#include "cli/request.h"
#include "formats/number-write.h"
#include "physics/convolution.h"
#include "scene/scene-physics.h"

static gboolean print_nodes(BreitRequest *request, const BreitCall *call, GError **error)
{
    if (call->operands[1] != NULL)
        return breit_refuse_call(error, "nodes takes only a scene. See “breit-cli nodes --help”.");
    BreitLine line;
    if (!breit_request_open(request, call, error) ||
        !breit_scene_get_line(request->scene,
                              request->query.line != NULL ? request->query.line : "boson", &line,
                              error))
        return FALSE;
    g_autoptr(BreitSpectrum) spectrum = breit_spectrum_new(&line, request->query.tolerance, error);
    if (spectrum == NULL)
        return FALSE;

    breit_report_data_notes(request->scene);
    g_autoptr(GArray) nodes = breit_spectrum_nodes(spectrum);
    puts("s,weight");
    for (guint i = 0; i < nodes->len; i++) {
        BreitNode node = g_array_index(nodes, BreitNode, i);
        printf("%s,%s\n", breit_number_exact(node.s).text, breit_number_exact(node.weight).text);
    }
    return TRUE;
}

int breit_command_nodes(int argc, char **argv)
{
    g_auto(BreitRequest) request;
    breit_request_init(&request);

    const GOptionEntry options[] = {request.options[0], G_OPTION_ENTRY_NULL};
    const BreitSyntax syntax = {
        .operands = "SCENE",
        .summary = "Prints the spectral function as CSV rows “s,weight”, with s in GeV^2. For a "
                   "smooth f,\nthe integral of ρ(s) f(s) is the sum of weight · f(s).",
        .example = "breit-cli nodes z-prime > nodes.csv",
        .takes_scene = TRUE,
        .options = options,
    };
    g_auto(BreitCall) call = {0};
    BreitExitStatus status;
    if (!breit_call_parse(&call, &syntax, argc, argv, &status))
        return status;

    g_autoptr(GError) error = NULL;
    return print_nodes(&request, &call, &error) ? BREIT_EXIT_SUCCESS : breit_report_error(error);
}
