/* What eval and scan are asked to compute: quantities, of a line, at an s. */
#pragma once

#include "cli/call.h"
#include "scene/quantities.h"

typedef struct {
    char *line_option;
    char *s_option;
    GOptionEntry options[3]; /* --line and --s, which fill the two above */

    GPtrArray *quantities; /* const BreitQuantity, each once */
    BreitQuery query;
    BreitScene *scene;
} BreitRequest;

/* The request must not move afterwards. */
void breit_request_init(BreitRequest *request);
void breit_request_clear(BreitRequest *request);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(BreitRequest, breit_request_clear)

/* Reads the line and the scene of a parsed call. */
gboolean breit_request_open(BreitRequest *request, const BreitCall *call, GError **error);

/* Reads the options, the quantities and the scene of a parsed call. With `s_varies`, the quantities
 * need no --s. */
gboolean breit_request_complete(BreitRequest *request, const BreitCall *call, gboolean s_varies,
                                GError **error);

static inline const BreitQuantity *breit_request_quantity(const BreitRequest *request, guint index)
{
    return g_ptr_array_index(request->quantities, index);
}
