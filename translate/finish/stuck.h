/* stuck.h: the type constructors that Coq's unification will not find.
 *
 * Coq puts off `?f x = F y`, and in the end splits it only if `x = y` then needs nothing to be put off.
 * So `fmap (fmap g) xss` leaves both functors unknown, and instance search picks any. We replay the
 * unification to see where that happens, and name as few constructors as it takes. */
#pragma once

#include "translate/program/program.h"

/* By name term and by variable of its scheme. */
typedef MAP(const Type *) StuckArguments;

void stuck_find(Program *program, Sentence *sentence, StuckArguments *out);
