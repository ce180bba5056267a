#include "plot/web/page.h"

#include "plot/web/fragments.h"
#include "web-resources.h"

#include <glib/gi18n.h>
#include <string.h>

struct BreitWebStates {
    BreitFragments *fragments;
    GArray *numbers; /* of guint: the fragment in each slot of each state */
    guint n_slots;
};

BreitWebStates *breit_web_states_new(void)
{
    BreitWebStates *states = g_new0(BreitWebStates, 1);
    states->fragments = breit_fragments_new();
    states->numbers = g_array_new(FALSE, FALSE, sizeof(guint));
    return states;
}

void breit_web_states_free(BreitWebStates *states)
{
    breit_fragments_free(states->fragments);
    g_array_unref(states->numbers);
    g_free(states);
}

void breit_web_states_add(BreitWebStates *states, const char *const *slots)
{
    states->n_slots = g_strv_length((GStrv)slots);
    for (; *slots != NULL; slots++) {
        guint number = breit_fragments_add(states->fragments, *slots);
        g_array_append_val(states->numbers, number);
    }
}

gsize breit_web_states_get_size(const BreitWebStates *states)
{
    return breit_fragments_get_size(states->fragments) + strlen("12345,") * states->numbers->len;
}

static void append_file(GString *html, const char *name)
{
    g_autofree char *path = g_strconcat("/org/breit/Breit/web/", name, NULL);
    g_autoptr(GBytes) bytes = g_resource_lookup_data(breit_web_get_resource(), path, 0, NULL);
    g_string_append(html, g_bytes_get_data(bytes, NULL));
}

/* Nothing, if there is no text. */
static void append_between(GString *html, const char *before, const char *text, const char *after)
{
    if (text == NULL || *text == '\0')
        return;
    g_string_append(html, before);
    breit_html_append_text(html, text);
    g_string_append(html, after);
}

static GString *begin_page(const char *title, BreitTheme theme, const char *payload)
{
    static const char *const themes[] = {[BREIT_THEME_LIGHT] = "light",
                                         [BREIT_THEME_DARK] = "dark",
                                         [BREIT_THEME_TRANSPARENT] = "transparent"};
    GString *html = g_string_new("<!DOCTYPE html>\n");
    /* Translators: the code of your language, for the lang attribute of a web page. */
    append_between(html, "<html lang=\"", _("en"), "\"");
    g_string_append_printf(
        html,
        " class=\"%s\">\n<head>\n<meta charset=\"utf-8\">\n"
        "<meta name=\"viewport\" content=\"width=device-width, initial-scale=1\">\n"
        "<meta name=\"generator\" content=\"Breit " BREIT_VERSION "\">\n"
        "<meta http-equiv=\"Content-Security-Policy\" content=\"default-src 'none'; img-src data:; "
        "style-src 'unsafe-inline'; script-src 'unsafe-inline'\">\n"
        "<link rel=\"icon\" href=\"data:,\">\n",
        themes[theme]);
    append_between(html, "<title>", title != NULL && *title != '\0' ? title : "Breit",
                   "</title>\n");
    if (payload != NULL) {
        g_autofree char *encoded = g_base64_encode((const guchar *)payload, strlen(payload));
        g_string_append_printf(html, "<template><breit:scene>%s</breit:scene></template>\n",
                               encoded);
    }
    g_string_append(html, "<style>\n");
    append_file(html, "page.css");
    g_string_append(html, "</style>\n</head>\n<body>\n");
    return html;
}

static GBytes *end_page(GString *html)
{
    g_string_append(html, "</body>\n</html>\n");
    return g_string_free_to_bytes(html);
}

static void append_link(GString *html, const BreitWebLink *link, const char *attributes,
                        const char *before, const char *after)
{
    if (link->file == NULL)
        return;
    g_autofree char *address = g_uri_escape_string(link->file, NULL, FALSE);
    g_string_append_printf(html, "<a href=\"%s\"%s>%s", address, attributes, before);
    breit_html_append_text(html, link->title);
    g_string_append_printf(html, "%s</a>", after);
}

static void append_header(GString *html, const BreitWebPage *page)
{
    if (page->contents.file != NULL) {
        g_string_append(html, "<nav>");
        append_link(html, &page->previous, " rel=\"prev\"", "← ", "");
        append_link(html, &page->contents, " rel=\"index\"", "", "");
        append_link(html, &page->next, " rel=\"next\"", "", " →");
        g_string_append(html, "</nav>\n");
    }
    g_string_append(html, "<header>\n");
    append_between(html, "<h1>", page->title, "</h1>\n");
    append_between(html, "<p class=\"caption\">", page->caption, "</p>\n");
    if (page->try_text != NULL && *page->try_text != '\0') {
        append_between(html, "<p class=\"try\"><b>", _("Try"), "</b> ");
        append_between(html, "", page->try_text, "</p>\n");
    }
    g_string_append(html, "</header>\n");
}

/* It is filled in already, for a viewer that runs no scripts. */
static void append_slot(GString *html, const char *element, const char *attributes,
                        const BreitWebStates *states, guint index)
{
    g_string_append_printf(html, "<%s%s data-slot>", element, attributes);
    breit_fragments_expand(states->fragments, g_array_index(states->numbers, guint, index), html);
    g_string_append_printf(html, "</%s>\n", element);
}

/* `first` is the slot of the read-outs. */
static void append_controls(GString *html, const BreitWebPage *page, const BreitWebStates *states,
                            guint first)
{
    g_autoptr(GString) readouts = g_string_new(NULL);
    breit_fragments_expand(states->fragments, g_array_index(states->numbers, guint, first),
                           readouts);
    g_string_append_printf(html, "<div class=\"controls\"%s>\n",
                           readouts->len == 0 && page->n_sliders == 0 ? " hidden" : "");
    append_slot(html, "p", " class=\"readouts\" role=\"status\"", states, first);
    g_string_append(html, "<div class=\"sliders\">\n");
    for (guint i = 0; i < page->n_sliders; i++) {
        const BreitWebSlider *slider = &page->sliders[i];
        g_string_append_printf(html, "<div class=\"slider\"><label for=\"slider%u\">", i);
        append_between(html, "", slider->label, "</label>");
        append_slot(html, "output", " aria-live=\"off\"", states, first + 1 + i);
        g_string_append_printf(html,
                               "<input type=\"range\" id=\"slider%u\" min=\"0\" max=\"%u\" "
                               "step=\"1\" value=\"%u\" disabled></div>\n",
                               i, slider->count - 1, slider->start);
    }
    g_string_append(html, "</div>\n</div>\n");
}

static void append_script(GString *html, const BreitWebStates *states)
{
    g_string_append(html, "<script type=\"application/json\" id=\"states\">{\"states\":[");
    for (guint i = 0; i < states->numbers->len; i++) {
        const char *before = i % states->n_slots > 0 ? "," : i > 0 ? "],[" : "[";
        g_string_append_printf(html, "%s%u", before, g_array_index(states->numbers, guint, i));
    }
    g_string_append(html, "]],\n\"fragments\":");
    breit_fragments_write(states->fragments, html);
    g_string_append(html, "}</script>\n<script>\n");
    append_file(html, "page.js");
    g_string_append(html, "</script>\n");
}

GBytes *breit_web_page_render(const BreitWebPage *page, const BreitWebStates *states)
{
    guint opening = 0;
    for (guint i = 0; i < page->n_sliders; i++)
        opening = opening * page->sliders[i].count + page->sliders[i].start;
    guint first = opening * states->n_slots;
    guint n_plots = states->n_slots - 1 - page->n_sliders;

    GString *html = begin_page(page->title, page->theme, page->payload);
    append_header(html, page);
    g_string_append_printf(html, "<main>\n<div class=\"plots\" style=\"--columns: %u\">\n",
                           n_plots == 4 ? 2 : CLAMP(n_plots, 1, 3));
    for (guint i = 0; i < n_plots; i++)
        append_slot(html, "div", "", states, first + i);
    g_string_append(html, "</div>\n");
    append_controls(html, page, states, first + n_plots);
    g_string_append(html, "</main>\n");
    if (page->n_sliders > 0)
        append_script(html, states);
    return end_page(html);
}

GBytes *breit_web_contents_render(const char *title, BreitTheme theme, const BreitWebLink *links,
                                  guint n_links)
{
    GString *html = begin_page(title, theme, NULL);
    append_header(html, &(BreitWebPage){.title = title});
    g_string_append(html, "<main class=\"contents\">\n");
    for (guint i = 0; i < n_links; i++) {
        if (i == 0 || g_strcmp0(links[i].chapter, links[i - 1].chapter) != 0) {
            g_string_append(html, i > 0 ? "</ol>\n" : "");
            append_between(html, "<h2>", links[i].chapter, "</h2>\n");
            g_string_append_printf(html, "<ol start=\"%u\">\n", i + 1);
        }
        g_string_append(html, "<li>");
        append_link(html, &links[i], "", "", "");
        append_between(html, "<p>", links[i].summary, "</p>");
        g_string_append(html, "</li>\n");
    }
    g_string_append(html, n_links > 0 ? "</ol>\n</main>\n" : "</main>\n");
    return end_page(html);
}
