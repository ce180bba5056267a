#include "app/document.h"

static BreitScene *scene_of_mass(const char *mass)
{
    BreitScene *scene = breit_scene_new();
    g_assert_true(breit_scene_set_text(scene, "boson.mass", mass, NULL));
    return scene;
}

static BreitDocument *document_new(void)
{
    g_autoptr(BreitScene) scene = scene_of_mass("1");
    return breit_document_new(scene, (BreitOrigin){.path = "/first.breit"});
}

static void set_mass(BreitDocument *document, const char *mass)
{
    g_assert_true(breit_document_set_text(document, "boson.mass", mass, NULL));
}

static double mass_of(BreitDocument *document)
{
    return breit_scene_get_number(breit_document_get_scene(document), "boson.mass");
}

static void test_undo_and_redo(void)
{
    g_autoptr(BreitDocument) document = document_new();

    set_mass(document, "2");
    set_mass(document, "3");
    breit_document_undo(document);
    g_assert_cmpfloat(mass_of(document), ==, 2);
    breit_document_redo(document);
    g_assert_cmpfloat(mass_of(document), ==, 3);
    breit_document_undo(document);
    set_mass(document, "4");
    g_assert_false(breit_document_can_redo(document));
    breit_document_undo(document);
    breit_document_undo(document);
    g_assert_cmpfloat(mass_of(document), ==, 1);
    g_assert_false(breit_document_can_undo(document));
    g_assert_false(breit_document_is_modified(document));
}

static void test_gesture_is_one_step(void)
{
    g_autoptr(BreitDocument) document = document_new();

    breit_document_begin_gesture(document);
    set_mass(document, "2");
    set_mass(document, "3");
    breit_document_end_gesture(document);

    breit_document_begin_gesture(document);
    set_mass(document, "5");
    set_mass(document, "3");
    breit_document_end_gesture(document);

    breit_document_undo(document);
    g_assert_cmpfloat(mass_of(document), ==, 1);
    g_assert_false(breit_document_can_undo(document));
}

static void test_sustained_gesture_ends_with_another_change(void)
{
    static const int control;
    g_autoptr(BreitDocument) document = document_new();

    breit_document_sustain_gesture(document, &control);
    set_mass(document, "2");
    breit_document_sustain_gesture(document, &control);
    set_mass(document, "3");
    g_assert_true(breit_document_in_gesture(document));
    set_mass(document, "4");
    g_assert_false(breit_document_in_gesture(document));
    breit_document_undo(document);
    g_assert_cmpfloat(mass_of(document), ==, 3);
    breit_document_undo(document);
    g_assert_cmpfloat(mass_of(document), ==, 1);
}

static void test_refusal_changes_nothing(void)
{
    g_autoptr(BreitDocument) document = document_new();
    g_autoptr(GError) error = NULL;

    g_assert_false(breit_document_set_text(document, "boson.mass", NULL, &error));
    g_assert_nonnull(error);
    g_assert_cmpfloat(mass_of(document), ==, 1);
    g_assert_false(breit_document_can_undo(document));
}

static void test_navigating_is_no_edit(void)
{
    g_autoptr(BreitDocument) document = document_new();
    g_autoptr(BreitScene) scene = scene_of_mass("1");

    g_assert_true(breit_scene_set_text(scene, "view.name", "loop", NULL));
    breit_document_navigate(document, scene);
    g_assert_true(breit_scene_is(breit_document_get_scene(document), "view.name", "loop"));
    g_assert_false(breit_document_is_modified(document));
    g_assert_false(breit_document_can_undo(document));
}

static void test_save_and_reset(void)
{
    g_autoptr(BreitDocument) document = document_new();

    set_mass(document, "2");
    breit_document_mark_saved(document, "/second.breit");
    g_assert_false(breit_document_is_modified(document));
    set_mass(document, "3");
    breit_document_reset(document);
    g_assert_cmpfloat(mass_of(document), ==, 2);
    g_assert_false(breit_document_is_modified(document));
    breit_document_undo(document);
    g_assert_cmpfloat(mass_of(document), ==, 3);
    breit_document_undo(document);
    breit_document_undo(document);
    g_assert_cmpfloat(mass_of(document), ==, 1);
    g_assert_true(breit_document_is_modified(document));
}

static void test_undo_across_a_load(void)
{
    g_autoptr(BreitDocument) document = document_new();
    g_autoptr(BreitScene) other = scene_of_mass("7");

    breit_document_load(document, other, (BreitOrigin){.path = "/first.breit"});
    g_assert_false(breit_document_can_undo(document));
    set_mass(document, "2");
    breit_document_load(document, other, (BreitOrigin){.builtin = "other"});
    g_assert_false(breit_document_is_modified(document));
    g_assert_null(breit_document_get_origin(document).path);
    breit_document_undo(document);
    g_assert_cmpfloat(mass_of(document), ==, 2);
    g_assert_true(breit_document_is_modified(document));
    g_assert_cmpstr(breit_document_get_origin(document).path, ==, "/first.breit");
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/document/undo-and-redo", test_undo_and_redo);
    g_test_add_func("/document/gesture-is-one-step", test_gesture_is_one_step);
    g_test_add_func("/document/sustained-gesture", test_sustained_gesture_ends_with_another_change);
    g_test_add_func("/document/refusal-changes-nothing", test_refusal_changes_nothing);
    g_test_add_func("/document/navigating-is-no-edit", test_navigating_is_no_edit);
    g_test_add_func("/document/save-and-reset", test_save_and_reset);
    g_test_add_func("/document/undo-across-a-load", test_undo_across_a_load);
    return g_test_run();
}
