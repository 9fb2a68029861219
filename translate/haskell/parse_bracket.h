/* parse_bracket.h: the expressions that brackets enclose. Each function starts at the opening one. */
#pragma once

#include "translate/haskell/parser.h"

/* Also tuples, boxed or not, sections, and operators as names. */
Expr *parse_parentheses(Parser *parser);
/* Lists, ranges and comprehensions. */
Expr *parse_square_brackets(Parser *parser);
/* A construction or an update of `record`. */
Expr *parse_record_braces(Parser *parser, Expr *record);
