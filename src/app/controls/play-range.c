#include "app/controls/play-range.h"

#include "scene/key-names.h"
#include "scene/scene-physics.h"
#include "scene/setting.h"

#include <math.h>

#define PLAY_DECADES 0.6
#define USUAL_WIDTH 0.25
#define BISECTIONS 16
/* Near a threshold the curves are so steep that they would dwarf every other step. */
#define SHARE_OF_WAY_TO_LIMIT 0.5

static BreitTrack usual_range(const BreitTrack *track, double value)
{
    BreitTrack part = *track;

    if (track->logarithmic && value != 0) {
        double position = breit_track_position(track, value);
        /* The very start of the track may mean zero. */
        part.from = MAX(nextafter(track->from, INFINITY), position - PLAY_DECADES / 2);
        part.to = MIN(track->to, position + PLAY_DECADES / 2);
    }
    /* Towards no width the peak grows without bound. */
    if (breit_key_is(track->key, KEY_LINE_WIDTH) && track->key->slider.in_m) {
        double middle = value >= track->step / 5 ? value : USUAL_WIDTH;
        part.from = MAX(track->from, middle / 2);
        part.to = MIN(track->to, 2 * middle);
    }
    return part.from < part.to ? part : *track;
}

/* A measured line is passed over: it has no channels, and its file is not to be read here. */
static gboolean can_decay(const BreitScene *scene, const char *name)
{
    BreitLine line;

    if (!breit_scene_has_group(scene, name) ||
        breit_scene_get_string(scene, PATH_IN(name, KEY_LINE_SPECTRUM)))
        return TRUE;
    return breit_scene_get_line(scene, name, &line, NULL) &&
           (breit_line_is_narrow(&line) || breit_line_check(&line, NULL));
}

static gboolean is_possible(const BreitScene *scene)
{
    gboolean range_is_empty = breit_scene_get_number(scene, KEY_HVP_SQRT_S_MIN) >=
                              breit_scene_get_number(scene, KEY_HVP_SQRT_S_MAX);
    return !range_is_empty && can_decay(scene, "boson") && can_decay(scene, "fermion") &&
           can_decay(scene, "goldstone");
}

static gboolean is_possible_at(const BreitTrack *track, const BreitScene *scene, const char *path,
                               double position)
{
    g_autoptr(BreitScene) moved = breit_scene_copy(scene);
    double value = breit_track_value(track, position, 0, breit_setting_get_number(scene, path));

    return breit_setting_set_number(moved, path, value, NULL) && is_possible(moved);
}

static double reach_towards(const BreitTrack *track, const BreitScene *scene, const char *path,
                            double end)
{
    double start = breit_track_position(track, breit_setting_get_number(scene, path));
    double good = start;

    if (is_possible_at(track, scene, path, end))
        return end;
    for (int i = 0; i < BISECTIONS; i++) {
        double middle = (good + end) / 2;
        *(is_possible_at(track, scene, path, middle) ? &good : &end) = middle;
    }
    return start + SHARE_OF_WAY_TO_LIMIT * (good - start);
}

BreitTrack breit_play_range(const BreitTrack *track, const BreitScene *scene, const char *path)
{
    BreitTrack usual = usual_range(track, breit_setting_get_number(scene, path));
    if (!is_possible(scene))
        return usual;

    BreitTrack part = usual;
    part.from = reach_towards(track, scene, path, usual.from);
    part.to = reach_towards(track, scene, path, usual.to);
    return part.from < part.to ? part : usual;
}
