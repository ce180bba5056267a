/* Typeset material: shaped glyphs and rules. Lengths are in ems from the left end of the baseline,
 * with y downwards. A box stays on the thread that made it. Private to plot/. */
#pragma once

#include "plot/text/markup-tree.h"

#include <cairo.h>

typedef struct {
    GArray *runs, *rules;
    double width;
    double left, right, ascent, descent; /* of the ink; they include the origin */
    double overhang;                     /* how far the last letter leans beyond the width */
    double foot;                         /* the least x of a single run's ink, even if positive */
    double lift;                         /* how far a single run's ink lies above the baseline */
} BreitBox;

BreitBox *breit_box_new(void);
BreitBox *breit_box_new_glyphs(const char *text, BreitFace face);
/* Lays out a parsed label by TeX's rules. */
BreitBox *breit_box_new_typeset(const BreitNode *node);
void breit_box_free(BreitBox *box);

/* These two leave the width as it is. */
void breit_box_add(BreitBox *box, const BreitBox *part, double x, double y, double scale);
void breit_box_add_rule(BreitBox *box, double x, double y, double width, double height);

/* Both draw with one em as the unit: as text that a PDF reader can select, or as outlines. */
void breit_box_show(const BreitBox *box, cairo_t *cr);
void breit_box_fill(const BreitBox *box, cairo_t *cr);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(BreitBox, breit_box_free)
