/* solve.h: reduces wanted constraints by givens, instances and equalities. */
#pragma once

#include "translate/types/checker.h"

/* Works on the wanteds from `first` on until nothing moves, and leaves those that are stuck. It never
 * blames a class constraint: that is for ambiguity.h, once all is known. */
void solve_wanteds(Checker *checker, uint32_t first);
/* Decides the equalities from `first` on that were put off, as if GADT matches taught nothing more. Only
 * those count that were put off under a match at `level` or deeper. */
void solve_postponed(Checker *checker, uint32_t first, uint32_t level);
/* Before a binding is generalised, GHC takes an instance that matches although an incoherent one might later.
 * Does so where all the metas are deeper than `level`, and returns whether there was any such. */
bool solve_incoherently(Checker *checker, uint32_t first, uint32_t level);

/* Makes the scope and the unit of a wanted the current ones. */
void solve_visit(Checker *checker, const Wanted *wanted);
/* Asks for a constraint on behalf of `parent`. */
void solve_require(Checker *checker, const Wanted *parent, Type *constraint);
