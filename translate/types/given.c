#include "translate/types/given.h"

#include "translate/entities/instance.h"
#include "translate/types/survey.h"

/* An equality that is taken up late can close a cycle with an inner one. */
enum { REFINEMENT_CHAIN_LIMIT = 1000 };

static const Assumptions *next_refining(const Assumptions *scope) {
    return scope->outer->refining;
}

static Type *refinement_of(const Checker *checker, const TypeVar *var) {
    for (const Assumptions *scope = checker->scope->refining; scope; scope = next_refining(scope)) {
        EACH (refinement, *scope->refinements) {
            if (refinement->var == var) {
                return refinement->type;
            }
        }
    }
    return NULL;
}

Type *given_expand(const Checker *checker, Type *type) {
    type = type_expand(type);
    for (uint32_t i = 0; type->kind == TYPE_VAR && i < REFINEMENT_CHAIN_LIMIT; i++) {
        Type *refined = refinement_of(checker, type->as.var);
        if (!refined) {
            break;
        }
        type = type_expand(refined);
    }
    return type;
}

Type *given_refine(Checker *checker, Type *type) {
    TypeVars vars = {0};
    Types types = {0};
    for (const Assumptions *scope = checker->scope->refining; scope; scope = next_refining(scope)) {
        EACH (refinement, *scope->refinements) {
            vec_push(checker->arena, &vars, refinement->var);
            vec_push(checker->arena, &types, refinement->type);
        }
    }
    for (uint32_t i = 0; i < vars.count && !survey_type(checker, type, NULL).too_large; i++) {
        Type *refined = type_substitute(checker->arena, type, vars, types);
        if (refined == type) {
            break;
        }
        type = refined;
    }
    return type;
}

bool given_provides(Checker *checker, Type *constraint) {
    const Entity *class = type_head(constraint);
    for (const Assumptions *scope = checker->scope; scope; scope = scope->outer) {
        EACH (given, scope->givens) {
            if (type_head(*given) == class && type_equal(given_refine(checker, *given), constraint)) {
                return true;
            }
        }
    }
    return false;
}

QuantifiedMatch given_quantified(Checker *checker, Type *constraint) {
    QuantifiedMatch best = {0};
    for (const Assumptions *scope = checker->scope; scope; scope = scope->outer) {
        EACH (given, scope->givens) {
            quantified_consider(checker->arena, *given, constraint, &best);
        }
    }
    return best;
}

Types given_constraints(Checker *checker, const Entity *class) {
    Types found = {0};
    for (const Assumptions *scope = checker->scope; scope; scope = scope->outer) {
        EACH (given, scope->givens) {
            if (type_head(*given) == class) {
                vec_push(checker->arena, &found, given_refine(checker, *given));
            }
        }
    }
    return found;
}

static void refine_var(Checker *checker, TypeVar *var, Type *type) {
    Assumptions *scope = checker->scope;
    TypeVars inside = {0};
    type_free_vars(checker->arena, given_refine(checker, type), &inside);
    if (type_vars_index(inside, var) >= 0) {
        scope->absurd = true;
        return;
    }
    vec_push(checker->arena, scope->refinements, (Refinement){var, type});
    if (var->level < scope->level) {
        scope->touchable_level = scope->level;
    }
}

static void equate(Checker *checker, Type *left_folded, Type *right_folded) {
    Assumptions *scope = checker->scope;
    Type *left = given_expand(checker, left_folded);
    Type *right = given_expand(checker, right_folded);
    const bool left_is_var = left->kind == TYPE_VAR;
    const bool right_is_var = right->kind == TYPE_VAR;
    if (left == right || type_equal(left, right)) {
        return;
    }
    if (left_is_var && (!right_is_var || left->as.var->level >= right->as.var->level) &&
        (right->kind != TYPE_META || left->as.var->level == scope->level)) {
        refine_var(checker, left->as.var, right_is_var ? right : right_folded);
    } else if (right_is_var && (left->kind != TYPE_META || right->as.var->level == scope->level)) {
        refine_var(checker, right->as.var, left_is_var ? left : left_folded);
    } else if (left->kind == TYPE_META || right->kind == TYPE_META) {
        vec_push(checker->arena, &scope->pending, (Equation){left, right});
        scope->touchable_level = scope->level;
    } else if (survey_opaque_head(left) || survey_opaque_head(right)) {
        checker_meet_unknown(checker);
        scope->opaque = true;
    } else if (left->kind == TYPE_APP && right->kind == TYPE_APP) {
        equate(checker, left->as.app.function, right->as.app.function);
        equate(checker, left->as.app.argument, right->as.app.argument);
    } else {
        scope->absurd = true;
    }
}

void given_equate(Checker *checker, Type *left, Type *right) {
    Assumptions *scope = checker->scope;
    if (survey_type(checker, left, NULL).too_large || survey_type(checker, right, NULL).too_large) {
        checker_too_large(checker);
        return;
    }
    if (!scope->refinements) {
        scope->refinements = NEW(checker->arena, Refinements, .count = 0);
    }
    scope->refining = scope;
    const bool was_waiting = scope->pending.count > 0;
    equate(checker, left, right);
    if (!was_waiting && scope->pending.count > 0) {
        vec_push(checker->arena, &checker->waiting_scopes, scope);
    }
}

void given_assume(Checker *checker, Type *constraint) {
    Arena *arena = checker->arena;
    const Types implied = constraints_closure(arena, VEC_OF(arena, Types, constraint));
    EACH (given, implied) {
        Types arguments;
        const Type *head = type_spine(arena, *given, &arguments);
        if (type_head(*given) == world_known(checker->world, KNOWN_EQUALITY) && arguments.count == 2) {
            given_equate(checker, arguments.items[0], arguments.items[1]);
        } else if (entity_is_tuple(type_head(*given), NULL)) {
            EACH (part, arguments) {
                given_assume(checker, *part);
            }
        } else if (head->kind == TYPE_FORALL && !quantified_is_supported(arena, *given)) {
            checker_give_up(checker, "a quantified constraint");
        } else if (survey_opaque_head(*given)) {
            checker_meet_unknown(checker);
            checker->scope->opaque = true;
        } else {
            vec_push(checker->scratch, &checker->scope->givens, *given);
        }
    }
}

void given_retry_pending(Checker *checker) {
    Assumptions *current = checker->scope;
    for (Assumptions *scope = current->refining; scope; scope = scope->outer->refining) {
        const __typeof__(scope->pending) pending = scope->pending;
        const uint32_t known = scope->refinements->count;
        scope->pending = (__typeof__(pending)){0};
        checker->scope = scope;
        EACH (equation, pending) {
            equate(checker, equation->left, equation->right);
        }
        checker->progress += scope->refinements->count - known;
        current->absurd |= scope->absurd;
        current->opaque |= scope->opaque;
    }
    checker->scope = current;
}

void given_finish(Checker *checker) {
    Assumptions *current = checker->scope;
    EACH (scope, checker->waiting_scopes) {
        checker->scope = *scope;
        given_retry_pending(checker);
    }
    checker->scope = current;
}

bool given_has_pending(const Checker *checker) {
    for (const Assumptions *scope = checker->scope->refining; scope; scope = next_refining(scope)) {
        if (scope->pending.count > 0) {
            return true;
        }
    }
    return false;
}
