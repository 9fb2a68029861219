/* The FACT pragmas of the base library: what they attach to, and what is refused. */
#include "tests/unit/project_fixture.h"

static Checked *check_in_base(Project *project, const char *declarations) {
    Arena *arena = project->library->arena;
    const char *source = ARENA_JOIN(arena, "module A where\nimport Prelude\n", declarations);
    return check_file(arena, &project->host, (InputFile){"A.hs", bytes_of(source)}, &(LanguageOptions){0},
                      true, NULL);
}

static Entity *find(World *world, Namespace space, const char *name) {
    return world_find(world, name_of(world->names, "A"), space, name_of(world->names, name));
}

static void test_facts_reach_importers(void **state) {
    Project *project = project_new(state);
    const Checked *base = check_in_base(project, "{-# FACT f, (+++) :: stream one; stream \"a; b\" #-}\n"
                                                 "f = 'f'\ng = 'g'\nx +++ _ = x\n"
                                                 "data T = T\n{-# FACT type T :: stream type #-}\n"
                                                 "class C a where\n  m, n :: a\n"
                                                 "  {-# FACT m :: stream method #-}\n"
                                                 "instance C T where\n  m = T\n  n = T\n"
                                                 "  {-# FACT n :: stream instance #-}\n");
    assert_string_equal(messages_of(base), "");
    const Bytes interface = interface_encode(base->world);
    Arena *arena = project->library->arena;
    map_put(arena, &project->interfaces, name_of(project->library->names, "A"),
            (Bytes *)arena_copy(arena, &interface, sizeof interface));

    World *world = project_add_clean(project, "module B where\nimport A\n")->world;
    assert_string_equal(entity_fact(find(world, NAMESPACE_VALUE, "f"), FACT_STREAM)->text->text, "one");
    assert_string_equal(find(world, NAMESPACE_VALUE, "+++")->facts.items[1].text->text, "a; b");
    assert_non_null(entity_fact(find(world, NAMESPACE_TYPE, "T"), FACT_STREAM));
    assert_non_null(entity_fact(find(world, NAMESPACE_VALUE, "m"), FACT_STREAM));
    assert_non_null(entity_fact(find(world, NAMESPACE_VALUE, "instance C T: n"), FACT_STREAM));
    static const char *const without[] = {"g", "n", "T", "instance C T: m"};
    for (size_t i = 0; i < COUNT_OF(without); i++) {
        assert_int_equal(find(world, NAMESPACE_VALUE, without[i])->facts.count, 0);
    }
}

static void test_mistakes_are_errors(void **state) {
    static const char *const cases[][2] = {
        {"{-# FACT f #-}", "expected `::`"},
        {"{-# FACT :: stream x #-}", "expected a name before `::`"},
        {"{-# FACT f :: #-}", "expected a kind of fact, found ``"},
        {"{-# FACT f :: strem x #-}", "expected a kind of fact, found `strem`"},
        {"{-# FACT f :: stream #-}", "expected a word or a quoted text after `stream`"},
        {"{-# FACT f :: stream x y #-}", "expected `;` or `#-}` after a fact, found `y`"},
        {"{-# FACT f :: projects first #-}", "expected a number after `projects`, found `first`"},
        {"{-# FACT g :: stream x #-}", "this module does not define `g`"},
        {"data T\ninstance Show T where {-# FACT f :: stream x #-}", "this instance does not define `f`"},
        {"g = h where\n  {-# FACT h :: stream x #-}\n  h = f", "a local definition cannot have"},
    };
    Project *project = project_new(state);
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        const char *text = ARENA_JOIN(project->library->arena, "f = 'f'\n", cases[i][0], "\n");
        assert_non_null(strstr(messages_of(check_in_base(project, text)), cases[i][1]));
    }
}

static void test_elsewhere_the_pragma_is_a_comment(void **state) {
    World *world =
        project_add_clean(project_new(state), "module A where\nf =\n{-# FACT f :: stream x #-} 'f'\n")->world;
    assert_int_equal(find(world, NAMESPACE_VALUE, "f")->facts.count, 0);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(test_facts_reach_importers),
        cmocka_unit_test(test_mistakes_are_errors),
        cmocka_unit_test(test_elsewhere_the_pragma_is_a_comment),
    };
    return cmocka_run_group_tests(tests, open_library, close_library);
}
