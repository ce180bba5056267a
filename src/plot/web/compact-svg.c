#include "plot/web/compact-svg.h"

#include "plot/web/fragments.h"

#include <cairo-svg.h>
#include <math.h>
#include <string.h>

/* A shorter text takes less room than a reference to it. */
#define LEAST_SHARED 10

typedef struct {
    char *name;
    GStrv attributes, values;
} Element;

typedef struct {
    GNode *root, *open; /* of Element */
    GHashTable *by_id;
    gboolean inherit_colour;
} Document;

static const char *value_of(const GNode *node, const char *attribute)
{
    const Element *element = node->data;
    for (guint i = 0; element->attributes[i] != NULL; i++) {
        if (g_str_equal(element->attributes[i], attribute))
            return element->values[i];
    }
    return NULL;
}

static void start_element(GMarkupParseContext *context G_GNUC_UNUSED, const char *name,
                          const char **attributes, const char **values, gpointer data,
                          GError **error G_GNUC_UNUSED)
{
    Document *document = data;
    Element *element = g_new(Element, 1);
    *element = (Element){g_strdup(name), g_strdupv((GStrv)attributes), g_strdupv((GStrv)values)};
    GNode *node = g_node_new(element);
    if (document->open != NULL)
        g_node_append(document->open, node);
    else
        document->root = node;
    document->open = node;
    if (value_of(node, "id") != NULL)
        g_hash_table_insert(document->by_id, (gpointer)value_of(node, "id"), node);
}

static void end_element(GMarkupParseContext *context G_GNUC_UNUSED, const char *name G_GNUC_UNUSED,
                        gpointer data, GError **error G_GNUC_UNUSED)
{
    Document *document = data;
    document->open = document->open->parent;
}

static gboolean free_element(GNode *node, gpointer data G_GNUC_UNUSED)
{
    Element *element = node->data;
    g_free(element->name);
    g_strfreev(element->attributes);
    g_strfreev(element->values);
    g_free(element);
    return FALSE;
}

/* With a space before it only where it would run into the number before. */
static void append_number(GString *path, long value)
{
    char digits[24];
    size_t first = sizeof digits;
    for (long rest = labs(value); rest > 0 || first == sizeof digits; rest /= 10)
        digits[--first] = (char)('0' + rest % 10);
    if (value < 0 || g_ascii_isdigit(path->str[path->len - 1]))
        digits[--first] = value < 0 ? '-' : ' ';
    g_string_append_len(path, digits + first, (gssize)(sizeof digits - first));
}

/* A part of a path is rounded against its own start, so that it reads the same wherever it is. */
typedef struct {
    GString *html;
    gsize part;        /* where its text begins */
    double start[2];   /* on the surface */
    long at[2];        /* from there */
    char last_command; /* which need not be repeated; 0 before the first */
} Pen;

static void end_part(Pen *pen)
{
    if (pen->last_command != '\0' && pen->html->len - pen->part >= LEAST_SHARED) {
        g_string_insert(pen->html, (gssize)pen->part, BREIT_SHARE);
        g_string_append(pen->html, BREIT_END);
    }
    pen->last_command = '\0';
}

static void append_command(Pen *pen, char command)
{
    if (pen->last_command == '\0') {
        g_string_append_c(pen->html, 'M');
        append_number(pen->html, lround(pen->start[0]));
        append_number(pen->html, lround(pen->start[1]));
        pen->part = pen->html->len;
    }
    if (command != pen->last_command)
        g_string_append_c(pen->html, command);
    pen->last_command = command;
}

/* A line to one point, or a curve over three. */
static void append_segment(Pen *pen, const double *numbers, int count)
{
    long steps[6] = {0};
    for (int i = 0; i < count; i++)
        steps[i] = lround(numbers[i] - pen->start[i % 2]) - pen->at[i % 2];
    gboolean level = count == 2 && steps[1] == 0;
    gboolean upright = count == 2 && steps[0] == 0 && !level;
    append_command(pen, count > 2 ? 'c' : level ? 'h' : upright ? 'v' : 'l');
    for (int i = upright; i < count - level; i++)
        append_number(pen->html, steps[i]);
    pen->at[0] += steps[count - 2];
    pen->at[1] += steps[count - 1];
}

/* Cairo writes only M, L, C and Z, each with all its numbers. */
static void append_path(GString *html, const char *path)
{
    Pen pen = {.html = html};
    for (const char *at = path + strspn(path, " "); *at != '\0'; at += strspn(at, " ")) {
        char command = *at++;
        double numbers[6] = {0};
        int count = command == 'C' ? 6 : command == 'Z' ? 0 : 2;
        for (int i = 0; i < count; i++)
            numbers[i] = g_ascii_strtod(at, (char **)&at);
        if (command == 'M') {
            end_part(&pen);
            pen = (Pen){.html = html, .start = {numbers[0], numbers[1]}};
        } else if (command == 'Z') {
            append_command(&pen, 'z');
        } else {
            append_segment(&pen, numbers, count);
        }
    }
    end_part(&pen);
}

static gboolean is_identity(const char *transform)
{
    return transform == NULL || g_str_equal(transform, "matrix(1,0,0,1,0,0)") ||
           g_str_equal(transform, "matrix(1, 0, 0, 1, 0, 0)");
}

static const GNode *find_target(const Document *document, const char *reference)
{
    const char *hash = reference != NULL ? strchr(reference, '#') : NULL;
    g_autofree char *id = hash != NULL ? g_strndup(hash + 1, strcspn(hash + 1, ")")) : NULL;
    return id != NULL ? g_hash_table_lookup(document->by_id, id) : NULL;
}

/* All that says how the element looks, as opposed to where it lies. */
static void append_looks(GString *html, const GNode *node)
{
    static const char *const others[] = {"d", "id", "clip-path", "xlink:href", NULL};
    const Element *element = node->data;
    g_string_append(html, BREIT_SHARE);
    for (guint i = 0; element->attributes[i] != NULL; i++) {
        if (g_strv_contains(others, element->attributes[i]) ||
            (g_str_equal(element->attributes[i], "transform") && is_identity(element->values[i])))
            continue;
        g_string_append_c(html, ' ');
        g_string_append(html, element->attributes[i]);
        g_string_append(html, "='");
        g_string_append(html, element->values[i]);
        g_string_append_c(html, '\'');
    }
    g_string_append(html, BREIT_END);
}

// NOLINTBEGIN(misc-no-recursion): as deep as Cairo nests its groups.
static void append_element(GString *html, const Document *document, const GNode *node);

static void append_children(GString *html, const Document *document, const GNode *node)
{
    for (const GNode *child = node->children; child != NULL; child = child->next)
        append_element(html, document, child);
}

/* Named by what it holds, so that the same name means the same clip all over a page. */
static void open_clip(GString *html, const Document *document, const GNode *clip)
{
    g_autoptr(GString) shapes = g_string_new(NULL);
    append_children(shapes, document, clip);
    g_autofree char *name = g_compute_checksum_for_string(G_CHECKSUM_SHA1, shapes->str, -1);
    g_string_append_printf(html,
                           BREIT_SHARE "<clipPath id='c%.10s'>%s</clipPath>"
                                       "<g clip-path='url(#c%.10s)'>" BREIT_END,
                           name, shapes->str, name);
}

static void append_shape(GString *html, const Document *document, const GNode *node)
{
    const char *name = ((const Element *)node->data)->name;
    const char *path = value_of(node, "d");
    g_string_append(html, BREIT_SHARE "<");
    g_string_append(html, name);
    if (!document->inherit_colour)
        append_looks(html, node);
    if (path != NULL) {
        g_string_append(html, " d='");
        if (is_identity(value_of(node, "transform")))
            append_path(html, path);
        else
            g_string_append(html, path);
        g_string_append_c(html, '\'');
    }
    if (g_str_equal(name, "image"))
        g_string_append_printf(html, " href='%s'", value_of(node, "xlink:href"));
    g_string_append(html, "/>" BREIT_END);
}

static void append_element(GString *html, const Document *document, const GNode *node)
{
    const char *name = ((const Element *)node->data)->name;
    if (g_str_equal(name, "defs"))
        return;
    const GNode *clip = find_target(document, value_of(node, "clip-path"));
    const GNode *used =
        g_str_equal(name, "use") ? find_target(document, value_of(node, "xlink:href")) : NULL;
    if (clip != NULL)
        open_clip(html, document, clip);
    if (used != NULL) {
        g_string_append(html, "<g");
        append_looks(html, node);
        g_string_append_c(html, '>');
        append_element(html, document, used);
        g_string_append(html, "</g>");
    } else if (g_str_equal(name, "g")) {
        append_children(html, document, node);
    } else {
        append_shape(html, document, node);
    }
    if (clip != NULL)
        g_string_append(html, "</g>");
}
// NOLINTEND(misc-no-recursion)

static cairo_status_t append_bytes(void *string, const unsigned char *data, unsigned int length)
{
    g_string_append_len(string, (const char *)data, length);
    return CAIRO_STATUS_SUCCESS;
}

gboolean breit_compact_svg_append(GString *html, double width, double height, BreitSvgDraw draw,
                                  gconstpointer data, gboolean inherit_colour)
{
    static const GMarkupParser parser = {.start_element = start_element,
                                         .end_element = end_element};
    g_autoptr(GString) svg = g_string_new(NULL);
    cairo_surface_t *surface =
        cairo_svg_surface_create_for_stream(append_bytes, svg, width, height);
    cairo_t *cr = cairo_create(surface);
    draw(cr, data);
    gboolean drawn = cairo_status(cr) == CAIRO_STATUS_SUCCESS;
    cairo_destroy(cr);
    cairo_surface_finish(surface);
    drawn = drawn && cairo_surface_status(surface) == CAIRO_STATUS_SUCCESS;
    cairo_surface_destroy(surface);

    g_autoptr(GHashTable) by_id = g_hash_table_new(g_str_hash, g_str_equal);
    Document document = {.by_id = by_id, .inherit_colour = inherit_colour};
    g_autoptr(GMarkupParseContext) context =
        g_markup_parse_context_new(&parser, 0, &document, NULL);
    drawn = drawn && g_markup_parse_context_parse(context, svg->str, (gssize)svg->len, NULL);
    if (document.root == NULL)
        return FALSE;
    if (drawn)
        append_children(html, &document, document.root);
    g_node_traverse(document.root, G_POST_ORDER, G_TRAVERSE_ALL, -1, free_element, NULL);
    g_node_destroy(document.root);
    return drawn;
}
