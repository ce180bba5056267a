#pragma once

#include "physics/constants.h"
#include "physics/loop/loop.h"
#include "support/assert-close.h"

#define PRECISE BREIT_TOLERANCE_PRECISE
#define DRAFT BREIT_TOLERANCE_DRAFT

/* Two estimates of one number lie within the sum of their errors. */
#define assert_covers(got, expected)                                                               \
    assert_close((got).value, (expected).value, 0, (got).error + (expected).error)

static inline BreitChannel channel_of(BreitChannelType type, double m1, double m2, double chirality)
{
    return (BreitChannel){
        .name = "line.channel",
        .type = type,
        .m1 = m1,
        .m2 = m2,
        .threshold_power = 3,
        .fraction = 1,
        .chirality = chirality,
        .symmetry = 1,
    };
}

static inline BreitLine narrow_line(BreitSpin spin, double mass)
{
    return (BreitLine){
        .name = spin == BREIT_SPIN_HALF ? "fermion" : "boson", .spin = spin, .mass = mass};
}

/* With n = 1. */
static inline BreitLine broad_line(BreitSpin spin, double mass, double width, BreitChannel channel)
{
    BreitLine line = narrow_line(spin, mass);
    line.width = width;
    line.convergence_index = 1;
    line.channels[line.channel_count++] = channel;
    return line;
}

/* A Z′ of 0.8 GeV with two thresholds, at 0.4 and 0.56 GeV. */
static inline BreitLine two_channel_boson(void)
{
    BreitLine line =
        broad_line(BREIT_SPIN_ONE, 0.8, 0.2, channel_of(BREIT_CHANNEL_FERMIONS, 0.28, 0.28, 1));
    line.channels[line.channel_count++] = channel_of(BREIT_CHANNEL_SCALARS, 0.2, 0.2, 1);
    return line;
}

/* A neutral boson on the muon's own line. */
static inline BreitLoop muon_loop(BreitLine boson, double g, double g5)
{
    return (BreitLoop){
        .lepton_mass = BREIT_MUON_MASS,
        .fermion_charge = -1,
        .g = g,
        .g5 = g5,
        .boson = boson,
        .fermion = narrow_line(BREIT_SPIN_HALF, BREIT_MUON_MASS),
    };
}

/* A charged vector and a charged fermion, both broad: all five terms. */
static inline BreitLoop fully_broad_loop(void)
{
    BreitLoop loop = muon_loop(
        broad_line(BREIT_SPIN_ONE, 800, 240, channel_of(BREIT_CHANNEL_FERMIONS, 50, 173, 0)), 1,
        0.5);
    loop.fermion_charge = 1;
    loop.fermion = broad_line(BREIT_SPIN_HALF, 500, 100,
                              channel_of(BREIT_CHANNEL_FERMION_SCALAR, 100, 125, 0.5));
    loop.fermion.channels[0].fraction = 0.3;
    loop.fermion.channels[1] = channel_of(BREIT_CHANNEL_FERMION_VECTOR, 100, 91, -0.2);
    loop.fermion.channels[1].fraction = 0.7;
    loop.fermion.channel_count = 2;
    return loop;
}

static inline BreitEstimate amu_of(const BreitLoop *loop, double tolerance)
{
    g_autoptr(GError) error = NULL;
    BreitLoopResult result;
    breit_loop_amu(loop, tolerance, &result, &error);
    g_assert_no_error(error);
    return result.total;
}
