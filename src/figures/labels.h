/* Labels in the renderer's markup. The caller frees what is not const. */
#pragma once

#include "physics/line.h"
#include "scene/scene.h"

/* Plain text, character for character, with the letters that stand alone in italics: the n of
 * "n = 2", and Greek small letters. */
char *breit_label_typeset(const char *text);

/* A label that a user wrote. Between two dollar signs it is mathematics; the rest is plain text as
 * above, with a dollar sign that has no partner or follows a backslash. */
char *breit_label_from_user(const char *text);

/* "$M = 0.8$ GeV", for a `symbol` in mathematics. */
char *breit_label_energy(const char *symbol, double gev);

/* "$n = 1$", to three significant digits. */
char *breit_label_number(const char *symbol, double value);

/* "$a_\mu = 4.20 \times 10^{-10}$" */
char *breit_label_scaled(const char *symbol, double value, int exponent);

/* "\mu", "e" or "\tau". */
const char *breit_label_lepton(const BreitScene *scene);

/* "\Delta a_\mu" for the scene's lepton, to stand between dollar signs. */
const char *breit_label_amu(const BreitScene *scene);

/* What follows the dot in a channel's name. */
char *breit_label_channel(const BreitChannel *channel);
