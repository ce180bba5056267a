/* Shows that loading a data file is linear in its rows: each format at 100,000 and at a million,
 * from the file on disk to the sorted table. Each load has a process of its own, whose peak memory
 * the system reports. */
#include "scene/data/measured.h"

#include <glib/gstdio.h>
#include <stdio.h>
#include <stdlib.h>
#include <sys/resource.h>
#include <sys/wait.h>
#include <unistd.h>

enum {
    FEW = 100000,
    MANY = 1000000,
    REPEATS = 3,
};

/* The energies are shuffled, so the rows must be sorted. */
static guint energy(guint row, guint rows)
{
    return (guint)((guint64)row * 7919 % rows) + 1;
}

static void write_columns(FILE *out, guint rows)
{
    fputs("sqrt(s) [MeV];sigma [nb];error\n", out);
    for (guint i = 0; i < rows; i++)
        fprintf(out, "%u,5;%u,25;0,75\n", energy(i, rows), i % 997);
}

static void write_hepdata_csv(FILE *out, guint rows)
{
    fputs("#: name: Table 1\nW [MEV],W [MEV] LOW,W [MEV] HIGH,SIG [NB],stat +,stat -,sys +,sys -\n",
          out);
    for (guint i = 0; i < rows; i++) {
        guint e = energy(i, rows);
        fprintf(out, "%u.5,%u,%u,%u.25,0.7,-0.6,1.5%%,-1.5%%\n", e, e, e + 1, i % 997);
    }
}

static void write_hepdata_yaml(FILE *out, guint rows)
{
    fputs("dependent_variables:\n- header: {name: R}\n  values:\n", out);
    for (guint i = 0; i < rows; i++)
        fprintf(out, "  - {value: %u, errors: [{symerror: 1%%}]}\n", i % 997);
    fputs("independent_variables:\n- header: {name: W, units: MEV}\n  values:\n", out);
    for (guint i = 0; i < rows; i++)
        fprintf(out, "  - {value: %u}\n", energy(i, rows));
}

static void write_yoda(FILE *out, guint rows)
{
    fputs("BEGIN YODA_SCATTER2D_V2 /REF/A/d01\nXLabel: W [MeV]\nYLabel: R\n---\n", out);
    for (guint i = 0; i < rows; i++)
        fprintf(out, "%u.5\t5.0e-01\t5.0e-01\t%u.25\t7.5e-01\t7.5e-01\n", energy(i, rows), i % 997);
    fputs("END YODA_SCATTER2D_V2\n", out);
}

static void write_pdg(FILE *out, guint rows)
{
    for (guint i = 0; i < rows; i++) {
        guint e = energy(i, rows);
        fprintf(out, "%u %u %u %u.25 +0.7 -0.6 1.0 'A' 'B' +1.5 -1.5 ''\n", e, e, e, i % 997);
    }
}

typedef struct {
    double seconds, megabytes;
} Cost;

static Cost load_in_child(const char *path, guint rows)
{
    pid_t child = fork();
    if (child == 0) {
        BreitMeasured *measured =
            breit_measured_load(path, &(BreitMeasuredKeys){.group = "hvp"}, NULL, NULL);
        _exit(measured && measured->table.count == rows ? EXIT_SUCCESS : EXIT_FAILURE);
    }
    int status = 0;
    struct rusage usage = {0};
    if (child < 0 || wait4(child, &status, 0, &usage) != child || status != 0)
        g_error("The table of %u rows did not load", rows);
    double seconds = (double)(usage.ru_utime.tv_sec + usage.ru_stime.tv_sec) +
                     1e-6 * (double)(usage.ru_utime.tv_usec + usage.ru_stime.tv_usec);
    return (Cost){seconds, (double)usage.ru_maxrss / 1024};
}

static Cost measure(void (*write_rows)(FILE *, guint), guint rows)
{
    g_autofree char *path = NULL;
    FILE *out = fdopen(g_file_open_tmp("breit-data-XXXXXX", &path, NULL), "w");
    if (!out)
        g_error("Cannot make a temporary file");
    write_rows(out, rows);
    fclose(out);

    Cost best = load_in_child(path, rows);
    for (int i = 1; i < REPEATS; i++) {
        Cost cost = load_in_child(path, rows);
        best = cost.seconds < best.seconds ? cost : best;
    }
    g_remove(path);
    return best;
}

int main(void)
{
    static const struct {
        const char *name;
        void (*write_rows)(FILE *, guint);
    } formats[] = {
        {"plain columns", write_columns},
        {"HEPData CSV", write_hepdata_csv},
        {"HEPData YAML", write_hepdata_yaml},
        {"YODA", write_yoda},
        {"PDG", write_pdg},
    };
    printf("%-14s %18s %18s   ten times the rows cost\n", "", "100,000 rows", "1,000,000 rows");
    for (gsize i = 0; i < G_N_ELEMENTS(formats); i++) {
        Cost few = measure(formats[i].write_rows, FEW);
        Cost many = measure(formats[i].write_rows, MANY);
        printf("%-14s %7.3f s %5.0f MB %7.3f s %5.0f MB   %.1f× the CPU time, %.1f× the memory\n",
               formats[i].name, few.seconds, few.megabytes, many.seconds, many.megabytes,
               many.seconds / few.seconds, many.megabytes / few.megabytes);
    }
    return EXIT_SUCCESS;
}
