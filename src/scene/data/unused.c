#include "scene/data/unused.h"

#include "formats/text.h"

#include <glib/gi18n.h>

enum {
    MOST_NAMED = 12,
};

static char *quote(const char *name)
{
    g_autofree char *shown = breit_text_excerpt(name);
    return g_strdup_printf(_("“%s”"), shown);
}

static char *join(const GPtrArray *names)
{
    g_autoptr(GString) list = g_string_new(NULL);
    for (guint i = 0; i < MIN(names->len, MOST_NAMED); i++)
        g_string_append_printf(list, i > 0 ? ", %s" : "%s", (const char *)names->pdata[i]);
    if (names->len <= MOST_NAMED)
        return g_strdup(list->str);
    /* Translators: %s is a list of names. */
    return g_strdup_printf(_("%s and %u more"), list->str, names->len - MOST_NAMED);
}

static void name_columns(const BreitReading *reading, GPtrArray *notes)
{
    const BreitGrid *grid = reading->grid;
    g_autoptr(GPtrArray) names = g_ptr_array_new_with_free_func(g_free);
    for (guint i = 0; i < MIN(grid->width, grid->columns->len); i++) {
        const char *header = breit_grid_column(grid, i)->header;
        if (reading->roles[i] == BREIT_ROLE_NONE &&
            breit_grid_holds(grid, i, reading->rows, BREIT_CELL_TEXT))
            g_ptr_array_add(names, *header ? quote(header) : g_strdup_printf("%u", i + 1));
    }
    g_autofree char *list = join(names);
    if (names->len > 0)
        g_ptr_array_add(notes, g_strdup_printf(ngettext("Column %s is not used.",
                                                        "Columns %s are not used.", names->len),
                                               list));
}

static char *name_grid(const BreitGrid *grid)
{
    if (*grid->title && *grid->title != '/')
        return quote(grid->title);
    if (*grid->name || grid->rows->len == 0)
        return quote(grid->name);
    if (grid->rows->len == 1)
        return g_strdup_printf(_("line %u"), breit_grid_row(grid, 0).line);
    return g_strdup_printf(_("lines %u to %u"), breit_grid_row(grid, 0).line,
                           breit_grid_row(grid, grid->rows->len - 1).line);
}

void breit_name_unused(const BreitDataFile *file, const BreitReading *reading, GPtrArray *notes)
{
    name_columns(reading, notes);
    g_autoptr(GPtrArray) names = g_ptr_array_new_with_free_func(g_free);
    for (guint i = 0; i < file->grids->len; i++) {
        const BreitGrid *grid = file->grids->pdata[i];
        gboolean same_title = *grid->name && g_str_equal(grid->title, reading->grid->title);
        g_autofree char *name = same_title ? quote(grid->name) : name_grid(grid);
        if (grid != reading->grid &&
            (names->len == 0 || !g_str_equal(name, names->pdata[names->len - 1])))
            g_ptr_array_add(names, g_steal_pointer(&name));
    }
    for (guint i = 0; i < file->unread->len; i++)
        g_ptr_array_add(names, quote(file->unread->pdata[i]));
    g_autofree char *list = join(names);
    if (names->len > 0)
        g_ptr_array_add(notes, g_strdup_printf(_("The rest of the file is not used: %s."), list));
}
