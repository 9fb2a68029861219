/* reified.h: constraints that are the arguments of types, as in `Dict (Ord a)`.
 *
 * In Coq a class takes the dictionaries of its superclasses, so `Ord a` can be stated only where `Eq a` is at
 * hand. A type that mentions it therefore asks for `Eq a`. Whoever has a value of that type has been able to
 * state it, and so can provide that. */
#pragma once

#include "translate/types/checker.h"

/* `type` with what it needs added to its contexts, unless the current scope provides that. Gives up if no
 * context could. */
Type *reified_close(Checker *checker, Type *type);
/* The same for a method's own type, which is unknown if it needs something of the class's variables. */
Type *reified_close_method(Checker *checker, Type *type);
/* For a type that has no context to add to: gives up if it needs anything. */
void reified_forbid(Checker *checker, Type *type);
/* For a type within an expression: asks for what it needs. */
void reified_want(Checker *checker, Span span, Type *type);
/* Whether the wanted may be one that only Coq needs, so that its failure is not the user's error. */
bool reified_may_explain(const Wanted *wanted);

/* Notes a use of a name or constructor, if one of its variables stands for a constraint. */
void reified_note_use(Checker *checker, Scheme scheme, Types arguments);
/* Once all types are known, gives up on each use whose dictionaries do not fit where one is expected. */
void reified_check_uses(Checker *checker);
