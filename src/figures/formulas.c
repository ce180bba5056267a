#include "figures/formulas.h"

#include "scene/key-names.h"
#include "scene/quantities.h"
#include "scene/setting.h"

#include <glib/gi18n.h>

#define GAMMA                                                                                      \
    "$\\Gamma(s) = \\sum_K \\Gamma_K \\dfrac{\\gamma_K(s)}{\\gamma_K(M^2)}\\, \\theta(s - s_K)$"
#define DAMPING "$D(s) = \\left(\\dfrac{2M\\sqrt{s}}{s + M^2}\\right)^n$"
#define KALLEN "$\\lambda = [s - (m_1 + m_2)^2]\\,[s - (m_1 - m_2)^2]$"
#define PROPAGATOR "$\\Delta(s) = \\int ds'\\, \\dfrac{\\rho(s')}{s - s' + i0}$"
#define AVERAGE "$\\Delta a = \\int ds\\, \\rho(s)\\, \\Delta a_{\\rm narrow}(M^2 = s)$"
#define CROSS_SECTION "$\\sigma(s) = \\sigma_{\\rm SM}(s)\\, |1 + \\varepsilon s \\Delta(s)|^2$"
#define MASTER                                                                                     \
    "$a_\\mu^{\\rm HVP} = \\left(\\dfrac{\\alpha m_\\mu}{3\\pi}\\right)^2 \\int ds\\, "            \
    "\\dfrac{\\hat K(s)}{s^2} R(s)$"
#define LEP "$\\dfrac{\\sigma}{\\sigma_{\\rm SM}} = 1 + \\dfrac{2\\varepsilon}{Q_q} f_Z(s)$"
#define COTTINGHAM                                                                                 \
    "$\\Delta M_\\pi^2 = \\dfrac{(g'^u - g'^d)^2}{32\\pi^2} \\int_0^\\infty ds\\, \\dfrac{s\\, "   \
    "F_\\pi(-s)^2}{s + M^2} \\left(4W + \\dfrac{4}{W + 1}\\right)$"
#define VMD                                                                                        \
    "$F(s) \\propto 1 + \\dfrac{1}{2} \\sum_{V = \\rho, \\omega} \\dfrac{s}{M_V^2 - s - i M_V "    \
    "\\Gamma_V}$"

#define PEAK_AREA                                                                                  \
    N_("The area under each peak grows like $1/\\Gamma_V$, so the narrow $\\omega$ gives most of " \
       "it.")
#define DAUGHTERS                                                                                  \
    N_("Below the threshold $s_K$ the particle cannot decay in this channel. Above it, the "       \
       "daughters have the momentum $\\sqrt{\\lambda/4s}$.")
#define PARTIAL_WIDTH                                                                              \
    N_("The partial width grows with the square of the couplings. For fermions, $g$ is the "       \
       "vector or scalar one, and $g_5$ the axial or pseudoscalar one.")
#define VERTEX                                                                                     \
    N_("The lepton turns into the fermion $F$ and the boson. The loop is a term in $g^2$ plus a "  \
       "term in $g_5^2$.")
#define RANGE                                                                                      \
    N_("The master integral runs between the lowest and the highest energy. $R$ is the hadronic "  \
       "cross section over that for muon pairs, and low energies weigh most.")
#define LEP_BOUND                                                                                  \
    N_("A light $Z'$ changes the cross section into quarks, and $\\varepsilon$ is bounded by the " \
       "change that LEP would have missed. $f_Z$ is 1 for the photon alone, and 0 on the $Z$ "     \
       "pole.")
#define PION_BOUND                                                                                 \
    N_("Like the photon, a $Z'$ splits the charged pion from the neutral one. Its share must "     \
       "stay within what QED and QCD leave. Here $W^2 = 1 + 4M_\\pi^2/s$.")

typedef struct {
    const char *name; /* a key's constant; or the names of plots and quantities, between spaces */
    const char *mathematics;
    /* In its place, where the formula depends on the line or the channel `group`. */
    const char *(*choose)(const BreitScene *scene, const char *group);
    const char *sentence;
} Row;

static const char *rho(const BreitScene *scene, const char *line)
{
    gboolean damps_width = breit_scene_is(scene, PATH_IN(line, KEY_LINE_DAMPING), "width");

    if (breit_scene_get_string(scene, PATH_IN(line, KEY_LINE_SPECTRUM)))
        return "$\\int ds\\, \\rho(s) = 1$";
    if (g_ascii_strcasecmp(line, "fermion") == 0)
        return damps_width
                   ? "$\\rho(s) = \\dfrac{Z}{\\pi}\\, \\dfrac{M\\, \\Gamma(s)\\, D(s)}{(s - "
                     "M^2)^2 + M \\sqrt{s}\\, \\Gamma(s)^2 D(s)^2}$"
                     "\n" DAMPING
                   : "$\\rho(s) = \\dfrac{Z}{\\pi}\\, \\dfrac{M\\, \\Gamma(s)\\, D(s)}{(s - "
                     "M^2)^2 + M \\sqrt{s}\\, \\Gamma(s)^2}$"
                     "\n" DAMPING;
    if (breit_scene_is(scene, PATH_IN(line, KEY_LINE_SHAPE), "dispersive"))
        return "$\\rho(s) = -\\dfrac{1}{\\pi}\\, \\mathrm{Im}\\, \\dfrac{1}{s - M^2 + \\Sigma(s) - "
               "\\mathrm{Re}\\,\\Sigma(M^2)}$";
    if (breit_scene_is(scene, PATH_IN(line, KEY_LINE_SHAPE), "sill"))
        return "$\\rho(s) = -\\dfrac{1}{\\pi}\\, \\mathrm{Im}\\, \\dfrac{1}{s - M^2 + i "
               "\\tilde\\Gamma(s)}$"
               "\n"
               "$\\tilde\\Gamma(s) = \\sum_K M \\Gamma_K \\sqrt{(s - s_K)/(M^2 - s_K)}$";
    if (breit_scene_is(scene, PATH_IN(line, KEY_LINE_SHAPE), "constant"))
        return "$\\rho(s) = \\dfrac{Z}{\\pi}\\, \\dfrac{M \\Gamma\\, \\theta(s - s_{\\rm th})}{(s "
               "- "
               "M^2)^2 + M^2 \\Gamma^2}$";
    return damps_width ? "$\\rho(s) = \\dfrac{Z}{\\pi}\\, \\dfrac{\\sqrt{s}\\, \\Gamma(s)\\, "
                         "D(s)}{(s - M^2)^2 + s\\, \\Gamma(s)^2 D(s)^2}$"
                         "\n" DAMPING
                       : "$\\rho(s) = \\dfrac{Z}{\\pi}\\, \\dfrac{\\sqrt{s}\\, \\Gamma(s)\\, "
                         "D(s)}{(s - M^2)^2 + s\\, \\Gamma(s)^2}$"
                         "\n" DAMPING;
}

static const char *chirality(const BreitScene *scene, const char *channel)
{
    if (breit_scene_is(scene, PATH_IN(channel, KEY_CHANNEL_TYPE), "fermion-scalar"))
        return "$\\gamma(s) = \\dfrac{\\lambda^{1/2}}{s^{3/2}}\\, (s + m_1^2 - m_2^2 + 2\\xi m_1 "
               "\\sqrt{s})$"
               "\n" KALLEN;
    if (breit_scene_is(scene, PATH_IN(channel, KEY_CHANNEL_TYPE), "fermion-vector"))
        return "$\\gamma(s) = \\dfrac{\\lambda^{1/2}}{s^{3/2}}\\, [\\lambda + 3 m_2^2\\, (s + "
               "m_1^2 "
               "- m_2^2 - 2\\xi m_1 \\sqrt{s})]$"
               "\n" KALLEN;
    if (g_ascii_strncasecmp(channel, "boson", strlen("boson")) == 0 &&
        breit_scene_get_number(scene, KEY_BOSON_SPIN) == 1)
        return "$\\gamma(s) = \\dfrac{\\lambda^{1/2}}{s^{5/2}}\\, [3s\\, (s - m_1^2 - m_2^2 + "
               "2\\xi "
               "m_1 m_2) - \\lambda]$"
               "\n" KALLEN;
    return "$\\gamma(s) = \\dfrac{\\lambda^{1/2}}{s^{3/2}}\\, (s - m_1^2 - m_2^2 - 2\\xi m_1 m_2)$"
           "\n" KALLEN;
}

static const char *vertex(const BreitScene *scene, const char *group G_GNUC_UNUSED)
{
    if (breit_scene_get_number(scene, KEY_BOSON_SPIN) == 1)
        return "$\\mathcal{L} = \\bar\\ell\\, (g \\gamma^\\mu + g_5 \\gamma^\\mu \\gamma_5)\\, F "
               "X_\\mu + \\mathrm{h.c.}$";
    return "$\\mathcal{L} = \\bar\\ell\\, (g + g_5 \\gamma_5)\\, F \\phi + \\mathrm{h.c.}$";
}

static const Row settings[] = {
    {KEY_LINE_MASS, NULL, rho,
     N_("The peak lies near $s = M^2$. Widths and daughter masses that are given as multiples of "
        "$M$ move with it.")},
    {KEY_LINE_WIDTH, NULL, rho,
     N_("$\\Gamma = \\Gamma(M^2)$ is the inverse lifetime. It spreads a total weight of 1 over a "
        "range of masses; at 0 the line is a $\\delta$ function.")},
    {KEY_LINE_N, DAMPING, NULL,
     N_("This factor is 1 on the resonance. Each power of it steepens the tail, so that the "
        "integral of the spectral function converges.")},
    {KEY_FERMION_ASYMMETRY,
     "$\\rho_1^{R,L} \\propto \\dfrac{s + M^2}{2} \\bar\\Gamma_1 \\mp \\dfrac{s - M^2}{2} "
     "\\Delta\\Gamma_1 + M \\Gamma_2$",
     NULL,
     N_("The right- and the left-handed part of the fermion decay at different rates. Their "
        "spectral functions agree on the resonance, and part in the flanks.")},
    {KEY_CHANNEL_M1,
     "$s_K = (m_1 + m_2)^2$"
     "\n" KALLEN,
     NULL, DAUGHTERS},
    {KEY_CHANNEL_M2,
     "$s_K = (m_1 + m_2)^2$"
     "\n" KALLEN,
     NULL, DAUGHTERS},
    {KEY_CHANNEL_FRACTION,
     "$\\Gamma_K = \\Gamma\\, \\dfrac{b_K}{\\sum_J b_J}$"
     "\n" GAMMA,
     NULL,
     N_("The fractions $b_K$ share the width among the decay channels, each of which opens at its "
        "own threshold $s_K$.")},
    {KEY_CHANNEL_XI, NULL, chirality,
     N_("$\\xi = (g^2 - g_5^2)/(g^2 + g_5^2)$ is $+1$ for a vector or scalar coupling, and $-1$ "
        "for an axial or pseudoscalar one. It shapes the threshold, and drops out for a massless "
        "fermion.")},
    {KEY_CHANNEL_R,
     "$\\gamma(s) = \\dfrac{\\lambda^{r/2}}{s^{r/2 + 1}}$"
     "\n" KALLEN,
     NULL,
     N_("Above threshold the width grows as this power of the daughters' momentum: $r = 2L + 1$ "
        "for a decay with angular momentum $L$.")},
    {KEY_CHANNEL_RADIUS,
     "$\\gamma(s) \\to \\dfrac{\\gamma(s)}{1 + z}, \\quad \\dfrac{\\gamma(s)}{9 + 3z + z^2}; "
     "\\quad "
     "z = (qR)^2$",
     NULL,
     N_("The barrier factors of a P and a D wave tame the width once the daughters' momentum $q$ "
        "resolves the radius $R$.")},
    {KEY_CHANNEL_G, "$\\Gamma_K \\propto (g^2 + g_5^2)\\, \\gamma_K(M^2)$", NULL, PARTIAL_WIDTH},
    {KEY_CHANNEL_G5, "$\\Gamma_K \\propto (g^2 + g_5^2)\\, \\gamma_K(M^2)$", NULL, PARTIAL_WIDTH},
    {KEY_LOOP_FERMION_CHARGE, "$Q_{\\rm boson} = -1 - Q_F$", NULL,
     N_("The fermion and the boson in the loop share the charge of the lepton. The photon couples "
        "to whichever is charged.")},
    {KEY_LOOP_G, NULL, vertex, VERTEX},
    {KEY_LOOP_G5, NULL, vertex, VERTEX},
    {KEY_HVP_EPSILON, CROSS_SECTION, NULL,
     N_("$\\varepsilon$ is the product of the couplings of the $Z'$ to electrons and quarks, over "
        "$e^2$. The interference with the photon changes sign near the mass.")},
    {KEY_HVP_SQRT_S_MIN, MASTER, NULL, RANGE},
    {KEY_HVP_SQRT_S_MAX, MASTER, NULL, RANGE},
    {KEY_PI0GAMMA_OMEGA_WIDTH, VMD, NULL, PEAK_AREA},
    {KEY_PI0GAMMA_RHO_WIDTH, VMD, NULL, PEAK_AREA},
    {KEY_BOUNDS_LEP_SQRT_S, LEP, NULL, LEP_BOUND},
    {KEY_BOUNDS_LEP_TOLERANCE, LEP, NULL, LEP_BOUND},
    {KEY_BOUNDS_PION_SHARE, COTTINGHAM, NULL, PION_BOUND},
};

static const Row plots[] = {
    {"spectral rho z", NULL, rho,
     N_("The spectral function is the weight with which the particle acts as a stable one of mass "
        "$\\sqrt{s}$. Its total weight is 1.")},
    {"normalization norm", "$\\int_0^s ds'\\, \\rho(s') \\to 1 \\quad (s \\to \\infty)$", NULL,
     N_("The weight of all masses up to $\\sqrt{s}$. What the peak lacks of 1 lies in the tail.")},
    {"tail",
     "$\\rho(s) \\propto s^p \\quad (s \\to \\infty)$"
     "\n" DAMPING,
     NULL,
     N_("The integral converges only for $p < -1$. Each power of the damping factor on $\\rho$ "
        "lowers $p$ by one half.")},
    {"running-width width", GAMMA, NULL,
     N_("Each channel $K$ opens at its threshold $s_K$, and follows its phase space and matrix "
        "element $\\gamma_K$. At $s = M^2$ they add up to the width.")},
    {"propagator-re", PROPAGATOR, NULL,
     N_("The real part is the principal value of this average over stable particles.")},
    {"propagator-im",
     PROPAGATOR "\n"
                "$\\mathrm{Im}\\,\\Delta(s) = -\\pi \\rho(s)$",
     NULL,
     N_("It vanishes below threshold, where the particle cannot decay. The constant-width form "
        "$1/(s - M^2 + iM\\Gamma)$ does not.")},
    {"propagator-limit",
     "$p^2 \\Delta(p^2) = \\int ds\\, \\dfrac{p^2\\, \\rho(s)}{p^2 - s} \\to 1$", NULL,
     N_("At large space-like momenta the particle propagates like a free one, because its spectral "
        "function is normalized.")},
    {"fermion-spectra rho1 rho2 rho1-right rho1-left",
     "$S(p) = \\int ds\\, \\dfrac{\\gamma \\cdot p\\; \\rho_1(s) + \\rho_2(s)}{p^2 - s + i0}$"
     "\n"
     "$s\\, \\rho_1^R \\rho_1^L \\ge \\rho_2^2$",
     NULL,
     N_("Near the peak, $\\rho_1$ and $\\rho_2/\\sqrt{s}$ are one function, $\\rho_F$. "
        "Probabilities are positive only where the inequality holds; where the model breaks it, "
        "the plot is shaded.")},
    {"amu-width amu-mass amu amu-narrow amu-ratio", AVERAGE, NULL,
     N_("The loop's contribution to the magnetic moment is that of a stable particle, averaged "
        "over the spectral function. Each broad propagator in the loop brings one such integral.")},
    {"diagram", NULL, vertex,
     N_("The lepton turns into the fermion $F$ and the boson, and the photon couples to whichever "
        "is charged. A shaded line is broad.")},
    {"amu-terms",
     "$\\Delta a_{ABC} = \\int ds\\, dt\\, du\\, \\rho_A(s)\\, \\rho_B(t)\\, \\rho_C(u)\\, "
     "k_{ABC}(s, t, u)$",
     NULL,
     N_("A term is named by its three lines, and the photon joins the first two. $F$ is the "
        "fermion, $X$ the vector, $G$ its Goldstone boson and $\\phi$ the scalar.")},
    {"amu-band",
     "$|\\Delta a_\\mu(g, M) - (a_\\mu^{\\rm exp} - a_\\mu^{\\rm SM})| \\le 1\\sigma,\\ 2\\sigma$",
     NULL,
     N_("In these bands the loop makes up the difference between the measurement and the Standard "
        "Model.")},
    {"cross-section", CROSS_SECTION, NULL,
     N_("The $Z'$ interferes with the photon in $e^+e^- \\to \\pi^+\\pi^-$. For $\\varepsilon > 0$ "
        "it lowers the cross section below its mass, and raises it above.")},
    {"hvp-shift hvp-integrand",
     "$\\Delta a_\\mu^{\\rm HVP} = \\left(\\dfrac{\\alpha m_\\mu}{3\\pi}\\right)^2 \\int ds\\, "
     "\\dfrac{\\hat K(s)}{s^2} R(s)\\, [\\,|1 + \\varepsilon s \\Delta(s)|^2 - 1]$",
     NULL,
     N_("A $Z'$ that hides in the measured cross section shifts the Standard Model's prediction. "
        "Its propagator $\\Delta$ depends on the mass $M_1$ of its daughters, which sets the "
        "threshold.")},
    {"hvp-running hvp-sm data-integrals", MASTER, NULL, RANGE},
    {"hvp-terms hvp-interference hvp-quadratic",
     "$|1 + \\varepsilon s \\Delta|^2 - 1 = 2 \\varepsilon s\\, \\mathrm{Re}\\,\\Delta + "
     "|\\varepsilon s \\Delta|^2$",
     NULL,
     N_("The interference with the photon changes sign with $\\varepsilon$. The square of the $Z'$ "
        "alone is positive, and grows as the line narrows.")},
    {"window-times",
     "$\\theta(t; t') = \\frac{1}{2} \\left[1 + \\tanh \\dfrac{t - t'}{0.15\\ "
     "\\mathrm{fm}}\\right]$",
     NULL,
     N_("Smooth steps at $t' = 0.4$ fm and 1 fm cut Euclidean time into three windows, which add "
        "up to 1.")},
    {"window-weights hvp-windows hvp-shift-windows",
     "$w(s) = \\dfrac{\\int dt\\, \\Theta(t)\\, k(t)\\, e^{-\\sqrt{s}\\, t}}{\\int dt\\, k(t)\\, "
     "e^{-\\sqrt{s}\\, t}}$",
     NULL,
     N_("A window $\\Theta$ in Euclidean time multiplies the master integrand by this weight, "
        "where $k$ is the lepton's kernel. Late times see low energies.")},
    {"data-difference", "$\\dfrac{\\sigma(s)}{\\sigma_{\\rm ref}(s)} - 1$", NULL,
     N_("Each measured cross section is set against the chosen reference at the same energy.")},
    {"pi0gamma",
     "$\\sigma = \\dfrac{2\\pi^2\\alpha^3}{3} \\left(1 - \\dfrac{M_\\pi^2}{s}\\right)^3 |F(s)|^2$"
     "\n" VMD,
     NULL, PEAK_AREA},
    {"pi0gamma-spacelike hvp-sm-spacelike",
     "$a_\\mu = \\dfrac{\\alpha}{\\pi} \\int_0^1 dx\\, (1 - x)\\, \\bar\\Pi\\left(-\\dfrac{x^2 "
     "m_\\mu^2}{1 - x}\\right)$",
     NULL,
     N_("This form takes any polarization function $\\bar\\Pi$, but is right only for one that "
        "obeys its dispersion relation.")},
    {"pion-mass-bound pion-mass-zprime", COTTINGHAM, NULL, PION_BOUND},
    {"lep-bound lep-bound-u lep-bound-d lep-ratio-u lep-ratio-d", LEP, NULL, LEP_BOUND},
    {"pole pole-mass pole-width",
     "$1/\\Delta_{\\rm II}(s_p) = 0, \\quad \\sqrt{s_p} = M_p - \\dfrac{i}{2} \\Gamma_p$", NULL,
     N_("The pole on the second sheet gives a mass and a width that are the same in every "
        "process.")},
    {"bound-mass bound-weight", "$\\rho(s) \\supset \\dfrac{\\delta(s - s_b)}{1 + \\Sigma'(s_b)}$",
     NULL,
     N_("A zero $s_b$ of the inverse propagator below threshold is a stable particle or a bound "
        "state.")},
    {"self-energy sigma-re sigma-im self-energy-im",
     "$\\Sigma(s) = \\dfrac{1}{\\pi} \\int ds'\\, \\dfrac{\\mathrm{Im}\\,\\Sigma(s')}{s' - s - i0} "
     "+ "
     "\\mathrm{const}$",
     NULL,
     N_("Decays give the self energy its imaginary part, and analyticity then gives the real "
        "part.")},
    {"observable observable-narrow observable-ratio",
     "$\\langle f \\rangle = \\int ds\\, \\rho(s)\\, f(s)$", NULL,
     N_("Your result $f$ for a stable particle of mass $\\sqrt{s}$, averaged over the spectral "
        "function.")},
    {"delta-alpha delta-alpha-shift",
     "$\\Delta\\alpha(q^2) = \\dfrac{\\alpha q^2}{3\\pi} \\int ds\\, \\dfrac{R(s)}{s\\,(q^2 - s)}$",
     NULL,
     N_("The cross section of the master integral also makes the fine-structure constant run.")},
};

static BreitExplanation formula_of(const Row *row, const BreitScene *scene, const char *group)
{
    return (BreitExplanation){row->choose ? row->choose(scene, group) : row->mathematics,
                              _(row->sentence)};
}

/* The name of a key of lines or channels has no group in it. */
static gboolean is_about(const Row *row, const BreitKey *key, const char *path)
{
    if (strchr(row->name, '.'))
        return g_ascii_strcasecmp(row->name, path) == 0;
    return (key->groups & BREIT_LINE_GROUPS) != 0 && breit_key_is(key, row->name);
}

BreitExplanation breit_formula_of_setting(const BreitScene *scene, const char *path)
{
    const BreitKey *key = breit_key_for_path(path, NULL);

    for (gsize i = 0; i < G_N_ELEMENTS(settings); i++)
        if (is_about(&settings[i], key, path))
            return formula_of(&settings[i], scene, breit_path_group(path).text);
    return (BreitExplanation){NULL, _(key->description)};
}

static const Row *find_plot_row(const char *name)
{
    for (gsize i = 0; i < G_N_ELEMENTS(plots); i++) {
        g_auto(GStrv) names = g_strsplit(plots[i].name, " ", -1);
        if (g_strv_contains((const char *const *)names, name))
            return &plots[i];
    }
    return NULL;
}

/* What a plot of one's own shows; NULL for any other. */
static const BreitQuantity *first_quantity(const BreitScene *scene, const char *plot)
{
    const char *z = breit_scene_get_string(scene, PATH_IN_PLOT(plot, KEY_PLOT_Z));
    g_auto(GStrv) y = breit_scene_get_list(scene, PATH_IN_PLOT(plot, KEY_PLOT_Y));

    return z || y[0] ? breit_quantity_find(z ? z : y[0], NULL) : NULL;
}

BreitExplanation breit_formula_of_plot(const BreitScene *scene, const BreitPlot *plot)
{
    const BreitQuantity *quantity = first_quantity(scene, plot->name);
    const Row *row = find_plot_row(quantity ? quantity->name : plot->name);

    if (row)
        return formula_of(row, scene, breit_setting_line(scene));
    return (BreitExplanation){NULL, _(quantity ? quantity->description : plot->description)};
}
