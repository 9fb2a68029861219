#include "translate/report/audit.h"

#include "support/words.h"
#include "translate/report/handwritten.h"
#include "translate/report/summary.h"

#include <setjmp.h>
#include <stdarg.h>
#include <stddef.h>
#include <stdint.h>

#include <cmocka.h>

#define NAMES(text) names(arena, text)
#define METHOD_OF(owner, selector) .role = ROLE_METHOD, .instance = (owner), .method = (selector)

static Strings names(Arena *arena, const char *text) {
    Strings words = {0};
    words_split(arena, text, 0, &words);
    return words;
}

static int open_arena(void **state) {
    *state = arena_open();
    return 0;
}

static int close_arena(void **state) {
    arena_close(*state);
    return 0;
}

static void the_worst_standing_spreads_through_uses_and_cycles(void **state) {
    Arena *arena = *state;
    Records records = VEC_OF(
        arena, Records, {.name = "even", .uses = NAMES("odd")}, {.name = "odd", .uses = NAMES("even head")},
        {.name = "head", .standing = STANDING_PARTIAL}, {.name = "top", .uses = NAMES("even oracle")},
        {.name = "oracle", .standing = STANDING_AXIOM}, {.name = "apart", .uses = NAMES("Coq.plus gone")},
        {.name = "gone", .standing = STANDING_SKIPPED});
    const Verdict *verdicts = audit_records(arena, records);
    assert_int_equal(verdicts[0].standing, STANDING_PARTIAL);
    assert_string_equal(verdicts[0].taint.via->name, "odd");
    assert_string_equal(verdicts[0].taint.origin->name, "head");
    assert_int_equal(verdicts[3].standing, STANDING_AXIOM);
    assert_int_equal(verdicts[5].standing, STANDING_TOTAL);
    assert_int_equal(verdicts[0].users.count, 2);
}

/* The summary of a definition that calls `callee`, if any, with one dictionary: the first of `instances`
 * applied to the rest, or the one that it is given. `owner` is the instance that it is, or is a method of. */
static Bytes summary_of(Arena *arena, const char *owner, const char *callee, const char *instances) {
    const Strings nested = names(arena, instances);
    const DictionaryForm *dictionary =
        nested.count ? NULL : NEW(arena, DictionaryForm, .kind = DICTIONARY_GIVEN);
    EACH_REVERSED (name, nested) {
        const DictionaryForms parts =
            dictionary ? VEC_OF(arena, DictionaryForms, dictionary) : (DictionaryForms){0};
        dictionary =
            NEW(arena, DictionaryForm, .kind = DICTIONARY_INSTANCE, .instance = *name, .parts = parts);
    }
    Summary summary = {.instance = owner, .type = NO_NUMBER};
    vec_push(arena, &summary.bodies, (Body){0});
    if (callee) {
        vec_push(arena, &summary.bodies.items[0].calls,
                 (SummaryCall){.name = callee, .dictionaries = VEC_OF(arena, DictionaryForms, dictionary)});
    }
    Buffer out = {.arena = arena};
    summary_encode(&out, &summary);
    return buffer_bytes(&out);
}

#define CALLS(callee, with) .summary = summary_of(arena, NULL, callee, with), .instances = NAMES(with)
#define PART_OF(owner, callee) .summary = summary_of(arena, owner, callee, "")

static Records with_instance(Arena *arena, Standing standing) {
    return VEC_OF(arena, Records, {.name = "picksGood", CALLS("good", "I")},
                  {.name = "picksBad", CALLS("generic", "I")}, {.name = "viaList", CALLS("good", "List I")},
                  {.name = "generic", CALLS("bad", "")},
                  {.name = "I", .role = ROLE_INSTANCE, PART_OF("I", NULL)},
                  {.name = "I_good", METHOD_OF("I", "good"), PART_OF("I", NULL)},
                  {.name = "I_bad",
                   METHOD_OF("I", "bad"),
                   PART_OF("I", NULL),
                   .standing = standing,
                   .notes = NAMES("width")},
                  {.name = "List", .role = ROLE_INSTANCE, PART_OF("List", NULL)},
                  {.name = "List_good", METHOD_OF("List", "good"), PART_OF("List", "bad")});
}

static void partiality_and_notes_pass_only_through_selected_methods(void **state) {
    const Verdict *verdicts = audit_records(*state, with_instance(*state, STANDING_PARTIAL));
    const Standing expected[] = {STANDING_TOTAL, STANDING_PARTIAL, STANDING_PARTIAL, STANDING_TOTAL};
    for (size_t i = 0; i < COUNT_OF(expected); i++) {
        assert_int_equal(verdicts[i].standing, expected[i]);
        assert_int_equal(verdicts[i].notes.count, expected[i] == STANDING_PARTIAL);
    }
}

static void an_axiom_passes_through_the_whole_instance(void **state) {
    const Verdict *verdicts = audit_records(*state, with_instance(*state, STANDING_DEFERRED));
    assert_int_equal(verdicts[0].standing, STANDING_DEFERRED);
    assert_int_equal(verdicts[3].standing, STANDING_TOTAL);
}

static void asking_permits_users_except_of_derived_methods(void **state) {
    Arena *arena = *state;
    Records records =
        VEC_OF(arena, Records, {.name = "given", .standing = STANDING_AXIOM, .asked = true},
               {.name = "user", .uses = NAMES("given")},
               {.name = "E_succ", METHOD_OF("E", "succ"), .standing = STANDING_PARTIAL, .asked = true},
               {.name = "E", .role = ROLE_INSTANCE, .uses = NAMES("E_succ")},
               {.name = "next", .uses = NAMES("given E_succ")});
    const Verdict *verdicts = audit_records(arena, records);
    for (size_t i = 0; i < 4; i++) {
        assert_null(verdicts[i].unasked.origin);
    }
    assert_int_equal(verdicts[4].standing, STANDING_AXIOM);
    assert_string_equal(verdicts[4].unasked.origin->name, "E_succ");
}

static void a_report_survives_encoding_and_refuses_truncation(void **state) {
    Arena *arena = *state;
    Records records =
        VEC_OF(arena, Records, {.name = "outer", .coq_first = 3, .coq_last = 9, .uses = NAMES("a b")},
               {.name = "inner", .coq_first = 5, .coq_last = 6, .hint = "order"});
    Buffer out = {.arena = arena};
    report_encode(&out, records);
    for (size_t size = 0; size < out.size; size++) {
        assert_false(report_decode(arena, (Bytes){out.data, size}, &records));
    }
    assert_true(report_decode(arena, buffer_bytes(&out), &records));
    assert_string_equal(report_find_line(records, 4)->uses.items[1], "b");
    assert_string_equal(report_find_line(records, 6)->hint, "order");
    assert_null(report_find_line(records, 10));
}

static void axioms_are_followed_through_inner_modules_and_mutual_blocks(void **state) {
    Arena *arena = *state;
    Records records = {0};
    handwritten_scan(arena, "R.Lib", bytes_of("Axiom oracle : nat. Module In. Axiom deep : nat. End In."),
                     &records);
    handwritten_scan(
        arena, "F",
        bytes_of(
            "From R Require Import Lib.\n"
            "Module Type T. Parameter clean : nat. End T.\n"
            "Module A <: T with Definition clean := 0. Definition clean := 0. Definition x := 0. End A.\n"
            "Module B. Section S. Axiom x : nat. End S. Definition inside := x. End B.\n"
            "Module C := B. Definition clean := A.x + A.clean. Definition dotted := B.x.\n"
            "Definition rooted := oracle. Definition nested := In.deep. Definition aliased := C.x.\n"
            "Fixpoint f n := match n with O => 0 | S m => g m end with g n := Lib.oracle.\n"
            "Include B."),
        &records);
    const Verdict *verdicts = audit_records(arena, records);
    Buffer assumed = {.arena = arena};
    for (uint32_t i = 0; i < records.count; i++) {
        if (verdicts[i].standing == STANDING_AXIOM) {
            buffer_format(&assumed, " %s", records.items[i].name);
        }
    }
    assert_string_equal(buffer_text(&assumed),
                        " R.Lib.oracle R.Lib.In.deep F.T.clean F.B.x F.B.inside F.C.x F.C.inside F.dotted "
                        "F.rooted F.nested F.aliased F.f F.g F.x F.inside");
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(the_worst_standing_spreads_through_uses_and_cycles),
        cmocka_unit_test(partiality_and_notes_pass_only_through_selected_methods),
        cmocka_unit_test(an_axiom_passes_through_the_whole_instance),
        cmocka_unit_test(asking_permits_users_except_of_derived_methods),
        cmocka_unit_test(axioms_are_followed_through_inner_modules_and_mutual_blocks),
        cmocka_unit_test(a_report_survives_encoding_and_refuses_truncation),
    };
    return cmocka_run_group_tests(tests, open_arena, close_arena);
}
