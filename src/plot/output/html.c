/* A web page, with the payload as in an SVG. A sheet alone makes one without sliders; those come
 * from figures/export/web-page.c. */
#include "plot/output/format.h"
#include "plot/output/surface.h"
#include "plot/web/drawing.h"
#include "plot/web/page.h"

#include <glib/gi18n.h>
#include <string.h>

static GBytes *render(const BreitOutput *output, const BreitSheet *sheet, GError **error)
{
    guint count = breit_sheet_get_n_figures(sheet);
    g_auto(GStrv) slots = g_new0(char *, count + 2);
    for (guint i = 0; i < count; i++) {
        BreitFigure *figure = breit_sheet_get_figure(sheet, i);
        g_autoptr(BreitLayout) layout = breit_web_layout_new(figure, &output->style);
        slots[i] = breit_web_draw(figure, NULL, layout);
        if (slots[i] == NULL) {
            breit_output_check_status(CAIRO_STATUS_NO_MEMORY, error);
            return NULL;
        }
    }
    slots[count] = g_strdup("");
    g_autoptr(BreitWebStates) states = breit_web_states_new();
    breit_web_states_add(states, (const char *const *)slots);
    BreitWebPage page = {
        .title = output->title, .theme = output->style.theme, .payload = output->payload};
    return breit_web_page_render(&page, states);
}

static gboolean recognize(BreitSlice file)
{
    static const char doctype[] = "<!doctype html";
    breit_slice_skip_prefix(&file, "\xef\xbb\xbf", 3);
    while (file.size > 0 && g_ascii_isspace(*file.data))
        file = breit_slice_tail(file, 1);
    return breit_slice_starts_with(file, "<html") ||
           (file.size >= strlen(doctype) &&
            g_ascii_strncasecmp(file.data, doctype, strlen(doctype)) == 0);
}

static BreitPayloadOutcome read_payload(BreitSlice file, char **text)
{
    return breit_svg_format.read_payload(file, text);
}

const BreitFormat breit_html_format = {
    .extension = "html",
    .use = N_("A web page with working sliders, for those who do not have Breit"),
    .medium = BREIT_MEDIUM_WEB,
    .render = render,
    .recognize = recognize,
    .read_payload = read_payload,
};
