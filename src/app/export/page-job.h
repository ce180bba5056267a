/* Makes one page of an export for the screen, with the code that makes the file. */
#pragma once

#include "app/export/order.h"

#include <gtk/gtk.h>

G_BEGIN_DECLS

/* The request and, once filled in, the result. Owns all its members. */
typedef struct {
    BreitExportOrder *order;
    guint page;
    int width, height; /* the room for it, in pixels */
    GPtrArray *sheets; /* of all pages; a request brings them along if they are known */
    char *problem;     /* why a curve on those sheets is missing; or NULL */
    char *extent;      /* of a web page: its steps and its size; or NULL */

    /* One of the three. */
    GdkTexture *picture;
    char *table; /* the beginning of a CSV file */
    GError *error;
} BreitPageJob;

/* `last` is an earlier result whose sheets may serve again, or NULL. */
BreitPageJob *breit_page_job_new(const BreitExportOrder *order, const BreitPageJob *last);

/* Does the job `data`, on any thread. Returns a new reference to it. */
gpointer breit_page_job_run(gpointer data, GCancellable *cancellable);

BreitPageJob *breit_page_job_ref(BreitPageJob *job);
void breit_page_job_unref(gpointer job);

G_END_DECLS
