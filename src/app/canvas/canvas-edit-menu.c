/* The menu's way to each part of the figure, also to those that no pointer can reach. */
#include "app/canvas/canvas-private.h"
#include "plot/text/markup.h"

#include <glib/gi18n.h>

GMenuItem *breit_canvas_menu_item_new(const char *markup, const char *action)
{
    g_autofree char *text = breit_markup_to_text(markup);
    g_autofree char *start = g_utf8_substring(text, 0, MIN(g_utf8_strlen(text, -1), 60));
    g_autoptr(GString) label = g_string_new(start);
    g_string_replace(label, "_", "__", 0);
    return g_menu_item_new(label->str, action);
}

static void list_part(GMenu *menu, const char *markup, BreitPartKind kind, const char *id)
{
    g_autoptr(GMenuItem) item = breit_canvas_menu_item_new(markup, NULL);
    g_menu_item_set_action_and_target(item, "plot.edit", "(is)", kind, id != NULL ? id : "");
    g_menu_append_item(menu, item);
}

static void list_frame(GMenu *menu, const BreitFigure *figure)
{
    list_part(menu, _("Title"), BREIT_PART_TITLE, NULL);
    if (!breit_figure_has_axes(figure))
        return;
    list_part(menu, _("x Axis"), BREIT_PART_X_AXIS, NULL);
    list_part(menu, _("y Axis"), BREIT_PART_Y_AXIS, NULL);
    if (figure->map.grid != NULL)
        list_part(menu, _("Colour Bar"), BREIT_PART_Z_AXIS, NULL);
    list_part(menu, _("Legend"), BREIT_PART_LEGEND, NULL);
}

static void list_curves(GMenu *menu, const BreitFigure *figure)
{
    for (guint i = 0; i < figure->series->len; i++) {
        const BreitSeries *series = figure->series->pdata[i];
        if (series->id != NULL && series == breit_figure_find_series(figure, series->id))
            list_part(menu, series->label != NULL ? series->label : _("Curve"), BREIT_PART_CURVE,
                      series->id);
    }
}

static void list_annotations(GMenu *menu, const BreitFigure *figure)
{
    for (guint i = 0; i < figure->annotations->len; i++) {
        const BreitAnnotation *annotation = figure->annotations->pdata[i];
        const char *kind = annotation->kind == BREIT_ANNOTATION_TEXT    ? _("Text")
                           : annotation->kind == BREIT_ANNOTATION_ARROW ? _("Arrow")
                                                                        : _("Line");
        list_part(menu, annotation->label != NULL ? annotation->label : kind, BREIT_PART_ANNOTATION,
                  annotation->id);
    }
    for (guint i = 0; i < figure->marks->len; i++) {
        const BreitMark *mark = figure->marks->pdata[i];
        const char *kind = mark->from == mark->to ? _("Line") : _("Band");
        if (mark->id != NULL)
            list_part(menu, mark->label != NULL ? mark->label : kind, BREIT_PART_ANNOTATION,
                      mark->id);
    }
}

static void enable(BreitCanvas *self, const char *name, gboolean enabled)
{
    g_simple_action_set_enabled(
        G_SIMPLE_ACTION(g_action_map_lookup_action(G_ACTION_MAP(self->actions), name)), enabled);
}

void breit_canvas_list_parts(BreitCanvas *self)
{
    void (*const lists[])(GMenu *, const BreitFigure *) = {list_frame, list_curves,
                                                           list_annotations};
    const BreitFigure *figure = self->figure;
    gboolean editable = figure != NULL && breit_canvas_is_editable(self);
    enable(self, "annotate",
           editable && (breit_figure_has_axes(figure) || figure->strokes->len > 0));
    enable(self, "overlay", editable && breit_figure_has_axes(figure));
    g_menu_remove_all(self->parts_menu);
    for (size_t i = 0; editable && i < G_N_ELEMENTS(lists); i++) {
        g_autoptr(GMenu) section = g_menu_new();
        lists[i](section, figure);
        g_menu_append_section(self->parts_menu, NULL, G_MENU_MODEL(section));
    }
}

static void edit(GSimpleAction *action G_GNUC_UNUSED, GVariant *parameter, gpointer canvas)
{
    const BreitLayout *layout = breit_canvas_get_layout(canvas);
    int kind = 0;
    const char *id = NULL;
    g_variant_get(parameter, "(i&s)", &kind, &id);
    if (layout == NULL)
        return;
    BreitPart part = breit_layout_find_part(layout, (BreitPartKind)kind, id);
    breit_canvas_edit(canvas, &part);
}

static void annotate(GSimpleAction *action G_GNUC_UNUSED, GVariant *parameter, gpointer canvas)
{
    breit_canvas_add_annotation(canvas, g_variant_get_string(parameter, NULL));
}

static void overlay(GSimpleAction *action G_GNUC_UNUSED, GVariant *parameter G_GNUC_UNUSED,
                    gpointer canvas)
{
    g_signal_emit_by_name(canvas, "overlay");
}

void breit_canvas_init_edit_actions(BreitCanvas *self)
{
    static const GActionEntry entries[] = {
        {.name = "edit", .activate = edit, .parameter_type = "(is)"},
        {.name = "annotate", .activate = annotate, .parameter_type = "s"},
        {.name = "overlay", .activate = overlay},
    };
    g_action_map_add_action_entries(G_ACTION_MAP(self->actions), entries, G_N_ELEMENTS(entries),
                                    self);
}
