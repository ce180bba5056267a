/* An entry for a label, which takes effect as it is typed. */
#pragma once

#include "app/canvas/canvas.h"
#include "app/document.h"

typedef struct {
    const char *name;
    const char *path;
    const char *fallback;    /* stands in the entry while the key is unset, to be edited; or NULL */
    const char *placeholder; /* or NULL */
    gboolean focused;        /* when it is first shown */
} BreitLabelRow;

/* For the editor of a canvas, which Enter closes. Copies what it needs of `row`. */
GtkWidget *breit_label_row_new(BreitDocument *document, const BreitLabelRow *row);

/* Says in `hint` what of a user's label cannot be typeset, and returns whether there is any. */
gboolean breit_label_hint_show(GtkLabel *hint, const char *text);

/* For the editors' other controls. */
void breit_editor_close(GtkWidget *control);
void breit_editor_focus_first(GtkWidget *control);
/* `control` under a small heading, which also names it for screen readers. */
GtkBox *breit_editor_section_new(const char *name, GtkWidget *control);
