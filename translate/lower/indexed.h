/* indexed.h: matches on inductives with indices, which is what GADTs become.
 *
 * Coq refines only the result type of such a match. An index made of promoted constructors is taken apart in
 * the return clause, which also rules out the constructors that cannot have it. Each variable whose type
 * mentions an index is passed through it: `match e in T i return A i -> R i with C => fun x => ... end x`. */
#pragma once

#include "translate/lower/lowerer.h"

bool indexed_constructor(const Entity *constructor);

/* Takes in what a match on that constructor teaches, or gives up if Coq could not follow. */
void indexed_learn(Lowerer *lowerer, const Pat *pat);

/* States the type of each argument of a lambda whose index a match would take apart. Coq may not know it yet.
 */
Term *indexed_annotate(Lowerer *lowerer, Term *lambda);

/* Gives `match`, which has one scrutinee of that type, its return clause. */
Term *indexed_generalise(Lowerer *lowerer, Term *match, Type *scrutinee_type, Type *result_type);
