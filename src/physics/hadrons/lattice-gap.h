#pragma once

#include "physics/hadrons/pion-mass.h"
#include "physics/hadrons/time-window.h"

#include <math.h>

/*
 * The muon's hadronic contribution from e⁺e⁻ data of all channels (arXiv:2205.12963), less the
 * lattice average (arXiv:2505.21476); both are quoted second-hand. A Z′ would have to make this
 * shift. NAN for the long window.
 */
static inline BreitMeasurement breit_lattice_gap(BreitTimeWindow window)
{
    static const struct {
        BreitMeasurement data, lattice;
    } results[BREIT_TIME_WINDOW_COUNT] = {
        [BREIT_TIME_WINDOW_NONE] = {{693.0e-10, 3.9e-10}, {713.2e-10, 6.1e-10}},
        [BREIT_TIME_WINDOW_SHORT] = {{68.4e-10, 0.5e-10}, {69.10e-10, 0.26e-10}},
        [BREIT_TIME_WINDOW_INTERMEDIATE] = {{229.4e-10, 1.4e-10}, {236.58e-10, 0.43e-10}},
        [BREIT_TIME_WINDOW_LONG] = {{395.1e-10, 2.4e-10}, {NAN, NAN}},
    };
    return (BreitMeasurement){results[window].data.value - results[window].lattice.value,
                              hypot(results[window].data.sigma, results[window].lattice.sigma)};
}
