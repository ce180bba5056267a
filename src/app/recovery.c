#include "app/recovery.h"

#include "app/drafts.h"
#include "app/list-window.h"
#include "app/notice.h"
#include "app/opening.h"
#include "formats/number-write.h"
#include "scene/key-names.h"
#include "scene/setting.h"

#include <glib/gi18n.h>

#define MAX_DRAFTS 100

static gboolean is_same_day(GDateTime *a, GDateTime *b)
{
    return g_date_time_get_year(a) == g_date_time_get_year(b) &&
           g_date_time_get_day_of_year(a) == g_date_time_get_day_of_year(b);
}

static char *describe_day(GDateTime *time)
{
    g_autoptr(GDateTime) today = g_date_time_new_now_local();
    g_autoptr(GDateTime) yesterday = g_date_time_add_days(today, -1);

    if (is_same_day(time, today))
        return g_strdup(_("Today"));
    return is_same_day(time, yesterday) ? g_strdup(_("Yesterday")) : g_date_time_format(time, "%F");
}

/* Tells scenes of one title apart. */
static char *summarize(const BreitScene *scene)
{
    if (!scene)
        return g_strdup(_("The file is damaged"));

    const char *line = breit_setting_line(scene);
    g_autofree char *mass = breit_setting_get_text(scene, PATH_IN(line, KEY_LINE_MASS));
    double width = breit_setting_get_number(scene, PATH_IN(line, KEY_LINE_WIDTH));
    if (!(width >= 0))
        return g_strdup_printf("M = %s", mass);
    return g_strdup_printf("M = %s, Γ/M = %s", mass, breit_number_display(width, 3).text);
}

static void recover(GtkWidget *row)
{
    GtkWindow *list = GTK_WINDOW(gtk_widget_get_root(row));

    breit_window_open_file(gtk_window_get_transient_for(list),
                           g_object_get_data(G_OBJECT(row), "breit-path"));
    gtk_window_close(list);
}

static void add_draft(AdwPreferencesGroup *group, const BreitDraft *draft, GDateTime *time)
{
    g_autofree char *summary = summarize(draft->scene);
    g_autofree char *clock = g_date_time_format(time, "%R");
    GtkWidget *row = breit_list_window_add_row(group, draft->title, summary);

    adw_action_row_add_suffix(ADW_ACTION_ROW(row),
                              g_object_new(GTK_TYPE_LABEL, "label", clock, "css-classes",
                                           (const char *[]){"dim-label", "numeric", NULL}, NULL));
    gtk_list_box_row_set_activatable(GTK_LIST_BOX_ROW(row), TRUE);
    g_object_set_data_full(G_OBJECT(row), "breit-path", g_strdup(draft->path), g_free);
    g_signal_connect(row, "activated", G_CALLBACK(recover), NULL);
}

void breit_show_recovery(GtkWindow *window)
{
    g_autoptr(GPtrArray) drafts = breit_drafts_list(MAX_DRAFTS);
    if (drafts->len == 0) {
        breit_toast(GTK_WIDGET(window), _("No unsaved changes have been set aside"));
        return;
    }

    GtkWindow *list = breit_list_window_new(window, _("Recover Unsaved Changes"));
    AdwPreferencesGroup *group = NULL;
    for (guint i = 0; i < drafts->len; i++) {
        const BreitDraft *draft = drafts->pdata[i];
        g_autoptr(GDateTime) time = g_date_time_to_local(draft->time);
        g_autofree char *day = describe_day(time);
        if (!group || !g_str_equal(adw_preferences_group_get_title(group), day))
            group = breit_list_window_add_group(list, day, NULL);
        add_draft(group, draft, time);
    }
    if (drafts->len == MAX_DRAFTS) {
        g_autofree char *path = breit_drafts_get_folder();
        g_autofree char *folder = g_filename_display_name(path);
        g_autofree char *text = g_strdup_printf(_("Older ones are in %s."), folder);
        breit_list_window_add_group(list, NULL, text);
    }
    gtk_window_set_modal(list, TRUE);
    gtk_window_present(list);
}
