/* A formula that a user typed, as a function of s. It is only arithmetic: numbers, s, M, m, pi,
 * + - * / ^, brackets and a fixed list of functions. muParser evaluates it. */
#pragma once

#include <glib.h>

G_BEGIN_DECLS

/* Not to be shared between threads. */
typedef struct BreitFormula BreitFormula;

/* M and m get these values. A mistake is refused, and marked in the message. */
BreitFormula *breit_formula_new(const char *text, double mass, double lepton_mass, GError **error);
void breit_formula_free(BreitFormula *formula);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(BreitFormula, breit_formula_free)

/* A BreitFunction, whose data is the formula. Not finite where the formula has no real value. */
double breit_formula_at(double s, gpointer data);

/* Refuses what breit_formula_new() refuses. */
gboolean breit_formula_check(const char *text, GError **error);

/* The bytes of the text that such a refusal is about. FALSE for any other error. */
gboolean breit_formula_error_place(const GError *error, guint *start, guint *end);

G_END_DECLS
