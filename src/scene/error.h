/* The limits of a scene, and its refusals. */
#pragma once

#include <glib.h>

#define BREIT_SCENE_FORMAT 1
#define BREIT_SCENE_MAX_BYTES ((gsize)1024 * 1024)
#define BREIT_SCENE_MAX_CHANNELS 16
#define BREIT_SCENE_MAX_COMPARISONS 32

#define BREIT_SCENE_ERROR (breit_scene_error_quark())
GQuark breit_scene_error_quark(void);

typedef enum {
    BREIT_SCENE_ERROR_SYNTAX,
    BREIT_SCENE_ERROR_UNKNOWN_NAME,
    BREIT_SCENE_ERROR_VALUE,
    BREIT_SCENE_ERROR_INCOMPLETE,
    BREIT_SCENE_ERROR_LIMIT,
    BREIT_SCENE_ERROR_TOO_NEW,
} BreitSceneError;
