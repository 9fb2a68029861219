/* subpatterns.h: the parts of a pattern, for passes that treat all kinds alike. */
#pragma once

#include "translate/haskell/ast.h"

/* From left to right. */
Pats pat_children(Arena *arena, const Pat *pat);
