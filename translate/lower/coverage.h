/* coverage.h: what rows of Coq patterns match. Coq rejects both a missing case and a redundant one. */
#pragma once

#include "support/map.h"
#include "translate/gallina/syntax.h"

typedef VEC(Patterns) PatternRows;

/* The work is exponential at worst. Once `budget` is negative the answers are arbitrary: give up. */
typedef struct {
    Arena *arena;
    int64_t budget;
} Coverage;

Coverage coverage_start(Arena *arena);
/* In the rows of coverage_is_complete, such a function may stand for a constructor with one field, which
 * matches its result: a view pattern. */
bool coverage_is_view(const Entity *entity);
/* Whether some value matches `row` and none of `rows`. */
bool coverage_is_useful(Coverage *coverage, PatternRows rows, Patterns row);
/* Rows that are indexed by one column. A zeroed one is empty. */
typedef struct {
    PatternRows all;
    uint32_t column;
    MAP(PatternRows *) by_constructor;
    PatternRows others; /* They have no constructor there. */
} CoveredRows;

/* Adds the row if it is useful, and tells whether it was. */
bool coverage_add(Coverage *coverage, CoveredRows *rows, Patterns row);
/* Whether every value matches one of `rows`, each of `width` patterns. */
bool coverage_is_complete(Coverage *coverage, PatternRows rows, uint32_t width);
/* Whether no value matches both. */
bool coverage_are_exclusive(Patterns left, Patterns right);
/* Whether it matches every value of its type. */
bool coverage_is_irrefutable(const Pattern *pattern);
Patterns coverage_wildcards(Arena *arena, uint32_t count);

/* About how many branches Coq makes of a catch-all after these rows. At least 1. */
uint32_t coverage_count_gaps(Arena *arena, PatternRows rows, uint32_t width);
