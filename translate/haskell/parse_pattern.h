/* parse_pattern.h: patterns.
 *
 * Only a later `=` or `<-` tells a pattern from an expression, so a pattern is read as an expression and
 * then converted. That keeps parsing linear. Forms such as `x@p`, which no expression has, stand in that
 * tree as placeholders, and one that no conversion has claimed by the end of its declaration is an error. */
#pragma once

#include "translate/haskell/parser.h"

/* It uses `expr` up. */
Pat *parse_pattern_from(Parser *parser, Expr *expr);
/* For a whole parameter, alternative or generator, where the Strict extension changes what `~` means. */
Pat *parse_match(const Parser *parser, Pat *pat);
/* Operands `from` to `to`, exclusive, of an EXPR_OPERATORS. */
Pat *parse_pattern_from_operands(Parser *parser, const Expr *chain, uint32_t from, uint32_t to);
/* Reads a pattern that is not part of an equation. */
Pat *parse_whole_pattern(Parser *parser);
/* The parameter `@t`, which does not count among the patterns. */
void parse_type_abstraction(Parser *parser, const TypeExpr *type);
/* `(p; q)` binds nothing, so it is `((\case p -> [()]; q -> [()]; _ -> []) -> [_])`. */
Pat *parse_new_or_pattern(Parser *parser, Pats choices);

/* The placeholder for `pat`. `what` names it in the error; if it is NULL, as an expression it is a hole. */
Expr *parse_pattern_only(Parser *parser, Pat *pat, const char *what);
void parse_claim_patterns_since(Parser *parser, uint32_t first);
void parse_check_patterns_claimed(Parser *parser);
