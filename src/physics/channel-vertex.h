/*
 * Included by channel.c twice: with NUMBER as double for the real axis, and as double complex for
 * the continuation to the pole.
 *
 * Multiplies gamma = √λ/s^{3/2} by what the vertex adds. These are the paper's γ(s), each
 * rearranged into a sum of terms that are not negative, so that none loses digits at threshold.
 * With a = s − (m1 + m2)², the Källén function is λ = a (a + 4 m1 m2).
 */
G_ALWAYS_INLINE
static inline void APPLY_VERTEX(const BreitChannel *channel, BreitSpin spin, size_t count,
                                const NUMBER *root, const NUMBER *a, NUMBER *gamma)
{
    double m1 = channel->m1, m2 = channel->m2, xi = channel->chirality;

    if (channel->type == BREIT_CHANNEL_SCALARS) {
        /* λ^{r/2}/s^{r/2+1}, over the Blatt–Weisskopf polynomial in z = (qR)² */
        int wave = breit_channel_barrier_wave(channel);
        double radius = channel->radius / BREIT_HBAR_C;
        for (size_t i = 0; i < count; i++) {
            NUMBER momentum = gamma[i] * root[i] * root[i]; /* 2q */
            for (int r = 1; r < channel->threshold_power; r++)
                gamma[i] *= momentum;
            if (wave > 0)
                gamma[i] /= BREIT_BARRIER(wave, momentum * momentum * (radius * radius / 4));
        }
    } else if (channel->type == BREIT_CHANNEL_FERMIONS && spin == BREIT_SPIN_ZERO) {
        for (size_t i = 0; i < count; i++)
            gamma[i] *= a[i] + 2 * m1 * m2 * (1 - xi);
    } else if (channel->type == BREIT_CHANNEL_FERMIONS) {
        VECTOR_LOOP
        for (size_t i = 0; i < count; i++) {
            NUMBER s = root[i] * root[i];
            gamma[i] *= a[i] * (2 + (m1 - m2) * (m1 - m2) / s) + 6 * m1 * m2 * (1 + xi);
        }
    } else {
        gboolean vector = channel->type == BREIT_CHANNEL_FERMION_VECTOR;
        for (size_t i = 0; i < count; i++) {
            NUMBER kinetic = a[i] / (root[i] + m1 + m2); /* √s − m1 − m2 */
            NUMBER spinor =
                kinetic * (kinetic + 2 * m2) + 2 * m1 * root[i] * (vector ? 1 - xi : 1 + xi);
            gamma[i] *= vector ? a[i] * (a[i] + 4 * m1 * m2) + 3 * m2 * m2 * spinor : spinor;
        }
    }
}

#undef APPLY_VERTEX
#undef NUMBER
#undef VECTOR_LOOP
