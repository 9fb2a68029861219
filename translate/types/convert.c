#include "translate/types/convert.h"

#include "translate/types/kind.h"
#include "translate/types/reified.h"
#include "translate/types/survey.h"

#include <string.h>

typedef enum { WILDCARD_UNKNOWN, WILDCARD_META } WildcardMode;

static Type *convert(Checker *checker, const TypeExpr *expr, Type *kind, WildcardMode mode);

static Type *find_name(const Checker *checker, Name name) {
    EACH_REVERSED (entry, checker->type_names) {
        if (entry->name == name) {
            return entry->type;
        }
    }
    return NULL;
}

TypeExprs convert_children(Arena *arena, const TypeExpr *expr) {
    TypeExprs children = {0};
    switch (expr->kind) {
    case TYPE_EXPR_APP:
        return VEC_OF(arena, TypeExprs, expr->as.app.function, expr->as.app.argument);
    case TYPE_EXPR_FUNCTION:
        return VEC_OF(arena, TypeExprs, expr->as.function.from, expr->as.function.to);
    case TYPE_EXPR_LIST:
        return VEC_OF(arena, TypeExprs, expr->as.element);
    case TYPE_EXPR_TUPLE:
        return expr->as.tuple;
    case TYPE_EXPR_FORALL:
        vec_append(arena, &children, expr->as.forall.context);
        vec_push(arena, &children, expr->as.forall.body);
        break;
    case TYPE_EXPR_KINDED:
        return VEC_OF(arena, TypeExprs, expr->as.kinded.type);
    case TYPE_EXPR_VAR:
    case TYPE_EXPR_CON:
    case TYPE_EXPR_WILD:
    case TYPE_EXPR_OPERATORS:
    case TYPE_EXPR_UNSUPPORTED:
        break;
    }
    return children;
}

static void find_free_names(Checker *checker, const TypeExpr *expr, Names *found) {
    if (expr->kind == TYPE_EXPR_VAR && !find_name(checker, expr->as.var) &&
        !names_contain(*found, expr->as.var)) {
        vec_push(checker->arena, found, expr->as.var);
    }
    const ScopeMark mark = checker_mark(checker);
    if (expr->kind == TYPE_EXPR_FORALL) {
        EACH (binder, expr->as.forall.binders) {
            vec_push(checker->arena, &checker->type_names, (NamedType){binder->name, checker->star});
        }
    }
    const TypeExprs children = convert_children(checker->arena, expr);
    EACH (child, children) {
        find_free_names(checker, *child, found);
    }
    checker_restore(checker, mark);
}

TypeVars convert_binders(Checker *checker, TypeBinders binders) {
    TypeVars vars = {0};
    EACH (binder, binders) {
        vec_push(checker->arena, &vars,
                 type_var_new(checker->arena, binder->name, kind_of_binder(checker, binder)));
        vec_last(vars)->inferred = binder->inferred;
    }
    checker_name_vars(checker, vars);
    return vars;
}

TypeVars convert_implicit_binders(Checker *checker, TypeExprs parts) {
    Names names = {0};
    EACH (part, parts) {
        find_free_names(checker, *part, &names);
    }
    TypeVars vars = {0};
    EACH (name, names) {
        vec_push(checker->arena, &vars, type_var_new(checker->arena, *name, kind_meta(checker)));
    }
    checker_name_vars(checker, vars);
    return vars;
}

/* Contexts */

static void add_constraint(Checker *checker, Types *context, Type *constraint) {
    Types arguments;
    Type *head = type_spine(checker->arena, constraint, &arguments);
    uint32_t arity = 0;
    if (head->kind == TYPE_CON && entity_is_tuple(head->as.con, &arity)) {
        EACH (argument, arguments) {
            add_constraint(checker, context, *argument);
        }
    } else if (head->kind != TYPE_CON || !name_is(head->as.con->name, "HasCallStack")) {
        vec_push(checker->arena, context, type_apply(checker->arena, head, arguments));
    }
}

Types convert_context(Checker *checker, TypeExprs context) {
    Types constraints = {0};
    EACH (expr, context) {
        Type *constraint = convert(checker, *expr, checker->constraint_kind, WILDCARD_UNKNOWN);
        add_constraint(checker, &constraints,
                       survey_type(checker, constraint, NULL).too_large ? checker_too_large(checker)
                                                                        : constraint);
    }
    return constraints;
}

/* Types */

static Type *fit(Checker *checker, const TypeExpr *expr, Type *type, Type *expected, Type *found) {
    return kind_unify(expected, found) ? type : kind_mismatch(checker, expr->span, type, expected, found);
}

static Type *convert_head(Checker *checker, const TypeExpr *expr, Type **kind, WildcardMode mode) {
    if (expr->kind == TYPE_EXPR_CON && expr->as.con.ref.entity) {
        *kind = kind_of_entity(checker, expr->as.con.ref.entity);
        return type_con(checker->arena, expr->as.con.ref.entity);
    }
    if (expr->kind != TYPE_EXPR_VAR && expr->kind != TYPE_EXPR_CON) {
        *kind = kind_meta(checker);
        return convert(checker, expr, *kind, mode);
    }
    Type *type = expr->kind == TYPE_EXPR_VAR ? find_name(checker, expr->as.var) : NULL;
    if (!type) {
        const Name name = expr->kind == TYPE_EXPR_VAR ? expr->as.var : expr->as.con.ref.name;
        /* It may be one that only a kind binds. */
        checker->unit->doubtful |= checker_has(checker, EXTENSION_POLY_KINDS);
        checker_fail(checker, expr->span, "the type variable `%s` is not in scope", name->text);
        type = type_unknown(checker->arena, "a type variable that is not in scope");
    }
    *kind = type_kind(checker->world, type);
    return type;
}

static Type *fold_synonym(Checker *checker, Entity *synonym, Types arguments) {
    const uint32_t arity = synonym->as.synonym.parameters.count;
    if (!synonym->as.synonym.expansion) {
        return type_unknown(checker->arena, "a cycle of type synonyms");
    }
    if (arguments.count < arity) {
        return checker_give_up(checker,
                               arena_format(checker->arena, "the type synonym `%s` without all its arguments",
                                            synonym->name->text));
    }
    return type_apply(checker->arena, type_synonym(checker->arena, synonym, VEC_SLICE(arguments, 0, arity)),
                      VEC_SLICE(arguments, arity, arguments.count));
}

static Type *convert_application(Checker *checker, const TypeExpr *expr, Type *expected, WildcardMode mode) {
    Arena *arena = checker->arena;
    TypeExprs written = {0};
    const TypeExpr *function = expr;
    for (; function->kind == TYPE_EXPR_APP; function = function->as.app.function) {
        vec_push(arena, &written, function->as.app.argument);
    }
    Type *kind = NULL;
    Type *head = convert_head(checker, function, &kind, mode);
    Types arguments = {0};
    EACH_REVERSED (argument, written) {
        Type *from = kind;
        Type *to = kind;
        if (!survey_opaque_head(kind) && !type_is_function(kind, &from, &to)) {
            from = kind_meta(checker);
            to = kind_meta(checker);
            Type *needed = checker_function(checker, from, to);
            if (!kind_unify(kind, needed)) {
                return kind_mismatch(checker, expr->span, type_apply(arena, head, arguments), needed, kind);
            }
        }
        vec_push(arena, &arguments, convert(checker, *argument, kind_of_argument(checker, head, from), mode));
        kind = to;
    }
    const bool is_synonym = head->kind == TYPE_CON && head->as.con->kind == ENTITY_SYNONYM;
    Type *type =
        is_synonym ? fold_synonym(checker, head->as.con, arguments) : type_apply(arena, head, arguments);
    return fit(checker, expr, type, expected, kind);
}

/* A tuple of types or of constraints, as the first to know has it. */
static Type *convert_tuple(Checker *checker, const TypeExpr *expr, Type *expected, WildcardMode mode) {
    const bool of_constraints = type_equal(expected, checker->constraint_kind);
    Type *kind = checker->star;
    if (of_constraints || (type_expand(expected)->kind == TYPE_META && expr->as.tuple.count > 0)) {
        kind = expected;
    }
    Types items = {0};
    EACH (item, expr->as.tuple) {
        vec_push(checker->arena, &items, convert(checker, *item, kind, mode));
    }
    Type *tuple = checker_tuple(checker, items);
    if (type_equal(kind, checker->constraint_kind) ||
        (type_expand(kind)->kind == TYPE_META && type_expand(kind)->as.meta.taint)) {
        return tuple;
    }
    return fit(checker, expr, tuple, expected, checker->star);
}

static Type *convert_forall(Checker *checker, const TypeExpr *expr, Type *kind, WildcardMode mode) {
    const ScopeMark mark = checker_mark(checker);
    const TypeVars vars = convert_binders(checker, expr->as.forall.binders);
    const Types context = convert_context(checker, expr->as.forall.context);
    Type *body = convert(checker, expr->as.forall.body, kind, mode);
    checker_restore(checker, mark);
    return type_forall(checker->arena, vars, context, body);
}

static Type *convert_unsupported(Checker *checker, const TypeExpr *expr, Type *kind) {
    const char *what = expr->kind == TYPE_EXPR_UNSUPPORTED ? expr->as.unsupported : "a type operator";
    /* Such a constraint says nothing about types, and any use of the parameter is unsupported by itself. */
    if (strstr(what, "implicit param") && kind_unify(kind, checker->constraint_kind)) {
        return checker_tuple(checker, (Types){0});
    }
    Type *unknown = checker_give_up(checker, what);
    kind_unify(kind, unknown);
    return unknown;
}

static Type *convert(Checker *checker, const TypeExpr *expr, Type *kind, WildcardMode mode) {
    switch (expr->kind) {
    case TYPE_EXPR_VAR:
    case TYPE_EXPR_CON:
    case TYPE_EXPR_APP:
        return convert_application(checker, expr, kind, mode);
    case TYPE_EXPR_FUNCTION: {
        Type *from = convert(checker, expr->as.function.from, checker->star, mode);
        Type *to = convert(checker, expr->as.function.to, checker->star, mode);
        return fit(checker, expr, checker_function(checker, from, to), kind, checker->star);
    }
    case TYPE_EXPR_LIST: {
        Type *element = convert(checker, expr->as.element, checker->star, mode);
        return fit(checker, expr, checker_list(checker, element), kind, checker->star);
    }
    case TYPE_EXPR_TUPLE:
        return convert_tuple(checker, expr, kind, mode);
    case TYPE_EXPR_FORALL:
        return convert_forall(checker, expr, kind, mode);
    case TYPE_EXPR_KINDED: {
        Type *stated = kind_convert(checker, expr->as.kinded.kind);
        return fit(checker, expr, convert(checker, expr->as.kinded.type, stated, mode), kind, stated);
    }
    case TYPE_EXPR_WILD:
        return mode == WILDCARD_META ? checker_meta(checker, kind)
                                     : type_unknown(checker->arena, "a wildcard in a signature");
    case TYPE_EXPR_OPERATORS:
    case TYPE_EXPR_UNSUPPORTED:
        return convert_unsupported(checker, expr, kind);
    }
    UNREACHABLE();
}

static Type *convert_within_limit(Checker *checker, const TypeExpr *expr, Type *kind, WildcardMode mode) {
    Type *type = convert(checker, expr, kind, mode);
    return survey_type(checker, type, NULL).too_large ? checker_too_large(checker) : type;
}

Type *convert_type(Checker *checker, const TypeExpr *expr, Type *kind) {
    return convert_within_limit(checker, expr, kind, WILDCARD_UNKNOWN);
}

static bool has_explicit_forall(const TypeExpr *expr) {
    return expr->kind == TYPE_EXPR_FORALL && expr->as.forall.explicit_binders;
}

Type *convert_quantified(Checker *checker, const TypeExpr *expr, Type *kind) {
    const ScopeMark mark = checker_mark(checker);
    const TypeVars vars =
        convert_implicit_binders(checker, VEC_OF(checker->arena, TypeExprs, (TypeExpr *)expr));
    Type *type = convert_type(checker, expr, kind);
    checker_restore(checker, mark);
    if (type->kind == TYPE_FORALL && type->as.forall.vars.count == 0) {
        return type_forall(checker->arena, vars, type->as.forall.context, type->as.forall.body);
    }
    return type_forall(checker->arena, vars, (Types){0}, type);
}

Type *convert_signature(Checker *checker, const TypeExpr *expr) {
    Type *type = convert_quantified(checker, expr, checker->star);
    kind_settle(checker);
    return reified_close(checker, type);
}

TypeVars convert_scoped_vars(const Checker *checker, const TypeExpr *expr, Type *type) {
    const bool scopes = checker->scoped_variables && has_explicit_forall(expr) && type->kind == TYPE_FORALL;
    return scopes ? type->as.forall.vars : (TypeVars){0};
}

Type *convert_argument(Checker *checker, const TypeExpr *expr, Type *kind) {
    checker->loose_kinds = true;
    Type *type = convert_within_limit(checker, expr, kind ? kind : kind_meta(checker), WILDCARD_META);
    kind_settle(checker);
    reified_want(checker, expr->span, type);
    return type;
}

Type *convert_in_pattern(Checker *checker, const TypeExpr *expr, Type *kind) {
    Names names = {0};
    find_free_names(checker, expr, &names);
    EACH (name, names) {
        vec_push(checker->arena, &checker->type_names,
                 (NamedType){*name, checker_meta(checker, kind_meta(checker))});
    }
    return convert_argument(checker, expr, kind);
}
