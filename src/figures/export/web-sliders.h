/* The sliders of a web page, and the values at which they stop. */
#pragma once

#include "scene/variable.h"

#define BREIT_WEB_MAX_SLIDERS 6

/* A slider that is asked for. */
typedef struct {
    const char *key;   /* NULL ends a list */
    gboolean relative; /* the ends of `steps` count in the line's mass */
    /* With equal ends, round values over the window's slider: at most `count`, unless that is 0. */
    BreitSteps steps;
} BreitSliderRequest;

typedef struct {
    char *path;
    gboolean relative;
    GArray *values; /* of double */
    guint start;    /* the stop nearest to the scene's own value */
    gboolean exact; /* that stop is the scene's own value */
} BreitStops;

/* The scene's first two sliders, or fewer. Free with g_strfreev(). */
GStrv breit_web_usual_sliders(const BreitScene *scene);

/* An array of BreitStops for a list of requests. Those without a count share about `positions`
 * between them. Refuses a key that holds no number or comes twice, and a value that is not allowed.
 */
GArray *breit_web_stops_new(const BreitSliderRequest *requests, const BreitScene *scene,
                            double positions, GError **error);

/* The product of their counts. */
double breit_web_count_positions(const GArray *stops);

/* The scene with each slider at its index, or for NULL at its start. The caller frees it. */
BreitScene *breit_web_scene_with(const GArray *stops, const BreitScene *scene,
                                 const guint *indices);
