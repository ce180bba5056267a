/* Tells trying a scene out from working on it. */
#pragma once

#include "app/document.h"

G_BEGIN_DECLS

/* Whether the unsaved changes go beyond moving sliders within their ranges, picking from lists,
 * and choosing what to look at. */
gboolean breit_document_holds_work(BreitDocument *document);

G_END_DECLS
