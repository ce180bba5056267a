#include "app/export/settings.h"

#include "figures/export/export.h"
#include "formats/file-write.h"

#define DEFAULT_STEPS 21
#define DEFAULT_FRAME_RATE 10

static char *get_path(void)
{
    return g_build_filename(g_get_user_config_dir(), "breit", "export.ini", NULL);
}

static void write_style(GKeyFile *file, const BreitScene *scene)
{
    const BreitKey *key;

    for (guint i = 0; (key = breit_key_at(BREIT_GROUP_STYLE, i)); i++) {
        g_autofree char *path = g_strconcat("style.", key->name, NULL);
        g_autofree char *text = breit_scene_get_text(scene, path);
        if (breit_scene_is_set(scene, path))
            g_key_file_set_string(file, "style", key->name, text);
    }
}

static void read_style(GKeyFile *file, BreitScene *scene)
{
    const BreitKey *key;

    breit_scene_remove_group(scene, "style");
    for (guint i = 0; (key = breit_key_at(BREIT_GROUP_STYLE, i)); i++) {
        g_autofree char *path = g_strconcat("style.", key->name, NULL);
        g_autofree char *text = g_key_file_get_string(file, "style", key->name, NULL);
        if (text)
            breit_scene_set_text(scene, path, text, NULL);
    }
}

/* Empty for a scene without a style. */
static char *describe_style(const BreitScene *scene)
{
    g_autoptr(GKeyFile) file = g_key_file_new();

    write_style(file, scene);
    return g_key_file_to_data(file, NULL, NULL);
}

static gboolean get_flag(GKeyFile *file, const char *group, const char *key, gboolean fallback)
{
    g_autoptr(GError) error = NULL;
    gboolean flag = g_key_file_get_boolean(file, group, key, &error);
    return error ? fallback : flag;
}

static double get_number(GKeyFile *file, const char *key, double min, double max, double fallback)
{
    double number = g_key_file_get_double(file, "sweep", key, NULL);
    return number >= min && number <= max ? number : fallback;
}

static BreitOutputFormat get_format(GKeyFile *file)
{
    g_autofree char *extension = g_key_file_get_string(file, "export", "format", NULL);
    g_autofree char *name = g_strconcat("plot.", extension, NULL);
    BreitOutputFormat format;

    return breit_output_format_from_path(name, &format, NULL) ? format : BREIT_OUTPUT_PDF;
}

BreitExportSettings *breit_export_settings_load(BreitScene *scene)
{
    g_autofree char *path = get_path();
    g_autoptr(GKeyFile) file = g_key_file_new();
    BreitExportSettings *settings = g_new(BreitExportSettings, 1);

    g_key_file_load_from_file(file, path, G_KEY_FILE_NONE, NULL);
    g_autofree char *folder = g_key_file_get_string(file, "export", "folder", NULL);
    g_autofree char *overruled = g_key_file_get_string(file, "export", "overruled-style", NULL);
    *settings = (BreitExportSettings){
        .format = get_format(file),
        .whole_view = get_flag(file, "export", "whole-view", FALSE),
        .carry_scene = get_flag(file, "export", "carry-scene", TRUE),
        .steps = (guint)get_number(file, "steps", 2, BREIT_SWEEP_MAX_STEPS, DEFAULT_STEPS),
        .frame_rate = get_number(file, "frame-rate", BREIT_MIN_FRAME_RATE, BREIT_MAX_FRAME_RATE,
                                 DEFAULT_FRAME_RATE),
        .bounce = get_flag(file, "sweep", "bounce", TRUE),
        .folder = folder ? g_filename_from_uri(folder, NULL, NULL) : NULL,
        .own_style = describe_style(scene),
    };
    if (!*settings->own_style || g_strcmp0(settings->own_style, overruled) == 0)
        read_style(file, scene);
    return settings;
}

gboolean breit_export_settings_save(const BreitExportSettings *settings, const BreitScene *scene,
                                    GError **error)
{
    g_autoptr(GKeyFile) file = g_key_file_new();
    g_autofree char *uri =
        settings->folder ? g_filename_to_uri(settings->folder, NULL, NULL) : NULL;

    g_key_file_set_string(file, "export", "format",
                          breit_output_format_extension(settings->format));
    g_key_file_set_boolean(file, "export", "whole-view", settings->whole_view);
    g_key_file_set_boolean(file, "export", "carry-scene", settings->carry_scene);
    g_key_file_set_string(file, "export", "overruled-style", settings->own_style);
    if (uri)
        g_key_file_set_string(file, "export", "folder", uri);
    g_key_file_set_uint64(file, "sweep", "steps", settings->steps);
    g_key_file_set_double(file, "sweep", "frame-rate", settings->frame_rate);
    g_key_file_set_boolean(file, "sweep", "bounce", settings->bounce);
    write_style(file, scene);

    gsize size;
    g_autofree char *text = g_key_file_to_data(file, &size, NULL);
    g_autofree char *path = get_path();
    g_autofree char *folder = g_path_get_dirname(path);
    g_mkdir_with_parents(folder, 0700);
    return breit_file_write(path, text, size, error);
}

void breit_export_settings_free(BreitExportSettings *settings)
{
    g_free(settings->folder);
    g_free(settings->own_style);
    g_free(settings);
}
