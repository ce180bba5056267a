/* Shorthand for the tests from text to a table. */
#pragma once

#include "scene/data/measured.h"
#include "support/assert-close.h"
#include "support/assert-message.h"

#define HEAD "sqrt(s) [GeV],sigma [nb],error\n"
#define BINS "sqrt(s) low [GeV],sqrt(s) high [GeV],sigma [nb],error\n"
#define X_ERRORS "sqrt(s) [GeV],dE,sigma [nb]\n"

static const BreitMeasuredKeys hvp = {.group = "hvp"};
static const BreitMeasuredKeys boson = {.group = "boson"};

static inline BreitMeasured *try_to_measure(const char *text, const BreitMeasuredKeys *keys,
                                            GError **error)
{
    g_autoptr(BreitDataFile) file = breit_data_file_parse(text, strlen(text), "data", NULL, NULL);
    g_assert_nonnull(file);
    return breit_measured_new(file, keys, error);
}

static inline BreitMeasured *measure(const char *text, const BreitMeasuredKeys *keys)
{
    g_autoptr(GError) error = NULL;
    BreitMeasured *measured = try_to_measure(text, keys, &error);
    g_assert_no_error(error);
    return measured;
}

static inline void assert_refused(const char *text, const BreitMeasuredKeys *keys, const char *part)
{
    g_autoptr(GError) error = NULL;
    g_assert_null(try_to_measure(text, keys, &error));
    assert_message(error, part);
}

static inline void assert_noted(const BreitMeasured *measured, const char *part)
{
    g_autofree char *notes = g_strjoinv("\n", measured->notes);
    assert_contains(notes, part);
}
