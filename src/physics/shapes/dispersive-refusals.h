/* Why a dispersive line has no answer, with cures that have been tried. Each returns FALSE. */
#pragma once

#include "physics/line.h"

/* `power` is that of s in the damped Γ(s). */
gboolean breit_refuse_divergence(const BreitLine *line, double power, GError **error);

/* `z` is what Z would be. */
gboolean breit_refuse_ghost(const BreitLine *line, double z, GError **error);

gboolean breit_refuse_tachyon(const BreitLine *line, GError **error);
