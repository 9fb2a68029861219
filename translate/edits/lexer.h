/* lexer.h: the tokens of an edit file, one at a time. A Lexer is a plain value: copy it to look ahead. */
#pragma once

#include "support/diag.h"

typedef enum {
    LEXEME_END,
    LEXEME_NEWLINE,
    LEXEME_LITERAL, /* #5 */
    LEXEME_TICK,
    LEXEME_STRING,
    LEXEME_NUMBER,
    LEXEME_BRACKET,
    LEXEME_WORD, /* This and the next may be qualified. `M.[]` and `M.(,)` are words. */
    LEXEME_OPERATOR,
    LEXEME_UNCLOSED_STRING,
    LEXEME_STRAY,
} LexemeKind;

typedef struct {
    LexemeKind kind;
    Bytes text;
    size_t qualifier_size; /* With its last dot. */
    Span span;
} Lexeme;

typedef struct {
    const char *at; /* In a source as encoding_decode leaves it, so a NUL ends it. */
    Span span;
    bool multiline; /* Newlines are white space. */
} EditLexer;

Lexeme edit_lexer_next(EditLexer *lexer);
/* Reads the last lexeme again, as a name whose qualifier may be in lower case, such as `app.Main.f`. */
void edit_lexer_widen(EditLexer *lexer, Lexeme *lexeme);
/* Moves on to `to`, without reading tokens. */
void edit_lexer_skip_to(EditLexer *lexer, const char *to);
/* True if the character at `at` could continue a word. */
bool edit_lexer_is_in_word(const char *at);

/* False for a string or a qualified name. */
bool lexeme_is(const Lexeme *lexeme, const char *text);
