/* translation.h: planning the step from a Haskell module to its Coq text and interface.
 *
 * A result is keyed on the module's own inputs, and holds while the answers that the translator got still do.
 * So a changed body retranslates one module, and a changed interface only those that read it. */
#pragma once

#include "daemon/build/results.h"

void translation_plan(Attempt *attempt, Step *step);

/* The Coq name that its last translation had, else its own; NULL if it yielded no file. */
Name translation_last_coq_name(Attempt *attempt, const Module *module);
/* The answers that its last translation got. */
Bytes translation_last_answers(const Module *module);

/* Taking a result, which the runner does too, in this order. */

/* False if the attempt is careful and the cache has lost one of them. */
bool translation_take_products(Attempt *attempt, Module *module, const TranslationResult *result);
bool translation_text_is_current(Attempt *attempt, const Module *module);
/* Gives the module the result's messages and Coq name. False, with an error, if another has that name. */
bool translation_accept(Attempt *attempt, Module *module, const TranslationResult *result);
void translation_end(Attempt *attempt, Module *module, bool success);

/* Has the step planned again once a module that its translator asks about is translated. */
void translation_await_answer(Attempt *attempt, Step *step, Module *asked);
