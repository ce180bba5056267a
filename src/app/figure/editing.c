#include "app/figure/editing.h"

#include "app/controls/follow.h"
#include "app/figure/editors.h"
#include "app/figure/label-row.h"
#include "app/figure/pickers.h"
#include "app/file-chooser.h"
#include "app/notice.h"
#include "figures/drawings.h"
#include "scene/key-names.h"

#include <glib/gi18n.h>

static BreitScene *copy_scene(BreitCanvas *canvas)
{
    return breit_scene_copy(breit_follower_get_scene(canvas));
}

static void add_title(const BreitEditor *editor)
{
    BreitPath path = breit_path_join(breit_group_join("plot", editor->plot).text, KEY_PLOT_TITLE);
    const char *shown = breit_canvas_get_figure(editor->canvas)->title;
    BreitLabelRow row = {_("Title"), path.text, shown ? shown : _("Title"), .focused = TRUE};
    gtk_box_append(editor->box, breit_label_row_new(editor->document, &row));
}

static void fill_editor(BreitCanvas *canvas, const BreitPart *part, GtkBox *box)
{
    BreitEditor editor = {breit_follower_get_document(canvas), canvas,
                          breit_follower_get_subject(canvas), part, box};
    switch (part->kind) {
    case BREIT_PART_TITLE:
        add_title(&editor);
        break;
    case BREIT_PART_X_AXIS:
    case BREIT_PART_Y_AXIS:
    case BREIT_PART_Z_AXIS:
        breit_editor_add_axis(&editor);
        break;
    case BREIT_PART_LEGEND:
        gtk_box_append(box, breit_choice_picker_new(editor.document,
                                                    PATH_IN_PLOT(editor.plot, KEY_PLOT_LEGEND), 2));
        break;
    case BREIT_PART_CURVE:
        (g_str_has_prefix(part->id, "overlay.") ? breit_editor_add_overlay
                                                : breit_editor_add_curve)(&editor);
        break;
    case BREIT_PART_ANNOTATION:
        breit_editor_add_annotation(&editor);
        break;
    case BREIT_PART_KEY:
    case BREIT_PART_NONE:
        break;
    }
}

/* Stores the scene in which `group` is new, and opens that group's editor. */
static void keep_new(BreitCanvas *canvas, const BreitScene *scene, const char *group,
                     BreitPart part, const GError *error)
{
    breit_follower_apply(canvas, scene, error);
    if (!group)
        return;
    g_strlcpy(part.id, group, sizeof part.id);
    breit_canvas_edit(canvas, &part);
}

/* An arrow points at the place that was chosen. */
static void annotate(BreitCanvas *canvas, const char *type, const BreitPart *around)
{
    g_autoptr(BreitScene) scene = copy_scene(canvas);
    g_autoptr(GError) error = NULL;
    gboolean points = g_str_equal(type, "arrow");
    g_autofree char *group = breit_scene_add_annotation(
        scene, breit_follower_get_subject(canvas), breit_canvas_get_figure(canvas), type,
        points ? around->to : around->from, points ? around->from : around->to, &error);
    if (group && g_str_equal(type, "text"))
        breit_scene_set_text(scene, PATH_IN(group, KEY_CURVE_LABEL), _("Text"), NULL);
    keep_new(canvas, scene, group, *around, error);
}

static void annotation_moved(BreitCanvas *canvas, const BreitPart *part)
{
    g_autoptr(BreitScene) scene = copy_scene(canvas);
    if (breit_scene_has_group(scene, part->id) &&
        breit_scene_move_annotation(scene, part->id, breit_canvas_get_figure(canvas), part->from,
                                    part->to, NULL))
        breit_follower_apply(canvas, scene, NULL);
}

static void legend_moved(BreitCanvas *canvas, double x, double y)
{
    g_autoptr(BreitScene) scene = copy_scene(canvas);
    const char *plot = breit_follower_get_subject(canvas);
    if (breit_scene_set_text(scene, PATH_IN_PLOT(plot, KEY_PLOT_LEGEND), "custom", NULL) &&
        breit_scene_set_number(scene, PATH_IN_PLOT(plot, KEY_PLOT_LEGEND_X), x, NULL) &&
        breit_scene_set_number(scene, PATH_IN_PLOT(plot, KEY_PLOT_LEGEND_Y), y, NULL))
        breit_follower_apply(canvas, scene, NULL);
}

void breit_canvas_lay_over(BreitCanvas *canvas, const char *path)
{
    const BreitLayout *layout = breit_canvas_get_layout(canvas);
    if (!layout)
        return;
    BreitPart part = breit_layout_find_part(layout, BREIT_PART_LEGEND, NULL);
    part.kind = BREIT_PART_CURVE;
    g_autoptr(BreitScene) scene = copy_scene(canvas);
    g_autoptr(GError) error = NULL;
    g_autofree char *group = breit_scene_add_overlay(scene, breit_follower_get_subject(canvas),
                                                     breit_canvas_get_figure(canvas), path, &error);
    if (group)
        keep_new(canvas, scene, group, part, NULL);
    else
        breit_alert(GTK_WIDGET(canvas), _("Cannot Use the File"), error->message);
}

static void file_chosen(GtkWidget *canvas, GListModel *files)
{
    g_autoptr(GFile) file = g_list_model_get_item(files, 0);
    if (g_file_peek_path(file) && gtk_widget_get_mapped(canvas))
        breit_canvas_lay_over(BREIT_CANVAS(canvas), g_file_peek_path(file));
}

static void choose_overlay(GtkWidget *canvas)
{
    breit_choose_files(canvas, &(BreitChooser){.title = _("Choose a File With Two Columns")},
                       file_chosen);
}

void breit_canvas_enable_editing(BreitCanvas *canvas, BreitDocument *document,
                                 const BreitPlot *plot)
{
    breit_follow(canvas, document, plot->name, NULL);
    g_signal_connect(canvas, "edit", G_CALLBACK(fill_editor), NULL);
    g_signal_connect(canvas, "annotate", G_CALLBACK(annotate), NULL);
    g_signal_connect(canvas, "annotation-moved", G_CALLBACK(annotation_moved), NULL);
    g_signal_connect(canvas, "legend-moved", G_CALLBACK(legend_moved), NULL);
    g_signal_connect(canvas, "overlay", G_CALLBACK(choose_overlay), NULL);
}
