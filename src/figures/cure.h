#pragma once

#include "scene/advice.h"

/* The one setting that gives a plot with this problem its answer, or NULL. */
BreitFix *breit_find_cure(const BreitScene *scene, const GError *problem);
