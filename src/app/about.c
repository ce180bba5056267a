#include "app/about.h"

#include <adwaita.h>
#include <glib/gi18n.h>

#define CITATION                                                                                   \
    "Andreas Crivellin and Martin Hoferichter, “Width effects of broad new resonances in loop "  \
    "observables and application to (g − 2)<sub>μ</sub>”, arXiv:2211.12516"

void breit_show_about(GtkWindow *parent)
{
    g_autofree char *comments = g_strdup_printf(
        /* Translators: %s is the citation of a paper. */
        _("Breit shows what a particle’s decay width does to loop observables. If you use its "
          "results, please cite the paper that it follows:\n\n%s"),
        CITATION);
    AdwAboutWindow *about = g_object_new(
        ADW_TYPE_ABOUT_WINDOW, "transient-for", parent, "destroy-with-parent", TRUE,
        "application-name", "Breit", "application-icon", BREIT_APP_ID, "version", BREIT_VERSION,
        /* Translators: this stands under the program's name. */
        "developer-name", _("After Crivellin and Hoferichter, arXiv:2211.12516"), "comments",
        comments, "license-type", GTK_LICENSE_GPL_3_0,
        /* Translators: name who made the translation. */
        "translator-credits", _("translator-credits"), NULL);

    adw_about_window_add_link(about, _("The Paper on arXiv"), "https://arxiv.org/abs/2211.12516");
    gtk_window_present(GTK_WINDOW(about));
}
