/* copy_type.c: gives each name of `f, g :: T` a type of its own, for parse_type.h. */
#include "translate/haskell/limits.h"
#include "translate/haskell/parse_type.h"

TypeExprs parse_copy_types(Parser *parser, TypeExprs types) {
    TypeExprs copies = {0};
    EACH (type, types) {
        vec_push(parser->arena, &copies, parse_copy_type(parser, *type));
    }
    return copies;
}

TypeBinders parse_copy_binders(Parser *parser, TypeBinders binders) {
    TypeBinders copies = {0};
    EACH (binder, binders) {
        vec_push(parser->arena, &copies, *binder);
        vec_last(copies).kind = binder->kind ? parse_copy_type(parser, binder->kind) : NULL;
    }
    parser->copied_types += binders.count;
    return copies;
}

TypeExpr *parse_copy_type(Parser *parser, const TypeExpr *type) {
    if (++parser->copied_types > LIMIT_COPIED_TYPES) {
        parser_fail(parser, type->span,
                    "giving this type to so many names passes the limit of %d parts of types",
                    LIMIT_COPIED_TYPES);
    }
    TypeExpr *copy = arena_copy(parser->arena, type, sizeof *type);
    switch (type->kind) {
    case TYPE_EXPR_VAR:
    case TYPE_EXPR_CON:
    case TYPE_EXPR_WILD:
    case TYPE_EXPR_UNSUPPORTED:
        break;
    case TYPE_EXPR_APP:
        copy->as.app.function = parse_copy_type(parser, type->as.app.function);
        copy->as.app.argument = parse_copy_type(parser, type->as.app.argument);
        break;
    case TYPE_EXPR_FUNCTION:
        copy->as.function.from = parse_copy_type(parser, type->as.function.from);
        copy->as.function.to = parse_copy_type(parser, type->as.function.to);
        break;
    case TYPE_EXPR_LIST:
        copy->as.element = parse_copy_type(parser, type->as.element);
        break;
    case TYPE_EXPR_TUPLE:
        copy->as.tuple = parse_copy_types(parser, type->as.tuple);
        break;
    case TYPE_EXPR_FORALL:
        copy->as.forall.binders = parse_copy_binders(parser, type->as.forall.binders);
        copy->as.forall.context = parse_copy_types(parser, type->as.forall.context);
        copy->as.forall.body = parse_copy_type(parser, type->as.forall.body);
        break;
    case TYPE_EXPR_KINDED:
        copy->as.kinded.type = parse_copy_type(parser, type->as.kinded.type);
        copy->as.kinded.kind = parse_copy_type(parser, type->as.kinded.kind);
        break;
    case TYPE_EXPR_OPERATORS:
        copy->as.operators = parse_copy_types(parser, type->as.operators);
        break;
    }
    return copy;
}
