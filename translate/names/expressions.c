/* expressions.c: the scopes of expressions, statements and clauses. */
#include "translate/names/resolver.h"

Expr *expr_apply(Arena *arena, Span span, Expr *function, Expr *argument) {
    return NEW(arena, Expr, .kind = EXPR_APP, .span = span, .as.app = {function, argument});
}

static void resolve_optional(Resolver *resolver, Expr *expr) {
    if (expr) {
        resolve_expr(resolver, expr);
    }
}

static void resolve_items(Resolver *resolver, Exprs items) {
    EACH (item, items) {
        resolve_optional(resolver, *item);
    }
}

/* Leaves their variables bound. */
static void resolve_stmts(Resolver *resolver, Stmts stmts) {
    EACH (item, stmts) {
        Stmt *stmt = *item;
        switch (stmt->kind) {
        case STMT_EXPR:
            resolve_expr(resolver, stmt->expr);
            break;
        case STMT_BIND:
            resolve_expr(resolver, stmt->expr);
            begin_binders(resolver);
            resolve_pat(resolver, stmt->pat);
            break;
        case STMT_LET:
            resolve_local_block(resolver, stmt->block);
            break;
        }
    }
}

static void resolve_under_stmts(Resolver *resolver, Stmts stmts, Expr *body) {
    uint32_t height = resolver->stack.count;
    resolve_stmts(resolver, stmts);
    resolve_optional(resolver, body);
    unbind_locals(resolver, height);
}

void resolve_clause(Resolver *resolver, Clause *clause) {
    uint32_t height = begin_binders(resolver);
    EACH (pat, clause->pats) {
        resolve_pat(resolver, *pat);
    }
    if (clause->where) {
        resolve_local_block(resolver, clause->where);
    }
    EACH (guarded, clause->bodies) {
        resolve_under_stmts(resolver, guarded->guards, guarded->body);
    }
    unbind_locals(resolver, height);
}

static void resolve_clauses(Resolver *resolver, Clauses clauses) {
    EACH (clause, clauses) {
        resolve_clause(resolver, clause);
    }
}

static Nesting resolve_operators(Resolver *resolver, Expr *expr) {
    Arena *arena = resolver->world->tree;
    const Operand *operands = expr->as.operators.items;
    Links links = {0};
    EACH (operand, expr->as.operators) {
        resolve_optional(resolver, operand->op);
        resolve_expr(resolver, operand->operand);
        vec_push(resolver->scratch, &links,
                 (Link){operand->op ? &operand->op->as.name.ref : NULL, operand->negated, operand->minus});
    }
    Nesting nesting = nest_operators(resolver, links);
    Exprs stack = {0};
    EACH (step, nesting.steps) {
        const Operand *operand = &operands[step->link];
        if (step->kind == STEP_OPERAND) {
            vec_push(resolver->scratch, &stack, operand->operand);
        } else if (step->kind == STEP_NEGATE) {
            check_rebinding(resolver, KNOWN_NEGATE);
            vec_last(stack) =
                NEW(arena, Expr, .kind = EXPR_NEGATE, .span = operand->minus, .as.inner = vec_last(stack));
        } else {
            Expr *right = stack.items[--stack.count];
            Expr *left = vec_last(stack);
            vec_last(stack) =
                expr_apply(arena, left->span, expr_apply(arena, left->span, operand->op, left), right);
        }
    }
    *expr = *stack.items[0];
    return nesting;
}

static void resolve_section(Resolver *resolver, Expr *expr) {
    Expr *op = expr->as.section.op;
    Expr *operand = expr->as.section.operand;
    resolve_expr(resolver, op);
    if (operand->kind != EXPR_OPERATORS) {
        resolve_expr(resolver, operand);
        return;
    }
    fixity_check_section(resolver->arena, resolver->diags, &op->as.name.ref,
                         expr->kind == EXPR_LEFT_SECTION ? ASSOCIATE_LEFT : ASSOCIATE_RIGHT,
                         resolve_operators(resolver, operand));
}

static void note_extension(Resolver *resolver, Extension extension, const char *problem) {
    if (extension_on(resolver->frame.extensions, extension)) {
        note_problem(resolver, problem);
    }
}

static void note_list(Resolver *resolver) {
    note_extension(resolver, EXTENSION_OVERLOADED_LISTS, "a list under OverloadedLists");
}

static void resolve_constructor(Resolver *resolver, Ref *ref) {
    resolve_value_ref(resolver, ref);
    if (ref->entity->kind == ENTITY_PATTERN && !ref->entity->as.pattern.has_builder) {
        diag_error(resolver->diags, ref->span,
                   "the pattern synonym `%s` only matches, so it cannot be an expression", ref->name->text);
    } else if (ref->entity == world_known(resolver->world, KNOWN_NIL)) {
        note_list(resolver);
    }
}

static void resolve_do(Resolver *resolver, Stmts stmts) {
    uint32_t height = resolver->stack.count;
    for (uint32_t i = 0; i < stmts.count; i++) {
        const Stmt *stmt = stmts.items[i];
        if (stmt->kind != STMT_LET && i + 1 < stmts.count) {
            note_extension(resolver, EXTENSION_APPLICATIVE_DO, "`do` under ApplicativeDo");
        }
        if (stmt->kind == STMT_BIND) {
            check_rebinding(resolver, KNOWN_BIND);
            if (stmt->pat->kind != PAT_VAR && stmt->pat->kind != PAT_WILD) {
                check_rebinding(resolver, KNOWN_FAIL);
            }
        } else if (stmt->kind == STMT_EXPR && i + 1 < stmts.count) {
            check_rebinding(resolver, KNOWN_THEN);
        }
        resolve_stmts(resolver, VEC_SLICE(stmts, i, i + 1));
    }
    unbind_locals(resolver, height);
}

static void resolve_range(Resolver *resolver, Expr *expr) {
    static const Known methods[2][2] = {{KNOWN_ENUM_FROM, KNOWN_ENUM_FROM_TO},
                                        {KNOWN_ENUM_FROM_THEN, KNOWN_ENUM_FROM_THEN_TO}};
    note_list(resolver);
    check_rebinding(resolver, methods[expr->as.range.then != NULL][expr->as.range.to != NULL]);
    resolve_expr(resolver, expr->as.range.from);
    resolve_optional(resolver, expr->as.range.then);
    resolve_optional(resolver, expr->as.range.to);
}

static void resolve_let(Resolver *resolver, Expr *expr) {
    uint32_t height = resolver->stack.count;
    resolve_local_block(resolver, expr->as.let.block);
    resolve_expr(resolver, expr->as.let.body);
    unbind_locals(resolver, height);
}

void resolve_expr(Resolver *resolver, Expr *expr) {
    switch (expr->kind) {
    case EXPR_VAR:
        resolve_value_ref(resolver, &expr->as.name.ref);
        break;
    case EXPR_CON:
        resolve_constructor(resolver, &expr->as.name.ref);
        break;
    case EXPR_LITERAL:
        check_literal_rebinding(resolver, &expr->as.literal);
        break;
    case EXPR_APP:
        resolve_expr(resolver, expr->as.app.function);
        resolve_expr(resolver, expr->as.app.argument);
        break;
    case EXPR_TYPE_APP:
        resolve_expr(resolver, expr->as.type_app.function);
        resolve_type(resolver, expr->as.type_app.type);
        break;
    case EXPR_NEGATE:
        check_rebinding(resolver, KNOWN_NEGATE);
        resolve_expr(resolver, expr->as.inner);
        break;
    case EXPR_PARENS:
        resolve_expr(resolver, expr->as.inner);
        break;
    case EXPR_LEFT_SECTION:
    case EXPR_RIGHT_SECTION:
        resolve_section(resolver, expr);
        break;
    case EXPR_LAMBDA:
    case EXPR_MULTI_IF:
        resolve_clauses(resolver, expr->as.clauses);
        break;
    case EXPR_LET:
        resolve_let(resolver, expr);
        break;
    case EXPR_IF:
        note_extension(resolver, EXTENSION_REBINDABLE_SYNTAX, "`if` under RebindableSyntax");
        resolve_expr(resolver, expr->as.branch.condition);
        resolve_expr(resolver, expr->as.branch.then);
        resolve_expr(resolver, expr->as.branch.otherwise);
        break;
    case EXPR_CASE:
        resolve_expr(resolver, expr->as.match.scrutinee);
        resolve_clauses(resolver, expr->as.match.clauses);
        break;
    case EXPR_DO:
        resolve_do(resolver, expr->as.stmts);
        break;
    case EXPR_COMPREHENSION:
        resolve_under_stmts(resolver, expr->as.comprehension.stmts, expr->as.comprehension.head);
        break;
    case EXPR_LIST:
        note_list(resolver);
        resolve_items(resolver, expr->as.items);
        break;
    case EXPR_TUPLE:
        resolve_items(resolver, expr->as.items);
        break;
    case EXPR_RANGE:
        resolve_range(resolver, expr);
        break;
    case EXPR_TYPED:
        resolve_expr(resolver, expr->as.typed.expr);
        resolve_type(resolver, expr->as.typed.type);
        break;
    case EXPR_RECORD:
        resolve_record_expr(resolver, expr);
        break;
    case EXPR_UPDATE:
        resolve_update(resolver, expr);
        break;
    case EXPR_SELECTION:
        resolve_selection(resolver, expr);
        break;
    case EXPR_OPERATORS:
        resolve_operators(resolver, expr);
        break;
    case EXPR_OMITTED_FIELD:
    case EXPR_UNSUPPORTED:
        break;
    }
}
