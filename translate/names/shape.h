/* shape.h: a type as a resolved annotation that holds in any scope: its variables become `_`. */
#pragma once

#include "translate/entities/entity.h"

/* One for each of the first `arity` arguments and then one for the result, or none if there are too few. */
TypeExprs shapes_of_signature(Arena *arena, const TypeExpr *signature, uint32_t arity, Span at);
TypeExprs shapes_of_type(Arena *arena, Type *type, uint32_t arity, Span at);
