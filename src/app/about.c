#include "app/about.h"

#include <adwaita.h>
#include <glib/gi18n.h>

#define CITATION                                                                                   \
    "Andreas Crivellin and Martin Hoferichter, “Width effects of broad new resonances in loop "  \
    "observables and application to (g − 2)<sub>μ</sub>”, arXiv:2211.12516"

#if ADW_CHECK_VERSION(1, 5, 0)
#define ABOUT_TYPE ADW_TYPE_ABOUT_DIALOG
#define add_link adw_about_dialog_add_link

static void present(gpointer about, GtkWindow *parent)
{
    adw_dialog_present(about, GTK_WIDGET(parent));
}
#else
#define ABOUT_TYPE ADW_TYPE_ABOUT_WINDOW
#define add_link adw_about_window_add_link

static void present(gpointer about, GtkWindow *parent)
{
    g_object_set(about, "transient-for", parent, "destroy-with-parent", TRUE, NULL);
    gtk_window_present(about);
}
#endif

void breit_show_about(GtkWindow *parent)
{
    g_autofree char *comments = g_strdup_printf(
        /* Translators: %s is the citation of a paper. */
        _("Breit shows what a particle’s decay width does to loop observables. If you use its "
          "results, please cite the paper that it follows:\n\n%s"),
        CITATION);
    gpointer about =
        g_object_new(ABOUT_TYPE, "application-name", "Breit", "application-icon", BREIT_APP_ID,
                     "version", BREIT_VERSION,
                     /* Translators: this stands under the program's name. */
                     "developer-name", _("After Crivellin and Hoferichter, arXiv:2211.12516"),
                     "comments", comments, "license-type", GTK_LICENSE_GPL_3_0,
                     /* Translators: name who made the translation. */
                     "translator-credits", _("translator-credits"), NULL);

    add_link(about, _("The Paper on arXiv"), "https://arxiv.org/abs/2211.12516");
    present(about, parent);
}
