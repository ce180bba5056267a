#include "formats/tables/read/yaml-stream.h"

#include <glib/gi18n.h>
#include <string.h>
#include <yaml.h>

enum {
    LONGEST_KEY = 32,             /* longer keys are cut: none that matters is so long */
    FREE_REPEATS = 100000,        /* events that aliases may repeat, besides two a byte */
    MOST_KEPT_EVENTS = 4000000,   /* under anchors */
    BYTES_OF_TEXT_PER_EVENT = 16, /* a long scalar counts as several events */
};

typedef struct {
    yaml_event_type_t type;
    const char *text; /* of a scalar */
} Event;

/* The events of an anchored node in the log. */
typedef struct {
    guint start, end;
} Span;

typedef struct {
    char *name;
    guint start;
    int depth;
} OpenAnchor;

struct BreitYaml {
    BreitReader *reader;
    yaml_parser_t parser;
    yaml_event_t parsed;
    Event event;
    int depth; /* collections open after this event */
    GArray *log;
    GStringChunk *texts;
    GHashTable *anchors; /* name → Span */
    GArray *open;        /* of OpenAnchor, innermost last */
    Span replay;
    gsize allowance;
};

static void clear_anchor(gpointer anchor)
{
    g_free(((OpenAnchor *)anchor)->name);
}

BreitYaml *breit_yaml_new(BreitReader *reader)
{
    BreitYaml *yaml = g_new0(BreitYaml, 1);
    gsize length = strlen(reader->text);
    yaml->reader = reader;
    yaml->log = g_array_new(FALSE, FALSE, sizeof(Event));
    yaml->texts = g_string_chunk_new(4096);
    yaml->anchors = g_hash_table_new_full(g_str_hash, g_str_equal, g_free, g_free);
    yaml->open = g_array_new(FALSE, FALSE, sizeof(OpenAnchor));
    g_array_set_clear_func(yaml->open, clear_anchor);
    yaml->allowance = FREE_REPEATS + 2 * length;
    yaml_parser_initialize(&yaml->parser);
    yaml_parser_set_input_string(&yaml->parser, (const guchar *)reader->text, length);
    return yaml;
}

void breit_yaml_free(BreitYaml *yaml)
{
    yaml_event_delete(&yaml->parsed);
    yaml_parser_delete(&yaml->parser);
    g_array_unref(yaml->log);
    g_string_chunk_free(yaml->texts);
    g_hash_table_unref(yaml->anchors);
    g_array_unref(yaml->open);
    g_free(yaml);
}

guint breit_yaml_line(const BreitYaml *yaml)
{
    return (guint)yaml->parsed.start_mark.line + 1;
}

static void refuse(BreitYaml *yaml, const char *message)
{
    breit_reader_blame(yaml->reader, &yaml->reader->error, breit_yaml_line(yaml), "%s", message);
}

static void refuse_repeats(BreitYaml *yaml)
{
    breit_reader_exceed(yaml->reader, breit_yaml_line(yaml),
                        _("The file's YAML anchors and aliases expand past the limit. Write the "
                          "values out."));
}

static void refuse_syntax(BreitYaml *yaml)
{
    const yaml_parser_t *parser = &yaml->parser;
    gsize line = parser->problem_mark.line + 1;
    for (gsize i = 0; parser->error == YAML_READER_ERROR && i < parser->problem_offset; i++)
        line += yaml->reader->text[i] == '\n';
    breit_reader_blame(yaml->reader, &yaml->reader->error, (guint)line,
                       _("This is not valid YAML: %s."), parser->problem ? parser->problem : "?");
}

static const yaml_char_t *anchor_of(const yaml_event_t *event)
{
    if (event->type == YAML_SCALAR_EVENT)
        return event->data.scalar.anchor;
    if (event->type == YAML_SEQUENCE_START_EVENT)
        return event->data.sequence_start.anchor;
    return event->type == YAML_MAPPING_START_EVENT ? event->data.mapping_start.anchor : NULL;
}

/* Takes the parser's next event, or for an alias, begins to replay its anchor. */
static void parse_event(BreitYaml *yaml)
{
    yaml_event_t *parsed = &yaml->parsed;
    yaml_event_delete(parsed);
    if (!yaml_parser_parse(&yaml->parser, parsed)) {
        refuse_syntax(yaml);
    } else if (parsed->type == YAML_ALIAS_EVENT) {
        const Span *span = g_hash_table_lookup(yaml->anchors, parsed->data.alias.anchor);
        if (span)
            yaml->replay = *span;
        else
            refuse(yaml, _("This YAML alias has no complete anchor before it."));
    } else {
        gboolean scalar = parsed->type == YAML_SCALAR_EVENT;
        yaml->event = (Event){parsed->type, scalar ? (char *)parsed->data.scalar.value : ""};
        if (anchor_of(parsed)) {
            OpenAnchor anchor = {g_strdup((const char *)anchor_of(parsed)), yaml->log->len,
                                 yaml->depth};
            g_array_append_val(yaml->open, anchor);
        }
    }
}

static void replay_event(BreitYaml *yaml)
{
    yaml->event = g_array_index(yaml->log, Event, yaml->replay.start++);
    gsize cost = 1 + strlen(yaml->event.text) / BYTES_OF_TEXT_PER_EVENT;
    if (cost > yaml->allowance)
        refuse_repeats(yaml);
    else
        yaml->allowance -= cost;
}

static void log_event(BreitYaml *yaml, gboolean replayed)
{
    Event kept = yaml->event;
    if (!replayed)
        kept.text = g_string_chunk_insert(yaml->texts, kept.text);
    g_array_append_val(yaml->log, kept);
    if (yaml->log->len > MOST_KEPT_EVENTS)
        refuse_repeats(yaml);

    OpenAnchor *anchor = &g_array_index(yaml->open, OpenAnchor, yaml->open->len - 1);
    if (anchor->depth == yaml->depth) {
        Span span = {anchor->start, yaml->log->len};
        g_hash_table_replace(yaml->anchors, g_steal_pointer(&anchor->name),
                             g_memdup2(&span, sizeof span));
        g_array_set_size(yaml->open, yaml->open->len - 1);
    }
}

static gboolean opens(const BreitYaml *yaml)
{
    return yaml->event.type == YAML_MAPPING_START_EVENT ||
           yaml->event.type == YAML_SEQUENCE_START_EVENT;
}

static gboolean closes(const BreitYaml *yaml)
{
    return yaml->event.type == YAML_MAPPING_END_EVENT ||
           yaml->event.type == YAML_SEQUENCE_END_EVENT;
}

static gboolean advance(BreitYaml *yaml)
{
    yaml->event = (Event){YAML_NO_EVENT, ""};
    if (!breit_reader_continue(yaml->reader))
        return FALSE;
    if (yaml->replay.start == yaml->replay.end)
        parse_event(yaml);
    gboolean replayed = yaml->replay.start < yaml->replay.end;
    if (replayed)
        replay_event(yaml);

    yaml->depth += opens(yaml) - closes(yaml);
    if (yaml->depth > BREIT_DATA_MAX_DEPTH)
        breit_reader_exceed(yaml->reader, breit_yaml_line(yaml),
                            _("The nesting is deeper than the limit of %d."), BREIT_DATA_MAX_DEPTH);
    if (yaml->open->len > 0)
        log_event(yaml, replayed);
    return !yaml->reader->error && yaml->event.type != YAML_NO_EVENT;
}

/* Skips what is left of any collections inside the one at `depth`, and moves to its next node. */
static gboolean next_child(BreitYaml *yaml, int depth)
{
    while (yaml->depth > depth)
        if (!advance(yaml))
            return FALSE;
    return advance(yaml) && yaml->depth >= depth;
}

gboolean breit_yaml_next_document(BreitYaml *yaml)
{
    while (advance(yaml))
        if (yaml->event.type == YAML_DOCUMENT_START_EVENT)
            return advance(yaml);
    return FALSE;
}

static gboolean is_scalar(const BreitYaml *yaml)
{
    return yaml->event.type == YAML_SCALAR_EVENT;
}

const char *breit_yaml_scalar(BreitYaml *yaml)
{
    if (!is_scalar(yaml))
        refuse(yaml, _("A single value belongs here, not a list or a mapping."));
    return yaml->event.text;
}

static gboolean enter(BreitYaml *yaml, yaml_event_type_t type, const char *complaint)
{
    static const char *const nothing[] = {"", "~", "null", NULL};
    if (yaml->event.type == type)
        return TRUE;
    if (!is_scalar(yaml) || !g_strv_contains(nothing, yaml->event.text))
        refuse(yaml, complaint);
    return FALSE;
}

void breit_yaml_each_item(BreitYaml *yaml, BreitYamlVisit visit, gpointer data)
{
    int depth = yaml->depth;
    if (enter(yaml, YAML_SEQUENCE_START_EVENT, _("A list belongs here.")))
        while (next_child(yaml, depth))
            visit(yaml, "", data);
}

void breit_yaml_each_key(BreitYaml *yaml, BreitYamlVisit visit, gpointer data)
{
    int outermost = yaml->depth;
    if (!enter(yaml, YAML_MAPPING_START_EVENT, _("A mapping of keys to values belongs here.")))
        return;
    /* The keys of a mapping under "<<" count as the outer one's own. */
    for (int depth = outermost; depth >= outermost;) {
        if (!next_child(yaml, depth)) {
            depth--;
            continue;
        }
        char key[LONGEST_KEY];
        g_strlcpy(key, breit_yaml_scalar(yaml), sizeof key);
        if (!next_child(yaml, depth))
            return;
        if (!g_str_equal(key, "<<"))
            visit(yaml, key, data);
        else if (enter(yaml, YAML_MAPPING_START_EVENT, _("Only one mapping can be merged here.")))
            depth++;
    }
}
