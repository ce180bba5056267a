#include "plot/layout/legend.h"

#include <glib/gi18n.h>
#include <math.h>

/* In ems of the legend's own type. */
#define KEY_WIDTH 2.1
#define KEY_GAP 0.45
#define COLUMN_GAP 1.0
#define ROW_GAP 0.14
#define PADDING 0.25
#define FRAME_GAP 0.62 /* clear of the ticks */

#define MAX_FRAME_SHARE 0.42
#define MAX_COLUMNS 8U

static void clear_entry(gpointer entry)
{
    breit_label_free(((BreitLegendEntry *)entry)->label);
}

static void add_entry(BreitLegend *legend, const BreitSeries *series, const char *markup)
{
    BreitLabelFormat format = {
        .size = legend->place.size,
        .max_width = legend->place.max_width,
        .max_lines = 3,
    };
    BreitLegendEntry entry = {.series = series, .label = breit_label_new(markup, &format)};
    g_array_append_val(legend->entries, entry);
}

/* Sets the entries down the columns, from (x, y). */
static void arrange(BreitLegend *legend, double x, double y)
{
    double em = legend->place.size;
    guint count = legend->entries->len;
    guint rows = (count + legend->place.columns - 1) / legend->place.columns;
    double left = x + PADDING * em;
    double right = left;
    double bottom = y;
    for (guint first = 0; first < count; first += rows) {
        double top = y + (PADDING - ROW_GAP / 2) * em;
        for (guint i = first; i < MIN(first + rows, count); i++) {
            BreitLegendEntry *entry = &g_array_index(legend->entries, BreitLegendEntry, i);
            double height = fmax(entry->label->rect.height, BREIT_LINE_HEIGHT * em) + ROW_GAP * em;
            double indent = (KEY_WIDTH + KEY_GAP) * em;
            entry->rect = (BreitRect){left, top, indent + entry->label->rect.width, height};
            entry->key = (BreitRect){left, top + height / 2 - 0.3 * em, KEY_WIDTH * em, 0.72 * em};
            breit_label_place(entry->label, left + indent, top + height / 2, 0, 0.5);
            right = fmax(right, breit_rect_right(entry->rect));
            top += height;
        }
        bottom = fmax(bottom, top + (PADDING - ROW_GAP / 2) * em);
        left = right + COLUMN_GAP * em;
    }
    legend->rect = (BreitRect){x, y, right + PADDING * em - x, bottom - y};
}

BreitLegend *breit_legend_new(const GPtrArray *series, BreitLegendPlace place)
{
    BreitLegend *legend = g_new0(BreitLegend, 1);
    legend->place = place;
    legend->entries = g_array_new(FALSE, FALSE, sizeof(BreitLegendEntry));
    g_array_set_clear_func(legend->entries, clear_entry);

    guint shown = series->len > place.max_entries ? place.max_entries - 1 : series->len;
    for (guint i = 0; i < shown; i++)
        add_entry(legend, series->pdata[i], ((const BreitSeries *)series->pdata[i])->label);
    if (shown < series->len) {
        /* Translators: the last entry of a legend that has no room for all its curves. */
        g_autofree char *rest = g_strdup_printf(_("and %u more"), series->len - shown);
        add_entry(legend, NULL, rest);
    }
    arrange(legend, 0, 0);
    return legend;
}

void breit_legend_free(BreitLegend *legend)
{
    if (legend == NULL)
        return;
    g_array_unref(legend->entries);
    g_free(legend);
}

static void set_columns(BreitLegend *legend, guint columns)
{
    legend->place.columns = columns;
    arrange(legend, 0, 0);
}

BreitRect breit_legend_room_inside(BreitRect frame, double size)
{
    /* A key next to a tick would look like its continuation. */
    return breit_rect_grown(frame, -1.3 * FRAME_GAP * size, -FRAME_GAP * size);
}

static BreitRect room_in(const BreitLegend *legend, BreitRect bounds)
{
    gboolean inside = legend->place.side == BREIT_LEGEND_INSIDE;
    return breit_legend_room_inside(bounds, inside ? legend->place.size : 0);
}

void breit_legend_move_into(BreitLegend *legend, BreitRect bounds)
{
    BreitRect rect = breit_rect_aligned(room_in(legend, bounds), legend->rect.width,
                                        legend->rect.height, legend->place.alignment);
    arrange(legend, rect.x, rect.y);
}

typedef struct {
    BreitRect frame;
    BreitOccupancy *occupancy;
    double max_headroom;
    double cost, headroom; /* of the best place so far */
    BreitLegendPlace place;
} Search;

/* What a rectangle covers once the curves are squeezed down to leave `headroom` free. */
static BreitCover cover_with_headroom(const Search *search, BreitRect rect, double headroom)
{
    double floor = breit_rect_bottom(search->frame);
    rect.y = floor - (floor - rect.y) / (1 - headroom);
    rect.height /= 1 - headroom;
    return breit_occupancy_cover(search->occupancy, rect);
}

static void try_alignment(Search *search, const BreitLegend *legend, BreitXy alignment, double cost)
{
    double clearance = 0.15 * legend->place.size;
    BreitRect rect = breit_rect_aligned(room_in(legend, search->frame), legend->rect.width,
                                        legend->rect.height, alignment);
    rect = breit_rect_grown(rect, clearance, clearance);
    for (int step = 0; 0.05 * step <= (alignment.y == 0 ? search->max_headroom : 0); step++) {
        double headroom = 0.05 * step;
        /* The frame shifts a little when its ticks change with the headroom. */
        BreitRect claimed = step > 0 ? breit_rect_grown(rect, 4 * clearance, clearance) : rect;
        BreitCover cover = cover_with_headroom(search, claimed, headroom);
        double total = cost + (cover.shading > 0 ? 6 + 0.3 * breit_cover_cost(cover) : 0) +
                       (step > 0 ? 4 + 45 * headroom : 0);
        if (cover.curves == 0 && total < search->cost) {
            search->cost = total;
            search->headroom = headroom;
            search->place = legend->place;
            search->place.alignment = alignment;
        }
    }
}

/* Corners come before edges, and edges before the middle. */
static void try_shape(Search *search, const BreitLegend *legend, double cost)
{
    static const struct {
        double at, cost;
    } across[] = {{1, 0}, {0, 0.1}, {0.5, 2}, {0.75, 3}, {0.25, 3}, {0.88, 3.5}, {0.12, 3.5}},
      down[] = {{0, 0}, {1, 0.4}, {0.5, 2.5}, {0.25, 3}, {0.75, 3}, {0.12, 3.5}, {0.88, 3.5}};

    BreitRect room = room_in(legend, search->frame);
    if (legend->rect.width > room.width || legend->rect.height > room.height ||
        legend->rect.width * legend->rect.height >
            MAX_FRAME_SHARE * search->frame.width * search->frame.height)
        return;
    for (size_t i = 0; i < G_N_ELEMENTS(across); i++) {
        for (size_t j = 0; j < G_N_ELEMENTS(down); j++) {
            double total = cost + across[i].cost + down[j].cost;
            if (total < search->cost)
                try_alignment(search, legend, (BreitXy){across[i].at, down[j].at}, total);
        }
    }
}

gboolean breit_legend_find_inside(const GPtrArray *series, const BreitPlane *plane,
                                  BreitOccupancy *occupancy, double *headroom,
                                  BreitLegendPlace *place)
{
    static const struct {
        double size, width, cost;
    } settings[] = {{0.9, 0.7, 0}, {0.8, 0.7, 4}, {0.8, 0.3, 9}, {0.7, 0.7, 14}};

    Search search = {
        .frame = plane->frame,
        .occupancy = occupancy,
        .max_headroom = headroom != NULL ? 0.41 : 0,
        .cost = INFINITY,
    };
    for (size_t i = 0; i < G_N_ELEMENTS(settings) && settings[i].cost < search.cost; i++) {
        BreitLegendPlace trial = {
            .side = BREIT_LEGEND_INSIDE,
            .size = settings[i].size * plane->em,
            .max_width = fmax(settings[i].width * plane->frame.width, 7 * plane->em),
            .columns = 1,
            .max_entries = G_MAXUINT,
        };
        g_autoptr(BreitLegend) legend = breit_legend_new(series, trial);
        for (guint columns = 1; columns <= MIN(series->len, MAX_COLUMNS); columns++) {
            set_columns(legend, columns);
            try_shape(&search, legend, settings[i].cost + 3.0 * (columns - 1));
        }
    }
    *place = search.place;
    if (headroom != NULL)
        *headroom = search.headroom;
    return isfinite(search.cost);
}

/* The part of `body` that is left, less for an awkward shape; 0 if the legend takes too much. */
static double share_left(const BreitLegend *legend, BreitRect body, BreitLegendSide side)
{
    double width = legend->rect.width / body.width;
    double height = legend->rect.height / body.height;
    if (side == BREIT_LEGEND_BESIDE ? width > 0.48 || height > 1 : height > 0.42 || width > 1)
        return 0;
    double left = 1 - (side == BREIT_LEGEND_BESIDE ? width : height);
    double aspect = body.width / body.height * (side == BREIT_LEGEND_BESIDE ? left : 1 / left);
    return left / (1 + 0.3 * fabs(log(aspect / 1.5)));
}

static gboolean try_outside(const GPtrArray *series, BreitRect body, BreitLegendSide wished,
                            BreitLegendPlace *place)
{
    g_autoptr(BreitLegend) legend = breit_legend_new(series, *place);
    double best = 0;
    for (guint columns = 1; columns <= MIN(legend->entries->len, MAX_COLUMNS); columns++) {
        set_columns(legend, columns);
        for (BreitLegendSide side = BREIT_LEGEND_BESIDE; side <= BREIT_LEGEND_BELOW; side++) {
            double share = share_left(legend, body, side) * (side == wished ? 100 : 1);
            if (share > best) {
                best = share;
                place->side = side;
                place->columns = columns;
                place->alignment = (BreitXy){0.5, 0};
            }
        }
    }
    return best > 0;
}

BreitLegendPlace breit_legend_find_outside(const GPtrArray *series, BreitRect body, double em,
                                           BreitLegendSide wished)
{
    static const double sizes[] = {0.85, 0.75, 0.65, 0.58};
    BreitLegendPlace place = {BREIT_LEGEND_BESIDE, em, 0, 1, series->len, {0.5, 0}};
    for (size_t i = 0; i < G_N_ELEMENTS(sizes); i++) {
        place.size = sizes[i] * em;
        place.max_width = 0.48 * body.width - (KEY_WIDTH + KEY_GAP + 2.1 * PADDING) * place.size;
        if (try_outside(series, body, wished, &place))
            return place;
    }
    while (place.max_entries > 1 && !try_outside(series, body, wished, &place))
        place.max_entries -= 1 + place.max_entries / 10;
    return place;
}
