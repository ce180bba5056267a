/* What the export dialog remembers, in breit/export.ini in the user's configuration folder. */
#pragma once

#include "plot/output/output.h"
#include "scene/scene.h"

G_BEGIN_DECLS

/* A GIF counts time in hundredths of a second, and viewers slow down what is faster. */
#define BREIT_MIN_FRAME_RATE 0.1
#define BREIT_MAX_FRAME_RATE 50

/* Owns its strings. */
typedef struct {
    BreitOutputFormat format;
    gboolean whole_view;
    gboolean carry_scene;
    guint steps;
    double frame_rate; /* of a GIF, per second */
    gboolean bounce;
    char *folder;    /* of the last export, or NULL */
    char *own_style; /* stands for the [style] that the scene came with */
} BreitExportSettings;

/* Also gives `scene` the remembered [style], unless it brings one of its own that the user has not
 * yet overruled. Whatever cannot be read falls back on its default. */
BreitExportSettings *breit_export_settings_load(BreitScene *scene);

/* Remembers them with the [style] of `scene`. */
gboolean breit_export_settings_save(const BreitExportSettings *settings, const BreitScene *scene,
                                    GError **error);

void breit_export_settings_free(BreitExportSettings *settings);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(BreitExportSettings, breit_export_settings_free)

G_END_DECLS
