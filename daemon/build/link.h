/* link.h: from the `Require` and `Load` sentences of a module's Coq text to modules and files. */
#pragma once

#include "daemon/build/pass.h"

/* Fills the module's `required`, `outside`, `scripts`, `unresolved` and `reads_proofs`. False if its
 * compilation step must first wait for translations, which may rename modules, or has failed. */
bool link_module(Pass *pass, Module *module);
void link_plan_barrier(Pass *pass, Step *step);

const CoqOptions *link_options(const Pass *pass, const Module *module);
