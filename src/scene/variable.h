/* What a scan varies: a numeric key, several that move together, or the s of a quantity. */
#pragma once

#include "scene/scene.h"

G_BEGIN_DECLS

/* What follows a key that is to count in multiples of its line's mass: "boson.width/M". */
#define BREIT_IN_M "/M"

typedef struct {
    GStrv paths;         /* NULL for s */
    const BreitKey *key; /* that of the first path; NULL for s */
    gboolean relative;   /* in multiples of the line's mass; else an energy is in GeV */
} BreitVariable;

/* One key, or two if `second` is not NULL. The paths must be those of numeric keys. */
BreitVariable breit_variable_of(const char *first, const char *second, gboolean relative);

/* Reads "s", or keys that may end in BREIT_IN_M. Refuses one that holds no number, and keys that
 * cannot share an axis. */
gboolean breit_variable_parse(BreitVariable *variable, const char *const *items, GError **error);

/* Refuses a key on which no quantity depends, or whose group the scene lacks. */
gboolean breit_variable_check(const BreitVariable *variable, const BreitScene *scene,
                              GError **error);

void breit_variable_clear(BreitVariable *variable);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(BreitVariable, breit_variable_clear)

gboolean breit_variable_has(const BreitVariable *variable, const char *path);

/* Whether both vary s, or some key. */
gboolean breit_variables_overlap(const BreitVariable *a, const BreitVariable *b);

/* The first key's present value; NAN for s. */
double breit_variable_get(const BreitVariable *variable, const BreitScene *scene);

/* Sets every key; s is no part of a scene. */
gboolean breit_variable_set(const BreitVariable *variable, BreitScene *scene, double value,
                            GError **error);

/* Sets the keys to one fixed value, so that scenes which differ in them alone become equal. */
void breit_variable_forget(const BreitVariable *variable, BreitScene *scene);

/* Evenly spaced values, with both ends. */
typedef struct {
    double from, to;
    guint count;
    gboolean logarithmic;
} BreitSteps;

/* A value within rounding of a short decimal is that decimal: 0.3, not 0.30000000000000004. */
double breit_steps_value(const BreitSteps *steps, guint index);

G_END_DECLS
