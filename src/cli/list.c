#include "cli/commands.h"

#include "cli/call.h"
#include "cli/columns.h"
#include "figures/views.h"
#include "formats/text.h"
#include "scene/file/builtin.h"
#include "scene/key-names.h"
#include "scene/nearest.h"
#include "scene/quantities.h"

static void list_quantities(BreitColumns *columns)
{
    const BreitQuantity *quantity;

    for (guint i = 0; (quantity = breit_quantity_at(i)) != NULL; i++) {
        g_autoptr(GString) text = g_string_new(quantity->description);
        if (*quantity->unit != '\0')
            g_string_append_printf(text, ", in %s", quantity->unit);
        if ((quantity->flags & BREIT_QUANTITY_OF_LINE) != 0)
            g_string_append(text, "; of --line");
        if ((quantity->flags & BREIT_QUANTITY_AT_S) != 0)
            g_string_append(text, "; at --s");
        breit_columns_add(columns, quantity->name, text->str, NULL);
    }
}

static void list_plots(BreitColumns *columns)
{
    size_t count = 0;
    const BreitPlot *plots = breit_plots(&count);

    for (size_t i = 0; i < count; i++)
        breit_columns_add(columns, plots[i].name, plots[i].description, NULL);
}

static void list_views(BreitColumns *columns)
{
    size_t count = 0;
    const BreitView *views = breit_views(&count);

    for (size_t i = 0; i < count; i++) {
        g_autofree char *plots = g_strjoinv(", ", (GStrv)views[i].plots);
        breit_columns_add(columns, views[i].name, plots, NULL);
    }
}

static void list_scenes(BreitColumns *columns)
{
    for (const char *const *name = breit_builtin_scene_names(); *name != NULL; name++) {
        g_autoptr(BreitScene) scene = breit_builtin_scene_load(*name, NULL, NULL);
        breit_columns_add(columns, *name, breit_scene_get_string(scene, KEY_SCENE_TITLE), NULL);
    }
}

static void list_key(BreitColumns *columns, BreitGroupKind kind, const BreitKey *key)
{
    g_autofree char *path = g_strjoin(".", breit_group_kind_pattern(kind), key->name, NULL);
    g_autofree char *values = breit_key_describe_values(key);
    g_autoptr(GString) text = g_string_new(NULL);
    const char *fallback = key->fallback != NULL ? key->fallback : key->fallback_note;

    g_string_printf(text, "%s. Values: %s.", key->description, values);
    if (fallback != NULL)
        g_string_append_printf(text, " Default: %s.", fallback);
    if ((key->flags & BREIT_KEY_REQUIRED) != 0)
        g_string_append(text, " Required.");
    breit_columns_add(columns, path, text->str, NULL);
}

static void list_keys(BreitColumns *columns)
{
    for (BreitGroupKind kind = 0; kind < BREIT_N_GROUP_KINDS; kind++) {
        for (guint i = 0; breit_key_at(kind, i) != NULL; i++)
            list_key(columns, kind, breit_key_at(kind, i));
    }
}

static const char *const topics[] = {"quantities", "plots", "views", "scenes", "keys", NULL};
static void (*const listers[])(BreitColumns *) = {list_quantities, list_plots, list_views,
                                                  list_scenes, list_keys};

int breit_command_list(int argc, char **argv)
{
    const BreitSyntax syntax = {
        .operands = "quantities | plots | views | scenes | keys",
        .summary = "Prints one item a line, its name first.",
    };
    g_auto(BreitCall) call = {0};
    BreitExitStatus status;
    if (!breit_call_parse(&call, &syntax, argc, argv, &status))
        return status;
    if (g_strv_length(call.operands) != 1) {
        breit_report("Name one thing to list: %s.", syntax.operands);
        return BREIT_EXIT_REFUSED;
    }

    for (guint i = 0; topics[i] != NULL; i++) {
        if (g_ascii_strcasecmp(topics[i], call.operands[0]) == 0) {
            g_autoptr(BreitColumns) columns = breit_columns_new();
            listers[i](columns);
            breit_columns_print(columns);
            return BREIT_EXIT_SUCCESS;
        }
    }

    g_autofree char *shown = breit_text_excerpt(call.operands[0]);
    g_autofree char *suggestion = breit_suggest_name(call.operands[0], topics);
    breit_report("There is no list “%s”. %s", shown, suggestion);
    return BREIT_EXIT_REFUSED;
}
