#pragma once

#include <glib.h>

typedef void (*BreitParallelFunc)(size_t index, gpointer data);

/*
 * Calls func(0, data) … func(count − 1, data), each once and in no fixed order, on up to
 * `threads` threads, the caller's among them; 0 means one for each core that the process may use.
 * Returns when all calls have. A call from inside `func` runs on the calling thread alone.
 */
void breit_parallel_for(size_t count, unsigned threads, BreitParallelFunc func, gpointer data);
