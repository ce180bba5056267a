#include "app/help.h"

#include "app/list-window.h"

#include <glib/gi18n.h>

/* A topic without a text is a heading. */
static const struct {
    const char *title, *text;
} topics[] = {
    {N_("Getting Started"), NULL},
    {N_("Take the course"),
     N_("Scenes lists the lessons. Each has a caption and one thing to try.")},
    {N_("Start a scene of your own"),
     N_("Choose New Scene in the menu. Add decay channels, couplings and a caption in the sections "
        "under the sliders.")},
    {N_("Open a file"),
     N_("Drop a scene, measured data or a figure that Breit exported on the window.")},
    {N_("Get something back"),
     N_("Undo takes back any step, and Reset returns to the scene as it was opened. Unsaved work "
        "is kept under Recover Unsaved Changes in the menu.")},
    {N_("Sliders"), NULL},
    {N_("See what a slider means"),
     N_("Click its name for its formula. The ends of the slider are set there too.")},
    {N_("Set an exact value"),
     N_("Type it beside the slider, with a unit if you like: 775.26 MeV.")},
    {N_("Watch a whole range"), N_("The triangle beside a slider sweeps it back and forth.")},
    {N_("Plots"), NULL},
    {N_("See what a plot shows"), N_("Right-click it, and choose Show Formula. Point at it to read "
                                     "values, and drag its dot to change the setting.")},
    {N_("Ask your own question"),
     N_("Add Plot, under Plots, draws any quantity against any setting, or as a map over two.")},
    {N_("Compare before and after"),
     N_("Pin keeps the present curve while the sliders move on. Lock Axes, under Plots, keeps the "
        "axes from following the curves.")},
    {N_("Make the figure your own"),
     N_("Click a title, an axis or an entry of the legend to change it. Add, in the plot’s menu, "
        "offers text, arrows and curves from files.")},
    {N_("Look closer"), N_("Scroll to zoom, drag to pan, and double-click to enlarge a plot. A log "
                           "axis is in its menu.")},
    {N_("Lectures and Talks"), NULL},
    {N_("Present"), N_("F5 fills the screen with the scene. Right, Left, Space or a clicker turn "
                       "the slides, and Escape leaves.")},
    {N_("Make a talk"), N_("Save its scenes into one folder, and press F5 on the first. They "
                           "follow in the order of their names.")},
    {N_("Hand it to the class"),
     N_("Export as HTML makes a web page whose sliders work without Breit.")},
    {N_("Put a plot on a slide"),
     N_("Copy Plot puts it on the clipboard. Export writes figures, tables and animations.")},
};

void breit_show_help(GtkWindow *parent)
{
    GtkWindow *help = breit_list_window_new(parent, _("Help"));
    AdwPreferencesGroup *group = breit_list_window_add_group(
        help, NULL,
        _("A particle that decays quickly has no single mass, but a spectral function ρ(s). Breit "
          "shows that function, and what it does to the loops that the particle runs in."));

    for (gsize i = 0; i < G_N_ELEMENTS(topics); i++) {
        if (topics[i].text)
            breit_list_window_add_row(group, _(topics[i].title), _(topics[i].text));
        else
            group = breit_list_window_add_group(help, _(topics[i].title), NULL);
    }
    gtk_widget_add_css_class(GTK_WIDGET(help), "help");
    gtk_window_present(help);
}
