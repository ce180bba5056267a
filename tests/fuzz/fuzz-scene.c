/* Any bytes give a refusal, or a scene that is saved and read back unchanged. */
#include "fuzz/fuzz.h"
#include "scene/file/scene-file.h"

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    g_autoptr(GError) error = NULL;
    g_autoptr(BreitScene) scene =
        breit_scene_parse((const char *)data, size, "scene", "/scenes", NULL, &error);
    if (!scene) {
        check_refusal(error);
        return 0;
    }
    g_autofree char *text = breit_scene_to_text(scene, "/scenes");
    g_autoptr(BreitScene) again =
        breit_scene_parse(text, strlen(text), "saved", "/scenes", NULL, &error);
    g_assert_no_error(error);
    g_autofree char *text_again = breit_scene_to_text(again, "/scenes");
    g_assert_cmpstr(text, ==, text_again);
    g_assert_true(breit_scene_equal(scene, again));
    return 0;
}
