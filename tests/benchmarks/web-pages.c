/* The size and the processor time of each built-in lesson as a web page. Fails above 5 MB. */
#include "figures/export/export.h"
#include "figures/plot-settings.h"
#include "scene/file/builtin.h"

#include <stdio.h>
#include <time.h>

#define MAX_BYTES 5000000

static void note_total(guint done G_GNUC_UNUSED, guint total, gpointer positions)
{
    *(guint *)positions = total;
}

int main(int argc, char **argv)
{
    const char *const *names =
        argc > 1 ? (const char *const *)argv + 1 : breit_builtin_scene_names();
    int status = 0;
    printf("%-18s %9s %6s %8s %8s\n", "lesson", "positions", "MB", "CPU [s]", "wall [s]");
    for (; *names != NULL; names++) {
        g_autoptr(BreitScene) scene = breit_builtin_scene_load(*names, NULL, NULL);
        guint positions = 0;
        if (scene == NULL)
            return 1;
        BreitExport request = {.output = breit_scene_get_output(scene, BREIT_OUTPUT_HTML),
                               .progress = note_total,
                               .progress_data = &positions};
        clock_t cpu = clock();
        gint64 wall = g_get_monotonic_time();
        g_autoptr(GBytes) page = breit_export_to_bytes(&request, scene, NULL, NULL);
        gsize size = page != NULL ? g_bytes_get_size(page) : 0;
        printf("%-18s %9u %6.2f %8.2f %8.2f\n", *names, positions, (double)size / 1e6,
               (double)(clock() - cpu) / CLOCKS_PER_SEC,
               (double)(g_get_monotonic_time() - wall) / 1e6);
        fflush(stdout);
        status |= size == 0 || size > MAX_BYTES;
    }
    return status;
}
