/* A list that drops down, of a scene's settings in the window's words. */
#pragma once

#include "scene/scene.h"

#include <gtk/gtk.h>

/* Between the paths of an item that sets both daughters' masses. */
#define BREIT_PATH_SEPARATOR "\n"

/* `prompt`, unless NULL, is a first item that stands for no choice. It is not copied. */
GtkDropDown *breit_parameter_menu_new(const char *name, const char *prompt);

/* Keeps the choice, if it is still among `paths`. */
void breit_parameter_menu_fill(GtkDropDown *menu, const BreitScene *scene,
                               const char *const *paths);

/* The chosen item of `paths`, or NULL. */
const char *breit_parameter_menu_get(GtkDropDown *menu);
void breit_parameter_menu_choose(GtkDropDown *menu, const char *path);
