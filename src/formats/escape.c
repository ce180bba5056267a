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

/* The ordinary character that a raised digit or sign stands for; else 0. */
static gunichar lower(gunichar character)
{
    gunichar plain[G_UNICHAR_MAX_DECOMPOSITION_LENGTH];
    if (g_utf8_strchr("⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻", -1, character) == NULL)
        return 0;
    g_unichar_fully_decompose(character, TRUE, plain, G_N_ELEMENTS(plain));
    return plain[0];
}

char *breit_pango_raise_exponents(const char *markup)
{
    GString *out = g_string_new(NULL);
    gboolean raised = FALSE;
    for (const char *p = markup; *p; p = g_utf8_next_char(p)) {
        gunichar plain = lower(g_utf8_get_char(p));
        if (raised != (plain != 0))
            g_string_append(out, raised ? "</sup>" : "<sup>");
        raised = plain != 0;
        g_string_append_unichar(out, raised ? plain : g_utf8_get_char(p));
    }
    return g_string_free(g_string_append(out, raised ? "</sup>" : ""), FALSE);
}
