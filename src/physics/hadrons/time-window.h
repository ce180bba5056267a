/* The windows in Euclidean time of RBC and UKQCD, and what they are in √s. */
#pragma once

#include "physics/hadrons/lepton.h"

/* In fm. */
#define BREIT_TIME_WINDOW_OPENS 0.4
#define BREIT_TIME_WINDOW_CLOSES 1.0
#define BREIT_TIME_WINDOW_EDGE 0.15

typedef enum {
    BREIT_TIME_WINDOW_NONE, /* all times */
    BREIT_TIME_WINDOW_SHORT,
    BREIT_TIME_WINDOW_INTERMEDIATE,
    BREIT_TIME_WINDOW_LONG,
    BREIT_TIME_WINDOW_COUNT
} BreitTimeWindow;

/* Θ(t), for t in fm. */
double breit_time_window_at(BreitTimeWindow window, double t);

/*
 * The window's share of the master integrand at s: ∫dt Θ(t) k(t) e^(−√s t) over the same without Θ.
 * The first call in a decade of s takes some milliseconds, and later ones a tenth of a microsecond.
 * Safe on any thread.
 */
double breit_time_window_share(BreitTimeWindow window, BreitLepton lepton, double s);
