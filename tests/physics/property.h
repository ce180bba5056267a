#pragma once

#include <glib.h>

/*
 * Seeded properties. Each scene must give a result whose error covers its distance from an
 * independent one, or a refusal whose cause is true.
 *
 * BREIT_PROPERTY_SCENES sets the number of seeds, and BREIT_PROPERTY_FIRST the first.
 */
typedef struct {
    const char *path;
    void (*check)(GRand *rand);
    guint32 every;             /* the slow ones take only one seed in this many */
    const guint32 *hard_seeds; /* always run */
    size_t hard_seed_count;
} Property;

/* A test program's main(). */
int run_properties(int argc, char **argv, size_t count, const Property *properties);

/*
 * A reference with a large error of its own lets anything pass. So a property fails unless nine in
 * ten of those noted here are good to 1e-9 of their size.
 */
void note_reference(double error, double size);
