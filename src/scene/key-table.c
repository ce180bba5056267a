#include "scene/key-table.h"

#include <glib/gi18n.h>
#include <math.h>

#include "physics/hadrons/lep.h"
#include "physics/hadrons/pion-mass.h"
#include "physics/line.h"

#define IN(kind) (1U << BREIT_GROUP_##kind)
#define LINES (IN(BOSON) | IN(FERMION) | IN(GOLDSTONE))

#define NUMBER(low, high) .type = BREIT_KEY_NUMBER, .min = (low), .max = (high)
#define WHOLE(low, high) .type = BREIT_KEY_WHOLE, .min = (low), .max = (high)
#define ENERGY(low, high) .type = BREIT_KEY_ENERGY, .min = (low), .max = (high)
#define WORDS(...) .choices = ((const char *const[]){__VA_ARGS__, NULL})
#define CHOICE(...) .type = BREIT_KEY_CHOICE, WORDS(__VA_ARGS__)
#define FLAG .type = BREIT_KEY_FLAG
#define TEXT .type = BREIT_KEY_TEXT
#define PROSE .type = BREIT_KEY_TEXT, .flags = BREIT_KEY_TRANSLATABLE
#define LIST .type = BREIT_KEY_LIST
#define ABOUT_DATA .flags = BREIT_KEY_ABOUT_DATA
#define FILE_NAME .type = BREIT_KEY_FILE, ABOUT_DATA

#define LINEAR(text, low, high, by)                                                                \
    .slider = {.label = (text), .from = (low), .to = (high), .step = (by)}
#define LINEAR_IN_M(text, low, high, by)                                                           \
    .slider = {.label = (text), .from = (low), .to = (high), .step = (by), .in_m = TRUE}
#define LOGARITHMIC(text, low, high)                                                               \
    .slider = {.label = (text), .from = (low), .to = (high), .step = 0.02, .logarithmic = TRUE}

#define MASS ENERGY(1e-6, 1e7), LOGARITHMIC(N_("Mass M"), 1e-3, 1e4)
#define CONVERGENCE_INDEX                                                                          \
    WHOLE(0, BREIT_MAX_CONVERGENCE_INDEX),                                                         \
        LINEAR(N_("Convergence index n"), 0, BREIT_MAX_CONVERGENCE_INDEX, 1),                      \
        .description = N_("The power n of the damping factor 2M√s/(s + M²)")
#define COUPLING NUMBER(-1e6, 1e6), .fallback = "0"
#define AXIS_LIMIT NUMBER(-1e300, 1e300), .fallback_note = "fitted to the curves"
#define FROM_THE_FILE ABOUT_DATA, .fallback_note = "from the file, else required"

/* clang-format off */
const BreitKey breit_key_table[] = {
    {"format", .groups = IN(SCENE), WHOLE(1, 1), .fallback = "1",
     .description = N_("The version of the scene format")},
    {"title", .groups = IN(SCENE), PROSE,
     .description = N_("The scene's name in the window and in lists")},
    {"caption", .groups = IN(SCENE), PROSE,
     .description = N_("A sentence or two on what the scene shows")},
    {"try", .groups = IN(SCENE), PROSE,
     .description = N_("One thing for the audience to try")},
    {"label", .groups = IN(SCENE) | IN(COMPARISON), PROSE,
     .description = N_("The curve's text in the legend")},
    {"color", .groups = IN(SCENE) | IN(COMPARISON), WHOLE(1, 8), .fallback_note = "the next one",
     .description = N_("The curve's place in the palette")},
    {"dash", .groups = IN(SCENE) | IN(COMPARISON), WHOLE(1, 8), .fallback_note = "the next one",
     .description = N_("The curve's dash pattern; 1 is solid")},
    {"frozen", .groups = IN(COMPARISON), FLAG, .fallback = "false",
     .description = N_("Take no physics from the scene, as a pinned curve does")},

    {"spin", .groups = IN(BOSON), WHOLE(0, 1), .fallback = "1",
     .description = N_("The boson's spin")},
    {"mass", .groups = IN(BOSON) | IN(GOLDSTONE), MASS,
     .flags = BREIT_KEY_ZERO_TOO | BREIT_KEY_REQUIRED,
     .description = N_("The mass M; only a narrow scalar may have 0")},
    {"mass", .groups = IN(FERMION), MASS, .flags = BREIT_KEY_ZERO_TOO,
     .fallback_note = "the lepton's",
     .description = N_("The mass M; only a narrow fermion may have 0")},
    {"width", .groups = LINES, ENERGY(1e-12, 4), WORDS("couplings"), .fallback = "0",
     .flags = BREIT_KEY_ZERO_TOO | BREIT_KEY_ALLOWS_M | BREIT_KEY_RANGE_IN_M,
     LINEAR_IN_M(N_("Width Γ/M"), 0, 1, 0.01),
     .description = N_("The total width Γ; 0 makes the line narrow")},
    {"n", .groups = IN(BOSON) | IN(GOLDSTONE), CONVERGENCE_INDEX, .fallback = "1"},
    {"n", .groups = IN(FERMION), CONVERGENCE_INDEX, .fallback = "0"},
    {"damping", .groups = LINES, CHOICE("rho", "width"), .fallback = "rho",
     .description = N_("Whether the damping factor multiplies ρ(s) or Γ(s)")},
    {"asymmetry", .groups = IN(FERMION), NUMBER(-1, 1), .fallback = "0",
     LINEAR(N_("Asymmetry ΔΓ₁/Γ₁"), -1, 1, 0.05),
     .description = N_("ΔΓ₁/Γ₁, which splits the chiral spectral functions")},
    {"spectrum", .groups = LINES, FILE_NAME,
     .description = N_("A file of measured ρ, in place of the width and the channels")},

    {"type", .groups = IN(CHANNEL), .flags = BREIT_KEY_REQUIRED,
     CHOICE("scalars", "fermions", "fermion-scalar", "fermion-vector"),
     .description = N_("The daughters: the first two types suit a boson, the others a fermion")},
    {"m1", .groups = IN(CHANNEL), ENERGY(0, 1e7), .flags = BREIT_KEY_ALLOWS_M, .fallback = "0",
     LINEAR_IN_M(N_("Daughter mass m₁/M"), 0, 1, 0.01),
     .description = N_("The first daughter's mass; in a fermion's channel, the fermion's")},
    {"m2", .groups = IN(CHANNEL), ENERGY(0, 1e7), .flags = BREIT_KEY_ALLOWS_M, .fallback = "0",
     LINEAR_IN_M(N_("Daughter mass m₂/M"), 0, 1, 0.01),
     .description = N_("The second daughter's mass; in a fermion's channel, the boson's")},
    {"fraction", .groups = IN(CHANNEL), NUMBER(0, INFINITY), .fallback = "1",
     LINEAR(N_("Branching fraction"), 0, 1, 0.01),
     .description = N_("The share of the width; a line's fractions are scaled to add up to 1")},
    {"xi", .groups = IN(CHANNEL), NUMBER(-1, 1), .fallback = "1",
     LINEAR(N_("Chirality ξ"), -1, 1, 0.05),
     .description = N_("The chirality ξ; not used by scalars")},
    {"r", .groups = IN(CHANNEL), WHOLE(1, 6), .fallback_note = "1 for spin 0, 3 for spin 1",
     LINEAR(N_("Threshold power r"), 1, 6, 1),
     .description = N_("The threshold power r; used by scalars only")},
    {"g", .groups = IN(CHANNEL), COUPLING, LINEAR(N_("Decay coupling g"), 0, 2, 0.01),
     .description = N_("With width = couplings: A_φ, C_X, C_S or C_V")},
    {"g5", .groups = IN(CHANNEL), COUPLING, LINEAR(N_("Decay coupling g₅"), 0, 2, 0.01),
     .description = N_("With width = couplings: C_P or C_A")},
    {"symmetry", .groups = IN(CHANNEL), NUMBER(0, 1e6), .fallback = "1",
     .description = N_("With width = couplings: a factor on the partial width")},

    {"lepton", .groups = IN(LOOP), CHOICE("electron", "muon", "tau"), .fallback = "muon",
     .description = N_("The lepton whose magnetic moment is computed")},
    {"fermion-charge", .groups = IN(LOOP), NUMBER(-1e3, 1e3), .fallback = "-1",
     LINEAR(N_("Fermion charge"), -2, 2, 1),
     .description = N_("Q_F; the boson's charge is −1 − Q_F")},
    {"g", .groups = IN(LOOP), COUPLING, LOGARITHMIC(N_("Coupling g"), 1e-5, 3),
     .description = N_("C_V for spin 1, C_S for spin 0")},
    {"g5", .groups = IN(LOOP), COUPLING, LOGARITHMIC(N_("Coupling g₅"), 1e-5, 3),
     .description = N_("C_A for spin 1, C_P for spin 0")},

    {"epsilon", .groups = IN(HVP), COUPLING, LINEAR(N_("Z′ strength ε"), -0.05, 0.05, 0.001),
     .description = N_("The strength ε of the Z′ in e⁺e⁻ → π⁺π⁻, relative to the photon")},
    {"propagator", .groups = IN(HVP), CHOICE("spectral", "constant-width"), .fallback = "spectral",
     .description = N_("The form of the Z′ propagator")},
    {"sqrt-s-min", .groups = IN(HVP), ENERGY(0, 1e7),
     .fallback_note = "2 M_π; with data, their first energy",
     LINEAR(N_("Lowest energy √s"), 0.28, 3, 0.01),
     .description = N_("Where the master integral starts")},
    {"sqrt-s-max", .groups = IN(HVP), ENERGY(0, 1e7),
     .fallback_note = "1.8 GeV; with data, their last energy",
     LINEAR(N_("Highest energy √s"), 0.28, 3, 0.01),
     .description = N_("Where the master integral ends")},
    {"data", .groups = IN(HVP), FILE_NAME,
     .description = N_("A file of measurements, in place of the built-in cross section")},

    {"table", .groups = LINES | IN(HVP), TEXT, ABOUT_DATA, .fallback_note = "the only one",
     .description = N_("Which table of the data file to use")},
    {"x", .groups = LINES | IN(HVP), CHOICE("sqrt-s", "s"), FROM_THE_FILE,
     .description = N_("What the data file's energies are")},
    {"x-unit", .groups = LINES | IN(HVP), CHOICE("GeV", "MeV"), FROM_THE_FILE,
     .description = N_("Their unit, squared for s")},
    {"y", .groups = IN(HVP), CHOICE("sigma", "R", "form-factor"), FROM_THE_FILE,
     .description = N_("What the data file's values are: σ, R or |F_π|²")},
    {"y-unit", .groups = IN(HVP), CHOICE("nb", "pb"), FROM_THE_FILE,
     .description = N_("The unit of σ")},

    {"lep-sqrt-s", .groups = IN(BOUNDS), ENERGY(1, 1e7), .fallback = G_STRINGIFY(BREIT_LEP_SQRT_S),
     LINEAR(N_("Collider energy √s"), 20, 300, 1),
     .description = N_("The energy of the LEP bounds")},
    {"lep-tolerance", .groups = IN(BOUNDS), NUMBER(1e-9, 1),
     .fallback = G_STRINGIFY(BREIT_LEP_TOLERATED_CHANGE),
     LINEAR(N_("Tolerated change"), 0.001, 0.05, 0.001),
     .description = N_("The relative change of σ(e⁺e⁻ → qq̄) that LEP would have missed")},
    {"pion-share", .groups = IN(BOUNDS), NUMBER(1e-12, 1),
     .fallback = G_STRINGIFY(BREIT_PION_MASS_ALLOWED),
     LOGARITHMIC(N_("Allowed share of the pion mass difference"), 1e-6, 1e-3),
     .description = N_("The part of ΔM_π², in GeV², that a Z′ may have")},
    {"measurement", .groups = IN(BOUNDS), CHOICE("2021", "2025"), .fallback = "2021",
     .description = N_("The year of the difference between experiment and theory in a_μ")},

    {"name", .groups = IN(VIEW), .fallback = "resonance",
     CHOICE("resonance", "normalization", "loop", "hadrons", "bounds"),
     .description = N_("The view that the scene opens in")},
    {"plots", .groups = IN(VIEW), LIST, .fallback_note = "the view's own",
     .description = N_("The plots to show, by name")},
    {"sliders", .groups = IN(VIEW), LIST,
     .description = N_("The keys whose sliders presenter mode shows")},
    {"line", .groups = IN(VIEW), CHOICE("boson", "fermion", "goldstone"), .fallback = "boson",
     .description = N_("The line that the sliders and the spectral plots are about")},
    {"xi-channel", .groups = IN(VIEW), TEXT, .fallback_note = "the first that uses ξ",
     .description = N_("The channel that the chirality slider acts on, such as boson.dark")},
    {"r-channel", .groups = IN(VIEW), TEXT, .fallback_note = "the first that uses r",
     .description = N_("The channel that the threshold power slider acts on")},
    {"energy-axis", .groups = IN(VIEW), CHOICE("sqrt-s", "s", "s-over-m2"), .fallback = "sqrt-s",
     .description = N_("Whether energies are plotted as √s, s or s/M²")},
    {"constant-width", .groups = IN(VIEW), FLAG, .fallback = "true",
     .description = N_("Draw the constant-width Breit–Wigner beside the spectral function")},
    {"amu", .groups = IN(VIEW), CHOICE("ratio", "absolute"), .fallback = "ratio",
     .description = N_("Whether Δa_μ is plotted relative to its narrow value")},

    {"title", .groups = IN(PLOT), PROSE, .fallback_note = "the plot's own",
     .description = N_("The text above the plot")},
    {"x-min", .groups = IN(PLOT), AXIS_LIMIT, .description = N_("The left end of the x axis")},
    {"x-max", .groups = IN(PLOT), AXIS_LIMIT, .description = N_("The right end of the x axis")},
    {"y-min", .groups = IN(PLOT), AXIS_LIMIT, .description = N_("The lower end of the y axis")},
    {"y-max", .groups = IN(PLOT), AXIS_LIMIT, .description = N_("The upper end of the y axis")},
    {"x-scale", .groups = IN(PLOT), CHOICE("auto", "linear", "log"), .fallback = "auto",
     .description = N_("The scale of the x axis")},
    {"y-scale", .groups = IN(PLOT), CHOICE("auto", "linear", "log"), .fallback = "auto",
     .description = N_("The scale of the y axis")},
    {"hidden", .groups = IN(PLOT), LIST,
     .description = N_("The curves that are not drawn")},

    {"size", .groups = IN(STYLE), CHOICE("16:9", "4:3", "column", "custom"), .fallback = "16:9",
     .description = N_("An export's page: a slide, a journal's column, or width by height")},
    {"width", .groups = IN(STYLE), NUMBER(10, 5000), .fallback = "160",
     .description = N_("The width of a custom page, in mm")},
    {"height", .groups = IN(STYLE), NUMBER(10, 5000), .fallback = "100",
     .description = N_("The height of a custom page, in mm")},
    {"theme", .groups = IN(STYLE), CHOICE("light", "dark", "transparent"), .fallback = "light",
     .description = N_("An export's background")},
    {"type-size", .groups = IN(STYLE), NUMBER(4, 96), .fallback_note = "suits the size",
     .description = N_("The size of an export's type, in points")},
    {"dpi", .groups = IN(STYLE), NUMBER(10, 9600), .fallback_note = "suits the size",
     .description = N_("The resolution of PNG and GIF exports")},
    {"title", .groups = IN(STYLE), FLAG, .fallback = "true",
     .description = N_("Whether an export has a title")},
    {"legend", .groups = IN(STYLE), FLAG, .fallback = "true",
     .description = N_("Whether an export has a legend")},
    {"parameters", .groups = IN(STYLE), FLAG, .fallback = "true",
     .description = N_("Whether an export has the line of parameters")},
};
/* clang-format on */

const gsize breit_key_table_length = G_N_ELEMENTS(breit_key_table);
