#include "translate/types/pattern.h"

#include "translate/types/convert.h"
#include "translate/types/data.h"
#include "translate/types/expression.h"
#include "translate/types/given.h"
#include "translate/types/reified.h"
#include "translate/types/scheme.h"
#include "translate/types/survey.h"
#include "translate/types/unify.h"

static void bind_variable(Checker *checker, const Ref *ref, Type *type) {
    Entity *entity = ref->entity;
    if (!entity) {
        return;
    }
    if (!entity->type) {
        entity->type = type;
        checker_variable(checker, entity);
    } else if (scheme_is_quantified(entity->type)) {
        survey_taint(checker, type, checker_give_up(checker, "a polymorphic pattern binding")->as.unknown);
    } else {
        unify(checker, ref->span, entity->type, type);
    }
}

static void check_unknown_constructor(Checker *checker, Pat *pat, Type *type) {
    const Entity *entity = pat->as.con.ref.entity;
    const bool missing = entity && entity->kind == ENTITY_MISSING_VALUE;
    const char *why = entity && entity->problem ? entity->problem : "a constructor whose type is unknown";
    Type *unknown = missing ? type_unknown(checker->arena, "a constructor from a missing module")
                            : checker_give_up(checker, why);
    unify(checker, pat->span, type, unknown);
    EACH (argument, pat->as.con.arguments) {
        pattern_check(checker, *argument, unknown);
    }
}

/* A variable that is a whole argument of the constructor's result takes the scrutinee's argument. All
 * others are existential, and the other arguments give equalities. */
static Types open_constructor(Checker *checker, Pat *pat, const ConstructorType *shape, Types actual) {
    Arena *arena = checker->arena;
    const uint32_t count = shape->vars.count;
    Types arguments = {count ? NEW_ARRAY(arena, Type *, count) : NULL, count, count};
    Types declared;
    type_spine(arena, shape->result, &declared);
    Indices equated = {0};
    for (uint32_t i = 0; i < declared.count; i++) {
        const Type *argument = type_expand(declared.items[i]);
        const int32_t index =
            argument->kind == TYPE_VAR ? type_vars_index(shape->vars, argument->as.var) : -1;
        if (index >= 0 && !arguments.items[index]) {
            arguments.items[index] = actual.items[i];
        } else {
            vec_push(arena, &equated, i);
        }
    }
    if (equated.count == 0 && count == declared.count && shape->context.count == 0) {
        return arguments;
    }
    pat->as.con.refinements = (Refinements){0};
    checker_enter(checker)->refinements = &pat->as.con.refinements;
    for (uint32_t i = 0; i < count; i++) {
        if (!arguments.items[i]) {
            TypeVar *hidden = type_var_new(arena, shape->vars.items[i]->name, shape->vars.items[i]->kind);
            hidden->level = checker->scope->level;
            arguments.items[i] = hidden->type;
        }
    }
    EACH (i, equated) {
        given_equate(checker, type_substitute(arena, declared.items[*i], shape->vars, arguments),
                     actual.items[*i]);
    }
    EACH (constraint, shape->context) {
        given_assume(checker, type_substitute(arena, *constraint, shape->vars, arguments));
    }
    return arguments;
}

static void check_constructor(Checker *checker, Pat *pat, Type *type) {
    ConstructorType shape;
    if (!data_constructor_type(checker->arena, pat->as.con.ref.entity, &shape) ||
        shape.fields.count != pat->as.con.arguments.count) {
        check_unknown_constructor(checker, pat, type);
        return;
    }
    const Types actual = unify_with_data(checker, pat->span, type, type_head(shape.result));
    const Types arguments = open_constructor(checker, pat, &shape, actual);
    pat->as.con.type_arguments = arguments;
    reified_note_use(checker, type_scheme(checker->arena, pat->as.con.ref.entity->type), arguments);
    for (uint32_t i = 0; i < pat->as.con.type_patterns.count && i < arguments.count; i++) {
        Type *written =
            convert_in_pattern(checker, pat->as.con.type_patterns.items[i], shape.vars.items[i]->kind);
        unify_guessing(checker, pat->span, arguments.items[i], written);
    }
    for (uint32_t i = 0; i < shape.fields.count; i++) {
        pattern_check(checker, pat->as.con.arguments.items[i],
                      type_substitute(checker->arena, shape.fields.items[i], shape.vars, arguments));
    }
}

static void check_typed(Checker *checker, Pat *pat, Type *type) {
    Type *written = convert_in_pattern(checker, pat->as.typed.type, checker->star);
    if (!scheme_is_quantified(written)) {
        type = scheme_instantiate(checker, pat->span, type, (TypeExprs){0}, NULL);
    }
    unify_guessing(checker, pat->span, type, written);
    /* `type` keeps the guess in sight of lowering, but is of no use where it is unknown. */
    pattern_check(checker, pat->as.typed.pat, survey_type(checker, type, NULL).opaque ? written : type);
}

static void check_literal(Checker *checker, const Pat *pat, Type *type) {
    const LiteralKind kind = pat->as.literal.kind;
    expression_check_literal(checker, pat->span, &pat->as.literal, type);
    if (kind != LITERAL_CHAR && (kind != LITERAL_STRING || checker->overloaded_strings)) {
        checker_want_class(checker, pat->span, KNOWN_EQ, type);
    }
}

static void check_view(Checker *checker, const Pat *pat, Type *type) {
    Expr *function = pat->as.view.function;
    const Arrow arrow = unify_with_function(checker, function->span, expression_infer(checker, function),
                                            FUNCTION_IS_EXPECTED);
    unify(checker, pat->span, type, arrow.from);
    pattern_check(checker, pat->as.view.pat, arrow.to);
}

static void check_items(Checker *checker, const Pat *pat, Type *type) {
    const bool is_list = pat->kind == PAT_LIST;
    Entity *data = is_list ? world_known(checker->world, KNOWN_LIST)
                           : world_tuple(checker->world, NAMESPACE_TYPE, pat->as.items.count);
    const Types types = unify_with_data(checker, pat->span, type, data);
    for (uint32_t i = 0; i < pat->as.items.count; i++) {
        pattern_check(checker, pat->as.items.items[i], types.items[is_list ? 0 : i]);
    }
}

static bool inspects_value(PatKind kind) {
    return kind == PAT_LITERAL || kind == PAT_CON || kind == PAT_TUPLE || kind == PAT_LIST ||
           kind == PAT_VIEW;
}

void pattern_check(Checker *checker, Pat *pat, Type *type) {
    if (inspects_value(pat->kind)) {
        type = scheme_instantiate(checker, pat->span, type, (TypeExprs){0}, NULL);
    }
    pat->type = type;
    switch (pat->kind) {
    case PAT_WILD:
        return;
    case PAT_VAR:
        bind_variable(checker, &pat->as.var, type);
        return;
    case PAT_LITERAL:
        check_literal(checker, pat, type);
        return;
    case PAT_CON:
        check_constructor(checker, pat, type);
        return;
    case PAT_TUPLE:
    case PAT_LIST:
        check_items(checker, pat, type);
        return;
    case PAT_AS:
        bind_variable(checker, &pat->as.as.var, type);
        pattern_check(checker, pat->as.as.pat, type);
        return;
    case PAT_LAZY:
    case PAT_BANG:
        pattern_check(checker, pat->as.inner, type);
        return;
    case PAT_VIEW:
        check_view(checker, pat, type);
        return;
    case PAT_TYPED:
        check_typed(checker, pat, type);
        return;
    case PAT_RECORD:
    case PAT_OPERATORS:
    case PAT_UNSUPPORTED:
        unify(checker, pat->span, type,
              checker_give_up(checker,
                              pat->kind == PAT_UNSUPPORTED ? pat->as.unsupported : "an unresolved pattern"));
        return;
    }
}

static bool any_can_fail(Pats pats) {
    EACH (pat, pats) {
        if (pattern_can_fail(*pat)) {
            return true;
        }
    }
    return false;
}

bool pattern_can_fail(const Pat *pat) {
    switch (pat->kind) {
    case PAT_WILD:
    case PAT_VAR:
    case PAT_LAZY:
    case PAT_RECORD:
    case PAT_OPERATORS:
    case PAT_UNSUPPORTED:
        return false;
    case PAT_LITERAL:
    case PAT_LIST:
        return true;
    case PAT_CON: {
        const Entity *entity = pat->as.con.ref.entity;
        const Entity *data = entity && entity->kind == ENTITY_CONSTRUCTOR ? entity->parent : NULL;
        return (data && data->kind == ENTITY_DATA && data->as.data.constructors.count > 1) ||
               any_can_fail(pat->as.con.arguments);
    }
    case PAT_TUPLE:
        return any_can_fail(pat->as.items);
    case PAT_AS:
        return pattern_can_fail(pat->as.as.pat);
    case PAT_BANG:
        return pattern_can_fail(pat->as.inner);
    case PAT_VIEW:
        return pattern_can_fail(pat->as.view.pat);
    case PAT_TYPED:
        return pattern_can_fail(pat->as.typed.pat);
    }
    UNREACHABLE();
}
