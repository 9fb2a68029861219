/* boxing.h: polymorphic recursion through a fixpoint combinator, which takes a function of one type.
 *
 * A member with generics becomes a box of type `unit -> forall a, C a -> T`, and its callers get a local
 * function that opens the box. */
#pragma once

#include "translate/program/program.h"

/* False if an edit gave a member its type. */
bool boxing_is_possible(Functions group);
/* A copy of a closed group in which no member has generics. */
Functions boxing_group(Program *program, Functions group);
/* `member` as it is with its generics in scope, given the term for its box. */
Term *boxing_open(Program *program, const Function *member, Term *box);
/* A failure of a type that may be that of a box's contents. */
Term *boxing_failure(Program *program, Type *type);
