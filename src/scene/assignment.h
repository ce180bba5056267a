/* Private to src/scene: "GROUP.KEY=VALUE", as the command line gives it. */
#pragma once

#include "scene/address.h"

/* Returns the value without its quotes, which the caller frees. The shell has already marked where
 * a text ends, so a # in it starts no comment. */
char *breit_assignment_parse(const char *assignment, BreitAddress *address, GError **error);
