/* An export on its way to the disk, as a job for a worker. */
#pragma once

#include "app/export/order.h"

G_BEGIN_DECLS

/* Owns its members. */
typedef struct {
    BreitExportOrder *order;
    char *path;
    /* Its own, not the worker's, which would drop the result: a file that was finished just as the
     * user cancelled must still be reported. */
    GCancellable *cancellable;
    int permille;  /* atomic */
    GError *error; /* to be read once the job is done */
} BreitWriting;

BreitWriting *breit_writing_new(const BreitExportOrder *order, const char *path);

/* Does the job `data`, on any thread. Returns a new reference to it. */
gpointer breit_writing_run(gpointer data, GCancellable *unused);

double breit_writing_get_fraction(BreitWriting *writing);

/* The files that it will write. Free with g_strfreev(). */
GStrv breit_writing_list_files(const BreitWriting *writing);

BreitWriting *breit_writing_ref(BreitWriting *writing);
void breit_writing_unref(gpointer writing);

G_END_DECLS
