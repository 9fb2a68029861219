#include "translate/types/application.h"

#include "translate/types/convert.h"
#include "translate/types/expression.h"
#include "translate/types/scheme.h"
#include "translate/types/unify.h"

typedef struct {
    Expr *expr;
    Type *type;
} Argument;

typedef struct {
    Expr *head;
    Exprs nodes;   /* The applications, innermost last. Each is removed once its type is known. */
    Expr *current; /* The part that has been typed so far, */
    Type *type;    /* and its type before instantiation. */
    VEC(Argument) arguments;
} Spine;

static bool is_name(const Expr *expr) {
    return expr->kind == EXPR_VAR || expr->kind == EXPR_CON;
}

static void note_use(Checker *checker, Expr *expr, const Variable *variable) {
    checker->unit->doubtful |= variable->doubtful;
    if (!variable->closed && variable->level < checker->open_level) {
        checker->open_level = variable->level;
    }
    if (variable->group && variable->group->open) {
        vec_push(checker->scratch, &variable->group->recursive_uses, expr);
    } else if (variable->group && variable->group->vars.count > 0) {
        vec_push(checker->scratch, &variable->group->uses, (Use){expr, checker->scope});
    }
}

static Type *type_of_name(Checker *checker, Expr *expr) {
    Entity *entity = expr->as.name.ref.entity;
    if (entity && entity->kind == ENTITY_LOCAL && !entity->type) {
        entity->type = type_unknown(checker->arena, "a variable of an unsupported pattern");
    }
    if (!entity || !entity->type || (entity->kind == ENTITY_MISSING_VALUE && !entity->coq.custom)) {
        checker_doubt(checker);
        return type_unknown(checker->arena, "a name whose type is unknown");
    }
    if (entity_fact(entity, FACT_ASKS_MORE)) {
        checker_doubt(checker);
    }
    const Variable *variable = map_get(&checker->variables, entity);
    if (variable) {
        note_use(checker, expr, variable);
    }
    return entity->type;
}

static Type *type_of_annotated(Checker *checker, const Expr *expr) {
    Expr *inner = expr->as.typed.expr;
    Type *type = convert_signature(checker, expr->as.typed.type);
    const ScopeMark mark = checker_mark(checker);
    Type *body = type;
    if (scheme_is_quantified(type)) {
        checker_name_vars(checker, convert_scoped_vars(checker, expr->as.typed.type, type));
        inner->abstraction = type_expand(type);
        body = scheme_assume(checker, type);
    }
    expression_check(checker, inner, body);
    checker_restore(checker, mark);
    return type;
}

static Expr *take_node(Spine *spine) {
    return spine->nodes.items[--spine->nodes.count];
}

/* `f $ x` is typed as `f x`, so that `x` may be polymorphic. */
static bool start_with_dollar(Checker *checker, Spine *spine) {
    Expr *head = spine->head;
    const Entity *entity = head->kind == EXPR_VAR ? head->as.name.ref.entity : NULL;
    const uint32_t count = spine->nodes.count;
    if (!entity || !entity->type || !entity_is_known(entity, KNOWN_DOLLAR) || count < 2 ||
        spine->nodes.items[count - 1]->kind != EXPR_APP || spine->nodes.items[count - 2]->kind != EXPR_APP) {
        return false;
    }
    Expr *partial = take_node(spine);
    Expr *function = partial->as.app.argument;
    const Arrow arrow = unify_with_function(checker, function->span, expression_infer(checker, function),
                                            FUNCTION_IS_EXPECTED);
    partial->type = checker_function(checker, arrow.from, arrow.to);
    head->type = checker_function(checker, partial->type, partial->type);
    const Scheme scheme = type_scheme(checker->arena, entity->type);
    Type *from = NULL;
    type_is_function(scheme.body, &from, NULL);
    type_match(checker->arena, from ? from : scheme.body, partial->type, scheme.vars,
               &head->as.name.type_arguments);
    EACH (argument, head->as.name.type_arguments) {
        *argument = *argument ? *argument : checker_meta(checker, checker->star);
    }
    spine->current = take_node(spine);
    spine->type = arrow.to;
    vec_push(checker->scratch, &spine->arguments, (Argument){spine->current->as.app.argument, arrow.from});
    return true;
}

static void start(Checker *checker, Spine *spine) {
    if (start_with_dollar(checker, spine)) {
        return;
    }
    spine->current = spine->head;
    if (is_name(spine->head)) {
        spine->type = type_of_name(checker, spine->head);
    } else if (spine->head->kind == EXPR_TYPED) {
        spine->type = type_of_annotated(checker, spine->head);
    } else {
        spine->type = expression_infer(checker, spine->head);
    }
}

/* Takes the type applications that follow the current part. */
static void instantiate(Checker *checker, Spine *spine) {
    TypeExprs written = {0};
    const uint32_t end = spine->nodes.count;
    while (spine->nodes.count > 0 && vec_last(spine->nodes)->kind == EXPR_TYPE_APP) {
        vec_push(checker->scratch, &written, take_node(spine)->as.type_app.type);
    }
    Expr *current = spine->current;
    if (is_name(current)) {
        current->as.name.type_arguments = (Types){0};
    }
    spine->type = scheme_instantiate(checker, current->span, spine->type, written,
                                     is_name(current) ? &current->as.name.type_arguments : NULL);
    current->type = spine->type;
    for (uint32_t i = spine->nodes.count; i < end; i++) {
        spine->nodes.items[i]->type = spine->type;
    }
}

static bool is_lambda(const Expr *expr) {
    return expr->kind == EXPR_PARENS ? is_lambda(expr->as.inner) : expr->kind == EXPR_LAMBDA;
}

/* A record dot needs the type of its record, so in `map (.name) people` the function waits for the list. */
static void check_arguments(Checker *checker, const Spine *spine) {
    const bool lambdas_wait = checker_has(checker, EXTENSION_RECORD_DOT);
    EACH (argument, spine->arguments) {
        if (!lambdas_wait || !is_lambda(argument->expr)) {
            expression_check(checker, argument->expr, argument->type);
        }
    }
    EACH_REVERSED (argument, spine->arguments) {
        if (lambdas_wait && is_lambda(argument->expr)) {
            expression_check(checker, argument->expr, argument->type);
        }
    }
}

void application_check(Checker *checker, Expr *expr, Type *expected) {
    Spine spine = {.head = expr};
    while (spine.head->kind == EXPR_APP || spine.head->kind == EXPR_TYPE_APP) {
        vec_push(checker->scratch, &spine.nodes, spine.head);
        spine.head =
            spine.head->kind == EXPR_APP ? spine.head->as.app.function : spine.head->as.type_app.function;
    }
    start(checker, &spine);
    instantiate(checker, &spine);
    while (spine.nodes.count > 0) {
        const Arrow arrow = unify_with_function(checker, spine.head->span, spine.type, FUNCTION_IS_EXPECTED);
        spine.current = take_node(&spine);
        spine.type = arrow.to;
        vec_push(checker->scratch, &spine.arguments, (Argument){spine.current->as.app.argument, arrow.from});
        instantiate(checker, &spine);
    }
    /* The result first, so that what the place knows reaches lambdas and GADT matches among the arguments. */
    if (expected) {
        unify(checker, expr->span, expected, spine.type);
    }
    check_arguments(checker, &spine);
}
