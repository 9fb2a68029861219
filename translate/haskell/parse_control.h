/* parse_control.h: the expressions that start with a keyword or a backslash, and their statements. */
#pragma once

#include "translate/haskell/parser.h"

bool parse_at_control(const Parser *parser);
Expr *parse_control(Parser *parser);

Stmt *parse_statement(Parser *parser);
/* Fills in the bodies and the `where` of a clause. `separator` is TOKEN_EQUALS or TOKEN_ARROW. */
void parse_right_side(Parser *parser, Clause *clause, TokenKind separator);
