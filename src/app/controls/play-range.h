/* How far Play, or an exported sweep, moves a slider. */
#pragma once

#include "app/controls/track.h"
#include "scene/scene.h"

G_BEGIN_DECLS

/* The part of `track` around the value that `path` has now. It stops short of where a decay would
 * close or the master integral's range would be empty. */
BreitTrack breit_play_range(const BreitTrack *track, const BreitScene *scene, const char *path);

G_END_DECLS
