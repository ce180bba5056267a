#include "scene/list.h"

#include "formats/text.h"

GStrv breit_list_split(const char *text)
{
    g_auto(GStrv) parts = g_strsplit(text != NULL ? text : "", ",", -1);
    g_autoptr(GStrvBuilder) items = g_strv_builder_new();

    for (guint i = 0; parts[i] != NULL; i++) {
        g_autoptr(GString) item = g_string_new(breit_text_strip(parts[i]));
        g_string_replace(item, "%2C", ",", 0);
        g_string_replace(item, "%25", "%", 0);
        if (item->len > 0)
            g_strv_builder_add(items, item->str);
    }
    return g_strv_builder_end(items);
}

char *breit_list_join(const char *const *items)
{
    GString *text = g_string_new(NULL);

    for (guint i = 0; items != NULL && items[i] != NULL; i++) {
        g_autoptr(GString) item = g_string_new(items[i]);
        g_string_replace(item, "%", "%25", 0);
        g_string_replace(item, ",", "%2C", 0);
        g_string_append_printf(text, "%s%s", i > 0 ? ", " : "", item->str);
    }
    return g_string_free(text, FALSE);
}
