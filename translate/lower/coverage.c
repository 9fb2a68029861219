/* Usefulness, by specialising the matrix on the constructors of its first column. */
#include "translate/lower/coverage.h"

#include "support/map.h"
#include "translate/entities/entity.h"
#include "translate/gallina/term.h"

enum { MATCH_BUDGET = 20 * 1000 * 1000, COUNTING_BUDGET = 100 * 1000, COST_OF_A_COPY = 8 };

Coverage coverage_start(Arena *arena) {
    return (Coverage){arena, MATCH_BUDGET};
}

/* The constructor pattern under any aliases, or NULL if it matches anything. */
static const Pattern *constructor_of(const Pattern *pattern) {
    while (pattern->kind == PATTERN_AS) {
        pattern = pattern->arguments.items[0];
    }
    return pattern->kind == PATTERN_CON ? pattern : NULL;
}

/* 0 if we do not know the type. Such constructors count as complete, and Coq has the last word. */
static uint32_t count_siblings(const Entity *constructor) {
    if (!constructor || constructor->kind != ENTITY_CONSTRUCTOR || !constructor->parent ||
        constructor->parent->kind != ENTITY_DATA) {
        return 0;
    }
    uint32_t count = 0;
    EACH (sibling, constructor->parent->as.data.constructors) {
        count += (*sibling)->coq.presence != COQ_SKIPPED;
    }
    return count;
}

static Patterns expand_head(Coverage *coverage, Patterns row, uint32_t arity) {
    const Pattern *head = constructor_of(row.items[0]);
    if (!arity) {
        return VEC_SLICE(row, 1U, row.count);
    }
    uint32_t count = arity + row.count - 1;
    Patterns result = {NEW_ARRAY(coverage->arena, Pattern *, count), count, count};
    Patterns arguments =
        head && head->arguments.count >= arity ? head->arguments : coverage_wildcards(coverage->arena, arity);
    for (uint32_t i = 0; i < count; i++) {
        result.items[i] = i < arity ? arguments.items[i] : row.items[i - arity + 1];
    }
    coverage->budget -= COST_OF_A_COPY + count;
    return result;
}

/* The rows that accept `constructor`, or with NULL those that accept anything. */
static PatternRows specialise(Coverage *coverage, PatternRows rows, const Pattern *constructor) {
    PatternRows result = {0};
    EACH (row, rows) {
        const Pattern *head = constructor_of(row->items[0]);
        if (!head || (constructor && head->entity == constructor->entity)) {
            vec_push(coverage->arena, &result,
                     expand_head(coverage, *row, constructor ? constructor->arguments.count : 0));
            coverage->budget--;
        }
    }
    return result;
}

typedef VEC(const Pattern *) Heads;

/* One pattern for each constructor in the first column. */
static Heads find_heads(Coverage *coverage, PatternRows rows) {
    Heads heads = {0};
    Set seen = {0};
    EACH (other, rows) {
        const Pattern *head = constructor_of(other->items[0]);
        if (head && set_add(coverage->arena, &seen, head->entity)) {
            vec_push(coverage->arena, &heads, head);
        }
    }
    return heads;
}

static bool is_useful_by_cases(Coverage *coverage, PatternRows rows, Patterns row) {
    const Heads heads = find_heads(coverage, rows);
    if (!heads.count || heads.count < count_siblings(heads.items[0]->entity)) {
        return coverage_is_useful(coverage, specialise(coverage, rows, NULL), expand_head(coverage, row, 0));
    }
    EACH (head, heads) {
        if (coverage_is_useful(coverage, specialise(coverage, rows, *head),
                               expand_head(coverage, row, (*head)->arguments.count))) {
            return true;
        }
    }
    return false;
}

bool coverage_is_useful(Coverage *coverage, PatternRows rows, Patterns row) {
    if (!rows.count || !row.count || coverage->budget < 0) {
        return !rows.count;
    }
    const Pattern *head = constructor_of(row.items[0]);
    if (!head) {
        return is_useful_by_cases(coverage, rows, row);
    }
    return coverage_is_useful(coverage, specialise(coverage, rows, head),
                              expand_head(coverage, row, head->arguments.count));
}

Patterns coverage_wildcards(Arena *arena, uint32_t count) {
    Patterns patterns = {0};
    for (uint32_t i = 0; i < count; i++) {
        vec_push(arena, &patterns, pattern_wild(arena));
    }
    return patterns;
}

bool coverage_is_complete(Coverage *coverage, PatternRows rows, uint32_t width) {
    return !coverage_is_useful(coverage, rows, coverage_wildcards(coverage->arena, width));
}

static uint32_t count_gaps(Coverage *coverage, PatternRows rows, uint32_t width) {
    if (!rows.count || !width || coverage->budget < 0) {
        return !rows.count;
    }
    const Heads heads = find_heads(coverage, rows);
    const uint32_t siblings = heads.count ? count_siblings(heads.items[0]->entity) : 1;
    uint64_t gaps = 0;
    if (siblings > heads.count) {
        gaps = (uint64_t)(siblings - heads.count) *
               count_gaps(coverage, specialise(coverage, rows, NULL), width - 1);
    }
    EACH (head, heads) {
        gaps += count_gaps(coverage, specialise(coverage, rows, *head), width - 1 + (*head)->arguments.count);
    }
    return gaps < UINT16_MAX ? (uint32_t)gaps : UINT16_MAX;
}

uint32_t coverage_count_gaps(Arena *arena, PatternRows rows, uint32_t width) {
    const uint32_t gaps = count_gaps(&(Coverage){arena, COUNTING_BUDGET}, rows, width);
    return gaps ? gaps : 1;
}

bool coverage_are_exclusive(Patterns left, Patterns right) {
    for (uint32_t i = 0; i < left.count && i < right.count; i++) {
        const Pattern *one = constructor_of(left.items[i]);
        const Pattern *other = constructor_of(right.items[i]);
        if (one && other &&
            (one->entity != other->entity || coverage_are_exclusive(one->arguments, other->arguments))) {
            return true;
        }
    }
    return false;
}

bool coverage_is_irrefutable(const Pattern *pattern) {
    pattern = constructor_of(pattern);
    if (!pattern) {
        return true;
    }
    EACH (argument, pattern->arguments) {
        if (!coverage_is_irrefutable(*argument)) {
            return false;
        }
    }
    return count_siblings(pattern->entity) <= 1;
}
