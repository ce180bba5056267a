#include "scene/data/meaning.h"

#include "formats/tables/grid/header.h"
#include "formats/text.h"

#include <glib/gi18n.h>

static const char *unit_name(BreitUnit unit)
{
    static const char *const energies[] = {"eV", "keV", "MeV", "GeV", "TeV"};
    static const char *const areas[] = {
        "fb",        "(10^1 fb)", "(10^2 fb)", "pb",        "(10^1 pb)", "(10^2 pb)", "nb",
        "(10^1 nb)", "(10^2 nb)", "µb",        "(10^1 µb)", "(10^2 µb)", "mb"};
    return unit.kind == BREIT_UNIT_AREA ? areas[unit.shift + 6] : energies[unit.shift / 3 + 3];
}

/* A name that its unit contradicts, like "S [GEV]", says nothing. */
static const char *stated_x(BreitHeader header)
{
    BreitUnitKind unit = header.unit.kind;
    if (header.meaning == BREIT_MEANING_S)
        return unit == BREIT_UNIT_ENERGY ? NULL : "s";
    if (header.meaning == BREIT_MEANING_SQRT_S)
        return unit == BREIT_UNIT_ENERGY_SQUARED ? NULL : "sqrt-s";
    if (header.meaning == BREIT_MEANING_BEAM_ENERGY)
        return unit == BREIT_UNIT_ENERGY_SQUARED ? NULL : "beam-energy";
    return header.meaning == BREIT_MEANING_ENERGY && unit == BREIT_UNIT_ENERGY ? "sqrt-s" : NULL;
}

static const char *stated_y(BreitHeader header)
{
    if (header.role != BREIT_COLUMN_PLAIN)
        return NULL;
    if (header.meaning == BREIT_MEANING_SIGMA)
        return header.unit.kind == BREIT_UNIT_NONE || header.unit.kind == BREIT_UNIT_AREA ? "sigma"
                                                                                          : NULL;
    if (header.unit.kind != BREIT_UNIT_NONE)
        return NULL;
    if (header.meaning == BREIT_MEANING_R)
        return "R";
    return header.meaning == BREIT_MEANING_FORM_FACTOR ? "form-factor" : NULL;
}

static const char *stated_spectrum(BreitHeader header)
{
    if (header.role != BREIT_COLUMN_PLAIN && header.role != BREIT_COLUMN_INDEX)
        return NULL;
    if (header.meaning == BREIT_MEANING_RHO)
        return "rho";
    if (header.meaning == BREIT_MEANING_PER_MASS)
        return "dN/dm";
    return header.meaning == BREIT_MEANING_COUNTS ? "counts" : NULL;
}

static BreitHeader header_of(const BreitReading *reading, BreitRole role)
{
    return breit_header_parse(breit_reading_header(reading, role));
}

BreitMeasuredKeys breit_reading_stated_keys(const BreitReading *reading, gboolean spectrum)
{
    BreitHeader x = header_of(reading, BREIT_ROLE_X);
    BreitHeader y = header_of(reading, BREIT_ROLE_Y);
    gboolean energy = x.unit.kind == BREIT_UNIT_ENERGY || x.unit.kind == BREIT_UNIT_ENERGY_SQUARED;
    return (BreitMeasuredKeys){
        .x = stated_x(x),
        .x_unit = energy ? unit_name(x.unit) : NULL,
        .y = spectrum ? stated_spectrum(y) : stated_y(y),
        .y_unit = y.unit.kind == BREIT_UNIT_AREA ? unit_name(y.unit) : NULL,
    };
}

typedef struct {
    const char *group;
    GPtrArray *notes;
    GString *needed; /* "hvp.x (sqrt-s or s), …" */
} Inquiry;

static const char *settle(Inquiry *inquiry, const char *key, const char *given, const char *stated,
                          const char *choices)
{
    if (given && stated && !g_str_equal(given, stated))
        g_ptr_array_add(
            inquiry->notes,
            g_strdup_printf(_("The choice “%s” overrides the file's header, which says “%s”."),
                            given, stated));
    if (!given && !stated && choices)
        g_string_append_printf(inquiry->needed, "%s%s.%s (%s)", inquiry->needed->len ? ", " : "",
                               inquiry->group, key, choices);
    return given ? given : stated;
}

static void refuse(const BreitReading *reading, const char *needed, GError **error)
{
    g_autofree char *x = breit_text_excerpt(breit_reading_header(reading, BREIT_ROLE_X));
    g_autofree char *y = breit_text_excerpt(breit_reading_header(reading, BREIT_ROLE_Y));
    if (header_of(reading, BREIT_ROLE_X).meaning == BREIT_MEANING_S_OVER_M2)
        g_set_error(error, BREIT_MEASURED_ERROR, BREIT_MEASURED_ERROR_UNSTATED,
                    _("The energies are given as s/M², and the file does not say what M is. Export "
                      "the curve with view.energy-axis = s, or if M is 1 GeV, set %s."),
                    needed);
    else if (*x || *y)
        g_set_error(error, BREIT_MEASURED_ERROR, BREIT_MEASURED_ERROR_UNSTATED,
                    _("The headers “%s” and “%s” do not name quantities and units that Breit can "
                      "use. If the table is what you want, set %s."),
                    x, y, needed);
    else
        g_set_error(error, BREIT_MEASURED_ERROR, BREIT_MEASURED_ERROR_UNSTATED,
                    _("The file does not say what its columns are. Set %s."), needed);
}

static void settle_y(Inquiry *inquiry, const BreitMeasuredKeys *keys,
                     const BreitMeasuredKeys *stated, BreitTableMeaning *meaning)
{
    const char *y = settle(inquiry, "y", keys->y, stated->y, _("sigma, R or form-factor"));
    if (y && !g_str_equal(y, "sigma")) {
        meaning->y_kind = g_str_equal(y, "R") ? BREIT_TABLE_Y_R : BREIT_TABLE_Y_FORM_FACTOR;
        return;
    }
    const char *unit = settle(inquiry, "y-unit", keys->y_unit, stated->y_unit,
                              y ? _("nb or pb") : _("nb or pb, for sigma"));
    meaning->y_kind = BREIT_TABLE_Y_SIGMA;
    meaning->y_shift = unit ? breit_unit_parse(unit).shift : 0;
}

/* A spectrum is ρ(s) unless the header or the key says otherwise. */
static void settle_spectrum(Inquiry *inquiry, const BreitReading *reading,
                            const BreitMeasuredKeys *keys, gboolean squared,
                            BreitTableMeaning *meaning)
{
    const char *y = settle(inquiry, "y", keys->y, breit_reading_stated_keys(reading, TRUE).y, NULL);
    meaning->counts = g_strcmp0(y, "counts") == 0;
    meaning->clip = keys->clip;
    meaning->y_kind = g_strcmp0(y, "dN/dm") == 0 || (meaning->counts && !squared)
                          ? BREIT_TABLE_Y_PER_MASS
                          : BREIT_TABLE_Y_RHO;

    /* Such as an exported Γ(s). */
    BreitUnit unit = header_of(reading, BREIT_ROLE_Y).unit;
    const char *other = unit.kind == BREIT_UNIT_ENERGY
                            ? unit_name(unit)
                            : breit_reading_stated_keys(reading, FALSE).y;
    if (other)
        g_ptr_array_add(inquiry->notes,
                        g_strdup_printf(_("The values are used as a spectral function, "
                                          "although the file's header says %s."),
                                        other));
    else if (!y && !squared)
        g_ptr_array_add(inquiry->notes, g_strdup(_("The values are taken to be ρ(s), a density in "
                                                   "s, and not a mass spectrum dN/dm or counts.")));
}

gboolean breit_table_meaning(const BreitReading *reading, const BreitMeasuredKeys *keys,
                             BreitTableMeaning *meaning, GPtrArray *notes, GError **error)
{
    g_autoptr(GString) needed = g_string_new(NULL);
    Inquiry inquiry = {keys->group, notes, needed};
    BreitMeasuredKeys stated = breit_reading_stated_keys(reading, FALSE);
    const char *x = settle(&inquiry, "x", keys->x, stated.x, _("sqrt-s, s or beam-energy"));
    const char *x_unit = settle(&inquiry, "x-unit", keys->x_unit, stated.x_unit, _("GeV or MeV"));
    gboolean squared = g_strcmp0(x, "s") == 0;

    *meaning = (BreitTableMeaning){.beam = g_strcmp0(x, "beam-energy") == 0};
    if (breit_measured_keys_want_spectrum(keys))
        settle_spectrum(&inquiry, reading, keys, squared, meaning);
    else
        settle_y(&inquiry, keys, &stated, meaning);
    if (!x || !x_unit || needed->len > 0) {
        refuse(reading, needed->str, error);
        return FALSE;
    }

    meaning->x_kind = squared ? BREIT_TABLE_X_S : BREIT_TABLE_X_SQRT_S;
    meaning->x_shift = (squared ? 2 : 1) * breit_unit_parse(x_unit).shift;
    if (!keys->x && header_of(reading, BREIT_ROLE_X).meaning == BREIT_MEANING_ENERGY)
        g_ptr_array_add(notes, g_strdup(_("The energy is taken to be √s, not that of one beam.")));
    return TRUE;
}
