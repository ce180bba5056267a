#include "app/figure/pickers.h"

#include "app/controls/follow.h"
#include "app/figure/label-row.h"
#include "app/widgets.h"
#include "figures/curve-looks.h"
#include "plot/layout/parts.h"

#include <adwaita.h>
#include <glib/gi18n.h>

/* One button of a picker: a colour, or else a dash. */
typedef struct {
    gboolean is_colour;
    int value, fallback;
    BreitDash dash; /* for a colour: the curve's, if that came with its old colour */
} Sample;

static const Sample *sample_of(gpointer button)
{
    return g_object_get_data(button, "breit-sample");
}

static void draw_sample(GtkDrawingArea *area G_GNUC_UNUSED, cairo_t *cr, int width, int height,
                        gpointer data)
{
    const Sample *sample = data;
    BreitTheme theme = adw_style_manager_get_dark(adw_style_manager_get_default())
                           ? BREIT_THEME_DARK
                           : BREIT_THEME_LIGHT;
    BreitRect rect = {0, 0, width, height};
    if (!sample->is_colour) {
        breit_draw_line_sample(cr, theme, rect, 2, BREIT_COLOUR_INK, (BreitDash)sample->value);
        return;
    }
    cairo_arc(cr, width / 2.0, height / 2.0, MIN(width, height) / 2.0, 0, 2 * G_PI);
    cairo_clip(cr);
    breit_draw_line_sample(cr, theme, rect, height, sample->value, BREIT_DASH_SOLID);
}

static void refresh_sample(GtkWidget *button, const BreitScene *scene)
{
    const Sample *sample = sample_of(button);
    const char *group = breit_follower_get_subject(button);
    int chosen = sample->is_colour
                     ? breit_scene_get_colour(scene, group, sample->fallback)
                     : (int)breit_scene_get_dash(scene, group, (BreitDash)sample->fallback);
    if (sample->is_colour && chosen >= 0)
        chosen %= BREIT_N_HUES;
    gtk_toggle_button_set_active(GTK_TOGGLE_BUTTON(button), chosen == sample->value);
}

static void sample_clicked(GtkWidget *button)
{
    const Sample *sample = sample_of(button);
    const char *group = breit_follower_get_subject(button);
    g_autoptr(BreitScene) scene = breit_scene_copy(breit_follower_get_scene(button));
    if (sample->dash != BREIT_DASH_OF_COLOUR)
        breit_scene_set_dash(scene, group, breit_scene_get_dash(scene, group, sample->dash));
    if (sample->is_colour)
        breit_scene_set_colour(scene, group, sample->value);
    else
        breit_scene_set_dash(scene, group, (BreitDash)sample->value);
    breit_follower_apply(button, scene, NULL);
    breit_follower_refresh(button);
}

static GtkWidget *sample_new(BreitDocument *document, const char *group, Sample sample,
                             const char *name)
{
    GtkWidget *area = g_object_new(GTK_TYPE_DRAWING_AREA, "content-width",
                                   sample.is_colour ? 18 : 48, "content-height", 18, NULL);
    GtkWidget *button = g_object_new(GTK_TYPE_TOGGLE_BUTTON, "child", area, "tooltip-text", name,
                                     "css-classes", (const char *[]){"flat", "sample", NULL}, NULL);
    Sample *kept = g_memdup2(&sample, sizeof sample);
    g_object_set_data_full(G_OBJECT(button), "breit-sample", kept, g_free);
    gtk_drawing_area_set_draw_func(GTK_DRAWING_AREA(area), draw_sample, kept, NULL);
    breit_set_accessible_name(button, name);
    breit_follow(button, document, group, refresh_sample);
    g_signal_connect(button, "clicked", G_CALLBACK(sample_clicked), NULL);
    return button;
}

static GtkGrid *grid_new(void)
{
    return g_object_new(GTK_TYPE_GRID, "column-homogeneous", TRUE, NULL);
}

GtkWidget *breit_colour_picker_new(BreitDocument *document, const char *group, int colour,
                                   BreitDash dash)
{
    static const char *const names[] = {N_("Blue"),   N_("Vermilion"), N_("Green"),
                                        N_("Pink"),   N_("Orange"),    N_("Sky Blue"),
                                        N_("Violet"), N_("Black"),     N_("Grey")};
    G_STATIC_ASSERT(G_N_ELEMENTS(names) == BREIT_N_HUES + 2);
    GtkGrid *grid = grid_new();
    for (int i = 0; i < (int)G_N_ELEMENTS(names); i++) {
        Sample sample = {TRUE, i < BREIT_N_HUES ? i : BREIT_N_HUES - 1 - i, colour, dash};
        gtk_grid_attach(grid, sample_new(document, group, sample, _(names[i])), i, 0, 1, 1);
    }
    return GTK_WIDGET(breit_editor_section_new(_("Colour"), GTK_WIDGET(grid)));
}

GtkWidget *breit_dash_picker_new(BreitDocument *document, const char *group, BreitDash dash)
{
    static const char *const names[] = {N_("Solid"),        N_("Dashed"),
                                        N_("Dash and Dot"), N_("Dotted"),
                                        N_("Long Dashes"),  N_("Dash and Two Dots"),
                                        N_("Short Dashes"), N_("Long and Short Dashes")};
    GtkGrid *grid = grid_new();
    for (int i = 0; i < (int)G_N_ELEMENTS(names); i++) {
        Sample sample = {FALSE, BREIT_DASH_SOLID + i, (int)dash, BREIT_DASH_OF_COLOUR};
        gtk_grid_attach(grid, sample_new(document, group, sample, _(names[i])), i % 4, i / 4, 1, 1);
    }
    return GTK_WIDGET(breit_editor_section_new(_("Line Pattern"), GTK_WIDGET(grid)));
}

static const char *word_of(gpointer button)
{
    return g_object_get_data(button, "breit-word");
}

static void refresh_choice(GtkWidget *button, const BreitScene *scene)
{
    gtk_check_button_set_active(
        GTK_CHECK_BUTTON(button),
        breit_scene_is(scene, breit_follower_get_subject(button), word_of(button)));
}

static void choice_toggled(GtkCheckButton *button)
{
    if (gtk_check_button_get_active(button) && !breit_follower_is_refreshing(button))
        breit_document_set_text(breit_follower_get_document(button),
                                breit_follower_get_subject(button), word_of(button), NULL);
}

GtkWidget *breit_choice_picker_new(BreitDocument *document, const char *path, int columns)
{
    const BreitKey *key = breit_key_for_path(path, NULL);
    GtkGrid *grid = grid_new();
    GtkCheckButton *first = NULL;
    for (int i = 0; key->choices[i]; i++) {
        GtkCheckButton *button = g_object_new(GTK_TYPE_CHECK_BUTTON, "label",
                                              breit_key_value_label(key, key->choices[i]), NULL);
        gtk_check_button_set_group(button, first);
        first = first ? first : button;
        g_object_set_data(G_OBJECT(button), "breit-word", (gpointer)key->choices[i]);
        breit_follow(button, document, path, refresh_choice);
        g_signal_connect(button, "toggled", G_CALLBACK(choice_toggled), NULL);
        gtk_grid_attach(grid, GTK_WIDGET(button), i % columns, i / columns, 1, 1);
    }
    return GTK_WIDGET(breit_editor_section_new(breit_key_label(key), GTK_WIDGET(grid)));
}
