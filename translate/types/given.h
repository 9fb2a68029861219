/* given.h: the constraints and equalities that hold in a scope.
 *
 * An equality is kept as a refinement of a rigid variable. It is not written into the variable, which
 * signatures and instances share and which must keep its meaning there. */
#pragma once

#include "translate/entities/quantified.h"
#include "translate/types/checker.h"

/* Both add to the current scope, before anything is checked in it. */
void given_assume(Checker *checker, Type *constraint);
void given_equate(Checker *checker, Type *left, Type *right);

/* Takes up the equalities of the current scope and those around it that waited for a meta. */
void given_retry_pending(Checker *checker);
bool given_has_pending(const Checker *checker);
/* Completes the refinements of every pattern, once no meta is left. */
void given_finish(Checker *checker);

/* Like type_expand, and also follows the current scope's refinements. */
Type *given_expand(const Checker *checker, Type *type);
/* Applies them throughout. */
Type *given_refine(Checker *checker, Type *type);
/* Whether a class constraint, already refined, is in scope. */
bool given_provides(Checker *checker, Type *constraint);
/* The quantified given that concludes the constraint, if there is one. */
QuantifiedMatch given_quantified(Checker *checker, Type *constraint);
/* The class constraints in scope with that head, refined. */
Types given_constraints(Checker *checker, const Entity *class);
