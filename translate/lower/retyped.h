/* retyped.h: definitions whose types in Coq may not be the ones that we inferred.
 *
 * Edits can send a synonym or a type elsewhere (`Key` to `N`), and then patch up its uses with renames and
 * rewrites. Haskell's types say nothing about the result, so we leave it to Coq, as hs-to-coq does. */
#pragma once

#include "translate/program/program.h"

/* If `definition` is such a one, marks it and drops the annotations that its source does not have. Also sets
 * `edited`.
 * `rewritten` tells whether a user's rule applied in it. */
void retyped_check(Program *program, Definition *definition, bool rewritten);
