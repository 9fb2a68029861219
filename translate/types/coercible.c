#include "translate/types/coercible.h"

#include "translate/types/data.h"
#include "translate/types/given.h"
#include "translate/types/solve.h"
#include "translate/types/survey.h"
#include "translate/types/unify.h"

static void require(Checker *checker, const Wanted *wanted, Type *from, Type *to) {
    Type *class = type_spine(NULL, wanted->constraint, NULL);
    solve_require(checker, wanted, type_app(checker->arena, type_app(checker->arena, class, from), to));
}

/* What a newtype stands for, or NULL. */
static Type *unwrap(Checker *checker, Type *type) {
    const Entity *data = type_head(type);
    ConstructorType shape;
    Types arguments;
    if (!data || data->kind != ENTITY_DATA || !data->as.data.is_newtype ||
        data->as.data.constructors.count != 1 ||
        !data_constructor_type(checker->arena, data->as.data.constructors.items[0], &shape) ||
        shape.fields.count != 1 || !type_match(checker->arena, shape.result, type, shape.vars, &arguments)) {
        return NULL;
    }
    return type_substitute(checker->arena, shape.fields.items[0], shape.vars, arguments);
}

static bool is_phantom(Checker *checker, const Entity *data, uint32_t position) {
    if (data->kind != ENTITY_DATA || position >= data->as.data.parameters.count ||
        data->as.data.constructors.count == 0) {
        return false;
    }
    EACH (constructor, data->as.data.constructors) {
        ConstructorType shape;
        if (!data_constructor_type(checker->arena, *constructor, &shape) ||
            (*constructor)->as.constructor.gadt_syntax || shape.context.count > 0 ||
            position >= shape.vars.count) {
            return false;
        }
        TypeVars used = {0};
        EACH (field, shape.fields) {
            type_free_vars(checker->arena, *field, &used);
        }
        if (type_vars_index(used, shape.vars.items[position]) >= 0) {
            return false;
        }
    }
    return true;
}

static bool decompose(Checker *checker, const Wanted *wanted, Type *from, Type *to) {
    const Entity *head = type_head(from);
    Types left;
    Types right;
    type_spine(checker->arena, from, &left);
    type_spine(checker->arena, to, &right);
    if (!head || head != type_head(to) || left.count != right.count) {
        return false;
    }
    for (uint32_t i = 0; i < left.count; i++) {
        if (!is_phantom(checker, head, i)) {
            require(checker, wanted, left.items[i], right.items[i]);
        }
    }
    return true;
}

/* One step of rewriting a variable by a given, in either direction. */
static bool use_givens(Checker *checker, const Wanted *wanted, Type *from, Type *to) {
    const Types givens = given_constraints(checker, type_head(wanted->constraint));
    EACH (given, givens) {
        Types sides;
        type_spine(checker->arena, *given, &sides);
        checker_doubt(checker);
        for (uint32_t i = 0; i < sides.count && sides.count == 2; i++) {
            if (type_equal(sides.items[i], from) && type_equal(sides.items[1 - i], to)) {
                return true;
            }
        }
    }
    return false;
}

bool coercible_solve(Checker *checker, const Wanted *wanted, Type *from, Type *to) {
    if (type_equal(from, to) || use_givens(checker, wanted, from, to)) {
        return true;
    }
    Type *inside_from = unwrap(checker, from);
    Type *inside_to = unwrap(checker, to);
    if (inside_from || inside_to) {
        require(checker, wanted, inside_from ? inside_from : from, inside_to ? inside_to : to);
        return true;
    }
    if (survey_opaque_head(from) || survey_opaque_head(to)) {
        checker_meet_unknown(checker);
        survey_taint(checker, wanted->constraint, "a coercion of an unknown type");
        return true;
    }
    if (decompose(checker, wanted, from, to)) {
        return true;
    }
    if (type_head(from) && type_head(to)) {
        return false;
    }
    if (!checker->forcing) {
        return false;
    }
    /* Only equality is left, which is all that holds under a variable too. */
    checker_doubt(checker);
    unify_guessing(checker, wanted->span, to, from);
    return true;
}
