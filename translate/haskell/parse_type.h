/* parse_type.h: types, kinds and contexts. */
#pragma once

#include "translate/haskell/parser.h"

TypeExpr *parse_type(Parser *parser);
/* A type, and perhaps `:: kind`. */
TypeExpr *parse_kinded_type(Parser *parser);
TypeExpr *parse_optional_kind(Parser *parser, TypeExpr *type);
/* Applications and operators, but no arrows. */
TypeExpr *parse_operator_type(Parser *parser);
TypeExpr *parse_atomic_type(Parser *parser);

/* `forall a b.`, if that is next. */
bool parse_optional_forall(Parser *parser, TypeBinders *binders);
/* Passes `->`, with any multiplicity before it. */
bool parse_optional_arrow(Parser *parser);
/* Appends the constraints that `type`, found before `=>`, stands for. */
void parse_add_context(Parser *parser, TypeExpr *type, TypeExprs *context);
/* The function of an application, with its arguments in order; or else `type` itself. */
TypeExpr *parse_split_type(Parser *parser, TypeExpr *type, TypeExprs *arguments);
/* Reads `T a (b :: k)` or `a :+ b` as the left side of a declaration. */
DeclHead parse_head_from_type(Parser *parser, TypeExpr *type);
TypeExpr *parse_copy_type(Parser *parser, const TypeExpr *type);
TypeExprs parse_copy_types(Parser *parser, TypeExprs types);
TypeBinders parse_copy_binders(Parser *parser, TypeBinders binders);
