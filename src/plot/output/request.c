#include "plot/output/request.h"

#include <math.h>

GQuark breit_output_error_quark(void)
{
    return g_quark_from_static_string("breit-output-error");
}

const BreitPageSize *breit_page_size_find(const char *name)
{
    /* The slides are 1920 × 1080 and 1440 × 1080 pixels; the column is Physical Review's 8.6 cm. */
    static const BreitPageSize sizes[] = {
        {"16:9", 960, 540, 24, 144},
        {"4:3", 720, 540, 22, 144},
        {"column", 243, 189, 9, 600},
    };
    for (size_t i = 0; i < G_N_ELEMENTS(sizes); i++) {
        if (g_ascii_strcasecmp(sizes[i].name, name) == 0)
            return &sizes[i];
    }
    return NULL;
}

double breit_output_dpi(const BreitOutput *output)
{
    return output->dpi != 0 ? output->dpi : 144;
}

static double pixels_of(const BreitOutput *output, double points)
{
    return round(points * breit_output_dpi(output) / 72);
}

void breit_output_get_pixels(const BreitOutput *output, int *width, int *height)
{
    *width = (int)fmin(fmax(pixels_of(output, output->width), 0), G_MAXINT);
    *height = (int)fmin(fmax(pixels_of(output, output->height), 0), G_MAXINT);
}
