#include "app/data/jobs.h"

typedef struct {
    BreitDataFile *file;
    BreitMeasuredKeys keys;
} PreviewRequest;

gpointer breit_file_job_run(gpointer path, GCancellable *cancellable)
{
    BreitFileResult *result = g_new0(BreitFileResult, 1);
    result->file = breit_data_file_read(path, cancellable, &result->error);
    return result;
}

void breit_file_result_free(gpointer result)
{
    BreitFileResult *read = result;
    g_clear_pointer(&read->file, breit_data_file_unref);
    g_clear_error(&read->error);
    g_free(read);
}

gpointer breit_preview_request_new(BreitDataFile *file, const BreitMeasuredKeys *keys)
{
    PreviewRequest request = {breit_data_file_ref(file), *keys};
    return g_memdup2(&request, sizeof request);
}

void breit_preview_request_free(gpointer request)
{
    breit_data_file_unref(((PreviewRequest *)request)->file);
    g_free(request);
}

gpointer breit_preview_job_run(gpointer request, G_GNUC_UNUSED GCancellable *cancellable)
{
    const PreviewRequest *wanted = request;
    return breit_preview_new(wanted->file, &wanted->keys);
}
