/* All that one export needs, as a value that can be handed to another thread. */
#pragma once

#include "figures/export/web-site.h"

G_BEGIN_DECLS

typedef struct {
    BreitScene *scene;   /* owned */
    BreitExport request; /* the keys of its sweep and its sliders are interned strings */
    gboolean linked;     /* it is for the pages of `site`, in which `scene` is the changed one */
    BreitSite site;      /* its strings are interned */
} BreitExportOrder;

BreitExportOrder *breit_export_order_copy(const BreitExportOrder *order);
void breit_export_order_free(BreitExportOrder *order);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(BreitExportOrder, breit_export_order_free)

/* Whether both have the same curves on the same pages, and the same sliders, whatever their format
 * and style. */
gboolean breit_export_order_same_pages(const BreitExportOrder *a, const BreitExportOrder *b);

G_END_DECLS
