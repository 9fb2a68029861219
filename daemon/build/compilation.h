/* compilation.h: planning the step from a module's Coq text to its `.vo`.
 *
 * It is keyed on the libraries that it really gets, never on their keys: the same inputs can give other
 * bytes. */
#pragma once

#include "daemon/build/results.h"

void compilation_plan(Attempt *attempt, Step *step);

/* Whether the record is a result for the inputs that the plan found. */
bool compilation_fits(const Module *module, Bytes record, Compiled *out);
/* Ends the step, once the `.vo` is in place. */
void compilation_succeed(Attempt *attempt, Module *module);
