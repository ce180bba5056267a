/* Opening files in a window: by name, from the file chooser, or dropped on it. */
#pragma once

#include "app/window.h"

G_BEGIN_DECLS

typedef struct BreitOpener BreitOpener;

/* Adds the actions win.open and win.recover. The window must outlive the opener. */
BreitOpener *breit_opener_new(BreitWindow *window);
void breit_opener_free(BreitOpener *opener);

/* As breit_window_open_file() and breit_window_open_builtin(). */
void breit_opener_open_file(BreitOpener *opener, const char *path);
void breit_opener_open_builtin(BreitOpener *opener, const char *name);

/* The folder of the document's file, or NULL. The caller owns it. */
GFile *breit_document_get_folder(BreitDocument *document);

G_END_DECLS
