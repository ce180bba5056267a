/* A row that asks for one of a few words, and has no answer until it is given one. */
#pragma once

#include <adwaita.h>

G_BEGIN_DECLS

#define BREIT_TYPE_CHOICE_ROW (breit_choice_row_get_type())
G_DECLARE_FINAL_TYPE(BreitChoiceRow, breit_choice_row, BREIT, CHOICE_ROW, AdwActionRow)

/* It emits "answered" () when the user chooses. */

/* `choices` are pairs of a word and its label, ended by NULL. `stated` (or NULL) is what the file
 * says: it is the answer at first, and is added if it is not among the choices. The words are
 * static. The user's last answer stays, unless the file now says something else. */
void breit_choice_row_ask(BreitChoiceRow *self, const char *const *choices, const char *stated);

/* Makes the next question begin without the user's last answer. */
void breit_choice_row_forget(BreitChoiceRow *self);

/* Does nothing unless `word` is one of the choices. */
void breit_choice_row_set_answer(BreitChoiceRow *self, const char *word);

/* Static; NULL while there is none. */
const char *breit_choice_row_get_answer(BreitChoiceRow *self);

/* The same, but NULL too where the file says so itself: what a scene has to remember. */
const char *breit_choice_row_get_key(BreitChoiceRow *self);

/* Shows "GeV²" for "GeV". */
void breit_choice_row_set_squared(BreitChoiceRow *self, gboolean squared);

G_END_DECLS
