/* Any file gives a refusal, or the text of a scene within the limit. */
#include "fuzz/fuzz.h"
#include "plot/output/payload.h"
#include "scene/file/scene-file.h"

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    g_autoptr(GBytes) file = g_bytes_new(data, size);
    g_autoptr(GError) error = NULL;
    g_autofree char *text = breit_payload_extract(file, &error);
    if (!text) {
        check_refusal(error);
        return 0;
    }
    g_assert_true(breit_payload_is_figure(file));
    g_assert_true(g_utf8_validate(text, -1, NULL));
    g_assert_cmpuint(strlen(text), <=, BREIT_PAYLOAD_MAX_BYTES);

    g_autoptr(BreitScene) scene =
        breit_scene_parse(text, strlen(text), "figure", "/", NULL, &error);
    if (!scene)
        check_refusal(error);
    return 0;
}
