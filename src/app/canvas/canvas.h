/* The widget that shows one figure and lets the user explore it.
 *
 * It changes no scene itself. It emits:
 *
 *   "viewport-changed" ()       The user zoomed, panned, changed a scale or hid a curve. Store
 *                               breit_canvas_get_viewport() in the scene, so that the next figure
 *                               and every export have it.
 *   "abscissa-changed" (int)    The user asks for this BreitAbscissa: s or √s.
 *   "dot-moved" (key, value)    Two strings: set this key to this value, such as "0.25 M".
 *   "dot-placed" (key, value, key, value)
 *                               The same for both keys of a map's dot at once.
 *   "gesture-begin" (), "gesture-end" ()
 *                               Around the changes of one drag or scroll: they are one undo step.
 *   "enlarge" ()                Show this plot alone, or all plots again.
 *   "copy" (), "export" (), "explain" ()
 *                               Chosen from the plot's menu.
 *
 * With a handler for "edit", its parts can be edited and dragged, and it also emits:
 *
 *   "edit" (const BreitPart *, GtkBox *)
 *                               Fill the box of the popover that opens at this part. A further
 *                               handler may put its own controls on top, with gtk_box_prepend().
 *   "annotate" (type, const BreitPart *)
 *                               Add an annotation of this type, at the part's ends.
 *   "annotation-moved" (const BreitPart *)
 *                               Its ends are these now.
 *   "legend-moved" (x, y)       Two doubles, as in BreitLegendWish.
 *   "overlay" ()                Choose a file to lay over the plot.
 */
#pragma once

#include "app/canvas/transition.h"
#include "plot/layout/parts.h"

#include <gtk/gtk.h>

#define BREIT_TYPE_CANVAS (breit_canvas_get_type())
G_DECLARE_FINAL_TYPE(BreitCanvas, breit_canvas, BREIT, CANVAS, GtkWidget)

GtkWidget *breit_canvas_new(void);

/* Takes its own reference. NULL empties the canvas: do that before it shows another plot or
 * another scene, so that the axes jump without a transition. */
void breit_canvas_set_figure(BreitCanvas *self, BreitFigure *figure);
BreitFigure *breit_canvas_get_figure(BreitCanvas *self);

/* TRUE from a change of the scene until the figure of the newest scene is set. A stale figure
 * fades unless a newer one follows soon, and its viewport does not replace the canvas's own. */
void breit_canvas_set_stale(BreitCanvas *self, gboolean stale);

/* TRUE during a slider's drag and during Play: the axes then move only if a curve leaves them. */
void breit_canvas_set_holding(BreitCanvas *self, gboolean holding);

/* A steady canvas holds its axes between drags too, for as long as the curves fit. */
void breit_canvas_set_steady(BreitCanvas *self, gboolean steady);

/* The x range that a steady canvas may show of the next figure, whose curves should cover it. Not
 * set for any other canvas. */
BreitRange breit_canvas_get_steady_x(BreitCanvas *self);

/* Locking makes the ranges on screen those of the viewport; unlocking returns to home. A figure
 * without axes cannot be locked. */
void breit_canvas_set_locked(BreitCanvas *self, gboolean locked);
gboolean breit_canvas_is_locked(BreitCanvas *self);

/* While holding, moves to these axes, and from there only grows if a curve leaves them. */
void breit_canvas_hold_on(BreitCanvas *self, BreitAxes axes);

/* The ranges that the scene was opened with. They do not count as a zoom, and Reset Zoom returns to
 * them. */
void breit_canvas_set_home(BreitCanvas *self, BreitRange x, BreitRange y);

/* Copies `style`. With `follow_theme`, as at first, light or dark follows the application. */
void breit_canvas_set_style(BreitCanvas *self, const BreitPlotStyle *style, gboolean follow_theme);

/* Whether the plot is shown alone, which its button and its menu then offer to undo. */
void breit_canvas_set_enlarged(BreitCanvas *self, gboolean enlarged);

/* What is on screen, until the canvas next changes; NULL without a figure or a size. */
const BreitLayout *breit_canvas_get_layout(BreitCanvas *self);

/* Whether the figure is faded because it is stale. */
gboolean breit_canvas_is_faded(BreitCanvas *self);

/* Owned by the canvas. */
const BreitViewport *breit_canvas_get_viewport(BreitCanvas *self);

/* Opens the popover for a part, as a click on it does. */
void breit_canvas_edit(BreitCanvas *self, const BreitPart *part);
void breit_canvas_close_editor(BreitCanvas *self);
