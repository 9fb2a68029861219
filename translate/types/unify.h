/* unify.h: makes two types equal, or notes in the current unit why they cannot be. */
#pragma once

#include "translate/types/checker.h"

/* Under a GADT match, a part that cannot be decided yet becomes a wanted equality. */
void unify(Checker *checker, Span span, Type *expected, Type *found);
/* The same, for a reason that Coq cannot see. */
void unify_guessing(Checker *checker, Span span, Type *expected, Type *found);

/* The arguments that make `expected` the data type applied to them. */
Types unify_with_data(Checker *checker, Span span, Type *expected, Entity *data);

typedef enum { FUNCTION_IS_EXPECTED, FUNCTION_IS_FOUND } FunctionSide;
typedef struct {
    Type *from, *to;
} Arrow;

/* Makes `type` a function type. `side` only words the message. */
Arrow unify_with_function(Checker *checker, Span span, Type *type, FunctionSide side);
