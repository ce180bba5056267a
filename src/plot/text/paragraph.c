#include "plot/text/paragraph.h"

#include "plot/text/label.h"

BreitXy breit_paragraph_draw(const char *markup, double size, double max_width, BreitTheme theme,
                             cairo_t *cr)
{
    g_autoptr(BreitLabel) label =
        breit_label_new(markup, &(BreitLabelFormat){.size = size, .max_width = max_width});

    breit_label_place(label, 0, 0, 0, 0);
    if (cr != NULL) {
        BreitPainter painter = breit_painter_new(cr, theme);
        breit_label_draw(label, &painter);
    }
    return (BreitXy){label->rect.width, label->rect.height};
}
