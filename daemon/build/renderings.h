/* renderings.h: the step of `--verify` in which Coq confirms that it finds Haskell's types and instances.
 * The translator makes the text: see translate/elaborate/comparison.h. */
#pragma once

#include "daemon/build/run.h"

/* Whether the module's translation is to come with a comparison. */
bool renderings_are_wanted(const Attempt *attempt, const Module *module);
/* Copies the comparison, for `renderings_compare`. */
void renderings_keep(Run *run, Module *module, const Comparison *comparison);
/* A difference is an error. A definition on which Coq comes to no verdict is a warning. */
void renderings_compare(Run *run);
