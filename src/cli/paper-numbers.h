/* The numbers that arXiv:2211.12516 prints, and how Breit computes each. */
#pragma once

#include <glib.h>

typedef struct {
    const char *name;
    double scale;        /* the numbers below are multiples of this */
    const char *printed; /* as in the paper */
    double paper;
    double leeway;   /* within which a value counts as the paper's: its last digit, or its error */
    double recorded; /* from an independent calculation with Breit's constants, to six digits */
    double (*compute)(void);
    const char *explanation; /* of a known difference from the paper, or NULL */
} BreitPaperNumber;

typedef enum {
    BREIT_VERDICT_AGREES,
    BREIT_VERDICT_KNOWN_DIFFERENCE,
    BREIT_VERDICT_MOVED, /* from its recorded value, or from the paper's without an explanation */
} BreitVerdict;

/* The static table. */
const BreitPaperNumber *breit_paper_numbers(gsize *count);

/* `computed` is a multiple of the number's scale. */
BreitVerdict breit_paper_number_judge(const BreitPaperNumber *number, double computed);
