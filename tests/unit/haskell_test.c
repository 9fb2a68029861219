/* The Haskell front end, from the bytes of a file to its tree or its first error. */
#include "translate/haskell/limits.h"
#include "translate/haskell/parse.h"
#include "translate/haskell/show.h"

#include <setjmp.h>
#include <string.h>

#include <cmocka.h>

#define WITH(extensions) "{-# LANGUAGE " extensions " #-}\n"
#define CPP WITH("CPP")

/* `expected` is the whole tree. After a `!`, it is the start of the first message instead. */
typedef struct {
    const char *source, *expected;
} Case;

static const Case HEADERS[] = {
    {"twice.h", "#pragma once\n/* two\n lines */\n#define TWICE(x) (x, x)\nincluded = 1\n"},
    {"broken.h", "\nbroken = )\n"},
    {"self.h", "#include \"self.h\"\n"},
};

static bool read_include(Host *host, const char *from, const char *name, InputFile *out) {
    (void)host;
    (void)from;
    for (size_t i = 0; i < COUNT_OF(HEADERS); i++) {
        if (strcmp(name, HEADERS[i].source) == 0) {
            *out = (InputFile){name, bytes_of(HEADERS[i].expected)};
            return true;
        }
    }
    return false;
}

static int open_context(void **state) {
    Arena *arena = arena_open();
    *state = NEW(arena, ParseContext, .arena = arena, .tree = arena, .names = name_table_new(arena),
                 .diags = NEW(arena, Diags, .arena = arena),
                 .host = NEW(arena, Host, .read_include = read_include));
    return 0;
}

static int close_context(void **state) {
    arena_close(((ParseContext *)*state)->arena);
    return 0;
}

static Module *parse_text(const ParseContext *context, const char *source) {
    return parse_module(context, (InputFile){"M.hs", bytes_of(source)}, &(LanguageOptions){0});
}

static const char *outcome(const ParseContext *context, const char *path, Bytes source) {
    *context->diags = (Diags){.arena = context->arena};
    const Module *module = parse_module(context, (InputFile){path, source}, &(LanguageOptions){0});
    assert_int_equal(context->diags->error_count, !module);
    if (context->diags->list.count == 0 && module) {
        Buffer text = {.arena = context->arena};
        show_module(&text, module, "; ");
        return buffer_text(&text);
    }
    const Diag *diag = context->diags->list.items;
    return arena_format(context->arena, "!%s%u:%u: %s", strcmp(diag->path, path) == 0 ? "" : diag->path,
                        diag->line, diag->column, diag->text);
}

static void check_files(const ParseContext *context, const char *path, const Case *cases, size_t count) {
    size_t failures = 0;
    for (const Case *test = cases; test < cases + count; test++) {
        const char *found = outcome(context, path, bytes_of(test->source));
        if (test->expected[0] == '!' ? !text_starts_with(found, test->expected)
                                     : strcmp(found, test->expected) != 0) {
            print_error("%.400s\n  expected: %s\n  found:    %.400s\n", test->source, test->expected, found);
            failures++;
        }
    }
    assert_int_equal(failures, 0);
}

#define CHECK(cases) check_files(*state, "M.hs", cases, COUNT_OF(cases))

static void test_literals(void **state) {
    static const Case CASES[] = {
        {"x = [007, 0x1F, 0o17, 0b101, 1_000, 0xFFFFFFFFFFFFFFFFFFFF]",
         "x = [7, 31, 15, 5, 1000, 1208925819614629174706175]"},
        {"x = [1.50, 2e3, 0.025E-1, 1_0.0_1e+1]", "x = [150e-2, 2e3, 25e-4, 1001e-1]"},
        {"x = [1..2]; y = 1e; z = 0x", "x = [1,..2]; y = (1 e); z = (0 x)"},
        {WITH("Haskell2010") "x = 0b1", "x = (0 b1)"},
        {WITH("HexFloatLiterals") "x = [0x1.8p1, 0xAp4, 0x.1]", "x = [3000e-3, 160e0, (ops (0 x) . 1)]"},
        {WITH("NumDecimals") "x = [1.5e3, 1.50e1, 1.5, 0.0]", "x = [1500, 15, 15e-1, 0]"},
        {WITH("NegativeLiterals") "x = f -1 (y-1) (- 1)", "x = (((f -1) (ops y - 1)) (ops negate 1))"},
        {WITH("LexicalNegation") "x = f -y (- y) - z", "x = (ops ((f (negate y)) (right - y)) - z)"},
        {WITH("MagicHash") "x# = f -1# 2## 'c'# \"s\"# -3", "x# = (ops ((((f -1#) 2#) 'c'#) \"s\"#) - 3)"},
        {"x = a#b", "x = (ops a # b)"},
        {"x = \"\\SOH\\SO\\&H\\^A\\x41\\o101\\65\\DEL\\\"é\\  \n \\z\"",
         "x = \"<1><14>H<1>AAA<127>\"<233>z\""},
        {"x' = ['a', '\\'', '\"', 'λ']", "x' = ['a', ''', '\"', '<955>']"},
        {WITH("MultilineStrings") "x = \"\"\"\n    a\n\n     \\tb\n  \"\"\"", "x = \"a<10><10> <9>b\""},
        {"x = \"abc\ny = 1", "!1:5: expected `\"` to end this string"},
        {"x = '\\1114112'", "!1:13: this escape is larger"},
        {"x = \"\\q\"", "!1:7: expected an escape"},
        {"x = 1e99999999999", "!1:5: this number is past the limit"},
    };
    CHECK(CASES);
}

static void test_names_and_comments(void **state) {
    static const Case CASES[] = {
        {"x = A.B.f . A.B.C A.. g A.:+ F.where", "x = (ops A.B/f . A.B/C A/. g A/:+ F/where)"},
        {"x = a --> b --| c -- d\n  {- {- e -} -} ---\n  + f", "x = (ops a --> b --| c + f)"},
        {"#!/bin/sh\nα₁ = Ωmega ∘ 名前", "α₁ = (ops Ωmega ∘ 名前)"},
        {WITH("UnicodeSyntax") "f ∷ ∀ a. C a ⇒ a → a", "f :: (forall a. (C a) => (a -> a))"},
        {"f forall pattern family static rec proc mdo as foreign = by",
         "f forall pattern family static rec proc mdo as foreign = by"},
        {"x = [e|e<-y]; z = f $g", "x = [e | e <- y]; z = (ops f $ g)"},
        {"{-# RULES \"-}\" f = g\n#-}\n{-# INLINE f #-}\nf = {-# SCC \"f\" #-} {-# UNKNOWN #-} 1", "f = 1"},
        {"x = 1 {- open", "!1:7: expected `-}`"},
        {"x = “a”", "!1:5: the character U+201C cannot start a token"},
    };
    CHECK(CASES);
}

static void test_layout(void **state) {
    static const Case CASES[] = {
        {"x = let a = 1; b = 2 in a", "x = (let {a = 1; b = 2} in a)"},
        {"x = (case a of B -> 1, do c)", "x = ((case a {(B) = 1}), (do c))"},
        {"x = [a | let a = 1, b]", "x = [a | let {a = 1}, b]"},
        {"f = do\n  a\n  b\n  where a = 1", "f = (do a; b) where {a = 1}"},
        {"f = case a of\n  B -> c\n   where c = 1\n  where a = 2",
         "f = (case a {(B) = c where {c = 1}}) where {a = 2}"},
        {"f = do\n  a\n  `g` do\n  b", "f = (ops (do a) g (do b))"},
        {"f = do\n  if a\n  then b\n  else c\n  d", "f = (do (if a then b else c); d)"},
        {"f = do { if a; then b; else c }", "f = (do (if a then b else c))"},
        {"f = if a then do b else do c", "f = (if a then (do b) else (do c))"},
        {"f = do\n  a $ do\n  b\n  c", "f = (do (ops a $ (do b; c)))"},
        {"f = 1 where\ng = 2", "f = 1 where {}; g = 2"},
        {"f = R {\na = 1\n}\ng = 2", "f = R{a = 1}; g = 2"},
        {"module M where { f = let {\na = 1 ;;\n} in a\n; g\n= 2 }", "f = (let {a = 1} in a); g = 2"},
        {"f = do\n\ta\n        b\n  \tc", "f = (do a; b; c)"},
        {"é = do a\n       b", "é = (do a; b)"},
        {"f = do\n  a\n  {-# SCC b #-}\n    b", "f = (do a; b)"},
        {"f = if | a -> if | b -> 1\n                 | c -> 2\n       | d -> 3",
         "f = (if {| a = (if {| b = 1 | c = 2}) | d = 3})"},
        {"data T where\n  A :: T\n  deriving Eq\nderiving instance Ord T",
         "data T = A gives T deriving Eq; deriving (Ord T)"},
        {"f = (1,\n2)",
         "!2:1: expected an expression or a pattern, found `2` on a line that is not indented enough"},
        {"f = 1\n g = 2", "!2:4: expected the end of the declaration, found `=`"},
        {"  f = 1\ng = 2", "!2:1: expected a declaration that lines up"},
        {"f = do\n  x <- a\ng = 1", "!3:1: expected an expression to end the `do` block of line 1"},
    };
    CHECK(CASES);
}

static void test_expressions(void **state) {
    static const Case CASES[] = {
        {"x = [(+), (-), (- 1), (+ 1), (1 +), (`f` 1), (a * b `F`), (! a), (a !)]",
         "x = [+, -, (ops negate 1), (right + 1), (left + 1), (right f 1), (left F (ops a * b)), (right ! "
         "a), (left ! a)]"},
        {"x = [(), (,,), (,1), (1,,)]", "x = [(), (,,), (, 1), (1, , )]"},
        {"x = a + \\y -> y + 1 :: T", "x = (ops a + (fun {y = ((ops y + 1) :: T)}))"},
        {"x = f r {a = 1} {M.b} C {c, ..} D {}", "x = (((f ((r with a = 1) with M/b = b)) C{c = c..}) D{})"},
        {"x = f @Int @_ a!b ! c", "x = (ops (((f @Int) @_) a) ! b ! c)"},
        {"x = [[1 ..], [1, 2 ..], [1, 2 .. 3]]", "x = [[1,..], [1,2..], [1,2..3]]"},
        {WITH("LambdaCase") "x = (\\case A -> 1, \\cases a b | c -> 1, \\cases -> cases, \\case)",
         "x = ((fun {(A) = 1}), (fun {a b | c = 1}), (fun {cases = cases}), (fun {x = (case x {})}))"},
        {WITH("BlockArguments") "x = f do a\n      do b\n      \\c -> c",
         "x = (((f (do a)) (do b)) (fun {c = c}))"},
        {WITH("UnboxedTuples") "f (# a, b #) = (# (# #), (#.), (# a #) #)", "f (a, b) = ((), #., a)"},
        {"x = f do a", "!1:7: expected `$`, parentheses or the BlockArguments extension"},
        {"x = a !i", "!1:7: expected an expression, found a bang pattern"},
        {"x = (1 + 2", "!1:10: expected `)` to close the bracket at 1:5, found the end of the file"},
        {"x = if a then b", "!1:15: expected `else`"},
    };
    CHECK(CASES);
}

static void test_bindings(void **state) {
    static const Case CASES[] = {
        {"f, (+) :: a\nf 0 = 1\nf (-1) = 2\ng = 3", "f :: a; + :: a; f 0 = 1 & -1 = 2; g = 3"},
        {"x : xs +++ C y = 1; (f . g) x = 2; a ! b = 3; h !a ~b = 4",
         "+++ (ops x : xs) (C y) = 1; . f g x = 2; ! a b = 3; h !a ~b = 4"},
        {"(a, b) = 1; x : y = 2; !z = 3; w :: T = 4; v@_ = 5",
         "(a, b) = 1; (ops x : y) = 2; z = 3; (w :: T) = 4; v@_ = 5"},
        {"f a@(g 1 -> Just [b]) R{c, d = _, ..} (C @t e :: T) = 1",
         "f a@((g 1) -> (Just [b])) R{c = c, d = _..} ((C @t e) :: T) = 1"},
        {"f x | Just y <- x, let z = y, z = 1 | True = 2",
         "f x | (Just y) <- x, let {z = y}, z = 1 | True = 2"},
        {WITH("Strict") "f ~(a, b) ~(~c) = 1; data T = T a ~b", "data T = T a b; f (a, b) ~c = 1"},
        {"infixr 5 +, `f`; infix :+; x = 1", "infixr 5 +; infixr 5 f; infixn 9 :+; x = 1"},
        {"f 1 = 1\nf = 2", "!2:1: wrong number of patterns: expected 1, as on line 1, found 0"},
        {"f (g x) = 1", "!1:4: expected a pattern, found an application"},
        {"f (n + 1) = 1", "!1:6: expected a pattern, found `+`"},
        {"f x", "!1:3: expected `=` or a guard"},
        {"infixl 10 +", "!1:8: expected a precedence from 0 to 9"},
    };
    CHECK(CASES);
}

static void test_declarations(void **state) {
    static const Case CASES[] = {
        {"data Eq a => T a (f :: * -> *) = A {-# UNPACK #-} !a [a] | !a :+ f a | (:-) a | R {x, y :: !Int}",
         "data T a f::(* -> *) = A a [a] | infix :+ a (f a) | :- a | R x:Int y:Int"},
        {"data a :+: b = forall c. (C c, D c) => c `E` b",
         "data :+: a b = forall c. (C c), (D c) => infix E c b"},
        {"data T :: * where { A, B :: C a => !a -> T; R :: {x :: a} -> T }",
         "data T :: * = (C a) => A a gives T | (C a) => B a gives T | R x:a gives T"},
        {"newtype N = N I deriving stock (A, B) deriving newtype C deriving (D x) via V",
         "newtype N = N I deriving stock A deriving stock B deriving newtype C deriving (D x) via V"},
        {"class (A a, a ~ b) => C a b | a -> b where { type F a :: *; type F a = I; data D a; m :: a; "
         "default m :: b; m = 1 }",
         "class (A a), (ops a ~ b) => C a b | a -> b with family F a :: * with family D a {m :: a; default m "
         ":: b; m = 1}"},
        {"instance {-# OVERLAPPING #-} A a => C [a] where { type F [a] = a; data D [a] = E; a + b = 1 }",
         "instance overlapping ((A a) => (C [a])) with equation (F [a]) = a with equation (D [a]) = E {+ a b "
         "= 1}"},
        {"type S a = (,) ((->) a) []; type K :: *; type role T _ nominal; type family F a = r | r -> a where "
         "F a = a",
         "type S a = (((,) (-> a)) []); type K :: *; family F a"},
        {WITH("LinearTypes") "f :: forall {k} (a :: k). a %1 -> a %m -> 'C a",
         "f :: (forall ?k a::k. (a -> (a -> ('C a))))"},
        {WITH("PatternSynonyms") "pattern P :: T; pattern P = 1; pattern a :> b <- [a, b] where { a :> b = a "
                                 "}; pattern R{x} <- x",
         "pattern P :: T; pattern P = 1; infix pattern :> a b <- [a, b] where :> a b = a; record pattern R x "
         "<- x"},
        {"foreign import ccall unsafe \"sin\" s :: D; foreign import ccall safe :: D; foreign export ccall s "
         ":: D; default (I)",
         "foreign s :: D; foreign safe :: D; default I"},
        {"module A.B (f, (+), T(.., P), type (~), pattern Q, module X.Y, M.C((:+), g),) where\n"
         "import {-# SOURCE #-} safe \"p\" A qualified as B hiding (pattern)\nimport C ()",
         "module A.B (f, +, type T .. P, type ~, pattern Q, module X.Y, type M/C :+ g); "
         "import boot qualified A as B hiding (pattern); import C (); "},
        {"data t = A", "!1:6: expected the name of the type"},
        {"newtype N = N a b", "!1:1: expected one constructor with one field"},
        {"x = 1\nimport A", "!2:1: expected a declaration, found an import"},
    };
    CHECK(CASES);
}

static void test_unsupported(void **state) {
    static const Case CASES[] = {
        {WITH("RecursiveDo") "a = mdo x\nc = do { rec { x <- y }; x }\nd = 1",
         "a = <an `mdo` block>; c = <a `rec` block>; d = 1"},
        {WITH("Arrows") "a = proc x -> do { y <- f -< x; (| g (h -< y) |) }", "a = <an arrow command>"},
        {WITH("QualifiedDo") "a = M.do x", "a = <a qualified `do`>"},
        {WITH("TransformListComp") "a = [x | x <- y | z <- w]; b = [x | then group by x using f]",
         "a = <a parallel comprehension>; b = <a comprehension with `then`>"},
        {WITH("MonadComprehensions") "a = [x | x <- y]", "a = <a monad comprehension>"},
        {WITH("Haskell98") "f 0 = 0\nf (n + 1) = n\ng = 1", "f 0 = 0 & _ = <an n+k pattern>; g = 1"},
        {WITH("ImplicitParams") "f :: (?x :: I) => I\nf = ?x\ng = let ?x = 1 in f",
         "f :: (<an implicit parameter> => I); f = <an implicit parameter>; g = <an implicit parameter>"},
        {WITH("OverloadedRecordDot, OverloadedLabels") "a = (f x.y, (.y), f . g, #l)",
         "a = ((f (x.y)), (fun {r = (r.y)}), (ops f . g), <an overloaded label>)"},
        {WITH("TemplateHaskell, QuasiQuotes") "derive ''T 'f\na = f $(g [d| x = [| 1 |] |]) [q|\"|] $ 1",
         "splice; a = (ops ((f <a Template Haskell splice>) <a quasi-quotation>) $ 1)"},
        {WITH("UnboxedSums") "f (# | x@_ #) = x", "f _ = <an unboxed sum>"},
        {WITH("OrPatterns") "x = (A; B)", "!2:6: expected an expression, found an or-pattern"},
        {WITH("OrPatterns") "g x = case x of\n  A\n  B\nh = 1", "!5:1: expected `->` or a guard"},
        {WITH("NamedWildCards") "f :: _a -> b; g :: forall _a. _a", "f :: (_ -> b); g :: (forall _a. _a)"},
        {WITH("RequiredTypeArguments") "x = f (A -> B)", "x = (f <a required type argument>)"},
        {WITH("NoOverloadedString"),
         "!1:14: unknown language extension `NoOverloadedString`; did you mean `NoOverloadedStrings`?"},
        {"f :: T 1 \"a\" '[a] [a, b] '(a, b) @k",
         "f :: ((((((T <a type-level literal>) <a type-level literal>) <a type-level list>) "
         "<a type-level list>) <a promoted tuple>) <a kind application>)"},
        {"f @a 0 = 0; f x = x; g = _; h = \\ @a -> 1",
         "f _ = <a type abstraction> & x = x; g = <a typed hole>; h = <a type abstraction>"},
    };
    CHECK(CASES);
}

static void test_cpp(void **state) {
    static const Case CASES[] = {
        {CPP "#define A 1\n#define F(x, y) [x, x/**/x, \"x\"]\na = F(A,\n b)\nb' = A",
         "a = [1, AA, \"A\"]; b' = A"},
        {CPP "#define G F\n#define F(x) (x + 1)\na = G(F(2)) F", "a = ((ops (ops 2 + 1) + 1) F)"},
        {CPP "#if __GLASGOW_HASKELL__ == 900 && MIN_VERSION_base(4,15,1) && !MIN_VERSION_base(4,16,0)\na = "
             "1\n#else\n#error no\n#endif",
         "a = 1"},
        {CPP "#if 0\n#if 1 / 0\n#endif\n#elif defined(X) || 2 + 3 * 4 != 14 ? 0 : 1 << 2\na = 1\n#elif 1\nb "
             "= 1\n#endif",
         "a = 1"},
        {"{-# OPTIONS_GHC -cpp -DN=2 -DM -UM #-}\n#ifndef M\n" WITH("MagicHash") "#endif\na# = N", "a# = 2"},
        {CPP
         "#include \"MachDeps.h\"\n#include \"twice.h\"\n#include <twice.h>\na = TWICE(WORD_SIZE_IN_BITS)",
         "included = 1; a = (64, 64)"},
        {CPP "#define L \\\n  __LINE__\n/*\n*/\na = L", "a = 6"},
        {CPP "#define F(x) \\\n x\n#include \"twice.h\"\na = F(1\n)\nb = )", "!7:5: expected an expression"},
        {CPP "#include \"broken.h\"", "!broken.h2:10: expected an expression"},
        {CPP "#include \"absent.h\"", "!2:1: cannot find the header `absent.h`"},
        {CPP "#include \"self.h\"", "!self.h1:1: including `self.h` nests headers deeper"},
        {CPP "#define A B\n#define B A\na = A", "!4:1: the macro `A` expands to itself"},
        {CPP "#define F(x) F(x)\na = F(1)", "!3:1: expanding `F` nests macros deeper"},
        {CPP "#define F(x) F(x x)\na = F(1)", "!3:1: expanding `F` takes macros past the limit"},
        {CPP "#define F(x) x\na = F(1, 2)", "!3:1: wrong number of arguments"},
        {CPP "#undef VERSION_mtl\n#ifndef VERSION_mtl\na = VERSION_stm\n#endif", "a = \"2.5.0.0\""},
        {CPP "#define MIN_VERSION_base(a,b,c) 0\n#if !MIN_VERSION_base(1,0,0)\na = 1\n#endif", "a = 1"},
        {CPP "#if MIN_VERSION_other(1,0,0)\n#endif",
         "!2:1: `MIN_VERSION_other` asks about a package of unknown version"},
        {CPP "#if 1 +\n#endif", "!2:1: expected a number or a macro"},
        {CPP "\n#ifdef X", "!3:1: this conditional has no `#endif`"},
        {"#if 1\n#endif", "!1:1: expected a declaration that lines up with the one before, found `#`; a "
                          "preprocessor directive"},
    };
    CHECK(CASES);
}

static void test_literate(void **state) {
    static const Case CASES[] = {
        {"# Title\nProse\n\n> a = 1\n>   + 2\n\nMore", "a = (ops 1 + 2)"},
        {"x = 0\n\\begin{code}\na = 1\n\\end{code}\ny = 0", "a = 1"},
        {"> " CPP "#if 0\n> a = 1\n#else\n> a = 2\n#endif", "a = 2"},
        {"Prose\n\n> a = )", "!3:7: expected an expression"},
        {"> f 0 = 1\n  f n = 2", "!2:1: expected a blank line"},
        {"\\begin{code}\na = 1", "!1:1: this `\\begin{code}` has no"},
    };
    check_files(*state, "M.lhs", CASES, COUNT_OF(CASES));
    check_files(*state, "M.LHS", CASES, 1);
}

static void test_encodings(void **state) {
    static const Case CASES[] = {
        {"\xEF\xBB\xBFx = 1\r\ny = 2\rz = 3 -- caf\xE9\x1A", "x = 1; y = 2; z = 3"},
        {"x = 1\r\ny = \"caf\xE9\"", "!2:5: this line is not UTF-8"},
    };
    CHECK(CASES);
    const ParseContext *context = *state;
    assert_string_equal(outcome(context, "M.hs", (Bytes){"\xFF\xFEx\0=\0'\0\x3D\xD8\0\xDE'\0", 14}),
                        "x = '<128512>'");
    assert_string_equal(outcome(context, "M.hs", (Bytes){"\0x\0=\0y", 6}), "x = y");
    assert_non_null(strstr(outcome(context, "M.hs", (Bytes){"\xFF\xFE\0\0x\0\0\0", 8}), "UTF-32"));
    assert_non_null(strstr(outcome(context, "M.hs", (Bytes){"x = 1\n\0", 7}), "!2:1: found a NUL"));
}

static void test_extensions(void **state) {
    const Extensions plain = parse_text(*state, "")->extensions;
    assert_true(extension_on(plain, EXTENSION_SCOPED_TYPE_VARIABLES));
    assert_false(extension_on(plain, EXTENSION_POLY_KINDS));
    const Extensions named =
        parse_text(*state, WITH("NoPolyKinds, -- why\n GHC2024") "{-# options_ghc -XRebindableSyntax #-}")
            ->extensions;
    assert_false(extension_on(named, EXTENSION_POLY_KINDS));
    assert_false(extension_on(named, EXTENSION_IMPLICIT_PRELUDE));
    assert_true(extension_on(named, EXTENSION_DATA_KINDS));
    static const Case CASES[] = {
        {WITH("GADTs, Gadts"), "!1:21: unknown language extension `Gadts`"},
        {"x = 1\n" WITH("MagicHash") "y = a#b", "x = 1; y = (ops a # b)"},
    };
    CHECK(CASES);
}

static void test_header_stops_after_imports(void **state) {
    const InputFile file = {"M.hs", bytes_of("module A.B where\nimport C\nimport D\nx = ) \"")};
    const Module *module = parse_header(*state, file, &(LanguageOptions){0});
    assert_string_equal(module->name->text, "A.B");
    assert_int_equal(module->imports.count, 2);
}

static void test_grammar_only_warns(void **state) {
    ParseContext *context = *state;
    context->grammar_only = true;
    assert_non_null(parse_text(context, "f = g do a\nh = do\n  let a = 1\n   b"));
    assert_int_equal(context->diags->list.count, 3);
    assert_null(parse_text(context, "f = )"));
}

static void test_excerpts_parse_again(void **state) {
    static const char *const SOURCES[] = {
        "class C a where m 0 = do a\n                         b\n                m n = c -- note\n",
        "class C a where { m 0 = do a\n                           b\n; m n =\n c {- note -} }",
    };
    const ParseContext *context = *state;
    for (size_t i = 0; i < COUNT_OF(SOURCES); i++) {
        const Module *module = parse_text(context, SOURCES[i]);
        const Excerpt excerpt = module->decls.items[0]->as.class.body.bindings.items[0]->excerpt;
        assert_null(memmem(excerpt.text.data, excerpt.text.size, "note", strlen("note")));
        const Block *block = parse_snippet(context, context->arena, excerpt, module->extensions,
                                           (Span){module->span.source, 9, 9});
        Buffer text = {.arena = context->arena};
        show_values(&text, block, "; ");
        assert_string_equal(buffer_text(&text), "m 0 = (do a; b) & n = c");
        assert_int_equal(block->bindings.items[0]->span.line, 9);
    }
}

static const char *repeat(Arena *arena, const char *piece, size_t count) {
    Buffer text = {.arena = arena};
    for (size_t i = 0; i < count; i++) {
        buffer_add_text(&text, piece);
    }
    return buffer_text(&text);
}

static bool accepts(const ParseContext *context, const char *start, const char *before, const char *middle,
                    const char *after, size_t count) {
    Arena *arena = context->arena;
    const bool ok = parse_text(context, arena_format(arena, "%s%s%s%s", start, repeat(arena, before, count),
                                                     middle, repeat(arena, after, count)));
    assert_true(ok || strstr(vec_last(context->diags->list).text, "limit"));
    return ok;
}

/* Several of the nested forms would take exponential time in a parser that backtracks. */
static void test_limits(void **state) {
    static const char *const NESTED[][4] = {
        {"x = ", "(", "1", ")"},
        {"x = ", "do { (", "a", ") }"},
        {"x = ", "\\((", "x", ") -> y) -> y"},
        {"x = ", "[a | ", "b", "]"},
        {"x = ", "\\a -> ", "a", ""},
        {"x :: ", "[a -> ", "a", "]"},
        {"x = 1", " where y = 1", "", ""},
        {"x = do ", "let a | ", "b", " = 1 in a"},
        {"x :: ", "forall (a :: ", "k", "). a"},
    };
    static const char *const LONG[][4] = {{"x = [", "1,", "1]", ""},
                                          {"x = ", "1 + ", "1", ""},
                                          {"x = do ", "a;", "a", ""},
                                          {"x = f", " a", "", ""}};
    for (size_t i = 0; i < COUNT_OF(NESTED); i++) {
        const char *const *form = NESTED[i];
        assert_true(accepts(*state, form[0], form[1], form[2], form[3], LIMIT_NESTING / 4));
        assert_false(accepts(*state, form[0], form[1], form[2], form[3], LIMIT_NESTING + 1));
    }
    for (size_t i = 0; i < COUNT_OF(LONG); i++) {
        const char *const *form = LONG[i];
        assert_true(accepts(*state, form[0], form[1], form[2], form[3], LIMIT_SEQUENCE - 1));
        assert_false(accepts(*state, form[0], form[1], form[2], form[3], LIMIT_SEQUENCE + 1));
    }
    static const struct {
        const char *start, *item, *end;
        size_t limit;
    } WIDE[] = {
        {"x = (", "a,", "a)", LIMIT_TUPLE_ITEMS},
        {"x = (", ",", ")", LIMIT_TUPLE_ITEMS},
        {"f (", "_,", "_) = 1", LIMIT_TUPLE_ITEMS},
        {"x :: (", ",", ")", LIMIT_TUPLE_ITEMS},
        {"data T = T {", "a :: A, ", "a :: A}", LIMIT_RECORD_FIELDS},
        {"data T ", "a ", "a", LIMIT_TYPE_PARAMETERS},
        {"x = y where [", "a,", "a] = z", LIMIT_BOUND_VARIABLES},
    };
    for (size_t i = 0; i < COUNT_OF(WIDE); i++) {
        assert_true(accepts(*state, WIDE[i].start, WIDE[i].item, WIDE[i].end, "", WIDE[i].limit - 1));
        assert_false(accepts(*state, WIDE[i].start, WIDE[i].item, WIDE[i].end, "", WIDE[i].limit));
    }
    const char *chain = arena_format(((ParseContext *)*state)->arena, "%s)",
                                     repeat(((ParseContext *)*state)->arena, "+1", LIMIT_SEQUENCE / 2));
    assert_false(accepts(*state, "x = ", "(", "1", chain, 5));
}

#define TEST(name) cmocka_unit_test_setup_teardown(name, open_context, close_context)

int main(void) {
    const struct CMUnitTest tests[] = {
        TEST(test_literals),
        TEST(test_names_and_comments),
        TEST(test_layout),
        TEST(test_expressions),
        TEST(test_bindings),
        TEST(test_declarations),
        TEST(test_unsupported),
        TEST(test_cpp),
        TEST(test_literate),
        TEST(test_encodings),
        TEST(test_extensions),
        TEST(test_header_stops_after_imports),
        TEST(test_excerpts_parse_again),
        TEST(test_grammar_only_warns),
        TEST(test_limits),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
