/* builders.c: the functions that a pattern synonym defines: its builder, and a selector for each field. */
#include "translate/names/resolver.h"

static Expr *expr_of_pat(Resolver *resolver, const Pat *pat);

static Expr *name_expr(Arena *arena, ExprKind kind, Ref ref) {
    return NEW(arena, Expr, .kind = kind, .span = ref.span, .as.name.ref = ref);
}

static Expr *expr_of_literal(Arena *arena, const Pat *pat) {
    Expr *literal = NEW(arena, Expr, .kind = EXPR_LITERAL, .span = pat->span, .as.literal = pat->as.literal);
    if (!pat->as.literal.negative || pat->as.literal.unboxed) {
        return literal;
    }
    literal->as.literal.negative = false;
    return NEW(arena, Expr, .kind = EXPR_NEGATE, .span = pat->span, .as.inner = literal);
}

static Expr *expr_of_operators(Resolver *resolver, const Pat *pat) {
    Arena *arena = resolver->arena;
    Expr *expr = NEW(arena, Expr, .kind = EXPR_OPERATORS, .span = pat->span);
    for (uint32_t i = 0; i < pat->as.operators.operands.count; i++) {
        Expr *op = i ? name_expr(arena, EXPR_CON, pat->as.operators.operators.items[i - 1]) : NULL;
        vec_push(arena, &expr->as.operators,
                 (Operand){.op = op, .operand = expr_of_pat(resolver, pat->as.operators.operands.items[i])});
    }
    return expr;
}

static Expr *expr_of_pat(Resolver *resolver, const Pat *pat) {
    Arena *arena = resolver->arena;
    Expr *expr = NEW(arena, Expr, .kind = EXPR_UNSUPPORTED, .span = pat->span);
    switch (pat->kind) {
    case PAT_VAR:
        return name_expr(arena, EXPR_VAR, pat->as.var);
    case PAT_LITERAL:
        return expr_of_literal(arena, pat);
    case PAT_CON:
        expr = name_expr(arena, EXPR_CON, pat->as.con.ref);
        EACH (argument, pat->as.con.arguments) {
            expr = expr_apply(arena, pat->span, expr, expr_of_pat(resolver, *argument));
        }
        return expr;
    case PAT_TUPLE:
    case PAT_LIST:
        expr->kind = pat->kind == PAT_TUPLE ? EXPR_TUPLE : EXPR_LIST;
        EACH (item, pat->as.items) {
            vec_push(arena, &expr->as.items, expr_of_pat(resolver, *item));
        }
        return expr;
    case PAT_BANG:
        return expr_of_pat(resolver, pat->as.inner);
    case PAT_TYPED:
        return expr_of_pat(resolver, pat->as.typed.pat);
    case PAT_RECORD:
        expr->kind = EXPR_RECORD;
        expr->as.record.ref = pat->as.record.ref;
        expr->as.record.wildcard = pat->as.record.wildcard;
        EACH (field, pat->as.record.fields) {
            vec_push(arena, &expr->as.record.fields,
                     (FieldExpr){field->field, expr_of_pat(resolver, field->pat)});
        }
        return expr;
    case PAT_OPERATORS:
        return expr_of_operators(resolver, pat);
    case PAT_UNSUPPORTED:
        expr->as.unsupported = pat->as.unsupported;
        return expr;
    case PAT_WILD:
    case PAT_AS:
    case PAT_LAZY:
    case PAT_VIEW:
        diag_error(resolver->diags, pat->span,
                   "this pattern is not also an expression: declare the synonym with `<-` instead of `=`");
        expr->as.unsupported = "a faulty pattern synonym";
        return expr;
    }
    UNREACHABLE();
}

static Binding *function_of(Arena *arena, Span at, Pats pats, Expr *body) {
    Clause clause = {.span = at, .pats = pats};
    vec_push(arena, &clause.bodies, (Guarded){.body = body});
    return NEW(arena, Binding, .span = at, .clauses = VEC_OF(arena, Clauses, clause));
}

static Pat *variable(Arena *arena, Ref name) {
    return NEW(arena, Pat, .kind = PAT_VAR, .span = name.span,
               .as.var = {.name = name.name, .span = name.span});
}

static Binding *implicit_builder(Resolver *resolver, const Decl *decl) {
    World *world = resolver->world;
    ParseContext context = snippet_context(world);
    const Pat *pat = parse_pattern_snippet(&context, resolver->scratch, decl->as.pattern.excerpt,
                                           resolver->module_extensions, decl->span);
    Pats parameters = {0};
    EACH (parameter, decl->as.pattern.parameters) {
        vec_push(world->arena, &parameters, variable(world->arena, *parameter));
    }
    return pat ? function_of(world->arena, decl->span, parameters, expr_of_pat(resolver, pat)) : NULL;
}

static Binding *selector(Arena *arena, const Decl *decl, uint32_t position) {
    const PatternSynonymDecl *synonym = &decl->as.pattern;
    Ref field = synonym->parameters.items[position];
    field.entity = NULL;
    Pat *pat = NEW(arena, Pat, .kind = PAT_CON, .span = field.span, .as.con.ref = synonym->name);
    for (uint32_t i = 0; i < synonym->parameters.count; i++) {
        vec_push(arena, &pat->as.con.arguments,
                 i == position ? variable(arena, field)
                               : NEW(arena, Pat, .kind = PAT_WILD, .span = field.span));
    }
    return function_of(arena, field.span, VEC_OF(arena, Pats, pat), name_expr(arena, EXPR_VAR, field));
}

static void add_binding(Arena *arena, Block *values, Binding *binding, Entity *entity) {
    binding->name = (Ref){NULL, entity->name, binding->span, entity};
    binding->defines = VEC_OF(arena, Entities, entity);
    vec_push(arena, &values->bindings, binding);
}

void add_synonym_bindings(Resolver *resolver, const OwnSynonym *synonym, Block *values) {
    Arena *arena = resolver->arena;
    const PatternSynonymDecl *decl = &synonym->decl->as.pattern;
    Entity *entity = decl->name.entity;
    Binding *builder = decl->implicit_builder ? implicit_builder(resolver, synonym->decl) : decl->builder;
    if (builder) {
        builder->signature = synonym->signature;
        add_binding(arena, values, builder, entity);
    }
    for (uint32_t i = 0; i < entity->as.pattern.labels.count; i++) {
        add_binding(arena, values, selector(arena, synonym->decl, i), entity->as.pattern.labels.items[i]);
    }
}
