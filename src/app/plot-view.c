#include "app/plot-view.h"

#include "app/canvas-edits.h"
#include "app/own/plot-actions.h"
#include "app/sweep-axes.h"
#include "app/view-job.h"
#include "app/widgets.h"
#include "app/worker.h"

#include <math.h>

#define NATURAL_WIDTH 2000
#define LAG_MS 300
/* Two thirds of a frame at 60 Hz. A job that takes longer shows a whole frame later. */
#define FRAME_WAIT_US 11000

/* A map or a slow curve is first drafted in a part of that. When the scene has rested for a few
 * frames it is made again, each time with so many times longer, until it is finished. */
#define DRAFT_US 3000
#define REST_MS 50
#define REFINING_FACTOR 40

struct _BreitPlotView {
    GtkWidget parent;
    BreitDocument *document;
    BreitWorker *worker;
    BreitFigureCache *cache;
    GHashTable *canvases; /* BreitPlot → its child, made when the plot is first shown */
    BreitViewOutcome *shown;
    guint subject; /* counts the scenes and views shown, between which the axes jump */
    const BreitView *view;
    const BreitPlot *enlarged;
    gboolean current;
    gboolean holding;
    guint lag_source;
    guint rest_source;
    gint64 draft_time; /* that the last request was given */
    BreitPlotStyle style;
    gboolean follow_theme;
    gboolean is_slide;
};

G_DEFINE_FINAL_TYPE(BreitPlotView, breit_plot_view, GTK_TYPE_WIDGET)

static guint computed_signal, lagging_signal;

static BreitCanvas *next_canvas(BreitPlotView *self, BreitCanvas *previous)
{
    return BREIT_CANVAS(previous ? gtk_widget_get_next_sibling(GTK_WIDGET(previous))
                                 : gtk_widget_get_first_child(GTK_WIDGET(self)));
}

static gboolean lagged(gpointer data)
{
    BreitPlotView *self = data;
    self->lag_source = 0;
    g_signal_emit(self, lagging_signal, 0);
    return G_SOURCE_REMOVE;
}

static void set_current(BreitPlotView *self, gboolean current)
{
    self->current = current;
    if (!current && !self->lag_source)
        self->lag_source = g_timeout_add(LAG_MS, lagged, self);
    for (BreitCanvas *canvas = NULL; (canvas = next_canvas(self, canvas));)
        breit_canvas_set_stale(canvas, !current);
}

static gpointer new_request(BreitPlotView *self, gint64 draft_time)
{
    const BreitScene *scene = breit_document_get_scene(self->document);
    gpointer request = breit_view_request_new(scene, self->enlarged, self->cache, self->subject);

    breit_view_request_hurry(request, self->draft_time = draft_time);
    if (self->shown && self->shown->tag == self->subject)
        for (BreitCanvas *canvas = NULL; (canvas = next_canvas(self, canvas));)
            breit_view_request_cover(request, breit_canvas_get_plot(canvas),
                                     breit_canvas_get_steady_x(canvas));
    return request;
}

static gboolean refine(gpointer data)
{
    BreitPlotView *self = data;
    self->rest_source = 0;
    breit_worker_submit_spare(self->worker, new_request(self, REFINING_FACTOR * self->draft_time));
    return G_SOURCE_REMOVE;
}

static void recompute(BreitPlotView *self)
{
    const BreitScene *scene = breit_document_get_scene(self->document);
    const BreitView *view = breit_view_of_scene(scene);
    g_autoptr(GPtrArray) plots = breit_view_list_plots(view, scene);

    if (view != self->view)
        self->subject++;
    if (view != self->view || !g_ptr_array_find(plots, self->enlarged, NULL))
        self->enlarged = NULL;
    self->view = view;
    g_clear_handle_id(&self->rest_source, g_source_remove);
    set_current(self, FALSE);
    if (!gtk_widget_get_mapped(GTK_WIDGET(self)))
        return;

    breit_worker_submit(self->worker, new_request(self, DRAFT_US));
    gdk_frame_clock_request_phase(gtk_widget_get_frame_clock(GTK_WIDGET(self)),
                                  GDK_FRAME_CLOCK_PHASE_UPDATE);
}

/* A quick job gets into the very frame that moves the slider, and not into the next. */
static void frame_begins(BreitPlotView *self)
{
    breit_worker_catch_up(self->worker, FRAME_WAIT_US);
}

static void scene_replaced(BreitPlotView *self)
{
    self->subject++;
    self->enlarged = NULL;
    breit_figure_cache_clear(self->cache);
}

static void follow_gesture(BreitPlotView *self)
{
    gboolean holding = breit_document_in_gesture(self->document);

    if (holding == self->holding)
        return;
    self->holding = holding;
    for (BreitCanvas *canvas = NULL; (canvas = next_canvas(self, canvas));)
        breit_canvas_set_holding(canvas, holding);
}

static void toggle_enlarged(BreitPlotView *self, BreitCanvas *canvas)
{
    breit_plot_view_set_enlarged(self, self->enlarged ? NULL : breit_canvas_get_plot(canvas));
}

static BreitCanvas *canvas_for(BreitPlotView *self, const BreitPlot *plot)
{
    BreitCanvas *canvas = g_hash_table_lookup(self->canvases, plot);
    if (canvas)
        return canvas;

    canvas = breit_canvas_new_editing(self->document, plot);
    breit_plot_actions_install(canvas, self->document, plot);
    breit_canvas_set_style(canvas, &self->style, self->follow_theme);
    breit_canvas_set_holding(canvas, self->holding);
    breit_canvas_set_steady(canvas, self->is_slide);
    g_signal_connect_swapped(canvas, "enlarge", G_CALLBACK(toggle_enlarged), self);
    gtk_widget_set_parent(GTK_WIDGET(canvas), GTK_WIDGET(self));
    g_hash_table_insert(self->canvases, (gpointer)plot, canvas);
    return canvas;
}

static gboolean has_same_plots(const BreitViewResult *a, const BreitViewResult *b)
{
    return a->arrangement == b->arrangement && a->plots->len == b->plots->len &&
           memcmp(a->plots->pdata, b->plots->pdata, a->plots->len * sizeof(gpointer)) == 0;
}

/* Leaves just the canvases of `plots` visible, all empty. */
static void arrange(BreitPlotView *self, GPtrArray *plots)
{
    GtkWidget *focus = gtk_widget_get_focus_child(GTK_WIDGET(self));
    gboolean focus_moves =
        focus && !g_ptr_array_find(plots, breit_canvas_get_plot(BREIT_CANVAS(focus)), NULL) &&
        breit_release_focus(focus);

    for (guint i = 0; i < plots->len; i++)
        canvas_for(self, plots->pdata[i]);
    for (BreitCanvas *canvas = NULL; (canvas = next_canvas(self, canvas));) {
        breit_canvas_set_figure(canvas, NULL);
        breit_canvas_set_enlarged(canvas, self->enlarged != NULL);
        gtk_widget_set_visible(GTK_WIDGET(canvas),
                               g_ptr_array_find(plots, breit_canvas_get_plot(canvas), NULL));
    }
    if (focus_moves)
        gtk_widget_grab_focus(GTK_WIDGET(canvas_for(self, plots->pdata[0])));
    gtk_widget_queue_allocate(GTK_WIDGET(self));
    breit_sweep_axes_renew(GTK_WIDGET(self));
}

static void show_outcome(gpointer data, gpointer user_data)
{
    BreitViewOutcome *outcome = data;
    BreitPlotView *self = user_data;

    if (!outcome || outcome->tag != self->subject)
        return;

    const BreitViewResult *result = outcome->result;
    if (!self->shown || self->shown->tag != outcome->tag ||
        !has_same_plots(self->shown->result, result))
        arrange(self, result->plots);
    g_clear_pointer(&self->shown, breit_view_outcome_unref);
    self->shown = breit_view_outcome_ref(outcome);

    g_clear_handle_id(&self->lag_source, g_source_remove);
    set_current(self,
                !breit_worker_is_busy(self->worker) && gtk_widget_get_mapped(GTK_WIDGET(self)));
    for (guint i = 0; i < result->plots->len; i++)
        breit_canvas_set_figure(breit_plot_view_get_canvas(self, i), result->figures->pdata[i]);
    if (self->current && result->is_draft)
        self->rest_source = g_timeout_add(self->holding ? REST_MS : 0, refine, self);
    g_signal_emit(self, computed_signal, 0);
}

static const BreitJobType view_job = {
    .run = breit_view_request_run,
    .done = show_outcome,
    .free_request = breit_view_request_free,
    .free_result = breit_view_outcome_unref,
};

/* Plots can use any width. GTK 4.18 must know, or it finds that the texts around them need more
 * than their natural width in a low window, and warns. */
static void breit_plot_view_measure(GtkWidget *widget G_GNUC_UNUSED, GtkOrientation orientation,
                                    int for_size G_GNUC_UNUSED, int *minimum, int *natural,
                                    int *minimum_baseline G_GNUC_UNUSED,
                                    int *natural_baseline G_GNUC_UNUSED)
{
    *minimum = 0;
    *natural = orientation == GTK_ORIENTATION_HORIZONTAL ? NATURAL_WIDTH : 0;
}

static void breit_plot_view_size_allocate(GtkWidget *widget, int width, int height,
                                          int baseline G_GNUC_UNUSED)
{
    BreitPlotView *self = BREIT_PLOT_VIEW(widget);
    const BreitViewResult *result = breit_plot_view_get_result(self);

    for (guint i = 0; result && i < result->plots->len; i++) {
        GtkWidget *canvas = GTK_WIDGET(breit_plot_view_get_canvas(self, i));
        BreitArrangement arrangement = self->is_slide ? BREIT_ARRANGE_GRID : result->arrangement;
        BreitRect cell = breit_arrangement_cell(arrangement, result->plots->len, i, width, height);
        GtkAllocation place = {.x = (int)lround(cell.x), .y = (int)lround(cell.y)};
        GtkRequisition least;

        gtk_widget_get_preferred_size(canvas, &least, NULL);
        place.width = MAX(least.width, (int)lround(cell.x + cell.width) - place.x);
        place.height = MAX(least.height, (int)lround(cell.y + cell.height) - place.y);
        gtk_widget_size_allocate(canvas, &place, -1);
    }
}

static void take_the_stage(GtkWidget *widget)
{
    g_object_set_data_full(G_OBJECT(gtk_widget_get_root(widget)), "breit-plots",
                           g_object_ref(widget), g_object_unref);
}

static void breit_plot_view_root(GtkWidget *widget)
{
    GTK_WIDGET_CLASS(breit_plot_view_parent_class)->root(widget);
    take_the_stage(widget);
}

static void breit_plot_view_map(GtkWidget *widget)
{
    BreitPlotView *self = BREIT_PLOT_VIEW(widget);

    take_the_stage(widget);
    GTK_WIDGET_CLASS(breit_plot_view_parent_class)->map(widget);
    g_signal_connect_data(gtk_widget_get_frame_clock(widget), "update", G_CALLBACK(frame_begins),
                          self, NULL, G_CONNECT_SWAPPED | G_CONNECT_AFTER);
    if (!self->current)
        recompute(self);
}

static void breit_plot_view_unmap(GtkWidget *widget)
{
    g_signal_handlers_disconnect_by_func(gtk_widget_get_frame_clock(widget), frame_begins, widget);
    GTK_WIDGET_CLASS(breit_plot_view_parent_class)->unmap(widget);
}

static void breit_plot_view_dispose(GObject *object)
{
    BreitPlotView *self = BREIT_PLOT_VIEW(object);

    g_signal_handlers_disconnect_by_data(self->document, self);
    g_clear_pointer(&self->worker, breit_worker_free);
    g_clear_handle_id(&self->rest_source, g_source_remove);
    g_clear_handle_id(&self->lag_source, g_source_remove);
    for (GtkWidget *child; (child = gtk_widget_get_first_child(GTK_WIDGET(self)));)
        gtk_widget_unparent(child);
    G_OBJECT_CLASS(breit_plot_view_parent_class)->dispose(object);
}

static void breit_plot_view_finalize(GObject *object)
{
    BreitPlotView *self = BREIT_PLOT_VIEW(object);

    g_clear_pointer(&self->shown, breit_view_outcome_unref);
    g_hash_table_unref(self->canvases);
    breit_figure_cache_unref(self->cache);
    g_object_unref(self->document);
    G_OBJECT_CLASS(breit_plot_view_parent_class)->finalize(object);
}

static void breit_plot_view_class_init(BreitPlotViewClass *class)
{
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(class);

    G_OBJECT_CLASS(class)->dispose = breit_plot_view_dispose;
    G_OBJECT_CLASS(class)->finalize = breit_plot_view_finalize;
    widget_class->measure = breit_plot_view_measure;
    widget_class->size_allocate = breit_plot_view_size_allocate;
    widget_class->root = breit_plot_view_root;
    widget_class->map = breit_plot_view_map;
    widget_class->unmap = breit_plot_view_unmap;
    gtk_widget_class_set_css_name(widget_class, "plotview");
    gtk_widget_class_set_accessible_role(widget_class, GTK_ACCESSIBLE_ROLE_GROUP);
    computed_signal = g_signal_new("computed", BREIT_TYPE_PLOT_VIEW, G_SIGNAL_RUN_LAST, 0, NULL,
                                   NULL, NULL, G_TYPE_NONE, 0);
    lagging_signal = g_signal_new("lagging", BREIT_TYPE_PLOT_VIEW, G_SIGNAL_RUN_LAST, 0, NULL, NULL,
                                  NULL, G_TYPE_NONE, 0);
}

static void breit_plot_view_init(BreitPlotView *self)
{
    self->worker = breit_worker_new(&view_job, self);
    self->cache = breit_figure_cache_new();
    self->canvases = g_hash_table_new(NULL, NULL);
    self->follow_theme = TRUE;
    gtk_widget_set_hexpand(GTK_WIDGET(self), TRUE);
    gtk_widget_set_vexpand(GTK_WIDGET(self), TRUE);
    gtk_widget_set_overflow(GTK_WIDGET(self), GTK_OVERFLOW_HIDDEN);
}

GtkWidget *breit_plot_view_new(BreitDocument *document)
{
    BreitPlotView *self = g_object_new(BREIT_TYPE_PLOT_VIEW, NULL);

    self->document = g_object_ref(document);
    g_signal_connect_swapped(document, "changed", G_CALLBACK(recompute), self);
    g_signal_connect_swapped(document, "replaced", G_CALLBACK(scene_replaced), self);
    g_signal_connect_swapped(document, "status", G_CALLBACK(follow_gesture), self);
    breit_sweep_axes_install(GTK_WIDGET(self), document);
    return GTK_WIDGET(self);
}

BreitDocument *breit_plot_view_get_document(BreitPlotView *self)
{
    return self->document;
}

void breit_plot_view_set_style(BreitPlotView *self, const BreitPlotStyle *style,
                               gboolean follow_theme)
{
    self->style = *style;
    self->follow_theme = follow_theme;
    for (BreitCanvas *canvas = NULL; (canvas = next_canvas(self, canvas));)
        breit_canvas_set_style(canvas, style, follow_theme);
}

void breit_plot_view_make_slide(BreitPlotView *self)
{
    g_return_if_fail(!self->shown);
    self->is_slide = TRUE;
}

BreitPlotView *breit_plot_view_in(gpointer window)
{
    return g_object_get_data(window, "breit-plots");
}

const BreitViewResult *breit_plot_view_get_result(BreitPlotView *self)
{
    return self->shown ? self->shown->result : NULL;
}

const BreitScene *breit_plot_view_get_shown_scene(BreitPlotView *self)
{
    return self->shown ? self->shown->scene : NULL;
}

const char *const *breit_plot_view_get_warnings(BreitPlotView *self)
{
    static const char *const none[] = {NULL};
    return self->shown ? (const char *const *)self->shown->warnings : none;
}

gboolean breit_plot_view_is_current(BreitPlotView *self)
{
    return self->current && !self->shown->result->is_draft;
}

BreitCanvas *breit_plot_view_get_canvas(BreitPlotView *self, guint index)
{
    g_return_val_if_fail(self->shown && index < self->shown->result->plots->len, NULL);
    return g_hash_table_lookup(self->canvases, self->shown->result->plots->pdata[index]);
}

const BreitPlot *breit_plot_view_get_active_plot(BreitPlotView *self)
{
    const BreitScene *scene = breit_document_get_scene(self->document);
    g_autoptr(GPtrArray) plots = breit_view_list_plots(breit_view_of_scene(scene), scene);
    GtkWidget *focus = gtk_widget_get_focus_child(GTK_WIDGET(self));
    const BreitPlot *focused = focus ? breit_canvas_get_plot(BREIT_CANVAS(focus)) : NULL;

    if (self->enlarged)
        return self->enlarged;
    return g_ptr_array_find(plots, focused, NULL) ? focused : plots->pdata[0];
}

void breit_plot_view_set_enlarged(BreitPlotView *self, const BreitPlot *plot)
{
    self->view = breit_view_of_scene(breit_document_get_scene(self->document));
    self->enlarged = plot;
    self->subject++;
    recompute(self);
}

const BreitPlot *breit_plot_view_get_enlarged(BreitPlotView *self)
{
    return self->enlarged;
}
