/* Equations are split into groups within which none can fall through to another. A group is one `match`,
 * and its failure leads to the next group, which is bound before it as `j_N__`. The guarded alternatives of
 * one equation chain in the same way. The order in which numbers are taken is part of our interface. */
#include "translate/lower/match.h"

#include "translate/lower/block.h"
#include "translate/lower/chain.h"
#include "translate/lower/coverage.h"
#include "translate/lower/exhaustive.h"
#include "translate/lower/expression.h"
#include "translate/lower/indexed.h"
#include "translate/lower/pattern.h"
#include "translate/lower/sink.h"
#include "translate/lower/skip.h"
#include "translate/program/signature.h"

typedef struct {
    const Clause *clause;
    Patterns patterns;
    PatternWork work;
    Term *body;
    bool can_fail; /* Known once `body` is. */
} Row;
typedef VEC(Row) Rows;

typedef struct {
    Lowerer *lowerer;
    Terms scrutinees; /* Names. */
    Type *result;
    Span span;
    Rows rows;
    Type *indexed_type; /* Set if the only scrutinee left to Coq's `match` has indices. */
    Coverage coverage;
} Match;

/* Equations */

static bool is_always_true(Lowerer *lowerer, const Term *term) {
    const Entity *entity = term->kind == TERM_GLOBAL ? term->as.name.entity : NULL;
    return term_is_global(term, NULL, "true") ||
           (entity && (entity == world_known(lowerer->world, KNOWN_OTHERWISE) ||
                       entity == world_known(lowerer->world, KNOWN_TRUE)));
}

static void add_test(Lowerer *lowerer, Term *test, Steps *steps) {
    while (test->kind == TERM_APP && test->as.app.arguments.count == 2 &&
           test->as.app.head->kind == TERM_GLOBAL &&
           test->as.app.head->as.name.entity == world_known(lowerer->world, KNOWN_SEQ)) {
        test = test->as.app.arguments.items[1].value;
    }
    if (!is_always_true(lowerer, test)) {
        vec_push(lowerer->scratch, steps, (Step){.kind = STEP_TEST, .term = test});
    }
}

/* False if the guards can never hold. */
static bool add_guards(Lowerer *lowerer, Stmts guards, Steps *steps) {
    EACH (each, guards) {
        Stmt *guard = *each;
        if (guard->kind == STMT_LET) {
            block_lower(lowerer, guard->block, steps);
        } else if (guard->kind == STMT_EXPR) {
            uint32_t before = steps->count;
            add_test(lowerer, expression_lower(lowerer, guard->expr), steps);
            if (steps->count > before && term_is_global(vec_last(*steps).term, NULL, "false")) {
                return false;
            }
        } else if (!pattern_match(lowerer, expression_lower(lowerer, guard->expr), guard->pat, steps)) {
            return false;
        }
    }
    return true;
}

static bool are_all_tests(Steps steps) {
    EACH (step, steps) {
        if (step->kind != STEP_TEST) {
            return false;
        }
    }
    return true;
}

typedef struct {
    Steps steps;
    Term *body;
} Alternative;
typedef VEC(Alternative) Alternatives;

/* Each alternative starts with a copy of `tests`. */
static Alternatives lower_alternatives(Lowerer *lowerer, const Clause *clause, Steps tests) {
    Alternatives alternatives = {0};
    const Refined *outer = lowerer->refined;
    EACH (guarded, clause->bodies) {
        Alternative alternative = {0};
        EACH (test, tests) {
            add_test(lowerer, term_copy(lowerer->arena, test->term), &alternative.steps);
        }
        if (add_guards(lowerer, guarded->guards, &alternative.steps)) {
            alternative.body = expression_lower(lowerer, guarded->body);
            vec_push(lowerer->scratch, &alternatives, alternative);
        }
        lowerer->refined = outer;
    }
    return alternatives;
}

static void lower_row(Match *match, Row *row, Failure *failure) {
    Lowerer *lowerer = match->lowerer;
    const Refined *outer = lowerer->refined;
    uint32_t uses_before = failure->uses;
    Steps outside = {0};
    Steps tests = {0};
    pattern_finish(lowerer, &row->work, &outside);
    if (are_all_tests(outside)) {
        tests = outside;
        outside = (Steps){0};
    }
    if (row->clause->where) {
        block_lower(lowerer, row->clause->where, &outside);
    }
    Alternatives alternatives = lower_alternatives(lowerer, row->clause, tests);
    Chain chain = {0};
    Failure next = {0};
    EACH_REVERSED (alternative, alternatives) {
        Term *term =
            steps_wrap(lowerer, alternative->steps, alternative->body, chain.count ? &next : failure);
        next = chain_prepend(lowerer, &chain, term, next.uses, lower_type(lowerer, match->result),
                             match->indexed_type != NULL);
    }
    Term *body = chain.count ? chain_join(lowerer, chain) : failure_use(lowerer, failure);
    row->body = steps_wrap(lowerer, outside, body, failure);
    row->can_fail = failure->uses > uses_before;
    lowerer->refined = outer;
}

/* Groups */

static bool is_guarded(Arena *arena, const Row *row) {
    const Clause *clause = row->clause;
    return clause->bodies.count != 1 || clause->bodies.items[0].guards.count > 0 ||
           pattern_work_can_fail(arena, &row->work);
}

static bool can_join(Arena *arena, const Row *row, Rows group) {
    /* A catch-all row was typed without the index that a branch would impose. */
    if (row->work.indexed && !group.items[0].work.indexed) {
        return false;
    }
    if (!is_guarded(arena, row)) {
        return true;
    }
    EACH (member, group) {
        if (!coverage_are_exclusive(row->patterns, member->patterns)) {
            return false;
        }
    }
    return true;
}

static bool are_all_wild(Patterns patterns) {
    EACH (pattern, patterns) {
        if ((*pattern)->kind != PATTERN_WILD) {
            return false;
        }
    }
    return true;
}

static Term *make_match(Match *match, Branches branches) {
    Arena *arena = match->lowerer->arena;
    Terms scrutinees = {0};
    EACH (scrutinee, match->scrutinees) {
        vec_push(arena, &scrutinees, term_copy(arena, *scrutinee));
    }
    return term_match(arena, scrutinees, branches);
}

static Term *lower_group(Match *match, Rows group, Failure *failure) {
    Lowerer *lowerer = match->lowerer;
    Arena *arena = lowerer->arena;
    Branches branches = {0};
    CoveredRows earlier = {0};
    bool indexed = false;
    EACH (row, group) {
        lower_row(match, row, failure);
        if (coverage_add(&match->coverage, &earlier, row->patterns)) {
            vec_push(lowerer->scratch, &branches, (Branch){row->patterns, row->body});
            indexed |= row->work.indexed != NULL;
        }
    }
    if (are_all_wild(group.items[0].patterns)) {
        return group.items[0].body;
    }
    if (!coverage_is_complete(&match->coverage, earlier.all, match->scrutinees.count)) {
        vec_push(lowerer->scratch, &branches,
                 (Branch){coverage_wildcards(arena, match->scrutinees.count), failure_use(lowerer, failure)});
        if (failure->name->kind == TERM_LOCAL) {
            failure->uses += coverage_count_gaps(lowerer->scratch, earlier.all, match->scrutinees.count) - 1;
        }
    }
    branches.items = arena_copy(arena, branches.items, branches.count * sizeof(Branch));
    branches.capacity = branches.count;
    Term *term = make_match(match, branches);
    return indexed ? indexed_generalise(lowerer, term, match->indexed_type, match->result) : term;
}

/* The last group may lack only cases that earlier equations always take. Repeating those equations there,
 * where they are never reached, keeps a total function free of `patternFailure`. */
static void complete_last_group(Match *match, Term *last, uint32_t first_row) {
    Arena *arena = match->lowerer->arena;
    if (last->kind != TERM_MATCH || match->indexed_type) {
        return;
    }
    Branches branches = VEC_SLICE(last->as.match.branches, 0U, last->as.match.branches.count - 1);
    PatternRows covered = {0};
    EACH (branch, branches) {
        vec_push(arena, &covered, branch->patterns);
    }
    VEC(const Row *) needed = {0};
    for (uint32_t i = 0; i < first_row; i++) {
        const Row *row = &match->rows.items[i];
        if (!row->can_fail && coverage_is_useful(&match->coverage, covered, row->patterns)) {
            vec_push(arena, &covered, row->patterns);
            vec_push(arena, &needed, row);
        }
    }
    if (!coverage_is_complete(&match->coverage, covered, match->scrutinees.count)) {
        return;
    }
    EACH (row, needed) {
        Term *alone =
            term_match(arena, (Terms){0}, VEC_OF(arena, Branches, {(*row)->patterns, (*row)->body}));
        vec_push(arena, &branches, term_copy(arena, alone)->as.match.branches.items[0]);
    }
    last->as.match.branches = branches;
}

static bool group_is_incomplete(Match *match, Rows group) {
    PatternRows rows = {0};
    EACH (row, group) {
        vec_push(match->lowerer->scratch, &rows, row->patterns);
    }
    return !coverage_is_complete(&match->coverage, rows, match->scrutinees.count);
}

static Term *lower_without_rows(Match *match, Type *scrutinee_type) {
    const Entity *type = scrutinee_type ? type_head(scrutinee_type) : NULL;
    if (type && type->kind == ENTITY_DATA && !type->as.data.constructors.count &&
        match->scrutinees.count == 1) {
        return make_match(match, (Branches){0});
    }
    return failure_now(match->lowerer, match->result, match->span);
}

static bool has_leftovers(Rows rows) {
    EACH (row, rows) {
        if (row->work.leftovers.count) {
            return true;
        }
    }
    return false;
}

static Term *lower_rows(Match *match, Clauses clauses) {
    Lowerer *lowerer = match->lowerer;
    Failure failure = failure_final(lowerer, match->result, match->span);
    failure.name->unreachable = has_leftovers(match->rows) && clauses.count == match->rows.count &&
                                !lowerer->edited && exhaustive_clauses(lowerer, clauses);
    Chain chain = {0};
    uint32_t last_start = 0;
    for (uint32_t end = match->rows.count; end > 0;) {
        uint32_t start = end - 1;
        while (start > 0 && can_join(lowerer->scratch, &match->rows.items[start - 1],
                                     VEC_SLICE(match->rows, start, end))) {
            start--;
        }
        last_start = chain.count ? last_start : start;
        Term *term = lower_group(match, VEC_SLICE(match->rows, start, end), &failure);
        failure =
            chain_prepend(lowerer, &chain, term, failure.uses, match->result, match->indexed_type != NULL);
        end = start;
    }
    if (last_start > 0 && group_is_incomplete(match, VEC_SLICE(match->rows, last_start, match->rows.count))) {
        complete_last_group(match, chain.items[0].term, last_start);
    }
    if (match->coverage.budget < 0) {
        lower_unsupported(lowerer, match->span, "a match with too many combinations of patterns to check");
    }
    return chain_join(lowerer, chain);
}

/* Rows */

/* The first column that has a constructor with indices, or the number of columns. */
static uint32_t find_indexed_column(Match *match, Clauses clauses) {
    for (uint32_t column = 0; column < match->scrutinees.count; column++) {
        EACH (clause, clauses) {
            if (pattern_is_indexed(clause->pats.items[column])) {
                match->indexed_type = lower_type(match->lowerer, clause->pats.items[column]->type);
                return column;
            }
        }
    }
    return match->scrutinees.count;
}

/* Matching the other columns must wait until the index is known, since their types may depend on it. */
static void lower_indexed_patterns(Match *match, Row *row, uint32_t indexed) {
    Lowerer *lowerer = match->lowerer;
    Pats pats = row->clause->pats;
    vec_push(lowerer->arena, &row->patterns, pattern_lower(lowerer, pats.items[indexed], &row->work));
    for (uint32_t column = 0; column < pats.count; column++) {
        if (column != indexed) {
            Var *argument = match->scrutinees.items[column]->as.name.var;
            vec_push(lowerer->arena, &row->work.leftovers, (Leftover){argument, pats.items[column]});
        }
    }
}

static Term *lower_clauses(Match *match, Clauses clauses, CoqName name, Type *first_type) {
    Lowerer *lowerer = match->lowerer;
    match->coverage = coverage_start(lowerer->scratch);
    uint32_t indexed = find_indexed_column(match, clauses);
    EACH (clause, clauses) {
        Row row = {.clause = clause};
        if (match->indexed_type) {
            lower_indexed_patterns(match, &row, indexed);
        } else {
            row.work.nested = true;
            EACH (pat, clause->pats) {
                vec_push(lowerer->arena, &row.patterns, pattern_lower(lowerer, *pat, &row.work));
            }
        }
        if (!row.work.skipped && !skip_drops_row(lowerer, name, row.patterns)) {
            vec_push(lowerer->scratch, &match->rows, row);
        }
    }
    if (match->indexed_type) {
        match->scrutinees = VEC_SLICE(match->scrutinees, indexed, indexed + 1);
    }
    return match->rows.count ? lower_rows(match, clauses) : lower_without_rows(match, first_type);
}

static bool keeps_names(Clauses clauses) {
    if (clauses.count != 1) {
        return false;
    }
    EACH (pat, clauses.items[0].pats) {
        if (!pattern_variable(*pat)) {
            return false;
        }
    }
    return true;
}

Term *match_function(Lowerer *lowerer, Clauses clauses, Type *type, CoqName name, Span span) {
    Arena *arena = lowerer->arena;
    Match match = {.lowerer = lowerer, .result = lower_type(lowerer, type), .span = span};
    bool named = keeps_names(clauses);
    uint32_t arity = clauses.count ? clauses.items[0].pats.count : 1;
    Binders binders = {0};
    for (uint32_t i = 0; i < arity; i++) {
        Type *argument = NULL;
        if (type_expand(match.result)->kind == TYPE_FORALL) {
            Scheme inner = type_scheme(arena, match.result);
            Binders quantified = signature_explicit_binders(lowerer->program, inner.vars, inner.context);
            vec_append(arena, &binders, quantified);
            match.result = inner.body;
        }
        if (!type_is_function(match.result, &argument, &match.result)) {
            argument = lower_type(lowerer, clauses.count ? clauses.items[0].pats.items[i]->type : NULL);
            match.result = lower_type(lowerer, NULL);
        }
        Var *var = named ? lower_bind(lowerer, pattern_variable(clauses.items[0].pats.items[i]))
                         : lower_fresh(lowerer, "arg", argument);
        var->type = argument;
        vec_push(arena, &binders, lower_binder(lowerer, var, false));
        vec_push(lowerer->scratch, &match.scrutinees, term_local(lowerer->scratch, var));
    }
    if (named) {
        Clause clause = clauses.items[0];
        clause.pats = (Pats){0};
        clauses = VEC_OF(lowerer->scratch, Clauses, clause);
        match.scrutinees = (Terms){0};
    }
    return term_fun(arena, binders,
                    lower_clauses(&match, clauses, name, clauses.count ? NULL : vec_last(binders).var->type));
}

Var *match_name_scrutinee(Lowerer *lowerer, const Expr *source, Term *scrutinee, Term **name) {
    if (term_is_name(scrutinee) && source->kind != EXPR_PARENS) {
        *name = scrutinee;
        return NULL;
    }
    Var *var = lower_fresh(lowerer, "scrut", lower_type(lowerer, source->type));
    *name = term_local(lowerer->arena, var);
    return var;
}

Term *match_case(Lowerer *lowerer, const Expr *expr) {
    const Expr *source = expr->as.match.scrutinee;
    Term *scrutinee = expression_lower(lowerer, expr->as.match.scrutinee);
    Term *name = NULL;
    Var *var = match_name_scrutinee(lowerer, source, scrutinee, &name);
    EACH (clause, expr->as.match.clauses) {
        pattern_note_forced(lowerer, scrutinee, clause->pats.items[0]);
    }
    Match match = {.lowerer = lowerer,
                   .scrutinees = VEC_OF(lowerer->scratch, Terms, name),
                   .result = lower_type(lowerer, expr->type),
                   .span = expr->span};
    Term *term =
        lower_clauses(&match, expr->as.match.clauses, (CoqName){0}, lower_type(lowerer, source->type));
    if (var) {
        sink_let(lowerer->arena, var, scrutinee, term);
    }
    return term;
}
