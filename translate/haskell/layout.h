/* layout.h: the layout algorithm (Report, section 10.3), run by the parser as it goes.
 *
 * No braces or semicolons are inserted. A token that would have one before it is "offside", which no rule
 * of the grammar accepts, so control returns to the block that it belongs to. The parse-error rule is then
 * simple: an implicit block ends at any token that can neither continue an item nor start one. */
#pragma once

#include "translate/haskell/token.h"

typedef struct Parser Parser;

/* The innermost layout context. It is zero inside explicit braces. */
typedef struct {
    uint32_t indent;
    bool separates; /* A line at `indent` starts a new item. Not so for the guards of a multi-way `if`. */
} Layout;

static inline bool layout_is_offside(Layout layout, const Token *token) {
    return token->starts_line && token->indent < layout.indent + layout.separates;
}

typedef enum {
    BLOCK_PLAIN,
    BLOCK_STATEMENTS, /* May be indented just as far as the block around it. */
    BLOCK_TOP_LEVEL,  /* `deriving` may start an item. */
    BLOCK_CASES,      /* A guard may start an item. */
} BlockKind;

typedef struct {
    BlockKind kind;
    Layout outer;
    bool braced, empty;
    uint32_t count; /* Items begun so far. */
} LayoutBlock;

/* Use as `LayoutBlock block = layout_open(parser, kind); while (layout_next(parser, &block)) { item }`. */
LayoutBlock layout_open(Parser *parser, BlockKind kind);
bool layout_next(Parser *parser, LayoutBlock *block);

/* The braces of records suspend layout too. Pass the result of the first to the second. */
Layout layout_open_brace(Parser *parser);
void layout_close_brace(Parser *parser, Layout outer, const char *expected);

/* Passes a semicolon, written or implied, if `kind` follows it: `then` and `else` allow one. */
void layout_skip_semicolon_before(Parser *parser, TokenKind kind);
/* Whether a semicolon, written or implied, is next. */
bool layout_at_semicolon(const Parser *parser);
