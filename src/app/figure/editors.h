/* What the popover holds for each part of a figure. */
#pragma once

#include "app/canvas/canvas.h"
#include "app/document.h"

typedef struct {
    BreitDocument *document;
    BreitCanvas *canvas; /* it shows a figure */
    const char *plot;
    const BreitPart *part;
    GtkBox *box; /* to be filled */
} BreitEditor;

/* axis-editor.c */
void breit_editor_add_axis(const BreitEditor *editor);

/* look-editor.c */
void breit_editor_add_curve(const BreitEditor *editor);
void breit_editor_add_annotation(const BreitEditor *editor);
void breit_editor_add_overlay(const BreitEditor *editor);
