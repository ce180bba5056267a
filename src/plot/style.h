/* How figures look, apart from what they show. */
#pragma once

#include <glib.h>

typedef enum {
    BREIT_THEME_LIGHT,
    BREIT_THEME_DARK,
    BREIT_THEME_TRANSPARENT, /* dark ink on no background */
} BreitTheme;

/* All zero is the usual look. */
typedef struct {
    BreitTheme theme;
    /* Of the axis labels, in the surface's units (points in a file); 0 follows the figure's size.
     * Type that would leave no room for the curves is made smaller. */
    double type_size;
    double type_scale;  /* multiplies the type size, as for the back row; 0 means 1 */
    double line_weight; /* multiplies the curves' widths, which follow the type; 0 means 1 */
    gboolean hide_title;
    gboolean hide_legend;
    gboolean hide_parameters;
    gboolean omit_hidden; /* hidden series lose their legend entries, as on every sheet */
} BreitPlotStyle;

/* The type size of a figure of this size. */
double breit_style_type_size(const BreitPlotStyle *style, double width, double height);
