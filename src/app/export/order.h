/* All that one export needs, as a value that can be handed to another thread. */
#pragma once

#include "figures/export/export.h"

G_BEGIN_DECLS

typedef struct {
    BreitScene *scene;   /* owned */
    BreitExport request; /* its sweep's key is an interned string */
} BreitExportOrder;

BreitExportOrder *breit_export_order_copy(const BreitExportOrder *order);
void breit_export_order_free(BreitExportOrder *order);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(BreitExportOrder, breit_export_order_free)

/* Whether both have the same curves on the same pages, whatever their format and style. */
gboolean breit_export_order_same_pages(const BreitExportOrder *a, const BreitExportOrder *b);

G_END_DECLS
