#include "translate/names/shape.h"

static TypeExpr *wild(Arena *arena, Span at) {
    return NEW(arena, TypeExpr, .kind = TYPE_EXPR_WILD, .span = at);
}

static TypeExpr *shape_con(Arena *arena, Entity *entity, Span at) {
    if ((entity->kind != ENTITY_DATA && entity->kind != ENTITY_SYNONYM) || entity->problem) {
        return wild(arena, at);
    }
    return NEW(arena, TypeExpr, .kind = TYPE_EXPR_CON, .span = at,
               .as.con.ref = {NULL, entity->name, at, entity});
}

static TypeExpr *shape_app(Arena *arena, TypeExpr *function, TypeExpr *argument) {
    if (function->kind == TYPE_EXPR_WILD) {
        return function;
    }
    return NEW(arena, TypeExpr, .kind = TYPE_EXPR_APP, .span = function->span,
               .as.app = {function, argument});
}

static TypeExpr *shape_of_expr(Arena *arena, const TypeExpr *type, Span at) {
    TypeExpr *shape = NEW(arena, TypeExpr, .kind = type->kind, .span = at);
    switch (type->kind) {
    case TYPE_EXPR_CON:
        return shape_con(arena, type->as.con.ref.entity, at);
    case TYPE_EXPR_APP:
        return shape_app(arena, shape_of_expr(arena, type->as.app.function, at),
                         shape_of_expr(arena, type->as.app.argument, at));
    case TYPE_EXPR_FUNCTION:
        shape->as.function.from = shape_of_expr(arena, type->as.function.from, at);
        shape->as.function.to = shape_of_expr(arena, type->as.function.to, at);
        return shape;
    case TYPE_EXPR_LIST:
        shape->as.element = shape_of_expr(arena, type->as.element, at);
        return shape;
    case TYPE_EXPR_TUPLE:
        EACH (item, type->as.tuple) {
            vec_push(arena, &shape->as.tuple, shape_of_expr(arena, *item, at));
        }
        return shape;
    case TYPE_EXPR_KINDED:
        return shape_of_expr(arena, type->as.kinded.type, at);
    case TYPE_EXPR_VAR:
    case TYPE_EXPR_FORALL:
    case TYPE_EXPR_WILD:
    case TYPE_EXPR_OPERATORS:
    case TYPE_EXPR_UNSUPPORTED:
        return wild(arena, at);
    }
    UNREACHABLE();
}

TypeExprs shapes_of_signature(Arena *arena, const TypeExpr *signature, uint32_t arity, Span at) {
    TypeExprs shapes = {0};
    while (signature->kind == TYPE_EXPR_FORALL) {
        signature = signature->as.forall.body;
    }
    for (; shapes.count < arity; signature = signature->as.function.to) {
        if (signature->kind != TYPE_EXPR_FUNCTION) {
            return (TypeExprs){0};
        }
        vec_push(arena, &shapes, shape_of_expr(arena, signature->as.function.from, at));
    }
    vec_push(arena, &shapes, shape_of_expr(arena, signature, at));
    return shapes;
}

static TypeExpr *shape_of_type(Arena *arena, Type *type, Span at) {
    type = type_resolve(type);
    if (type->kind == TYPE_CON) {
        return shape_con(arena, type->as.con, at);
    }
    if (type->kind == TYPE_APP) {
        return shape_app(arena, shape_of_type(arena, type->as.app.function, at),
                         shape_of_type(arena, type->as.app.argument, at));
    }
    if (type->kind != TYPE_SYNONYM) {
        return wild(arena, at);
    }
    TypeExpr *shape = shape_con(arena, type->as.synonym.entity, at);
    EACH (argument, type->as.synonym.arguments) {
        shape = shape_app(arena, shape, shape_of_type(arena, *argument, at));
    }
    return shape;
}

TypeExprs shapes_of_type(Arena *arena, Type *type, uint32_t arity, Span at) {
    TypeExprs shapes = {0};
    type = type_scheme(arena, type).body;
    while (shapes.count < arity) {
        Type *from = NULL;
        if (!type_is_function(type, &from, &type)) {
            return (TypeExprs){0};
        }
        vec_push(arena, &shapes, shape_of_type(arena, from, at));
    }
    vec_push(arena, &shapes, shape_of_type(arena, type, at));
    return shapes;
}

Ref *type_expr_head(TypeExpr *type) {
    while (type) {
        if (type->kind == TYPE_EXPR_CON) {
            return &type->as.con.ref;
        }
        if (type->kind == TYPE_EXPR_APP) {
            type = type->as.app.function;
        } else if (type->kind == TYPE_EXPR_FORALL) {
            type = type->as.forall.body;
        } else if (type->kind == TYPE_EXPR_KINDED) {
            type = type->as.kinded.type;
        } else if (type->kind == TYPE_EXPR_OPERATORS && type->as.operators.count > 1) {
            type = type->as.operators.items[1];
        } else {
            break;
        }
    }
    return NULL;
}
