/* From a scene to the plain structs of src/physics.
 *
 * The structs borrow names and measured tables from the scene: keep it alive and unchanged while
 * they are in use. The first call that needs a data file reads it, so make that call off the main
 * thread; the scene's copies share what was read. Each function refuses only for its own part of
 * the scene: a width out of range, a data file that cannot be used. Closed channels and
 * divergences are left for src/physics to find. */
#pragma once

#include "physics/hadrons/hvp.h"
#include "physics/hadrons/lep.h"
#include "physics/hadrons/pi0gamma.h"
#include "physics/loop/loop.h"
#include "scene/data/measured.h"
#include "scene/formula.h"
#include "scene/scene.h"

G_BEGIN_DECLS

/* `name` is "boson", "fermion" or "goldstone". Without a [goldstone], that line is the boson. */
gboolean breit_scene_get_line(const BreitScene *scene, const char *name, BreitLine *line,
                              GError **error);

gboolean breit_scene_get_loop(const BreitScene *scene, BreitLoop *loop, GError **error);

/* The loop with all widths zero. It does not look at widths, channels or data files. */
gboolean breit_scene_get_narrow_loop(const BreitScene *scene, BreitLoop *loop, GError **error);

/* A scalar boson takes no part in e⁺e⁻ → π⁺π⁻, so its ε counts as 0. */
gboolean breit_scene_get_hvp(const BreitScene *scene, BreitHvp *hvp, GError **error);

/* Whether the boson is a vector, and so may interfere with the photon; and with what ε, else 0. */
gboolean breit_scene_has_vector(const BreitScene *scene);
double breit_scene_get_epsilon(const BreitScene *scene);

/* The boson's line in its part as a Z′. Refuses a scalar. */
gboolean breit_scene_get_zprime(const BreitScene *scene, BreitLine *line, GError **error);

/* Its lepton and window alone, which need no file. */
BreitHvp breit_scene_get_hvp_kernel(const BreitScene *scene);

BreitPi0Gamma breit_scene_get_pi0gamma(const BreitScene *scene);

/* At bounds.lep-sqrt-s, with the Z. */
BreitLep breit_scene_get_lep(const BreitScene *scene, BreitQuark quark);

/* Whether the measured difference is that of the loop's lepton. The published ones are the muon's.
 */
gboolean breit_scene_has_amu_difference(const BreitScene *scene);

/* Experiment minus Standard Model: of the year that bounds.measurement names, or the user's own. */
void breit_scene_get_amu_difference(const BreitScene *scene, double *value, double *sigma);

/* What was read from the data file of `group` ("hvp" or a line), with its count of rows left out.
 * Owned by the scene. NULL without an error if the group names no file. */
const BreitMeasured *breit_scene_get_measured(const BreitScene *scene, const char *group,
                                              GError **error);

/* The line without its width, which therefore cannot be at fault. */
gboolean breit_scene_get_narrow_line(const BreitScene *scene, const char *name, BreitLine *line,
                                     GError **error);

/* The observable's formula, with M for this line's mass. Refuses a scene without one. */
BreitFormula *breit_scene_get_formula(const BreitScene *scene, const BreitLine *line,
                                      GError **error);

G_END_DECLS
