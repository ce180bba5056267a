#include "app/export/order.h"

BreitExportOrder *breit_export_order_copy(const BreitExportOrder *order)
{
    BreitExportOrder *copy = g_new(BreitExportOrder, 1);
    *copy = *order;
    copy->site.changed = copy->scene = breit_scene_copy(order->scene);
    return copy;
}

void breit_export_order_free(BreitExportOrder *order)
{
    breit_scene_free(order->scene);
    g_free(order);
}

static gboolean same_sweep(const BreitSweep *a, const BreitSweep *b)
{
    return a->key == b->key && a->from == b->from && a->to == b->to && a->steps == b->steps &&
           a->relative == b->relative && a->logarithmic == b->logarithmic;
}

static gboolean same_sliders(const BreitExport *a, const BreitExport *b)
{
    for (int i = 0; i < BREIT_WEB_MAX_SLIDERS; i++) {
        if (a->sliders[i].key != b->sliders[i].key ||
            a->sliders[i].steps.count != b->sliders[i].steps.count)
            return FALSE;
    }
    return TRUE;
}

gboolean breit_export_order_same_pages(const BreitExportOrder *a, const BreitExportOrder *b)
{
    unsigned all_but_style = ((1U << BREIT_N_GROUP_KINDS) - 1) & ~(1U << BREIT_GROUP_STYLE);

    return a->request.plot == b->request.plot && same_sweep(&a->request.sweep, &b->request.sweep) &&
           same_sliders(&a->request, &b->request) && a->linked == b->linked &&
           a->site.folder == b->site.folder &&
           breit_scene_equal_in(a->scene, b->scene, all_but_style);
}
