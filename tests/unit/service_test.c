/* The small readers of the build service. */
#include "cache/action_result.h"
#include "daemon/build/requires.h"
#include "daemon/project/cabal.h"
#include "daemon/project/cabal_condition.h"
#include "daemon/project/config.h"
#include "daemon/project/vo.h"
#include "support/path.h"
#include "support/words.h"

#include <setjmp.h>
#include <stdarg.h>
#include <stddef.h>
#include <stdint.h>
#include <string.h>

#include <cmocka.h>

static int open_arena(void **state) {
    *state = arena_open();
    return 0;
}

static int close_arena(void **state) {
    arena_close(*state);
    return 0;
}

static void requires_are_found_as_coq_reads_them(void **state) {
    static const char *const cases[][2] = {
        {"Require A.B C.", "A.B C "},
        {"\xEF\xBB\xBF"
         "From X.Y Require\r\n Import A.\r\n",
         "X.Y:A "},
        {"(* \"*)\" Require No. (* *) *) Require Export A'.", "A' "},
        {"Check \"x\"\". Require No. \". Require (* No *) A.", "A "},
        {"Require Import -(notations) A(x, y(..)) B.", "A B "},
        {"Proof. - { auto... } #[local] Time Require A.", "A "},
        {"Notation \"[ x ; .. ; y ]\" := (f x .. Require y). Definition Require := 1.", ""},
        {"Load Verbose A. Load \"b/c.v\".", "A.v b/c.v "},
        {"Proof. [goal]: { Instructions Require A. 2: { Require B.", "A B "},
        {"Print Assumptions x. Print All. Print All Dependencies x. Print x.", "    "},
        {"From A.B Extra Dependency \"x.txt\" as x. Comments From C Extra Dependency \"y\". Comments Require "
         "No.",
         "A.B:x.txt C:y "},
        {"Local Declare ML Module \"a.b\" \"c:d.e\". Declare Scope no.", "a.b c:d.e "},
        {"Time Redirect \"logs/x\" Check 1. Cd \"out\". Separate Extraction f. Extraction \"m/f.ml\" f.",
         "logs/x out   m/f.ml "},
        {"Add Rec LoadPath \"lib\" as L. Add ML Path \"ml\". Add Ring r : t.", "lib ml "},
        {"(* never closed. Require No.", ""},
    };
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        Buffer found = {.arena = *state};
        Requirements requirements = requires_scan(*state, bytes_of(cases[i][0]));
        EACH (each, requirements) {
            buffer_format(&found, "%s%s%s ", each->from ? each->from : "", each->from ? ":" : "", each->name);
        }
        assert_string_equal(buffer_text(&found), cases[i][1]);
    }
}

static void cabal_conditions_have_their_values(void **state) {
    static const char *const truths[] = {"True",
                                         "flag(On) && !flag(off)",
                                         "os(Linux)||os(windows)&&false",
                                         "impl(ghc)",
                                         "impl(ghc>=9.0 && <9.2)",
                                         "impl(ghc == 9.0.*)",
                                         "impl(ghc ^>= 9.0.1)",
                                         "impl(ghc > 9.0)",
                                         "impl(ghc == {8.10.7, 9.0.2})",
                                         "impl(ghc -any)",
                                         "!(arch(i386))"};
    static const char *const falsehoods[] = {"impl(ghc == 9.0)", "impl(ghcjs)", "impl(ghc < 7.9 || >= 9.0.3)",
                                             "impl(ghc ^>= 8.10)"};
    static const char *const malformed[] = {"", "flag(", "impl(ghc >=)", "true true", "nope(x)"};
    Strings flags = VEC_OF(*state, Strings, "on");
    bool value;
    for (size_t i = 0; i < COUNT_OF(truths); i++) {
        assert_true(cabal_condition_evaluate(*state, truths[i], flags, &value) && value);
    }
    for (size_t i = 0; i < COUNT_OF(falsehoods); i++) {
        assert_true(cabal_condition_evaluate(*state, falsehoods[i], flags, &value) && !value);
    }
    for (size_t i = 0; i < COUNT_OF(malformed); i++) {
        assert_false(cabal_condition_evaluate(*state, malformed[i], flags, &value));
    }
}

static void cabal_reads_braces_and_refuses_import_cycles(void **state) {
    Diags diags = {.arena = *state};
    CabalComponents components = {0};
    const char *braces =
        "Library {\nif os(windows) { Extensions: A } else {\nExtensions: B\n}\nHS-Source-Dirs: \"a b\"\n}\n"
        "executable off\n  buildable: False\n";
    assert_true(cabal_parse(*state, (InputFile){"a.cabal", bytes_of(braces)}, &diags, &components));
    assert_int_equal(components.count, 2);
    assert_true(components.items[0].buildable && !components.items[1].buildable);
    assert_int_equal(components.items[0].language.extensions.count, 2);
    assert_string_equal(components.items[0].language.extensions.items[1], "B");
    assert_string_equal(components.items[0].source_folders.items[0], "a b");
    const char *cycle = "common a\n  import: a, a\nlibrary\n  import: a\n";
    assert_false(cabal_parse(*state, (InputFile){"a.cabal", bytes_of(cycle)}, &diags, &components));
    assert_int_equal(diags.list.items[0].line, 2);
}

static const char *joined(Arena *arena, Strings words) {
    Buffer out = {.arena = arena};
    EACH (word, words) {
        buffer_format(&out, "%s;", *word);
    }
    return buffer_text(&out);
}

static void cabal_fields_are_read_as_cabal_reads_them(void **state) {
    /* The text, then the first component's source folders and macros. */
    static const char *const cases[][3] = {
        {"library\n cpp-options: -DA=\"1,2\" \"-DB=\\\"x y\\\"\" -DC='c' -DD=1 -UD", ".;",
         "A=\"1,2\";B=\"x y\";C='c';"},
        {"library\n if true--Always.\n  hs-source-dirs: late\n hs-source-dirs: early", "early;late;", ""},
        {"common c\n if true\n  hs-source-dirs: b\nlibrary\n import: c\n hs-source-dirs: a", "a;b;", ""},
        {"library {\n  hs-source-dirs:\n\n  { a\n  , b\n  }\n  cpp-options: -DA\n}", "a;b;", "A;"},
        {"library { cpp-options: -DA\n          hs-source-dirs: src\n        }", "src;", "A;"},
        {"description: {\n* Text.\n}\nlibrary\n hs-source-dirs: { a,\n b }", "a;b;", ""},
        {"library\n\xC2\xA0\xC2\xA0hs-source-dirs: a\n  cpp-options: -DA", "a;", "A;"},
        {"exposed-modules: A\nexecutable: x\nhs-source-dirs: app", ".;", ""},
        {"library\n hs-source-dirs: a\n if impl(ghc < 9.2)\n  buildable: False", "a;", ""},
    };
    Diags diags = {.arena = *state};
    CabalComponents components;
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        assert_true(cabal_parse(*state, (InputFile){"a.cabal", bytes_of(cases[i][0])}, &diags, &components));
        assert_true(components.items[0].buildable);
        assert_string_equal(joined(*state, components.items[0].source_folders), cases[i][1]);
        assert_string_equal(joined(*state, components.items[0].language.defines), cases[i][2]);
    }
    assert_false(
        cabal_parse(*state, (InputFile){"a.cabal", bytes_of("name: a\nlibrary {\n")}, &diags, &components));
    assert_int_equal(diags.list.items[0].line, 2);
}

static void settings_are_read_as_people_type_them(void **state) {
    const char *text =
        "[Coq]\nFlags\xC2\xA0= \"-w all\"\n  -set \"A B\"\n  '-set'\n  \"C D\"\n[cache]\nupload = 'True'";
    Config config = {0};
    assert_true(config_parse(*state, (InputFile){"ini", bytes_of(text)}, &(Diags){.arena = *state}, &config));
    assert_string_equal(joined(*state, config.coq_flags), "-w;all;-set;A B;-set;C D;");
    assert_true(config.upload);
}

static void sizes_take_units(void **state) {
    static const struct {
        const char *text;
        int64_t size;
    } cases[] = {{"100", 100}, {"2k", 2048},     {"1.5 MB", 3 << 19}, {"1GiB", 1 << 30},
                 {"-1", -1},   {"3 apples", -1}, {"1e99", -1}};
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        Config config = {.max_size = -1};
        InputFile file = {"ini", bytes_of(arena_format(*state, "[cache]\nmax_size = %s", cases[i].text))};
        assert_int_equal(config_parse(*state, file, &(Diags){.arena = *state}, &config), cases[i].size >= 0);
        assert_int_equal(config.max_size, cases[i].size);
    }
}

static void a_library_digest_ignores_other_segments_of_a_known_layout(void **state) {
    (void)state;
    char file[] = "Coq!\0\0\0\1"
                  "\0\0\0\0\0\0\0\x14"
                  "body"
                  "\0\0\0\1"
                  "\0\0\0\7library"
                  "\0\0\0\0\0\0\0\x10"
                  "\0\0\0\0\0\0\0\2"
                  "0123456789abcdef";
    Bytes bytes = {file, sizeof file - 1};
    Digest before = vo_library_digest(bytes);
    file[0x13] = 'Y';
    assert_true(digest_equal(vo_library_digest(bytes), before));
    file[bytes.size - 1] = 'F';
    assert_false(digest_equal(vo_library_digest(bytes), before));
    for (bytes.size--; bytes.size; bytes.size--) {
        assert_true(digest_equal(vo_library_digest(bytes), digest_of(bytes)));
    }
}

static void an_action_result_is_bazels_and_names_no_other_path(void **state) {
    const char *hash = "ba7816bf8f01cfea414140de5dae2223b00361a396177a9cb410ff61f20015ad"; /* Of "abc". */
    ContentName name = content_name_of(bytes_of("abc"));
    char *expected = arena_format(*state, "\x12\x55\x0a\x0dhs2coq.bundle\x12\x44\x0a\x40%s\x10\x03", hash);
    assert_true(bytes_equal(action_result_encode(*state, &name), bytes_of(expected)));
    /* A server may add fields, such as the exit code and the execution metadata. */
    assert_true(
        action_result_decode(bytes_of(arena_format(*state, "\x20\x01\x4a\x03\x0a\x01w%s", expected)), &name));
    assert_string_equal(name.hash, hash);
    memcpy(strstr(expected, "ba78"), (char[]){'.', '.', '/'}, 3);
    assert_false(action_result_decode(bytes_of(expected), &name));
}

static void paths_and_words(void **state) {
    assert_string_equal(path_join(*state, "./a//b/", "../c/."), "a/b/../c");
    assert_string_equal(path_within("/a/b", "/"), "a/b");
    assert_null(path_within("ab/c", "a"));
    assert_null(path_within("../a", "."));
    Strings words = {0};
    assert_true(words_split(*state, "A' \"\" 'b c',d # e", WORDS_COMMAS | WORDS_COMMENTS, &words));
    assert_int_equal(words.count, 4);
    assert_string_equal(words.items[2], "b c");
    assert_string_equal(words_quote(*state, "it's $x"), "'it'\\''s $x'");
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(requires_are_found_as_coq_reads_them),
        cmocka_unit_test(cabal_conditions_have_their_values),
        cmocka_unit_test(cabal_reads_braces_and_refuses_import_cycles),
        cmocka_unit_test(cabal_fields_are_read_as_cabal_reads_them),
        cmocka_unit_test(settings_are_read_as_people_type_them),
        cmocka_unit_test(sizes_take_units),
        cmocka_unit_test(a_library_digest_ignores_other_segments_of_a_known_layout),
        cmocka_unit_test(an_action_result_is_bazels_and_names_no_other_path),
        cmocka_unit_test(paths_and_words),
    };
    return cmocka_run_group_tests(tests, open_arena, close_arena);
}
