#include "tests/unit/infer_fixture.h"

#include <setjmp.h>
#include <stdarg.h>
#include <stddef.h>
#include <string.h>

#include <cmocka.h>

/* Each case is a module without its header. What stands before the first newline are its extensions. */
static Checked *check_with_policy(void **state, const char *source, ErrorPolicy *policy) {
    Library *library = *state;
    const char *body = strchr(source, '\n');
    const char *text = arena_format(library->arena, "{-# LANGUAGE Haskell2010%s%.*s #-} module M where%s\n",
                                    body == source ? "" : ", ", (int)(body - source), source, body);
    Checked *checked = check_file(library->arena, &library->host, (InputFile){"M.hs", bytes_of(text)},
                                  &(LanguageOptions){0}, false, policy);
    if (checked->flaw) {
        fail_msg("%s in:%s", checked->flaw, body);
    }
    return checked;
}

static Checked *accepted(void **state, const char *source) {
    Checked *checked = check_with_policy(state, source, NULL);
    EACH (diag, checked->diags.list) {
        if (diag->severity == SEVERITY_ERROR) {
            fail_msg("%u: %s in:\n%s", diag->line, diag->text, source);
        }
    }
    assert_true(checked->ok);
    return checked;
}

static Binding *binding_of(const Checked *checked, const char *name, Entity **defined) {
    EACH (binding, checked->bindings) {
        EACH (entity, (*binding)->defines) {
            if (name_is((*entity)->name, name)) {
                *defined = *entity;
                return *binding;
            }
        }
    }
    fail_msg("no binding of `%s`", name);
    return NULL;
}

static const Expr *use_of(const Checked *checked, const char *name) {
    EACH (expr, checked->expressions) {
        if ((*expr)->kind == EXPR_VAR && name_is((*expr)->as.name.ref.name, name)) {
            return *expr;
        }
    }
    fail_msg("no use of `%s`", name);
    return NULL;
}

typedef struct {
    const char *source, *name, *expected;
} Case;

static void check_types(void **state, const Case *cases, size_t count) {
    for (size_t i = 0; i < count; i++) {
        const Checked *checked = accepted(state, cases[i].source);
        EACH (binding, checked->bindings) {
            if ((*binding)->problem) {
                fail_msg("%s in:\n%s", (*binding)->problem, cases[i].source);
            }
        }
        Entity *entity = world_find(checked->world, checked->world->module, NAMESPACE_TYPE,
                                    name_of(checked->world->names, cases[i].name));
        if (!entity) {
            binding_of(checked, cases[i].name, &entity);
        }
        assert_string_equal(type_show(checked->world->arena, entity->type), cases[i].expected);
    }
}

static void infers_kinds(void **state) {
    static const Case cases[] = {
        {"\ndata Fix f = In (f (Fix f))", "Fix", "(Type -> Type) -> Type"},
        {"\ndata Tag u = Tag", "Tag", "Type -> Type"},
        {"\ndata A f = A (B f)\ndata B f = B (f Int) (A f)", "A", "(Type -> Type) -> Type"},
        {"\nclass T t where { up :: m a -> t m a }", "T", "((Type -> Type) -> Type -> Type) -> Constraint"},
        {"\nimport Data.Typeable\nclass Typeable f => K f where { k :: f a }", "K",
         "(Type -> Type) -> Constraint"},
        {"ConstraintKinds\ntype Both a = (Eq a, Num a)", "Both", "Type -> Constraint"},
        {"DataKinds, GADTs, KindSignatures\ndata N = Z | S N\n"
         "data V :: N -> * -> * where { Nil :: V 'Z a; Cons :: a -> V n a -> V ('S n) a }",
         "V", "N -> Type -> Type"},
        {"PolyKinds\nnewtype Ap (f :: k -> *) (a :: k) = Ap (f a)", "Ap", "(Type -> Type) -> Type -> Type"},
    };
    check_types(state, cases, COUNT_OF(cases));
}

static void generalises(void **state) {
    static const Case cases[] = {
        {"\nf g h x = g (h x)", "f", "forall a b c. (a -> b) -> (c -> a) -> c -> b"},
        {"\nf x y = x == y || x < y + 1", "f", "forall a. (Num a, Ord a) => a -> a -> Bool"},
        {"\nf x = [x] == []", "f", "forall a. Eq a => a -> Bool"},
        {"\nf m = do { Just x <- m; return x }", "f", "forall m a. MonadFail m => m (Maybe a) -> m a"},
        {"\nf m = do { (x, _) <- m; return x }", "f", "forall m a b. Monad m => m (a, b) -> m a"},
        {"\nf 0 = True\nf n = g (n - 1)\ng n = not (f n)", "g", "forall a. (Eq a, Num a) => a -> Bool"},
        {"\nf :: Eq b => a -> b -> a\nf x _ = x", "f", "forall b a. Eq b => a -> b -> a"},
        {"\nf = \"text\"", "f", "String"},
        {"\ndata P a b = P { l :: a, r :: b }\nf p = p { l = 'x' }", "f", "forall a b. P a b -> P Char b"},
        {"ViewPatterns\nf (fst -> Just x) = x", "f", "forall a b. (Maybe a, b) -> a"},
        {"TupleSections\nf = (, 'c', )", "f", "forall a b. a -> b -> (a, Char, b)"},
        {"ConstraintKinds\ntype N a = (Eq a, Num a)\nf :: N a => a -> Bool\nf x = x == 0", "f",
         "forall a. (Eq a, Num a) => a -> Bool"},
        {"\nimport GHC.Stack\nf :: HasCallStack => Int\nf = 1", "f", "Int"},
    };
    check_types(state, cases, COUNT_OF(cases));
}

static void restricts_and_defaults(void **state) {
    static const Case cases[] = {
        {"\nn = 2 ^ 3", "n", "Integer"},
        {"\nn = 1 / 2", "n", "Double"},
        {"\nn = 2\nm :: Int\nm = n", "n", "Int"},
        {"\nn = []", "n", "forall a. [a]"},
        {"NoMonomorphismRestriction\nn = 2", "n", "forall a. Num a => a"},
        {"\ndefault (Int, Float)\nn = 2", "n", "Int"},
        {"\ndefault (Int, Float)\nn = 2.5", "n", "Float"},
        {"\n(q, r) = 7 `divMod` 2", "r", "Integer"},
        {"OverloadedStrings\nf x = [x, \"a\"]", "f", "forall a. IsString a => a -> [a]"},
        {"MonoLocalBinds\nf y = (g 1 :: Int, g 2) where g x = const x y", "f", "forall a. a -> (Int, Int)"},
        {"\nf y = (g 1 :: Int, g 2) where g x = const x y", "f", "forall a b. Num b => a -> (Int, b)"},
    };
    check_types(state, cases, COUNT_OF(cases));
}

static void narrows_locals(void **state) {
    static const Case cases[] = {
        {"\nf :: Int -> Int\nf n = go n where go k = k + 1", "go", "Int -> Int"},
        {"\nf = (g 'a', g True) where g x = x", "g", "forall a. a -> a"},
        {"\nf = (g 'a' (), g True ()) where g x y = if y == y then x else x", "g", "forall a. a -> () -> a"},
        {"\nf :: Bool\nf = h True where { g x = x; h y = g y }", "g", "Bool -> Bool"},
        {"\nf = (h 'a', h True) where { g x = x; h y = g y }", "g", "forall a. a -> a"},
        {"\nf :: Ord e => e -> Bool\nf x = less x where less y = y < y", "less", "e -> Bool"},
        {"ExistentialQuantification\ndata E = forall e. Eq e => E e\nf v = case v of E x -> same x\n"
         "  where same y = y == y",
         "same", "forall a. Eq a => a -> Bool"},
        {"GADTs\ndata D a where D :: Eq a => D a\nf :: D a -> a -> Bool\nf d x = case d of D -> same x\n"
         "  where same y = y == y",
         "same", "forall a. Eq a => a -> Bool"},
    };
    check_types(state, cases, COUNT_OF(cases));
}

#define TERMS "data E a where { I :: Int -> E Int; P :: E a -> E b -> E (a, b) }\n"
#define COLLECTION "class C c e | c -> e where { put :: e -> c -> c }\n"

static void checks_extensions(void **state) {
    static const Case cases[] = {
        {"RankNTypes\nrun :: (forall s. s -> a) -> a\nrun g = g ()\nf = run $ \\_ -> 'c'", "f", "Char"},
        {"RankNTypes\nnewtype N = N { un :: forall a. a -> a }\nf (N g) n = (g 'a', un n True)", "f",
         "N -> N -> (Char, Bool)"},
        {"GADTs\n" TERMS "ev :: E a -> a\nev (I n) = m where m = n + 1\nev (P a b) = (ev a, ev b)", "m",
         "Int"},
        {"GADTs\n" TERMS
         "f :: [E a] -> [a] -> [Int]\nf es xs = zipWith (\\e x -> case e of { I _ -> x; _ -> 0 }) es xs",
         "f", "forall a. [E a] -> [a] -> [Int]"},
        {"GADTs\nf :: (a ~ Int) => a -> a\nf x = x + 1\nn = f 2", "n", "Int"},
        {"ScopedTypeVariables\nf :: forall t. [t] -> [t]\nf xs = ys where { ys :: [t]; ys = xs }", "ys",
         "[t]"},
        {"ScopedTypeVariables\nf (x :: [t]) = (head x :: t)", "f", "forall a. [a] -> a"},
        {"\nclass K a where { k :: a -> Bool }\ninstance K [a] where { k xs = null (h xs) && h True where { "
         "h :: a -> a; h y = y } }",
         "h", "forall a. a -> a"},
        {"GHC2021\nclass K a where { k :: a -> Bool }\ninstance K [a] where { k xs = null h where { h :: "
         "[a]; h = xs } }",
         "h", "[a]"},
        {"GHC2021\nf :: forall a. a -> (a, Bool)\nf x = (h x, h True) where { h :: a -> a; h y = y }", "h",
         "forall a. a -> a"},
        {"TypeApplications\nf = const @_ @Bool 'c'", "f", "Bool -> Char"},
        {"FunctionalDependencies, FlexibleInstances\n" COLLECTION
         "instance C [a] a where { put = (:) }\nf x = put x \"\"",
         "f", "Char -> String"},
        {"FunctionalDependencies\n" COLLECTION "f x y c = put x (put y c)", "f",
         "forall a b. C b a => a -> a -> b -> b"},
        {"FlexibleInstances, FlexibleContexts\nclass S a where { s :: a -> Int }\ninstance S a => S [a] "
         "where { s _ = 0 }\n"
         "instance {-# OVERLAPPING #-} S [Char] where { s _ = 1 }\nf x = s [x]",
         "f", "forall a. S [a] => a -> Int"},
        {"GADTs, ConstraintKinds\ndata D c where D :: c => D c\nf :: D (Eq a) -> a -> Bool\nf D x = x == x",
         "f", "forall a. D (Eq a) -> a -> Bool"},
        {"\nimport Data.Coerce\nnewtype A = A Int\nf = coerce [A 1] :: [Int]", "f", "[Int]"},
        {"InstanceSigs, ScopedTypeVariables\nnewtype B a = B a\ninstance Functor B where\n"
         "  fmap :: forall p q. (p -> q) -> B p -> B q\n  fmap g (B x) = B y where { y :: q; y = g x }",
         "y", "b"},
    };
    check_types(state, cases, COUNT_OF(cases));
}

static void reports_errors(void **state) {
    static const struct {
        const char *source;
        uint32_t line;
        const char *text;
    } cases[] = {
        {"\nf :: Int\nf =\n  'c'", 4, "type mismatch: expected `Int`, found `Char`"},
        {"\nf :: a -> b\nf x = x", 3, "type mismatch: expected `b`, found `a`"},
        {"\nf x = x x", 2,
         "type mismatch: expected `t0`, found `t0 -> t1`, which would make an infinite type"},
        {"\nf = not True False", 2, "type mismatch: expected `t0 -> t1`, found `Bool`"},
        {"\nf = 1 + True", 2, "no instance for `Num Bool`"},
        {"\nf :: Int\nf = 4 / 2", 3, "no instance for `Fractional Int`"},
        {"\ndata T = T\nf = [T] == []", 3, "no instance for `Eq T`"},
        {"\nf :: a -> Bool\nf x = x == x", 3, "no instance for `Eq a`, and the context does not provide it"},
        {"\nf = minBound == maxBound", 2, "ambiguous type: nothing determines which instance `Eq t0` needs"},
        {"\nclass C a where { c :: a -> Bool }\ninstance C Integer where { c _ = True }\nf = c 1", 4,
         "ambiguous type: nothing determines which instance `C t0` needs"},
        {"\ndata T = T\ninstance Ord T where { compare _ _ = EQ }", 3, "no instance for `Eq T`"},
        {"\nclass C a\ninstance C Int\ninstance C Int", 4, "there is already an instance `C Int`"},
        {"ExistentialQuantification\ndata E = forall e. E e\nf (E x) = x", 3,
         "type mismatch: expected `t0`, found `e`, which would let a type variable escape its scope"},
        {"GADTs\n" TERMS "f :: E a -> a\nf (I _) = True", 4, "type mismatch: expected `a`, found `Bool`"},
        {"\nf :: Maybe -> Int\nf _ = 0", 2,
         "kind mismatch: expected a type of kind `Type`, found `Maybe` of kind `Type -> Type`"},
        {"\nf = show (fst 'c' + 1)", 2, "type mismatch: expected `(t0, t1)`, found `Char`"},
        {"\nimport Data.Proxy\nf :: Proxy\nf = f", 3,
         "kind mismatch: expected a type of kind `Type`, found `Proxy` of kind `Type -> Type`"},
        {"ScopedTypeVariables\nf :: forall a. a -> Bool\nf _ = h True where { h :: a -> Bool; h _ = True }",
         3, "type mismatch: expected `a`, found `Bool`"},
        {"\ndata T = T a", 2, "the type variable `a` is not in scope"},
        {"\ntype A = [B]\ntype B = (A, Int)", 2, "the type synonym `A` is defined in terms of itself"},
        {"\nimport Absent (g)\nh = g 1\nf :: Int\nf = 'c'", 5, "type mismatch: expected `Int`, found `Char`"},
    };
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        const Checked *checked = check_with_policy(state, cases[i].source, NULL);
        assert_false(checked->ok);
        assert_int_equal(checked->diags.error_count, 1);
        EACH (diag, checked->diags.list) {
            if (diag->severity == SEVERITY_ERROR) {
                assert_string_equal(diag->text, cases[i].text);
                assert_int_equal(diag->line, cases[i].line);
            }
        }
    }
}

static void leaves_unknown_types_open(void **state) {
    static const Case cases[] = {
        {"\nimport Absent (g)\nf x = g x", "f", "_ -> _"},
        {"\nimport Absent (g)\nn = 1\nm = g n", "n", "_"},
        {"\nimport Absent (g)\nf x = g x + length x + (1 :: Int) where _y = 'c' : x", "f", "[Char] -> Int"},
        {"\nimport Absent (T)\nf :: T -> Int\nf x = x + 1", "f", "T -> Int"},
        {"\nimport Absent (K)\nf :: K a => a -> a\nf x = x", "f", "forall a. K a => a -> a"},
    };
    check_types(state, cases, COUNT_OF(cases));
}

static void sets_problems(void **state) {
    static const Case cases[] = {
        {"\nimport Absent ()\nf = id == not", "f", "no instance for `Eq (Bool -> Bool)`"},
        {"\nimport Absent (g)\nf :: Int\nf = g (not 'c')", "f", "expected `Bool`, found `Char`"},
        {"TypeFamilies\ntype family F a\ntype instance F Int = Bool\nf :: F Int\nf = True", "f",
         "a type family"},
        {"ImpredicativeTypes\nf :: Maybe (forall a. a -> a)\nf = Just id", "f", "impredicative polymorphism"},
        {"\nf = let (g, _) = (id, ()) in (g 'a', g True)", "f", "expected `Char`, found `Bool`"},
        {"GADTs, ConstraintKinds\ndata D c where D :: c => D c\nf :: D (Eq a, Num a) -> a -> Bool\nf D x = x "
         "== 0",
         "f", "not one dictionary"},
        {"PolyKinds\ndata P a = P\nf :: P Maybe\nf = P", "f", "kind polymorphism"},
        {"\na x = (x, x)\nb x = a (a x)\nc x = b (b x)\nd x = c (c x)\ne x = d (d x)\nf x = e (e x)", "e",
         "a type of more than 50000 parts"},
        {"FlexibleContexts, UndecidableInstances\nclass C a where { c :: a -> Int }\ninstance C [[a]] => C "
         "[a]\nf = c \"\"",
         "f", "does not end"},
    };
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        Entity *entity = NULL;
        const char *problem = binding_of(accepted(state, cases[i].source), cases[i].name, &entity)->problem;
        if (!problem || !strstr(problem, cases[i].expected)) {
            fail_msg("expected %s, found %s", cases[i].expected, problem ? problem : "no problem");
        }
    }
}

static void records_what_a_missing_class_must_provide(void **state) {
    Entity *entity = NULL;
    const Checked *checked = accepted(state, "\nimport Absent (K)\nf :: K a => a -> Bool\nf x = x == x");
    assert_null(binding_of(checked, "f", &entity)->problem);
    assert_non_null(strstr(entity->assumption, "the constraint `Eq a`"));
}

static bool defers_f(ErrorPolicy *policy, Entity *entity) {
    (void)policy;
    return name_is(entity->name, "f");
}

static void edits_defer_errors(void **state) {
    ErrorPolicy policy = {defers_f};
    const Checked *checked = check_with_policy(state, "\nf :: Int\nf = 'c'\ng = f", &policy);
    Entity *entity = NULL;
    assert_true(checked->ok);
    assert_non_null(binding_of(checked, "f", &entity)->problem);
    assert_null(binding_of(checked, "g", &entity)->problem);
    assert_string_equal(type_show(checked->world->arena, entity->type), "Int");
    assert_false(check_with_policy(state, "\ng :: Int\ng = 'c'", &policy)->ok);
}

static bool is_guessed(const Type *type) {
    while (type->kind == TYPE_META && !type->as.meta.guessed) {
        type = type->as.meta.link;
    }
    return type->kind == TYPE_META;
}

static void marks_what_coq_cannot_infer(void **state) {
    static const struct {
        const char *source, *name, *type;
        bool guessed;
    } cases[] = {
        {"\nf = even 2", "even", "Integer", true},
        {"\nf = even (2 :: Int)", "even", "Int", false},
        {"\nf = seq [] 'a'", "seq", "[()]", false},
        {"\nf = seq undefined 'a'", "seq", "()", true},
        {"TypeApplications\nf = even @Int 2", "even", "Int", true},
        {"ScopedTypeVariables\nf = (\\(x :: Int) -> even x) 2", "even", "Int", true},
    };
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        const Checked *checked = accepted(state, cases[i].source);
        Type *argument = use_of(checked, cases[i].name)->as.name.type_arguments.items[0];
        assert_string_equal(type_show(checked->world->arena, argument), cases[i].type);
        assert_int_equal(is_guessed(argument), cases[i].guessed);
    }
}

static void annotates_recursion_and_matches(void **state) {
    Entity *entity = NULL;
    const Checked *checked = accepted(state, "\nf [] = []\nf (x : xs) = x : f xs");
    binding_of(checked, "f", &entity);
    assert_ptr_equal(use_of(checked, "f")->as.name.type_arguments.items[0],
                     entity->type->as.forall.vars.items[0]->type);

    checked = accepted(state, "GADTs\n" TERMS "f :: E t -> t\nf (I n) = n");
    const Refinements learnt =
        binding_of(checked, "f", &entity)->clauses.items[0].pats.items[0]->as.con.refinements;
    assert_int_equal(learnt.count, 1);
    assert_ptr_equal(learnt.items[0].var, entity->type->as.forall.vars.items[0]);
    assert_string_equal(type_show(checked->world->arena, learnt.items[0].type), "Int");

    /* The type of what is matched is known only after the match has been checked. */
    checked = accepted(state, "GADTs\n" TERMS "f :: [E t] -> [Bool]\nf es = map g es where g (I _) = True");
    assert_int_equal(
        binding_of(checked, "g", &entity)->clauses.items[0].pats.items[0]->as.con.refinements.count, 1);

    checked = accepted(state, "RankNTypes\nrun :: (forall s. s -> s) -> Int\nrun _ = 1\nf = run id");
    const Expr *use = use_of(checked, "id");
    assert_ptr_equal(type_resolve(use->as.name.type_arguments.items[0]),
                     use->abstraction->as.forall.vars.items[0]->type);
}

static int open_library(void **state) {
    *state = library_new(arena_open());
    return 0;
}

static int close_library(void **state) {
    arena_close(((Library *)*state)->arena);
    return 0;
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(infers_kinds),
        cmocka_unit_test(generalises),
        cmocka_unit_test(restricts_and_defaults),
        cmocka_unit_test(narrows_locals),
        cmocka_unit_test(checks_extensions),
        cmocka_unit_test(reports_errors),
        cmocka_unit_test(leaves_unknown_types_open),
        cmocka_unit_test(sets_problems),
        cmocka_unit_test(records_what_a_missing_class_must_provide),
        cmocka_unit_test(edits_defer_errors),
        cmocka_unit_test(marks_what_coq_cannot_infer),
        cmocka_unit_test(annotates_recursion_and_matches),
    };
    return cmocka_run_group_tests(tests, open_library, close_library);
}
