/* translation.h: planning the step from a Haskell module to its Coq text and interface.
 *
 * A result is keyed on the module's own inputs, and holds while the answers that the translator got still do.
 * So a changed body retranslates one module, and a changed interface only those that read it. */
#pragma once

#include "daemon/build/results.h"

void translation_plan(Pass *pass, Step *step);

/* The Coq name that its last translation had, else its own; NULL if it yielded no file. */
Name translation_last_coq_name(Pass *pass, const Module *module);
/* The answers that its last translation got. */
Bytes translation_last_answers(const Module *module);

/* Taking a result, which the runner does too, in this order. */

/* False if the pass is careful and the cache has lost one of them. */
bool translation_take_products(Pass *pass, Module *module, const TranslationResult *result);
bool translation_text_is_current(Pass *pass, const Module *module);
/* Gives the module the result's messages and Coq name. False, with an error, if another has that name. */
bool translation_accept(Pass *pass, Module *module, const TranslationResult *result);
void translation_end(Pass *pass, Module *module, bool success);

/* Has the step planned again once a module that its translator asks about is translated. */
void translation_await_answer(Pass *pass, Step *step, Module *asked);
