#include "app/canvas/afterimage.h"

#define OPACITY 0.36
#define LINGER_MS 2500
#define FADE_STEP_MS 60
#define FADE_STEP 0.05

void breit_afterimage_keep(BreitAfterimage *afterimage, BreitFigure *figure)
{
    g_clear_handle_id(&afterimage->source, g_source_remove);
    afterimage->opacity = OPACITY;
    if (afterimage->figure == NULL)
        afterimage->figure = breit_figure_ref(figure);
}

static gboolean fade(gpointer data)
{
    BreitAfterimage *afterimage = data;
    afterimage->opacity -= FADE_STEP;
    afterimage->source = 0;
    if (afterimage->opacity > 0)
        afterimage->source = g_timeout_add(FADE_STEP_MS, fade, afterimage);
    else
        breit_afterimage_clear(afterimage);
    afterimage->changed(afterimage->owner);
    return G_SOURCE_REMOVE;
}

void breit_afterimage_release(BreitAfterimage *afterimage)
{
    if (afterimage->figure != NULL && afterimage->source == 0)
        afterimage->source = g_timeout_add(LINGER_MS, fade, afterimage);
}

void breit_afterimage_clear(BreitAfterimage *afterimage)
{
    g_clear_handle_id(&afterimage->source, g_source_remove);
    g_clear_pointer(&afterimage->figure, breit_figure_unref);
}
