/* The options of export that stand for keys of [style]. They go into the scene, so that a figure
 * remembers how it was made. */
#pragma once

#include "scene/scene.h"

typedef struct {
    char *size, *theme, *type_size, *dpi;
    gboolean no_title, no_legend, no_parameters;
    GOptionEntry options[8]; /* which fill the above */
} BreitStyleOptions;

/* The struct must not move afterwards. */
void breit_style_options_init(BreitStyleOptions *style);
void breit_style_options_clear(BreitStyleOptions *style);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(BreitStyleOptions, breit_style_options_clear)

gboolean breit_style_options_apply(const BreitStyleOptions *style, BreitScene *scene,
                                   GError **error);
