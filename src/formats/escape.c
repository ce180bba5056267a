#include "formats/escape.h"

#include <string.h>

void breit_csv_append_text(GString *out, const char *text)
{
    g_autofree char *valid = g_utf8_make_valid(text, -1);
    gboolean quoted = strpbrk(valid, ",;\"\t\r\n") || *valid == '#' || *valid == ' ' ||
                      g_str_has_suffix(valid, " ");
    g_string_append(out, quoted ? "\"" : "");
    if (*valid && strchr("=+-@\t\r", *valid))
        g_string_append_c(out, '\'');
    for (const char *p = valid; *p; p++) {
        if (*p == '"')
            g_string_append_c(out, '"');
        g_string_append_c(out, *p);
    }
    g_string_append(out, quoted ? "\"" : "");
}
