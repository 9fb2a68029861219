/* What names mean across modules, and what is said when they mean nothing or too much. */
#include "tests/unit/project_fixture.h"

static Project *project_with_libraries(void **state) {
    Project *project = project_new(state);
    project_add_clean(project,
                      "module A (T(C, field), same, clash, K(..)) where\n"
                      "data T = C { field, other :: Int } | D\nsame = 'a'\nclash = 'a'\nprivate = 'p'\n"
                      "class K a where { method :: a }\n");
    project_add_clean(project, "module B (module A, module B) where\nimport A (same)\nclash = 'b'\n");
    return project;
}

static const Binding *binding_named(const Checked *checked, const char *name) {
    EACH (binding, checked->module->values.bindings) {
        if (name_is((*binding)->name.name, name)) {
            return *binding;
        }
    }
    fail_msg("no binding of %s", name);
    UNREACHABLE();
}

/* The entity of `name = variable`, as `Module.name`, with `?` before a missing one. */
static const char *meaning_of(const Checked *checked, const char *name) {
    const Entity *entity =
        binding_named(checked, name)->clauses.items[0].bodies.items[0].body->as.name.ref.entity;
    return arena_format(checked->world->arena, "%s%s.%s", entity_is_missing(entity) ? "?" : "",
                        entity->module ? entity->module->text : "", entity->name->text);
}

static void test_errors(void **state) {
    static const char *const cases[][2] = {
        {"module M where\nx = lenght []", "2:5: error: `lenght` is not in scope; did you mean `length`?"},
        {"module M where\nf total = totl", "2:11: error: `totl` is not in scope; did you mean `total`?"},
        {"module M where\nx :: Mabye Int\nx = x",
         "2:6: error: the type or class `Mabye` is not in scope; did you mean `Maybe`?"},
        {"module M where\nx = Q.y", "2:5: error: `Q.y` is not in scope: no module is imported as `Q`"},
        {"module M where\nimport qualified A\nx = same",
         "3:5: error: `same` is not in scope; it is imported, but only with a qualifier"},
        {"module M where\nimport A\nx = private", "3:5: error: `private` is not in scope"},
        {"module M where\nimport A hiding (C)\nx = C", "3:5: error: `C` is not in scope"},
        {"module M where\nimport Data.List\nx = sortt",
         "3:5: error: `sortt` is not in scope; did you mean `sort`?"},
        {"module M where\nimport qualified Gone as G\nx = y", "3:5: error: `y` is not in scope"},
        {"module M where\nimport A (sane)", "2:11: error: `A` does not export `sane`; did you mean `same`?"},
        {"module M where\nimport A (T(D))", "2:13: error: `A` does not export `D` as part of `T`"},
        {"module M where\nimport A\nimport B\nx = clash",
         "4:5: error: `clash` is ambiguous: it could be `A.clash` or `B.clash`"},
        {"module M where\nmap = map",
         "2:7: error: `map` is ambiguous: it could be `GHC.Base.map` or `M.map`"},
        {"module M (A.clash, B.clash) where\nimport A\nimport B",
         "1:20: error: two different things are exported as `clash`"},
        {"module M (module A) where",
         "error: the export list has `module A`, but no module is imported as that"},
        {"module M (T(Lief)) where\ndata T = Leaf",
         "1:13: error: `Lief` is not a visible constructor, field or method of `T`"},
        {"module M where\nf 1 = 1\ng = 2\nf 2 = 3", "4:1: error: `f` is defined more than once\n2:1: note:"},
        {"module M where\ndata T = A | A", "2:14: error: `A` is defined more than once"},
        {"module M where\ndata T a a = T", "2:10: error: `a` is bound more than once here"},
        {"module M where\nf x (x, _) = x", "2:6: error: `x` is bound more than once here"},
        {"module M where\nf = let { a = 1; (a, b) = b } in a",
         "2:19: error: `a` is bound more than once here"},
        {"module M where\nsize :: Int\nsiez = 1",
         "2:1: error: `size` has a type signature but no definition; did you mean `siez`?"},
        {"module M where\nf x = x where { x :: Int }",
         "2:17: error: `x` has a type signature but no definition"},
        {"module M where\nf :: Int\nf :: Int\nf = 1", "3:1: error: `f` has more than one type signature"},
        {"module M where\ninfixl 3 +++",
         "2:10: error: `+++` has a fixity declaration but is not defined here"},
        {"module M where\nx = 1 == 2 == 3",
         "2:12: error: cannot mix `==` (infix 4) and `==` (infix 4) without parentheses"},
        {"module M where\nx = 1 * - 2", "2:9: error: cannot mix `*` (infixl 7) and prefix `-` (infixl 6)"},
        {"module M where\nx = (1 + 2 *)",
         "2:12: error: the operand of this section of `*` (infixl 7) needs parentheses"},
        {"module M where\nf (Just a b) = a",
         "2:4: error: wrong number of fields for `Just`: expected 1, found 2"},
        {"module M where\nimport A\nx = C { feild = 1 }",
         "3:9: error: `C` has no field `feild`; did you mean `field`?"},
        {"module M where\nimport A\nx = C { other = 1 }",
         "3:9: error: the field `other` of `C` is not in scope"},
        {"module M where\nimport A\nx = C { field = 1, field = 2 }",
         "3:20: error: the field `field` is given more than once"},
        {"module M where\nf r = r { id = 1 }", "2:11: error: `id` is not a record field"},
        {"module M where\ndata T = A { a :: Int } | B { b :: Int }\nf r = r { a = 1, b = 2 }",
         "3:11: error: no constructor has all the fields"},
        {"module M where\nimport A\ninstance K Int where { mehtod = 1 }",
         "3:24: error: `mehtod` is not a method of the class `K`; did you mean `method`?"},
        {"module M where\ninstance Maybe Int", "2:10: error: `Maybe` is not a class"},
        {"{-# LANGUAGE PatternSynonyms #-}\nmodule M where\npattern P <- Just Q\npattern Q <- Just P",
         "3:9: error: the pattern synonym `P` is defined in terms of itself"},
        {"{-# LANGUAGE PatternSynonyms #-}\nmodule M where\npattern P a <- Just _",
         "3:11: error: the pattern of `P` does not bind `a`"},
        {"{-# LANGUAGE PatternSynonyms #-}\nmodule M where\npattern P <- Just _\nx = P",
         "4:5: error: the pattern synonym `P` only matches"},
        {"{-# LANGUAGE PatternSynonyms #-}\nmodule M where\npattern P = Just _",
         "error: this pattern is not also an expression"},
    };
    Project *project = project_with_libraries(state);
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        const Checked *checked = project_add(project, cases[i][0]);
        if (checked->diags.error_count != 1 || !strstr(messages_of(checked), cases[i][1])) {
            fail_msg("%s\ngave\n%s", cases[i][0], messages_of(checked));
        }
    }
}

static void test_re_exports_keep_their_origin(void **state) {
    const Checked *checked = project_add_clean(project_with_libraries(state),
                                               "module M where\nimport A hiding (clash)\nimport B\nimport "
                                               "qualified A as Q\nimport GHC.Internal.Data.Maybe\n"
                                               "import Data.List\na = same\nb = clash\nc = Q.clash\nd = "
                                               "M.a\ne = fromMaybe\nunsnoc = 'u'\nf = unsnoc\n");
    assert_string_equal(meaning_of(checked, "a"), "A.same");
    assert_string_equal(meaning_of(checked, "b"), "B.clash");
    assert_string_equal(meaning_of(checked, "c"), "A.clash");
    assert_string_equal(meaning_of(checked, "d"), "M.a");
    assert_string_equal(meaning_of(checked, "e"), "Data.Maybe.fromMaybe");
    assert_string_equal(meaning_of(checked, "f"), "M.unsnoc");
}

static void test_missing_modules(void **state) {
    Project *project = project_new(state);
    const Checked *facade = project_add(
        project,
        "module F (module Gone, listed) where\nimport Gone\nimport Gone as G\nimport CoqOnly (listed)\n");
    assert_true(facade->ok);
    assert_string_equal(
        messages_of(facade),
        "2:1: warning: module `Gone` is missing, so what needs it becomes an axiom; to supply it, "
        "add the folder of its source to `packages` in hs2coq.ini\n");
    const Checked *user = project_add_clean(project, "module M where\nimport F\nimport qualified CoqLib as "
                                                     "L\na = anything\nb = listed\nc = L.map\nd = map\n");
    assert_string_equal(meaning_of(user, "a"), "?Gone.anything");
    assert_string_equal(meaning_of(user, "b"), "?CoqOnly.listed");
    assert_string_equal(meaning_of(user, "c"), "?CoqLib.map");
    assert_string_equal(meaning_of(user, "d"), "GHC.Base.map");
    assert_string_equal(
        meaning_of(project_add_clean(project, "module N where\nimport F\nimport CoqLib\na = x\n"), "a"),
        "?.x");
}

static void test_names_that_base_omits(void **state) {
    const Checked *checked = project_add(
        project_new(state),
        "module M where\nimport Data.Maybe (novel)\nimport GHC.Exts\na = novel\nb = exotic\nc = exotic\n");
    assert_true(checked->ok);
    assert_int_equal(checked->diags.list.count, 2);
    assert_string_equal(meaning_of(checked, "a"), "?Data.Maybe.novel");
    assert_string_equal(meaning_of(checked, "b"), "?GHC.Exts.exotic");
}

static void test_doubts_become_problems(void **state) {
    static const struct {
        const char *extensions, *body;
        bool doubtful;
    } cases[] = {
        {"GADTs", "f a = a <?> a", false},
        {"GADTs", "f a = id $ a <?> a", false},
        {"GADTs", "f a = a <?> a <?> a", true},
        {"GADTs", "f a = a + a <?> a", true},
        {"GADTs", "f a = - a <?> a", true},
        {"GADTs", "f (a :? b : c) = a", true},
        {"RecordWildCards", "f Con {..} = anything", true},
        {"OverloadedLists", "f a = [a]", true},
        {"OverloadedLists", "f a = (a, a)", false},
        {"ApplicativeDo", "f a = do { x <- a; pure x }", true},
        {"RebindableSyntax", "f a = a + 1", false},
        {"RebindableSyntax", "f fromInteger = 1", true},
        {"RebindableSyntax", "f a (>>) = do { a; a }", true},
        {"RebindableSyntax", "f a = if a then a else a", true},
    };
    Project *project = project_new(state);
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        const char *source =
            arena_format(project->library->arena,
                         "{-# LANGUAGE %s #-}\nmodule M where\nimport Prelude\nimport CoqOps\n%s\n",
                         cases[i].extensions, cases[i].body);
        if ((binding_named(project_add_clean(project, source), "f")->problem != NULL) != cases[i].doubtful) {
            fail_msg("%s", source);
        }
    }
}

static void test_uses(void **state) {
    const Checked *checked = project_add_clean(
        project_new(state), "module M where\na = 'a'\n(b, c) = (a, a)\nd a = let e = (c, b, a) in e\n");
    const Binding *d = binding_named(checked, "d");
    assert_int_equal(checked->module->values.bindings.items[1]->defines.count, 2);
    assert_int_equal(d->uses.count, 1);
    assert_int_equal(d->uses.items[0], 1);
}

static void test_shared_labels(void **state) {
    Project *project = project_new(state);
    project_add_clean(project, "{-# LANGUAGE DuplicateRecordFields #-}\nmodule R where\ndata P = P { x :: "
                               "Int, y :: Int }\ndata Q = Q { x :: Char, z :: Int }\n");
    const Checked *checked = project_add_clean(
        project, "{-# LANGUAGE DuplicateRecordFields #-}\nmodule M where\nimport R\n"
                 "f Q { x = c } = P { x = 1, y = fromEnum c }\ng r = r { x = 'c', z = 1 }\n");
    assert_string_equal(type_show(checked->world->arena, binding_named(checked, "f")->name.entity->type),
                        "Q -> P");
    assert_string_equal(type_show(checked->world->arena, binding_named(checked, "g")->name.entity->type),
                        "Q -> Q");
}

static void test_doubling_synonyms_are_refused(void **state) {
    enum { LEVELS = 60 };
    Project *project = project_new(state);
    Buffer source = {.arena = project->library->arena};
    buffer_add_text(
        &source, "{-# LANGUAGE PatternSynonyms #-}\nmodule M where\ndata T = L | N T T\npattern P0 <- L\n");
    for (int i = 1; i <= LEVELS; i++) {
        buffer_format(&source, "pattern P%d <- N P%d P%d\n", i, i - 1, i - 1);
    }
    buffer_format(&source, "f P%d = 'a'\n", LEVELS);
    assert_non_null(strstr(binding_named(project_add_clean(project, buffer_text(&source)), "f")->problem,
                           "pattern synonyms"));
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(test_errors),
        cmocka_unit_test(test_re_exports_keep_their_origin),
        cmocka_unit_test(test_missing_modules),
        cmocka_unit_test(test_names_that_base_omits),
        cmocka_unit_test(test_doubts_become_problems),
        cmocka_unit_test(test_uses),
        cmocka_unit_test(test_shared_labels),
        cmocka_unit_test(test_doubling_synonyms_are_refused),
    };
    return cmocka_run_group_tests(tests, open_library, close_library);
}
