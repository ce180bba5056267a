/* No label is an error: each can be set in a finite box, and escaped text stays as it was typed. */
#include "fuzz/fuzz.h"
#include "plot/text/label.h"
#include "plot/text/markup.h"

#include <math.h>

static gboolean is_one_printable_line(const char *text)
{
    if (!g_utf8_validate(text, -1, NULL))
        return FALSE;
    for (; *text; text = g_utf8_next_char(text)) {
        gunichar character = g_utf8_get_char(text);
        if (!g_unichar_isprint(character) ||
            g_unichar_break_type(character) == G_UNICODE_BREAK_MANDATORY)
            return FALSE;
    }
    return TRUE;
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    g_autofree char *markup = input_as_string(data, size);
    g_autofree char *text = breit_markup_to_text(markup);
    g_assert_true(g_utf8_validate(text, -1, NULL));

    g_autofree char *escaped = breit_markup_escape(markup);
    g_autofree char *unescaped = breit_markup_to_text(escaped);
    if (is_one_printable_line(markup))
        g_assert_cmpstr(unescaped, ==, markup);

    BreitLabelFormat format = {.size = 12, .max_width = 150, .max_lines = 2, .min_shrink = 0.8};
    g_autoptr(BreitLabel) label = breit_label_new(markup, &format);
    g_assert_true(isfinite(label->rect.width) && label->rect.width >= 0);
    g_assert_true(isfinite(label->rect.height) && label->rect.height >= 0);
    return 0;
}
