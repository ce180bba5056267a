/* A web page that shows one of many prepared states, as its sliders choose. It is one file, and
 * fetches nothing. Every text here is plain, and may be NULL. */
#pragma once

#include "plot/style.h"

/* The states of a page, with the last slider running fastest. */
typedef struct BreitWebStates BreitWebStates;

BreitWebStates *breit_web_states_new(void);
void breit_web_states_free(BreitWebStates *states);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(BreitWebStates, breit_web_states_free)

/* `slots` holds marked HTML (fragments.h): each plot, the read-outs, and each slider's value. */
void breit_web_states_add(BreitWebStates *states, const char *const *slots);
/* About as many bytes as they take in the file. */
gsize breit_web_states_get_size(const BreitWebStates *states);

typedef struct {
    const char *label;
    guint count, start;
} BreitWebSlider;

typedef struct {
    const char *file; /* a name in the same folder; NULL for no link */
    const char *title;
    const char *chapter, *summary; /* in a table of contents */
} BreitWebLink;

typedef struct {
    const char *title, *caption, *try_text;
    BreitTheme theme;
    const char *payload;
    BreitWebLink previous, contents, next;
    const BreitWebSlider *sliders;
    guint n_sliders;
} BreitWebPage;

GBytes *breit_web_page_render(const BreitWebPage *page, const BreitWebStates *states);

/* A page that lists others. */
GBytes *breit_web_contents_render(const char *title, BreitTheme theme, const BreitWebLink *links,
                                  guint n_links);
