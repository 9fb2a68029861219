#include "translate/haskell/parse_expr.h"

#include "translate/haskell/parse_bracket.h"
#include "translate/haskell/parse_control.h"
#include "translate/haskell/parse_pattern.h"
#include "translate/haskell/parse_type.h"

Expr *parse_new_expr(Parser *parser, ExprKind kind, Span span) {
    Expr *expr = parser->spare ? parser->spare : arena_reserve(parser->arena, sizeof *expr);
    parser->spare = parser->spare ? expr->as.inner : NULL;
    memset(expr, 0, sizeof *expr);
    expr->kind = kind;
    expr->span = span;
    return expr;
}

Expr *parse_new_name(Parser *parser, ExprKind kind, Ref ref) {
    Expr *expr = parse_new_expr(parser, kind, ref.span);
    expr->as.name.ref = ref;
    return expr;
}

Expr *parse_new_unsupported(Parser *parser, Span span, const char *feature) {
    Expr *expr = parse_new_expr(parser, EXPR_UNSUPPORTED, span);
    expr->as.unsupported = feature;
    return expr;
}

Clause parse_new_clause(Parser *parser, Ref variable, Expr *body) {
    Clause clause = {.span = variable.span};
    vec_push(parser->arena, &clause.pats,
             NEW(parser->arena, Pat, .kind = PAT_VAR, .span = variable.span, .as.var = variable));
    vec_push(parser->arena, &clause.bodies, (Guarded){.body = body});
    return clause;
}

bool parse_at_atomic_expr(const Parser *parser) {
    switch (parser_peek(parser)) {
    case TOKEN_VARIABLE:
    case TOKEN_CONSTRUCTOR:
    case TOKEN_LITERAL:
    case TOKEN_UNDERSCORE:
    case TOKEN_OPEN_PAREN:
    case TOKEN_OPEN_BRACKET:
    case TOKEN_OPEN_UNBOXED:
    case TOKEN_OPEN_QUOTE:
    case TOKEN_OPEN_BANANA:
    case TOKEN_PREFIX_BANG:
    case TOKEN_PREFIX_TILDE:
    case TOKEN_PREFIX_MINUS:
    case TOKEN_SPLICE:
    case TOKEN_QUASI_QUOTE:
    case TOKEN_IMPLICIT_PARAMETER:
    case TOKEN_LABEL:
        return true;
    case TOKEN_TICK:
        return parser_has(parser, EXTENSION_TEMPLATE_QUOTES);
    default:
        return false;
    }
}

/* The operand of a prefix operator. */
static Expr *parse_prefixed(Parser *parser) {
    const Nest nest = parser_enter(parser);
    parser_advance(parser);
    Expr *operand = parse_atomic_expr(parser);
    parser_leave(parser, nest, 1);
    return operand;
}

Expr *parse_splice(Parser *parser) {
    const Span span = parser_span(parser);
    if (parser_accept(parser, TOKEN_QUASI_QUOTE)) {
        return parse_new_unsupported(parser, span, "a quasi-quotation");
    }
    parse_prefixed(parser);
    return parse_new_unsupported(parser, span, "a Template Haskell splice");
}

/* Nothing inside a quotation is translated, so only its brackets matter. */
static Expr *parse_quotation(Parser *parser) {
    const Span span = parser_span(parser);
    size_t depth = 0;
    do {
        const TokenKind kind = parser_token(parser)->kind;
        if (kind == TOKEN_END || kind == TOKEN_ERROR) {
            parser_fail_expecting(
                parser, arena_format(parser->arena, "`|]` to end the quotation on line %u", span.line));
        }
        depth += kind == TOKEN_OPEN_QUOTE;
        depth -= kind == TOKEN_CLOSE_QUOTE;
        parser_advance(parser);
    } while (depth > 0);
    return parse_new_unsupported(parser, span, "a Template Haskell quotation");
}

static Expr *parse_name_quotation(Parser *parser) {
    const Span span = parser_span(parser);
    if (parser_peek_ahead(parser, 1) == TOKEN_TICK) {
        parser_advance(parser);
        parser_advance(parser);
        parse_atomic_type(parser);
    } else {
        parse_prefixed(parser);
    }
    return parse_new_unsupported(parser, span, "a Template Haskell quotation");
}

static Expr *parse_variable_or_as(Parser *parser) {
    const Ref ref = parser_take_ref(parser);
    if (parser_peek(parser) != TOKEN_AS) {
        return parse_new_name(parser, EXPR_VAR, ref);
    }
    parser_require_unqualified(parser, ref);
    Pat *inner = parse_pattern_from(parser, parse_prefixed(parser));
    Pat *pat = NEW(parser->arena, Pat, .kind = PAT_AS, .span = ref.span, .as.as = {ref, inner});
    return parse_pattern_only(parser, pat, "an as-pattern");
}

static Expr *parse_bang_or_lazy(Parser *parser) {
    const Span span = parser_span(parser);
    const bool bang = parser_peek(parser) == TOKEN_PREFIX_BANG;
    Pat *inner = parse_pattern_from(parser, parse_prefixed(parser));
    Pat *pat = NEW(parser->arena, Pat, .kind = bang ? PAT_BANG : PAT_LAZY, .span = span, .as.inner = inner);
    return parse_pattern_only(parser, pat,
                              bang ? "a bang pattern; the operator `!` needs a space after it"
                                   : "a lazy pattern; the operator `~` needs a space after it");
}

static Expr *parse_primary(Parser *parser) {
    const Span span = parser_span(parser);
    Expr *expr = NULL;
    switch (parse_at_atomic_expr(parser) ? parser_peek(parser) : TOKEN_END) {
    case TOKEN_VARIABLE:
        return parse_variable_or_as(parser);
    case TOKEN_CONSTRUCTOR:
        return parse_new_name(parser, EXPR_CON, parser_take_ref(parser));
    case TOKEN_LITERAL:
        expr = parse_new_expr(parser, EXPR_LITERAL, span);
        expr->as.literal = *parser_advance(parser)->literal;
        return expr;
    case TOKEN_UNDERSCORE:
        parser_advance(parser);
        return parse_pattern_only(parser, NEW(parser->arena, Pat, .kind = PAT_WILD, .span = span), NULL);
    case TOKEN_OPEN_PAREN:
    case TOKEN_OPEN_UNBOXED:
        return parse_parentheses(parser);
    case TOKEN_OPEN_BRACKET:
        return parse_square_brackets(parser);
    case TOKEN_OPEN_BANANA:
        parser_advance(parser);
        parse_expr(parser);
        parser_expect(parser, TOKEN_CLOSE_BANANA, "`|)`");
        return parse_new_unsupported(parser, span, "an arrow command");
    case TOKEN_PREFIX_BANG:
    case TOKEN_PREFIX_TILDE:
        return parse_bang_or_lazy(parser);
    case TOKEN_PREFIX_MINUS:
        expr = parse_new_expr(parser, EXPR_NEGATE, span);
        expr->as.inner = parse_prefixed(parser);
        return expr;
    case TOKEN_OPEN_QUOTE:
        return parse_quotation(parser);
    case TOKEN_TICK:
        return parse_name_quotation(parser);
    case TOKEN_SPLICE:
    case TOKEN_QUASI_QUOTE:
        return parse_splice(parser);
    case TOKEN_IMPLICIT_PARAMETER:
        parser_advance(parser);
        return parse_new_unsupported(parser, span, "an implicit parameter");
    case TOKEN_LABEL:
        parser_advance(parser);
        return parse_new_unsupported(parser, span, "an overloaded label");
    default:
        parser_fail_expecting(parser, "an expression or a pattern");
    }
}

Expr *parse_selection(Parser *parser, Expr *record) {
    if (parser_peek(parser) != TOKEN_VARIABLE || parser_token(parser)->qualifier) {
        parser_fail_expecting(parser, "the name of a field");
    }
    Expr *expr = parse_new_expr(parser, EXPR_SELECTION, record->span);
    expr->as.selection.record = record;
    expr->as.selection.selector = parse_new_name(parser, EXPR_VAR, parser_take_ref(parser));
    parser->depth++;
    return expr;
}

Expr *parse_atomic_expr(Parser *parser) {
    Expr *expr = parse_primary(parser);
    for (uint32_t length = 1;; length++) {
        if (parser_peek(parser) == TOKEN_OPEN_BRACE) {
            expr = parse_record_braces(parser, expr);
            parser->depth++;
        } else if (parser_accept(parser, TOKEN_FIELD_DOT)) {
            expr = parse_selection(parser, expr);
        } else {
            return expr;
        }
        parser_check_length(parser, length);
    }
}

static Expr *parse_argument(Parser *parser) {
    if (!parse_at_control(parser)) {
        return parse_at_atomic_expr(parser) ? parse_atomic_expr(parser) : NULL;
    }
    if (!parser_has(parser, EXTENSION_BLOCK_ARGUMENTS)) {
        parser_object_expecting(parser, "`$`, parentheses or the BlockArguments extension for this argument");
    }
    return parse_control(parser);
}

/* Raises `*longest` to the number of arguments. */
static Expr *parse_application(Parser *parser, uint32_t *longest) {
    while (parser_peek(parser) == TOKEN_PRAGMA && name_is(parser_token(parser)->name, "SCC")) {
        parser_advance(parser);
    }
    const bool is_control = parse_at_control(parser);
    Expr *expr = is_control ? parse_control(parser) : parse_atomic_expr(parser);
    if (is_control && !parser_has(parser, EXTENSION_BLOCK_ARGUMENTS)) {
        /* What follows is most likely misindented, and the enclosing block says so. */
        if (!parser->context->grammar_only || !(parse_at_atomic_expr(parser) || parse_at_control(parser))) {
            return expr;
        }
        parser_object_expecting(parser, "the end of the block, or the BlockArguments extension");
    }
    for (uint32_t length = 1;; length++) {
        Expr *function = expr;
        if (parser_accept(parser, TOKEN_PREFIX_AT)) {
            expr = parse_new_expr(parser, EXPR_TYPE_APP, function->span);
            expr->as.type_app.function = function;
            expr->as.type_app.type = parse_atomic_type(parser);
        } else {
            Expr *argument = parse_argument(parser);
            if (!argument) {
                return expr;
            }
            expr = parse_new_expr(parser, EXPR_APP, function->span);
            expr->as.app.function = function;
            expr->as.app.argument = argument;
        }
        parser_check_length(parser, length);
        *longest = length > *longest ? length : *longest;
    }
}

Expr *parse_operator(Parser *parser) {
    bool is_constructor = false;
    const Ref ref = parser_expect_operator(parser, &is_constructor);
    return parse_new_name(parser, is_constructor ? EXPR_CON : EXPR_VAR, ref);
}

static Operand parse_operand(Parser *parser, Expr *op, uint32_t *longest) {
    Operand operand = {.op = op};
    if (!parser_has(parser, EXTENSION_LEXICAL_NEGATION) && parser_accept(parser, TOKEN_MINUS)) {
        operand.negated = true;
        operand.minus = parser->previous.span;
    }
    operand.operand = parse_application(parser, longest);
    return operand;
}

static Expr *parse_operands(Parser *parser, bool may_be_section) {
    const Nest nest = parser_enter(parser);
    uint32_t longest = 0;
    const Operand first = parse_operand(parser, NULL, &longest);
    if (!first.negated && !parser_at_operator(parser)) {
        parser_leave(parser, nest, longest);
        return first.operand;
    }
    Expr *chain = parse_new_expr(parser, EXPR_OPERATORS, nest.span);
    vec_push(parser->arena, &chain->as.operators, first);
    Expr *result = chain;
    while (parser_at_operator(parser)) {
        Expr *op = parse_operator(parser);
        if (may_be_section && parser_peek(parser) == TOKEN_CLOSE_PAREN) {
            result = parse_new_expr(parser, EXPR_LEFT_SECTION, nest.span);
            result->as.section.op = op;
            result->as.section.operand =
                chain->as.operators.count == 1 && !first.negated ? first.operand : chain;
            break;
        }
        vec_push(parser->arena, &chain->as.operators, parse_operand(parser, op, &longest));
        parser_check_length(parser, chain->as.operators.count - 1);
    }
    parser_leave(parser, nest, longest + chain->as.operators.count);
    return result;
}

Expr *parse_operator_expr(Parser *parser) {
    return parse_operands(parser, false);
}

static Expr *parse_optional_signature(Parser *parser, Expr *expr) {
    if (!parser_accept(parser, TOKEN_COLONS)) {
        return expr;
    }
    Expr *typed = parse_new_expr(parser, EXPR_TYPED, expr->span);
    typed->as.typed.expr = expr;
    typed->as.typed.type = parse_type(parser);
    return typed;
}

Expr *parse_expr(Parser *parser) {
    return parse_optional_signature(parser, parse_operands(parser, false));
}

Expr *parse_item_expr(Parser *parser, bool may_be_section) {
    Expr *expr = parse_optional_signature(parser, parse_operands(parser, may_be_section));
    if (!parser_accept(parser, TOKEN_ARROW)) {
        return expr;
    }
    const Nest nest = parser_enter(parser);
    Pat *inner = parse_pattern_from(parser, parse_item_expr(parser, false));
    parser_leave(parser, nest, 1);
    Pat *pat = NEW(parser->arena, Pat, .kind = PAT_VIEW, .span = expr->span, .as.view = {expr, inner});
    if (!parser_has(parser, EXTENSION_REQUIRED_TYPE_ARGUMENTS)) {
        return parse_pattern_only(parser, pat, "a view pattern");
    }
    Expr *either = parse_pattern_only(parser, pat, NULL);
    either->as.unsupported = "a required type argument";
    return either;
}
