/* parser.h: the state and the tools that the parts of the grammar share.
 *
 * The parser descends recursively, looks a few tokens ahead and never goes back. The first error unwinds
 * to the entry point with longjmp, which is safe because all memory is the arena's. */
#pragma once

#include "support/map.h"
#include "translate/haskell/layout.h"
#include "translate/haskell/lexer.h"

#include <setjmp.h>

enum { PARSER_WINDOW = 4 };

/* A pattern that was met where an expression or a pattern could stand: see parse_pattern.h. */
typedef struct {
    Pat *pat;
    const char *what;
    bool claimed;
} PatternOnly;

struct Parser {
    const ParseContext *context;
    Arena *arena;
    Lexer lexer;
    Token window[PARSER_WINDOW]; /* A ring. */
    uint32_t position;
    Span fixed_span; /* If it is a place, every token gets it. */
    Token previous;
    Layout layout;
    jmp_buf on_error;

    uint32_t nesting;
    uint32_t depth; /* The greatest LIMIT_TREE_DEPTH measure of what has ended since parser_enter. */
    uint32_t copied_types;
    bool named_wildcards; /* In the signature being read, `_a` is `_`. */

    Expr *spare; /* Nodes that became patterns, linked through `as.inner`, for reuse. */
    MAP(PatternOnly *) pattern_of;
    VEC(PatternOnly *) patterns_met;
    /* Something in the current top-level equation binds names that the tree cannot show. */
    const char *hidden_binder;
    Span hidden_binder_span;
};

void parser_start(Parser *parser, const ParseContext *context, const Code *code, uint32_t indent,
                  Span fixed_span);

/* The token `distance` ahead, whatever the layout. It is valid until the parser moves. */
static inline const Token *parser_ahead(const Parser *parser, uint32_t distance) {
    return &parser->window[(parser->position + distance) % PARSER_WINDOW];
}

static inline const Token *parser_token(const Parser *parser) {
    return parser_ahead(parser, 0);
}

static inline TokenKind parser_peek_ahead(const Parser *parser, uint32_t distance) {
    const Token *token = parser_ahead(parser, distance);
    return layout_is_offside(parser->layout, token) ? TOKEN_OFFSIDE : token->kind;
}

/* The kind of the next token as layout sees it. */
static inline TokenKind parser_peek(const Parser *parser) {
    return parser_peek_ahead(parser, 0);
}

static inline Span parser_span(const Parser *parser) {
    return parser_token(parser)->span;
}

bool parser_has(const Parser *parser, Extension extension);
Name parser_name(const Parser *parser, const char *text);

/* Returns the token that it passed, which is valid until the parser moves again. */
const Token *parser_advance(Parser *parser);
bool parser_accept(Parser *parser, TokenKind kind);
/* `expected` completes "expected ...". */
void parser_expect(Parser *parser, TokenKind kind, const char *expected);
/* For an unqualified variable or operator that is special here. */
bool parser_at_word(const Parser *parser, const char *word);
bool parser_accept_word(Parser *parser, const char *word);

_Noreturn void parser_fail(Parser *parser, Span span, const char *format, ...)
    __attribute__((format(printf, 3, 4)));
_Noreturn void parser_fail_expecting(Parser *parser, const char *expected);

/* The same, for a fault that ParseContext.grammar_only makes a warning. */
void parser_object_expecting(Parser *parser, const char *expected);

/* Brackets whatever can nest or repeat, to apply the limits. `length` is how many items it had in a row. */
typedef struct {
    Span span;
    uint32_t outer_depth;
} Nest;
Nest parser_enter(Parser *parser);
void parser_leave(Parser *parser, Nest nest, uint32_t length);
/* Refuses a sequence as soon as it is too long. */
void parser_check_length(Parser *parser, uint32_t length);
/* The same with a limit of its own. `items` completes "more ...". */
void parser_check_width(Parser *parser, Span span, uint32_t width, uint32_t limit, const char *items);

/* Notes that `feature` binds names. The top-level equation around it becomes unsupported as a whole, since
 * later passes would take those names for unbound, or for others. */
void parser_hide_binders(Parser *parser, Span span, const char *feature);

/* Names */

bool token_is_symbol(TokenKind kind);
/* Passes the next token, which has a name. */
Ref parser_take_ref(Parser *parser);
/* `x` or `(+)` if `kind` is TOKEN_VARIABLE; `C` or `(:+)` if it is TOKEN_CONSTRUCTOR. */
Ref parser_expect_name(Parser *parser, TokenKind kind, const char *expected);
bool parser_at_operator(const Parser *parser);
/* A symbol, or a name in backquotes. */
Ref parser_expect_operator(Parser *parser, bool *is_constructor);
void parser_require_unqualified(Parser *parser, Ref ref);
Name parser_tuple_name(Parser *parser, uint32_t size);
