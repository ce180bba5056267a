/* A fuzz target checks one input and aborts on a broken promise. With -Dfuzzers=true libFuzzer
 * drives it; in every build, replay.c feeds it the cases in cases/NAME as an ordinary test. */
#pragma once

#include <glib.h>
#include <stdint.h>
#include <string.h>

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size);

/* Every refusal must be fit to show. */
static inline void check_refusal(const GError *error)
{
    g_assert_nonnull(error);
    g_assert_cmpstr(error->message, !=, "");
    g_assert_true(g_utf8_validate(error->message, -1, NULL));
}

/* The input up to its first NUL. The caller frees it. */
static inline char *input_as_string(const uint8_t *data, size_t size)
{
    return g_strndup(size > 0 ? (const char *)data : "", size);
}
