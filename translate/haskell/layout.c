#include "translate/haskell/layout.h"

#include "translate/haskell/parser.h"

/* Uses up the semicolon that the next token's line implies. */
static void claim_line(Parser *parser) {
    parser->window[parser->position % PARSER_WINDOW].starts_line = false;
}

static bool at_implied_semicolon(const Parser *parser) {
    return parser_peek(parser) == TOKEN_OFFSIDE && parser_token(parser)->indent == parser->layout.indent;
}

bool layout_at_semicolon(const Parser *parser) {
    return at_implied_semicolon(parser) || parser_peek(parser) == TOKEN_SEMICOLON;
}

static bool can_start_item(TokenKind kind, BlockKind block) {
    switch (kind) {
    case TOKEN_DERIVING:
        return block == BLOCK_TOP_LEVEL;
    case TOKEN_BAR:
        return block == BLOCK_CASES;
    case TOKEN_OFFSIDE:
    case TOKEN_END:
    case TOKEN_VARIABLE_SYMBOL:
    case TOKEN_CONSTRUCTOR_SYMBOL:
    case TOKEN_BACKQUOTE:
    case TOKEN_THEN:
    case TOKEN_ELSE:
    case TOKEN_IN:
    case TOKEN_OF:
    case TOKEN_WHERE:
    case TOKEN_BY_OR_USING:
    case TOKEN_DOTS:
    case TOKEN_COLONS:
    case TOKEN_EQUALS:
    case TOKEN_LEFT_ARROW:
    case TOKEN_ARROW:
    case TOKEN_COMMA:
    case TOKEN_CLOSE_PAREN:
    case TOKEN_CLOSE_BRACKET:
    case TOKEN_CLOSE_BRACE:
    case TOKEN_CLOSE_UNBOXED:
    case TOKEN_CLOSE_BANANA:
        return false;
    default:
        return true;
    }
}

Layout layout_open_brace(Parser *parser) {
    const Layout outer = parser->layout;
    parser_advance(parser);
    parser->layout = (Layout){0};
    return outer;
}

void layout_close_brace(Parser *parser, Layout outer, const char *expected) {
    parser_expect(parser, TOKEN_CLOSE_BRACE, expected);
    parser->layout = outer;
}

LayoutBlock layout_open(Parser *parser, BlockKind kind) {
    const Token *first = parser_token(parser);
    LayoutBlock block = {.kind = kind, .outer = parser->layout, .braced = first->kind == TOKEN_OPEN_BRACE};
    if (block.braced) {
        layout_open_brace(parser);
    } else if (first->kind == TOKEN_END || first->indent + (kind == BLOCK_STATEMENTS) <= block.outer.indent) {
        block.empty = true;
    } else {
        parser->layout = (Layout){first->indent, true};
        claim_line(parser);
    }
    return block;
}

bool layout_next(Parser *parser, LayoutBlock *block) {
    if (block->empty) {
        return false;
    }
    bool separated = block->count == 0;
    for (; layout_at_semicolon(parser); separated = true) {
        if (!parser_accept(parser, TOKEN_SEMICOLON)) {
            claim_line(parser);
        }
    }
    if (separated && can_start_item(parser_peek(parser), block->kind)) {
        block->count++;
        return true;
    }
    if (block->braced) {
        layout_close_brace(parser, block->outer, "`;` or `}`");
    }
    parser->layout = block->outer;
    return false;
}

void layout_skip_semicolon_before(Parser *parser, TokenKind kind) {
    if (at_implied_semicolon(parser) && parser_token(parser)->kind == kind) {
        claim_line(parser);
    } else if (parser_peek(parser) == TOKEN_SEMICOLON && parser_peek_ahead(parser, 1) == kind) {
        parser_advance(parser);
    }
}
