/* erasure.h: Haskell's types as Coq sees them.
 *
 * Int and Integer are one type there; so are Word, Char and Natural; `Ratio a` is `Q` whatever `a` is; and
 * (a, b, c) is ((a, b), c). Two types that differ only in these ways are twins. */
#pragma once

#include "translate/entities/world.h"

/* Expands the outermost form, and makes a wide tuple a pair. */
Type *erasure_nest_tuple(World *world, Arena *arena, Type *type);
/* Twins have equal erasures. */
Type *erasure_of(World *world, Arena *arena, Type *type);
bool erasure_equal(World *world, Arena *arena, Type *left, Type *right);
/* The free variables that Coq can still see wherever they occur. */
TypeVars erasure_kept_vars(World *world, Arena *arena, Type *type);
/* The type constructors that may head a twin of a type that `head` heads. It may itself be among them. */
Entities erasure_twin_heads(World *world, Arena *arena, Entity *head);

/* Whether Coq's search is to know the instance. It would take the base library's `Integral a => Num (Ratio
 * a)` for Rational too, and at any `a`. So such a one is no hint, and is always written out. */
bool erasure_allows_hint(World *world, Arena *arena, const Entity *instance);
