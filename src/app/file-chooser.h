/* The desktop's file chooser. GTK replaces its API in 4.10, so all use of it is in this file. */
#pragma once

#include <gtk/gtk.h>

G_BEGIN_DECLS

typedef enum {
    BREIT_CHOOSE_FILE,
    BREIT_CHOOSE_FILES,
    BREIT_CHOOSE_FOLDER,
    BREIT_CHOOSE_SAVE, /* asks before it lets an existing file be chosen */
} BreitChooserMode;

/* Every member is borrowed for the call, and all but `title` may be left out. */
typedef struct {
    BreitChooserMode mode;
    const char *title;
    const char *filter_name;     /* "All Files" is offered beside it */
    const char *const *suffixes; /* NULL-terminated, without the dot */
    GFile *folder;               /* where to start */
    const char *name;            /* the name suggested for saving */
} BreitChooser;

/* `files` holds one GFile, or several for BREIT_CHOOSE_FILES, and is borrowed. */
typedef void (*BreitChosenFunc)(GtkWidget *owner, GListModel *files);

/* Shows the chooser over `owner`'s window. `chosen` is not called if the user cancels, or if that
 * window goes away first. */
void breit_choose_files(GtkWidget *owner, const BreitChooser *chooser, BreitChosenFunc chosen);

G_END_DECLS
