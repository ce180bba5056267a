/* HEPData's CSV: "#: " lines of metadata, then a block for each dependent variable. Its headers
 * ("X LOW", "stat +", "NAME [UNIT]") are among those that plain columns may have. */
#include "formats/prefix.h"
#include "formats/tables/read/columns.h"
#include "formats/text.h"

#include <string.h>

gboolean breit_hepdata_csv_recognize(const char *text)
{
    text = breit_text_skip_space(text);
    return breit_starts_with(text + (*text == '"'), "#:") || strstr(text, "\n#: ");
}

/* The title is "Table 1, reaction": the name is given once, the reaction for each block. */
static void describe(const BreitTextLine *comment, GString *title)
{
    g_autofree char *name = breit_text_line_after(comment, "#: name:");
    g_autofree char *reaction = breit_text_line_after(comment, "#: RE,");
    if (name) {
        name[strcspn(name, ",;\t")] = '\0';
        g_autofree char *shown = breit_text_excerpt(name);
        g_string_assign(title, shown);
    } else if (reaction) {
        g_autofree char *shown = breit_text_excerpt(reaction + strspn(reaction, ","));
        g_string_truncate(title, strcspn(title->str, ","));
        g_string_append_printf(title, ", %s", shown);
    }
}

/* "LABEL +" and "LABEL -" are errors of the values in their unit, whatever the label says. */
static void prepare(BreitGrid *grid)
{
    grid->short_rows = TRUE;
    for (guint i = 2; i + 1 < grid->columns->len; i++) {
        BreitColumn *up = breit_grid_column(grid, i);
        BreitColumn *down = breit_grid_column(grid, i + 1);
        if (g_str_has_suffix(up->header, " +") && g_str_has_suffix(down->header, " -")) {
            up->stated = down->stated = TRUE;
            up->role = BREIT_ROLE_ERROR_UP;
            down->role = BREIT_ROLE_ERROR_DOWN;
        }
    }
}

void breit_hepdata_csv_read(BreitReader *reader)
{
    breit_columns_read_as(reader, &(BreitColumnsFlavour){prepare, describe});
}
