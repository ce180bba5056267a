#include "app/controls/track.h"

#include "formats/number-write.h"
#include "scene/slider-range.h"

#include <math.h>

#define SURVEYED_STEPS 9
#define SLACK 1e-9

static double round_to_multiple(double value, double step)
{
    return breit_number_round(round(value / step) * step, 12) + 0.0;
}

/* A coupling may be switched off at the start of its track; a mass may not. */
static gboolean starts_at_zero(const BreitKey *key)
{
    return key->type == BREIT_KEY_NUMBER && key->min <= 0;
}

BreitTrack breit_track_around(const BreitScene *scene, const char *path, double value)
{
    BreitSlider slider = breit_scene_get_slider_around(scene, path, value);

    return (BreitTrack){
        .key = breit_key_for_path(path, NULL),
        .from = slider.logarithmic ? log10(slider.from) : slider.from,
        .to = slider.logarithmic ? log10(slider.to) : slider.to,
        .step = slider.step,
        .logarithmic = slider.logarithmic,
    };
}

static double unclamped_position(const BreitTrack *track, double value)
{
    if (!isfinite(value))
        return track->from;
    if (!track->logarithmic)
        return value;
    return value == 0 ? track->from : log10(fabs(value));
}

gboolean breit_track_holds(const BreitTrack *track, double value)
{
    double position = unclamped_position(track, value);
    return position >= track->from - SLACK && position <= track->to + SLACK;
}

double breit_track_position(const BreitTrack *track, double value)
{
    return CLAMP(unclamped_position(track, value), track->from, track->to);
}

static double roundest_logarithmic(double position, double pixel)
{
    double exact = pow(10, position);

    /* One-digit values attract from a whole pixel away, so that they are easy to hit. */
    for (int digits = 1; digits < 4 && pixel > 0; digits++) {
        double rounded = breit_number_round(exact, digits);
        if (fabs(log10(rounded) - position) <= (digits == 1 ? pixel : pixel / 2))
            return rounded;
    }
    return breit_number_round(exact, 4);
}

static double roundest_linear(const BreitTrack *track, double position, double pixel)
{
    double step = track->step;

    if (track->key->type == BREIT_KEY_WHOLE)
        return round(position);
    if (pixel == 0)
        return round_to_multiple(position, step / 100);
    while (step < pixel)
        step *= 10;
    if (step > 25 * pixel && step < 1)
        step /= 10;

    double fifth = round_to_multiple(position, 5 * step);
    return fabs(fifth - position) <= 0.8 * pixel ? fifth : round_to_multiple(position, step);
}

double breit_track_value(const BreitTrack *track, double position, double pixel, double present)
{
    const BreitKey *key = track->key;

    position = CLAMP(position, track->from, track->to);
    if (!track->logarithmic)
        return CLAMP(roundest_linear(track, position, pixel), track->from, track->to);
    if (position <= track->from && starts_at_zero(key))
        return 0;

    double value = roundest_logarithmic(position, pixel);
    return CLAMP(present < 0 ? -value : value, key->min, key->max);
}

/* The neighbour on the ladder 1, 1.1, … 2, 2.25, … 5, 5.5, … 10. */
static double step_logarithmic(double value, int direction)
{
    double nudged = value * (1 + direction * SLACK);
    double decade = pow(10, floor(log10(nudged)));
    double mantissa = nudged / decade;
    double rung = mantissa < 2 ? 0.1 : mantissa < 5 ? 0.25 : 0.5;
    double rungs = direction > 0 ? ceil(mantissa / rung) : floor(mantissa / rung);

    return breit_number_round(rungs * rung * decade, 4);
}

double breit_track_step(const BreitTrack *track, double value, int steps)
{
    const BreitKey *key = track->key;

    if (!isfinite(value))
        value = breit_track_value(track, track->from, 0, 0);
    if (!track->logarithmic) {
        double count = value / track->step;
        count = steps > 0 ? floor(count + SLACK) : ceil(count - SLACK);
        double next = round_to_multiple((count + steps) * track->step, track->step);
        return CLAMP(next, track->from, track->to);
    }

    double least = pow(10, track->from);
    if (value == 0 && steps < 0)
        return 0;
    double size = value == 0 ? least : fabs(value);
    for (int i = 0; i < ABS(steps); i++)
        size = step_logarithmic(size, steps > 0 ? 1 : -1);
    if (starts_at_zero(key) && size <= least * (1 + SLACK))
        return 0;
    return CLAMP(value < 0 ? -size : size, key->min, key->max);
}

BreitSweep breit_track_to_sweep(const BreitTrack *track, const char *path, double value)
{
    double sign = value < 0 ? -1 : 1;

    return (BreitSweep){
        .key = g_intern_string(path),
        .from = track->logarithmic ? sign * pow(10, track->from) : track->from,
        .to = track->logarithmic ? sign * pow(10, track->to) : track->to,
        .relative = track->key->slider.in_m,
        .logarithmic = track->logarithmic,
        .steps = SURVEYED_STEPS,
    };
}
