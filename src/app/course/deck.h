/* The slides of a presentation, and which of them is up. A slide keeps the changes made on it, so
 * that stepping back finds it as it was left. */
#pragma once

#include "app/document.h"

#include <gio/gio.h>

G_BEGIN_DECLS

typedef struct {
    char *path;    /* a scene file or a figure; or NULL */
    char *builtin; /* or NULL */
    /* Both NULL unless it was left with changes, or cannot be opened again by its name. */
    BreitScene *baseline;
    BreitScene *left_as;
    gboolean has_origin;  /* FALSE where `baseline` came out of a figure, or from nowhere */
    gboolean holds_work;  /* as in trying.h */
    const char *enlarged; /* the interned name of the plot that was shown alone; or NULL */
} BreitSlide;

typedef struct {
    GPtrArray *slides; /* of BreitSlide; never empty */
    guint position;
    gboolean is_alone; /* one scene that belongs to no talk */
} BreitDeck;

/* The deck that a scene belongs to, standing at that scene: the course for a built-in scene, and
 * its folder for a file. A scene from nowhere is alone. */
BreitDeck *breit_deck_new_around(BreitOrigin origin);
BreitDeck *breit_deck_new_alone(BreitOrigin origin);

/* `files` holds GFiles; a folder stands for its scene files in the order of their names. Fails if
 * that leaves none. */
BreitDeck *breit_deck_new_for_files(GListModel *files, GError **error);

void breit_deck_free(BreitDeck *deck);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(BreitDeck, breit_deck_free)

/* Owned by the deck. */
BreitSlide *breit_deck_get_slide(const BreitDeck *deck);

/* Goes to the slide of this origin; FALSE if there is none. */
gboolean breit_deck_seek(BreitDeck *deck, BreitOrigin origin);

/* Notes on `slide` how the document stands. */
void breit_slide_keep(BreitSlide *slide, BreitDocument *document);

/* Brings that back into the document; FALSE if nothing was kept. */
gboolean breit_slide_restore(const BreitSlide *slide, BreitDocument *document);

G_END_DECLS
