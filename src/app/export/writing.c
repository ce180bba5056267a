#include "app/export/writing.h"

static void note_progress(guint done, guint total, gpointer data)
{
    BreitWriting *writing = data;
    g_atomic_int_set(&writing->permille, (int)(1000.0 * done / total));
}

BreitWriting *breit_writing_new(const BreitExportOrder *order, const char *path)
{
    BreitWriting *writing = g_atomic_rc_box_new0(BreitWriting);

    writing->order = breit_export_order_copy(order);
    writing->order->request.progress = note_progress;
    writing->order->request.progress_data = writing;
    writing->path = g_strdup(path);
    writing->cancellable = g_cancellable_new();
    return writing;
}

gpointer breit_writing_run(gpointer data, GCancellable *unused G_GNUC_UNUSED)
{
    BreitWriting *writing = data;
    const BreitExportOrder *order = writing->order;

    if (order->linked)
        breit_site_export(&order->site, &order->request, writing->path, writing->cancellable,
                          &writing->error);
    else
        breit_export_to_file(&order->request, order->scene, writing->path, writing->cancellable,
                             NULL, &writing->error);
    return breit_writing_ref(writing);
}

double breit_writing_get_fraction(BreitWriting *writing)
{
    return g_atomic_int_get(&writing->permille) / 1000.0;
}

GStrv breit_writing_list_files(const BreitWriting *writing)
{
    const BreitExportOrder *order = writing->order;
    GStrv pages = order->linked ? breit_site_list_files(&order->site, writing->path, NULL) : NULL;

    return pages ? pages : breit_export_list_files(&order->request, order->scene, writing->path);
}

BreitWriting *breit_writing_ref(BreitWriting *writing)
{
    return g_atomic_rc_box_acquire(writing);
}

static void writing_clear(gpointer data)
{
    BreitWriting *writing = data;

    breit_export_order_free(writing->order);
    g_free(writing->path);
    g_object_unref(writing->cancellable);
    g_clear_error(&writing->error);
}

void breit_writing_unref(gpointer writing)
{
    g_atomic_rc_box_release_full(writing, writing_clear);
}
