/* parse_expr.h: expressions, and the patterns that are first read as expressions. */
#pragma once

#include "translate/haskell/parser.h"

/* Operators, and perhaps `:: type`. */
Expr *parse_expr(Parser *parser);
Expr *parse_operator_expr(Parser *parser);
/* An item between brackets: also a view pattern. If `may_be_section`, a `)` may follow an operator. */
Expr *parse_item_expr(Parser *parser, bool may_be_section);
bool parse_at_atomic_expr(const Parser *parser);
Expr *parse_atomic_expr(Parser *parser);
/* Starts after the dot of `record.field`. */
Expr *parse_selection(Parser *parser, Expr *record);
/* An EXPR_VAR or EXPR_CON. */
Expr *parse_operator(Parser *parser);
/* `$x`, `$(e)` or a quasi-quotation, as an EXPR_UNSUPPORTED. */
Expr *parse_splice(Parser *parser);

Expr *parse_new_expr(Parser *parser, ExprKind kind, Span span);
Expr *parse_new_name(Parser *parser, ExprKind kind, Ref ref);
Expr *parse_new_unsupported(Parser *parser, Span span, const char *feature);
/* `variable -> body` */
Clause parse_new_clause(Parser *parser, Ref variable, Expr *body);
