#pragma once

#include "numerics/adaptive.h"

/* The zero of f between two points at which its signs differ, to the last digits. */
double breit_find_root(BreitFunction f, gpointer data, double lower, double upper);
