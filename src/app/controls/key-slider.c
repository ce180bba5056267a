#include "app/controls/key-slider.h"

#include "app/controls/follow.h"
#include "app/controls/play-range.h"
#include "app/controls/slider-popover.h"
#include "app/controls/track.h"
#include "app/controls/value-entry.h"
#include "app/widgets.h"
#include "figures/views.h"
#include "scene/setting.h"
#include "scene/slider-range.h"

#include <glib/gi18n.h>
#include <math.h>

#define PLAY_PERIOD_S 8.0
#define STEPS_PER_PAGE 10
#define SHORT_VALUE_CHARACTERS 6

struct _BreitKeySlider {
    GtkBox parent;
    GtkMenuButton *about;
    GtkLabel *name;
    GtkLabel *detail;
    GtkEntry *entry;
    GtkToggleButton *play;
    GtkRange *scale;
    GtkLabel *reason;

    BreitTrack track;
    double value;
    double own_value; /* the last that the slider itself has set */
    char *path;       /* NULL while the pattern names no channel */
    gboolean held;
    gboolean hides_owner;

    guint play_callback;
    BreitTrack play_track;
    double play_phase; /* the fraction of a period, rising first */
    gint64 play_time;
};

G_DEFINE_FINAL_TYPE(BreitKeySlider, breit_key_slider, GTK_TYPE_BOX)

static void set_track(BreitKeySlider *self, BreitTrack track)
{
    if (track.from == self->track.from && track.to == self->track.to &&
        track.logarithmic == self->track.logarithmic)
        return;
    self->track = track;
    gtk_range_set_range(self->scale, track.from, track.to);
    gtk_range_set_increments(self->scale, track.step, STEPS_PER_PAGE * track.step);
    gtk_scale_clear_marks(GTK_SCALE(self->scale));
    if (track.key->type == BREIT_KEY_WHOLE)
        for (int mark = (int)track.from; mark <= (int)track.to; mark++)
            gtk_scale_add_mark(GTK_SCALE(self->scale), mark, GTK_POS_BOTTOM, NULL);
    gtk_scale_set_has_origin(GTK_SCALE(self->scale), track.logarithmic || track.from >= 0);
}

/* The track of the scene as it was opened, whenever that holds the value. Otherwise the track stays
 * still under the slider's own moves, and is made anew for any other change. */
static BreitTrack choose_track(BreitKeySlider *self, const BreitScene *scene, gboolean is_own_move)
{
    const BreitKey *key = self->track.key;
    if (!self->path)
        return (BreitTrack){key, key->slider.from, key->slider.to, key->slider.step, FALSE};

    const BreitScene *opened = breit_document_get_baseline(breit_follower_get_document(self));
    gboolean stays = is_own_move && breit_track_holds(&self->track, self->value);
    if (stays && (self->held || self->play_callback))
        return self->track;

    BreitTrack usual = breit_track_around(scene, self->path,
                                          breit_scene_has_slider_range(scene, self->path)
                                              ? NAN
                                              : breit_setting_get_number(opened, self->path));
    if (breit_track_holds(&usual, self->value))
        return usual;
    return stays ? self->track : breit_track_around(scene, self->path, self->value);
}

/* Tells this slider from others of its name: its channel, or its line. The boson goes without
 * saying while it is the selected line. */
static char *describe_owner(const BreitScene *scene, const char *pattern, const char *path)
{
    static const char *const lines[] = {"boson", "fermion", "goldstone", NULL};
    g_auto(GStrv) parts = g_strsplit(path ? path : "", ".", -1);

    if (g_strv_length(parts) == 3)
        return g_strdup(parts[1]);
    if (g_strv_length(parts) != 2 || *pattern == '@' || !g_strv_contains(lines, parts[0]) ||
        (g_str_equal(parts[0], "boson") && g_str_equal(breit_setting_line(scene), "boson")))
        return NULL;
    return g_strdup(breit_line_label(parts[0]));
}

static void set_held(BreitKeySlider *self, gboolean held)
{
    if (held == self->held)
        return;
    self->held = held;
    if (held)
        breit_document_begin_gesture(breit_follower_get_document(self));
    else
        breit_document_end_gesture(breit_follower_get_document(self));
}

static void show_reason(BreitKeySlider *self, const char *reason)
{
    if (reason) {
        gtk_toggle_button_set_active(self->play, FALSE);
        set_held(self, FALSE);
    }
    gtk_widget_set_sensitive(GTK_WIDGET(self->scale), !reason);
    gtk_widget_set_sensitive(GTK_WIDGET(self->name), !reason);
    gtk_widget_set_sensitive(GTK_WIDGET(self->play), !reason);
    gtk_widget_set_visible(GTK_WIDGET(self->reason), reason != NULL);

    const char *description = reason ? reason : _(self->track.key->description);
    if (g_str_equal(gtk_label_get_text(self->reason), description))
        return;
    gtk_label_set_text(self->reason, description);
    gtk_accessible_update_property(GTK_ACCESSIBLE(self->scale), GTK_ACCESSIBLE_PROPERTY_DESCRIPTION,
                                   description, -1);
}

/* Beside a value with a unit, "Width Γ/M" becomes "Width Γ". */
static void show_name(BreitKeySlider *self, const BreitScene *scene, const char *path)
{
    g_autofree char *name = g_strdup(breit_key_label(self->track.key));

    if (path && g_str_has_suffix(name, "/M") && breit_setting_is_in_gev(scene, path))
        *strrchr(name, '/') = '\0';
    if (!g_str_equal(gtk_label_get_text(self->name), name))
        gtk_label_set_text(self->name, name);

    g_autofree char *owner =
        self->hides_owner ? NULL : describe_owner(scene, breit_follower_get_subject(self), path);
    gtk_widget_set_visible(GTK_WIDGET(self->detail), owner != NULL);
    if (owner && !g_str_equal(gtk_label_get_text(self->detail), owner))
        gtk_label_set_text(self->detail, owner);
}

static void refresh(GtkWidget *widget, const BreitScene *scene)
{
    BreitKeySlider *self = BREIT_KEY_SLIDER(widget);
    const char *pattern = breit_follower_get_subject(self);
    g_autofree char *path = breit_setting_resolve(scene, pattern);
    gboolean moved = g_strcmp0(path, self->path) != 0;
    double value = path ? breit_setting_get_number(scene, path) : NAN;

    show_name(self, scene, path);
    if (!path)
        breit_release_focus(GTK_WIDGET(self->about));
    gtk_widget_set_sensitive(GTK_WIDGET(self->about), path != NULL);
    const char *reason = breit_setting_why_fixed(scene, pattern);
    show_reason(self, reason || !path ? reason : breit_view_why_unseen(scene, path));
    if (moved) {
        gtk_toggle_button_set_active(self->play, FALSE);
        g_free(self->path);
        self->path = g_strdup(path);
    }
    gboolean changed = moved || value != self->value;
    self->value = value;
    set_track(self, choose_track(self, scene, !moved && value == self->own_value));
    gtk_range_set_value(self->scale, breit_track_position(&self->track, value));
    if (!changed)
        return;

    g_autofree char *text = path ? breit_setting_get_text(scene, path) : g_strdup("");
    gtk_accessible_update_property(GTK_ACCESSIBLE(self->scale), GTK_ACCESSIBLE_PROPERTY_VALUE_TEXT,
                                   text, -1);
}

/* Makes the next refresh choose the track anew. */
static void forget_track(BreitKeySlider *self)
{
    g_free(self->path);
    self->path = g_strdup("");
}

static void set_value(BreitKeySlider *self, double value)
{
    BreitDocument *document = breit_follower_get_document(self);
    g_autoptr(BreitScene) scene = breit_scene_copy(breit_document_get_scene(document));

    if (!self->path || value == self->value || !gtk_widget_get_sensitive(GTK_WIDGET(self->scale)))
        return;
    if (!self->held && !self->play_callback)
        breit_document_sustain_gesture(document, self);
    self->own_value = value;
    if (breit_setting_set_number(scene, self->path, value, NULL))
        breit_document_apply(document, scene, NULL);
}

/* The length of a pixel of the pointer's travel; Shift makes GTK move the knob more slowly. */
static double pixel_length(BreitKeySlider *self)
{
    GdkRectangle trough;
    gtk_range_get_range_rect(self->scale, &trough);

    double pixel = (self->track.to - self->track.from) / MAX(trough.width, 1);
    return gtk_widget_has_css_class(GTK_WIDGET(self->scale), "fine-tune") ? pixel / 10 : pixel;
}

static int count_steps(const BreitKey *key, GtkScrollType scroll)
{
    int page = key->slider.step >= 1 && key->type != BREIT_KEY_ENERGY ? 1 : STEPS_PER_PAGE;

    switch (scroll) {
    case GTK_SCROLL_STEP_FORWARD:
        return 1;
    case GTK_SCROLL_STEP_BACKWARD:
        return -1;
    case GTK_SCROLL_PAGE_FORWARD:
        return page;
    case GTK_SCROLL_PAGE_BACKWARD:
        return -page;
    default:
        return 0;
    }
}

/* The pointer and the keys come here. The knob moves only once the scene has. */
static gboolean scale_moved(BreitKeySlider *self, GtkScrollType scroll, double position)
{
    int steps = count_steps(self->track.key, scroll);

    gtk_toggle_button_set_active(self->play, FALSE);
    set_value(self, steps != 0 ? breit_track_step(&self->track, self->value, steps)
                               : breit_track_value(&self->track, position, pixel_length(self),
                                                   self->value));
    return TRUE;
}

/* Assistive technology sets the position directly. */
static void scale_set(BreitKeySlider *self)
{
    if (breit_follower_is_refreshing(self))
        return;

    double position = gtk_range_get_value(self->scale);
    gtk_toggle_button_set_active(self->play, FALSE);
    set_value(self, breit_track_value(&self->track, position, 0, self->value));
    self->value = NAN;
    breit_follower_refresh(self);
}

static void let_go(BreitKeySlider *self)
{
    if (!self->held)
        return;
    set_held(self, FALSE);
    breit_follower_refresh(self);
}

static gboolean watch_pointer(BreitKeySlider *self, GdkEvent *event)
{
    GdkEventType type = gdk_event_get_event_type(event);

    if (type == GDK_BUTTON_PRESS || type == GDK_TOUCH_BEGIN)
        set_held(self, TRUE);
    if (type == GDK_BUTTON_RELEASE || type == GDK_TOUCH_END || type == GDK_TOUCH_CANCEL ||
        type == GDK_GRAB_BROKEN ||
        (type == GDK_MOTION_NOTIFY && !(gdk_event_get_modifier_state(event) & GDK_BUTTON1_MASK)))
        let_go(self);
    return GDK_EVENT_PROPAGATE;
}

static gboolean advance_play(GtkWidget *widget, GdkFrameClock *clock, gpointer data G_GNUC_UNUSED)
{
    BreitKeySlider *self = BREIT_KEY_SLIDER(widget);
    const BreitTrack *part = &self->play_track;
    gint64 now = gdk_frame_clock_get_frame_time(clock);

    if (self->play_time != 0)
        self->play_phase += (double)(now - self->play_time) / G_USEC_PER_SEC / PLAY_PERIOD_S;
    self->play_time = now;

    double fraction = (1 - cos(2 * G_PI * self->play_phase)) / 2;
    double position = part->from + fraction * (part->to - part->from);
    set_value(self, breit_track_value(&self->track, position, 0, self->value));
    return G_SOURCE_CONTINUE;
}

static void play_toggled(BreitKeySlider *self)
{
    gboolean playing = gtk_toggle_button_get_active(self->play);
    BreitDocument *document = breit_follower_get_document(self);

    gtk_button_set_icon_name(GTK_BUTTON(self->play), playing ? "media-playback-pause-symbolic"
                                                             : "media-playback-start-symbolic");
    if (!playing) {
        gtk_widget_remove_tick_callback(GTK_WIDGET(self), self->play_callback);
        self->play_callback = 0;
        breit_document_announce_sweep(document, NULL);
        breit_document_end_gesture(document);
        return;
    }

    BreitTrack part =
        breit_play_range(&self->track, breit_document_get_scene(document), self->path);
    double fraction =
        (breit_track_position(&part, self->value) - part.from) / (part.to - part.from);
    self->play_track = part;
    self->play_phase = acos(1 - 2 * fraction) / (2 * G_PI);
    self->play_time = 0;
    self->play_callback = gtk_widget_add_tick_callback(GTK_WIDGET(self), advance_play, NULL, NULL);
    breit_document_begin_gesture(document);

    BreitSweep sweep = breit_track_to_sweep(&part, self->path, self->value);
    breit_document_announce_sweep(document, &sweep);
}

static void stop_playing(BreitKeySlider *self)
{
    gtk_toggle_button_set_active(self->play, FALSE);
}

static gboolean toggle_play(GtkWidget *scale, GVariant *arguments G_GNUC_UNUSED,
                            gpointer data G_GNUC_UNUSED)
{
    BreitKeySlider *self = BREIT_KEY_SLIDER(gtk_widget_get_ancestor(scale, BREIT_TYPE_KEY_SLIDER));
    gtk_toggle_button_set_active(self->play, !gtk_toggle_button_get_active(self->play));
    return TRUE;
}

static gboolean breit_key_slider_grab_focus(GtkWidget *widget)
{
    return gtk_widget_grab_focus(GTK_WIDGET(BREIT_KEY_SLIDER(widget)->scale));
}

static void breit_key_slider_unmap(GtkWidget *widget)
{
    stop_playing(BREIT_KEY_SLIDER(widget));
    set_held(BREIT_KEY_SLIDER(widget), FALSE);
    GTK_WIDGET_CLASS(breit_key_slider_parent_class)->unmap(widget);
}

static void breit_key_slider_finalize(GObject *object)
{
    g_free(BREIT_KEY_SLIDER(object)->path);
    G_OBJECT_CLASS(breit_key_slider_parent_class)->finalize(object);
}

static void breit_key_slider_class_init(BreitKeySliderClass *class)
{
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(class);

    G_OBJECT_CLASS(class)->finalize = breit_key_slider_finalize;
    widget_class->grab_focus = breit_key_slider_grab_focus;
    widget_class->unmap = breit_key_slider_unmap;
    gtk_widget_class_set_template_from_resource(widget_class, "/org/breit/Breit/key-slider.ui");
    gtk_widget_class_bind_template_child(widget_class, BreitKeySlider, about);
    gtk_widget_class_bind_template_child(widget_class, BreitKeySlider, name);
    gtk_widget_class_bind_template_child(widget_class, BreitKeySlider, detail);
    gtk_widget_class_bind_template_child(widget_class, BreitKeySlider, entry);
    gtk_widget_class_bind_template_child(widget_class, BreitKeySlider, play);
    gtk_widget_class_bind_template_child(widget_class, BreitKeySlider, scale);
    gtk_widget_class_bind_template_child(widget_class, BreitKeySlider, reason);
    gtk_widget_class_bind_template_callback(widget_class, scale_moved);
    gtk_widget_class_bind_template_callback(widget_class, scale_set);
    gtk_widget_class_bind_template_callback(widget_class, play_toggled);
}

/* The wheel scrolls the side panel, and must not change whichever slider passes the pointer. */
static void ignore_wheel(GtkWidget *scale)
{
    g_autoptr(GListModel) controllers = gtk_widget_observe_controllers(scale);

    for (guint i = 0; i < g_list_model_get_n_items(controllers); i++) {
        g_autoptr(GtkEventController) controller = g_list_model_get_item(controllers, i);
        if (GTK_IS_EVENT_CONTROLLER_SCROLL(controller))
            gtk_event_controller_set_propagation_phase(controller, GTK_PHASE_NONE);
    }
}

static void breit_key_slider_init(BreitKeySlider *self)
{
    gtk_widget_init_template(GTK_WIDGET(self));
    self->value = self->own_value = NAN;
    ignore_wheel(GTK_WIDGET(self->scale));

    GtkEventController *pointer = gtk_event_controller_legacy_new();
    gtk_event_controller_set_propagation_phase(pointer, GTK_PHASE_CAPTURE);
    g_signal_connect_swapped(pointer, "event", G_CALLBACK(watch_pointer), self);
    gtk_widget_add_controller(GTK_WIDGET(self->scale), pointer);

    GtkEventController *keys = gtk_shortcut_controller_new();
    gtk_shortcut_controller_add_shortcut(
        GTK_SHORTCUT_CONTROLLER(keys),
        gtk_shortcut_new(gtk_keyval_trigger_new(GDK_KEY_space, 0),
                         gtk_callback_action_new(toggle_play, NULL, NULL)));
    gtk_widget_add_controller(GTK_WIDGET(self->scale), keys);
}

/* Runs each time that the popover is about to open. */
static void fill_popover(GtkMenuButton *button, gpointer data)
{
    BreitKeySlider *self = data;

    gtk_menu_button_set_popover(
        button, breit_slider_popover_new(breit_follower_get_document(self), self->path, data));
}

static void describe_key(BreitKeySlider *self, const BreitKey *key)
{
    const char *name = breit_key_label(key);
    /* Translators: %s is a slider's name, such as "Mass M". */
    g_autofree char *entry_name = g_strdup_printf(_("Exact value of %s"), name);
    /* Translators: %s is a slider's name, such as "Mass M". */
    g_autofree char *play_name = g_strdup_printf(_("Play %s"), name);
    /* Translators: %s is a slider's name, such as "Mass M". */
    g_autofree char *about_name = g_strdup_printf(_("Formula and range of %s"), name);

    if (key->type != BREIT_KEY_ENERGY || key->slider.in_m) {
        gtk_editable_set_width_chars(GTK_EDITABLE(self->entry), SHORT_VALUE_CHARACTERS);
        gtk_editable_set_max_width_chars(GTK_EDITABLE(self->entry), SHORT_VALUE_CHARACTERS);
    }
    gtk_widget_set_tooltip_text(GTK_WIDGET(self->about), _("Formula, Range and Plot"));
    gtk_menu_button_set_create_popup_func(self->about, fill_popover, self, NULL);
    breit_set_accessible_name(self->about, about_name);
    breit_set_accessible_name(self->scale, name);
    breit_set_accessible_name(self->entry, entry_name);
    breit_set_accessible_name(self->play, play_name);
}

void breit_key_slider_hide_owner(BreitKeySlider *self)
{
    self->hides_owner = TRUE;
    breit_follower_refresh(self);
}

GtkWidget *breit_key_slider_new(BreitDocument *document, const char *path)
{
    const BreitKey *key = breit_setting_key(path);
    if (!key || !breit_key_has_slider(key))
        return NULL;

    BreitKeySlider *self = g_object_new(BREIT_TYPE_KEY_SLIDER, NULL);
    GtkLabel *complaint = breit_complaint_new();

    self->track.key = key;
    forget_track(self);
    describe_key(self, key);
    gtk_box_append(GTK_BOX(self), GTK_WIDGET(complaint));
    breit_entry_bind(self->entry, complaint, document, path);
    breit_follow(self, document, path, refresh);
    g_signal_connect_object(document, "interrupted", G_CALLBACK(stop_playing), self,
                            G_CONNECT_SWAPPED);
    g_signal_connect_object(document, "replaced", G_CALLBACK(forget_track), self,
                            G_CONNECT_SWAPPED);
    return GTK_WIDGET(self);
}
