/* What the user can do to a plot, whether by pointer, key or menu. */
#include "app/canvas/canvas-private.h"
#include "plot/paint/crosshair.h"
#include "plot/text/markup.h"

#include <glib/gi18n.h>
#include <math.h>

static char *figure_summary(const BreitFigure *figure)
{
    if (figure->note != NULL || !breit_figure_has_axes(figure))
        return breit_markup_to_text(figure->note != NULL ? figure->note : figure->title);
    g_autofree char *x = breit_markup_to_text(figure->x.label);
    g_autofree char *y = breit_markup_to_text(figure->y.label);
    if (figure->categories->len > 0)
        /* Translators: %s is a quantity. */
        return g_strdup_printf(_("A bar chart of %s."), x);
    if (figure->map.grid != NULL) {
        g_autofree char *z = breit_markup_to_text(figure->z.label);
        /* Translators: all %s are quantities. */
        return g_strdup_printf(_("A map of %s over %s and %s. The arrow keys read its values, and "
                                 "the Menu key offers more."),
                               z, x, y);
    }
    /* Translators: both %s are quantities, first that of the vertical axis. */
    return g_strdup_printf(_("A plot of %s against %s. The left and right arrow keys read its "
                             "values, and the Menu key offers more."),
                           y, x);
}

void breit_canvas_describe(BreitCanvas *self, gboolean at_crosshair)
{
    const BreitLayout *layout = at_crosshair ? breit_canvas_get_layout(self) : NULL;
    g_autofree char *text =
        layout != NULL ? breit_crosshair_describe(layout, self->crosshair) : NULL;
    if (text == NULL)
        text = self->figure != NULL ? figure_summary(self->figure) : g_strdup("");
    if (g_strcmp0(text, self->description) == 0)
        return;
    gtk_accessible_update_property(GTK_ACCESSIBLE(self), GTK_ACCESSIBLE_PROPERTY_DESCRIPTION, text,
                                   -1);
    g_free(self->description);
    self->description = g_steal_pointer(&text);
}

void breit_canvas_commit_viewport(BreitCanvas *self)
{
    self->sweeping = self->has_anchor = FALSE;
    breit_afterimage_clear(&self->afterimage);
    breit_canvas_invalidate(self);
    g_signal_emit_by_name(self, "viewport-changed");
}

void breit_canvas_set_gesture(BreitCanvas *self, BreitCanvasGesture gesture)
{
    g_clear_handle_id(&self->scroll_source, g_source_remove);
    if (self->gesture == gesture)
        return;
    if (self->gesture != BREIT_CANVAS_IDLE) {
        self->gesture = BREIT_CANVAS_IDLE;
        breit_canvas_invalidate(self);
        g_signal_emit_by_name(self, "gesture-end");
    }
    self->gesture = gesture;
    if (gesture != BREIT_CANVAS_IDLE)
        g_signal_emit_by_name(self, "gesture-begin");
}

void breit_canvas_set_crosshair(BreitCanvas *self, double x, double y)
{
    if ((isnan(x) && isnan(self->crosshair.x)) ||
        (x == self->crosshair.x && y == self->crosshair.y))
        return;
    self->crosshair = (BreitXy){x, y};
    g_clear_pointer(&self->node, gsk_render_node_unref);
    gtk_widget_queue_draw(GTK_WIDGET(self));
}

/* The nearest multiple of the largest step of 1, 2 or 5 × 10ⁿ within `tolerance`, as text. */
static void write_rounded(char text[G_ASCII_DTOSTR_BUF_SIZE], double value, double tolerance)
{
    double power = pow(10, floor(log10(tolerance)));
    double step = power * (tolerance >= 5 * power ? 5 : tolerance >= 2 * power ? 2 : 1);
    double rounded = round(value / step) * step;
    g_ascii_formatd(text, G_ASCII_DTOSTR_BUF_SIZE, "%.15g",
                    isfinite(rounded) ? rounded + 0.0 : value);
}

/* How far the value changes over `part` of the axis, there. */
static double local_width(BreitSpan span, double fraction, double part)
{
    return breit_span_value(span, fraction + part / 2) -
           breit_span_value(span, fraction - part / 2);
}

double breit_canvas_round_value(BreitSpan span, double fraction, double part)
{
    char text[G_ASCII_DTOSTR_BUF_SIZE];
    write_rounded(text, breit_span_value(span, fraction), local_width(span, fraction, part));
    return g_ascii_strtod(text, NULL);
}

static BreitRange transformed(BreitSpan span, double fixed, double factor, double shift)
{
    double from = fixed - (fixed + shift) / factor;
    BreitSpan part = breit_span_part(span, from, from + 1 / factor);
    /* Far finer than a pixel, but short enough to read in a saved scene. */
    BreitRange tidy = {breit_canvas_round_value(part, 0, 1e-4),
                       breit_canvas_round_value(part, 1, 1e-4)};
    return breit_range_is_set(tidy) ? tidy : part.range;
}

void breit_canvas_transform(BreitCanvas *self, BreitAxes axes, BreitCanvasAxes which, BreitXy fixed,
                            double factor, BreitXy shift)
{
    const BreitLayout *layout = breit_canvas_get_plot_layout(self);
    if (layout == NULL)
        return;
    BreitRect frame = breit_layout_get_frame(layout);
    if (which & BREIT_CANVAS_X)
        self->viewport.x.range =
            transformed(axes.x, (fixed.x - frame.x) / frame.width, factor, shift.x / frame.width);
    if ((which & BREIT_CANVAS_Y) && self->figure->categories->len == 0)
        self->viewport.y.range = transformed(axes.y, 1 - (fixed.y - frame.y) / frame.height, factor,
                                             -shift.y / frame.height);
    self->must_jump = self->gesture == BREIT_CANVAS_NAVIGATING;
    breit_canvas_commit_viewport(self);
}

static gboolean same_range(BreitRange a, BreitRange b)
{
    return a.min == b.min && a.max == b.max;
}

static gboolean is_at(BreitCanvas *self, BreitRange x, BreitRange y)
{
    return same_range(self->viewport.x.range, x) && same_range(self->viewport.y.range, y);
}

gboolean breit_canvas_is_zoomed(BreitCanvas *self)
{
    return !is_at(self, self->home_x, self->home_y) &&
           !is_at(self, (BreitRange){0}, (BreitRange){0});
}

void breit_canvas_reset_zoom(BreitCanvas *self)
{
    gboolean at_home = is_at(self, self->home_x, self->home_y);

    breit_canvas_set_gesture(self, BREIT_CANVAS_IDLE);
    self->viewport.x.range = at_home ? (BreitRange){0} : self->home_x;
    self->viewport.y.range = at_home ? (BreitRange){0} : self->home_y;
    breit_canvas_commit_viewport(self);
}

gboolean breit_canvas_is_locked(BreitCanvas *self)
{
    return self->figure != NULL && breit_figure_has_axes(self->figure) &&
           breit_range_is_set(self->viewport.x.range) &&
           (breit_range_is_set(self->viewport.y.range) || self->figure->categories->len > 0);
}

void breit_canvas_set_locked(BreitCanvas *self, gboolean locked)
{
    if (breit_canvas_get_plot_layout(self) == NULL || locked == breit_canvas_is_locked(self))
        return;
    if (locked)
        breit_canvas_transform(self, self->transition.to, BREIT_CANVAS_BOTH, (BreitXy){0}, 1,
                               (BreitXy){0});
    else
        breit_canvas_reset_zoom(self);
    /* Home may be locked too. */
    if (!locked && breit_canvas_is_locked(self))
        breit_canvas_reset_zoom(self);
}

gboolean breit_canvas_is_log(BreitCanvas *self, BreitCanvasAxes axis)
{
    BreitScale scale = (axis == BREIT_CANVAS_X ? self->viewport.x : self->viewport.y).scale;
    if (scale != BREIT_SCALE_DEFAULT || self->figure == NULL)
        return scale == BREIT_SCALE_LOG;
    return (axis == BREIT_CANVAS_X ? self->figure->x : self->figure->y).log;
}

void breit_canvas_toggle_log(BreitCanvas *self, BreitCanvasAxes axis)
{
    BreitAxisViewport *view = axis == BREIT_CANVAS_X ? &self->viewport.x : &self->viewport.y;
    gboolean log = !breit_canvas_is_log(self, axis);
    view->scale = BREIT_SCALE_DEFAULT;
    if (breit_canvas_is_log(self, axis) != log)
        view->scale = log ? BREIT_SCALE_LOG : BREIT_SCALE_LINEAR;
    if (log && view->range.min <= 0)
        view->range = (BreitRange){0};
    breit_canvas_commit_viewport(self);
}

void breit_canvas_toggle_abscissa(BreitCanvas *self)
{
    gboolean to_square = self->figure->abscissa == BREIT_ABSCISSA_ROOT;
    BreitRange *range = &self->viewport.x.range;
    breit_canvas_set_gesture(self, BREIT_CANVAS_NAVIGATING);
    if (breit_range_is_set(*range)) {
        *range = (BreitRange){0};
        breit_canvas_commit_viewport(self);
    }
    g_signal_emit_by_name(self, "abscissa-changed",
                          to_square ? BREIT_ABSCISSA_SQUARE : BREIT_ABSCISSA_ROOT);
    breit_canvas_set_gesture(self, BREIT_CANVAS_IDLE);
}

void breit_canvas_toggle_series(BreitCanvas *self, const char *id)
{
    if (id == NULL)
        return;
    self->lists_hidden = TRUE;
    breit_viewport_toggle(&self->viewport, id);
    breit_canvas_commit_viewport(self);
}

/* The round value within about `part` of this fraction of the axis. The caller frees it. */
static char *value_near(BreitSpan span, double fraction, double part, const char *suffix)
{
    fraction = CLAMP(fraction, 0, 1);
    double value = breit_span_value(span, fraction);
    char number[G_ASCII_DTOSTR_BUF_SIZE];
    write_rounded(number, value,
                  fmin(local_width(span, fraction, part), span.log ? value : INFINITY));
    return g_strconcat(number, suffix, NULL);
}

void breit_canvas_move_dot(BreitCanvas *self, BreitXy to, BreitCanvasAxes which, double tolerance)
{
    const BreitLayout *layout = breit_canvas_get_plot_layout(self);
    if (layout == NULL)
        return;
    /* A handler may replace the figure. */
    g_autoptr(BreitFigure) figure = breit_figure_ref(self->figure);
    const BreitDot *dot = &figure->dot;
    BreitRect frame = breit_layout_get_frame(layout);
    g_autofree char *x = value_near(breit_layout_get_x(layout), (to.x - frame.x) / frame.width,
                                    tolerance / frame.width, dot->suffix);
    g_autofree char *y = value_near(breit_layout_get_y(layout), 1 - (to.y - frame.y) / frame.height,
                                    tolerance / frame.height, dot->y_suffix);
    gboolean sets_x = (which & BREIT_CANVAS_X) && dot->key != NULL;
    gboolean sets_y = (which & BREIT_CANVAS_Y) && dot->y_key != NULL;
    if (sets_x && sets_y)
        g_signal_emit_by_name(self, "dot-placed", dot->key, x, dot->y_key, y);
    else if (sets_x || sets_y)
        g_signal_emit_by_name(self, "dot-moved", sets_x ? dot->key : dot->y_key, sets_x ? x : y);
}
