/* signature.h: the two forms of a function.
 *
 *     closed:  f {a} `{C a} : A -> B -> R := fun x y => body     as a `Definition` or `let` has it
 *     open:    f {a} `{C a} (x : A) (y : B) : R := body          as a member of a `fix` has it
 *
 * The type and class binders are its generics. Results share subterms with the argument. */
#pragma once

#include "translate/recursion/transform.h"

/* The closed form of what lowering made: a method's own generics join the others. */
Function function_gather(Arena *arena, const Function *function);
/* The type of a closed function: the stated one, else the inferred one, else NULL. */
Term *function_type(Arena *arena, const Function *closed);
/* Takes the arguments of the outer `fun`. With `expand`, or if there are none, takes all that the type has.
 */
Function function_open(Arena *arena, NameTable *names, const Function *closed, bool expand);

/* The type variables that references to it have arguments for. */
TypeVars function_variables(Arena *arena, const Function *function);
/* The Haskell type of an open function after `count` of its arguments, or NULL. */
Type *function_type_after(World *world, const Function *open, uint32_t count);
/* The explicit binder that `decrease` is about, by Var, spelling or number; -1 if there is none. */
int32_t function_decreasing(const Function *open);
