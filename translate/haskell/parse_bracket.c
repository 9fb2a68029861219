#include "translate/haskell/parse_bracket.h"

#include "translate/haskell/limits.h"
#include "translate/haskell/parse_control.h"
#include "translate/haskell/parse_expr.h"
#include "translate/haskell/parse_pattern.h"
#include "translate/haskell/parse_type.h"

static void add_item(Parser *parser, Exprs *items, Expr *item) {
    vec_push(parser->arena, items, item);
    parser_check_length(parser, items->count);
}

/* Starts at the first comma. Missing items make it a section. */
static Expr *parse_tuple(Parser *parser, Span span, Expr *first, TokenKind closer) {
    Expr *tuple = parse_new_expr(parser, EXPR_TUPLE, span);
    bool any = first != NULL;
    add_item(parser, &tuple->as.items, first);
    while (parser_accept(parser, TOKEN_COMMA)) {
        const bool missing = parser_peek(parser) == TOKEN_COMMA || parser_peek(parser) == closer;
        add_item(parser, &tuple->as.items, missing ? NULL : parse_item_expr(parser, false));
        any |= !missing;
        parser_check_width(parser, span, tuple->as.items.count, LIMIT_TUPLE_ITEMS, "items in a tuple");
    }
    const uint32_t size = tuple->as.items.count;
    parser->depth += size;
    return any ? tuple
               : parse_new_name(parser, EXPR_CON,
                                (Ref){.name = parser_tuple_name(parser, size), .span = span});
}

static Expr *parse_unboxed_sum(Parser *parser, Span span, Expr *item, uint32_t patterns_before) {
    while (parser_accept(parser, TOKEN_BAR)) {
        if (!item && parser_peek(parser) != TOKEN_BAR) {
            item = parse_item_expr(parser, false);
        }
    }
    /* It may be an expression or a pattern, and either way its parts are dropped. */
    parse_claim_patterns_since(parser, patterns_before);
    return parse_new_unsupported(parser, span, "an unboxed sum");
}

static Expr *parse_or_pattern(Parser *parser, Expr *first) {
    Pats choices = VEC_OF(parser->arena, Pats, parse_pattern_from(parser, first));
    while (parser_accept(parser, TOKEN_SEMICOLON)) {
        vec_push(parser->arena, &choices, parse_pattern_from(parser, parse_item_expr(parser, false)));
        parser_check_length(parser, choices.count);
    }
    return parse_pattern_only(parser, parse_new_or_pattern(parser, choices), "an or-pattern");
}

/* `(.a.b)` is `\r -> r.a.b`. */
static Expr *parse_projection(Parser *parser, Span span) {
    const Ref record = {.name = parser_name(parser, "r"), .span = span};
    Expr *body = parse_new_name(parser, EXPR_VAR, record);
    uint32_t length = 0;
    do {
        body = parse_selection(parser, body);
        parser_check_length(parser, ++length);
    } while (parser_accept(parser, TOKEN_FIELD_DOT));
    Expr *lambda = parse_new_expr(parser, EXPR_LAMBDA, span);
    vec_push(parser->arena, &lambda->as.clauses, parse_new_clause(parser, record, body));
    return lambda;
}

/* `+`, `+ 1` or `` `f` 1 ``, before a `)`. NULL if something else is next. */
static Expr *parse_operator_first(Parser *parser, Span span) {
    if (token_is_symbol(parser_peek(parser)) && parser_peek_ahead(parser, 1) == TOKEN_CLOSE_PAREN) {
        return parse_operator(parser);
    }
    if (!parser_at_operator(parser) ||
        (parser_peek(parser) == TOKEN_MINUS && !parser_has(parser, EXTENSION_LEXICAL_NEGATION))) {
        return NULL;
    }
    Expr *section = parse_new_expr(parser, EXPR_RIGHT_SECTION, span);
    section->as.section.op = parse_operator(parser);
    section->as.section.operand = parse_operator_expr(parser);
    return section;
}

static Expr *parse_inside_parentheses(Parser *parser, Span span, TokenKind closer) {
    const bool boxed = closer == TOKEN_CLOSE_PAREN;
    const TokenKind next = parser_peek(parser);
    if (next == closer) {
        return parse_new_expr(parser, EXPR_TUPLE, span);
    }
    if (parser_accept(parser, TOKEN_PREFIX_DOT)) {
        return parse_projection(parser, span);
    }
    if (parser_accept(parser, TOKEN_TYPE)) {
        parse_type(parser);
        return parse_new_unsupported(parser, span, "a required type argument");
    }
    Expr *first = boxed ? parse_operator_first(parser, span) : NULL;
    if (first) {
        return first;
    }
    const uint32_t patterns_before = parser->patterns_met.count;
    first = next == TOKEN_COMMA || (!boxed && next == TOKEN_BAR) ? NULL : parse_item_expr(parser, boxed);
    if (parser_peek(parser) == TOKEN_COMMA) {
        return parse_tuple(parser, span, first, closer);
    }
    if (!first || (!boxed && parser_peek(parser) == TOKEN_BAR)) {
        return parse_unboxed_sum(parser, span, first, patterns_before);
    }
    if (parser_peek(parser) == TOKEN_SEMICOLON && parser_has(parser, EXTENSION_OR_PATTERNS)) {
        return parse_or_pattern(parser, first);
    }
    /* A section owns the parentheses that it was written in, and no others. */
    if (first->kind == EXPR_LEFT_SECTION && parser->previous.kind != TOKEN_CLOSE_PAREN) {
        first->span = span;
        return first;
    }
    Expr *parens = parse_new_expr(parser, EXPR_PARENS, span);
    parens->as.inner = first;
    return parens;
}

static void expect_closer(Parser *parser, TokenKind closer, const char *spelling, Span opened) {
    if (!parser_accept(parser, closer)) {
        parser_fail_expecting(parser, arena_format(parser->arena, "`%s` to close the bracket at %u:%u",
                                                   spelling, opened.line, opened.column));
    }
}

Expr *parse_parentheses(Parser *parser) {
    const Span span = parser_span(parser);
    const bool boxed = parser_advance(parser)->kind == TOKEN_OPEN_PAREN;
    const TokenKind closer = boxed ? TOKEN_CLOSE_PAREN : TOKEN_CLOSE_UNBOXED;
    Expr *expr = parse_inside_parentheses(parser, span, closer);
    expect_closer(parser, closer, boxed ? ")" : "#)", span);
    return expr;
}

/* `then f`, `then f by e`, `then group by e using f`. */
static void parse_transform(Parser *parser) {
    do {
        parse_expr(parser);
    } while (parser_accept(parser, TOKEN_BY_OR_USING));
}

static Expr *parse_comprehension(Parser *parser, Span span, Expr *head) {
    const char *feature = parser_has(parser, EXTENSION_MONAD_COMPREHENSIONS) ? "a monad comprehension" : NULL;
    Stmts stmts = {0};
    do {
        if (stmts.count > 0 && parser->previous.kind == TOKEN_BAR) {
            feature = "a parallel comprehension";
        }
        if (parser_has(parser, EXTENSION_TRANSFORM_LIST_COMP) && parser_accept(parser, TOKEN_THEN)) {
            feature = "a comprehension with `then`";
            parse_transform(parser);
        } else {
            vec_push(parser->arena, &stmts, parse_statement(parser));
            parser_check_length(parser, stmts.count);
        }
    } while (parser_accept(parser, TOKEN_COMMA) || parser_accept(parser, TOKEN_BAR));
    parser->depth += stmts.count;
    if (feature) {
        return parse_new_unsupported(parser, span, feature);
    }
    Expr *expr = parse_new_expr(parser, EXPR_COMPREHENSION, span);
    expr->as.comprehension.head = head;
    expr->as.comprehension.stmts = stmts;
    return expr;
}

static Expr *parse_inside_square_brackets(Parser *parser, Span span) {
    Exprs items = {0};
    if (parser_peek(parser) != TOKEN_CLOSE_BRACKET) {
        do {
            add_item(parser, &items, parse_item_expr(parser, false));
        } while (parser_accept(parser, TOKEN_COMMA));
    }
    if (items.count == 1 && parser_accept(parser, TOKEN_BAR)) {
        return parse_comprehension(parser, span, items.items[0]);
    }
    if ((items.count == 1 || items.count == 2) && parser_accept(parser, TOKEN_DOTS)) {
        Expr *range = parse_new_expr(parser, EXPR_RANGE, span);
        range->as.range.from = items.items[0];
        range->as.range.then = items.count == 2 ? items.items[1] : NULL;
        range->as.range.to = parser_peek(parser) == TOKEN_CLOSE_BRACKET ? NULL : parse_expr(parser);
        return range;
    }
    parser->depth += items.count;
    Expr *list = parse_new_expr(parser, EXPR_LIST, span);
    list->as.items = items;
    return list;
}

Expr *parse_square_brackets(Parser *parser) {
    const Span span = parser_advance(parser)->span;
    Expr *expr = parse_inside_square_brackets(parser, span);
    expect_closer(parser, TOKEN_CLOSE_BRACKET, "]", span);
    return expr;
}

/* Sets `*dotted` for a path such as `a.b = 1`. */
static FieldExpr parse_field(Parser *parser, bool *dotted) {
    const Ref field = parser_expect_name(parser, TOKEN_VARIABLE, "the name of a field");
    while (parser_accept(parser, TOKEN_FIELD_DOT)) {
        parser_expect(parser, TOKEN_VARIABLE, "the name of a field");
        *dotted = true;
    }
    if (parser_accept(parser, TOKEN_EQUALS)) {
        return (FieldExpr){field, parse_item_expr(parser, false)};
    }
    return (FieldExpr){field,
                       parse_new_name(parser, EXPR_VAR, (Ref){.name = field.name, .span = field.span})};
}

Expr *parse_record_braces(Parser *parser, Expr *record) {
    const bool constructs = record->kind == EXPR_CON;
    const Layout outer = layout_open_brace(parser);
    FieldExprs fields = {0};
    bool wildcard = false;
    bool dotted = !constructs && parser_has(parser, EXTENSION_RECORD_UPDATE);
    if (!constructs || parser_peek(parser) != TOKEN_CLOSE_BRACE) {
        do {
            wildcard = constructs && parser_accept(parser, TOKEN_DOTS);
            if (!wildcard) {
                vec_push(parser->arena, &fields, parse_field(parser, &dotted));
                parser_check_length(parser, fields.count);
            }
        } while (!wildcard && parser_accept(parser, TOKEN_COMMA));
    }
    layout_close_brace(parser, outer, wildcard ? "`}`" : "`,` or `}`");
    if (dotted) {
        return parse_new_unsupported(parser, record->span, "an overloaded record update");
    }
    Expr *expr = parse_new_expr(parser, constructs ? EXPR_RECORD : EXPR_UPDATE, record->span);
    if (constructs) {
        expr->as.record.ref = record->as.name.ref;
        expr->as.record.fields = fields;
        expr->as.record.wildcard = wildcard;
    } else {
        expr->as.update.record = record;
        expr->as.update.fields = fields;
    }
    return expr;
}
