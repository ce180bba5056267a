#pragma once

#include "formats/error.h"
#include "formats/number-write.h"

typedef struct {
    double value;      /* in GeV, or in multiples of the line's mass */
    gboolean relative; /* the unit was M */
} BreitEnergy;

/* A number as breit_number_parse() reads it, and then eV, keV, MeV, GeV, TeV or M in any letter
 * case; a bare number is in GeV. The unit shifts the decimal exponent before rounding, so that
 * "800 MeV" is the very same double as "0.8". */
gboolean breit_energy_parse(const char *text, BreitEnergy *energy, GError **error);

/* The same, but a bare number is in bare_unit, one of the units above. */
gboolean breit_energy_parse_in(const char *text, const char *bare_unit, BreitEnergy *energy,
                               GError **error);

/* For files: "0.8 GeV" or "0.25 M", which reads back bit for bit. */
BreitNumberText breit_energy_exact(BreitEnergy energy);

/* For people: "0.8 GeV", "8.68 MeV" or "0.25 M", rounded to so many significant digits. GeV is used
 * from 0.1 to 1000. */
BreitNumberText breit_energy_display(BreitEnergy energy, int digits);
