/* cabal_condition.h: the conditions of `if` in a package description, for GHC 9.0.2 on x86-64 Linux. */
#pragma once

#include "support/vec.h"

#include <stdbool.h>

/* `enabled_flags` are in lower case. False if the condition is malformed. */
bool cabal_condition_evaluate(Arena *arena, const char *condition, Strings enabled_flags, bool *out);
