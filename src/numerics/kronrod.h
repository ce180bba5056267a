#pragma once

#define BREIT_PANEL_NODES 21

/* The 21-point Gauss–Kronrod rule on [−1, 1]. */
typedef struct {
    double node[BREIT_PANEL_NODES]; /* ascending */
    double weight[BREIT_PANEL_NODES];
    double check[BREIT_PANEL_NODES];     /* 1 − (the 10-point Gauss weight)/weight */
    double odd_check[BREIT_PANEL_NODES]; /* like `check`, but for the polynomial term below */
    double barycentric[BREIT_PANEL_NODES];
} BreitKronrod;

const BreitKronrod *breit_kronrod(void);

/* basis[i] = the polynomial through the nodes that is 1 at node i and 0 at the others, at x. */
void breit_kronrod_lagrange(double x, double basis[BREIT_PANEL_NODES]);

/* The Gauss–Legendre rule on [−1, 1] of 2, 4 or 12 points: the smallest with at least `count`. */
typedef struct {
    int count;
    double node[12];
    double weight[12];
} BreitGauss;

const BreitGauss *breit_gauss(int count);
