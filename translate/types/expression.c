#include "translate/types/expression.h"

#include "translate/types/application.h"
#include "translate/types/binding.h"
#include "translate/types/pattern.h"
#include "translate/types/scheme.h"
#include "translate/types/selection.h"
#include "translate/types/unify.h"
#include "translate/types/update.h"

static Type *new_type(Checker *checker) {
    return checker_meta(checker, checker->star);
}

static Type *element_of(Checker *checker, Span span, Type *list) {
    return unify_with_data(checker, span, list, world_known(checker->world, KNOWN_LIST)).items[0];
}

void expression_check_literal(Checker *checker, Span span, const Literal *literal, Type *type) {
    if (literal->unboxed) {
        unify(checker, span, type, checker_give_up(checker, "an unboxed literal"));
        return;
    }
    switch (literal->kind) {
    case LITERAL_INTEGER:
        checker_want_class(checker, span, KNOWN_NUM, type);
        return;
    case LITERAL_FRACTION:
        checker_want_class(checker, span, KNOWN_FRACTIONAL, type);
        return;
    case LITERAL_CHAR:
        unify(checker, span, type, checker_known(checker, KNOWN_CHAR));
        return;
    case LITERAL_STRING:
        if (checker->overloaded_strings) {
            checker_want_class(checker, span, KNOWN_IS_STRING, type);
        } else {
            unify(checker, span, type, checker_string(checker));
        }
        return;
    }
}

/* Statements. What they bind stays in scope until the caller restores a mark. */

/* Guards if `container` is NULL, else the qualifiers of a comprehension. */
static void check_qualifiers(Checker *checker, Stmts stmts, Type *container) {
    EACH (item, stmts) {
        Stmt *stmt = *item;
        if (stmt->kind == STMT_LET) {
            binding_check_block(checker, stmt->block);
        } else if (stmt->kind == STMT_EXPR) {
            expression_check(checker, stmt->expr, checker_known(checker, KNOWN_BOOL));
        } else if (container) {
            Type *element = new_type(checker);
            expression_check(checker, stmt->expr, type_app(checker->arena, container, element));
            pattern_check(checker, stmt->pat, element);
        } else {
            pattern_check(checker, stmt->pat, expression_infer(checker, stmt->expr));
        }
    }
}

static Type *monad_of(Checker *checker, Span span, Type *type) {
    Type *monad = checker_meta(checker, checker_function(checker, checker->star, checker->star));
    unify(checker, span, type, type_app(checker->arena, monad, new_type(checker)));
    checker_want_class(checker, span, KNOWN_MONAD, monad);
    return monad;
}

static void check_do(Checker *checker, const Expr *expr, Type *type) {
    Type *monad = NULL;
    EACH (item, expr->as.stmts) {
        Stmt *stmt = *item;
        if (stmt->kind == STMT_LET) {
            binding_check_block(checker, stmt->block);
            continue;
        }
        if (stmt->kind == STMT_EXPR && stmt == vec_last(expr->as.stmts)) {
            expression_check(checker, stmt->expr, type);
            continue;
        }
        monad = monad ? monad : monad_of(checker, expr->span, type);
        Type *result = new_type(checker);
        expression_check(checker, stmt->expr, type_app(checker->arena, monad, result));
        if (stmt->kind == STMT_BIND) {
            if (pattern_can_fail(stmt->pat)) {
                checker_want_class(checker, stmt->pat->span, KNOWN_MONAD_FAIL, monad);
            }
            pattern_check(checker, stmt->pat, result);
        }
    }
}

/* Clauses */

static void check_clause(Checker *checker, const Clause *clause, Types parameters, Type *result) {
    const ScopeMark mark = checker_mark(checker);
    if (clause->pats.count != parameters.count) {
        checker_fail(checker, clause->span, "wrong number of patterns: expected %u, found %u",
                     parameters.count, clause->pats.count);
    }
    for (uint32_t i = 0; i < clause->pats.count; i++) {
        pattern_check(checker, clause->pats.items[i],
                      i < parameters.count ? parameters.items[i] : new_type(checker));
    }
    if (clause->where) {
        binding_check_block(checker, clause->where);
    }
    EACH (guarded, clause->bodies) {
        const ScopeMark before_guards = checker_mark(checker);
        check_qualifiers(checker, guarded->guards, NULL);
        expression_check(checker, guarded->body, result);
        checker_restore(checker, before_guards);
    }
    checker_restore(checker, mark);
}

static void check_function(Checker *checker, Span span, Clauses clauses, uint32_t arity, Type *type) {
    const ScopeMark mark = checker_mark(checker);
    Types parameters = {0};
    while (parameters.count < arity) {
        if (scheme_is_quantified(type)) {
            type = scheme_assume(checker, type);
        }
        const Arrow arrow = unify_with_function(checker, span, type, FUNCTION_IS_FOUND);
        vec_push(checker->scratch, &parameters, arrow.from);
        type = arrow.to;
    }
    EACH (clause, clauses) {
        check_clause(checker, clause, parameters, type);
    }
    checker_restore(checker, mark);
}

void expression_check_clauses(Checker *checker, Clauses clauses, Type *type) {
    if (clauses.count > 0) {
        check_function(checker, clauses.items[0].span, clauses, clauses.items[0].pats.count, type);
    }
}

static void check_case(Checker *checker, const Expr *expr, Type *type) {
    const Types parameters =
        VEC_OF(checker->arena, Types, expression_infer(checker, expr->as.match.scrutinee));
    EACH (clause, expr->as.match.clauses) {
        check_clause(checker, clause, parameters, type);
    }
}

/* Expressions */

static void check_tuple(Checker *checker, const Expr *expr, Type *type) {
    const Exprs items = expr->as.items;
    Types absent = {0};
    EACH (item, items) {
        if (!*item) {
            const Arrow arrow = unify_with_function(checker, expr->span, type, FUNCTION_IS_FOUND);
            vec_push(checker->arena, &absent, arrow.from);
            type = arrow.to;
        }
    }
    const Types types =
        unify_with_data(checker, expr->span, type, world_tuple(checker->world, NAMESPACE_TYPE, items.count));
    uint32_t next = 0;
    for (uint32_t i = 0; i < items.count; i++) {
        if (items.items[i]) {
            expression_check(checker, items.items[i], types.items[i]);
        } else if (next < absent.count) {
            unify(checker, expr->span, types.items[i], absent.items[next++]);
        }
    }
}

static void check_list(Checker *checker, const Expr *expr, Type *type) {
    Type *element = element_of(checker, expr->span, type);
    EACH (item, expr->as.items) {
        expression_check(checker, *item, element);
    }
}

static void check_range(Checker *checker, const Expr *expr, Type *type) {
    Type *element = element_of(checker, expr->span, type);
    Expr *const bounds[] = {expr->as.range.from, expr->as.range.then, expr->as.range.to};
    checker_want_class(checker, expr->span, KNOWN_ENUM, element);
    for (size_t i = 0; i < COUNT_OF(bounds); i++) {
        if (bounds[i]) {
            expression_check(checker, bounds[i], element);
        }
    }
}

static void check_comprehension(Checker *checker, const Expr *expr, Type *type) {
    Type *element = element_of(checker, expr->span, type);
    check_qualifiers(checker, expr->as.comprehension.stmts, checker_known(checker, KNOWN_LIST));
    expression_check(checker, expr->as.comprehension.head, element);
}

static void check_section(Checker *checker, const Expr *expr, Type *type) {
    Expr *op = expr->as.section.op;
    const Arrow first =
        unify_with_function(checker, op->span, expression_infer(checker, op), FUNCTION_IS_EXPECTED);
    Type *rest = scheme_instantiate(checker, op->span, first.to, (TypeExprs){0}, NULL);
    if (expr->kind == EXPR_LEFT_SECTION) {
        unify(checker, expr->span, type, rest);
        expression_check(checker, expr->as.section.operand, first.from);
        return;
    }
    const Arrow second = unify_with_function(checker, op->span, rest, FUNCTION_IS_EXPECTED);
    unify(checker, expr->span, type, checker_function(checker, first.from, second.to));
    expression_check(checker, expr->as.section.operand, second.from);
}

static void check_unquantified(Checker *checker, Expr *expr, Type *type) {
    expr->type = type;
    switch (expr->kind) {
    case EXPR_VAR:
    case EXPR_CON:
    case EXPR_APP:
    case EXPR_TYPE_APP:
    case EXPR_TYPED:
        application_check(checker, expr, type);
        return;
    case EXPR_LITERAL:
        expression_check_literal(checker, expr->span, &expr->as.literal, type);
        return;
    case EXPR_NEGATE:
        checker_want_class(checker, expr->span, KNOWN_NUM, type);
        expression_check(checker, expr->as.inner, type);
        return;
    case EXPR_PARENS:
        expression_check(checker, expr->as.inner, type);
        return;
    case EXPR_LEFT_SECTION:
    case EXPR_RIGHT_SECTION:
        check_section(checker, expr, type);
        return;
    case EXPR_LAMBDA:
    case EXPR_MULTI_IF:
        check_function(checker, expr->span, expr->as.clauses,
                       expr->as.clauses.count ? expr->as.clauses.items[0].pats.count : 1, type);
        return;
    case EXPR_LET:
        binding_check_block(checker, expr->as.let.block);
        expression_check(checker, expr->as.let.body, type);
        return;
    case EXPR_IF:
        expression_check(checker, expr->as.branch.condition, checker_known(checker, KNOWN_BOOL));
        expression_check(checker, expr->as.branch.then, type);
        expression_check(checker, expr->as.branch.otherwise, type);
        return;
    case EXPR_CASE:
        check_case(checker, expr, type);
        return;
    case EXPR_DO:
        check_do(checker, expr, type);
        return;
    case EXPR_COMPREHENSION:
        check_comprehension(checker, expr, type);
        return;
    case EXPR_TUPLE:
        check_tuple(checker, expr, type);
        return;
    case EXPR_LIST:
        check_list(checker, expr, type);
        return;
    case EXPR_RANGE:
        check_range(checker, expr, type);
        return;
    case EXPR_UPDATE:
        update_check(checker, expr, type);
        return;
    case EXPR_SELECTION:
        selection_check(checker, expr, type);
        return;
    case EXPR_OMITTED_FIELD:
        return;
    case EXPR_RECORD:
    case EXPR_OPERATORS:
    case EXPR_UNSUPPORTED:
        unify(checker, expr->span, type,
              checker_give_up(checker, expr->kind == EXPR_UNSUPPORTED ? expr->as.unsupported
                                                                      : "an unresolved expression"));
        return;
    }
}

void expression_check(Checker *checker, Expr *expr, Type *type) {
    const ScopeMark mark = checker_mark(checker);
    if (scheme_is_quantified(type)) {
        /* New variables, since the same quantified type may be expected again further in. */
        expr->abstraction = type_refresh(checker->arena, type_expand(type), (TypeVars){0}, (Types){0});
        type = scheme_assume(checker, expr->abstraction);
    }
    check_unquantified(checker, expr, type);
    checker_restore(checker, mark);
}

Type *expression_infer(Checker *checker, Expr *expr) {
    if (expr->kind == EXPR_VAR || expr->kind == EXPR_CON || expr->kind == EXPR_APP) {
        application_check(checker, expr, NULL);
    } else if (expr->kind == EXPR_PARENS) {
        expr->type = expression_infer(checker, expr->as.inner);
    } else {
        expression_check(checker, expr, new_type(checker));
    }
    return expr->type;
}
