/* quantified.h: constraints such as `forall a. Eq a => Eq (f a)`. As a given, one is a local instance. */
#pragma once

#include "translate/entities/world.h"

/* What the constraint concludes: itself, unless it is quantified. */
Type *quantified_conclusion(Type *constraint);
/* Whether it is quantified, and such that using it as an instance is sure to end: it concludes a class at all
 * its variables, about a type that is none of them, and asks only for classes at its variables. */
bool quantified_is_supported(Arena *arena, Type *constraint);

typedef struct {
    Type *given;          /* Or NULL. */
    Types type_arguments; /* One for each of its variables. */
} QuantifiedMatch;

/* Makes `given` the best match if it is supported, concludes `wanted`, and asks for less than the best so
 * far. */
bool quantified_consider(Arena *arena, Type *given, Type *wanted, QuantifiedMatch *best);
