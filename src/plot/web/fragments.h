/* A page holds thousands of drawings that have most of their parts in common, and stores each part
 * once. "Marked" HTML has BREIT_SHARE and BREIT_END around what is likely to recur; the marks nest.
 */
#pragma once

#include <glib.h>

#define BREIT_SHARE "\001"
#define BREIT_END "\002"

/* Appends any bytes as text, for an element or an attribute of marked HTML. */
void breit_html_append_text(GString *html, const char *text);
/* The same, but keeps Pango's <i>, <b>, <sub> and <sup>, and drops its other tags. */
void breit_html_append_markup(GString *html, const char *markup);
/* Appends `value` in base 36. */
void breit_html_append_name(GString *html, guint64 value);

typedef struct BreitFragments BreitFragments;

BreitFragments *breit_fragments_new(void);
void breit_fragments_free(BreitFragments *fragments);

/* Returns the number of the fragment that stands for all of `marked`. */
guint breit_fragments_add(BreitFragments *fragments, const char *marked);
/* Appends that fragment as plain HTML. */
void breit_fragments_expand(const BreitFragments *fragments, guint index, GString *html);

/* Appends them all as a JSON array that may stand in a <script>; page.js reads it. */
void breit_fragments_write(const BreitFragments *fragments, GString *json);
/* About as many bytes as that takes. */
gsize breit_fragments_get_size(const BreitFragments *fragments);
