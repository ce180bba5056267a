#include "plot/text/text.h"

#include "plot/cache.h"
#include "plot/text/box.h"

#include <math.h>

enum {
    N_STENCILS = 3,
    MAX_STENCIL_PIXELS = 60000,
};

/* The text as a picture of its coverage. Cairo 1.16 would put each glyph on a whole pixel, which
 * spoils the spacing of small type; outlines keep it, and a stencil makes them fast. */
typedef struct {
    cairo_surface_t *surface;
    double size; /* in pixels */
    gboolean upright;
    double x, y; /* where the baseline starts on it */
} Stencil;

struct BreitText {
    char *markup;
    BreitBox *box;
    Stencil stencils[N_STENCILS];
    guint n_stencils_made;
};

static void clear_text(gpointer data)
{
    BreitText *text = data;
    g_free(text->markup);
    breit_box_free(text->box);
    for (int i = 0; i < N_STENCILS; i++)
        cairo_surface_destroy(text->stencils[i].surface);
}

void breit_text_unref(BreitText *text)
{
    g_rc_box_release_full(text, clear_text);
}

static BreitCache *get_cache(void)
{
    static GPrivate key = G_PRIVATE_INIT((GDestroyNotify)breit_cache_free);
    BreitCache *cache = g_private_get(&key);
    if (cache == NULL) {
        cache = breit_cache_new(512, (GDestroyNotify)breit_text_unref);
        g_private_set(&key, cache);
    }
    return cache;
}

BreitText *breit_text_get(const char *markup)
{
    BreitText *text = breit_cache_find(get_cache(), markup);
    if (text == NULL) {
        g_autofree char *bounded = g_strdup_printf("%.*s", BREIT_TEXT_MAX_BYTES, markup);
        g_autoptr(BreitNode) tree = breit_markup_parse(bounded);
        text = g_rc_box_new0(BreitText);
        text->box = breit_box_new_typeset(tree);
        text->markup = g_steal_pointer(&bounded);
        breit_cache_add(get_cache(), markup, text);
    }
    return g_rc_box_acquire(text);
}

BreitExtents breit_text_get_extents(const BreitText *text)
{
    const BreitBox *box = text->box;
    return (BreitExtents){fmax(box->width, box->right) - box->left, box->ascent, box->descent};
}

static void enter_text_space(const BreitText *text, cairo_t *cr, double x, double y, double size,
                             gboolean upright)
{
    cairo_matrix_t level = {size, 0, 0, size, x, y};
    cairo_matrix_t turned = {0, -size, size, 0, x, y};
    cairo_transform(cr, upright ? &turned : &level);
    cairo_translate(cr, -text->box->left, 0);
}

/* Unhinted hairlines cover a part of a pixel and look fainter than in print. c + k·c(1 − c) lifts
 * the partly covered pixels. */
static void strengthen(cairo_surface_t *surface)
{
    cairo_surface_flush(surface);
    guint8 *coverage = cairo_image_surface_get_data(surface);
    int count = cairo_image_surface_get_stride(surface) * cairo_image_surface_get_height(surface);
    for (int i = 0; i < count; i++)
        coverage[i] = (guint8)(coverage[i] + coverage[i] * (255 - coverage[i]) / 640);
    cairo_surface_mark_dirty(surface);
}

static const Stencil *get_stencil(BreitText *text, double size, gboolean upright)
{
    for (int i = 0; i < N_STENCILS; i++) {
        if (text->stencils[i].size == size && text->stencils[i].upright == upright)
            return &text->stencils[i];
    }
    BreitExtents extents = breit_text_get_extents(text);
    int length = (int)ceil(size * extents.width) + 2;
    int above = (int)ceil(size * extents.ascent) + 1;
    int across = above + (int)ceil(size * extents.descent) + 1;

    Stencil *stencil = &text->stencils[text->n_stencils_made++ % N_STENCILS];
    cairo_surface_destroy(stencil->surface);
    *stencil = (Stencil){
        .surface = cairo_image_surface_create(CAIRO_FORMAT_A8, upright ? across : length,
                                              upright ? length : across),
        .size = size,
        .upright = upright,
        .x = upright ? above : 1,
        .y = upright ? length - 1 : above,
    };
    cairo_t *cr = cairo_create(stencil->surface);
    enter_text_space(text, cr, stencil->x, stencil->y, size, upright);
    breit_box_fill(text->box, cr);
    cairo_destroy(cr);
    strengthen(stencil->surface);
    return stencil;
}

static gboolean suits_stencil(const BreitText *text, double size)
{
    BreitExtents extents = breit_text_get_extents(text);
    return (size * extents.width + 3) * (size * (extents.ascent + extents.descent) + 4) <
           MAX_STENCIL_PIXELS;
}

static void draw_box(const BreitText *text, const BreitPainter *painter)
{
    if (painter->take_text != NULL)
        painter->take_text(painter, text->markup, text->box);
    else
        (painter->pixels > 0 ? breit_box_fill : breit_box_show)(text->box, painter->cr);
}

void breit_text_draw(BreitText *text, const BreitPainter *painter, double x, double y, double size,
                     gboolean upright)
{
    cairo_t *cr = painter->cr;
    cairo_save(cr);
    if (painter->pixels > 0 && suits_stencil(text, size * painter->pixels)) {
        const Stencil *stencil = get_stencil(text, size * painter->pixels, upright);
        cairo_user_to_device(cr, &x, &y);
        cairo_identity_matrix(cr);
        cairo_mask_surface(cr, stencil->surface, round(x) - stencil->x, round(y) - stencil->y);
    } else {
        enter_text_space(text, cr, x, y, size, upright);
        draw_box(text, painter);
    }
    cairo_restore(cr);
}

void breit_text_draw_turned(const BreitText *text, const BreitPainter *painter, BreitXy middle,
                            double size, double angle)
{
    cairo_t *cr = painter->cr;
    BreitExtents extents = breit_text_get_extents(text);
    cairo_save(cr);
    cairo_translate(cr, middle.x, middle.y);
    cairo_rotate(cr, angle);
    enter_text_space(text, cr, -size * extents.width / 2,
                     size * (extents.ascent - extents.descent) / 2, size, FALSE);
    draw_box(text, painter);
    cairo_restore(cr);
}
