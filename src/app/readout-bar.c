#include "app/readout-bar.h"

#include <glib/gi18n.h>

#define GAP 24

struct _BreitReadoutBar {
    GtkWidget parent;
    BreitPlotView *plots;
    GPtrArray *labels; /* the children */
    gboolean holding;
};

G_DEFINE_FINAL_TYPE(BreitReadoutBar, breit_readout_bar, GTK_TYPE_WIDGET)

static void set_css_class(GtkWidget *widget, const char *name, gboolean wanted)
{
    if (wanted)
        gtk_widget_add_css_class(widget, name);
    else
        gtk_widget_remove_css_class(widget, name);
}

/* During a drag a number keeps its power of ten for as long as it can, so that it is seen to grow.
 */
static char *hold_exponent(GtkWidget *label, const BreitReadout *readout, gboolean holding)
{
    const int *held = g_object_get_data(G_OBJECT(label), "breit-exponent");
    char *markup = holding && held ? breit_readout_markup_in(readout, *held) : NULL;
    if (markup)
        return markup;

    gboolean has_one = readout->number && readout->value != 0;
    g_object_set_data_full(G_OBJECT(label), "breit-exponent",
                           has_one ? g_memdup2(&readout->exponent, sizeof(int)) : NULL, g_free);
    return g_strdup(readout->markup);
}

static void show_readout(GtkWidget *label, const BreitReadout *readout, gboolean holding)
{
    g_autofree char *markup = hold_exponent(label, readout, holding);

    /* During a drag a number keeps the room that it once needed, so its neighbours stand still. */
    gtk_widget_set_size_request(label, holding ? gtk_widget_get_width(label) : -1, -1);
    if (!g_str_equal(gtk_label_get_label(GTK_LABEL(label)), markup)) {
        gtk_label_set_markup(GTK_LABEL(label), markup);
        gtk_accessible_update_property(GTK_ACCESSIBLE(label), GTK_ACCESSIBLE_PROPERTY_LABEL,
                                       readout->text, -1);
    }
    if (g_strcmp0(gtk_widget_get_tooltip_text(label), readout->tooltip) != 0)
        gtk_widget_set_tooltip_text(label, readout->tooltip);
    set_css_class(label, "success", readout->state == BREIT_READOUT_PASSED);
    set_css_class(label, "error", readout->state == BREIT_READOUT_FAILED);
}

static void show_readouts(BreitReadoutBar *self)
{
    const BreitViewResult *result = breit_plot_view_get_result(self->plots);
    gboolean holding = breit_document_in_gesture(breit_plot_view_get_document(self->plots));
    guint count = result ? result->readouts->len : 0;

    self->holding = holding;
    while (self->labels->len < count) {
        /* Not ellipsized: Pango 1.50 warns when it cuts a subscript short. */
        GtkWidget *label = g_object_new(GTK_TYPE_LABEL, "xalign", 0.0, "selectable", TRUE, "valign",
                                        GTK_ALIGN_BASELINE, NULL);
        gtk_widget_set_parent(label, GTK_WIDGET(self));
        g_ptr_array_add(self->labels, label);
    }
    g_ptr_array_set_size(self->labels, (int)count);
    for (guint i = 0; i < count; i++)
        show_readout(self->labels->pdata[i], result->readouts->pdata[i], holding);
    gtk_widget_remove_css_class(GTK_WIDGET(self), "stale");
}

static void follow_gesture(BreitReadoutBar *self, BreitDocument *document)
{
    if (self->plots && self->holding && !breit_document_in_gesture(document) &&
        breit_plot_view_is_current(self->plots))
        show_readouts(self);
}

static void mark_stale(GtkWidget *self)
{
    gtk_widget_add_css_class(self, "stale");
}

/* Sets the labels in rows of `width`, like words on a page. Returns the height. */
static int flow(BreitReadoutBar *self, int width, gboolean allocate)
{
    int ascent = 0;
    int descent = 0;

    for (guint i = 0; i < self->labels->len; i++) {
        int height, baseline;
        gtk_widget_measure(self->labels->pdata[i], GTK_ORIENTATION_VERTICAL, -1, NULL, &height,
                           NULL, &baseline);
        ascent = MAX(ascent, baseline);
        descent = MAX(descent, height - baseline);
    }

    GtkAllocation place = {.height = ascent + descent};
    for (guint i = 0; i < self->labels->len; i++) {
        gtk_widget_measure(self->labels->pdata[i], GTK_ORIENTATION_HORIZONTAL, -1, NULL,
                           &place.width, NULL, NULL);
        if (place.x > 0 && place.x + place.width > width) {
            place.x = 0;
            place.y += place.height;
        }
        if (allocate)
            gtk_widget_size_allocate(self->labels->pdata[i], &place, ascent);
        place.x += place.width + GAP;
    }
    return place.y + place.height;
}

static GtkSizeRequestMode breit_readout_bar_get_request_mode(GtkWidget *widget G_GNUC_UNUSED)
{
    return GTK_SIZE_REQUEST_HEIGHT_FOR_WIDTH;
}

static void breit_readout_bar_measure(GtkWidget *widget, GtkOrientation orientation, int for_size,
                                      int *minimum, int *natural,
                                      int *minimum_baseline G_GNUC_UNUSED,
                                      int *natural_baseline G_GNUC_UNUSED)
{
    if (orientation == GTK_ORIENTATION_VERTICAL)
        *minimum = *natural =
            flow(BREIT_READOUT_BAR(widget), for_size < 0 ? G_MAXINT / 2 : for_size, FALSE);
}

static void breit_readout_bar_size_allocate(GtkWidget *widget, int width, int height G_GNUC_UNUSED,
                                            int baseline G_GNUC_UNUSED)
{
    flow(BREIT_READOUT_BAR(widget), width, TRUE);
}

static void breit_readout_bar_dispose(GObject *object)
{
    BreitReadoutBar *self = BREIT_READOUT_BAR(object);

    g_clear_pointer(&self->labels, g_ptr_array_unref);
    g_clear_object(&self->plots);
    G_OBJECT_CLASS(breit_readout_bar_parent_class)->dispose(object);
}

static void breit_readout_bar_class_init(BreitReadoutBarClass *class)
{
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(class);

    G_OBJECT_CLASS(class)->dispose = breit_readout_bar_dispose;
    widget_class->get_request_mode = breit_readout_bar_get_request_mode;
    widget_class->measure = breit_readout_bar_measure;
    widget_class->size_allocate = breit_readout_bar_size_allocate;
    gtk_widget_class_set_css_name(widget_class, "readouts");
    gtk_widget_class_set_accessible_role(widget_class, GTK_ACCESSIBLE_ROLE_GROUP);
}

static void breit_readout_bar_init(BreitReadoutBar *self)
{
    self->labels = g_ptr_array_new_with_free_func((GDestroyNotify)gtk_widget_unparent);
    gtk_widget_set_overflow(GTK_WIDGET(self), GTK_OVERFLOW_HIDDEN);
    gtk_accessible_update_property(GTK_ACCESSIBLE(self), GTK_ACCESSIBLE_PROPERTY_LABEL,
                                   _("Results"), -1);
}

GtkWidget *breit_readout_bar_new(BreitPlotView *plots)
{
    BreitReadoutBar *self = g_object_new(BREIT_TYPE_READOUT_BAR, NULL);

    self->plots = g_object_ref(plots);
    g_signal_connect_object(plots, "computed", G_CALLBACK(show_readouts), self, G_CONNECT_SWAPPED);
    g_signal_connect_object(plots, "lagging", G_CALLBACK(mark_stale), self, G_CONNECT_SWAPPED);
    g_signal_connect_object(breit_plot_view_get_document(plots), "status",
                            G_CALLBACK(follow_gesture), self, G_CONNECT_SWAPPED);
    show_readouts(self);
    return GTK_WIDGET(self);
}
