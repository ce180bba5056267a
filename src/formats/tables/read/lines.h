/* Walking through text line by line, and cutting a line into cells. */
#pragma once

#include <glib.h>

/* A stretch of the text, without its line end. Begin with {.next = text}. */
typedef struct {
    const char *start, *end;
    const char *next;
    guint number;
    guint extra; /* further lines that belong to it, inside a quoted cell */
} BreitTextLine;

/* Moves on to the next line; FALSE at the end of the text. */
gboolean breit_text_line_next(BreitTextLine *line);

/* The same, but a quoted cell may hold a few line breaks. */
gboolean breit_text_line_next_record(BreitTextLine *line);

/* Where the line's text begins after white space; its end if it has none. */
const char *breit_text_line_content(const BreitTextLine *line);

/* The line's stripped text after `prefix`, or NULL if it does not begin so. Free the result. */
char *breit_text_line_after(const BreitTextLine *line, const char *prefix);

/* Reusable room for the cells of a line. */
typedef struct {
    GString *buffer;
    GPtrArray *cells; /* stripped and unquoted; they point into the buffer */
} BreitCells;

BreitCells breit_cells_new(void);
void breit_cells_clear(BreitCells *cells);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(BreitCells, breit_cells_clear)

/* A space as the delimiter means any run of white space. Stops one past the limit on columns. */
void breit_cells_split(BreitCells *cells, const char *start, const char *end, char delimiter);
