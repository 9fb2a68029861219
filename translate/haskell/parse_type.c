#include "translate/haskell/parse_type.h"

#include "translate/haskell/limits.h"
#include "translate/haskell/parse_expr.h"

static const char KIND_APPLICATION[] = "a kind application";

static TypeExpr *new_type(Parser *parser, TypeExprKind kind, Span span) {
    return NEW(parser->arena, TypeExpr, .kind = kind, .span = span);
}

static TypeExpr *unsupported(Parser *parser, Span span, const char *feature) {
    return NEW(parser->arena, TypeExpr, .kind = TYPE_EXPR_UNSUPPORTED, .span = span,
               .as.unsupported = feature);
}

static TypeExpr *constructor(Parser *parser, Ref ref) {
    return NEW(parser->arena, TypeExpr, .kind = TYPE_EXPR_CON, .span = ref.span, .as.con.ref = ref);
}

static TypeExpr *special_constructor(Parser *parser, Span span, Name name) {
    return constructor(parser, (Ref){.name = name, .span = span});
}

static TypeExpr *variable(Parser *parser, Ref ref) {
    if (ref.qualifier) {
        parser_fail(parser, ref.span, "expected a type, found the qualified variable `%s.%s`",
                    ref.qualifier->text, ref.name->text);
    }
    if (parser->named_wildcards && ref.name->text[0] == '_') {
        return new_type(parser, TYPE_EXPR_WILD, ref.span);
    }
    return NEW(parser->arena, TypeExpr, .kind = TYPE_EXPR_VAR, .span = ref.span, .as.var = ref.name);
}

static bool at_star(const Parser *parser) {
    return parser_has(parser, EXTENSION_STAR_IS_TYPE) &&
           (parser_at_word(parser, "*") ||
            (parser_at_word(parser, "★") && parser_has(parser, EXTENSION_UNICODE_SYNTAX)));
}

static bool at_atomic_type(const Parser *parser) {
    switch (parser_peek(parser)) {
    case TOKEN_VARIABLE:
        return !parser_at_word(parser, "forall");
    case TOKEN_VARIABLE_SYMBOL:
        return at_star(parser);
    case TOKEN_TICK:
        return !token_is_symbol(parser_peek_ahead(parser, 1)) &&
               parser_peek_ahead(parser, 1) != TOKEN_BACKQUOTE;
    case TOKEN_CONSTRUCTOR:
    case TOKEN_LITERAL:
    case TOKEN_UNDERSCORE:
    case TOKEN_OPEN_PAREN:
    case TOKEN_OPEN_BRACKET:
    case TOKEN_OPEN_UNBOXED:
    case TOKEN_PREFIX_BANG:
    case TOKEN_PREFIX_TILDE:
    case TOKEN_SPLICE:
    case TOKEN_QUASI_QUOTE:
        return true;
    default:
        return false;
    }
}

static TypeExprs parse_type_list(Parser *parser) {
    TypeExprs types = {0};
    do {
        vec_push(parser->arena, &types, parse_kinded_type(parser));
        parser_check_length(parser, types.count);
    } while (parser_accept(parser, TOKEN_COMMA));
    parser->depth += types.count;
    return types;
}

/* Passes one or more commas, and names the tuple constructor that they make. */
static Name take_tuple_name(Parser *parser) {
    uint32_t size = 1;
    while (parser_accept(parser, TOKEN_COMMA)) {
        parser_check_length(parser, ++size);
    }
    return parser_tuple_name(parser, size);
}

/* What follows `(` or `(#`, short of the closing bracket. */
static TypeExpr *parse_bracketed_type(Parser *parser, Span span, TokenKind closer) {
    if (parser_peek(parser) == TOKEN_COMMA) {
        return special_constructor(parser, span, take_tuple_name(parser));
    }
    if (parser_peek_ahead(parser, 1) == closer && !at_star(parser)) {
        if (parser_accept(parser, TOKEN_ARROW)) {
            return special_constructor(parser, span, parser_name(parser, "->"));
        }
        if (token_is_symbol(parser_peek(parser))) {
            return constructor(parser, parser_take_ref(parser));
        }
    }
    TypeExprs items = {0};
    if (parser_peek(parser) != closer && parser_peek(parser) != TOKEN_BAR) {
        items = parse_type_list(parser);
    }
    if (closer == TOKEN_CLOSE_UNBOXED && parser_peek(parser) == TOKEN_BAR) {
        while (parser_accept(parser, TOKEN_BAR)) {
            if (items.count > 0) {
                parse_kinded_type(parser);
            }
        }
        return unsupported(parser, span, "an unboxed sum");
    }
    return items.count == 1
               ? items.items[0]
               : NEW(parser->arena, TypeExpr, .kind = TYPE_EXPR_TUPLE, .span = span, .as.tuple = items);
}

static TypeExpr *parse_list_type(Parser *parser, Span span) {
    if (parser_accept(parser, TOKEN_CLOSE_BRACKET)) {
        return special_constructor(parser, span, parser_name(parser, "[]"));
    }
    const TypeExprs items = parse_type_list(parser);
    parser_expect(parser, TOKEN_CLOSE_BRACKET, "`]`");
    if (items.count > 1) {
        return unsupported(parser, span, "a type-level list");
    }
    return NEW(parser->arena, TypeExpr, .kind = TYPE_EXPR_LIST, .span = span, .as.element = items.items[0]);
}

/* `'C`, `'[a]`; or `!T`, `~T`, which only a field may be. */
static TypeExpr *parse_marked_type(Parser *parser) {
    const Nest nest = parser_enter(parser);
    const TokenKind mark = parser_advance(parser)->kind;
    const TokenKind next = parser_peek(parser);
    TypeExpr *type = parse_atomic_type(parser);
    parser_leave(parser, nest, 0);
    if (mark != TOKEN_TICK) {
        return type;
    }
    if (next == TOKEN_OPEN_BRACKET) {
        return unsupported(parser, nest.span, "a type-level list");
    }
    if (type->kind != TYPE_EXPR_CON) {
        return unsupported(parser, nest.span, "a promoted tuple");
    }
    type->as.con.promoted = true;
    return type;
}

TypeExpr *parse_atomic_type(Parser *parser) {
    const Span span = parser_span(parser);
    if (!at_atomic_type(parser)) {
        parser_fail_expecting(parser, "a type");
    }
    const TokenKind kind = parser_peek(parser);
    switch (kind) {
    case TOKEN_VARIABLE:
        return variable(parser, parser_take_ref(parser));
    case TOKEN_CONSTRUCTOR:
        return constructor(parser, parser_take_ref(parser));
    case TOKEN_VARIABLE_SYMBOL:
        parser_advance(parser);
        return special_constructor(parser, span, parser_name(parser, "*"));
    case TOKEN_UNDERSCORE:
        parser_advance(parser);
        return new_type(parser, TYPE_EXPR_WILD, span);
    case TOKEN_LITERAL:
        parser_advance(parser);
        return unsupported(parser, span, "a type-level literal");
    case TOKEN_OPEN_BRACKET:
        parser_advance(parser);
        return parse_list_type(parser, span);
    case TOKEN_OPEN_PAREN:
    case TOKEN_OPEN_UNBOXED: {
        const TokenKind closer = kind == TOKEN_OPEN_PAREN ? TOKEN_CLOSE_PAREN : TOKEN_CLOSE_UNBOXED;
        parser_advance(parser);
        TypeExpr *type = parse_bracketed_type(parser, span, closer);
        parser_expect(parser, closer, kind == TOKEN_OPEN_PAREN ? "`)`" : "`#)`");
        return type;
    }
    case TOKEN_SPLICE:
    case TOKEN_QUASI_QUOTE:
        return unsupported(parser, span, parse_splice(parser)->as.unsupported);
    default:
        return parse_marked_type(parser);
    }
}

/* Adds to `*length` the number of arguments. */
static TypeExpr *parse_type_application(Parser *parser, uint32_t *length) {
    TypeExpr *type = parse_atomic_type(parser);
    for (;;) {
        const bool is_kind = parser_accept(parser, TOKEN_PREFIX_AT);
        if (!is_kind && !at_atomic_type(parser)) {
            return type;
        }
        TypeExpr *argument = parse_atomic_type(parser);
        if (is_kind) {
            argument = unsupported(parser, argument->span, KIND_APPLICATION);
        }
        type = NEW(parser->arena, TypeExpr, .kind = TYPE_EXPR_APP, .span = type->span,
                   .as.app = {type, argument});
        parser_check_length(parser, ++*length);
    }
}

static TypeExpr *parse_type_operator(Parser *parser) {
    const bool promoted = parser_accept(parser, TOKEN_TICK);
    const bool quoted = parser_peek(parser) == TOKEN_BACKQUOTE;
    bool is_constructor = false;
    const Ref ref = parser_expect_operator(parser, &is_constructor);
    if (quoted && !is_constructor) {
        return variable(parser, ref);
    }
    TypeExpr *type = constructor(parser, ref);
    type->as.con.promoted = promoted;
    return type;
}

TypeExpr *parse_operator_type(Parser *parser) {
    const Nest nest = parser_enter(parser);
    uint32_t length = 0;
    TypeExpr *type = parse_type_application(parser, &length);
    TypeExprs items = {0};
    while (parser_at_operator(parser) || parser_peek(parser) == TOKEN_TICK) {
        if (items.count == 0) {
            vec_push(parser->arena, &items, type);
        }
        vec_push(parser->arena, &items, parse_type_operator(parser));
        vec_push(parser->arena, &items, parse_type_application(parser, &length));
        parser_check_length(parser, ++length);
    }
    parser_leave(parser, nest, length);
    return items.count == 0 ? type
                            : NEW(parser->arena, TypeExpr, .kind = TYPE_EXPR_OPERATORS, .span = nest.span,
                                  .as.operators = items);
}

static TypeBinder parse_binder(Parser *parser) {
    const bool inferred = parser_accept(parser, TOKEN_OPEN_BRACE);
    const bool bracketed = inferred || parser_accept(parser, TOKEN_OPEN_PAREN);
    if (parser_peek(parser) != TOKEN_VARIABLE) {
        parser_fail_expecting(parser, bracketed ? "a type variable" : "a type variable or `.`");
    }
    const Ref ref = parser_take_ref(parser);
    parser_require_unqualified(parser, ref);
    parser->named_wildcards &= ref.name->text[0] != '_';
    TypeBinder binder = {.name = ref.name, .span = ref.span, .inferred = inferred};
    if (bracketed) {
        binder.kind = parser_accept(parser, TOKEN_COLONS) ? parse_type(parser) : NULL;
        parser_expect(parser, inferred ? TOKEN_CLOSE_BRACE : TOKEN_CLOSE_PAREN, inferred ? "`}`" : "`)`");
    }
    return binder;
}

/* What follows `forall`. False if it ends with an arrow rather than a dot. */
static bool parse_binders(Parser *parser, TypeBinders *binders) {
    while (!parser_accept_word(parser, ".") && !parser_accept(parser, TOKEN_FIELD_DOT) &&
           !parser_accept(parser, TOKEN_PREFIX_DOT)) {
        if (parser_accept(parser, TOKEN_ARROW)) {
            return false;
        }
        vec_push(parser->arena, binders, parse_binder(parser));
        parser_check_length(parser, binders->count);
    }
    return true;
}

bool parse_optional_forall(Parser *parser, TypeBinders *binders) {
    if (!parser_accept_word(parser, "forall")) {
        return false;
    }
    if (!parse_binders(parser, binders)) {
        parser_fail(parser, parser->previous.span, "expected `.` after these type variables, found `->`");
    }
    return true;
}

/* Linearity only restricts which programs GHC accepts. */
bool parse_optional_arrow(Parser *parser) {
    if (!parser_accept(parser, TOKEN_PREFIX_PERCENT)) {
        return parser_accept(parser, TOKEN_ARROW);
    }
    parse_atomic_type(parser);
    parser_expect(parser, TOKEN_ARROW, "`->` after the multiplicity");
    return true;
}

void parse_add_context(Parser *parser, TypeExpr *type, TypeExprs *context) {
    if (type->kind != TYPE_EXPR_TUPLE) {
        vec_push(parser->arena, context, type);
        return;
    }
    EACH (item, type->as.tuple) {
        parse_add_context(parser, *item, context);
    }
}

static TypeExpr *parse_inner_type(Parser *parser) {
    const Nest nest = parser_enter(parser);
    TypeExpr *type = parse_type(parser);
    parser_leave(parser, nest, 1);
    return type;
}

/* `quantified`, if given, is a `forall` that has no body yet and can take a context. */
static TypeExpr *parse_unquantified_type(Parser *parser, TypeExpr *quantified) {
    TypeExpr *type = parse_operator_type(parser);
    if (parser_accept(parser, TOKEN_DOUBLE_ARROW)) {
        quantified = quantified ? quantified : new_type(parser, TYPE_EXPR_FORALL, type->span);
        parse_add_context(parser, type, &quantified->as.forall.context);
        type = parse_inner_type(parser);
    } else if (parse_optional_arrow(parser)) {
        TypeExpr *to = parse_inner_type(parser);
        type = NEW(parser->arena, TypeExpr, .kind = TYPE_EXPR_FUNCTION, .span = type->span,
                   .as.function = {type, to});
    }
    if (!quantified) {
        return type;
    }
    quantified->as.forall.body = type;
    return quantified;
}

static TypeExpr *parse_forall_type(Parser *parser, Span span) {
    TypeExpr *type = new_type(parser, TYPE_EXPR_FORALL, span);
    type->as.forall.explicit_binders = true;
    if (!parse_binders(parser, &type->as.forall.binders)) {
        parse_type(parser);
        return unsupported(parser, span, "a visible `forall`");
    }
    if (parser_at_word(parser, "forall") || parser_peek(parser) == TOKEN_IMPLICIT_PARAMETER) {
        type->as.forall.body = parse_type(parser);
        return type;
    }
    return parse_unquantified_type(parser, type);
}

/* type: forall binders . type | ?x :: type | context => type | operators -> type | operators */
TypeExpr *parse_type(Parser *parser) {
    if (parser_accept(parser, TOKEN_IMPLICIT_PARAMETER)) {
        const Span span = parser->previous.span;
        parser_expect(parser, TOKEN_COLONS, "`::`");
        parse_inner_type(parser);
        return unsupported(parser, span, "an implicit parameter");
    }
    if (!parser_at_word(parser, "forall")) {
        return parse_unquantified_type(parser, NULL);
    }
    const Nest nest = parser_enter(parser);
    parser_advance(parser);
    TypeExpr *type = parse_forall_type(parser, nest.span);
    parser_leave(parser, nest, 1);
    return type;
}

TypeExpr *parse_kinded_type(Parser *parser) {
    return parse_optional_kind(parser, parse_type(parser));
}

TypeExpr *parse_optional_kind(Parser *parser, TypeExpr *type) {
    if (!parser_accept(parser, TOKEN_COLONS)) {
        return type;
    }
    TypeExpr *kind = parse_type(parser);
    return NEW(parser->arena, TypeExpr, .kind = TYPE_EXPR_KINDED, .span = type->span,
               .as.kinded = {type, kind});
}

TypeExpr *parse_split_type(Parser *parser, TypeExpr *type, TypeExprs *arguments) {
    TypeExprs reversed = {0};
    for (; type->kind == TYPE_EXPR_APP; type = type->as.app.function) {
        vec_push(parser->arena, &reversed, type->as.app.argument);
    }
    if (type->kind == TYPE_EXPR_OPERATORS && type->as.operators.count == 3) {
        vec_push(parser->arena, &reversed, type->as.operators.items[2]);
        vec_push(parser->arena, &reversed, type->as.operators.items[0]);
        type = type->as.operators.items[1];
    }
    EACH_REVERSED (argument, reversed) {
        vec_push(parser->arena, arguments, *argument);
    }
    return type;
}

static TypeBinder binder_from_type(Parser *parser, TypeExpr *type, uint32_t position) {
    TypeBinder binder = {.span = type->span};
    if (type->kind == TYPE_EXPR_KINDED) {
        binder.kind = type->as.kinded.kind;
        type = type->as.kinded.type;
    }
    if (type->kind != TYPE_EXPR_VAR && type->kind != TYPE_EXPR_WILD) {
        parser_fail(parser, type->span,
                    "expected a type variable as a parameter of this declaration, found another type");
    }
    binder.name = type->kind == TYPE_EXPR_VAR ? type->as.var
                                              : name_format(parser->context->names, "_unnamed%u", position);
    return binder;
}

DeclHead parse_head_from_type(Parser *parser, TypeExpr *type) {
    DeclHead head = {0};
    if (type->kind == TYPE_EXPR_KINDED) {
        head.kind = type->as.kinded.kind;
        type = type->as.kinded.type;
    }
    TypeExprs arguments = {0};
    const TypeExpr *name = parse_split_type(parser, type, &arguments);
    if (name->kind == TYPE_EXPR_TUPLE && arguments.count == 0) {
        /* Only GHC's own libraries declare tuples. */
        arguments = name->as.tuple;
        head.name = (Ref){.name = parser_tuple_name(parser, arguments.count), .span = name->span};
    } else if (name->kind == TYPE_EXPR_CON) {
        head.name = name->as.con.ref;
    } else {
        parser_fail(parser, name->span,
                    "expected the name of the type or class to declare, which starts with a capital");
    }
    parser_require_unqualified(parser, head.name);
    parser_check_width(parser, name->span, arguments.count, LIMIT_TYPE_PARAMETERS,
                       "parameters of a type or class");
    EACH (argument, arguments) {
        /* `@k` only names a kind variable that is bound anyway. */
        if ((*argument)->kind != TYPE_EXPR_UNSUPPORTED || (*argument)->as.unsupported != KIND_APPLICATION) {
            vec_push(parser->arena, &head.parameters,
                     binder_from_type(parser, *argument, head.parameters.count));
        }
    }
    return head;
}
