#include "cli/export-web.h"

#include "cli/range.h"
#include "formats/text.h"
#include "scene/file/builtin.h"

#define COURSE "course"
/* A longer slider is refused with the size of its page. */
#define MAX_STEPS 1000000

static gboolean read_slider(const char *text, const BreitScene *scene, BreitSliderRequest *slider,
                            GError **error)
{
    if (strchr(text, '=') == NULL) {
        g_autofree char *path = g_utf8_make_valid(text, -1);
        slider->key = g_intern_string(breit_text_strip(path));
        return breit_key_for_path(slider->key, error) != NULL;
    }
    g_auto(BreitCliRange) range = {0};
    if (!breit_cli_range_parse(&range, text, scene, MAX_STEPS, error))
        return FALSE;
    if (range.variable.key == NULL)
        return breit_refuse_call(error, "A slider moves a key of the scene, such as boson.width.");
    if (range.steps.from == range.steps.to)
        return breit_refuse_call(error, "A slider needs two different ends.");
    *slider = (BreitSliderRequest){g_intern_string(range.variable.paths[0]),
                                   range.variable.relative, range.steps};
    return TRUE;
}

gboolean breit_cli_read_sliders(GStrv texts, const BreitScene *scene, BreitExport *request,
                                GError **error)
{
    guint count = 0;
    while (count < BREIT_WEB_MAX_SLIDERS && request->sliders[count].key != NULL)
        count++;
    for (; texts != NULL && *texts != NULL; texts++) {
        if (g_ascii_strcasecmp(*texts, "none") == 0) {
            request->without_sliders = TRUE;
        } else if (count == BREIT_WEB_MAX_SLIDERS) {
            return breit_refuse_call(error, "A page has at most %d sliders.",
                                     BREIT_WEB_MAX_SLIDERS);
        } else if (!read_slider(*texts, scene, &request->sliders[count++], error)) {
            g_prefix_error(error, "--slider: ");
            return FALSE;
        }
    }
    return TRUE;
}

gboolean breit_cli_names_site(const BreitCall *call, BreitSite *site)
{
    const char *name = call->operands[0];
    *site = (BreitSite){.assignments = (const char *const *)call->assignments};
    /* As with a built-in scene, a folder of the same name is meant only as ./NAME. */
    if (g_str_equal(name, COURSE))
        return !g_file_test(name, G_FILE_TEST_IS_REGULAR);
    site->folder = name;
    return g_file_test(name, G_FILE_TEST_IS_DIR) &&
           !g_strv_contains(breit_builtin_scene_names(), name);
}

char *breit_cli_contents_path(const char *output, GError **error)
{
    BreitOutputFormat format;
    if (g_file_test(output, G_FILE_TEST_IS_DIR) ||
        !breit_output_format_from_path(output, &format, NULL))
        return g_build_filename(output, "index.html", NULL);
    if (format == BREIT_OUTPUT_HTML)
        return g_strdup(output);
    breit_refuse_call(error, "A folder of scenes, or the course, exports only as web pages. Name "
                             "their table of contents, as in -o site/index.html.");
    return NULL;
}
