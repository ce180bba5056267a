#include "scene/key-table.h"

#include <glib/gi18n.h>
#include <math.h>

#include "physics/hadrons/lep.h"
#include "physics/hadrons/pion-mass.h"
#include "physics/line.h"

/* The kinds of group that each owner of a row stands for. */
#define IN(kind) (1U << BREIT_GROUP_##kind)
#define GROUPS_SCENE IN(SCENE)
#define GROUPS_COMPARISON IN(COMPARISON)
#define GROUPS_BOSON IN(BOSON)
#define GROUPS_FERMION IN(FERMION)
#define GROUPS_CHANNEL IN(CHANNEL)
#define GROUPS_LOOP IN(LOOP)
#define GROUPS_OBSERVABLE IN(OBSERVABLE)
#define GROUPS_HVP IN(HVP)
#define GROUPS_PI0GAMMA IN(PI0GAMMA)
#define GROUPS_BOUNDS IN(BOUNDS)
#define GROUPS_VIEW IN(VIEW)
#define GROUPS_PLOT IN(PLOT)
#define GROUPS_STYLE IN(STYLE)
#define GROUPS_ANNOTATION IN(ANNOTATION)
#define GROUPS_OVERLAY IN(OVERLAY)
#define GROUPS_DRAWING (IN(ANNOTATION) | IN(OVERLAY))
#define GROUPS_CURVE (IN(SCENE) | IN(COMPARISON) | IN(CURVE) | GROUPS_DRAWING)
#define GROUPS_BOSONS (IN(BOSON) | IN(GOLDSTONE))
#define GROUPS_LINE (GROUPS_BOSONS | IN(FERMION))
#define GROUPS_DATA (GROUPS_LINE | IN(HVP))

#define NUMBER(low, high) .type = BREIT_KEY_NUMBER, .min = (low), .max = (high)
#define WHOLE(low, high) .type = BREIT_KEY_WHOLE, .min = (low), .max = (high)
#define ENERGY(low, high) .type = BREIT_KEY_ENERGY, .min = (low), .max = (high)
#define WORDS(...) .choices = ((const char *const[]){__VA_ARGS__, NULL})
#define CHOICE(...) .type = BREIT_KEY_CHOICE, WORDS(__VA_ARGS__)
#define CALLED(...) .choice_labels = ((const char *const[]){__VA_ARGS__, NULL})
#define FLAG .type = BREIT_KEY_FLAG
#define TEXT .type = BREIT_KEY_TEXT
#define PROSE .type = BREIT_KEY_TEXT, .flags = BREIT_KEY_TRANSLATABLE
#define LIST .type = BREIT_KEY_LIST
#define ABOUT_DATA .flags = BREIT_KEY_ABOUT_DATA
#define FILE_NAME .type = BREIT_KEY_FILE, ABOUT_DATA

#define LINEAR(low, high, by) .slider = {.from = (low), .to = (high), .step = (by)}
#define LINEAR_IN_M(low, high, by)                                                                 \
    .slider = {.from = (low), .to = (high), .step = (by), .in_m = TRUE}
#define LOGARITHMIC(low, high)                                                                     \
    .slider = {.from = (low), .to = (high), .step = 0.02, .logarithmic = TRUE}

#define MASS ENERGY(1e-6, 1e7), .label = N_("Mass M"), .symbol = "M", LOGARITHMIC(1e-3, 1e4)
#define DAUGHTER_MASS                                                                              \
    ENERGY(0, 1e7), .flags = BREIT_KEY_ALLOWS_M, .fallback = "0", LINEAR_IN_M(0, 1, 0.01)
#define CONVERGENCE_INDEX                                                                          \
    WHOLE(0, BREIT_MAX_CONVERGENCE_INDEX), LINEAR(0, BREIT_MAX_CONVERGENCE_INDEX, 1),              \
        .label = N_("Convergence index n"), .symbol = "n",                                         \
        .needs = BREIT_NEEDS_MODEL | BREIT_NEEDS_VERTEX,                                           \
        .description = N_("The power n of the damping factor 2M√s/(s + M²)")
#define LEPTON                                                                                     \
    CHOICE("electron", "muon", "tau"), CALLED(N_("Electron"), N_("Muon"), N_("Tau")),              \
        .fallback = "muon"
#define COUPLING NUMBER(-1e6, 1e6), .fallback = "0"
#define AXIS_LIMIT NUMBER(-1e300, 1e300), .fallback_note = "fitted to the curves"
#define SCALE                                                                                      \
    CHOICE("auto", "linear", "log"), CALLED(N_("Automatic"), N_("Linear"), N_("Logarithmic")),     \
        .fallback = "auto"
#define COORDINATE NUMBER(-1e300, 1e300), .fallback = "0"
#define ENERGY_AXIS CHOICE("sqrt-s", "s", "s-over-m2"), CALLED("√s", "s", "s/M²")
#define FROM_THE_FILE ABOUT_DATA, .fallback_note = "from the file, else required"

const BreitKey breit_key_table[] = {
#define KEY(owner, id, name, ...) {name, .groups = GROUPS_##owner, __VA_ARGS__},
#include "scene/key-rows.h"
#undef KEY
};

const gsize breit_key_table_length = G_N_ELEMENTS(breit_key_table);
