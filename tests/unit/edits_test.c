#include "translate/edits/edits.h"
#include "translate/gallina/file.h"
#include "translate/gallina/term.h"

#include <setjmp.h>
#include <string.h>

#include <cmocka.h>

typedef struct {
    Arena *arena;
    NameTable *names;
    Diags diags;
    Edits *edits;
} Fixture;

static const CoqName nowhere = {0};

static int set_up(void **state) {
    Arena *arena = arena_open();
    *state = NEW(arena, Fixture, .arena = arena, .names = name_table_new(arena));
    return 0;
}

static int tear_down(void **state) {
    arena_close(((Fixture *)*state)->arena);
    return 0;
}

static Edits *read_files(Fixture *fixture, const char *first, const char *second) {
    fixture->diags = (Diags){.arena = fixture->arena};
    InputFiles files =
        VEC_OF(fixture->arena, InputFiles, {"first", bytes_of(first)}, {"second", bytes_of(second)});
    fixture->edits = edits_read(fixture->arena, fixture->names, &fixture->diags, files, (InputFile){0});
    return fixture->edits;
}

static const char *messages(const Fixture *fixture) {
    Buffer out = {.arena = fixture->arena};
    EACH (diag, fixture->diags.list) {
        buffer_format(&out, "%u:%u: %s\n", diag->line, diag->column, diag->text);
    }
    return buffer_text(&out);
}

static void read_good(Fixture *fixture, const char *text) {
    read_files(fixture, text, "");
    assert_string_equal(messages(fixture), "");
}

static CoqName named(const Fixture *fixture, const char *text) {
    return text ? coq_name_parse(fixture->names, text) : nowhere;
}

static Edit *find(const Fixture *fixture, EditKind kind, const char *name, const char *within) {
    return edits_find(fixture->edits, kind, named(fixture, name), named(fixture, within));
}

static const char *renamed(const Fixture *fixture, const char *name, const char *within) {
    return coq_name_text(fixture->arena, edits_rename(fixture->edits, EDIT_RENAME_VALUE, named(fixture, name),
                                                      named(fixture, within), NULL));
}

static Term *parse(Fixture *fixture, const char *term) {
    read_good(fixture, arena_format(fixture->arena, "set type M.f : %s", term));
    return find(fixture, EDIT_SET_TYPE, "M.f", NULL)->terms.items[0];
}

static const char *rewritten(Fixture *fixture, const char *rules, const char *text, const char *within) {
    Term *term = parse(fixture, text);
    read_good(fixture, rules);
    return term_show(fixture->arena, NULL, edits_rewrite(fixture->edits, term, named(fixture, within)));
}

static void every_kind_has_a_form(void **state) {
    Fixture *fixture = *state;
    static const char *const lines[EDIT_KIND_COUNT] = {
        [EDIT_SKIP] = "skip M.f",
        [EDIT_SKIP_CONSTRUCTOR] = "skip constructor M.K",
        [EDIT_SKIP_CLASS] = "skip class M.C",
        [EDIT_SKIP_METHOD] = "skip method M.C <*",
        [EDIT_SKIP_EQUATION] = "skip equation M.f _ (M.K x 0)",
        [EDIT_SKIP_CASE_PATTERN] = "in M.f skip case pattern cons x nil",
        [EDIT_SKIP_MODULE] = "skip module A.N",
        [EDIT_IMPORT_MODULE] = "import module A.B",
        [EDIT_MANUAL_NOTATION] = "manual notation M",
        [EDIT_RENAME_VALUE] = "rename value GHC.Types.[] = nil",
        [EDIT_RENAME_TYPE] = "rename\ttype GHC.Prim.-> = GHC.Prim.arrow",
        [EDIT_RENAME_MODULE] = "rename module A B.C",
        [EDIT_REWRITE] = "rewrite forall, M.a = M.b",
        [EDIT_REDEFINE] = "redefine Inductive M.T a := M.A |\n M.B (x : a) # why\n with M.U a := .",
        [EDIT_ADD] = "add M Instance M.i : C nat := { M.a := 1; M.b x := x }.",
        [EDIT_ADD_TYPE] = "add type M Axiom M.T : Type.",
        [EDIT_AXIOMATIZE_MODULE] = "axiomatize module M",
        [EDIT_AXIOMATIZE_ORIGINAL_MODULE] = "axiomatize original module name M",
        [EDIT_AXIOMATIZE_DEFINITION] = "axiomatize definition M.f",
        [EDIT_UNAXIOMATIZE_DEFINITION] = "unaxiomatize definition M.f",
        [EDIT_ORDER] = "order M.a M.b",
        [EDIT_PROMOTE] = "promote M.f",
        [EDIT_TERMINATION] = "nonterminating M.f",
        [EDIT_OBLIGATIONS] = "obligations M.f admit",
        [EDIT_EQUATIONS] = "equations M.f",
        [EDIT_INLINE_MUTUAL] = "inline mutual M.f",
        [EDIT_POLYREC] = "polyrec M.f",
        [EDIT_COLLAPSE_LET] = "collapse let M.f",
        [EDIT_SET_TYPE] = "set type M.f no type",
        [EDIT_COINDUCTIVE] = "coinductive M.T",
        [EDIT_DATA_KINDS] = "data kinds M.T Type -> Type, Type",
        [EDIT_POLYKINDS] = "polykinds M.T k j",
        [EDIT_DATA_TYPE_ARGUMENTS] = "data type arguments M.T (parameters: a b) (indices: i)",
        [EDIT_CLASS_KINDS] = "class kinds M.C Type",
        [EDIT_DELETE_UNUSED_TYPE_VARIABLES] = "delete unused type variables M.f",
        [EDIT_SIMPLE_CLASS] = "simple class M.C",
        [EDIT_UNIVERSE] = "universe polymorphic cumulative M.T",
        [EDIT_TYPE_SYNONYM] = "type synonym T :-> Set",
        [EDIT_SCOPE_VALUE] = "add scope Z for value M.f",
        [EDIT_SCOPE_CONSTRUCTOR] = "add scope type for constructor M.K",
        [EDIT_DECLARE] = "declare M (%%) :: a -> a # why",
    };
    for (int kind = 0; kind < EDIT_KIND_COUNT; kind++) {
        read_good(fixture, lines[kind]);
        assert_int_equal(edits_of_kind(fixture->edits, (EditKind)kind).count, 1);
    }
}

static void terms_keep_their_structure(void **state) {
    Fixture *fixture = *state;
    static const char *const cases[][2] = {
        {"((f) (x)) #5 6", "f x #5 6"},
        {"GHC.Num.op_zp__ a (b GHC.Num.* c)", "a GHC.Num.+ b GHC.Num.* c"},
        {"(a GHC.Num.+ b) GHC.Num.* c", "(a GHC.Num.+ b) GHC.Num.* c"},
        {"a GHC.Num.- (b GHC.Num.- c)", "a GHC.Num.- (b GHC.Num.- c)"},
        {"(a M.+ b) M.+ (c M.* d)", "(a M.+ b) M.+ (c M.* d)"},
        {"map (GHC.Num.+) (M.<$> f)", "map _GHC.Num.+_ (M.op_zlzdzg__ f)"},
        {"f GHC.Tuple.(,,) GHC.Tuple.() M.x#", "f GHC.Tuple.op_Z3T__ GHC.Tuple.op_Z0T__ M.op_xzh__"},
        {"a Data.Bits..&. b", "Data.Bits.op_zizazi__ a b"},
        {"(a -> b) -> (a M.:+: b) -> a * b", "(a -> b) -> (a M.:+: b) -> a * b"},
        {"f (7%N) ((x - 1)%Z)", "f 7%N (x - 1)%Z"},
        {"forall {a b} `{C a} `{d : D b} (x y : a), x = y",
         "forall {a b} `{C a} `{d : D b} (x y : a), x = y"},
        {"g (@f _ x) (a := \"s\") (x : T)", "g (@f _ x) (a := \"s\") (x : T)"},
        {"let 'pair a _ := p in if a then b else c", "let 'pair a _ := p in if a then b else c"},
        {"let fix go n {struct n} := go n in go", "let fix go n {struct n} := go n in go"},
        {"fix f x := g x with g y := f y for g", "fix f x := g x with g y := f y for g"},
        {"match a, b with | O, _ | _, O as n => c end", "match a, b with | O, _ => c | _, (O as n) => c end"},
    };
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        const char *shown = term_show(fixture->arena, NULL, parse(fixture, cases[i][0]));
        assert_string_equal(shown, cases[i][1]);
    }
}

static void proofs_and_tactics_are_copied(void **state) {
    Fixture *fixture = *state;
    read_good(fixture, "alias module T My.Tactics\n"
                       "add M Lemma M.l : True.\n  Proof. (* \" # isDefined. *) exact I. Qed. # done\n"
                       "obligations M.f T.crush;  (auto || fail) # why\n");
    assert_string_equal(edits_of_kind(fixture->edits, EDIT_ADD).items[0]->sentence->text,
                        "Proof. (* \" # isDefined. *) exact I. Qed.");
    Edit *obligations = find(fixture, EDIT_OBLIGATIONS, "M.f", NULL);
    assert_string_equal(obligations->text, "My.Tactics.crush; (auto || fail)");
    assert_int_equal(obligations->span.line, 4);
}

static void each_bad_line_is_reported(void **state) {
    Fixture *fixture = *state;
    assert_null(read_files(fixture,
                           "skp M.f\n"
                           "skip modul A\n"
                           "rename value M.é M.g\n"
                           "redefine Definition M.f :=\n  fun => x\n  in y.\n"
                           "skip M.fine\n"
                           "set type M.f : a * b * c\n"
                           "(* no *)\n"
                           "obligations M.f auto.\n"
                           "add M Defnition M.g := 1.\n"
                           "add M Definition M.g := 1\n",
                           ""));
    assert_string_equal(
        messages(fixture),
        "1:1: parse error: unknown edit; did you mean `skip`?\n"
        "2:12: parse error: expected the end of the line, found `A`\n"
        "2:1: did you mean `skip module`?\n"
        "3:18: parse error: expected `=`, found `M.g`\n"
        "5:7: parse error: expected a variable, found `=>`\n"
        "4:10: the sentence starts here\n"
        "8:22: parse error: operators have no precedence in edits, so two of them need parentheses\n"
        "9:1: parse error: expected an edit, found `(` (comments start with `#`)\n"
        "10:21: parse error: expected a tactic without a final dot, found `.`\n"
        "11:7: parse error: expected a sentence such as `Definition ...`, found `Defnition`\n"
        "13:1: parse error: expected `.` to end the sentence, found the end of the file\n"
        "12:7: the sentence starts here\n");
}

static void limits_are_errors(void **state) {
    Fixture *fixture = *state;
    static const char *const shapes[][3] = {
        {"(", ")", "at most 1000 deep"},
        {"a -> ", "", "at most 1000 deep"},
        {"forall (a b : ", "), a", "too much text"},
    };
    for (size_t i = 0; i < COUNT_OF(shapes); i++) {
        int depth = i < 2 ? 100000 : 60;
        Buffer text = {.arena = fixture->arena};
        buffer_add_text(&text, "set type M.f : ");
        for (int level = -depth; level <= depth; level++) {
            buffer_add_text(&text, level ? shapes[i][level > 0] : "T");
        }
        assert_null(read_files(fixture, buffer_text(&text), ""));
        assert_int_equal(fixture->diags.error_count, 1);
        assert_non_null(strstr(messages(fixture), shapes[i][2]));
    }
}

static void duplicates_count_within_one_file(void **state) {
    Fixture *fixture = *state;
    assert_null(read_files(fixture, "rename value M.== = M.a\nrename value M.op_zeze__ = M.b\n", ""));
    assert_string_equal(messages(fixture),
                        "2:1: duplicate `rename value` for `M.op_zeze__`\n1:1: the first one is here\n");
    assert_non_null(read_files(fixture, "rename value M.a = M.b\n", "rename value M.a = M.c\n"));
    assert_string_equal(renamed(fixture, "M.a", NULL), "M.b");
    read_good(fixture, "skip method M.C a\nskip method M.C b\nin M.f polyrec go\nin M.g polyrec go\n");
    assert_non_null(
        edits_find_skipped_method(fixture->edits, named(fixture, "M.C"), name_of(fixture->names, "b")));
    assert_null(
        edits_find_skipped_method(fixture->edits, named(fixture, "M.C"), name_of(fixture->names, "c")));
}

static void internal_spellings_are_the_classic_ones(void **state) {
    Fixture *fixture = *state;
    read_good(fixture,
              "rename value GHC.Internal.Data.Foldable.sum = M.sum\nrename value Data.Foldable.sum = M.sum\n"
              "skip class GHC.Internal.Bits.Bits\nskip module GHC.Internal.Num\n");
    assert_string_equal(renamed(fixture, "Data.Foldable.sum", NULL), "M.sum");
    assert_non_null(find(fixture, EDIT_SKIP_CLASS, "Data.Bits.Bits", NULL));
    assert_null(edits_find_module(fixture->edits, EDIT_SKIP_MODULE, name_of(fixture->names, "GHC.Num")));
    const char *both = "rewrite forall x, GHC.Base.id x = GHC.Base.id (g x)\n"
                       "rewrite forall x, GHC.Internal.Base.id x = GHC.Internal.Base.id (g x)\n";
    assert_string_equal(rewritten(fixture, both, "GHC.Base.id a", NULL), "GHC.Base.id (g a)");
    read_good(fixture, "rename value GHC.Base.a = GHC.Internal.List.b\nrename value GHC.Internal.Base.a = "
                       "GHC.Internal.List.b\n"
                       "rename value GHC.Internal.List.b = GHC.List.b\nrename value GHC.List.b = M.c\n");
    assert_string_equal(renamed(fixture, "GHC.Base.a", NULL), "M.c");
}

static void renames_chain_then_move_module(void **state) {
    Fixture *fixture = *state;
    read_good(
        fixture,
        "rename value A.x = A.y\nrename value A.y = B.z\nrename module B C\nrename module C D\n"
        "in M.f rename value A.y = A.y\nexcept in M.g, M.h rename value A.p = Coq.NArith.BinNat.N.lt\n");
    assert_string_equal(renamed(fixture, "A.x", NULL), "C.z");
    assert_string_equal(renamed(fixture, "A.x", "M.f"), "A.y");
    assert_string_equal(renamed(fixture, "A.p", "M.h"), "A.p");
    assert_string_equal(find(fixture, EDIT_RENAME_VALUE, "A.p", "M.f")->target.module->text,
                        "Coq.NArith.BinNat");
    assert_string_equal(renamed(fixture, "Set.Tree.size", NULL), "Set_.Tree.size");
    assert_null(read_files(fixture, "rename value A.x = A.y\nin M.f rename value A.y = A.x\n", ""));
    assert_non_null(strstr(messages(fixture), "2:1: the renames of `A.y` never end"));
}

static void aliases_last_to_the_end_of_their_file(void **state) {
    Fixture *fixture = *state;
    assert_non_null(
        read_files(fixture, "skip S.a\nalias module S Data.Set\nskip S.b\nskip module S\n", "skip S.c\n"));
    assert_non_null(find(fixture, EDIT_SKIP, "S.a", NULL));
    assert_non_null(find(fixture, EDIT_SKIP, "Data.Set.b", NULL));
    assert_non_null(find(fixture, EDIT_SKIP, "S.c", NULL));
    assert_non_null(edits_find_module(fixture->edits, EDIT_SKIP_MODULE, name_of(fixture->names, "Data.Set")));
}

static void invariants_expand(void **state) {
    Fixture *fixture = *state;
    read_good(fixture,
              "add invariant { module = M, qid = M.T, tyVars = [a], constructor = M.K, useSigmaType = [M.f], "
              "invariant = Definition M.P {a} (x : M.RawT a) :=\n True. }\nskip M.x\n");
    assert_string_equal(renamed(fixture, "M.K", "M.g"), "M.K_Raw");
    assert_string_equal(renamed(fixture, "M.K", "M.f"), "M.K");
    EditList added = edits_of_kind(fixture->edits, EDIT_ADD_TYPE);
    assert_int_equal(added.count, 3);
    assert_string_equal(term_show(fixture->arena, NULL, added.items[1]->sentence->functions.items[0].body),
                        "sigT (fun (x : M.RawT a) => M.P x)");
}

static void rewrites_match_as_documented(void **state) {
    Fixture *fixture = *state;
    static const char *const cases[][3] = {
        {"forall f x, f GHC.Base.$ x = f x", "GHC.Base.op_zd__ (g a) b", "g a b"},
        {"forall x, M.f x = M.g x x", "M.f (h a)", "M.g (h a) (h a)"},
        {"forall f, M.twice f = f (f a)", "M.twice (g b)", "g b (g b a)"},
        {"forall x, M.f x = x", "M.f a b", "M.f a b"},
        {"forall x, M.f x x = x", "M.f a b", "a"},
        {"forall f, f #0 = f #1", "M.g (#0 : Z)", "M.g #1"},
        {"forall , M.f #0 = a", "M.f #1", "M.f #1"},
        {"forall , M.f \"hi\" = a", "M.f (GHC.Base.hs_string__ \"hi\")", "a"},
        {"forall x, M.f (fun y => x) = x", "M.f (fun y => a)", "M.f (fun y => a)"},
        {"forall s v b, match s with | Some v => b | None => z end = maybe z (fun v => b) s",
         "match m with | Some y => g y | None => z end", "maybe z (fun y => g y) m"},
        {"forall , M.b = M.c\nrewrite forall , M.a = M.b\nrewrite forall , M.b = M.d", "M.a", "M.c"},
        {"forall x, M.f x = M.f (M.f x)", "M.f a", "M.f (M.f a)"},
    };
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        const char *rules = arena_format(fixture->arena, "rewrite %s", cases[i][0]);
        assert_string_equal(rewritten(fixture, rules, cases[i][1], NULL), cases[i][2]);
    }
    const char *scoped = "in M.f rewrite forall, M.a = M.b\nexcept in M.g rewrite forall, M.a = M.c\n";
    assert_string_equal(rewritten(fixture, scoped, "M.a", "M.f"), "M.b");
    assert_string_equal(rewritten(fixture, scoped, "M.a", "M.g"), "M.a");
    assert_string_equal(rewritten(fixture, scoped, "M.a", "M.h"), "M.c");
}

static void a_rewrite_keeps_the_local_that_it_names(void **state) {
    Fixture *fixture = *state;
    read_good(fixture, "rewrite forall x, go x = go x x\n");
    Var *go = var_new(fixture->arena, name_of(fixture->names, "go"));
    Term *call = term_app(fixture->arena, term_local(fixture->arena, go), term_hole(fixture->arena));
    Term *result = edits_rewrite(fixture->edits, call, nowhere);
    assert_int_equal(result->as.app.arguments.count, 2);
    assert_true(term_mentions(result, go));
}

static void unused_edits_are_named(void **state) {
    Fixture *fixture = *state;
    read_good(fixture, "skip M.lenght\nskip Other.x\nskip M.size\nin M.length rewrite forall, a = b\n");
    assert_non_null(find(fixture, EDIT_SKIP, "M.size", NULL));
    edits_warn_unused(fixture->edits, name_of(fixture->names, "M"),
                      VEC_OF(fixture->arena, CoqNames, named(fixture, "M.length"), named(fixture, "M.size")));
    assert_string_equal(messages(fixture),
                        "1:1: this `skip` matches nothing: there is no `M.lenght`; did you mean `M.length`?\n"
                        "4:1: this `rewrite` matches nothing in `M.length`\n");
}

#define TEST(name) cmocka_unit_test_setup_teardown(name, set_up, tear_down)

int main(void) {
    const struct CMUnitTest tests[] = {
        TEST(every_kind_has_a_form),
        TEST(terms_keep_their_structure),
        TEST(proofs_and_tactics_are_copied),
        TEST(each_bad_line_is_reported),
        TEST(limits_are_errors),
        TEST(duplicates_count_within_one_file),
        TEST(internal_spellings_are_the_classic_ones),
        TEST(renames_chain_then_move_module),
        TEST(aliases_last_to_the_end_of_their_file),
        TEST(invariants_expand),
        TEST(rewrites_match_as_documented),
        TEST(a_rewrite_keeps_the_local_that_it_names),
        TEST(unused_edits_are_named),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
