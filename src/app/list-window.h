/* A window of rows under headings. All text is plain. */
#pragma once

#include <adwaita.h>

G_BEGIN_DECLS

/* It is not shown yet, and owns itself. */
GtkWindow *breit_list_window_new(GtkWindow *parent, const char *title);

/* Either text may be NULL. Both functions return a part of the window. */
AdwPreferencesGroup *breit_list_window_add_group(GtkWindow *window, const char *heading,
                                                 const char *description);
GtkWidget *breit_list_window_add_row(AdwPreferencesGroup *group, const char *title,
                                     const char *subtitle);

G_END_DECLS
