/* Brings a window back as it was left, and sees to it that no unsaved change is lost. */
#pragma once

#include "app/document.h"

#include <gtk/gtk.h>

G_BEGIN_DECLS

typedef struct BreitSession BreitSession;

/* Reads the last state. */
BreitSession *breit_session_new(void);
void breit_session_free(BreitSession *session);

/* The document as it was left, or else the first built-in scene. The caller owns it. */
BreitDocument *breit_session_create_document(BreitSession *session);

/* Restores the window's size and style, and records its changes from now on. The window must
 * outlive the session. */
void breit_session_attach(BreitSession *session, GtkWindow *window, BreitDocument *document);

G_END_DECLS
