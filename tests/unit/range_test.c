/* Each operation on ranges must hold all that the operation gives on their members. */
#include "translate/report/range.h"

#include "translate/report/condition.h"

#include <setjmp.h>
#include <stdarg.h>
#include <stddef.h>
#include <stdint.h>

#include <cmocka.h>

enum { REACH = 4, ENDS = 2 * REACH + 1, RANGE_COUNT = 4 * ENDS * ENDS };

/* Every range with small bounds or none, with and without 0 and -1. */
static Range nth_range(int index) {
    const int low = index % ENDS - REACH;
    const int high = index / ENDS % ENDS - REACH;
    return (Range){low == -REACH ? -RANGE_LIMIT : low, high == REACH ? RANGE_LIMIT : high,
                   (uint8_t)(index / ENDS / ENDS)};
}

static void check_members(Range left, Range right, int x, int y) {
    assert_true(range_has(range_add(left, right), x + y));
    assert_true(range_has(range_subtract(left, right), x - y));
    assert_true(range_has(range_multiply(left, right), (Bound)x * y));
    assert_true(range_has(range_maximum(left, right), x > y ? x : y));
    assert_true(range_has(range_join(left, right), x) && range_has(range_join(left, right), y));
    assert_true(range_has(range_abs(left), x < 0 ? -x : x));
    if (y != 0) {
        const int floor = x / y - (x % y != 0 && (x < 0) != (y < 0));
        assert_true(range_has(range_divide(left, right, false), x / y));
        assert_true(range_has(range_divide(left, right, true), floor));
        assert_true(range_has(range_remainder(left, right, false), x % y));
        assert_true(range_has(range_remainder(left, right, true), x - y * floor));
    }
    Bound power = 1;
    for (int i = 0; i < y; i++) {
        power *= x;
    }
    assert_true(right.low < 0 || range_has(range_power(left, right), power));
    const Relation outcome = x < y ? RELATION_LESS : x == y ? RELATION_EQUAL : RELATION_GREATER;
    for (Relation relation = 1; relation <= RELATION_ANY; relation++) {
        assert_true(!(relation & outcome) || range_has(range_restrict(left, relation, right, true), x));
    }
}

static void operations_hold_every_result(void **state) {
    (void)state;
    for (int pair = 0; pair < RANGE_COUNT * RANGE_COUNT; pair++) {
        const Range left = nth_range(pair % RANGE_COUNT);
        const Range right = nth_range(pair / RANGE_COUNT);
        for (int members = 0; members < ENDS * ENDS; members++) {
            const int x = members % ENDS - REACH;
            const int y = members / ENDS - REACH;
            if (range_has(left, x) && range_has(right, y)) {
                check_members(left, right, x, y);
            }
        }
    }
}

static void a_condition_holds_only_for_all_members(void **state) {
    (void)state;
    const NumberType byte = {NUMBER_WRAPPING, range_between(INT8_MIN, INT8_MAX)};
    const NumberType machine = {NUMBER_MACHINE, range_between(INT64_MIN, INT64_MAX)};
    const Range negative[] = {byte.bounds, range_between(-2, -1), RANGE_ALL, RANGE_ALL};
    assert_true(condition_holds("#2 /= 0", negative, byte));
    assert_false(condition_holds("#1 > min || #2 /= -1", negative, byte));
    assert_false(condition_holds("#2 /= 0 && #1 >= #2", negative, byte));
    assert_false(condition_holds("#2 /= 0 or so", negative, byte));
    const Range any[] = {machine.bounds, RANGE_ALL, RANGE_ALL, RANGE_ALL};
    const Range last[] = {range_between(INT64_MAX, INT64_MAX), RANGE_ALL, RANGE_ALL, RANGE_ALL};
    assert_true(condition_holds("#1 < max", any, machine));
    assert_false(condition_holds("#1 < max", last, machine));
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(operations_hold_every_result),
        cmocka_unit_test(a_condition_holds_only_for_all_members),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
