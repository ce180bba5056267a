#pragma once

#include "paper.h"
#include "quadrature.h"

/* A broad line with each Γ_K/γ_K(M²) worked out. For use within the paper-*.c files. */
typedef struct {
    BreitLine line;
    long double strength[BREIT_MAX_CHANNELS];
} PaperLine;

PaperLine paper_line(const BreitLine *line);

/* ρ/Z. */
long double paper_line_rho(const PaperLine *prepared, Point at);

/* From the lowest threshold to infinity, with the thresholds and the peak marked. */
Range paper_line_range(const PaperLine *prepared);

/* Nodes for ρ/Z that resolve it also where it is small, since a loop may weigh it heavily there. */
Quadrature *paper_line_quadrature(const PaperLine *line, const Range *range);

/* 1/Z. */
BreitEstimate paper_line_area(const PaperLine *line);

/* P∫ds′ (ρ(s′)/Z)/(s − s′), over the line's range. */
Precise paper_line_principal_value(const PaperLine *line, const Range *range, Point s);
