/* Interfaces: what changes them, what reading them costs, and what damage does. */
#include "tests/unit/project_fixture.h"

static Bytes interface_of(Project *project, const char *source) {
    return interface_encode(project_add_clean(project, source)->world);
}

static void test_only_what_importers_see_matters(void **state) {
    Project *project = project_new(state);
    Bytes original =
        interface_of(project, "module M (f, T) where\ndata T = T deriving Eq\nf :: Int -> Int\nf x = x\n");
    assert_true(bytes_equal(
        original,
        interface_of(project,
                     "-- Moved.\nmodule M (f, T) where\nimport Data.Maybe\n\ndata T = T\n  deriving Eq\n"
                     "helper = 1 :: Int\nf :: Int -> Int\nf x = x + helper\n")));
    assert_false(bytes_equal(
        original,
        interface_of(project, "module M (f, T) where\ndata T = T deriving Eq\nf :: a -> a\nf x = x\n")));
    assert_false(bytes_equal(
        original, interface_of(project, "module M (f, T) where\ndata T = T\nf :: Int -> Int\nf x = x\n")));
    assert_false(bytes_equal(
        original,
        interface_of(
            project,
            "module M (f, T) where\ndata T = T deriving Eq\ninfixr 2 `f`\nf :: Int -> Int\nf x = x\n")));
    assert_false(
        bytes_equal(interface_of(project, "module M where\nclass C a where { m :: a -> Int; m _ = 1 }\n"),
                    interface_of(project, "module M where\nclass C a where { m :: a -> Int; m _ = 2 }\n")));
}

static Entity *find_value(World *world, const char *module, const char *name) {
    return world_find(world, name_of(world->names, module), NAMESPACE_VALUE, name_of(world->names, name));
}

static void test_entities_survive(void **state) {
    Project *project = project_new(state);
    World *writer =
        project_add_clean(project,
                          "module A (f, C(..)) where\nf :: [a] -> a\nf = head\nhidden = 'h'\nused = 'u'\n"
                          "class C a where { m :: a -> Char; m _ = used }\n")
            ->world;
    Entity *f = find_value(writer, "A", "f");
    f->coq = (CoqFacts){.name = {name_of(writer->names, "X"), name_of(writer->names, "g")},
                        .presence = COQ_SKIPPED,
                        .cause = {.kind = CAUSE_EDIT, .text = "why"},
                        .custom = true,
                        .defaults = type_vars_types(writer->arena, f->type->as.forall.vars)};
    *map_get(&project->interfaces, name_of(project->library->names, "A")) = interface_encode(writer);
    project_add_clean(project, "module B where\nimport A ()\n");

    World *reader = project_add_clean(project, "module C where\nimport B\n")->world;
    f = find_value(reader, "A", "f");
    assert_string_equal(type_show(reader->arena, f->type), "forall a. [a] -> a");
    assert_string_equal(coq_name_text(reader->arena, f->coq.name), "X.g");
    assert_true(f->coq.presence == COQ_SKIPPED && f->coq.custom && !f->coq.plain);
    assert_string_equal(f->coq.cause.text, "why");
    assert_ptr_equal(f->coq.defaults.items[0]->as.var, f->type->as.forall.vars.items[0]);
    assert_non_null(find_value(reader, "A", "used"));
    assert_null(find_value(reader, "A", "hidden"));
}

static void test_instances_reach_indirect_importers(void **state) {
    Project *project = project_new(state);
    project_add_clean(project, "module Class where\nclass C a where { m :: a -> Int }\n");
    project_add_clean(project,
                      "module Own where\nimport Class\ndata T = T\ninstance C T where { m _ = 1 }\n");
    project_add_clean(project, "module Orphan where\nimport Class\nimport Own\ninstance C [T] where { m _ = "
                               "2 }\ninstance C Char where { m _ = 3 }\n");
    project_add_clean(project,
                      "module Middle (m, t) where\nimport Class\nimport Own\nimport Orphan ()\nt = T\n");
    project_add_clean(project, "module Top where\nimport Middle\nx = [m t, m [t], m 'c']\n");
    assert_non_null(strstr(messages_of(project_add(project, "module Aside where\nimport Class\nx = m 'c'\n")),
                           "no instance for `C Char`"));
}

static void test_a_long_chain_is_read_on_demand(void **state) {
    enum { LENGTH = 200 };
    Project *project = project_new(state);
    Arena *arena = project->library->arena;
    project_add_clean(project, "module M0 where\ndata T0 = T0\nf0 = 'a'\n");
    for (int i = 1; i <= LENGTH; i++) {
        project_add_clean(project,
                          arena_format(arena, "module M%d where\nimport M%d\ndata T%d = T%d T%d\nf%d = f%d\n",
                                       i, i - 1, i, i, i - 1, i, i - 1));
    }
    project_add_clean(project,
                      arena_format(arena, "module Top where\nimport M%d\nx = f%d == 'a'\n", LENGTH, LENGTH));
    assert_int_equal(project->reads, 1);
}

static void test_damage_is_an_error(void **state) {
    enum { STRIDE = 7 };
    Project *project = project_new(state);
    Arena *arena = project->library->arena;
    Bytes intact = interface_of(project, "module A where\ndata T a = T { x :: a }\n");
    Bytes *stored = map_get(&project->interfaces, name_of(project->library->names, "A"));
    for (size_t i = 0; i < intact.size; i += STRIDE) {
        char *copy = arena_copy(arena, intact.data, intact.size);
        copy[i] ^= 1;
        const Bytes faults[] = {{copy, intact.size}, {intact.data, i}};
        for (size_t j = 0; j < COUNT_OF(faults); j++) {
            *stored = faults[j];
            assert_non_null(
                strstr(messages_of(project_add(project, "module B where\nimport A\ny = x (T 1)\n")),
                       "the interface of `A` is damaged"));
        }
    }
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(test_only_what_importers_see_matters),
        cmocka_unit_test(test_entities_survive),
        cmocka_unit_test(test_instances_reach_indirect_importers),
        cmocka_unit_test(test_a_long_chain_is_read_on_demand),
        cmocka_unit_test(test_damage_is_an_error),
    };
    return cmocka_run_group_tests(tests, open_library, close_library);
}
