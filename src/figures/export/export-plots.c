/* Which plots an export shows. */
#include "figures/export/export.h"

GPtrArray *breit_export_list_plots(const BreitExport *request, const BreitScene *scene)
{
    if (!request->plot)
        return breit_view_list_plots(request->view ? request->view : breit_view_of_scene(scene),
                                     scene);
    GPtrArray *plots = g_ptr_array_new();
    g_ptr_array_add(plots, (gpointer)request->plot);
    return plots;
}
