#include "app/controls/comparison-card.h"

#include "app/controls/follow.h"
#include "app/controls/key-row.h"
#include "app/controls/parameter-menu.h"
#include "app/controls/value-entry.h"
#include "app/widgets.h"
#include "scene/comparisons.h"
#include "scene/key-names.h"
#include "scene/setting.h"

#include <glib/gi18n.h>

struct _BreitComparisonCard {
    GtkBox parent;
    GtkWidget *pin;
    GtkEntry *label;
    GtkToggleButton *unfold;
    GtkBox *changes;
    GtkDropDown *others; /* the settings that it does not change yet */
    GtkLabel *complaint;
};

G_DEFINE_FINAL_TYPE(BreitComparisonCard, breit_comparison_card, GTK_TYPE_BOX)

/* "compare.NAME." and then `rest`. */
static char *path_to(gpointer follower, const char *rest)
{
    return g_strjoin(".", "compare", breit_follower_get_subject(follower), rest, NULL);
}

static void add_changes_in(GStrvBuilder *paths, const BreitScene *scene, const char *prefix,
                           BreitGroupKind kind, const char *group)
{
    const BreitKey *key;

    for (guint i = 0; (key = breit_key_at(kind, i)); i++) {
        g_autofree char *path = g_strconcat(prefix, group, ".", key->name, NULL);
        if (breit_scene_is_set(scene, path))
            g_strv_builder_add(paths, path);
    }
}

/* The full paths of all that the comparison changes. */
static GStrv list_changes(BreitComparisonCard *self, const BreitScene *scene)
{
    static const BreitGroupKind kinds[] = {
        BREIT_GROUP_BOSON, BREIT_GROUP_FERMION, BREIT_GROUP_GOLDSTONE, BREIT_GROUP_LOOP,
        BREIT_GROUP_HVP,   BREIT_GROUP_BOUNDS,  BREIT_GROUP_OBSERVABLE};
    g_autoptr(GStrvBuilder) paths = g_strv_builder_new();
    g_autofree char *prefix = path_to(self, "");
    g_autoptr(BreitScene) resolved =
        breit_scene_resolve_comparison(scene, breit_follower_get_subject(self));

    for (gsize i = 0; i < G_N_ELEMENTS(kinds); i++) {
        const char *group = breit_group_kind_pattern(kinds[i]);
        add_changes_in(paths, scene, prefix, kinds[i], group);
        if (!(BREIT_LINE_GROUPS & 1U << kinds[i]))
            continue;
        g_auto(GStrv) channels = breit_scene_list_names(resolved, group);
        for (GStrv name = channels; *name; name++) {
            g_autofree char *channel = g_strjoin(".", group, *name, NULL);
            add_changes_in(paths, scene, prefix, BREIT_GROUP_CHANNEL, channel);
        }
    }
    return g_strv_builder_end(paths);
}

/* "boson.n" for "compare.a.boson.n". */
static const char *without_comparison(const BreitScene *scene, const char *path)
{
    g_auto(GStrv) names = breit_scene_list_names(scene, "compare");
    const char *rest = path + strlen("compare.");
    for (char **name = names; *name; name++) {
        gsize length = strlen(*name);
        if (strncmp(rest, *name, length) == 0 && rest[length] == '.' &&
            breit_key_for_path(rest + length + 1, NULL))
            return rest + length + 1;
    }
    return path;
}

static void drop_change(GtkWidget *button)
{
    breit_document_set_text(breit_follower_get_document(button), breit_follower_get_subject(button),
                            NULL, NULL);
}

static GtkWidget *change_row_new(BreitDocument *document, const char *path)
{
    const BreitScene *scene = breit_document_get_scene(document);
    const BreitKey *key = breit_key_for_path(path, NULL);
    g_autofree char *name = breit_setting_describe(scene, without_comparison(scene, path));
    GtkWidget *value = key->choice_labels ? breit_key_row_new(document, path)
                                          : breit_entry_row_new(document, path, name);
    GtkWidget *drop = breit_icon_button_new("edit-clear-symbolic", _("Remove This Setting"));
    GtkBox *row = GTK_BOX(gtk_box_new(GTK_ORIENTATION_HORIZONTAL, 2));

    breit_follow(drop, document, path, NULL);
    g_signal_connect(drop, "clicked", G_CALLBACK(drop_change), NULL);
    gtk_widget_set_hexpand(value, TRUE);
    gtk_box_append(row, value);
    gtk_box_append(row, drop);
    return GTK_WIDGET(row);
}

static gboolean can_vary(const BreitKey *key)
{
    return breit_key_is_numeric(key) ||
           (key->choice_labels && !(key->flags & BREIT_KEY_ABOUT_DATA));
}

static void list_others(BreitComparisonCard *self, const BreitScene *scene)
{
    g_autoptr(BreitScene) resolved =
        breit_scene_resolve_comparison(scene, breit_follower_get_subject(self));
    g_auto(GStrv) all = breit_scene_list_settings(resolved, can_vary);
    g_autoptr(GStrvBuilder) builder = g_strv_builder_new();

    for (char **path = all; *path; path++) {
        g_autofree char *change = path_to(self, *path);
        if (!breit_scene_is_set(scene, change))
            g_strv_builder_add(builder, *path);
    }
    g_auto(GStrv) others = g_strv_builder_end(builder);
    breit_parameter_menu_fill(self->others, resolved, (const char *const *)others);
}

static gboolean still_exists(BreitComparisonCard *self, const BreitScene *scene)
{
    g_autofree char *group = g_strconcat("compare.", breit_follower_get_subject(self), NULL);
    return breit_scene_has_group(scene, group);
}

static void refresh_changes(GtkWidget *changes, const BreitScene *scene)
{
    BreitComparisonCard *self =
        BREIT_COMPARISON_CARD(gtk_widget_get_ancestor(changes, BREIT_TYPE_COMPARISON_CARD));

    if (!self || !gtk_toggle_button_get_active(self->unfold) || !still_exists(self, scene))
        return;
    g_auto(GStrv) paths = list_changes(self, scene);
    breit_follower_sync_children(self->changes, (const char *const *)paths, change_row_new);
    list_others(self, scene);
}

static void refresh(GtkWidget *widget, const BreitScene *scene)
{
    BreitComparisonCard *self = BREIT_COMPARISON_CARD(widget);
    if (!still_exists(self, scene))
        return;

    g_autofree char *frozen = path_to(self, KEY_COMPARISON_FROZEN);
    gtk_widget_set_visible(self->pin, breit_scene_get_flag(scene, frozen));
}

void breit_comparison_card_set_name(BreitComparisonCard *self, const char *label)
{
    if (g_strcmp0(gtk_entry_get_placeholder_text(self->label), label) != 0)
        gtk_entry_set_placeholder_text(self->label, label);
}

static void unfolded(BreitComparisonCard *self)
{
    breit_follower_refresh(self->changes);
}

/* It begins with the value that the curve has now. */
static void add_change(BreitComparisonCard *self)
{
    g_autofree char *path = g_strdup(breit_parameter_menu_get(self->others));
    if (!path || breit_follower_is_refreshing(self->changes))
        return;
    g_autoptr(BreitScene) scene = breit_scene_copy(breit_follower_get_scene(self));
    g_autoptr(BreitScene) resolved =
        breit_scene_resolve_comparison(scene, breit_follower_get_subject(self));
    g_autofree char *value = breit_scene_get_text(resolved, path);
    g_autofree char *change = path_to(self, path);
    g_autoptr(GError) error = NULL;

    breit_parameter_menu_choose(self->others, NULL);
    if (*value)
        breit_scene_set_text(scene, change, value, &error);
    else
        breit_scene_set_number(scene, change, breit_key_for_path(path, NULL)->slider.to, &error);
    breit_follower_apply(self, scene, error);
}

static void remove_comparison(BreitComparisonCard *self)
{
    g_autoptr(BreitScene) scene = breit_scene_copy(breit_follower_get_scene(self));
    g_autofree char *group = g_strconcat("compare.", breit_follower_get_subject(self), NULL);

    breit_scene_remove_group(scene, group);
    breit_follower_apply(self, scene, NULL);
}

static void breit_comparison_card_class_init(BreitComparisonCardClass *class)
{
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(class);

    gtk_widget_class_set_template_from_resource(widget_class,
                                                "/org/breit/Breit/comparison-card.ui");
    gtk_widget_class_bind_template_child(widget_class, BreitComparisonCard, pin);
    gtk_widget_class_bind_template_child(widget_class, BreitComparisonCard, label);
    gtk_widget_class_bind_template_child(widget_class, BreitComparisonCard, unfold);
    gtk_widget_class_bind_template_child(widget_class, BreitComparisonCard, changes);
    gtk_widget_class_bind_template_callback(widget_class, unfolded);
    gtk_widget_class_bind_template_callback(widget_class, remove_comparison);
}

static void breit_comparison_card_init(BreitComparisonCard *self)
{
    gtk_widget_init_template(GTK_WIDGET(self));
    self->others = breit_parameter_menu_new(_("Add a setting"), _("Add a Setting…"));
    gtk_box_append(GTK_BOX(gtk_widget_get_parent(GTK_WIDGET(self->changes))),
                   GTK_WIDGET(self->others));
    g_signal_connect_swapped(self->others, "notify::selected", G_CALLBACK(add_change), self);
    self->complaint = breit_complaint_new();
    gtk_box_append(GTK_BOX(self), GTK_WIDGET(self->complaint));
}

GtkWidget *breit_comparison_card_new(BreitDocument *document, const char *name)
{
    BreitComparisonCard *self = g_object_new(BREIT_TYPE_COMPARISON_CARD, NULL);

    breit_follow(self, document, name, refresh);
    breit_follow(self->changes, document, NULL, refresh_changes);

    g_autofree char *label = path_to(self, KEY_CURVE_LABEL);
    breit_entry_bind(self->label, self->complaint, document, label);
    return GTK_WIDGET(self);
}
