/* Usefulness, by specialising the matrix on the constructors of its first column. */
#include "translate/lower/coverage.h"

#include "translate/entities/entity.h"
#include "translate/gallina/term.h"

enum { MATCH_BUDGET = 20 * 1000 * 1000, COUNTING_BUDGET = 100 * 1000, COST_OF_A_COPY = 8 };

Coverage coverage_start(Arena *arena) {
    return (Coverage){arena, MATCH_BUDGET};
}

bool coverage_is_view(const Entity *entity) {
    return entity && (entity->kind == ENTITY_VALUE || entity->kind == ENTITY_FIELD);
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

/* NULL if the row has no constructor in the indexed column. */
static const Entity *key_of(const CoveredRows *rows, Patterns row) {
    const Pattern *head = rows->column < row.count ? constructor_of(row.items[rows->column]) : NULL;
    return head ? head->entity : NULL;
}

/* True if its constructor is new. */
static bool index_row(Arena *arena, CoveredRows *rows, Patterns row) {
    const Entity *key = key_of(rows, row);
    PatternRows *same = key ? map_get(&rows->by_constructor, key) : &rows->others;
    const bool is_new = !same;
    if (is_new) {
        same = NEW_ARRAY(arena, PatternRows, 1);
        map_put(arena, &rows->by_constructor, key, same);
    }
    vec_push(arena, same, row);
    return is_new;
}

/* Those that may share a value with a row that has that key. */
static PatternRows rivals_of(Arena *arena, const CoveredRows *rows, const Entity *key) {
    if (!key) {
        return rows->all;
    }
    const PatternRows *same = map_get(&rows->by_constructor, key);
    PatternRows rivals = same ? VEC_SLICE(*same, 0U, same->count) : (PatternRows){0};
    vec_join(arena, &rivals, rows->others);
    return rivals;
}

typedef struct {
    VEC(const Pattern *) list; /* One pattern for each constructor in the first column. */
    VEC(const Pattern *) views;
    CoveredRows rows;
} Heads;

static Heads find_heads(Coverage *coverage, PatternRows rows) {
    Heads heads = {.rows.all = rows};
    EACH (row, rows) {
        const Pattern *head = constructor_of(row->items[0]);
        if (!index_row(coverage->arena, &heads.rows, *row)) {
            continue;
        }
        if (coverage_is_view(head->entity)) {
            vec_push(coverage->arena, &heads.views, head);
        } else {
            vec_push(coverage->arena, &heads.list, head);
        }
    }
    return heads;
}

static PatternRows rows_for(Coverage *coverage, const Heads *heads, const Pattern *head) {
    return specialise(coverage, rivals_of(coverage->arena, &heads->rows, head->entity), head);
}

/* The constructor that a view gives of `constructor`, if a fact says so. Else NULL. */
static Entity *image_of(Arena *arena, const Entity *view, const Entity *constructor) {
    const Fact *fact = entity_fact(view, FACT_VIEWS);
    Type *result = NULL;
    if (!fact || !constructor || !type_is_function(type_scheme(arena, view->type).body, NULL, &result)) {
        return NULL;
    }
    EACH (image, type_head(result)->as.data.constructors) {
        if (name_is(fact->text,
                    arena_format(arena, "%s %s", constructor->name->text, (*image)->name->text))) {
            return *image;
        }
    }
    return NULL;
}

/* The rows that say something of a view's result, with that in their first column. */
static PatternRows rows_through(Coverage *coverage, const Heads *heads, const Pattern *view) {
    PatternRows rows = rows_for(coverage, heads, view);
    EACH (head, heads->list) {
        Entity *image = image_of(coverage->arena, view->entity, (*head)->entity);
        const PatternRows *same = image ? map_get(&heads->rows.by_constructor, (*head)->entity) : NULL;
        for (uint32_t i = 0; same && i < same->count; i++) {
            Patterns row = expand_head(coverage, same->items[i], 1);
            row.items[0] = pattern_con(coverage->arena, (CoqName){0}, image, (Patterns){0});
            vec_push(coverage->arena, &rows, row);
        }
    }
    return rows;
}

/* Each view is another way to tell the values apart, and it is enough that the rows cover them in one. */
static bool is_useful_by_cases(Coverage *coverage, PatternRows rows, Patterns row) {
    const Heads heads = find_heads(coverage, rows);
    EACH (view, heads.views) {
        if (!coverage_is_useful(coverage, rows_through(coverage, &heads, *view),
                                expand_head(coverage, row, 1))) {
            return false;
        }
    }
    if (!heads.list.count || heads.list.count < count_siblings(heads.list.items[0]->entity)) {
        return coverage_is_useful(coverage, specialise(coverage, rows, NULL), expand_head(coverage, row, 0));
    }
    EACH (head, heads.list) {
        if (coverage_is_useful(coverage, rows_for(coverage, &heads, *head),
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

bool coverage_add(Coverage *coverage, CoveredRows *rows, Patterns row) {
    while (!rows->all.count && rows->column < row.count && !key_of(rows, row)) {
        rows->column++;
    }
    if (!coverage_is_useful(coverage, rivals_of(coverage->arena, rows, key_of(rows, row)), row)) {
        return false;
    }
    index_row(coverage->arena, rows, row);
    vec_push(coverage->arena, &rows->all, row);
    return true;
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
    const uint32_t siblings = heads.list.count ? count_siblings(heads.list.items[0]->entity) : 1;
    uint64_t gaps = 0;
    if (siblings > heads.list.count) {
        gaps = (uint64_t)(siblings - heads.list.count) *
               count_gaps(coverage, specialise(coverage, rows, NULL), width - 1);
    }
    EACH (head, heads.list) {
        gaps += count_gaps(coverage, rows_for(coverage, &heads, *head), width - 1 + (*head)->arguments.count);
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
