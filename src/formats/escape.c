#include "formats/escape.h"

#include <string.h>

void breit_json_append_string(GString *out, const char *text)
{
    g_autofree char *valid = g_utf8_make_valid(text, -1);
    g_string_append_c(out, '"');
    for (const char *p = valid; *p; p++) {
        if (*p == '"' || *p == '\\')
            g_string_append_printf(out, "\\%c", *p);
        else if (*p == '\n')
            g_string_append(out, "\\n");
        else if (g_ascii_iscntrl(*p))
            g_string_append_printf(out, "\\u%04x", (guint)*p);
        else
            g_string_append_c(out, *p);
    }
    g_string_append_c(out, '"');
}

void breit_csv_append_text(GString *out, const char *text)
{
    g_autoptr(GString) field = g_string_new(NULL);
    g_autofree char *valid = g_utf8_make_valid(text, -1);
    if (*valid && strchr("=+-@\t\r", *valid))
        g_string_append_c(field, '\'');
    g_string_append(field, valid);

    gboolean padded = field->len > 0 && (*field->str == ' ' || field->str[field->len - 1] == ' ');
    if (padded || *field->str == '#' || strpbrk(field->str, ",;\"\t\r\n")) {
        g_string_replace(field, "\"", "\"\"", 0);
        g_string_append_printf(out, "\"%s\"", field->str);
    } else {
        g_string_append(out, field->str);
    }
}
