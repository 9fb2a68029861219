#include "translate/edits/edits.h"
#include "translate/gallina/file.h"
#include "translate/gallina/term.h"

#include <pthread.h>
#include <setjmp.h>
#include <string.h>

#include <cmocka.h>

typedef struct {
    Arena *arena;
    NameTable *names;
    CoqFile file;
} Fixture;

static int set_up(void **state) {
    Arena *arena = arena_open();
    NameTable *names = name_table_new(arena);
    *state = NEW(arena, Fixture, .arena = arena, .names = names, .file.module = name_of(names, "M"));
    return 0;
}

static int tear_down(void **state) {
    arena_close(((Fixture *)*state)->arena);
    return 0;
}

static Var *var(const Fixture *fixture, const char *name) {
    return var_new(fixture->arena, name_of(fixture->names, name));
}

static Term *global(const Fixture *fixture, const char *name) {
    return term_global(fixture->arena, coq_name_parse(fixture->names, name));
}

static Term *call(const Fixture *fixture, const char *name, Term *first, Term *second) {
    return term_app(fixture->arena, term_app(fixture->arena, global(fixture, name), first), second);
}

static Term *lambda(const Fixture *fixture, Var *argument, Term *body) {
    return term_fun(fixture->arena, VEC_OF(fixture->arena, Binders, {.var = argument}), body);
}

static Paragraph *add(Fixture *fixture, Sentence *sentence) {
    Arena *arena = fixture->arena;
    Paragraph *paragraph = NEW(arena, Paragraph, .sentences = VEC_OF(arena, Sentences, sentence));
    EACH (function, sentence->functions) {
        vec_push(arena, &paragraph->defines, function->name);
        if (coq_is_operator(function->name.base)) {
            paragraph_add_notations(arena, paragraph, function->name);
            vec_push(arena, &fixture->file.operators, function->name);
        }
    }
    vec_push(arena, &fixture->file.values, paragraph);
    return paragraph;
}

static Paragraph *define(Fixture *fixture, const char *name, Term *body) {
    Function function = {.name = coq_name_parse(fixture->names, name), .body = body};
    return add(fixture,
               NEW(fixture->arena, Sentence, .functions = VEC_OF(fixture->arena, Functions, function)));
}

static void add_text(Fixture *fixture, const char *sentence) {
    Arena *arena = fixture->arena;
    Diags diags = {.arena = arena};
    InputFile input = {"edits", bytes_of(arena_format(arena, "add M %s", sentence))};
    Edits *edits = edits_read(arena, fixture->names, &diags, (InputFiles){0}, input);
    assert_non_null(edits);
    add(fixture, edits_of_kind(edits, EDIT_ADD).items[0]->sentence);
}

static const char *print(Fixture *fixture) {
    return file_print(fixture->arena, fixture->names, &fixture->file).data;
}

static void assert_prints(Fixture *fixture, const char *part) {
    const char *text = print(fixture);
    if (!strstr(text, part)) {
        fail_msg("expected\n%s\nin\n%s", part, strstr(text, "Program.Wf"));
    }
}

static void names_are_mangled(void **state) {
    const Fixture *fixture = *state;
    static const char *const cases[][2] = {
        {"mod", "mod_"},
        {"for_", "for__"},
        {"end", "end"},
        {"größe'", "größe'"},
        {"<+>", "op_zlzpzg__"},
        {":+:", "op_ZCzpZC__"},
        {".", "op_z2218U__"},
        {"∘", "op_z27e8Uz2218Uz27e9U__"},
        {"#.", "hash_compose"},
        {"×", "op_z0d7U__"},
        {"?", "op_z3fU__"},
        {"size#", "op_sizzezh__"},
        {"()", "op_Z0T__"},
        {"(,,)", "op_Z3T__"},
        {"(#,#)", "op_Z2H__"},
        {"x²", "op_xz0b2U__"},
        {"_", "_"},
    };
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        assert_string_equal(coq_mangle(fixture->names, name_of(fixture->names, cases[i][0]), false)->text,
                            cases[i][1]);
    }
    assert_string_equal(coq_mangle(fixture->names, name_of(fixture->names, "+"), true)->text, "lop_zp__");
    assert_string_equal(coq_operator_symbol(fixture->arena, name_of(fixture->names, "op_zlz2218Uzg__")),
                        "<∘>");
    assert_null(coq_operator_symbol(fixture->arena, name_of(fixture->names, "op_zp____")));
    assert_null(coq_operator_symbol(fixture->arena, name_of(fixture->names, "op_sizzezh__")));
}

static void locals_do_not_capture(void **state) {
    Fixture *fixture = *state;
    Arena *arena = fixture->arena;
    Var *outer = var(fixture, "x");
    Var *inner = var(fixture, "x");
    Term *both = call(fixture, "pair", term_local(arena, outer), term_local(arena, inner));
    define(fixture, "M.a", lambda(fixture, outer, lambda(fixture, inner, both)));
    assert_prints(fixture, "a := fun x => fun x_ => pair x x_.");
    define(fixture, "M.b", lambda(fixture, outer, lambda(fixture, inner, term_local(arena, inner))));
    assert_prints(fixture, "b := fun x => fun x => x.");
    define(fixture, "M.c", lambda(fixture, var(fixture, "a"), global(fixture, "M.a")));
    assert_prints(fixture, "c := fun a_ => a.");
    Var *keyword = var(fixture, "end");
    define(fixture, "M.d", lambda(fixture, keyword, term_local(arena, keyword)));
    assert_prints(fixture, "d := fun end_ => end_.");
    Var *flag = var(fixture, "bool");
    define(fixture, "M.e",
           lambda(fixture, flag,
                  term_if(arena, IF_BOOL, term_local(arena, flag), term_hole(arena), term_hole(arena))));
    assert_prints(fixture, "e := fun bool_ => if bool_ : bool then _ else _.");
}

static void pattern_variables_are_not_constructors(void **state) {
    Fixture *fixture = *state;
    Arena *arena = fixture->arena;
    add_text(fixture, "Inductive M.T := M.leaf.");
    Patterns patterns = VEC_OF(arena, Patterns, pattern_var(arena, var(fixture, "tt")),
                               pattern_var(arena, var(fixture, "leaf")),
                               pattern_var(arena, var(fixture, "x")), pattern_var(arena, var(fixture, "x")));
    Branch branch = {
        VEC_OF(arena, Patterns, pattern_con(arena, coq_name_parse(fixture->names, "A.K"), NULL, patterns)),
        term_hole(arena)};
    Var *argument = var(fixture, "arg_0__");
    Term *match =
        term_match(arena, VEC_OF(arena, Terms, term_local(arena, argument)), VEC_OF(arena, Branches, branch));
    define(fixture, "M.f", lambda(fixture, argument, match));
    assert_prints(fixture, "f := fun '(A.K tt_ leaf_ x x_) => _.");
    assert_prints(fixture, "Require A.\n");
}

static void edits_keep_their_meaning(void **state) {
    Fixture *fixture = *state;
    add_text(fixture, "Definition M.g := fun p => let 'Some f := p in M.f f p.");
    assert_prints(fixture, "g := fun p => let 'Some f := p in M.f f p.");
}

static void generalised_variables_avoid_globals(void **state) {
    Fixture *fixture = *state;
    Arena *arena = fixture->arena;
    define(fixture, "M.f", term_hole(arena));
    Binder constraint = {.kind = BINDER_GENERALIZED,
                         .type = call(fixture, "M.C", term_local(arena, var(fixture, "f")),
                                      term_local(arena, var(fixture, "id")))};
    define(fixture, "M.g", term_hole(arena))->sentences.items[0]->functions.items[0].binders =
        VEC_OF(arena, Binders, constraint);
    assert_prints(fixture, "g `{C f_ id_} :=");
}

static void hidden_names_are_qualified(void **state) {
    Fixture *fixture = *state;
    define(fixture, "M.list", call(fixture, "list", global(fixture, "A.x"), global(fixture, "A.list")));
    vec_push(fixture->arena, &fixture->file.imported_modules, name_of(fixture->names, "A"));
    assert_prints(fixture, "list := Coq.Init.Datatypes.list x A.list.");
    assert_prints(fixture, "Require Import A.\n");
    define(fixture, "M.other", global(fixture, "B.y"));
    vec_push(fixture->arena, &fixture->file.imported_modules, name_of(fixture->names, "B"));
    assert_prints(fixture, "list x A.list.\n\nDefinition other := y.");
    assert_prints(fixture, "Notation x := x (only parsing).\nEnd Imported_1__.\nRequire Import B.\n");
}

static void notations_follow_their_definitions(void **state) {
    Fixture *fixture = *state;
    add_text(fixture, "Fixpoint M.<+> x y := x M.<+> y.");
    add_text(fixture, "Definition M.++ x := (x M.<+> #1) B.++ (M.<+>).");
    add_text(fixture, "Definition M.f x := (x M.++ x) C.+ x.");
    vec_push(fixture->arena, &fixture->file.skipped_modules, name_of(fixture->names, "C"));
    assert_prints(fixture,
                  "\n\nRequire B.\nRequire GHC.Num.\nImport B.Notations.\nImport GHC.Num.Notations.\n\n");
    assert_prints(fixture,
                  "Fixpoint op_zlzpzg__ x y := op_zlzpzg__ x y.\n"
                  "Notation \"'_<+>_'\" := (op_zlzpzg__).\nInfix \"<+>\" := (_<+>_) (at level 99).\n\n"
                  "Definition op_zpzp__ x := (x <+> #1) B.++ _<+>_.\n\n"
                  "Definition f x := C.op_zp__ (op_zpzp__ x x) x.\n");
    assert_prints(fixture, "Infix \"M.++\" := (_M.++_) (at level 99).\nEnd Notations.\n");
}

static void text_stays_text(void **state) {
    Fixture *fixture = *state;
    define(fixture, "M.first", term_string(fixture->arena, bytes_of("a\"\nb")))->sentences.items[0]->comment =
        "(*) \" *";
    const Paragraph *second = define(fixture, "M.second", term_hole(fixture->arena));
    assert_prints(fixture, "(* ( * ) ' * *)\nDefinition first := \"a\"\"\nb\".");
    const char *line = print(fixture);
    for (uint32_t i = 1; i < second->first_line; i++) {
        line = strchr(line, '\n') + 1;
    }
    assert_string_equal(line, "Definition second := _.\n");
    assert_int_equal(second->last_line, second->first_line);
}

static void paragraphs_follow_what_they_mention(void **state) {
    Fixture *fixture = *state;
    add_text(fixture, "Definition M.top := M.z M.b.");
    add_text(fixture, "Definition M.z := match x with | M.k => M.top end.");
    add_text(fixture, "Definition M.last := 0.");
    add_text(fixture, "Definition M.b := 0.");
    add_text(fixture, "Definition M.k := 0.");
    add_text(fixture, "Definition M.first := 0.");
    vec_push(fixture->arena, &fixture->file.values.items[3]->after,
             coq_name_parse(fixture->names, "M.first"));
    Buffer order = {.arena = fixture->arena};
    Paragraphs ordered = paragraphs_order(fixture->arena, fixture->file.module, fixture->file.values);
    EACH (paragraph, ordered) {
        buffer_format(&order, "%s ", (*paragraph)->defines.items[0].base->text);
    }
    assert_string_equal(buffer_text(&order), "first b k z top last ");
}

static void copies_bind_their_own_variables(void **state) {
    const Fixture *fixture = *state;
    Arena *arena = fixture->arena;
    Var *bound = var(fixture, "x");
    Var *unbound = var(fixture, "f");
    Term *original =
        lambda(fixture, bound, term_app(arena, term_local(arena, unbound), term_local(arena, bound)));
    Term *copy = term_copy(arena, original);
    assert_false(term_mentions(copy, bound));
    term_substitute(arena, copy, unbound, call(fixture, "g", global(fixture, "a"), global(fixture, "b")));
    assert_int_equal(copy->as.binder.body->as.app.arguments.count, 3);
    assert_string_equal(term_show(arena, NULL, original), "fun x => f x");
}

enum { DEPTH = 100000, STACK_SIZE = 512 * 1024 * 1024 };

static void *print_on_thread(void *fixture) {
    return (void *)print(fixture);
}

/* Every variable has one name and is used at the bottom, which is the worst case for respelling. */
static void deep_chains_go_down_the_page(void **state) {
    Fixture *fixture = *state;
    Arena *arena = fixture->arena;
    Vars vars = {0};
    Term *term = global(fixture, "nil");
    for (int i = 0; i < DEPTH; i++) {
        vec_push(arena, &vars, var(fixture, "x"));
        term = call(fixture, "cons", term_local(arena, vec_last(vars)), term);
    }
    for (uint32_t i = 0; i < DEPTH; i++) {
        term = i % 2 ? term_let(arena, vars.items[i], global(fixture, "v"), term)
                     : call(fixture, "GHC.Base.op_zgzgze__", global(fixture, "m"),
                            lambda(fixture, vars.items[i], term));
    }
    define(fixture, "M.f", term);
    pthread_attr_t attributes;
    pthread_t thread;
    void *text = NULL;
    assert_int_equal(pthread_attr_init(&attributes) || pthread_attr_setstacksize(&attributes, STACK_SIZE) ||
                         pthread_create(&thread, &attributes, print_on_thread, fixture) ||
                         pthread_join(thread, &text),
                     0);
    pthread_attr_destroy(&attributes);
    assert_non_null(strstr(text, "f :=\n  let x := v in\n  m GHC.Base.>>= (fun x_ =>\n  let x_1 := v in\n"));
    assert_null(strstr(text, "\n     "));
    assert_in_range(strlen(text), DEPTH, 60 * DEPTH);
}

#define TEST(name) cmocka_unit_test_setup_teardown(name, set_up, tear_down)

int main(void) {
    const struct CMUnitTest tests[] = {
        TEST(names_are_mangled),
        TEST(locals_do_not_capture),
        TEST(pattern_variables_are_not_constructors),
        TEST(edits_keep_their_meaning),
        TEST(generalised_variables_avoid_globals),
        TEST(hidden_names_are_qualified),
        TEST(notations_follow_their_definitions),
        TEST(text_stays_text),
        TEST(paragraphs_follow_what_they_mention),
        TEST(copies_bind_their_own_variables),
        TEST(deep_chains_go_down_the_page),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
