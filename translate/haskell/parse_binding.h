/* parse_binding.h: equations, signatures and fixity declarations. */
#pragma once

#include "translate/haskell/parser.h"

typedef enum {
    VALUES_LOCAL,
    VALUES_METHODS,
    VALUES_TOP_LEVEL,
} ValuesKind;

/* A Block while its items are being read. */
typedef struct {
    ValuesKind kind;
    Block *block;
    bool braced;
    Binding *open;           /* The function that the next item may add an equation to. */
    const char *start, *end; /* Its text so far. */
} Values;

/* Reads one item. False if it is a bare expression, which Template Haskell allows at the top level. */
bool parse_value_item(Parser *parser, Values *values);
/* Call this before any other sort of item, and after the last. */
void parse_end_binding(Parser *parser, Values *values);

/* What follows `let` or `where`. */
Block *parse_local_block(Parser *parser);
/* The equations after a pattern synonym's `where`. */
Binding *parse_builder(Parser *parser, Ref synonym);

/* Reads the rest of `f, g :: T`, where `first` has been read and the names are of `kind`. */
typedef VEC(Signature) Signatures;
Signatures parse_signatures(Parser *parser, Ref first, TokenKind kind);
/* Checks that it has as many patterns as the others. */
void parse_add_clause(Parser *parser, Clauses *clauses, Clause clause);
