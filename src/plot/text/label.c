#include "plot/text/label.h"

#include "plot/text/text.h"

#include <math.h>
#include <string.h>

#define ASCENT 0.9
#define DESCENT (BREIT_LINE_HEIGHT - ASCENT)
#define SPACE 0.25
#define LIST_SPACE 0.45

/* Lengths here are in ems. */
typedef struct {
    BreitText *text;
    double x, baseline;
    int line;
} Word;

typedef struct {
    GArray *words;
    double max_width;
    int max_lines;
    int line;
    double x;
    gboolean cut; /* something was left out */
} Flow;

static void clear_word(gpointer word)
{
    breit_text_unref(((Word *)word)->text);
}

static double width_of(const char *markup)
{
    g_autoptr(BreitText) text = breit_text_get(markup);
    return breit_text_get_extents(text).width;
}

/* Splits at each `separator` outside mathematics; if `after` is given, only after one of those. */
static GStrv split(const char *markup, char separator, const char *after)
{
    g_autoptr(GStrvBuilder) builder = g_strv_builder_new();
    gboolean in_math = FALSE;
    const char *start = markup;
    for (const char *at = markup;; at++) {
        if (at[0] == '\\' && at[1] != '\0') {
            at++;
            continue;
        }
        in_math = in_math != (*at == '$');
        gboolean allowed = after == NULL || (at > start && strchr(after, at[-1]) != NULL);
        if (*at == '\0' || (*at == separator && !in_math && allowed)) {
            g_autofree char *piece = g_strndup(start, (gsize)(at - start));
            g_strv_builder_add(builder, g_strstrip(piece));
            start = at + 1;
        }
        if (*at == '\0')
            return g_strv_builder_end(builder);
    }
}

/* The first `count` characters, without half a command at their end, and an ellipsis. */
static char *shortened(const char *markup, glong count)
{
    const char *end = g_utf8_offset_to_pointer(markup, count);
    const char *word = end;
    while (word > markup && g_ascii_isalpha(word[-1]))
        word--;
    size_t backslashes = 0;
    while (word - backslashes > markup && *(word - backslashes - 1) == '\\')
        backslashes++;
    if (backslashes % 2 == 1)
        end = word - 1;
    while (end > markup && end[-1] == ' ')
        end--;
    return g_strdup_printf("%.*s…", (int)(end - markup), markup);
}

static char *ellipsized(const char *markup, double max_width)
{
    glong fits = 0;
    glong too_many = g_utf8_strlen(markup, -1) + 1;
    while (too_many - fits > 1) {
        glong count = (fits + too_many) / 2;
        g_autofree char *trial = shortened(markup, count);
        *(width_of(trial) <= max_width ? &fits : &too_many) = count;
    }
    return shortened(markup, fits);
}

static void put(Flow *flow, const char *markup, double space)
{
    Word word = {breit_text_get(markup), flow->x > 0 ? flow->x + space : 0, 0, flow->line};
    flow->x = word.x + breit_text_get_extents(word.text).width;
    g_array_append_val(flow->words, word);
}

/* Ends the last line with as much of `markup` as fits, dropping words to make room. */
static void put_last(Flow *flow, const char *markup, double space)
{
    while (flow->x > 0 && flow->x + space + width_of("…") > flow->max_width) {
        flow->x = fmax(0, g_array_index(flow->words, Word, flow->words->len - 1).x - space);
        g_array_set_size(flow->words, flow->words->len - 1);
        markup = "";
    }
    g_autofree char *end =
        ellipsized(markup, flow->max_width - (flow->x > 0 ? flow->x + space : 0));
    put(flow, end, space);
    flow->cut = TRUE;
}

static gboolean next_line(Flow *flow)
{
    if (flow->line + 1 >= flow->max_lines)
        return FALSE;
    flow->line++;
    flow->x = 0;
    return TRUE;
}

static void flow_word(Flow *flow, const char *markup, double space)
{
    if (flow->cut || *markup == '\0')
        return;
    double width = width_of(markup);
    gboolean has_room = flow->x == 0 || flow->x + space + width <= flow->max_width;
    if ((has_room || next_line(flow)) && width <= flow->max_width)
        put(flow, markup, space);
    else
        put_last(flow, markup, space);
}

/* A phrase stays whole if a line can hold it. That also keeps right-to-left text in order. */
static void flow_phrase(Flow *flow, const char *markup, double space)
{
    if (flow->cut || width_of(markup) <= flow->max_width) {
        flow_word(flow, markup, space);
        return;
    }
    g_auto(GStrv) words = split(markup, ' ', NULL);
    for (GStrv word = words; *word != NULL; word++)
        flow_word(flow, *word, SPACE);
}

static void flow_line(Flow *flow, const char *markup, gboolean as_list)
{
    if (!as_list) {
        flow_phrase(flow, markup, SPACE);
        return;
    }
    g_auto(GStrv) items = split(markup, ' ', ",;");
    for (GStrv item = items; *item != NULL; item++)
        flow_phrase(flow, *item, LIST_SPACE);
}

static Flow flow_text(const char *markup, const BreitLabelFormat *format, double size)
{
    Flow flow = {
        .words = g_array_new(FALSE, FALSE, sizeof(Word)),
        .max_width = format->max_width > 0 ? format->max_width / size + 1e-9 : INFINITY,
        .max_lines = format->max_lines > 0 ? format->max_lines : G_MAXINT,
    };
    g_array_set_clear_func(flow.words, clear_word);
    g_auto(GStrv) lines = split(markup, '\n', NULL);
    for (GStrv line = lines; *line != NULL && !flow.cut; line++) {
        if (line != lines && !next_line(&flow) && flow.x > 0)
            flow_line(&flow, *line, FALSE);
        else
            flow_line(&flow, *line, format->as_list);
    }
    return flow;
}

static double word_end(const Word *word)
{
    return word->x + breit_text_get_extents(word->text).width;
}

/* Gives the words their baselines and alignment, and returns the size of the whole. */
static BreitRect stack_lines(GArray *array, gboolean centred)
{
    Word *words = (Word *)(gpointer)array->data;
    BreitRect rect = {0};
    for (guint i = 0; i < array->len; i++)
        rect.width = fmax(rect.width, word_end(&words[i]));

    for (guint first = 0, end = 0; first < array->len; first = end) {
        double ascent = ASCENT;
        double descent = DESCENT;
        for (; end < array->len && words[end].line == words[first].line; end++) {
            ascent = fmax(ascent, breit_text_get_extents(words[end].text).ascent);
            descent = fmax(descent, breit_text_get_extents(words[end].text).descent);
        }
        double indent = centred ? (rect.width - word_end(&words[end - 1])) / 2 : 0;
        rect.height += first > 0 ? 0.06 : 0;
        for (guint i = first; i < end; i++) {
            words[i].x += indent;
            words[i].baseline = rect.height + ascent;
        }
        rect.height += ascent + descent;
    }
    return rect;
}

BreitLabel *breit_label_new(const char *markup, const BreitLabelFormat *format)
{
    g_autofree char *valid =
        g_utf8_make_valid(markup, (gssize)strnlen(markup, BREIT_TEXT_MAX_BYTES));
    double size = format->size;
    Flow flow = flow_text(valid, format, size);
    for (int step = 1; step <= 3 && format->min_shrink > 0 && (flow.cut || flow.line > 0); step++) {
        double smaller = format->size * (1 - (1 - format->min_shrink) * step / 3);
        Flow trial = flow_text(valid, format, smaller);
        gboolean better = flow.cut || (!trial.cut && trial.line < flow.line);
        g_array_unref(better ? flow.words : trial.words);
        if (better) {
            flow = trial;
            size = smaller;
        }
    }

    BreitRect ems = stack_lines(flow.words, format->centred);
    BreitLabel *label = g_new(BreitLabel, 1);
    *label = (BreitLabel){
        .rect.width = size * (format->upright ? ems.height : ems.width),
        .rect.height = size * (format->upright ? ems.width : ems.height),
        .size = size,
        .cut = flow.cut,
        .upright = format->upright,
        .colour = BREIT_COLOUR_INK,
        .opacity = 1,
        .words = flow.words,
    };
    return label;
}

BreitLabel *breit_label_new_line(const char *markup, double size)
{
    return breit_label_new(markup, &(BreitLabelFormat){.size = size, .max_lines = 1});
}

void breit_label_free(BreitLabel *label)
{
    if (label == NULL)
        return;
    g_array_unref(label->words);
    g_free(label);
}

void breit_label_place(BreitLabel *label, double x, double y, double along_x, double along_y)
{
    label->rect.x = x - along_x * label->rect.width;
    label->rect.y = y - along_y * label->rect.height;
}

void breit_label_draw(const BreitLabel *label, const BreitPainter *painter)
{
    const BreitRect *rect = &label->rect;
    breit_painter_set_colour(painter, label->colour, label->opacity);
    for (guint i = 0; i < label->words->len; i++) {
        const Word *word = &g_array_index(label->words, Word, i);
        double along = label->size * word->x;
        double across = label->size * word->baseline;
        double x = rect->x + (label->upright ? across : along);
        double y = rect->y + (label->upright ? rect->height - along : across);
        breit_text_draw(word->text, painter, x, y, label->size, label->upright);
    }
}
