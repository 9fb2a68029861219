/* The versions of stored records, and the readers of OCaml's files. */
#include "daemon/build/format.h"
#include "daemon/build/results.h"
#include "daemon/project/findlib.h"
#include "daemon/project/marshal.h"

#include <setjmp.h>
#include <stdarg.h>
#include <stddef.h>
#include <stdint.h>

#include <cmocka.h>

#define BYTES(literal) ((Bytes){(literal), sizeof(literal) - 1})

static void a_record_is_read_unless_its_version_is_later(void **state) {
    (void)state;
    Arena *arena = arena_open();
    const Bytes record = compiled_encode(arena, &(Compiled){.inputs = bytes_of("facts"), .milliseconds = 7});
    const Bytes start = BYTES("\x80\x00\x02");
    assert_memory_equal(record.data, start.data, start.size);
    const Bytes first = {record.data + start.size, record.size - start.size}; /* Version 1 has no mark. */
    const Bytes readable[] = {record, first};
    Compiled compiled;
    for (size_t i = 0; i < COUNT_OF(readable); i++) {
        assert_true(compiled_decode(readable[i], &compiled));
        assert_true(bytes_equal(compiled.inputs, bytes_of("facts")));
        assert_int_equal(compiled.milliseconds, 7);
    }
    Buffer later = {.arena = arena};
    buffer_add(&later, start.data, start.size - 1);
    encode_number(&later, FORMAT_VERSION + 1);
    buffer_add(&later, first.data, first.size);
    assert_false(compiled_decode(buffer_bytes(&later), &compiled));
    assert_false(compiled_decode((Bytes){0}, &compiled));
    arena_close(arena);
}

static void a_meta_file_gives_each_package_its_folder_and_plugins(void **state) {
    (void)state;
    Arena *arena = arena_open();
    FindlibPackages packages =
        findlib_parse(arena, bytes_of("# requires = \"no\"\r\n"
                                      "package \"a\" (\r\n"
                                      "  requires = \"x.y,\r\n z\" requires(mt) += \"t\"\r\n"
                                      "  package \"b\" ( directory = \"in\" )\r\n"
                                      "  plugin(byte) = \"a.cma\"\r\n"
                                      "  plugin(native) = \"a.cmxs\"\r\n"
                                      "  directory = \"sub\"\r\n"
                                      ")\r\n"
                                      "package \"never closed"));
    assert_int_equal(packages.count, 3);
    assert_int_equal(packages.items[0].requires.count, 0);
    assert_int_equal(packages.items[1].requires.count, 3);
    assert_string_equal(packages.items[1].requires.items[1], "z");
    assert_int_equal(packages.items[1].plugins.count, 1);
    assert_string_equal(packages.items[1].plugins.items[0], "a.cmxs");
    assert_string_equal(packages.items[2].name, "a.b");
    assert_string_equal(packages.items[2].folder, "sub/in");
    arena_close(arena);
}

static void marshalled_values_keep_their_sharing_and_damage_gives_none(void **state) {
    (void)state;
    Arena *arena = arena_open();
    const Bytes triple = BYTES("\xB0\x22hi\x41\x04\x01"); /* let s = "hi" in (s, 1, s) */
    OcamlValues values = marshal_read(arena, triple);
    assert_int_equal(values.count, 2);
    assert_true(bytes_equal(ocaml_field(values.items[0], 0)->text, bytes_of("hi")));
    assert_int_equal(ocaml_field(values.items[0], 1)->kind, OCAML_NUMBER);
    assert_ptr_equal(ocaml_field(values.items[0], 2), ocaml_field(values.items[0], 0));
    assert_null(ocaml_field(values.items[0], 3));
    for (size_t size = 0; size < triple.size; size++) {
        assert_int_equal(marshal_read(arena, (Bytes){triple.data, size}).count, 0);
    }
    assert_int_equal(marshal_read(arena, BYTES("\x08\xFF\xFF\xFC\x00")).count, 0); /* Four million fields. */
    arena_close(arena);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_record_is_read_unless_its_version_is_later),
        cmocka_unit_test(a_meta_file_gives_each_package_its_folder_and_plugins),
        cmocka_unit_test(marshalled_values_keep_their_sharing_and_damage_gives_none),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
