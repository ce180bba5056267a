#include "cli/range.h"

#include "cli/call.h"
#include "formats/energy.h"
#include "formats/number.h"
#include "formats/text.h"

void breit_cli_range_clear(BreitCliRange *range)
{
    breit_variable_clear(&range->variable);
}

gboolean breit_cli_range_is_of_s(const char *text)
{
    return g_regex_match_simple("^\\s*s\\s*=", text, G_REGEX_CASELESS | G_REGEX_RAW, 0);
}

static gboolean parse_end(const BreitVariable *variable, const char *text, BreitEnergy *end,
                          GError **error)
{
    end->relative = variable->relative;
    if (variable->key == NULL || variable->key->type != BREIT_KEY_ENERGY || variable->relative)
        return breit_number_parse(text, &end->value, error);
    if (!breit_energy_parse(text, end, error))
        return FALSE;
    return !end->relative || (variable->key->flags & BREIT_KEY_ALLOWS_M) != 0 ||
           breit_refuse_call(error, "%s cannot be a multiple of M. Use eV, keV, MeV, GeV or TeV.",
                             variable->paths[0]);
}

/* Where only one end is a multiple of M and the other is not 0, both become GeV. */
static void take_ends(BreitCliRange *range, BreitEnergy from, BreitEnergy to,
                      const BreitScene *scene)
{
    BreitEnergy *relative = from.relative ? &from : &to;
    const BreitEnergy *other = from.relative ? &to : &from;

    range->variable.relative = relative->relative && (other->relative || other->value == 0);
    if (relative->relative && !range->variable.relative)
        relative->value *= breit_scene_get_line_mass(scene, range->variable.paths[0]);
    range->steps.from = from.value;
    range->steps.to = to.value;
}

static gboolean parse_scale(BreitSteps *steps, char *text, GError **error)
{
    if (text == NULL)
        return TRUE;
    if (g_ascii_strcasecmp(breit_text_strip(text), "log") != 0)
        return breit_refuse_call(error, "Only “log” may follow the number of points.");

    steps->logarithmic = TRUE;
    return (steps->from > 0 && steps->to > 0) || (steps->from < 0 && steps->to < 0) ||
           breit_refuse_call(error, "The ends of a logarithmic range must have the same sign, and "
                                    "neither may be 0.");
}

gboolean breit_cli_range_parse(BreitCliRange *range, const char *text, const BreitScene *scene,
                               guint max_points, GError **error)
{
    g_autofree char *valid = g_utf8_make_valid(text, -1);
    g_auto(GStrv) sides = g_strsplit(valid, "=", 2);
    g_auto(GStrv) parts = g_strsplit(g_strv_length(sides) == 2 ? sides[1] : "", ":", -1);

    if (g_strv_length(parts) != 3 && g_strv_length(parts) != 4) {
        g_autofree char *shown = breit_text_excerpt(text);
        return breit_refuse_call(error,
                                 "Cannot read “%s”. Write KEY=FROM:TO:POINTS[:log], as in "
                                 "boson.mass=0.1:10:50:log.",
                                 shown);
    }

    BreitEnergy from, to;
    if (!breit_variable_parse(&range->variable, (const char *[]){breit_text_strip(sides[0]), NULL},
                              error) ||
        !parse_end(&range->variable, parts[0], &from, error) ||
        !parse_end(&range->variable, parts[1], &to, error) ||
        !breit_call_parse_count("The number of points", parts[2], 1, max_points,
                                &range->steps.count, error))
        return FALSE;
    take_ends(range, from, to, scene);

    g_autoptr(BreitScene) trial = breit_scene_copy(scene);
    breit_variable_forget(&range->variable, trial);
    return parse_scale(&range->steps, parts[3], error) && breit_scene_validate(trial, error);
}
