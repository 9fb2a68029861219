#include "translate/types/unify.h"

#include "translate/types/given.h"
#include "translate/types/survey.h"

typedef enum { UNIFIED, UNIFY_MISMATCH, UNIFY_INFINITE, UNIFY_ESCAPE, UNIFY_TOO_LARGE } Outcome;

typedef struct {
    Checker *checker;
    Span span;
    uint32_t steps;
} Unifier;

static Outcome unify_types(Unifier *unifier, Type *expected, Type *found);

static Outcome postpone(Unifier *unifier, Type *expected, Type *found) {
    Checker *checker = unifier->checker;
    Type *equality = type_apply(checker->arena, checker_known(checker, KNOWN_EQUALITY),
                                VEC_OF(checker->arena, Types, expected, found));
    checker_want(checker, unifier->span, equality)->postponed_in = checker->round;
    return UNIFIED;
}

/* Expects the metas of the solution in `scratch`. */
static void pass_on_limits(Checker *checker, const Type *meta) {
    EACH (item, checker->found) {
        Type *inner = *item;
        if (inner->as.meta.level > meta->as.meta.level) {
            inner->as.meta.level = meta->as.meta.level;
        }
        if (!inner->as.meta.taint) {
            inner->as.meta.taint = meta->as.meta.taint;
        }
        /* Coq sees neither side of the equation, whichever of them is determined later. */
        inner->as.meta.guessed |= checker->guessing;
    }
}

static Outcome bind(Checker *checker, Type *meta, Type *solution) {
    solution = given_refine(checker, solution);
    const Survey survey = survey_to_scratch(checker, solution);
    if (survey.too_large) {
        return UNIFY_TOO_LARGE;
    }
    EACH (inner, checker->found) {
        if (*inner == meta) {
            return UNIFY_INFINITE;
        }
    }
    if (survey.var_level > meta->as.meta.level) {
        return UNIFY_ESCAPE;
    }
    if (type_expand(solution)->kind == TYPE_FORALL) {
        checker_give_up(checker, "impredicative polymorphism");
    }
    pass_on_limits(checker, meta);
    meta->as.meta.guessed |= checker->guessing;
    meta->as.meta.link = solution;
    checker->progress++;
    return UNIFIED;
}

/* At least one side expands to a meta, and neither to an unknown type. */
static Outcome unify_meta(Unifier *unifier, Type *expected, Type *found) {
    Checker *checker = unifier->checker;
    Type *left = given_expand(checker, expected);
    Type *right = given_expand(checker, found);
    const bool binds_right =
        left->kind != TYPE_META || (right->kind == TYPE_META && right->as.meta.level >= left->as.meta.level);
    Type *meta = binds_right ? right : left;
    if (meta->as.meta.level < checker->scope->touchable_level && !checker->forcing) {
        checker->unit->doubtful |= checker->guessing;
        meta->as.meta.guessed |= checker->guessing;
        return postpone(unifier, expected, found);
    }
    return bind(checker, meta, binds_right ? expected : found);
}

/* A missing type is taken to be injective, since nothing better is known, but is never blamed. */
static Outcome unify_opaque(Unifier *unifier, Type *left, Type *right, const char *why) {
    Checker *checker = unifier->checker;
    checker_meet_unknown(checker);
    const Entity *head = type_head(left);
    if (head && head == type_head(right) && head->kind == ENTITY_MISSING_TYPE) {
        Types left_arguments;
        Types right_arguments;
        type_spine(checker->arena, left, &left_arguments);
        type_spine(checker->arena, right, &right_arguments);
        for (uint32_t i = 0; i < left_arguments.count && left_arguments.count == right_arguments.count; i++) {
            if (unify_types(unifier, left_arguments.items[i], right_arguments.items[i]) == UNIFY_TOO_LARGE) {
                return UNIFY_TOO_LARGE;
            }
        }
        return UNIFIED;
    }
    if (survey_is_family(left) || survey_is_family(right)) {
        checker_give_up(checker, "a type family");
    }
    survey_taint(checker, left, why);
    survey_taint(checker, right, why);
    return UNIFIED;
}

static Outcome unify_quantified(Unifier *unifier, Type *left, Type *right) {
    Checker *checker = unifier->checker;
    Arena *arena = checker->arena;
    const Scheme expected = type_scheme(arena, left);
    const Scheme found = type_scheme(arena, right);
    if (expected.vars.count != found.vars.count || expected.context.count != found.context.count) {
        return UNIFY_MISMATCH;
    }
    Types rigid = {0};
    EACH (var, expected.vars) {
        TypeVar *copy = type_var_new(arena, (*var)->name, (*var)->kind);
        copy->level = UINT32_MAX;
        vec_push(arena, &rigid, copy->type);
    }
    Outcome outcome = UNIFIED;
    for (uint32_t i = 0; i <= expected.context.count && outcome == UNIFIED; i++) {
        const bool body = i == expected.context.count;
        outcome = unify_types(
            unifier,
            type_substitute(arena, body ? expected.body : expected.context.items[i], expected.vars, rigid),
            type_substitute(arena, body ? found.body : found.context.items[i], found.vars, rigid));
    }
    return outcome;
}

static Outcome unify_rigid(Unifier *unifier, Type *left, Type *right) {
    if (left->kind == TYPE_APP && right->kind == TYPE_APP) {
        const Outcome outcome = unify_types(unifier, left->as.app.function, right->as.app.function);
        return outcome == UNIFIED ? unify_types(unifier, left->as.app.argument, right->as.app.argument)
                                  : outcome;
    }
    if (left->kind == TYPE_FORALL || right->kind == TYPE_FORALL) {
        const Outcome outcome =
            left->kind == right->kind ? unify_quantified(unifier, left, right) : UNIFY_MISMATCH;
        /* Deep subsumption, which some versions of GHC have, might accept it. */
        unifier->checker->unit->doubtful |= outcome != UNIFIED;
        return outcome;
    }
    if (type_equal(left, right) || unifier->checker->scope->absurd) {
        return UNIFIED;
    }
    const bool may_be_refined = left->kind == TYPE_VAR || right->kind == TYPE_VAR;
    if (may_be_refined && !unifier->checker->forcing && given_has_pending(unifier->checker)) {
        return postpone(unifier, left, right);
    }
    return UNIFY_MISMATCH;
}

static Outcome unify_types(Unifier *unifier, Type *expected, Type *found) {
    Checker *checker = unifier->checker;
    if (++unifier->steps > TYPE_SIZE_LIMIT) {
        return UNIFY_TOO_LARGE;
    }
    Type *left = given_expand(checker, expected);
    Type *right = given_expand(checker, found);
    if (left == right) {
        return UNIFIED;
    }
    const bool has_meta = left->kind == TYPE_META || right->kind == TYPE_META;
    if (has_meta && left->kind != TYPE_UNKNOWN && right->kind != TYPE_UNKNOWN) {
        return unify_meta(unifier, expected, found);
    }
    const char *why = survey_opaque_head(left);
    why = why ? why : survey_opaque_head(right);
    return why ? unify_opaque(unifier, left, right, why) : unify_rigid(unifier, left, right);
}

static void report(Checker *checker, Span span, Outcome outcome, Type *expected, Type *found) {
    if (outcome == UNIFY_TOO_LARGE) {
        checker_too_large(checker);
    }
    if (!checker->unit->failure && !checker->unit->problem) {
        const Strings shown = type_show_all(checker->arena, VEC_OF(checker->arena, Types, expected, found));
        const char *detail = "";
        if (outcome == UNIFY_INFINITE) {
            detail = ", which would make an infinite type";
        } else if (outcome == UNIFY_ESCAPE) {
            detail = ", which would let a type variable escape its scope";
        } else if (bytes_equal(bytes_of(shown.items[0]), bytes_of(shown.items[1]))) {
            detail = ", in which a name stands for something else";
        }
        checker_fail(checker, span, "type mismatch: expected `%s`, found `%s`%s", shown.items[0],
                     shown.items[1], detail);
    }
    survey_taint(checker, expected, "a type that could not be inferred");
    survey_taint(checker, found, "a type that could not be inferred");
}

void unify(Checker *checker, Span span, Type *expected, Type *found) {
    const Outcome outcome = unify_types(&(Unifier){checker, span, 0}, expected, found);
    if (outcome != UNIFIED) {
        report(checker, span, outcome, expected, found);
    }
}

void unify_guessing(Checker *checker, Span span, Type *expected, Type *found) {
    const bool was_guessing = checker->guessing;
    checker->guessing = true;
    unify(checker, span, expected, found);
    checker->guessing = was_guessing;
}

Types unify_with_data(Checker *checker, Span span, Type *expected, Entity *data) {
    Types arguments = {0};
    if (type_head(expected) == data) {
        type_spine(checker->arena, expected, &arguments);
        if (arguments.count == data->as.data.parameters.count) {
            return arguments;
        }
    }
    arguments = (Types){0};
    EACH (parameter, data->as.data.parameters) {
        vec_push(checker->arena, &arguments, checker_meta(checker, (*parameter)->kind));
    }
    unify(checker, span, expected, type_apply(checker->arena, type_con(checker->arena, data), arguments));
    return arguments;
}

Arrow unify_with_function(Checker *checker, Span span, Type *type, FunctionSide side) {
    Arrow arrow;
    if (!type_is_function(given_expand(checker, type), &arrow.from, &arrow.to)) {
        arrow.from = checker_meta(checker, checker->star);
        arrow.to = checker_meta(checker, checker->star);
        Type *function = checker_function(checker, arrow.from, arrow.to);
        unify(checker, span, side == FUNCTION_IS_EXPECTED ? function : type,
              side == FUNCTION_IS_EXPECTED ? type : function);
    }
    return arrow;
}
