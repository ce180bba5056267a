/* The pixels of the renderer that GTK chooses by itself; the other tests draw with Cairo. */
#include "app/harness.h"

#include <math.h>

/* How dark the darkest pixel is in `area`, a part of the widget on white: 0 to 1. */
static double contrast_in(GtkWidget *widget, const graphene_rect_t *area)
{
    g_autoptr(GdkPaintable) paintable = gtk_widget_paintable_new(widget);
    GtkSnapshot *snapshot = gtk_snapshot_new();

    gtk_snapshot_append_color(snapshot, &(GdkRGBA){1, 1, 1, 1}, area);
    gdk_paintable_snapshot(paintable, snapshot, gdk_paintable_get_intrinsic_width(paintable),
                           gdk_paintable_get_intrinsic_height(paintable));
    g_autoptr(GskRenderNode) node = gtk_snapshot_free_to_node(snapshot);
    GskRenderer *renderer = gtk_native_get_renderer(gtk_widget_get_native(widget));
    g_autoptr(GdkTexture) texture = gsk_renderer_render_texture(renderer, node, area);

    gsize width = gdk_texture_get_width(texture);
    gsize count = width * gdk_texture_get_height(texture);
    g_autofree guint32 *pixels = g_new(guint32, count);
    guint32 darkest = 255;
    gdk_texture_download(texture, (guchar *)pixels, 4 * width);
    for (gsize i = 0; i < count; i++)
        darkest = MIN(darkest, pixels[i] >> 8 & 0xff);
    return 1 - darkest / 255.0;
}

/* In the middle of the character that begins at `at` in the label's text. */
static double contrast_at(GtkLabel *label, const char *at)
{
    PangoRectangle cell;
    int left = 0;

    pango_layout_index_to_pos(gtk_label_get_layout(label), (int)(at - gtk_label_get_text(label)),
                              &cell);
    gtk_label_get_layout_offsets(label, &left, NULL);
    float middle = floorf((float)left + ((float)cell.x + (float)cell.width / 2) / PANGO_SCALE);
    float height = (float)gtk_widget_get_height(GTK_WIDGET(label));
    return contrast_in(GTK_WIDGET(label), &GRAPHENE_RECT_INIT(middle, 0, 1, height));
}

static gboolean is_raised(GtkLabel *label, const char *at)
{
    g_autoptr(PangoAttrIterator) attributes =
        pango_attr_list_get_iterator(pango_layout_get_attributes(gtk_label_get_layout(label)));
    int start = 0;
    int end = 0;

    do
        pango_attr_iterator_range(attributes, &start, &end);
    while (end <= at - gtk_label_get_text(label) && pango_attr_iterator_next(attributes));
    const PangoAttrInt *shift =
        (gpointer)pango_attr_iterator_get(attributes, PANGO_ATTR_BASELINE_SHIFT);
    return shift && shift->value == PANGO_BASELINE_SHIFT_SUPERSCRIPT;
}

static void test_readout_shows_the_minus(void)
{
    BreitWindow *window = harness_open_window();
    GtkLabel *label = harness_find(window, GTK_TYPE_LABEL, "Δa_μ = ");
    const char *text = gtk_label_get_text(label);
    const char *minus = strstr(text, "−11");

    g_test_message("%s", G_OBJECT_TYPE_NAME(gtk_native_get_renderer(GTK_NATIVE(window))));
    g_assert_nonnull(minus);
    g_assert_true(is_raised(label, minus));
    g_assert_cmpfloat(contrast_at(label, minus), >, 0.2);
    g_assert_cmpfloat(contrast_at(label, strchr(text, ' ')), <, 0.05);
    harness_close_window(window);
}

/* Entries and tooltips can hold only the character ⁻, which is the thinnest of all. */
static void test_no_size_loses_a_minus(void)
{
    GtkWidget *window = gtk_window_new();
    GtkLabel *label = GTK_LABEL(gtk_label_new(NULL));

    gtk_window_set_default_size(GTK_WINDOW(window), 200, 80);
    gtk_window_set_child(GTK_WINDOW(window), GTK_WIDGET(label));
    gtk_window_present(GTK_WINDOW(window));
    for (int half_points = 16; half_points <= 32; half_points++) {
        g_autofree char *markup =
            g_strdup_printf("<span size='%d'>⁻ <sup>−</sup></span>", half_points * PANGO_SCALE / 2);
        gtk_label_set_markup(label, markup);
        harness_await_frame(window);
        g_test_message("%s", markup);
        const char *text = gtk_label_get_text(label);
        g_assert_cmpfloat(contrast_at(label, text), >, 0.15);
        g_assert_cmpfloat(contrast_at(label, strstr(text, "−")), >, 0.15);
    }
    gtk_window_destroy(GTK_WINDOW(window));
}

int main(int argc, char **argv)
{
    g_unsetenv("GSK_RENDERER");
    harness_init(&argc, &argv);
    g_test_add_func("/renderer/read-out", test_readout_shows_the_minus);
    g_test_add_func("/renderer/every-size", test_no_size_loses_a_minus);
    return harness_run();
}
