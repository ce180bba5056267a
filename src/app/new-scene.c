#include "app/new-scene.h"

#include "app/controls/follow.h"
#include "app/question.h"
#include "scene/file/scene-file.h"

#include <glib/gi18n.h>

/* Each is broad, decays in one channel, and enters the muon's loop. */
static const struct {
    const char *id, *label, *text;
} particles[] = {
    {"scalar", N_("_Scalar"),
     "[boson]\nspin = 0\nmass = 1 GeV\nwidth = 0.2 M\nn = 1\n"
     "[boson.pair]\ntype = scalars\nm1 = 0.25 M\nm2 = 0.25 M\n"
     "[loop]\ng = 0.003\n"},
    {"vector", N_("_Vector"),
     "[boson]\nspin = 1\nmass = 1 GeV\nwidth = 0.2 M\nn = 1\n"
     "[boson.pair]\ntype = fermions\nm1 = 0.25 M\nm2 = 0.25 M\n"
     "[loop]\ng = 0.005\n"},
    {"fermion", N_("_Fermion"),
     "[boson]\nspin = 0\nmass = 800 GeV\n"
     "[fermion]\nmass = 500 GeV\nwidth = 0.2 M\nn = 1\n"
     "[fermion.decay]\ntype = fermion-scalar\nm1 = 0\nm2 = 0.25 M\n"
     "[loop]\ng = 0.1\n[view]\nline = fermion\n"},
};

static void start_from(GtkWidget *window, const char *id)
{
    for (gsize i = 0; i < G_N_ELEMENTS(particles); i++) {
        if (!g_str_equal(particles[i].id, id))
            continue;
        const char *text = particles[i].text;
        g_autoptr(BreitScene) scene = breit_scene_parse(text, strlen(text), id, NULL, NULL, NULL);
        breit_document_load(breit_follower_get_document(window), scene, (BreitOrigin){0});
    }
}

void breit_ask_for_new_scene(GtkWidget *window)
{
    BreitQuestion question = {
        .heading = _("New Scene"),
        .body = _("Which particle is broad? It starts with one decay channel, and a coupling to "
                  "the muon."),
        .answers = {{"cancel", _("_Cancel"), FALSE}},
        .default_id = "vector",
    };

    for (gsize i = 0; i < G_N_ELEMENTS(particles); i++)
        question.answers[i + 1] = (BreitAnswer){particles[i].id, _(particles[i].label), FALSE};
    breit_ask(window, &question, start_from);
}
