#include "plot/map/palette.h"

#include <math.h>

enum {
    N_STOPS = 11,
};

/* Matplotlib's viridis, by van der Walt and Smith (CC0), at even steps. */
static const guint32 viridis[N_STOPS] = {0x440154, 0x482475, 0x414487, 0x355f8d, 0x2a788e, 0x21918c,
                                         0x22a884, 0x44bf70, 0x7ad151, 0xbddf26, 0xfde725};
/* ColorBrewer's RdBu, by Cynthia Brewer (Apache 2.0), from blue to red. */
static const guint32 diverging[N_STOPS] = {0x053061, 0x2166ac, 0x4393c3, 0x92c5de,
                                           0xd1e5f0, 0xf7f7f7, 0xfddbc7, 0xf4a582,
                                           0xd6604d, 0xb2182b, 0x67001f};

static double channel(const guint32 *stops, int index, int shift)
{
    return stops[index] >> shift & 0xff;
}

/* A Catmull–Rom spline: at a kink the eye would see a line that is not in the data. */
static guint32 blend(const guint32 *stops, double fraction)
{
    double place = CLAMP(fraction, 0, 1) * (N_STOPS - 1);
    int i = MIN((int)place, N_STOPS - 2);
    double t = place - i;
    guint32 colour = 0;
    for (int shift = 0; shift <= 16; shift += 8) {
        double from = channel(stops, i, shift);
        double to = channel(stops, i + 1, shift);
        double step = to - from;
        double start = i > 0 ? (from - channel(stops, i - 1, shift) - step) / 2 : 0;
        double end = i + 2 < N_STOPS ? (channel(stops, i + 2, shift) - to - step) / 2 : 0;
        double value = from + t * (step + (1 - t) * ((1 - t) * start - t * end));
        colour |= (guint32)(CLAMP(value, 0, 255) + 0.5) << shift;
    }
    return colour;
}

void breit_palette_init(BreitPalette *palette, BreitSpan z, double centre)
{
    double middle = breit_span_fraction(z, centre);
    double reach = fmax(fabs(middle), fabs(1 - middle));
    for (int i = 0; i < BREIT_PALETTE_SIZE; i++) {
        double fraction = i / (BREIT_PALETTE_SIZE - 1.0);
        palette->colours[i] = isfinite(middle)
                                  ? blend(diverging, 0.5 + 0.5 * (fraction - middle) / reach)
                                  : blend(viridis, fraction);
    }
}

gboolean breit_colour_is_dark(guint32 colour)
{
    /* Luma, as in ITU-R BT.709. */
    return 0.2126 * (colour >> 16 & 0xff) + 0.7152 * (colour >> 8 & 0xff) +
               0.0722 * (colour & 0xff) <
           135;
}
