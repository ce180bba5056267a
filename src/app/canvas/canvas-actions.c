/* The canvas's actions, "plot.*", with their keys and their menu. */
#include "app/canvas/canvas-private.h"
#include "app/primary-key.h"

#include <math.h>
#include <string.h>

#define ZOOM_PER_KEY 1.5
/* In parts of the frame. */
#define PAN_PER_KEY 0.1
#define READ_PER_KEY 0.01
#define DOT_PER_KEY 0.025

/* From where the axes are heading, so that quick key presses add up. */
static void step_view(BreitCanvas *self, double factor, BreitXy direction)
{
    const BreitLayout *layout = breit_canvas_get_plot_layout(self);
    if (layout == NULL)
        return;
    BreitRect frame = breit_layout_get_frame(layout);
    BreitXy fixed = {isnan(self->crosshair.x) ? frame.x + frame.width / 2 : self->crosshair.x,
                     frame.y + frame.height / 2};
    BreitXy shift = {-PAN_PER_KEY * direction.x * frame.width,
                     PAN_PER_KEY * direction.y * frame.height};
    /* A zoom leaves a fitted y to follow the curves. */
    BreitCanvasAxes which = direction.y != 0 ? BREIT_CANVAS_Y : BREIT_CANVAS_X;
    if (factor != 1 &&
        (breit_range_is_set(self->viewport.y.range) || self->figure->map.grid != NULL))
        which = BREIT_CANVAS_BOTH;
    breit_canvas_transform(self, self->transition.to, which, fixed, factor, shift);
}

static void zoom(GSimpleAction *action G_GNUC_UNUSED, GVariant *parameter, gpointer canvas)
{
    step_view(canvas, pow(ZOOM_PER_KEY, g_variant_get_int32(parameter)), (BreitXy){0});
}

static void pan_x(GSimpleAction *action G_GNUC_UNUSED, GVariant *parameter, gpointer canvas)
{
    step_view(canvas, 1, (BreitXy){g_variant_get_int32(parameter), 0});
}

static void pan_y(GSimpleAction *action G_GNUC_UNUSED, GVariant *parameter, gpointer canvas)
{
    step_view(canvas, 1, (BreitXy){0, g_variant_get_int32(parameter)});
}

static void reset_zoom(GSimpleAction *action G_GNUC_UNUSED, GVariant *parameter G_GNUC_UNUSED,
                       gpointer canvas)
{
    breit_canvas_reset_zoom(canvas);
}

static void toggle_lock(GSimpleAction *action G_GNUC_UNUSED, GVariant *parameter G_GNUC_UNUSED,
                        gpointer canvas)
{
    breit_canvas_set_locked(canvas, !breit_canvas_is_locked(canvas));
}

static void toggle_log(GSimpleAction *action, GVariant *parameter G_GNUC_UNUSED, gpointer canvas)
{
    gboolean is_x = g_str_equal(g_action_get_name(G_ACTION(action)), "log-x");
    breit_canvas_toggle_log(canvas, is_x ? BREIT_CANVAS_X : BREIT_CANVAS_Y);
}

static void toggle_abscissa(GSimpleAction *action G_GNUC_UNUSED, GVariant *parameter G_GNUC_UNUSED,
                            gpointer canvas)
{
    breit_canvas_toggle_abscissa(canvas);
}

static gboolean is_upright(GSimpleAction *action)
{
    return g_str_has_suffix(g_action_get_name(G_ACTION(action)), "-y");
}

/* `at`, moved by `part` of the frame in the action's direction, but not out of the frame. */
static BreitXy stepped(GSimpleAction *action, BreitRect frame, BreitXy at, double part)
{
    if (is_upright(action))
        return (BreitXy){at.x,
                         CLAMP(at.y - part * frame.height, frame.y, breit_rect_bottom(frame))};
    return (BreitXy){CLAMP(at.x + part * frame.width, frame.x, breit_rect_right(frame)), at.y};
}

static void read_values(GSimpleAction *action, GVariant *parameter, gpointer canvas)
{
    BreitCanvas *self = canvas;
    const BreitLayout *layout = breit_canvas_get_plot_layout(self);
    if (layout == NULL)
        return;
    BreitRect frame = breit_layout_get_frame(layout);
    BreitXy at = self->crosshair;
    if (!isnan(at.x))
        at = stepped(action, frame, at, READ_PER_KEY * g_variant_get_int32(parameter));
    else if (!breit_layout_dot_position(layout, &at))
        at = (BreitXy){frame.x + frame.width / 2, frame.y + frame.height / 2};
    breit_canvas_set_crosshair(self, at.x, at.y);
    breit_canvas_describe(self, TRUE);
}

static void move_dot(GSimpleAction *action, GVariant *parameter, gpointer canvas)
{
    BreitCanvas *self = canvas;
    const BreitLayout *layout = breit_canvas_get_plot_layout(self);
    BreitXy at;
    if (layout == NULL || !breit_layout_dot_position(layout, &at))
        return;
    BreitRect frame = breit_layout_get_frame(layout);
    gboolean upright = is_upright(action);
    breit_canvas_move_dot(self,
                          stepped(action, frame, at, DOT_PER_KEY * g_variant_get_int32(parameter)),
                          upright ? BREIT_CANVAS_Y : BREIT_CANVAS_X,
                          DOT_PER_KEY * (upright ? frame.height : frame.width));
}

/* The series of the legend that can be hidden. */
static GPtrArray *list_curves(const BreitFigure *figure)
{
    GPtrArray *curves = g_ptr_array_new();
    for (guint i = 0; figure != NULL && i < figure->series->len; i++) {
        BreitSeries *series = figure->series->pdata[i];
        if (series->id != NULL && series->label != NULL)
            g_ptr_array_add(curves, series);
    }
    return curves;
}

static void toggle_curve_number(BreitCanvas *self, guint index)
{
    g_autoptr(GPtrArray) curves = list_curves(self->figure);
    if (index < curves->len)
        breit_canvas_toggle_series(self, ((const BreitSeries *)curves->pdata[index])->id);
}

static void toggle_curve(GSimpleAction *action G_GNUC_UNUSED, GVariant *parameter, gpointer canvas)
{
    toggle_curve_number(canvas, (guint)g_variant_get_int32(parameter));
}

static void toggle_listed_curve(GSimpleAction *action, GVariant *parameter G_GNUC_UNUSED,
                                gpointer canvas)
{
    toggle_curve_number(canvas, GPOINTER_TO_UINT(g_object_get_data(G_OBJECT(action), "index")));
}

static void emit_request(GSimpleAction *action, GVariant *parameter G_GNUC_UNUSED, gpointer canvas)
{
    g_signal_emit_by_name(canvas, g_action_get_name(G_ACTION(action)));
}

static void open_menu(GSimpleAction *action G_GNUC_UNUSED, GVariant *parameter G_GNUC_UNUSED,
                      gpointer canvas)
{
    breit_canvas_open_menu(canvas, NULL);
}

/* A check item needs an action of its own. */
static void list_curve(BreitCanvas *self, const BreitSeries *series, guint index)
{
    g_autofree char *name = g_strdup_printf("plot.curve-%u", index);
    gboolean shown = !breit_viewport_hides(&self->viewport, series->id);
    g_autoptr(GSimpleAction) action =
        g_simple_action_new_stateful(name + strlen("plot."), NULL, g_variant_new_boolean(shown));
    g_object_set_data(G_OBJECT(action), "index", GUINT_TO_POINTER(index));
    g_signal_connect(action, "activate", G_CALLBACK(toggle_listed_curve), self);
    g_action_map_add_action(G_ACTION_MAP(self->actions), G_ACTION(action));

    g_autoptr(GMenuItem) item = breit_canvas_menu_item_new(series->label, name);
    if (index < 9)
        g_menu_item_set_attribute_value(item, "accel", g_variant_new_printf("%u", index + 1));
    g_menu_append_item(self->curves_menu, item);
}

void breit_canvas_open_menu(BreitCanvas *self, const BreitXy *at)
{
    g_autoptr(GPtrArray) curves = list_curves(self->figure);
    g_menu_remove_all(self->curves_menu);
    for (guint i = 0; i < curves->len; i++)
        list_curve(self, curves->pdata[i], i);
    self->menu_at = at != NULL ? *at : (BreitXy){NAN, NAN};
    breit_canvas_list_parts(self);
    if (self->menu == NULL) {
        self->menu = gtk_popover_menu_new_from_model(self->menu_model);
        gtk_popover_set_has_arrow(GTK_POPOVER(self->menu), FALSE);
        gtk_widget_set_parent(self->menu, GTK_WIDGET(self));
    }

    GdkRectangle anchor = {gtk_widget_get_width(GTK_WIDGET(self)) - 1,
                           gtk_widget_get_allocated_height(self->tools), 1, 1};
    if (at != NULL)
        anchor = (GdkRectangle){(int)at->x, (int)at->y, 1, 1};
    /* Beside its anchor a menu slides up to fit the screen; below it, it would be cut short. */
    gtk_popover_set_position(GTK_POPOVER(self->menu), at != NULL ? GTK_POS_RIGHT : GTK_POS_LEFT);
    gtk_widget_set_valign(self->menu, GTK_ALIGN_START);
    gtk_popover_set_pointing_to(GTK_POPOVER(self->menu), &anchor);
    gtk_popover_popup(GTK_POPOVER(self->menu));
}

static GSimpleAction *enable(BreitCanvas *self, const char *name, gboolean enabled)
{
    GSimpleAction *action =
        G_SIMPLE_ACTION(g_action_map_lookup_action(G_ACTION_MAP(self->actions), name));
    g_simple_action_set_enabled(action, enabled);
    return action;
}

static void set_check(BreitCanvas *self, const char *name, gboolean enabled, gboolean checked)
{
    g_simple_action_set_state(enable(self, name, enabled), g_variant_new_boolean(checked));
}

void breit_canvas_update_actions(BreitCanvas *self)
{
    const BreitFigure *figure = self->figure;
    gboolean axes = figure != NULL && breit_figure_has_axes(figure);
    gboolean curves = axes && figure->categories->len == 0;
    enable(self, "zoom", axes);
    enable(self, "pan-x", axes);
    enable(self, "pan-y", curves);
    enable(self, "read", curves);
    enable(self, "read-y", curves && figure->map.grid != NULL);
    enable(self, "reset-zoom", axes);
    enable(self, "move-dot", curves && figure->dot.shown && figure->dot.key != NULL);
    enable(self, "move-dot-y", curves && figure->dot.shown && figure->dot.y_key != NULL);
    set_check(self, "lock", axes, breit_canvas_is_locked(self));
    set_check(self, "log-x", curves, breit_canvas_is_log(self, BREIT_CANVAS_X));
    set_check(self, "log-y", curves, breit_canvas_is_log(self, BREIT_CANVAS_Y));
    set_check(self, "square", axes && figure->abscissa != BREIT_ABSCISSA_FIXED,
              axes && figure->abscissa == BREIT_ABSCISSA_SQUARE);
    set_check(self, "enlarge", TRUE, self->enlarged);
    gtk_widget_set_visible(self->lock_button, breit_canvas_is_locked(self));
    /* The padlock is sign enough. */
    (breit_canvas_is_locked(self) ? gtk_widget_remove_css_class
                                  : gtk_widget_add_css_class)(self->reset_button, "always");
    gtk_widget_set_visible(self->reset_button, axes && breit_canvas_is_zoomed(self));
}

void breit_canvas_init_actions(BreitCanvas *self)
{
    static const GActionEntry entries[] = {
        {.name = "zoom", .activate = zoom, .parameter_type = "i"},
        {.name = "pan-x", .activate = pan_x, .parameter_type = "i"},
        {.name = "pan-y", .activate = pan_y, .parameter_type = "i"},
        {.name = "read", .activate = read_values, .parameter_type = "i"},
        {.name = "read-y", .activate = read_values, .parameter_type = "i"},
        {.name = "move-dot-y", .activate = move_dot, .parameter_type = "i"},
        {.name = "move-dot", .activate = move_dot, .parameter_type = "i"},
        {.name = "toggle-curve", .activate = toggle_curve, .parameter_type = "i"},
        {.name = "reset-zoom", .activate = reset_zoom},
        {.name = "lock", .activate = toggle_lock, .state = "false"},
        {.name = "log-x", .activate = toggle_log, .state = "false"},
        {.name = "log-y", .activate = toggle_log, .state = "false"},
        {.name = "square", .activate = toggle_abscissa, .state = "false"},
        {.name = "enlarge", .activate = emit_request, .state = "false"},
        {.name = "copy", .activate = emit_request},
        {.name = "export", .activate = emit_request},
        {.name = "explain", .activate = emit_request},
        {.name = "menu", .activate = open_menu},
    };
    self->actions = g_simple_action_group_new();
    g_action_map_add_action_entries(G_ACTION_MAP(self->actions), entries, G_N_ELEMENTS(entries),
                                    self);
    gtk_widget_insert_action_group(GTK_WIDGET(self), "plot", G_ACTION_GROUP(self->actions));
    g_signal_connect(self, "viewport-changed", G_CALLBACK(breit_canvas_update_actions), NULL);
}

/* Without a crosshair, Escape is the window's. */
static gboolean hide_crosshair(GtkWidget *widget, GVariant *arguments G_GNUC_UNUSED,
                               gpointer data G_GNUC_UNUSED)
{
    BreitCanvas *self = BREIT_CANVAS(widget);
    gboolean by_key = !isnan(self->crosshair.x) && self->crosshair.x != self->pointer.x;
    breit_canvas_set_crosshair(self, NAN, NAN);
    breit_canvas_describe(self, FALSE);
    return by_key;
}

static void add_keys(GtkWidgetClass *widget_class, const char *keys, const char *action, int step)
{
    g_autoptr(GtkShortcut) shortcut =
        gtk_shortcut_new(gtk_shortcut_trigger_parse_string(keys), gtk_named_action_new(action));
    if (step != 0)
        gtk_shortcut_set_arguments(shortcut, g_variant_new_int32(step));
    gtk_widget_class_add_shortcut(widget_class, shortcut);
}

void breit_canvas_class_init_keys(GtkWidgetClass *widget_class)
{
    static const struct {
        const char *action, *back, *forth;
    } steps[] = {
        {"plot.read", "Left", "Right"},
        {"plot.read-y", "Down", "Up"},
        {"plot.pan-x", "<Shift>Left", "<Shift>Right"},
        {"plot.pan-y", "<Shift>Down", "<Shift>Up"},
        {"plot.move-dot", BREIT_PRIMARY "Left", BREIT_PRIMARY "Right"},
        {"plot.move-dot-y", BREIT_PRIMARY "Down", BREIT_PRIMARY "Up"},
        {"plot.zoom", "minus|KP_Subtract", "plus|equal|KP_Add"},
    };
    static const struct {
        const char *action, *keys;
    } commands[] = {
        {"plot.reset-zoom", "0|KP_0"},
        {"plot.lock", "l"},
        {"plot.log-x", "x"},
        {"plot.log-y", "y"},
        {"plot.square", "s"},
        {"plot.enlarge", "Return|KP_Enter"},
        {"plot.menu", "Menu|<Shift>F10"},
    };
    for (size_t i = 0; i < G_N_ELEMENTS(steps); i++) {
        add_keys(widget_class, steps[i].back, steps[i].action, -1);
        add_keys(widget_class, steps[i].forth, steps[i].action, 1);
    }
    for (size_t i = 0; i < G_N_ELEMENTS(commands); i++)
        add_keys(widget_class, commands[i].keys, commands[i].action, 0);
    for (int i = 0; i < 9; i++)
        gtk_widget_class_add_binding_action(widget_class, GDK_KEY_1 + i, 0, "plot.toggle-curve",
                                            "i", i);
    gtk_widget_class_add_binding(widget_class, GDK_KEY_Escape, 0, hide_crosshair, NULL);
}
