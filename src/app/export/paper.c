#include "app/export/paper.h"

#include <math.h>

#define CHEQUER 8.0F

struct _BreitPaper {
    GtkWidget parent;
    GdkTexture *picture;
    int pixels_wide, pixels_high;
};

G_DEFINE_FINAL_TYPE(BreitPaper, breit_paper, GTK_TYPE_WIDGET)

static guint resized_signal;

/* On whole pixels, and at the picture's own size if that all but fits, so that it stays sharp. */
static graphene_rect_t place_picture(BreitPaper *self)
{
    float scale = (float)gtk_widget_get_scale_factor(GTK_WIDGET(self));
    float width = (float)gdk_texture_get_width(self->picture);
    float height = (float)gdk_texture_get_height(self->picture);
    float zoom = fminf((float)self->pixels_wide / width, (float)self->pixels_high / height);

    if (fabsf(zoom - 1) > 0.01F) {
        width = roundf(width * zoom);
        height = roundf(height * zoom);
    }
    return GRAPHENE_RECT_INIT(floorf(((float)self->pixels_wide - width) / 2) / scale,
                              floorf(((float)self->pixels_high - height) / 2) / scale,
                              width / scale, height / scale);
}

static void append_chequers(GtkSnapshot *snapshot, const graphene_rect_t *area)
{
    static const GdkRGBA light = {1, 1, 1, 1};
    static const GdkRGBA dark = {0.89F, 0.89F, 0.89F, 1};

    gtk_snapshot_push_repeat(snapshot, area, &GRAPHENE_RECT_INIT(0, 0, 2 * CHEQUER, 2 * CHEQUER));
    gtk_snapshot_append_color(snapshot, &light,
                              &GRAPHENE_RECT_INIT(0, 0, 2 * CHEQUER, 2 * CHEQUER));
    gtk_snapshot_append_color(snapshot, &dark, &GRAPHENE_RECT_INIT(0, 0, CHEQUER, CHEQUER));
    gtk_snapshot_append_color(snapshot, &dark,
                              &GRAPHENE_RECT_INIT(CHEQUER, CHEQUER, CHEQUER, CHEQUER));
    gtk_snapshot_pop(snapshot);
}

static void breit_paper_snapshot(GtkWidget *widget, GtkSnapshot *snapshot)
{
    static const GdkRGBA shadow = {0, 0, 0, 0.3F};
    BreitPaper *self = BREIT_PAPER(widget);
    GskRoundedRect outline;

    if (!self->picture)
        return;
    graphene_rect_t area = place_picture(self);
    gsk_rounded_rect_init_from_rect(&outline, &area, 0);
    gtk_snapshot_append_outset_shadow(snapshot, &outline, &shadow, 0, 2, 0, 10);
    append_chequers(snapshot, &area);
    gtk_snapshot_append_texture(snapshot, self->picture, &area);
}

static void breit_paper_size_allocate(GtkWidget *widget, int width, int height,
                                      int baseline G_GNUC_UNUSED)
{
    BreitPaper *self = BREIT_PAPER(widget);
    int scale = gtk_widget_get_scale_factor(widget);

    if (width * scale == self->pixels_wide && height * scale == self->pixels_high)
        return;
    self->pixels_wide = width * scale;
    self->pixels_high = height * scale;
    g_signal_emit(self, resized_signal, 0, self->pixels_wide, self->pixels_high);
}

static void breit_paper_finalize(GObject *object)
{
    g_clear_object(&BREIT_PAPER(object)->picture);
    G_OBJECT_CLASS(breit_paper_parent_class)->finalize(object);
}

static void breit_paper_class_init(BreitPaperClass *class)
{
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(class);

    G_OBJECT_CLASS(class)->finalize = breit_paper_finalize;
    widget_class->snapshot = breit_paper_snapshot;
    widget_class->size_allocate = breit_paper_size_allocate;
    gtk_widget_class_set_accessible_role(widget_class, GTK_ACCESSIBLE_ROLE_IMG);
    resized_signal = g_signal_new("resized", BREIT_TYPE_PAPER, G_SIGNAL_RUN_LAST, 0, NULL, NULL,
                                  NULL, G_TYPE_NONE, 2, G_TYPE_INT, G_TYPE_INT);
}

static void breit_paper_init(BreitPaper *self)
{
    g_signal_connect(self, "notify::scale-factor", G_CALLBACK(gtk_widget_queue_allocate), NULL);
}

void breit_paper_set_picture(BreitPaper *self, GdkTexture *picture)
{
    g_set_object(&self->picture, picture);
    gtk_widget_queue_draw(GTK_WIDGET(self));
}

GdkTexture *breit_paper_get_picture(BreitPaper *self)
{
    return self->picture;
}
