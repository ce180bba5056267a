/* What a [plot.NAME] of one's own asks: quantities against a variable, or one over two. */
#pragma once

#include "scene/quantities.h"
#include "scene/variable.h"

#define BREIT_MAX_PLOTTED 8
#define BREIT_MAX_LEVELS 50

typedef struct {
    BreitVariable x;
    BreitVariable y; /* of a map */
    gboolean is_map;
    const BreitQuantity *quantities[BREIT_MAX_PLOTTED]; /* a map has one */
    guint count;
    double s; /* for quantities that need one while it is on no axis; else 0 */
    double levels[BREIT_MAX_LEVELS];
    guint level_count;
} BreitDefinition;

/* Whether [plot.NAME] has any of x, y and z. */
gboolean breit_scene_defines_plot(const BreitScene *scene, const char *name);

/* Clear the definition whether or not it is refused. */
gboolean breit_definition_read(BreitDefinition *definition, const BreitScene *scene,
                               const char *name, GError **error);
void breit_definition_clear(BreitDefinition *definition);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(BreitDefinition, breit_definition_clear)

/* The flags that any of its quantities has. */
BreitQuantityFlags breit_definition_flags(const BreitDefinition *definition);

gboolean breit_definition_varies_s(const BreitDefinition *definition);

/* "Δa against ξ", as plain text. The caller frees it. */
char *breit_definition_describe(const BreitDefinition *definition, const BreitScene *scene);

/* "Γ/M", "ξ (dark)" or, for a key without a symbol, its words; as plain text. The caller frees it.
 */
char *breit_variable_symbol(const BreitVariable *variable, const BreitScene *scene);

/* The same in the window's words: "Width Γ/M". */
char *breit_variable_words(const BreitVariable *variable, const BreitScene *scene);
