#include "faults.h"

#include "paper.h"

#include <math.h>

/* The power of s in ρ, read off the paper's formula between s = near · M² and 100 times that. */
static double measured_power(const BreitLine *line, double near)
{
    double s = near * line->mass * line->mass;
    return log(paper_rho(line, 100 * s, 0) / paper_rho(line, s, 0)) / log(100);
}

gboolean line_has_fault(const BreitLine *line, int code)
{
    for (size_t i = 0; i < line->channel_count; i++) {
        const BreitChannel *channel = &line->channels[i];
        if (code == BREIT_PHYSICS_ERROR_CLOSED_CHANNEL && channel->m1 + channel->m2 >= line->mass)
            return TRUE;
        if (code == BREIT_PHYSICS_ERROR_INVALID && channel->type == BREIT_CHANNEL_FERMION_VECTOR &&
            channel->m2 == 0)
            return TRUE;
    }
    if (line->width == 0)
        return FALSE;
    /* A tail that has not settled at 1e64 M² is refused as too far out. */
    double power = measured_power(line, 1e90);
    if (code == BREIT_PHYSICS_ERROR_INVALID)
        return fabs(measured_power(line, 1e60) - power) > 1e-9;
    return code == BREIT_PHYSICS_ERROR_NOT_NORMALIZABLE && power > -1.01;
}

gboolean loop_has_fault(const BreitLoop *loop, int code)
{
    const BreitLine *goldstone = loop->has_goldstone ? &loop->goldstone : &loop->boson;
    gboolean vector = loop->boson.spin == BREIT_SPIN_ONE;
    if (line_has_fault(&loop->boson, code) || line_has_fault(&loop->fermion, code) ||
        line_has_fault(goldstone, code))
        return TRUE;
    if (code == BREIT_PHYSICS_ERROR_LEPTON_DECAYS)
        return paper_lightest_state(loop) <= loop->lepton_mass;
    if (code == BREIT_PHYSICS_ERROR_DIVERGENT)
        return vector &&
               ((loop->fermion.width > 0 && measured_power(&loop->fermion, 1e90) > -1.51) ||
                (goldstone->width > 0 && measured_power(goldstone, 1e-80) < 0.01));
    return code == BREIT_PHYSICS_ERROR_INVALID && vector && loop->boson.mass * goldstone->mass == 0;
}

gboolean fermion_spectra_have_fault(const BreitLine *line, int code)
{
    if (code == BREIT_PHYSICS_ERROR_SINGULAR)
        return paper_fermion_has_pole(line);
    if (code != BREIT_PHYSICS_ERROR_NOT_NORMALIZABLE)
        return line_has_fault(line, code);
    double s = 1e90 * line->mass * line->mass;
    return log10(paper_fermion_rho1(line, 10 * s) / paper_fermion_rho1(line, s)) > -1.01;
}
