/* token.h: the words of Haskell. */
#pragma once

#include "translate/haskell/ast.h"

typedef enum {
    TOKEN_END,
    TOKEN_ERROR,   /* The lexer says what is wrong. No tokens follow. */
    TOKEN_OFFSIDE, /* Made by the parser: layout ends the current item before the real token. */

    /* These have a `name`, and perhaps a `qualifier`. Words that are special only in some places, such as
     * `forall`, `as` and `family`, are variables. */
    TOKEN_VARIABLE,
    TOKEN_CONSTRUCTOR,
    TOKEN_VARIABLE_SYMBOL,
    TOKEN_CONSTRUCTOR_SYMBOL,
    TOKEN_MINUS,

    TOKEN_LITERAL,
    TOKEN_PRAGMA, /* A whole pragma that takes part in layout. Its `name` is in capitals. */
    TOKEN_IMPLICIT_PARAMETER,
    TOKEN_LABEL,
    TOKEN_QUASI_QUOTE,

    TOKEN_CASE,
    TOKEN_CLASS,
    TOKEN_DATA,
    TOKEN_DEFAULT,
    TOKEN_DERIVING,
    TOKEN_DO, /* This and the next may have a `qualifier`. */
    TOKEN_MDO,
    TOKEN_ELSE,
    TOKEN_IF,
    TOKEN_IMPORT,
    TOKEN_IN,
    TOKEN_INFIX,
    TOKEN_INFIXL,
    TOKEN_INFIXR,
    TOKEN_INSTANCE,
    TOKEN_LET,
    TOKEN_MODULE,
    TOKEN_NEWTYPE,
    TOKEN_OF,
    TOKEN_THEN,
    TOKEN_TYPE,
    TOKEN_WHERE,
    TOKEN_UNDERSCORE,
    TOKEN_PROC,
    TOKEN_REC,
    TOKEN_STATIC,
    TOKEN_BY_OR_USING,

    TOKEN_DOTS,
    TOKEN_COLONS,
    TOKEN_EQUALS,
    TOKEN_BACKSLASH,
    TOKEN_BAR,
    TOKEN_LEFT_ARROW,
    TOKEN_ARROW,
    TOKEN_DOUBLE_ARROW,

    /* Operators that the space around them makes special. */
    TOKEN_AS,
    TOKEN_PREFIX_AT,
    TOKEN_PREFIX_BANG,
    TOKEN_PREFIX_TILDE,
    TOKEN_PREFIX_MINUS,
    TOKEN_PREFIX_PERCENT,
    TOKEN_PREFIX_DOT,
    TOKEN_FIELD_DOT,
    TOKEN_SPLICE,

    TOKEN_OPEN_PAREN,
    TOKEN_CLOSE_PAREN,
    TOKEN_OPEN_BRACKET,
    TOKEN_CLOSE_BRACKET,
    TOKEN_OPEN_BRACE,
    TOKEN_CLOSE_BRACE,
    TOKEN_OPEN_UNBOXED,
    TOKEN_CLOSE_UNBOXED,
    TOKEN_OPEN_QUOTE,
    TOKEN_CLOSE_QUOTE,
    TOKEN_OPEN_BANANA,
    TOKEN_CLOSE_BANANA,
    TOKEN_COMMA,
    TOKEN_SEMICOLON,
    TOKEN_BACKQUOTE,
    TOKEN_TICK,
} TokenKind;

typedef struct {
    TokenKind kind;
    bool starts_line;
    uint32_t indent; /* The column for layout, with tabs expanded. 0 at the end of the file. */
    Span span;
    const char *start, *end;
    Name qualifier, name;
    const Literal *literal;
} Token;
