#include "cli/request.h"

#include "formats/number.h"
#include "formats/text.h"
#include "scene/key-names.h"
#include "scene/nearest.h"

void breit_request_init(BreitRequest *request)
{
    *request = (BreitRequest){
        .options = {{"line", 0, 0, G_OPTION_ARG_FILENAME, &request->line_option,
                     "boson (the default), fermion or goldstone", "LINE"},
                    {"s", 0, 0, G_OPTION_ARG_FILENAME, &request->s_option,
                     "The squared energy in GeV^2; may be negative", "GEV2"}},
        .quantities = g_ptr_array_new(),
        .query = {.tolerance = BREIT_TOLERANCE_PRECISE},
    };
}

void breit_request_clear(BreitRequest *request)
{
    g_free(request->line_option);
    g_free(request->s_option);
    g_clear_pointer(&request->quantities, g_ptr_array_unref);
    breit_scene_free(request->scene);
}

static gboolean read_line(BreitRequest *request, GError **error)
{
    const char *const *lines = breit_key_in(BREIT_GROUP_VIEW, KEY_VIEW_LINE)->choices;

    for (guint i = 0; lines[i] != NULL; i++) {
        if (g_ascii_strcasecmp(lines[i], request->line_option) == 0) {
            request->query.line = lines[i];
            return TRUE;
        }
    }

    g_autofree char *shown = breit_text_excerpt(request->line_option);
    g_autofree char *suggestion = breit_suggest_name(request->line_option, lines);
    return breit_refuse_call(error, "--line: Unknown line “%s”. %s", shown, suggestion);
}

static gboolean read_s(BreitRequest *request, GError **error)
{
    if (breit_number_parse(request->s_option, &request->query.s, error))
        return TRUE;
    g_prefix_error(error, "--s: ");
    return FALSE;
}

static gboolean read_quantities(BreitRequest *request, char **names, gboolean has_s, GError **error)
{
    if (*names == NULL)
        return breit_refuse_call(error, "Name a quantity after the scene, such as amu. "
                                        "“breit-cli list quantities” shows them all.");

    for (; *names != NULL; names++) {
        const BreitQuantity *quantity = breit_quantity_find(*names, error);
        if (quantity == NULL)
            return FALSE;
        if ((quantity->flags & BREIT_QUANTITY_AT_S) != 0 && !has_s)
            return breit_refuse_call(error, "%s depends on s. Give it in GeV², as in --s 0.64.",
                                     quantity->name);
        if (!g_ptr_array_find(request->quantities, quantity, NULL))
            g_ptr_array_add(request->quantities, (gpointer)quantity);
    }
    return TRUE;
}

gboolean breit_request_open(BreitRequest *request, const BreitCall *call, GError **error)
{
    if (request->line_option != NULL && !read_line(request, error))
        return FALSE;
    request->scene = breit_call_open_scene(call, error);
    return request->scene != NULL;
}

static void warn_about_leptons(const BreitRequest *request)
{
    const char *loop = breit_scene_get_string(request->scene, KEY_LOOP_LEPTON);
    const char *hvp = breit_scene_get_string(request->scene, KEY_HVP_LEPTON);
    gboolean hadronic = FALSE;

    for (guint i = 0; i < request->quantities->len; i++)
        hadronic |= g_str_has_prefix(breit_request_quantity(request, i)->name, "hvp-");
    if (hadronic && !g_str_equal(loop, hvp))
        breit_report(
            "warning: The hadronic contribution is the %s's (%s), and the loop the %s's (%s).", hvp,
            KEY_HVP_LEPTON, loop, KEY_LOOP_LEPTON);
}

gboolean breit_request_complete(BreitRequest *request, const BreitCall *call, gboolean s_varies,
                                GError **error)
{
    gboolean s_given = request->s_option != NULL;
    if (s_given && s_varies)
        return breit_refuse_call(error, "--s cannot be given when the scan is over s.");

    if ((s_given && !read_s(request, error)) ||
        !read_quantities(request, call->operands + 1, s_given || s_varies, error) ||
        !breit_request_open(request, call, error))
        return FALSE;
    warn_about_leptons(request);
    return TRUE;
}
