#pragma once

#include <gio/gio.h>

/* A list of so many blank items, for a view that needs only their positions. It takes no room. */
GListModel *breit_row_model_new(guint count);
