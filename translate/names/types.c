/* types.c: the constructors and operators in a type. Inference scopes its variables. */
#include "translate/names/resolver.h"

#include "translate/entities/culprit.h"

void resolve_types(Resolver *resolver, TypeExprs types) {
    EACH (type, types) {
        resolve_type(resolver, *type);
    }
}

void resolve_binders(Resolver *resolver, TypeBinders binders) {
    EACH (binder, binders) {
        resolve_type(resolver, binder->kind);
    }
}

static TypeExpr *apply(Arena *arena, TypeExpr *function, TypeExpr *argument, Span span) {
    return NEW(arena, TypeExpr, .kind = TYPE_EXPR_APP, .span = span, .as.app = {function, argument});
}

static void resolve_operators(Resolver *resolver, TypeExpr *type) {
    Arena *arena = resolver->arena;
    TypeExprs items = type->as.operators;
    resolve_types(resolver, items);
    Links links = VEC_OF(arena, Links, {0});
    for (uint32_t i = 1; i + 1 < items.count; i += 2) {
        TypeExpr *op = items.items[i];
        const Ref *ref = op->kind == TYPE_EXPR_CON ? &op->as.con.ref
                                                   : NEW(arena, Ref, .name = op->as.var, .span = op->span);
        vec_push(arena, &links, (Link){.op = ref});
    }
    Nesting nesting = fixity_nest(arena, resolver->diags, links);
    if (nesting.guessed) {
        type->kind = TYPE_EXPR_UNSUPPORTED;
        type->as.unsupported = culprit_note(
            resolver->world,
            arena_format(arena, "the type operator `%s` from a missing module, whose fixity is not known",
                         nesting.guessed->name->text),
            nesting.guessed);
        return;
    }
    TypeExprs stack = {0};
    EACH (step, nesting.steps) {
        size_t position = 2 * (size_t)step->link;
        if (step->kind == STEP_OPERAND) {
            vec_push(arena, &stack, items.items[position]);
            continue;
        }
        TypeExpr *right = stack.items[--stack.count];
        TypeExpr *left = vec_last(stack);
        vec_last(stack) =
            apply(arena, apply(arena, items.items[position - 1], left, left->span), right, left->span);
    }
    *type = *stack.items[0];
}

void resolve_type(Resolver *resolver, TypeExpr *type) {
    if (!type) {
        return;
    }
    switch (type->kind) {
    case TYPE_EXPR_CON:
        resolve_type_ref(resolver, &type->as.con.ref, type->as.con.promoted);
        type->as.con.promoted = entity_namespace(type->as.con.ref.entity) == NAMESPACE_VALUE;
        break;
    case TYPE_EXPR_APP:
        resolve_type(resolver, type->as.app.function);
        resolve_type(resolver, type->as.app.argument);
        break;
    case TYPE_EXPR_FUNCTION:
        resolve_type(resolver, type->as.function.from);
        resolve_type(resolver, type->as.function.to);
        break;
    case TYPE_EXPR_LIST:
        resolve_type(resolver, type->as.element);
        break;
    case TYPE_EXPR_TUPLE:
        resolve_types(resolver, type->as.tuple);
        break;
    case TYPE_EXPR_FORALL:
        resolve_binders(resolver, type->as.forall.binders);
        resolve_types(resolver, type->as.forall.context);
        resolve_type(resolver, type->as.forall.body);
        break;
    case TYPE_EXPR_KINDED:
        resolve_type(resolver, type->as.kinded.type);
        resolve_type(resolver, type->as.kinded.kind);
        break;
    case TYPE_EXPR_OPERATORS:
        resolve_operators(resolver, type);
        break;
    case TYPE_EXPR_VAR:
    case TYPE_EXPR_WILD:
    case TYPE_EXPR_UNSUPPORTED:
        break;
    }
}
