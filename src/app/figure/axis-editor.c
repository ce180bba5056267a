/* An axis's label, its range and its scale. */
#include "app/controls/follow.h"
#include "app/controls/value-entry.h"
#include "app/figure/editors.h"
#include "app/figure/label-row.h"
#include "app/figure/pickers.h"
#include "app/widgets.h"
#include "figures/plot-settings.h"
#include "formats/number-write.h"
#include "formats/number.h"
#include "scene/key-names.h"

#include <glib/gi18n.h>
#include <math.h>

typedef struct {
    BreitCanvas *canvas;
    gboolean is_x;
    int exponent; /* the entries count in this power of ten, as the numbers on the axis do */
    GtkEntry *ends[2];
    GtkLabel *complaint;
    GtkWidget *fit;
    gboolean typed; /* the entries hold the user's numbers, and not the plot's */
} Range;

static Range *range_of(gpointer section)
{
    return g_object_get_data(section, "breit-range");
}

static BreitAxisViewport *side_of(const Range *range, BreitViewport *viewport)
{
    return range->is_x ? &viewport->x : &viewport->y;
}

static BreitSpan shown_span(const Range *range)
{
    const BreitLayout *layout = breit_canvas_get_layout(range->canvas);
    return layout ? (range->is_x ? breit_layout_get_x : breit_layout_get_y)(layout)
                  : (BreitSpan){{0, 1}, FALSE};
}

static void show_ends(Range *range)
{
    BreitViewport viewport = *breit_canvas_get_viewport(range->canvas);
    BreitRange given = side_of(range, &viewport)->range;
    BreitRange shown = breit_range_is_set(given) ? given : shown_span(range).range;
    double spread = fmax(fabs(shown.min), fabs(shown.max)) / (shown.max - shown.min);
    int digits = breit_range_is_set(given) ? 15 : 3 + (int)CLAMP(log10(spread), 0, 12);
    for (int i = 0; i < 2; i++)
        gtk_editable_set_text(
            GTK_EDITABLE(range->ends[i]),
            breit_number_display_shifted(i ? shown.max : shown.min, digits, -range->exponent).text);
    gtk_widget_set_sensitive(range->fit, breit_range_is_set(given));
}

/* A number with a power of ten of its own is taken as it stands. */
static gboolean read_end(const Range *range, int end, double *value, GError **error)
{
    const char *text = gtk_editable_get_text(GTK_EDITABLE(range->ends[end]));
    if (!breit_number_parse(text, value, error))
        return FALSE;
    if (!strpbrk(text, "eEdD^*") && !strstr(text, "×"))
        *value = breit_number_round(*value * pow(10, range->exponent), 15);
    return TRUE;
}

static gboolean check_range(BreitRange typed, gboolean log, GError **error)
{
    const char *cause = !(typed.min < typed.max) ? _("The first number must be the smaller one.")
                        : log && typed.min <= 0  ? _("A logarithmic axis must begin above zero.")
                        : fmax(-typed.min, typed.max) > 1e300
                            ? _("That number is too large for an axis.")
                            : NULL;
    if (cause)
        g_set_error_literal(error, BREIT_SCENE_ERROR, BREIT_SCENE_ERROR_VALUE, cause);
    return !cause;
}

static void store(GtkWidget *section, const BreitViewport *viewport)
{
    g_autoptr(BreitScene) scene = breit_scene_copy(breit_follower_get_scene(section));
    breit_scene_set_viewport(scene, breit_follower_get_subject(section), viewport);
    breit_follower_apply(section, scene, NULL);
}

static gboolean apply_ends(GtkWidget *section, GError **error)
{
    const Range *range = range_of(section);
    BreitViewport viewport = *breit_canvas_get_viewport(range->canvas);
    BreitRange *typed = &side_of(range, &viewport)->range;
    if (!read_end(range, 0, &typed->min, error) || !read_end(range, 1, &typed->max, error) ||
        !check_range(*typed, shown_span(range).log, error))
        return FALSE;
    breit_document_sustain_gesture(breit_follower_get_document(section), section);
    store(section, &viewport);
    gtk_widget_set_sensitive(range->fit, TRUE);
    return TRUE;
}

/* Half a number is no fault, so only Enter brings a complaint. */
static void end_typed(GtkEntry *entry, GtkWidget *section)
{
    Range *range = range_of(section);
    if (breit_follower_is_refreshing(section))
        return;
    range->typed = TRUE;
    if (apply_ends(section, NULL))
        breit_complaint_show(range->complaint, entry, NULL);
}

static void end_entered(GtkEntry *entry, GtkWidget *section)
{
    const Range *range = range_of(section);
    g_autoptr(GError) error = NULL;
    if (!range->typed || apply_ends(section, &error))
        breit_editor_close(section);
    else
        breit_complaint_show(range->complaint, entry, error);
}

static void refresh(GtkWidget *section, const BreitScene *scene G_GNUC_UNUSED)
{
    if (!range_of(section)->typed)
        show_ends(range_of(section));
}

static void fit_again(GtkWidget *section)
{
    const Range *range = range_of(section);
    BreitViewport viewport = *breit_canvas_get_viewport(range->canvas);
    side_of(range, &viewport)->range = (BreitRange){0};
    store(section, &viewport);
    breit_editor_close(section);
}

static GtkWidget *range_section_new(const BreitEditor *editor)
{
    Range *range = g_new(Range, 1);
    *range = (Range){
        .canvas = editor->canvas,
        .is_x = editor->part->kind == BREIT_PART_X_AXIS,
        .exponent =
            breit_layout_get_exponent(breit_canvas_get_layout(editor->canvas), editor->part->kind),
        .complaint = breit_complaint_new(),
        .fit = gtk_button_new_with_label(_("Fit")),
    };
    GtkBox *row = GTK_BOX(gtk_box_new(GTK_ORIENTATION_HORIZONTAL, 6));
    GtkWidget *section = GTK_WIDGET(breit_editor_section_new(_("Range"), GTK_WIDGET(row)));
    g_object_set_data_full(G_OBJECT(section), "breit-range", range, g_free);
    for (int i = 0; i < 2; i++) {
        range->ends[i] = g_object_new(GTK_TYPE_ENTRY, "width-chars", 7, "max-width-chars", 9,
                                      "hexpand", TRUE, "enable-undo", FALSE, NULL);
        breit_set_accessible_name(range->ends[i], i ? _("To") : _("From"));
        gtk_box_append(row, GTK_WIDGET(range->ends[i]));
        if (i == 0)
            gtk_box_append(row, gtk_label_new("–"));
    }
    if (range->exponent != 0) {
        g_autofree char *power = g_strdup_printf(
            "×10<sup>%s%d</sup>", range->exponent < 0 ? "−" : "", abs(range->exponent));
        gtk_box_append(row, g_object_new(GTK_TYPE_LABEL, "label", power, "use-markup", TRUE, NULL));
    }
    gtk_widget_set_tooltip_text(range->fit, _("Let the range follow the curves again"));
    gtk_box_append(row, range->fit);
    gtk_box_append(GTK_BOX(section), GTK_WIDGET(range->complaint));

    breit_follow(section, editor->document, editor->plot, refresh);
    for (int i = 0; i < 2; i++) {
        g_signal_connect(range->ends[i], "changed", G_CALLBACK(end_typed), section);
        g_signal_connect(range->ends[i], "activate", G_CALLBACK(end_entered), section);
    }
    g_signal_connect_swapped(range->fit, "clicked", G_CALLBACK(fit_again), section);
    if (editor->part->grip != BREIT_GRIP_WHOLE)
        breit_editor_focus_first(GTK_WIDGET(range->ends[editor->part->grip == BREIT_GRIP_TO]));
    return section;
}

void breit_editor_add_axis(const BreitEditor *editor)
{
    const BreitFigure *figure = breit_canvas_get_figure(editor->canvas);
    BreitPartKind kind = editor->part->kind;
    gboolean is_x = kind == BREIT_PART_X_AXIS, is_y = kind == BREIT_PART_Y_AXIS;
    const BreitAxis *axis = is_x ? &figure->x : is_y ? &figure->y : &figure->z;
    gboolean has_range = is_x || (is_y && figure->categories->len == 0);

    BreitPath path =
        breit_path_join(breit_group_join("plot", editor->plot).text, is_x   ? KEY_PLOT_X_LABEL
                                                                     : is_y ? KEY_PLOT_Y_LABEL
                                                                            : KEY_PLOT_Z_LABEL);
    g_autofree char *own = axis->unit && *axis->unit
                               ? g_strdup_printf("%s [%s]", axis->label, axis->unit)
                               : g_strdup(axis->label);
    BreitLabelRow label = {_("Axis Label"), path.text, own,
                           .focused = !has_range || editor->part->grip == BREIT_GRIP_WHOLE};
    gtk_box_append(editor->box, breit_label_row_new(editor->document, &label));
    if (has_range)
        gtk_box_append(editor->box, range_section_new(editor));
    if (has_range && figure->categories->len == 0)
        gtk_box_append(editor->box,
                       g_object_new(GTK_TYPE_CHECK_BUTTON, "label", _("Logarithmic"), "action-name",
                                    is_x ? "plot.log-x" : "plot.log-y", NULL));
    if (kind == BREIT_PART_Z_AXIS)
        gtk_box_append(editor->box,
                       breit_choice_picker_new(editor->document,
                                               PATH_IN_PLOT(editor->plot, KEY_PLOT_Z_SCALE), 3));
}
