#include "formats/energy.h"

#include "formats/number.h"
#include "formats/text.h"

#include <glib/gi18n.h>
#include <math.h>
#include <string.h>

typedef struct {
    const char *name;
    double shown_from; /* in GeV */
    int shift;         /* the unit is 10^shift GeV */
    gboolean relative;
} Unit;

static const Unit units[] = {
    {"TeV", 1e3, 3, FALSE},   {"GeV", 0.1, 0, FALSE}, {"MeV", 1e-3, -3, FALSE},
    {"keV", 1e-6, -6, FALSE}, {"eV", 0, -9, FALSE},   {"M", 0, 0, TRUE},
};

static const Unit *find_unit(const char *text)
{
    static const char *const endings[] = {"", "/c2", "/c^2", "/c²"};
    for (gsize i = 0; i < G_N_ELEMENTS(units); i++) {
        gsize length = strlen(units[i].name);
        if (g_ascii_strncasecmp(text, units[i].name, length) != 0)
            continue;
        for (gsize j = 0; j < (units[i].relative ? 1 : G_N_ELEMENTS(endings)); j++)
            if (g_ascii_strcasecmp(text + length, endings[j]) == 0)
                return &units[i];
    }
    return NULL;
}

/* What follows the number, without a multiplication sign as in "0.25*M". */
static const char *unit_text(const char *after_number)
{
    const char *text = breit_text_skip_space(after_number);
    gunichar sign = g_utf8_get_char(text);
    if (sign == '*' || sign == 0xD7 || sign == 0xB7) {
        const char *rest = breit_text_skip_space(g_utf8_next_char(text));
        return *rest ? rest : text;
    }
    return text;
}

gboolean breit_energy_parse_in(const char *text, const char *bare_unit, BreitEnergy *energy,
                               GError **error)
{
    g_autofree char *copy = g_utf8_make_valid(text, -1);
    const char *bare = breit_text_strip(breit_text_unquote(copy));
    BreitNumber number = breit_number_scan(bare, BREIT_DECIMAL_UNKNOWN, 0);
    const char *name = unit_text(number.end);
    const Unit *unit = find_unit(*name ? name : bare_unit);
    if (unit)
        number = breit_number_scan(bare, BREIT_DECIMAL_UNKNOWN, unit->shift);

    if (*bare && (number.status == BREIT_NUMBER_MALFORMED || !unit)) {
        g_autofree char *quoted = breit_text_excerpt(bare);
        g_set_error(error, BREIT_FORMAT_ERROR, BREIT_FORMAT_ERROR_INVALID,
                    _("“%s” is not an energy. Write a number and one of the units eV, keV, MeV, "
                      "GeV, TeV or M (the line's own mass)."),
                    quoted);
        return FALSE;
    }
    if (!unit || number.status != BREIT_NUMBER_OK) {
        breit_number_set_error(error, number.status, bare);
        return FALSE;
    }
    *energy = (BreitEnergy){number.value, unit->relative};
    return TRUE;
}

gboolean breit_energy_parse(const char *text, BreitEnergy *energy, GError **error)
{
    return breit_energy_parse_in(text, "GeV", energy, error);
}

static BreitNumberText with_unit(BreitNumberText number, const char *unit)
{
    g_strlcat(number.text, " ", sizeof number.text);
    g_strlcat(number.text, unit, sizeof number.text);
    return number;
}

BreitNumberText breit_energy_exact(BreitEnergy energy)
{
    return with_unit(breit_number_exact(energy.value), energy.relative ? "M" : "GeV");
}

BreitNumberText breit_energy_display(BreitEnergy energy, int digits)
{
    BreitNumberText plain = breit_number_display(energy.value, digits);
    if (energy.relative || energy.value == 0 || !isfinite(energy.value))
        return with_unit(plain, energy.relative ? "M" : "GeV");

    /* The rounded value picks the unit, or 999.96 GeV would show as 1000 GeV. */
    double rounded = fabs(breit_number_scan(plain.text, BREIT_DECIMAL_POINT, 0).value);
    const Unit *unit = units;
    while (rounded < unit->shown_from)
        unit++;
    return with_unit(breit_number_display_shifted(energy.value, digits, -unit->shift), unit->name);
}
