#pragma once

#include "physics/measured/table.h"

/* A table as straight pieces: a bin, or the line between two points. For use within physics/. */
typedef struct {
    double low, high; /* in the table's x */
    double y_low, y_high;
} BreitPiece;

double breit_table_x(const BreitTable *table, double s);

/* What turns y into a density in s: 1, or dm/ds for a mass spectrum. */
double breit_table_density(const BreitTable *table, double x);

size_t breit_table_piece_count(const BreitTable *table);
BreitPiece breit_table_piece(const BreitTable *table, size_t index);

/* The first piece that ends above x, or else the last. */
size_t breit_table_find_piece(const BreitTable *table, double x);

/* The piece's straight line at x, inside the piece or not. */
double breit_piece_value(const BreitPiece *piece, double x);

/* areas[i] = ∫y ds up to s[i], in closed form. s ascends. */
void breit_table_running_area(const BreitTable *table, size_t count, const double *s,
                              double *areas);
