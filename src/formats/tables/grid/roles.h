/* What a column is used for, and the words by which the key `columns` says so. */
#pragma once

#include "formats/error.h"

typedef enum {
    BREIT_ROLE_NONE,
    BREIT_ROLE_X,
    BREIT_ROLE_X_LOW,
    BREIT_ROLE_X_HIGH,
    BREIT_ROLE_X_WIDTH,
    BREIT_ROLE_X_ERROR,
    BREIT_ROLE_X_ERROR_UP,
    BREIT_ROLE_X_ERROR_DOWN,
    BREIT_ROLE_Y,
    BREIT_ROLE_ERROR,
    BREIT_ROLE_ERROR_UP,
    BREIT_ROLE_ERROR_DOWN,
    BREIT_ROLE_ERROR_RELATIVE,
    BREIT_ROLE_ERROR_PERCENT,
    BREIT_ROLE_Y_LOW, /* the ends of an error bar */
    BREIT_ROLE_Y_HIGH,
    BREIT_N_ROLES,
} BreitRole;

/* "Lower edge", translated. */
const char *breit_role_label(BreitRole role);

/* The first column from `from` and before `to` that has the role, or else `to`. */
guint breit_roles_find(const BreitRole *roles, guint from, guint to, BreitRole role);

/* Reads "-,x,y" into `count` roles; columns past the list's end get none. Free the result. */
BreitRole *breit_roles_parse(const char *text, guint count, GError **error);

/* The reverse, without the skipped columns at the end. Free the result. */
char *breit_roles_print(const BreitRole *roles, guint count);
