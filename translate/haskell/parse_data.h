/* parse_data.h: data types, their constructors and their deriving clauses. */
#pragma once

#include "translate/haskell/parser.h"

/* The left side of a `data` or `newtype` declaration or instance, without its context. */
TypeExpr *parse_data_left_side(Parser *parser);
/* Fills in the constructors, in either syntax, and what is derived. */
void parse_data_body(Parser *parser, DataDecl *data);
/* `stock`, `newtype`, `anyclass` or nothing. */
DeriveStrategy parse_strategy(Parser *parser);
