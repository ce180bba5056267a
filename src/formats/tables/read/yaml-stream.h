/* libyaml's events with aliases expanded, within limits on depth and on how much aliases may
 * repeat. No tree is built, so memory does not grow with the file. */
#pragma once

#include "formats/tables/read/reader.h"

typedef struct BreitYaml BreitYaml;

BreitYaml *breit_yaml_new(BreitReader *reader);
void breit_yaml_free(BreitYaml *yaml);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(BreitYaml, breit_yaml_free)

/* The stream always stands at the start of a node. Whatever a caller leaves of a node is skipped.
 * Failures go to reader->error, after which every node seems empty. */

/* Moves to the top node of the next document; FALSE if there is none. */
gboolean breit_yaml_next_document(BreitYaml *yaml);

guint breit_yaml_line(const BreitYaml *yaml);

/* The node's text, valid until the stream moves. A list or a mapping is refused, and gives "". */
const char *breit_yaml_scalar(BreitYaml *yaml);

/* Calls `visit` at the value of each key of a mapping, or at each item of a list with an empty key.
 * An empty scalar counts as an empty collection; any other kind of node is refused. */
typedef void (*BreitYamlVisit)(BreitYaml *yaml, const char *key, gpointer data);
void breit_yaml_each_key(BreitYaml *yaml, BreitYamlVisit visit, gpointer data);
void breit_yaml_each_item(BreitYaml *yaml, BreitYamlVisit visit, gpointer data);
