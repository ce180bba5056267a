/* Makes an entry show and set one key of the scene. */
#pragma once

#include "app/document.h"

#include <gtk/gtk.h>

G_BEGIN_DECLS

/* Prose takes effect as it is typed; any other value on Enter or when the focus leaves. Escape
 * brings the scene's value back. A refusal is explained in `complaint`, which is hidden otherwise
 * and must live as long as the entry. For `pattern`, see setting.h. */
void breit_entry_bind(GtkEntry *entry, GtkLabel *complaint, BreitDocument *document,
                      const char *pattern);

/* Makes leaving the entry do what Enter does, before the next event is handled. */
void breit_entry_activate_on_leave(GtkEntry *entry);

/* A hidden label that suits as `complaint`. */
GtkLabel *breit_complaint_new(void);

/* Shows `error` and marks the entry, or undoes that if `error` is NULL. */
void breit_complaint_show(GtkLabel *complaint, GtkEntry *entry, const GError *error);

G_END_DECLS
