/* The loop's Feynman diagrams: one for each line that the photon can couple to. */
#include "figures/labels.h"
#include "figures/plots/draw.h"
#include "plot/text/markup.h"

#define DIAGRAM_ASPECT 1.35

/* The corners of the triangle, within one diagram's box. */
#define LEFT 0.25
#define RIGHT 0.75
#define BASE 0.22
#define APEX 0.70

typedef struct {
    BreitStrokeKind kind;
    gboolean broad;
    char *label;
} Particle;

typedef struct {
    BreitFigure *figure;
    double offset, width; /* of the box, as parts of the whole drawing */
    int colour;           /* of broad lines */
} Box;

static BreitStroke *stroke(const Box *box, BreitStrokeKind kind, double x0, double y0, double x1,
                           double y1, const char *label)
{
    return breit_figure_add_stroke(box->figure, kind, box->offset + box->width * x0, y0,
                                   box->offset + box->width * x1, y1, label);
}

static void draw_line(const Box *box, const Particle *particle, double x0, double y0, double x1,
                      double y1, const char *label)
{
    BreitStroke *line = stroke(box, particle->kind, x0, y0, x1, y1, label);
    line->broad = particle->broad;
    if (particle->broad)
        line->colour = box->colour;
}

static void draw_triangle(const Box *box, const char *lepton, const Particle *sides,
                          const Particle *base)
{
    draw_line(box, sides, LEFT, BASE, 0.5, APEX, sides->label);
    draw_line(box, sides, 0.5, APEX, RIGHT, BASE, sides->label);
    draw_line(box, base, LEFT, BASE, RIGHT, BASE, NULL);
    stroke(box, BREIT_STROKE_LABEL, 0.5, BASE - 0.12, 0, 0, base->label)->colour =
        base->broad ? box->colour : BREIT_COLOUR_INK;
    stroke(box, BREIT_STROKE_FERMION, 0.03, BASE - 0.14, LEFT, BASE, lepton);
    stroke(box, BREIT_STROKE_FERMION, RIGHT, BASE, 0.97, BASE - 0.14, lepton);
    stroke(box, BREIT_STROKE_WAVY, 0.5, 0.98, 0.5, APEX, "$\\gamma$");
    stroke(box, BREIT_STROKE_VERTEX, LEFT, BASE, 0, 0, NULL);
    stroke(box, BREIT_STROKE_VERTEX, RIGHT, BASE, 0, 0, NULL);
    stroke(box, BREIT_STROKE_VERTEX, 0.5, APEX, 0, 0, NULL);
}

/* "$X^0$", "$F^{--}$", "$\phi^{-0.667}$" */
static char *with_charge(const char *symbol, double charge)
{
    static const char *const signs[] = {"--", "-", "0", "+", "++"};
    if (fabs(charge) <= 2 && charge == round(charge))
        return g_strdup_printf("$%s^{%s}$", symbol, signs[(int)charge + 2]);
    g_autofree char *number = breit_markup_number(charge, 3);
    return g_strdup_printf("$%s^{%s%s}$", symbol, charge > 0 ? "+" : "", number);
}

static void describe_width(const BreitLine *line, const char *symbol, GPtrArray *parts)
{
    if (breit_line_is_narrow(line))
        return;
    g_autofree char *ratio = g_strdup_printf("\\Gamma_%s/M_%s", symbol, symbol);
    g_ptr_array_add(parts,
                    line->measured
                        ? g_strdup_printf("$%s$: %s", symbol, _("measured spectrum"))
                        : breit_label_number(ratio, breit_line_total_width(line) / line->mass));
}

static void describe_widths(BreitFigure *figure, const BreitLoop *loop, const char *boson)
{
    g_autoptr(GPtrArray) parts = g_ptr_array_new_with_free_func(g_free);
    describe_width(&loop->boson, boson, parts);
    describe_width(&loop->fermion, "F", parts);
    if (loop->has_goldstone && loop->boson.spin == BREIT_SPIN_ONE)
        describe_width(&loop->goldstone, "G", parts);
    g_ptr_array_add(parts, NULL);
    g_autofree char *widths = g_strjoinv(",  ", (char **)parts->pdata);
    g_autofree char *text = *widths ? g_strdup_printf(_("Shaded lines are broad: %s"), widths)
                                    : g_strdup(_("All lines are narrow"));
    breit_figure_set_parameters(figure, text);
}

void breit_draw_diagram(BreitPlotJob *job)
{
    BreitLoop loop;
    g_autoptr(GError) error = NULL;
    if (!breit_scene_get_loop(job->scene, &loop, &error)) {
        breit_job_report(job, error);
        return;
    }

    gboolean vector = loop.boson.spin == BREIT_SPIN_ONE;
    const char *boson_symbol = vector ? "X" : "\\phi";
    double boson_charge = -1 - loop.fermion_charge;
    gboolean is_lepton = boson_charge == 0 && loop.fermion.mass == loop.lepton_mass &&
                         breit_line_is_narrow(&loop.fermion);
    g_autofree char *lepton = with_charge(breit_label_lepton(job->scene), -1);
    g_autofree char *boson_label = with_charge(boson_symbol, boson_charge);
    g_autofree char *fermion_label =
        is_lepton ? g_strdup(lepton) : with_charge("F", loop.fermion_charge);
    Particle fermion = {BREIT_STROKE_FERMION, !breit_line_is_narrow(&loop.fermion), fermion_label};
    Particle boson = {vector ? BREIT_STROKE_WAVY : BREIT_STROKE_DASHED,
                      !breit_line_is_narrow(&loop.boson), boson_label};

    int count = (loop.fermion_charge != 0) + (boson_charge != 0);
    Box box = {job->figure, 0, 1.0 / count, breit_job_case(job, 0)->colour};
    job->figure->drawing_aspect = DIAGRAM_ASPECT * count;
    if (loop.fermion_charge != 0) {
        draw_triangle(&box, lepton, &fermion, &boson);
        box.offset += box.width;
    }
    if (boson_charge != 0)
        draw_triangle(&box, lepton, &boson, &fermion);
    describe_widths(job->figure, &loop, boson_symbol);
}
