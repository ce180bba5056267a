/* The colours of a map. Private to plot/. */
#pragma once

#include "plot/layout/geometry.h"

#define BREIT_PALETTE_SIZE 512

/* From the lower end of z to the upper, as 0xrrggbb. */
typedef struct {
    guint32 colours[BREIT_PALETTE_SIZE];
} BreitPalette;

/* Viridis; or, unless `centre` is NaN, from blue through white at `centre` to red, with equally
 * strong colours at equal distances from it. */
void breit_palette_init(BreitPalette *palette, BreitSpan z, double centre);

/* Fractions beyond 0 and 1 take the colour of their end. */
static inline guint32 breit_palette_colour(const BreitPalette *palette, double fraction)
{
    return palette
        ->colours[fraction > 0 ? (int)(MIN(fraction, 1) * (BREIT_PALETTE_SIZE - 1) + 0.5) : 0];
}

/* Whether white stands out from this colour better than black. */
gboolean breit_colour_is_dark(guint32 colour);
