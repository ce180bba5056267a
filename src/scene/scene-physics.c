#include "scene/scene-physics.h"

#include <glib/gi18n.h>
#include <math.h>

#include "formats/energy.h"
#include "formats/text.h"
#include "physics/constants.h"
#include "scene/defaults.h"
#include "scene/key-names.h"

G_STATIC_ASSERT(BREIT_SCENE_MAX_CHANNELS == BREIT_MAX_CHANNELS);

/* A width in GeV that was meant to lie on the end of its range may round to just beyond it. */
#define RANGE_SLACK 1e-9

static double number_of(const BreitGroup *group, BreitGroupKind kind, const char *key)
{
    return breit_group_get(group, kind, key)->number;
}

static gboolean has_word(const BreitGroup *group, BreitGroupKind kind, const char *key,
                         const char *word)
{
    return g_strcmp0(breit_group_get(group, kind, key)->word, word) == 0;
}

static double in_gev(const BreitValue *energy, double mass)
{
    return energy->relative ? energy->number * mass : energy->number;
}

static BreitChannelType channel_type(const BreitGroup *group)
{
    if (has_word(group, group->kind, KEY_CHANNEL_TYPE, "scalars"))
        return BREIT_CHANNEL_SCALARS;
    if (has_word(group, group->kind, KEY_CHANNEL_TYPE, "fermions"))
        return BREIT_CHANNEL_FERMIONS;
    if (has_word(group, group->kind, KEY_CHANNEL_TYPE, "fermion-scalar"))
        return BREIT_CHANNEL_FERMION_SCALAR;
    return BREIT_CHANNEL_FERMION_VECTOR;
}

/* The key's choices are in the order of BreitShapeKind. */
static BreitShapeKind shape_of(const BreitGroup *group, BreitGroupKind kind)
{
    const BreitKey *key = breit_key_in(kind, KEY_LINE_SHAPE);
    for (guint i = 0; key != NULL && key->choices[i] != NULL; i++)
        if (has_word(group, kind, KEY_LINE_SHAPE, key->choices[i]))
            return (BreitShapeKind)i;
    return BREIT_SHAPE_RUNNING;
}

static BreitChannel make_channel(const BreitScene *scene, const BreitGroup *group, double mass)
{
    const BreitKey *r = breit_key_in(group->kind, KEY_CHANNEL_R);

    return (BreitChannel){
        .name = group->name,
        .type = channel_type(group),
        .m1 = in_gev(breit_group_get(group, group->kind, KEY_CHANNEL_M1), mass),
        .m2 = in_gev(breit_group_get(group, group->kind, KEY_CHANNEL_M2), mass),
        .threshold_power = (int)breit_defaults_value(scene, group, group->head, r).number,
        .radius = number_of(group, group->kind, KEY_CHANNEL_RADIUS),
        .fraction = number_of(group, group->kind, KEY_CHANNEL_FRACTION),
        .chirality = number_of(group, group->kind, KEY_CHANNEL_XI),
        .g = number_of(group, group->kind, KEY_CHANNEL_G),
        .g5 = number_of(group, group->kind, KEY_CHANNEL_G5),
        .symmetry = number_of(group, group->kind, KEY_CHANNEL_SYMMETRY),
    };
}

/* Only the ratios of the fractions count; scaling by a power of two keeps their sum finite. */
static void scale_fractions(BreitLine *line)
{
    double largest = 0;
    for (gsize i = 0; i < line->channel_count; i++)
        largest = MAX(largest, line->channels[i].fraction);

    for (gsize i = 0; i < line->channel_count && largest > 0; i++)
        line->channels[i].fraction = scalbn(line->channels[i].fraction, -ilogb(largest));
}

static gboolean add_channels(const BreitScene *scene, BreitGroupKind kind, BreitLine *line,
                             GError **error)
{
    for (guint i = 0; i < scene->groups->len; i++) {
        const BreitGroup *group = breit_store_group_at(scene, i);
        if (group->kind != BREIT_GROUP_CHANNEL || group->head != kind)
            continue;

        if (line->channel_count == BREIT_MAX_CHANNELS) {
            g_set_error(error, BREIT_SCENE_ERROR, BREIT_SCENE_ERROR_LIMIT,
                        _("[%s] is past the limit of %d channels a line."), group->name,
                        BREIT_MAX_CHANNELS);
            return FALSE;
        }
        if (breit_group_get(group, group->kind, KEY_CHANNEL_TYPE)->word == NULL)
            return breit_scene_validate(scene, error);
        line->channels[line->channel_count++] = make_channel(scene, group, line->mass);
    }
    scale_fractions(line);
    return TRUE;
}

static gboolean get_narrow_line(const BreitScene *scene, BreitGroupKind kind, BreitLine *line,
                                GError **error)
{
    const char *name = breit_group_kind_pattern(kind);
    const BreitGroup *group = breit_store_find(scene, name);
    gboolean is_fermion = kind == BREIT_GROUP_FERMION;
    BreitSpin boson_spin =
        breit_defaults_boson_spin(scene, kind) ? BREIT_SPIN_ONE : BREIT_SPIN_ZERO;

    *line = (BreitLine){
        .name = name,
        .spin = is_fermion ? BREIT_SPIN_HALF : boson_spin,
        .shape = shape_of(group, kind),
        .mass = breit_defaults_line_mass(scene, kind),
        .convergence_index = (int)number_of(group, kind, KEY_LINE_N),
        .damping = has_word(group, kind, KEY_LINE_DAMPING, "width") ? BREIT_DAMPING_WIDTH
                                                                    : BREIT_DAMPING_RHO,
        .asymmetry = is_fermion ? number_of(group, kind, KEY_FERMION_ASYMMETRY) : 0,
    };

    if (isnan(line->mass))
        return breit_scene_validate(scene, error);
    if (line->mass == 0 && line->spin == BREIT_SPIN_ONE) {
        g_set_error_literal(error, BREIT_SCENE_ERROR, BREIT_SCENE_ERROR_VALUE,
                            _("A spin-1 boson needs a mass, since its Goldstone term goes like "
                              "1/M². Set boson.mass to 1e-6 GeV or more."));
        return FALSE;
    }
    return TRUE;
}

static const BreitMeasured *read_data(const BreitGroup *group, GError **error)
{
    BreitMeasuredKeys keys = breit_group_data_keys(group);
    return breit_data_slot_fill(group->data, breit_group_data_file(group), &keys, error);
}

static const BreitTable *read_table(const BreitGroup *group, GError **error)
{
    const BreitMeasured *measured = read_data(group, error);
    return measured != NULL ? &measured->table : NULL;
}

static gboolean check_width(const BreitLine *line, const BreitKey *key, GError **error)
{
    double ratio = line->width / line->mass;
    if (ratio >= key->min * (1 - RANGE_SLACK) && ratio <= key->max * (1 + RANGE_SLACK))
        return TRUE;

    g_autofree char *values = breit_key_describe_values(key);
    g_set_error(error, BREIT_SCENE_ERROR, BREIT_SCENE_ERROR_VALUE,
                _("%s.width: %s is %s times the mass, and out of range. Allowed: %s."), line->name,
                breit_energy_display((BreitEnergy){line->width, FALSE}, 6).text,
                breit_number_display(ratio, 6).text, values);
    return FALSE;
}

static gboolean broaden_line(const BreitScene *scene, BreitGroupKind kind, BreitLine *line,
                             GError **error)
{
    const BreitGroup *group = breit_store_find(scene, line->name);
    const BreitValue *width = breit_group_get(group, kind, KEY_LINE_WIDTH);
    gboolean measured = group != NULL && group->data != NULL;

    if (line->mass == 0 && (measured || width->number != 0)) {
        g_set_error(error, BREIT_SCENE_ERROR, BREIT_SCENE_ERROR_VALUE,
                    _("A line with a width needs a mass. Set %s.mass, or make the line narrow."),
                    line->name);
        return FALSE;
    }
    if (measured) {
        line->measured = read_table(group, error);
        return line->measured != NULL;
    }

    line->width_from_couplings = width->word != NULL;
    if (!line->width_from_couplings && width->number != 0) {
        line->width = in_gev(width, line->mass);
        if (!check_width(line, breit_key_in(kind, KEY_LINE_WIDTH), error))
            return FALSE;
    }
    return add_channels(scene, kind, line, error);
}

static gboolean get_broad_line(const BreitScene *scene, BreitGroupKind kind, BreitLine *line,
                               GError **error)
{
    return get_narrow_line(scene, kind, line, error) && broaden_line(scene, kind, line, error);
}

/* Without a line of its own, the Goldstone boson has the vector's. */
static BreitGroupKind kind_of_line(const BreitScene *scene, const char *name)
{
    if (g_str_equal(name, "fermion"))
        return BREIT_GROUP_FERMION;
    return g_str_equal(name, "goldstone") && breit_scene_has_group(scene, name)
               ? BREIT_GROUP_GOLDSTONE
               : BREIT_GROUP_BOSON;
}

gboolean breit_scene_get_line(const BreitScene *scene, const char *name, BreitLine *line,
                              GError **error)
{
    return get_broad_line(scene, kind_of_line(scene, name), line, error);
}

gboolean breit_scene_get_narrow_line(const BreitScene *scene, const char *name, BreitLine *line,
                                     GError **error)
{
    return get_narrow_line(scene, kind_of_line(scene, name), line, error);
}

typedef gboolean (*LineGetter)(const BreitScene *, BreitGroupKind, BreitLine *, GError **);

static gboolean get_loop_with(const BreitScene *scene, LineGetter get_line, BreitLoop *loop,
                              GError **error)
{
    const BreitGroup *group = breit_store_find(scene, "loop");

    *loop = (BreitLoop){
        .lepton_mass = breit_defaults_lepton_mass(scene),
        .fermion_charge = number_of(group, BREIT_GROUP_LOOP, KEY_LOOP_FERMION_CHARGE),
        .g = number_of(group, BREIT_GROUP_LOOP, KEY_LOOP_G),
        .g5 = number_of(group, BREIT_GROUP_LOOP, KEY_LOOP_G5),
        .multiplicity = number_of(group, BREIT_GROUP_LOOP, KEY_LOOP_MULTIPLICITY),
        .has_goldstone = breit_defaults_boson_spin(scene, BREIT_GROUP_BOSON) == 1 &&
                         breit_scene_has_group(scene, "goldstone"),
    };
    return get_line(scene, BREIT_GROUP_BOSON, &loop->boson, error) &&
           get_line(scene, BREIT_GROUP_FERMION, &loop->fermion, error) &&
           (!loop->has_goldstone ||
            get_line(scene, BREIT_GROUP_GOLDSTONE, &loop->goldstone, error));
}

gboolean breit_scene_get_loop(const BreitScene *scene, BreitLoop *loop, GError **error)
{
    return get_loop_with(scene, get_broad_line, loop, error);
}

gboolean breit_scene_get_narrow_loop(const BreitScene *scene, BreitLoop *loop, GError **error)
{
    return get_loop_with(scene, get_narrow_line, loop, error);
}

BreitFormula *breit_scene_get_formula(const BreitScene *scene, const BreitLine *line,
                                      GError **error)
{
    const char *text = breit_scene_get_string(scene, KEY_OBSERVABLE_FORMULA);
    if (text != NULL && *breit_text_skip_space(text) != '\0')
        return breit_formula_new(text, line->mass, breit_defaults_lepton_mass(scene), error);
    breit_physics_refuse(error, BREIT_PHYSICS_ERROR_INVALID,
                         breit_path_group(KEY_OBSERVABLE_FORMULA).text,
                         _("The observable has no formula yet. Type its narrow-width result as a "
                           "function of s, such as 1/s, under “Loop and Observable”."));
    return NULL;
}

static double range_end(const BreitScene *scene, const BreitGroup *hvp, const char *key,
                        double with_data)
{
    const BreitKey *row = breit_key_in(BREIT_GROUP_HVP, key);
    double energy = breit_defaults_value(scene, hvp, BREIT_GROUP_HVP, row).number;
    return isnan(energy) ? with_data : energy;
}

gboolean breit_scene_has_vector(const BreitScene *scene)
{
    return breit_defaults_boson_spin(scene, BREIT_GROUP_BOSON) == 1;
}

double breit_scene_get_epsilon(const BreitScene *scene)
{
    const BreitGroup *group = breit_store_find(scene, "hvp");
    return breit_scene_has_vector(scene) ? number_of(group, BREIT_GROUP_HVP, KEY_HVP_EPSILON) : 0;
}

gboolean breit_scene_get_zprime(const BreitScene *scene, BreitLine *line, GError **error)
{
    if (breit_scene_has_vector(scene))
        return get_broad_line(scene, BREIT_GROUP_BOSON, line, error);
    g_set_error_literal(error, BREIT_SCENE_ERROR, BREIT_SCENE_ERROR_VALUE,
                        _("A spin-0 boson does not shift e⁺e⁻ → π⁺π⁻, since only a vector "
                          "interferes with the photon. Give the boson spin 1."));
    return FALSE;
}

BreitHvp breit_scene_get_hvp_kernel(const BreitScene *scene)
{
    static const char *const leptons[BREIT_LEPTON_COUNT] = {"muon", "electron", "tau"};
    static const char *const windows[BREIT_TIME_WINDOW_COUNT] = {"none", "short", "intermediate",
                                                                 "long"};
    const BreitGroup *group = breit_store_find(scene, "hvp");
    BreitHvp hvp = {0};

    while (!has_word(group, BREIT_GROUP_HVP, KEY_HVP_LEPTON, leptons[hvp.lepton]) &&
           hvp.lepton + 1 < BREIT_LEPTON_COUNT)
        hvp.lepton++;
    while (!has_word(group, BREIT_GROUP_HVP, KEY_HVP_WINDOW, windows[hvp.window]) &&
           hvp.window + 1 < BREIT_TIME_WINDOW_COUNT)
        hvp.window++;
    return hvp;
}

gboolean breit_scene_get_hvp(const BreitScene *scene, BreitHvp *hvp, GError **error)
{
    const BreitGroup *group = breit_store_find(scene, "hvp");
    gboolean spectral = has_word(group, BREIT_GROUP_HVP, KEY_HVP_PROPAGATOR, "spectral");
    BreitHvp kernel = breit_scene_get_hvp_kernel(scene);

    *hvp = (BreitHvp){
        .sqrt_s_min = range_end(scene, group, KEY_HVP_SQRT_S_MIN, 0),
        .sqrt_s_max = range_end(scene, group, KEY_HVP_SQRT_S_MAX, INFINITY),
        .epsilon = breit_scene_get_epsilon(scene),
        .propagator = spectral ? BREIT_PROPAGATOR_SPECTRAL : BREIT_PROPAGATOR_CONSTANT_WIDTH,
        .lepton = kernel.lepton,
        .window = kernel.window,
    };
    if (group == NULL || group->data == NULL)
        return TRUE;

    hvp->data = read_table(group, error);
    return hvp->data != NULL;
}

BreitPi0Gamma breit_scene_get_pi0gamma(const BreitScene *scene)
{
    return (BreitPi0Gamma){
        .omega_width = breit_scene_get_number(scene, KEY_PI0GAMMA_OMEGA_WIDTH),
        .rho_width = breit_scene_get_number(scene, KEY_PI0GAMMA_RHO_WIDTH),
    };
}

BreitLep breit_scene_get_lep(const BreitScene *scene, BreitQuark quark)
{
    return (BreitLep){
        .quark = quark,
        .sqrt_s = breit_scene_get_number(scene, KEY_BOUNDS_LEP_SQRT_S),
        .with_z = TRUE,
        .one_flavour = breit_scene_is(scene, KEY_BOUNDS_LEP_FLAVOURS, "one"),
    };
}

gboolean breit_scene_has_amu_difference(const BreitScene *scene)
{
    return breit_scene_is(scene, KEY_LOOP_LEPTON, "muon") ||
           breit_scene_is(scene, KEY_BOUNDS_MEASUREMENT, "own");
}

void breit_scene_get_amu_difference(const BreitScene *scene, double *value, double *sigma)
{
    if (breit_scene_is(scene, KEY_BOUNDS_MEASUREMENT, "own")) {
        *value = breit_scene_get_number(scene, KEY_BOUNDS_DIFFERENCE);
        *sigma = breit_scene_get_number(scene, KEY_BOUNDS_DIFFERENCE_ERROR);
        return;
    }
    gboolean older = breit_scene_is(scene, KEY_BOUNDS_MEASUREMENT, "2021");
    *value = older ? BREIT_AMU_DIFFERENCE_2021 : BREIT_AMU_DIFFERENCE_2025;
    *sigma = older ? BREIT_AMU_DIFFERENCE_2021_SIGMA : BREIT_AMU_DIFFERENCE_2025_SIGMA;
}

const BreitMeasured *breit_scene_get_measured(const BreitScene *scene, const char *group,
                                              GError **error)
{
    const BreitGroup *found = breit_store_find(scene, group);
    return found != NULL && found->data != NULL ? read_data(found, error) : NULL;
}
