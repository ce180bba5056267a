/* The figure that a canvas showed before a change. It stays as a faint copy while the change goes
 * on, and fades a moment after. */
#pragma once

#include "plot/figure.h"

/* Zeroed but for the first two members, it is ready for use. */
typedef struct {
    void (*changed)(gpointer owner); /* it must be drawn anew */
    gpointer owner;
    BreitFigure *figure; /* or NULL */
    double opacity;
    guint source;
} BreitAfterimage;

/* Takes a reference to `figure`, unless it has an earlier one. Stops any fading. */
void breit_afterimage_keep(BreitAfterimage *afterimage, BreitFigure *figure);

/* The change is over. */
void breit_afterimage_release(BreitAfterimage *afterimage);
void breit_afterimage_clear(BreitAfterimage *afterimage);
