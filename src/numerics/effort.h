/* A measure of work that, unlike time, is the same in every run and on every machine. */
#pragma once

#include <stdint.h>

/* How many panels of quadrature the calling thread has laid out so far. */
uint64_t breit_panels_so_far(void);
