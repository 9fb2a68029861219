/* link.h: from the sentences of a module's Coq text, and coqc's flags, to all that coqc will read for it.
 *
 * Whatever coqc reads must end up in `required`, `outside` or `files`, since the key is made of those. What
 * cannot be found makes the module `unresolved`: coqc then runs on every build. Too much in the key costs
 * time, and too little gives a wrong answer, so in doubt a file counts. */
#pragma once

#include "daemon/build/attempt.h"

/* Fills in what the module's Coq text needs. False if its compilation step must first wait for translations,
 * which may rename modules, or has failed. */
bool link_module(Attempt *attempt, Module *module);
void link_plan_barrier(Attempt *attempt, Step *step);
