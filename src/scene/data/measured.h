/* From a data file and a scene's keys to a table that src/physics can integrate. */
#pragma once

#include "physics/measured/table.h"
#include "scene/data/data-keys.h"

/* Immutable and reference-counted, so any thread may read it. */
typedef struct BreitMeasured {
    BreitTable table; /* sorted, in GeV and nb; its arrays live as long as this struct */
    char *name;       /* the file's name without its folder: plain text */
    gsize rows;       /* in the file's table */
    gsize left_out;   /* rows without an energy or a value */
    gsize merged;     /* rows averaged into another at the same energy */
    GStrv notes;      /* whole sentences to show as warnings, naming the file; never NULL */
} BreitMeasured;

/* Reads the file, unless it was read with these keys before and has not changed since: then this
 * costs one stat(), for a refusal too. Safe on any thread. A file that is gone is a
 * G_IO_ERROR_NOT_FOUND. The caller owns a reference. */
BreitMeasured *breit_measured_load(const char *path, const BreitMeasuredKeys *keys,
                                   GCancellable *cancellable, GError **error);

/* What that would return without reading, or NULL. The caller owns a reference. */
BreitMeasured *breit_measured_recall(const char *path, const BreitMeasuredKeys *keys);

/* The refusal that it would give without reading, or NULL. The caller frees it. */
GError *breit_measured_recall_refusal(const char *path, const BreitMeasuredKeys *keys);

/* From a file that is parsed already, without the cache. */
BreitMeasured *breit_measured_new(const BreitDataFile *file, const BreitMeasuredKeys *keys,
                                  GError **error);

/* What a result from these data lacks, as a translated sentence that is also among the notes; NULL
 * for all but |F_π|². */
const char *breit_measured_caveat(const BreitMeasured *measured);

BreitMeasured *breit_measured_ref(BreitMeasured *measured);
void breit_measured_unref(BreitMeasured *measured);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(BreitMeasured, breit_measured_unref)
