#include "app/data/jobs.h"

typedef struct {
    BreitDataFile *file;
    BreitMeasuredKeys keys;
    char *columns, *rows;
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
    PreviewRequest request = {breit_data_file_ref(file), *keys, g_strdup(keys->columns),
                              g_strdup(keys->rows)};
    request.keys.columns = request.columns;
    request.keys.rows = request.rows;
    return g_memdup2(&request, sizeof request);
}

void breit_preview_request_free(gpointer request)
{
    PreviewRequest *wanted = request;
    breit_data_file_unref(wanted->file);
    g_free(wanted->columns);
    g_free(wanted->rows);
    g_free(request);
}

gpointer breit_preview_job_run(gpointer request, G_GNUC_UNUSED GCancellable *cancellable)
{
    const PreviewRequest *wanted = request;
    return breit_preview_new(wanted->file, &wanted->keys);
}
