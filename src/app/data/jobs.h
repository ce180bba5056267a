/* The import dialog's two jobs, in the form that app/worker.h runs. */
#pragma once

#include "app/data/preview.h"

typedef struct {
    BreitDataFile *file;
    GError *error; /* if there is no file */
} BreitFileResult;

/* From a path to a BreitFileResult. */
gpointer breit_file_job_run(gpointer path, GCancellable *cancellable);
void breit_file_result_free(gpointer result);

/* Takes a reference to `file`. It copies `columns` and `rows`; the other strings of `keys` must be
 * static or the file's. */
gpointer breit_preview_request_new(BreitDataFile *file, const BreitMeasuredKeys *keys);
void breit_preview_request_free(gpointer request);

/* From such a request to a BreitPreview. */
gpointer breit_preview_job_run(gpointer request, GCancellable *cancellable);
