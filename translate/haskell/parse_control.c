#include "translate/haskell/parse_control.h"

#include "translate/haskell/parse_binding.h"
#include "translate/haskell/parse_expr.h"
#include "translate/haskell/parse_pattern.h"
#include "translate/haskell/parse_type.h"

/* Starts after the bindings. */
static Expr *parse_let_body(Parser *parser, Span span, Block *block) {
    parser_expect(parser, TOKEN_IN, "`in`");
    Expr *expr = parse_new_expr(parser, EXPR_LET, span);
    expr->as.let.block = block;
    expr->as.let.body = parse_expr(parser);
    parser->depth += block->bindings.count;
    return expr;
}

static void parse_let_statement(Parser *parser, Stmt *stmt) {
    const Nest nest = parser_enter(parser);
    parser_advance(parser);
    Block *block = parse_local_block(parser);
    if (parser_peek(parser) == TOKEN_IN) {
        stmt->expr = parse_let_body(parser, stmt->span, block);
    } else {
        stmt->kind = STMT_LET;
        stmt->block = block;
    }
    parser_leave(parser, nest, 1);
}

/* statement: let bindings | pattern <- expression | expression */
Stmt *parse_statement(Parser *parser) {
    Stmt *stmt = NEW(parser->arena, Stmt, .kind = STMT_EXPR, .span = parser_span(parser));
    if (parser_peek(parser) == TOKEN_LET) {
        parse_let_statement(parser, stmt);
        return stmt;
    }
    stmt->expr = parse_expr(parser);
    if (parser_accept(parser, TOKEN_LEFT_ARROW)) {
        stmt->kind = STMT_BIND;
        stmt->pat = parse_match(parser, parse_pattern_from(parser, stmt->expr));
        stmt->expr = parse_expr(parser);
    }
    return stmt;
}

static void parse_guarded_bodies(Parser *parser, Clause *clause, TokenKind separator) {
    uint32_t length = 0;
    while (parser_accept(parser, TOKEN_BAR)) {
        Guarded guarded = {0};
        do {
            vec_push(parser->arena, &guarded.guards, parse_statement(parser));
            parser_check_length(parser, ++length);
        } while (parser_accept(parser, TOKEN_COMMA));
        parser_expect(parser, separator,
                      separator == TOKEN_EQUALS ? "`=` after the guard" : "`->` after the guard");
        guarded.body = parse_expr(parser);
        vec_push(parser->arena, &clause->bodies, guarded);
    }
    parser->depth += length;
}

void parse_right_side(Parser *parser, Clause *clause, TokenKind separator) {
    /* This is no level of its own, but the measure of its depth starts afresh. */
    const uint32_t outer_depth = parser->depth;
    parser->depth = 0;
    if (parser_peek(parser) == TOKEN_BAR) {
        parse_guarded_bodies(parser, clause, separator);
    } else {
        parser_expect(parser, separator, separator == TOKEN_EQUALS ? "`=` or a guard" : "`->` or a guard");
        Expr *body = parse_expr(parser);
        clause->bodies.items = NEW(parser->arena, Guarded, .body = body);
        clause->bodies.count = clause->bodies.capacity = 1;
    }
    if (parser_peek(parser) == TOKEN_WHERE) {
        const Nest nest = parser_enter(parser);
        parser_advance(parser);
        clause->where = parse_local_block(parser);
        parser_leave(parser, nest, 0);
        parser->depth += clause->where->bindings.count;
    }
    parser->depth = parser->depth > outer_depth ? parser->depth : outer_depth;
}

static Pats parse_parameters(Parser *parser) {
    Pats pats = {0};
    while (parse_at_atomic_expr(parser) || parser_peek(parser) == TOKEN_PREFIX_AT) {
        if (parser_accept(parser, TOKEN_PREFIX_AT)) {
            parse_type_abstraction(parser, parse_atomic_type(parser));
        } else {
            vec_push(parser->arena, &pats,
                     parse_match(parser, parse_pattern_from(parser, parse_atomic_expr(parser))));
        }
        parser_check_length(parser, pats.count);
    }
    return pats;
}

/* Under OrPatterns, lines that have no right side share the next one's. */
static Pat *parse_alternative_pattern(Parser *parser, LayoutBlock *block) {
    Pat *first = parse_pattern_from(parser, parse_expr(parser));
    if (!parser_has(parser, EXTENSION_OR_PATTERNS) || !layout_at_semicolon(parser)) {
        return parse_match(parser, first);
    }
    Pats choices = VEC_OF(parser->arena, Pats, first);
    while (layout_at_semicolon(parser)) {
        if (!layout_next(parser, block)) {
            parser_fail_expecting(parser, "a pattern");
        }
        vec_push(parser->arena, &choices, parse_pattern_from(parser, parse_expr(parser)));
        parser_check_length(parser, choices.count);
    }
    return parse_new_or_pattern(parser, choices);
}

static Clauses parse_alternatives(Parser *parser, bool several_patterns) {
    Clauses clauses = {0};
    LayoutBlock block = layout_open(parser, several_patterns ? BLOCK_CASES : BLOCK_PLAIN);
    while (layout_next(parser, &block)) {
        Clause clause = {.span = parser_span(parser)};
        clause.pats = several_patterns
                          ? parse_parameters(parser)
                          : VEC_OF(parser->arena, Pats, parse_alternative_pattern(parser, &block));
        parse_right_side(parser, &clause, TOKEN_ARROW);
        parse_add_clause(parser, &clauses, clause);
    }
    parser->depth += clauses.count;
    return clauses;
}

/* `\case {}` has no clause to show that it takes an argument, so it becomes `\x -> case x of {}`. */
static Clause empty_case_clause(Parser *parser, Span span) {
    const Ref argument = {.name = parser_name(parser, "x"), .span = span};
    Expr *body = parse_new_expr(parser, EXPR_CASE, span);
    body->as.match.scrutinee = parse_new_name(parser, EXPR_VAR, argument);
    return parse_new_clause(parser, argument, body);
}

static Expr *parse_lambda(Parser *parser, Span span) {
    Expr *lambda = parse_new_expr(parser, EXPR_LAMBDA, span);
    Clauses *clauses = &lambda->as.clauses;
    if (parser_accept(parser, TOKEN_CASE)) {
        *clauses = parse_alternatives(parser, false);
        if (clauses->count == 0) {
            vec_push(parser->arena, clauses, empty_case_clause(parser, span));
        }
    } else if (parser_has(parser, EXTENSION_LAMBDA_CASE) && parser_peek_ahead(parser, 1) != TOKEN_ARROW &&
               parser_accept_word(parser, "cases")) {
        *clauses = parse_alternatives(parser, true);
        if (clauses->count == 0) {
            parser_fail_expecting(parser, "an alternative after `\\cases`");
        }
    } else {
        Clause clause = {.span = span, .pats = parse_parameters(parser)};
        if (parser->previous.kind == TOKEN_BACKSLASH) {
            parser_fail_expecting(parser, "a pattern");
        }
        parser_expect(parser, TOKEN_ARROW, "`->`");
        vec_push(parser->arena, &clause.bodies, (Guarded){.body = parse_expr(parser)});
        vec_push(parser->arena, clauses, clause);
        parser->depth += clause.pats.count;
    }
    return lambda;
}

static Expr *parse_multi_way_if(Parser *parser, Span span) {
    Clause clause = {.span = span};
    const Layout outer = parser->layout;
    if (parser_peek(parser) == TOKEN_OPEN_BRACE) {
        layout_open_brace(parser);
        if (parser_peek(parser) != TOKEN_BAR) {
            parser_fail_expecting(parser, "a guard");
        }
        parse_guarded_bodies(parser, &clause, TOKEN_ARROW);
        layout_close_brace(parser, outer, "a guard or `}`");
    } else {
        parser->layout = (Layout){.indent = parser_token(parser)->indent};
        parse_guarded_bodies(parser, &clause, TOKEN_ARROW);
        parser->layout = outer;
    }
    Expr *expr = parse_new_expr(parser, EXPR_MULTI_IF, span);
    vec_push(parser->arena, &expr->as.clauses, clause);
    return expr;
}

static Expr *parse_if(Parser *parser, Span span) {
    if (parser_peek(parser) == TOKEN_BAR || parser_peek(parser) == TOKEN_OPEN_BRACE) {
        return parse_multi_way_if(parser, span);
    }
    Expr *expr = parse_new_expr(parser, EXPR_IF, span);
    expr->as.branch.condition = parse_expr(parser);
    layout_skip_semicolon_before(parser, TOKEN_THEN);
    parser_expect(parser, TOKEN_THEN, "`then`");
    expr->as.branch.then = parse_expr(parser);
    layout_skip_semicolon_before(parser, TOKEN_ELSE);
    parser_expect(parser, TOKEN_ELSE, "`else`");
    expr->as.branch.otherwise = parse_expr(parser);
    return expr;
}

static Expr *parse_case(Parser *parser, Span span) {
    Expr *expr = parse_new_expr(parser, EXPR_CASE, span);
    expr->as.match.scrutinee = parse_expr(parser);
    parser_expect(parser, TOKEN_OF, "`of`");
    expr->as.match.clauses = parse_alternatives(parser, false);
    return expr;
}

/* Leaves out `rec` blocks, and sets `*feature` if there is one. */
static Stmts parse_statement_block(Parser *parser, BlockKind kind, const char **feature) {
    Stmts stmts = {0};
    LayoutBlock block = layout_open(parser, kind);
    while (layout_next(parser, &block)) {
        if (parser_accept(parser, TOKEN_REC)) {
            const Nest nest = parser_enter(parser);
            *feature = "a `rec` block";
            parse_statement_block(parser, BLOCK_PLAIN, feature);
            parser_leave(parser, nest, 0);
        } else {
            vec_push(parser->arena, &stmts, parse_statement(parser));
            parser_check_length(parser, stmts.count);
        }
    }
    parser->depth += stmts.count;
    return stmts;
}

static Expr *parse_do(Parser *parser, Span span, const char *feature) {
    const Stmts stmts = parse_statement_block(parser, BLOCK_STATEMENTS, &feature);
    if (feature) {
        return parse_new_unsupported(parser, span, feature);
    }
    if (stmts.count == 0 || vec_last(stmts)->kind != STMT_EXPR) {
        parser_object_expecting(
            parser, arena_format(parser->arena, "an expression to end the `do` block of line %u", span.line));
        return parse_new_unsupported(parser, span, "a `do` block with no result");
    }
    Expr *expr = parse_new_expr(parser, EXPR_DO, span);
    expr->as.stmts = stmts;
    return expr;
}

/* A command has the syntax of an expression, with `-<` and its kin as operators. */
static Expr *parse_proc(Parser *parser, Span span) {
    parse_pattern_from(parser, parse_atomic_expr(parser));
    parser_expect(parser, TOKEN_ARROW, "`->`");
    parse_expr(parser);
    return parse_new_unsupported(parser, span, "an arrow command");
}

bool parse_at_control(const Parser *parser) {
    const TokenKind kind = parser_peek(parser);
    return kind == TOKEN_BACKSLASH || kind == TOKEN_LET || kind == TOKEN_IF || kind == TOKEN_CASE ||
           kind == TOKEN_DO || kind == TOKEN_MDO || kind == TOKEN_PROC || kind == TOKEN_STATIC;
}

Expr *parse_control(Parser *parser) {
    const Token *keyword = parser_advance(parser);
    const Span span = keyword->span;
    switch (keyword->kind) {
    case TOKEN_BACKSLASH:
        return parse_lambda(parser, span);
    case TOKEN_LET:
        return parse_let_body(parser, span, parse_local_block(parser));
    case TOKEN_IF:
        return parse_if(parser, span);
    case TOKEN_CASE:
        return parse_case(parser, span);
    case TOKEN_DO:
        return parse_do(parser, span, keyword->qualifier ? "a qualified `do`" : NULL);
    case TOKEN_MDO:
        return parse_do(parser, span, "an `mdo` block");
    case TOKEN_PROC:
        return parse_proc(parser, span);
    case TOKEN_STATIC:
        parse_atomic_expr(parser);
        return parse_new_unsupported(parser, span, "a static pointer");
    default:
        UNREACHABLE();
    }
}
