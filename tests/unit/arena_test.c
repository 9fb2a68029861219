/* arena_test.c: giving back or moving part of an arena leaves the rest as it was. */
#include "support/arena.h"
#include "support/block.h"
#include "support/text.h"

#include <setjmp.h>
#include <stdarg.h>
#include <stddef.h>
#include <stdint.h>

#include <cmocka.h>

enum { PIECE = 1000, PIECES = 3 * BLOCK_SIZE / PIECE };

typedef struct {
    char *pieces[PIECES];
    char filling;
} Stretch;

static void fill(Arena *arena, Stretch *stretch, char filling) {
    stretch->filling = filling;
    for (size_t i = 0; i < PIECES; i++) {
        stretch->pieces[i] = memset(arena_reserve(arena, PIECE), filling, PIECE);
    }
}

static void assert_intact(const Stretch *stretch) {
    for (size_t i = 0; i < PIECES; i++) {
        assert_int_equal(stretch->pieces[i][0], stretch->filling);
        assert_int_equal(stretch->pieces[i][PIECE - 1], stretch->filling);
    }
}

static void test_a_release_spares_both_neighbours(void **state) {
    (void)state;
    Arena *arena = arena_open();
    Stretch *stretches = NEW_ARRAY(arena, Stretch, 4);
    fill(arena, &stretches[0], 'a');
    const ArenaMark from = arena_mark(arena);
    fill(arena, &stretches[1], 'b');
    const ArenaMark to = arena_mark(arena);
    fill(arena, &stretches[2], 'c');
    arena_release_between(arena, from, to);
    arena_release_between(arena, from, to);
    fill(arena, &stretches[3], 'd');
    assert_intact(&stretches[0]);
    assert_intact(&stretches[2]);
    assert_intact(&stretches[3]);
    arena_close(arena);
}

static void test_a_buffer_keeps_its_text_as_it_grows(void **state) {
    (void)state;
    Arena *arena = arena_open();
    Stretch *neighbour = NEW_ARRAY(arena, Stretch, 1);
    Buffer buffer = {.arena = arena};
    const size_t count = 2 * (size_t)BLOCK_SIZE;
    for (size_t i = 0; i < count; i++) {
        buffer_add(&buffer, (const char *)&i, sizeof i);
        if (i == count / 2) {
            fill(arena, neighbour, 'a');
        }
    }
    for (size_t i = 0; i < count; i += PIECE) {
        assert_memory_equal(buffer.data + i * sizeof i, &i, sizeof i);
    }
    assert_intact(neighbour);
    arena_close(arena);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(test_a_release_spares_both_neighbours),
        cmocka_unit_test(test_a_buffer_keeps_its_text_as_it_grows),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
