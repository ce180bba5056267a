/* The arithmetic of a slider: where a value lies on it, and which round value a position means.
 * A position is the value itself, or its decimal logarithm. */
#pragma once

#include "figures/export/export.h"
#include "scene/scene.h"

G_BEGIN_DECLS

typedef struct {
    const BreitKey *key;
    double from, to; /* positions */
    double step;     /* of an arrow key */
    gboolean logarithmic;
} BreitTrack;

/* The track that the scene gives the key at `path`, moved or stretched to hold `value`. */
BreitTrack breit_track_around(const BreitScene *scene, const char *path, double value);
gboolean breit_track_holds(const BreitTrack *track, double value);

/* On a logarithmic track the sign does not count, and 0 lies at the start. */
double breit_track_position(const BreitTrack *track, double value);

/* The value at `position`. `present` is the one before, whose sign a logarithmic track keeps.
 * `pixel` is the length of a pixel in positions: the roundest value that a pointer there can mean
 * is taken. With 0, only digits that nobody means are dropped. */
double breit_track_value(const BreitTrack *track, double position, double pixel, double present);

/* The round value `steps` arrow keys above or below `value`. */
double breit_track_step(const BreitTrack *track, double value, int steps);

/* A few steps over the track, for the key at `path`, which has `value` now. */
BreitSweep breit_track_to_sweep(const BreitTrack *track, const char *path, double value);

G_END_DECLS
