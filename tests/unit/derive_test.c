/* The types of derived instances, and the requests that are refused. tests/modules checks what they compute.
 */
#include "tests/unit/project_fixture.h"

static const char *module_of(Project *project, const char *declarations) {
    return arena_format(
        project->library->arena,
        "{-# LANGUAGE DeriveTraversable, DerivingVia, GADTs, GeneralizedNewtypeDeriving, "
        "MultiParamTypeClasses, StandaloneDeriving #-}\n"
        "module M where\nimport Data.Functor.Const\nimport Data.Typeable\nimport CoqLib (Table, Store)\n%s\n",
        declarations);
}

/* Their types, each with its own problem or that of a method. */
static const char *derived_instances(const Checked *checked) {
    Buffer out = {.arena = checked->world->arena};
    EACH (decl, checked->module->decls) {
        const InstanceDecl *instance = &(*decl)->as.instance;
        if ((*decl)->kind != DECL_INSTANCE || !instance->entity->as.instance.derived) {
            continue;
        }
        const char *problem = instance->entity->problem;
        EACH (binding, instance->body.bindings) {
            problem = problem ? problem : (*binding)->problem;
        }
        buffer_format(&out, "%s%s%s%s", out.size ? "; " : "", type_show(out.arena, instance->entity->type),
                      problem ? " ! " : "", problem ? problem : "");
    }
    return buffer_text(&out);
}

static void test_contexts(void **state) {
    static const char *const cases[][2] = {
        {"data T a b = T b deriving Eq", "forall a b. Eq b => Eq (T a b)"},
        {"data T a b = T b [Maybe a] deriving Eq", "forall a b. (Eq a, Eq b) => Eq (T a b)"},
        {"data T a b = T (U a b) deriving Eq\ndata U a b = U (T b a) | V a deriving Eq",
         "forall a b. (Eq a, Eq b) => Eq (T a b); forall a b. (Eq a, Eq b) => Eq (U a b)"},
        {"data T a = T a (T [a]) deriving Show", "forall a. Show a => Show (T a)"},
        {"data S a = S a\ninstance Ord a => Eq (S a)\ndata T a = T a (S a) deriving Eq",
         "forall a. Ord a => Eq (T a)"},
        {"data T f g a = T (f (g a)) deriving Functor",
         "forall f g. (Functor f, Functor g) => Functor (T f g)"},
        {"data T f a = T (f Int) a deriving Functor", "forall f. Functor (T f)"},
        {"data T f = T (f Int)\nderiving instance Eq (f Int) => Eq (T f)",
         "forall f. Eq (f Int) => Eq (T f)"},
        {"data T a where { I :: Int -> T Int; B :: T Bool }\nderiving instance Show (T a)",
         "forall a. Show (T a)"},
        {"class C s m where { get :: m s }\nnewtype T m a = T (m a) deriving (C s)",
         "forall m s. C s m => C s (T m)"},
        {"newtype T = T String deriving Semigroup via (Const String Bool)", "Semigroup T"},
        {"data T = T deriving Typeable", ""},
        {"data T = T (Int -> Int) deriving Eq",
         "Eq T ! the instance `Eq (Int -> Int)`, which is not available"},
        {"data T = T Table deriving Eq", "Eq T ! the instance `Eq Table`, which is not available"},
        {"data T a = T a deriving Read", "forall a. Read a => Read (T a)"},
        {"data T = T deriving Store", "Store T ! the class `Store` from `CoqLib`, which is missing"},
    };
    Project *project = project_new(state);
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        assert_string_equal(derived_instances(project_add_clean(project, module_of(project, cases[i][0]))),
                            cases[i][1]);
    }
}

static void test_errors(void **state) {
    static const char *const cases[][2] = {
        {"data T = T Int deriving Enum",
         "6:25: error: cannot derive `Enum` for `T`: it must have constructors, and none with fields"},
        {"data T = A Int | B deriving Bounded", "it must have one constructor, or several without fields"},
        {"data T = T deriving Functor", "the class is for types that take at least 1 parameter"},
        {"data T a = T (a -> Int) deriving Functor", "its last parameter is the argument of a function"},
        {"data T a = T (Either a Int) deriving Functor", "its last parameter may be only the last argument"},
        {"data T a = T (Int -> a) deriving Foldable", "a field is a function"},
        {"data T = T Int deriving Num", "that takes DeriveAnyClass"},
        {"data T = T Int deriving newtype Num", "it is not a newtype"},
        {"data T = forall a. T a deriving Eq", "it takes a standalone `deriving instance`"},
        {"data T = T deriving Maybe", "that is not a class"},
    };
    Project *project = project_new(state);
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        const Checked *checked = project_add(project, module_of(project, cases[i][0]));
        if (checked->diags.error_count != 1 || !strstr(messages_of(checked), cases[i][1])) {
            fail_msg("%s\ngave\n%s", cases[i][0], messages_of(checked));
        }
    }
}

int main(void) {
    const struct CMUnitTest tests[] = {cmocka_unit_test(test_contexts), cmocka_unit_test(test_errors)};
    return cmocka_run_group_tests(tests, open_library, close_library);
}
