/* shape.h: the outline of a type, whatever its variables are. */
#pragma once

#include "translate/entities/entity.h"

/* The constructor or class at the head of a type, resolved or not, or NULL. */
Ref *type_expr_head(TypeExpr *type);

/* Resolved annotations that hold in any scope, since they have `_` for variables: one for each of the first
 * `arity` arguments and then one for the result, or none if there are too few. */
TypeExprs shapes_of_signature(Arena *arena, const TypeExpr *signature, uint32_t arity, Span at);
TypeExprs shapes_of_type(Arena *arena, Type *type, uint32_t arity, Span at);
