#pragma once

/* A computed value, and a bound on its numerical error. */
typedef struct {
    double value;
    double error;
} BreitEstimate;

/*
 * Tolerances for the integrals. One bounds the error estimate that a rule aims at, relative to
 * the integral of the integrand's modulus. The estimate is that of a rule of two thirds the order,
 * so the true error is far smaller: near 1e-8 at the draft tolerance.
 */
#define BREIT_TOLERANCE_DRAFT 1e-5
#define BREIT_TOLERANCE_PRECISE 1e-11

BreitEstimate breit_estimate_sum(BreitEstimate a, BreitEstimate b);
BreitEstimate breit_estimate_scaled(BreitEstimate a, double factor);
BreitEstimate breit_estimate_ratio(BreitEstimate numerator, BreitEstimate denominator);
