/* model.h: the one model of Coq's elaborator, which decides what may be left out.
 *
 * An implicit argument is left out only where Coq must find the one that Haskell chose. In doubt, it is
 * written. Coq finds types by unification (model_types.c and model_unification.c), and then dictionaries by
 * search (model_search.c). `hs2coq build --verify` has Coq confirm the outcome: see comparison.h. */
#pragma once

#include "translate/elaborate/elaborate.h"

/* Marks what must be written, in `program->elaboration`. */
void model_decide(Program *program, Definition *definition);
/* The part of that which concerns dictionaries. */
void model_decide_dictionaries(Program *program, Elaboration *elaboration);

/* Whether Coq would have to be told a type that we do not know, and would otherwise fail or take any. */
bool model_lacks_type(Program *program, Definition *definition);
