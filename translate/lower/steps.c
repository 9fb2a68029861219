#include "translate/lower/steps.h"

#include "translate/lower/coverage.h"
#include "translate/lower/indexed.h"

Failure failure_final(Lowerer *lowerer, Type *type, Span span) {
    Failure failure = {.name = program_failure(lowerer->program, lowerer->scratch, type), .type = type};
    failure.name->span = span;
    return failure;
}

Term *failure_now(Lowerer *lowerer, Type *type, Span span) {
    return term_copy(lowerer->arena, failure_final(lowerer, type, span).name);
}

Term *failure_use(Lowerer *lowerer, Failure *failure) {
    failure->uses++;
    return term_copy(lowerer->arena, failure->name);
}

void steps_add_let(Lowerer *lowerer, Steps *steps, Var *var, Term *value) {
    Arena *arena = lowerer->arena;
    vec_push(lowerer->scratch, steps,
             (Step){.kind = STEP_LET, .functions = VEC_OF(arena, Functions, {.var = var, .body = value})});
}

/* Laziness of pattern bindings */

static bool has_termination_edit(const Lowerer *lowerer) {
    const EditList edits = edits_of_kind(lowerer->program->edits, EDIT_TERMINATION);
    EACH (edit, edits) {
        if (coq_name_equal((*edit)->within.base ? (*edit)->within : (*edit)->name, lowerer->within)) {
            return true;
        }
    }
    return false;
}

bool steps_match_eagerly(const Lowerer *lowerer) {
    const TranslateInput *input = lowerer->program->input;
    return input->compat == COMPAT_HS_TO_COQ &&
           (input->recursion != RECURSION_FUEL || has_termination_edit(lowerer));
}

typedef struct {
    TermVisitor visitor;
    const Lowerer *lowerer;
    bool evident; /* Only a partial function of the base library counts. */
    bool found;
} RiskSearch;

static void find_risk(TermVisitor *visitor, Term *term) {
    RiskSearch *search = (RiskSearch *)visitor;
    if (term->kind == TERM_LOCAL) {
        search->found |= !search->evident && set_has(&search->lowerer->let_bound, term->as.name.var);
    } else if (term->kind == TERM_GLOBAL && term->as.name.entity) {
        const Entity *entity = term->as.name.entity;
        search->found |= entity->kind != ENTITY_CONSTRUCTOR &&
                         (entity->in_base ? entity->coq.defaults.count > 0 : !search->evident);
    } else if (!search->found) {
        term_visit_children(visitor, term);
    }
}

/* Whether computing `term` could fail or go on for ever. Only the base library is known not to. */
static bool is_risky(const Lowerer *lowerer, Term *term) {
    RiskSearch search = {.visitor = {find_risk}, .lowerer = lowerer, .evident = steps_match_eagerly(lowerer)};
    find_risk(&search.visitor, term);
    return search.found && !(search.evident && has_termination_edit(lowerer));
}

/* Whether `term` has a branch that does without `vars`, and can reach it without them. */
static bool can_avoid(Term *term, const Set *vars, bool branched) {
    while (term->kind == TERM_LET || term->kind == TERM_LETREC) {
        term = term->kind == TERM_LET ? term->as.let.body : term->as.letrec.body;
    }
    if (term->kind == TERM_IF) {
        return !term_mentions_any(term->as.branch.condition, vars) &&
               (can_avoid(term->as.branch.then, vars, true) ||
                can_avoid(term->as.branch.otherwise, vars, true));
    }
    if (term->kind != TERM_MATCH) {
        return branched && !term_mentions_any(term, vars);
    }
    EACH (scrutinee, term->as.match.scrutinees) {
        if (term_mentions_any(*scrutinee, vars)) {
            return false;
        }
    }
    EACH (branch, term->as.match.branches) {
        if (can_avoid(branch->body, vars, branched || term->as.match.branches.count > 1)) {
            return true;
        }
    }
    return false;
}

/* `let scrut := e in let x := (let 'p := scrut in x) in ...`, which forces `e` only when `x` is needed. */
static Term *wrap_projections(Lowerer *lowerer, const Step *step, Vars vars, Term *body) {
    Arena *arena = lowerer->arena;
    Var *whole = var_new(arena, name_of(lowerer->program->names, "whole__"));
    EACH_REVERSED (var, vars) {
        Term *projection =
            lower_destructure(lowerer, term_local(arena, whole), step->pattern, term_local(arena, *var));
        body = term_let(arena, *var, term_copy(arena, projection), body);
    }
    return term_let(arena, whole, step->term, body);
}

static Term *wrap_match(Lowerer *lowerer, const Step *step, Term *body, Failure *failure) {
    Arena *arena = lowerer->arena;
    if (step->lazy && is_risky(lowerer, step->term)) {
        Vars vars = {0};
        pattern_vars(arena, step->pattern, &vars);
        Set bound = {0};
        EACH (var, vars) {
            set_add(arena, &bound, *var);
        }
        if (can_avoid(body, &bound, false) || !term_mentions_any(body, &bound)) {
            return wrap_projections(lowerer, step, vars, body);
        }
    }
    step->pattern->lazy = step->lazy;
    Term *match = lower_destructure(lowerer, step->term, step->pattern, body);
    if (failure && !coverage_is_irrefutable(step->pattern)) {
        lower_add_branch(lowerer, match, pattern_wild(arena), failure_use(lowerer, failure));
    }
    if (!failure || !step->scrutinee_type) {
        return match;
    }
    const Refined *inner = lowerer->refined;
    lowerer->refined = step->refined;
    match = indexed_generalise(lowerer, match, step->scrutinee_type, lower_type(lowerer, failure->type));
    lowerer->refined = inner;
    return match;
}

Term *steps_wrap(Lowerer *lowerer, Steps steps, Term *body, Failure *failure) {
    Arena *arena = lowerer->arena;
    for (uint32_t i = steps.count; i > 0; i--) {
        const Step *step = &steps.items[i - 1];
        switch (step->kind) {
        case STEP_TEST: {
            Term *condition = step->term;
            for (; i > 1 && steps.items[i - 2].kind == STEP_TEST; i--) {
                condition = term_apply(arena, program_constant(lowerer->program, "andb"),
                                       VEC_OF(arena, Terms, steps.items[i - 2].term, condition));
            }
            body = term_if(arena, IF_BOOL, condition, body, failure_use(lowerer, failure));
            break;
        }
        case STEP_MATCH:
            body = wrap_match(lowerer, step, body, failure);
            break;
        case STEP_LET:
            body = term_let_function(arena, step->functions.items[0], body);
            break;
        case STEP_LETREC:
            body = NEW(arena, Term, .kind = TERM_LETREC, .as.letrec = {step->functions, body});
            break;
        }
    }
    return body;
}
