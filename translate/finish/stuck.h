/* stuck.h: the type arguments that Coq's unification will not find, so that instance search would pick any.
 *
 * Coq puts off `?f x = F y`, and in the end splits it only if `x = y` then needs nothing to be put off. So
 * `fmap (fmap g) xss` leaves both functors unknown. A type may also have been fixed only by code that a pass
 * has dropped or replaced. We replay the unification to see what is left, and name as little as it takes. */
#pragma once

#include "translate/program/program.h"

/* By name term and by variable of its scheme. */
typedef MAP(const Type *) StuckArguments;

/* The map grows in `scratch`. */
void stuck_find(Program *program, Arena *scratch, Sentence *sentence, StuckArguments *out);
