#include "plot/text/box.h"

#include "plot/cache.h"
#include "plot/text/svg-text.h"

#include <math.h>
#include <pango/pangocairo.h>

/* Text is shaped once, at this size and unhinted, and then scaled: so it breaks and lines up alike
 * at every size and on every surface. */
#define SHAPING_SIZE 256.0
#define EMS_PER_PANGO_UNIT (1 / (SHAPING_SIZE * PANGO_SCALE))
#define TEXT_FAMILIES "STIX,STIXGeneral,STIX Two Text,Liberation Serif,DejaVu Serif,serif"
/* These cannot simply follow the others: Fontconfig takes a list that names a font for mathematics
 * as a wish for one, and would slant and thicken it in place of the true italic and bold. */
#define SYMBOL_FAMILIES "STIX,STIX Math,STIXGeneral,STIX Two Math,DejaVu Serif,serif"

typedef struct {
    PangoLayout *layout;
    double x, y, scale;
} Run;

typedef struct {
    PangoContext *context;
    PangoFont *fonts[BREIT_N_FACES]; /* of the text; loaded when first needed */
    BreitCache *layouts[BREIT_N_FACES];
} Shaper;

static void free_shaper(gpointer data)
{
    Shaper *shaper = data;
    for (int face = 0; face < BREIT_N_FACES; face++) {
        breit_cache_free(shaper->layouts[face]);
        g_clear_object(&shaper->fonts[face]);
    }
    g_object_unref(shaper->context);
    g_free(shaper);
}

static PangoContext *new_context(void)
{
    PangoContext *context = pango_font_map_create_context(pango_cairo_font_map_get_default());
    cairo_font_options_t *options = cairo_font_options_create();
    cairo_font_options_set_antialias(options, CAIRO_ANTIALIAS_GRAY);
    cairo_font_options_set_hint_style(options, CAIRO_HINT_STYLE_NONE);
    cairo_font_options_set_hint_metrics(options, CAIRO_HINT_METRICS_OFF);
    pango_cairo_context_set_font_options(context, options);
    cairo_font_options_destroy(options);
    pango_context_set_round_glyph_positions(context, FALSE);
    pango_context_set_language(context, pango_language_from_string("en"));
    return context;
}

static Shaper *get_shaper(void)
{
    static GPrivate key = G_PRIVATE_INIT(free_shaper);
    Shaper *shaper = g_private_get(&key);
    if (shaper == NULL) {
        shaper = g_new0(Shaper, 1);
        shaper->context = new_context();
        for (int face = 0; face < BREIT_N_FACES; face++)
            shaper->layouts[face] = breit_cache_new(256, g_object_unref);
        g_private_set(&key, shaper);
    }
    return shaper;
}

static PangoFontDescription *describe_font(const char *families, BreitFace face)
{
    PangoFontDescription *font = pango_font_description_new();
    gboolean italic = face == BREIT_FACE_ITALIC || face == BREIT_FACE_BOLD_ITALIC;
    gboolean bold = face == BREIT_FACE_BOLD || face == BREIT_FACE_BOLD_ITALIC;
    pango_font_description_set_family_static(font, families);
    pango_font_description_set_absolute_size(font, SHAPING_SIZE * PANGO_SCALE);
    pango_font_description_set_style(font, italic ? PANGO_STYLE_ITALIC : PANGO_STYLE_NORMAL);
    pango_font_description_set_weight(font, bold ? PANGO_WEIGHT_BOLD : PANGO_WEIGHT_NORMAL);
    return font;
}

/* Sets what the text font lacks in the symbols' font of the same family. */
static void mark_symbols(PangoAttrList *attributes, const char *text, PangoFont *text_font)
{
    g_autoptr(PangoFontDescription) symbols = describe_font(SYMBOL_FAMILIES, BREIT_FACE_ROMAN);
    for (const char *at = text; *at != '\0' && text_font != NULL; at = g_utf8_next_char(at)) {
        if (pango_font_has_char(text_font, g_utf8_get_char(at)))
            continue;
        PangoAttribute *attribute = pango_attr_font_desc_new(symbols);
        attribute->start_index = (guint)(at - text);
        attribute->end_index = (guint)(g_utf8_next_char(at) - text);
        pango_attr_list_change(attributes, attribute);
    }
}

static PangoLayout *shape(const char *text, BreitFace face)
{
    Shaper *shaper = get_shaper();
    PangoLayout *layout = breit_cache_find(shaper->layouts[face], text);
    if (layout != NULL)
        return g_object_ref(layout);

    g_autoptr(PangoFontDescription) font = describe_font(TEXT_FAMILIES, face);
    if (shaper->fonts[face] == NULL)
        shaper->fonts[face] = pango_context_load_font(shaper->context, font);
    layout = pango_layout_new(shaper->context);
    pango_layout_set_font_description(layout, font);
    pango_layout_set_single_paragraph_mode(layout, TRUE);
    /* Cairo writes a ligature into a PDF as a character of its own, which a search would miss. */
    PangoAttrList *attributes = pango_attr_list_new();
    pango_attr_list_insert(attributes, pango_attr_font_features_new("liga=0"));
    mark_symbols(attributes, text, shaper->fonts[face]);
    pango_layout_set_attributes(layout, attributes);
    pango_attr_list_unref(attributes);
    pango_layout_set_text(layout, text, -1);
    breit_cache_add(shaper->layouts[face], text, g_object_ref(layout));
    return layout;
}

static void clear_run(gpointer run)
{
    g_object_unref(((Run *)run)->layout);
}

BreitBox *breit_box_new(void)
{
    BreitBox *box = g_new0(BreitBox, 1);
    box->runs = g_array_new(FALSE, FALSE, sizeof(Run));
    g_array_set_clear_func(box->runs, clear_run);
    box->rules = g_array_new(FALSE, FALSE, sizeof(cairo_rectangle_t));
    return box;
}

void breit_box_free(BreitBox *box)
{
    g_array_unref(box->runs);
    g_array_unref(box->rules);
    g_free(box);
}

static void cover(BreitBox *box, double left, double top, double right, double bottom)
{
    box->left = fmin(box->left, left);
    box->right = fmax(box->right, right);
    box->ascent = fmax(box->ascent, -top);
    box->descent = fmax(box->descent, bottom);
}

BreitBox *breit_box_new_glyphs(const char *text, BreitFace face)
{
    BreitBox *box = breit_box_new();
    Run run = {.layout = shape(text, face), .scale = 1};
    g_array_append_val(box->runs, run);

    PangoRectangle ink;
    PangoRectangle logical;
    pango_layout_line_get_extents(pango_layout_get_line_readonly(run.layout, 0), &ink, &logical);
    box->width = logical.width * EMS_PER_PANGO_UNIT;
    box->foot = ink.x * EMS_PER_PANGO_UNIT;
    box->lift = -(ink.y + ink.height) * EMS_PER_PANGO_UNIT;
    cover(box, box->foot, ink.y * EMS_PER_PANGO_UNIT, (ink.x + ink.width) * EMS_PER_PANGO_UNIT,
          -box->lift);
    box->overhang = fmax(0, box->right - box->width);
    return box;
}

void breit_box_add_rule(BreitBox *box, double x, double y, double width, double height)
{
    cairo_rectangle_t rule = {x, y, width, height};
    g_array_append_val(box->rules, rule);
    cover(box, x, y, x + width, y + height);
}

void breit_box_add(BreitBox *box, const BreitBox *part, double x, double y, double scale)
{
    for (guint i = 0; i < part->runs->len; i++) {
        const Run *run = &g_array_index(part->runs, Run, i);
        Run moved = {g_object_ref(run->layout), x + scale * run->x, y + scale * run->y,
                     scale * run->scale};
        g_array_append_val(box->runs, moved);
    }
    for (guint i = 0; i < part->rules->len; i++) {
        const cairo_rectangle_t *rule = &g_array_index(part->rules, cairo_rectangle_t, i);
        breit_box_add_rule(box, x + scale * rule->x, y + scale * rule->y, scale * rule->width,
                           scale * rule->height);
    }
    cover(box, x + scale * part->left, y - scale * part->ascent, x + scale * part->right,
          y + scale * part->descent);
}

static void draw_runs(const BreitBox *box, cairo_t *cr,
                      void (*draw_line)(cairo_t *, PangoLayoutLine *))
{
    cairo_matrix_t ems;
    cairo_get_matrix(cr, &ems);
    cairo_new_path(cr);
    for (guint i = 0; i < box->runs->len; i++) {
        const Run *run = &g_array_index(box->runs, Run, i);
        cairo_translate(cr, run->x, run->y);
        cairo_scale(cr, run->scale / SHAPING_SIZE, run->scale / SHAPING_SIZE);
        cairo_move_to(cr, 0, 0);
        draw_line(cr, pango_layout_get_line_readonly(run->layout, 0));
        cairo_set_matrix(cr, &ems);
    }
    cairo_fill(cr);
}

static void draw_rules(const BreitBox *box, cairo_t *cr)
{
    cairo_new_path(cr);
    for (guint i = 0; i < box->rules->len; i++) {
        const cairo_rectangle_t *rule = &g_array_index(box->rules, cairo_rectangle_t, i);
        cairo_rectangle(cr, rule->x, rule->y, rule->width, rule->height);
    }
    cairo_fill(cr);
}

void breit_box_show(const BreitBox *box, cairo_t *cr)
{
    if (breit_svg_text_begin(cr)) {
        for (guint i = 0; i < box->runs->len; i++) {
            const Run *run = &g_array_index(box->runs, Run, i);
            breit_svg_text_add(cr, run->layout, run->x, run->y, run->scale);
        }
        breit_svg_text_end(cr);
    } else {
        draw_runs(box, cr, pango_cairo_show_layout_line);
    }
    draw_rules(box, cr);
}

void breit_box_fill(const BreitBox *box, cairo_t *cr)
{
    draw_runs(box, cr, pango_cairo_layout_line_path);
    draw_rules(box, cr);
}
