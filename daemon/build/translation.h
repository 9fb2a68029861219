/* translation.h: the step from a Haskell module to its Coq text and interface.
 *
 * A result is keyed on the module's own inputs, and holds while the answers that the translator got still do.
 * So a changed body retranslates one module, and a changed interface only those that read it. */
#pragma once

#include "daemon/build/pass.h"

void translation_advance(Pass *pass, Step *step);
/* Starts a step of Pass.to_translate on a thread. */
void translation_start(Pass *pass, Step *step);

/* The Coq name that its last translation had, else its own; NULL if it yielded no file. */
Name translation_last_coq_name(Pass *pass, const Module *module);
/* The answers that its last translation got. */
Bytes translation_last_answers(const Module *module);
