#include "app/canvas-edits.h"

#include "app/controls/formula-view.h"
#include "app/figure/editing.h"
#include "figures/plot-settings.h"
#include "scene/key-names.h"

#include <glib/gi18n.h>

typedef struct {
    BreitDocument *document;
    const BreitPlot *plot;
    gboolean in_gesture;
} Edits;

static void edits_free(gpointer data)
{
    Edits *edits = data;
    g_object_unref(edits->document);
    g_free(edits);
}

static BreitScene *copy_scene(const Edits *edits)
{
    return breit_scene_copy(breit_document_get_scene(edits->document));
}

static void viewport_changed(BreitCanvas *canvas, const Edits *edits)
{
    g_autoptr(BreitScene) scene = copy_scene(edits);
    breit_scene_set_viewport(scene, edits->plot->name, breit_canvas_get_viewport(canvas));
    breit_document_apply(edits->document, scene, NULL);
}

static void abscissa_changed(const Edits *edits, int abscissa)
{
    g_autoptr(BreitScene) scene = copy_scene(edits);
    breit_scene_set_energy_axis(scene, abscissa == BREIT_ABSCISSA_SQUARE ? "s" : "sqrt-s", NULL);
    breit_document_apply(edits->document, scene, NULL);
}

/* A dot dragged beyond its key's range stays where it is. */
static void dot_moved(const Edits *edits, const char *key, const char *value)
{
    g_autoptr(BreitScene) scene = copy_scene(edits);
    if (breit_scene_move_dot(scene, key, value, NULL))
        breit_document_apply(edits->document, scene, NULL);
}

static void dot_placed(const Edits *edits, const char *x_key, const char *x, const char *y_key,
                       const char *y)
{
    g_autoptr(BreitScene) scene = copy_scene(edits);
    /* Twice for x, which may count in the mass that y sets. */
    gboolean moved = breit_scene_move_dot(scene, x_key, x, NULL);
    if (breit_scene_move_dot(scene, y_key, y, NULL)) {
        breit_scene_move_dot(scene, x_key, x, NULL);
        moved = TRUE;
    }
    if (moved)
        breit_document_apply(edits->document, scene, NULL);
}

static void begin_gesture(Edits *edits)
{
    if (!edits->in_gesture)
        breit_document_begin_gesture(edits->document);
    edits->in_gesture = TRUE;
}

static void end_gesture(Edits *edits)
{
    if (edits->in_gesture)
        breit_document_end_gesture(edits->document);
    edits->in_gesture = FALSE;
}

static gboolean keeps(const BreitScene *opened, const BreitScene *scene, const char *path)
{
    g_autofree char *before = breit_scene_get_text(opened, path);
    g_autofree char *now = breit_scene_get_text(scene, path);
    return g_str_equal(before, now);
}

/* Ranges that were prepared for another mass or other axes are no place to return to. */
static void set_home(BreitCanvas *canvas, BreitDocument *document)
{
    const BreitScene *opened = breit_document_get_baseline(document);
    const BreitScene *scene = breit_document_get_scene(document);
    const BreitPlot *plot = breit_canvas_get_plot(canvas);
    g_auto(BreitViewport) home = {0};

    if (plot->is_own
            ? keeps(opened, scene, PATH_IN_PLOT(plot->name, KEY_PLOT_X)) &&
                  keeps(opened, scene, PATH_IN_PLOT(plot->name, KEY_PLOT_Y))
            : keeps(opened, scene, KEY_BOSON_MASS) && keeps(opened, scene, KEY_VIEW_ENERGY_AXIS))
        breit_scene_get_viewport(opened, plot->name, &home);
    breit_canvas_set_home(canvas, home.x.range, home.y.range);
}

static void copy_plot(GtkWidget *canvas, const Edits *edits)
{
    gtk_widget_activate_action(canvas, "win.copy-plot", "s", edits->plot->name);
}

static void explain(GtkWidget *canvas, const Edits *edits)
{
    breit_show_formula(
        canvas, breit_formula_of_plot(breit_document_get_scene(edits->document), edits->plot));
}

static void export_plot(GtkWidget *canvas, const Edits *edits)
{
    gtk_widget_activate_action(canvas, "win.export-plot", "s", edits->plot->name);
}

BreitCanvas *breit_canvas_new_editing(BreitDocument *document, const BreitPlot *plot)
{
    GtkWidget *canvas = breit_canvas_new();
    Edits *edits = g_new(Edits, 1);

    *edits = (Edits){g_object_ref(document), plot, FALSE};
    g_object_set_data_full(G_OBJECT(canvas), "breit-edits", edits, edits_free);
    g_signal_connect(canvas, "viewport-changed", G_CALLBACK(viewport_changed), edits);
    g_signal_connect_swapped(canvas, "abscissa-changed", G_CALLBACK(abscissa_changed), edits);
    g_signal_connect_swapped(canvas, "dot-moved", G_CALLBACK(dot_moved), edits);
    g_signal_connect_swapped(canvas, "dot-placed", G_CALLBACK(dot_placed), edits);
    g_signal_connect_swapped(canvas, "gesture-begin", G_CALLBACK(begin_gesture), edits);
    g_signal_connect_swapped(canvas, "gesture-end", G_CALLBACK(end_gesture), edits);
    g_signal_connect_swapped(canvas, "unmap", G_CALLBACK(end_gesture), edits);
    g_signal_connect_object(document, "changed", G_CALLBACK(set_home), canvas, G_CONNECT_SWAPPED);
    set_home(BREIT_CANVAS(canvas), document);
    g_signal_connect(canvas, "explain", G_CALLBACK(explain), edits);
    g_signal_connect(canvas, "copy", G_CALLBACK(copy_plot), edits);
    g_signal_connect(canvas, "export", G_CALLBACK(export_plot), edits);
    breit_canvas_enable_editing(BREIT_CANVAS(canvas), document, plot);
    gtk_accessible_update_property(GTK_ACCESSIBLE(canvas), GTK_ACCESSIBLE_PROPERTY_LABEL,
                                   _(plot->title), -1);
    return BREIT_CANVAS(canvas);
}

const BreitPlot *breit_canvas_get_plot(BreitCanvas *canvas)
{
    const Edits *edits = g_object_get_data(G_OBJECT(canvas), "breit-edits");
    return edits->plot;
}
