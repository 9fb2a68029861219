/* link.h: from the `Require` and `Load` sentences of a module's Coq text to modules and files. */
#pragma once

#include "daemon/build/attempt.h"

/* Fills the module's `required`, `outside`, `scripts`, `unresolved` and `reads_proofs`. False if its
 * compilation step must first wait for translations, which may rename modules, or has failed. */
bool link_module(Attempt *attempt, Module *module);
void link_plan_barrier(Attempt *attempt, Step *step);

const CoqOptions *link_options(const Attempt *attempt, const Module *module);
