#include "translate/lower/exhaustive.h"

#include "translate/haskell/subpatterns.h"
#include "translate/lower/coverage.h"

static Pattern *outline(Lowerer *lowerer, Pat *pat);

static bool outline_all(Lowerer *lowerer, Pats pats, Patterns *out) {
    EACH (pat, pats) {
        vec_push(lowerer->scratch, out, outline(lowerer, *pat));
        if (!vec_last(*out)) {
            return false;
        }
    }
    return true;
}

static Pattern *outline_list(Lowerer *lowerer, Patterns items) {
    Arena *arena = lowerer->scratch;
    Pattern *list = pattern_con(arena, (CoqName){0}, world_known(lowerer->world, KNOWN_NIL), (Patterns){0});
    EACH_REVERSED (item, items) {
        list = pattern_con(arena, (CoqName){0}, world_known(lowerer->world, KNOWN_CONS),
                           VEC_OF(arena, Patterns, *item, list));
    }
    return list;
}

/* Only a top-level name without constraints is sure to be the same function in each equation. */
static Pattern *outline_view(Lowerer *lowerer, Pat *pat) {
    Arena *arena = lowerer->scratch;
    Pattern *inner = outline(lowerer, pat->as.view.pat);
    if (!inner || coverage_is_irrefutable(inner)) {
        return inner ? pattern_wild(arena) : NULL;
    }
    const Expr *view = pat->as.view.function;
    Entity *function = view->kind == EXPR_VAR ? view->as.name.ref.entity : NULL;
    if (!function || !coverage_is_view(function) || !function->type ||
        type_scheme(arena, function->type).context.count) {
        return NULL;
    }
    return pattern_con(arena, (CoqName){0}, function, VEC_OF(arena, Patterns, inner));
}

/* The constructors and views of a pattern, or NULL if it tests anything else. */
static Pattern *outline(Lowerer *lowerer, Pat *pat) {
    Arena *arena = lowerer->scratch;
    Patterns parts = {0};
    switch (pat->kind) {
    case PAT_WILD:
    case PAT_VAR:
    case PAT_LAZY:
        return pattern_wild(arena);
    case PAT_AS:
    case PAT_BANG:
    case PAT_TYPED:
        return outline(lowerer, pat_children(arena, pat).items[0]);
    case PAT_CON: {
        Entity *constructor = pat->as.con.ref.entity;
        const bool known = constructor->kind == ENTITY_CONSTRUCTOR && constructor->parent &&
                           constructor->parent->kind == ENTITY_DATA && !constructor->parent->coq.custom;
        return known && outline_all(lowerer, pat->as.con.arguments, &parts)
                   ? pattern_con(arena, (CoqName){0}, constructor, parts)
                   : NULL;
    }
    case PAT_TUPLE:
        return outline_all(lowerer, pat->as.items, &parts)
                   ? pattern_con(arena, (CoqName){0},
                                 world_tuple(lowerer->world, NAMESPACE_VALUE, parts.count), parts)
                   : NULL;
    case PAT_LIST:
        return outline_all(lowerer, pat->as.items, &parts) ? outline_list(lowerer, parts) : NULL;
    case PAT_VIEW:
        return outline_view(lowerer, pat);
    case PAT_LITERAL:
    case PAT_RECORD:
    case PAT_OPERATORS:
    case PAT_UNSUPPORTED:
        return NULL;
    }
    UNREACHABLE();
}

static bool always_holds(Lowerer *lowerer, const Stmt *guard) {
    const Expr *test = guard->kind == STMT_EXPR ? guard->expr : NULL;
    const Entity *name =
        test && (test->kind == EXPR_VAR || test->kind == EXPR_CON) ? test->as.name.ref.entity : NULL;
    return guard->kind == STMT_LET || (name && (name == world_known(lowerer->world, KNOWN_OTHERWISE) ||
                                                name == world_known(lowerer->world, KNOWN_TRUE)));
}

static bool has_sure_body(Lowerer *lowerer, const Clause *clause) {
    EACH (body, clause->bodies) {
        uint32_t held = 0;
        while (held < body->guards.count && always_holds(lowerer, body->guards.items[held])) {
            held++;
        }
        if (held == body->guards.count) {
            return true;
        }
    }
    return false;
}

bool exhaustive_clauses(Lowerer *lowerer, Clauses clauses) {
    PatternRows rows = {0};
    EACH (clause, clauses) {
        Patterns row = {0};
        if (has_sure_body(lowerer, clause) && outline_all(lowerer, clause->pats, &row)) {
            vec_push(lowerer->scratch, &rows, row);
        }
    }
    Coverage coverage = coverage_start(lowerer->scratch);
    return rows.count && coverage_is_complete(&coverage, rows, rows.items[0].count) && coverage.budget >= 0;
}
