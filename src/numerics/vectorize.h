#pragma once

#include <limits.h> /* for __GLIBC__ */

/*
 * Compiles a function once for each vector width, and picks one when the program starts. The
 * choice is made before ThreadSanitizer is ready for it, so that build keeps the plain version.
 */
#if defined(__x86_64__) && defined(__GLIBC__) && !defined(__clang__) &&                            \
    !defined(__SANITIZE_THREAD__)
#define BREIT_VECTORIZED __attribute__((target_clones("avx512f", "avx2", "default")))
#else
#define BREIT_VECTORIZED
#endif
