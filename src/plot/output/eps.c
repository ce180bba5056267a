#include "plot/output/format.h"
#include "plot/output/surface.h"

#include <cairo-ps.h>
#include <glib/gi18n.h>

static GBytes *render(const BreitOutput *output, const BreitSheet *sheet, GError **error)
{
    g_autoptr(GString) eps = g_string_new(NULL);
    cairo_surface_t *surface =
        cairo_ps_surface_create_for_stream(breit_output_append, eps, output->width, output->height);
    cairo_ps_surface_set_eps(surface, TRUE);
    gboolean drawn = breit_output_draw_page(output, sheet, surface, error) &&
                     breit_output_finish_surface(surface, error);
    cairo_surface_destroy(surface);
    if (!drawn)
        return NULL;

    g_autofree char *date = breit_output_date();
    breit_output_replace_after(eps, "%%CreationDate: ", "\n", date);
    return g_string_free_to_bytes(g_steal_pointer(&eps));
}

static gboolean recognize(BreitSlice file)
{
    return breit_slice_starts_with(file, "%!PS");
}

const BreitFormat breit_eps_format = {
    .extension = "eps",
    .use = N_("For journals that ask for PostScript"),
    .medium = BREIT_MEDIUM_VECTORS,
    .render = render,
    .recognize = recognize,
};
