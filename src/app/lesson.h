/* A scene's title, its caption and its one thing to try, above the plots. */
#pragma once

#include "app/document.h"

#include <gtk/gtk.h>

G_BEGIN_DECLS

#define BREIT_TYPE_LESSON (breit_lesson_get_type())
G_DECLARE_FINAL_TYPE(BreitLesson, breit_lesson, BREIT, LESSON, GtkBox)

GtkWidget *breit_lesson_new(BreitDocument *document);

G_END_DECLS

/* Puts a scene's title or caption into a label, and returns whether there is any text. It stays
 * plain, since Pango 1.50 warns of a superscript in a label that it shortens. */
gboolean breit_show_prose(GtkLabel *label, const char *text);
