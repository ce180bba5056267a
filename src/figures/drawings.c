#include "figures/drawings.h"

#include "figures/curve-looks.h"
#include "figures/labels.h"
#include "formats/tables/data-file.h"
#include "plot/layout/fit.h"
#include "plot/text/markup.h"
#include "scene/key-names.h"

typedef struct {
    const char *name;
    const char *coordinates[5];
    gboolean is_mark; /* it runs across the whole frame */
    int kind;         /* a BreitAnnotationKind, or a mark's BreitMarkDirection */
} AnnotationType;

#define X KEY_ANNOTATION_X
#define Y KEY_ANNOTATION_Y
#define X2 KEY_ANNOTATION_X2
#define Y2 KEY_ANNOTATION_Y2

static const AnnotationType types[] = {
    {"text", {X, Y}, FALSE, BREIT_ANNOTATION_TEXT},
    {"arrow", {X, Y, X2, Y2}, FALSE, BREIT_ANNOTATION_ARROW},
    {"line", {X, Y, X2, Y2}, FALSE, BREIT_ANNOTATION_LINE},
    {"vertical-line", {X}, TRUE, BREIT_MARK_VERTICAL},
    {"horizontal-line", {Y}, TRUE, BREIT_MARK_HORIZONTAL},
    {"vertical-band", {X, X2}, TRUE, BREIT_MARK_VERTICAL},
    {"horizontal-band", {Y, Y2}, TRUE, BREIT_MARK_HORIZONTAL},
};

static const AnnotationType *type_of(const BreitScene *scene, const char *group)
{
    size_t i = G_N_ELEMENTS(types) - 1;
    while (i > 0 && !breit_scene_is(scene, PATH_IN(group, KEY_ANNOTATION_TYPE), types[i].name))
        i--;
    return &types[i];
}

const char *const *breit_annotation_coordinates(const BreitScene *scene, const char *group)
{
    return type_of(scene, group)->coordinates;
}

static gboolean is_band(const AnnotationType *type)
{
    return type->is_mark && type->coordinates[1];
}

BreitAnnotationLook breit_annotation_look(const BreitScene *scene, const char *group)
{
    const AnnotationType *type = type_of(scene, group);
    return (BreitAnnotationLook){
        breit_scene_get_colour(scene, group, is_band(type) ? BREIT_COLOUR_GREY : BREIT_COLOUR_INK),
        breit_scene_get_dash(scene, group, type->is_mark ? BREIT_DASH_DASHED : BREIT_DASH_SOLID),
        type->is_mark ? !is_band(type) : type->kind != BREIT_ANNOTATION_TEXT,
    };
}

GStrv breit_scene_list_drawings(const BreitScene *scene, const char *head, const char *plot)
{
    g_autoptr(GStrvBuilder) groups = g_strv_builder_new();
    g_auto(GStrv) names = breit_scene_list_names(scene, head);
    for (char **name = names; *name; name++) {
        BreitPath group = breit_group_join(head, *name);
        const char *on = breit_scene_get_string(scene, PATH_IN(group.text, KEY_DRAWING_PLOT));
        if (on && g_ascii_strcasecmp(on, plot) == 0)
            g_strv_builder_add(groups, group.text);
    }
    return g_strv_builder_end(groups);
}

/* As view.energy-axis names it; NULL if x is no energy of that kind. */
static const char *energy_variable(const BreitFigure *figure)
{
    if (figure->abscissa == BREIT_ABSCISSA_FIXED)
        return NULL;
    return figure->abscissa == BREIT_ABSCISSA_ROOT ? "sqrt-s" : figure->x.unit ? "s" : "s-over-m2";
}

/* From a drawing's coordinates to the figure's: x → x_factor · (x_first · x)^power. */
typedef struct {
    double x_first, power, x_factor, y_factor;
} Conversion;

static Conversion conversion_for(const BreitPlotJob *job, const char *group)
{
    const char *given = breit_scene_get_string(job->scene, PATH_IN(group, KEY_DRAWING_ENERGY_AXIS));
    const char *shown = energy_variable(job->figure);
    if (!given || !shown || g_str_equal(given, shown))
        return (Conversion){1, 1, 1, 1};

    double mass = breit_scene_get_number(job->scene, PATH_IN(job->line, KEY_LINE_MASS));
    double squared = mass > 0 ? mass * mass : 1;
    double given_unit = g_str_equal(given, "s-over-m2") ? squared : 1;
    double shown_unit = g_str_equal(shown, "s-over-m2") ? squared : 1;
    return (Conversion){
        .x_first = given_unit,
        .power = g_str_equal(given, "sqrt-s")   ? 2
                 : g_str_equal(shown, "sqrt-s") ? 0.5
                                                : 1,
        .x_factor = 1 / shown_unit,
        .y_factor = job->shows_density ? shown_unit / given_unit : 1,
    };
}

static double convert_x(Conversion conversion, double x)
{
    return conversion.x_factor * copysign(pow(fabs(conversion.x_first * x), conversion.power), x);
}

static BreitXy get_point(const BreitPlotJob *job, const char *group, const char *x, const char *y)
{
    Conversion conversion = conversion_for(job, group);
    return (BreitXy){convert_x(conversion, breit_scene_get_number(job->scene, PATH_IN(group, x))),
                     conversion.y_factor * breit_scene_get_number(job->scene, PATH_IN(group, y))};
}

static void add_annotation(BreitPlotJob *job, const char *group)
{
    const AnnotationType *type = type_of(job->scene, group);
    BreitXy from = get_point(job, group, X, Y);
    BreitXy to = get_point(job, group, X2, Y2);
    const char *text = breit_scene_get_string(job->scene, PATH_IN(group, KEY_CURVE_LABEL));
    g_autofree char *label = text && *text ? breit_label_from_user(text) : NULL;
    BreitAnnotationLook look = breit_annotation_look(job->scene, group);
    if (!type->is_mark) {
        BreitAnnotation annotation = {(BreitAnnotationKind)type->kind,
                                      (char *)group,
                                      label,
                                      from.x,
                                      from.y,
                                      to.x,
                                      to.y,
                                      look.colour,
                                      look.dash};
        breit_figure_add_annotation(job->figure, &annotation);
        return;
    }
    gboolean vertical = type->kind == BREIT_MARK_VERTICAL;
    BreitMark *mark = breit_figure_add_mark(job->figure, (BreitMarkDirection)type->kind,
                                            vertical ? from.x : from.y, label);
    if (is_band(type))
        mark->to = vertical ? to.x : to.y;
    mark->id = g_strdup(group);
    mark->colour = look.colour;
    mark->dash = look.dash;
}

static BreitCurve *read_curve(G_GNUC_UNUSED const BreitSampling *sampling, gpointer path,
                              GError **error)
{
    g_autoptr(GArray) points = breit_data_file_read_points(path, error);
    if (!points)
        return NULL;
    BreitCurve *curve = breit_curve_new(points->len);
    breit_curve_add_y_limits(curve);
    for (guint i = 0; i < points->len; i++) {
        const BreitDataPoint *point = &g_array_index(points, BreitDataPoint, i);
        curve->x[i] = point->x;
        curve->y[i] = point->y;
        curve->y_low[i] = point->y - point->error;
        curve->y_high[i] = point->y + point->error;
    }
    return curve;
}

/* The file is read again only when it has changed. */
static BreitCurve *get_file_curve(BreitPlotJob *job, const char *group, const char *path,
                                  GError **error)
{
    g_autoptr(GFile) file = g_file_new_for_path(path);
    g_autoptr(GFileInfo) info =
        g_file_query_info(file, G_FILE_ATTRIBUTE_ETAG_VALUE, G_FILE_QUERY_INFO_NONE, NULL, NULL);
    g_autofree char *variant =
        g_strjoin("\n", path, info ? g_file_info_get_etag(info) : NULL, NULL);
    BreitCurveRecipe recipe = {.name = group,
                               .scene = job->scene,
                               .variant = variant,
                               .make = read_curve,
                               .data = (gpointer)path};
    return breit_job_make_curve(job, breit_job_case(job, 0), &recipe, error);
}

static BreitCurve *convert_curve(const BreitPlotJob *job, const char *group,
                                 const BreitCurve *given, BreitSeriesKind kind)
{
    Conversion conversion = conversion_for(job, group);
    conversion.x_first *= breit_scene_get_number(job->scene, PATH_IN(group, KEY_OVERLAY_X_FACTOR));
    conversion.y_factor *= breit_scene_get_number(job->scene, PATH_IN(group, KEY_OVERLAY_Y_FACTOR));
    BreitCurve *curve = breit_curve_new(given->n + (kind == BREIT_SERIES_ENCLOSED && given->n > 0));
    gboolean has_errors = kind == BREIT_SERIES_POINTS && given->n > 0 && !isnan(given->y_low[0]);
    if (has_errors)
        breit_curve_add_y_limits(curve);
    for (size_t i = 0; i < curve->n; i++) {
        size_t row = i < given->n ? i : 0;
        curve->x[i] = convert_x(conversion, given->x[row]);
        curve->y[i] = conversion.y_factor * given->y[row];
        if (has_errors) {
            double error = fabs(conversion.y_factor * (given->y_high[row] - given->y[row]));
            curve->y_low[i] = curve->y[i] - error;
            curve->y_high[i] = curve->y[i] + error;
        }
    }
    return curve;
}

static BreitSeriesKind kind_of_overlay(const BreitScene *scene, const char *group)
{
    static const struct {
        const char *name;
        BreitSeriesKind kind;
    } kinds[] = {{"points", BREIT_SERIES_POINTS},
                 {"excluded-above", BREIT_SERIES_ABOVE},
                 {"excluded-below", BREIT_SERIES_BELOW},
                 {"excluded-inside", BREIT_SERIES_ENCLOSED}};
    for (size_t i = 0; i < G_N_ELEMENTS(kinds); i++) {
        if (breit_scene_is(scene, PATH_IN(group, KEY_OVERLAY_TYPE), kinds[i].name))
            return kinds[i].kind;
    }
    return BREIT_SERIES_LINE;
}

/* A figure is passed on to others, so it names the file without its folder. */
static void explain_unread(BreitPlotJob *job, const GError *error, const char *path,
                           const char *name)
{
    g_autoptr(GString) message = g_string_new(error->message);
    g_string_replace(message, path, name, 0);
    breit_job_explain(job, message->str);
}

/* As when the file counts in another unit than the plot. */
static gboolean is_out_of_range(const BreitFigure *figure, BreitCurve *curve)
{
    BreitRange shown = breit_fit(figure, &figure->viewport, NULL).x.range;
    BreitBounds bounds = breit_curve_x_bounds(curve);
    return curve->n > 0 && (bounds.max < shown.min || bounds.min > shown.max);
}

static void add_overlay(BreitPlotJob *job, const char *group)
{
    const char *path = breit_scene_get_string(job->scene, PATH_IN(group, KEY_OVERLAY_FILE));
    if (!path)
        return;
    g_autofree char *name = g_filename_display_basename(path);
    g_autoptr(GError) error = NULL;
    g_autoptr(BreitCurve) given = get_file_curve(job, group, path, &error);
    if (!given) {
        explain_unread(job, error, path, name);
        given = breit_curve_new(0);
    }
    BreitSeriesKind kind = kind_of_overlay(job->scene, group);
    g_autoptr(BreitCurve) curve = convert_curve(job, group, given, kind);
    g_autofree char *label = breit_markup_escape(name);
    int colour = breit_figure_free_colour(job->figure);
    BreitSeries *series = breit_figure_add_series(job->figure, kind, group, label, curve);
    series->group = g_strdup(group);
    series->colour = colour;
    series->dash = BREIT_DASH_SOLID;
    series->weight = kind == BREIT_SERIES_LINE || kind == BREIT_SERIES_POINTS ? 1 : 0.6;
    series->outside = job->figure->map.grid != NULL || job->figure->categories->len > 0;
    breit_figure_restyle(job->figure, series, job->scene);
    if (series->label && is_out_of_range(job->figure, curve)) {
        g_autofree char *own = series->label;
        series->label = g_strdup_printf(_("%s (outside the $x$ range)"), own);
    }
}

void breit_job_add_drawings(BreitPlotJob *job)
{
    g_auto(GStrv) overlays = breit_scene_list_drawings(job->scene, "overlay", job->plot->name);
    gboolean has_axes = breit_figure_has_axes(job->figure);
    for (char **group = overlays; *group && has_axes; group++)
        add_overlay(job, *group);
    g_auto(GStrv) annotations =
        breit_scene_list_drawings(job->scene, "annotation", job->plot->name);
    for (char **group = annotations; *group && (has_axes || job->figure->strokes->len > 0); group++)
        add_annotation(job, *group);
}

/* [HEAD.STEM-1], or the next number that is free. */
static char *add_group(BreitScene *scene, const char *head, const char *stem, const char *plot,
                       GError **error)
{
    g_autofree char *group = NULL;
    for (guint number = 1; !group || breit_scene_has_group(scene, group); number++) {
        g_free(group);
        group = g_strdup_printf("%s.%s-%u", head, stem, number);
    }
    if (!breit_scene_set_text(scene, PATH_IN(group, KEY_DRAWING_PLOT), plot, error))
        return NULL;
    return g_steal_pointer(&group);
}

static gboolean note_variable(BreitScene *scene, const char *group, const BreitFigure *figure,
                              GError **error)
{
    const char *variable = energy_variable(figure);
    return !variable ||
           breit_scene_set_text(scene, PATH_IN(group, KEY_DRAWING_ENERGY_AXIS), variable, error);
}

gboolean breit_scene_move_annotation(BreitScene *scene, const char *group,
                                     const BreitFigure *figure, BreitXy from, BreitXy to,
                                     GError **error)
{
    for (const char *const *key = type_of(scene, group)->coordinates; *key; key++) {
        double value = *key == X ? from.x : *key == Y ? from.y : *key == X2 ? to.x : to.y;
        if (!breit_scene_set_number(scene, PATH_IN(group, *key), value, error))
            return FALSE;
    }
    return note_variable(scene, group, figure, error);
}

char *breit_scene_add_annotation(BreitScene *scene, const char *plot, const BreitFigure *figure,
                                 const char *type, BreitXy from, BreitXy to, GError **error)
{
    g_autofree char *group = add_group(scene, "annotation", type, plot, error);
    if (!group || !breit_scene_set_text(scene, PATH_IN(group, KEY_ANNOTATION_TYPE), type, error) ||
        !breit_scene_move_annotation(scene, group, figure, from, to, error))
        return NULL;
    return g_steal_pointer(&group);
}

char *breit_scene_add_overlay(BreitScene *scene, const char *plot, const BreitFigure *figure,
                              const char *file, GError **error)
{
    g_autoptr(BreitCurve) curve = read_curve(NULL, (gpointer)file, error);
    g_autofree char *group = curve ? add_group(scene, "overlay", "file", plot, error) : NULL;
    if (!group || !breit_scene_set_text(scene, PATH_IN(group, KEY_OVERLAY_FILE), file, error) ||
        !note_variable(scene, group, figure, error))
        return NULL;
    return g_steal_pointer(&group);
}
