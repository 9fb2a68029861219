#include "translate/lower/expression.h"

#include "translate/lower/block.h"
#include "translate/lower/coerce.h"
#include "translate/lower/indexed.h"
#include "translate/lower/literal.h"
#include "translate/lower/match.h"
#include "translate/lower/packing.h"
#include "translate/lower/record.h"
#include "translate/lower/statements.h"
#include "translate/lower/table.h"
#include "translate/program/presence.h"
#include "translate/program/signature.h"

static Term *lower_bare(Lowerer *lowerer, Expr *expr);

/* Applies a polymorphic value whose arguments are not implicit in Coq. A dictionary is a hole cast to its
 * constraint, from which later passes learn the instance. */
static Term *instantiate(Lowerer *lowerer, Term *term, Scheme scheme, Types arguments) {
    Arena *arena = lowerer->arena;
    for (uint32_t i = 0; i < scheme.vars.count; i++) {
        if (!arguments.items[i]) {
            arguments.items[i] = lower_type(lowerer, NULL);
        }
        term = term_app(arena, term, term_type(arena, arguments.items[i]));
    }
    Types dictionaries = {0};
    EACH (constraint, scheme.context) {
        signature_dictionaries(lowerer->program, type_substitute(arena, *constraint, scheme.vars, arguments),
                               &dictionaries);
    }
    EACH (dictionary, dictionaries) {
        term = term_app(arena, term, term_cast(arena, term_hole(arena), term_type(arena, *dictionary)));
    }
    return term;
}

static Types match_scheme(Lowerer *lowerer, Scheme scheme, Type *type) {
    Types arguments = {0};
    if (!type_match(lowerer->arena, scheme.body, type, scheme.vars, &arguments)) {
        arguments = (Types){NEW_ARRAY(lowerer->arena, Type *, scheme.vars.count), scheme.vars.count,
                            scheme.vars.count};
    }
    return arguments;
}

static Term *lower_local_name(Lowerer *lowerer, const Expr *expr, Var *var, Types type_arguments) {
    Term *term = term_local(lowerer->arena, var);
    term->span = expr->span;
    if (set_has(&lowerer->let_bound, var)) {
        term->as.name.entity = var->entity;
        term->as.name.type_arguments = type_arguments;
        return term;
    }
    if (!var->entity) {
        return term;
    }
    Scheme scheme = type_scheme(lowerer->arena, lower_type(lowerer, var->entity->type));
    return scheme.vars.count == type_arguments.count ? instantiate(lowerer, term, scheme, type_arguments)
                                                     : term;
}

/* `fun a b c => (a, b, c)` */
static Term *lower_tuple_constructor(Lowerer *lowerer, const Entity *constructor, Types types) {
    Binders binders = {0};
    Terms items = {0};
    for (uint32_t i = 0; i < constructor->as.constructor.arity; i++) {
        Var *var = lower_fresh(lowerer, "arg", i < types.count ? types.items[i] : NULL);
        vec_push(lowerer->arena, &binders, lower_binder(lowerer, var, var->type != NULL));
        vec_push(lowerer->arena, &items, term_local(lowerer->arena, var));
    }
    return term_fun(lowerer->arena, binders, lower_tuple(lowerer, items));
}

static Term *lower_name(Lowerer *lowerer, const Expr *expr) {
    Entity *entity = expr->as.name.ref.entity;
    Types type_arguments = lower_types(lowerer, expr->as.name.type_arguments);
    if (entity->kind == ENTITY_LOCAL) {
        Var *var = map_get(&lowerer->locals, entity);
        return var ? lower_local_name(lowerer, expr, var, type_arguments) : term_hole(lowerer->arena);
    }
    if (presence_lacks_tuple(entity)) {
        return lower_tuple_constructor(lowerer, entity, type_arguments);
    }
    Type *from = NULL;
    Type *to = NULL;
    if (entity == world_known(lowerer->world, KNOWN_COERCE) &&
        type_is_function(lower_type(lowerer, expr->type), &from, &to)) {
        return coerce_function(lowerer, from, to, expr->span);
    }
    return entity->coq.packs ? packing_constructor(lowerer, entity, type_arguments, expr->span)
                             : lower_global(lowerer, entity, type_arguments, expr->span);
}

static Expr *without_parentheses(Expr *expr) {
    while (expr->kind == EXPR_PARENS || expr->kind == EXPR_TYPE_APP) {
        expr = expr->kind == EXPR_PARENS ? expr->as.inner : expr->as.type_app.function;
    }
    return expr;
}

static Term *lower_application(Lowerer *lowerer, const Expr *expr) {
    Expr *function = expr->as.app.function;
    const Expr *head = without_parentheses(function);
    Type *from = NULL;
    Type *to = NULL;
    bool typed = type_is_function(lower_type(lowerer, function->type), &from, &to);
    if (typed && head->kind == EXPR_VAR &&
        head->as.name.ref.entity == world_known(lowerer->world, KNOWN_COERCE)) {
        return coerce_term(lowerer, expression_lower(lowerer, expr->as.app.argument), from, to, expr->span);
    }
    Term *term = expression_lower(lowerer, function);
    term = term_app(lowerer->arena, term, expression_lower(lowerer, expr->as.app.argument));
    if (typed && type_expand(to)->kind == TYPE_FORALL) {
        Scheme scheme = type_scheme(lowerer->arena, to);
        term = instantiate(lowerer, term, scheme,
                           match_scheme(lowerer, scheme, lower_type(lowerer, expr->type)));
    }
    return term;
}

static Term *lower_tuple_section(Lowerer *lowerer, const Expr *expr) {
    Binders binders = {0};
    Terms items = {0};
    EACH (item, expr->as.items) {
        if (*item) {
            vec_push(lowerer->arena, &items, expression_lower(lowerer, *item));
        } else {
            Var *var = lower_fresh(lowerer, "arg", NULL);
            vec_push(lowerer->arena, &binders, lower_binder(lowerer, var, false));
            vec_push(lowerer->arena, &items, term_local(lowerer->arena, var));
        }
    }
    return term_fun(lowerer->arena, binders, lower_tuple(lowerer, items));
}

static Term *lower_list(Lowerer *lowerer, const Expr *expr) {
    Type *element = lower_last_argument(lowerer, expr->type, NULL);
    Terms items = {0};
    EACH (item, expr->as.items) {
        lowerer->cells += (*item)->kind != EXPR_LITERAL;
        vec_push(lowerer->arena, &items, expression_lower(lowerer, *item));
    }
    Term *list = lower_nil(lowerer, element);
    EACH_REVERSED (item, items) {
        list = lower_cons(lowerer, element, *item, list);
    }
    return list;
}

static Term *lower_range(Lowerer *lowerer, const Expr *expr) {
    static const Known methods[2][2] = {{KNOWN_ENUM_FROM, KNOWN_ENUM_FROM_TO},
                                        {KNOWN_ENUM_FROM_THEN, KNOWN_ENUM_FROM_THEN_TO}};
    Expr *bounds[] = {expr->as.range.from, expr->as.range.then, expr->as.range.to};
    Types types = VEC_OF(lowerer->arena, Types, lower_last_argument(lowerer, expr->type, NULL));
    Term *term = lower_known(lowerer, methods[bounds[1] != NULL][bounds[2] != NULL], types, expr->span);
    for (size_t i = 0; i < COUNT_OF(bounds); i++) {
        if (bounds[i]) {
            term = term_app(lowerer->arena, term, expression_lower(lowerer, bounds[i]));
        }
    }
    return term;
}

/* Coq gets a polymorphic annotation at the one type where it is used. */
static Term *lower_annotated(Lowerer *lowerer, const Expr *expr) {
    Expr *inner = expr->as.typed.expr;
    Type *type = lower_type(lowerer, expr->type);
    if (!inner->abstraction) {
        return term_cast(lowerer->arena, expression_lower(lowerer, inner), term_type(lowerer->arena, type));
    }
    const Refined *outer = lowerer->refined;
    Scheme scheme = type_scheme(lowerer->arena, inner->abstraction);
    scheme.body = lower_type(lowerer, scheme.body);
    Types arguments = match_scheme(lowerer, scheme, type);
    for (uint32_t i = 0; i < scheme.vars.count; i++) {
        lower_refine(lowerer, scheme.vars.items[i], lower_type(lowerer, arguments.items[i]));
    }
    Term *term = lower_rewrite(lowerer, lower_bare(lowerer, inner));
    lowerer->refined = outer;
    return term_cast(lowerer->arena, term, term_type(lowerer->arena, type));
}

Term *expression_if(Lowerer *lowerer, Term *condition, Term *then, Term *otherwise) {
    if (term_is_global(condition, NULL, "true")) {
        return then;
    }
    return term_is_global(condition, NULL, "false")
               ? otherwise
               : term_if(lowerer->arena, IF_BOOL, condition, then, otherwise);
}

static Term *lower_if(Lowerer *lowerer, const Expr *expr) {
    Term *condition = expression_lower(lowerer, expr->as.branch.condition);
    Term *then = expression_lower(lowerer, expr->as.branch.then);
    return expression_if(lowerer, condition, then, expression_lower(lowerer, expr->as.branch.otherwise));
}

static Term *lower_let(Lowerer *lowerer, const Expr *expr) {
    Steps steps = {0};
    block_lower(lowerer, expr->as.let.block, &steps);
    return steps_wrap(lowerer, steps, expression_lower(lowerer, expr->as.let.body), NULL);
}

static Term *lower_section(Lowerer *lowerer, const Expr *expr) {
    Arena *arena = lowerer->arena;
    Term *op = expression_lower(lowerer, expr->as.section.op);
    Term *operand = expression_lower(lowerer, expr->as.section.operand);
    if (expr->kind == EXPR_LEFT_SECTION) {
        return term_app(arena, op, operand);
    }
    return term_apply(arena, program_constant(lowerer->program, "GHC.Prim.rightSection"),
                      VEC_OF(arena, Terms, op, operand));
}

static Term *lower_bare(Lowerer *lowerer, Expr *expr) {
    Arena *arena = lowerer->arena;
    switch (expr->kind) {
    case EXPR_VAR:
    case EXPR_CON:
        return lower_name(lowerer, expr);
    case EXPR_LITERAL:
        table_count_literal(lowerer, &expr->as.literal);
        return literal_lower(lowerer, &expr->as.literal, lower_type(lowerer, expr->type), expr->span);
    case EXPR_APP:
        return lower_application(lowerer, expr);
    case EXPR_TYPE_APP:
    case EXPR_PARENS:
        return lower_bare(lowerer, without_parentheses(expr));
    case EXPR_NEGATE: {
        Term *negate = lower_known(lowerer, KNOWN_NEGATE,
                                   VEC_OF(arena, Types, lower_type(lowerer, expr->type)), expr->span);
        return term_app(arena, negate, expression_lower(lowerer, expr->as.inner));
    }
    case EXPR_LEFT_SECTION:
    case EXPR_RIGHT_SECTION:
        return lower_section(lowerer, expr);
    case EXPR_LAMBDA:
    case EXPR_MULTI_IF:
        return indexed_annotate(
            lowerer, match_function(lowerer, expr->as.clauses, expr->type, (CoqName){0}, expr->span));
    case EXPR_LET:
        return lower_let(lowerer, expr);
    case EXPR_IF:
        return lower_if(lowerer, expr);
    case EXPR_CASE:
        return match_case(lowerer, expr);
    case EXPR_DO:
        return statements_lower_do(lowerer, expr);
    case EXPR_COMPREHENSION:
        return statements_lower_comprehension(lowerer, expr);
    case EXPR_TUPLE:
        return lower_tuple_section(lowerer, expr);
    case EXPR_LIST:
        return lower_list(lowerer, expr);
    case EXPR_RANGE:
        return lower_range(lowerer, expr);
    case EXPR_TYPED:
        return lower_annotated(lowerer, expr);
    case EXPR_UPDATE:
        return record_lower_update(lowerer, expr);
    case EXPR_SELECTION: {
        Term *selector = expression_lower(lowerer, expr->as.selection.selector);
        return term_app(arena, selector, expression_lower(lowerer, expr->as.selection.record));
    }
    case EXPR_OMITTED_FIELD:
        return failure_now(lowerer, lower_type(lowerer, expr->type), expr->span);
    case EXPR_RECORD:
    case EXPR_OPERATORS:
        return lower_unsupported(lowerer, expr->span, "a record whose constructor is unknown");
    case EXPR_UNSUPPORTED:
        return lower_unsupported(lowerer, expr->span, expr->as.unsupported);
    }
    UNREACHABLE();
}

/* Parentheses may stand between an expression and the type that it was checked against. */
static Type *abstraction_of(const Expr *expr) {
    while (!expr->abstraction && expr->kind == EXPR_PARENS) {
        expr = expr->as.inner;
    }
    return expr->abstraction;
}

Term *expression_lower(Lowerer *lowerer, Expr *expr) {
    Type *abstraction = abstraction_of(expr);
    Scheme scheme = abstraction ? type_scheme(lowerer->arena, abstraction) : (Scheme){0};
    Types context = lower_types(lowerer, scheme.context);
    Term *term = lower_rewrite(lowerer, lower_bare(lowerer, expr));
    if (!term->span.source) {
        term->span = expr->span;
    }
    return term_fun(lowerer->arena, signature_explicit_binders(lowerer->program, scheme.vars, context), term);
}
