/* lexer.h: cuts code into tokens, on demand (Report, chapter 2, with GHC's extensions). */
#pragma once

#include "translate/haskell/code.h"
#include "translate/haskell/token.h"

typedef struct {
    const ParseContext *context;
    const Code *code;
    const char *at;
    const char *measured; /* The place that the next three describe. */
    uint32_t line, column, indent;
    const char *closing_end; /* Where the last name, literal or closing bracket ended. */
    uint32_t next_guessed;   /* An index into `code->guessed_lines`. */
    const char *problem;     /* What a TOKEN_ERROR means. */
} Lexer;

/* `indent` is the layout column of the first character. */
Lexer lexer_start(const ParseContext *context, const Code *code, uint32_t indent);
void lexer_next(Lexer *lexer, Token *token);
