#include "formats/tables/grid/header.h"

/* `texts` are separated by semicolons. */
static void assert_all(const char *texts, BreitHeader expected)
{
    g_auto(GStrv) list = g_strsplit(texts, ";", -1);
    for (GStrv text = list; *text; text++) {
        BreitHeader got = breit_header_parse(*text);
        gboolean same = got.role == expected.role && got.side == expected.side &&
                        got.unit.kind == expected.unit.kind &&
                        got.unit.shift == expected.unit.shift &&
                        (got.meaning == expected.meaning || got.role == BREIT_COLUMN_ERROR);
        if (!same)
            g_test_fail_printf("“%s”: role %d, meaning %d, unit %d, shift %d, side %d", *text,
                               got.role, got.meaning, got.unit.kind, got.unit.shift, got.side);
    }
}

static void assert_mean(const char *texts, BreitMeaning meaning, BreitUnitKind kind, int shift)
{
    assert_all(texts, (BreitHeader){BREIT_COLUMN_PLAIN, meaning, {kind, shift}, .side = 0});
}

static void test_energies(void)
{
    assert_mean("SQRT(S) [GEV];$\\sqrt{s}$ [GeV];√s / GeV;sqrt_s_GeV;sqrts (GeV);E_cm in GeV;"
                "Ecm, GeV;E(cm) [GeV];W [GEV];M(PI+ PI-) [GEV];$m_{\\pi\\pi}$ [GeV/$c^2$];"
                "Center-of-mass energy [GeV];sqrt-s [GeV];$\\sqrt{s^\\prime}$ [GeV];$\\sqrt{s'}$ "
                "(GeV);$E_{\\rm c.m.}$ [GeV]",
                BREIT_MEANING_SQRT_S, BREIT_UNIT_ENERGY, 0);
    assert_mean("SQRT(S) [MEV];√s (MeV)", BREIT_MEANING_SQRT_S, BREIT_UNIT_ENERGY, -3);
    assert_mean("S [GEV**2];s (GeV²);s_GeV2;$s$ [GeV$^{2}$];M(PI+ PI-)**2 [GEV**2];s / GeV^2;"
                "M**2(PI+ PI-) [GEV**2];$M^2_{\\pi\\pi}$ [GeV$^2$]",
                BREIT_MEANING_S, BREIT_UNIT_ENERGY_SQUARED, 0);
    assert_mean("E [MeV];Energy (MeV)", BREIT_MEANING_ENERGY, BREIT_UNIT_ENERGY, -3);
    assert_mean("PT [GEV];ETMISS [GEV]", BREIT_MEANING_UNKNOWN, BREIT_UNIT_ENERGY, 0);
    assert_mean("E_beam [GeV];Ebeam, GeV;Beam energy (GeV);$E_{\\rm b}$ [GeV];E(BEAM) [GEV]",
                BREIT_MEANING_BEAM_ENERGY, BREIT_UNIT_ENERGY, 0);
    assert_mean("2E, GeV;2E_beam [GeV];2*Eb (GeV)", BREIT_MEANING_SQRT_S, BREIT_UNIT_ENERGY, 0);
    assert_mean("s/M²;s/M^2", BREIT_MEANING_S_OVER_M2, BREIT_UNIT_NONE, 0);
}

static void test_values(void)
{
    assert_mean("SIG [NB];sigma_nb;σ (nb);$\\sigma^{0}_{\\pi\\pi}$ [nb];Cross section / nb;"
                "SIG(E+ E- --> PI+ PI-) [NB];xsec [nbarn];value [nb];σ_SM [nb];sigma pi+ pi- [nb]",
                BREIT_MEANING_SIGMA, BREIT_UNIT_AREA, 0);
    assert_mean("SIG(fiducial) [FB]", BREIT_MEANING_SIGMA, BREIT_UNIT_AREA, -6);
    assert_mean("SIG [MUB];σ [µb];$\\sigma$ [$\\mu$b]", BREIT_MEANING_SIGMA, BREIT_UNIT_AREA, 3);
    assert_mean("R;R(s);R_had;$R$;R ratio;R []", BREIT_MEANING_R, BREIT_UNIT_NONE, 0);
    assert_mean("|F_π|²;|F_pi|^2;$|F_\\pi|^2$;ABS(FORMFACTOR(NAME=PION))**2;Fpi2;|F|**2;"
                "$|F_{\\pi}(s)|^{2}$;ABS(F(PI))**2;form factor squared",
                BREIT_MEANING_FORM_FACTOR, BREIT_UNIT_NONE, 0);
    assert_mean("rho [GeV^-2];ρ(s) [GeV⁻²];ρ(s): n = 2 [1/GeV²]", BREIT_MEANING_RHO,
                BREIT_UNIT_OTHER, 0);
}

static void test_spectra(void)
{
    assert_mean(
        "DN/DM [1/GEV];(1/N) dN/dm [GeV^-1];D(SIG)/DM(PI+ PI-) [NB/GEV];Events / 10 MeV;"
        "$\\frac{1}{\\Gamma}\\frac{d\\Gamma}{dm}$ [1/GeV];Entries/(0.02 GeV/$c^2$);EVENTS/GEV;"
        "Candidates per 5 MeV;$\\mathrm{d}\\sigma/\\mathrm{d}\\sqrt{s}$ [nb/GeV];N [1/GEV]",
        BREIT_MEANING_PER_MASS, BREIT_UNIT_OTHER, 0);
    assert_mean("dN/dm;dNdM;dN_dm;dsig_dm;dΓ/dm;mass spectrum", BREIT_MEANING_PER_MASS,
                BREIT_UNIT_NONE, 0);
    assert_mean("dN/ds;(1/N) dN/ds;DN/DM**2;dΓ/dq^2;$dN/dm_{\\pi\\pi}^2$", BREIT_MEANING_RHO,
                BREIT_UNIT_NONE, 0);
    assert_mean("Events / 0.1 GeV²;Events/(0.05 GeV^2/c^4)", BREIT_MEANING_RHO, BREIT_UNIT_OTHER,
                0);
    assert_mean("counts;Events;Events / bin;Number of events;N_events;Nev;entries per bin;Yield",
                BREIT_MEANING_COUNTS, BREIT_UNIT_NONE, 0);
}

static void test_lookalikes(void)
{
    assert_mean("SIG(L)/SIG(T);F2;F2(R=0);|F_pi|;form factor;Data;signal;ASYM(FB);A_FB;"
                "ABS(FORMFACTOR(NAME=KAON))**2;|F(K)|^2",
                BREIT_MEANING_UNKNOWN, BREIT_UNIT_NONE, 0);
    assert_mean("$d\\sigma/d\\phi$ [pb];sigma x 1000 [pb];10^3 σ [pb];log10(sigma) [pb];"
                "LOG(SIG) [PB];SIG**2 [PB];1000*SIG [PB];SIG*BR [PB]",
                BREIT_MEANING_UNKNOWN, BREIT_UNIT_AREA, -3);
    assert_mean("DSIG/DPT [FB/GEV];L [NB**-1]", BREIT_MEANING_UNKNOWN, BREIT_UNIT_OTHER, 0);
}

static void test_errors_and_edges(void)
{
    assert_all("error;err;stat;Syst.;dy;yerr;dR;Δσ;sigma_err;uncertainty;±;stat "
               "error;ey;sigma(|F_pi|^2);σ(R);sigmaErr;xsec_err;e_sigma;u(R);Δ(σ);stat+sys",
               (BreitHeader){.role = BREIT_COLUMN_ERROR});
    assert_all("stat +;sys,lumi +;yerr+;+stat;err_up;error high;Pol "
               "+;err_plus;errplus;eyh;errp;sigma_errp;err_p;statup;sys_hi;dy_p;err_pos",
               (BreitHeader){.role = BREIT_COLUMN_ERROR, .side = 1});
    assert_all("stat -;yerr-;−stat;err_down;errminus;eyl;errn;sigma_errn;errm;statdn;err_neg;errlo",
               (BreitHeader){.role = BREIT_COLUMN_ERROR, .side = -1});
    assert_all("sys [%];sys (%);sys %;sys_pct;err%",
               (BreitHeader){.role = BREIT_COLUMN_ERROR, .unit = {BREIT_UNIT_RELATIVE, -2}});
    assert_all("relative error;rel_err;dR/R;Δσ/σ;syst(|F_pi|^2)/|F_pi|^2",
               (BreitHeader){.role = BREIT_COLUMN_ERROR, .unit = {BREIT_UNIT_RELATIVE, 0}});
    assert_all(
        "SQRT(S) [GEV] LOW;sqrt(s) min (GeV);sqrt_s_low_GeV;√s (GeV) from",
        (BreitHeader){BREIT_COLUMN_EDGE, BREIT_MEANING_SQRT_S, {BREIT_UNIT_ENERGY, 0}, .side = -1});
    assert_all("xhigh;x_max", (BreitHeader){BREIT_COLUMN_EDGE, BREIT_MEANING_X, .side = 1});
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/header/energies", test_energies);
    g_test_add_func("/header/values", test_values);
    g_test_add_func("/header/spectra", test_spectra);
    g_test_add_func("/header/lookalikes", test_lookalikes);
    g_test_add_func("/header/errors-and-edges", test_errors_and_edges);
    return g_test_run();
}
