/* circular.h: instances whose context implies their own head, as in
 * `instance Applicative (P s) => Functor (P s)`.
 *
 * GHC ties the dictionaries in a knot. In Coq a dictionary needs those of its superclasses even to be stated.
 */
#pragma once

#include "translate/types/checker.h"

/* Replaces each such constraint by the context of the instance that provides it, if there is one. What is
 * left is the usual cycle of methods, which the recursion pass unties. */
void circular_simplify(World *world, Entity *instance);
/* Whether the current unit checks the superclasses of an instance, and `needed` implies that very instance.
 */
bool circular_needs_own_instance(Checker *checker, Type *needed);
