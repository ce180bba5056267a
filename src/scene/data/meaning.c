#include "scene/data/meaning.h"

#include "formats/tables/header.h"
#include "formats/text.h"

#include <glib/gi18n.h>

static const char *unit_name(BreitUnit unit)
{
    static const char *const energies[] = {"eV", "keV", "MeV", "GeV", "TeV"};
    static const char *const areas[] = {"fb", "pb", "nb", "µb", "mb"};
    return unit.kind == BREIT_UNIT_AREA ? areas[unit.shift / 3 + 2] : energies[unit.shift / 3 + 3];
}

/* A name that its unit contradicts, like "S [GEV]", says nothing. */
static const char *stated_x(BreitHeader header)
{
    BreitUnitKind unit = header.unit.kind;
    if (header.meaning == BREIT_MEANING_S)
        return unit == BREIT_UNIT_ENERGY ? NULL : "s";
    if (header.meaning == BREIT_MEANING_SQRT_S)
        return unit == BREIT_UNIT_ENERGY_SQUARED ? NULL : "sqrt-s";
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

BreitMeasuredKeys breit_table_stated_keys(const BreitDataTable *table)
{
    BreitHeader x = breit_header_parse(table->x_header);
    BreitHeader y = breit_header_parse(table->y_header);
    gboolean energy = x.unit.kind == BREIT_UNIT_ENERGY || x.unit.kind == BREIT_UNIT_ENERGY_SQUARED;
    return (BreitMeasuredKeys){
        .x = stated_x(x),
        .x_unit = energy ? unit_name(x.unit) : NULL,
        .y = stated_y(y),
        .y_unit = y.unit.kind == BREIT_UNIT_AREA ? unit_name(y.unit) : NULL,
    };
}

gboolean breit_table_states_spectrum(const BreitDataTable *table)
{
    return breit_header_parse(table->y_header).meaning == BREIT_MEANING_RHO;
}

gboolean breit_measured_keys_want_spectrum(const BreitMeasuredKeys *keys)
{
    return !g_str_equal(keys->group, "hvp");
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
        g_ptr_array_add(inquiry->notes,
                        g_strdup_printf(_("%s.%s = %s overrides the file's header, which says %s."),
                                        inquiry->group, key, given, stated));
    if (!given && !stated)
        g_string_append_printf(inquiry->needed, "%s%s.%s (%s)", inquiry->needed->len ? ", " : "",
                               inquiry->group, key, choices);
    return given ? given : stated;
}

static void refuse(const BreitDataTable *table, const char *needed, GError **error)
{
    g_autofree char *x = breit_text_excerpt(table->x_header);
    g_autofree char *y = breit_text_excerpt(table->y_header);
    if (breit_header_parse(table->x_header).meaning == BREIT_MEANING_S_OVER_M2)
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

gboolean breit_table_meaning(const BreitDataTable *table, const BreitMeasuredKeys *keys,
                             BreitTableMeaning *meaning, GPtrArray *notes, GError **error)
{
    g_autoptr(GString) needed = g_string_new(NULL);
    Inquiry inquiry = {keys->group, notes, needed};
    BreitMeasuredKeys stated = breit_table_stated_keys(table);
    const char *x = settle(&inquiry, "x", keys->x, stated.x, _("sqrt-s or s"));
    const char *x_unit = settle(&inquiry, "x-unit", keys->x_unit, stated.x_unit, _("GeV or MeV"));

    /* Such as an exported Γ(s). */
    BreitUnit y_unit = breit_header_parse(table->y_header).unit;
    const char *other = y_unit.kind == BREIT_UNIT_ENERGY ? unit_name(y_unit) : stated.y;

    *meaning = (BreitTableMeaning){.y_kind = BREIT_TABLE_Y_RHO};
    if (!breit_measured_keys_want_spectrum(keys))
        settle_y(&inquiry, keys, &stated, meaning);
    else if (other)
        g_ptr_array_add(notes, g_strdup_printf(_("The values are used as a spectral function, "
                                                 "although the file's header says %s."),
                                               other));
    if (!x || !x_unit || needed->len > 0) {
        refuse(table, needed->str, error);
        return FALSE;
    }

    gboolean squared = g_str_equal(x, "s");
    meaning->x_kind = squared ? BREIT_TABLE_X_S : BREIT_TABLE_X_SQRT_S;
    meaning->x_shift = (squared ? 2 : 1) * breit_unit_parse(x_unit).shift;
    if (!keys->x && breit_header_parse(table->x_header).meaning == BREIT_MEANING_ENERGY)
        g_ptr_array_add(notes, g_strdup(_("The energy is taken to be √s, not that of one beam.")));
    return TRUE;
}
