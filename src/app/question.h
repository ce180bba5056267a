/* A question in a dialog: AdwAlertDialog where libadwaita has it, else AdwMessageDialog. */
#pragma once

#include <gtk/gtk.h>

G_BEGIN_DECLS

#define BREIT_MAX_ANSWERS 4

typedef struct {
    const char *id;    /* "cancel" */
    const char *label; /* "_Cancel" */
    gboolean destructive;
} BreitAnswer;

/* All text is plain. Escape gives the first answer. */
typedef struct {
    const char *heading, *body;
    BreitAnswer answers[BREIT_MAX_ANSWERS];
    const char *default_id; /* what Enter gives; or NULL */
} BreitQuestion;

typedef void (*BreitAnsweredFunc)(GtkWidget *owner, const char *id);

/* Asks in front of the window of `owner`, which may be any widget. `answered` may be NULL, and is
 * not called once `owner` is gone. */
void breit_ask(GtkWidget *owner, const BreitQuestion *question, BreitAnsweredFunc answered);

/* Closes the dialogs that are drawn inside `window`, which would keep it from closing. */
void breit_close_dialogs(GtkWindow *window);

G_END_DECLS
