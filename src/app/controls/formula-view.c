#include "app/controls/formula-view.h"

#include "plot/text/markup.h"
#include "plot/text/paragraph.h"

#include <adwaita.h>
#include <math.h>

/* In the owner's type size. The plots' serif type is the smaller one at equal size. */
#define SENTENCE_SIZE 1.1
#define FORMULA_SIZE 1.3
#define LEAST_WIDTH 23

typedef struct {
    char *markup;
    double size, max_width;
} Paragraph;

static void paragraph_free(gpointer data)
{
    g_free(((Paragraph *)data)->markup);
    g_free(data);
}

static void draw(GtkDrawingArea *area G_GNUC_UNUSED, cairo_t *cr, int width G_GNUC_UNUSED,
                 int height G_GNUC_UNUSED, gpointer data)
{
    const Paragraph *paragraph = data;
    gboolean dark = adw_style_manager_get_dark(adw_style_manager_get_default());

    breit_paragraph_draw(paragraph->markup, paragraph->size, paragraph->max_width,
                         dark ? BREIT_THEME_DARK : BREIT_THEME_LIGHT, cr);
}

/* Returns its width. */
static double append_paragraph(GtkBox *box, const char *markup, double size, double max_width)
{
    BreitXy extent = breit_paragraph_draw(markup, size, max_width, BREIT_THEME_LIGHT, NULL);
    GtkWidget *area = g_object_new(
        GTK_TYPE_DRAWING_AREA, "accessible-role", GTK_ACCESSIBLE_ROLE_MATH, "content-width",
        (int)ceil(extent.x) + 1, "content-height", (int)ceil(extent.y) + 1, "halign",
        max_width > 0 ? GTK_ALIGN_START : GTK_ALIGN_CENTER, NULL);
    Paragraph paragraph = {g_strdup(markup), size, max_width};
    g_autofree char *text = breit_markup_to_text(markup);

    gtk_drawing_area_set_draw_func(GTK_DRAWING_AREA(area), draw,
                                   g_memdup2(&paragraph, sizeof paragraph), paragraph_free);
    gtk_accessible_update_property(GTK_ACCESSIBLE(area), GTK_ACCESSIBLE_PROPERTY_LABEL, text, -1);
    gtk_box_append(box, area);
    return extent.x;
}

static double type_size_of(GtkWidget *widget)
{
    const PangoFontDescription *font =
        pango_context_get_font_description(gtk_widget_get_pango_context(widget));
    double size = pango_units_to_double(pango_font_description_get_size(font));

    return pango_font_description_get_size_is_absolute(font) ? size : size * 96 / 72;
}

GtkBox *breit_formula_view_new(BreitExplanation formula, GtkWidget *owner)
{
    double em = type_size_of(owner);
    double width = LEAST_WIDTH * em;
    GtkBox *box = GTK_BOX(gtk_box_new(GTK_ORIENTATION_VERTICAL, (int)(0.7 * em)));
    g_auto(GStrv) lines = g_strsplit(formula.mathematics ? formula.mathematics : "", "\n", -1);

    gtk_widget_add_css_class(GTK_WIDGET(box), "formula");
    for (char **line = lines; *line; line++)
        width = fmax(width, append_paragraph(box, *line, FORMULA_SIZE * em, 0));
    append_paragraph(box, formula.sentence, SENTENCE_SIZE * em, width);
    return box;
}

static void drop_popover(gpointer owner)
{
    g_object_set_data(owner, "breit-formula", NULL);
}

void breit_show_formula(GtkWidget *owner, BreitExplanation formula)
{
    GtkWidget *popover = g_object_new(GTK_TYPE_POPOVER, "has-arrow", FALSE, "child",
                                      breit_formula_view_new(formula, owner), NULL);

    gtk_widget_set_parent(popover, owner);
    g_object_set_data_full(G_OBJECT(owner), "breit-formula", popover,
                           (GDestroyNotify)gtk_widget_unparent);
    g_signal_handlers_disconnect_by_func(owner, drop_popover, NULL);
    g_signal_connect(owner, "unrealize", G_CALLBACK(drop_popover), NULL);
    gtk_popover_set_pointing_to(GTK_POPOVER(popover),
                                &(GdkRectangle){gtk_widget_get_width(owner) / 2, 0, 1, 1});
    gtk_popover_popup(GTK_POPOVER(popover));
}
