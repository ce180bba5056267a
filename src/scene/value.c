#include "scene/value.h"

#include <glib/gi18n.h>
#include <math.h>

#include "formats/energy.h"
#include "formats/number.h"
#include "formats/text.h"
#include "scene/error.h"
#include "scene/file/file-names.h"
#include "scene/file/syntax.h"
#include "scene/formula.h"
#include "scene/key-names.h"
#include "scene/key-table.h"
#include "scene/nearest.h"

void breit_value_clear(BreitValue *value)
{
    g_clear_pointer(&value->text, g_free);
}

BreitValue breit_value_copy(const BreitValue *value)
{
    BreitValue copy = *value;
    copy.text = g_strdup(value->text);
    return copy;
}

gboolean breit_value_equal(const BreitValue *a, const BreitValue *b)
{
    gboolean same_number = a->number == b->number || (isnan(a->number) && isnan(b->number));
    return same_number && a->relative == b->relative && a->word == b->word &&
           g_strcmp0(a->text, b->text) == 0;
}

static const char *find_word(const char *const *words, const char *text)
{
    for (; words != NULL && *words != NULL; words++) {
        if (g_ascii_strcasecmp(*words, text) == 0)
            return *words;
    }
    return NULL;
}

static gboolean refuse_word(const char *const *words, const char *text, GError **error)
{
    g_autofree char *shown = breit_text_excerpt(text);
    g_autofree char *suggestion = breit_suggest_name(text, words);
    g_set_error(error, BREIT_SCENE_ERROR, BREIT_SCENE_ERROR_VALUE,
                _("“%s” is not one of its values. %s"), shown, suggestion);
    return FALSE;
}

static gboolean parse_flag(BreitValue *value, const char *text, GError **error)
{
    static const char *const yes[] = {"true", "yes", "on", "1", NULL};
    static const char *const no[] = {"false", "no", "off", "0", NULL};
    static const char *const plain[] = {"true", "false", NULL};

    if (find_word(yes, text) == NULL && find_word(no, text) == NULL)
        return refuse_word(plain, text, error);
    value->number = find_word(yes, text) != NULL;
    return TRUE;
}

static gboolean parse_energy(BreitValue *value, const BreitKey *key, const char *text,
                             GError **error)
{
    gboolean misspelt_word = key->choices != NULL && breit_nearest_name(text, key->choices) != NULL;
    if (misspelt_word)
        return refuse_word(key->choices, text, error);

    BreitEnergy energy;
    if (!breit_energy_parse(text, &energy, error))
        return FALSE;
    value->number = energy.value;
    value->relative = energy.relative;
    return TRUE;
}

/* Bytes that are not UTF-8 may name a file to compute with; saving refuses them. */
static gboolean parse_file_name(BreitValue *value, const char *text, const char *folder,
                                GError **error)
{
    g_autofree char *valid = g_utf8_make_valid(text, -1);
    if (!breit_syntax_is_one_line(valid)) {
        g_set_error_literal(error, BREIT_SCENE_ERROR, BREIT_SCENE_ERROR_VALUE,
                            _("A file name may not contain a tab, a line break or another control "
                              "character. Rename the file."));
        return FALSE;
    }
    value->text = breit_file_name_locate(text, folder);
    return TRUE;
}

static gboolean parse_scalar(BreitValue *value, const BreitKey *key, const char *text,
                             GError **error)
{
    if (*text == '\0') {
        g_autofree char *values = breit_key_describe_values(key);
        g_set_error(error, BREIT_SCENE_ERROR, BREIT_SCENE_ERROR_VALUE,
                    _("The value is missing. Allowed: %s."), values);
        return FALSE;
    }

    value->word = find_word(key->choices, text);
    if (value->word != NULL)
        return TRUE;
    if (key->type == BREIT_KEY_CHOICE)
        return refuse_word(key->choices, text, error);
    if (key->type == BREIT_KEY_FLAG)
        return parse_flag(value, text, error);

    gboolean parsed = key->type == BREIT_KEY_ENERGY
                          ? parse_energy(value, key, text, error)
                          : breit_number_parse(text, &value->number, error);
    return parsed && breit_value_check(value, key, error);
}

gboolean breit_value_parse(BreitValue *value, const BreitKey *key, const char *text,
                           const char *folder, GError **error)
{
    *value = (BreitValue){.number = NAN};

    if (key->type == BREIT_KEY_FILE && *text != '\0')
        return parse_file_name(value, text, folder, error);
    if (breit_key_holds_text(key)) {
        g_autofree char *line = breit_syntax_make_one_line(text);
        if ((key->flags & BREIT_KEY_FORMULA) != 0 && *breit_text_skip_space(line) != '\0' &&
            !breit_formula_check(line, error))
            return FALSE;
        value->text = g_steal_pointer(&line);
        return TRUE;
    }

    g_autofree char *copy = g_utf8_make_valid(text, -1);
    return parse_scalar(value, key, breit_text_strip(breit_text_unquote(copy)), error);
}

static gboolean is_in_range(const BreitValue *value, const BreitKey *key)
{
    double number = value->number;
    if (!isfinite(number) || (key->type == BREIT_KEY_WHOLE && number != round(number)))
        return FALSE;
    if (number == 0 && (key->flags & BREIT_KEY_ZERO_TOO) != 0)
        return TRUE;

    /* A width in GeV is held against the mass once both are known. */
    if ((key->flags & BREIT_KEY_RANGE_IN_M) != 0 && !value->relative)
        return number > 0;
    return number >= key->min && number <= key->max;
}

gboolean breit_value_check(const BreitValue *value, const BreitKey *key, GError **error)
{
    if (value->relative && (key->flags & BREIT_KEY_ALLOWS_M) == 0) {
        g_set_error_literal(error, BREIT_SCENE_ERROR, BREIT_SCENE_ERROR_VALUE,
                            _("Only a width or a daughter’s mass can be a multiple of M. "
                              "Use eV, keV, MeV, GeV or TeV."));
        return FALSE;
    }
    if (is_in_range(value, key))
        return TRUE;

    g_autofree char *shown = breit_value_to_text(value, key);
    if (key == breit_key_in(BREIT_GROUP_SCENE, KEY_SCENE_FORMAT) && value->number > key->max) {
        g_set_error(error, BREIT_SCENE_ERROR, BREIT_SCENE_ERROR_TOO_NEW,
                    _("Format %s is newer than this Breit, which reads format %d. Update Breit."),
                    shown, BREIT_SCENE_FORMAT);
        return FALSE;
    }

    g_autofree char *values = breit_key_describe_values(key);
    g_set_error(error, BREIT_SCENE_ERROR, BREIT_SCENE_ERROR_VALUE,
                _("%s is out of range. Allowed: %s."), shown, values);
    return FALSE;
}

const BreitValue *breit_value_default(const BreitKey *key)
{
    static BreitValue *defaults;

    if (g_once_init_enter(&defaults)) {
        BreitValue *values = g_new(BreitValue, breit_key_table_length);
        for (gsize i = 0; i < breit_key_table_length; i++) {
            const BreitKey *row = &breit_key_table[i];
            values[i] = (BreitValue){.number = NAN};
            if (row->fallback != NULL && !parse_scalar(&values[i], row, row->fallback, NULL))
                g_critical("The default of %s is not one of its values", row->name);
        }
        g_once_init_leave(&defaults, values);
    }
    return &defaults[key - breit_key_table];
}

char *breit_value_to_text(const BreitValue *value, const BreitKey *key)
{
    if (value->text != NULL)
        return g_strdup(value->text);
    if (value->word != NULL)
        return g_strdup(value->word);
    if (isnan(value->number))
        return g_strdup("");
    if (key->type == BREIT_KEY_FLAG)
        return g_strdup(value->number != 0 ? "true" : "false");
    if (key->type == BREIT_KEY_ENERGY && (value->relative || value->number != 0))
        return g_strdup(breit_energy_exact((BreitEnergy){value->number, value->relative}).text);
    return g_strdup(breit_number_exact(value->number).text);
}
