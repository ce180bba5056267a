/* Writes the tables of keys and quantities into the manual and the man page.
 *
 *   write-tables SOURCE-FOLDER [--check]
 *
 * A table stands between a comment "table: WHAT" and a comment "end of table". WHAT is
 * "quantities", or the groups whose keys it lists. With --check, nothing is written, and it fails
 * if a page is out of date or leaves out a key. */
#include "scene/quantities.h"

#include <string.h>

#define START "table: "
#define END "end of table"

typedef struct {
    const char *file;
    const char *heading; /* of each table of keys */
    void (*write_key)(GString *out, const BreitKey *key, const BreitKey *previous);
} Page;

static void append_replacing(GString *out, const char *text, const char *find, const char *replace)
{
    g_autoptr(GString) copy = g_string_new(text);
    g_string_replace(copy, find, replace, 0);
    g_string_append(out, copy->str);
}

static void append_groups(GString *out, const BreitKey *key, const char *open, const char *close)
{
    const char *separator = "";
    for (BreitGroupKind kind = 0; kind < BREIT_N_GROUP_KINDS; kind++) {
        if ((key->groups & 1U << kind) == 0)
            continue;
        g_string_append_printf(out, "%s%s%s%s", separator, open, breit_group_kind_pattern(kind),
                               close);
        separator = ", ";
    }
}

static const char *default_of(const BreitKey *key)
{
    if ((key->flags & BREIT_KEY_REQUIRED) != 0)
        return "required";
    if (key->fallback != NULL)
        return key->fallback;
    return key->fallback_note != NULL ? key->fallback_note : "none";
}

static void write_key_row(GString *out, const BreitKey *key, G_GNUC_UNUSED const BreitKey *previous)
{
    g_autofree char *values = breit_key_describe_values(key);
    g_string_append(out, "| ");
    append_groups(out, key, "`", "`");
    g_string_append_printf(out, " | `%s` | %s | %s | ", key->name, values, default_of(key));
    append_replacing(out, key->description, "|", "\\|");
    g_string_append(out, " |\n");
}

static void write_key_paragraph(GString *out, const BreitKey *key, const BreitKey *previous)
{
    if (previous == NULL || previous->groups != key->groups) {
        g_string_append(out, ".SS ");
        append_groups(out, key, "[", "]");
        g_string_append_c(out, '\n');
    }
    g_autofree char *values = breit_key_describe_values(key);
    g_autofree char *text = g_strdup_printf(".TP\n.B %s\n%s.\nValues: %s. Default: %s.\n",
                                            key->name, key->description, values, default_of(key));
    append_replacing(out, text, "-", "\\-");
}

static void write_quantities(GString *out)
{
    const BreitQuantity *quantity;

    g_string_append(out, "| quantity | unit | uses | meaning |\n|---|---|---|---|\n");
    for (guint i = 0; (quantity = breit_quantity_at(i)) != NULL; i++) {
        g_string_append_printf(out, "| `%s` | %s | %s%s| ", quantity->name, quantity->unit,
                               quantity->flags & BREIT_QUANTITY_OF_LINE ? "`--line` " : "",
                               quantity->flags & BREIT_QUANTITY_AT_S ? "`--s` " : "");
        append_replacing(out, quantity->description, "|", "\\|");
        g_string_append(out, " |\n");
    }
}

/* A key of several groups is listed once, with the first of them; `listed` has those so far. */
static void write_keys(GString *out, const Page *page, const char *what, GHashTable *listed)
{
    g_auto(GStrv) groups = g_strsplit(what, " ", -1);
    const BreitKey *key, *previous = NULL;

    g_string_append(out, page->heading);
    for (BreitGroupKind kind = 0; kind < BREIT_N_GROUP_KINDS; kind++) {
        if (!g_strv_contains((const char *const *)groups, breit_group_kind_pattern(kind)) &&
            !g_strv_contains((const char *const *)groups, "keys"))
            continue;
        for (guint i = 0; (key = breit_key_at(kind, i)) != NULL; i++) {
            if (!g_hash_table_add(listed, (gpointer)key))
                continue;
            page->write_key(out, key, previous);
            previous = key;
        }
    }
}

static char *renew(const Page *page, const char *text, GHashTable *listed)
{
    g_auto(GStrv) lines = g_strsplit(text, "\n", -1);
    GString *out = g_string_new(NULL);
    gboolean inside = FALSE;

    for (char **line = lines; line[0] != NULL && line[1] != NULL; line++) {
        gboolean is_comment = g_str_has_prefix(*line, "<!--") || g_str_has_prefix(*line, ".\\\"");
        const char *start = is_comment ? strstr(*line, START) : NULL;

        inside = inside && !(is_comment && strstr(*line, END) != NULL);
        if (!inside)
            g_string_append_printf(out, "%s\n", *line);
        if (start == NULL)
            continue;
        inside = TRUE;
        if (g_str_has_prefix(start, START "quantities"))
            write_quantities(out);
        else if (page->write_key != NULL)
            write_keys(out, page, start + strlen(START), listed);
    }
    return g_string_free(out, FALSE);
}

static gboolean check_all_listed(const Page *page, GHashTable *listed)
{
    for (BreitGroupKind kind = 0; kind < BREIT_N_GROUP_KINDS; kind++) {
        for (guint i = 0; breit_key_at(kind, i) != NULL; i++) {
            if (g_hash_table_contains(listed, breit_key_at(kind, i)))
                continue;
            g_printerr("No table of %s names the group %s.\n", page->file,
                       breit_group_kind_pattern(kind));
            return FALSE;
        }
    }
    return TRUE;
}

static gboolean update(const char *folder, const Page *page, gboolean check_only)
{
    g_autofree char *path = g_build_filename(folder, page->file, NULL);
    g_autoptr(GHashTable) listed = g_hash_table_new(NULL, NULL);
    g_autoptr(GError) error = NULL;
    g_autofree char *text = NULL;

    if (g_file_get_contents(path, &text, NULL, &error)) {
        g_autofree char *renewed = renew(page, text, listed);
        if (page->write_key != NULL && !check_all_listed(page, listed))
            return FALSE;
        if (g_str_equal(text, renewed) ||
            (!check_only && g_file_set_contents(path, renewed, -1, &error)))
            return TRUE;
    }
    g_printerr("%s: %s\n", page->file,
               error != NULL ? error->message : "It is out of date. Build the target update-docs.");
    return FALSE;
}

int main(int argc, char **argv)
{
    static const Page pages[] = {
        {"docs/scenes.md", "| group | key | values | default | meaning |\n|---|---|---|---|---|\n",
         write_key_row},
        {"data/man/breit-scene.5", "", write_key_paragraph},
        {"docs/command-line.md", NULL, NULL},
    };
    gboolean current = argc > 1;

    for (gsize i = 0; argc > 1 && i < G_N_ELEMENTS(pages); i++)
        current &= update(argv[1], &pages[i], argc > 2);
    return current ? 0 : 1;
}
