/* condition.h: what a function of the base library asks of its arguments, as its facts spell it.
 *
 *     condition:  all {`||` all}
 *     all:        comparison {`&&` comparison} | `false`
 *     comparison: `#`argument relation (number | `min` | `max` | `own-min` | `empty`) | `#1` relation `#2`
 *
 * `min` and `max` are the bounds of the instance's type. A comparison with a bound that the type lacks holds.
 * Theorems assume that Int and Word do not overflow, so one with a bound of theirs other than 0 holds unless
 * it is certain not to. `own-min` is the lower bound of the argument's own type, as its range shows.
 * `empty` is the text or byte string. */
#pragma once

#include "translate/report/summary.h"

/* Whether it holds for all such arguments. Text that is no condition never holds. */
bool condition_holds(const char *text, const Range arguments[ESTIMATE_COUNT], NumberType type);
/* For people: "argument 2 /= 0". */
const char *condition_show(Arena *arena, const char *text);
