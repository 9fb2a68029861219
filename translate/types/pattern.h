/* pattern.h: checks patterns, and gives their variables types. */
#pragma once

#include "translate/types/checker.h"

/* What the pattern teaches stays in scope, until the caller restores a mark. A variable that already has
 * a type, as those of a pattern binding do, keeps it. */
void pattern_check(Checker *checker, Pat *pat, Type *type);

/* Whether a `do` statement with this pattern needs `fail`. */
bool pattern_can_fail(const Pat *pat);
